"""46 CFR 171.145: drainage of a cockpit.

Paragraphs (b), (c), (e) and (f) ask no more than the vessel's own subchapter does, and are checked there.
"""

from collections.abc import Iterator

from submittal.arrangement import arrangement
from submittal.arrangement.basins import basin_of
from submittal.rules.construction.s171_130_areas import drain_area, scupper_area
from submittal.rules.context import RuleContext
from submittal.rules.intact.evaluation import with_waters
from submittal.worksheet import Check, Factor, Item, Rule, When, at_least

RULE = Rule(
    "171.145",
    "Scuppers of a cockpit",
    "drainage",
    applies=[When(lambda ctx: ctx.basis.has_cockpit, "The vessel has no cockpit.")],
    depends_on={Factor.DRAINS},
)


def check(ctx: RuleContext) -> Iterator[Check]:
    cockpits = arrangement(ctx.source).recesses
    if not cockpits:
        yield Check(RULE, "Scuppers", missing=["drainage.recesses"])
    for each in cockpits:
        parts = basin_of(each, cockpits)
        # Without their heights, a step may keep the water of one part from the scuppers of another.
        if any(part.height_above_water is None for part in parts):
            parts = [each]
        enough = at_least(drain_area(ctx, parts), scupper_area(ctx, parts, "(d)"), "(d)")
        yield Check(
            RULE,
            f"Scuppers, {each.name}",
            about=Item(each.key, each.name),
            criteria=[enough],
            finding=f"{' and '.join(part.name for part in parts)} are one cockpit." if parts[1:] else None,
        )
    if ctx.basis.waters != "exposed":
        yield from (with_waters(ctx, each) for each in ctx.declare(RULE, "cockpit_vents_low"))
    elif ctx.basis.defined_waters != "exposed":
        # On the Great Lakes in winter, 178.420 allows vents near refuge, and Subchapter S does not.
        yield from ctx.declare(RULE, "cockpit_without_vents")
