"""The simplified proof tests: their calculation, and either the record or a plan to take to the dock."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from submittal.exhibits.package import Exhibits
from submittal.exhibits.proof_test_plan import is_heeling_test
from submittal.report.blocks import (
    BLANK,
    Block,
    Column,
    Figure,
    Heading,
    Items,
    Paragraph,
    Row,
    Table,
    measured,
    number,
)
from submittal.report.chapters import wind
from submittal.report.figures import proof_sections, windage
from submittal.report.sections import section
from submittal.report.workings import sheet_of, standard_section
from submittal.rules.context import RuleContext
from submittal.rules.part178 import proof_plan, s330_proof_test, s340_pontoon_test
from submittal.rules.part178.proof_measurements import measurements
from submittal.rules.terms import day
from submittal.units import quantity, si
from submittal.units.kinds import LENGTH, MOMENT, SHORT, WEIGHT
from submittal.units.printing import rounded, with_unit
from submittal.vessel.models.intact import Recorded
from submittal.worksheet import Check, Given, Verdict


@section(s330_proof_test.RULE, s340_pontoon_test.RULE)
def proof_test(exhibits: Exhibits, checks: Sequence[Check]) -> Iterator[Block]:
    ctx, plan = exhibits.ctx, exhibits.test_plan
    test = next(filter(is_heeling_test, checks), None)
    if test is None:
        yield from standard_section(checks, ctx.system)
        return
    recorded, sketch = measurements(ctx).recorded, list(_sketch(exhibits, test))
    before = [*_record(ctx, recorded), *_lateral_area(exhibits, test), *(sketch if recorded else ())]
    yield from standard_section(checks, ctx.system, *before)
    if (mark := test.value("x_m")) is not None and ctx.file.axes.bow_at is not None:
        text = (
            f"The rule measures from the bow. The mark is {ctx.position(mark)} {ctx.file.axes.description}."
        )
        yield Paragraph(text, style="note attached")
    if recorded and measurements(ctx).passengers_seated and (height := test.value("z_T")) is not None:
        text = (
            "The passengers are taken as seated, so the center of the test weight had to be at least "
            f"{ctx.show(height, SHORT)} above the deck."
        )
        yield Paragraph(text, style="note attached")
    if plan is not None and not recorded:
        yield Heading("Test plan")
        yield from _dangers(checks)
        yield Paragraph(
            "The test has not been held. It will be held as follows, with a Coast Guard marine inspector present. "
            "Each figure is rounded to the safe side, and so can be a little stricter than in the calculation."
            + _rounded_moment(ctx, test, plan.figures),
            style="lead-in",
        )
        yield from sketch
        yield Items(plan.steps, numbered=True)
        columns = (Column("Measurement", 45), Column("Limit", 25), Column("Measured", 30))
        yield Table(
            "Record of the test", columns, [[name, limit, BLANK] for name, limit in plan.measurements]
        )


def _rounded_moment(ctx: RuleContext, test: Check, dock: Mapping[str, str]) -> str:
    moment = test.value("M")
    if moment is None or rounded(moment, MOMENT, ctx.system) == dock["M"]:
        return ""
    exact = with_unit(number(moment, MOMENT, ctx.system, 1), MOMENT.unit(ctx.system))
    return f" The moment of {exact} is taken as {dock['M']}, and the weight to shift follows from that."


def _dangers(checks: Sequence[Check]) -> Iterator[Paragraph]:
    """Whoever holds the test works from this page, so it carries the plan's warnings too."""
    for check in checks:
        if check.subject == proof_plan.SUBJECT:
            failure = [check.finding or ""] if check.verdict is Verdict.FAIL else []
            yield from (Paragraph(text, "Warning.", "boxed") for text in (*failure, *check.warnings))


def _record(ctx: RuleContext, recorded: Recorded | None) -> Iterator[Block]:
    if recorded is None:
        return
    when = f" on {day(recorded.date)}" if recorded.date else ""
    where = f" at {recorded.place}" if recorded.place else ""
    who = f" Attending for the Coast Guard: {recorded.inspector.rstrip('.')}." if recorded.inspector else ""
    if when or where or who:
        yield Paragraph(f"The test was held{when}{where}.{who}", style="lead-in")
    if moves := recorded.weights_moved:
        kinds = {"Weight": WEIGHT, "Distance": LENGTH, "Moment": MOMENT}
        figures = [(move.weight, move.distance, move.weight * move.distance) for move in moves]
        rows = [
            Row(
                [
                    str(n),
                    *(
                        number(value, kind, ctx.system)
                        for value, kind in zip(row, kinds.values(), strict=True)
                    ),
                ]
            )
            for n, row in enumerate(figures, 1)
        ]
        weight, moment = (
            quantity(sum(si(row[n]) for row in figures), unit) for n, unit in ((0, "kg"), (2, "kg-m"))
        )
        rows.append(
            Row(
                ["Total", number(weight, WEIGHT, ctx.system), "", number(moment, MOMENT, ctx.system)], "total"
            )
        )
        columns = [
            Column("Move", 1),
            *(measured(title, 1, kind, ctx.system) for title, kind in kinds.items()),
        ]
        yield Table("Weights moved to heel the vessel", columns, rows, style="dense")


def _sketch(exhibits: Exhibits, test: Check) -> Iterator[Figure]:
    ctx, dock = exhibits.ctx, dict(exhibits.test_plan.figures if exhibits.test_plan else {})
    if measurements(ctx).recorded:
        # Only a plan rounds to the safe side. Once the test is held, the figures are those of the calculation.
        sheet = sheet_of(test, ctx.system)
        dock |= {each.symbol: sheet.value(each) for each in test.symbols if each.value is not None}
    if test.rule is s340_pontoon_test.RULE and test.value("S") is not None:
        yield Figure("Section of the low pontoon, to scale.", partial(proof_sections.pontoon, ctx, test))
    elif test.value("i") is not None and test.value("f") is not None:
        caption = "The test at the mark, looking forward. Schematic: the beam and the heights are to scale."
        yield Figure(caption, partial(proof_sections.heeling_test, ctx, test, dock))


def _lateral_area(exhibits: Exhibits, test: Check) -> Iterator[Block]:
    ctx, lateral, area = exhibits.ctx, exhibits.proof_test_area, test.find("A")
    is_measured = isinstance(area, Given) and area.value is not None and area.source == "applicant"
    if lateral is None:
        if is_measured:
            yield Paragraph(
                "The projected lateral area and its centroid are the applicant’s measured totals."
            )
        return
    yield Figure("Projected lateral area above the waterline, to scale.", partial(windage.draw, ctx, lateral))
    note = "The calculation uses the applicant’s measured totals." if is_measured else ""
    yield wind.table(ctx, lateral, "waterline", lateral.subtotals[0].datum, note)
