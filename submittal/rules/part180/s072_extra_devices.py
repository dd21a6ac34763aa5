"""46 CFR 180.72: flotation devices carried besides the lifejackets. They count for nothing under 180.71."""

from collections.abc import Iterator

from submittal.rules.case import Case
from submittal.rules.part180.outfit import part_applies
from submittal.worksheet import Check, Rule

RULE = Rule("180.72", "Extra flotation devices", "lifesaving")


def check(case: Case) -> Iterator[Check]:
    if part_applies(case):
        yield from case.declare(RULE, "work_vests_apart")
