"""2008 IS Code, Part A, 3.1: the heel of a passenger ship from crowding, and in a turn."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from submittal.rules.context import RuleContext
from submittal.rules.intact.condition_data import IntactData
from submittal.rules.intact.evaluation import all_conditions, governing_side
from submittal.rules.part170.is_code.terms import (
    APPLIES,
    GRAVITY,
    LEVER,
    cited,
    draft,
    for_displacement_monohull,
    height_of_g,
    speed,
    waterline_length,
    whole_curve,
)
from submittal.rules.persons import is_lighter_than_average, weight_per_person, weight_with_gear
from submittal.rules.terms import unmeasured_decks
from submittal.stability.conditions import LoadingCondition
from submittal.stability.heeling_arms import equilibrium, residual
from submittal.stability.passenger_weights import spread
from submittal.stability.weights import reading
from submittal.units import Kind, quantity, si
from submittal.units.kinds import ANGLE, DISPLACEMENT, LARGE_MOMENT, LENGTH
from submittal.units.printing import rounded
from submittal.worksheet import (
    Check,
    Fact,
    Factor,
    Rule,
    Step,
    Test,
    at_least,
    at_most,
    const,
    count,
    given,
    step,
)

if TYPE_CHECKING:
    from submittal.stability.side_crowding import SideCrowd

RULE = Rule(
    "IS Code A.3.1",
    "Crowding and turning",
    "intact",
    source="IMO",
    applies=APPLIES,
    depends_on={Factor.VCG, Factor.PASSENGERS},
)

CROWDING, TURNING = "Crowding", "Turning"
_MOST_HEEL = 10
_PER_SQUARE_METER = 4
_STANDING_HEIGHT = 1.0
_VELOCITY = Kind("a speed", "ft/s", 2, "m/s", 3)


def check(ctx: RuleContext) -> Iterator[Check]:
    return all_conditions(ctx, RULE, in_conditions)


def in_conditions(ctx: RuleContext, conditions: Sequence[LoadingCondition]) -> Iterator[Check]:
    for condition in conditions:
        if condition.passengers:
            yield governing_side(ctx, RULE, condition, crowding, CROWDING)
        else:
            yield Check(RULE, CROWDING, condition=condition.name, not_applicable="No passengers are aboard.")
        if ctx.vessel.propulsion != "none":
            yield governing_side(ctx, RULE, condition, turning, TURNING)
        else:
            yield Check(
                RULE, TURNING, condition=condition.name, not_applicable="The vessel has no propulsion."
            )


def crowding(intact: IntactData) -> Check:
    ctx, condition, paragraph = intact.ctx, intact.condition, cited("3.1.1")
    crowd, Δ = worst_crowd(intact), intact.displacement()
    N = count("N", condition.passengers, "Passengers")
    W_p = step("W_p", weight_with_gear(ctx, N), DISPLACEMENT, "Weight of the crowd", paragraph)
    across = None if crowd is None else quantity(crowd.across, "m")
    d_y = given(
        "d_y", across, LENGTH, "Shift of the crowd to the side", key=unmeasured_decks(ctx), source="derived"
    )
    moves = {"across": step("GG_y", W_p * d_y / Δ, LEVER, "Shift of G to the side", paragraph)}
    if crowd and crowd.rise:
        d_z = given("d_z", quantity(crowd.rise, "m"), LENGTH, "Rise of the crowd", source="derived")
        moves["rise"] = step("GG_z", W_p * d_z / Δ, LEVER, "Rise of G", paragraph)
    heel = _heel_within_limit(intact, "φ_p", "Heel from crowding", paragraph, moves)
    found = Check(
        RULE,
        CROWDING,
        condition=condition.name,
        criteria=[heel],
        also_show=list(moves.values()),
        finding=_places(ctx, crowd) if crowd else None,
        readings=["is_code_text", "is_code_crowding"],
    )
    if not is_lighter_than_average(ctx):
        return found
    return replace(
        found,
        valid_if=[at_least(weight_per_person(ctx), const(75, "kg"), paragraph, "Weight of one person")],
        if_invalid="The weight of a person is less than the Code’s own.",
        decidable=False,
    )


def worst_crowd(intact: IntactData) -> SideCrowd | None:
    """Toward the side that is being judged. Stated arms are those of the worse side, whichever that is."""
    ctx, condition = intact.ctx, intact.condition
    if unmeasured_decks(ctx):
        return None
    from submittal.stability.side_crowding import Packing, side_crowd

    standing = max(_STANDING_HEIGHT, reading(ctx.file, "standing_height"))
    packing = Packing(1 / _PER_SQUARE_METER, standing, math.tan(math.radians(_MOST_HEEL)))
    by_deck = condition.by_deck or spread(ctx.file, condition.passengers, "highest")
    placed = condition.placed and bool(condition.by_deck)
    sides = (intact.hull.side,) if intact.hull and len(intact.hull.equilibrium.sides) > 1 else (1, -1)
    crowds = (side_crowd(ctx.source, by_deck, side, packing, placed=placed) for side in sides)
    return max(crowds, key=lambda crowd: round(crowd.across + packing.slope * crowd.rise, 7))


def _places(ctx: RuleContext, crowd: SideCrowd) -> str:
    offsets = (rounded(quantity(deck.offset, "m"), LENGTH, ctx.system) for deck in crowd.decks)
    return " ".join(
        f"{deck.name}: {deck.passengers} passengers, {offset} off the centerline."
        for deck, offset in zip(crowd.decks, offsets, strict=True)
    )


def turning(intact: IntactData) -> Check:
    paragraph, V_s, Δ = cited("3.1.2"), speed(intact.ctx), intact.displacement()
    v = step("v_0", V_s, _VELOCITY, "Service speed", paragraph)
    KG, d = height_of_g(intact), draft(intact)
    lever = KG - d / 2
    if lever.value is not None and si(lever.value) < 0:
        # With so low a G the vessel heels into the turn.
        lever = d / 2 - KG
    moment = const(0.2) * v**2 / (const(GRAVITY, "m/s2") * waterline_length(intact)) * Δ * lever
    M_R = step("M_R", moment, LARGE_MOMENT, "Heeling moment in a turn", paragraph)
    l_R = step("l_R", M_R / Δ, LEVER, "Heeling arm in a turn", paragraph)
    found = Check(
        RULE,
        TURNING,
        condition=intact.condition.name,
        criteria=[_heel_within_limit(intact, "φ_t", "Heel in a turn", paragraph, {"constant": l_R})],
        also_show=[l_R],
        readings=["is_code_text", "is_code_turning"],
    )
    return for_displacement_monohull(found, intact, V_s, "the heel in a turn")


def _heel_within_limit(
    intact: IntactData, symbol: str, text: str, paragraph: str, arms: dict[str, Step]
) -> Test:
    """`arms` are those of `residual`, by name."""
    limit, whole = const(_MOST_HEEL, "deg"), whole_curve(intact)
    if needs := [key for arm in arms.values() for key in arm.needs]:
        return at_most(given(symbol, None, ANGLE, text, key=(*needs, *intact.arms.missing)), limit, paragraph)
    heel = None
    if whole is not None:
        sizes = {name: si(arm.value) for name, arm in arms.items() if arm.value is not None}
        heel = equilibrium(residual(whole, **sizes))
        if heel is None and intact.arms.reaching(_MOST_HEEL):
            return Fact(f"The vessel finds an equilibrium within {_MOST_HEEL}° of heel", False, paragraph)
    return at_most(intact.arms.figure(symbol, heel, ANGLE, text, _MOST_HEEL), limit, paragraph)
