"""One schedule of closures, openings, foam and ballast."""

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from submittal.exhibits.package import Exhibits
from submittal.report.blocks import Block, Column, Heading, Row, Table, badge, bold
from submittal.report.sections import section
from submittal.report.wording import comparison, reviewer_reason
from submittal.report.workings import remarks, sheet_of, steps_of
from submittal.rules.construction import (
    s170_245_foam,
    s170_255_bulkhead_doors,
    s171_119_side_openings,
    s171_124_coamings,
)
from submittal.rules.part178 import s510_ballast
from submittal.rules.part179.integrity import (
    s240_foam,
    s330_bulkhead_doors,
    s340_trunks,
    s350_side_openings,
    s360_hatches_doors,
)
from submittal.units import System
from submittal.worksheet import Check, Criterion, Item, Verdict
from submittal.worksheet.criteria import deciding, leaves

_COLUMNS = (
    Column("Paragraph", 13),
    Column("Item", 18),
    Column("As fitted", 36),
    Column("Required", 10, numeric=True),
    Column("Attained", 9, numeric=True),
    Column("Result", 14),
)
_KEY = "The construction and closure of each item are as the applicant describes them."
# The title of each list of items.
_LISTS = {
    "doors": "Doors in deckhouses and companionways",
    "hatches": "Hatches",
    "port_lights": "Port lights",
    "through_hulls": "Pipes through the hull",
    "bulkhead_doors": "Doors in watertight bulkheads",
    "trunks": "Trunks",
    "foam": "Flotation foam",
    "ballast": "Ballast",
}


@section(
    s330_bulkhead_doors.RULE,
    s340_trunks.RULE,
    s350_side_openings.RULE,
    s360_hatches_doors.RULE,
    s240_foam.RULE,
    s510_ballast.RULE,
    s170_245_foam.RULE,
    s170_255_bulkhead_doors.RULE,
    s171_119_side_openings.RULE,
    s171_124_coamings.RULE,
)
def schedule(exhibits: Exhibits, checks: Sequence[Check]) -> Iterator[Block]:
    applying = [check for check in checks if check.about or check.verdict is not Verdict.NOT_APPLICABLE]
    if not applying:
        return
    groups: dict[str, list[Check]] = {title: [] for title in _LISTS.values()}
    for check in applying:
        listed = check.about.key.partition("[")[0].rpartition(".")[2] if isinstance(check.about, Item) else ""
        groups.setdefault(_LISTS.get(listed, check.rule.title), []).append(check)
    rows: list[Row] = []
    for title, items in groups.items():
        if items:
            rows.append(Row([bold(title)], "group"))
            rows += (row for check in items for row in _rows(check, exhibits.ctx.system))
    yield Heading("Closures and openings", [check.rule for check in applying])
    yield Table("Schedule of closures and openings", _COLUMNS, rows, _KEY)
    yield from remarks(checks)


def _rows(check: Check, system: System) -> Iterator[Row]:
    criterion = _quoted(check)
    figures = comparison(criterion, system)
    tests = sorted(deciding(check.criteria), key=lambda test: (test.met is not False, test is not criterion))
    details = [check.finding if check.verdict is Verdict.REFER else None, reviewer_reason(check)]
    if criterion is not None:
        details.append(f"{criterion.text}:")
    paragraph = check.rule.cite(tests[0].paragraph if tests else "")
    name = check.about.name if isinstance(check.about, Item) else check.subject or ""
    cells = [
        paragraph,
        name,
        " ".join(filter(None, details)),
        figures.required,
        figures.attained,
        badge(check),
    ]
    yield Row(cells, "strong" if check.verdict is Verdict.FAIL else "")
    sheet = sheet_of(check, system)
    for step in steps_of(check):
        if (line := sheet.line(step)).numbers:
            yield Row(["", "", Markup("{}: {}").format(step.description, line.arithmetic)], "detail")


def _quoted(check: Check) -> Criterion | None:
    """The comparison to print. Figures that are met would only distract from a failure that has none."""
    known = [test for test in leaves(check.criteria) if isinstance(test, Criterion) and test.met is not None]
    unmet = [test for test in known if not test.met]
    return next(iter(unmet if check.verdict is Verdict.FAIL else known), None)
