"""A loading condition's figures as another program gave them."""

from dataclasses import dataclass
from itertools import pairwise

from submittal.units import exceeds, si
from submittal.units.kinds import ANGLE, ARM, DISPLACEMENT
from submittal.vessel.models.loading import Condition, Stated
from submittal.worksheet import Given, Symbol, given, step

# A chord across a wider gap can lie well above the curve.
_WIDEST_GAP_DEGREES = 10


@dataclass(frozen=True)
class StatedCondition:
    key: str
    condition: Condition

    @property
    def stated(self) -> Stated:
        return self.condition.stated or Stated()

    def displacement(self) -> Given:
        value, key = self.condition.displacement, f"{self.key}.displacement"
        return given("Δ", value, DISPLACEMENT, "Displacement", key=key, source="stated")

    def gm(self) -> Given:
        return given(
            "GM", self.stated.gm, ARM, "Metacentric height", key=f"{self.key}.stated.gm", source="stated"
        )

    def deck_edge_angle(self) -> Given:
        angle, key = self.stated.deck_edge_angle, f"{self.key}.stated.deck_edge_angle"
        return given("θ_deck", angle, ANGLE, "Heel that immerses the deck edge", key=key, source="stated")

    def righting_arm(self, heel: Symbol, paragraph: str) -> Symbol:
        """Interpolated between the stated angles, and never beyond them."""
        symbol, text = f"GZ_{heel.symbol}", f"Righting arm at {heel.symbol}"
        key, arms = f"{self.key}.stated.righting_arms", self.stated.righting_arms
        if arms is None or heel.value is None:
            return given(symbol, None, ARM, text, key=heel.needs if arms else key)
        angle = si(heel.value)
        for listed, arm in arms:
            if not exceeds(angle, si(listed)) and not exceeds(si(listed), angle):
                return given(symbol, arm, ARM, text, source="stated")
        for (low, below), (high, above) in pairwise(arms):
            if si(low) < angle < si(high) and not exceeds(
                ANGLE.number(high - low, "us"), _WIDEST_GAP_DEGREES
            ):
                θ_1 = given("θ_1", low, ANGLE, f"Listed heel below {heel.symbol}", source="stated")
                GZ_1 = given(
                    "GZ_1", below, ARM, "Righting arm there", source="stated", reading="stated_curve"
                )
                θ_2 = given("θ_2", high, ANGLE, f"Listed heel above {heel.symbol}", source="stated")
                GZ_2 = given("GZ_2", above, ARM, "Righting arm there", source="stated")
                return step(symbol, GZ_1 + (GZ_2 - GZ_1) * (heel - θ_1) / (θ_2 - θ_1), ARM, text, paragraph)
        degrees = f"{ANGLE.number(heel.value, 'us'):.4g}"
        return given(symbol, None, ARM, text, key=f"a righting arm at {degrees} deg to {key}")
