"""Which results a summary quotes."""

from collections.abc import Sequence

from submittal.rules.assessment import Assessment
from submittal.rules.part170 import s175_lightship
from submittal.rules.part178 import s330_proof_test
from submittal.rules.part179 import s220_spacing
from submittal.worksheet import Check, Criterion, Factor, Given, Rule, Verdict
from submittal.worksheet.criteria import deciding


def restates_the_rule(test: Criterion) -> bool:
    """Whether the attained figure was taken from the rule or drawn to it, so that comparing them shows nothing."""
    is_ours = isinstance(test.attained, Given) and test.attained.source in ("rule", "hull")
    return (
        is_ours and test.met is True and test.reserve == 0 and bool(test.values and test.values[0].magnitude)
    )


def is_tautology(check: Check) -> bool:
    tests = (*check.criteria, *check.valid_if)
    return check.verdict is Verdict.PASS and all(
        isinstance(test, Criterion) and restates_the_rule(test) for test in tests
    )


def awaited(assessment: Assessment, rule: Rule) -> Rule | None:
    """The rule whose test or acceptance is still open, and on which this rule's results rest."""
    ground = s175_lightship.RULE if Factor.VCG in rule.depends_on else None
    if rule is s220_spacing.RULE:
        ground = s330_proof_test.RULE
    checks = [] if ground is None else assessment.of(ground) or assessment.ctx.results(ground)
    return ground if any(check.verdict.is_open and not check.is_declaration for check in checks) else None


def governing_cases(checks: Sequence[Check]) -> list[tuple[Check, Criterion]]:
    """For each criterion of one rule, the case with the least margin."""
    cases: dict[tuple[str, str, str], list[tuple[Check, Criterion]]] = {}
    for check in checks:
        for test in deciding((*check.criteria, *check.valid_if)):
            if isinstance(test, Criterion) and test.met is not None and not restates_the_rule(test):
                cases.setdefault((test.paragraph, test.attained.symbol, test.relation), []).append(
                    (check, test)
                )
    return [min(each, key=lambda case: round(case[1].reserve, 9)) for each in cases.values()]


def followed_to_its_end(
    check: Check, test: Criterion, in_full: Sequence[Check]
) -> tuple[Check, Criterion] | None:
    """For a figure that is met and is only a bound: the least true one among the cases that are shown in full."""
    if not (test.met and isinstance(test.attained, Given) and test.attained.bound):
        return None
    like = [
        (each, other)
        for each in in_full
        for other in each.comparisons
        if each.rule is check.rule
        and (other.paragraph, other.attained.symbol) == (test.paragraph, test.attained.symbol)
        and not getattr(other.attained, "bound", None)
    ]
    return min(like, key=lambda case: round(case[1].reserve, 9), default=None)
