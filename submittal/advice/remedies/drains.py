"""Add drain area: more drains of a size that is fitted, larger ones, or new ones."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from submittal.advice.increments import FITTING, OPENING_AREA
from submittal.advice.remedies.failure import Failure
from submittal.advice.remedies.remedy import Changes, Proposal, counted, listed
from submittal.advice.search import nearest, trial_values
from submittal.advice.trial import Change
from submittal.arrangement import arrangement
from submittal.arrangement.drained_decks import clear_area
from submittal.rules.design.drainage import Opening, Part, drainage
from submittal.units import Quantity, kinds, quantity, si
from submittal.units.printing import show
from submittal.validation.finding import path_of
from submittal.vessel.document import KeyPath, dotted
from submittal.vessel.models.drainage import Drain, DrainedArea
from submittal.worksheet import AnyOf, Check, Factor, Item, at_least

# The largest share of a bulwark's length that drains are taken to be able to fill.
_MOST_OPEN = 0.5


def proposals(failure: Failure) -> Iterator[Proposal]:
    """A rule may ask for non-return devices as well, which then go with each way of adding area."""
    flaps = _non_return(failure)
    if all(map(_needs_flaps, failure.checks)) and flaps.changes:
        yield flaps
        return
    for found in _Search(failure, flaps.changes).more_area():
        yield replace(
            found, action=f"{_shortfall(failure, found.changes)}{found.action} {flaps.action}".strip()
        )


def _needs_flaps(check: Check) -> str | None:
    """The key of the recess, if the check lets non-return devices make up for its low deck."""
    either = any(isinstance(test, AnyOf) for test in check.criteria)
    return check.about.key if either and isinstance(check.about, Item) else None


def _non_return(failure: Failure) -> Proposal:
    low, names, changes = set(map(_needs_flaps, failure.checks)), [], []
    for recess in arrangement(failure.ctx.source).recesses:
        if recess.key in low and recess.drains:
            names.append(recess.name)
            plain = (key for key, drain in recess.drains if not drain.non_return)
            changes += [Change((*path_of(key), "non_return"), True) for key in plain]
    action = f"Fit a non-return device to every drain of {listed(names)}." if names else ""
    return Proposal(action, tuple(changes))


def _shortfall(failure: Failure, changes: Changes) -> str:
    """Measured against the requirement that is finally met, which may be more than the one that failed."""

    def area(checks: Iterable[Check]) -> tuple[Quantity, Quantity] | None:
        tests = (check.governing for check in checks if check.governing is not None)
        return next((test.values for test in tests if test.attained.kind is kinds.SMALL_AREA), None)

    before, now = area(failure.checks), area(failure.trials.checks(changes, failure.ids) or ())
    if before is None or now is None:
        return ""
    tenths = kinds.SMALL_AREA.number(now[0] - before[1], failure.system) * 10
    unit = kinds.SMALL_AREA.unit(failure.system)
    return f"Add at least {math.ceil(round(tenths, 6)) / 10:,.10g} {unit} of drain area. "


@dataclass(frozen=True)
class _Search:
    failure: Failure
    besides: Changes

    @property
    def _recesses_only(self) -> bool:
        """Whether the rule judges the recesses one by one, and so counts only their own drains."""
        return any(
            isinstance(each.about, Item) for each in self.failure.trials.assessment.of(self.failure.rule)
        )

    def more_area(self) -> Iterator[Proposal]:
        recesses = arrangement(self.failure.ctx.source).recesses
        bare = [(path_of(each.key), each.entry) for each in recesses if each.entry.drains == ()]
        if bare and self._recesses_only:
            yield from self._new(bare)
            return
        for part in self._parts():
            counted = [each for each in part.terms.openings if each.area is not None]
            found = []
            if largest := max(counted, key=lambda each: clear_area(each.drain), default=None):
                index = (largest.serves.drains or ()).index(largest.drain)
                key = (*self._key(largest.serves), "drains", index)
                found = [*self._more(key, largest), *self._larger(key, largest)]
            area = part.terms.areas[-1][1]
            yield from found or self._new([(self._key(area), area)])

    def _parts(self) -> list[Part]:
        """The drains of the whole vessel are summed, but they belong where the water is."""
        sums = drainage(self.failure.ctx)
        if sums is None or self._recesses_only:
            return [sums.recesses] if sums and sums.recesses else []
        short = [part for part in sums.parts if at_least(part.provided, part.share, "").met is False]
        # Where none is short by volume, it is the length of the bulwarks that calls for more.
        return short or sums.parts[-1:]

    def _key(self, area: DrainedArea) -> KeyPath:
        return next(
            path_of(each.key)
            for each in arrangement(self.failure.ctx.source).drained_decks
            if each.entry is area
        )

    def _least(self, changes: Callable[[int], Changes], start: int, most: int) -> int | None:
        values = trial_values(start, most, (1 / 16, 1 / 4, 1)) if most > start else []
        return nearest(lambda n: self.failure.cured(changes(n)), start, values)

    def _edge_length(self, area: DrainedArea) -> float:
        return _MOST_OPEN * (2 * si(area.ends[1] - area.ends[0]) + si(self.failure.file.vessel.beam))

    def _more(self, key: KeyPath, opening: Opening) -> Iterator[Proposal]:
        drain, step = opening.drain, 2 if opening.drain.side == "both" else 1

        def changes(sets: int) -> Changes:
            return (Change((*key, "count"), sets * step), *self.besides)

        most = math.floor(self._edge_length(opening.serves) / _breadth(drain) / step)
        if (sets := self._least(changes, drain.count // step, most)) is not None:
            more, size = counted(sets * step - drain.count, "more drain"), self._size(drain)
            action = f"Give {opening.serves.name} {more} of {size}, making {sets * step}."
            yield Proposal(action, changes(sets))

    def _larger(self, key: KeyPath, opening: Opening) -> Iterator[Proposal]:
        drain, bulwark = opening.drain, opening.serves.bulwark_height
        name = next(name for name in ("width", "diameter", "area") if getattr(drain, name) is not None)
        increment = (OPENING_AREA if name == "area" else FITTING)[self.failure.system]
        width, height = self._edge_length(opening.serves) / drain.count, 0 if bulwark is None else si(bulwark)
        most = {"width": width, "diameter": min(width, height), "area": width * height}[name]

        def changes(mark: int) -> Changes:
            return (increment.change((*key, name), mark), *self.besides)

        limit = increment.down(quantity(most, "m2" if name == "area" else "m"))
        if (mark := self._least(changes, increment.down(getattr(drain, name)), limit)) is not None:
            drains = "drain" if drain.count == 1 else f"{drain.count} drains"
            size = f"of {self._size(drain)} to a clear {name} of {increment.words(mark)}"
            action = f"In {opening.serves.name}, enlarge the {drains} {size}."
            yield Proposal(action, changes(mark))

    def _new(self, areas: Sequence[tuple[KeyPath, DrainedArea]]) -> Iterator[Proposal]:
        increment = OPENING_AREA[self.failure.system]
        rules = self.failure.ctx.rule_set.depending_on(Factor.DRAINS)
        low = set(map(_needs_flaps, self.failure.trials.assessment.of(*rules)))

        def changes(mark: int) -> Changes:
            found = []
            for key, area in areas:
                entry = (*key, "drains", len(area.drains or ()))
                found += [Change((*entry, "count"), 2), increment.change((*entry, "area"), mark)]
                if dotted(key) in low:
                    found.append(Change((*entry, "non_return"), True))
            return (*found, *self.besides)

        heights = [0 if area.bulwark_height is None else si(area.bulwark_height) for _, area in areas]
        most = min(self._edge_length(area) for _, area in areas) * min(heights) / 2
        if (mark := self._least(changes, 0, increment.down(quantity(most, "m2")))) is not None:
            names, each = listed([area.name for _, area in areas]), "each of " if len(areas) > 1 else ""
            flaps = ", with non-return devices" if any(dotted(key) in low for key, _ in areas) else ""
            yield Proposal(
                f"Give {each}{names} 2 new freeing ports of {increment.words(mark)} each{flaps}.",
                changes(mark),
            )

    def _size(self, drain: Drain) -> str:
        def size(value: Quantity, kind: kinds.Kind = kinds.SHORT) -> str:
            return show(value, kind, self.failure.system)

        if drain.width is not None and drain.height is not None:
            return f"{size(drain.width)} by {size(drain.height)}"
        if drain.diameter is not None:
            return f"{size(drain.diameter)} bore"
        assert drain.area is not None
        return size(drain.area, kinds.SMALL_AREA)


def _breadth(drain: Drain) -> float:
    across = drain.width if drain.width is not None else drain.diameter
    return math.sqrt(clear_area(drain)) if across is None else si(across)
