"""46 CFR 180.200: what a survival craft must be in order to count, and which section each route follows."""

from collections.abc import Iterator

from submittal.rules.context import RuleContext, once
from submittal.rules.lifesaving.options import OptionsCompared
from submittal.rules.part180 import (
    craft,
    s202_oceans,
    s204_coastwise,
    s205_limited_coastwise,
    s206_great_lakes,
    s207_lakes_bays_sounds,
    s208_rivers,
)
from submittal.rules.part180.craft_sections import as_filed
from submittal.rules.part180.s010_scope import section
from submittal.worksheet import Check, When

# The options come from the sections themselves, since Table 180.200(c) miscites several.
_OPTIONS = {
    "oceans": s202_oceans.OPTIONS,
    "coastwise": s204_coastwise.OPTIONS,
    "limited_coastwise": s205_limited_coastwise.OPTIONS,
    "great_lakes": s206_great_lakes.OPTIONS,
    "lakes_bays_and_sounds": s207_lakes_bays_sounds.OPTIONS,
    "rivers": s208_rivers.OPTIONS,
}


@once
def _statements(ctx: RuleContext) -> list[str]:
    names = []
    if any(each.type not in ("small_boat", "other") for _, each in craft.listed(ctx)):
        # 180.15(b) lets an existing vessel keep the craft that it had.
        names.append("craft_approved_existing" if ctx.basis.new_vessel.met is False else "craft_approved")
    conditional = dict.fromkeys(
        name
        for key, each in craft.listed(ctx)
        if craft.qualifies(ctx, key, each).met is not False
        for name in craft.statements(ctx, each)
    )
    return (
        [*names, *conditional]
        if conditional and any(map(_needs_conditional_craft, ctx.basis.survival_craft))
        else names
    )


RULE = section(
    "180.200",
    "Approval of survival craft",
    applies=When(lambda ctx: bool(_statements(ctx)), "No survival craft that needs approval is listed."),
)


def check(ctx: RuleContext) -> Iterator[Check]:
    return ctx.declare(RULE, *_statements(ctx))


def options_compared(ctx: RuleContext) -> OptionsCompared:
    """The options of the vessel's own route."""
    return as_filed(ctx, _OPTIONS[ctx.service.route])


def _needs_conditional_craft(filed: OptionsCompared) -> bool:
    """A craft that counts only on a statement need not qualify if the outfit can do without it."""
    counted, left_out = (
        OptionsCompared(filed.ctx, filed.options, craft.capacities(filed.ctx, answer=answer))
        for answer in (True, False)
    )
    return any(
        not left_out.in_case(cold).met
        and [each.test.met for each in counted.open_in(cold)]
        != [each.test.met for each in left_out.open_in(cold)]
        for cold in counted.cases
    )
