"""46 CFR 170.170: weather criterion."""

from collections.abc import Iterator

from submittal.rules.case import Case, not_computed
from submittal.rules.part178.s310_route import by_calculation
from submittal.worksheet import Check, Rule

RULE = Rule("170.170", "Weather criterion", "intact")


def check(case: Case) -> Iterator[Check]:
    if by_calculation(case):
        yield not_computed(RULE)
