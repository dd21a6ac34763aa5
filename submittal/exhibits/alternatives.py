"""Which of a rule's alternatives the package relies on."""

from collections.abc import Sequence
from dataclasses import replace

from submittal.rules.part170 import s173_righting_energy
from submittal.worksheet import AllOf, AnyOf, Check, Test


def relied_on(checks: Sequence[Check]) -> list[Check]:
    """The same verdicts, with each set of alternatives cut down to one that is met.

    It is the first that all the checks meet, so that the conditions can be compared with one another.
    """
    groups = [test for check in checks for test in check.criteria if isinstance(test, AnyOf)]

    def chosen(check: Check, test: Test) -> Test:
        if not isinstance(test, AnyOf) or not test.met:
            return test
        peers = [group for group in groups if group.met and group.text == test.text]
        met = [n for n, alternative in enumerate(test.tests) if alternative.met]
        shared = [n for n in met if all(n < len(peer.tests) and peer.tests[n].met for peer in peers)]
        alternative = test.tests[(shared or met)[0]]
        return _without_gate(alternative) if check.rule is s173_righting_energy.RULE else alternative

    def cut_down(check: Check) -> Check:
        criteria, finding = [chosen(check, test) for test in check.criteria], check.finding
        for test, kept in zip(check.criteria, criteria, strict=True):
            if finding and check.rule is s173_righting_energy.RULE and isinstance(test, AnyOf) and test.met:
                # A set that is not shown is not claimed.
                finding = finding.replace(", ".join(t.paragraph for t in test.tests if t.met), kept.paragraph)
        return replace(check, criteria=criteria, finding=finding)

    return [
        cut_down(check) if any(isinstance(test, AnyOf) for test in check.criteria) else check
        for check in checks
    ]


def _without_gate(alternative: Test) -> Test:
    """That 170.173(c) is open to a vessel is no margin of stability: the stiffest condition would govern.

    The set's own title states the condition, and its next test gives the angle.
    """
    if not isinstance(alternative, AllOf):
        return alternative
    return replace(alternative, tests=tuple(test for test in alternative.tests if test.paragraph != "(a)(1)"))
