"""46 CFR 171.017: the margin line stays dry with a compartment, or a pair of them, flooded."""

from collections.abc import Iterator, Sequence

from submittal.rules.case import Case, once
from submittal.rules.part171.flooding import inputs, s015_margin_line
from submittal.rules.part171.flooding.standard import Zone, by_flotation, standard, zone_name, zones
from submittal.rules.part179.s212_standard import by_flooding
from submittal.stability.conditions import LoadingCondition
from submittal.worksheet import Check, Rule

RULE = Rule("171.017", "Standard of flooding", "subdivision")


@once
def needs(case: Case) -> tuple[str, ...]:
    keys = (
        *inputs.needs(case),
        *s015_margin_line.needs(case),
        *inputs.stepped_without(case, "equivalent_plane"),
    )
    return tuple(dict.fromkeys(keys))


def check(case: Case) -> Iterator[Check]:
    if not by_flooding(case):
        return
    if by_flotation(case):
        yield Check(RULE, not_applicable="The ferry relies on flotation in its place (171.070(c)).")
    elif needs(case):
        yield inputs.unworked(case, RULE, needs(case))
    else:
        yield from in_conditions(case, inputs.conditions(case))
        yield from inputs.full_load(case, RULE)
        yield from inputs.lightship_awaited(case, RULE)
        if standard(case).needs:
            yield Check(RULE, "Two-compartment zones", missing=standard(case).needs)


def in_conditions(case: Case, conditions: Sequence[LoadingCondition]) -> Iterator[Check]:
    """For any conditions, in the file or not, once `needs` is empty."""
    for zone in zones(case):
        yield from flooded(case, RULE, zone_name(zone), "(a)" if len(zone) == 1 else "(b)", zone, conditions)


def flooded(
    case: Case,
    rule: Rule,
    subject: str,
    paragraph: str,
    zone: Zone | None,
    conditions: Sequence[LoadingCondition],
) -> Iterator[Check]:
    line = s015_margin_line.margin_line(case)
    readings = ["flooding_method", *["foam_block"] * bool(case.file.watertight_integrity.foam)]
    for condition, stage in zip(conditions, inputs.study(case).subdivision(zone, conditions), strict=True):
        if stage.failure:
            criterion = inputs.no_equilibrium(paragraph)
            yield Check(
                rule,
                subject,
                condition=condition.name,
                criteria=[criterion],
                finding=stage.failure,
                readings=readings,
            )
            continue
        clear, shown = inputs.margin_line_clear(case, line.points, stage, paragraph)
        yield Check(
            rule,
            subject,
            condition=condition.name,
            criteria=[clear],
            also_show=shown,
            refer=line.refer,
            readings=readings,
        )
