"""46 CFR 178.330(a): the state of the vessel for either simplified test, and the weight put aboard."""

from collections.abc import Iterator
from dataclasses import dataclass

from submittal.arrangement import arrangement
from submittal.rules.context import RuleContext
from submittal.rules.part178.proof_measurements import measurements, reading_taken
from submittal.rules.persons import divers, diving_gear, weight_of, weight_per_person
from submittal.rules.terms import passengers, places_for_everyone
from submittal.units.kinds import SHORT, WEIGHT
from submittal.worksheet import (
    Check,
    Expr,
    Fact,
    Rule,
    Step,
    Symbol,
    Test,
    at_least,
    count,
    given,
    step,
    total,
)


@dataclass(frozen=True)
class ProofLoad:
    weight: Step
    shown: list[Symbol]
    criteria: list[Test]
    valid_if: list[Test]
    missing: list[str]


def proof_load(ctx: RuleContext) -> ProofLoad:
    carried = total([weight_of(ctx, passengers(ctx), with_crew=True), *_variable_loads(ctx)])
    weight = step("W_T", carried, WEIGHT, "Test weight to put aboard", "178.330(a)(4)")
    aboard = reading_taken(ctx, "W_a", "weight_aboard", WEIGHT, "Weight that was aboard")
    seated = measurements(ctx).passengers_seated
    least = ctx.us_or_metric(30, 760, SHORT) if seated else ctx.us_or_metric(39, 1000, SHORT)
    text = f"Least height of its center above deck, {'seated' if seated else 'standing'}"
    shown: list[Symbol] = [weight, given("z_T", least.value, SHORT, text, source="rule")]
    criteria: list[Test] = [at_least(aboard, weight, "178.330(a)(4)")]
    valid_if: list[Test] = []
    if upper_decks := arrangement(ctx.source).upper_decks:
        cited = "178.330(a)(4)(vi)"
        upstairs = min(ctx.service.passengers, sum(deck.passengers for deck in upper_decks))
        people = count("N_u", upstairs, "Passengers on the upper deck") * weight_per_person(ctx)
        upper = step("W_u", people * 1.33, WEIGHT, "Weight on the upper deck", cited)
        main = step("W_m", weight - upper, WEIGHT, "Weight on the main deck", cited)
        shown += [upper, main]
        placed = reading_taken(ctx, "W_au", "upper_deck_weight", WEIGHT, "Weight that was on the upper deck")
        if at_least(weight, upper, cited).met:
            criteria.append(at_least(placed, upper, cited))
        else:
            text = "The test weight suffices for the upper deck's share; otherwise the OCMI sets the distribution"
            valid_if.append(Fact(text, False, cited))
    return ProofLoad(weight, shown, criteria, valid_if, list(_who_is_upstairs(ctx)))


def _variable_loads(ctx: RuleContext) -> Iterator[Expr]:
    """(a)(4)(iii) and (v)."""
    yield from (given(f"W_{n}", load.weight, WEIGHT, load.name) for n, load in enumerate(ctx.file.loads, 1))
    if ctx.service.divers:
        yield divers(ctx) * diving_gear(ctx)


def _who_is_upstairs(ctx: RuleContext) -> Iterator[str]:
    """The keys without which (a)(4)(vi) cannot be worked."""
    vessel, listed = arrangement(ctx.source), ctx.file.passenger_decks
    above = ctx.vessel.decks_above_bulkhead_deck
    yield from ["vessel.decks_above_bulkhead_deck"] if above is None else vessel.missing_levels
    # With one deck listed, only the depth tells whether it is the main deck.
    if above and vessel.form.depth is None and len(listed) == 1 and listed[0].upper is None:
        yield "vessel.depth"
    if vessel.upper_decks and sum(deck.passengers for deck in listed) < ctx.service.passengers:
        yield places_for_everyone(ctx)


def waiver(ctx: RuleContext) -> str | None:
    if (letter := measurements(ctx).waiver) is None:
        return None
    why = f"The test is waived or altered under 178.320(c): {letter}."
    if ctx.service.passengers > 49 or ctx.file.loads:
        return f"{why} That paragraph covers only a vessel with at most 49 passengers and no deck cargo."
    return why


def statements(ctx: RuleContext, rule: Rule, tanks: str, *more: str) -> Iterator[Check]:
    if measurements(ctx).recorded or not waiver(ctx):
        yield from ctx.declare(
            rule, "test_vessel_complete", tanks, "test_weight_placed", *more, "test_witnessed"
        )
