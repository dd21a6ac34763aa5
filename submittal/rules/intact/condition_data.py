"""A loading condition's figures, heeled to one side. Each is stated, or else comes from the hull, and says which."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from submittal.arrangement.windage import Rig, Windage, listed_windage, shapes_set
from submittal.rules.context import RuleContext
from submittal.rules.downflooding import CLOSURES, CLOSURES_UNDER_SAIL
from submittal.rules.intact.gz_properties import GZProperties
from submittal.rules.intact.imported_gz import degrees, stated_arm, stated_curve
from submittal.stability.conditions import LoadingCondition
from submittal.units import Kind, Quantity, quantity, si
from submittal.units.kinds import ANGLE, AREA, ARM, DISPLACEMENT, LENGTH
from submittal.vessel.models.loading import Stated
from submittal.worksheet import Given, Missing, Symbol, given

if TYPE_CHECKING:
    from submittal.stability.intact_equilibrium import HeelingSide

_SI_UNITS = {ANGLE: "deg", ARM: "m"}
_NEEDED_SHAPES = {"storm": "storm_sail", "full": "sail"}


@dataclass(frozen=True, eq=False)
class IntactData:
    ctx: RuleContext
    condition: LoadingCondition
    hull: HeelingSide | None
    """None if the condition cannot be floated on a hull."""
    peak_bias: int = 0
    """-1 or 1 to take the peak of a sparse stated curve as early or as late as it could be."""

    @cached_property
    def stated(self) -> Stated:
        return self.condition.stated or Stated()

    def missing_keys(self, key: str) -> tuple[str, ...]:
        """What to add for a figure that is neither stated nor computed."""
        condition, has_hull = self.condition, self.ctx.source.hull is not None
        if condition.key and (condition.stated or not (has_hull or condition.cg)):
            return (f"{condition.key}.stated.{key}",)
        density = ["service.water_density"] if self.ctx.service.water_density is None else []
        return (*([] if has_hull else ["hull"]), *condition.missing, *density)

    def displacement(self, symbol: str = "Δ", kind: Kind = DISPLACEMENT) -> Given:
        condition = self.condition
        weight = None if condition.weight is None else quantity(condition.weight, "kg")
        keys = [key for key in condition.missing if key.endswith(".displacement")] or condition.missing
        if condition.items:
            return given(symbol, weight, kind, "Displacement", source="derived")
        return given(
            symbol,
            weight,
            kind,
            "Displacement",
            key=keys,
            source="stated" if condition.stated else "applicant",
        )

    def gm(self) -> Given:
        return self._either("GM", "gm", ARM, "Metacentric height", lambda hull: hull.equilibrium.gm)

    def deck_edge_angle(self) -> Given:
        text = "Heel that immerses the deck edge"
        return self._either("θ_deck", "deck_edge_angle", ANGLE, text, lambda hull: hull.deck_edge_angle)

    def half_freeboard_angle(self) -> Given:
        text = "Heel that immerses half the freeboard"
        return self._either(
            "θ_half", "half_freeboard_angle", ANGLE, text, lambda hull: hull.half_freeboard_angle
        )

    def downflooding_angle(self, *, sailing: bool = False) -> Given:
        text, file = "Downflooding angle", self.ctx.file
        if self.stated.downflooding_angle is not None:
            return given("θ_f", self.stated.downflooding_angle, ANGLE, text, source="stated")
        if self.hull is None:
            if self.has_no_openings:
                return given(
                    "θ_f", quantity(90, "deg"), ANGLE, f"{text}: there are no openings", bound="unreached"
                )
            return given("θ_f", None, ANGLE, text, key=self.missing_keys("downflooding_angle"))
        if file.openings is None:
            return given("θ_f", None, ANGLE, text, key="openings")
        first = self.hull.downflooding(CLOSURES_UNDER_SAIL if sailing else CLOSURES)
        angle = quantity(first.angle, "deg")
        if not first.opening:
            return given(
                "θ_f", angle, ANGLE, f"{text}: no opening goes under", source="hull", bound="unreached"
            )
        reading = None if sailing else "downflooding_points"
        return given("θ_f", angle, ANGLE, f"{text} ({first.opening})", source="hull", reading=reading)

    @property
    def has_no_openings(self) -> bool:
        sheds_water = self.ctx.basis.deck == "flush" or self.ctx.vessel.hull_form == "pontoon"
        return self.ctx.file.openings == () and sheds_water

    @cached_property
    def arms(self) -> GZProperties:
        if self.stated.righting_arms:
            return GZProperties(
                stated_curve(self.stated.righting_arms),
                f"{self.condition.key}.stated.righting_arms",
                peak_bias=self.peak_bias,
            )
        return (
            GZProperties(self.hull.curve)
            if self.hull
            else GZProperties(None, missing=self.missing_keys("righting_arms"))
        )

    def righting_arm(self, heel: Symbol, paragraph: str) -> Symbol:
        if self.stated.righting_arms and self.arms.stated_at:
            return stated_arm(self.stated.righting_arms, self.arms.stated_at, heel, paragraph)
        symbol, text, curve = f"GZ_{heel.symbol}", f"Righting arm at {heel.symbol}", self.arms.curve
        if curve is None or heel.value is None:
            return given(symbol, None, ARM, text, key=self.arms.missing or heel.needs)
        return given(symbol, quantity(curve.at(degrees(heel.value)), "m"), ARM, text, source="hull")

    @property
    def lolls(self) -> bool:
        gm, curve = self.gm().value, self.arms.curve
        return (gm is not None and si(gm) < 0) or bool(curve and curve.arms[0] == 0 and curve.rest)

    def wind(self, rig: Rig) -> tuple[Given, Given]:
        """A and H."""
        stem = "sail" if rig == "full" else "windage"
        under = {"bare": "", "storm": ", under storm sails", "full": ", under all sail"}[rig]
        found, keys = self.windage(rig)
        datum = "the center of the underwater profile" if self.ctx.source.hull else "half the draft"

        def figure(symbol: str, key: str, kind: Kind, text: str, derived: Quantity | None) -> Given:
            if (stated := getattr(self.stated, key)) is not None:
                return given(symbol, stated, kind, text.removesuffix(f" above {datum}"), source="stated")
            needs = keys or self.missing_keys(key)
            return given(symbol, derived, kind, text, key=needs, source="hull" if self.hull else "derived")

        area, lever = (quantity(found.area, "m2"), quantity(found.lever, "m")) if found else (None, None)
        return (
            figure("A", f"{stem}_area", AREA, f"Projected lateral area{under}", area),
            figure("H", f"{stem}_lever", LENGTH, f"Height of its centroid above {datum}", lever),
        )

    def windage(self, rig: Rig) -> tuple[Windage | None, tuple[str, ...]]:
        """From the shapes, or else what they lack."""
        source, draft = self.ctx.source, self.stated.draft
        if self.hull is None and (draft is None or not source.file.windage):
            return None, ()
        if source.file.windage is None:
            return None, ("windage",)
        if (flag := _NEEDED_SHAPES.get(rig)) and not any(getattr(s, flag) for s in shapes_set(source, rig)):
            return None, (Missing("windage", f"shapes with {flag}: yes"),)
        if self.hull is not None:
            return self.hull.equilibrium.windage(rig), ("windage",)
        assert draft is not None
        return listed_windage(source, si(draft), rig), (
            Missing("windage", "a shape for the hull itself, down to the waterline"),
        )

    def _either(
        self, symbol: str, key: str, kind: Kind, text: str, compute: Callable[[HeelingSide], float]
    ) -> Given:
        if (stated := getattr(self.stated, key)) is not None:
            return given(symbol, stated, kind, text, source="stated")
        if self.hull is None:
            return given(symbol, None, kind, text, key=self.missing_keys(key))
        return given(symbol, quantity(compute(self.hull), _SI_UNITS[kind]), kind, text, source="hull")
