"""The standard layout of a rule: its calculation, a table of results, and its notes."""

from collections.abc import Iterable, Iterator, Sequence

from markupsafe import Markup

from submittal.exhibits.alternatives import relied_on
from submittal.report import formula, symbols
from submittal.report.blocks import (
    Block,
    Column,
    Heading,
    Paragraph,
    Row,
    Table,
    Working,
    badge,
    unit_heading,
)
from submittal.report.wording import case_name, criterion_name, figures, in_code_order, reviewer_reason
from submittal.rules.assessment import Assessment
from submittal.units import System
from submittal.worksheet import AnyOf, Check, Criterion, Given, Rule, Step, Test, Verdict, worst
from submittal.worksheet.criteria import Group
from submittal.worksheet.expression import symbols_of

# A check with no more steps than this shows them in its table of results.
_INLINE_STEPS = 2
_SOURCE_MARKS = {"stated": " (as reported)", "reading": " (assumed)"}
_ANSWERS = {True: "met", False: "not met", None: "open"}
FIGURE_COLUMNS = (
    Column("Unit", 6.5),
    Column("Required", 9.5, numeric=True),
    Column("Attained", 10, numeric=True),
    Column("Margin", 10, numeric=True),
    Column("%", 8, numeric=True),
)
RESULT_COLUMNS = (Column("Paragraph", 15), Column("Criterion", 38.5), *FIGURE_COLUMNS, Column("Result", 8.7))


def calculated(assessment: Assessment, *rules: Rule) -> list[Check]:
    """A rule's checks, less the determinations and the statements, which have tables of their own."""
    return [c for c in assessment.of(*rules) if not c.is_declaration and not c.is_determination]


def heading(checks: Sequence[Check], title: str | None = None) -> Heading:
    rules = list(dict.fromkeys(check.rule for check in checks))
    cited = " and ".join(rule.id for rule in rules) if len(rules) < 3 else f"{rules[0].id} to {rules[-1].id}"
    return Heading(f"{title or rules[0].title}, {cited}", rules)


def standard_section(checks: Sequence[Check], system: System, *drawings: Block) -> Iterator[Block]:
    """Of several like cases, the governing one is worked in full and all are tabulated."""
    if all(check.verdict is Verdict.NOT_APPLICABLE and not check.comparisons for check in checks):
        # The table of rules that do not apply gives the reason.
        return
    yield heading(checks)
    yield from drawings
    like: dict[tuple[str, ...], list[Check]] = {}
    for check in checks:
        if len(steps_of(check)) > _INLINE_STEPS:
            last = steps_of(check)[-1]
            like.setdefault((last.symbol, last.paragraph), []).append(check)
    for group in like.values():
        yield working(worst(group), system, among=len(group))
    yield results_table(checks, system, f"{checks[0].rule.title}: results")
    yield from remarks(checks)


def steps_of(check: Check) -> list[Step]:
    return [symbol for symbol in check.symbols if isinstance(symbol, Step)]


def sheet_of(check: Check, system: System) -> formula.Sheet:
    return formula.Sheet(steps_of(check), system, symbols.printed(check.rule), check.comparisons)


def working(check: Check, system: System, among: int = 1, title: str | None = None) -> Working:
    case = f" for the governing case: {case_name(check)}" if among > 1 else f": {case_name(check)}"
    return working_of(
        title or f"Calculation{case if case_name(check) else ''}",
        steps_of(check),
        check.rule,
        system,
        check.comparisons,
    )


def working_of(
    title: str, steps: Sequence[Step], rule: Rule, system: System, compared: Sequence[Criterion] = ()
) -> Working:
    sheet = formula.Sheet(steps, system, symbols.printed(rule), compared)
    givens = [each for each in symbols_of(steps) if isinstance(each, Given)]
    return Working(
        title,
        [(sheet.name(g), g.description + _source_mark(g), sheet.value(g)) for g in givens],
        [(step.description, sheet.line(step), rule.cite(step.paragraph)) for step in steps],
    )


def _source_mark(figure: Given) -> str:
    """The lower arm of an interpolation carries the reading of the curve, but is itself a reported figure."""
    return (
        " (from the reported arms)"
        if figure.reading == "stated_curve" and figure.symbol != "GZ_1"
        else _SOURCE_MARKS.get(figure.source, "")
    )


def results_table(
    checks: Sequence[Check], system: System, caption: str | None = None, *, with_steps: bool = True
) -> Table:
    rows = [row for check in relied_on(checks) for row in result_rows(check, system)]
    has_figures = any(len(row.cells) == len(RESULT_COLUMNS) for row in rows)
    columns = (
        RESULT_COLUMNS if has_figures else (RESULT_COLUMNS[0], Column("Criterion", 82.5), RESULT_COLUMNS[-1])
    )
    return Table(caption, columns, [row for row in rows if with_steps or row.style != "detail"])


def group_row(title: str, text: str | None, result: str = "") -> Row:
    head = Markup("<b>{}</b> {}").format(f"{title.rstrip('.')}." if text else title, text or "")
    return Row([Markup('<span class="right">{}</span>{}').format(result, head)], "group")


def result_rows(check: Check, system: System, title: str | None = None) -> Iterator[Row]:
    """A row that names the check with its result and reason, then a row for each test."""
    yield group_row(title or case_name(check) or check.rule.title, reviewer_reason(check), badge(check))
    yield from test_rows(check, check.triggers, system, are_questions=True)
    yield from test_rows(check, (*check.criteria, *check.valid_if), system)
    if len(steps_of(check)) <= _INLINE_STEPS:
        yield from inline_steps(check, system)


def inline_steps(check: Check, system: System) -> Iterator[Row]:
    sheet = sheet_of(check, system)
    for step in steps_of(check):
        if step.value is not None:
            yield Row(["", Markup("{}: {}").format(step.description, sheet.line(step).html)], "detail")


def figure_cells(test: Criterion, system: System) -> list[str]:
    """For FIGURE_COLUMNS."""
    cells = figures(test, system)
    return [unit_heading(cells.unit), cells.required, cells.attained, cells.margin, cells.percent]


def test_rows(
    check: Check, tests: Iterable[Test], system: System, *, are_questions: bool = False
) -> Iterator[Row]:
    """Questions only say why a rule applies, so they have an answer and no margin."""
    for test in tests:
        answer = _ANSWERS[test.met]
        if are_questions and test.met is not None:
            answer = "yes" if test.met else "no"
        cited = check.rule.cite(test.paragraph)
        style = "strong" if test.met is False and not are_questions else ""
        if isinstance(test, Criterion):
            cells = figure_cells(test, system)
            yield Row(
                [
                    cited,
                    criterion_name(test, check),
                    *(cells[:3] + [""] * 2 if are_questions else cells),
                    answer,
                ],
                style,
            )
        elif isinstance(test, Group):
            if isinstance(test, AnyOf) or test.paragraph:
                yield Row([cited, Markup("<i>{}:</i>").format(test.text)], "lead-in")
            yield from test_rows(check, test.tests, system, are_questions=are_questions)
        else:
            yield Row([cited, test.text, answer], style, wide=1)


def remarks(checks: Iterable[Check]) -> Iterator[Block]:
    """A check's warnings are for the user, and are not printed."""
    if notes := dict.fromkeys(text for check in checks for text in check.notes):
        yield Paragraph(" ".join(notes), "Note.", "note attached")


def statements_table(checks: Sequence[Check]) -> Table:
    answers = {Verdict.FAIL: "no: fail", Verdict.INCOMPLETE: "not yet made"}
    rows = [
        [
            check.rule.cite(fact.paragraph),
            f"{fact.text.rstrip('.')}.",
            badge(check, answers.get(check.verdict)),
        ]
        for check in checks
        for fact in check.criteria
    ]
    rows.sort(key=lambda row: in_code_order(row[0]))
    columns = (Column("Paragraph", 16), Column("Statement", 71), Column("Result", 13))
    are_made = all(check.verdict is not Verdict.INCOMPLETE for check in checks)
    return Table(
        f"What the applicant {'declares' if are_made else 'is to declare'}", columns, rows, style="dense"
    )
