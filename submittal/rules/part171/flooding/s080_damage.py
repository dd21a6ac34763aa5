"""46 CFR 171.080: damage stability."""

from collections.abc import Iterator

from submittal.rules.case import Case, not_computed
from submittal.rules.part179.s212_standard import by_flooding
from submittal.worksheet import Check, Rule

RULE = Rule("171.080", "Damage stability", "damage")


def check(case: Case) -> Iterator[Check]:
    if by_flooding(case):
        yield not_computed(RULE)
