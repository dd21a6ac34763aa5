"""Run the rules on a vessel."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from submittal import register
from submittal.register import Reading
from submittal.rules.context import RuleContext
from submittal.rules.input_checks import identity_of, with_input_checks
from submittal.rules.part114.s110_scope import is_sized_for_k
from submittal.rules.perpendiculars import with_perpendiculars
from submittal.rules.referrals import idle_decisions
from submittal.rules.ruleset import RuleSet
from submittal.rules.subchapter_t import SUBCHAPTER_T
from submittal.units import System
from submittal.vessel.logo import logo_warnings
from submittal.vessel.reader import Source
from submittal.worksheet import Check, Rule, Verdict

EDITION = "46 CFR Chapter I, as amended through December 2024"

Outcome = Literal["pass", "open", "fail"]


@dataclass(frozen=True, eq=False)
class Assessment:
    ctx: RuleContext
    checks: tuple[Check, ...]
    not_covered: tuple[Rule, ...]
    """Rules that apply, but lie outside `package.covers`."""

    @property
    def verdict(self) -> Outcome:
        verdicts = {check.verdict for check in self.checks}
        if Verdict.FAIL in verdicts:
            return "fail"
        return "open" if any(verdict.is_open for verdict in verdicts) else "pass"

    @property
    def readings(self) -> list[Reading]:
        names = dict.fromkeys(name for check in self.checks for name in check.readings_used)
        taken = (register.readings()[name] for name in names)
        return [replace(each, rule=self.ctx.cite(each.rule)) for each in taken]

    @property
    def warnings(self) -> list[str]:
        own = (f"{check.rule.id}: {text}" for check in self.checks for text in check.warnings)
        of_file = (*idle_decisions(self.checks, self.ctx.file), *logo_warnings(self.ctx.source))
        return list(dict.fromkeys((*own, *of_file)))

    @property
    def set_aside(self) -> list[tuple[Rule, str]]:
        """The rules in force that do not apply to this vessel, each with the reason."""
        rules = (module.RULE for module in self.ctx.in_force() if self.ctx.covers(module.RULE))
        return [(rule, reason) for rule in rules if (reason := self.ctx.set_aside(rule))]

    def of(self, *rules: Rule | str) -> list[Check]:
        return [check for check in self.checks if check.rule.is_one_of(rules)]


def rule_set_for(source: Source) -> RuleSet:
    if not is_sized_for_k(source.file):
        return SUBCHAPTER_T
    from submittal.rules.subchapter_k import SUBCHAPTER_K

    return SUBCHAPTER_K


def context_of(source: Source, limit_units: System | None = None) -> RuleContext:
    return RuleContext(with_perpendiculars(source), rule_set_for(source), limit_units or source.file.units)


def both_systems(source: Source) -> tuple[RuleContext, RuleContext]:
    """By the printed figures of the file's own units, and by the others."""
    return context_of(source), context_of(source, "metric" if source.file.units == "us" else "us")


def assess(source: Source) -> Assessment:
    is_changed_copy = bool(source.shared)
    ctx, other = both_systems(source)
    # A changed copy does better to recall the work that its change has left alone.
    if not is_changed_copy:
        _prepare(ctx)
    return assessment_in(source, ctx, other)


def assessment_in(source: Source, ctx: RuleContext, other: RuleContext) -> Assessment:
    # The file's own system goes first, since the other borrows from its searches.
    own = list(covered_checks(ctx))
    by_other = {identity_of(check): check.verdict for check in covered_checks(other)}
    by_rules = [_noting_reversal(check, by_other, other) for check in own]
    checks = with_input_checks(source, by_rules, lambda each: covered_checks(context_of(each)))
    left_out = (
        module.RULE
        for module in ctx.in_force()
        if not ctx.covers(module.RULE)
        and not any(check.rule is module.RULE for check in checks)
        and not ctx.set_aside(module.RULE)
        and any(map(_asks_something, module.check(ctx)))
    )
    return Assessment(ctx, checks, tuple(left_out))


def _prepare(ctx: RuleContext) -> None:
    """A rule's module may have a `prepare`, which hands its long work to other cores."""
    for module in ctx.in_force():
        if hasattr(module, "prepare") and ctx.covers(module.RULE) and not ctx.set_aside(module.RULE):
            module.prepare(ctx)


def covered_checks(ctx: RuleContext) -> Iterator[Check]:
    """Those of the covered rules, and whatever is wrong under a rule that their results rest on."""
    covered = [module for module in ctx.in_force() if ctx.covers(module.RULE)]
    worked = (module for module in covered if any(map(_asks_something, ctx.run(module))))
    factors = {factor for module in worked for factor in module.RULE.depends_on}
    for module in ctx.in_force():
        if module in covered:
            yield from ctx.run(module)
        elif factors.intersection(module.RULE.underlies):
            yield from filter(_undermines, ctx.run(module))


def _undermines(check: Check) -> bool:
    """A statement is asked only in a package that covers its rule, but one that is denied counts in any.

    A referral that a decision has closed stays, so that the package prints the decision.
    """
    is_open = check.verdict.is_open and not check.is_declaration
    return check.verdict is Verdict.FAIL or is_open or bool(check.decision)


def _asks_something(check: Check) -> bool:
    return check.verdict is not Verdict.NOT_APPLICABLE


def _noting_reversal(check: Check, by_other: dict[tuple[object, ...], Verdict], other: RuleContext) -> Check:
    verdict = by_other.get(identity_of(check), check.verdict)
    if verdict is check.verdict:
        return check
    name = "metric" if other.limit_units == "metric" else "US"
    subject = f" for {check.subject}" if check.subject else ""
    note = (
        f"The regulation rounds its US and metric figures separately. By the {name} figures, "
        f'the verdict{subject} would be "{verdict.replace("_", " ")}".'
    )
    return replace(check, warnings=(*check.warnings, note), notes=(*check.notes, note))
