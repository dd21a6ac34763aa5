"""46 CFR 171.050: passenger heel."""

from collections.abc import Iterator

from submittal.arrangement import arrangement
from submittal.rules.basis import BY_CALCULATION
from submittal.rules.context import RuleContext
from submittal.rules.intact.condition_data import IntactData
from submittal.rules.intact.evaluation import each_condition, governing_side
from submittal.rules.intact.standards import HEEL_NOT_REPLACED
from submittal.rules.persons import weight_with_gear
from submittal.stability.conditions import LoadingCondition
from submittal.stability.passenger_weights import side_centroid, spread, whole_deck_centroid
from submittal.units.kinds import ANGLE, ARM, DISPLACEMENT, LENGTH
from submittal.worksheet import (
    Check,
    Factor,
    Given,
    Rule,
    Symbol,
    at_least,
    const,
    count,
    given,
    lesser,
    sin,
    step,
    tan,
    total,
)

RULE = Rule(
    "171.050",
    "Passenger heel",
    "intact",
    applies=[BY_CALCULATION, HEEL_NOT_REPLACED],
    depends_on={Factor.VCG, Factor.PASSENGERS},
)


def check(ctx: RuleContext) -> Iterator[Check]:
    if ctx.vessel.hull_form == "pontoon":
        yield Check(RULE, not_applicable="A pontoon vessel meets 171.052 in its place.")
    elif ctx.vessel.propulsion == "sail":
        yield Check(RULE, not_applicable="The vessel is propelled by sails alone.")
    else:
        yield from each_condition(ctx, RULE, in_condition)


def in_condition(ctx: RuleContext, condition: LoadingCondition) -> Check:
    if not condition.passengers:
        return Check(RULE, condition=condition.name, not_applicable="No passengers are aboard.")
    return governing_side(ctx, RULE, condition, evaluate)


def evaluate(intact: IntactData) -> Check:
    ctx, condition = intact.ctx, intact.condition
    N = count("N", condition.passengers, "Passengers")
    W = step("W", weight_with_gear(ctx, N), DISPLACEMENT, "Persons other than required crew", "(a)")
    b = _offset(ctx, N, condition)
    T = step("T", lesser(const(14, "deg"), intact.deck_edge_angle()), ANGLE, "Limiting heel", "(a)")
    GM_req = step(
        "GM_req", W / intact.displacement() * (const(2) / 3) * b / tan(T), ARM, "Required GM", "(a)"
    )
    GZ_req = step("GZ_req", GM_req * sin(T), ARM, "Required righting arm", "(b)")
    return Check(
        RULE,
        condition=condition.name,
        criteria=[at_least(intact.gm(), GM_req, "(a)")],
        valid_if=[at_least(intact.righting_arm(T, "(b)"), GZ_req, "(b)")],
        if_invalid="The righting arm at T is too small for (a) to suffice. "
        "The Marine Safety Center requires further calculations.",
        warnings=_unplaced(ctx),
        readings=["several_decks"] if len(ctx.file.passenger_decks) > 1 else [],
    )


def _offset(ctx: RuleContext, N: Given, condition: LoadingCondition) -> Symbol:
    """Passengers whose decks are not known fill the widest first."""
    text, decks = "Centerline to the centroid of the half deck", ctx.file.passenger_decks
    offsets = [side_centroid(deck) for deck in decks]
    unknown = [f"passenger_decks[{n}].width" for n, offset in enumerate(offsets) if offset is None]
    if unknown or not decks:
        return given("b", None, LENGTH, text, key=unknown or "passenger_decks")
    by_deck = condition.by_deck
    if not (condition.placed and by_deck):
        by_deck = spread(ctx.file, condition.passengers, "widest")
    own = {deck.name: (by_deck.get(deck.name, 0), b) for deck, b in zip(decks, offsets, strict=True)}
    for deck in arrangement(ctx.source).decks:
        aboard = sum(own[space.name][0] for space in deck.spaces)
        if (whole := whole_deck_centroid([space.entry for space in deck.spaces], aboard)) is not None:
            own |= {space.name: (0, None) for space in deck.spaces} | {deck.name: (aboard, whole)}
    occupied = [(name, aboard, b) for name, (aboard, b) in own.items() if aboard]
    if len(occupied) == 1:
        return given("b", occupied[0][2], LENGTH, text, source="derived")
    moments = (
        count(f"N_{n}", aboard, f"{name}: passengers")
        * given(f"b_{n}", b, LENGTH, f"{name}: centroid of the half deck", source="derived")
        for n, (name, aboard, b) in enumerate(occupied, 1)
    )
    return step("b", total(moments) / N, LENGTH, "Mean offset of the passengers", "(a)")


def _unplaced(ctx: RuleContext) -> list[str]:
    decks = ctx.file.passenger_decks
    short = ctx.service.passengers - sum(deck.passengers for deck in decks)
    if not decks or short <= 0:
        return []
    return [f"passenger_decks has no place for {short} of the passengers. They are put on the widest deck."]
