"""What a rule declares about itself, so that no other code needs to know it by its number."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import KW_ONLY, dataclass
from enum import Enum, auto
from typing import Any


class Factor(Enum):
    """Something about the vessel that a designer can change, and that can move a rule's verdict."""

    VCG = auto()
    """The rule is judged in each loading condition: its module has `in_condition` or `in_conditions`."""
    PASSENGERS = auto()
    BULKHEADS = auto()
    OPENINGS = auto()
    DRAINS = auto()
    FITTINGS = auto()
    PROOF_TEST = auto()
    DECK_AREA = auto()
    COLLISION_BULKHEAD = auto()
    PERSON_WEIGHT = auto()
    LIFESAVING_GEAR = auto()


@dataclass(frozen=True)
class When:
    """One condition for a rule to apply. `holds` is given the rules' context."""

    holds: Callable[[Any], bool | None]
    """None if a missing input leaves it unknown. The rule is then run, and asks for that input."""
    otherwise: str
    """Why the rule is set aside if the condition does not hold."""


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    """The `rule` of the JSON results: a CFR section, or any other name."""
    title: str
    topic: str | None
    """Its subject in `package.covers`, or None if every package has it."""
    _: KW_ONLY
    source: str = "46 CFR"
    applies: Sequence[When] = ()
    depends_on: Collection[Factor] = ()
    also_decides: str | None = None
    """A second topic that cannot be judged without this rule."""
    underlies: Collection[Factor] = ()
    """Results that depend on one of these rest on this rule, so no package that has them can hide it."""
    follows: Rule | None = None
    """The rule that it is worked and printed after, if not the one before it in its folder."""
    like: Rule | None = None
    """The rule of another subchapter whose pages and symbols it shares."""

    def is_one_of(self, rules: Collection[Rule | str]) -> bool:
        return self in rules or self.id in rules or (self.like is not None and self.like in rules)

    def cite(self, paragraph: str) -> str:
        return self.id + paragraph if paragraph[:1] in ("", "(") else paragraph
