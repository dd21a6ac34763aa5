"""Keys for passenger decks and loading conditions."""

from collections.abc import Iterator
from typing import Annotated, Protocol

from pydantic import Field

from submittal.units import Quantity, kinds, si
from submittal.vessel.fields import (
    Area,
    Count,
    Length,
    Moment,
    Offset,
    Percent,
    Position,
    Text,
    Weight,
    YesNo,
    measured,
    nearest,
)
from submittal.vessel.model import Fault, Model, cross_check
from submittal.vessel.models.capacity import DeckRoom
from submittal.vessel.models.frame import Frame
from submittal.vessel.models.particulars import CHECK_UNITS
from submittal.vessel.models.plan import DeckArea
from submittal.vessel.models.service import Service
from submittal.vessel.models.tanks import TankKeys
from submittal.vessel.models.weights import point_off_the_vessel
from submittal.vessel.ranges import ABOARD, ANY_SHARE, Usual, UsualCoordinates
from submittal.vessel.tables import Point, RightingArms

_DENSEST_WATER = 1250
_TOTALS = ("lcg", "tcg", "vcg", "free_surface_moment")
_PARTS = ("consumables", "tanks", "loads")

Heel = Annotated[Quantity, measured(kinds.ANGLE, most="90 deg")]
Downflooding = Annotated[Quantity, measured(kinds.ANGLE, "not negative", most="180 deg")]


class _File(Frame, Protocol):
    """What the cross checks here see of the whole file."""

    @property
    def service(self) -> Service: ...

    @property
    def passenger_decks(self) -> "tuple[PassengerDeck, ...]": ...

    @property
    def loads(self) -> "tuple[Load, ...]": ...

    @property
    def tanks(self) -> tuple[TankKeys, ...]: ...


class PassengerDeck(DeckRoom, DeckArea):
    width: Annotated[Length | None, Usual("0.2 B", "1.25 B")] = None
    """Its width, if it is a rectangle on the centerline."""
    level: Annotated[Offset | None, Usual("-0.3 D", "D + 12 m")] = None
    """The height of the deck above the baseline."""
    passengers: Count
    """The most passengers allowed on it."""
    upper: YesNo | None = None
    """Whether it is an upper deck. By default, one that lies 5 ft or more above the main deck."""
    seated: YesNo = False
    """Whether all its passengers stay seated under way. By default they stand."""
    centroid_offset: Annotated[Length | None, Usual("0.05 B", "0.55 B")] = None
    """Centerline to the center of one side's passenger area (b of 171.050), if not that of the width or outline."""

    @cross_check
    def _berths_are_declared(self, file: _File) -> Iterator[Fault]:
        if self.berths and sum(d.berths for d in file.passenger_decks) > file.service.overnight_passengers:
            fix = "Raise service.overnight_passengers to match: other rules depend on it."
            yield Fault("berths", "The decks have more berths than there are overnight passengers.", fix)

    @cross_check
    def _centroid_is_aboard(self, file: _File) -> Iterator[Fault]:
        if self.centroid_offset is not None and si(self.centroid_offset) > 0.6 * si(file.vessel.beam):
            yield Fault("centroid_offset", "This lies outside the vessel.", CHECK_UNITS)


class Load(Model):
    name: Text
    """What it is: cargo, a vehicle, stores or portable equipment."""
    weight: Annotated[Weight, Usual("0", "0.6 W")]
    """The most of it that is carried."""
    at: Annotated[Point | None, ABOARD] = None
    """Its center of gravity: position, offset to starboard, and height above the baseline."""

    @cross_check
    def _is_aboard(self, file: _File) -> Iterator[Fault]:
        yield from point_off_the_vessel("at", self.at, file)


class StatedCurve(Model):
    righting_arms: Annotated[
        RightingArms | None, UsualCoordinates((Usual("0", "180 deg"), Usual("-0.6 B", "0.6 B")))
    ] = None
    """Heel in degrees: righting arm at free trim, corrected for free surface. May declare `unit`."""
    downflooding_angle: Annotated[Downflooding | None, Usual("0", "180 deg")] = None
    """The heel that immerses the first opening without a watertight closure; on a sailing vessel, without one that
    closes rapidly."""

    @cross_check
    def _arms_fit_the_hull(self, file: _File) -> Iterator[Fault]:
        if any(abs(si(arm)) > si(file.vessel.beam) for _, arm in self.righting_arms or ()):
            yield Fault("righting_arms", "A righting arm is longer than the beam.", CHECK_UNITS)


class Stated(StatedCurve):
    source: Text | None = None
    """The program or report that the figures come from."""
    gm: Annotated[Offset | None, Usual("-0.2 B", "4 B")] = None
    """The metacentric height, corrected for free surface."""
    draft: Annotated[Length | None, Usual("0.05 D", "D")] = None
    """The draft amidships. With it, the shapes under `windage` can give the side area."""
    deck_edge_angle: Annotated[Heel | None, Usual("1 deg", "75 deg")] = None
    """The heel at which the deck edge first goes under."""
    half_freeboard_angle: Annotated[Heel | None, Usual("0.5 deg", "60 deg")] = None
    """The heel at which half the freeboard to the deck edge is immersed."""
    windage_area: Annotated[Area | None, Usual("0.025 LL", "LL")] = None
    """The side area above water: under bare poles, or under storm sails if there is no engine."""
    windage_lever: Annotated[Length | None, Usual("0.1 B", "1.5 B")] = None
    """From the center of that area down to the center of the underwater profile, or to half the draft."""
    sail_area: Annotated[Area | None, Usual("0.4 LB", "8 LB")] = None
    """Sailing monohulls: the side area above water with all sail set and sheeted flat, hull included."""
    sail_lever: Annotated[Length | None, Usual("0.1 L", "L")] = None
    """From the center of that area down to the center of the underwater profile, or to half the draft."""
    crowded_5_ft2: StatedCurve | None = None
    """Pontoon vessels: the figures with the passengers at their worst place, at 5 ft2 each."""
    crowded_2_ft2: StatedCurve | None = None
    """The same at 2 ft2 each."""

    @cross_check
    def _half_comes_first(self, _: object) -> Iterator[Fault]:
        half, whole = self.half_freeboard_angle, self.deck_edge_angle
        if half is not None and whole is not None and si(half) >= si(whole):
            yield Fault(
                "half_freeboard_angle", "This is not less than deck_edge_angle.", "Check both angles."
            )


class Condition(Model):
    name: Text
    """What to call it in the package."""
    displacement: Annotated[Weight | None, Usual("0.03 W", "W")] = None
    """The total weight, people included. Leave it out to build the condition up from `lightship`."""
    passengers: Count | None = None
    """The passengers aboard, if fewer than service.passengers."""
    passengers_on: dict[str, Count] = Field(default_factory=dict)
    """In place of `passengers`: the number on each deck, by name. By default the highest decks fill first."""
    consumables: Annotated[Percent | None, ANY_SHARE] = None
    """Built up: how full the fuel, oil and water tanks are. Sewage tanks fill as these empty."""
    tanks: Annotated[dict[str, Percent], ANY_SHARE] = Field(default_factory=dict)
    """Built up: how full single tanks or pairs are, by name."""
    loads: tuple[Text, ...] | None = None
    """Built up: the names of the loads aboard. By default, all."""
    lcg: Annotated[Position | None, Usual("0.3 L", "0.72 L")] = None
    """The position of the center of gravity."""
    tcg: Annotated[Offset | None, Usual("-0.1 B", "0.1 B")] = None
    """Its offset to starboard. By default it is on the centerline."""
    vcg: Annotated[Offset | None, Usual("0.3 D", "2.5 D")] = None
    """Its height above the baseline, with liquids taken as solid."""
    free_surface_moment: Annotated[Moment | None, Usual("0", "0.15 WB")] = None
    """The sum of the tanks' free surface moments. By default, that of `tanks` by 170.285."""
    stated: Stated | None = None
    """Figures for this condition from another program."""

    def aboard(self, file: _File) -> int:
        if self.passengers_on:
            return sum(self.passengers_on.values())
        return file.service.passengers if self.passengers is None else self.passengers

    @cross_check
    def _totals_or_parts(self, _: object) -> Iterator[Fault]:
        if self.displacement is not None or self.model_fields_set & set(_TOTALS):
            for key in sorted(self.model_fields_set & set(_PARTS)):
                fix = "Give the totals (displacement and centers) or the parts, not both."
                yield Fault(key, "This condition is given by its totals.", fix)

    @cross_check
    def _parts_are_known(self, file: _File) -> Iterator[Fault]:
        known = {
            "passengers_on": [deck.name for deck in file.passenger_decks],
            "tanks": [name for tank in file.tanks for name in dict.fromkeys((tank.name, *tank.names))],
            "loads": [load.name for load in file.loads],
        }
        for key, names in known.items():
            for index, name in enumerate(getattr(self, key) or ()):
                if name not in names:
                    fix = f"{nearest(name, names)}Use {'; '.join(names)}." if names else "Leave it out."
                    yield Fault((key, index if key == "loads" else name), "Nothing has this name.", fix)
        for tank in file.tanks:
            for name in tank.names if tank.both_sides and tank.cross_connected else ():
                if name in self.tanks:
                    yield Fault(("tanks", name), "Cross-connected tanks share a level.", f"Name {tank.name}.")

    @cross_check
    def _decks_hold_them(self, file: _File) -> Iterator[Fault]:
        for deck in file.passenger_decks:
            if self.passengers_on.get(deck.name, 0) > deck.passengers:
                yield Fault(
                    ("passengers_on", deck.name), "This is more than the deck allows.", "Check both numbers."
                )
        if self.passengers_on and self.passengers not in (None, self.aboard(file)):
            yield Fault("passengers", "passengers_on adds up to another number.", "Leave this out.")
        elif self.passengers_on and self.aboard(file) > file.service.passengers:
            yield Fault("passengers_on", "These are more than service.passengers.", "Check the numbers.")

    @cross_check
    def _no_more_than_certified(self, file: _File) -> Iterator[Fault]:
        if self.passengers is not None and self.passengers > file.service.passengers:
            yield Fault("passengers", "This is more than service.passengers.", "Check both numbers.")

    @cross_check
    def _hull_can_float_it(self, file: _File) -> Iterator[Fault]:
        vessel = file.vessel
        if self.displacement is None or vessel.depth is None or not self.stated:
            return
        if si(self.displacement) > _DENSEST_WATER * si(vessel.length_over_deck * vessel.beam * vessel.depth):
            yield Fault(
                "displacement", "No hull of this length, beam and depth can float so much.", CHECK_UNITS
            )
