"""The highest center of gravity at which a check is met, in whole increments (marks).

Raising G by h takes h from GM and h sin θ from each arm, so nearly every margin is a straight line in the VCG.
One trial then points to the limit, once a neighbor has shown the slopes. They only guide: the answer, and the mark
above it, are both tried.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field

from submittal.worksheet import AnyOf, Check, Criterion, Fact, Test, Verdict
from submittal.worksheet.criteria import leaves

_MOST_GUESSES = 7

Slopes = dict[tuple[str, str], float]
"""What each margin gains for one mark, by its paragraph and symbol."""


def is_met(check: Check) -> bool:
    """Whether the criteria and the limits of the method are met. A referral that no VCG would lift is ignored."""
    return check.verdict is not Verdict.FAIL and not check.needs and all(test.met for test in check.valid_if)


def met_alike(one: Check, other: Check) -> bool:
    """Whether, wherever two checks of one rule offer alternatives, they meet one in common."""

    def met(check: Check) -> list[set[tuple[str, str]]]:
        choices = (test for test in _tests(check) if isinstance(test, AnyOf))
        return [{(each.paragraph, each.text) for each in test.tests if each.met} for test in choices]

    return len(met(one)) == len(met(other)) and all(a & b for a, b in zip(met(one), met(other), strict=True))


@dataclass
class Experience:
    """What the searches of one case have shown, for those at the next points."""

    slopes: Slopes = field(default_factory=dict)
    is_abrupt: bool = False
    """Whether the vessel was lost, with no margin to warn of it."""


class Bracket:
    """One search. It ends when two marks side by side differ, the ceiling passes or the floor fails."""

    def __init__(self, guess: int, floor: int, ceiling: int, experience: Experience) -> None:
        self.good, self.bad = floor - 1, ceiling + 1
        self.stop: Check | None = None
        """The check at `bad`, once that has been tried."""
        self._guess, self._floor, self._experience = guess, floor, experience
        self._rounds, self._steps = 0, 0
        self._margins: list[tuple[int, Slopes, Check]] = []

    def marks(self, most: int) -> list[int]:
        """Those to try next. `most` is as many as cost little more together than one alone."""
        if self.bad - self.good <= 1:
            return []
        return sorted({math.floor(min(max(aim, self.good + 1), self.bad - 1)) for aim in self._aims(most)})

    def record(self, checks: dict[int, Check]) -> None:
        self._rounds += 1
        for mark, check in sorted(checks.items()):
            if mark > self.bad:
                break
            if is_met(check):
                self.good = mark
            else:
                self.bad, self.stop = mark, check
            if margins := _margins(_tests(check)):
                self._margins.append((mark, margins, check))
        if self.bad - self.good <= 1:
            self._experience.slopes |= self._slopes() if self._margins else {}
            self._experience.is_abrupt = self.stop is not None and not _margins(_tests(self.stop))

    def _aims(self, most: int) -> list[float]:
        if not self._rounds:
            return [
                self._guess + step for step in ((0, 4, -4) if self._experience.is_abrupt else (0, 1))[:most]
            ]
        if (aim := self._limit()) is not None:
            return [aim, aim + 1][:most]
        if self.stop is not None and self.good >= self._floor:
            return [self.good + (self.bad - self.good) * (n + 1) / (most + 1) for n in range(most)]
        steps = [(4 if most > 1 else 8) ** (self._steps + n) for n in range(most)]
        self._steps += most
        return [self.good + step if self.stop is None else self.bad - step for step in steps]

    def _limit(self) -> float | None:
        """Where the margins point, if that is within the bracket."""
        if not self._margins or self._experience.is_abrupt or self._rounds > _MOST_GUESSES:
            return None
        mark, _, check = self._margins[-1]
        aim = mark + _marks_to_limit(check, slopes := self._slopes())
        return aim if slopes and aim >= self.good and (aim <= self.bad or self.stop is None) else None

    def _slopes(self) -> Slopes:
        """From two trials that came out alike, if there are any: one that fails may show the other side's arms."""
        last = self._margins[-1]
        alike = [each for each in self._margins[:-1] if is_met(each[2]) == is_met(last[2])]
        if not alike and (self._experience.slopes or len(self._margins) < 2):
            return self._experience.slopes
        (first, before, _), (second, after, _) = (alike or self._margins[:-1])[-1], last
        return {key: (after[key] - before[key]) / (second - first) for key in before.keys() & after.keys()}


def _marks_to_limit(check: Check, slopes: Slopes) -> float:
    """How many marks higher the margins reach zero. Infinite, up or down, if they do not tell."""

    def marks_left(test: Test) -> float:
        if isinstance(test, Criterion | Fact):
            for key, margin in _margins([test]).items():
                if (slope := slopes.get(key, 0.0)) < -1e-12:
                    return -margin / slope
            return math.inf if test.met else -math.inf
        return (max if isinstance(test, AnyOf) else min)(map(marks_left, test.tests))

    return min(map(marks_left, _tests(check)), default=math.inf)


def _tests(check: Check) -> list[Test]:
    return [*check.criteria, *check.valid_if]


def _margins(tests: Iterable[Test]) -> dict[tuple[str, str], float]:
    return {
        (test.paragraph, test.attained.symbol): test.si_margin
        for test in leaves(tests)
        if isinstance(test, Criterion) and test.si_margin is not None
    }
