"""Righting arms from the hull, at angles chosen so that areas, peaks and intercepts are right to 0.1%."""

from collections.abc import Generator, Sequence
from functools import cached_property
from math import isnan
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike

from submittal.hull.equilibrium import CLOSE, FINE, Equilibria
from submittal.hull.kernel import Waterplanes
from submittal.hull.loaded_hull import LoadedHull, together
from submittal.hull.mesh import Floats
from submittal.stability.gz_curve import GZCurve

_PANEL = 10.0
_HALVINGS = 5
# A panel is halved while a parabola misses its quarter points by this share of the greatest arm so far.
_TOLERANCE = 3e-4
_STEP = 0.1

_T = TypeVar("_T")
Search = Generator[ArrayLike, None, _T]
"""Work on one curve. It yields the heels that it is about to need, so that several curves can be solved in step."""


class HullGZCurve(GZCurve):
    """Toward starboard (side 1) or port (side -1). It ends early where there is no equilibrium in trim."""

    def __init__(self, loaded_hull: LoadedHull, side: int, limit: float) -> None:
        self._floating, self._side, self._limit = loaded_hull, side, limit
        self._known: dict[float, tuple[float, float, float]] = {}
        self._guide: Floats | None = None
        self._grid: Floats
        self._arms: list[float]
        self._greatest: dict[tuple[float, float], tuple[float, float]] = {}
        self.peers: Sequence[HullGZCurve] = ()
        """Curves of the same body, this among them, that will be asked the same. One batch answers for all."""

    @cached_property
    def heels(self) -> list[float]:  # type: ignore[override]
        curves = [each for each in self.peers or (self,) if "heels" not in vars(each)]
        for each, found in zip(curves, in_step([(each, each._sampled()) for each in curves]), strict=True):
            each.heels, each._grid, each._arms = found
        return self.heels

    @cached_property
    def arms(self) -> list[float]:  # type: ignore[override]
        return self._arms if self.heels else []

    @property
    def cut_short(self) -> bool:
        return self.end < self._limit

    @cached_property
    def peak(self) -> tuple[float, float]:
        curves = [each for each in self.peers or (self,) if "peak" not in vars(each)]
        for each, found in zip(curves, in_step([(each, each._peak()) for each in curves]), strict=True):
            each.peak = found
        return self.peak

    def start_from(self, other: "HullGZCurve") -> None:
        """Take first guesses from a curve at the same displacement. A change of VCG moves the waterplanes so little
        that one cut then settles nearly every heel."""
        if self._guide is None:
            self._guide = other._guide

    def at(self, heel: float) -> float:
        """Past the end there is nothing to right the vessel."""
        arm = float(self._solve([heel])[0]) if heel <= self.end else 0.0
        return 0.0 if isnan(arm) else arm

    def maximum_between(self, start: float, stop: float) -> tuple[float, float]:
        return in_step([(self, self._maximum(start, stop))])[0]

    def first_awash(self, points: ArrayLike) -> tuple[float, int] | None:
        """The least heel at which a point reaches the water, and which point that is."""
        return in_step([(self, self.immersion(points))])[0]

    def immersion(self, points: ArrayLike) -> Search[tuple[float, int] | None]:
        """The search for `first_awash`."""
        if len(self.heels) < 3:
            return None
        heels = self._grid
        for closer in range(3):
            heights = self._planes(heels).heights(points)
            least = heights.min(axis=1, initial=np.inf)
            if not (least <= 0).any():
                return None
            n = int((least <= 0).argmax())
            if n == 0:
                return float(heels[0]), int(heights[0].argmin())
            low, high = heels[n - 1 : n + 1]
            if closer < 2:
                yield (heels := np.linspace(low, high, 9))
                heels = heels[~np.isnan(self._solve(heels))]
        return float(low + (high - low) * least[n - 1] / (least[n - 1] - least[n])), int(heights[n].argmin())

    def _peak(self) -> Search[tuple[float, float]]:
        crossings = (n for n in (self._first_positive, self._first_vanished) if n)
        yield [heel for n in crossings if (heel := GZCurve._zero(self, n))]
        return (yield from self._maximum(self.rest or 0.0, self.positive_to))

    def _maximum(self, start: float, stop: float) -> Search[tuple[float, float]]:
        if (start, stop) not in self._greatest:
            heel, arm = GZCurve.maximum_between(self, start, stop)
            for reach in (1.0, 0.1) if start < heel < stop else ():
                yield (heels := np.unique(np.linspace(heel - reach, heel + reach, 21).clip(start, stop)))
                arms = np.nan_to_num(self._solve(heels))
                heel, arm = float(heels[arms.argmax()]), float(arms.max())
            self._greatest[start, stop] = heel, arm
        return self._greatest[start, stop]

    def waterplanes(self, heels: ArrayLike) -> Waterplanes:
        """At free trim, for heels up to the end of the curve."""
        if self.heels:
            self._solve(heels)
        return self._planes(np.asarray(heels, dtype=float))

    def _zero(self, after: int) -> float:
        heel = super()._zero(after)
        slope = (self.arms[after] - self.arms[after - 1]) / (self.heels[after] - self.heels[after - 1])
        return max(0.0, heel - float(np.clip(self.at(heel) / slope, -_STEP, _STEP))) if heel else heel

    def _planes(self, heels: Floats) -> Waterplanes:
        """Exact at the heels that have been solved, and a close guess between them."""
        # The guide may hold a neighbor's planes, and no opening or deck edge may be judged by those.
        heel, trim, level = self._between_solved(heels)
        own = np.array([self._known.get(each, (np.nan,) * 3) for each in heels.tolist()]).reshape(-1, 3)
        return Waterplanes(heel, *np.where(np.isnan(own[:, 0]), [trim, level], own[:, 1:].T))

    def _between_solved(self, heels: Floats) -> tuple[Floats, Floats, Floats]:
        assert self._guide is not None
        angles, trims, levels = self._guide
        return (
            np.radians(self._side * heels),
            np.interp(heels, angles, trims),
            np.interp(heels, angles, levels),
        )

    def _solve(self, heels: ArrayLike) -> Floats:
        """The arms, or NaN where there is no equilibrium."""
        _solve_together([(self, heels)])
        return np.array([self._known[heel][0] for heel in np.asarray(heels, dtype=float).tolist()])

    def _note(self, heels: Floats, rows: Floats) -> None:
        """Each row is an arm, a trim and a level."""
        self._known.update(zip(heels.tolist(), map(tuple, rows.tolist()), strict=True))
        solved = np.array([heels, rows[:, 1], rows[:, 2]])[:, ~np.isnan(rows[:, 0])]
        if self._guide is not None:
            solved = np.concatenate([self._guide, solved], axis=1)
        if solved.size:
            self._guide = solved[:, solved[0].argsort()]

    def _sampled(self) -> Search[tuple[list[float], Floats, list[float]]]:
        """Adaptive Simpson's rule: each panel of five points is two parabolas, read off at every step. Gives those
        heels, the heels that were solved, and the arms."""
        heels = np.linspace(0, self._limit, 4 * int(np.ceil(self._limit / _PANEL)) + 1)
        # These guide the rest, which then take half the steps.
        yield heels[::4]
        yield heels
        arms = self._solve(heels)
        for _ in range(_HALVINGS):
            a, b, c, d, e = arms[:-1:4], arms[1::4], arms[2::4], arms[3::4], arms[4::4]
            miss = np.maximum(abs(b - (3 * a + 6 * c - e) / 8), abs(d - (3 * e + 6 * c - a) / 8))
            scale = np.fmax.accumulate(abs(arms))[4::4]
            lost = np.isnan(arms).cumsum() > 0
            rough = np.repeat((miss > _TOLERANCE * scale + 1e-9) | (lost[4::4] & ~lost[:-1:4]), 4)
            if not rough.any():
                break
            middles, places = ((heels[:-1] + heels[1:]) / 2)[rough], np.flatnonzero(rough) + 1
            yield middles
            heels, arms = np.insert(heels, places, middles), np.insert(arms, places, self._solve(middles))
        known = int((np.isnan(arms).cumsum() == 0).sum())
        known -= 1 - known % 2
        heels, arms = heels[: max(known, 0)], arms[:known]
        if known < 3:
            return [0.0], heels, [0.0]
        steps = np.union1d(np.arange(0, heels[-1], _STEP).round(9), heels.round(9))
        first = 2 * (heels[::2].searchsorted(steps, side="right") - 1).clip(0, known // 2 - 1)
        t = (steps - heels[first]) / (heels[first + 1] - heels[first])
        low, middle, high = arms[first], arms[first + 1], arms[first + 2]
        between = low + t * (middle - low) + t * (t - 1) / 2 * (high - 2 * middle + low)
        return steps.tolist(), heels, between.tolist()


def in_step(searches: Sequence[tuple[HullGZCurve, Search[_T]]]) -> list[_T]:
    """What each search finds. The curves are of one body, and each round of their heels is one batch."""
    found, going = dict[int, _T](), dict(enumerate(searches))
    while going:
        wanted = []
        for n, (curve, search) in list(going.items()):
            try:
                wanted.append((curve, next(search)))
            except StopIteration as ended:
                found[n] = ended.value
                del going[n]
        _solve_together(wanted)
    return [found[n] for n in range(len(searches))]


def _solve_together(wanted: Sequence[tuple[HullGZCurve, ArrayLike]]) -> None:
    guided: list[tuple[HullGZCurve, Floats]] = []
    unguided = guided.copy()
    for curve, heels in wanted:
        if new := [heel for heel in np.asarray(heels, dtype=float).tolist() if heel not in curve._known]:
            (unguided if curve._guide is None else guided).append((curve, np.array(new)))
    for some in filter(None, (guided, unguided)):
        counts = [len(heels) for _, heels in some]
        bodies = together([curve._floating for curve, _ in some], counts)
        sides = np.repeat([curve._side for curve, _ in some], counts)
        if some is guided:
            near = Waterplanes(
                *np.concatenate([curve._between_solved(heels) for curve, heels in some], axis=1)
            )
            at = bodies.at(near.heel, Equilibria.guessed(near), CLOSE)
        else:
            at = bodies.at(np.radians(sides * np.concatenate([heels for _, heels in some])), None, FINE)
        arms = np.where(abs(at.gz) < 1e-9 * bodies.buoyant.body.size, 0.0, sides * at.gz)
        rows, start = np.column_stack([np.where(at.found, arms, np.nan), at.trim, at.planes.level]), 0
        for curve, heels in some:
            curve._note(heels, rows[start : (start := start + len(heels))])
