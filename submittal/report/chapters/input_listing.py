"""The vessel file, line by line."""

import hashlib
import re
from collections.abc import Iterator

from submittal.report.blocks import Block, Listing, Paragraph
from submittal.report.fonts import spelled_out
from submittal.rules.assessment import Assessment


def blocks(assessment: Assessment) -> Iterator[Block]:
    source = assessment.case.source
    digest = hashlib.sha256(source.data).hexdigest()
    yield Paragraph(
        f"Every figure in this package follows from this file. Its SHA-256 is {digest}.", style="note"
    )
    yield Listing([spelled_out(_tightened(line)) for line in source.document.text.rstrip().split("\n")])


def _tightened(line: str) -> str:
    """Comments are often lined up far to the right, where a narrow column would wrap them."""
    return re.sub(r"(?<=\S) {3,}#", "  #", line.expandtabs(4).rstrip())
