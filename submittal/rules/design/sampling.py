"""A rule worked in a few of its conditions and compartments. That can guide a search, and never confirms one."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from submittal.arrangement.memo import once, remember
from submittal.rules.context import RuleContext
from submittal.rules.loading import loading_conditions
from submittal.rules.part171.flooding import inputs, s080_damage
from submittal.rules.part171.flooding.s080_damage_extent import cases_in, damage_cases, required_zones
from submittal.rules.part171.flooding.standard import Zone
from submittal.rules.ruleset import RuleModule
from submittal.worksheet import Check, Compartment, DamageCase, Factor, worst


@dataclass(frozen=True)
class Sample:
    conditions: frozenset[str]
    zones: frozenset[Zone]
    """Those in which the damage cases are worked."""

    @staticmethod
    def of(checks: Iterable[Check]) -> Sample | None:
        """The worst condition of each rule in each place. None if no check has a condition."""
        groups: dict[tuple[str, Zone], list[Check]] = {}
        for check in checks:
            if check.condition:
                groups.setdefault((check.rule.id, zone_of(check)), []).append(check)
        names = frozenset(worst(group).condition or "" for group in groups.values())
        return Sample(names, frozenset(zone for _, zone in groups if zone)) if groups else None

    def widened(self, checks: Iterable[Check]) -> Sample | None:
        """With the worst of these too. None, which stands for the whole rule, if it has them already."""
        wider = self | Sample.of(checks)
        return None if wider == self else wider

    def __or__(self, other: Sample | None) -> Sample:
        return Sample(self.conditions | other.conditions, self.zones | other.zones) if other else self


def zone_of(check: Check) -> Zone:
    match check.about:
        case Compartment(zone) | DamageCase(_, zone):
            return zone
    return ()


def sampled(ctx: RuleContext, module: RuleModule, sample: Sample) -> tuple[Check, ...]:
    """All of the rule's checks, if it is not worked by conditions."""
    rule = module.RULE
    if Factor.VCG not in rule.depends_on or ctx.source.hull is None or ctx.set_aside(rule):
        return ctx.run(module)
    narrow = _narrowed(ctx, sample)
    if rule is not s080_damage.RULE or ctx.basis.by_solas_damage_stability or s080_damage.needs(ctx):
        return narrow.run(module)
    if sample.zones and not ctx.file.damage.cases:
        return _damaged(narrow, sample.zones)
    remember(narrow, damage_cases, [c for c in damage_cases(ctx) if c.damage.compartments in sample.zones])
    return narrow.run(module)


@once
def _damaged(narrow: RuleContext, zones: frozenset[Zone]) -> tuple[Check, ...]:
    """Finding the cases of every compartment would take longer than flooding these."""
    found = [zone for zone in required_zones(narrow) if zone in zones]
    remember(narrow, damage_cases, cases_in(narrow, found))
    return narrow.settled(s080_damage.in_conditions(narrow, inputs.conditions(narrow)))


@once
def _narrowed(ctx: RuleContext, sample: Sample) -> RuleContext:
    loading = loading_conditions(ctx.source)
    kept = [each for each in loading.conditions if each.name in sample.conditions]
    # Without one that has everyone aboard, each rule would ask for it.
    if all(each.passengers < ctx.service.passengers for each in kept):
        kept += [each for each in loading.conditions if each.passengers >= ctx.service.passengers][:1]
    if ctx.basis.by_flooding and not inputs.needs(ctx):
        # The extent of damage still follows the deepest of all the conditions.
        inputs.damage_analysis(ctx)
    source = replace(ctx.source)
    source.memo.update(ctx.source.memo)
    remember(source, loading_conditions, replace(loading, conditions=tuple(kept)))
    return RuleContext(source, ctx.rule_set, ctx.limit_units)
