"""The standards of subdivision, applied to one compartment at a time so that bulkheads can be placed."""

from collections.abc import Iterator
from functools import partial

from submittal.arrangement.memo import remember
from submittal.rules.construction import s171_060_subdivision, s171_085_collision_position
from submittal.rules.context import RuleContext
from submittal.rules.part171.flooding import (
    inputs,
    s015_margin_line,
    s017_flooding,
    s070_subdivision,
    s073_steps,
    s080_damage,
)
from submittal.rules.part171.flooding.s070_subdivision import least_spacing
from submittal.rules.part171.flooding.s080_damage import needs as damage_needs
from submittal.rules.part171.flooding.s080_damage_extent import cases_in, damage_cases, damaged_pairs
from submittal.rules.part171.flooding.standard import Zone, by_flotation, standard, zone_name, zones
from submittal.rules.part179 import s212_standard, s310_collision_position
from submittal.rules.part179.s220_spacing import Boundary, boundaries, compartment
from submittal.rules.terms import ends
from submittal.vessel.models.subdivision import Bulkhead
from submittal.worksheet import Check, Fact, Factor, Rule, Test

__all__ = ["Boundary", "boundaries", "compartment", "damage_needs", "damaged_pairs", "least_spacing"]

# 171.070 repeats the verdict of 171.017, which has the figures.
WORKED_UNDER = {s070_subdivision.RULE.id: s017_flooding.RULE.id}


def with_margin_line(ctx: RuleContext, divided: RuleContext) -> RuleContext:
    """Give the same vessel with other bulkheads this one's margin line, which does not rest on them."""
    if ctx.basis.by_flooding and not s015_margin_line.needs(ctx):
        remember(divided, s015_margin_line.margin_line, s015_margin_line.margin_line(ctx))
    return divided


def choice_of_standard(ctx: RuleContext) -> Check:
    return ctx.results(s212_standard.RULE, s171_060_subdivision.RULE)[0]


def collision_position(ctx: RuleContext, end: str, bulkhead: Bulkhead) -> Check:
    """Against the band of the vessel's own subchapter."""
    section = s171_085_collision_position if ctx.basis.subchapter == "K" else s310_collision_position
    check: Check = section.position(ctx, end, bulkhead)
    return check


def bulkhead_results(ctx: RuleContext, *, damage: bool) -> list[Check]:
    """Those that an arrangement of bulkheads must meet, whether or not the package covers them."""
    topics = ("subdivision", "damage") if damage else ("subdivision",)
    # The rule on stepped bulkheads turns on how one is built, and not on where the others stand.
    rules = [each for each in ctx.rule_set.depending_on(Factor.BULKHEADS) if each is not s073_steps.RULE]
    return ctx.results(
        *ctx.rule_set.depending_on(Factor.COLLISION_BULKHEAD),
        *(each for each in rules if each.topic in topics),
    )


def collision_required(ctx: RuleContext, end: str) -> Test:
    """By 179.210 or 171.060; or by 171.070(c), at the bow of a Great Lakes ferry that relies on flotation."""
    required = ctx.basis.collision_required
    if required.met is not False:
        return required if end in ends(ctx) else Fact("Double-ended", False)
    equilibrium = ctx.basis.by_flooding and by_flotation(ctx)
    return Fact("On the Great Lakes", equilibrium and ctx.service.route == "great_lakes" and end == "forward")


def required_pairs(ctx: RuleContext) -> list[Zone]:
    """The neighboring compartments that must be flooded together."""
    return list(standard(ctx).pairs)


def flooding_needs(ctx: RuleContext) -> tuple[str, ...]:
    return (*s017_flooding.needs(ctx), *least_spacing(ctx).needs, *standard(ctx).needs)


def flooded(ctx: RuleContext, zone: Zone) -> Iterator[Check]:
    if not by_flotation(ctx):
        yield from s017_flooding.flooded(ctx, s017_flooding.RULE, "", "", zone, inputs.conditions(ctx))


def damage_is_worked(ctx: RuleContext) -> bool:
    return ctx.basis.by_flooding and not ctx.basis.by_solas_damage_stability


def damaged(ctx: RuleContext, zone: Zone) -> Iterator[list[Check]]:
    """The checks of each damage case in the zone, worked only as they are asked for."""
    for case in cases_in(ctx, [zone]):
        yield list(s080_damage.damaged(ctx, case, inputs.conditions(ctx)))


def flooding_cases(ctx: RuleContext, rule: Rule) -> dict[str | None, partial[Iterator[Check]]]:
    """By subject. Each takes the loading conditions."""
    flood = partial(partial, s017_flooding.flooded, ctx, rule)
    if rule is s080_damage.RULE:
        return {each.subject: partial(s080_damage.damaged, ctx, each) for each in damage_cases(ctx)}
    if rule is s017_flooding.RULE:
        return {zone_name(z): flood(zone_name(z), "(a)" if len(z) == 1 else "(b)", z) for z in zones(ctx)}
    if rule is s070_subdivision.RULE:
        return {s070_subdivision.SWAMPED: flood(s070_subdivision.SWAMPED, "(d)(2)", None)}
    return {}
