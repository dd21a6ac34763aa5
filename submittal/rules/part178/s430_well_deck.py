"""46 CFR 178.430: drainage of well deck vessels."""

from collections.abc import Iterator

from submittal.rules.case import Case
from submittal.rules.part178.decks import has_cockpit, has_well, height_check
from submittal.worksheet import Check, Rule

RULE = Rule("178.430", "Drainage of a well deck", "drainage")


def check(case: Case) -> Iterator[Check]:
    if not has_well(case):
        return
    # On a cockpit vessel, 178.420(b) has already compared every deck with the same height.
    if case.service.waters != "protected" and (case.vessel.deck == "well" or not has_cockpit(case)):
        yield height_check(case, RULE, "(d)")
    yield from case.declare(RULE, "weather_deck_watertight", "freeing_ports_well_placed")
