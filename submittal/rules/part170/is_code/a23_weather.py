"""2008 IS Code, Part A, 2.3: severe wind and rolling."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from submittal.rules.context import RuleContext
from submittal.rules.intact.condition_data import IntactData
from submittal.rules.intact.evaluation import each_condition, governing_side
from submittal.rules.intact.imported_gz import degrees
from submittal.rules.part170.is_code.roll import roll
from submittal.rules.part170.is_code.terms import (
    APPLIES,
    ENERGY,
    GRAVITY,
    LEVER,
    cited,
    for_displacement_monohull,
    speed,
    whole_curve,
)
from submittal.stability.conditions import LoadingCondition
from submittal.stability.gz_curve import GZCurve
from submittal.stability.heeling_arms import equilibrium, residual, second_intercept
from submittal.units import Kind, exceeds, quantity, si
from submittal.units.kinds import ANGLE, ARM_AREA
from submittal.worksheet import (
    Check,
    Criterion,
    Fact,
    Factor,
    Given,
    Rule,
    Step,
    Symbol,
    at_least,
    at_most,
    const,
    given,
    lesser,
    more_than,
    step,
)

RULE = Rule(
    "IS Code A.2.3",
    "Severe wind and rolling",
    "intact",
    source="IMO",
    applies=APPLIES,
    depends_on={Factor.VCG, Factor.PASSENGERS, Factor.OPENINGS},
)

_PASCALS = 504
_PRESSURE = Kind("a pressure", "LT/ft2", 6, "t/m2", 5)
_LAST_HEEL = 50
_OUTSIDE = (
    "The vessel lies outside the range of ships that the formula for the angle of roll was fitted to. "
    "The Marine Safety Center decides whether it may be used."
)


def check(ctx: RuleContext) -> Iterator[Check]:
    yield from each_condition(ctx, RULE, lambda _, condition: governing_side(ctx, RULE, condition, evaluate))


def in_condition(ctx: RuleContext, condition: LoadingCondition) -> Check:
    """For the maximum VCG. If the vessel's own conditions need no referral, G may not rise until they would."""
    found = governing_side(ctx, RULE, condition, evaluate)
    if any(each.refer for each in ctx.results(RULE)):
        return found
    ceilings = (("OG/d", "<="), ("T_R", "<"))
    tests = (each for each in found.triggers if isinstance(each, Criterion))
    return replace(found, valid_if=[t for t in tests if (t.attained.symbol, t.relation) in ceilings])


def evaluate(intact: IntactData) -> Check:
    ctx, name, GM = intact.ctx, intact.condition.name, intact.gm()
    if (stable := more_than(GM, const(0, "m"), cited("2.3.4"))).met is False:
        return Check(RULE, condition=name, criteria=[stable], finding="The vessel has no period of roll.")
    A, H = intact.wind("storm" if ctx.vessel.propulsion == "sail" else "bare")
    text = f"Wind pressure: {_PASCALS} Pa, with g = {GRAVITY} m/s²"
    P = given("P", quantity(_PASCALS / GRAVITY, "kg/m2"), _PRESSURE, text, source="rule")
    l_w1 = step("l_w1", P * A * H / intact.displacement(), LEVER, "Steady wind heeling arm", cited("2.3.2"))
    l_w2 = step("l_w2", const(1.5) * l_w1, LEVER, "Gust heeling arm", cited("2.3.2"))
    whole = whole_curve(intact)
    steady, gust = _WindArm.of(intact, whole, l_w1), _WindArm.of(intact, whole, l_w2)
    if gust.is_overcome:
        holds = Fact("The righting arms reach the gust heeling arm", False, cited("2.3.1.4"))
        return Check(RULE, condition=name, criteria=[holds], also_show=[l_w2], readings=["is_code_text"])
    rolling = roll(intact, GM)
    φ_s = steady.first_intercept("φ_s", "Heel under steady wind")
    most = lesser(const(16, "deg"), const(0.8) * intact.deck_edge_angle())
    φ_lim = step("φ_lim", most, ANGLE, "Greatest steady heel allowed", cited("2.3.1.2"))
    φ_w = step("φ_w", φ_s - rolling.angle, ANGLE, "Heel at the end of the roll", cited("2.3.1.2"))
    φ_g, θ_f = gust.first_intercept("φ_g", "First intercept of the gust arm"), intact.downflooding_angle()
    last = lesser(θ_f, const(_LAST_HEEL, "deg"), gust.second_intercept("φ_c", θ_f))
    φ_2 = step("φ_2", last, ANGLE, "End of area b", cited("2.3.1"))
    a = gust.area("A_a", "Area a, under the gust arm", φ_w, φ_g, sign=-1)
    b = gust.area("A_b", "Area b, over the gust arm", φ_g, φ_2)
    found = Check(
        RULE,
        condition=name,
        criteria=[
            at_most(φ_s, φ_lim, cited("2.3.1.2")),
            at_least(b, a, cited("2.3.1.4"), "Area b, against area a"),
        ],
        triggers=rolling.fitted_range,
        also_show=[l_w2, φ_lim, *rolling.working, φ_w, φ_g, φ_2],
        refer=_OUTSIDE if any(test.met is False for test in rolling.fitted_range) else None,
        readings=["is_code_text", "is_code_roll", "is_code_roll_range"],
    )
    if gust.ends_before(φ_w) and not intact.arms.stated_at:
        floats = Fact("The vessel has an equilibrium in trim throughout the roll", False, cited("2.3.1.2"))
        return replace(found, criteria=[floats])
    if intact.arms.stated_at:
        found = replace(found, readings=[*found.readings, "is_code_stated"])
    return for_displacement_monohull(found, intact, speed(ctx), "the angle of roll")


@dataclass(frozen=True)
class _WindArm:
    """The righting arms against one heeling arm. What a stated curve does not reach is missing."""

    intact: IntactData
    arm: Step
    net: GZCurve | None
    first: float | None

    @classmethod
    def of(cls, intact: IntactData, whole: GZCurve | None, arm: Step) -> "_WindArm":
        if whole is None or arm.value is None:
            return cls(intact, arm, None, None)
        net = residual(whole, si(arm.value))
        return cls(intact, arm, net, equilibrium(net))

    @property
    def is_overcome(self) -> bool:
        arms = self.intact.arms
        if self.net is None or arms.curve is None or self.first is not None:
            return False
        return arms.reaching(_LAST_HEEL) is not None or arms.curve.vanishing is not None

    def ends_before(self, heel: Symbol) -> bool:
        return self.net is not None and heel.value is not None and degrees(heel.value) < self.net.heels[0]

    def first_intercept(self, symbol: str, text: str) -> Given:
        if self.arm.needs:
            return given(symbol, None, ANGLE, text, key=(*self.arm.needs, *self.intact.arms.missing))
        return self.intact.arms.figure(symbol, self.first, ANGLE, text, _LAST_HEEL)

    def second_intercept(self, symbol: str, θ_f: Given) -> Given:
        text, arms = "Second intercept of the gust arm", self.intact.arms
        if self.net is None or self.first is None:
            return self.first_intercept(symbol, text)
        if (heel := second_intercept(self.net, self.first)) is not None:
            return arms.figure(symbol, heel, ANGLE, text, _LAST_HEEL)
        reach = _LAST_HEEL if θ_f.value is None else min(_LAST_HEEL, degrees(θ_f.value))
        heel = self.net.end if arms.reaching(reach) else None
        return arms.figure(symbol, heel, ANGLE, text, reach, at_least=not exceeds(reach, self.net.end))

    def area(self, symbol: str, text: str, start: Symbol, stop: Symbol, sign: int = 1) -> Given:
        if self.net is None or start.value is None or stop.value is None:
            return given(symbol, None, ENERGY, text, key=(*start.needs, *stop.needs))
        low, high = degrees(start.value), degrees(stop.value)
        area = (
            None
            if self.ends_before(start) and self.intact.arms.stated_at
            else sign * self.net.area(low, high)
        )
        return replace(self.intact.arms.figure(symbol, area, ARM_AREA, text, -low), kind=ENERGY)
