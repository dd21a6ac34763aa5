"""Keys for a weight at a place, and the check that a point lies aboard."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from submittal.units import Quantity, si
from submittal.vessel.fields import Text, Weight
from submittal.vessel.model import Fault, Model, cross_check
from submittal.vessel.models.frame import Frame
from submittal.vessel.ranges import ABOARD, Usual
from submittal.vessel.tables import Point


def point_off_the_vessel(
    key: str, point: tuple[Quantity, Quantity, Quantity] | None, file: Frame
) -> Iterator[Fault]:
    if point is None:
        return
    length, height = si(file.vessel.length_over_deck), si(point[2])
    if abs(si(point[1])) > si(file.vessel.beam) or not -0.25 * length <= height <= 2 * length:
        fix = "Check the order and the units: position, offset to starboard, height above the baseline."
        yield Fault(key, "This point lies off the vessel.", fix)


class WeightItem(Model):
    name: Text
    """What it is."""
    weight: Annotated[Weight, Usual("0", "0.9 W")]
    """Its weight."""
    at: Annotated[Point, ABOARD]
    """Its center of gravity: position, offset to starboard, and height above the baseline."""
    group: Text | None = None
    """The weight group that it belongs to. The package gives each group's total."""

    @cross_check
    def _is_aboard(self, file: Frame) -> Iterator[Fault]:
        yield from point_off_the_vessel("at", self.at, file)


class MovedItem(Model):
    name: Text
    """What it is."""
    weight: Annotated[Weight, Usual("0", "0.3 W")]
    """Its weight."""
    from_: Annotated[Point, ABOARD] = Field(alias="from")
    """Where its center of gravity was."""
    to: Annotated[Point, ABOARD]
    """Where it belongs."""

    @cross_check
    def _is_aboard(self, file: Frame) -> Iterator[Fault]:
        yield from point_off_the_vessel("from", self.from_, file)
        yield from point_off_the_vessel("to", self.to, file)
