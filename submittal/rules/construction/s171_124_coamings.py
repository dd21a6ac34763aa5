"""46 CFR 171.124(d) and (e): the coamings of doors that lead into the hull, under 100 gross tons.

Paragraphs (a) to (c), on hatches, are repeated by the vessel's own subchapter and are checked there.
"""

from collections.abc import Iterator
from functools import partial

from submittal.rules.closures.schedule import keyed, one_of, unless, unlisted
from submittal.rules.context import RuleContext
from submittal.units.kinds import SHORT
from submittal.vessel.models.watertight import Door
from submittal.worksheet import AnyOf, Check, Fact, Factor, Item, Rule, When, at_least, given

RULE = Rule(
    "171.124",
    "Coamings of doors into the hull",
    "watertight_integrity",
    applies=[
        When(lambda ctx: ctx.file.watertight_integrity.doors != (), "No door to the weather is listed.")
    ],
    depends_on={Factor.FITTINGS},
)


def check(ctx: RuleContext) -> Iterator[Check]:
    doors = ctx.file.watertight_integrity.doors
    yield from unlisted(RULE, "Deckhouse doors", "doors", doors)
    yield from (_door(ctx, key, door) for key, door in keyed("doors", doors))


def _door(ctx: RuleContext, key: str, door: Door) -> Check:
    result = partial(Check, RULE, f"Door, {door.name}", about=Item(key, door.name))
    higher = door.location == "elsewhere"
    if door.into_hull is False:
        return result(not_applicable="It gives no access into the hull.")
    if door.closure == "hinged_watertight":
        return result(not_applicable="The coaming of a hinged watertight door need only suit the door.")
    if higher and ctx.basis.deck != "flush":
        return result(not_applicable="It is in no cockpit or well, and the vessel is not flush decked.")
    height = given("h", door.coaming, SHORT, "Coaming height", key=f"{key}.coaming")
    protected = ctx.basis.waters == "protected"
    least = ctx.us_or_metric(3, 76, SHORT) if protected else ctx.us_or_metric(6, 152, SHORT)
    excuses = [
        one_of(door.closure, ("hinged_watertight",), "A hinged watertight door", "(e)", f"{key}.closure")
    ]
    if door.into_hull is None and (higher or door.location is None):
        excuses.append(Fact("It gives no access into the hull", None, "(d)(1)", f"{key}.into_hull"))
    exempt = AnyOf("No coaming height is set", tuple(excuses))
    return result(criteria=unless(exempt, at_least(height, least, "(d)")))
