"""Quantities: the units that we know, how they are typed, and how they are printed."""

from submittal.units.kinds import Kind, System
from submittal.units.parse import UnreadableQuantity, parse_number, parse_quantity, parse_unit
from submittal.units.registry import NOISE, Quantity, exceeds, magnitude, quantity, si

__all__ = [
    "NOISE",
    "Kind",
    "Quantity",
    "System",
    "UnreadableQuantity",
    "exceeds",
    "magnitude",
    "parse_number",
    "parse_quantity",
    "parse_unit",
    "quantity",
    "si",
]
