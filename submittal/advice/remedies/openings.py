"""Raise the openings through which the vessel floods."""

from collections.abc import Iterator, Sequence

from submittal.advice.increments import POSITION
from submittal.advice.remedies.failure import Failure
from submittal.advice.remedies.remedy import Changes, Proposal, listed
from submittal.advice.search import Outcome, boundary
from submittal.rules.downflooding import CLOSURES
from submittal.units import quantity, si

_HIGHEST_RISE = quantity(6, "ft")


def proposals(failure: Failure) -> Iterator[Proposal]:
    step, every = POSITION[failure.system], failure.file.openings or ()
    # A sailing vessel's intact criteria count even a watertight hatch as open.
    under_sail = failure.file.vessel.sails and failure.rule.topic == "intact"
    suspects = [n for n, opening in enumerate(every) if under_sail or opening.closure in CLOSURES]
    suspects.sort(key=lambda n: si(every[n].at[2]))

    def heights(raised: Sequence[int], rise: int) -> dict[int, int]:
        return {n: step.down(every[n].at[2]) + rise for n in sorted(raised) if rise}

    def changes(raised: Sequence[int], rise: int) -> Changes:
        marks = heights(raised, rise).items()
        return tuple(step.change(("openings", n, "at", 2), mark) for n, mark in marks)

    def cures(raised: Sequence[int]) -> bool:
        return failure.cured(changes(raised, step.down(_HIGHEST_RISE))).good

    if failure.ctx.source.hull is None or not suspects or not cures(suspects):
        return
    # The lowest are raised until that is enough. Then each of them that can stay where it is, does.
    raised = suspects[: boundary(lambda number: Outcome(cures(suspects[:number])), 0, len(suspects))]
    for index in reversed(raised[:-1]):
        if cures(others := [n for n in raised if n != index]):
            raised = others
    rise = boundary(lambda rise: failure.cured(changes(raised, rise)), 0, step.down(_HIGHEST_RISE))
    each = [f"{every[n].name} to {step.words(mark)}" for n, mark in heights(raised, rise).items()]
    action = f"Raise {listed(each)} above the baseline, {step.words(rise)} higher."
    yield Proposal(action, changes(raised, rise))
