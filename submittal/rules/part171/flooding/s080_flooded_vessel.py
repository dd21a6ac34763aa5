"""The figures that 171.080 judges, for one damage case in one loading condition. Where the vessel is judged
toward both sides, or at several stages, each figure is the worst."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from submittal.rules.part171.flooding.inputs import from_hull
from submittal.stability.conditions import LoadingCondition
from submittal.units import Kind
from submittal.units.kinds import ANGLE, ARM
from submittal.vessel.reader import Source
from submittal.worksheet import Given
from submittal.worksheet.cached import cached_property

if TYPE_CHECKING:
    from submittal.stability.flooding.cases import DamageCase
    from submittal.stability.flooding.results import FloodingResult, Stage
    from submittal.stability.flooding.stages import Inlet

CURVE_AREA = Kind("an area under a curve of arms", "ft-deg", 2, "m-rad", 4)
_RIGHTED = math.radians(1)


@dataclass(frozen=True, eq=False)
class FloodedVessel:
    """The regulation's US and metric figures share it, and with it every test that is the same in both."""

    source: Source
    case: DamageCase
    condition: LoadingCondition
    result: FloodingResult
    inlets: Sequence[Inlet]
    memo: dict[object, Any] = field(default_factory=dict)

    @cached_property
    def sides(self) -> frozenset[int]:
        return frozenset(curve.side for curve in self.result.final.curves)

    @property
    def lost_stage(self) -> Stage | None:
        """The first intermediate stage that has no equilibrium."""
        return next((stage for stage in self.result.intermediate if stage.loss), None)

    @property
    def ends_of_phases(self) -> list[Stage]:
        """Where the vessel floats before it equalizes, and before each further space floods through an opening."""
        return [stage for stage in self.result.intermediate if stage.share == 1]

    @cached_property
    def heel_before_equalization(self) -> Given | None:
        """An opening that lets the water across, and so rights the vessel, equalizes too."""
        steepest = max((abs(stage.heel) for stage in self.ends_of_phases if not stage.loss), default=0.0)
        if self.result.before_equalization is None and steepest < abs(self.result.final.heel) + _RIGHTED:
            return None
        return from_hull("θ_b", steepest, "rad", ANGLE, "Heel before equalization")

    @cached_property
    def heel(self) -> Given:
        return from_hull("θ_e", abs(self.result.final.heel), "rad", ANGLE, "Angle of equilibrium")

    @cached_property
    def gm(self) -> Given:
        return from_hull("GM", self.result.final.upright_gm, "m", ARM, "Metacentric height, upright")

    @cached_property
    def range(self) -> Given:
        curve = min(self.result.final.curves, key=lambda curve: curve.range)
        text = "Range of stability beyond equilibrium"
        return from_hull("θ_r", curve.range, "rad", ANGLE, text, or_more=not curve.vanishes)

    @cached_property
    def downflooding(self) -> Given | None:
        """None if no opening goes under within the range."""
        floods = [
            (c.downflooding, c.opening or 0) for c in self.result.final.curves if c.downflooding is not None
        ]
        if not floods:
            return None
        angle, opening = min(floods)
        text = f"Angle to downflooding beyond equilibrium ({self.inlets[opening].name})"
        return from_hull("θ_f", angle, "rad", ANGLE, text)

    @cached_property
    def area(self) -> Given:
        """To the angle of downflooding or of vanishing stability, whichever is smaller."""
        curves = self.result.final.curves
        least, ended = min(curve.area for curve in curves), all(curve.ends for curve in curves)
        return from_hull("A", least, "m-rad", CURVE_AREA, "Area under the GZ curve", or_more=not ended)

    @cached_property
    def maximum_gz(self) -> Given:
        curve = min(self.result.final.curves, key=lambda curve: curve.maximum_gz)
        return from_hull("GZ_max", curve.maximum_gz, "m", ARM, "Maximum GZ", or_more=curve.ample)

    @cached_property
    def maximum_gz_past_downflooding(self) -> Given | None:
        """None if it is no more than `maximum_gz`."""
        curves = self.result.final.curves
        arm = min(curve.maximum_gz_uncut for curve in curves)
        if arm <= min(curve.maximum_gz for curve in curves) + 1e-6:
            return None
        return from_hull("GZ_all", arm, "m", ARM, "Maximum GZ, past downflooding")

    @cached_property
    def intermediate_heel(self) -> Given:
        stage = max(self.result.intermediate, key=lambda stage: round(abs(stage.heel), 9))
        text = f"Intermediate heel ({stage.name.lower()})" if round(stage.heel, 9) else "Intermediate heel"
        return from_hull("θ_i", abs(stage.heel), "rad", ANGLE, text)

    @cached_property
    def intermediate_range(self) -> Given:
        """As far as downflooding."""
        curves = ((curve, stage) for stage in self.result.intermediate for curve in stage.curves)
        curve, stage = min(curves, key=lambda pair: pair[0].dry_range)
        text = f"Intermediate range ({stage.name.lower()})" if curve.ends else "Intermediate range"
        return from_hull("θ_ri", curve.dry_range, "rad", ANGLE, text, or_more=not curve.ends)

    @cached_property
    def intermediate_gz(self) -> Given:
        curves = ((curve, stage) for stage in self.result.intermediate for curve in stage.curves)
        curve, stage = min(curves, key=lambda pair: pair[0].maximum_gz)
        text = "Intermediate maximum GZ" if curve.ample else f"Intermediate maximum GZ ({stage.name.lower()})"
        return from_hull("GZ_i", curve.maximum_gz, "m", ARM, text, or_more=curve.ample)
