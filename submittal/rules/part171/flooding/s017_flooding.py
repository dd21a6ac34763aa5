"""46 CFR 171.017: the margin line stays dry with a compartment, or a pair of them, flooded."""

from collections.abc import Iterator, Sequence
from functools import partial

from submittal.rules.basis import BY_FLOODING
from submittal.rules.context import RuleContext, once
from submittal.rules.part171.flooding import inputs, s015_margin_line
from submittal.rules.part171.flooding.standard import Zone, by_flotation, standard, zone_name, zones
from submittal.stability.conditions import LoadingCondition
from submittal.worksheet import Check, Compartment, Factor, Rule

RULE = Rule(
    "171.017",
    "Standard of flooding",
    "subdivision",
    applies=[BY_FLOODING],
    depends_on={Factor.VCG, Factor.PASSENGERS, Factor.BULKHEADS},
)


@once
def needs(ctx: RuleContext) -> tuple[str, ...]:
    keys = (
        *inputs.needs(ctx),
        *s015_margin_line.needs(ctx),
        *inputs.stepped_without(ctx, "equivalent_plane"),
    )
    return tuple(dict.fromkeys(keys))


def check(ctx: RuleContext) -> Iterator[Check]:
    if by_flotation(ctx):
        yield Check(RULE, not_applicable="The ferry relies on flotation in its place (171.070(c)).")
    elif needs(ctx):
        yield inputs.incomplete(RULE, needs(ctx))
    else:
        yield from in_conditions(ctx, inputs.conditions(ctx))
        yield from inputs.full_load(ctx, RULE)
        if standard(ctx).needs:
            yield Check(RULE, "Two-compartment zones", missing=standard(ctx).needs)


def in_conditions(ctx: RuleContext, conditions: Sequence[LoadingCondition]) -> Iterator[Check]:
    """For any conditions, in the file or not, once `needs` is empty."""
    inputs.damage_analysis(ctx).subdivision_together(zones(ctx), conditions)
    for zone in zones(ctx):
        yield from flooded(ctx, RULE, zone_name(zone), "(a)" if len(zone) == 1 else "(b)", zone, conditions)


def flooded(
    ctx: RuleContext,
    rule: Rule,
    subject: str,
    paragraph: str,
    zone: Zone | None,
    conditions: Sequence[LoadingCondition],
) -> Iterator[Check]:
    line = s015_margin_line.margin_line(ctx)
    readings = (
        ["flooding_method", "foam_block"] if ctx.file.watertight_integrity.foam else ["flooding_method"]
    )
    zone_check = partial(
        Check, rule, subject, about=None if zone is None else Compartment(zone), readings=readings
    )
    for condition, stage in zip(
        conditions, inputs.damage_analysis(ctx).subdivision(zone, conditions), strict=True
    ):
        if stage.loss:
            yield zone_check(
                condition=condition.name,
                criteria=[inputs.no_equilibrium(paragraph)],
                finding=stage.loss.reason,
            )
        else:
            clear, shown = inputs.margin_line_clear(ctx, line.points, stage, paragraph)
            yield zone_check(condition=condition.name, criteria=[clear], also_show=shown, refer=line.refer)
