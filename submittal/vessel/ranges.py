"""The plausible range that each quantity of the vessel file declares, in terms of the vessel's own size.

A bound is a sum of terms, such as `0.2 B`, `4 in` or `D + 12 m`. L is the length over deck, B the beam and D
the depth. Letters together are multiplied. W is the weight of the box LBD in sea water, and WB a moment.
The reader refuses nothing on these. `validation` raises a doubt about a figure that lies outside.
"""

from dataclasses import dataclass
from functools import cache

from submittal.hull.water import SEA_WATER
from submittal.units import quantity, si
from submittal.vessel.model import Model

# The depths, as shares of the beam, that a vessel may have whose file gives none.
_LIKELY_DEPTHS = (0.15, 0.9)
_SCALES = ("L", "B", "D", "LL", "LB", "LBD", "W", "WB")


@dataclass(frozen=True)
class Size:
    """The main dimensions, in meters."""

    length: float
    beam: float
    depth: float | None

    def measure(self, bound: str) -> list[float]:
        """A bound in SI units: one figure, or two if the depth can only be guessed."""
        depths = [share * self.beam for share in _LIKELY_DEPTHS] if self.depth is None else [self.depth]
        return [sum(factor * self._scale(name, depth) for factor, name in _terms(bound)) for depth in depths]

    def _scale(self, name: str, depth: float) -> float:
        box = self.length * self.beam * depth
        sizes = (self.length, self.beam, depth, self.length**2, self.length * self.beam, box)
        weights = (SEA_WATER * box, SEA_WATER * box * self.beam)
        return (*sizes, *weights)[_SCALES.index(name)] if name else 1.0


@cache
def _terms(bound: str) -> tuple[tuple[float, str], ...]:
    terms = []
    for term in bound.split(" + "):
        number, _, unit = ("1", "", term) if term in _SCALES else term.partition(" ")
        terms.append((float(number), unit) if unit in _SCALES else (si(quantity(float(number), unit)), ""))
    return tuple(terms)


@dataclass(frozen=True)
class Usual:
    """Annotates a quantity, or each quantity of a list or a table."""

    least: str
    most: str

    def limits(self, size: Size) -> tuple[float, float]:
        """In meters, kilograms and radians. Positions are distances aft of the bow."""
        return min(size.measure(self.least)), max(size.measure(self.most))


@dataclass(frozen=True)
class UsualCoordinates:
    """Annotates a point, or each corner of an outline, with a range for each coordinate."""

    axes: tuple[Usual, ...]


ON_DECK = Usual("0", "L")
ALONG = Usual("-0.15 L", "1.15 L")
ALONG_THE_RIG = Usual("-0.5 L", "1.5 L")
ACROSS = Usual("-0.7 B", "0.7 B")
IN_THE_HULL = Usual("-1 D", "2 D + 3 m")
UP_THE_RIG = Usual("-1 D", "2 L")
ANY_SHARE = Usual("0", "100 %")
ABOARD = UsualCoordinates((ALONG_THE_RIG, ACROSS, UP_THE_RIG))


def declared_range(model: type[Model], name: str) -> Usual | UsualCoordinates | None:
    """The range of a model's field, by the field's name."""
    marks = model.model_fields[name].metadata
    return next((mark for mark in marks if isinstance(mark, Usual | UsualCoordinates)), None)
