"""The hull's lines, offsets, hydrostatic table, curves of form and cross curves."""

from collections.abc import Iterator
from functools import partial

from submittal.exhibits.hull_tables import HullTables
from submittal.hull.notes import Echo
from submittal.report.blocks import Block, Column, Figure, Heading, Items, Paragraph, Row, Table, measured
from submittal.report.chapters.particulars import hull_arrangement
from submittal.report.chapters.weights import along, metres, tons
from submittal.report.data_file import Attachment, Cell, DataFile
from submittal.report.figures import hull_curves, hull_lines
from submittal.report.wording import NO_VALUE
from submittal.rules.context import RuleContext
from submittal.stability.hull_tables import CROSS_CURVE_HEELS
from submittal.units import quantity
from submittal.units.kinds import ARM, DENSITY, DISPLACEMENT, LENGTH
from submittal.units.printing import fixed

_ONLY_IN_THE_FILE = ("Volume", "Cm", "Cwp")


def blocks(ctx: RuleContext, hull: HullTables) -> Iterator[Block]:
    system, keys = ctx.system, ctx.file.hull
    assert keys is not None
    yield Heading("Lines and offsets")
    origin = (
        "The hull is that of the attached lines." if keys.file else "The hull is built from its dimensions."
    )
    buoyant = "All that is drawn here, and nothing else, is taken as watertight and buoyant."
    yield Paragraph(" ".join(filter(None, (origin, hull_arrangement(ctx), buoyant))), style="lead-in")
    # A tube has no deck edge to draw or to give offsets for.
    has_edge, lines = ctx.vessel.hull_form != "pontoon", (hull.geometry, hull.offsets, system)
    caption = "Profile and half-breadth plan, with the stations and waterlines, to scale."
    if has_edge:
        caption += " The heavy line in the plan is the deck edge."
    yield Figure(caption, partial(hull_lines.profile_and_plan, *lines, deck_edge=has_edge))
    yield Figure("Body plan, to scale.", partial(hull_lines.body_plan, *lines, deck_edge=has_edge))
    yield _offsets(ctx, hull, has_edge=has_edge)
    yield Attachment("hull-geometry.gf", "The same hull as a GHS geometry file", data=hull.ghs)
    if notes := [note for note in hull.geometry.notes if not isinstance(note, Echo)]:
        yield Paragraph("The lines were taken as follows.", style="lead-in")
        yield Items(notes)

    yield Heading("Hydrostatics")
    yield hydrostatic_table(ctx, hull)
    header = [f"{each.title} {each.kind.unit(system)}".strip() for each in hull.hydrostatics]
    rows: list[list[Cell]] = [
        list(row) for row in zip(*(each.values for each in hull.hydrostatics), strict=True)
    ]
    yield DataFile("hydrostatics.csv", "The hydrostatic table, with all coefficients", header, rows)
    for row, subject in enumerate(
        ("displacement and centers", "immersion, trim, and the coefficients Cb, Cp and Cwp")
    ):
        draw = partial(hull_curves.curves_of_form, hull.hydrostatics, system, [row])
        yield Figure(f"Curves of form: {subject}.", draw)

    yield Heading("Cross curves")
    yield _cross_curve_table(ctx, hull)
    curves = partial(hull_curves.cross_curves, hull.displacements, hull.cross_curves, system)
    yield Figure("Cross curves of stability. Each is labeled with its angle of heel.", curves)


def _offsets(ctx: RuleContext, hull: HullTables, *, has_edge: bool) -> Table:
    system, table = ctx.system, hull.offsets
    columns = [
        Column("Station", 1.1),
        *(measured(title, 1.2, LENGTH, system) for title in ("Position", "Bottom")),
    ]
    columns += [measured(f"WL {metres(ctx, z)}", 1.2, LENGTH, system) for z in table.waterlines]
    if has_edge:
        columns += [measured(title, 1.5, LENGTH, system) for title in ("Deck edge", "Deck height")]
    rows = []
    for n, station in enumerate(table.stations):
        lengths = (
            along(ctx, station.x),
            station.bottom,
            *station.outboard,
            *(station.deck if has_edge else ()),
        )
        rows.append(Row([str(n), *(metres(ctx, each) for each in lengths)]))
        inner = {"inboard": station.inboard, "center": station.center}
        for title, breadths in inner.items() if ctx.vessel.hull_form != "monohull" else ():
            cells = [title, "", "", *(metres(ctx, y) for y in breadths), *(("", "") if has_edge else ())]
            # A tube's section is the same for most of its length.
            if any(y is not None for y in breadths) and (has_edge or all(row.cells != cells for row in rows)):
                rows.append(Row(cells, "detail"))
    note = (
        f"Positions are {ctx.file.axes.description}. Heights and waterlines are above the baseline. The other "
        "figures are half-breadths from the centerline, to the outboard shell unless marked."
    )
    if not has_edge:
        note += (
            " The inboard shell, and any center hull, are given only at the first station of each section."
        )
    return Table("Table of offsets", columns, rows, note, "dense")


def hydrostatic_table(ctx: RuleContext, hull: HullTables) -> Table:
    system, shown = ctx.system, [each for each in hull.hydrostatics if each.title not in _ONLY_IN_THE_FILE]
    columns = [
        measured(each.title, max(6.3, 0.85 * len(each.title) + 1.4), each.kind, system) for each in shown
    ]
    cells = [[fixed(value, each.kind.decimals(system)) for value in each.values] for each in shown]
    assumed = " (sea water, assumed)" if ctx.service.water_density is None else ""
    note = (
        f"Upright at level trim, in water of {ctx.show(quantity(hull.density, 'kg/m3'), DENSITY)}{assumed}. LCB and "
        f"LCF are {ctx.file.axes.description}. The moment to trim takes BML for GML, over a length of "
        f"{metres(ctx, hull.trim_length)} {LENGTH.unit(system)}. The coefficients are of the immersed form at "
        "each waterline, and not of the overall beam."
    )
    return Table("Hydrostatic table", columns, list(zip(*cells, strict=True)), note, "dense")


def _cross_curve_table(ctx: RuleContext, hull: HullTables) -> Table:
    columns = [measured("Displacement", 1.5, DISPLACEMENT, ctx.system)]
    columns += [measured(f"{heel}°", 1, ARM, ctx.system) for heel in CROSS_CURVE_HEELS]
    cells = [
        [tons(ctx, weight), *(metres(ctx, arm, ARM) for arm in curve.gz)]
        + [NO_VALUE] * (len(CROSS_CURVE_HEELS) - len(curve.gz))
        for weight, curve in zip(hull.displacements, hull.cross_curves, strict=True)
    ]
    note = (
        "KN is the righting arm with G on the baseline, below the upright center of buoyancy, at free trim."
    )
    if any(curve.failure for curve in hull.cross_curves):
        note += " A dash marks a heel at which there is no equilibrium in trim."
    return Table("Cross curves, KN", columns, cells, note, "dense")
