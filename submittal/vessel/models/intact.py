"""Keys for the intact stability route and the simplified proof tests."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field, ValidationInfo, field_validator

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
    Weight,
    WeightOrZero,
    YesNo,
    measured,
)
from submittal.vessel.model import Fault, Model, accepted, cross_check
from submittal.vessel.models.frame import Frame
from submittal.vessel.models.particulars import CHECK_UNITS
from submittal.vessel.models.plan import WIDEST_DECK
from submittal.vessel.ranges import ON_DECK, Usual

Clearance = Annotated[Quantity, measured(kinds.SHORT, "any", most="20 ft")]


class Pontoons(Model):
    count: PositiveCount | None = None
    """The number of hulls."""
    section: Annotated[Literal["round", "wall_sided", "other"], Choice(circular="round")] | None = None
    """round, wall_sided (a rectangle), or other."""
    diameter: Annotated[Length | None, Usual("0.08 B", "0.5 B")] = None
    """The diameter of a round hull."""
    width: Annotated[Length | None, Usual("0.08 B", "0.5 B")] = None
    """The width of a wall-sided hull."""
    height: Annotated[Length | None, Usual("0.06 B", "0.6 B")] = None
    """Its height."""
    length: Annotated[Length | None, Usual("0.6 L", "1.3 L")] = None
    """The length of each hull."""
    constant_length: Annotated[Length | None, Usual("0.3 L", "1.3 L")] = None
    """The length over which the section does not change."""
    spacing: Annotated[Length | None, Usual("0.3 B", "B")] = None
    """The distance between the centerlines of the outer hulls."""
    deck_gap: Annotated[Distance | None, Usual("0", "3 ft")] = None
    """The greatest height of the deck above the top of the hulls."""

    @property
    def breadth(self) -> Quantity | None:
        return self.diameter if self.section == "round" else self.width

    @property
    def depth(self) -> Quantity | None:
        return self.diameter if self.section == "round" else self.height

    @cross_check
    def _size_suits_the_section(self, _: object) -> Iterator[Fault]:
        wrong = {"round": ("width", "height"), "wall_sided": ("diameter",)}.get(self.section or "", ())
        for key in wrong:
            if getattr(self, key) is not None:
                fix = "Give a round hull its `diameter`, and a wall-sided one its `width` and `height`."
                yield Fault(key, "This does not go with the section.", fix)

    @cross_check
    def _hulls_fit(self, file: Frame) -> Iterator[Fault]:
        constant, length = self.constant_length, self.length
        if constant is not None and length is not None and exceeds(si(constant), si(length)):
            yield Fault("constant_length", "This is longer than the hull.", CHECK_UNITS)
        if self.spacing is not None and self.breadth is not None:
            if exceeds(si(self.breadth), si(self.spacing)):
                yield Fault("spacing", "The hulls overlap.", CHECK_UNITS)
            elif si(self.spacing) + si(self.breadth) > 1.1 * si(file.vessel.beam):
                yield Fault("spacing", "The hulls reach outside the beam.", CHECK_UNITS)


class WeightMoved(Model):
    weight: Annotated[Weight, Usual("0", "0.6 W")]
    """The weight that was moved."""
    distance: Annotated[Length, Usual("0", "1.25 B")]
    """How far it was moved, square across the deck and toward the low side."""


class Recorded(Model):
    date: Date | None = None
    """The day of the test."""
    place: Text | None = None
    """Where it was held."""
    inspector: Text | None = None
    """Who attended for the Coast Guard."""
    weight_aboard: Annotated[WeightOrZero | None, Usual("0", "0.6 W")] = None
    """The total test weight that was aboard."""
    upper_deck_weight: Annotated[WeightOrZero | None, Usual("0", "0.5 W")] = None
    """The part of it that was on the upper deck."""
    weights_moved: Annotated[tuple[WeightMoved, ...], Field(max_length=200)] = ()
    """Each weight that was moved to heel the vessel."""
    moment: Annotated[Moment | None, Usual("0", "0.3 WB")] = Field(default=None, validate_default=True)
    """The heeling moment that was applied: each weight moved times its distance, added up. By default, that of
    `weights_moved`."""
    immersion: Annotated[Distance | None, Usual("0", "1.5 D")] = None
    """How much freeboard was lost at the mark under that moment."""
    heel: Annotated[
        Annotated[Quantity, measured(kinds.ANGLE, "not negative", most="90 deg")] | None, Usual("0", "45 deg")
    ] = None
    """The angle of heel under that moment."""
    ferry_clearance: Annotated[Clearance | None, Usual("-1 D", "1.5 D")] = None
    """Ferries: the least height of the deck edge above water while loading and unloading."""
    pontoon_draft: Annotated[Length | None, Usual("2 in", "0.6 B")] = None
    """Pontoons: the deepest immersion of the low hull, loaded and upright."""
    pontoon_draft_heeled: Annotated[Length | None, Usual("2 in", "0.6 B")] = None
    """Pontoons: its deepest immersion under the heeling moment."""
    trim_clearance: Annotated[Clearance | None, Usual("-0.6 B", "0.6 B")] = None
    """Pontoons: the least height of a hull's top above water, with the weight at the worse end."""

    @field_validator("moment")
    @classmethod
    def _moment_of_the_weights(cls, moment: Quantity | None, info: ValidationInfo) -> Quantity | None:
        moved = info.data.get("weights_moved", ())
        is_read = accepted(moved) and all(accepted(each.weight, each.distance) for each in moved)
        return _added_up(moved) if moment is None and is_read else moment

    @cross_check
    def _moment_agrees_with_the_weights(self, _: object) -> Iterator[Fault]:
        total = _added_up(self.weights_moved)
        if total is not None and self.moment is not None and abs(si(self.moment) / si(total) - 1) > 0.01:
            fix = "Leave this out, since the weights give it, or list every weight that was moved."
            yield Fault("moment", "The weights that were moved add up to another moment.", fix)

    @cross_check
    def _upper_weight_is_part_of_it(self, _: object) -> Iterator[Fault]:
        upper, whole = self.upper_deck_weight, self.weight_aboard
        if upper is not None and whole is not None and exceeds(si(upper), si(whole)):
            yield Fault("upper_deck_weight", "This is more than the weight_aboard.", CHECK_UNITS)

    @cross_check
    def _moment_could_be_applied(self, file: Frame) -> Iterator[Fault]:
        # Extra weight may be brought aboard to make a wind moment, but not many times the whole load.
        moment, weight = self.moment, self.weight_aboard
        if moment is not None and weight is not None and si(moment) > 3 * si(weight * file.vessel.beam) > 0:
            yield Fault("moment", "The weight_aboard cannot make this moment within the beam.", CHECK_UNITS)

    @cross_check
    def _low_hull_goes_down(self, _: object) -> Iterator[Fault]:
        upright, heeled = self.pontoon_draft, self.pontoon_draft_heeled
        if upright is not None and heeled is not None and exceeds(si(upright), si(heeled)):
            fix = "Measure both from the bottom of the low hull up to the water."
            yield Fault("pontoon_draft_heeled", "The low hull cannot rise when the vessel heels.", fix)


def _added_up(moved: tuple[WeightMoved, ...]) -> Quantity | None:
    moments = [each.weight * each.distance for each in moved]
    return sum(moments[1:], moments[0]) if moments else None


class ProofTest(Model):
    passenger_deck_width: Annotated[Length | None, Usual("0.3 B", "1.25 B")] = None
    """The greatest width of deck open to passengers. By default that of `passenger_decks`."""
    windage_area: Annotated[Area | None, Usual("0.025 LL", "LL")] = None
    """The side area above water, with railings and canopies filled in. By default that of `windage`."""
    windage_centroid_height: Annotated[Length | None, Usual("0.08 B", "1.2 B")] = None
    """The height of that area's center above the waterline."""
    sail_area: Annotated[Area | None, Usual("0.4 LB", "8 LB")] = None
    """Sailing vessels: the side area above water with all sail set and sheeted flat, hull included."""
    sail_centroid_height: Annotated[Length | None, Usual("0.1 L", "L")] = None
    """The height of that area's center above the waterline."""
    freeboard: Annotated[Length | None, Usual("0.04 D", "1.5 D")] = None
    """At the mark, loaded: to the deck at side (flush or well deck), or to the gunwale (cockpit or open boat)."""
    least_freeboard_at: Annotated[Position | None, ON_DECK] = None
    """The position of the least freeboard. The mark goes there, but no farther aft than 3/4 of the length."""
    gunwale_height: Annotated[Length | None, Usual("0.1 D", "2 D")] = None
    """Well decks: the height of the gunwale above the waterline, at the mark."""
    passengers_seated: YesNo = False
    """Whether all passengers stay seated, so that the test weight may lie lower."""
    include_crew_in_moment: YesNo = False
    """Counts the required crew in the passenger heeling moment too, which is more than the rule asks."""
    downflooding_angle: Annotated[Angle | None, Usual("10 deg", "150 deg")] = None
    """Sailing vessels: the least heel at which water enters an opening that cannot be closed watertight."""
    waiver: Letter | None = None
    """The letter in which the Coast Guard waives or alters the test under 178.320(c)."""
    recorded: Recorded | None = None
    """The readings of the test. Leave them out to get a test plan."""

    @cross_check
    def _deck_fits_the_beam(self, file: Frame) -> Iterator[Fault]:
        width = self.passenger_deck_width
        if width is not None and si(width) > WIDEST_DECK * si(file.vessel.beam):
            yield Fault("passenger_deck_width", "This is wider than the beam.", CHECK_UNITS)

    @cross_check
    def _freeboard_fits_the_hull(self, file: Frame) -> Iterator[Fault]:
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
    hull_spacing: Annotated[Length | None, Usual("0.3 B", "B")] = None
    """The distance between the centerlines of the hulls. By default hull.hull_spacing."""
    sail_area: Annotated[Area | None, Usual("0.2 LB", "5 LB")] = None
    """The greatest sail area. By default that of the sails under `windage`."""
    sail_height: Annotated[Length | None, Usual("0.12 L", "L")] = None
    """The height of its center of effort above the deck."""

    @cross_check
    def _hulls_fit(self, file: Frame) -> Iterator[Fault]:
        if self.hull_spacing is not None and si(self.hull_spacing) >= si(file.vessel.beam):
            yield Fault("hull_spacing", "This is not less than the beam.", "Measure between the centerlines.")


class Intact(Model):
    method: Annotated[Literal["simplified_test", "calculation"], Choice()] | None = None
    """simplified_test (178.330 or 178.340) or calculation (Subchapter S)."""
    standard: Annotated[Literal["subchapter_s", "is_code"], Choice()] = "subchapter_s"
    """For a calculation: subchapter_s, or is_code for the 2008 IS Code in place of 170.170, 170.173 and 171.050."""
    test: ProofTest | None = None
    """The measurements for a simplified test."""
    ordinary_form: YesNo = False
    """Claims ordinary proportions and form (170.170(d)), so that a flush-decked power monohull that does not meet
    170.173 is referred and not failed."""
    free_surface: Annotated[Literal["virtual", "shifting"], Choice(transference="shifting")] = "virtual"
    """virtual: a rise of the center of gravity at every heel. shifting: the righting arms take each liquid's real
    shift, and GM keeps the virtual rise."""
    weather_angle: Annotated[
        Annotated[Quantity, measured(kinds.ANGLE, most="45 deg")] | None, Usual("1 deg", "30 deg")
    ] = None
    """A larger T under 170.170(b), for a discontinuous weather deck or abnormal sheer. The rule is referred until
    `decisions` cites the approval."""
    sailing_catamaran: SailingCatamaran | None = None
    """The figures for 171.057."""
    other_standards: tuple[OtherStandard, ...] = ()
    """Standards asked for in place of the usual ones. The rules that they replace are referred to the Coast Guard."""

    @cross_check
    def _code_is_calculated(self, _: object) -> Iterator[Fault]:
        if self.standard == "is_code" and self.method == "simplified_test":
            fix = "Write `method: calculation`, or leave this out."
            yield Fault("standard", "A simplified test cannot show that the IS Code is met.", fix)
