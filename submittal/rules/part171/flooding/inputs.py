"""What the flooding rules share. The geometry is imported only once there is a hull to flood."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

from submittal.arrangement import arrangement
from submittal.arrangement.memo import per_source
from submittal.rules import downflooding
from submittal.rules.context import RuleContext, once
from submittal.rules.free_surface import moment_when_damaged
from submittal.rules.loading import loading_conditions
from submittal.rules.part171.flooding.permeability import for_damage, for_subdivision
from submittal.rules.part171.flooding.s080_service import SERVICES
from submittal.rules.ruleset import RuleSet
from submittal.stability.conditions import LoadingCondition
from submittal.units import Kind, Quantity, kinds, quantity, si
from submittal.vessel.reader import Source
from submittal.worksheet import Check, Criterion, Fact, Given, Missing, Rule, const, given
from submittal.worksheet.cached import cached_property

if TYPE_CHECKING:
    from submittal.hull.mesh import Floats
    from submittal.stability.flooding.damage_analysis import DamageAnalysis
    from submittal.stability.flooding.results import Stage
    from submittal.stability.flooding.spaces import FloodableSpace, Part

NO_HULL = "Flooding is worked only from the hull's geometry."
_ZERO = const(0, "m")


def conditions(ctx: RuleContext) -> tuple[LoadingCondition, ...]:
    return loading_conditions(ctx.source).conditions


@once
def needs(ctx: RuleContext) -> tuple[str, ...]:
    """The keys without which nothing can be flooded."""
    keys = ["subdivision.bulkheads"] if ctx.file.subdivision.bulkheads is None else []
    if ctx.source.hull is None:
        return ("hull", *keys)
    keys += loading_conditions(ctx.source).missing
    for index, foam in enumerate(ctx.file.watertight_integrity.foam):
        keys += ctx.basis.foam_buoyancy(index).needs
        if foam.at is None:
            keys.append(f"watertight_integrity.foam[{index}].at")
    keys += recess_needs(ctx)
    ducts = enumerate(ctx.file.damage.cross_flooding)
    return (*keys, *(f"damage.cross_flooding[{n}].at" for n, duct in ducts if duct.at is None))


def recess_needs(ctx: RuleContext) -> list[str]:
    """A cockpit or well fills, so its sole must be placed."""
    from submittal.stability.watertight_hull import sole_height

    unplaced = [each for each in arrangement(ctx.source).recesses if sole_height(ctx.source, each) is None]
    return [f"{each.key}.bulwark_height" for each in unplaced]


def stepped_without(ctx: RuleContext, key: str) -> list[str]:
    return [
        f"subdivision.bulkheads[{n}].{key}"
        for n, each in enumerate(ctx.file.subdivision.bulkheads or ())
        if each.stepped_to is not None and getattr(each, key) is None
    ]


def incomplete(rule: Rule, keys: tuple[str, ...], subject: str | None = None) -> Check:
    return Check(rule, subject, missing=keys, finding=NO_HULL if "hull" in keys else None)


def full_load(ctx: RuleContext, rule: Rule) -> Iterator[Check]:
    """Conditions that all leave passengers ashore show nothing about a full vessel."""
    if all(each.passengers < ctx.service.passengers for each in conditions(ctx)):
        key = Missing("conditions", f"one with all {ctx.service.passengers} passengers")
        yield Check(rule, "Full load", missing=[key])


def damage_analysis(ctx: RuleContext) -> DamageAnalysis:
    return _damage_analysis(ctx.source, ctx.rule_set)


@per_source
def _damage_analysis(source: Source, rule_set: RuleSet) -> DamageAnalysis:
    """Both systems of printed figures share it, and so the foam's credit too, which differs by 0.002%."""
    from submittal.stability.flooding.damage_analysis import DamageAnalysis
    from submittal.stability.flooding.residual import Ample

    basis, loading = RuleContext(source, rule_set, source.file.units).basis, loading_conditions(source)

    @cache
    def permeabilities(space: FloodableSpace, part: Part) -> tuple[float, float]:
        most = 1.0
        if part.foam is not None:
            weight, volume = (
                basis.foam_buoyancy(part.foam).value,
                source.file.watertight_integrity.foam[part.foam].volume,
            )
            assert weight is not None and volume is not None and loading.water_density is not None
            most = max(0.0, 1 - si(weight) / si(volume) / loading.water_density)
        return min(most, for_subdivision(source, space, part)), min(most, for_damage(part))

    ample = Ample(math.radians(10), 2 * max(row.intermediate_arm for row in SERVICES.values()))
    return DamageAnalysis(source, loading, permeabilities, moment_when_damaged, downflooding.CLOSURES, ample)


def from_hull(
    symbol: str, number: float, unit: str, kind: Kind, description: str, *, or_more: bool = False
) -> Given:
    """A figure from the flooding calculation, less the noise that would put a vessel at a limit beyond it."""
    value = quantity(round(number, 10), unit)
    return given(symbol, value, kind, description, source="hull", bound="lower" if or_more else None)


def printed_position(ctx: RuleContext, x: float) -> Quantity:
    return ctx.file.axes.printed(quantity(x, "m"))


@dataclass(frozen=True, eq=False)
class Clearance(Criterion):
    """A comparison with zero, which has no relative margin of its own. It is ranked against a height of the hull."""

    height: float = 1.0

    @cached_property
    def reserve(self) -> float:
        return float("inf") if self.si_margin is None else self.si_margin / self.height


def clear_of_water(ctx: RuleContext, clearance: Given, paragraph: str, text: str) -> Clearance:
    return Clearance(clearance, ">=", _ZERO, paragraph, text, _half_height(ctx.source))


@per_source
def _half_height(source: Source) -> float:
    assert source.hull is not None
    return float(source.hull.mesh.extents[2]) / 2


def no_equilibrium(paragraph: str, when: str = "") -> Fact:
    return Fact(f"Stable equilibrium{when}", False, paragraph)


def margin_line_clear(
    ctx: RuleContext, line: Floats, stage: Stage, paragraph: str
) -> tuple[Clearance, list[Given]]:
    """The comparison, and the figures that tell how the vessel floats and where the line is nearest the water."""
    from submittal.stability.flooding.margin_line import least_clearance

    least, (x, y, _) = least_clearance(line, stage.planes)
    c = from_hull("c", least, "m", kinds.ARM, "Least clearance to the margin line")
    shown = [*_attitude(ctx.source, stage), *_place(ctx.source, x, y)]
    return clear_of_water(ctx, c, paragraph, "Margin line above the water"), shown


@per_source
def _attitude(source: Source, stage: Stage) -> list[Given]:
    vessel, planes = source.file.vessel, stage.planes
    assert vessel.lbp is not None and vessel.forward_perpendicular is not None
    fore = si(vessel.forward_perpendicular)
    ends = (("T_F", fore, "forward"), ("T_A", fore + si(vessel.lbp), "after"))
    (aft, _, up), level = planes.axes[0, 2].tolist(), float(planes.level[0])
    drafts = (
        from_hull(symbol, (level - aft * at) / up, "m", kinds.ARM, f"Draft at the {end} perpendicular")
        for symbol, at, end in ends
    )
    return [*drafts, from_hull("φ", stage.heel, "rad", kinds.ANGLE, "Heel, to starboard")]


@per_source
def _place(source: Source, x: float, y: float) -> list[Given]:
    position = si(source.file.axes.printed(quantity(x, "m")))
    return [
        from_hull("x_c", position, "m", kinds.LENGTH, "Position of the least clearance"),
        from_hull("y_c", y, "m", kinds.LENGTH, "Its offset to starboard"),
    ]
