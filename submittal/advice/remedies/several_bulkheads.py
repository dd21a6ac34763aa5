"""Where no one bulkhead can be moved to cure a rule: add some, move several, or both.

The foremost compartment that falls short is divided, or one of its bulkheads is moved just far enough. That may
leave the next compartment short, which is then dealt with in the same way. No bulkhead moves twice.
"""

import math
from collections.abc import Iterable, Iterator

from submittal.advice.increments import ROUND_POSITIONS
from submittal.advice.position_grid import PositionGrid
from submittal.advice.remedies.bulkheads import is_too_short
from submittal.advice.remedies.failure import Failure
from submittal.advice.remedies.moved_bulkhead import LEAST_GAP
from submittal.advice.remedies.rearranged import Rearranged
from submittal.advice.remedies.remedy import Proposal
from submittal.advice.remedies.trials import falls_short, least_margin
from submittal.advice.search import Outcome, nearest, trial_values
from submittal.advice.trial import quickest_first
from submittal.rules.design.sampling import Sample, zone_of
from submittal.units import quantity
from submittal.worksheet import Check, End, Factor

_MOST_ADDED, _MOST_ARRANGEMENTS = 4, 40
# If flooding fails in more places than this, the fault is in the freeboard or the stability.
_MOST_FLOODED = 4


def proposals(failure: Failure) -> Iterator[Proposal]:
    if any(each.span and not each.breaks for each in failure.found):
        return
    flooded = {zone_of(check) for check in failure.evidence if check.condition}
    if not any(map(zone_of, failure.evidence)) or len(flooded) > _MOST_FLOODED:
        return
    search, numbers = _Search(failure), range(1, _MOST_ADDED + 1)
    # Dividing takes few trials, so it is not left for a search that may be stopped.
    if added := search.fewest(numbers, may_move=False):
        yield added.proposal()
    if moved := search.fewest([0] if added else [0, *numbers], may_move=True):
        yield moved.proposal()


def _troubles(checks: Iterable[Check]) -> list[Check]:
    return [each for each in checks if falls_short(each) and (zone_of(each) or isinstance(each.about, End))]


def _near(grid: PositionGrid, aim: float, length: float) -> int:
    """A round position, or else the end of a tank that is in the way, that changes this length but little."""
    marks = (size * round(aim / size) for size in ROUND_POSITIONS[grid.file.units])
    mark = next((each for each in marks if abs(each - aim) <= length / 20), round(aim))
    tanks = [(start, end) for _, start, end in grid.stretches(grid.file.tanks)]
    beside = [
        at
        for start, end in tanks
        for at in (math.floor(start), math.ceil(end))
        if abs(at - aim) <= length / 4
    ]
    beside.sort(key=lambda at: abs(at - aim))
    return next((at for at in (mark, *beside) if not any(start < at < end for start, end in tanks)), mark)


class _Search:
    def __init__(self, failure: Failure) -> None:
        self.trials, self.start = failure.trials, Rearranged.as_filed(failure.ctx.source)
        checks, own = self.trials.assessment.checks, set(map(zone_of, failure.evidence)) - {()}
        # A rule that fails elsewhere too has remedies of its own. Every other must be met.
        apart = {each.rule.id for each in _troubles(checks) if zone_of(each) not in own} - set(failure.ids)
        rules = quickest_first(failure.ctx.rule_set.depending_on(Factor.BULKHEADS))
        self.ids = [each for each in rules if each not in apart]
        self.conditions = failure.sample.conditions if failure.sample else None
        self._left = 0

    def fewest(self, numbers: Iterable[int], *, may_move: bool) -> Rearranged | None:
        """With the first of these numbers of new bulkheads that is enough."""
        return next(filter(None, (self._confirmed(number, may_move) for number in numbers)), None)

    def _confirmed(self, most_added: int, may_move: bool) -> Rearranged | None:
        """It is found in the worst conditions, and then tried in all."""
        while True:
            self._left = _MOST_ARRANGEMENTS
            found = self._cure(self.start, most_added, may_move)
            if found is None or (after := self.trials.checks(found.changes, self.ids)) is None:
                return None
            if not (missed := Sample.of(_troubles(after))):
                return found
            if self.conditions is None or missed.conditions <= self.conditions:
                return None
            self.conditions |= missed.conditions

    def _checks(self, tried: Rearranged, zones: Iterable[tuple[int, ...]]) -> list[Check] | None:
        sample = None if self.conditions is None else Sample(self.conditions, frozenset(zones))
        return self.trials.checks(tried.changes, self.ids, sample)

    def _cure(self, tried: Rearranged, most_added: int, may_move: bool) -> Rearranged | None:
        self._left -= 1
        count = len(tried.places) + 1
        zones = [tuple(range(first, first + size)) for size in (1, 2) for first in range(1, count + 2 - size)]
        after = self._checks(tried, zones) if tried.changes else list(self.trials.assessment.of(*self.ids))
        if after is None or self._left < 0:
            return None
        if not (troubles := _troubles(after)):
            return tried
        if not all(map(zone_of, troubles)):
            return None
        first = min(troubles, key=zone_of)
        # Each other compartment that falls short will need a bulkhead of its own.
        others = (
            0
            if may_move
            else len({zone_of(each) for each in troubles if not zone_of(each)[1:]} - {zone_of(first)})
        )
        for number in range(1, 0 if is_too_short(first) else most_added - tried.added - others + 1):
            divided = self._divided(tried, first, number + 1)
            if divided and (cure := self._cure(divided, most_added, may_move)):
                return cure
        for n, way in ((zone_of(first)[-1] - 1, -1), (zone_of(first)[0] - 2, 1)) if may_move else ():
            moved = self._moved(tried, first, n, -way if is_too_short(first) else way)
            if moved and (cure := self._cure(moved, most_added, may_move)):
                return cure
        return None

    def _divided(self, tried: Rearranged, trouble: Check, parts: int) -> Rearranged | None:
        """With the longest compartment of that place in so many parts, which are nearly equal."""
        ends = {n: (tried.reach(n - 2)[1], tried.reach(n - 1)[0]) for n in zone_of(trouble)}
        n = max(ends, key=lambda n: ends[n][1] - ends[n][0])
        start, length = ends[n][0], (ends[n][1] - ends[n][0]) / parts
        if length < 2 * self._gap:
            return None
        for part in range(parts - 1, 0, -1):
            tried = tried.adding(n - 1, _near(tried.grid, start + part * length, length))
        return tried

    def _moved(self, tried: Rearranged, trouble: Check, n: int, way: int) -> Rearranged | None:
        """With bulkhead n gone just so far aft (1) or forward (-1) that this place no longer falls short."""
        if not 0 <= n < len(tried.places) or tried.places[n].moved:
            return None
        zone, at = zone_of(trouble), tried.places[n].mark
        travel = way * (tried.reach(n + way)[way < 0] - tried.reach(n)[way > 0]) - self._gap
        short_of = math.floor if way > 0 else math.ceil
        start = short_of(at)

        def probe(mark: int) -> Outcome:
            after = self._checks(tried if mark == start else tried.moving(n, mark), [zone])
            there = [
                c for c in after or () if zone_of(c) == zone and is_too_short(c) == is_too_short(trouble)
            ]
            return Outcome(after is not None and not _troubles(there), least_margin(there))

        mark = nearest(probe, start, trial_values(start, short_of(at + way * travel))) if travel > 0 else None
        return None if mark is None else tried.moving(n, mark)

    @property
    def _gap(self) -> float:
        return self.start.grid.marks(quantity(LEAST_GAP, "m"))
