"""Keys for the room for passengers on a deck."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from submittal.units import Quantity, si
from submittal.vessel.fields import Area, Count, Length, PositiveCount
from submittal.vessel.model import Fault, Model, cross_check
from submittal.vessel.models.frame import Frame
from submittal.vessel.models.particulars import CHECK_UNITS
from submittal.vessel.models.plan import WIDEST_DECK, DeckArea
from submittal.vessel.ranges import Usual

# No seat is shallower, in metres. It serves only to catch an area that was counted twice.
_SHALLOWEST_SEAT = 0.3
# A figure worked from the deck's own length and width may have been rounded up.
_ROUNDING = 1.005


class Seat(Model):
    width: Annotated[Length, Usual("12 in", "L")]
    """The width of one fixed seat or bench, along its front edge."""
    count: PositiveCount = 1
    """How many of this width there are."""


class DeckRoom(DeckArea):
    rail_length: Annotated[Length | None, Usual("2 ft", "2.5 L")] = None
    """The rail at the deck's edge that passengers can use, both sides together, less what 176.113(b)(1) leaves out."""
    deck_area: Annotated[Area | None, Usual("10 ft2", "1.25 LB")] = None
    """The area that passengers can use, less what 176.113(b)(2) leaves out. It is never added to the seats."""
    seats: Annotated[tuple[Seat, ...], Field(max_length=40)] = ()
    """Fixed seats and benches."""
    berths: Count = 0
    """Passenger berths in overnight spaces. Each counts as one seat."""
    area_without_seats: Annotated[Area | None, Usual("5 ft2", "1.25 LB")] = None
    """The usable area of the spaces that have no seats or berths. It is added to the seats."""

    @property
    def has_room_given(self) -> bool:
        measures = (self.rail_length, self.deck_area, self.area_without_seats)
        return bool(self.seats or self.berths) or any(each is not None for each in measures)

    def _plan(self, file: Frame) -> tuple[float, float] | None:
        """The most area and edge that the deck can have, in metres. None if its extent is at fault."""
        if not self.has_room_given or (not self.outline and (self.from_ is None or self.to is None)):
            return None
        if self.outline and (shape := self.shape()) is not None:
            area, edge = shape.area, shape.length
        else:
            length = si(self.ends[1]) - si(self.ends[0])
            width = WIDEST_DECK * si(file.vessel.beam) if self.width is None else si(self.width)
            area, edge = length * width, 2 * (length + width)
        return (area * _ROUNDING, edge * _ROUNDING) if area else None

    @cross_check
    def _room_fits_the_deck(self, file: Frame) -> Iterator[Fault]:
        if (plan := self._plan(file)) is None:
            return
        area, edge = plan
        fix = "Check this figure, the deck's own ends and width, and their units."
        if _size(self.rail_length) > edge:
            yield Fault("rail_length", "This is longer than the whole edge of the deck.", fix)
        for key in ("deck_area", "area_without_seats"):
            if _size(getattr(self, key)) > area:
                yield Fault(key, "This is larger than the whole deck.", fix)
        for index, seat in enumerate(self.seats):
            if si(seat.width) > edge:
                yield Fault(("seats", index, "width"), "This is longer than the whole edge of the deck.", fix)
                return
        seated = _SHALLOWEST_SEAT * sum(seat.count * si(seat.width) for seat in self.seats)
        if seated > area:
            yield Fault("seats", "These seats would more than cover the deck.", fix)
        elif area - seated < _size(self.area_without_seats) <= area:
            fix = "Leave out the space that the seats and their aisles take up."
            yield Fault("area_without_seats", "This leaves no room on the deck for the seats.", fix)

    @cross_check
    def _part_is_within_the_whole(self, _: object) -> Iterator[Fault]:
        if self.deck_area is not None and _size(self.area_without_seats) > si(self.deck_area) * _ROUNDING:
            yield Fault("area_without_seats", "This is larger than the deck_area.", CHECK_UNITS)


def _size(value: Quantity | None) -> float:
    return 0 if value is None else si(value)
