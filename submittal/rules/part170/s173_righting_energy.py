"""46 CFR 170.173: righting energy."""

from collections.abc import Iterator
from dataclasses import replace

from submittal.rules.basis import BY_CALCULATION
from submittal.rules.context import RuleContext
from submittal.rules.intact.condition_data import IntactData
from submittal.rules.intact.evaluation import each_condition, governing_side, with_waters
from submittal.rules.intact.imported_gz import degrees
from submittal.rules.intact.standards import ENERGY_NOT_REPLACED
from submittal.rules.part170 import s170_weather
from submittal.rules.terms import words
from submittal.stability.conditions import LoadingCondition
from submittal.units import si
from submittal.units.kinds import ANGLE, ARM, ARM_AREA
from submittal.worksheet import (
    AllOf,
    AnyOf,
    Check,
    Fact,
    Factor,
    Given,
    Rule,
    Step,
    Test,
    Verdict,
    When,
    at_least,
    at_most,
    const,
    lesser,
    step,
)

RULE = Rule(
    "170.173",
    "Righting energy",
    "intact",
    applies=[
        BY_CALCULATION,
        ENERGY_NOT_REPLACED,
        When(lambda ctx: ctx.vessel.propulsion in ("power", "auxiliary_sail"), "The vessel has no engine."),
    ],
    depends_on={Factor.VCG, Factor.PASSENGERS, Factor.OPENINGS},
)

# The paragraph, the range of positive arms, the least downflooding angle, and the energy in foot-degrees.
_SHELTERED = {"partially_protected": ("(e)(1)", 35, 20, 15), "protected": ("(e)(2)", 25, 15, 10)}


def check(ctx: RuleContext) -> Iterator[Check]:
    yield from each_condition(ctx, RULE, in_condition)


def by_itself(ctx: RuleContext, condition: LoadingCondition) -> Check:
    return with_waters(ctx, governing_side(ctx, RULE, condition, evaluate))


def in_condition(ctx: RuleContext, condition: LoadingCondition) -> Check:
    found = by_itself(ctx, condition)
    if found.verdict is Verdict.FAIL and found.comparisons and _is_ordinary(ctx, condition):
        why = (
            "No set of criteria is met. The applicant holds the vessel to be of ordinary proportions and form, and "
            "it meets 170.170(d), so the Marine Safety Center decides whether this rule is required."
        )
        return replace(found, criteria=(), valid_if=found.criteria, if_invalid=why)
    return found


def evaluate(intact: IntactData) -> Check:
    ctx, arms = intact.ctx, intact.arms
    GM, θ_f, Y = intact.gm(), intact.downflooding_angle(), arms.peak_angle("Y", rounded=True)
    θ_40 = step("θ_40", lesser(const(40, "deg"), θ_f), ANGLE, "Limit of the areas for (b) and (c)", "(b)(5)")
    A_30 = arms.area("A_30", "Area to 30°", 30)
    A_40 = arms.area("A_40", "Area to 40° or downflooding", θ_40)
    A_30_40 = arms.area("A_30–40", "Area from 30° to 40° or downflooding", θ_40, start=30)
    A_Y = arms.area("A_Y", "Area to maximum GZ", Y)
    least_gm, least_30 = ctx.us_or_metric(0.49, 0.15, ARM), ctx.us_or_metric(10.3, 3.15, ARM_AREA)
    least_40, least_between = ctx.us_or_metric(16.9, 5.15, ARM_AREA), ctx.us_or_metric(5.6, 1.72, ARM_AREA)
    rising = least_30 + ctx.us_or_metric(0.187, 0.057, ARM) * (const(30, "deg") - Y)
    A_req = step("A_req", rising, ARM_AREA, "Area required to maximum GZ", "(c)(5)")
    b = (
        at_least(GM, least_gm, "(b)(1)"),
        at_least(arms.maximum_gz_from("GZ_30", 30), ctx.us_or_metric(0.66, 0.20, ARM), "(b)(2)"),
        at_least(Y, const(25, "deg"), "(b)(3)"),
        at_least(A_30, least_30, "(b)(4)"),
        at_least(A_40, least_40, "(b)(5)"),
        at_least(A_30_40, least_between, "(b)(6)"),
    )
    c = (
        at_most(Y, const(30, "deg"), "(a)(1)"),
        at_least(GM, least_gm, "(c)(1)"),
        at_least(Y, const(15, "deg"), "(c)(2)"),
        at_least(A_40, least_40, "(c)(3)"),
        at_least(A_30_40, least_between, "(c)(4)"),
        at_least(A_Y, A_req, "(c)(5)"),
    )
    θ_e = step("θ_e", lesser(Y, θ_f, const(40, "deg")), ANGLE, "Limit of the area for (e)", "(e)")
    sets = (
        AllOf("The criteria of (b)", b, "(b)"),
        AllOf("The criteria of (c), for a maximum GZ at 30° or less", c, "(c)"),
        *_sheltered(intact, θ_e, θ_f),
    )
    either = AnyOf("Any one set of criteria", sets, "(a)" if len(sets) == 2 else "(a), (e)")
    met = [each.paragraph for each in sets if each.met]
    return Check(
        RULE,
        condition=intact.condition.name,
        criteria=[either],
        also_show=[θ_40, θ_e] if len(sets) > 2 else [θ_40],
        finding=f"Meets the criteria of {', '.join(met)}." if met else None,
        notes=(cautions := list(_cautions(intact, θ_f, met))),
        warnings=cautions,
        readings=["unusual_form", *(["stated_peak"] if Y.source == "stated" and Y.value is not None else [])],
    )


def _sheltered(intact: IntactData, θ_e: Step, θ_f: Given) -> Iterator[AllOf]:
    waters = intact.ctx.basis.waters
    if waters not in _SHELTERED:
        return
    cited, positive, dry, energy = _SHELTERED[waters]
    A_e = intact.arms.area("A_e", "Area to maximum GZ, downflooding or 40°", θ_e)
    tests: list[Test] = [
        at_least(intact.arms.positive_range("θ_v", positive), const(positive, "deg"), f"{cited}(i)"),
        at_least(θ_f, const(dry, "deg"), f"{cited}(ii)"),
        at_least(A_e, const(energy, "ft-deg"), f"{cited}(iii)"),
    ]
    if intact.lolls:
        tests.append(Fact("The righting arms are positive from upright", False, f"{cited}(i)"))
    yield AllOf(f"The criteria of {cited}, for {words(waters)} routes", tuple(tests), cited)


def _is_ordinary(ctx: RuleContext, condition: LoadingCondition) -> bool:
    vessel = ctx.vessel
    claimed = ctx.file.intact.ordinary_form
    if not claimed or (vessel.hull_form, ctx.basis.deck, vessel.propulsion) != ("monohull", "flush", "power"):
        return False
    return s170_weather.by_itself(ctx, condition).verdict is Verdict.PASS


def _cautions(intact: IntactData, θ_f: Given, met: list[str]) -> Iterator[str]:
    curve, name = intact.arms.curve, intact.condition.name
    if curve is None:
        return
    if curve.has_two_humps:
        yield f"{name}: the righting arm curve has two humps. Maximum GZ is taken at the higher."
    if met == ["(b)"] and θ_f.value is not None and degrees(θ_f.value) < curve.peak[0]:
        least = si(intact.ctx.us_or_metric(0.66, 0.20, ARM).value)
        if curve.maximum_between(30, degrees(θ_f.value))[1] < least:
            yield f"{name}: (b)(2) is met only beyond the downflooding angle."
    if intact.hull and intact.hull.curve.cut_short and curve.vanishing is None:
        yield f"{name}: there is no equilibrium in trim beyond {curve.end:.1f}°, so the curve ends there."
