"""The input, line by line."""

import hashlib
import math
import re
from collections.abc import Iterator, Sequence

from submittal.report.blocks import Block, Column, Listing, Paragraph, Table, Together
from submittal.report.fingerprint import fingerprint
from submittal.report.fonts import spelled_out, width_in_ems
from submittal.report.heights import CHAPTER_HEADING, PAGE_HEIGHT, height
from submittal.rules.assessment import Assessment
from submittal.vessel.document import Document

# The points that a column has for its text, and the most lines of it that are kept on one page.
_COLUMN_WIDTH, _MOST_ROWS, _LINE = 226, 23, 9.04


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
    columns = _columns(numbered)
    parts = [Listing(columns[n : n + 2]) for n in range(0, len(columns), 2)]
    tall = sum(
        7 + _LINE * max(sum(_rows(line) for _, line in each) for each in part.columns) for part in parts
    )
    # The document ends here, and its last page should not hold a few lines alone.
    if CHAPTER_HEADING + height(head) + tall <= PAGE_HEIGHT:
        yield Together([*head, *parts])
    else:
        yield from (*head, *parts[:-2], Together(parts[-2:]))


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


def _columns(lines: Sequence[tuple[int, str]]) -> list[list[tuple[int, str]]]:
    """An even number, all about as tall, so that no page is left with a few lines."""
    heights = [_rows(line) for _, line in lines]
    count = 2 * math.ceil(sum(heights) / (2 * _MOST_ROWS))
    columns: list[list[tuple[int, str]]] = [[] for _ in range(count)]
    above, whole = 0, sum(heights)
    for line, rows in zip(lines, heights, strict=True):
        columns[above * count // whole].append(line)
        above += rows
    return columns
