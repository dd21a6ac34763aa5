"""Subdivision by flooding: the margin line, each compartment flooded, and the spacing of the bulkheads."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np

from submittal.exhibits.flooding import Flooding
from submittal.report.blocks import (
    Block,
    Column,
    Figure,
    Row,
    Table,
    badge,
    measured,
    number,
)
from submittal.report.chapters import floodable_length
from submittal.report.data_file import Cell, DataFile
from submittal.report.figures import damaged
from submittal.report.wording import NO_VALUE, case_name, figures
from submittal.report.workings import (
    FIGURE_COLUMNS,
    calculated,
    figure_cells,
    heading,
    remarks,
    results_table,
    standard_section,
    working,
)
from submittal.rules.assessment import Assessment
from submittal.rules.context import RuleContext
from submittal.rules.part171.flooding import inputs, s015_margin_line, s017_flooding, s070_subdivision
from submittal.rules.part171.flooding.s015_margin_line import INCHES, margin_line
from submittal.units import Kind, System, quantity
from submittal.units.kinds import ANGLE, ARM, LENGTH
from submittal.units.printing import fixed
from submittal.worksheet import Check, Compartment, Criterion, Verdict, worst

_MOST_COLUMNS = 12
_FIGURES = (("T_F", "Draft FP", ARM), ("T_A", "Draft AP", ARM), ("φ", "Heel", ANGLE))


def grouped(checks: Sequence[Check]) -> dict[str, list[Check]]:
    groups: dict[str, list[Check]] = {}
    for check in checks:
        groups.setdefault(check.subject or "", []).append(check)
    return groups


def attained(test: Criterion | None, system: System) -> str:
    """A cell under a heading that gives the unit, with enough decimals to show a near miss."""
    return NO_VALUE if test is None else figures(test, system, in_column=True).attained


def datum(check: Check, symbol: str, kind: Kind, system: System) -> Cell:
    value = check.value(symbol)
    return None if value is None else kind.number(value, system)


def condition_names(flooding: Flooding) -> dict[str, str]:
    return {each.name: f"C{n}" for n, each in enumerate(flooding.conditions, 1)}


def condition_key(flooding: Flooding) -> str:
    return "; ".join(f"{short}: {name}" for name, short in condition_names(flooding).items()) + "."


def matrix(
    caption: str,
    first: str,
    rows: dict[str, list[Check]],
    flooding: Flooding,
    cell: Callable[[Check], str],
    note: str,
    least: Callable[[Sequence[Check]], str] | None = None,
) -> Iterator[Table]:
    """Each row holds a check for every condition. `least` gives a last column, from all of a row's checks."""
    names = list(condition_names(flooding).items())
    by_condition = {label: {check.condition: check for check in checks} for label, checks in rows.items()}
    for start in range(0, len(names), _MOST_COLUMNS):
        some = names[start : start + _MOST_COLUMNS]
        columns = [Column(first, 1.3), *(Column(short, 1, numeric=True) for _, short in some)]
        cells = [[label, *(cell(checks[name]) for name, _ in some)] for label, checks in by_condition.items()]
        if least and some[-1] == names[-1]:
            columns.append(Column("Least", 1, numeric=True))
            cells = [[*row, least(checks)] for row, checks in zip(cells, rows.values(), strict=True)]
        title = f"{caption}, from {some[0][1]}" if start else caption
        yield Table(title, columns, cells, note if some[-1] == names[-1] else "", "dense")


def blocks(assessment: Assessment, flooding: Flooding) -> Iterator[Block]:
    """For a vessel that has been flooded."""
    ctx = assessment.ctx
    yield from standard_section(calculated(assessment, s015_margin_line.RULE), ctx.system)
    yield _margin_line_table(ctx)
    every = calculated(assessment, s017_flooding.RULE)
    if flooded := [check for check in every if check.condition]:
        yield heading(every)
        yield from _flooded(ctx, flooding, flooded)
        if others := [check for check in every if not check.condition]:
            yield results_table(others, ctx.system, "Other requirements")
    if flooding.floodable is not None:
        yield from floodable_length.blocks(ctx, flooding.floodable)
    yield from _type_two(ctx, flooding, calculated(assessment, s070_subdivision.RULE))


def _margin_line_table(ctx: RuleContext) -> Table:
    line, system = margin_line(ctx), ctx.system
    x = np.linspace(line.deck.x[0], line.deck.x[-1], 11)
    deck, heights = (np.interp(x, line.deck.x, z) for z in (line.deck.z, line.heights))
    places = (number(inputs.printed_position(ctx, at), LENGTH, system) for at in x)
    columns = [
        Column(f"Position, {LENGTH.unit(system)}", 2.3),
        *(Column(at, 1, numeric=True) for at in places),
    ]
    rows = [
        [f"{title}, {kind.unit(system)}", *(number(quantity(z, "m"), kind, system) for z in values)]
        for title, kind, values in (
            ("Deck at side", LENGTH, deck),
            ("Margin line", LENGTH, heights),
            ("Below the deck", INCHES, deck - heights),
        )
    ]
    return Table("The margin line, by heights above the baseline", columns, rows)


def _numbers(check: Check) -> str:
    return " + ".join(map(str, check.about.numbers)) if isinstance(check.about, Compartment) else ""


def _flooded(ctx: RuleContext, flooding: Flooding, checks: Sequence[Check]) -> Iterator[Block]:
    system, groups = ctx.system, {_numbers(own[0]): own for own in grouped(checks).values()}
    caption = "Each compartment flooded over its full breadth and depth, in its worst condition"
    yield _equilibria(ctx, caption, "No.", {n: worst(own) for n, own in groups.items()})

    def clearance(check: Check) -> str:
        text = "lost" if check.governing is None else attained(check.governing, system)
        return badge(check, text) if check.verdict is Verdict.FAIL else text

    if len(flooding.conditions) > 1:
        caption = f"Least clearance to the margin line in each condition, {ARM.unit(system)}"
        yield from matrix(caption, "No.", groups, flooding, clearance, condition_key(flooding))
    if (governing := flooding.governing) is not None and governing.stage.loss is None:
        caption = f"The governing case: {case_name(governing.check)}. The margin line is dashed. To scale."
        if damaged.is_heeled(governing.stage):
            caption += " The dotted waterline is on the low side."
        yield Figure(caption, partial(damaged.profile, ctx, governing))
    yield from remarks(checks)
    attached = (
        *_FIGURES,
        ("c", "Least clearance", ARM),
        ("x_c", "At position", LENGTH),
        ("y_c", "At offset", LENGTH),
    )
    yield DataFile(
        "subdivision.csv",
        "Every compartment in every condition",
        [
            "Flooded",
            "Condition",
            "Verdict",
            "Reason",
            *(f"{title} {kind.unit(system)}" for _, title, kind in attached),
        ],
        [
            [
                c.subject,
                c.condition,
                str(c.verdict),
                c.reason,
                *(datum(c, s, kind, system) for s, _, kind in attached),
            ]
            for c in checks
        ],
    )


def _equilibria(ctx: RuleContext, caption: str, first: str, checks: dict[str, Check]) -> Table:
    system = ctx.system
    columns = [
        Column(first, 7),
        Column("Condition", 31),
        *(measured(t, 9, kind, system) for _, t, kind in _FIGURES),
    ]
    columns += [
        measured("Clearance", 10, ARM, system),
        measured("Position", 8, LENGTH, system),
        Column("Side", 9),
    ]
    rows = []
    for name, check in checks.items():
        cells = [check.finding or ""]
        if (heel := check.value("φ")) is not None:
            degrees = round(ANGLE.number(heel, system), 1)
            cells = [number(check.value(symbol), kind, system) for symbol, _, kind in _FIGURES[:2]]
            cells += [fixed(abs(degrees), 1), attained(check.governing, system)]
            cells += [
                number(check.value("x_c"), LENGTH, system),
                "starboard" if degrees > 0 else "port" if degrees else "both",
            ]
        style = "strong" if check.verdict is Verdict.FAIL else ""
        rows.append(Row([name, check.condition or "", *cells, badge(check)], style, wide=2))
    note = (
        "Clearance is the least height of the margin line above the water, and must not be negative. "
        "Its position and side follow it."
    )
    return Table(caption, [*columns, Column("Result", 11)], rows, note, "dense")


def _type_two(ctx: RuleContext, flooding: Flooding, checks: Sequence[Check]) -> Iterator[Block]:
    system, names = ctx.system, condition_names(flooding)
    spacing = [check for check in checks if check.value("l") is not None and check.value("l_min") is not None]
    swamped = [check for check in checks if check.condition]
    yield heading(checks)
    if others := [check for check in checks if check not in (*spacing, *swamped)]:
        yield results_table(others, system, "Standard of subdivision")
    if swamped:
        shown = {names[check.condition]: check for check in swamped if check.condition in names}
        yield _equilibria(ctx, "Completely flooded, but for air tanks and foam", "", shown)
    if spacing:
        yield working(worst(spacing), system, among=len(spacing))
        rows = [
            [_numbers(check), *figure_cells(check.governing, system), badge(check)]
            for check in spacing
            if check.governing is not None
        ]
        sentences = ("The forepeak has no minimum length.", *(c.finding for c in spacing if c.finding))
        columns = [Column("Compartment", 20), *FIGURE_COLUMNS, Column("Result", 10)]
        yield Table(
            "Spacing of the main bulkheads", columns, rows, " ".join(dict.fromkeys(sentences)), "dense"
        )
    yield from remarks(checks)
