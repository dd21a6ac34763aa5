"""The weight that a simplified test puts aboard (178.330(a)), and the measurements that both tests share."""

from dataclasses import dataclass

from submittal.rules.case import Case, once
from submittal.rules.persons import weight_of, weight_per_person
from submittal.rules.terms import passengers
from submittal.stability.people import upper_decks
from submittal.units import Kind, Quantity, si
from submittal.units.kinds import LENGTH, SHORT, WEIGHT
from submittal.vessel.models.intact import ProofTest, Recorded
from submittal.worksheet import (
    Expr,
    Fact,
    Given,
    Step,
    Symbol,
    Test,
    at_least,
    const,
    count,
    given,
    greater,
    step,
    total,
)

_DISAGREEMENT = 0.02


def measurements(case: Case) -> ProofTest:
    return case.file.intact.test or ProofTest()


def measurement(case: Case, symbol: str, key: str, kind: Kind, description: str) -> Given:
    return given(symbol, getattr(measurements(case), key), kind, description, key=f"intact.test.{key}")


def reading_taken(case: Case, symbol: str, key: str, kind: Kind, description: str) -> Given:
    recorded = measurements(case).recorded
    whole = "intact.test.recorded"
    value = getattr(recorded or Recorded(), key)
    return given(symbol, value, kind, description, key=f"{whole}.{key}" if recorded else whole)


def typed_or_derived(
    case: Case, symbol: str, key: str, kind: Kind, text: str, derived: Quantity | None
) -> Given:
    if getattr(measurements(case), key) is None and derived is not None:
        return given(symbol, derived, kind, text, source="derived")
    return measurement(case, symbol, key, kind, text)


def disagreement(case: Case, key: str, kind: Kind, derived: Quantity | None, origin: str) -> list[str]:
    typed = getattr(measurements(case), key)
    if typed is None or derived is None or abs(si(derived) / si(typed) - 1) <= _DISAGREEMENT:
        return []
    used, other = case.show(typed, kind), case.show(derived, kind)
    return [f"intact.test.{key} is {used}, but {origin} gives {other}. The first is used."]


def widest_deck(case: Case) -> Quantity | None:
    widths = [deck.greatest_width for deck in case.file.passenger_decks]
    known = [width for width in widths if width is not None]
    return max(known, key=si) if known and len(known) == len(widths) else None


@once
def deck_width(case: Case) -> Given:
    text = "Greatest width of passenger deck"
    unmeasured = [
        f"passenger_decks[{n}].width"
        for n, deck in enumerate(case.file.passenger_decks)
        if deck.greatest_width is None
    ]
    if unmeasured and measurements(case).passenger_deck_width is None:
        return given("B_p", None, LENGTH, text, key=unmeasured)
    return typed_or_derived(case, "B_p", "passenger_deck_width", LENGTH, text, widest_deck(case))


@dataclass(frozen=True)
class ProofLoad:
    weight: Step
    shown: list[Symbol]
    criteria: list[Test]
    valid_if: list[Test]
    missing: tuple[str, ...]


def proof_load(case: Case) -> ProofLoad:
    carried = total([weight_of(case, passengers(case), with_crew=True), *_variable_loads(case)])
    weight = step("W_T", carried, WEIGHT, "Test weight to put aboard", "178.330(a)(4)")
    aboard = reading_taken(case, "W_a", "weight_aboard", WEIGHT, "Weight that was aboard")
    seated = measurements(case).passengers_seated
    least = case.printed(30, 760, SHORT) if seated else case.printed(39, 1000, SHORT)
    text = f"Least height of its center above deck, {'seated' if seated else 'standing'}"
    height = given("z_T", least.value, SHORT, text, source="rule")
    load = ProofLoad(weight, [weight, height], [at_least(aboard, weight, "178.330(a)(4)")], [], ())
    decks, missing = upper_decks(case.file)
    placed = sum(deck.passengers for deck in case.file.passenger_decks)
    if case.vessel.depth is None and len(case.file.passenger_decks) == 1 and _could_be_upstairs(case):
        missing += ("vessel.depth",)
    if case.vessel.decks_above_bulkhead_deck is None:
        missing = ("vessel.decks_above_bulkhead_deck",)
    if decks and placed < case.service.passengers:
        missing += (f"places in passenger_decks for all {case.service.passengers} passengers",)
    if decks:
        _split_between_decks(case, load, min(case.service.passengers, sum(deck.passengers for deck in decks)))
    return ProofLoad(weight, load.shown, load.criteria, load.valid_if, missing)


def _could_be_upstairs(case: Case) -> bool:
    """With one deck listed, only the depth tells whether it is the main deck."""
    return case.vessel.decks_above_bulkhead_deck != 0 and case.file.passenger_decks[0].upper is None


def _variable_loads(case: Case) -> list[Expr]:
    loads: list[Expr] = [
        given(f"W_{n}", load.weight, WEIGHT, load.name) for n, load in enumerate(case.file.loads, 1)
    ]
    if case.service.divers:
        gear: Expr = case.printed(80, 36.3, WEIGHT)
        if case.service.dive_gear_weight is not None:
            gear = greater(gear, given("w_d", case.service.dive_gear_weight, WEIGHT, "Diving gear for one"))
        loads.append(count("N_d", case.service.divers, "Divers") * gear)
    return loads


def _split_between_decks(case: Case, load: ProofLoad, upstairs: int) -> None:
    cited = "178.330(a)(4)(vi)"
    people = count("N_u", upstairs, "Passengers on the upper deck") * weight_per_person(case)
    upper = step("W_u", people * 1.33, WEIGHT, "Weight on the upper deck", cited)
    main = step("W_m", load.weight - upper, WEIGHT, "Weight on the main deck", cited)
    load.shown.extend((upper, main))
    if at_least(main, const(0, "lb"), cited).met:
        placed = reading_taken(case, "W_au", "upper_deck_weight", WEIGHT, "Weight that was on the upper deck")
        load.criteria.append(at_least(placed, upper, cited))
    else:
        text = "The test weight suffices for the upper deck's share; otherwise the OCMI sets the distribution"
        load.valid_if.append(Fact(text, False, cited))
