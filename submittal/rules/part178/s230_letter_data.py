"""46 CFR 178.230: the data that the Coast Guard needs for a stability letter."""

from collections.abc import Iterator

from submittal.rules.case import Case
from submittal.rules.part178.s310_route import by_calculation
from submittal.rules.part179.s212_standard import by_flooding, by_spacing
from submittal.stability.drafts import deepest
from submittal.units import quantity, si
from submittal.units.kinds import LENGTH
from submittal.units.printing import rounded
from submittal.worksheet import Check, Fact, Rule

RULE = Rule("178.230", "Data for the stability letter", "intact")

_DISAGREEMENT = 0.02


def check(case: Case) -> Iterator[Check]:
    file = case.file
    items = [("Persons on each deck", _everyone_has_a_deck(case), "(b)(1)", _places_key(case))]
    if by_calculation(case):
        items.append(("Deepest draft", deepest_draft_known(case), "(b)(2)", "vessel.draft"))
    if by_calculation(case) and (by_flooding(case) or by_spacing(case)):
        listed = file.subdivision.bulkheads is not None
        items.append(("Watertight bulkheads", listed, "(b)(3)", "subdivision.bulkheads"))
    facts = [
        Fact(f"Given: {text.lower()}", known or None, paragraph, key) for text, known, paragraph, key in items
    ]
    yield Check(RULE, "Data supplied", criteria=facts, warnings=list(_draft_not_reached(case)))


def deepest_draft_known(case: Case) -> bool:
    return case.vessel.draft is not None or deepest(case.source) is not None


def _draft_not_reached(case: Case) -> Iterator[str]:
    typed, found = case.vessel.draft, deepest(case.source) if by_calculation(case) else None
    if typed is not None and found and abs(found[1] / si(typed) - 1) > _DISAGREEMENT:
        shown = rounded(quantity(found[1], "m"), LENGTH, case.system)
        yield f"vessel.draft is {case.show(typed)}, but the deepest loading condition draws {shown}."


def _everyone_has_a_deck(case: Case) -> bool:
    decks = case.file.passenger_decks
    if not decks:
        return case.vessel.decks_above_bulkhead_deck == 0
    return sum(deck.passengers for deck in decks) >= case.service.passengers


def _places_key(case: Case) -> str:
    short = f"places in passenger_decks for all {case.service.passengers} passengers"
    return short if case.file.passenger_decks else "passenger_decks"
