"""The two credits by which 180.202 to 180.208 ask for fewer craft: subdivision, and an EPIRB.

Subdivision is judged by this vessel's own results under the rules that the sections name. Each fact below says what
was found, so one that is not met gives the reason. `approved` counts a referred result as met.
"""

import datetime
from collections.abc import Iterable
from itertools import pairwise

from submittal.rules.context import RuleContext, once
from submittal.rules.lifesaving.options import Credit
from submittal.rules.part171.flooding import s017_flooding, s070_subdivision, s073_steps, s080_damage
from submittal.rules.part179 import s220_spacing, s310_collision_position
from submittal.rules.part179.integrity import (
    s310_collision_construction,
    s320_bulkheads,
    s330_bulkhead_doors,
    s340_trunks,
)
from submittal.rules.ruleset import RuleModule
from submittal.rules.terms import collision_bulkhead, constructed, ends, length, passengers, sixty_five_feet
from submittal.units import exceeds, si
from submittal.worksheet import AllOf, AnyOf, Check, Compartment, Fact, Factor, Test, Verdict, at_most, const
from submittal.worksheet.criteria import leaves

EPIRB_STATEMENT = "epirb_float_free"
END_SPACES = {"engine_room_at": "Engine room", "lazarette_at": "Lazarette"}
_BULKHEADS = "subdivision.bulkheads"
_FOUND = {Verdict.FAIL: "is not met", Verdict.INCOMPLETE: "is incomplete", Verdict.REFER: "is referred"}


def subdivided(ctx: RuleContext, approved: bool = False) -> AnyOf:
    """180.202(a)(2), whose words the later sections repeat. Only the standards that the vessel attempts are listed."""
    standards: list[Test] = []
    if _results(ctx, s220_spacing):
        spacing = _met(_results(ctx, s220_spacing), approved)
        tests = (collision(ctx, approved), *spacing, *_construction(ctx, approved))
        standards.append(AllOf("179.310, 179.220 and 179.320", tests))
    if ctx.basis.by_flooding:
        flooding = _results(ctx, s017_flooding, s070_subdivision, s073_steps, s080_damage)
        # The lightship and the loads, which a package for lifesaving alone would not otherwise show.
        weights = _results(ctx, *(each for each in ctx.rule_set if Factor.VCG in each.RULE.underlies))
        flooding += [each for each in weights if not (each.is_declaration and each.verdict.is_open)]
        built = s310_collision_construction.statements(ctx)
        tests = (collision(ctx, approved), *_met([*flooding, *built, *_breaches(ctx)], approved))
        standards.append(AllOf("179.310, 171.070 through 171.073, and 171.080", tests))
    if claims_allowance(ctx) or (small_and_older(ctx).met is not False and _has_collision_bulkhead(ctx)):
        standards.append(allowance(ctx, approved))
    keys, required = ctx.file.subdivision, ctx.basis.subdivision_required
    if keys.bulkheads and keys.method is None and required.met is None:
        # Listed bulkheads go unworked while it is unknown whether they are required.
        standards.append(Fact("179.212 is incomplete", None, key=required.needs))
    return AnyOf("Subdivided", tuple(standards) or (Fact("no subdivision is shown", False),))


def allowance(ctx: RuleContext, approved: bool = False) -> AllOf:
    """180.15(a): (1) and (2) date and size, (3) the collision bulkhead, (4) the engine room and lazarette."""
    eligible, spaces = small_and_older(ctx), end_spaces(ctx)
    tests: list[Test] = [
        Fact("the vessel does not qualify under 180.15(a)", eligible.met, key=eligible.needs),
        collision(ctx, approved),
        *_met((check for _, check in spaces), approved),
        *_construction(ctx, approved),
    ]
    if any(check.about == Compartment((1,)) for _, check in spaces):
        tests.append(Fact("the engine room or the lazarette is placed in the forepeak", False))
    if unplaced := [f"lifesaving.{key}" for key in END_SPACES if getattr(ctx.file.lifesaving, key) is None]:
        tests.append(Fact("180.15(a) is incomplete", None, key=tuple(unplaced)))
    elif ctx.file.subdivision.bulkheads and len(dict(spaces)) < len(END_SPACES):
        tests.append(Fact("a space lies beyond the bulkhead deck", False))
    return AllOf("180.15(a)", tuple(tests))


def claims_allowance(ctx: RuleContext) -> bool:
    return any(getattr(ctx.file.lifesaving, key) is not None for key in END_SPACES)


@once
def small_and_older(ctx: RuleContext) -> AllOf:
    tests = (
        constructed(ctx, "(a)(1)", since=datetime.date(2001, 3, 11), before=True),
        at_most(length(ctx), sixty_five_feet(ctx), "(a)(2)"),
        at_most(passengers(ctx), const(49), "(a)(2)"),
    )
    return AllOf("Built before March 11, 2001, at most 65 ft long, and with at most 49 passengers", tests)


@once
def end_spaces(ctx: RuleContext) -> list[tuple[str, Check]]:
    """179.220 for the compartments that hold the engine room and the lazarette; at a bulkhead, for both sides."""
    if not ctx.file.subdivision.bulkheads or small_and_older(ctx).met is False:
        return []
    return [
        (name, s220_spacing.compartment(ctx, number, forward, aft))
        for key, name in END_SPACES.items()
        if (at := getattr(ctx.file.lifesaving, key)) is not None
        for number, (forward, aft) in enumerate(pairwise(s220_spacing.boundaries(ctx)), 1)
        if not exceeds(si(forward.forward), si(at)) and not exceeds(si(at), si(aft.aft))
    ]


def collision(ctx: RuleContext, approved: bool = False) -> Test:
    """The position under 179.310, judged whether or not 179.210 requires the bulkhead."""
    bulkheads, checks = ctx.file.subdivision.bulkheads, []
    if bulkheads is None:
        return Fact("179.310 is incomplete", None, key=_BULKHEADS)
    for end in ends(ctx):
        if (index := collision_bulkhead(ctx, end)) is None:
            return Fact("no collision bulkhead is marked", False)
        as_if_required = s310_collision_position.position(ctx, end, bulkheads[index])
        judged = [
            each for each in _results(ctx, s310_collision_position) if each.about == as_if_required.about
        ]
        checks += judged or [as_if_required]
    return AllOf("179.310", tuple(_met(checks, approved)))


def _has_collision_bulkhead(ctx: RuleContext) -> bool:
    return collision_bulkhead(ctx, "forward") is not None


def _construction(ctx: RuleContext, approved: bool) -> list[Fact]:
    """The collision bulkhead under 179.310 as if it were required, and the others under 179.320."""
    watertight = _met(_results(ctx, s320_bulkheads), approved)
    unlisted = Fact("179.320 is incomplete", None, key=_BULKHEADS)
    built = [*s310_collision_construction.statements(ctx), *_breaches(ctx)]
    return [*_met(built, approved), *(watertight or [unlisted])]


def _breaches(ctx: RuleContext) -> list[Check]:
    """A door or a trunk that fails its rule leaves the bulkhead less than watertight."""
    return [each for each in _results(ctx, s330_bulkhead_doors, s340_trunks) if each.verdict is Verdict.FAIL]


def _results(ctx: RuleContext, *modules: RuleModule) -> list[Check]:
    return [
        each for module in modules for each in ctx.run(module) if each.verdict is not Verdict.NOT_APPLICABLE
    ]


def _met(checks: Iterable[Check], approved: bool) -> list[Fact]:
    answers = {Verdict.INCOMPLETE: None, Verdict.REFER: approved}
    return [
        Fact(
            f"{each.rule.id} {_FOUND.get(each.verdict, 'is met')}",
            answers.get(each.verdict, each.verdict.is_met),
            key=each.needs,
        )
        for each in checks
    ]


def why_not(test: Test) -> str:
    """The first thing found against it, or else the first that is unknown."""
    found = list(leaves([test]))
    return next(each.text for answer in (False, None) for each in found if each.met is answer)


def statements_made_nowhere_else(ctx: RuleContext) -> list[Check]:
    """Those that the credit needs, where the bulkhead is voluntary or the package leaves out Part 179."""
    if subdivided(ctx, approved=True).met is False:
        return []
    needed = list(s310_collision_construction.statements(ctx))
    if not ctx.basis.by_flooding:
        needed += [check for check in _results(ctx, s320_bulkheads) if check.is_declaration]
    elsewhere = (*ctx.run(s310_collision_construction), *ctx.run(s320_bulkheads))
    made = {check.subject for check in elsewhere if ctx.covers(check.rule)}
    return [check for check in needed if check.subject not in made]


def _has_epirb(ctx: RuleContext, _approved: bool) -> Test:
    number = ctx.file.lifesaving.epirbs
    aboard = Fact("Aboard", None if number is None else number > 0, key="lifesaving.epirbs")
    return AllOf("An EPIRB", (aboard, ctx.declared(EPIRB_STATEMENT))) if aboard.met else aboard


SUBDIVISION = Credit(
    "subdivision", "Meets the subdivision standards", subdivided, lambda ctx: why_not(subdivided(ctx))
)
EPIRB = Credit("an EPIRB", "Carries a float-free EPIRB", _has_epirb, lambda _: "none that floats free")
