"""The buoyancy that flotation foam has earned by its submergence test."""

from collections.abc import Sequence

from submittal.rules.context import RuleContext
from submittal.units.kinds import DAYS, DENSITY, VOLUME, WEIGHT
from submittal.worksheet import Criterion, Expr, Step, at_least, const, given, lesser, step


def foam_credit(ctx: RuleContext, index: int, paragraph: str, statements: Sequence[str] = ()) -> Step:
    """The weight that one entry of foam may be taken to support.

    It has no value until the test is recorded, and is zero if the test was too short or one of the statements
    is denied. Its symbols carry the entry's number, so that one check can add up several.
    """
    foam, key, n = ctx.file.watertight_integrity.foam[index], _key(index), index + 1
    long_enough = submerged(ctx, index, "")
    volume = given(f"V_f{n}", foam.volume, VOLUME, "Volume of foam", key=f"{key}.volume")
    unknown = [*([f"{key}.buoyancy"] if foam.buoyancy is None else []), *long_enough.needs]
    tested = given(f"b_f{n}", None if unknown else foam.buoyancy, DENSITY, "Tested buoyancy", key=unknown)
    allowed: Expr = lesser(tested, ctx.us_or_metric(55, 881, DENSITY))
    if long_enough.met is False or any(ctx.declared(name).met is False for name in statements):
        allowed = ctx.us_or_metric(0, 0, DENSITY)
    return step(f"B_f{n}", volume * allowed, WEIGHT, "Buoyancy that may be credited", paragraph)


def submerged(ctx: RuleContext, index: int, paragraph: str) -> Criterion:
    duration, key = ctx.file.watertight_integrity.foam[index].test_duration, f"{_key(index)}.test_duration"
    return at_least(
        given("t", duration, DAYS, "Length of the submergence test", key=key), const(7, "day"), paragraph
    )


def _key(index: int) -> str:
    return f"watertight_integrity.foam[{index}]"
