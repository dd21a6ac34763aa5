"""How the figures were worked, and the assumptions that bear on this vessel."""

from collections.abc import Collection, Iterator

from markupsafe import Markup

from submittal.register import Reading
from submittal.report.blocks import Block, Column, Heading, Items, Table, bold
from submittal.report.wording import in_code_order
from submittal.rules.assessment import EDITION, Assessment
from submittal.rules.assumptions import features_present
from submittal.rules.context import RuleContext
from submittal.units import quantity
from submittal.units.kinds import LENGTH
from submittal.units.printing import plain, rounded
from submittal.version import __version__


def blocks(assessment: Assessment) -> Iterator[Block]:
    ctx = assessment.ctx
    units = "US" if ctx.system == "us" else "metric"
    items = [
        f"The rules are those of {EDITION}. The program is Submittal {__version__}.",
        f"Positions are measured {ctx.file.axes.description}, and offsets to starboard of the centerline. Heights "
        f"are above the baseline unless the waterline is named. {_baseline(ctx)}",
        f"The regulation rounds its US and metric figures separately. The {units} figures govern here, and a note "
        "is given wherever the others would change a result.",
        "Figures are compared and added before they are rounded, so a printed total can differ from its column in "
        "the last digit, and a formula keyed as printed by that much or by 0.02%. "
        "A figure exactly at an inclusive limit meets it.",
    ]
    if ctx.source.hull is not None:
        items.append(
            "Hydrostatics are integrated over the hull’s surface, cut at the waterplane. The vessel heels about its "
            "own fore-and-aft axis and is free to trim. In the tables of righting arms, trim is by the stern, the "
            "area is from the angle of equilibrium, and the flood point is the height above the water of the lowest "
            "downflooding point, unless a table’s note says otherwise."
        )
    yield Heading("Method")
    yield Items(items)
    if readings := sorted(assessment.readings, key=lambda reading: in_code_order(reading.rule)):
        features = features_present(ctx.file)
        rows = [[reading.rule, _statement(ctx, reading, features)] for reading in readings]
        yield Heading("Assumptions and interpretations", names=["assumptions"])
        caption = "What is assumed where the regulation is silent or can be read in more than one way"
        yield Table(caption, (Column("Paragraph", 15), Column("Assumption", 85)), rows, style="dense")


def _baseline(ctx: RuleContext) -> str:
    if ctx.source.hull is None:
        return "The baseline is the level line from which the depth and the draft are measured."
    lowest = float(ctx.source.hull.mesh.bounds[0, 2])
    if abs(lowest) < 0.002:
        return "The baseline is the level line through the lowest point of the hull."
    gap = rounded(quantity(abs(lowest), "m"), LENGTH, ctx.system)
    return f"The baseline is a level line {gap} {'below' if lowest > 0 else 'above'} the lowest point of the hull."


def _statement(ctx: RuleContext, reading: Reading, features: Collection[str]) -> Markup:
    parts: list[str] = [bold(f"{reading.title}."), reading.statement(features)]
    override = ctx.file.readings.get(reading.name)
    if reading.measure is not None:
        usual = ctx.show(reading.value(ctx.system), reading.measure)
        if reading.name == "weight_per_person":
            # It is multiplied by everyone aboard, so it has the digits of the calculations.
            measure = reading.measure
            usual = plain(measure.number(reading.value(ctx.system), ctx.system), measure.unit(ctx.system))
        if override:
            own = ctx.show(override.quantity(reading.name), reading.measure)
            parts += [bold(f"The applicant uses {own} in place of {usual}."), f"Source: {override.source}"]
        else:
            parts.append(f"The figure used is {usual}.")
    if reading.request and not override:
        parts.append(bold(f"We ask you to concur that {reading.request}."))
    return Markup(" ").join(parts)
