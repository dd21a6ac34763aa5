"""46 CFR 171.052: passenger heel, pontoon vessels."""

from collections.abc import Iterator

from submittal.rules.case import Case, not_computed
from submittal.rules.part178.s310_route import by_calculation
from submittal.worksheet import Check, Rule

RULE = Rule("171.052", "Passenger heel, pontoon vessels", "intact")


def check(case: Case) -> Iterator[Check]:
    if by_calculation(case) and case.vessel.hull_form == "pontoon":
        yield not_computed(RULE)
