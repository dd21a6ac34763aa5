"""The weights that the rules put aboard, and the openings that flood. Regulation sets them, so they are handed in."""

from collections.abc import Callable
from dataclasses import dataclass

from submittal.stability.conditions import Loading, LoadingCondition
from submittal.vessel.models.openings import Closure
from submittal.vessel.reader import Source


@dataclass(frozen=True)
class Weights:
    loading: Callable[[Source], Loading]
    deepest: Callable[[Source], tuple[LoadingCondition, float] | None]
    person: Callable[[Source], float]
    least_free_surface: Callable[[Source], float]
    """The moment that the listed tanks have in any condition."""
    closures: Callable[[Source], tuple[Closure, ...]]
    """Those of the openings that end a stated angle of downflooding."""
