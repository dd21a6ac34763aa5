"""46 CFR 180.205: survival craft on limited coastwise routes."""

from collections.abc import Iterator

from submittal.rules.case import Case
from submittal.rules.part180.craft_check import route_checks
from submittal.worksheet import Check, Rule

RULE = Rule("180.205", "Survival craft", "lifesaving")


def check(case: Case) -> Iterator[Check]:
    return route_checks(case, RULE, "limited_coastwise")
