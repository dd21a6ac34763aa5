"""46 CFR 180.25: equipment beyond what the part requires."""

from collections.abc import Iterator
from dataclasses import replace

from submittal.rules.case import Case
from submittal.rules.part180.outfit import part_applies
from submittal.worksheet import Check, Rule

RULE = Rule("180.25", "Additional equipment", "lifesaving")

_NOTE = (
    "The OCMI may require more, or special, equipment for the voyage or for severe conditions (180.25(b))."
)


def check(case: Case) -> Iterator[Check]:
    if part_applies(case):
        yield from (replace(each, notes=[_NOTE]) for each in case.declare(RULE, "extra_gear_approved"))
