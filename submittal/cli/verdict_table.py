"""The verdicts as a table in the terminal. Plain text: loading rich would add a sixth to a quick check."""

import math
import shutil
import sys
import textwrap
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import typer

from submittal.report.attention import VerdictRow, missing_inputs, verdict_rows
from submittal.report.wording import in_code_order, outcome, plural
from submittal.rules.assessment import Assessment
from submittal.vessel.document import Document
from submittal.vessel.keys import KeyPath, dotted, key_path
from submittal.worksheet import Rule, Verdict

if TYPE_CHECKING:
    from submittal.advice.remedies import Advice

_COLORS = {Verdict.FAIL: "red", Verdict.INCOMPLETE: "yellow", Verdict.REFER: "yellow", Verdict.PASS: "green"}
_WIDEST, _NARROWEST_NAME, _RULE_WIDTH = 120, 24, 10
_PLAIN = str.maketrans({"\u00a0": " ", "≥": ">=", "≤": "<="})


def print_verdicts(assessment: Assessment, file: Path, advise: "Callable[[], Sequence[Advice]]") -> None:
    """What needs attention comes first. `advise` is called once all the verdicts are out, as it may take a while."""
    rows = verdict_rows(assessment)
    verdict = f"{assessment.verdict.upper()}. {outcome(assessment.checks)}"
    typer.secho(assessment.ctx.vessel.name, bold=True)
    _print_table("Needs attention", [row for row in rows if row.needs_attention])
    _print_missing(assessment, file)
    _print_table("Met", [row for row in rows if row.check.verdict.is_met])
    print()
    _print_closing_lines(assessment)
    typer.secho(verdict, bold=True)
    sys.stdout.flush()
    if advice := advise():
        _print_advice(advice, assessment.ctx.source.document)
        typer.secho(f"\n{verdict}", bold=True)


def _width() -> int:
    return min(shutil.get_terminal_size().columns, _WIDEST) if sys.stdout.isatty() else _WIDEST


def _paragraph(text: str, label: str = "", indent: int = 0, **style: Any) -> None:
    margin = _RULE_WIDTH + indent
    for line in textwrap.wrap(text, max(_width() - margin, _NARROWEST_NAME), break_on_hyphens=False):
        typer.echo(f"{label} ".ljust(margin) + typer.style(line.replace("\u00a0", " "), **style))
        label = ""


def _print_table(title: str, rows: Sequence[VerdictRow]) -> None:
    if not rows:
        return
    heading = ("Rule", "Check", "Required", "Attained", "Verdict")
    cells = [
        (row.rule.id, row.name, row.required.translate(_PLAIN), row.attained.translate(_PLAIN), row.label)
        for row in rows
    ]
    rule, name, required, attained, verdict = (
        max(map(len, column)) + 2 for column in zip(heading, *cells, strict=True)
    )
    rule = max(rule, _RULE_WIDTH)
    name_width = min(max(_width() - rule - required - attained - verdict, _NARROWEST_NAME), name)

    def start(line: Sequence[str], first: str) -> str:
        return f"{line[0]:<{rule}}{first:<{name_width}}{line[2]:>{required}}{line[3]:>{attained}}  "

    typer.secho(f"\n{title}", bold=True)
    typer.secho(start(heading, heading[1]) + heading[4], dim=True)
    for row, line in zip(rows, cells, strict=True):
        first, *rest = textwrap.wrap(row.name, name_width)
        typer.echo(start(line, first) + typer.style(row.label, fg=_COLORS.get(row.check.verdict)))
        for more in rest:
            _paragraph(more, indent=rule - _RULE_WIDTH)
        _paragraph(row.check.reason or "", indent=rule - _RULE_WIDTH + 2, dim=row.check.verdict.is_met)


def _print_missing(assessment: Assessment, file: Path) -> None:
    wanted, document = missing_inputs(assessment), assessment.ctx.source.document
    if not wanted:
        return
    typer.secho("\nMissing", bold=True)
    placed = [(_nearest(each.key, document), each) for each in wanted if not each.is_statement]
    for known, each in sorted(placed, key=lambda pair: document.lines[pair[0]] if pair[0] else math.inf):
        place = f"line {document.lines[known]}" if known else ""
        add = "" if dotted(known) == each.key else f"Add it under `{dotted(known)}`." if known else "Add it."
        hint = f" ({each.hint})" if each.hint else ""
        _paragraph(f"{each.key}{hint}, for {', '.join(each.rules)}. {add}", place, fg="yellow")
    if unanswered := sum(each.is_statement for each in wanted):
        _paragraph(
            f"{plural(unanswered, 'statement')} unanswered: `submittal declarations {file}` lists them."
        )
    incomplete = [check for check in assessment.checks if check.verdict is Verdict.INCOMPLETE]
    for finding in dict.fromkeys(f"{c.rule.id}: {c.finding}" for c in incomplete if c.finding):
        _paragraph(finding, dim=True)
    _paragraph(f"Until then, these are incomplete: {_rules(check.rule for check in incomplete)}.")


def _nearest(key: str, document: Document) -> KeyPath:
    """The key if the file has a blank for it, or else the nearest that would hold it."""
    path = key_path(key) or ()
    return next((path[:n] for n in range(len(path), 0, -1) if path[:n] in document.lines), ())


def _print_advice(advice: "Sequence[Advice]", document: Document) -> None:
    from submittal.vessel.sheets.changes import changes_by_hand

    typer.secho("\nWhat would pass", bold=True)
    for each in advice:
        for turn, remedy in enumerate(each.remedies):
            _paragraph(remedy.text, "or" if turn else each.rule.id, fg="yellow" if remedy.breaks else None)
            for change in changes_by_hand(document, remedy.edits):
                _paragraph(change.instruction, indent=2, dim=True)
                # At the margin and unwrapped, so that they can be pasted.
                for line in change.lines:
                    typer.secho(line, fg="cyan")
        _paragraph(each.otherwise or "", each.rule.id)
        _paragraph(each.stopped or "", dim=True)


def _rules(rules: Iterable[Rule]) -> str:
    return ", ".join(dict.fromkeys(rule.id for rule in rules))


def _print_closing_lines(assessment: Assessment) -> None:
    checks = assessment.checks
    if declared := sum(check.is_declaration and check.verdict is Verdict.DECLARED for check in checks):
        typer.echo(f"{plural(declared, 'statement')} declared.")
    applying = {check.rule for check in checks if check.verdict is not Verdict.NOT_APPLICABLE}
    if idle := _rules(check.rule for check in checks if check.rule not in applying):
        typer.echo(textwrap.fill(f"Not applicable, for reasons that the package gives: {idle}.", _width()))
    if left_out := _rules(sorted(assessment.not_covered, key=lambda rule: in_code_order(rule.id))):
        typer.echo(f"Applies, but is not covered by this package: {left_out}.")
