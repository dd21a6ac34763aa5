"""Damage stability. Where no case could be worked, the standard layout says why."""

from collections.abc import Iterator

from submittal.report.blocks import Block
from submittal.rules.assessment import Assessment


def blocks(assessment: Assessment) -> Iterator[Block]:
    if any(check.condition for check in assessment.of("171.080")):
        from submittal.report.chapters import damage_cases

        yield from damage_cases.blocks(assessment)
