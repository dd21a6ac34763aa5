"""GHS geometry files: shapes of sections, components that place them, and parts that group those."""

import re
from dataclasses import dataclass

import numpy as np

from submittal.errors import InputError, refusal
from submittal.files import decode
from submittal.hull.loft import loft_sections
from submittal.hull.mesh import Floats, Mesh
from submittal.hull.options import FOOT
from submittal.hull.rays import survey
from submittal.hull.solids import difference, signed_area, union

_MARKERS = ("*", "**", "***", "*CRT", "****")
_DISPLACER, _CONTAINER, _SAIL = 1, 4, 10
_MOST_POINTS = 1000
_MOST_COMPONENTS = 500
_REWRITE = "Write the file again from the program that made it."


@dataclass(frozen=True)
class _Shape:
    stations: list[float]
    outlines: list[Floats]
    table_line: int | None


@dataclass(frozen=True)
class _Component:
    name: str
    line: int
    side: int
    effectiveness: float
    place: list[float]
    shape: _Shape


class _Record:
    """The lines between one marker and the next, read in turn."""

    def __init__(self, file: str, marker: str, line: int) -> None:
        self.file, self.marker, self.line = file, marker, line
        self.lines: list[tuple[int, str]] = []
        self.taken = 0

    def text(self, what: str) -> str:
        if self.taken == len(self.lines):
            raise self.fault(f"The record ends before {what}.")
        self.line, text = self.lines[self.taken]
        self.taken += 1
        return text

    def numbers(self, what: str, count: int, most: int | None = None) -> list[float]:
        text = self.text(what)
        fields = re.split(r"\s*,\s*|\s+", text.rstrip(", "))
        try:
            numbers = [float(field) for field in fields[:count]]
        except ValueError:
            numbers = []
        if not count == len(numbers) <= len(fields) <= (most or count) or not all(
            abs(n) < 1e6 for n in numbers
        ):
            raise self.fault(f"Expected {what}.", typed=text)
        return numbers

    def count(self, number: float, what: str, least: int) -> int:
        if number != int(number) or not least <= number <= _MOST_POINTS:
            raise self.fault(f"The number of {what} must be a whole number from {least} to {_MOST_POINTS}.")
        return int(number)

    def fault(self, message: str, typed: str | None = None) -> InputError:
        return refusal(message, _REWRITE, file=self.file, line=self.line, typed=typed)


def read_ghs(name: str, data: bytes) -> tuple[Mesh, list[str]]:
    """The displacing parts as one mesh in meters, and notes."""
    shapes: dict[str, _Shape] = {}
    components: dict[str, _Component] = {}
    hull: list[_Component] = []
    left_out = []
    for record in _records(name, decode(data, name)):
        if record.marker == "*":
            title = record.text("the shape's name").upper()
            shapes[title] = _shape(record)
        elif record.marker == "**":
            component = _component(record, shapes)
            components[component.name] = component
        elif record.marker == "***":
            title, kind, members = _part(record, components)
            hull += members if kind == _DISPLACER else []
            left_out += [] if kind == _DISPLACER else [title]
    if len(hull) > _MOST_COMPONENTS:
        raise refusal(f"The hull has over {_MOST_COMPONENTS} components.", "Simplify the model.", file=name)
    notes = [f"Tanks and sails in the file are not used: {', '.join(left_out)}."] if left_out else []
    return _assembled(name, hull, notes).transformed(np.eye(3) * FOOT), notes


def _records(name: str, text: str) -> list[_Record]:
    records: list[_Record] = []
    for number, line in enumerate(text.split("\n"), 1):
        line = line.strip()
        if line == "****":
            return records
        if line.upper() in _MARKERS:
            records.append(_Record(name, line.upper(), number))
        elif records and line.startswith("*"):
            raise refusal("This kind of record is not known.", _REWRITE, file=name, line=number, typed=line)
        elif records and line:
            records[-1].lines.append((number, line))
    raise refusal(
        "The file does not end with ****, so it is cut short or is not GHS geometry.", _REWRITE, file=name
    )


def _shape(record: _Record) -> _Shape:
    stations: list[float] = []
    outlines = []
    for _ in range(record.count(record.numbers("the number of sections", 1)[0], "sections", 2)):
        x, count = record.numbers("a section's location and number of points", 2)
        if stations and x <= stations[-1]:
            raise record.fault("Sections must be in ascending order, bow to stern.")
        stations.append(x)
        points = range(record.count(count, "points", 1))
        outlines.append(np.array([record.numbers("a point's two coordinates", 2, most=5) for _ in points]))
    rest = record.lines[record.taken :]
    if rest and not rest[0][1].upper().startswith("PROP"):
        record.numbers("three shell thicknesses, or the end of the shape", 3)
        rest = rest[1:]
    if rest and not rest[0][1].upper().startswith("PROP"):
        raise record.fault("The shape holds more than its counts say.", typed=record.text("its end"))
    return _Shape(stations, outlines, rest[0][0] if rest else None)


def _component(record: _Record, shapes: dict[str, _Shape]) -> _Component:
    name, line = record.text("the component's name").upper(), record.line
    (side,) = record.numbers("the side factor", 1)
    if side not in (-1, 0, 1):
        raise record.fault("The side factor must be -1, 0 or 1.")
    (effectiveness,) = record.numbers("the effectiveness", 1)
    place = record.numbers("the three coordinates of the shape's origin", 3)
    shape = record.text("the shape's name").upper()
    if shape not in shapes:
        raise record.fault("No shape of this name comes before the component.", typed=shape)
    return _Component(name, line, int(side), effectiveness, place, shapes[shape])


def _part(record: _Record, components: dict[str, _Component]) -> tuple[str, float, list[_Component]]:
    title = record.text("the part's name").partition("\\")[0]
    fluid = record.text("the fluid's name")
    if fluid.isdigit():  # The fluid's line was blank, and this is the type.
        record.taken -= 1
    (kind,) = record.numbers("the part's type", 1)
    if kind not in (_DISPLACER, _CONTAINER, _SAIL):
        raise record.fault("The part's type must be 1 (displacer), 4 (container) or 10 (sail).")
    record.numbers("the specific gravity", 1)
    record.numbers("the three coordinates of the reference point", 3)
    members = []
    for _ in range(record.count(record.numbers("the number of components", 1)[0], "components", 1)):
        if (member := record.text("a component's name").upper()) not in components:
            raise record.fault("No component of this name comes before the part.", typed=member)
        members.append(components[member])
    return title, kind, members


def _assembled(name: str, hull: list[_Component], notes: list[str]) -> Mesh:
    added: list[Mesh] = []
    deducted: list[Mesh] = []
    for component in hull:
        if component.shape.table_line is not None:
            message = "A property table stands in for this shape's geometry, and cannot be used."
            raise refusal(message, "Remove the table.", file=name, line=component.shape.table_line)
        if abs(component.effectiveness) not in (0, 1):
            message = f"Component {component.name} has an effectiveness of {component.effectiveness:g}."
            raise refusal(message, "Make it 1, or -1 to deduct it.", file=name, line=component.line)
        if component.effectiveness:
            (added if component.effectiveness > 0 else deducted).extend(_bodies(name, component, notes))
    if not added:
        raise refusal("The file has no displacing part.", "Add the hull as a part of type 1.", file=name)
    mesh = union(added)
    if deducted:
        mesh = difference(mesh, union(deducted))
    if mesh.volume <= 0:
        raise refusal("The deductions leave nothing of the hull.", _REWRITE, file=name)
    summed = sum(body.volume for body in added) - sum(body.volume for body in deducted)
    if abs(summed / mesh.volume - 1) > 1e-4:
        notes.append(
            "Components overlap, or a deduction reaches outside the hull. Each space counts once here; "
            f"a plain sum of the components would differ by {summed / mesh.volume - 1:+.2%}."
        )
    return mesh


def _bodies(name: str, component: _Component, notes: list[str]) -> list[Mesh]:
    outlines = component.shape.outlines
    # A half is continued by its reflection, unless it is closed and stands clear of the centerline.
    halves = component.side == 0 and not _is_twin(outlines)
    if component.side == 0 and not halves:
        notes.append(
            f"Component {component.name} stands clear of the centerline, and is taken as two bodies."
        )
    elif halves and any(abs(ring[[0, -1], 0]).max() > 1e-3 and not _stands_clear(ring) for ring in outlines):
        notes.append(
            f"Sections of {component.name} that stop short of the centerline are closed level across."
        )
    if halves and any(_stands_clear(ring) for ring in outlines):
        halves = False
        outlines = [ring if _stands_clear(ring) else _to_centerline(ring) for ring in outlines]
    if halves:
        outlines = [np.concatenate([ring, ring[::-1] * [-1, 1]]) for ring in outlines]
    mesh = loft_sections(component.shape.stations, _with_stems(outlines))
    if mesh.volume <= 0:
        message = f"The shape of component {component.name} encloses nothing."
        raise refusal(message, _REWRITE, file=name, line=component.line)
    if (tangle := survey(mesh, name).tangle()) is not None:
        message = (
            f"The sections of component {component.name} cross themselves near location {tangle[0]:.4g}."
        )
        raise refusal(message, "Put their points in order round the outline.", file=name, line=component.line)
    sides = {1: [mesh], -1: [mesh.mirrored()], 0: [mesh] if halves else [mesh, mesh.mirrored()]}
    return [body.moved(component.place) for body in sides[component.side]]


def _is_twin(outlines: list[Floats]) -> bool:
    """Whether no section starts or ends on the centerline. If one does, the rest are open halves like it."""
    return all(abs(ring[[0, -1], 0]).min() > 1e-3 for ring in outlines)


def _stands_clear(ring: Floats) -> bool:
    """Whether an outline closes on itself off the centerline, as a catamaran's does at the bow."""
    return bool(len(ring) > 3 and (ring[0] == ring[-1]).all() and abs(ring[:, 0]).min() > 1e-3)


def _to_centerline(ring: Floats) -> Floats:
    return np.concatenate([ring[:1] * [0, 1], ring, ring[-1:] * [0, 1]])


def _with_stems(outlines: list[Floats]) -> list[Floats]:
    """An end that is one point becomes a plumb line, so that area grows linearly from it, as GHS assumes."""
    outlines = list(outlines)
    for end, beside in ((0, 1), (-1, -2)):
        if not np.ptp(outlines[end], axis=0).any() and signed_area(outlines[beside]):
            (y, z), heights = outlines[end][0], outlines[beside][:, 1]
            outlines[end] = np.column_stack(
                [np.full(len(heights), y), np.minimum(heights, max(z, heights.min()))]
            )
    return outlines
