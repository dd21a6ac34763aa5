"""Keys for lifesaving equipment."""

from collections.abc import Iterator
from typing import Annotated, Literal, Protocol

from pydantic import Field

from submittal.units import Quantity, exceeds, kinds, quantity, si
from submittal.vessel.fields import (
    Area,
    Choice,
    Count,
    Date,
    Distance,
    Length,
    LetterOrRequest,
    Position,
    PositiveCount,
    Text,
    Weight,
    YesNo,
    measured,
    number,
)
from submittal.vessel.model import Fault, Model, cross_check
from submittal.vessel.models.frame import Frame
from submittal.vessel.models.service import Service
from submittal.vessel.ranges import ON_DECK, Usual

TERRITORIAL_SEA = 3
"""Its width in nautical miles. The high seas lie beyond it."""

CraftType = Literal[
    "life_float",
    "inflatable_buoyant_apparatus",
    "inflatable_liferaft",
    "rigid_buoyant_apparatus",
    "small_boat",
    "other",
]
# Plain "buoyant apparatus" is no synonym: the two kinds share an approval series and count differently.
_CRAFT_TYPES = Choice(
    iba="inflatable_buoyant_apparatus", lifefloat="life_float", inflatable_life_raft="inflatable_liferaft"
)
_CHECK_ROUTE = "Correct this, or service.route."


class _File(Frame, Protocol):
    """What the cross checks here see of the whole file."""

    @property
    def service(self) -> Service: ...

    @property
    def lifesaving(self) -> "Lifesaving": ...


class Lifejackets(Model):
    adult: Count | None = None
    """Adult lifejackets aboard, spares included. Work vests and other extra devices do not count."""
    child: Count | None = None
    """Child lifejackets aboard, spares included."""
    lights: Count | None = None
    """How many of all these have a light."""
    extended_size: YesNo = False
    """Whether every adult lifejacket fits down to 47 in (1,195 mm) or 45 lb (20.4 kg)."""
    children_carried: Count | None = None
    """The most persons carried who are too small for the adult lifejackets, if the trade fixes a number."""

    @cross_check
    def _children_are_aboard(self, file: _File) -> Iterator[Fault]:
        if self.children_carried and self.children_carried > file.service.persons:
            yield Fault("children_carried", "This is more than all the persons aboard.", "Check the numbers.")
        if self.children_carried and file.lifesaving.adults_only:
            fix = "Remove this, or lifesaving.adults_only."
            yield Fault("children_carried", "The vessel is said to carry adults only.", fix)


class RingBuoy(Model):
    count: PositiveCount = 1
    """How many there are like this."""
    diameter: Annotated[
        Annotated[Quantity, measured(kinds.SHORT, most="48 in")] | None, Usual("15 in", "36 in")
    ] = None
    """The outside diameter."""
    orange: YesNo | None = None
    """Whether they are orange."""
    lifeline: YesNo | None = None
    """Whether each has a lifeline attached."""
    waterlight: YesNo | None = None
    """Whether each has a floating waterlight."""


class SurvivalCraft(Model):
    type: Annotated[CraftType, _CRAFT_TYPES]
    """life_float, inflatable_buoyant_apparatus, inflatable_liferaft, rigid_buoyant_apparatus, small_boat
    (counted in place of life floats), or other (a lifeboat or rigid raft)."""
    count: PositiveCount = 1
    """How many there are like this."""
    capacity: Annotated[int, number(whole=True, most=200)] | None = None
    """The number of persons marked on one of them."""
    weight: Annotated[Weight | None, Usual("15 lb", "5000 lb")] = None
    """The weight of one of them, as stowed."""
    lift: Annotated[Distance | None, Usual("0", "10 ft")] = None
    """How far it must be lifted to be launched. Needed only above 200 lb (90.7 kg)."""
    deck_height: Annotated[Length | None, Usual("6 in", "D + 12 m")] = None
    """For a craft that does not inflate: the height of its stowage deck above the lightest waterline."""
    painter_length: Annotated[Length | None, Usual("10 ft", "400 ft")] = None
    """For a craft that does not inflate: the length of its painter."""
    painter_strength: Annotated[Weight | None, Usual("100 lb", "9000 lb")] = None
    """The breaking strength of that painter."""
    group: Text | None = None
    """A name, the same for all the life floats and rigid apparatus that share one painter."""
    installed: Date | None = None
    """For rigid buoyant apparatus: when it was put aboard this vessel."""

    @cross_check
    def _only_floats_are_grouped(self, _: object) -> Iterator[Fault]:
        if self.group and self.type not in ("life_float", "rigid_buoyant_apparatus"):
            message = "Only life floats and rigid buoyant apparatus may share a painter."
            yield Fault("group", message, "Remove this, and give each craft its own painter.")

    @cross_check
    def _installed_on_this_vessel(self, file: _File) -> Iterator[Fault]:
        if self.installed and file.vessel.keel_laid and self.installed < file.vessel.keel_laid:
            fix = "Give the date on which it came aboard this vessel."
            yield Fault("installed", "This is before the keel was laid.", fix)


class Lifesaving(Model):
    high_seas: YesNo | None = None
    """Whether the vessel goes more than 3 nmi beyond the territorial sea baseline."""
    beyond_20_miles_from_refuge: YesNo | None = None
    """Whether any route on the certificate goes more than 20 miles from a harbor of safe refuge."""
    short_runs: YesNo = False
    """Whether the vessel is never more than about 30 minutes away from the dock."""
    adults_only: YesNo = False
    """Whether the certificate is endorsed for adults only."""
    crew_berths: YesNo = False
    """Subchapter K: whether the crew has berths although no passenger does. They are overnight accommodations."""
    scheduled_run: YesNo = False
    """Subchapter K: whether the vessel runs between two points on a set schedule and route, and calls its base
    by radio every 15 minutes."""
    refuge_area: Annotated[Area | None, Usual("100 ft2", "2.5 LB")] = None
    """Subchapter K: the clear deck area of the evacuation plan's areas of refuge, in the fire or flooding that
    leaves the least."""
    epirbs: Count | None = None
    """Float-free Category 1, 406 MHz EPIRBs aboard."""
    red_flares: Count | None = None
    """Hand red flares and rocket parachute flares together, leaving out any that have expired."""
    smoke_signals: Count | None = None
    """Hand and floating orange smoke signals together, leaving out any that have expired."""
    ring_buoys: Annotated[tuple[RingBuoy, ...], Field(max_length=20)] | None = None
    """All the ring life buoys aboard."""
    lifejackets: Lifejackets = Field(default_factory=Lifejackets)
    """The lifejackets aboard."""
    survival_craft: Annotated[tuple[SurvivalCraft, ...], Field(max_length=20)] | None = None
    """All the survival craft aboard; `[]` if there are none."""
    embarkation_height: Annotated[Length | None, Usual("6 in", "D + 12 m")] = None
    """The height of the highest deck from which survival craft are boarded, above the lightest waterline."""
    rescue_boats: Count | None = None
    """Rescue boats aboard."""
    survival_craft_relief: LetterOrRequest | None = None
    """The OCMI's letter, or your request, for fewer survival craft on the Great Lakes or inland routes."""
    rescue_boat_relief: LetterOrRequest | None = None
    """The OCMI's letter, or your request, to go without a rescue boat."""
    engine_room_at: Annotated[Position | None, ON_DECK] = None
    """For the allowance of 180.15(a) to a vessel built before March 11, 2001: a position in the engine room."""
    lazarette_at: Annotated[Position | None, ON_DECK] = None
    """For the same allowance: a position in the lazarette."""

    @cross_check
    def _high_seas_fit_the_route(self, file: _File) -> Iterator[Fault]:
        if self.high_seas is False and file.service.route == "oceans":
            yield Fault("high_seas", "An oceans route is on the high seas.", _CHECK_ROUTE)
        if self.high_seas and file.service.route in ("great_lakes", "rivers"):
            yield Fault("high_seas", "This route does not reach the high seas.", _CHECK_ROUTE)

    @cross_check
    def _high_seas_fit_the_distance(self, file: _File) -> Iterator[Fault]:
        # The baseline never lies inshore of the shore, so this holds one way only.
        distance = file.service.distance_from_shore
        if (
            self.high_seas
            and distance is not None
            and not exceeds(si(distance), si(quantity(TERRITORIAL_SEA, "nmi")))
        ):
            fix = "Correct this, or service.distance_from_shore."
            yield Fault("high_seas", "A route within 3 nmi of shore does not reach the high seas.", fix)

    @cross_check
    def _refuge_fits_the_route(self, file: _File) -> Iterator[Fault]:
        key, route = "beyond_20_miles_from_refuge", file.service.route
        if self.beyond_20_miles_from_refuge and route == "limited_coastwise":
            yield Fault(key, "A limited coastwise route stays within 20 miles of refuge.", _CHECK_ROUTE)
        if self.beyond_20_miles_from_refuge is False and goes_far_offshore(file):
            fix = "Correct this, or service.route and service.distance_from_shore."
            yield Fault(key, "The route goes more than 20 miles offshore.", fix)


def goes_far_offshore(file: _File) -> bool:
    """Whether the route is more than 20 miles from any shore, and so from any harbor."""
    distance = file.service.distance_from_shore
    far = distance is not None and exceeds(si(distance), si(quantity(20, "nmi")))
    return far or file.service.route == "oceans"
