"""Keys for cockpits, wells, bulwarks and their drains."""

from collections.abc import Iterator
from typing import Annotated, Literal

from submittal.units import exceeds, si
from submittal.vessel.fields import Area, Choice, Length, Offset, Position, PositiveCount, Volume, YesNo
from submittal.vessel.model import Fault, Model, cross_check
from submittal.vessel.models.frame import Frame
from submittal.vessel.models.particulars import CHECK_UNITS
from submittal.vessel.models.plan import DeckArea, impossible_height, repeated_names
from submittal.vessel.ranges import ON_DECK, Usual

_WIDEST_PIPE = 0.3048
_DRAIN_REACH = 0.3


class Drain(Model):
    count: PositiveCount = 1
    """How many of this size there are in all, both sides together."""
    width: Annotated[Length | None, Usual("1 in", "5 ft")] = None
    """The clear width of a rectangular freeing port."""
    height: Annotated[Length | None, Usual("0.5 in", "15 in")] = None
    """Its clear height."""
    diameter: Annotated[Length | None, Usual("0.5 in", "9 in")] = None
    """The inside diameter of a scupper pipe."""
    area: Annotated[Area | None, Usual("0.2 in2", "600 in2")] = None
    """The clear area of one freeing port of another shape."""
    at: Annotated[Position | None, ON_DECK] = None
    """Their position."""
    side: Annotated[Literal["port", "starboard", "both", "transom"], Choice()] | None = None
    """port, starboard, both (half of the count on each), or transom."""
    non_return: YesNo | None = None
    """Whether they have flaps or valves that keep the sea out."""

    @cross_check
    def _has_one_size(self, _: object) -> Iterator[Fault]:
        sizes = {key for key in ("width", "height", "diameter", "area") if getattr(self, key) is not None}
        if sizes not in ({"width", "height"}, {"diameter"}, {"area"}):
            fix = "Give `width` and `height`, or `diameter`, or `area`."
            yield Fault((), "The size of the opening is missing, or is given in two ways.", fix)

    @cross_check
    def _shares_evenly(self, _: object) -> Iterator[Fault]:
        if self.side == "both" and self.count % 2:
            yield Fault("count", "An odd number cannot be shared by two sides.", "Count both sides together.")


class DrainedArea(DeckArea):
    area: Annotated[Area | None, Usual("2 ft2", "LB")] = None
    """Its area within the after two thirds of the deck, in place of a width or an outline."""
    bulwark_height: Annotated[Length | None, Usual("4 in", "8 ft")] = None
    """The mean height of the coaming or solid bulwark above it."""
    structure_volume: Annotated[Volume | None, Usual("0", "LBD")] = None
    """The volume of weathertight structure on it, below the top of the bulwark."""
    structure_is_aft: YesNo = False
    """For an area that reaches into the forward third: whether all that structure is abaft that third."""
    height_above_waterline: Annotated[Offset | None, Usual("0", "1.5 D")] = None
    """The height of its lowest point above the deepest load waterline."""
    drains: tuple[Drain, ...] | None = None
    """Its scuppers and freeing ports; `[]` if it has none."""

    @cross_check
    def _area_is_possible(self, file: Frame) -> Iterator[Fault]:
        if self.area is not None and (self.width is not None or self.outline):
            yield Fault("area", "There is a width or an outline too.", "Give just one of the three.")
        if self.area is not None and si(self.area) > si(file.vessel.length_over_deck) * si(file.vessel.beam):
            yield Fault("area", "This is larger than the whole deck.", CHECK_UNITS)

    @cross_check
    def _height_is_possible(self, file: Frame) -> Iterator[Fault]:
        yield from impossible_height(self.height_above_waterline, file)

    @cross_check
    def _structure_fits(self, _: object) -> Iterator[Fault]:
        if self.structure_volume is None or self.bulwark_height is None:
            return
        area: float | None
        if self.area is not None:
            area = si(self.area)
        elif self.outline or None not in (self.from_, self.to):
            area = self.plan_area()
        else:
            return
        if area and exceeds(si(self.structure_volume), area * si(self.bulwark_height)):
            fix = "Count only the structure below the top of the bulwark."
            yield Fault("structure_volume", "This is more than the area times the bulwark height.", fix)

    @cross_check
    def _drains_fit(self, file: Frame) -> Iterator[Fault]:
        if self.bulwark_height is None:
            return
        bulwark, length = si(self.bulwark_height), si(file.vessel.length_over_deck)
        limits = {"height": bulwark, "diameter": max(bulwark, _WIDEST_PIPE), "width": length}
        for index, drain in enumerate(self.drains or ()):
            for key, limit in (*limits.items(), ("area", bulwark * length)):
                if (size := getattr(drain, key)) is not None and exceeds(si(size), limit):
                    yield Fault(
                        ("drains", index, key), "This opening is larger than its bulwark.", CHECK_UNITS
                    )

    @cross_check
    def _drains_are_within(self, _: object) -> Iterator[Fault]:
        if not self.outline and None in (self.from_, self.to):
            return
        forward, aft = map(si, self.ends)
        for index, drain in enumerate(self.drains or ()):
            if drain.at is not None and not forward - _DRAIN_REACH <= si(drain.at) <= aft + _DRAIN_REACH:
                fix = "Correct the position, or list the drain under the area that it serves."
                yield Fault(("drains", index, "at"), "This lies outside the area that it drains.", fix)


class Drainage(Model):
    recesses: tuple[DrainedArea, ...] = ()
    """Cockpits and wells."""
    weather_decks: tuple[DrainedArea, ...] = ()
    """Stretches of weather deck behind solid bulwarks, leaving out the recesses."""
    foredeck_drains_aft: YesNo | None = None
    """Subchapter K, with bulwarks in the forward third: whether water runs freely aft from the foredeck."""

    @cross_check
    def _names_differ(self, _: object) -> Iterator[Fault]:
        yield from repeated_names("recesses", self.recesses)
        yield from repeated_names("weather_decks", self.weather_decks)
