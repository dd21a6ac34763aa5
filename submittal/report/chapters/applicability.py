"""Which rules apply and which do not, each with its reason in the vessel's own figures."""

from collections.abc import Iterator

from submittal.report.blocks import Block, Column, Row, Table, badge
from submittal.report.wording import in_code_order, reviewer_reason
from submittal.report.workings import RESULT_COLUMNS, group_row, inline_steps, remarks, steps_of, test_rows
from submittal.rules import input_checks
from submittal.rules.assessment import Assessment
from submittal.worksheet import Check, Rule, Verdict

_COLUMNS = (
    RESULT_COLUMNS[0],
    Column("Question", 50),
    Column("Unit", 6),
    Column("Limit", 10, numeric=True),
    Column("This vessel", 11, numeric=True),
    Column("Answer", 8.5),
)


def blocks(assessment: Assessment) -> Iterator[Block]:
    checks = [check for check in assessment.checks if check.is_determination and _has_working(check)]
    rows = [row for check in checks for row in _rows(assessment, check)]
    if rows:
        yield Table("The rules that apply, and why", _COLUMNS, rows, style="dense")
    yield from remarks(checks)
    if reasons := _not_applicable(assessment):
        columns = (Column("Rule", 49), Column("Reason", 51))
        yield Table("The rules that do not apply", columns, reasons, style="dense")


def _has_working(check: Check) -> bool:
    is_ours = check.rule is input_checks.RULE
    return not is_ours and (check.verdict is not Verdict.NOT_APPLICABLE or bool(check.triggers))


def _rows(assessment: Assessment, check: Check) -> Iterator[Row]:
    system, settled = assessment.ctx.system, not (check.verdict.is_open or check.verdict is Verdict.FAIL)
    title = f"{check.rule.title}, {check.rule.id}"
    yield group_row(title, reviewer_reason(check), "" if settled else badge(check))
    tests = (*check.triggers, *check.criteria, *check.valid_if)
    rows = [
        Row([*row.cells[:5], row.cells[-1]]) if len(row.cells) == len(RESULT_COLUMNS) else row
        for row in test_rows(check, tests, system, are_questions=True)
    ]
    # A worked limit goes under the question that it belongs to.
    steps = [step for step in steps_of(check) if step.value is not None]
    for step, line in zip(steps, inline_steps(check, system), strict=True):
        users = [test.text for test in check.comparisons if step is test.required or step is test.attained]
        at = next((n + 1 for n, row in enumerate(rows) if users and row.cells[1] == users[0]), len(rows))
        rows.insert(at, line)
    yield from rows


def _not_applicable(assessment: Assessment) -> list[list[str]]:
    """Rules that share a reason share a row."""
    reasons: dict[Rule, str] = dict(assessment.set_aside)
    for rule in dict.fromkeys(
        check.rule for check in assessment.checks if check.rule is not input_checks.RULE
    ):
        checks = assessment.of(rule)
        if all(
            c.verdict is Verdict.NOT_APPLICABLE and not (c.is_determination and c.triggers) for c in checks
        ):
            reasons[rule] = " ".join(dict.fromkeys(check.reason or "" for check in checks))
    by_reason: dict[str, dict[str, list[str]]] = {}
    for rule in sorted(reasons, key=lambda rule: in_code_order(rule.id)):
        by_reason.setdefault(reasons[rule], {}).setdefault(rule.title, []).append(rule.id)
    return [
        ["; ".join(f"{', '.join(ids)}\u00a0{title}" for title, ids in rules.items()), reason]
        for reason, rules in by_reason.items()
    ]
