"""The input, line by line."""

import hashlib
import math
import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate

from submittal.report.blocks import Block, Column, Listing, Paragraph, Table, Together
from submittal.report.fingerprint import fingerprint
from submittal.report.fonts import spelled_out, width_in_ems
from submittal.rules.assessment import Assessment
from submittal.vessel.document import Document

# The points that a column has for its text, and the most lines of it that are kept on one page.
_COLUMN_WIDTH, _MOST_ROWS = 226, 23
_LAST_ROWS, _FEWEST_ROWS = 33, 5


def blocks(assessment: Assessment) -> Iterator[Block]:
    source = assessment.ctx.source
    files = {"The input, with its comments": source.data, **dict(sorted(source.references.items()))}
    others = " and the files that it names" if source.references else ""
    text = (
        f"The figures in this package follow from this input{others}. It is printed with its line numbers and "
        f"without its comments. The fingerprint on each page, {fingerprint(source.data, source.references)}, is "
        "derived from the SHA-256 of each file, and changes if any file does."
    )
    hashes = [[spelled_out(name), hashlib.sha256(data).hexdigest()] for name, data in files.items()]
    head = [
        Paragraph(text, style="note lead-in"),
        Table(None, (Column("File", 40), Column("SHA-256", 60)), hashes, style="dense"),
    ]
    numbered = [(n, _unbroken(spelled_out(line))) for n, line in _without_comments(source.document)]
    first, *rest = (Listing(pair) for pair in _pairs_of_columns(numbered))
    yield Together([*head, first])
    yield from rest


def _without_comments(document: Document) -> Iterator[tuple[int, str]]:
    marked = [text for text in document.typed.values() if "#" in text]
    for number, line in enumerate(document.text.expandtabs(4).split("\n"), 1):
        comment = re.search(r"(?:^|\s)(#\s?\S?)", line)
        # A # inside quotes or a block of text is no comment.
        if comment and not any(comment[1].strip("\"'") in text for text in marked):
            line = line[: comment.start()]
        if line.strip():
            yield number, line.rstrip()


def _unbroken(line: str) -> str:
    """A number stays with its unit, and an indent is wide enough to see in proportional type."""
    text = re.sub(r"(?<=\d) (?=[A-Za-z%\d])", "\u00a0", line.lstrip(" "))
    return "  " * (len(line) - len(line.lstrip(" "))) + text


def _rows(line: str) -> int:
    return math.ceil(8 * width_in_ems(line) / _COLUMN_WIDTH)


def _pairs_of_columns(lines: Sequence[tuple[int, str]]) -> list[list[list[tuple[int, str]]]]:
    """The last pair is nearly half a page tall, so that neither the last page nor the one before it is nearly empty."""
    heights = [_rows(line) for _, line in lines]
    whole = sum(heights) / 2
    last = whole if whole < _LAST_ROWS + _FEWEST_ROWS else _LAST_ROWS
    count = math.ceil((whole - last) / _MOST_ROWS)
    ends = list(accumulate([*((whole - last) / count for _ in range(2 * count)), last, last]))
    columns: list[list[tuple[int, str]]] = [[] for _ in ends]
    for line, above in zip(lines, accumulate(heights, initial=0), strict=False):
        columns[bisect_right(ends, above)].append(line)
    return [columns[n : n + 2] for n in range(0, len(columns), 2)]
