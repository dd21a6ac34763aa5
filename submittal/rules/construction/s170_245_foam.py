"""46 CFR 170.245: flotation foam."""

from collections.abc import Iterator

from submittal.rules.closures.foam import foam_credit, submerged
from submittal.rules.context import RuleContext
from submittal.rules.part171.flooding.standard import by_flotation
from submittal.worksheet import Check, Factor, Rule, Step, When

RULE = Rule(
    "170.245",
    "Flotation foam",
    "watertight_integrity",
    applies=[When(lambda ctx: bool(ctx.file.watertight_integrity.foam), "No flotation foam is listed.")],
    underlies={Factor.BULKHEADS},
)

_NO_PROVISION = (
    "The flooding calculations credit this foam, which (b) provides for only in a ferry that relies on "
    "flotation. The Marine Safety Center must accept that."
)


def credited_buoyancy(ctx: RuleContext, index: int) -> Step:
    return foam_credit(ctx, index, "170.245(b)(4)")


def check(ctx: RuleContext) -> Iterator[Check]:
    for index, foam in enumerate(ctx.file.watertight_integrity.foam):
        credit = credited_buoyancy(ctx, index)
        yield Check(
            RULE,
            f"Foam, {foam.name}",
            criteria=[submerged(ctx, index, "(b)(3)")],
            also_show=[credit],
            missing=credit.needs,
            refer=None if by_flotation(ctx) else _NO_PROVISION,
            notes=["The OCMI must approve any installation of foam (170.245(a))."],
        )
    yield from ctx.declare(RULE, "foam_to_subchapter_s")
