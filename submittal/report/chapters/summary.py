"""The summary: what vessel, on what lightship, and each criterion with its governing case."""

import re
from collections.abc import Iterator, Sequence

from markupsafe import Markup

from submittal.exhibits.alternatives import relied_on
from submittal.exhibits.package import Exhibits
from submittal.report.blocks import Block, Column, Paragraph, Row, Table, aside, badge, bold, page_of
from submittal.report.chapters.key_figures import key_figures
from submittal.report.conclusion import conclusion
from submittal.report.governing import awaited, followed_to_its_end, governing_cases, is_tautology
from submittal.report.wording import (
    OVER,
    TOPIC_TITLES,
    bound_of,
    case_name,
    criterion_name,
    fails_every_alternative,
    in_a_list,
    in_code_order,
    lowered,
    plural,
    reviewer_reason,
    statements_anchor,
)
from submittal.report.workings import FIGURE_COLUMNS, figure_cells
from submittal.rules import input_checks
from submittal.rules.assessment import Assessment
from submittal.rules.part178 import s230_letter_data
from submittal.units import si
from submittal.worksheet import Check, Criterion, Rule, Verdict, worst

_COLUMNS = (
    Column("Paragraph", 15),
    Column("Criterion, and governing case", 40),
    *FIGURE_COLUMNS,
    Column("Result", 12.5),
    Column("Page", 5.5, numeric=True),
)
# For these, one line to a rule is enough. Their chapters list every item.
_EQUIPMENT = ("capacity", "watertight_integrity", "lifesaving")
_LONGEST_CASE_IN_LINE = 16
_MEANINGS = {
    Verdict.DECLARED: "Declared: the applicant’s statement or the Coast Guard’s decision, and not a calculation.",
    Verdict.INCOMPLETE: "Incomplete: something is still to be supplied.",
    Verdict.REFER: "Referred: for the Coast Guard’s determination.",
}


def blocks(exhibits: Exhibits) -> Iterator[Block]:
    assessment = exhibits.assessment
    yield Paragraph(conclusion(assessment), style="boxed")
    yield Table(None, (Column("", 17), Column("", 83)), [[aside(a), b] for a, b in key_figures(exhibits)])
    rows: list[Row] = []
    in_full = [sheet.check for sheet in exhibits.flooding.sheets] if exhibits.flooding else []
    by_topic: dict[str | None, list[Check]] = {topic: [] for topic in (None, *TOPIC_TITLES)}
    for check in assessment.checks:
        by_topic[check.rule.topic if check.rule.topic in TOPIC_TITLES else None].append(check)
    for topic, checks in by_topic.items():
        if own := list(_rows(assessment, checks, in_full)):
            rows += [Row([bold(TOPIC_TITLES[topic] if topic else "General")], "group"), *own]
    if rows:
        yield Table("Summary of results", _COLUMNS, rows, _key(assessment, rows), "dense")
    yield from _not_covered(assessment)


def _key(assessment: Assessment, rows: Sequence[Row]) -> str:
    sentences = [
        "The governing case is the one with the least margin, as a percentage of the required figure."
    ]
    if any(OVER in cell for row in rows for cell in row.cells):
        sentences.append("“Over” marks a lower bound: the curve was ended once it showed an ample margin.")
    if any("‡" in cell for row in rows for cell in row.cells):
        sentences.append(
            "‡ Every case meets this. The figure is the least of the cases that are shown in full, since the "
            "curves of the others were ended once they showed an ample margin."
        )
    if any(check.verdict is Verdict.PASS for check in assessment.of(s230_letter_data.RULE)):
        sentences.append("Listed: every item is given.")
    shown = {check.verdict for check in assessment.checks}
    sentences += [text for verdict, text in _MEANINGS.items() if verdict in shown]
    met = (
        check for check in assessment.checks if check.verdict is Verdict.PASS and not check.is_determination
    )
    waits = dict.fromkeys(filter(None, (awaited(assessment, rule) for rule in {c.rule: 0 for c in met})))
    if waits and any("†" in cell for row in rows for cell in row.cells):
        names = in_a_list([f"the {lowered(rule.title)} ({rule.id})" for rule in waits])
        sentences.append(f"† This result is provisional. It waits on {names}.")
    return " ".join(sentences)


def _not_covered(assessment: Assessment) -> Iterator[Paragraph]:
    """A section that is partly covered is named by the part that is not."""
    checked, parts, without_rules = {check.rule.id for check in assessment.checks}, [], []
    for topic, title in TOPIC_TITLES.items():
        rules = sorted(
            (r for r in assessment.not_covered if r.topic == topic), key=lambda r: in_code_order(r.id)
        )
        names = [
            f"{rule.id} as to {lowered(rule.title)}" if rule.id in checked else rule.id for rule in rules
        ]
        if names:
            parts.append(f"{title.lower()} ({', '.join(dict.fromkeys(names))})")
        elif topic not in assessment.ctx.file.package.covers:
            without_rules.append(title.lower())
    sentences = []
    if parts:
        sentences.append(
            f"These apply to the vessel, and are not covered by this package: {in_a_list(parts)}."
        )
    if without_rules:
        sentences.append(
            f"Not covered, and not found to be required of this vessel: {in_a_list(without_rules)}."
        )
    if sentences:
        yield Paragraph(" ".join(sentences))


def _rows(assessment: Assessment, checks: Sequence[Check], in_full: Sequence[Check]) -> Iterator[Row]:
    counted = [
        check
        for check in checks
        if check.verdict is not Verdict.NOT_APPLICABLE
        and not check.is_declaration
        and not (check.is_determination and check.verdict is Verdict.PASS)
        and not is_tautology(check)
    ]
    for rule in dict.fromkeys(check.rule for check in counted):
        own = [check for check in counted if check.rule is rule]
        if rule is input_checks.RULE:
            yield from (_in_words(assessment, check, "") for check in own)
        else:
            yield from _rule_rows(assessment, rule, relied_on(own), in_full)
    if statements := [
        check for check in checks if check.is_declaration and check.rule is not input_checks.RULE
    ]:
        text = f"{plural(len(statements), 'statement')} by the applicant"
        for verdict, words in ((Verdict.FAIL, "answered no"), (Verdict.INCOMPLETE, "still to be made")):
            if count := sum(check.verdict is verdict for check in statements):
                text += f"; {count} {words}"
        anchor = statements_anchor(statements[0].rule.topic)
        page = Markup('<a class="page-number" href="#{}"></a>').format(anchor)
        yield Row(["", text, badge(worst(statements)), page], wide=1)


def _rule_rows(
    assessment: Assessment, rule: Rule, checks: Sequence[Check], in_full: Sequence[Check]
) -> Iterator[Row]:
    governing, cases = worst(checks), governing_cases(checks)
    if rule.topic in _EQUIPMENT or governing.is_determination:
        test, is_met = governing.governing, governing.verdict.is_met and not governing.decision
        is_quoted = test is not None and (test.met is False or (is_met and test.met))
        cases = [(governing, test)] if test is not None and is_quoted else []
    cases.sort(key=lambda case: in_code_order(case[1].paragraph))
    failures = sum(check.verdict is Verdict.FAIL for check in checks)
    is_explained = governing.verdict is Verdict.PASS or (
        governing.verdict is Verdict.FAIL
        and not fails_every_alternative(governing)
        and any(check is governing and test.met is False for check, test in cases)
    )
    if len(cases) == 1 and is_explained and failures < 2:
        yield _criterion_row(assessment, *cases[0], len(checks), titled=True)
        return
    tally = f" {failures} of the {len(checks)} cases fail." if failures > 1 else ""
    if cases and is_explained:
        cells = [
            rule.id,
            bold(f"{rule.title}." if tally else rule.title) + tally,
            _result(assessment, governing),
        ]
        yield Row([*cells, page_of(rule)], "lead-in", wide=1)
    else:
        yield _in_words(assessment, governing, (case_name(governing) if len(checks) > 1 else ""), tally)
    for check, test in cases:
        whole = followed_to_its_end(check, test, in_full)
        yield _criterion_row(
            assessment, *(whole or (check, test)), len(checks), titled=False, marked=bool(whole)
        )


def _result(assessment: Assessment, check: Check) -> Markup:
    if check.verdict is Verdict.PASS and check.rule.is_one_of([s230_letter_data.RULE]):
        # That every item is there says nothing of whether the results support it.
        return badge(check, "listed")
    waits = check.verdict is Verdict.PASS and awaited(assessment, check.rule)
    return badge(check) + ("\u00a0†" if waits else "")


def _in_words(assessment: Assessment, check: Check, case: str, tally: str = "") -> Row:
    text = " ".join(filter(None, (f"{case}:" if case and check.reason else "", reviewer_reason(check))))
    cell = Markup("{} {}{}").format(bold(f"{check.rule.title}." if text else check.rule.title), text, tally)
    cited = check.rule.id if check.rule.source else ""
    return Row([cited, cell, _result(assessment, check), page_of(check.rule)], wide=1)


def _criterion_row(
    assessment: Assessment, check: Check, test: Criterion, among: int, *, titled: bool, marked: bool = False
) -> Row:
    """Under a line for its rule, it is only met or not. On its own, it carries the rule's title and result."""
    rule, case = check.rule, case_name(check) if among > 1 else check.condition or ""
    is_bound = bound_of(test.attained) not in (None, "unreached")
    is_nil = test.relation[0] == "<" and test.values is not None and abs(si(test.values[1])) < 1e-6
    if among > 1 and test.met and (is_bound or is_nil):
        # Where a curve was ended says nothing of which case is the worst, and nor does a heel of nothing.
        case = "in every case"
    text = criterion_name(test, check)
    text = _under_title(rule.title, text) if titled else text
    if case and case not in test.text:
        # A long case, which has commas and brackets of its own, is easier to read on a line of its own.
        is_long = len(case) > _LONGEST_CASE_IN_LINE or text.endswith(")")
        own_line = Markup('<span class="aside case">{}</span>').format(case)
        text = Markup("{} {}").format(text, own_line if is_long else aside(f"({case})"))
    result = _result(assessment, check) if titled else "met" if test.met else "not met"
    if marked:
        result += "\u00a0‡"
    cells = [rule.cite(test.paragraph), text, *figure_cells(test, assessment.ctx.system), result]
    return Row([*cells, page_of(rule) if titled else ""], "" if test.met else "strong")


def _singular(words: str) -> str:
    return re.sub(r"s\b", "", words.lower())


def _under_title(title: str, text: str) -> Markup:
    """A criterion that opens with its rule's title does not say it twice."""
    if re.match(rf"{re.escape(title)}\b", text):
        return bold(title) + text.removeprefix(title)
    if _singular(title) == _singular(text):
        return bold(title)
    if ":" in text:
        return Markup("{} {}").format(bold(f"{title}."), text)
    return Markup("{} {}").format(bold(f"{title}:"), lowered(text))
