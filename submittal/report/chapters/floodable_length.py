"""The floodable length curves, which no result rests on."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from submittal.exhibits.flooding import FloodableLengths
from submittal.report.blocks import Block, Column, Figure, Heading, Paragraph, Table, measured
from submittal.report.chapters.weights import along, metres
from submittal.report.data_file import Cell, DataFile
from submittal.report.figures import compartments
from submittal.rules.context import RuleContext
from submittal.units import quantity
from submittal.units.kinds import LENGTH


def blocks(ctx: RuleContext, lengths: FloodableLengths) -> Iterator[Block]:
    system = ctx.system
    yield Heading("Floodable length")
    yield Paragraph(
        f"The curves are for the heaviest condition ({lengths.condition}), upright and with no credit for foam. "
        "They are for information: the results above come from flooding each compartment directly.",
        style="lead-in",
    )
    caption = (
        "Floodable length. The apex of each triangle is the length of a compartment, plotted at its middle. "
        "The chain lines are the end terminals."
    )
    longest = max((span.middle for span in lengths.spans), default=0.0) / 15
    if any(b[0] - a[0] > longest for curve in lengths.curves.values() for a, b in pairwise(curve)):
        caption += " A straight stretch of a curve is a chord between two calculated points."
    yield Figure(caption, partial(compartments.floodable_length, ctx, lengths))
    rows = [
        [span.name, *(metres(ctx, each) for each in (along(ctx, span.middle), span.length, *span.floodable))]
        for span in lengths.spans
    ]
    titles = ("Middle", "Length", *(f"Floodable at {share:.0%}" for share in lengths.curves))
    note = "A dash marks a place beyond the end of a curve, where the floodable length would reach past the hull."
    columns = [Column("Compartment", 1), *(measured(title, 1, LENGTH, system) for title in titles)]
    yield Table("Floodable length at the middle of each compartment", columns, rows, note, "dense")
    points: list[list[Cell]] = [
        [share, *(LENGTH.number(quantity(each, "m"), system) for each in (along(ctx, x), size))]
        for share, curve in lengths.curves.items()
        for x, size in curve
    ]
    header = ["Permeability", f"Middle {LENGTH.unit(system)}", f"Floodable length {LENGTH.unit(system)}"]
    yield DataFile("floodable-length.csv", "The floodable length curves", header, points)
