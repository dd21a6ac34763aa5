"""Keys for the hull's geometry: a file, or a simple shape."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from submittal.units import si
from submittal.vessel.fields import (
    Choice,
    Distance,
    Length,
    Offset,
    OverhangingPosition,
    Position,
    Text,
    YesNo,
)
from submittal.vessel.model import Fault, Model, cross_check
from submittal.vessel.models.frame import Frame
from submittal.vessel.models.spaces import CrossSection
from submittal.vessel.ranges import ALONG, ON_DECK, Usual

Limits = tuple[float | None, float | None]

_LEAST_DECK = 0.85
_RAKES = ("bow_rake", "bow_rise", "stern_rake", "stern_rise")
_SHAPE_KEYS = {"box": (), "barge": _RAKES, "pontoons": ("nose",)}


class DeckEdgePoint(Model):
    at: Annotated[Position, ON_DECK]
    """Its position."""
    height: Annotated[Length, Usual("0.2 D", "2.5 D")]
    """Its height above the baseline."""
    half_breadth: Annotated[Distance | None, Usual("0", "0.7 B")] = None
    """Its distance from the centerline. By default, that of the shell at this height."""


class HullPart(CrossSection):
    name: Text
    """What it is: a bulwark, a swim step, an open deckhouse."""
    from_: Annotated[OverhangingPosition | None, ALONG] = Field(None, alias="from")
    """The position of its forward end. By default, the bow."""
    to: Annotated[OverhangingPosition | None, ALONG] = None
    """The position of its after end. By default, the stern."""

    @property
    def limits(self) -> tuple[Limits, Limits, Limits]:
        ends = (self.from_, self.to, self.port, self.starboard, self.bottom, self.top)
        x0, x1, y0, y1, z0, z1 = (None if end is None else si(end) for end in ends)
        return (x0, x1), (y0, y1), (z0, z1)


class HullKeys(Model):
    file: Text | None = None
    """A mesh (STL, OBJ), a CAD model (3DM, IGES, STEP), a table of offsets (CSV, XLSX) or a GHS geometry file,
    relative to the vessel file."""
    units: Text | None = None
    """The unit of that file's plain numbers: m, cm, mm, ft or in."""
    aft: Text | None = None
    """The file's axis that points aft, such as -x."""
    up: Text | None = None
    """The file's axis that points up, such as +z."""
    origin: Annotated[
        Annotated[tuple[Offset, ...], Field(min_length=3, max_length=3)] | None, Usual("-1000 ft", "1000 ft")
    ] = None
    """Where this vessel file's origin lies along the hull file's own x, y and z."""
    mirror: YesNo | None = None
    """Whether to add the mirror image. By default, only to what is plainly a half."""
    hull_spacing: Annotated[Length | None, Usual("0.3 B", "B")] = None
    """If the file holds one hull of a catamaran: the distance between the two centerlines."""
    cockpit: Annotated[Literal["dry", "flooded"], Choice()] | None = None
    """Whether a hollow in the top of a mesh is dry, and so part of the hull, or flooded."""
    sheet: Text | None = None
    """The worksheet that holds the offsets."""
    station_spacing: Annotated[Length | None, Usual("0", "L")] = None
    """If the table's stations are numbers: the distance between them."""
    station_units: Text | None = None
    """The unit of the table's stations, if it is not `units`."""
    waterline_spacing: Annotated[Length | None, Usual("0.01 D", "D")] = None
    """If the table's waterlines are numbers: the distance between them."""
    keel_height: Annotated[Offset | None, Usual("-3 D", "3 D")] = None
    """If the table's lowest waterline is not its baseline, and it gives no keel: the height of the bottom, from the
    table's own zero."""
    layout: Annotated[Literal["stations_down", "stations_across", "points"], Choice()] | None = None
    """How the table lies: a row for each station, a column for each station, or a row for each point."""
    cells: Text | None = None
    """The range that holds the table and its headings, such as B3:K15."""
    layers: Annotated[tuple[Text, ...], Field(min_length=1, max_length=100)] | None = None
    """The layers of a CAD file that hold the hull. By default, the visible ones."""
    fair: YesNo = True
    """Whether to join offsets with fair curves, or else with straight lines."""
    shape: (
        Annotated[Literal["box", "barge", "pontoons"], Choice(raked_barge="barge", pontoon="pontoons")] | None
    ) = None
    """In place of a file: a box or barge of the vessel's length over deck, beam and depth, or its `pontoons`."""
    bow_rake: Annotated[Distance | None, Usual("0", "0.6 L")] = None
    """Barge: the length over which the bottom rises at the bow."""
    bow_rise: Annotated[Distance | None, Usual("0", "D")] = None
    """Barge: how far it rises there. By default, to the deck."""
    stern_rake: Annotated[Distance | None, Usual("0", "0.6 L")] = None
    """Barge: the same at the stern."""
    stern_rise: Annotated[Distance | None, Usual("0", "D")] = None
    """Barge: how far it rises there."""
    nose: Annotated[Distance | None, Usual("0", "0.5 L")] = None
    """Pontoons: the length of the tapered bow. By default, their length less their constant_length."""
    deck_edge: Annotated[tuple[DeckEdgePoint, ...], Field(min_length=2, max_length=200)] | None = None
    """The deck at side from bow to stern, higher or lower than the one that is found on the hull."""
    not_buoyant: Annotated[tuple[HullPart, ...], Field(max_length=50)] = ()
    """Parts of the hull that keep no water out, each by its limits. They still catch the wind."""

    @cross_check
    def _deck_edge_is_whole(self, file: Frame) -> Iterator[Fault]:
        if not self.deck_edge:
            return
        along = [si(point.at) for point in self.deck_edge]
        if max(along) - min(along) < _LEAST_DECK * si(file.vessel.length_over_deck):
            fix = "Carry it from bow to stern. Only a short end, such as a swim step, may be left out."
            yield Fault("deck_edge", "This covers only a part of the length over deck.", fix)
        if len({point.half_breadth is None for point in self.deck_edge}) > 1:
            yield Fault(
                "deck_edge", "Only some of these points have a half_breadth.", "Give it for all, or for none."
            )

    @cross_check
    def _is_a_file_or_a_shape(self, _: object) -> Iterator[Fault]:
        if (self.file is None) == (self.shape is None):
            yield Fault(
                (), "The hull comes from a file or from a shape.", "Give `file` or `shape`, and not both."
            )
            return
        shaping = {key for keys in _SHAPE_KEYS.values() for key in keys}
        fitting = (
            {"shape", "deck_edge", "not_buoyant", *_SHAPE_KEYS[self.shape]}
            if self.shape
            else set(self.keys()) - shaping
        )
        for key in sorted(self.model_fields_set - fitting):
            yield Fault(key, f"This does not go with a {self.shape or 'hull file'}.", "Leave it out.")

    @cross_check
    def _shape_suits_the_form(self, file: Frame) -> Iterator[Fault]:
        form = file.vessel.hull_form
        if self.shape is not None and (self.shape == "pontoons") == (form == "monohull"):
            fix = (
                "Use a hull file, or a shape that suits: box or barge for one hull, and pontoons for several."
            )
            yield Fault("shape", f"This shape does not go with vessel.hull_form: {form}.", fix)
