"""The lightship: its basis, the readings of a survey or inclining, their reduction, and the weights."""

from collections.abc import Iterator, Sequence
from functools import partial

from submittal.exhibits.lightship import weight_groups
from submittal.exhibits.package import Exhibits
from submittal.report.blocks import Block, Column, Figure, Heading, Pairs, Paragraph, Table, measured, number
from submittal.report.chapters.weights import along, axes_note, metres, moment, tons, weight_table
from submittal.report.figures import inclining
from submittal.report.sections import section
from submittal.report.wording import NO_VALUE, reviewer_reason
from submittal.report.workings import remarks, results_table, steps_of, working, working_of
from submittal.rules.context import RuleContext
from submittal.rules.part170.s175_lightship import BASES, CHANGES, RULE
from submittal.rules.terms import day
from submittal.stability.inclining import Plot, Sounded, Waterline
from submittal.stability.weights import combined
from submittal.units import Kind, quantity
from submittal.units.kinds import DENSITY, DISPLACEMENT, LARGE_MOMENT, LENGTH, PERCENT, SHORT, WEIGHT
from submittal.units.printing import fixed, rounded
from submittal.vessel.models.lightship import Freeboard, LightshipKeys, StabilityTest
from submittal.worksheet import Check

_DEFLECTION = Kind(SHORT.name, "in", 2, "mm", 1)


@section(RULE)
def lightship(exhibits: Exhibits, checks: Sequence[Check]) -> Iterator[Block]:
    ctx, light, keys = exhibits.ctx, exhibits.lightship, exhibits.ctx.file.lightship
    yield Heading(f"{RULE.title}, {RULE.id}", [RULE])
    if keys is not None:
        yield Paragraph(_basis(ctx, keys), style="lead-in")
    if keys is not None and keys.test:
        yield Pairs(list(_circumstances(ctx, keys, keys.test, light.free_surface_moment)), 24)
        if light.waterline:
            yield _waterline(ctx, keys.test, light.waterline)
        if light.soundings:
            yield _soundings(ctx, light.soundings, is_inclining=light.plot is not None)
        if light.plot:
            yield _shifts(ctx, keys.test, light.plot)
            names = [pendulum.name for pendulum in keys.test.pendulums]
            caption = "The inclining: heeling moment against the tangent of the heel."
            yield Figure(caption, partial(inclining.draw, light.plot, names, ctx.system))
    if exhibits.as_tested:
        yield working_of(
            "Calculation: displacement and LCG at the test", exhibits.as_tested, RULE, ctx.system
        )
    for check in checks:
        if steps_of(check) and check.subject != CHANGES:
            yield working(check, ctx.system, title="Calculation: VCG as inclined")
    if light.total and keys is not None:
        is_survey = keys.basis == "deadweight_survey"
        note = axes_note(ctx) + (" A survey measures no height: the VCG is assumed." if is_survey else "")
        caption = "Lightship, provisional" if any(check.verdict.is_open for check in checks) else "Lightship"
        parts = light.parts if len(light.parts) > 1 else ()
        yield weight_table(ctx, caption, parts, light.total, heights_known=not is_survey, note=note)
        if groups := weight_groups(keys):
            yield weight_table(ctx, "The weight estimate by group", groups, combined("All items", groups))
    for check in checks:
        if check.subject == CHANGES:
            yield working(check, ctx.system, title="Calculation: changes to the lightship")
    yield from (Paragraph(reviewer_reason(check) or "") for check in checks if not check.valid_if)
    if keys is not None and _asks_to_omit_the_test(exhibits, keys):
        yield Paragraph(
            f"We ask you to dispense with the stability test under {RULE.cite('(d)')}. We offer the items above as "
            "an accurate estimate, and the margins in the summary to show that the precise VCG is not needed."
        )
    if tested := [check for check in checks if check.valid_if]:
        yield results_table(tested, ctx.system, "Acceptance of the lightship", with_steps=False)
    yield from remarks(exhibits.assessment.of(RULE))


def _asks_to_omit_the_test(exhibits: Exhibits, keys: LightshipKeys) -> bool:
    """An estimate in a preliminary issue, or beside a planned test, only stands in until that test."""
    stands_in = exhibits.ctx.file.package.preliminary or keys.procedure is not None
    is_open = any(each.verdict.is_open for each in exhibits.assessment.of(RULE) if each.subject != CHANGES)
    return bool(keys.items) and is_open and not stands_in and exhibits.assessment.verdict != "fail"


def _basis(ctx: RuleContext, keys: LightshipKeys) -> str:
    record = ", ".join(filter(None, (keys.reference, day(keys.date) if keys.date else None)))
    sentences = [f"The lightship is based on {BASES[keys.basis]}{f' ({record})' if record else ''}."]
    if place := ctx.source.document.place(("lightship", "items", 0)):
        sentences.append(f"The items are those of {place.file}, which is attached.")
    if not keys.has_figures:
        sentences.append(
            "Its weight and centers are in that record. Each condition is given here by its totals."
        )
    if keys.basis == "deadweight_survey" and keys.vcg is not None:
        sentences.append(f"The VCG is assumed to be {ctx.show(keys.vcg)} above the baseline.")
        if ctx.vessel.depth is not None:
            sentences.append(f"The deck at side is {ctx.show(ctx.vessel.depth)} above it.")
        if keys.vcg_basis:
            sentences.append(f"{keys.vcg_basis.rstrip('.')}.")
    return " ".join(sentences)


def _circumstances(
    ctx: RuleContext, keys: LightshipKeys, test: StabilityTest, slack: float | None
) -> Iterator[tuple[str, str]]:
    presence = {True: "present", False: "not present", None: None}[test.witnessed]
    typed = {
        "Place": test.place,
        "Coast Guard": ": ".join(filter(None, (presence, test.witness))),
        "Weather": test.weather,
        "Mooring": test.mooring,
        "Tanks": test.tanks,
    }
    yield from ((label, text) for label, text in typed.items() if text)
    if test.water_density is not None:
        yield "Water", ctx.show(test.water_density, DENSITY)
    if keys.basis == "inclining":
        yield (
            "Free surface",
            "none is deducted"
            if slack is None
            else rounded(quantity(slack, "kg-m"), LARGE_MOMENT, ctx.system),
        )


def _waterline(ctx: RuleContext, test: StabilityTest, water: Waterline) -> Table:
    system = ctx.system
    read = "Reading" if test.drafts else "Freeboard"
    titles = (f"{read}, port", f"{read}, starboard", "Draft, port", "Draft, starboard")
    columns = [measured(title, 1, LENGTH, system) for title in ("Position", *titles)]
    rows = [
        [
            metres(ctx, along(ctx, port[0])),
            *(number(each, LENGTH, system) for each in (reading.port, reading.starboard)),
            *(metres(ctx, each[2]) for each in (port, starboard)),
        ]
        for reading, (port, starboard) in zip(test.readings, water.points, strict=True)
    ]
    sentences = []
    if test.freeboards:
        sentences.append("Each draft is the height of the deck edge above the baseline, less the freeboard.")
    if test.drafts:
        sentences.append(
            "A draft from the marks is the reading, plus the height of their zero above the baseline."
        )
        columns.insert(0, Column("Read at", 1))
        for row, reading in zip(rows, test.readings, strict=True):
            row.insert(0, "Deck edge" if isinstance(reading, Freeboard) else "Draft marks")
    shape, draft = (
        "parabola" if test.hog_and_sag else "plane",
        rounded(quantity(water.draft, "m"), LENGTH, system),
    )
    sentences.append(f"A {shape} fitted to the drafts has a draft of {draft} amidships.")
    if test.hog_and_sag and water.sag is not None:
        bend = rounded(quantity(abs(water.sag), "m"), _DEFLECTION, system)
        sentences.append(
            f"It shows a {'sag' if water.sag > 0 else 'hog'} of {bend} over the hull's length, "
            "and the hydrostatics are taken to that curve."
        )
    misfit = rounded(quantity(water.misfit, "m"), _DEFLECTION, system)
    sentences.append(f"The reading farthest from the {shape} is {misfit} off it.")
    caption = "Readings of the waterline" if test.drafts else "Freeboard readings"
    return Table(caption, columns, rows, " ".join(sentences), "dense")


def _soundings(ctx: RuleContext, soundings: Sequence[Sounded], *, is_inclining: bool) -> Table:
    system = ctx.system
    columns = [
        Column("Tank", 2),
        measured("Sounding", 1, SHORT, system),
        measured("Fill", 1, PERCENT, system),
        measured("Weight", 1, DISPLACEMENT, system),
        measured("FSM", 1, LARGE_MOMENT, system),
    ]
    rows = [
        [
            each.contents.name,
            metres(ctx, each.depth, SHORT),
            fixed(100 * each.fill, 1),
            tons(ctx, each.contents.weight, 1),
            moment(ctx, each.free_surface_moment, 1) if is_inclining else NO_VALUE,
        ]
        for each in soundings
    ]
    note = "Soundings are from each tank's lowest point."
    if is_inclining:
        note += " Each free surface is that of the tank alone at its sounding, less its share of structure."
    return Table("Tanks at the test", columns, rows, note, "dense")


def _shifts(ctx: RuleContext, test: StabilityTest, plot: Plot) -> Table:
    system = ctx.system
    columns = [
        Column("Shift", 0.5),
        measured("Weight", 1, WEIGHT, system),
        measured("Distance", 1, LENGTH, system),
        measured("Total moment", 1.2, LARGE_MOMENT, system),
        *(measured(pendulum.name, 1, _DEFLECTION, system) for pendulum in test.pendulums),
        Column("Mean tangent", 1.2, numeric=True),
    ]
    rows = [
        [
            str(n),
            number(shift.weight, WEIGHT, system),
            number(shift.distance, LENGTH, system),
            number(quantity(plot.moments[n], "kg-m"), LARGE_MOMENT, system),
            *(
                [number(each, _DEFLECTION, system) for each in shift.deflections]
                or [NO_VALUE] * len(test.pendulums)
            ),
            fixed(sum(plot.tangents[n]) / len(plot.tangents[n]), 5),
        ]
        for n, shift in enumerate(test.shifts, 1)
    ]
    note = "Distances and deflections are positive to starboard."
    if test.pendulums:
        lengths = "; ".join(f"{each.name}, {ctx.show(each.length, SHORT)}" for each in test.pendulums)
        note += f" A tangent is a deflection divided by the length of its pendulum: {lengths}."
    return Table("Shifts of weight, and deflections", columns, rows, note, "dense")
