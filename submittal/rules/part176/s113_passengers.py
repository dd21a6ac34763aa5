"""46 CFR 176.113: number of passengers."""

from collections.abc import Iterator

from submittal.rules.case import Case, not_computed
from submittal.worksheet import Check, Rule

RULE = Rule("176.113", "Number of passengers", "capacity")


def check(case: Case) -> Iterator[Check]:
    if case.service.passengers:
        yield not_computed(RULE)
