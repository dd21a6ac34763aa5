"""Keys for the intact stability route and the simplified proof tests."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, Literal

from submittal.units import Quantity, exceeds, kinds, si
from submittal.vessel.fields import (
    Angle,
    Area,
    Choice,
    Date,
    Distance,
    Length,
    Letter,
    Moment,
    Position,
    PositiveCount,
    Text,
    WeightOrZero,
    YesNo,
    measured,
)
from submittal.vessel.model import Fault, Model, cross_check
from submittal.vessel.models.particulars import CHECK_UNITS
from submittal.vessel.models.plan import WIDEST_DECK

if TYPE_CHECKING:
    from submittal.vessel.models.file import VesselFile

Clearance = Annotated[Quantity, measured(kinds.SHORT, "any", most="20 ft")]


class Pontoons(Model):
    count: PositiveCount | None = None
    """The number of hulls."""
    section: Annotated[Literal["round", "wall_sided", "other"], Choice(circular="round")] | None = None
    """round, wall_sided (a rectangle), or other."""
    diameter: Length | None = None
    """The diameter of a round hull."""
    width: Length | None = None
    """The width of a wall-sided hull."""
    height: Length | None = None
    """Its height."""
    length: Length | None = None
    """The length of each hull."""
    constant_length: Length | None = None
    """The length over which the section does not change."""
    spacing: Length | None = None
    """The distance between the centerlines of the outer hulls."""
    deck_gap: Distance | None = None
    """The greatest height of the deck above the top of the hulls."""

    @property
    def breadth(self) -> Quantity | None:
        return self.diameter if self.section == "round" else self.width

    @property
    def depth(self) -> Quantity | None:
        return self.diameter if self.section == "round" else self.height

    @cross_check
    def _size_suits_the_section(self, _: VesselFile) -> Iterator[Fault]:
        wrong = {"round": ("width", "height"), "wall_sided": ("diameter",)}.get(self.section or "", ())
        for key in wrong:
            if getattr(self, key) is not None:
                fix = "Give a round hull its `diameter`, and a wall-sided one its `width` and `height`."
                yield Fault(key, "This does not go with the section.", fix)

    @cross_check
    def _hulls_fit(self, file: VesselFile) -> Iterator[Fault]:
        constant, length = self.constant_length, self.length
        if constant is not None and length is not None and exceeds(si(constant), si(length)):
            yield Fault("constant_length", "This is longer than the hull.", CHECK_UNITS)
        if self.spacing is not None and self.breadth is not None:
            if exceeds(si(self.breadth), si(self.spacing)):
                yield Fault("spacing", "The hulls overlap.", CHECK_UNITS)
            elif si(self.spacing) + si(self.breadth) > 1.1 * si(file.vessel.beam):
                yield Fault("spacing", "The hulls reach outside the beam.", CHECK_UNITS)


class Recorded(Model):
    date: Date | None = None
    """The day of the test."""
    place: Text | None = None
    """Where it was held."""
    weight_aboard: WeightOrZero | None = None
    """The total test weight that was aboard."""
    upper_deck_weight: WeightOrZero | None = None
    """The part of it that was on the upper deck."""
    moment: Moment | None = None
    """The heeling moment that was applied: each weight moved times its distance, added up."""
    immersion: Distance | None = None
    """How much freeboard was lost at the mark under that moment."""
    heel: Annotated[Quantity, measured(kinds.ANGLE, "not negative", most="90 deg")] | None = None
    """The angle of heel under that moment."""
    ferry_clearance: Clearance | None = None
    """Ferries: the least height of the deck edge above water while loading and unloading."""
    pontoon_draft: Length | None = None
    """Pontoons: the deepest immersion of the low hull, loaded and upright."""
    pontoon_draft_heeled: Length | None = None
    """Pontoons: its deepest immersion under the heeling moment."""
    trim_clearance: Clearance | None = None
    """Pontoons: the least height of a hull's top above water, with the weight at the worse end."""

    @cross_check
    def _upper_weight_is_part_of_it(self, _: VesselFile) -> Iterator[Fault]:
        upper, whole = self.upper_deck_weight, self.weight_aboard
        if upper is not None and whole is not None and exceeds(si(upper), si(whole)):
            yield Fault("upper_deck_weight", "This is more than the weight_aboard.", CHECK_UNITS)

    @cross_check
    def _moment_could_be_applied(self, file: VesselFile) -> Iterator[Fault]:
        # Extra weight may be brought aboard to make a wind moment, but not many times the whole load.
        moment, weight = self.moment, self.weight_aboard
        if moment is not None and weight is not None and si(moment) > 3 * si(weight * file.vessel.beam) > 0:
            yield Fault("moment", "The weight_aboard cannot make this moment within the beam.", CHECK_UNITS)

    @cross_check
    def _low_hull_goes_down(self, _: VesselFile) -> Iterator[Fault]:
        upright, heeled = self.pontoon_draft, self.pontoon_draft_heeled
        if upright is not None and heeled is not None and exceeds(si(upright), si(heeled)):
            fix = "Measure both from the bottom of the low hull up to the water."
            yield Fault("pontoon_draft_heeled", "The low hull cannot rise when the vessel heels.", fix)


class ProofTest(Model):
    passenger_deck_width: Length | None = None
    """The greatest width of deck open to passengers. By default that of `passenger_decks`."""
    windage_area: Area | None = None
    """The side area above water, with railings and canopies filled in. By default that of `windage`."""
    windage_centroid_height: Length | None = None
    """The height of that area's center above the waterline."""
    sail_area: Area | None = None
    """Sailing vessels: the side area above water with all sail set and sheeted flat, hull included."""
    sail_centroid_height: Length | None = None
    """The height of that area's center above the waterline."""
    freeboard: Length | None = None
    """At the mark, loaded: to the deck at side (flush or well deck), or to the gunwale (cockpit or open boat)."""
    least_freeboard_at: Position | None = None
    """The position of the least freeboard. The mark goes there, but no farther aft than 3/4 of the length."""
    gunwale_height: Length | None = None
    """Well decks: the height of the gunwale above the waterline, at the mark."""
    passengers_seated: YesNo = False
    """Whether all passengers stay seated, so that the test weight may lie lower."""
    include_crew_in_moment: YesNo = False
    """Counts the required crew in the passenger heeling moment too, which is more than the rule asks."""
    downflooding_angle: Angle | None = None
    """Sailing vessels: the least heel at which water enters an opening that cannot be closed watertight."""
    waiver: Letter | None = None
    """The letter in which the Coast Guard waives or alters the test under 178.320(c)."""
    recorded: Recorded | None = None
    """The readings of the test. Leave them out to get a test plan."""

    @cross_check
    def _deck_fits_the_beam(self, file: VesselFile) -> Iterator[Fault]:
        width = self.passenger_deck_width
        if width is not None and si(width) > WIDEST_DECK * si(file.vessel.beam):
            yield Fault("passenger_deck_width", "This is wider than the beam.", CHECK_UNITS)

    @cross_check
    def _freeboard_fits_the_hull(self, file: VesselFile) -> Iterator[Fault]:
        freeboard, gunwale = self.freeboard, self.gunwale_height
        limit = file.vessel.beam if file.vessel.depth is None else 2 * file.vessel.depth
        if freeboard is not None and si(freeboard) > si(limit):
            yield Fault("freeboard", "This is too high for the hull.", CHECK_UNITS)
        if freeboard is not None and gunwale is not None and exceeds(si(freeboard), si(gunwale)):
            yield Fault("gunwale_height", "The gunwale cannot be lower than the deck.", CHECK_UNITS)


class OtherStandard(Model):
    paragraph: Annotated[Literal["178.310(d)", "170.165(b)", "171.050(c)"], Choice()]
    """178.310(d) replaces every intact criterion; 170.165(b), 170.170 and 170.173; 171.050(c), passenger heel."""
    standard: Text
    """The standard that is asked for, and the report that shows it to be met."""


class SailingCatamaran(Model):
    hull_spacing: Length | None = None
    """The distance between the centerlines of the hulls. By default hull.hull_spacing."""
    sail_area: Area | None = None
    """The greatest sail area. By default that of the sails under `windage`."""
    sail_height: Length | None = None
    """The height of its center of effort above the deck."""

    @cross_check
    def _hulls_fit(self, file: VesselFile) -> Iterator[Fault]:
        if self.hull_spacing is not None and si(self.hull_spacing) >= si(file.vessel.beam):
            yield Fault("hull_spacing", "This is not less than the beam.", "Measure between the centerlines.")


class Intact(Model):
    method: Annotated[Literal["simplified_test", "calculation"], Choice()] | None = None
    """simplified_test (178.330 or 178.340) or calculation (Subchapter S)."""
    test: ProofTest | None = None
    """The measurements for a simplified test."""
    ordinary_form: YesNo = False
    """Claims ordinary proportions and form (170.170(d)), so that a flush-decked power monohull that does not meet
    170.173 is referred and not failed."""
    sailing_catamaran: SailingCatamaran | None = None
    """The figures for 171.057."""
    other_standards: tuple[OtherStandard, ...] = ()
    """Standards asked for in place of the usual ones. The rules that they replace are referred to the Coast Guard."""
