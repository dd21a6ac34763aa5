"""Keys for passenger decks and loading conditions."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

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
from submittal.vessel.models.particulars import CHECK_UNITS
from submittal.vessel.models.plan import DeckArea
from submittal.vessel.models.weights import point_off_the_vessel
from submittal.vessel.tables import Point, RightingArms

if TYPE_CHECKING:
    from submittal.vessel.models.file import VesselFile

_DENSEST_WATER = 1250
_TOTALS = ("lcg", "tcg", "vcg", "free_surface_moment")
_PARTS = ("consumables", "tanks", "loads")

Heel = Annotated[Quantity, measured(kinds.ANGLE, most="90 deg")]
Downflooding = Annotated[Quantity, measured(kinds.ANGLE, "not negative", most="180 deg")]


class PassengerDeck(DeckRoom, DeckArea):
    level: Offset | None = None
    """The height of the deck above the baseline."""
    passengers: Count
    """The most passengers allowed on it."""
    upper: YesNo | None = None
    """Whether it is an upper deck. By default, one that lies 5 ft or more above the main deck."""
    seated: YesNo = False
    """Whether all its passengers stay seated under way. By default they stand."""
    centroid_offset: Length | None = None
    """Centerline to the center of one side's passenger area (b of 171.050), if not that of the width or outline."""

    @cross_check
    def _centroid_is_aboard(self, file: VesselFile) -> Iterator[Fault]:
        if self.centroid_offset is not None and si(self.centroid_offset) > 0.6 * si(file.vessel.beam):
            yield Fault("centroid_offset", "This lies outside the vessel.", CHECK_UNITS)


class Load(Model):
    name: Text
    """What it is: cargo, a vehicle, stores or portable equipment."""
    weight: Weight
    """The most of it that is carried."""
    at: Point | None = None
    """Its center of gravity: position, offset to starboard, and height above the baseline."""

    @cross_check
    def _is_aboard(self, file: VesselFile) -> Iterator[Fault]:
        yield from point_off_the_vessel("at", self.at, file)


class StatedCurve(Model):
    righting_arms: RightingArms | None = None
    """Heel in degrees: righting arm at free trim, corrected for free surface. May declare `unit`."""
    downflooding_angle: Downflooding | None = None
    """The heel that immerses the first opening without a watertight closure; on a sailing vessel, without one that
    closes rapidly."""

    @cross_check
    def _arms_fit_the_hull(self, file: VesselFile) -> Iterator[Fault]:
        if any(abs(si(arm)) > si(file.vessel.beam) for _, arm in self.righting_arms or ()):
            yield Fault("righting_arms", "A righting arm is longer than the beam.", CHECK_UNITS)


class Stated(StatedCurve):
    source: Text | None = None
    """The program or report that the figures come from."""
    gm: Offset | None = None
    """The metacentric height, corrected for free surface."""
    draft: Length | None = None
    """The draft amidships. With it, the shapes under `windage` can give the side area."""
    deck_edge_angle: Heel | None = None
    """The heel at which the deck edge first goes under."""
    half_freeboard_angle: Heel | None = None
    """The heel at which half the freeboard to the deck edge is immersed."""
    windage_area: Area | None = None
    """The side area above water: under bare poles, or under storm sails if there is no engine."""
    windage_lever: Length | None = None
    """From the center of that area down to the center of the underwater profile, or to half the draft."""
    sail_area: Area | None = None
    """Sailing monohulls: the side area above water with all sail set and sheeted flat, hull included."""
    sail_lever: Length | None = None
    """From the center of that area down to the center of the underwater profile, or to half the draft."""
    crowded_5_ft2: StatedCurve | None = None
    """Pontoon vessels: the figures with the passengers at their worst place, at 5 ft2 each."""
    crowded_2_ft2: StatedCurve | None = None
    """The same at 2 ft2 each."""

    @cross_check
    def _half_comes_first(self, _: VesselFile) -> Iterator[Fault]:
        half, whole = self.half_freeboard_angle, self.deck_edge_angle
        if half is not None and whole is not None and si(half) >= si(whole):
            yield Fault(
                "half_freeboard_angle", "This is not less than deck_edge_angle.", "Check both angles."
            )


class Condition(Model):
    name: Text
    """What to call it in the package."""
    displacement: Weight | None = None
    """The total weight, people included. Leave it out to build the condition up from `lightship`."""
    passengers: Count | None = None
    """The passengers aboard, if fewer than service.passengers."""
    passengers_on: dict[str, Count] = Field(default_factory=dict)
    """In place of `passengers`: the number on each deck, by name. By default the highest decks fill first."""
    consumables: Percent | None = None
    """Built up: how full the fuel, oil and water tanks are. Sewage tanks fill as these empty."""
    tanks: dict[str, Percent] = Field(default_factory=dict)
    """Built up: how full single tanks or pairs are, by name."""
    loads: tuple[Text, ...] | None = None
    """Built up: the names of the loads aboard. By default, all."""
    lcg: Position | None = None
    """The position of the center of gravity."""
    tcg: Offset | None = None
    """Its offset to starboard. By default it is on the centerline."""
    vcg: Offset | None = None
    """Its height above the baseline, with liquids taken as solid."""
    free_surface_moment: Moment | None = None
    """The sum of the tanks' free surface moments. By default, that of `tanks` by 170.285."""
    stated: Stated | None = None
    """Figures for this condition from another program."""

    def aboard(self, file: VesselFile) -> int:
        if self.passengers_on:
            return sum(self.passengers_on.values())
        return file.service.passengers if self.passengers is None else self.passengers

    @cross_check
    def _totals_or_parts(self, _: VesselFile) -> Iterator[Fault]:
        if self.displacement is not None or self.model_fields_set & set(_TOTALS):
            for key in sorted(self.model_fields_set & set(_PARTS)):
                fix = "Give the totals (displacement and centers) or the parts, not both."
                yield Fault(key, "This condition is given by its totals.", fix)

    @cross_check
    def _parts_are_known(self, file: VesselFile) -> Iterator[Fault]:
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
    def _decks_hold_them(self, file: VesselFile) -> Iterator[Fault]:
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
    def _no_more_than_certified(self, file: VesselFile) -> Iterator[Fault]:
        if self.passengers is not None and self.passengers > file.service.passengers:
            yield Fault("passengers", "This is more than service.passengers.", "Check both numbers.")

    @cross_check
    def _hull_can_float_it(self, file: VesselFile) -> Iterator[Fault]:
        vessel = file.vessel
        if self.displacement is None or vessel.depth is None or not self.stated:
            return
        if si(self.displacement) > _DENSEST_WATER * si(vessel.length_over_deck * vessel.beam * vessel.depth):
            yield Fault(
                "displacement", "No hull of this length, beam and depth can float so much.", CHECK_UNITS
            )
