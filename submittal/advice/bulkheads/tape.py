"""Positions along the vessel, as marks on a tape that is laid along the file's own axes and counted aft."""

from dataclasses import dataclass

from submittal.advice.remedies.ruler import TAPE, Ruler
from submittal.units import Quantity, quantity, si
from submittal.vessel.models.file import VesselFile


@dataclass(frozen=True)
class Tape:
    """Only what the file or the user has placed lies between whole marks."""

    file: VesselFile

    @property
    def ruler(self) -> Ruler:
        return TAPE[self.file.units]

    @property
    def way(self) -> int:
        return self.file.axes.way

    def mark(self, distance_aft: Quantity) -> float:
        return self.mark_of_typed(self.file.axes.printed(distance_aft))

    def mark_of_typed(self, position: Quantity) -> float:
        return self.way * round(self.ruler.reading(position), 9)

    def marks(self, length: Quantity) -> float:
        return self.ruler.reading(length)

    def distance_aft(self, mark: float) -> Quantity:
        from_bow = (mark - self.mark(quantity(0, "m"))) / self.ruler.marks
        return quantity(si(quantity(from_bow, self.ruler.unit)), "m")

    def number(self, mark: float) -> float:
        """In the file's own axes and units."""
        return self.ruler.number(self.way * mark)

    def words(self, mark: float) -> str:
        """As it could be typed into the file."""
        if mark == int(mark):
            return self.ruler.words(self.way * int(mark))
        return f"{self.number(mark):.12g} {self.ruler.unit}"
