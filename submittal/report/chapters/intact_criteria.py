"""The intact criteria that are evaluated in each condition: the margins, and each rule for its governing case."""

from collections.abc import Iterator, Sequence
from functools import partial

from markupsafe import Markup

from submittal.exhibits.alternatives import relied_on
from submittal.exhibits.package import Exhibits
from submittal.exhibits.righting_arms import intact_checks
from submittal.report import formula, symbols
from submittal.report.blocks import Block, Column, Figure, Heading, Row, Table, badge, bold, measured, number
from submittal.report.figures import crowd, wind_and_roll
from submittal.report.governing import is_tautology
from submittal.report.sections import section
from submittal.report.wording import NO_VALUE, NOT_REACHED, OVER, bound_of, case_name, figures
from submittal.report.workings import (
    heading,
    remarks,
    results_table,
    standard_section,
    steps_of,
    working,
)
from submittal.rules.context import RuleContext
from submittal.rules.part170 import s170_weather, s173_righting_energy
from submittal.rules.part170.is_code import a22_righting_arms, a23_weather, a31_passenger_ships
from submittal.rules.part171 import (
    s045_person_weight,
    s050_passenger_heel,
    s052_pontoon_heel,
    s055_sailing_monohull,
    s057_sailing_catamaran,
)
from submittal.rules.part178 import s215_person_weight
from submittal.units import si
from submittal.worksheet import Check, Criterion, Rule, Symbol, Verdict, worst

# The figures that are tabulated for every condition. Any other rule shows those that it compares.
_TABULATED = {
    s170_weather.RULE: ("W", "A", "H", "T", "GM_req", "GM", "GZ_req", "GZ_T"),
    s173_righting_energy.RULE: ("Y", "θ_f", "θ_v", "GZ_30", "A_30", "A_40", "A_30–40", "A_Y", "A_e"),
    s050_passenger_heel.RULE: ("W", "Δ", "b", "T", "GM_req", "GM", "GZ_req", "GZ_T"),
    s052_pontoon_heel.RULE: ("GG_x", "GG_y", "θ_0", "Y", "θ_e", "A_e"),
    s055_sailing_monohull.RULE: ("θ_v", "θ_deck", "T_B", "HZA", "HZB", "HZC", "X", "Y", "Z"),
    s057_sailing_catamaran.RULE: ("W", "X"),
    a22_righting_arms.RULE: ("GM", "θ_max", "θ_f", "GZ_30", "A_30", "A_40", "A_30–40"),
    a23_weather.RULE: ("l_w1", "B/d", "OG/d", "T_R", "φ_s", "φ_r", "φ_2", "A_a", "A_b"),
    a31_passenger_ships.RULE: ("Δ", "W_p", "d_y", "GG_y", "GG_z", "φ_p", "KG", "M_R", "l_R", "φ_t"),
}
CROWD_MOVES = (
    "A condition is named for where the passengers are before they crowd. They then go to whichever decks heel "
    "the vessel most, even from an upper deck to a wider one below."
)


@section(s215_person_weight.RULE, s045_person_weight.RULE)
def weight_per_person(exhibits: Exhibits, checks: Sequence[Check]) -> Iterator[Block]:
    """The particulars give the weight. It needs a section only if it is not simply the rule's own."""
    yield from standard_section([check for check in checks if not is_tautology(check)], exhibits.ctx.system)


@section()
def margins(exhibits: Exhibits, _: Sequence[Check]) -> Iterator[Block]:
    checks = relied_on([check for sheet in exhibits.conditions for check in sheet.checks])
    if not checks:
        return
    columns: dict[tuple[Rule, str | None], dict[str | None, Check]] = {}
    for check in checks:
        columns.setdefault((check.rule, check.subject), {})[check.condition] = check
    governing = [worst(column.values()) for column in columns.values()]

    def cell(check: Check | None) -> str:
        if check is None or check.verdict is Verdict.NOT_APPLICABLE:
            return "does not apply"
        test = check.governing
        if test is None or test.met is None or (check.verdict is not Verdict.PASS and test.met):
            return badge(check)
        name = formula.name(symbols.printed(check.rule)(test.attained.symbol))
        text = Markup("{} {}%").format(name, figures(test, exhibits.ctx.system).percent)
        text = bold(text) if check in governing else text
        return text if check.verdict is Verdict.PASS else Markup("{} {}").format(text, badge(check))

    rows = []
    for name in dict.fromkeys(check.condition for check in checks):
        own = [column.get(name) for column in columns.values()]
        rows.append([name or "", *map(cell, own), badge(worst(filter(None, own)))])
    titles = [Column(subject or rule.title, 17, numeric=True, unit=rule.id) for rule, subject in columns]
    note = (
        "Each cell names the criterion with the least margin, and gives that margin as a percentage of the "
        "required figure. The governing condition for each rule is in bold."
    )
    if any(isinstance(test, Criterion) for check in checks for test in check.valid_if):
        note += " The righting arm at T is not counted here: it is in the summary and the rule’s own tables."
    yield Heading("Margins in each condition")
    yield Table("Least margins", (Column("Condition", 28), *titles, Column("Result", 12)), rows, note)


@section()
def criteria(exhibits: Exhibits, _: Sequence[Check]) -> Iterator[Block]:
    ctx, every = exhibits.ctx, intact_checks(exhibits.assessment)
    for rule in dict.fromkeys(check.rule for check in every):
        checks = relied_on([check for check in every if check.rule is rule])
        worked = [check for check in checks if check.comparisons and check.condition]
        if not worked:
            yield from standard_section(checks, ctx.system)
            continue
        yield heading(checks)
        # Subjects that share no working, such as crowding and turning, are each worked in full.
        apart = rule is a31_passenger_ships.RULE
        for subject in dict.fromkeys(check.subject for check in checks) if apart else (None,):
            own = [check for check in checks if not apart or check.subject == subject]
            originals = [c for c in every if c.rule is rule and (not apart or c.subject == subject)]
            yield from _cases(exhibits, own, originals, subject or rule.title)
        yield from remarks(checks)


def _cases(
    exhibits: Exhibits, checks: Sequence[Check], originals: Sequence[Check], title: str
) -> Iterator[Block]:
    """The governing case in full, and then a line for each condition. `originals` still have all their alternatives."""
    ctx, worked = exhibits.ctx, [check for check in checks if check.comparisons and check.condition]
    unworked = [c for c in checks if c not in worked and c.verdict is not Verdict.NOT_APPLICABLE]
    if not worked:
        if unworked:
            yield results_table(unworked, ctx.system, f"{title}: results")
        return
    governing = worst(worked)
    yield from _drawings(exhibits, governing)
    if steps_of(governing):
        yield working(governing, ctx.system, among=len(worked))
    caption = f"{title} in the governing condition"
    yield results_table([governing, *unworked], ctx.system, caption, with_steps=False)
    if len(worked) > 1:
        shown = {governing.condition, *(sheet.condition.name for sheet in exhibits.conditions)}
        listed = [check for check in originals if check.comparisons and check.condition in shown]
        yield _every_condition(ctx, listed, governing, title)


def _cell(ctx: RuleContext, figure: Symbol | None) -> str:
    if figure is None:
        return NO_VALUE
    if bound_of(figure) == "unreached":
        return NOT_REACHED
    return (OVER if bound_of(figure) else "") + number(figure.value, figure.kind, ctx.system)


def _every_condition(ctx: RuleContext, checks: Sequence[Check], governing: Check, title: str) -> Table:
    rule = governing.rule
    sides = (side for test in governing.comparisons for side in (test.required, test.attained))
    names = _TABULATED.get(rule) or tuple(dict.fromkeys(s.symbol for s in sides if isinstance(s, Symbol)))
    kinds = {
        name: figure.kind for name in names for check in checks if (figure := check.find(name)) is not None
    }
    rename, subjects = symbols.printed(rule), list({check.subject for check in checks})
    columns = [measured(formula.name(rename(name)), 8, kind, ctx.system) for name, kind in kinds.items()]
    rows = [
        Row(
            [
                case_name(check) if subjects[1:] else check.condition or "",
                *(_cell(ctx, check.find(name)) for name in kinds),
                badge(check),
            ],
            "strong" if case_name(check) == case_name(governing) else "",
        )
        for check in checks
    ]
    caption, is_open = f"{title} in each condition", any(check.verdict.is_open for check in checks)
    return Table(
        caption,
        (Column("Condition", 32), *columns, Column("Result", 12 if is_open else 7)),
        rows,
        CROWD_MOVES if any(map(crowd_goes_below, checks)) else "",
        "dense",
    )


def crowd_goes_below(check: Check) -> bool:
    rise = check.value("GG_z") if check.rule is a31_passenger_ships.RULE else None
    return rise is not None and si(rise) < -1e-6


def _drawings(exhibits: Exhibits, check: Check) -> Iterator[Figure]:
    if footprints := exhibits.crowds.get((check.subject, check.condition)):
        caption = f"{case_name(check)}: the worst place for the crowd, to scale."
        yield Figure(caption, partial(crowd.draw, exhibits.ctx, footprints))
    if check.rule is a23_weather.RULE and exhibits.wind_and_roll:
        caption = f"{case_name(check)}: areas a and b of the weather criterion."
        yield Figure(caption, partial(wind_and_roll.draw, exhibits.wind_and_roll, exhibits.ctx.system))
