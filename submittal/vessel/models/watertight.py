"""Keys for closures, through-hulls, foam and ballast."""

from collections.abc import Iterator
from typing import Annotated, Literal, Protocol

from pydantic import Field

from submittal.hull.water import SEA_WATER
from submittal.units import Quantity, kinds, si
from submittal.vessel.fields import (
    Choice,
    Density,
    Offset,
    Position,
    Text,
    Weight,
    YesNo,
    measured,
    number,
)
from submittal.vessel.model import NO_VALUE, Fault, Model, cross_check
from submittal.vessel.models.frame import Frame
from submittal.vessel.models.particulars import CHECK_UNITS
from submittal.vessel.models.plan import backward_extent, impossible_height, repeated_names
from submittal.vessel.models.subdivision import Subdivision
from submittal.vessel.ranges import ABOARD, ON_DECK, Usual
from submittal.vessel.tables import Point

# How far a door's position may be from its bulkhead's, in metres.
_SAME_BULKHEAD = 0.08
# Foam supports no more than the water that it displaces, and 64 lb/ft3 is a little over 1025 kg/m3.
_MOST_BUOYANCY = SEA_WATER + 1


class _File(Frame, Protocol):
    """What the cross checks here see of the whole file."""

    @property
    def subdivision(self) -> Subdivision: ...


class Door(Model):
    name: Text
    """What to call it in the package."""
    location: Annotated[Literal["cockpit", "well", "main_deck", "elsewhere"], Choice()] | None = None
    """What it opens onto: cockpit, well, main_deck, or elsewhere (a higher deck)."""
    closure: Annotated[Literal["weathertight", "hinged_watertight", "none"], Choice()] | None = None
    """weathertight, hinged_watertight, or none (no door, or one that lets water in)."""
    coaming: Annotated[
        Annotated[Quantity, measured(kinds.SHORT, "not negative", most="30 in")] | None, Usual("0", "28 in")
    ] = None
    """The height above the deck outside of the permanent, watertight coaming under it."""
    into_hull: YesNo | None = None
    """Subchapter K: whether it gives access into the hull. One in a cockpit or well, or on the main deck, is
    taken to unless this says no."""


class Hatch(Model):
    name: Text
    """What to call it in the package."""
    closure: Annotated[Literal["watertight", "weathertight", "none"], Choice()] | None = None
    """watertight, weathertight, or none (no cover, or one that lets water in)."""
    cabin_top: YesNo = False
    """Whether it is in a cabin top."""
    trunk_height: Annotated[
        Annotated[Quantity, measured(kinds.SHORT, "not negative", most="10 ft")] | None, Usual("0", "5 ft")
    ] = None
    """If it is on a watertight trunk: the height of the trunk above the weather deck."""


class ThroughHull(Model):
    name: Text
    """What to call it in the package."""
    height_above_waterline: Annotated[Offset | None, Usual("-1 D", "1.2 D")] = None
    """The height of the bottom of the opening above the deepest load waterline; negative if below it."""
    closure: Annotated[Literal["seacock", "remote_valve", "other", "none"], Choice()] | None = None
    """seacock (a valve at the hull, within reach), remote_valve (worked from the deck), other, or none."""
    engine_exhaust: YesNo = False
    """Whether it is an engine exhaust, which needs no closure."""

    @cross_check
    def _lies_in_the_hull(self, file: _File) -> Iterator[Fault]:
        yield from impossible_height(self.height_above_waterline, file)


class BulkheadDoor(Model):
    name: Text
    """What to call it in the package."""
    at: Annotated[Position, ON_DECK]
    """The position of its bulkhead, as under subdivision.bulkheads."""
    type: Annotated[Literal["hinged", "sliding"], Choice()] | None = None
    """hinged or sliding."""

    def bulkhead(self, file: _File) -> int | None:
        """The index of the listed bulkhead that it is in."""
        gaps = [
            max(si(each.reach[0]) - si(self.at), si(self.at) - si(each.reach[1]))
            for each in file.subdivision.bulkheads or ()
        ]
        return gaps.index(min(gaps)) if gaps and min(gaps) <= _SAME_BULKHEAD else None

    @cross_check
    def _is_in_a_bulkhead(self, file: _File) -> Iterator[Fault]:
        if self.bulkhead(file) is None:
            fix = "Give the position of one of subdivision.bulkheads, or list the bulkhead there."
            yield Fault("at", "No watertight bulkhead is listed here.", fix)


class CollisionOpening(Model):
    name: Text
    """What to call it in the package."""
    below_deck: Annotated[
        Annotated[Quantity, measured(kinds.SHORT, "not negative")] | None, Usual("1 in", "D")
    ] = None
    """How far its lowest edge is below the bulkhead deck."""
    intact_below: Annotated[
        Annotated[Quantity, measured(kinds.SHORT, "not negative")] | None, Usual("0", "1.3 D")
    ] = None
    """The height of the unbroken bulkhead below that edge."""


class Trunk(Model):
    name: Text
    """What to call it in the package."""
    crew_passage: YesNo | None = None
    """Whether it leads from crew accommodation through a main watertight bulkhead."""
    watertight_doors: Annotated[int, number("not negative", whole=True, most=2)] | None = None
    """How many of its two ends have a watertight door. Not needed for a crew passage."""


class Foam(Model):
    name: Text
    """What to call it in the package: say where it is."""
    volume: Annotated[Annotated[Quantity, measured(kinds.VOLUME)] | None, Usual("0", "0.9 LBD")] = None
    """Its volume."""
    buoyancy: Annotated[Density | None, Usual("30 lb/ft3", "64.1 lb/ft3")] = None
    """The weight that a unit of its volume supported at the end of the submergence test. Not its density."""
    test_duration: Annotated[
        Annotated[Quantity, measured(kinds.DAYS, "not negative")] | None, Usual("0", "120 day")
    ] = None
    """How long the submergence test lasted."""
    at: Annotated[Point | None, ABOARD] = None
    """The center of its volume: position, offset to starboard, and height above the baseline."""

    @cross_check
    def _buoyancy_is_possible(self, _: object) -> Iterator[Fault]:
        if self.buoyancy is not None and si(self.buoyancy) > _MOST_BUOYANCY:
            fix = "No foam supports more than 64 lb/ft3 (1025 kg/m3). Give the figure from the test."
            yield Fault("buoyancy", "This is more than the weight of the water displaced.", fix)

    @cross_check
    def _fits_the_hull(self, file: _File) -> Iterator[Fault]:
        vessel = file.vessel
        depth = si(vessel.beam if vessel.depth is None else vessel.depth)
        if (
            self.volume is not None
            and si(self.volume) > si(vessel.length_over_deck) * si(vessel.beam) * depth
        ):
            yield Fault("volume", "This is larger than the whole hull.", CHECK_UNITS)


class Ballast(Model):
    name: Text
    """What it is and where: `Lead pigs in the keel`."""
    type: Annotated[Literal["solid", "water"], Choice()]
    """solid, or water (permanent, or an active system)."""
    weight: Annotated[Weight, Usual("0", "0.4 W")]
    """Its weight."""
    from_: Annotated[Position | None, ON_DECK] = Field(None, alias="from")
    """The position of its forward end."""
    to: Annotated[Position | None, ON_DECK] = None
    """The position of its after end."""

    @property
    def ends(self) -> tuple[Quantity, Quantity] | None:
        """The forward and the after end, as distances aft of the bow."""
        if self.from_ is None or self.to is None:
            return None
        return min(self.from_, self.to, key=si), max(self.from_, self.to, key=si)

    @cross_check
    def _has_both_ends(self, file: _File) -> Iterator[Fault]:
        if self.from_ is not None and self.to is not None:
            yield from backward_extent(self.from_, self.to, file)
        elif self.from_ is not None or self.to is not None:
            key = "from" if self.from_ is None else "to"
            yield Fault(key, NO_VALUE, "Give both `from` and `to`.")


class Watertight(Model):
    doors: tuple[Door, ...] | None = None
    """Every opening from the weather into a deckhouse or companionway; `[]` if there is none."""
    hatches: tuple[Hatch, ...] | None = None
    """Every hatch exposed to the weather; `[]` if there is none."""
    through_hulls: tuple[ThroughHull, ...] | None = None
    """Every inlet or discharge pipe through the hull; `[]` if there is none."""
    bulkhead_doors: tuple[BulkheadDoor, ...] = ()
    """Watertight doors in the watertight bulkheads."""
    collision_bulkhead_openings: tuple[CollisionOpening, ...] = ()
    """Openings in a collision bulkhead, below the bulkhead deck, that cannot be made watertight. Only a
    Subchapter K ferry that relies on flotation may have one."""
    trunks: tuple[Trunk, ...] = ()
    """Large enclosed passageways through a deck or a bulkhead."""
    foam: tuple[Foam, ...] = ()
    """Foam that is installed for flotation."""
    ballast: tuple[Ballast, ...] = ()
    """Fixed solid ballast, and water ballast."""

    @cross_check
    def _names_differ(self, _: object) -> Iterator[Fault]:
        for key in type(self).model_fields:
            yield from repeated_names(key, getattr(self, key) or ())
