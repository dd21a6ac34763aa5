"""The plan for a simplified test that is still to be held, and whether it is safe to carry out.

A plan fails only on the most favorable vessel that the file allows, so that no real boat could do better.
"""

from collections.abc import Iterator

from submittal.rules.context import RuleContext
from submittal.rules.part178.proof_measurements import measurements
from submittal.rules.terms import beam, length_over_deck
from submittal.units import quantity, si
from submittal.units.kinds import ANGLE, COUNT, DENSITY, LENGTH, SHORT, SMALL_AREA, WEIGHT
from submittal.vessel.models.intact import Pontoons
from submittal.worksheet import (
    Check,
    Constant,
    Criterion,
    Expr,
    Given,
    Rule,
    Step,
    at_least,
    at_most,
    atan,
    given,
    greater,
    step,
    tan,
)

NOT_YET_HELD = "The test is yet to be held; the package has its plan."
SUBJECT = "Test plan"
_UNSAFE = "Do not hold this test. The vessel cannot pass it, and the planned weights may capsize it."
_CLOSE = (
    "A vessel of usual {} would not pass the planned test, and might capsize. Load and shift the weights in "
    "small stages, with nobody aboard and slack lines rigged, and stop as soon as a limit is reached."
)
# A light pontoon boat weighs about 10 lb for each square foot of deck; this is in kg/m2.
_LIGHT_PONTOON_BOAT = 49
# The stiffness of a usual hull, with its tapered ends and its own high weights, as a share of a box's.
_USUAL_STIFFNESS = 0.25


def shift(ctx: RuleContext, moment: Step, weight: Step, convenient_distance: Expr) -> list[Step]:
    """How much weight to move how far. Nothing, once the test has been held."""
    if measurements(ctx).recorded:
        return []
    distance = step("d_s", greater(convenient_distance, moment / weight), LENGTH, "Planned shift", "(b)")
    return [step("W_s", moment / distance, WEIGHT, "Weight to shift that far", "(b)")]


def _density(ctx: RuleContext) -> Given:
    if ctx.service.water_density is None:
        return given("ρ", quantity(64, "lb/ft3"), DENSITY, "Density of sea water", source="derived")
    return given("ρ", ctx.service.water_density, DENSITY, "Density of the water")


def monohull(
    ctx: RuleContext, rule: Rule, moment: Step, allowed: Step, greatest: Constant
) -> Iterator[Check]:
    """Without ballast below its center of buoyancy, no hull is stiffer than a box of its length and beam."""
    if ctx.vessel.sails or moment.value is None or allowed.value is None:
        return
    stiffest = _density(ctx) * length_over_deck(ctx) * beam(ctx) ** 3 / 12
    heel = step(
        "θ_min", atan(moment / stiffest), ANGLE, "Least heel, that of a box of this length and beam", "(b)"
    )
    lost = step("i_min", beam(ctx) / 2 * tan(heel), SHORT, "Least immersion", "(b)")
    tests = [at_most(heel, greatest, "(d)(7)"), at_most(lost, allowed, allowed.paragraph)]
    assert lost.value is not None
    if not all(test.met for test in tests):
        yield Check(rule, SUBJECT, criteria=tests, finding=_UNSAFE, warnings=[_UNSAFE])
    elif si(lost.value) > _USUAL_STIFFNESS * si(allowed.value):
        yield Check(rule, SUBJECT, criteria=tests, warnings=[_CLOSE.format("form")])


def pontoon(ctx: RuleContext, rule: Rule, moment: Step, weight: Step, section: Step) -> Iterator[Check]:
    """The hulls share the weight, and the outer pair takes the moment as a couple."""
    hulls, own = ctx.file.pontoons or Pontoons(), ctx.file.lightship.weight if ctx.file.lightship else None
    if None in (hulls.count, hulls.length, hulls.spacing, moment.value, section.value):
        return
    n = given("n", quantity(hulls.count or 0), COUNT, "Hulls")
    per_area = _density(ctx) * given("L_h", hulls.length, LENGTH, "Hull length")
    s = given("s", hulls.spacing, LENGTH, "Distance between the hulls' centerlines")
    shifted = step("S_s", moment / s / per_area, SMALL_AREA, "Section immersed by the shift", "(c)(1)")
    quarter = step("S_q", section / 4, SMALL_AREA, "A quarter of the section", "(c)(2)")

    def foreseen(afloat: Expr) -> list[Criterion]:
        upright = step(
            "S_0", afloat / n / per_area, SMALL_AREA, "Section under water, upright, at least", "(c)"
        )
        dry = step(
            "S_e", section - upright - shifted, SMALL_AREA, "Section still above water, at most", "(c)"
        )
        return [at_least(dry, shifted, "(c)(1)"), at_least(dry, quarter, "(c)(2)")]

    tests = foreseen(weight if own is None else weight + given("W_0", own, WEIGHT, "Lightship weight"))
    if not all(test.met for test in tests):
        yield Check(rule, SUBJECT, criteria=tests, finding=_UNSAFE, warnings=[_UNSAFE])
        return
    usual = quantity(_LIGHT_PONTOON_BOAT * si(ctx.vessel.length_over_deck) * si(ctx.vessel.beam), "kg")
    likely = tests if own is not None else foreseen(weight + given("W_0", usual, WEIGHT, ""))
    yield Check(
        rule,
        SUBJECT,
        criteria=tests,
        finding="The vessel's own weight is not counted, and will immerse the hulls further."
        if own is None
        else None,
        warnings=[] if all(test.met for test in likely) else [_CLOSE.format("weight")],
    )
