"""Keys for a weight at a place, and the check that a point lies aboard."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from pydantic import Field

from submittal.units import Quantity, si
from submittal.vessel.fields import Text, Weight
from submittal.vessel.model import Fault, Model, cross_check
from submittal.vessel.tables import Point

if TYPE_CHECKING:
    from submittal.vessel.models.file import VesselFile


def point_off_the_vessel(
    key: str, point: tuple[Quantity, Quantity, Quantity] | None, file: VesselFile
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
    weight: Weight
    """Its weight."""
    at: Point
    """Its center of gravity: position, offset to starboard, and height above the baseline."""

    @cross_check
    def _is_aboard(self, file: VesselFile) -> Iterator[Fault]:
        yield from point_off_the_vessel("at", self.at, file)


class MovedItem(Model):
    name: Text
    """What it is."""
    weight: Weight
    """Its weight."""
    from_: Point = Field(alias="from")
    """Where its center of gravity was."""
    to: Point
    """Where it belongs."""

    @cross_check
    def _is_aboard(self, file: VesselFile) -> Iterator[Fault]:
        yield from point_off_the_vessel("from", self.from_, file)
        yield from point_off_the_vessel("to", self.to, file)
