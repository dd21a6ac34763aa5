"""The bound on the search for remedies. It is a count of work and never a time, so every machine stops alike."""

from collections.abc import Iterable

from submittal.advice.remedies.remedy import Changes
from submittal.rules.assessment import Assessment
from submittal.rules.design.sampling import zone_of
from submittal.worksheet import Check

# The whole search may take so many times the work of the check, and as many times that of starting the program.
_TIMES, _START = 4, 1200
# By a rule's topic, in units of about 2 ms: for each check in a condition, and for each place that is flooded.
_WORK: dict[str | None, tuple[int, int]] = {"subdivision": (1, 3), "damage": (4, 25), "intact": (10, 0)}
# To read a changed vessel; to build each of its conditions; and to cut each compartment, space and tank afresh.
_READING, _CONDITION, _SPACE = 5, 2, 6


class Spent(Exception):
    """A search has done its share of the work."""


class Effort:
    def __init__(self, assessment: Assessment) -> None:
        file, checks = assessment.ctx.file, assessment.checks
        spaces = len(file.subdivision.bulkheads or ()) + len(file.spaces) + len(file.tanks)
        self._reading = _READING + _CONDITION * len({check.condition for check in checks})
        self._cutting = _SPACE * spaces
        self._counted = set[Check]()
        self.done = 0
        self._most = _TIMES * (_START + self._reading + self._cutting + _work(checks))
        self._limit: int | None = None

    def allow(self, share: float | None) -> None:
        """Let the next search do this share of the work that is left. None sets no bound."""
        self._limit = None if share is None else self.done + int(share * (self._most - self.done))

    def begin_trial(self, changes: Changes) -> None:
        """A search is stopped only here, so whatever it has found can still be confirmed."""
        if self._limit is not None and self.done >= self._limit:
            raise Spent
        self.done += self._reading
        if any(change.key[0] == "subdivision" for change in changes):
            self.done += self._cutting

    def count(self, checks: Iterable[Check]) -> None:
        new = [check for check in checks if check not in self._counted]
        self._counted.update(new)
        self.done += _work(new)


def _work(checks: Iterable[Check]) -> int:
    worked = [check for check in checks if check.condition and check.rule.topic in _WORK]
    places = {(check.rule.topic, zone_of(check)) for check in worked}
    return sum(_WORK[check.rule.topic][0] for check in worked) + sum(_WORK[topic][1] for topic, _ in places)
