"""46 CFR 178.420: drainage of cockpit vessels."""

from collections.abc import Iterator
from functools import partial

from submittal.arrangement import arrangement
from submittal.arrangement.basins import basin_of
from submittal.rules.context import RuleContext
from submittal.rules.part178.basins import each_basin
from submittal.rules.part178.decks import height_check, high_enough, keyed
from submittal.rules.part178.s450_drainage_area import drainage
from submittal.rules.part179.integrity import s360_hatches_doors
from submittal.rules.terms import summed_up
from submittal.units.kinds import SMALL_AREA
from submittal.worksheet import (
    AllOf,
    AnyOf,
    Check,
    Fact,
    Factor,
    Given,
    Item,
    Rule,
    Symbol,
    Verdict,
    When,
    at_least,
    given,
)

RULE = Rule(
    "178.420",
    "Drainage of a cockpit",
    "drainage",
    applies=[When(lambda ctx: ctx.basis.has_cockpit, "The vessel has no cockpit.")],
    depends_on={Factor.DRAINS},
)


def check(ctx: RuleContext) -> Iterator[Check]:
    protected = ctx.basis.defined_waters == "protected"
    if not protected:
        yield height_check(ctx, RULE, "(b)")
    yield _own_drains(ctx)
    yield from each_basin(ctx, RULE, "(d)", recesses=True)
    yield from _non_return(ctx)
    yield from _companionways(ctx)
    tight = "cockpit_watertight_exposed" if ctx.basis.defined_waters == "exposed" else "cockpit_watertight"
    yield from ctx.declare(
        RULE, tight, *(["cockpit_as_high_as_practicable"] if protected else []), "cockpit_self_bailing"
    )


def _companionways(ctx: RuleContext) -> Iterator[Check]:
    """(a)(1) calls up 179.360, so a door that fails it is shown here if the package leaves that rule out."""
    places = ("cockpit",) if ctx.basis.has_well else ("cockpit", "well")
    doors = enumerate(ctx.file.watertight_integrity.doors or ())
    keys = {f"watertight_integrity.doors[{n}]" for n, door in doors if door.location in places}
    if not keys or ctx.covers(s360_hatches_doors.RULE):
        return
    for door in ctx.results(s360_hatches_doors.RULE):
        if isinstance(door.about, Item) and door.about.key in keys and door.verdict is Verdict.FAIL:
            meets = Fact(f"Its door and coaming meet {door.rule.id}", False, "(a)(1)")
            yield Check(RULE, f"Companionway, {door.about.name}", about=door.about, criteria=[meets])


def _own_drains(ctx: RuleContext) -> Check:
    """178.450 sums the drains of the whole vessel, but (d)(2) speaks of the cockpit's alone."""
    sums, subject = drainage(ctx), "Cockpit drains"
    if not keyed(ctx, "recesses"):
        return Check(RULE, subject, missing=["drainage.recesses"])
    if sums is None or sums.recesses is None:
        return Check(RULE, subject, not_applicable="178.450 asks nothing of a cockpit in the forward third.")
    provided = _carried_over(sums.recesses.provided, "A_c", "Area of the cockpit's own drains")
    required = _carried_over(sums.required, "A_req", "Required by 178.450")
    whole = at_least(provided, required, "(d)(2)", "Cockpit drains, against the whole area")
    if sums.weather_decks is None:
        return Check(RULE, subject, criteria=[whole])
    share = _carried_over(sums.recesses.share, "A_R", "The cockpit's share of that")
    return Check(
        RULE,
        subject,
        criteria=[at_least(provided, share, "(d)(2)", "Cockpit drains, against the cockpit's share")],
        valid_if=[whole],
        headline=whole,
        if_invalid="The cockpit's drains meet its own share, but not the whole area of 178.450, "
        "as (d)(2) asks if read to the letter. The OCMI decides whether the deck's drains may count.",
        readings=["cockpit_drains"],
    )


def _carried_over(result: Symbol, symbol: str, description: str) -> Given:
    return given(symbol, result.value, SMALL_AREA, description, key=result.needs, source="derived")


def _non_return(ctx: RuleContext) -> Iterator[Check]:
    """A cockpit that is listed in parts is as low as its lowest part."""
    recesses = arrangement(ctx.source).recesses
    for part in recesses:
        key, recess, basin = part.key, part.entry, basin_of(part, recesses)
        outcome = partial(Check, RULE, f"Non-return devices, {recess.name}", about=Item(key, recess.name))
        heights = [high_enough(ctx, each.key, each.entry, "(d)(3)") for each in (part, *basin)]
        high = min(heights, key=lambda height: (False, None, True).index(height.met))
        if high.met:
            why = "Its deck is high enough above the water that none is needed."
            yield outcome(triggers=[high], not_applicable=why)
            continue
        if recess.drains == () and part.height_above_water is not None and any(each.drains for each in basin):
            yield outcome(not_applicable="It drains through another part of the same cockpit.")
            continue
        flaps = tuple(
            Fact("Fitted", drain.non_return, key=f"{key}.drains[{n}].non_return")
            for n, drain in enumerate(recess.drains or ())
        ) or (Fact("Fitted", None if recess.drains is None else False, key=f"{key}.drains"),)
        fitted = summed_up(AllOf("Fitted", flaps), "Every drain has a non-return device", "(d)(3)")
        yield outcome(criteria=[AnyOf("A high deck, or else non-return devices", (high, fitted))])
