"""The vessel in the regulation's terms, worked out once. Rules ask the basis, and never read its keys again."""

import datetime
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property

from submittal.arrangement import arrangement
from submittal.arrangement.drained_decks import DeckType
from submittal.rules.context import RuleContext
from submittal.rules.lifesaving.options import OptionsCompared
from submittal.rules.terms import NEW_VESSEL_FROM, constructed, day, negated, passengers, summed_up, words
from submittal.rules.waters import class_of_waters
from submittal.vessel.models.service import Waters
from submittal.worksheet import AllOf, AnyOf, Fact, Step, Test, Verdict, When, const, more_than

_FIRST_CERTIFIED_FROM = datetime.date(1996, 9, 11)

BY_PROOF_TEST = When(lambda ctx: ctx.basis.by_proof_test, "No simplified stability proof test is held.")
BY_CALCULATION = When(lambda ctx: ctx.basis.by_calculation, "Intact stability is not shown by calculation.")
BY_FLOODING = When(lambda ctx: ctx.basis.by_flooding, "Subdivision is not shown by flooding calculations.")
BY_SUBCHAPTER_S = When(
    lambda ctx: ctx.basis.by_calculation or ctx.basis.by_flooding, "No Subchapter S calculations are made."
)


def meets_subchapter_s(ctx: RuleContext) -> bool:
    """Whether the package shows intact, subdivision and damage stability, by those rules or their stand-ins."""
    rules = [
        module.RULE for module in ctx.rule_set if {BY_CALCULATION, BY_FLOODING} & set(module.RULE.applies)
    ]
    called_up = [check for check in ctx.results(*rules) if check.verdict is not Verdict.NOT_APPLICABLE]
    return bool(called_up) and all(check.verdict.is_met and ctx.covers(check.rule) for check in called_up)


@dataclass(frozen=True)
class Determination:
    name: str
    value: str
    reason: str


class Basis(ABC):
    """Each subchapter says which methods its vessels use. A method that the applicant asks for is worked even
    where it is not admitted, so two can be in use at once."""

    subchapter: str
    definitions: str
    """The section that defines the subchapter's terms."""

    def __init__(self, ctx: RuleContext) -> None:
        self.ctx = ctx
        self.defined_waters, self.waters_reason = class_of_waters(ctx.file)
        """The class by its definition, which the rules outside Subchapter S go by."""
        service, lakes = ctx.service, ctx.service.route == "great_lakes"
        self.waters: Waters = "exposed" if lakes and service.great_lakes_winter else self.defined_waters
        """The class for Subchapter S, which treats all winter service on the Great Lakes as exposed."""
        self.stated_waters = service.waters
        self.season_needed = lakes and service.great_lakes_winter is None and service.waters != "exposed"
        """Whether winter service on the Great Lakes could raise the class, and the file does not say."""

    @property
    @abstractmethod
    def in_scope(self) -> Test:
        """Whether the vessel is under this subchapter."""

    @property
    def by_proof_test(self) -> bool:
        return False

    @cached_property
    def by_calculation(self) -> bool:
        return True

    @cached_property
    def by_spacing(self) -> bool:
        return False

    @cached_property
    def by_flooding(self) -> bool:
        return bool(self.subdivision_required.met) or self.ctx.file.subdivision.method == "flooding"

    @property
    @abstractmethod
    def subdivision_required(self) -> AnyOf: ...

    @property
    @abstractmethod
    def collision_required(self) -> Test: ...

    @property
    @abstractmethod
    def survival_craft(self) -> list[OptionsCompared]:
        """The options of the vessel's route, for each kind of voyage that it makes."""

    @abstractmethod
    def foam_buoyancy(self, index: int) -> Step:
        """The weight that one entry of flotation foam may be taken to support."""

    @cached_property
    def new_vessel(self) -> AnyOf:
        vessel, cited = self.ctx.vessel, self.definitions
        certified, converted = vessel.first_certified, vessel.major_conversion
        tests = (
            constructed(self.ctx, cited, since=NEW_VESSEL_FROM),
            Fact(
                f"First certificated on or after {day(_FIRST_CERTIFIED_FROM)}",
                None if certified is None else certified >= _FIRST_CERTIFIED_FROM,
                cited,
                "vessel.first_certified" if vessel.keel_laid else "vessel.keel_laid",
            ),
            Fact(
                f"Major conversion begun on or after {day(NEW_VESSEL_FROM)}",
                converted is not None and converted >= NEW_VESSEL_FROM,
                cited,
            ),
        )
        completed = self.ctx.file.damage.dates.conversion_completed
        if completed is None:
            return AnyOf("A new vessel", tests)
        text = f"Major conversion completed on or after {day(_FIRST_CERTIFIED_FROM)}"
        return AnyOf("A new vessel", (*tests, Fact(text, completed >= _FIRST_CERTIFIED_FROM, cited)))

    @property
    def deck(self) -> DeckType:
        return arrangement(self.ctx.source).deck_type

    @property
    def has_cockpit(self) -> bool:
        """A short recess is a cockpit whatever the vessel is called, so a well deck vessel can have one too."""
        return arrangement(self.ctx.source).has_cockpit

    @property
    def has_well(self) -> bool:
        return arrangement(self.ctx.source).has_well

    @property
    def is_wood(self) -> bool:
        """For subdivision and lifesaving, a wood vessel is one built plank on frame."""
        return self.ctx.vessel.material == "wood"

    @property
    def is_glued_wood(self) -> bool:
        return self.ctx.vessel.material in ("plywood", "cold_molded")

    @property
    def international(self) -> Fact:
        return Fact("International", self.ctx.service.international, key="service.international")

    def international_over_twelve(self, paragraph: str) -> Fact:
        both = AllOf("Both", (self.international, more_than(passengers(self.ctx), const(12), paragraph)))
        return summed_up(both, "Carries more than 12 passengers on an international voyage", paragraph)

    def domestic(self, text: str, paragraph: str = "") -> Fact:
        return negated(self.international, text, paragraph)

    @property
    def solas_certificates(self) -> set[str]:
        return {name for name in self.ctx.vessel.certificates if name != "load_line"}

    @property
    def by_solas_damage_stability(self) -> bool:
        """171.080(g), which is narrower than `under_solas`: it asks for the voyage and the certificate together."""
        return bool(self.international_over_twelve("").met) and "solas_passenger" in self.solas_certificates

    @cached_property
    def under_solas(self) -> AnyOf:
        held = self.solas_certificates
        certified = AllOf("Both", (self.international, Fact("Certified", bool(held))))
        tests = (
            self.international_over_twelve(""),
            Fact("Holds a SOLAS Passenger Ship Safety Certificate", "solas_passenger" in held),
            summed_up(certified, "Makes international voyages under a SOLAS certificate", ""),
        )
        return AnyOf("On an international voyage subject to SOLAS", tests)

    @property
    def is_code_compulsory(self) -> bool:
        """170.165(a): each certificate that the file can list calls for the 2008 IS Code."""
        return bool(self.ctx.vessel.certificates)

    def determinations(self) -> list[Determination]:
        """What was settled, and why, for the results and the package."""
        intact = {"simplified proof test": self.by_proof_test, "calculation": self.by_calculation}
        subdivision = {"simplified spacing": self.by_spacing, "flooding": self.by_flooding}
        inside = self.in_scope.met is not False
        return [
            Determination("subchapter", self.subchapter if inside else "none", self._scope_reason(inside)),
            Determination("waters", words(self.defined_waters), self.waters_reason),
            Determination(
                "deck",
                self.deck,
                "As the applicant states."
                if self.deck == self.ctx.vessel.deck
                else "From the decks as listed.",
            ),
            _either("age", self.new_vessel, "new", "existing", "It dates from before the rules of 1996."),
            Determination(
                "wood",
                "yes" if self.is_wood else "no",
                f"The hull is {words(self.ctx.vessel.material)}; a wood vessel is plank on frame.",
            ),
            _either(
                "SOLAS", self.under_solas, "yes", "no", "No voyage or certificate brings it under SOLAS."
            ),
            Determination("intact method", _in_use(intact), self._intact_reason()),
            Determination(
                "subdivision method",
                _in_use(subdivision),
                _either("", self.subdivision_required, "", "", "No rule requires subdivision.").reason,
            ),
        ]

    def _scope_reason(self, inside: bool) -> str:
        service = self.ctx.service
        carried = (
            f"It carries {service.passengers} passengers, with berths for {service.overnight_passengers}"
        )
        return f"{carried}." if inside else f"It is outside Subchapter {self.subchapter}."

    def _intact_reason(self) -> str:
        return "The subchapter admits no other."


def _either(name: str, test: AnyOf, yes: str, no: str, why_not: str) -> Determination:
    if test.met is None:
        return Determination(name, "unknown", "The vessel file does not say enough to tell.")
    met = "; ".join(each.text for each in test.tests if each.met)
    return Determination(name, yes, f"{met}.") if test.met else Determination(name, no, why_not)


def _in_use(methods: dict[str, bool]) -> str:
    return " and ".join(name for name, used in methods.items() if used) or "none"
