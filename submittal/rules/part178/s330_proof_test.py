"""46 CFR 178.330: the simplified stability proof test, paragraph by paragraph."""

from collections.abc import Iterator

from submittal.arrangement import arrangement
from submittal.rules.basis import BY_PROOF_TEST
from submittal.rules.context import RuleContext
from submittal.rules.part178 import proof_plan
from submittal.rules.part178.decks import cockpit_length, keyed
from submittal.rules.part178.proof_load import proof_load, statements, waiver
from submittal.rules.part178.proof_measurements import (
    deck_width,
    measurement,
    measurements,
    reading_taken,
    side_area,
)
from submittal.rules.part178.s310_route import proof_admitted
from submittal.rules.persons import weight_with_gear
from submittal.rules.terms import beam, forward_third, is_ferry, length_over_deck, passengers
from submittal.units import exceeds, quantity, si
from submittal.units.kinds import ANGLE, LENGTH, MOMENT, PRESSURE, SHORT, WEIGHT
from submittal.worksheet import (
    Check,
    Criterion,
    Expr,
    Fact,
    Factor,
    Given,
    Rule,
    Step,
    Test,
    When,
    at_least,
    at_most,
    const,
    given,
    greater,
    lesser,
    step,
    tan,
)

_NOT_A_PONTOON = When(
    lambda ctx: ctx.vessel.hull_form != "pontoon", "A pontoon vessel takes the test of 178.340."
)
RULE = Rule(
    "178.330",
    "Simplified stability proof test",
    "intact",
    applies=[BY_PROOF_TEST, _NOT_A_PONTOON],
    depends_on={Factor.PASSENGERS, Factor.PROOF_TEST},
)

GREATEST_HEEL = const(14, "deg")
_SUBJECT, _ALLOWED = "Heeling test", "Allowed immersion"


def check(ctx: RuleContext) -> Iterator[Check]:
    if waiver(ctx) and not measurements(ctx).recorded:
        yield Check(RULE, _SUBJECT, refer=waiver(ctx))
    else:
        yield from _heeling_test(ctx)
    if is_ferry(ctx):
        yield _ferry_loading_test(ctx)
    closures = ["test_drains_open"] if ctx.basis.deck != "open" else []
    yield from statements(ctx, RULE, "test_tanks_three_quarters", *closures, "test_measured_at_mark")


def _heeling_test(ctx: RuleContext) -> Iterator[Check]:
    load, moment = proof_load(ctx), _heeling_moment(ctx)
    allowed, choice = _allowed_immersion(ctx)
    within = at_most(
        reading_taken(ctx, "i_a", "immersion", SHORT, "Immersion at the mark"), allowed, allowed.paragraph
    )
    shown = [allowed, _mark_position(ctx)]
    plan = proof_plan.shift(ctx, moment, load.weight, deck_width(ctx) / 3)
    if plan:
        yield from proof_plan.monohull(ctx, RULE, moment, allowed, GREATEST_HEEL)
        shown.append(
            step(
                "i_14",
                beam(ctx) / 2 * tan(GREATEST_HEEL),
                SHORT,
                "Immersion of a wall-sided hull at 14°",
                "(d)(7)",
            )
        )
    readings = ["proof_test_terms"]
    if choice:
        readings.append("non_return_ports")
    if ctx.service.divers:
        readings.append("diving_gear_heels")
    yield Check(
        RULE,
        _SUBJECT,
        criteria=[
            *load.criteria,
            at_least(reading_taken(ctx, "M_a", "moment", MOMENT, "Moment that was applied"), moment, "(b)"),
            within,
            at_most(reading_taken(ctx, "θ", "heel", ANGLE, "Angle of heel"), GREATEST_HEEL, "(d)(7)"),
        ],
        valid_if=[
            proof_admitted(ctx),
            *load.valid_if,
            *_decks_beside_a_cockpit(ctx, within),
            *_cockpit_in_a_well_deck(ctx, within),
        ],
        decidable=proof_admitted(ctx).met is not False,
        triggers=choice,
        headline=within,
        also_show=[*load.shown, moment, *plan, *shown],
        missing=[*load.missing, *side_area(ctx).missing],
        refer=waiver(ctx),
        finding=proof_plan.NOT_YET_HELD if plan else None,
        readings=readings,
    )


def _heeling_moment(ctx: RuleContext) -> Step:
    """(b) and (c)."""
    with_crew = measurements(ctx).include_crew_in_moment
    who = "All persons" if with_crew else "Persons other than required crew"
    W = step("W", weight_with_gear(ctx, passengers(ctx), with_crew=with_crew), WEIGHT, who, "(b)")
    M_p = step("M_p", W * deck_width(ctx) / 6, MOMENT, "Passenger heeling moment", "(b)")
    P, side = ctx.reading(f"wind_pressure_{ctx.basis.defined_waters}", "P", "Wind pressure"), side_area(ctx)
    M_w = step("M_w", P * side.area * side.height, MOMENT, "Wind heeling moment", "(b)")
    if not ctx.vessel.sails:
        return step("M", greater(M_p, M_w), MOMENT, "Test moment", "(b)")
    sails = side_area(ctx, under_sail=True)
    on_sails = ctx.us_or_metric(1.0, 4.9, PRESSURE) * sails.area * sails.height
    M_s = step("M_s", on_sails, MOMENT, "Wind heeling moment under sail", "(c)(3)")
    return step("M", greater(M_p, M_w, M_s), MOMENT, "Test moment", "(c)")


def _allowed_immersion(ctx: RuleContext) -> tuple[Step, list[Test]]:
    """(d)(1) to (6), on the freeboard of (f), with any comparison that chose the formula."""
    vessel, deck = ctx.vessel, ctx.basis.deck
    edge = "gunwale" if deck in ("cockpit", "open") else "deck at side"
    f = measurement(ctx, "f", "freeboard", SHORT, f"Freeboard to the {edge}")
    if deck == "well":
        return _well_deck(ctx, f)
    if deck == "cockpit":
        return _cockpit(ctx, f), []
    if deck == "open":
        return step("i", f / 4, SHORT, _ALLOWED, "(d)(4)"), []
    if vessel.sails:
        return step("i", f, SHORT, _ALLOWED, "(d)(5)"), []
    if vessel.hull_form == "catamaran" and vessel.propulsion == "power":
        draft = given("T", vessel.draft, SHORT, "Draft", key="vessel.draft")
        return step("i", lesser(f / 3, draft / 3), SHORT, _ALLOWED, "(d)(6)"), []
    return step("i", f / 2, SHORT, _ALLOWED, "(d)(1)"), []


def _cockpit(ctx: RuleContext, f: Given) -> Step:
    """(d)(3), on the freeboard to the gunwale."""
    L, recess = length_over_deck(ctx), cockpit_length(ctx)
    if ctx.basis.defined_waters == "exposed":
        return step("i", f * (2 * L - 1.5 * recess) / (4 * L), SHORT, _ALLOWED, "(d)(3)(i)")
    return step("i", f * (2 * L - recess) / (4 * L), SHORT, _ALLOWED, "(d)(3)(ii)")


def _well_deck(ctx: RuleContext, f: Given) -> tuple[Step, list[Test]]:
    """(d)(2). The whole freeboard is an allowance that has to be shown; short of that, half."""
    areas = [area for group in ("recesses", "weather_decks") for _, area in keyed(ctx, group)]
    drains = [drain for area in areas for drain in area.drains or ()]
    non_return = (
        bool(drains) and all(a.drains is not None for a in areas) and all(d.non_return for d in drains)
    )
    shown: list[Test] = []
    if (
        ctx.basis.defined_waters == "protected"
        and non_return
        and measurements(ctx).gunwale_height is not None
    ):
        gunwale = measurement(ctx, "h_g", "gunwale_height", SHORT, "Waterline to the gunwale")
        quarter = step("f_max", gunwale / 4, SHORT, "A quarter of that height", "(d)(2)")
        shown.append(at_most(f, quarter, "(d)(2)", "Freeboard, if all of it is to be immersed"))
    return step("i", f if shown and shown[0].met else f / 2, SHORT, _ALLOWED, "(d)(2)"), shown


def _decks_beside_a_cockpit(ctx: RuleContext, immersion: Criterion) -> Iterator[Fact]:
    """(d)(2). With bulwarks abaft the forward third, a cockpit vessel is a well deck vessel too."""
    vessel, lost = arrangement(ctx.source), immersion.attained.value
    if ctx.basis.deck == "cockpit" and lost is not None:
        after = (deck for deck in vessel.bulwarked_decks if exceeds(deck.aft, forward_third(ctx)))
        # One with no height of its own is the deck at side.
        side = vessel.form.freeboard
        heights = (side if deck.height_above_water is None else deck.height_above_water for deck in after)
        if any(height is not None and exceeds(si(lost), height / 2) for height in heights):
            yield Fact("The deck behind the bulwarks keeps half of its own freeboard too", False, "(d)(2)")


def _cockpit_in_a_well_deck(ctx: RuleContext, immersion: Criterion) -> Iterator[Fact]:
    """(d)(3). With a short recess, a well deck vessel is a cockpit vessel too."""
    test, lost, mark = measurements(ctx), immersion.attained.value, _mark_position(ctx).value
    is_both = ctx.basis.deck == "well" and ctx.basis.has_cockpit
    if not is_both or lost is None or mark is None or test.freeboard is None:
        return
    tops = [si(test.freeboard)]
    for deck in arrangement(ctx.source).drained_decks_at(si(mark)):
        sole = deck.height_above_water if deck.is_recess else si(test.freeboard)
        if sole is not None and deck.bulwark_height is not None:
            tops.append(sole + deck.bulwark_height)
    gunwale = quantity(max(tops), "m") if test.gunwale_height is None else test.gunwale_height
    allowed = _cockpit(ctx, given("f", gunwale, SHORT, "Freeboard to the gunwale")).value
    if allowed is not None and exceeds(si(lost), si(allowed)):
        yield Fact("The immersion is within the limit for its cockpit too", False, "(d)(3)")


def _mark_position(ctx: RuleContext) -> Step:
    """(e). Where the least freeboard is not given, the aftermost place that the mark may take."""
    at: Expr = 0.75 * length_over_deck(ctx)
    if measurements(ctx).least_freeboard_at is None:
        return step("x_m", at, LENGTH, "Bow to the mark, at most", "(e)")
    least = measurement(ctx, "x_f", "least_freeboard_at", LENGTH, "Bow to the least freeboard")
    return step("x_m", lesser(least, at), LENGTH, "Bow to the mark", "(e)")


def _ferry_loading_test(ctx: RuleContext) -> Check:
    """(g)."""
    clear = reading_taken(ctx, "c", "ferry_clearance", SHORT, "Deck edge above water while loading")
    return Check(
        RULE,
        "Ferry loading test",
        criteria=[at_least(clear, const(0, SHORT.unit(ctx.system)), "(g)")],
        notes=[
            "This test is held as the OCMI accepts, with all passengers and the heaviest vehicles aboard."
        ],
    )
