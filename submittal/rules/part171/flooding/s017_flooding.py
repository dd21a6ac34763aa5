"""46 CFR 171.017: the margin line stays dry with a compartment, or a pair of them, flooded."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING

from submittal.arrangement import arrangement
from submittal.arrangement.measurements import interpolated
from submittal.rules.basis import BY_FLOODING
from submittal.rules.context import RuleContext, once
from submittal.rules.part171.flooding import inputs, s015_margin_line
from submittal.rules.part171.flooding.standard import Zone, by_flotation, standard, zone_name, zones
from submittal.stability.conditions import LoadingCondition
from submittal.units import si
from submittal.worksheet import Check, Compartment, Factor, Missing, Rule

if TYPE_CHECKING:
    from submittal.stability.flooding.results import Stage
    from submittal.stability.flooding.stages import Inlet

RULE = Rule(
    "171.017",
    "Standard of flooding",
    "subdivision",
    applies=[BY_FLOODING],
    depends_on={Factor.VCG, Factor.PASSENGERS, Factor.BULKHEADS},
)

# An opening this near (6 in) to an air tank may lead into it.
_IN_ITS_WALL = 0.15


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
            yield zone_check(
                condition=condition.name,
                criteria=[clear],
                also_show=shown,
                missing=_leading_nowhere(ctx, zone, stage) if clear.met else [],
                refer=line.refer,
            )


@once
def _openings_below_the_deck(ctx: RuleContext) -> "list[tuple[Inlet, int]]":
    """Those from the sea that no space names, each with the compartment in which it lies."""
    from submittal.stability.flooding.spaces import with_plane_bulkheads

    deck = arrangement(ctx.source).form.bulkhead_deck
    planes = [si(each.plane) for each in ctx.file.subdivision.bulkheads or () if each.plane is not None]
    return [
        (each, 1 + sum(plane < each.at[0] for plane in planes))
        for each in inputs.damage_analysis(ctx).inlets(with_plane_bulkheads(ctx.source))
        if each.leads_from is None and each.leads_to is None and each.at[2] < interpolated(deck, each.at[0])
    ]


def _leading_nowhere(ctx: RuleContext, zone: Zone | None, stage: "Stage") -> list[Missing]:
    """A dry margin line shows nothing while the sea runs in below it, to a compartment or air tank that is dry."""
    from submittal.stability.flooding.spaces import with_plane_bulkheads

    def is_dry(opening: "Inlet", compartment: int) -> bool:
        if zone is not None:
            return compartment not in zone
        spaces = with_plane_bulkheads(ctx.source).spaces
        return any(each.is_air_tank and each.distance(opening.at) < _IN_ITS_WALL for each in spaces)

    return [
        Missing("spaces", f"the one that {each.name} leads into, with it under `openings`")
        for each, compartment in _openings_below_the_deck(ctx)
        if is_dry(each, compartment) and stage.planes.heights(each.at).min() < 0
    ]
