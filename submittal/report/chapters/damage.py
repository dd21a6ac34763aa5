from collections.abc import Iterator

from submittal.report.blocks import Block
from submittal.rules.assessment import Assessment


def blocks(assessment: Assessment) -> Iterator[Block]:
    yield from ()
