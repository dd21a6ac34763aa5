"""46 CFR 170.173: righting energy."""

from collections.abc import Iterator

from submittal.rules.case import Case, not_computed
from submittal.rules.part178.s310_route import by_calculation
from submittal.worksheet import Check, Rule

RULE = Rule("170.173", "Righting energy", "intact")


def check(case: Case) -> Iterator[Check]:
    if by_calculation(case) and case.vessel.propulsion in ("power", "auxiliary_sail"):
        yield not_computed(RULE)
