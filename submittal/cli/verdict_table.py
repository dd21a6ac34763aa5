"""The verdicts as a table in the terminal."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from submittal.report.wording import case_name, comparison, outcome, plural, verdict_label
from submittal.rules.assessment import Assessment
from submittal.worksheet import Check, Verdict, worst

if TYPE_CHECKING:
    from submittal.advice.remedies import Advice

_STYLES = {
    Verdict.FAIL: "bold red",
    Verdict.INCOMPLETE: "yellow",
    Verdict.REFER: "yellow",
    Verdict.PASS: "green",
}
_PIPED_WIDTH = 120
# Past this many cases of one rule, only those that are not met, and the governing one, are listed.
_MOST_CASES = 12


def print_verdicts(assessment: Assessment, file: Path, advise: "Callable[[], Sequence[Advice]]") -> None:
    """`advise` is called once the table is out, since it may take a while."""
    console = Console(highlight=False, markup=False, emoji=False)
    console.width = console.width if console.is_terminal else _PIPED_WIDTH
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    table.add_column("Rule", no_wrap=True)
    table.add_column("Check", overflow="fold")
    for title in ("Required", "Attained"):
        table.add_column(title, justify="right", no_wrap=True)
    table.add_column("Verdict", no_wrap=True)
    for number in dict.fromkeys(check.rule.number for check in assessment.checks):
        checks = [c for c in assessment.of(number) if not c.is_declaration or c.verdict is Verdict.FAIL]
        for check in _listed(checks):
            table.add_row(*_cells(check, assessment))
    console.print(Text(assessment.case.vessel.name, "bold"), table, "", sep="\n")
    if advice := advise():
        console.print(Text("What would pass", "bold"), _advice_table(advice), sep="\n")
    for line in _closing_lines(assessment, file):
        console.print(line, soft_wrap=True)


def _advice_table(advice: "Sequence[Advice]") -> Table:
    table = Table.grid(padding=(0, 3, 0, 0))
    table.add_column(no_wrap=True)
    table.add_column(overflow="fold")
    for each in advice:
        for turn, remedy in enumerate(each.remedies):
            text = Text(remedy.text.replace("\u00a0", " "), "yellow" if remedy.breaks else "")
            text.append("".join(f"\n  {change.name}: {change.typed}" for change in remedy.changes), "dim")
            table.add_row("or" if turn else each.rule.number, text)
        if each.otherwise:
            table.add_row(each.rule.number, Text(each.otherwise))
        table.add_row()
    return table


def _listed(checks: Sequence[Check]) -> Sequence[Check]:
    if len(checks) <= _MOST_CASES:
        return checks
    return [check for check in checks if check.verdict is Verdict.FAIL or check.verdict.is_open] or [
        worst(checks)
    ]


def _cells(check: Check, assessment: Assessment) -> list[Text]:
    quiet = check.verdict is Verdict.NOT_APPLICABLE
    criterion = None if quiet or (check.is_determination and check.verdict.is_met) else check.governing
    figures = comparison(criterion, assessment.case.system)
    name = check.rule.title if check.is_determination else case_name(check) or check.rule.title
    if criterion is not None and len(check.comparisons) > 1 and criterion.text not in name:
        name += f" ({criterion.text})"
    text = Text(name, "dim" if quiet else "")
    if check.reason:
        text.append(f"\n  {check.reason}", "dim" if quiet or check.verdict.is_met else "")
    numbers = (figures.required, figures.attained)
    plain = (Text(number.replace("\u00a0", " ").replace("≥", ">=").replace("≤", "<=")) for number in numbers)
    return [
        Text(check.rule.number),
        text,
        *plain,
        Text(verdict_label(check), _STYLES.get(check.verdict, "dim")),
    ]


def _closing_lines(assessment: Assessment, file: Path) -> list[Text]:
    lines = []
    statements = [check for check in assessment.checks if check.is_declaration]
    if declared := sum(check.verdict is Verdict.DECLARED for check in statements):
        lines.append(Text(f"{plural(declared, 'statement')} declared."))
    if unanswered := sum(check.verdict is Verdict.INCOMPLETE for check in statements):
        advice = f"`submittal declarations {file}` lists them."
        lines.append(Text(f"{plural(unanswered, 'statement')} unanswered, so incomplete: {advice}", "yellow"))
    if numbers := dict.fromkeys(rule.number for rule in assessment.not_covered):
        lines.append(Text(f"Applies, but is not covered by this package: {', '.join(numbers)}."))
    return [*lines, Text(f"{assessment.verdict.upper()}. {outcome(assessment.checks)}", "bold")]
