"""The vessel file as a whole."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import Field

from submittal import register
from submittal.units import Quantity, System, UnreadableQuantity, parse_quantity, si
from submittal.vessel.fields import Choice, LongText, Text, YesNo, nearest, number
from submittal.vessel.model import Fault, Model, cross_check
from submittal.vessel.models.decisions import Decision
from submittal.vessel.models.drainage import Drainage
from submittal.vessel.models.hull import HullKeys
from submittal.vessel.models.intact import Intact, Pontoons
from submittal.vessel.models.lifesaving import Lifesaving
from submittal.vessel.models.lightship import LightshipKeys
from submittal.vessel.models.loading import Condition, Load, PassengerDeck
from submittal.vessel.models.openings import OpeningKeys
from submittal.vessel.models.package import Axes, Package
from submittal.vessel.models.particulars import Particulars
from submittal.vessel.models.plan import repeated_names
from submittal.vessel.models.service import Service
from submittal.vessel.models.spaces import Damage, Space
from submittal.vessel.models.subdivision import PortLight, Subdivision
from submittal.vessel.models.tanks import TankKeys
from submittal.vessel.models.watertight import Watertight
from submittal.vessel.models.windage import WindageShape

FORMAT = 1


class Override(Model):
    value: Text
    """The figure to use in place of ours, with its unit."""
    source: Text
    """Where it comes from. The package prints this."""

    def quantity(self, name: str) -> Quantity:
        kind = register.readings()[name].measure
        assert kind is not None
        return parse_quantity(self.value, kind)


def _list_declarations(schema: dict[str, Any]) -> None:
    answer = schema["additionalProperties"]
    entries = register.declarations().items()
    schema["properties"] = {name: {**answer, "description": entry.text} for name, entry in entries}
    schema["additionalProperties"] = False


class VesselFile(Model):
    """A small passenger vessel, described for Submittal."""

    format: Annotated[int, number(whole=True, most=FORMAT)]
    """The version of the file format: 1."""
    units: Annotated[System, Choice(si="metric")]
    """us or metric: the units of the package, and which of the regulation's printed limits govern."""
    starter: YesNo = False
    """Set by `submittal new`. The package cannot pass until this line is removed."""
    package: Package = Field(default_factory=Package)
    """The document."""
    axes: Axes = Field(default_factory=Axes)
    """Another origin or direction for positions. By default they run aft from the forward end of the deck."""
    vessel: Particulars
    """The vessel's type and main dimensions."""
    pontoons: Pontoons | None = None
    """The hulls of a pontoon vessel."""
    hull: HullKeys | None = None
    """The hull's geometry, for stability by calculation."""
    service: Service
    """Its route and complement."""
    passenger_decks: tuple[PassengerDeck, ...] = ()
    """The decks open to passengers."""
    loads: tuple[Load, ...] = ()
    """Variable loads, other than people with their effects and diving gear."""
    lightship: LightshipKeys | None = None
    """The weight of the empty vessel, and how it was found."""
    tanks: Annotated[tuple[TankKeys, ...], Field(max_length=40)] = ()
    """The tanks."""
    windage: tuple[WindageShape, ...] | None = None
    """The shapes that make up the vessel's side view. With `hull`, only what stands above it: `[]` if nothing does."""
    openings: Annotated[tuple[OpeningKeys, ...], Field(max_length=200)] | None = None
    """The openings through which water could enter the hull. Write `[]` if there are none."""
    intact: Intact = Field(default_factory=Intact)
    """How intact stability is shown."""
    conditions: Annotated[tuple[Condition, ...], Field(max_length=100)] = ()
    """Loading conditions of your own. With `lightship` and `hull`, the standard ones are added."""
    subdivision: Subdivision = Field(default_factory=Subdivision)
    """Watertight bulkheads."""
    spaces: Annotated[tuple[Space, ...], Field(max_length=100)] = ()
    """Spaces inside the hull. Whatever is not listed is a void."""
    damage: Damage = Field(default_factory=Damage)
    """Damage stability."""
    port_lights: tuple[PortLight, ...] = ()
    """Port lights in the hull's side, below the weather deck."""
    drainage: Drainage = Field(default_factory=Drainage)
    """Cockpits, wells and bulwarks."""
    watertight_integrity: Watertight = Field(default_factory=Watertight)
    """Doors, hatches, through-hulls, foam and ballast."""
    lifesaving: Lifesaving = Field(default_factory=Lifesaving)
    """The lifesaving equipment carried."""
    declarations: dict[str, YesNo | None] = Field(default_factory=dict, json_schema_extra=_list_declarations)
    """Your answers, yes or no, to statements that cannot be computed. `submittal declarations` lists them."""
    readings: dict[str, Override] = Field(default_factory=dict)
    """Your own figures in place of the numbers in our readings, by the name of the reading."""
    decisions: tuple[Decision, ...] = ()
    """The Coast Guard's decisions on points that were referred to it."""
    confirmed: dict[str, LongText] = Field(default_factory=dict)
    """Why a figure that `check` doubts is true, by its key, such as `vessel.beam`. The package prints this."""

    @property
    def intact_method(self) -> Literal["simplified_test", "calculation"] | None:
        if self.intact.standard == "is_code":
            return "calculation"
        if self.intact.method or bool(self.intact.test) == bool(self.conditions or self.lightship):
            return self.intact.method
        return "simplified_test" if self.intact.test else "calculation"

    @property
    def ends(self) -> tuple[float, float]:
        """Where drafts are given, in metres aft of the bow: the perpendiculars, or else the ends of the deck."""
        start, length = self.vessel.forward_perpendicular, self.vessel.lbp
        if start is None or length is None:
            return 0.0, si(self.vessel.length_over_deck)
        return si(start), si(start) + si(length)

    @cross_check
    def _names_differ(self, _: "VesselFile") -> Iterator[Fault]:
        for key in ("passenger_decks", "loads", "spaces", "conditions", "port_lights", "tanks", "openings"):
            yield from repeated_names(key, getattr(self, key) or ())

    @cross_check
    def _pairs_have_their_own_names(self, _: "VesselFile") -> Iterator[Fault]:
        paired = {name for tank in self.tanks if tank.both_sides for name in tank.names}
        for index, tank in enumerate(self.tanks):
            if tank.name in paired:
                yield Fault(("tanks", index, "name"), "One of a pair has this name.", "Give it another.")

    @cross_check
    def _pontoons_belong(self, _: "VesselFile") -> Iterator[Fault]:
        if self.pontoons and self.vessel.hull_form != "pontoon":
            yield Fault(
                "pontoons", "This is not a pontoon vessel.", "Remove this, or correct vessel.hull_form."
            )

    @cross_check
    def _declarations_are_known(self, _: "VesselFile") -> Iterator[Fault]:
        for name in self.declarations:
            if name not in register.declarations():
                fix = nearest(name, register.declarations()) + "`submittal declarations FILE` lists them."
                yield Fault(("declarations", name), "There is no such statement.", fix)

    @cross_check
    def _overrides_are_known(self, _: "VesselFile") -> Iterator[Fault]:
        numbers = [name for name, reading in register.readings().items() if reading.measure]
        for name, override in self.readings.items():
            if name not in numbers:
                fix = f"{nearest(name, numbers)}Use {', '.join(numbers)}."
                yield Fault(("readings", name), "No reading of this name holds a number.", fix)
                continue
            try:
                if si(override.quantity(name)) <= 0:
                    yield Fault(("readings", name, "value"), "This must be greater than zero.", "Check it.")
            except UnreadableQuantity as error:
                yield Fault(("readings", name, "value"), error.message, error.fix)
