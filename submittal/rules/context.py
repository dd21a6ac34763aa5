"""What a rule is given: the vessel, the printed figures to judge it by, and the other rules' results."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from submittal import register
from submittal.arrangement.memo import once as once
from submittal.rules.referrals import with_decisions, with_easier_readings
from submittal.rules.ruleset import RuleModule, RuleSet
from submittal.units import Kind, Quantity, System, kinds
from submittal.units.printing import show
from submittal.vessel.reader import Source
from submittal.worksheet import Check, Constant, Fact, Given, Rule, const, given


class VesselContext:
    """Enough for what every rule set defines alike, such as the weight of a person."""

    def __init__(self, source: Source, limit_units: System) -> None:
        self.source, self.file = source, source.file
        self.vessel, self.service = source.file.vessel, source.file.service
        self.system = source.file.units
        self.limit_units = limit_units
        self.memo: dict[object, Any] = {}

    def us_or_metric(self, us: float, metric: float, kind: Kind) -> Constant:
        """A figure that the regulation rounds separately for each system, in the units of `kind`."""
        return const(us if self.limit_units == "us" else metric, kind.unit(self.limit_units))

    def reading(self, name: str, symbol: str, description: str) -> Given:
        """The number in one of our readings, or the user's own in its place."""
        reading, override = register.readings()[name], self.file.readings.get(name)
        assert reading.measure is not None
        value = override.quantity(name) if override else reading.value(self.limit_units)
        return given(symbol, value, reading.measure, description, source="reading", reading=name)


class RuleContext(VesselContext):
    def __init__(self, source: Source, rule_set: RuleSet, limit_units: System) -> None:
        super().__init__(source, limit_units)
        self.rule_set = rule_set
        self.basis = rule_set.basis(self)

    def set_aside(self, rule: Rule) -> str | None:
        """Why the rule does not apply to this vessel, or None if it does."""
        return next((when.otherwise for when in rule.applies if when.holds(self) is False), None)

    def in_force(self) -> list[RuleModule]:
        inside = self.basis.in_scope.met is not False
        return [module for module in self.rule_set if inside or module.RULE is self.rule_set.scope]

    def run(self, module: RuleModule) -> tuple[Check, ...]:
        if module not in self.memo:
            self.memo[module] = () if self.set_aside(module.RULE) else self._checked(module)
        checks: tuple[Check, ...] = self.memo[module]
        return checks

    def settled(self, checks: Iterable[Check]) -> tuple[Check, ...]:
        """One rule's checks, with the applicant's own readings and the Coast Guard's decisions taken into account."""
        return with_decisions(
            [with_easier_readings(each, self.file, self.limit_units) for each in checks], self.file
        )

    def _checked(self, module: RuleModule) -> tuple[Check, ...]:
        checks = self.settled(module.check(self))
        if not checks:
            why = "This rule applies, but no check of it was made."
            return (Check(module.RULE, refer=why, decidable=False),)
        return checks

    def results(self, *rules: Rule | str) -> list[Check]:
        """The checks of other rules, whether or not the package covers them."""
        modules = (module for module in self.rule_set if module.RULE.is_one_of(rules))
        return [check for module in modules for check in self.run(module)]

    def covers(self, rule: Rule) -> bool:
        return rule.topic is None or bool({rule.topic, rule.also_decides} & set(self.file.package.covers))

    def cite(self, citation: str) -> str:
        """For code that two subchapters share: the place in the vessel's own that says the same."""
        return self.rule_set.cite(citation)

    def declared(self, name: str) -> Fact:
        entry = register.declarations()[name]
        return Fact(
            entry.text, self.file.declarations.get(name), self.cite(entry.paragraph), f"declarations.{name}"
        )

    def declare(self, rule: Rule, *names: str) -> Iterator[Check]:
        """A check for each statement: declared if answered yes, failed if no, and otherwise incomplete."""
        for name in names:
            title = register.declarations()[name].title
            yield Check(rule, title, criteria=[self.declared(name)], is_declaration=True)

    def show(self, value: Quantity, kind: Kind = kinds.LENGTH) -> str:
        return show(value, kind, self.system)

    def position(self, distance_aft: Quantity) -> str:
        """A position as the vessel file's own axes give it."""
        return self.show(self.file.axes.printed(distance_aft))
