"""46 CFR 171.052: passenger heel, pontoon vessels."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING

from submittal.rules.basis import BY_CALCULATION
from submittal.rules.context import RuleContext
from submittal.rules.downflooding import CLOSURES
from submittal.rules.intact.condition_data import IntactData
from submittal.rules.intact.evaluation import all_conditions, governing_side, with_waters
from submittal.rules.intact.gz_properties import GZProperties
from submittal.rules.intact.imported_gz import stated_curve
from submittal.rules.persons import weight_with_gear
from submittal.rules.terms import unmeasured_decks
from submittal.stability.conditions import LoadingCondition
from submittal.stability.passenger_weights import spread
from submittal.units import quantity, si
from submittal.units.kinds import ANGLE, ARM, LENGTH, WEIGHT
from submittal.vessel.models.loading import StatedCurve
from submittal.worksheet import (
    Check,
    Fact,
    Factor,
    Given,
    Rule,
    Step,
    Symbol,
    When,
    at_least,
    const,
    count,
    given,
    lesser,
    step,
)

if TYPE_CHECKING:
    from submittal.stability.passenger_crowding import Crowd

RULE = Rule(
    "171.052",
    "Passenger heel, pontoon vessels",
    "intact",
    applies=[
        BY_CALCULATION,
        When(lambda ctx: ctx.vessel.hull_form == "pontoon", "The vessel is not a pontoon vessel."),
    ],
    depends_on={Factor.VCG, Factor.PASSENGERS, Factor.OPENINGS},
)


@dataclass(frozen=True)
class Density:
    square_feet: int
    per_square_metre: float
    item: str
    exposed: int
    """The area required, in foot-degrees, on exposed or partially protected waters."""
    protected: int

    @property
    def subject(self) -> str:
        return f"{self.square_feet} ft² per person"

    @property
    def key(self) -> str:
        return f"crowded_{self.square_feet}_ft2"


DENSITIES = (Density(5, 2.15, "(i)", 10, 5), Density(2, 5.38, "(ii)", 7, 2))
_GREATEST_HEEL = 40


@dataclass(frozen=True)
class Crowded:
    """The vessel with its passengers at their worst place."""

    arms: GZProperties
    downflooding: Given
    crowd: Crowd | None = None
    working: list[Symbol] = field(default_factory=list)


def check(ctx: RuleContext) -> Iterator[Check]:
    return all_conditions(ctx, RULE, in_conditions)


def in_conditions(ctx: RuleContext, conditions: Sequence[LoadingCondition]) -> Iterator[Check]:
    return (in_condition(ctx, condition, density) for condition in conditions for density in DENSITIES)


def in_condition(ctx: RuleContext, condition: LoadingCondition, density: Density) -> Check:
    return with_waters(ctx, governing_side(ctx, RULE, condition, partial(evaluate, density), density.subject))


def evaluate(density: Density, intact: IntactData) -> Check:
    found = crowded(intact, density)
    sheltered = intact.ctx.basis.waters == "protected"
    cited = f"(a)({2 if sheltered else 1}){density.item}"
    θ_0, Y = found.arms.rest("θ_0"), found.arms.peak_angle("Y")
    θ_e = step(
        "θ_e", lesser(const(_GREATEST_HEEL, "deg"), found.downflooding, Y), ANGLE, "End of the area", "(a)"
    )
    area = found.arms.area("A_e", "Area from equilibrium to maximum GZ, downflooding or 40°", θ_e)
    required = const(density.protected if sheltered else density.exposed, "ft-deg")
    crowd, curve = found.crowd, found.arms.curve
    finding = [f"The worst crowd is {crowd.place}."] if crowd else []
    if curve is not None and curve.rest is None:
        finding.append(f"The vessel finds no equilibrium within {curve.end:.0f}° of heel.")
    elif θ_0.value is not None and θ_e.value is not None and si(θ_0.value) >= si(θ_e.value):
        finding.append("An opening is under water at the angle of equilibrium.")
    return Check(
        RULE,
        density.subject,
        condition=intact.condition.name,
        criteria=[at_least(area, required, cited)],
        valid_if=[] if crowd is None or crowd.fits else [Fact("The decks hold the passengers", False, cited)],
        if_invalid=f"The decks cannot hold the passengers at {density.subject}, so they are spread over the whole.",
        decidable=crowd is None or crowd.fits,
        also_show=[*found.working, θ_0, θ_e],
        finding=" ".join(finding) or None,
        readings=["crowding"] if crowd else [],
    )


def crowded(intact: IntactData, density: Density) -> Crowded:
    ctx, condition = intact.ctx, intact.condition
    stated: StatedCurve | None = getattr(intact.stated, density.key)
    if stated is None and not condition.passengers:
        return Crowded(intact.arms, intact.downflooding_angle())
    if stated is not None or intact.hull is None:
        return _as_stated(intact, density, stated or StatedCurve())
    if keys := unmeasured_decks(ctx):
        return Crowded(
            GZProperties(None, missing=keys), given("θ_f", None, ANGLE, "Downflooding angle", key=keys)
        )
    from submittal.stability.passenger_crowding import worst_crowd

    N = count("N", condition.passengers, "Passengers")
    W_p = step("W_p", weight_with_gear(ctx, N), WEIGHT, "Weight of the crowd", "(b)")
    assert W_p.value is not None and condition.weight is not None
    area_each = (
        si(quantity(density.square_feet, "ft2")) if ctx.limit_units == "us" else 1 / density.per_square_metre
    )
    by_deck = condition.by_deck or spread(ctx.file, condition.passengers, "highest")
    crowd = worst_crowd(
        intact.hull.equilibrium,
        by_deck,
        si(W_p.value) / condition.weight,
        area_each,
        _GREATEST_HEEL,
        CLOSURES,
    )
    first = crowd.downflooding
    text = (
        f"Downflooding angle ({first.opening})"
        if first.opening
        else "Downflooding angle: no opening goes under"
    )
    angle = None if ctx.file.openings is None else quantity(first.angle, "deg")
    θ_f = given(
        "θ_f", angle, ANGLE, text, key="openings", source="hull", bound=None if first.opening else "unreached"
    )
    return Crowded(
        GZProperties(crowd.curve), θ_f, crowd, _shifts(crowd, W_p, intact.displacement("Δ", WEIGHT))
    )


def _shifts(crowd: Crowd, W_p: Step, Δ: Given) -> list[Symbol]:
    steps: list[Symbol] = []
    for axis, shift, ways in zip(
        "xy", crowd.shift, (("aft", "forward"), ("to starboard", "to port")), strict=True
    ):
        way = ways[shift < 0]
        d = given(
            f"d_{axis}",
            quantity(abs(round(shift, 7)), "m"),
            LENGTH,
            f"Shift of the crowd {way}",
            source="derived",
        )
        steps.append(step(f"GG_{axis}", W_p * d / Δ, ARM, f"Shift of the center of gravity {way}", "(b)"))
    if crowd.rise:
        d = given(
            "d_z", quantity(crowd.rise, "m"), LENGTH, "Rise of the crowd as it stands", source="derived"
        )
        steps.append(step("GG_z", W_p * d / Δ, ARM, "Rise of the center of gravity", "(b)"))
    return steps


def _as_stated(intact: IntactData, density: Density, stated: StatedCurve) -> Crowded:
    key, text = f"{intact.condition.key}.stated.{density.key}", "Downflooding angle"
    if stated.righting_arms:
        arms = GZProperties(
            stated_curve(stated.righting_arms), f"{key}.righting_arms", peak_bias=intact.peak_bias
        )
    else:
        arms = GZProperties(None, missing=intact.missing_keys(f"{density.key}.righting_arms"))
    if stated.downflooding_angle is None and intact.has_no_openings:
        return Crowded(
            arms,
            given("θ_f", quantity(90, "deg"), ANGLE, f"{text}: there are no openings", bound="unreached"),
        )
    needs = intact.missing_keys(f"{density.key}.downflooding_angle")
    return Crowded(arms, given("θ_f", stated.downflooding_angle, ANGLE, text, key=needs, source="stated"))
