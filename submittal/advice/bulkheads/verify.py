"""Check a proposed arrangement against the rules, or say why there is none to propose."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from submittal.advice import trial
from submittal.advice.bulkheads.compartments import Compartments
from submittal.advice.bulkheads.layout import Layout
from submittal.advice.bulkheads.proposal import Proposal
from submittal.advice.limits.obstacles import obstacle, unmet
from submittal.advice.remedies.remedy import listed
from submittal.advice.remedies.trials import falls_short
from submittal.errors import InputError
from submittal.rules.assessment import context_of
from submittal.rules.context import RuleContext
from submittal.rules.design import subdivision
from submittal.worksheet import Check, DamageCase, Verdict


def confirmed(ctx: RuleContext, proposal: Proposal, *, damage: bool) -> Proposal:
    """With its lines written into the file, and the file read and checked as any other."""
    change = trial.Change(("subdivision", "bulkheads"), [each.entry for each in proposal.bulkheads])
    try:
        after = context_of(trial.changed(ctx.source, [change]))
    except InputError as error:
        why = f"The file would refuse the arrangement that was found: {error.problems[0].message}"
        return replace(proposal, outcome="none", bulkheads=(), reason=why)
    checks = subdivision.bulkhead_results(after, damage=damage)
    if short := [check for check in checks if falls_short(check) and not check.is_declaration]:
        why = f"The best arrangement found does not meet {short[0].rule.id}. {obstacle(short[0]).text}"
        return replace(proposal, outcome="none", bulkheads=(), reason=why)
    if needs := tuple(
        dict.fromkeys(key for check in checks if not check.is_declaration for key in check.needs)
    ):
        return replace(proposal, outcome="open", bulkheads=(), reason="An input is missing.", missing=needs)
    notes = [*_on_freeboards(ctx, proposal), *_on_spaces(proposal, checks)]
    notes += _left_over([*checks, *trial.checks_of(after)])
    return replace(proposal, notes=(*proposal.notes, *notes))


def _on_freeboards(ctx: RuleContext, proposal: Proposal) -> Iterator[str]:
    origins = {each.freeboard.origin for each in proposal.bulkheads if each.freeboard}
    if origins - {"file"}:
        yield "The new freeboards are estimates. Measure each where its bulkhead will stand, and run `check`."
    measured = any(each.freeboard is not None for each in ctx.file.subdivision.bulkheads or ())
    if "interpolation" in origins and not measured and ctx.source.hull is None:
        yield (
            "The file gives no freeboard at a bulkhead, and a deck with sheer lies below a straight line. "
            "List a few trial bulkheads with measured freeboards, and run this again."
        )


def _on_spaces(proposal: Proposal, checks: Sequence[Check]) -> Iterator[str]:
    grid = proposal.grid
    deck_ends = map(grid.mark, grid.file.subdivision.deck_ends(grid.file))
    boundaries = [*deck_ends, *(each.at for each in proposal.bulkheads)]
    loose = [
        space.name
        for space in grid.file.spaces
        if space.watertight and any(grid.mark(end) not in boundaries for end in (space.from_, space.to))
    ]
    if loose and any(isinstance(check.about, DamageCase) for check in checks):
        yield (
            f"The ends of {listed(loose)} are still taken as watertight, though not all are at these bulkheads. "
            "If they will not be, mark the space `watertight: no` or pin its ends, and run this again."
        )


def _left_over(checks: Sequence[Check]) -> Iterator[str]:
    """What `check` would still find."""
    left = [check for check in dict.fromkeys(checks) if unmet(check)]
    if failing := list(dict.fromkeys(check.rule.id for check in left if check.verdict is Verdict.FAIL)):
        yield f"With these bulkheads the vessel fails {listed(failing)}."
    flooding = (check for check in left if check.rule.topic in ("subdivision", "damage"))
    doubts = {check.rule.id: check.reason for check in flooding if check.verdict.is_open}
    yield from (f"{number} stays open. {reason}" for number, reason in doubts.items())


def why_none(vessel: Compartments, layout: Layout) -> str:
    return next(_reasons(vessel, layout), "No arrangement meets the standard with all that is to be kept.")


def _reasons(vessel: Compartments, layout: Layout) -> Iterator[str]:
    words = vessel.grid.words
    least = vessel.ctx.show(
        vessel.grid.distance_aft(layout.bow + layout.gap) - vessel.grid.distance_aft(layout.bow)
    )

    for one, other in pairwise((*layout.pins, layout.stern)):
        if other - one < (layout.last_gap if other == layout.stern else layout.gap) - 1e-7:
            yield f"The compartment from {words(one)} to {words(other)} would be shorter than the least, {least}."
    for each in layout.undivided:
        if any(map(each.holds, layout.pins)) or not each.name:
            continue
        if any(each.holds(start) and each.holds(stop) for start, stop in layout.bands):
            yield f"{each.name} takes up the whole band in which a collision bulkhead must stand."
        if not layout.fits(each.start, each.end):
            yield f"{each.name} is too long to be one compartment."
    step = math.ceil(layout.gap)
    starts = range(math.floor(layout.stern - step), math.ceil(layout.bow), -step)
    if (start := next((at for at in starts if not layout.fits(at, at + step)), None)) is not None:
        yield (
            f"Even a compartment of the least length, {least}, fails from {words(start)} to {words(start + step)}. "
            "The vessel needs more freeboard or more stability."
        )
