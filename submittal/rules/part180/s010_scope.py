"""46 CFR 180.10: lifesaving equipment."""

from collections.abc import Iterator

from submittal.rules.case import Case, not_computed
from submittal.worksheet import Check, Rule

RULE = Rule("180.10", "Lifesaving equipment", "lifesaving")


def check(case: Case) -> Iterator[Check]:
    if case.service.persons:
        yield not_computed(RULE)
