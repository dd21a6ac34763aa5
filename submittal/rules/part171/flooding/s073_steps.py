"""46 CFR 171.073: stepped and recessed bulkheads. Its distances are given only in figures, so they are declared."""

from collections.abc import Iterator

from submittal.rules.basis import BY_FLOODING
from submittal.rules.context import RuleContext
from submittal.rules.part171.flooding.inputs import stepped_without
from submittal.worksheet import Check, Fact, Factor, Rule

RULE = Rule(
    "171.073",
    "Stepped and recessed bulkheads",
    "subdivision",
    applies=[BY_FLOODING],
    depends_on={Factor.BULKHEADS},
)


def check(ctx: RuleContext) -> Iterator[Check]:
    if ctx.file.subdivision.bulkheads is None:
        yield Check(RULE, missing=["subdivision.bulkheads"])
        return
    stepped = [each for each in ctx.file.subdivision.bulkheads if each.stepped_to is not None]
    if not stepped:
        yield Check(RULE, not_applicable="No bulkhead is listed with a step or a recess.")
        return
    unplaced = tuple(stepped_without(ctx, "equivalent_plane"))
    planes = [
        f"the bulkhead at {ctx.position(each.at)} is taken at {ctx.position(each.plane)}"
        for each in stepped
        if each.plane is not None
    ]
    yield Check(
        RULE,
        "Equivalent plane bulkheads",
        criteria=[
            Fact("171.070 is worked with plane bulkheads", None if unplaced else True, "(c)", unplaced)
        ],
        finding=f"As the applicant places them, {'; '.join(planes)}." if planes else None,
    )
    yield from ctx.declare(RULE, "steps_per_figure", "recesses_per_figure", "equivalent_planes_per_figure")
