"""Whether one compartment, or one pair, meets the vessel's standard."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

from submittal.advice.increments import FREEBOARD
from submittal.advice.position_grid import PositionGrid
from submittal.advice.remedies.moved_bulkhead import freeboard_at
from submittal.advice.remedies.trials import falls_short, least_margin
from submittal.advice.search import Outcome
from submittal.arrangement import arrangement
from submittal.rules.assessment import context_of
from submittal.rules.context import RuleContext
from submittal.rules.design import subdivision
from submittal.rules.loading import loading_conditions
from submittal.stability.tanks import tanks
from submittal.units import Quantity, quantity, si
from submittal.validation.mark_freeboard import amidships_and_at_the_mark
from submittal.vessel.models.subdivision import Bulkhead
from submittal.vessel.reader import Source
from submittal.worksheet import Check

Span = tuple[float, ...]
"""The marks at the two ends of a compartment, or the three of a pair."""
Test = Callable[[Span], Outcome]


class MissingInput(Exception):
    """A rule cannot be judged without these keys."""

    def __init__(self, keys: Sequence[str]) -> None:
        self.keys = tuple(dict.fromkeys(keys))


def _outcome(checks: Sequence[Check]) -> Outcome:
    if needs := [key for check in checks for key in check.needs]:
        raise MissingInput(needs)
    return Outcome(not any(map(falls_short, checks)), least_margin(checks))


class Compartments:
    """Each test remembers its answers."""

    def __init__(self, ctx: RuleContext, grid: PositionGrid, pins: dict[float, int | None]) -> None:
        self.ctx, self.grid, self.file = ctx, grid, ctx.file
        self.bow, self.stern = map(grid.mark, self.file.subdivision.deck_ends(self.file))
        listed = self.file.subdivision.bulkheads or ()
        self._kept = {mark: listed[index] for mark, index in pins.items() if index is not None}
        self.spaced, self.flooded, self.damaged = map(cache, (self._spaced, self._flooded, self._damaged))
        self._divided, self._boundary = cache(self._divide), cache(self._bound)

    def bulkhead(self, mark: float, *, collision: bool = False) -> Bulkhead:
        own = self._kept.get(mark) or Bulkhead.model_construct(at=self.grid.distance_aft(mark))
        return own.model_copy(update={"collision": collision})

    def context_with(self, bulkheads: Sequence[Bulkhead]) -> RuleContext:
        """Much quicker than a trial of the whole file, since neither the hull nor the loading is worked again."""
        source = self.ctx.source
        keys = self.file.subdivision.model_copy(update={"bulkheads": tuple(bulkheads)})
        divided = replace(source, file=self.file.model_copy(update={"subdivision": keys}))
        if source.hull is not None:
            from submittal.stability.flooding.spaces import buoyant_hull

            unchanged: tuple[Callable[[Source], Any], ...] = (loading_conditions, tanks, buoyant_hull)
            divided.memo.update({vars(work)["__wrapped__"]: work(source) for work in unchanged})
        return subdivision.with_margin_line(self.ctx, context_of(divided))

    def _bound(self, mark: float) -> subdivision.Boundary:
        if mark in (self.bow, self.stern):
            return subdivision.boundaries(self.ctx)[0 if mark == self.bow else -1]
        bulkhead = self.bulkhead(mark)
        height = bulkhead.freeboard
        if height is None and (found := estimated(self.ctx.source, bulkhead.at)):
            height = quantity(found.value, self.grid.increment.unit)
        return subdivision.Boundary(*bulkhead.reach, height, "subdivision.freeboard_at_bow")

    def _spaced(self, span: Span) -> Outcome:
        return _outcome([subdivision.compartment(self.ctx, 1, *map(self._boundary, span))])

    def _divide(self, span: Span) -> tuple[RuleContext, tuple[int, ...]]:
        """The vessel with these bulkheads alone, and the numbers that its compartments then have."""
        inner = [self.bulkhead(mark) for mark in span if self.bow < mark < self.stern]
        first = 1 + (span[0] > self.bow)
        return self.context_with(inner), tuple(range(first, first + len(span) - 1))

    def _flooded(self, span: Span) -> Outcome:
        return _outcome(list(subdivision.flooded(*self._divided(span))))

    def _damaged(self, span: Span) -> Outcome:
        checks: list[Check] = []
        for case in subdivision.damaged(*self._divided(span)):
            checks += case
            if any(map(falls_short, checks)):
                break
        return _outcome(checks)

    def required_pairs(
        self, marks: Sequence[float], collision: Sequence[float]
    ) -> tuple[set[float], set[float]]:
        """The bulkheads that the standard floods both sides of, and those that damage may breach."""
        ctx = self.context_with([self.bulkhead(mark, collision=mark in collision) for mark in marks])
        flooded, damaged = subdivision.required_pairs(ctx), subdivision.damaged_pairs(ctx)
        return {marks[first - 1] for first, _ in flooded}, {marks[first - 1] for first, _ in damaged}


class Freeboard(NamedTuple):
    value: float
    """In the file's unit of length, rounded down."""
    origin: str
    """`file`, `interpolation` or `hull`."""


def estimated(source: Source, at: Quantity) -> Freeboard | None:
    """The freeboard at a new bulkhead: the lesser of the hull's and that interpolated from the file."""
    increment = FREEBOARD[source.file.units]
    heights = {"interpolation": _from_the_file(source, si(at)), "hull": _from_the_hull(source, si(at))}
    marks = {origin: increment.down(height) for origin, height in heights.items() if height is not None}
    origin = min(marks, key=marks.__getitem__, default=None)
    return None if origin is None else Freeboard(increment.number(max(marks[origin], 1)), origin)


def _from_the_file(source: Source, x: float) -> Quantity | None:
    """A deck with sheer lies below the line between its ends. The depth and the proof test may show how far."""
    straight = freeboard_at(source.file, x)
    if straight is None or any(
        each.freeboard is not None for each in source.file.subdivision.bulkheads or ()
    ):
        return straight
    known = [(at, each.value) for at, each in amidships_and_at_the_mark(arrangement(source))]
    return min(straight, freeboard_at(source.file, x, known) or straight, key=si)


def _from_the_hull(source: Source, x: float) -> Quantity | None:
    """The freeboard at the deepest waterline of any condition there, or else at the file's draft."""
    if source.hull is None:
        return None
    import numpy as np

    from submittal.stability.intact_equilibrium import IntactEquilibrium, intact_equilibrium

    loading, draft = loading_conditions(source), source.file.vessel.draft
    floated = [] if loading.missing else [intact_equilibrium(source, each) for each in loading.conditions]
    waterlines = [each.draft(x) for each in floated if isinstance(each, IntactEquilibrium)]
    if not waterlines and draft is not None:
        waterlines = [float(source.hull.mesh.bounds[0, 2]) + si(draft)]
    edges = source.hull.deck_edge
    deck = min(
        float(np.interp(x, boundary[:, 0], boundary[:, 2])) for boundary in (edges.port, edges.starboard)
    )
    return quantity(deck - max(waterlines), "m") if waterlines else None
