"""The data that the Coast Guard needs for a stability letter."""

from collections.abc import Iterator, Sequence

from submittal.exhibits.package import Exhibits
from submittal.report.blocks import Block, Column, Heading, Paragraph, Table, Together
from submittal.report.conclusion import left_out_of_the_letter
from submittal.report.heights import CHAPTER_HEADING, PAGE_HEIGHT, height
from submittal.report.sections import section
from submittal.report.wording import reviewer_reason
from submittal.report.workings import remarks
from submittal.rules.part178.s230_letter_data import RULE
from submittal.worksheet import Check

_TALLEST_KEPT_WHOLE = 0.75


@section(RULE)
def proposals(exhibits: Exhibits, checks: Sequence[Check]) -> Iterator[Block]:
    text = "We propose the following. Only the Coast Guard issues a stability letter and sets its limits."
    if exhibits.assessment.verdict == "fail":
        text = (
            "These data are for information. The results in this package do not support a stability letter."
        )
    elif exhibits.assessment.verdict != "pass":
        text += " These proposals wait on the points that are still open."
    if exhibits.assessment.verdict != "fail" and (lacking := left_out_of_the_letter(exhibits.assessment)):
        text += f" The letter also rests on {lacking}, which this package does not cover."
    rule = checks[0].rule
    rows = [[item.name, item.text] for item in exhibits.letter]
    columns = [Column("Item", 23), Column("Proposed", 64)]
    # No other section lists the items by paragraph.
    if rule is RULE:
        columns.insert(0, Column("Paragraph", 13))
        for row, item in zip(rows, exhibits.letter, strict=True):
            row.insert(0, RULE.cite(item.paragraph) if item.paragraph else "")
    table = Table("Data proposed for the stability letter", columns, rows)
    before = [Heading(f"{rule.title}, {rule.id}", [rule], ["proposals"]), Paragraph(text, style="lead-in")]
    reasons = [Paragraph(reason, style="attached") for check in checks if (reason := reviewer_reason(check))]
    after = [*reasons, *remarks(checks)]
    blocks = [*before, table, *after]
    # The arrangement sheet takes the next page, so a letter that was divided could leave a few rows on their own.
    is_short = CHAPTER_HEADING + height(blocks) < _TALLEST_KEPT_WHOLE * PAGE_HEIGHT
    yield from [Together(blocks)] if is_short else blocks
