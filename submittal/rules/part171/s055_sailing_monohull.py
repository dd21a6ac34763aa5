"""46 CFR 171.055: sailing monohulls."""

from collections.abc import Iterator

from submittal.rules.case import Case, not_computed
from submittal.rules.part178.s310_route import by_calculation
from submittal.worksheet import Check, Rule

RULE = Rule("171.055", "Sailing monohulls", "intact")


def check(case: Case) -> Iterator[Check]:
    if by_calculation(case) and case.vessel.sails and case.vessel.hull_form == "monohull":
        yield not_computed(RULE)
