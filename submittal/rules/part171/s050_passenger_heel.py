"""46 CFR 171.050: passenger heel."""

from collections.abc import Iterator

from submittal.rules.case import Case
from submittal.rules.part178.s310_route import by_calculation
from submittal.rules.persons import weight_of
from submittal.rules.stated import StatedCondition
from submittal.stability.people import fill, side_centroid
from submittal.units import si
from submittal.units.kinds import ANGLE, ARM, DISPLACEMENT, LENGTH
from submittal.worksheet import (
    Check,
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

RULE = Rule("171.050", "Passenger heel", "intact")

_SUBJECT = "Passenger heel"


def check(case: Case) -> Iterator[Check]:
    if not by_calculation(case):
        return
    conditions = case.file.conditions
    if case.vessel.hull_form == "pontoon":
        yield Check(RULE, _SUBJECT, not_applicable="A pontoon vessel meets 171.052 in its place.")
    elif case.vessel.propulsion == "sail":
        yield Check(RULE, _SUBJECT, not_applicable="The vessel is propelled by sails alone.")
    else:
        for index, condition in enumerate(conditions):
            yield _in_condition(case, StatedCondition(f"conditions[{index}]", condition))
        if not any(condition.passengers in (None, case.service.passengers) for condition in conditions):
            full = f"an entry under conditions with all {case.service.passengers} passengers"
            yield Check(RULE, _SUBJECT, missing=[full if conditions else "conditions"])


def _in_condition(case: Case, figures: StatedCondition) -> Check:
    aboard = figures.condition.passengers
    aboard = case.service.passengers if aboard is None else aboard
    N = count("N", aboard, "Passengers")
    W = step(
        "W", weight_of(case, N, with_crew=False), DISPLACEMENT, "Persons other than required crew", "(a)"
    )
    b = _offset(case, N, aboard)
    T = step("T", lesser(const(14, "deg"), figures.deck_edge_angle()), ANGLE, "Limiting heel", "(a)")
    GM_req = step(
        "GM_req", W / figures.displacement() * (const(2) / 3) * b / tan(T), ARM, "Required GM", "(a)"
    )
    GZ_req = step("GZ_req", GM_req * sin(T), ARM, "Required righting arm", "(b)")
    source = figures.stated.source
    return Check(
        RULE,
        _SUBJECT,
        condition=figures.condition.name,
        criteria=[at_least(figures.gm(), GM_req, "(a)")],
        valid_if=[at_least(figures.righting_arm(T, "(b)"), GZ_req, "(b)")],
        if_invalid="The righting arm at T is too small for (a) to suffice. "
        "The Marine Safety Center requires further calculations.",
        notes=[f"The stated figures are from: {source}."] if source else [],
        warnings=_unplaced(case),
        readings=["several_decks"] if len(case.file.passenger_decks) > 1 else [],
    )


def _offset(case: Case, N: Given, aboard: int) -> Symbol:
    """With several decks, the passengers fill the widest first."""
    text, decks = "Centerline to the center of one side of the deck", case.file.passenger_decks
    offsets = [side_centroid(deck) for deck in decks]
    unknown = [f"passenger_decks[{n}].width" for n, offset in enumerate(offsets) if offset is None]
    if unknown or not decks:
        return given("b", None, LENGTH, text, key=unknown or "passenger_decks")
    ranked = sorted(
        ((b, deck) for b, deck in zip(offsets, decks, strict=True) if b is not None), key=lambda x: -si(x[0])
    )
    counts = fill([deck.passengers for _, deck in ranked], aboard)
    if counts[0] == aboard:
        return given("b", ranked[0][0], LENGTH, text, source="derived")
    moments = (
        count(f"N_{n}", people, f"{deck.name}: passengers")
        * given(f"b_{n}", b, LENGTH, f"{deck.name}: center of one side", source="derived")
        for n, ((b, deck), people) in enumerate(zip(ranked, counts, strict=True), 1)
    )
    return step("b", total(moments) / N, LENGTH, "Mean offset of the passengers", "(a)")


def _unplaced(case: Case) -> list[str]:
    decks = case.file.passenger_decks
    short = case.service.passengers - sum(deck.passengers for deck in decks)
    if not decks or short <= 0:
        return []
    return [f"passenger_decks has no place for {short} of the passengers. They are put on the widest deck."]
