"""How many passengers the vessel may carry, and how high its center of gravity may stand."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeVar, cast

from submittal.advice.limits.passengers import PassengerLimits, PassengerSearch, searched
from submittal.advice.limits.vcg_curves import MaxVCGCurves, curves
from submittal.cores import begin
from submittal.rules.assessment import Assessment
from submittal.vessel.models.file import VesselFile

_T = TypeVar("_T")


@dataclass(frozen=True, eq=False)
class Limits:
    file: VesselFile
    passengers: PassengerLimits
    vcg: MaxVCGCurves


def find_limits(assessment: Assessment) -> Limits:
    memo = assessment.ctx.memo
    if Limits not in memo:
        memo[Limits] = _found(assessment)
    found: Limits = memo[Limits]
    return found


def _found(assessment: Assessment) -> Limits:
    passengers, begun = partial(searched, PassengerSearch.after(assessment)), list[Callable[[], list[Any]]]()

    def hand_over(job: Callable[[], _T]) -> Callable[[], _T]:
        """Another core does this first, since the curves wait for it, and then finds the passengers."""
        both: list[Callable[[], Any]] = [job, passengers]
        jobs = begin(_run, both)
        begun.append(jobs)
        return lambda: cast(_T, jobs(1)[0])

    vcg = curves(assessment, hand_over)
    return Limits(assessment.ctx.file, begun[0]()[1] if begun else passengers(), vcg)


def _run(job: Callable[[], Any]) -> Any:
    return job()
