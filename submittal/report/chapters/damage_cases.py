"""The damage cases: their extent, all results in two tables, and the governing cases in full."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from markupsafe import Markup

from submittal.exhibits.flooding import DamageSheet, Flooding
from submittal.report.blocks import (
    Beside,
    Block,
    Column,
    Figure,
    Heading,
    Items,
    Paragraph,
    Row,
    Table,
    badge,
    measured,
    number,
)
from submittal.report.chapters import damage_data
from submittal.report.chapters.arm_tables import arm_table, plot_height
from submittal.report.chapters.flooding import attained, condition_key, condition_names, grouped, matrix
from submittal.report.chapters.weights import metres, tons
from submittal.report.figures import damaged
from submittal.report.formula import name
from submittal.report.wording import NOT_REACHED, OVER, RELATIONS, case_name, lowered, plural, reviewer_reason
from submittal.report.workings import calculated, remarks, results_table, steps_of, working
from submittal.rules.assessment import Assessment
from submittal.rules.context import RuleContext
from submittal.rules.part171.flooding.s080_damage import RULE
from submittal.rules.part171.flooding.s080_damage_extent import is_new
from submittal.rules.part171.flooding.s080_flooded_vessel import CURVE_AREA
from submittal.units import Kind, si
from submittal.units.kinds import ANGLE, ARM, DISPLACEMENT, LARGE_MOMENT, LENGTH
from submittal.units.printing import rounded
from submittal.worksheet import Check, Criterion, Verdict, worst

_Figure = tuple[str, str, Kind]
_HEEL, _GM, _CLEARANCE = ("θ_e", "Heel", ANGLE), ("GM", "GM", ARM), ("c", "Clearance", ARM)
_NEW: tuple[_Figure, ...] = (
    _HEEL,
    _GM,
    ("θ_r", "Range", ANGLE),
    ("θ_f", "Down-flooding", ANGLE),
    ("A", "Area", CURVE_AREA),
    ("GZ_max", "Maximum GZ", ARM),
    _CLEARANCE,
)
_EXISTING: tuple[_Figure, ...] = (_HEEL, _GM, _CLEARANCE)
_MOMENTS = {
    "M_p": "Passengers",
    "M_e": "Escape",
    "M_sp": "Craft, port",
    "M_ss": "Craft, starboard",
    "M_w": "Wind",
}


def blocks(assessment: Assessment, flooding: Flooding) -> Iterator[Block]:
    ctx, every = assessment.ctx, calculated(assessment, RULE)
    checks = [check for check in every if check.condition]
    by_label = dict(zip((each.label for each in flooding.cases), grouped(checks).values(), strict=True))
    yield Heading(f"Assumed damage, {RULE.id}", [RULE])
    standard = next(check for check in assessment.of(RULE) if check.is_determination)
    yield Paragraph(_extent(ctx, standard, flooding))
    yield working(standard, ctx.system, title="Calculation: extent of damage")
    yield _conditions(ctx, flooding, checks)
    if others := [check for check in every if not check.condition]:
        yield results_table(others, ctx.system, "Other requirements")
    yield Heading("Results for every case")
    yield _worst_figures(ctx, flooding, by_label)
    if len(flooding.conditions) > 1:
        symbol, title = ("GZ_max", "Maximum GZ") if is_new(ctx).met else ("GM", "GM")
        caption = f"{title} after damage, for each case and condition, {ARM.unit(ctx.system)}"
        note, least = condition_key(flooding), None
        if flooding.conditions_worked > len(flooding.conditions):
            note += f" The least is of all {flooding.conditions_worked} conditions, which are in the attached table."
            least = partial(_worst_figure, ctx, symbol=symbol, kind=ARM)
        if any(check.verdict is Verdict.FAIL for check in checks):
            note += " A case that fails shows the first paragraph that it does not meet."
        yield from matrix(caption, "Case", by_label, flooding, partial(_cell, ctx, symbol), note, least)
    if reasons := list(_reasons(flooding, by_label)):
        yield Items(reasons)
    yield from remarks(every)
    yield damage_data.results_file(ctx, checks)
    yield damage_data.stages_file(ctx, flooding.stages)
    for n, sheet in enumerate(flooding.sheets):
        yield Heading(f"Case {sheet.case.label}: {sheet.why}")
        yield from _in_full(ctx, sheet, with_working=n == 0)


def _extent(ctx: RuleContext, standard: Check, flooding: Flooding) -> str:
    length, depth = (
        rounded(value, LENGTH, ctx.system) for s in ("l_d", "b_d") if (value := standard.value(s)) is not None
    )
    own = sum(each.is_applicants for each in flooding.cases)
    added = f" The applicant adds {plural(own, 'case')}, marked U." if own else ""
    return (
        f"{standard.finding} The damage is {length} long, reaches {depth} in from the side at the deepest load "
        f"line, and runs from the baseline upward without limit. With every lesser extent, on either side, that "
        f"gives {plural(len(flooding.cases) - own, 'case')}.{added} Each is calculated in "
        f"{plural(flooding.conditions_worked, 'condition')}."
    )


def _conditions(ctx: RuleContext, flooding: Flooding, checks: Sequence[Check]) -> Table:
    system = ctx.system
    moments = [symbol for symbol in _MOMENTS if any(check.find(symbol) is not None for check in checks)]
    figures = [(symbol, _MOMENTS[symbol], LARGE_MOMENT) for symbol in moments]
    if moments:
        figures.append(("GZ_req", "Required GZ", ARM))
    columns = [Column("", 5), Column("Condition", 30), measured(name("Δ"), 9, DISPLACEMENT, system)]
    columns += [measured("VCG", 8, LENGTH, system), measured("FSC", 8, ARM, system)]
    columns += [measured(title, 12, kind, system) for _, title, kind in figures]
    rows = []
    for each, short in zip(flooding.conditions, condition_names(flooding).values(), strict=True):
        assert each.cg is not None
        own = [check for check in checks if check.condition == each.name]
        cells = [short, each.name, tons(ctx, each.weight), metres(ctx, each.cg[2])]
        cells.append(metres(ctx, flooding.free_surface[each.name], ARM))
        for symbol, _, kind in figures:
            values = [value for check in own if (value := check.value(symbol)) is not None]
            cells.append(number(max(values, default=None), kind, system))
        rows.append(cells)
    caption = (
        "Conditions before damage, with their heeling moments" if moments else "Conditions before damage"
    )
    note = "For damage, FSC is taken at 5° of heel, and so can be a little more than in the intact tables."
    return Table(caption, columns, rows, note if any(flooding.free_surface.values()) else "", "dense")


def _test(check: Check, symbol: str) -> Criterion | None:
    return next((test for test in check.comparisons if test.attained.symbol == symbol), None)


def _worst_figure(ctx: RuleContext, checks: Sequence[Check], symbol: str, kind: Kind) -> str:
    known = [(si(value), check) for check in checks if (value := check.value(symbol)) is not None]
    if not known:
        return NOT_REACHED
    _, check = (max if symbol == "θ_e" else min)(known, key=lambda pair: round(pair[0], 9))
    ranges = [si(value) for each in checks if (value := each.value("θ_r")) is not None]
    if symbol == "θ_f" and ranges and min(size for size, _ in known) > min(ranges) + 1e-9:
        # The range in its row is the least of any condition, and no opening goes under within that.
        return NOT_REACHED if _all_met(checks, symbol) else _printed(ctx, check, symbol, kind)
    return _printed(ctx, check, symbol, kind)


def _all_met(checks: Sequence[Check], symbol: str) -> bool:
    return all(test.met for check in checks if (test := _test(check, symbol)) is not None)


def _printed(ctx: RuleContext, check: Check, symbol: str, kind: Kind) -> str:
    test = _test(check, symbol)
    return number(check.value(symbol), kind, ctx.system) if test is None else attained(test, ctx.system)


def _worst_figures(ctx: RuleContext, flooding: Flooding, by_label: dict[str, list[Check]]) -> Table:
    figures = _NEW if is_new(ctx).met else _EXISTING
    columns = [Column("Case", 5.5), Column("Flooded", 29)]
    for symbol, title, kind in figures:
        # In the head, the limit is repeated on each page.
        column = measured(title, 8.8, kind, ctx.system)
        limit = _required(ctx, by_label, symbol) or "\u00a0"
        columns.append(Column(title, column.width, True, Markup("{}<br>{}").format(column.unit, limit)))
    rows = []
    for each in flooding.cases:
        own = by_label[each.label]
        governing = worst(own)
        cells = [_worst_figure(ctx, own, symbol, kind) for symbol, _, kind in figures]
        if governing.value("θ_e") is None:
            cells = [f"{governing.condition}: {governing.finding}"]
        style = "strong" if governing.verdict is Verdict.FAIL else ""
        rows.append(Row([each.label, each.flooded, *cells, badge(governing)], style, wide=2))
    note = (
        "Under each heading is the strictest limit of any case. Each figure is at the final stage, and is the worst "
        f"of all {flooding.conditions_worked} conditions, printed or not, so one row can draw on several. "
        "Clearance is the least height of the margin line above the water."
    )
    if is_new(ctx).met:
        note += (
            " The range and the downflooding angle are beyond the equilibrium, and “none” means that no opening "
            "into a dry space goes under within the range in that row. The result takes in the intermediate stages too."
        )
    if any(OVER in cell for row in rows for cell in row.cells):
        note += " A figure marked “over” is a lower bound: its curve was still positive where it was ended."
    if flooding.lists_only_to_starboard:
        note += " The conditions that list do so to starboard, so the starboard cases are the worse."
    is_open = any(check.verdict.is_open for own in by_label.values() for check in own)
    return Table("The damage cases", [*columns, Column("Result", 12 if is_open else 7)], rows, note, "dense")


def _required(ctx: RuleContext, by_label: dict[str, list[Check]], symbol: str) -> str:
    """The strictest limit that any case has."""
    tests = [test for own in by_label.values() for check in own if (test := _test(check, symbol)) is not None]
    limits = [(value, test) for test in tests if (value := test.required.value) is not None]
    if not limits:
        return ""
    value, test = (min if symbol == "θ_e" else max)(limits, key=lambda pair: si(pair[0]))
    return f"{RELATIONS[test.relation]}\u00a0{number(value, test.attained.kind, ctx.system)}"


def _cell(ctx: RuleContext, symbol: str, check: Check) -> str:
    if check.verdict is not Verdict.FAIL:
        return _worst_figure(ctx, [check], symbol, ARM)
    paragraph = next(test.paragraph for test in check.criteria if test.met is False)
    text = "lost" if check.value("θ_e") is None else paragraph
    return Markup('<span class="verdict fail" style="text-transform:none">{}</span>').format(text)


def _reasons(flooding: Flooding, by_label: dict[str, list[Check]]) -> Iterator[str]:
    """What the figures alone do not say, once for all the cases that share it."""
    tabulated, names = {symbol for symbol, _, _ in _NEW}, condition_names(flooding)
    where: dict[str, dict[str, list[str]]] = {}
    for label, own in by_label.items():
        for check in (check for check in own if check.condition in names):
            unmet = [test for test in check.criteria if test.met is False and isinstance(test, Criterion)]
            others = [
                f"Not met: {lowered(t.text)}, {t.paragraph}."
                for t in unmet
                if t.attained.symbol not in tabulated
            ]
            first = check.finding if check.value("θ_e") is None else reviewer_reason(check)
            for reason in filter(None, (first, *others)):
                where.setdefault(reason, {}).setdefault(label, []).append(names[check.condition or ""])
    for reason, labels in where.items():
        places = [
            label if len(some) == len(names) else f"{label} ({', '.join(some)})"
            for label, some in labels.items()
        ]
        cases = f"{'Cases' if len(places) > 1 else 'Case'} {', '.join(places)}"
        yield f"{'Every case' if places == list(by_label) else cases}. {reason}"


def _in_full(ctx: RuleContext, sheet: DamageSheet, *, with_working: bool) -> Iterator[Block]:
    check, system = sheet.check, ctx.system
    caption = f"{case_name(check)}. The flooded spaces are shaded, and the margin line is dashed."
    if sheet.stage.loss is None:
        drafts = (
            rounded(value, LENGTH, system) for s in ("T_F", "T_A") if (value := check.value(s)) is not None
        )
        caption += " The drafts on the centerline are {} at the FP and {} at the AP.".format(*drafts)
        caption += f" The upright GM is {number(check.value('GM'), ARM, system)} {ARM.unit(system)}."
        if damaged.is_heeled(sheet.stage):
            caption += " The dotted waterline is on the low side."
    yield Figure(caption, partial(damaged.profile_and_section, ctx, sheet))
    title = f"Case {sheet.case.label} ({check.condition})"
    if sheet.curve is not None:
        side = "starboard" if sheet.curve.side > 0 else "port"
        draw = partial(damaged.righting_arms, ctx, sheet, plot_height(sheet.curve.rows))
        plot = Figure(f"{title}: righting arms, heeled to {side}.", draw)
        table = arm_table(f"{title}: righting arms", sheet.curve.rows, system, CURVE_AREA)
        if any(row.flood_height is not None for row in sheet.curve.rows):
            table = replace(table, note="The flood point is the opening that goes under first.")
        yield Beside(plot, table)
    yield results_table([check], system, f"{title}: results", with_steps=False)
    if steps_of(check) and (with_working or check.find("A_req") is not None or check.find("t") is not None):
        yield working(check, system, title=f"Calculation for case {sheet.case.label}: {check.condition}")
