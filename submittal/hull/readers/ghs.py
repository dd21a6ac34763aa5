"""GHS geometry files: shapes of sections, components that place them, and parts that group those."""

import re
from dataclasses import dataclass, field

import numpy as np

from submittal.errors import InputError, refusal
from submittal.files import decode
from submittal.hull.mesh import Floats, Point

_MARKERS = ("*", "**", "***", "*CRT", "****")
DISPLACER, CONTAINER, SAIL = 1, 4, 10
_MOST_POINTS = 1000
_MOST_LINES = 500_000
_LONGEST_LINE = 1000
REWRITE = "Write the file again from the program that made it."


@dataclass(frozen=True)
class Shape:
    stations: list[float]
    outlines: list[Floats]
    table_line: int | None


@dataclass(frozen=True)
class Component:
    name: str
    line: int
    side: int
    effectiveness: float
    place: list[float]
    shape: Shape


@dataclass(frozen=True)
class Part:
    name: str
    description: str
    kind: int
    fluid: str
    specific_gravity: float
    components: list[Component]


@dataclass
class GhsFile:
    prefers_meters: bool
    parts: list[Part] = field(default_factory=list)
    critical_points: list[tuple[str, Point]] = field(default_factory=list)
    unread_lines: list[int] = field(default_factory=list)
    """Those of critical points that could not be read. The hull does not depend on them."""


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
        return refusal(message, REWRITE, file=self.file, line=self.line, typed=typed)


def read_ghs(name: str, data: bytes) -> GhsFile:
    """The file's parts and critical points, in its own unit."""
    shapes: dict[str, Shape] = {}
    components: dict[str, Component] = {}
    text = decode(data, name)
    file = GhsFile(prefers_meters=bool(re.search(r"(?im)^ *P: *M", text[:5000])))
    for record in _records(name, text):
        if record.marker == "*":
            title = record.text("the shape's name").upper()
            shapes[title] = _shape(record)
        elif record.marker == "**":
            component = _component(record, shapes)
            components[component.name] = component
        elif record.marker == "***":
            file.parts.append(_part(record, components))
        else:
            try:
                file.critical_points.append(_critical_point(record))
            except InputError as error:
                file.unread_lines.append(error.problems[0].line or record.line)
    return file


def _critical_point(record: _Record) -> tuple[str, Point]:
    number, _, description = record.text("the point's number and description").partition(",")
    x, y, z = record.numbers("the point's three coordinates", 3)
    return description.strip() or f"Critical point {number.strip()}", (x, y, z)


def _records(name: str, text: str) -> list[_Record]:
    records: list[_Record] = []
    lines = text.split("\n", _MOST_LINES)
    if len(lines) > _MOST_LINES and "****" not in text:
        raise _too_long(name)
    for number, line in enumerate(lines, 1):
        if number > _MOST_LINES:
            raise _too_long(name)
        line = line[:_LONGEST_LINE].strip()
        if line == "****":
            return records
        if line.upper() in _MARKERS:
            records.append(_Record(name, line.upper(), number))
        elif records and line.startswith("*"):
            raise refusal("This kind of record is not known.", REWRITE, file=name, line=number, typed=line)
        elif records and line:
            records[-1].lines.append((number, line))
    raise refusal(
        "The file does not end with ****, so it is cut short or is not GHS geometry.", REWRITE, file=name
    )


def _too_long(name: str) -> InputError:
    return refusal(f"The file has over {_MOST_LINES:,} lines.", "Use fewer sections and points.", file=name)


def _shape(record: _Record) -> Shape:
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
    return Shape(stations, outlines, rest[0][0] if rest else None)


def _component(record: _Record, shapes: dict[str, Shape]) -> Component:
    name, line = record.text("the component's name").upper(), record.line
    (side,) = record.numbers("the side factor", 1)
    if side not in (-1, 0, 1):
        raise record.fault("The side factor must be -1, 0 or 1.")
    (effectiveness,) = record.numbers("the effectiveness", 1)
    place = record.numbers("the three coordinates of the shape's origin", 3)
    shape = record.text("the shape's name").upper()
    if shape not in shapes:
        raise record.fault("No shape of this name comes before the component.", typed=shape)
    return Component(name, line, int(side), effectiveness, place, shapes[shape])


def _part(record: _Record, components: dict[str, Component]) -> Part:
    title, _, description = record.text("the part's name").partition("\\")
    fluid = record.text("the fluid's name")
    if fluid.isdigit():  # The fluid's line was blank, and this is the type.
        record.taken, fluid = record.taken - 1, "WATER"
    (kind,) = record.numbers("the part's type", 1)
    if kind not in (DISPLACER, CONTAINER, SAIL):
        raise record.fault("The part's type must be 1 (displacer), 4 (container) or 10 (sail).")
    (gravity,) = record.numbers("the specific gravity", 1)
    record.numbers("the three coordinates of the reference point", 3)
    members = []
    for _ in range(record.count(record.numbers("the number of components", 1)[0], "components", 1)):
        if (member := record.text("a component's name").upper()) not in components:
            raise record.fault("No component of this name comes before the part.", typed=member)
        members.append(components[member])
    return Part(title.strip(), description.strip(), int(kind), fluid, gravity, members)
