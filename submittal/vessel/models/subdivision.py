"""Keys for watertight bulkheads and the deck over them."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated, Literal, Protocol

from pydantic import Field

from submittal.units import Quantity, exceeds, quantity, si
from submittal.vessel.document import KeyPath
from submittal.vessel.fields import Choice, Length, Offset, Position, Text, YesNo
from submittal.vessel.model import Fault, Model, accepted, cross_check
from submittal.vessel.models.frame import Frame
from submittal.vessel.models.particulars import CHECK_UNITS
from submittal.vessel.models.plan import backward_extent
from submittal.vessel.models.service import Service
from submittal.vessel.models.spaces import CrossSection
from submittal.vessel.ranges import ON_DECK, Usual


class _File(Frame, Protocol):
    """What the cross checks here see of the whole file."""

    @property
    def service(self) -> Service: ...


class Bulkhead(Model):
    at: Annotated[Position, ON_DECK]
    """Its position."""
    name: Text | None = None
    """A frame number or other label."""
    freeboard: Annotated[Length | None, Usual("0.03 D", "1.8 D")] = None
    """The height of the bulkhead deck at side above the deepest waterline, at this bulkhead."""
    collision: YesNo = False
    """Whether it is a collision bulkhead."""
    stepped_to: Annotated[Position | None, ON_DECK] = None
    """If it has a step or recess: the position of the part that is out of plane."""
    stepped_part: CrossSection | None = None
    """For damage stability: the limits of that part, across and in height."""
    equivalent_plane: Annotated[Position | None, ON_DECK] = None
    """For subdivision by flooding: the position of the equivalent plane bulkhead of 171.010(c)."""

    @property
    def reach(self) -> tuple[Quantity, Quantity]:
        """Its foremost and its aftermost part."""
        parts = (self.at,) if self.stepped_to is None else (self.at, self.stepped_to)
        return min(parts, key=si), max(parts, key=si)

    @property
    def plane(self) -> Quantity | None:
        """Where 171.070 takes it to stand."""
        return self.at if self.stepped_to is None else self.equivalent_plane

    @cross_check
    def _step_is_whole(self, _: object) -> Iterator[Fault]:
        for key in ("stepped_part", "equivalent_plane"):
            if self.stepped_to is None and getattr(self, key) is not None:
                yield Fault(key, "This bulkhead has no step or recess.", "Add `stepped_to`, or remove this.")
        if self.stepped_to is not None and self.equivalent_plane is not None:
            plane, (forward, aft) = si(self.equivalent_plane), map(si, self.reach)
            if exceeds(forward, plane) or exceeds(plane, aft):
                fix = "Give a position between `at` and `stepped_to`."
                yield Fault("equivalent_plane", "This lies beyond both parts of the bulkhead.", fix)


class ProfilePoint(Model):
    at: Annotated[Position, ON_DECK]
    """Its position."""
    height: Annotated[Length, Usual("0.2 D", "2.5 D")]
    """Its height above the baseline."""


_Line = Annotated[tuple[ProfilePoint, ...], Field(min_length=2, max_length=200)]


class DeckStep(Model):
    at: Annotated[Position, ON_DECK]
    """The position of the step."""
    freeboard_forward: Annotated[Length, Usual("0.03 D", "1.8 D")]
    """The freeboard to the bulkhead deck just ahead of it."""
    freeboard_aft: Annotated[Length, Usual("0.03 D", "1.8 D")]
    """The freeboard just abaft it."""


class BulkheadDeck(Model):
    from_: Annotated[Position, ON_DECK] = Field(alias="from")
    """The position of its forward end."""
    to: Annotated[Position, ON_DECK]
    """The position of its after end."""

    @cross_check
    def _runs_aft(self, file: _File) -> Iterator[Fault]:
        yield from backward_extent(self.from_, self.to, file)


class PortLight(Model):
    name: Text
    """What to call it in the package."""
    at: Annotated[Position | None, ON_DECK] = None
    """Its position."""
    opening: YesNo = True
    """Whether it can be opened. `no` for a fixed light."""
    sill_above_waterline: Annotated[Offset | None, Usual("-1 D", "1.5 D")] = None
    """The height of its sill above the deepest load waterline."""
    below_bulkhead_deck: YesNo = True
    """`no` if it lies between the bulkhead deck and the weather deck."""
    dead_cover: YesNo | None = None
    """Whether it has a hinged dead cover on the inside."""

    @cross_check
    def _sill_is_possible(self, file: _File) -> Iterator[Fault]:
        sill, depth = self.sill_above_waterline, file.vessel.depth
        if sill is not None and self.opening and si(sill) <= 0:
            yield Fault(
                "sill_above_waterline", "An opening port light cannot be under water.", "Check the sign."
            )
        if sill is not None and depth is not None and si(sill) > 2 * si(depth):
            yield Fault("sill_above_waterline", "This is far above the deck.", CHECK_UNITS)


class Subdivision(Model):
    method: Annotated[Literal["simplified", "flooding"], Choice()] | None = None
    """simplified (179.220) or flooding (171.070). By default, simplified where 179.212(c) admits it."""
    depth_at_quarter_beam: Annotated[Length | None, Usual("0.45 D", "1.3 D")] = None
    """Amidships, a quarter of the beam off the centerline: inside of the bottom to the level of the deck at side."""
    freeboard_at_bow: Annotated[Length | None, Usual("0.03 D", "1.8 D")] = None
    """The freeboard at the forward end of the bulkhead deck."""
    freeboard_at_stern: Annotated[Length | None, Usual("0.03 D", "1.8 D")] = None
    """The freeboard at its after end."""
    bulkheads: Annotated[tuple[Bulkhead, ...], Field(max_length=40)] | None = None
    """The main transverse watertight bulkheads, from bow to stern."""
    deck_steps: tuple[DeckStep, ...] = ()
    """Steps in the bulkhead deck. Cockpits and wells under `drainage` count without being listed here."""
    freeboards_per_figures: YesNo = False
    """Whether the freeboards were measured to the lines of Figures 1 and 2 to 179.220(b)."""
    bulkhead_deck: BulkheadDeck | None = None
    """The ends of the bulkhead deck, if it is shorter than the weather deck."""
    two_compartment: YesNo = False
    """Whether to show the two-compartment standard throughout, where 171.070 asks for less."""
    ferry: YesNo | None = None
    """Whether it is a ferry as 171.010(d) has it: a short, frequent, public crossing in place of a bridge, with deck
    passengers or vehicles only. Needed only for a ferry over 150 ft, or with `flotation`."""
    flotation: YesNo = False
    """Whether a ferry relies on air tanks or foam in place of a standard of flooding (171.070(c))."""
    deck_at_side: _Line | None = None
    """The top of the bulkhead deck at side, from bow to stern, if that is not the deck edge of the hull. At a
    step, give two points at one position. Nothing above it counts as buoyant once the vessel is flooded."""
    margin_line: _Line | None = None
    """Your own margin line, from bow to stern, in place of the one that is drawn from the deck."""
    shell_to_higher_deck: YesNo = False
    """Whether the bulkhead deck is discontinuous and the side is watertight up to a higher deck (171.015(d))."""

    def deck_ends(self, file: _File) -> tuple[Quantity, Quantity]:
        if self.bulkhead_deck is None:
            return quantity(0, "m"), file.vessel.length_over_deck
        ends = (self.bulkhead_deck.from_, self.bulkhead_deck.to)
        return min(ends, key=si), max(ends, key=si)

    @cross_check
    def _in_order(self, _: object) -> Iterator[Fault]:
        for index, (before, bulkhead) in enumerate(pairwise(self.bulkheads or ()), 1):
            if accepted(before.at, bulkhead.at) and not exceeds(si(bulkhead.reach[0]), si(before.reach[1])):
                fix = "List the bulkheads from bow to stern, each once."
                yield Fault(("bulkheads", index, "at"), "This is not abaft the bulkhead before it.", fix)

    @cross_check
    def _lines_run_aft(self, file: _File) -> Iterator[Fault]:
        length = si(file.vessel.length_over_deck)
        for key in ("deck_at_side", "margin_line"):
            along = [si(point.at) for point in getattr(self, key) or ()]
            for index, (before, at) in enumerate(pairwise(along), 1):
                if exceeds(before, at):
                    fix = "List the points from bow to stern."
                    yield Fault((key, index, "at"), "This is ahead of the point before it.", fix)
                elif key == "margin_line" and not exceeds(at, before):
                    fix = "171.015 asks for a continuous line. Slope it from one height to the other."
                    yield Fault((key, index, "at"), "The margin line steps here.", fix)
            if along and max(min(along), length - max(along)) > 0.01 * length:
                yield Fault(key, "This stops short of an end of the deck.", "Give a point at each end.")

    @cross_check
    def _ferry_is_one(self, file: _File) -> Iterator[Fault]:
        if self.ferry and file.service.route in ("oceans", "coastwise", "limited_coastwise"):
            message = "A vessel in ocean or coastwise service is no ferry under 171.010(d)."
            yield Fault("ferry", message, "Correct this, or service.route.")

    @cross_check
    def _under_the_deck(self, file: _File) -> Iterator[Fault]:
        bow, stern = map(si, self.deck_ends(file))
        for index, bulkhead in enumerate(self.bulkheads or ()):
            if (
                accepted(bulkhead.at)
                and not bow + 1e-6 < si(bulkhead.reach[0]) <= si(bulkhead.reach[1]) < stern - 1e-6
            ):
                fix = "Leave out the stem and the transom: they are counted already."
                yield Fault(
                    ("bulkheads", index, "at"), "This is at or beyond an end of the bulkhead deck.", fix
                )

    @cross_check
    def _collision_bulkheads_are_outermost(self, _: object) -> Iterator[Fault]:
        marked = [index for index, bulkhead in enumerate(self.bulkheads or ()) if bulkhead.collision]
        for index in marked[1:-1]:
            fix = "Mark only the forward one, and on a double-ended ferry the after one."
            yield Fault(
                ("bulkheads", index, "collision"), "There are more than two collision bulkheads.", fix
            )

    @cross_check
    def _freeboards_fit_the_depth(self, file: _File) -> Iterator[Fault]:
        depth, hull_depth = self.depth_at_quarter_beam, file.vessel.depth
        if depth is not None and hull_depth is not None and not 1 / 3 < si(depth) / si(hull_depth) < 2:
            yield Fault("depth_at_quarter_beam", "This does not fit vessel.depth.", CHECK_UNITS)
        elif depth is not None:
            listed: dict[str | KeyPath, Quantity | None] = {
                ("bulkheads", n, "freeboard"): each.freeboard for n, each in enumerate(self.bulkheads or ())
            }
            ends = {"freeboard_at_bow": self.freeboard_at_bow, "freeboard_at_stern": self.freeboard_at_stern}
            for key, freeboard in (listed | ends).items():
                if freeboard is not None and si(freeboard) > 2 * si(depth):
                    yield Fault(key, "This is more than twice the depth_at_quarter_beam.", CHECK_UNITS)
