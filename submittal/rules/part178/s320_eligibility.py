"""46 CFR 178.320: which vessels without sails may take a simplified test."""

from collections.abc import Iterator

from submittal.arrangement import arrangement
from submittal.rules.basis import BY_PROOF_TEST
from submittal.rules.context import RuleContext, once
from submittal.rules.part178.eligibility import eligibility_checks, tumblehome, with_statements
from submittal.rules.part178.proof_measurements import deck_width
from submittal.rules.terms import passengers, waters_are
from submittal.units import si
from submittal.units.kinds import LENGTH, SHORT
from submittal.vessel.models.intact import Pontoons
from submittal.worksheet import (
    AllOf,
    Check,
    Fact,
    Factor,
    Given,
    Rule,
    Test,
    When,
    at_least,
    at_most,
    const,
    given,
    step,
)

RULE = Rule(
    "178.320",
    "Eligibility for the simplified test",
    "intact",
    applies=[BY_PROOF_TEST, When(lambda ctx: not ctx.vessel.sails, "A sailing vessel comes under 178.325.")],
    depends_on={Factor.PASSENGERS},
)

_PONTOON_STATEMENTS = ("pontoons_symmetric_enclosed", "pontoons_empty", "pontoon_deck_within_ends")


def eligible(ctx: RuleContext) -> AllOf:
    return with_statements(ctx, _tests(ctx), _statements(ctx))


def check(ctx: RuleContext) -> Iterator[Check]:
    readings = ["pontoon_deck_gap"] if ctx.vessel.hull_form == "pontoon" else []
    yield from eligibility_checks(ctx, RULE, _tests(ctx), _statements(ctx), readings)


def _statements(ctx: RuleContext) -> tuple[str, ...]:
    return _PONTOON_STATEMENTS if ctx.vessel.hull_form == "pontoon" else ()


@once
def _tests(ctx: RuleContext) -> list[Test]:
    match ctx.vessel.hull_form:
        case "pontoon":
            return [*_pontoon_service(ctx), *_pontoon_hulls(ctx)]
        case "catamaran":
            flush = Fact("A flush deck catamaran", ctx.basis.deck == "flush", "(a)(2)")
            return [flush, at_most(passengers(ctx), const(49), "(a)(2)"), tumblehome(ctx, "(a)")]
    return [Fact("A monohull", ctx.vessel.hull_form == "monohull", "(a)(1)"), tumblehome(ctx, "(a)")]


def _pontoon_service(ctx: RuleContext) -> Iterator[Test]:
    decks = ctx.vessel.decks_above_bulkhead_deck
    # Unlike 178.310(c)(3), this paragraph makes no exception for a pilot house.
    has_another = ctx.vessel.pilot_house_deck or bool(arrangement(ctx.source).upper_decks)
    one_deck = None if decks is None else decks == 0 and not has_another
    yield Fact("Self-propelled", ctx.vessel.propulsion == "power", "(b)")
    yield at_most(passengers(ctx), const(49), "(b)(1)")
    yield ctx.basis.domestic("Makes no international voyages", "(b)(1)")
    yield waters_are(ctx, "protected", "(b)(2)")
    yield Fact("Has only one deck", one_deck, "(b)(3)", "vessel.decks_above_bulkhead_deck")


def _pontoon_hulls(ctx: RuleContext) -> Iterator[Test]:
    hulls = ctx.file.pontoons or Pontoons()

    def measured(symbol: str, key: str, description: str) -> Given:
        return given(symbol, getattr(hulls, key), LENGTH, description, key=f"pontoons.{key}")

    breadth = measured("b", "diameter" if hulls.section in ("round", None) else "width", "Beam of one hull")
    spacing = measured("s", "spacing", "Distance between the hulls' centerlines")
    constant = measured("L_c", "constant_length", "Length of constant section")
    hull_length = measured("L_h", "length", "Hull length")
    most_of_it = step("L_min", 0.9 * hull_length, LENGTH, "90% of the length of a hull", "(b)(5)")
    overall = step("B_h", spacing + breadth, LENGTH, "Width over the hulls", "(b)(7)")
    gap = given("g", hulls.deck_gap, SHORT, "Height of the deck above the hulls", key="pontoons.deck_gap")
    simple = None if hulls.section is None else hulls.section != "other"
    yield Fact("Has two hulls", None if hulls.count is None else hulls.count == 2, "(b)(4)", "pontoons.count")
    yield Fact("The hulls are round or wall-sided", simple, "(b)(5)", "pontoons.section")
    yield at_least(constant, most_of_it, "(b)(5)")
    yield at_most(deck_width(ctx), overall, "(b)(7)")
    decks = ctx.file.passenger_decks
    if decks:
        reach = max((deck.ends[1] for deck in decks), key=si) - min((deck.ends[0] for deck in decks), key=si)
        yield at_most(
            given("L_d", reach, LENGTH, "Length of passenger deck", source="derived"), hull_length, "(b)(7)"
        )
    yield at_most(gap, ctx.us_or_metric(6, 150, SHORT), "(b)(8)")
    yield at_least(spacing, ctx.us_or_metric(6, 1.83, LENGTH), "(b)(9)")
    yield at_least(breadth, ctx.us_or_metric(2, 0.61, LENGTH), "(b)(10)")
