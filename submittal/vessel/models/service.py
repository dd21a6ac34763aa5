"""Keys for where the vessel runs and whom it carries."""

from collections.abc import Iterator
from typing import Annotated, Literal

from submittal.units import Quantity, kinds, si
from submittal.vessel.fields import (
    Choice,
    Count,
    Density,
    Letter,
    Weight,
    WeightOrZero,
    YesNo,
    measured,
)
from submittal.vessel.model import Fault, Model, cross_check
from submittal.vessel.models.frame import Frame
from submittal.vessel.models.weights import point_off_the_vessel
from submittal.vessel.ranges import ABOARD, Usual
from submittal.vessel.tables import Point

Route = Literal["oceans", "coastwise", "limited_coastwise", "great_lakes", "lakes_bays_and_sounds", "rivers"]
Waters = Literal["protected", "partially_protected", "exposed"]
Carriage = Literal["for_hire", "crewed_charter", "bareboat_charter", "not_for_hire"]
Exclusion = Literal["non_navigable_waters", "research_vessel", "lifesaving_boat", "foreign_certificate"]


class Service(Model):
    route: Annotated[Route, Choice(lakes_bays_sounds="lakes_bays_and_sounds", ocean="oceans", river="rivers")]
    """oceans, coastwise, limited_coastwise, great_lakes, lakes_bays_and_sounds, or rivers."""
    waters: Annotated[Waters, Choice()]
    """protected, partially_protected or exposed: the most severe class that the OCMI gives the route."""
    distance_from_shore: Annotated[
        Annotated[Quantity, measured(kinds.DISTANCE, "not negative")] | None, Usual("0", "3000 nmi")
    ] = None
    """The farthest that the route goes from shore."""
    water_density: Annotated[Density | None, Usual("995 kg/m3", "1035 kg/m3")] = None
    """The density of the water."""
    speed: Annotated[
        Annotated[Quantity, measured(kinds.SPEED, most="100 kn")] | None, Usual("3 kn", "50 kn")
    ] = None
    """The service speed, for the heel in a turn by the IS Code."""
    cold_water: YesNo | None = None
    """Whether, in any month of operation, the mean low water temperature is 59 °F (15 °C) or less."""
    international: YesNo | None = None
    """Whether the vessel makes international voyages. One wholly on the Great Lakes and the St. Lawrence is not."""
    daytime_only: YesNo | None = None
    """Whether the vessel is limited to daylight hours."""
    great_lakes_winter: YesNo | None = None
    """Great Lakes: whether the vessel runs between October 1 and April 15."""
    passengers: Count
    """The most passengers carried."""
    crew: Count
    """The crew that the certificate requires."""
    crew_at: Annotated[Point | None, ABOARD] = None
    """The center of gravity of crew and staff. By default they stand on the highest passenger deck."""
    other_persons: Count = 0
    """Staff carried beyond the required crew."""
    overnight_passengers: Count = 0
    """The number of passengers for whom there are berths."""
    weight_per_person: Annotated[Weight | None, Usual("60 lb", "400 lb")] = None
    """The weight of one person, if not the 185 lb of 170.090."""
    weight_per_person_approval: Letter | None = None
    """The OCMI's letter that permits a lower weight for each person."""
    personal_effects: Annotated[WeightOrZero | None, Usual("0", "0.2 W")] = None
    """The total weight of baggage and other effects, for everyone but the required crew."""
    divers: Count = 0
    """The number of persons for whom diving gear is carried."""
    dive_gear_weight: Annotated[Weight | None, Usual("20 lb", "300 lb")] = None
    """The weight of one person's diving gear, if more than 80 lb."""
    carriage: Annotated[Carriage, Choice()] = "for_hire"
    """for_hire, crewed_charter, bareboat_charter, or not_for_hire."""
    ferry: YesNo = False
    """Whether the vessel runs to a schedule between places at most 300 miles apart (175.400)."""
    sailing_school_persons: Count = 0
    """Students and instructors together, on a sailing school vessel."""
    exclusion: Annotated[Exclusion, Choice()] | None = None
    """An exclusion of 175.110(b): non_navigable_waters, research_vessel, lifesaving_boat, foreign_certificate."""

    @property
    def persons(self) -> int:
        return self.passengers + self.crew + self.other_persons

    @cross_check
    def _divers_are_aboard(self, _: object) -> Iterator[Fault]:
        if self.divers > self.persons:
            yield Fault("divers", "This is more than all the persons aboard.", "Check the numbers.")

    @cross_check
    def _crew_are_aboard(self, file: Frame) -> Iterator[Fault]:
        yield from point_off_the_vessel("crew_at", self.crew_at, file)

    @cross_check
    def _water_is_water(self, _: object) -> Iterator[Fault]:
        if self.water_density is not None and not 990 <= si(self.water_density) <= 1250:
            fix = "Sea water is 64 lb/ft3 (1025 kg/m3), and fresh water 62.4 lb/ft3 (1000 kg/m3)."
            yield Fault("water_density", "No navigable water has this density.", fix)
