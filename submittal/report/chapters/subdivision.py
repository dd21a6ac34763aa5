"""The collision bulkhead, and subdivision by the simplified spacing or by flooding."""

from collections.abc import Iterator, Sequence
from functools import partial

from submittal.exhibits.package import Exhibits
from submittal.report import symbols
from submittal.report.blocks import (
    Block,
    Column,
    Figure,
    Heading,
    Paragraph,
    Row,
    Table,
    badge,
    measured,
    number,
)
from submittal.report.figures import profile, spacing
from submittal.report.formula import name
from submittal.report.sections import section
from submittal.report.wording import figures, reviewer_reason
from submittal.report.workings import heading, remarks, standard_section, working
from submittal.rules.construction import s171_085_collision_position
from submittal.rules.context import RuleContext
from submittal.rules.part171.flooding import s017_flooding, s070_subdivision
from submittal.rules.part179 import s220_spacing, s310_collision_position
from submittal.rules.part179.s220_spacing import boundaries
from submittal.units.kinds import FACTOR, LENGTH, PERCENT
from submittal.worksheet import Check, Compartment, worst

_COLLISION = (s310_collision_position.RULE, s171_085_collision_position.RULE)


def is_flooded(exhibits: Exhibits) -> bool:
    return any(check.condition for check in exhibits.assessment.of(s017_flooding.RULE, s070_subdivision.RULE))


@section()
def bulkhead_plan(exhibits: Exhibits, _: Sequence[Check]) -> Iterator[Block]:
    ctx, assessment = exhibits.ctx, exhibits.assessment
    if is_flooded(exhibits):
        from submittal.report.chapters import spaces

        yield from spaces.arrangement(ctx)
    elif ctx.file.subdivision.bulkheads and profile.can_draw(ctx):
        yield Heading("Bulkheads")
        caption = "Profile with the watertight bulkheads. Schematic: positions and freeboards are to scale."
        numbered = any(isinstance(check.about, Compartment) for check in assessment.of(s220_spacing.RULE))
        collision = assessment.of(*_COLLISION)
        yield Figure(caption, partial(profile.draw, ctx, collision, numbered=numbered))


@section(*_COLLISION)
def collision_bulkhead(exhibits: Exhibits, checks: Sequence[Check]) -> Iterator[Block]:
    yield from standard_section(checks, exhibits.ctx.system)
    if any(check.comparisons for check in checks):
        yield from _origin_note(exhibits.ctx)


@section()
def flooding(exhibits: Exhibits, _: Sequence[Check]) -> Iterator[Block]:
    if is_flooded(exhibits) and exhibits.flooding is not None:
        from submittal.report.chapters.flooding import blocks

        yield from blocks(exhibits.assessment, exhibits.flooding)


@section(s220_spacing.RULE)
def simplified_spacing(exhibits: Exhibits, checks: Sequence[Check]) -> Iterator[Block]:
    ctx, compartments = exhibits.ctx, [check for check in checks if isinstance(check.about, Compartment)]
    if not compartments:
        yield from standard_section(checks, ctx.system)
        return
    yield heading(compartments)
    yield working(worst(compartments), ctx.system, among=len(compartments))
    yield from _origin_note(ctx)
    yield _table(ctx, compartments)
    yield from _reasons(compartments)
    yield from remarks(compartments)
    caption = "Left: each compartment against its allowed length. Right: its floodable length factor."
    yield Figure(caption, partial(spacing.draw, compartments, ctx.system))


def _origin_note(ctx: RuleContext) -> Iterator[Paragraph]:
    if ctx.file.axes.bow_at is not None:
        bow = f"{ctx.show(ctx.file.axes.bow_at)} {ctx.file.axes.description}"
        text = f"This rule measures aft from the bow, and so does its calculation. The bow is {bow}."
        yield Paragraph(text, style="note attached")


def _table(ctx: RuleContext, compartments: Sequence[Check]) -> Table:
    system, ends = ctx.system, boundaries(ctx)

    def length(title: str, width: float = 8) -> Column:
        return measured(title, width, LENGTH, system)

    rename = symbols.printed(s220_spacing.RULE)
    columns = (
        Column("No.", 4),
        *(length(title, 7) for title in ("From", "To")),
        length(name("x"), 7),
        measured(name("p"), 6.5, PERCENT, system),
        Column(name("F"), 7, numeric=True),
        *(length(name(rename(symbol)), 6.5) for symbol in "abf"),
        *(length(title) for title in (name("d"), "Allowed", "Actual")),
        measured("Margin", 7.5, PERCENT, system),
        Column("Result", 12),
    )
    rows = []
    for index, check in enumerate(compartments):
        positions = (ends[index].forward, ends[index + 1].aft)
        within = next(test for test in check.comparisons if test.required is check.find("d_max"))
        compared = figures(within, system, in_column=True)
        cells = [
            str(index + 1),
            *(number(ctx.file.axes.printed(at), LENGTH, system) for at in positions),
            number(check.value("x"), LENGTH, system),
            number(check.value("p"), FACTOR, system),
            number(check.value("F"), FACTOR, system, 2),
            # Inches do not come out in hundredths of a foot, and d magnifies what is lost.
            *(number(check.value(symbol), LENGTH, system, 1 if system == "us" else 0) for symbol in "abf"),
            number(check.value("d"), LENGTH, system),
            *(compared.required.lstrip("≤\u00a0"), compared.attained, compared.percent),
            badge(check),
        ]
        rows.append(Row(cells, "strong" if within.met is False else ""))
    note = (
        f"From and To are {ctx.file.axes.description}, and x is from the bow. The allowed length is the lesser of d "
        "and a third of the bulkhead deck."
    )
    return Table("Compartments, from bow to stern", columns, rows, note, "dense")


def _reasons(compartments: Sequence[Check]) -> Iterator[Paragraph]:
    numbers: dict[str, list[str]] = {}
    for index, check in enumerate(compartments, 1):
        if reason := reviewer_reason(check):
            numbers.setdefault(reason, []).append(str(index))
    for reason, which in numbers.items():
        yield Paragraph(reason, f"Compartment{'s' if len(which) > 1 else ''} {', '.join(which)}.", "note")
