"""A loading condition afloat on the hull: its equilibrium, and its GZ curve to each side. Metres and degrees."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import ArrayLike

from submittal.arrangement.memo import once, per_source
from submittal.arrangement.openings import Opening, openings
from submittal.arrangement.windage import Rig, Windage, windage
from submittal.hull.equilibrium import Equilibria
from submittal.hull.failures import NoEquilibrium
from submittal.hull.loaded_hull import LoadedHull, upright_and_at_rest
from submittal.hull.mesh import Floats
from submittal.stability.conditions import LoadingCondition, loads_ashore
from submittal.stability.free_surface import Correction
from submittal.stability.hull_gz_curve import HullGZCurve, in_step
from submittal.stability.symmetry import LEAST_OFFSET, is_symmetric_intact
from submittal.stability.transference import ShiftingGZCurve
from submittal.stability.watertight_hull import intact_body
from submittal.units import si
from submittal.vessel.models.openings import Closure
from submittal.vessel.reader import Source

_RANGE, _SAILING_RANGE = 90.0, 120.0


@dataclass(frozen=True)
class Downflooding:
    angle: float
    opening: str | None
    """None if every opening stays dry up to the angle."""


@dataclass(frozen=True, eq=False)
class IntactEquilibrium:
    source: Source
    loaded_hull: LoadedHull
    """Its center of gravity is raised for free surface."""
    upright: Equilibria
    rest: Equilibria
    weight: float
    corrections: tuple[Correction, ...]
    ashore: frozenset[str]
    """The loads that are not aboard, whose windage does not count."""
    crowds: dict[tuple[float, float], object] = field(default_factory=dict)
    memo: dict[object, Any] = field(default_factory=dict)

    @property
    def gm(self) -> float:
        return float(self.upright.gm[0])

    @property
    def heel(self) -> float:
        """At rest, positive to starboard."""
        return float(np.degrees(self.rest.planes.heel[0]))

    def draft(self, x: float) -> float:
        """On the centerline, with the vessel upright."""
        return float(self.upright.planes.drafts(x)[0])

    @property
    def least_freeboard(self) -> float:
        return float(self.upright.planes.heights(deck_edge(self.source)).min())

    @property
    def freeboard_at_rest(self) -> float:
        return float(self.rest.planes.heights(deck_edge(self.source)).min())

    @cached_property
    def waterline_length(self) -> float:
        assert self.source.hull is not None
        plane = self.upright.planes
        return float(np.ptp(self.source.hull.mesh.crossing(plane.axes[0, 2], plane.level[0])[..., 0]))

    @once
    def awash(self, closures: tuple[Closure, ...]) -> list[str]:
        """The downflooding points that are under water at rest."""
        points = downflooding_points(self.source, closures)
        heights = self.rest.planes.heights([each.at for each in points])[0]
        return list(
            dict.fromkeys(each.name for each, height in zip(points, heights, strict=True) if height <= 0)
        )

    @cached_property
    def sides(self) -> tuple["HeelingSide", ...]:
        """Starboard and port; or one alone, if the vessel and its load are the same on both."""
        lone = (-1 if self.loaded_hull.cg[1] < -1e-9 else 1,)
        return tuple(HeelingSide(self, side) for side in (lone if self.is_balanced else (1, -1)))

    @property
    def is_balanced(self) -> bool:
        # A liquid may shift further to one side than to the other.
        if self.source.file.intact.free_surface == "shifting" and self.corrections:
            return False
        return abs(
            self.loaded_hull.cg[1]
        ) < LEAST_OFFSET * self.loaded_hull.body.size and is_symmetric_intact(self.source)

    @once
    def windage(self, rig: Rig) -> Windage | None:
        return windage(self.source, self.upright.planes, rig, self.ashore)


@dataclass(eq=False)
class HeelingSide:
    equilibrium: IntactEquilibrium
    side: int
    peers: Sequence["HeelingSide"] = ()
    """See `heel_together`."""
    _immersions: dict[object, tuple[float, int] | None] = field(default_factory=dict)

    @cached_property
    def curve(self) -> HullGZCurve:
        limit = _SAILING_RANGE if self.equilibrium.source.file.vessel.sails else _RANGE
        equilibrium = self.equilibrium
        if equilibrium.source.file.intact.free_surface == "shifting":
            return ShiftingGZCurve(
                equilibrium.loaded_hull, self.side, limit, equilibrium.weight, equilibrium.corrections
            )
        return HullGZCurve(self.equilibrium.loaded_hull, self.side, limit)

    @cached_property
    def deck_edge_angle(self) -> float:
        return self._reaching(0.0)

    @cached_property
    def half_freeboard_angle(self) -> float:
        return self._reaching(0.5)

    def downflooding(self, closures: tuple[Closure, ...]) -> Downflooding:
        points = downflooding_points(self.equilibrium.source, closures)
        found = self._first_awash(closures, lambda _: [each.at for each in points])
        return _downflooding(self.curve, points, found)

    def _reaching(self, share: float) -> float:
        """The least heel at which any point of the deck edge has only this share of its freeboard left."""
        edge = deck_edge(self.equilibrium.source)

        def lowered(equilibrium: IntactEquilibrium) -> ArrayLike:
            upright = equilibrium.upright.planes
            return np.asarray(edge - share * upright.heights(edge).T * upright.axes[0, 2])

        found = self._first_awash(("deck edge", share), lowered)
        return min(_RANGE, self.curve.end if found is None else found[0])

    def _first_awash(
        self, name: object, points: Callable[[IntactEquilibrium], ArrayLike]
    ) -> tuple[float, int] | None:
        sides = [each for each in self.peers or (self,) if name not in each._immersions]
        searches = [(each.curve, each.curve.immersion(points(each.equilibrium))) for each in sides]
        for each, found in zip(sides, in_step(searches), strict=True):
            each._immersions[name] = found
        return self._immersions[name]


def intact_equilibrium(source: Source, condition: LoadingCondition) -> IntactEquilibrium | NoEquilibrium:
    """The source must have a hull and a water density, and the condition its weight and center."""
    return intact_equilibria(source, [condition])[0]


def intact_equilibria(
    source: Source, conditions: Sequence[LoadingCondition]
) -> list[IntactEquilibrium | NoEquilibrium]:
    """Many conditions cost little more than one."""
    known = _floated(source)
    if new := [each for each in dict.fromkeys(conditions) if each not in known]:
        loads = [_loaded(source, each) for each in new]
        for each, load, (upright, rest) in zip(new, loads, upright_and_at_rest(loads), strict=True):
            assert each.weight is not None
            known[each] = (
                rest
                if isinstance(rest, NoEquilibrium)
                else IntactEquilibrium(
                    source, load, upright, rest, each.weight, each.corrections, loads_ashore(source, each)
                )
            )
    return [known[each] for each in conditions]


def heel_together(source: Source, conditions: Sequence[LoadingCondition]) -> None:
    """Say that the same will be asked of all these conditions. Whatever is then asked of one, its curve, maximum
    GZ or an angle of immersion, is solved for all in one batch."""
    floated = (each for each in intact_equilibria(source, conditions) if isinstance(each, IntactEquilibrium))
    sides = [side for each in dict.fromkeys(floated) for side in each.sides]
    curves = [side.curve for side in sides]
    for side in sides:
        side.peers, side.curve.peers = sides, curves


def start_from_neighbors(source: Source, neighbors: Mapping[LoadingCondition, LoadingCondition]) -> None:
    """Give each condition's curves the waterplanes of one that has been heeled, and differs only in its VCG."""
    for own, neighbor in zip(intact_equilibria(source, list(neighbors)), neighbors.values(), strict=True):
        other = intact_equilibrium(source, neighbor)
        if isinstance(own, IntactEquilibrium) and isinstance(other, IntactEquilibrium):
            for side, solved in zip(own.sides, other.sides, strict=True):
                side.curve.start_from(solved.curve)


def _loaded(source: Source, condition: LoadingCondition) -> LoadedHull:
    density = source.file.service.water_density
    assert source.hull is not None and density is not None and condition.weight and condition.cg
    x, y, z = condition.cg
    virtual = x, y, z + condition.free_surface_moment / condition.weight
    return LoadedHull(intact_body(source), condition.weight / si(density), virtual)


@per_source
def _floated(_: Source) -> "WeakKeyDictionary[LoadingCondition, IntactEquilibrium | NoEquilibrium]":
    """Weak, so that a search through trial conditions does not keep them all."""
    return WeakKeyDictionary()


def first_to_flood(curve: HullGZCurve, points: Sequence[Opening]) -> Downflooding:
    return _downflooding(curve, points, curve.first_awash([each.at for each in points]))


def _downflooding(
    curve: HullGZCurve, points: Sequence[Opening], found: tuple[float, int] | None
) -> Downflooding:
    return Downflooding(curve.end, None) if found is None else Downflooding(found[0], points[found[1]].name)


@per_source
def downflooding_points(source: Source, closures: tuple[Closure, ...]) -> list[Opening]:
    """The openings to the sea that have one of these closures, and an open boat's gunwale."""
    points = [each for each in openings(source) or () if each.closure in closures and not each.between]
    if source.file.vessel.floods_at_gunwale:
        points += [Opening("Gunwale", (x, y, z), "open") for x, y, z in deck_edge(source).tolist()]
    return points


@per_source
def deck_edge(source: Source) -> Floats:
    assert source.hull is not None
    points = source.hull.deck_edge.points
    if source.file.vessel.hull_form != "pontoon":
        return points
    # The tip of a pontoon's nose may be under water at rest, and is no deck.
    return np.asarray(points[points[:, 2] >= np.median(points[:, 2]) - 0.01 * source.hull.mesh.extents[2]])
