"""Figures that a builder can measure, counted in the marks of a ruler."""

import math
from dataclasses import dataclass
from fractions import Fraction

from submittal.advice.trial import Change
from submittal.units import Quantity, System, magnitude
from submittal.vessel.document import KeyPath

_NOISE_IN_MARKS = 1e-7


@dataclass(frozen=True)
class Ruler:
    unit: str
    marks: float
    """How many there are to the unit."""

    def reading(self, value: Quantity) -> float:
        marks = magnitude(value, self.unit) * self.marks
        return round(marks) if abs(marks - round(marks)) < _NOISE_IN_MARKS else marks

    def up(self, value: Quantity) -> int:
        return math.ceil(self.reading(value))

    def down(self, value: Quantity) -> int:
        return math.floor(self.reading(value))

    def number(self, mark: float) -> float:
        # Ten decimals put a twelfth of a foot within the noise that the rules forgive.
        number = round(mark / self.marks, 10)
        return int(number) if number == int(number) else number

    def change(self, key: KeyPath, mark: float) -> Change:
        return Change(key, self.number(mark), self.unit)

    def words(self, mark: int) -> str:
        """As it could be typed into the file."""
        sign = "-" * (mark < 0)
        if (self.unit, self.marks) == ("ft", 12):
            feet, inches = divmod(abs(mark), 12)
            return sign + " ".join(
                [f"{feet} ft"] * bool(feet or not inches) + [f"{inches} in"] * bool(inches)
            )
        if self.unit == "in":
            whole, part = divmod(Fraction(abs(mark), int(self.marks)), 1)
            return sign + " ".join([str(whole)] * bool(whole or not part) + [str(part)] * bool(part)) + " in"
        return f"{self.number(mark):,} {self.unit}"


Rulers = dict[System, Ruler]

TAPE: Rulers = {"us": Ruler("ft", 12), "metric": Ruler("m", 100)}
FITTING: Rulers = {"us": Ruler("in", 4), "metric": Ruler("mm", 1 / 5)}
FREEBOARD: Rulers = {"us": Ruler("ft", 100), "metric": Ruler("m", 1000)}
CENTER: Rulers = {"us": Ruler("ft", 20), "metric": Ruler("m", 100)}
OPENING_AREA: Rulers = {"us": Ruler("in2", 1), "metric": Ruler("cm2", 1 / 5)}
BALLAST: Rulers = {"us": Ruler("lb", 1 / 100), "metric": Ruler("kg", 1 / 50)}
SCALES: Rulers = {"us": Ruler("lb", 1), "metric": Ruler("kg", 1)}
