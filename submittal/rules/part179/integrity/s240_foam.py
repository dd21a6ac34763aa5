"""46 CFR 179.240: flotation foam."""

from collections.abc import Iterator

from submittal.rules.closures.foam import foam_credit, submerged
from submittal.rules.context import RuleContext
from submittal.rules.part179.integrity import s360_hatches_doors
from submittal.units import si
from submittal.worksheet import (
    Check,
    Rule,
    Step,
)

RULE = Rule("179.240", "Flotation foam", "watertight_integrity", follows=s360_hatches_doors.RULE)

_APPROVAL = "The OCMI must approve the use of foam, its tests and its protective cover (179.240)."
_NO_CREDIT = "The bulkhead spacing of 179.220 takes no credit for foam."
_STATEMENTS = ("foam_to_specification", "foam_safely_placed", "foam_enclosed", "foam_withstood_head")
# Flotation foams weigh far less than this, in kg/m3, and support far more.
_LEAST_PLAUSIBLE_BUOYANCY = 320


def check(ctx: RuleContext) -> Iterator[Check]:
    entries = ctx.file.watertight_integrity.foam
    if not entries:
        yield Check(RULE, "Foam", not_applicable="No flotation foam is listed.")
        return
    for index, foam in enumerate(entries):
        credit = credited_buoyancy(ctx, index)
        slight = foam.buoyancy is not None and si(foam.buoyancy) < _LEAST_PLAUSIBLE_BUOYANCY
        yield Check(
            RULE,
            f"Foam, {foam.name}",
            criteria=[submerged(ctx, index, "(b)(7)")],
            also_show=[credit],
            missing=credit.needs,
            notes=[_APPROVAL, _NO_CREDIT],
            warnings=[f"The buoyancy of {foam.name} is so low that it may be the foam's density."]
            if slight
            else [],
        )
    yield from ctx.declare(RULE, *_STATEMENTS)


def credited_buoyancy(ctx: RuleContext, index: int) -> Step:
    return foam_credit(ctx, index, "179.240(b)(8)", _STATEMENTS)
