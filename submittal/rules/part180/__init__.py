"""Part 180: lifesaving equipment."""

from submittal.rules.case import RuleModule
from submittal.rules.part180 import s010_scope

MODULES: tuple[RuleModule, ...] = (s010_scope,)
