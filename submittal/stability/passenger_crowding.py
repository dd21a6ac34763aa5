"""The search for the worst place that the passengers can crowd to. Metres and degrees."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from shapely import Polygon, total_bounds, union_all
from shapely.affinity import scale
from shapely.geometry.base import BaseGeometry

from submittal.arrangement import arrangement
from submittal.arrangement.openings import Opening
from submittal.hull.equilibrium import CLOSE, Equilibria, intact_bodies, solve_equilibrium
from submittal.hull.kernel import Waterplanes
from submittal.hull.mesh import Floats, Point
from submittal.hull.roots import find_root
from submittal.stability.gz_curve import GZCurve
from submittal.stability.hull_gz_curve import HullGZCurve
from submittal.stability.intact_equilibrium import (
    Downflooding,
    IntactEquilibrium,
    downflooding_points,
    first_to_flood,
)
from submittal.stability.passenger_weights import deck_center
from submittal.stability.weights import reading
from submittal.vessel.models.openings import Closure
from submittal.vessel.reader import Source

# Bearings run from aft (0) through starboard (90), on a deck scaled to a square so that 45 is a corner.
AFT, STARBOARD, FORWARD, PORT = 0.0, 90.0, 180.0, 270.0
_SWEEP = 15.0
_ROUNDING = 0.003
_CLOSER = (-10.0, -7.5, -5.0, -2.5, 0.0, 2.5, 5.0, 7.5, 10.0)
# A shift along or across the vessel that is under this share of the whole is not named.
_SLIGHT = 0.05


@dataclass(frozen=True)
class Level:
    shape: BaseGeometry
    passengers: int
    center: tuple[float, float]
    """Of its passengers, before they crowd."""


@dataclass(frozen=True, eq=False)
class Crowd:
    bearing: float
    footprints: tuple[BaseGeometry, ...]
    shift: tuple[float, float]
    """Of the passengers' own center: aft, and to starboard."""
    rise: float
    """Of that center, as those who were seated stand up."""
    curve: HullGZCurve
    downflooding: Downflooding
    fits: bool
    """Whether every level has room for its passengers at this density."""

    @property
    def place(self) -> str:
        """By the way that its center moves, which on a long deck is not the way that it faces."""
        least, ways = _SLIGHT * math.hypot(*self.shift), (("aft", "forward"), ("to starboard", "to port"))
        named = [
            way[size < 0]
            for size, way in zip(self.shift, ways, strict=True)
            if round(abs(size) - least, 6) > 0
        ]
        return ", ".join(named) or "spread over the whole deck"

    @property
    def area(self) -> float:
        return _area(self.curve, self.downflooding.angle)


def levels(source: Source, by_deck: Mapping[str, int]) -> list[Level]:
    """People move freely among the spaces of one deck. Every space must have a shape."""
    found = []
    for level in arrangement(source).decks:
        decks = [space.entry for space in level.spaces]
        counts = [by_deck.get(deck.name, 0) for deck in decks]
        if sum(counts):
            x, y = np.average([deck_center(deck) for deck in decks], axis=0, weights=counts).tolist()
            found.append(Level(union_all([deck.shape() for deck in decks]), sum(counts), (x, y)))
    return found


def worst_crowd(
    equilibrium: IntactEquilibrium,
    by_deck: Mapping[str, int],
    share: float,
    area_each: float,
    limit: float,
    closures: tuple[Closure, ...],
) -> Crowd:
    """The crowd that leaves the least area under the GZ curve, counted to a heel of `limit` at most. `share` is
    the passengers' part of the displacement, and `area_each` the area that each takes."""
    crowd = equilibrium.crowds.get((share, area_each))
    if not isinstance(crowd, Crowd):
        file = equilibrium.source.file
        seated = sum(by_deck.get(deck.name, 0) for deck in file.passenger_decks if deck.seated)
        rise = max(0.0, reading(file, "standing_height") - reading(file, "seated_height"))
        search = _CrowdSearch(
            equilibrium,
            levels(equilibrium.source, by_deck),
            share,
            area_each,
            rise * seated / sum(by_deck.values()),
            limit,
            downflooding_points(equilibrium.source, closures),
        )
        # The US and the metric figures differ by their rounding, which does not move the worst place.
        alike = (
            other.bearing
            for figures, other in equilibrium.crowds.items()
            if isinstance(other, Crowd)
            and np.allclose(np.asarray(figures), (share, area_each), rtol=_ROUNDING, atol=0)
        )
        bearing = next(alike, None)
        crowd = equilibrium.crowds[share, area_each] = search.at(
            search.worst_bearing() if bearing is None else bearing
        )
    return crowd


@dataclass(frozen=True)
class _CrowdSearch:
    equilibrium: IntactEquilibrium
    levels: list[Level]
    share: float
    area_each: float
    rise: float
    limit: float
    openings: list[Opening]

    def worst_bearing(self) -> float:
        shapes = [level.shape for level in self.levels]
        alike = self.equilibrium.is_balanced
        alike = alike and all(
            s.symmetric_difference(scale(s, 1, -1, origin=(0, 0))).area < 1e-9 for s in shapes
        )
        bearings = np.arange(0, 181 if alike else 360, _SWEEP)
        areas = self._rough_areas(bearings)
        # A second hollow, as at the other end of the deck, may be the deeper once it is looked at closely.
        hollows = np.flatnonzero((areas <= np.roll(areas, 1)) & (areas <= np.roll(areas, -1)))
        close = [n for n in sorted(hollows, key=lambda n: areas[n])[:2] if areas[n] <= 1.25 * areas.min()]
        bearings = np.add.outer(bearings[close], _CLOSER).ravel()
        bearings = np.unique(bearings.clip(0, 180) if alike else bearings % 360)
        return float(bearings[self._rough_areas(bearings).argmin()])

    def _placed(self, bearing: float) -> tuple[tuple[BaseGeometry, ...], tuple[float, float], Point]:
        footprints = tuple(
            footprint((level.shape,), level.passengers * self.area_each, bearing)[0] for level in self.levels
        )
        moves = [
            np.subtract(each.centroid.coords[0], level.center)
            for each, level in zip(footprints, self.levels, strict=True)
        ]
        dx, dy = np.average(moves, axis=0, weights=[level.passengers for level in self.levels]).tolist()
        x, y, z = self.equilibrium.loaded_hull.cg
        return footprints, (dx, dy), (x + self.share * dx, y + self.share * dy, z + self.share * self.rise)

    def at(self, bearing: float) -> Crowd:
        footprints, shift, cg = self._placed(bearing)
        loaded_hull = replace(self.equilibrium.loaded_hull, cg=cg)
        side = -1 if loaded_hull.at(0.0).gz[0] > 1e-9 else 1
        curve = HullGZCurve(loaded_hull, side, self.limit)
        flooding = first_to_flood(curve, self.openings)
        fits = all(
            level.passengers * self.area_each <= level.shape.area * (1 + 1e-9) for level in self.levels
        )
        return Crowd(bearing, footprints, shift, self.rise, curve, flooding, fits)

    def _rough_areas(self, bearings: Sequence[float] | np.ndarray) -> np.ndarray:
        """All bearings at once, on a coarse grid of heels that closes in on each peak."""
        body, volume = self.equilibrium.loaded_hull.body, self.equilibrium.loaded_hull.volume
        centers = np.array([self._placed(float(bearing))[2] for bearing in bearings])
        bodies, last = intact_bodies(body, volume, centers), solve_equilibrium(body, volume, centers, 0.0)
        sides = np.where(last.gz > 1e-9, -1, 1)
        points = [each.at for each in self.openings]

        def table(heels: Floats, toward: Floats, at: Equilibria) -> Floats:
            """For each position: the heel, the arm, the lowest opening's height, the trim and the level."""
            planes, arms = at.planes, np.where(at.found, toward * at.gz, -1e-9)
            dry = planes.heights(points).min(axis=1, initial=body.size)
            return np.column_stack([heels, arms, dry, planes.trim, planes.level])

        # Each heel starts from the one before. Nothing counts once the arms have vanished.
        grid, going = np.linspace(0, self.limit, 17), np.arange(len(centers))
        rows = table(np.zeros(len(going)), sides, last)[:, None].repeat(len(grid), axis=1)
        rows[..., 0], rows[:, 1:, 1] = grid, -1e-9
        earlier = last[going]
        for n in range(1, len(grid)):
            at = bodies[going].at(
                np.radians(sides[going] * grid[n]), last[going].onward(earlier[going]), CLOSE
            )
            earlier.put(going, last[going])
            rows[going, n] = table(rows[going, n, 0], sides[going], at)
            last.put(going[at.found], at[at.found])
            if not len(going := going[(rows[going, n, 1] > 0) | (rows[going, n - 1, 1] <= 0)]):
                break
        for reach in 1.25 / 2 ** np.arange(6):
            peaks = rows[np.arange(len(rows)), rows[..., 1].argmax(axis=1)]
            heels, toward = (
                (peaks[:, :1] + np.array([-reach, reach])).clip(0, self.limit).ravel(),
                sides.repeat(2),
            )
            near = Waterplanes(np.radians(toward * heels), *peaks.repeat(2, axis=0).T[3:])
            at = solve_equilibrium(body, volume, centers.repeat(2, axis=0), near.heel, near=near)
            rows = np.concatenate([rows, table(heels, toward, at).reshape(-1, 2, 5)], axis=1)
        areas = []
        for row in rows:
            angles, arms, dry, _, _ = row[np.unique(row[:, 0], return_index=True)[1]].T.tolist()
            areas.append(
                _area(GZCurve(angles, arms), GZCurve(angles, dry).positive_to if dry[0] > 0 else 0.0)
            )
        return np.array(areas)


def _area(curve: GZCurve, downflooding: float) -> float:
    return 0.0 if curve.rest is None else curve.area(curve.rest, min(downflooding, curve.peak[0]))


@lru_cache(maxsize=1024)
def footprint(decks: tuple[BaseGeometry, ...], area: float, bearing: float) -> tuple[BaseGeometry, ...]:
    """The part of each deck, of this area in all, that lies farthest toward the bearing. No other moves a crowd
    more. The decks may lie one over another."""
    if area >= sum(deck.area for deck in decks):
        return decks
    x0, y0, x1, y1 = total_bounds(decks)
    middle, half = np.array([x0 + x1, y0 + y1]) / 2, np.array([x1 - x0, y1 - y0]) / 2
    out = np.array([math.cos(math.radians(bearing)), math.sin(math.radians(bearing))])
    along = 2 * np.array([-out[1], out[0]])

    def beyond(cut: float) -> tuple[BaseGeometry, ...]:
        corners = [cut * out - along, cut * out + along, 2 * out + along, 2 * out - along]
        return tuple(deck.intersection(Polygon(middle + half * np.array(corners))) for deck in decks)

    return beyond(find_root(lambda cut: sum(part.area for part in beyond(cut)) - area, -1.5, 1.5))


def crowd_center(decks: Sequence[BaseGeometry], area: float, bearing: float) -> tuple[float, float]:
    parts = [part for part in footprint(tuple(decks), area, bearing) if part.area > 0]
    x, y = np.average([part.centroid.coords[0] for part in parts], axis=0, weights=[p.area for p in parts])
    return float(x), float(y)
