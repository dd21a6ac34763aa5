"""What the criteria read off a curve of righting arms, whether it is stated or computed."""

from dataclasses import dataclass

from submittal.rules.intact.imported_gz import degrees, more_arms
from submittal.stability.gz_curve import GZCurve
from submittal.units import Kind, exceeds, quantity
from submittal.units.kinds import ANGLE, ARM, ARM_AREA
from submittal.worksheet import Given, Symbol, given
from submittal.worksheet.expression import Bound

_UNITS = {ANGLE: "deg", ARM: "m", ARM_AREA: "m-deg"}
# No criterion but that for sailing vessels asks where a curve peaks beyond this.
_LAST_PEAK = 40
# Arms this many degrees apart are customary, and are taken to fix the peak.
_CLOSE_ENOUGH = 5


@dataclass(frozen=True)
class GZProperties:
    """A stated curve that stops short leaves a figure unknown. A computed one has nothing past its end."""

    curve: GZCurve | None
    stated_at: str | None = None
    """The key that the curve is stated under."""
    missing: tuple[str, ...] = ()
    """The keys to add if there is no curve at all."""
    peak_bias: int = 0
    """-1 or 1 to take the peak of a sparse stated curve as early or as late as it could be."""

    def reaching(self, heel: float) -> GZCurve | None:
        short = self.curve is None or (self.stated_at and exceeds(heel, self.curve.end))
        return None if short else self.curve

    def figure(
        self,
        symbol: str,
        number: float | None,
        kind: Kind,
        text: str,
        reach: float,
        *,
        at_least: bool = False,
    ) -> Given:
        """`reach` is how far the curve must run to give it."""
        value = None if number is None else quantity(number, _UNITS[kind])
        bound: Bound | None = "lower" if at_least else None
        if self.stated_at is None:
            return given(symbol, value, kind, text, key=self.missing, source="hull", bound=bound)
        key = more_arms(self.stated_at, reach)
        return given(symbol, value, kind, text, key=key, source="stated", reading="stated_curve", bound=bound)

    def area(self, symbol: str, text: str, stop: Symbol | float, start: float | None = None) -> Given:
        """From `start`, or else from the angle of rest."""
        if isinstance(stop, Symbol):
            if stop.value is None:
                return given(symbol, None, ARM_AREA, text, key=(*stop.needs, *self.missing))
            stop = degrees(stop.value)
        curve, area = self.reaching(stop), None
        if curve is not None:
            start = curve.rest if start is None else start
            area = 0.0 if start is None else curve.area(start, stop)
        return self.figure(symbol, area, ARM_AREA, text, stop)

    def rest(self, symbol: str) -> Given:
        heel = None if self.curve is None else self.curve.end if self.curve.rest is None else self.curve.rest
        return self.figure(symbol, heel, ANGLE, "Angle of equilibrium", _LAST_PEAK)

    def peak_angle(self, symbol: str, *, rounded: bool = False) -> Given:
        """A curve that is still rising at 40° gives its last angle, which the true one exceeds."""
        curve, heel, text = self.curve, None, "Angle of maximum GZ"
        if curve is not None and (curve.peak[0] < curve.end or self.reaching(_LAST_PEAK)):
            heel = curve.rounded_peak if rounded and self.stated_at else curve.peak[0]
            if self.peak_bias and self.stated_at and _is_sparse(curve, self.peak_bias):
                heel = curve.farthest_peak(self.peak_bias)
        rising = curve is not None and curve.peak[0] >= curve.end
        return self.figure(symbol, heel, ANGLE, text, _LAST_PEAK, at_least=rising)

    def maximum_gz_from(self, symbol: str, start: float) -> Given:
        curve, arm = self.reaching(start), None
        if curve is not None:
            arm = (
                curve.peak[1]
                if curve.peak[0] >= start
                else curve.maximum_between(start, curve.positive_to)[1]
            )
            arm = min(arm, 0.0) if exceeds(start, curve.positive_to) else arm
        return self.figure(symbol, arm, ARM, f"Maximum GZ at {start:g}° or more", start)

    def positive_range(self, symbol: str, enough: float) -> Given:
        """A curve that is still positive at `enough` gives its last angle, which the true one exceeds."""
        curve, heel, text = self.curve, None, "Range of stability"
        if curve is not None and (curve.vanishing is not None or self.reaching(enough)):
            heel = curve.positive_to
        return self.figure(
            symbol, heel, ANGLE, text, enough, at_least=curve is not None and curve.vanishing is None
        )


def _is_sparse(curve: GZCurve, way: int) -> bool:
    gaps = [gap for heel in curve.heels if (gap := way * (heel - curve.peak[0])) > 0]
    return exceeds(min(gaps, default=0.0), _CLOSE_ENOUGH)
