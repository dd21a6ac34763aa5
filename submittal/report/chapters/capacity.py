"""The count of passengers, deck by deck, in one table with its arithmetic."""

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from submittal.exhibits.package import Exhibits
from submittal.report.blocks import Block, Column, Heading, Row, Table, badge, number
from submittal.report.sections import section
from submittal.report.wording import reviewer_reason
from submittal.report.workings import group_row, remarks, sheet_of, steps_of
from submittal.rules.part176.s113_passengers import RULE
from submittal.units import System
from submittal.units.kinds import COUNT
from submittal.worksheet import Check

_COLUMNS = (
    Column("Paragraph", 14),
    Column("Criterion", 26),
    Column("Calculation", 49),
    Column("Passengers", 11, numeric=True),
)
_KEY = "The brackets ⌊ ⌋ round down to a whole number. Rail is never added to seats or area on the same deck."


@section(RULE)
def passenger_count(exhibits: Exhibits, checks: Sequence[Check]) -> Iterator[Block]:
    rule = checks[0].rule
    yield Heading(f"Room on each deck, {rule.id}", [rule])
    rows = [row for check in checks for row in _rows(check, exhibits.ctx.system)]
    file, note = exhibits.ctx.file, _KEY if any(check.comparisons for check in checks) else ""
    if note and sum(deck.passengers for deck in file.passenger_decks) > file.service.passengers:
        note += (
            " What is proposed for a deck is the most that it will carry. The decks are not all full at once."
        )
    yield Table("Passengers permitted", _COLUMNS, rows, note)
    yield from remarks(checks)


def _rows(check: Check, system: System) -> Iterator[Row]:
    counts = ""
    if check.governing is not None and check.governing.values is not None:
        permitted, carried = (number(value, COUNT, system) for value in check.governing.values)
        counts = f"There is room for {permitted}, and {carried} are proposed."
    yield group_row(
        check.subject or RULE.title, f"{counts} {reviewer_reason(check) or ''}".strip(), badge(check)
    )
    sheet = sheet_of(check, system)
    for step in steps_of(check):
        line = sheet.line(step)
        # A step that only repeats another has no numbers of its own.
        if line.numbers:
            numbers = Markup('<span class="math">{}</span>').format(line.numbers)
            yield Row([check.rule.cite(step.paragraph), step.description, numbers, line.result])
