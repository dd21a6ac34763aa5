"""Keys for the lightship, and for the survey or inclining that found it."""

from collections.abc import Iterator
from typing import Annotated, Literal, Protocol

from pydantic import Field

from submittal.units import Quantity, kinds, si
from submittal.vessel.fields import (
    Choice,
    Date,
    Density,
    Distance,
    Length,
    Letter,
    Moment,
    Offset,
    OverhangingPosition,
    Percent,
    Position,
    Text,
    Weight,
    YesNo,
    measured,
    nearest,
    share_or,
)
from submittal.vessel.model import Fault, Model, cross_check
from submittal.vessel.models.frame import Frame
from submittal.vessel.models.particulars import CHECK_UNITS
from submittal.vessel.models.procedure import ProcedureKeys
from submittal.vessel.models.tanks import TankKeys
from submittal.vessel.models.weights import MovedItem, WeightItem
from submittal.vessel.ranges import ALONG, ANY_SHARE, ON_DECK, Usual

Basis = Literal["stated", "estimate", "deadweight_survey", "inclining"]

_FIGURES = {
    "stated": ("weight", "lcg", "tcg", "vcg"),
    "estimate": ("items",),
    "deadweight_survey": ("test", "vcg"),
    "inclining": ("test",),
}
# Readings closer together than this share of the length cannot fix the trim.
_LEAST_SPREAD = 0.25


class _File(Frame, Protocol):
    @property
    def tanks(self) -> tuple[TankKeys, ...]: ...


class Freeboard(Model):
    at: Annotated[Position, ON_DECK]
    """The position of the reading."""
    port: Annotated[Length, Usual("0.03 D", "1.8 D")]
    """From the water up to the deck edge, on the port side."""
    starboard: Annotated[Length, Usual("0.03 D", "1.8 D")]
    """The same on the starboard side."""
    level: Annotated[Offset | None, Usual("0.2 D", "2 D + 3 m")] = None
    """The height above the baseline of the point measured to, if it is not the hull's deck edge."""


class DraftReading(Model):
    at: Annotated[OverhangingPosition, ALONG]
    """The position of the marks."""
    port: Annotated[Length, Usual("0.03 D", "1.6 D")]
    """The draft that the port marks show."""
    starboard: Annotated[Length, Usual("0.03 D", "1.6 D")]
    """The same on the starboard side."""
    zero: Annotated[Offset | None, Usual("-1 D", "0.5 D")] = None
    """The height of the marks' zero above the baseline: negative for a keel below it. By default, the baseline."""
    offset: Annotated[Distance | None, Usual("0", "0.6 B")] = None
    """How far the marks are from the centerline. By default they are on the hull's outer side."""


class Sounding(Model):
    tank: Text
    """The name of a tank, or of a pair if both hold the same."""
    sounding: Annotated[Distance | None, Usual("0", "1.2 D")] = None
    """The depth of the liquid over the tank's lowest point, at the middle of its surface."""
    fill: Annotated[Percent | None, ANY_SHARE] = None
    """In place of a sounding: how full it was. 100 % is pressed full."""
    density: Annotated[Density | None, Usual("650 kg/m3", "1400 kg/m3")] = None
    """The liquid's density as measured, if it is not the tank's."""

    @cross_check
    def _is_one_level_of_a_tank(self, file: _File) -> Iterator[Fault]:
        if (self.sounding is None) == (self.fill is None):
            yield Fault("sounding", "This needs a sounding or a fill, and not both.", "Give one of the two.")
        known = [name for tank in file.tanks for name in dict.fromkeys((tank.name, *tank.names))]
        if self.tank not in known:
            yield Fault(
                "tank", "No tank has this name.", f"{nearest(self.tank, known)}List it under `tanks`."
            )

    def names(self, file: _File) -> tuple[str, ...]:
        return next((tank.names for tank in file.tanks if tank.name == self.tank), (self.tank,))


class Pendulum(Model):
    name: Text
    """Where it hung."""
    length: Annotated[Length, Usual("2 ft", "40 ft")]
    """From the pivot to the batten."""


class Shift(Model):
    weight: Annotated[Weight, Usual("0", "0.1 W")]
    """The weight that was moved in this step."""
    distance: Annotated[Offset, Usual("-1.25 B", "1.25 B")]
    """How far it was moved from where it last stood: positive to starboard, negative to port."""
    deflections: Annotated[tuple[Offset, ...], Usual("-3 ft", "3 ft")] = ()
    """Each pendulum's distance from its mark before the first shift, positive to starboard."""
    heel: Annotated[
        Annotated[Quantity, measured(kinds.ANGLE, "any", most="15 deg")] | None, Usual("-8 deg", "8 deg")
    ] = None
    """In place of deflections: the change of heel since before the first shift, positive to starboard."""


class StabilityTest(Model):
    witnessed: YesNo | None = None
    """Whether a Coast Guard representative was present."""
    witness: Text | None = None
    """Who attended for the Coast Guard."""
    place: Text | None = None
    """Where the test was held."""
    weather: Text | None = None
    """The wind, the sea and the current."""
    mooring: Text | None = None
    """How the vessel was moored, and the water under it."""
    tanks: Text | None = None
    """The state of the tanks and bilges. Give their contents under `soundings`, or else under `remove`."""
    water_density: Annotated[Density | None, Usual("995 kg/m3", "1035 kg/m3")] = None
    """The density of the water, as measured at the test."""
    freeboards: Annotated[tuple[Freeboard, ...], Field(max_length=20)] = ()
    """Readings at two or more positions, with the test weights aboard. They need `hull`."""
    drafts: Annotated[tuple[DraftReading, ...], Field(max_length=20)] = ()
    """Readings of the draft marks, with the freeboards or in their place."""
    hog_and_sag: YesNo = False
    """Whether to fit a curved waterline, for a hull that bends. It needs readings at the ends and near amidships."""
    soundings: Annotated[tuple[Sounding, ...], Field(max_length=80)] = ()
    """The tanks that were not empty. Their contents and their free surface are deducted."""
    displacement: Annotated[Weight | None, Usual("0.025 W", "0.95 W")] = None
    """In place of freeboards: the displacement as tested, from another program."""
    lcg: Annotated[Position | None, Usual("0.3 L", "0.72 L")] = None
    """With `displacement`: the position of the center of gravity as tested."""
    km: Annotated[Length | None, Usual("0.15 B", "4 B")] = None
    """With `displacement`: the height of the metacenter above the baseline."""
    free_surface_moment: Annotated[Moment | None, Usual("0", "0.15 WB")] = None
    """In place of soundings: the free surface moment of the tanks that were slack at the inclining."""
    pendulums: Annotated[tuple[Pendulum, ...], Field(max_length=6)] = ()
    """The pendulums of an inclining."""
    shifts: Annotated[tuple[Shift, ...], Field(max_length=40)] = ()
    """The movements of the inclining weights, in order."""

    @property
    def readings(self) -> tuple[Freeboard | DraftReading, ...]:
        return (*self.freeboards, *self.drafts)

    @property
    def readings_key(self) -> str:
        return "drafts" if self.drafts and not self.freeboards else "freeboards"

    def shows_deflection(self, length: float) -> bool:
        """Whether readings lie toward both ends, and in the middle third between them."""
        along = sorted(si(reading.at) for reading in self.readings)
        span = along[-1] - along[0] if along else 0.0
        return span >= length / 2 and any(abs(x - along[0] - span / 2) <= span / 6 for x in along)

    @cross_check
    def _each_tank_is_sounded_once(self, file: _File) -> Iterator[Fault]:
        if self.soundings and self.free_surface_moment is not None:
            yield Fault("free_surface_moment", "The soundings give this.", "Give one or the other.")
        seen: set[str] = set()
        for index, sounding in enumerate(self.soundings):
            if seen & set(sounding.names(file)):
                yield Fault(
                    ("soundings", index, "tank"), "This tank is sounded twice.", "Keep one of the two."
                )
            seen |= set(sounding.names(file))

    @cross_check
    def _one_waterline(self, file: Frame) -> Iterator[Fault]:
        for key in ("displacement", "lcg", "km"):
            if self.readings and getattr(self, key) is not None:
                read = self.readings_key
                yield Fault(key, f"The {read} give this.", f"Give the {read} or the figures, not both.")
        along = [si(reading.at) for reading in self.readings]
        if self.hog_and_sag and not self.shows_deflection(si(file.vessel.length_over_deck)):
            fix = "Read near the bow, amidships and near the stern, or leave this out."
            yield Fault("hog_and_sag", "These readings cannot show a hog or a sag.", fix)
        if along and max(along) - min(along) < _LEAST_SPREAD * si(file.vessel.length_over_deck):
            yield Fault(
                self.readings_key, "These readings cannot fix the trim.", "Read near the bow and the stern."
            )
        if self.water_density is not None and not 990 <= si(self.water_density) <= 1250:
            yield Fault("water_density", "No navigable water has this density.", CHECK_UNITS)

    @cross_check
    def _each_shift_is_read(self, file: Frame) -> Iterator[Fault]:
        for n, shift in enumerate(self.shifts):
            where = ("shifts", n, "deflections")
            if not 0 < abs(si(shift.distance)) <= 1.5 * si(file.vessel.beam):
                yield Fault(
                    ("shifts", n, "distance"), "This is zero, or far more than the beam.", CHECK_UNITS
                )
            if shift.heel is not None and shift.deflections:
                yield Fault(where, "There is a heel too.", "Give the deflections or the heel, not both.")
            elif shift.heel is None and not 0 < len(shift.deflections) == len(self.pendulums):
                fix = "List the `pendulums`, and one deflection for each in the same order; or give `heel`."
                yield Fault(where, "These do not match the pendulums.", fix)
            elif any(
                abs(si(deflection)) > 0.3 * si(pendulum.length)
                for deflection, pendulum in zip(shift.deflections, self.pendulums, strict=False)
            ):
                yield Fault(where, "A deflection is too large for its pendulum.", CHECK_UNITS)


class Margin(Model):
    weight: Annotated[Annotated[Quantity, share_or(kinds.WEIGHT, "50 %")] | None, Usual("0", "0.2 W")] = None
    """Estimate: a percentage of the lightship, or a weight. It is added at the center of gravity."""
    vcg: Annotated[
        Annotated[Quantity, share_or(kinds.LENGTH, "50 %")] | None, Usual("0", "0.5 D + 0.5 m")
    ] = None
    """A percentage of the VCG, or a length, by which the center of gravity is raised."""


class LightshipKeys(Model):
    basis: Annotated[Basis, Choice(survey="deadweight_survey", weight_estimate="estimate")]
    """stated (from another report, or a sister vessel), estimate, deadweight_survey, or inclining."""
    reference: Text | None = None
    """The report or record that the figures come from."""
    date: Date | None = None
    """The day of the test, or the date of that report."""
    acceptance: Letter | None = None
    """The letter in which the Coast Guard accepted this basis. A witnessed inclining needs none."""
    weight: Annotated[Weight | None, Usual("0.025 W", "0.9 W")] = None
    """Stated: the weight of the finished vessel, without people, stores or consumable liquids."""
    lcg: Annotated[Position | None, Usual("0.3 L", "0.72 L")] = None
    """Stated: the position of its center of gravity."""
    tcg: Annotated[Offset | None, Usual("-0.1 B", "0.1 B")] = None
    """Stated: its offset to starboard. By default it is on the centerline."""
    vcg: Annotated[Offset | None, Usual("0.3 D", "2.5 D")] = None
    """Stated, or assumed for a deadweight survey: its height above the baseline."""
    vcg_basis: Text | None = None
    """Deadweight survey: why the assumed VCG is on the safe side."""
    items: Annotated[tuple[WeightItem, ...], Field(max_length=500)] = ()
    """Estimate: the weights that make up the lightship."""
    margin: Margin | None = None
    """What is allowed for error and growth, beyond any margin among the items."""
    test: StabilityTest | None = None
    """Deadweight survey or inclining: the readings."""
    add: tuple[WeightItem, ...] = ()
    """Weights that belong to the lightship and were not aboard."""
    remove: tuple[WeightItem, ...] = ()
    """Weights that were aboard and do not belong: test weights, people, liquids, tools."""
    move: tuple[MovedItem, ...] = ()
    """Weights that were out of place."""
    procedure: ProcedureKeys | None = None
    """The plan for a test that is still to be held, for `build --document test-procedure`. It changes no verdict."""

    @property
    def has_figures(self) -> bool:
        """`basis` alone only says where the totals under `conditions` came from."""
        return self.weight is not None or bool(self.items) or self.test is not None

    @cross_check
    def _keys_suit_the_basis(self, _: object) -> Iterator[Fault]:
        figures = {key for keys in _FIGURES.values() for key in keys}
        for key in sorted((figures - set(_FIGURES[self.basis])) & self.model_fields_set):
            fix = f"Leave it out, or change the basis. This one takes: {', '.join(_FIGURES[self.basis])}."
            yield Fault(key, f"This does not go with the basis {self.basis}.", fix)
        if self.margin and self.margin.weight is not None and self.basis != "estimate":
            fix = "Leave it out. List any weight that is still to come under `add`."
            yield Fault(("margin", "weight"), "Only an estimate takes a margin on its weight.", fix)
        if self.margin and not self.has_figures:
            yield Fault(
                "margin", "There is no lightship to add this to.", "Give its figures, or leave this out."
            )
        sounded = {each.tank.casefold() for each in self.test.soundings} if self.test else set()
        for index, item in enumerate(self.remove):
            if item.name.casefold() in sounded:
                yield Fault(("remove", index), "The sounding deducts this already.", "Keep one of the two.")
        if self.basis == "deadweight_survey" and self.test and self.test.shifts:
            yield Fault(("test", "shifts"), "A survey has no shifts.", "Make the basis `inclining`.")
