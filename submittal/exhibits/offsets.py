"""A table of offsets, taken off the surface that the hydrostatics are worked from. Metres."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely import LineString, get_coordinates

from submittal.hull.geometry import Geometry
from submittal.hull.mesh import Floats

STATIONS = 10
_MOST_WATERLINES = 8


@dataclass(frozen=True)
class Station:
    x: float
    rings: Sequence[Floats]
    bottom: float | None
    outboard: Sequence[float | None]
    """The half-breadth at each waterline."""
    inboard: Sequence[float | None]
    """Of the starboard hull's inner side, where there is a tunnel."""
    center: Sequence[float | None]
    """Of a third hull, on the centerline."""
    deck: tuple[float, float]
    """The half-breadth and the height of the deck edge."""


@dataclass(frozen=True)
class Offsets:
    waterlines: Sequence[float]
    stations: Sequence[Station]
    half_breadth_plan: Sequence[Floats]
    """Each waterline's segments (n, 2, 2) in x and y."""


def offsets(geometry: Geometry, drafts: Sequence[float]) -> Offsets:
    """The waterlines are among the drafts of the hydrostatic table, and go on above it if it stops far short."""
    top = float(geometry.mesh.bounds[1, 2])
    if len(drafts) > 1 and drafts[-1] < 0.65 * top:
        step = drafts[-1] - drafts[-2]
        drafts = [
            *drafts,
            *(drafts[-1] + step * n for n in range(1, int((0.98 * top - drafts[-1]) / step) + 1)),
        ]
    every = -(-len(drafts) // _MOST_WATERLINES)
    waterlines = list(drafts[every - 1 :: every])
    places = np.linspace(geometry.sections.fore, geometry.sections.aft, STATIONS + 1).tolist()
    plan = [geometry.mesh.crossing(np.array([0.0, 0.0, 1.0]), z + 1e-6)[..., :2] for z in waterlines]
    return Offsets(waterlines, [_station(geometry, x, waterlines) for x in places], plan)


def _station(geometry: Geometry, x: float, waterlines: Sequence[float]) -> Station:
    rings, edge = geometry.sections.at(x), geometry.deck_edge.starboard
    outlines = [LineString([*ring, ring[0]]) for ring in rings]
    crossings = []
    for z in waterlines:
        level = LineString([(1e-6, z), (1e4, z)])
        crossings.append(sorted(y for line in outlines for y, _ in get_coordinates(line.intersection(level))))
    return Station(
        x,
        rings,
        min((float(ring[:, 1].min()) for ring in rings), default=None),
        [ys[-1] if ys else None for ys in crossings],
        [ys[-2] if len(ys) > 1 else None for ys in crossings],
        [ys[0] if len(ys) > 1 and len(ys) % 2 else None for ys in crossings],
        (float(np.interp(x, edge[:, 0], np.abs(edge[:, 1]))), float(np.interp(x, edge[:, 0], edge[:, 2]))),
    )
