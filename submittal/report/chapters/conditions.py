"""A page for each loading condition: its weights, how it floats, its righting arms and its results."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from submittal.exhibits.alternatives import relied_on
from submittal.exhibits.package import Exhibits
from submittal.exhibits.righting_arms import ArmSheet, ConditionSheet
from submittal.report.blocks import (
    Beside,
    Block,
    Chapter,
    Column,
    Figure,
    Heading,
    Paragraph,
    Row,
    Table,
    Together,
    measured,
    number,
)
from submittal.report.chapters.arm_tables import arm_table, plot_height
from submittal.report.chapters.intact_criteria import CROWD_MOVES, crowd_goes_below
from submittal.report.chapters.weights import (
    along,
    axes_note,
    metres,
    place_cells,
    place_columns,
    tons,
    weight_table,
)
from submittal.report.data_file import Cell, DataFile
from submittal.report.figures import righting_arms
from submittal.report.heights import CHAPTER_HEADING, PAGE_HEIGHT, height
from submittal.report.sections import section
from submittal.report.wording import NO_VALUE
from submittal.report.workings import RESULT_COLUMNS, result_rows
from submittal.rules.context import RuleContext
from submittal.stability.conditions import LoadingCondition
from submittal.stability.weights import Item
from submittal.units import Kind, quantity, si
from submittal.units.kinds import ANGLE, ARM, ARM_AREA, DENSITY, DISPLACEMENT, LENGTH
from submittal.worksheet import Check, Verdict

_TIGHT = "dense tight"
_NAMES = {
    "upper deck only": "“Upper deck only” has each deck above the main deck full, and no passenger below them.",
}


@section()
def overview(exhibits: Exhibits, _: Sequence[Check]) -> Iterator[Block]:
    ctx, sheets = exhibits.ctx, exhibits.conditions
    if not any(sheet.condition.weight for sheet in sheets):
        return
    yield Heading("Loading conditions")
    yield _totals(ctx, sheets)
    if len(exhibits.conditions_worked) > len(sheets):
        yield Paragraph(
            f"In all, {len(exhibits.conditions_worked)} conditions were calculated, with the consumables, "
            "loads and passengers in each standard combination. The tables show the principal ones, the "
            "deepest, and each that governs a criterion overall."
        )
        yield _every_condition(ctx, exhibits.conditions_worked)
    if rows := [row for sheet in sheets for row in _arm_rows(ctx, sheet)]:
        header = ["Condition", "Heeled to", "Heel deg", f"GZ {ARM.unit(ctx.system)}"]
        yield DataFile(
            "righting-arms.csv", "The righting arms of these conditions, at each degree", header, rows
        )


def _every_condition(ctx: RuleContext, conditions: Sequence[LoadingCondition]) -> DataFile:
    system, scale = ctx.system, LENGTH.number(quantity(1, "m"), ctx.system)
    header = ["Condition", "Passengers", f"Displacement {DISPLACEMENT.unit(system)}"]
    header += [f"{title} {LENGTH.unit(system)}" for title in ("LCG", "TCG", "VCG", "FSC")]
    rows: list[list[Cell]] = []
    for each in conditions:
        if each.weight and each.cg is not None:
            arms = along(ctx, each.cg[0]), *each.cg[1:], each.free_surface_moment / each.weight
            weight = DISPLACEMENT.number(quantity(each.weight, "kg"), system)
            rows.append(
                [each.name, each.passengers, *(round(n, 4) for n in (weight, *(scale * a for a in arms)))]
            )
    return DataFile("loading-conditions.csv", "The weight and centers of every condition", header, rows)


def appendix(exhibits: Exhibits) -> Chapter:
    """A page to each condition if all of them fit. Otherwise they run on, so that none leaves a few rows alone."""
    ctx = exhibits.ctx
    every = [check for sheet in exhibits.conditions for check in sheet.checks]
    shown = dict(zip(every, relied_on(every), strict=True))
    sheets = [
        [Heading(sheet.condition.name), *_page(ctx, sheet, [shown[check] for check in sheet.checks])]
        for sheet in exhibits.conditions
    ]
    all_fit = all(
        height(blocks) + (0 if index else CHAPTER_HEADING) <= PAGE_HEIGHT
        for index, blocks in enumerate(sheets)
    )
    blocks = [Together(each) for each in sheets] if all_fit else [block for each in sheets for block in each]
    return Chapter("Loading conditions", blocks, appendix=True, new_page=all_fit)


def _gm(sheet: ConditionSheet) -> float | None:
    stated = sheet.condition.stated
    if stated is not None and stated.gm is not None:
        return si(stated.gm)
    return sheet.afloat.gm if sheet.afloat else None


def _totals(ctx: RuleContext, sheets: Sequence[ConditionSheet]) -> Table:
    system, has_centers = ctx.system, any(sheet.condition.cg for sheet in sheets)
    columns = [Column("Condition", 29), Column("Passengers", 11, numeric=True)]
    columns.append(measured("Displacement", 13, DISPLACEMENT, system))
    if has_centers:
        columns += [*place_columns(ctx, 7), measured("FSC", 7, ARM, system)]
    columns += [measured("Draft", 7, LENGTH, system), measured("GM", 8, ARM, system)]
    rows = []
    for sheet in sheets:
        each = sheet.condition
        cells = [each.name, str(each.passengers), tons(ctx, each.weight)]
        if each.cg is not None and each.weight:
            cells += [*place_cells(ctx, each.cg), metres(ctx, each.free_surface_moment / each.weight, ARM)]
        elif has_centers:
            cells += [NO_VALUE] * 4
        rows.append([*cells, metres(ctx, sheet.draft), metres(ctx, _gm(sheet), ARM)])
    notes = ["The draft is amidships. GM and the righting arms include the free surface correction."]
    if has_centers:
        notes.append(f"VCG takes the liquids as solid. {axes_note(ctx)}")
    if ctx.service.water_density is not None:
        notes.append(f"The water weighs {ctx.show(ctx.service.water_density, DENSITY)}.")
    notes += [text for words, text in _NAMES.items() if any(words in each.condition.name for each in sheets)]
    if ctx.service.personal_effects is not None and any(
        0 < sheet.condition.passengers < ctx.service.passengers for sheet in sheets
    ):
        notes.append("The personal effects are counted in full when only some of the passengers are aboard.")
    notes.append(
        f"The appendix gives the {'weights, ' if has_centers else ''}righting arms and results of each."
    )
    return Table("Loading conditions", columns, rows, " ".join(notes))


def _page(ctx: RuleContext, sheet: ConditionSheet, checks: Sequence[Check]) -> Iterator[Block]:
    condition = sheet.condition
    if sheet.stated_source:
        yield Paragraph(f"The figures are those of {sheet.stated_source}.", style="note lead-in")
    if condition.weight is not None and condition.cg is not None:
        total = Item("Displacement", condition.weight, condition.cg)
        slack = condition.corrections
        weights = weight_table(ctx, f"{condition.name}: weights", condition.items, total, free_surface=slack)
        yield replace(weights, style=_TIGHT)
    if sheet.afloat:
        yield _afloat(ctx, sheet)
    areas = (found.kind for check in checks if (found := check.find("A_40")) is not None)
    area = next(areas, ARM_AREA)
    yield from (_arms(ctx, condition.name, arms, area) for arms in sheet.arms)
    rows = [
        row for check in checks if check.verdict is not Verdict.NOT_APPLICABLE for row in _results(ctx, check)
    ]
    note = CROWD_MOVES if any(crowd_goes_below(check) for check in checks) else ""
    yield Table(f"{condition.name}: results", RESULT_COLUMNS, rows, note, _TIGHT)


def _results(ctx: RuleContext, check: Check) -> Iterator[Row]:
    """The rule's own section has the working. It also says why the rule applies, and names the set that is met."""
    title, left_out = check.rule.title, ["detail"]
    if check.subject:
        title = check.subject if check.subject.lower() in title.lower() else f"{title}, {check.subject}"
    if check.verdict is Verdict.PASS:
        check, left_out = replace(check, triggers=()), ["detail", "lead-in"]
    return (row for row in result_rows(check, ctx.system, title) if row.style not in left_out)


def _arms(ctx: RuleContext, name: str, arms: ArmSheet, area: Kind) -> Beside:
    title = ", ".join(filter(None, (name, arms.title)))
    side = {1: ", heeled to starboard", -1: ", heeled to port", None: " as reported"}[arms.side]
    caption = f"{title}: righting arms{side}."
    if any(arm.required_at is not None for panel in arms.panels for arm in panel.heeling):
        caption += " A marker shows each arm required at T."
    if len(arms.panels) > 1:
        caption += " Below, the heeling arms under sail."
    inches = plot_height(arms.rows, len(arms.panels))
    figure = Figure(caption, partial(righting_arms.draw, arms.panels, ctx.system, inches), inches)
    return Beside(figure, arm_table(f"{title}: righting arms", arms.rows, ctx.system, area))


def _afloat(ctx: RuleContext, sheet: ConditionSheet) -> Table:
    afloat, condition = sheet.afloat, sheet.condition
    assert afloat is not None and condition.cg is not None and condition.weight
    fore, aft = afloat.draft_forward, afloat.draft_aft
    at_perpendiculars = ctx.vessel.lbp is not None and ctx.vessel.forward_perpendicular is not None
    ends = ("Draft, FP", "Draft, AP") if at_perpendiculars else ("WL at bow", "WL at stern")
    lengths = {
        ends[0]: fore,
        "Amidships": (fore + aft) / 2,
        ends[1]: aft,
        "Trim by stern": aft - fore,
        "Freeboard, upright": afloat.least_freeboard,
    }
    correction = condition.free_surface_moment / condition.weight
    arms = {"KM": afloat.km, "VCG": condition.cg[2], "FSC": correction, "GM": afloat.gm}
    columns = [measured(title, 6 + len(title) / 2, LENGTH, ctx.system) for title in lengths]
    columns += [measured(title, 7, ARM, ctx.system) for title in arms]
    columns.append(measured("List to starboard", 14, ANGLE, ctx.system))
    cells = [metres(ctx, each) for each in lengths.values()]
    cells += [metres(ctx, each, ARM) for each in arms.values()]
    heel = number(quantity(afloat.heel, "deg"), ANGLE, ctx.system)
    return Table(None, columns, [[*cells, heel]], style=f"{_TIGHT} attached")


def _arm_rows(ctx: RuleContext, sheet: ConditionSheet) -> Iterator[list[Cell]]:
    scale = ARM.number(quantity(1, "m"), ctx.system)
    for arms in sheet.arms:
        name, curve = ", ".join(filter(None, (sheet.condition.name, arms.title))), arms.panels[0].curve
        for heel, arm in zip(curve.heels, curve.arms, strict=True) if arms.side else ():
            if float(heel).is_integer():
                yield [name, "starboard" if arms.side == 1 else "port", heel, round(scale * arm, 4)]
