"""Write a hull, with its tanks, sails and critical points, as a GHS geometry file."""

import heapq
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from submittal.errors import refusal
from submittal.hull.geometry import Geometry
from submittal.hull.ghs_parts import Container, Sail, part_name, plain
from submittal.hull.mesh import Floats, Point
from submittal.hull.options import FOOT
from submittal.hull.readers.ghs import CONTAINER, DISPLACER, SAIL
from submittal.hull.solids import signed_area
from submittal.hull.water import SEA_WATER

_MOST = 255
_MOST_CRITICAL_POINTS = 99
_FIRST_STATIONS = 41
# The format allows 0.01 ft between sections; halving this leaves a little more.
_CLOSEST = 0.024


@dataclass
class _Shape:
    """One outline followed along the hull, in feet. A GHS section cannot hold two."""

    stations: list[float]
    rings: list[Floats]


def ghs_file(
    geometry: Geometry,
    *,
    title: str,
    origin: str = "x = 0 of the hull file",
    water: float = SEA_WATER,
    containers: Sequence[Container] = (),
    sails: Sequence[Sail] = (),
    critical_points: Sequence[tuple[str, Point]] = (),
) -> bytes:
    """The hull is one displacing part, in `water` of this density. `origin` describes x = 0."""
    if len(critical_points) > _MOST_CRITICAL_POINTS:
        message = (
            f"A GHS file holds {_MOST_CRITICAL_POINTS} critical points, and there are {len(critical_points)}."
        )
        raise refusal(message, "Leave out the openings that lie well above the others.", key="openings")
    length, beam, _ = geometry.mesh.extents / FOOT
    writer, taken = _Writer(), {"HULL"}
    writer.part("HULL", DISPLACER, "SEA WATER" if water > 1010 else "FRESH WATER", water, [(geometry, 1.0)])
    for each in containers:
        name = f"{part_name(each.name, each.suffix, taken)}\\{plain(each.name, 20)}"
        solids = [(Geometry(mesh), share) for mesh, share in each.solids]
        writer.part(name, CONTAINER, plain(each.fluid, 12).upper(), each.density, solids)
    for sail in sails:
        name = f"{part_name(sail.name, '', taken)}\\{plain(sail.name, 20)}"
        writer.part(name, SAIL, "AIR", 0.0, [(Geometry(sail.solid), 1.0)])
    lines = [
        plain(title, 58).lstrip("* ") or "Hull",
        f"L:{length:.3f}",
        f"W:{beam:.3f}",
        "P:F",
        f"N:{writer.parts}",
    ]
    lines += [f"OL:{plain(origin, 25)}", "OT:Centerplane", "OV:Baseline", *writer.lines]
    for number, (name, point) in enumerate(critical_points, 1):
        lines += ["*CRT", f"{number},{plain(name, 25)}", _row(*np.divide(point, FOOT))]
    return "\r\n".join([*lines, "****", ""]).encode("ascii")


def rewritten(geometry: Geometry, title: str) -> bytes:
    """A hull file as GHS geometry. If it was GHS geometry, its other parts go with it."""
    if (model := geometry.ghs) is None:
        return ghs_file(geometry, title=title)
    containers = [
        Container(part.name.rsplit(".", 1)[0], model.pieces(part), part.fluid, 1000 * part.specific_gravity)
        for part in model.containers
        if any(component.effectiveness > 0 for component in part.components)
    ]
    sails = [Sail(part.name, model.side_view(part).tolist()) for part in model.sails]
    return ghs_file(
        geometry, title=title, containers=containers, sails=sails, critical_points=model.critical_points
    )


class _Writer:
    """The records of shapes, components and parts. Each shape has one component, and they share a number."""

    def __init__(self) -> None:
        self.lines: list[str] = []
        self.shapes = self.parts = 0

    def part(
        self, name: str, kind: int, fluid: str, density: float, solids: list[tuple[Geometry, float]]
    ) -> None:
        components = []
        for geometry, share in solids:
            for shape in _shapes(_sections(geometry)):
                self.shapes += 1
                self._shape(shape, geometry if kind == DISPLACER else None)
                effectiveness = -share if sum(map(signed_area, shape.rings)) < 0 else share
                components.append(f"{'HULL' if kind == DISPLACER else 'C'}{self.shapes}")
                self.lines += ["**", components[-1], "1", _row(effectiveness), "0,0,0", f"S{self.shapes}"]
        # A sliver under a hundredth of a foot long has no shape.
        if components:
            self.parts += 1
            self.lines += ["***", name, fluid, str(kind), _row(density / 1000), "0,0,0", str(len(components))]
            self.lines += [*components, "0"] if kind == CONTAINER else components

    def _shape(self, shape: _Shape, hull: Geometry | None) -> None:
        """A shape of the hull has its starboard deck edge marked."""
        self.lines += ["*", f"S{self.shapes}", str(len(shape.stations))]
        for x, ring in zip(shape.stations, shape.rings, strict=True):
            points, deck = _from_keel(_thinned(ring)), None
            if hull is not None:
                edge = hull.deck_edge.starboard / FOOT
                miss = np.linalg.norm(points - [np.interp(x, edge[:, 0], edge[:, k]) for k in (1, 2)], axis=1)
                deck = miss.argmin() if miss.min() < 0.02 * hull.mesh.extents[1] / FOOT else None
            self.lines.append(f"{_row(x)},{len(points)}")
            rows = (_row(*point) for point in points.round(4).tolist())
            self.lines += [row + (",0,0,DK" if k == deck else "") for k, row in enumerate(rows)]
        self.lines.append("0,0,0")


def _sections(geometry: Geometry) -> dict[float, list[Floats]]:
    """Even stations, and more wherever area does not vary linearly or the outlines part or join."""
    sections: dict[float, list[Floats]] = {}

    def cut(x: float) -> list[Floats]:
        return [ring / FOOT for ring in geometry.sections.at(x * FOOT)]

    def area(rings: list[Floats]) -> float:
        return sum(map(signed_area, rings))

    queue: list[tuple[float, float, float]] = []

    def weigh(fore: float, aft: float) -> None:
        if aft - fore >= _CLOSEST:
            bulge = area(cut((fore + aft) / 2)) - (area(sections[fore]) + area(sections[aft])) / 2
            error = abs(bulge) * (aft - fore) / (geometry.mesh.volume / FOOT**3)
            if len(sections[fore]) != len(sections[aft]):
                error += (aft - fore) / (stern - bow) / 10
            if error > 2e-6 or len(sections[fore]) != len(sections[aft]):
                heapq.heappush(queue, (-error, fore, aft))

    bow, stern = geometry.mesh.bounds[:, 0] / FOOT
    inset = 1e-9 * (stern - bow)
    count = int(np.clip((stern - bow) / _CLOSEST, 2, _FIRST_STATIONS))
    sections |= {x: cut(x) for x in np.linspace(bow + inset, stern - inset, count).tolist()}
    for fore, aft in pairwise(list(sections)):
        weigh(fore, aft)
    while queue and len(sections) < _MOST - 2:
        _, fore, aft = heapq.heappop(queue)
        middle = (fore + aft) / 2
        sections[middle] = cut(middle)
        weigh(fore, middle)
        weigh(middle, aft)
    return dict(sorted(sections.items()))


def _shapes(sections: dict[float, list[Floats]]) -> list[_Shape]:
    """Follow each outline aft. Where outlines part or join, shapes end and begin midway between stations."""
    first = next(iter(sections))
    current = [_Shape([first], [ring]) for ring in sections[first]]
    shapes = list(current)
    for fore, aft in pairwise(sections):
        middle, rings = (fore + aft) / 2, sections[aft]
        meets = np.array([[_overlap(s.rings[-1], ring) for ring in rings] for s in current], dtype=bool)
        meets = meets.reshape(len(current), len(rings))
        alone = meets & (meets.sum(axis=0) == 1) & (meets.sum(axis=1, keepdims=True) == 1)
        if meets.shape == (1, 1):
            alone[:] = True
        following = []
        for ring, column in zip(rings, alone.T, strict=True):
            if column.any():
                shape = current[int(column.argmax())]
            else:
                shapes.append(shape := _Shape([middle], [ring]))
            shape.stations.append(aft)
            shape.rings.append(ring)
            following.append(shape)
        for shape, row in zip(current, alone, strict=True):
            if not row.any():
                shape.stations.append(middle)
                shape.rings.append(shape.rings[-1])
        current = following
    return [spaced for shape in shapes if (spaced := _spaced(shape))]


def _spaced(shape: _Shape) -> _Shape | None:
    """The shape less sections too close to their neighbors, or None if it holds nothing worth writing."""
    keep = [0]
    for k, x in enumerate(shape.stations[1:-1], 1):
        if min(x - shape.stations[keep[-1]], shape.stations[-1] - x) >= 0.0102:
            keep.append(k)
    keep.append(len(shape.stations) - 1)
    if (
        shape.stations[-1] - shape.stations[0] < 0.0102
        or max(abs(signed_area(r)) for r in shape.rings) < 1e-4
    ):
        return None
    return _Shape([shape.stations[k] for k in keep], [shape.rings[k] for k in keep])


def _overlap(one: Floats, other: Floats) -> bool:
    boxes = (one.min(axis=0) <= other.max(axis=0)).all() and (other.min(axis=0) <= one.max(axis=0)).all()
    return bool(boxes and (signed_area(one) < 0) == (signed_area(other) < 0))


def _thinned(ring: Floats) -> Floats:
    import shapely

    from submittal.hull.snapping import snapped

    line = snapped(shapely.LineString(np.concatenate([_from_keel(ring), _from_keel(ring)[:1]])))
    tolerance = 1e-4 * np.ptp(shapely.get_coordinates(line), axis=0).max()
    while len(points := shapely.get_coordinates(line.simplify(tolerance, preserve_topology=False))) > _MOST:
        tolerance *= 2
    return points[:-1]


def _from_keel(ring: Floats) -> Floats:
    """Anticlockwise from the lowest point."""
    ring = ring if signed_area(ring) >= 0 else ring[::-1]
    return np.roll(ring, -int(np.lexsort(np.round(ring, 6).T)[0]), axis=0)


def _row(*numbers: float) -> str:
    return ",".join(f"{round(number, 4) + 0.0:.4f}".rstrip("0").rstrip(".") for number in numbers)
