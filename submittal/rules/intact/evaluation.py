"""What the Subchapter S intact criteria share: the waters, and the round of conditions and sides."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from submittal.rules import downflooding
from submittal.rules.context import RuleContext
from submittal.rules.intact.condition_data import IntactData
from submittal.rules.intact.sparse_curve import Work, wherever_it_peaks
from submittal.rules.intact.standards import elects_code
from submittal.rules.loading import floatable, loading_conditions
from submittal.stability.conditions import LoadingCondition
from submittal.units import quantity, si
from submittal.units.kinds import ANGLE
from submittal.units.printing import rounded
from submittal.worksheet import Check, Fact, Missing, Rule, Verdict, worst

# Less heel than this, in degrees, is not worth a word.
_LEAST_LIST = 0.05
_AMPLE_MARGIN, _ALIKE = 0.1, 0.002
_REPLACED = {"170.165(b)": ("170.170", "170.173"), "171.050(c)": ("171.050",)}


def with_waters(ctx: RuleContext, check: Check) -> Check:
    """For a check whose limits depend on the waters."""
    if ctx.basis.season_needed:
        check = replace(check, missing=(*check.missing, "service.great_lakes_winter"))
    if ctx.basis.waters != ctx.basis.stated_waters:
        check = replace(check, readings=(*check.readings, "classes_of_waters"))
    return check


def all_conditions(
    ctx: RuleContext,
    rule: Rule,
    in_conditions: Callable[[RuleContext, Sequence[LoadingCondition]], Iterable[Check]],
) -> Iterator[Check]:
    """The rule in the vessel's own conditions, unless another standard takes its place."""
    if (referral := other_standard(ctx, rule)) is not None:
        yield referral
        return
    yield from in_conditions(ctx, loading_conditions(ctx.source).conditions)
    yield from _conditions_lacking(ctx, rule)


def each_condition(
    ctx: RuleContext, rule: Rule, in_condition: Callable[[RuleContext, LoadingCondition], Check]
) -> Iterator[Check]:
    return all_conditions(ctx, rule, partial(heeled_together, in_condition))


def heeled_together(
    in_condition: Callable[[RuleContext, LoadingCondition], Check],
    ctx: RuleContext,
    conditions: Sequence[LoadingCondition],
) -> Iterator[Check]:
    """One check for each condition, with their GZ curves solved in one batch."""
    if floating := floatable(ctx.source, conditions):
        from submittal.stability.intact_equilibrium import heel_together

        heel_together(ctx.source, floating)
    return (in_condition(ctx, condition) for condition in conditions)


def _conditions_lacking(ctx: RuleContext, rule: Rule) -> Iterator[Check]:
    loading, everyone = loading_conditions(ctx.source), ctx.service.passengers
    light = ctx.file.lightship
    if not loading.conditions and ctx.source.hull is None and light and light.basis == "estimate":
        yield Check(rule, missing=["hull", "lightship.items"])
    elif not loading.conditions:
        yield Check(rule, missing=loading.missing if ctx.source.hull else ["conditions"])
    elif all(condition.passengers < everyone for condition in loading.conditions):
        yield Check(rule, missing=[Missing("conditions", f"one with all {everyone} passengers")])


def other_standard(ctx: RuleContext, rule: Rule) -> Check | None:
    for asked in ctx.file.intact.other_standards:
        if rule.id in _REPLACED.get(asked.paragraph, (rule.id,)):
            why = f"Under {asked.paragraph} the applicant asks for another standard: {asked.standard.rstrip('.')}."
            return Check(rule, refer=f"{why} It is not worked in this package.")
    # The Code never takes the place of 170.170 for a vessel with sails.
    replaced = ("170.173",) if ctx.vessel.sails else _REPLACED["170.165(b)"]
    if ctx.basis.is_code_compulsory and not elects_code(ctx) and rule.id in replaced:
        return Check(rule, refer="The 2008 IS Code applies in place of this rule: see 170.165.")
    return None


def both_sides(ctx: RuleContext, condition: LoadingCondition) -> list[IntactData] | str:
    """The condition heeled toward each side that differs, or else why the vessel has no safe equilibrium."""
    if ctx.source.hull is None or condition.missing or ctx.service.water_density is None:
        return [IntactData(ctx, condition, None)]
    from submittal.stability.intact_equilibrium import IntactEquilibrium, intact_equilibrium

    found = intact_equilibrium(ctx.source, condition)
    if not isinstance(found, IntactEquilibrium):
        return found.reason
    if found.least_freeboard <= 1e-6:
        return "The deck edge is under water with the vessel upright."
    if found.freeboard_at_rest <= 1e-6:
        return f"The deck edge is under water at rest, at a heel of {abs(found.heel):.1f}°."
    if awash := found.awash(downflooding.CLOSURES):
        return f"The vessel floods at rest, through: {'; '.join(awash)}."
    if not all(side.curve.end for side in found.sides):
        return "The vessel has no equilibrium in trim at the least heel."
    return [IntactData(ctx, condition, side) for side in found.sides]


def governing_side(
    ctx: RuleContext, rule: Rule, condition: LoadingCondition, work: Work, subject: str | None = None
) -> Check:
    sides = both_sides(ctx, condition)
    if isinstance(sides, str):
        floats = Fact("The vessel floats, with its deck edge and openings above water", False)
        return Check(rule, subject, condition=condition.name, criteria=[floats], finding=sides)
    checks = [work(intact) for intact in sides]
    # Where the sides tie, it is the one that the vessel leans to that a reader expects.
    in_order = checks[::-1] if _heel(sides[0]) < 0 else checks
    check = in_order[0] if _pass_alike(checks) else worst(in_order)
    intact = sides[checks.index(check)]
    if check.verdict is Verdict.NOT_APPLICABLE:
        return check
    check, source = wherever_it_peaks(check, sides, work), intact.stated.source
    return replace(
        check,
        worked_from=intact,
        finding=" ".join(filter(None, (check.finding, attitude(intact)))) or None,
        notes=(*check.notes, *([f"The stated figures are from: {source}."] if source else [])),
        readings=(*check.readings, *_readings(intact, len(sides))),
    )


def _pass_alike(checks: Sequence[Check]) -> bool:
    """Whether both sides pass well, by the same criterion and all but the same margin.

    A limiting heel hardly differs between the sides of a listing vessel, but its righting arm there does, and is
    the less on the low side.
    """
    passed = (check.governing for check in checks if check.verdict is Verdict.PASS)
    tests = [test for test in passed if test is not None]
    figures = [test.values for test in tests if test.values and test.reserve > _AMPLE_MARGIN]
    return (
        len(figures) == 2
        and tests[0].attained.symbol == tests[1].attained.symbol
        and all(math.isclose(si(one), si(other), rel_tol=_ALIKE) for one, other in zip(*figures, strict=True))
    )


def attitude(intact: IntactData) -> str | None:
    """A list or a loll, in words."""
    gm, heel = intact.gm().value, _heel(intact)
    angle = rounded(quantity(abs(heel), "deg"), ANGLE, intact.ctx.system)
    if gm is not None and si(gm) < 0:
        return "GM is negative: the vessel " + (f"lolls to {angle}." if heel else "cannot stay upright.")
    if abs(heel) < _LEAST_LIST:
        return None
    side = f" to {'starboard' if heel > 0 else 'port'}" if intact.hull else ""
    return f"The vessel {'lolls' if intact.lolls else 'lists'} {angle}{side}."


def _heel(intact: IntactData) -> float:
    if intact.hull is not None:
        return intact.hull.equilibrium.heel
    return (intact.arms.curve.rest or 0.0) if intact.arms.curve else 0.0


def _readings(intact: IntactData, sides: int) -> Iterator[str]:
    condition = intact.condition
    if condition.items:
        occupied = [deck for deck in intact.ctx.file.passenger_decks if condition.by_deck.get(deck.name)]
        yield from ("standard_conditions", "weight_per_person", "standing_height")
        if any(deck.seated for deck in occupied):
            yield "seated_height"
    if intact.hull and intact.ctx.file.intact.free_surface == "shifting" and not condition.free_surface_given:
        if condition.corrections:
            yield "shifting_liquids"
    elif intact.hull and any(each.at_worst_level for each in condition.corrections):
        yield "free_surface"
    if any(each.roll for each in condition.corrections):
        yield "roll_tanks"
    if sides > 1:
        yield "initial_list"
