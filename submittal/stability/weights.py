"""Weights at places, and their sum. Kilograms and metres."""

from collections.abc import Iterable
from dataclasses import dataclass

from submittal import register
from submittal.arrangement.measurements import Point as Point
from submittal.arrangement.measurements import point as point
from submittal.units import si
from submittal.vessel.models.file import VesselFile


@dataclass(frozen=True)
class Item:
    name: str
    weight: float
    cg: Point
    tank: str | None = None
    """The tank whose contents it is."""


def combined(name: str, items: Iterable[Item]) -> Item:
    """The items must not add up to nothing."""
    parts = list(items)
    weight = sum(part.weight for part in parts)
    x, y, z = (sum(part.weight * part.cg[axis] for part in parts) / weight for axis in range(3))
    return Item(name, weight, (x, y, z))


def reading(file: VesselFile, name: str) -> float:
    """The number in one of our readings, or the user's own in its place."""
    override = file.readings.get(name)
    return si(override.quantity(name) if override else register.readings()[name].value(file.units))
