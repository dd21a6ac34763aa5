"""Move one bulkhead: the range of positions in which it cures the rule."""

import math
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from functools import partial

from submittal.advice.increments import FREEBOARD, ROUND_POSITIONS
from submittal.advice.position_grid import PositionGrid
from submittal.advice.remedies.effort import Spent
from submittal.advice.remedies.failure import Failure
from submittal.advice.remedies.moved_bulkhead import MovedBulkhead
from submittal.advice.remedies.remedy import Proposal, listed
from submittal.advice.remedies.trials import failing, least_margin
from submittal.advice.search import Outcome, boundary, farthest, nearest, trial_values
from submittal.advice.trial import quickest_first
from submittal.rules.design.sampling import Sample, zone_of
from submittal.rules.terms import collision_bulkhead
from submittal.units import si
from submittal.worksheet import Check, Compartment, DamageCase, End, Factor

_SAMPLES = (1, 1 / 2, 1 / 4, 3 / 4)


def proposals(failure: Failure) -> Iterator[Proposal]:
    located = [check for check in failure.evidence if _place(check)]
    each_needs = [set(_moves(failure, check)) for check in located]
    for index, aft in sorted(set.intersection(*each_needs)) if each_needs else ():
        search = _Search(
            failure, MovedBulkhead(PositionGrid(failure.file), index), aft, located, _sample(failure, index)
        )
        try:
            found = search.confirmed_positions()
        except Spent:
            if search.known_cure is not None:
                yield _proposal(search.moved, *[search.known_cure] * 3)
            raise
        if found is not None:
            yield _proposal(search.moved, *found)


def _sample(failure: Failure, index: int) -> Sample | None:
    """Where the rule fails, and the compartments on each side of the bulkhead."""
    beside = Sample.of(
        check for check in failure.trials.assessment.checks if {index + 1, index + 2} & set(zone_of(check))
    )
    return beside | failure.sample if beside else failure.sample


def _place(check: Check) -> tuple[object, ...]:
    """Damage cases change their names as a bulkhead moves, but not their compartments."""
    match check.about:
        case End(name):
            return check.rule.id, name
        case Compartment(zone) | DamageCase(_, zone):
            return check.rule.id, *zone
    return ()


def _moves(failure: Failure, check: Check) -> Iterator[tuple[int, bool]]:
    """Each bulkhead that could correct the check, and whether it must go aft."""
    match check.about:
        case End(name):
            index, shift = collision_bulkhead(failure.ctx, name), _to_the_band(check)
            if index is not None and shift is not None:
                yield index, shift > 0
        case Compartment(zone) | DamageCase(_, zone):
            too_short = is_too_short(check)
            for index, aft in ((zone[0] - 2, not too_short), (zone[-1] - 1, too_short)):
                if 0 <= index < len(failure.file.subdivision.bulkheads or ()):
                    yield index, aft


def is_too_short(check: Check) -> bool:
    """Whether it asks for a longer compartment, and not for a shorter."""
    return check.condition is None and check.governing is not None and check.governing.relation == ">="


def _to_the_band(check: Check) -> float | None:
    """How far aft the middle of the band lies, in metres."""
    now, least, most = (check.value(symbol) for symbol in ("s", "s_min", "s_max"))
    if now is None or least is None or most is None:
        return None
    return si((least + most) / 2 - now) * (1 if check.about == End("forward") else -1)


_Test = Callable[["_Search", int], Outcome]


@dataclass
class _Search:
    failure: Failure
    moved: MovedBulkhead
    aft: bool
    located: list[Check]
    sample: Sample | None
    known_cure: int | None = None
    """The best position so far, in case the search is stopped."""

    def confirmed_positions(self) -> tuple[int, int, int] | None:
        """They are found on the sample, and then tried in every condition and case."""
        while (found := self.positions()) is not None:
            (marks, test), whole = found, replace(self, sample=None)
            misled = next((mark for mark in marks if not test(whole, mark).good), None)
            if misled is None or self.sample is None:
                return marks
            rules = self.failure.ids if not whole.cured(misled).good else self._other_rules
            self.sample = self.sample.widened(self.failure.trials.troubles(whole.after(misled, rules) or ()))
        return None

    def after(self, mark: int, ids: Collection[str]) -> list[Check] | None:
        return self.failure.trials.checks(self.moved.changes(mark), ids, self.sample)

    @property
    def _other_rules(self) -> list[str]:
        return quickest_first(self.failure.ctx.rule_set.depending_on(Factor.BULKHEADS))

    def positions(self) -> tuple[tuple[int, int, int], _Test] | None:
        """The nearest, the farthest and the roundest, and the test that they pass. Where some break no other
        rule, only those."""
        at, travel = si(self.moved.bulkhead.at), self.moved.travel(self.aft)
        way = 1 if self.aft else -1
        short_of = math.floor if way == self.moved.grid.way else math.ceil
        start, limit = short_of(self.moved.mark(at)), short_of(self.moved.mark(at + way * travel))
        values = trial_values(start, limit)
        if isinstance(self.located[0].about, End):
            # The usual trials could step over the band.
            values = [
                short_of(self.moved.mark(at + way * min(abs(_to_the_band(self.located[0]) or 0), travel)))
            ]
        near = nearest(self.corrected, start, values) if travel > 0 else None
        if near is None or not self.cured(near).good:
            return None
        self.known_cure, kind = near, _Search.harmless
        if not self.harmless(near).good:
            samples = trial_values(near, farthest(self.cured, near, limit), _SAMPLES)
            harmless = next((mark for mark in samples if self.harmless(mark).good), None)
            if harmless is None:
                kind = _Search.cured
            else:
                self.known_cure = near = boundary(self.harmless, near, harmless)
        test = partial(kind, self)
        far = farthest(test, near, limit)
        return (
            near,
            far,
            next((mark for mark in self._round_marks(near, far) if test(mark).good), near),
        ), kind

    def _round_marks(self, near: int, far: int) -> Iterator[int]:
        for size in ROUND_POSITIONS[self.failure.system]:
            mark = size * (math.ceil if far > near else math.floor)(near / size)
            if min(near, far) <= mark <= max(near, far):
                yield mark

    def corrected(self, mark: int) -> Outcome:
        """Whether the failures are gone, whatever becomes of the next compartment. This only gets better
        as the bulkhead goes, so a narrow range is not missed."""
        places = set(map(_place, self.located))
        after = self.after(mark, self.failure.ids)
        there = [check for check in after or () if _place(check) in places]
        unsettled = failing(there) or self.failure.trials.effects(there).opens
        doubtful = any(
            test.met is False for check in there for test in check.comparisons if test in check.valid_if
        )
        return Outcome(after is not None and not unsettled and not doubtful, least_margin(there))

    def cured(self, mark: int) -> Outcome:
        after = self.after(mark, self.failure.ids)
        return Outcome(self.failure.outcome(after).good, self._elsewhere(after or ()))

    def harmless(self, mark: int) -> Outcome:
        trials, cured = self.failure.trials, self.cured(mark)
        for rule_id in self._other_rules if cured.good else ():
            effects = trials.effects(after := self.after(mark, [rule_id]) or ())
            if effects.breaks or effects.opens:
                return Outcome(False, least_margin(after))
        return cured

    def _elsewhere(self, checks: list[Check] | tuple[()]) -> float | None:
        """The least margin of the checks that were met, since one of them ends the range."""
        places = set(map(_place, self.located))
        return least_margin(check for check in checks if _place(check) not in places)


def _proposal(moved: MovedBulkhead, near: int, far: int, mark: int) -> Proposal:
    file, step = moved.grid.file, moved.grid.increment
    low, high = sorted((near, far))
    action = f"Move {moved.named} to "
    if low < high:
        action += f"between {step.words(low)} and {step.words(high)}: say "
    action += f"{step.words(mark)}."
    if (freeboard := moved.freeboard(mark)) is not None:
        action += f" Its freeboard there is {FREEBOARD[file.units].words(freeboard)}, by interpolation."
    if names := [name for *_, name in moved.attached()]:
        action += f" With it {'goes' if len(names) == 1 else 'go'} {listed(names)}."
    changes = moved.changes(mark)
    return Proposal(
        action, changes, span=(step.change(changes[0].key, low), step.change(changes[0].key, high))
    )
