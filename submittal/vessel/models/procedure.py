"""Keys for an inclining or a deadweight survey that is still to be held."""

from collections.abc import Iterator
from typing import Annotated, Literal, Protocol

from pydantic import Field

from submittal.units import si
from submittal.vessel.fields import Choice, Count, Date, Length, Percent, Position, Text, Weight, nearest
from submittal.vessel.model import Fault, Model, cross_check
from submittal.vessel.models.frame import Frame
from submittal.vessel.models.tanks import TankKeys
from submittal.vessel.models.weights import MovedItem, WeightItem, point_off_the_vessel
from submittal.vessel.ranges import ABOARD, ANY_SHARE, ON_DECK, Usual
from submittal.vessel.tables import Point


class _File(Frame, Protocol):
    @property
    def tanks(self) -> tuple[TankKeys, ...]: ...


class PlannedPendulum(Model):
    name: Text
    """Where it will hang."""
    at: Annotated[Position, ON_DECK]
    """Its position."""
    length: Annotated[Length, Usual("2 ft", "40 ft")]
    """From the pivot to the batten."""


class ProcedureKeys(Model):
    kind: Annotated[Literal["inclining", "deadweight_survey"], Choice(survey="deadweight_survey")] | None = (
        None
    )
    """inclining or deadweight_survey. By default an inclining, unless the lightship's basis is a survey."""
    date: Date | None = None
    """The day of the test."""
    place: Text | None = None
    """Where it will be held."""
    conducted_by: Text | None = None
    """The person or persons responsible for it."""
    schedule: Annotated[tuple[Text, ...], Field(max_length=40)] = ()
    """The events in order, each with its time. By default a schedule is proposed."""
    people: Count | None = None
    """The people aboard for the readings. By default four for an inclining, and two for a survey."""
    tanks: Annotated[dict[str, Percent], ANY_SHARE] = Field(default_factory=dict)
    """How full single tanks or pairs will be, by name. The others will be empty and dry."""
    add: tuple[WeightItem, ...] = ()
    """Weights that are counted in the lightship and will not yet be aboard."""
    remove: tuple[WeightItem, ...] = ()
    """Weights that will be aboard and do not belong, apart from the test weights, the people and the liquids."""
    move: tuple[MovedItem, ...] = ()
    """Weights that will be out of place."""
    weight: Annotated[Weight | None, Usual("0", "0.1 W")] = None
    """Each of the four inclining weights. By default a weight is proposed."""
    weights_at: Annotated[Point | None, ABOARD] = None
    """The center of the pair of weights on one side: position, offset and height. By default, near the deck edge."""
    pendulums: Annotated[tuple[PlannedPendulum, ...], Field(max_length=6)] = ()
    """By default three are proposed."""

    @cross_check
    def _tanks_are_known(self, file: _File) -> Iterator[Fault]:
        known = [name for tank in file.tanks for name in dict.fromkeys((tank.name, *tank.names))]
        for name in self.tanks:
            if name not in known:
                fix = f"{nearest(name, known)}List it under `tanks`."
                yield Fault(("tanks", name), "No tank has this name.", fix)

    @cross_check
    def _weights_can_heel_it(self, file: _File) -> Iterator[Fault]:
        yield from point_off_the_vessel("weights_at", self.weights_at, file)
        if self.weights_at is not None and si(self.weights_at[1]) == 0:
            fix = "Give their offset from the centerline."
            yield Fault("weights_at", "Weights on the centerline have nowhere to move.", fix)
