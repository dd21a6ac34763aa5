"""46 CFR 178.440: drainage of open boats."""

from collections.abc import Iterator

from submittal.rules.case import Case
from submittal.worksheet import Check, Fact, Rule

RULE = Rule("178.440", "Drainage of an open boat", "drainage")


def check(case: Case) -> Iterator[Check]:
    if case.vessel.deck != "open":
        return
    if any(recess.drains for recess in case.file.drainage.recesses):
        yield Check(
            RULE, "Overboard drains", criteria=[Fact("The deck inside has no overboard drains", False)]
        )
    elif any(deck.drains for deck in case.file.drainage.weather_decks):
        doubt = "A deck with overboard drains is listed. They are permitted only if it is not the deck inside the hull."
        yield Check(RULE, "Overboard drains", refer=doubt)
    yield from case.declare(RULE, "open_boat_drains_to_bilge")
