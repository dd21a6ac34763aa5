"""Curves of maximum VCG against displacement. Kilograms and metres, with heights corrected for free surface."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from submittal.advice.limits.portable import Portable
from submittal.advice.remedies.remedy import listed
from submittal.progress import tracked
from submittal.rules.assessment import Assessment
from submittal.rules.design.subdivision import WORKED_UNDER
from submittal.rules.loading import loading_conditions
from submittal.units import quantity
from submittal.worksheet import Check, DamageCase, Factor, Rule, Verdict, worst

if TYPE_CHECKING:
    from submittal.advice.limits.vcg_grid import GridPoint
    from submittal.advice.limits.vcg_search import VCGCriterion, VCGLimit, VCGLimits, VCGSearch


@dataclass(frozen=True)
class Point:
    grid_point: GridPoint
    vcg: float | None
    """None if no height passes."""
    paragraph: str | None
    """What is not met just above it. None if nothing stops it below the metacenter."""
    subject: str | None


@dataclass(frozen=True)
class MaxVCGCurve:
    rule: Rule
    points: tuple[Point, ...]


@dataclass(frozen=True)
class Plotted:
    name: str
    weight: float
    trim: float | None
    vcg: float
    passengers: int
    verdict: Verdict
    """From its own checks, and not from the curves."""


@dataclass(frozen=True)
class MaxVCGCurves:
    by_rule: tuple[MaxVCGCurve, ...] = ()
    envelope: tuple[Point, ...] = ()
    """Empty unless every rule has its curve."""
    conditions: tuple[Plotted, ...] = ()
    reason: str | None = None
    """Why there is no envelope."""
    missing: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()


_Job = Callable[[], "dict[str, list[VCGLimit]]"]


def curves(assessment: Assessment, hand_over: Callable[[_Job], _Job] = lambda job: job) -> MaxVCGCurves:
    """`hand_over` may start a job on another core. What it returns gives that job's result."""
    source = assessment.ctx.source
    rules = assessment.ctx.rule_set.depending_on(Factor.VCG)
    checks = [
        c for c in assessment.of(*rules) if c.verdict is not Verdict.NOT_APPLICABLE and not c.is_declaration
    ]
    if not checks:
        return MaxVCGCurves(
            reason="The package works no criterion of intact or damage stability by calculation."
        )
    loading = loading_conditions(source)
    usable = [each for each in loading.conditions if not each.missing]
    if source.hull is None or loading.water_density is None or not usable:
        keys = ("hull", *loading.missing) if source.hull is None else loading.missing
        return MaxVCGCurves(
            reason="The curves are worked from the hull and the conditions' weights.", missing=keys
        )
    from submittal.advice.limits.vcg_grid import grid_points, trim_of
    from submittal.advice.limits.vcg_search import VCGSearch, intact_limits, places_of, vcg_criteria
    from submittal.stability.intact_equilibrium import IntactEquilibrium, intact_equilibrium

    solved = {each: intact_equilibrium(source, each) for each in usable}
    floated = {each: found for each, found in solved.items() if isinstance(found, IntactEquilibrium)}
    if not floated or not (grid := grid_points(source, list(floated.values()))):
        reason = "The vessel floats in none of its conditions, so it has no operating trim."
        return MaxVCGCurves(reason=reason)
    plotted = tuple(
        Plotted(
            each.name,
            each.weight,
            trim_of(floated[each]) if each in floated else None,
            each.cg[2] + each.free_surface_moment / each.weight,
            each.passengers,
            worst(own).verdict,
        )
        for each in usable
        if each.weight and each.cg and (own := [check for check in checks if check.condition == each.name])
    )
    search, missing = VCGSearch(source), [key for c in checks if not c.condition for key in c.needs]
    guess = search.mark(max(float(each.loaded_hull.cg[2]) for each in floated.values()))
    needs = {each: needs_of(search, each, grid[0], checks) for each in vcg_criteria(assessment)}
    missing += (key for keys in needs.values() for key in keys)
    criteria = [each for each in needs if not needs[each]]
    # The first intact rule stays with the flooding rules, which shares the work about evenly.
    apart = {each.rule.id: each.governing for each in criteria[1:] if not each.floods}
    elsewhere = hand_over(partial(intact_limits, Portable(assessment.ctx), apart, grid, guess))
    here = {
        each: search.searched([each], grid, guess, f"Maximum VCG, {each.rule.id}")
        for each in criteria
        if each.rule.id not in apart
    }
    others = elsewhere()
    found = {each: here.get(each) or dict(zip(grid, others[each.rule.id], strict=True)) for each in criteria}
    # A rule that is referred whole, or lacks an input, has no curve and may lie below the others.
    lacking = without_curves(checks, [each.rule.id for each in found])
    for criterion in tracked(list(here), "Confirming the curves"):
        # The envelope is likely to stand, and its cases cost little more in the same batch.
        likely = [] if lacking or missing else places_of(_least(search, found))
        search.survey(criterion, [*places_of(found[criterion]), *likely])
        found[criterion] = search.settled([criterion], found[criterion])
    envelope = (
        () if lacking or missing else _points(search, search.confirmed(list(found), _least(search, found)))
    )
    why = f"There is no curve for {listed(lacking)}" if lacking else "An input is missing"
    return MaxVCGCurves(
        tuple(MaxVCGCurve(criterion.rule, _points(search, each)) for criterion, each in found.items()),
        envelope,
        plotted,
        None if envelope else f"{why}, so there is no envelope.",
        tuple(dict.fromkeys(missing)),
        tuple(_notes(assessment, grid, checks)) if found else (),
    )


def needs_of(
    search: VCGSearch, criterion: VCGCriterion, point: GridPoint, checks: Sequence[Check]
) -> list[str]:
    """A stated figure can complete a condition in the file, but not a trial one."""
    tried = search.check_at((criterion, criterion.governing), point, search.floor)
    own = (key for check in checks if check.rule is criterion.rule for key in check.needs)
    return [*tried.needs, *(key for key in own if not key.startswith("conditions["))]


def without_curves(checks: Sequence[Check], with_curves: Sequence[str]) -> list[str]:
    """A rule whose flooding is worked under another needs no curve of its own."""
    ids = (check.rule.id for check in checks if check.condition or check.rule.id not in WORKED_UNDER)
    return [each for each in dict.fromkeys(ids) if each not in with_curves]


def _least(search: VCGSearch, found: dict[VCGCriterion, VCGLimits]) -> VCGLimits:
    def height(each: VCGLimit) -> int:
        return search.floor - 1 if each.mark is None else each.mark

    points = next(iter(found.values()), {})
    return {point: min((each[point] for each in found.values()), key=height) for point in points}


def _points(search: VCGSearch, found: VCGLimits) -> tuple[Point, ...]:
    return tuple(
        Point(
            point,
            None if each.mark is None else search.height(each.mark),
            None if each.stop is None else each.stop.paragraph,
            None if each.stop is None else each.stop.subject,
        )
        for point, each in found.items()
    )


def _notes(assessment: Assessment, grid: Sequence[GridPoint], checks: Sequence[Check]) -> Iterator[str]:
    ctx, file = assessment.ctx, assessment.ctx.file
    yield (
        "Each VCG is above the baseline and corrected for free surface: the solid VCG, plus the free surface moment "
        "over the displacement. Each point is calculated, and the lines between them are drawn straight."
    )
    yield (
        f"The heeling moments are those of all {file.service.passengers} passengers at every displacement. "
        "The result for each loading condition is calculated directly, and is not read from the curves."
    )
    if grid[0].tcg:
        side = "starboard" if grid[0].tcg > 0 else "port"
        offset = ctx.show(quantity(abs(grid[0].tcg), "m"))
        yield f"The center of gravity is {offset} to {side}, the greatest offset of any condition."
    if file.tanks and any(isinstance(check.about, DamageCase) for check in checks):
        yield "A damaged tank that loses its contents is taken to have been full."
    if stated := [each.name for each in file.conditions if each.stated]:
        yield f"The curves come from the hull, and not from the figures stated for {listed(stated)}."
    if referred := list(dict.fromkeys(check.rule.id for check in checks if check.refer)):
        yield f"Whatever the VCG, the Coast Guard has a decision to make under {listed(referred)}."
    if left_out := [rule.id for rule in assessment.not_covered if Factor.VCG in rule.depends_on]:
        yield f"The package does not cover {listed(left_out)}, which may set a lower VCG."
