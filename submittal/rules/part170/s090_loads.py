"""46 CFR 170.090: the loads that the calculations must take in."""

from collections.abc import Iterator

from submittal.rules.case import Case
from submittal.rules.part178.s310_route import by_calculation
from submittal.rules.part179.s212_standard import by_flooding
from submittal.stability.superstructure import has_superstructure
from submittal.worksheet import Check, Rule

RULE = Rule("170.090", "Loads in the calculations", "intact")


def check(case: Case) -> Iterator[Check]:
    if by_calculation(case) or by_flooding(case):
        yield from case.declare(RULE, "all_loads_counted", "calculation_weight_representative")
    if by_calculation(case) and case.source.hull is not None:
        if has_superstructure(case.source):
            yield from case.declare(RULE, "superstructure_buoyant")
        if case.vessel.deck in ("cockpit", "well") and case.vessel.hull_form != "pontoon":
            yield from case.declare(RULE, "recess_not_buoyant")
