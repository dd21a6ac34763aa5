"""Keys for passenger decks and loading conditions."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

from submittal.units import Quantity, kinds, si
from submittal.vessel.fields import Count, Length, Moment, Offset, Position, Text, Weight, YesNo, measured
from submittal.vessel.model import Fault, Model, cross_check
from submittal.vessel.models.capacity import DeckRoom
from submittal.vessel.models.particulars import CHECK_UNITS
from submittal.vessel.models.plan import DeckArea
from submittal.vessel.tables import Point, RightingArms

if TYPE_CHECKING:
    from submittal.vessel.models.file import VesselFile

_DENSEST_WATER = 1250


class PassengerDeck(DeckRoom, DeckArea):
    level: Offset | None = None
    """The height of the deck above the baseline."""
    passengers: Count
    """The most passengers allowed on it."""
    upper: YesNo | None = None
    """Whether it is an upper deck. By default, one that lies 5 ft or more above the main deck."""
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


class Stated(Model):
    source: Text | None = None
    """The program or report that the figures come from."""
    gm: Offset | None = None
    """The metacentric height, corrected for free surface."""
    deck_edge_angle: Annotated[Quantity, measured(kinds.ANGLE, most="90 deg")] | None = None
    """The heel at which the deck edge first goes under."""
    righting_arms: RightingArms | None = None
    """Heel in degrees: righting arm at free trim, corrected for free surface. May declare `unit`."""

    @cross_check
    def _arms_fit_the_hull(self, file: VesselFile) -> Iterator[Fault]:
        if any(abs(si(arm)) > si(file.vessel.beam) for _, arm in self.righting_arms or ()):
            yield Fault("righting_arms", "A righting arm is longer than the beam.", CHECK_UNITS)


class Condition(Model):
    name: Text
    """What to call it in the package."""
    displacement: Weight | None = None
    """The total weight, people included."""
    passengers: Count | None = None
    """The passengers aboard, if fewer than service.passengers."""
    lcg: Position | None = None
    """The position of the center of gravity."""
    tcg: Offset | None = None
    """Its offset to starboard."""
    vcg: Offset | None = None
    """Its height above the baseline, with liquids taken as solid."""
    free_surface_moment: Moment | None = None
    """The sum of the tanks' free surface moments."""
    stated: Stated | None = None
    """Figures for this condition from another program."""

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
