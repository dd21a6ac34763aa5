"""Part 171: subdivision by flooding, and damage stability."""

from submittal.rules.case import RuleModule
from submittal.rules.part171.flooding import s070_subdivision, s080_damage

MODULES: tuple[RuleModule, ...] = (s070_subdivision, s080_damage)
