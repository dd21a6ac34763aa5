"""Figures with their source, and the plain numbers that the arrangement is made of."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from submittal.units import Quantity, si

Point = tuple[float, float, float]
Corners = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Measurement:
    value: float
    key: str
    """The key that gives it, or that it is worked out from."""
    is_derived: bool = False


def si_or_none(value: Quantity | None) -> float | None:
    return None if value is None else si(value)


def point(at: tuple[Quantity, Quantity, Quantity]) -> Point:
    return si(at[0]), si(at[1]), si(at[2])


def interpolated(line: Sequence[tuple[float, float]], x: float) -> float:
    """Along straight lines between points in order of x, and level beyond the ends. At a step, the lower."""
    if x <= line[0][0] or x >= line[-1][0]:
        return line[0][1] if x <= line[0][0] else line[-1][1]
    spans = pairwise(line)
    return min(
        z0 + (z1 - z0) * (x - x0) / (x1 - x0) for (x0, z0), (x1, z1) in spans if x0 <= x <= x1 and x1 > x0
    )


def crossings(corners: Corners, first: float) -> list[float]:
    """The second coordinate of each point at which an outline crosses this value of the first."""
    edges = zip(corners, (*corners[1:], corners[0]), strict=True)
    return [
        b0 + (b1 - b0) * (first - a0) / (a1 - a0)
        for (a0, b0), (a1, b1) in edges
        if (a0 <= first) != (a1 <= first)
    ]
