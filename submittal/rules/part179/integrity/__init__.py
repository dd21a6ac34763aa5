"""Watertight integrity, with foam and ballast."""

from submittal.rules.case import RuleModule

MODULES: tuple[RuleModule, ...] = ()
