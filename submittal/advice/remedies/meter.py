"""Progress through searches whose lengths are not known beforehand."""

from collections.abc import Iterator
from itertools import islice

from submittal.progress import tracked

# About as many trials as a long search takes.
_STEPS_EACH = 20


class Meter:
    """Each trial moves the bar a step, within its own search's share of it."""

    def __init__(self, searches: int) -> None:
        self._steps = iter(tracked(range(searches * _STEPS_EACH), "Remedies"))
        self._share: Iterator[int] = iter(())

    def step(self) -> None:
        next(self._share, None)

    def next_search(self) -> None:
        list(self._share)
        self._share = islice(self._steps, _STEPS_EACH)

    def finish(self) -> None:
        list(self._steps)
