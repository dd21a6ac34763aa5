"""Lines taken off the hull: sections, the profile and the deck edge."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from submittal.hull.kernel import Waterplanes
from submittal.hull.mesh import Floats, Mesh
from submittal.hull.solids import to_solid

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

_DECK_STATIONS = 101
_SAME_HEIGHT = 1e-6
# Narrower flats than this share of a section's breadth are rub rails, spray rails and bulwark caps.
_NARROWEST_DECK = 0.03
# A flat up to this share of the breadth, with nothing beneath it this share of the depth lower down, is a rail too.
_WIDEST_RAIL, _THICKEST_RAIL = 0.12, 0.15
# A part at one end that is no longer than this share of the deck, and this share of the depth below it, is a swim step.
_LONGEST_STEP, _LEAST_DROP = 0.1, 0.25


class Sections:
    """Transverse sections of a mesh."""

    def __init__(self, mesh: Mesh) -> None:
        self._solid = to_solid(Mesh(mesh.vertices[:, [1, 2, 0]], mesh.faces))
        self.fore, self.aft = map(float, mesh.bounds[:, 0])

    def at(self, x: float) -> list[Floats]:
        """Closed outlines (n, 2) of y and z, anticlockwise round the hull and clockwise round a hole.

        At the very ends they are the outlines of the end faces.
        """
        inset = 1e-11 * (self.aft - self.fore)
        if self.fore <= x <= self.aft:
            x = min(max(x, self.fore + inset), self.aft - inset)
        return _rings(self._solid.slice(x))


@dataclass(frozen=True, eq=False)
class DeckEdge:
    """Points (n, 3) along the deck at side, bow to stern."""

    starboard: Floats
    port: Floats

    @property
    def points(self) -> Floats:
        return np.concatenate([self.starboard, self.port])


def deck_edge(mesh: Mesh) -> DeckEdge:
    """At each of 101 stations, the outboard end of the outermost surface that faces up, within 45°."""
    sections = Sections(mesh)
    stations = np.linspace(sections.fore, sections.aft, _DECK_STATIONS)
    cuts = [(float(x), rings) for x in stations if (rings := sections.at(x))]
    return DeckEdge(_deck_side(mesh, cuts, 1), _deck_side(mesh, cuts, -1))


def _deck_side(mesh: Mesh, cuts: list[tuple[float, list[Floats]]], side: int) -> Floats:
    flats = [(x, _flats([ring[::side] * [side, 1] for ring in rings])) for x, rings in cuts]
    keel, middle = mesh.bounds[0, 2], side * mesh.bounds[:, 1].mean()
    usual = np.median([found[0][1] for _, found in flats]) - keel
    edge = []
    for x, found in flats:
        # What is both low and near the centerline is the top of a bulb or a skeg.
        decks = [(y, z) for y, z in found if z - keel > 0.7 * usual or y - middle > 0.175 * mesh.extents[1]]
        edge += [(x, side * y, z) for y, z in decks[:1]]
    # Where an end falls away more steeply than 45° it is a transom or a stem, and no longer deck.
    points = _without_steps(np.array(edge), usual)
    run, _, rise = np.diff(points, axis=0).T
    first, last = int((rise <= run).argmax()), len(points) - int((-rise <= run)[::-1].argmax())
    # The station beside such a fall may already be part way down it.
    first, last = first + (first > 0), last - (last < len(points))
    return points[first:last] if first < last else points


def _without_steps(points: Floats, depth: float) -> Floats:
    x, z = points[:, 0], points[:, 2]
    rise, reach = np.diff(z) / (_LEAST_DROP * depth), _LONGEST_STEP * (x[-1] - x[0])
    ups = np.flatnonzero((rise > 1) & (x[:-1] - x[0] <= reach))
    downs = np.flatnonzero((rise < -1) & (x[-1] - x[1:] <= reach))
    # A fall that runs to the very end is a transom or a stem, which the caller sees to.
    first, last = (
        [n + 1 for n in ups if n > 1 and abs(rise[n - 2]) < 0.1],
        [n + 1 for n in downs if n < len(rise) - 2 and abs(rise[n + 2]) < 0.1],
    )
    return points[max(first, default=0) : min(last, default=len(points))]


def _is_a_rail(ring: Floats, outer: Floats, inner: Floats, size: Floats) -> bool:
    """Whether a flat juts out from a side that goes on above it."""
    if outer[0] - inner[0] >= _WIDEST_RAIL * size[0]:
        return False
    below = outer[1] - _THICKEST_RAIL * size[1]
    crosses = (ring[:-1, 1] < below) != (ring[1:, 1] < below)
    (y0, z0), (y1, z1) = ring[:-1][crosses].T, ring[1:][crosses].T
    shell = (y0 + (y1 - y0) * (below - z0) / (z1 - z0)).max(initial=-np.inf)
    width, above = outer[0] - inner[0], ring[ring[:, 1] > inner[1] + 0.05 * size[1], 0]
    flush = abs(shell - inner[0]) < width / 4 and above.max(initial=-np.inf) > inner[0] - width / 4
    return bool(flush)


def _flats(rings: list[Floats]) -> list[tuple[float, float]]:
    """The starboard end of each run of upward-facing outline, outermost first; or else the highest point."""
    points = np.concatenate(rings)
    found, size = [], points.max(axis=0) - points.min(axis=0)
    for ring in rings:
        lowest = ring[:, 1].argmin()
        ring = np.concatenate([ring[lowest:], ring[: lowest + 1]])
        step, flat = ring[1:] - ring[:-1], np.zeros(len(ring) + 1, dtype=bool)
        # A round tube has a facet at just 45°, which noise must not put in at one station and out at the next.
        flat[1:-1] = -step[:, 0] > (1 - 1e-6) * abs(step[:, 1])
        for outer, inner in ring[(flat[1:] != flat[:-1]).nonzero()[0]].reshape(-1, 2, 2):
            if outer[0] - inner[0] >= _NARROWEST_DECK * size[0] and not _is_a_rail(ring, outer, inner, size):
                found.append(outer.tolist())
    if found:
        return [(y, z) for y, z in sorted(found, reverse=True)]
    # The stems of a catamaran are equally high, and the outer one on this side is wanted.
    highest = points[points[:, 1] >= points[:, 1].max() - _SAME_HEIGHT]
    return [max((y, z) for y, z in highest.tolist())]


def profile(mesh: Mesh) -> "BaseGeometry":
    """The hull's shadow on the centerplane, as a shapely shape in x and z. Hulls abreast count once."""
    import shapely

    shadow = to_solid(Mesh(mesh.vertices[:, [0, 2, 1]], mesh.faces).flipped()).project()
    rings = [shapely.LinearRing(ring) for ring in _rings(shadow)]
    filled = sorted(((shapely.Polygon(ring), ring.is_ccw) for ring in rings), key=lambda pair: -pair[0].area)
    shape: BaseGeometry = shapely.Polygon()
    for polygon, is_outer in filled:
        valid = shapely.make_valid(polygon, method="structure", keep_collapsed=False)
        shape = shape.union(valid) if is_outer else shape.difference(valid)
    return shape


def split_at_water(shape: "BaseGeometry", plane: Waterplanes) -> tuple["BaseGeometry", "BaseGeometry"]:
    """The parts of a profile above and below the line in which one waterplane crosses the centerplane."""
    import shapely

    x0, z0, x1, _ = shape.bounds
    fore, aft = ((x, float(plane.drafts(x)[0])) for x in (x0 - 1, x1 + 1))
    floor = min(z0, fore[1], aft[1]) - 1
    sea = shapely.Polygon([fore, aft, (aft[0], floor), (fore[0], floor)])
    return shape.difference(sea), shape.intersection(sea)


def _rings(cross_section: Any) -> list[Floats]:
    return [np.array(ring, dtype=float) for ring in cross_section.to_polygons() if len(ring) >= 3]
