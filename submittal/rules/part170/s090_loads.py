"""46 CFR 170.090: the loads that the calculations must take in."""

from collections.abc import Iterator

from submittal.rules.case import Case
from submittal.rules.part178.s310_route import by_calculation
from submittal.worksheet import Check, Rule

RULE = Rule("170.090", "Loads in the calculations", "intact")


def check(case: Case) -> Iterator[Check]:
    if by_calculation(case):
        yield from case.declare(RULE, "all_loads_counted", "calculation_weight_representative")
