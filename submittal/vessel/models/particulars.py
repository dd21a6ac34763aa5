"""Keys for the vessel itself."""

from collections.abc import Iterator
from typing import Annotated, Literal

from submittal.units import exceeds, si
from submittal.vessel.fields import (
    Area,
    Choice,
    Count,
    Date,
    DateOrMonth,
    Distance,
    GrossTons,
    Length,
    OverhangingPosition,
    Percent,
    Text,
    YesNo,
)
from submittal.vessel.model import Fault, Model, cross_check
from submittal.vessel.ranges import ALONG, Usual

CHECK_UNITS = "Check both figures and their units."
Material = Literal["aluminum", "steel", "fiberglass", "wood", "plywood", "cold_molded", "other"]
Certificate = Literal["load_line", "solas_passenger", "solas_cargo", "high_speed_craft"]
_MATERIALS = Choice(
    aluminium="aluminum",
    fibreglass="fiberglass",
    frp="fiberglass",
    grp="fiberglass",
    cold_moulded="cold_molded",
)


class Bulb(Model):
    projection: Annotated[Length, Usual("0", "0.15 L")]
    """How far the bulb reaches ahead of the forward perpendicular."""
    volume_share: Annotated[Percent | None, Usual("0", "15 %")] = None
    """The volume of that projecting part, as a share of the vessel's underwater volume."""


class Particulars(Model):
    name: Text
    """The vessel's name, or the builder's hull number."""
    official_number: Text | None = None
    """The official or Coast Guard number."""
    builder: Text | None = None
    """The builder, and the hull number."""
    owner: Text | None = None
    """The owner or operator."""
    hull_form: Annotated[Literal["monohull", "catamaran", "trimaran", "pontoon"], Choice()]
    """monohull, catamaran, trimaran, or pontoon (hulls structurally independent of the deck)."""
    propulsion: Annotated[Literal["power", "sail", "auxiliary_sail", "none"], Choice()]
    """power, sail (no engine), auxiliary_sail, or none."""
    deck: Annotated[
        Literal["flush", "cockpit", "well", "open"],
        Choice(flush_deck="flush", well_deck="well", open_boat="open"),
    ]
    """flush, cockpit (a recess up to half the length), well (solid bulwarks or a longer recess), or open."""
    material: Annotated[Material, _MATERIALS]
    """aluminum, steel, fiberglass, wood (plank on frame), plywood, cold_molded, or other."""
    keel_laid: DateOrMonth | None = None
    """When construction began."""
    first_certified: Date | None = None
    """The date of the first Certificate of Inspection. Needed only for a keel laid before March 11, 1996."""
    major_conversion: Date | None = None
    """When the latest major conversion began."""
    adopts_current_rules: YesNo | None = None
    """For an existing vessel: whether the owner takes today's rules in place of those of March 10, 1996."""
    gross_tons: GrossTons | None = None
    """Gross tons, as on the tonnage certificate."""
    length: Annotated[Length, Usual("0.6 L", "1.5 L")]
    """Length as on the Certificate of Documentation or of Number."""
    length_over_deck: Annotated[Length, Usual("10 ft", "400 ft")]
    """Length of the weather deck, end to end."""
    lbp: Annotated[Length | None, Usual("0.65 L", "1.1 L")] = None
    """Length of the waterline at the deepest operating draft."""
    forward_perpendicular: Annotated[OverhangingPosition | None, Usual("-0.1 L", "0.25 L")] = None
    """The position at which that waterline meets the stem."""
    beam: Annotated[Length, Usual("0.1 L", "0.7 L")]
    """Greatest width: over the planking of a wooden hull, otherwise over the frames."""
    depth: Annotated[Length | None, Usual("0.12 B", "1.1 B")] = None
    """Baseline to the deck at side, amidships."""
    draft: Annotated[Length | None, Usual("0.08 D", "0.95 D")] = None
    """Baseline to the deepest operating waterline, amidships."""
    draft_marks: Annotated[tuple[OverhangingPosition, ...], ALONG] = ()
    """The positions of the draft marks, for the arrangement sheet. They are taken to read from the baseline."""
    decks_above_bulkhead_deck: Count | None = None
    """Decks above the bulkhead deck (on a pontoon vessel, the main deck), not counting a pilot house."""
    pilot_house_deck: YesNo = False
    """Whether a pilot house stands on a further deck of its own, above those."""
    tumblehome: Annotated[Distance | None, Usual("0", "0.25 B")] = None
    """Greatest width amidships less the width at the deck there, both sides together. 0 if there is none."""
    bilge: Annotated[Literal["round", "sharp"], Choice(hard_chine="sharp", chine="sharp")] | None = None
    """round, or sharp (a hard chine), for the angle of roll by the IS Code."""
    bilge_keel_area: Annotated[Area | None, Usual("0", "0.06 LB")] = None
    """With a round bilge: the area of the bilge keels, both sides together, plus the side area of a bar keel."""
    bulb: Bulb | None = None
    """A bulbous bow."""
    double_ended: YesNo = False
    """Whether it is a double-ended ferry."""
    certificates: tuple[Annotated[Certificate, Choice()], ...] = ()
    """International certificates held: load_line, solas_passenger, solas_cargo, high_speed_craft."""
    stability_questioned: YesNo = False
    """Whether the OCMI has questioned the vessel's stability."""

    @property
    def sails(self) -> bool:
        return self.propulsion in ("sail", "auxiliary_sail")

    @property
    def floods_at_gunwale(self) -> bool:
        return self.deck == "open" and self.hull_form != "pontoon"

    @cross_check
    def _lengths_agree(self, _: object) -> Iterator[Fault]:
        if not 0.5 <= si(self.length) / si(self.length_over_deck) <= 2:
            yield Fault("length", "This and length_over_deck cannot describe the same vessel.", CHECK_UNITS)

    @cross_check
    def _waterline_fits(self, _: object) -> Iterator[Fault]:
        deck = si(self.length_over_deck)
        start = 0.0 if self.forward_perpendicular is None else si(self.forward_perpendicular)
        if not -0.15 * deck <= start <= 0.4 * deck:
            yield Fault("forward_perpendicular", "This is too far from the bow.", "Check it and its unit.")
        elif self.lbp is not None and not (si(self.lbp) >= 0.5 * deck and start + si(self.lbp) <= 1.1 * deck):
            yield Fault("lbp", "This waterline does not fit the length_over_deck.", CHECK_UNITS)

    @cross_check
    def _beam_fits(self, _: object) -> Iterator[Fault]:
        if si(self.beam) > si(self.length_over_deck):
            yield Fault("beam", "The vessel is wider than it is long.", CHECK_UNITS)
        if self.tumblehome is not None and si(self.tumblehome) >= si(self.beam):
            yield Fault("tumblehome", "This is as large as the beam.", CHECK_UNITS)

    @cross_check
    def _depth_fits(self, _: object) -> Iterator[Fault]:
        if self.depth is not None and si(self.depth) > 0.5 * si(self.length_over_deck):
            yield Fault("depth", "This is more than half of the length_over_deck.", CHECK_UNITS)
        if self.depth is not None and self.draft is not None and not exceeds(si(self.depth), si(self.draft)):
            yield Fault(
                "draft", "This puts the deck under water: it is not less than the depth.", CHECK_UNITS
            )

    @cross_check
    def _dates_in_order(self, _: object) -> Iterator[Fault]:
        for key in ("first_certified", "major_conversion"):
            if self.keel_laid and getattr(self, key) and getattr(self, key) < self.keel_laid:
                yield Fault(key, "This is before the keel was laid.", "Check both dates.")
