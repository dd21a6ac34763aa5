"""Keys for the spaces that can flood, and for damage stability."""

from collections.abc import Iterator
from typing import Annotated, Literal, Protocol

from pydantic import Field

from submittal.units import Quantity, kinds, si
from submittal.vessel.fields import (
    Choice,
    Count,
    Date,
    Offset,
    Percent,
    Position,
    Text,
    Weight,
    YesNo,
    measured,
    nearest,
    number,
)
from submittal.vessel.model import SHAPED_BY_GHS, Fault, Model, cross_check
from submittal.vessel.models.frame import Frame
from submittal.vessel.models.openings import OpeningKeys
from submittal.vessel.models.particulars import CHECK_UNITS
from submittal.vessel.models.plan import DeckArea, backward_extent, repeated_names
from submittal.vessel.models.service import Service
from submittal.vessel.models.shaped import Shaped
from submittal.vessel.ranges import ACROSS, IN_THE_HULL, ON_DECK, Usual, UsualCoordinates
from submittal.vessel.tables import Point

Use = Literal["void", "accommodation", "machinery", "cargo", "stores", "baggage", "chain_locker", "air_tank"]
_INLAND = ("rivers", "lakes_bays_and_sounds")
_USES = Choice(accommodations="accommodation", engine_room="machinery", mail="baggage", other="void")


class _Tank(Protocol):
    @property
    def name(self) -> str: ...

    @property
    def names(self) -> tuple[str, ...]: ...


class _Subdivision(Protocol):
    @property
    def bulkheads(self) -> tuple[object, ...] | None: ...


class _File(Frame, Protocol):
    """What the cross checks here see of the whole file."""

    @property
    def service(self) -> Service: ...

    @property
    def passenger_decks(self) -> tuple[DeckArea, ...]: ...

    @property
    def openings(self) -> tuple[OpeningKeys, ...] | None: ...

    @property
    def spaces(self) -> "tuple[Space, ...]": ...

    @property
    def tanks(self) -> tuple[_Tank, ...]: ...

    @property
    def subdivision(self) -> _Subdivision: ...


class CrossSection(Model):
    port: Annotated[Offset | None, Usual("-1 B", "B")] = None
    """The offset to starboard of its port side; negative to port of the centerline. By default, the shell."""
    starboard: Annotated[Offset | None, Usual("-1 B", "B")] = None
    """The offset to starboard of its starboard side. By default, the shell."""
    bottom: Annotated[Offset | None, IN_THE_HULL] = None
    """The height of its bottom above the baseline. By default, the shell."""
    top: Annotated[Offset | None, IN_THE_HULL] = None
    """The height of its top above the baseline. By default, the deck."""

    @cross_check
    def _encloses_something(self, _: object) -> Iterator[Fault]:
        if self.port is not None and self.starboard is not None and si(self.starboard) <= si(self.port):
            fix = "Both are offsets to starboard: a side that lies to port of the centerline is negative."
            yield Fault("starboard", "This is not to starboard of `port`.", fix)
        if self.bottom is not None and self.top is not None and si(self.top) <= si(self.bottom):
            yield Fault("top", "This is not above `bottom`.", "Both are heights above the baseline.")


class _Named(Model):
    name: Text
    """What to call it in the package."""
    from_: Annotated[Position, ON_DECK] = Field(alias="from")
    """The position of its forward end."""
    to: Annotated[Position, ON_DECK]
    """The position of its after end."""


class Space(Shaped, CrossSection, _Named):
    model_config = SHAPED_BY_GHS

    ghs: Text | None = None
    """In place of the limits: the name of a compartment in the hull's GHS file."""
    use: Annotated[Use, _USES] = "void"
    """machinery (propulsion machinery only), accommodation, cargo, stores, baggage, chain_locker, air_tank (sealed,
    for flotation), or void (anything else). It sets both permeabilities."""
    watertight: YesNo = True
    """`no` if it floods together with the void around it, and is listed only for its use."""
    openings: tuple[Text, ...] = ()
    """The names of the openings that lead from outside into this space alone. It floods when one goes under."""
    damage_permeability: Annotated[Percent | None, Usual("10 %", "100 %")] = None
    """A calculated permeability in place of that of Table 171.080(c). It needs the Marine Safety Center's approval."""

    @cross_check
    def _runs_aft(self, file: _File) -> Iterator[Fault]:
        yield from backward_extent(self.from_, self.to, file)

    @cross_check
    def _openings_are_listed(self, file: _File) -> Iterator[Fault]:
        known = [opening.name for opening in file.openings or ()]
        inside = [opening.name for opening in file.openings or () if opening.between]
        for index, name in enumerate(self.openings):
            yield from _unknown_name("openings", index, name, known, "`openings`")
            if name in inside:
                yield Fault(("openings", index), "This opening is between two spaces.", "Leave it out here.")
            if any(name in other.openings for other in file.spaces if other is not self):
                fix = "Leave it out of both. If it joins the two inside the hull, give it `between`."
                yield Fault(("openings", index), "Another space names this opening too.", fix)


def _unknown_name(key: str, index: int, name: str, known: list[str], where: str) -> Iterator[Fault]:
    if name not in known:
        fix = f"{nearest(name, known)}Give a name that is listed under {where}."
        yield Fault((key, index), "Nothing has this name.", fix)


class CrossFlooding(Model):
    name: Text
    """What to call it in the package."""
    spaces: Annotated[tuple[Text, ...], Field(min_length=2, max_length=2)]
    """The names of the two spaces that it joins."""
    at: Annotated[Point | None, UsualCoordinates((ON_DECK, ACROSS, IN_THE_HULL))] = None
    """The highest point that the water must pass: position, offset to starboard, and height above the baseline."""
    area: Annotated[Annotated[Quantity, measured(kinds.SMALL_AREA)] | None, Usual("0.5 in2", "0.05 LB")] = (
        None
    )
    """Its least clear cross section."""
    loss_coefficient: Annotated[float, number("not negative", most=1000)] | None = None
    """The sum of the loss coefficients of its inlet, length, bends and air pipes, leaving out the outlet."""

    @cross_check
    def _joins_two_spaces(self, file: _File) -> Iterator[Fault]:
        known = [space.name for space in file.spaces]
        for index, name in enumerate(self.spaces):
            yield from _unknown_name("spaces", index, name, known, "`spaces`")
        if self.spaces[0] == self.spaces[1]:
            yield Fault("spaces", "This joins a space to itself.", "Name the space at each end.")


class Davit(Model):
    name: Text
    """What to call the craft in the package."""
    weight: Annotated[Weight | None, Usual("50 lb", "0.1 W")] = None
    """The weight of the craft with its equipment."""
    persons: Count | None = None
    """The persons aboard when it is ready to lower."""
    stowed: Annotated[Offset | None, ACROSS] = None
    """The offset to starboard of its center when stowed; negative to port."""
    swung_out: Annotated[Offset, Usual("-1.5 B", "1.5 B")]
    """The same when it is ready to lower."""
    both_sides: YesNo = False
    """Whether the other side has its mirror image."""

    @cross_check
    def _swings_outboard(self, file: _File) -> Iterator[Fault]:
        out = si(self.swung_out)
        if abs(out) > 2 * si(file.vessel.beam):
            yield Fault("swung_out", "This is more than twice the beam from the centerline.", CHECK_UNITS)
        if self.stowed is not None and (si(self.stowed) - out) * out > 0:
            yield Fault("stowed", "This is farther outboard than `swung_out`.", "Check both offsets.")


class OwnDamageCase(Model):
    name: Text
    """What to call it in the package."""
    spaces: Annotated[tuple[Text, ...], Field(max_length=100)] = ()
    """The names of the spaces and tanks that are open to the sea."""
    compartments: Annotated[tuple[Count, ...], Field(max_length=20)] = ()
    """The main compartments that are wholly open to the sea, counted from 1 at the bow."""

    @cross_check
    def _floods_something(self, file: _File) -> Iterator[Fault]:
        if not (self.spaces or self.compartments):
            yield Fault((), "This case floods nothing.", "Give it `spaces` or `compartments`.")
        known = [
            *(space.name for space in file.spaces),
            *(n for tank in file.tanks for n in (tank.name, *tank.names)),
        ]
        for index, name in enumerate(self.spaces):
            yield from _unknown_name("spaces", index, name, known, "`spaces` or `tanks`")
        last = len(file.subdivision.bulkheads or ()) + 1
        for index, each in enumerate(self.compartments):
            if not 1 <= each <= last:
                yield Fault(
                    ("compartments", index),
                    "No compartment has this number.",
                    f"They run from 1, at the bow, to {last}.",
                )


class Dates(Model):
    contract: Date | None = None
    """When the building contract was placed."""
    delivery: Date | None = None
    """When the vessel was delivered."""
    reflagging: Date | None = None
    """When its reflagging was applied for."""
    conversion_contract: Date | None = None
    """When the contract for the latest major conversion was placed."""
    conversion_completed: Date | None = None
    """When that conversion was completed."""


class Damage(Model):
    escape_deck: Text | None = None
    """The name of the passenger deck from which people leave the vessel. By default, the widest up to the main deck."""
    escape_areas: Annotated[tuple[DeckArea, ...], Field(max_length=20)] = ()
    """Only if the escape routes are asymmetric: the clear areas of deck that passengers would move to."""
    escape_over: Annotated[Literal["sides", "bow", "stern", "ends"], Choice()] = "sides"
    """sides; or bow, stern or ends, to ask for the exemption of 171.080(f)(5) from the passenger moment."""
    davits: Annotated[tuple[Davit, ...], Field(max_length=20)] = ()
    """Survival craft and rescue boats that are loaded before they are lowered."""
    cross_flooding: Annotated[tuple[CrossFlooding, ...], Field(max_length=20)] = ()
    """Ducts that equalize flooding between two spaces."""
    mean_beam: YesNo = False
    """For a ferry, or on inland waters only: take B as the mean of the greatest beams on the bulkhead deck and at
    the deepest load line (Table 171.080(a), note 3)."""
    cases: Annotated[tuple[OwnDamageCase, ...], Field(max_length=100)] = ()
    """Damage cases of your own, which are worked as well as those that are generated."""
    dates: Dates = Field(default_factory=Dates)
    """The dates of 171.080(d). Needed only for a keel laid before 1997."""

    @cross_check
    def _names_differ(self, _: object) -> Iterator[Fault]:
        for key in ("escape_areas", "davits", "cross_flooding", "cases"):
            yield from repeated_names(key, getattr(self, key))

    @cross_check
    def _mean_beam_is_allowed(self, file: _File) -> Iterator[Fault]:
        if self.mean_beam and not (file.service.ferry or file.service.route in _INLAND):
            fix = (
                "Leave it out, unless the vessel is a ferry or its route is rivers or lakes_bays_and_sounds."
            )
            yield Fault("mean_beam", "This is open only to a ferry, or on inland waters.", fix)

    @cross_check
    def _deck_is_listed(self, file: _File) -> Iterator[Fault]:
        known = [deck.name for deck in file.passenger_decks]
        if self.escape_deck is not None and self.escape_deck not in known:
            fix = f"{nearest(self.escape_deck, known)}Give a name that is listed under `passenger_decks`."
            yield Fault("escape_deck", "No passenger deck has this name.", fix)
