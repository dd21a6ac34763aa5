"""What 180.202 to 180.208 have in common. Each of them lists its own options, paragraph by paragraph."""

import datetime
from collections.abc import Iterator
from dataclasses import replace

from submittal.rules.context import RuleContext, once
from submittal.rules.lifesaving.craft_check import SUBJECT, Relief, survival_craft_check
from submittal.rules.lifesaving.equipment import within
from submittal.rules.lifesaving.options import Option, OptionsCompared
from submittal.rules.part180 import craft
from submittal.rules.part180.credits import SUBDIVISION, statements_made_nowhere_else
from submittal.rules.part180.s010_scope import section
from submittal.vessel.fields import Month
from submittal.worksheet import Check, Factor, Rule, Verdict, When

_OUT_OF_WATER_FROM = datetime.date(2016, 1, 1)


def route_rule(number: str, route: str) -> Rule:
    on_route = When(
        lambda ctx: ctx.service.route == route, "The vessel is not on the route that the section covers."
    )
    return section(number, SUBJECT, Factor.LIFESAVING_GEAR, Factor.PASSENGERS, applies=on_route)


@once
def as_filed(ctx: RuleContext, options: tuple[Option, ...]) -> OptionsCompared:
    return OptionsCompared(ctx, options, craft.capacities(ctx))


def other_craft(ctx: RuleContext) -> list[str]:
    """The question for the Coast Guard, if such a craft is carried."""
    why = f"{ctx.cite('180.200')} gives no credit for a lifeboat or rigid raft; the OCMI may accept one."
    return [why] if craft.carries(ctx, "other") else []


def route_checks(
    ctx: RuleContext, rule: Rule, options: tuple[Option, ...], relief: Relief | None = None, via: str = ""
) -> Iterator[Check]:
    def if_approved() -> OptionsCompared:
        return OptionsCompared(ctx, options, craft.capacities(ctx, approved=True), assume_approval=True)

    compared, questions = as_filed(ctx, options), other_craft(ctx)
    check = survival_craft_check(rule, compared, if_approved, relief, questions, via)
    if check.verdict is Verdict.PASS:
        met = [each.option for each in compared.met]
        check = replace(check, readings=[*check.readings, *_readings(ctx, met)], notes=list(_notes(ctx, met)))
    yield check
    if compared.relies_on(SUBDIVISION):
        yield from (replace(each, rule=rule) for each in statements_made_nowhere_else(ctx))


def _readings(ctx: RuleContext, met: list[Option]) -> Iterator[str]:
    if all(option.wood and option.grade == "IBA" for option in met) and within(ctx, 3).met:
        yield "offshore_outfit_inshore"
    if ctx.basis.is_glued_wood and all(option.wood is False for option in met):
        yield "wood_vessel"
    if all(option.credit is SUBDIVISION for option in met):
        yield "subdivision_credit"


def _under_the_statute(date: datetime.date) -> bool:
    """January 2016, without its day, may well be after the first."""
    return date >= _OUT_OF_WATER_FROM if isinstance(date, Month) else date > _OUT_OF_WATER_FROM


def note_on_the_statute(ctx: RuleContext, met: list[Option]) -> Iterator[str]:
    begun = filter(None, (ctx.vessel.keel_laid, ctx.vessel.major_conversion))
    in_the_water = craft.carries(ctx, *craft.RIGID) and all(option.percent for option in met)
    if in_the_water and ctx.service.cold_water and any(map(_under_the_statute, begun)):
        yield (
            "46 U.S.C. 3104 calls for out-of-water craft on newer passenger vessels in cold water. The Coast "
            "Guard applies it from 100 gross tons (MSIB 02-16), so life floats still count here."
        )


def _notes(ctx: RuleContext, met: list[Option]) -> Iterator[str]:
    yield from note_on_the_statute(ctx, met)
    if all(option.credit is SUBDIVISION for option in met) and "subdivision" not in ctx.file.package.covers:
        yield "The subdivision credit rests on calculations that this package does not cover."
    if all(option.paragraph == "180.204(a)(1)" for option in met):
        yield "In any season of warm water, 180.204(c) asks for places for 100% of the persons."
