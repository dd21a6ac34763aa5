"""Cockpits and wells as the rules read them, and the low deck that sends a vessel to Subchapter S."""

from submittal.arrangement import arrangement
from submittal.rules.basis import meets_subchapter_s
from submittal.rules.context import RuleContext, once
from submittal.rules.terms import forward_third, negated
from submittal.units import exceeds, quantity, si
from submittal.units.kinds import LENGTH, SHORT
from submittal.vessel.models.drainage import DrainedArea
from submittal.worksheet import AllOf, AnyOf, Check, Criterion, Fact, Given, Rule, at_least, given


def keyed(ctx: RuleContext, group: str) -> list[tuple[str, DrainedArea]]:
    """The `recesses` or the `weather_decks`, by what each is, whichever list it was entered in."""
    vessel = arrangement(ctx.source)
    return [
        (area.key, area.entry)
        for area in (vessel.recesses if group == "recesses" else vessel.bulwarked_decks)
    ]


def abaft_forward_third(ctx: RuleContext, area: DrainedArea) -> bool:
    return exceeds(si(area.ends[1]), forward_third(ctx))


@once
def cockpit_length(ctx: RuleContext) -> Given:
    vessel = arrangement(ctx.source)
    length = quantity(vessel.recess_length, "m") if vessel.recesses else None
    return given("L′", length, LENGTH, "Length of the cockpit", key="drainage.recesses", source="derived")


def described(ctx: RuleContext) -> bool:
    """Whether `drainage` lists what makes this a cockpit or a well deck vessel."""
    vessel = arrangement(ctx.source)
    if ctx.basis.deck == "well":
        return any(abaft_forward_third(ctx, area.entry) for area in vessel.drained_decks)
    return bool(vessel.recesses) or not ctx.basis.has_cockpit


def high_enough(
    ctx: RuleContext, key: str, area: DrainedArea, paragraph: str, symbol: str = "h"
) -> Criterion:
    text, height = f"{area.name}: height above the deepest waterline", area.height_above_waterline
    measured = given(symbol, height, SHORT, text, key=f"{key}.height_above_waterline")
    return at_least(measured, ctx.us_or_metric(10, 255, SHORT), paragraph)


def _above_a_recess(ctx: RuleContext, deck: DrainedArea) -> bool:
    return any(not exceeds(si(deck.ends[1]), si(recess.ends[1])) for _, recess in keyed(ctx, "recesses"))


def deck_heights(ctx: RuleContext, paragraph: str) -> AllOf:
    """A weather deck lies above a recess that reaches as far aft, so it then needs no height of its own."""
    recesses = keyed(ctx, "recesses")
    decks = [
        (key, deck)
        for key, deck in keyed(ctx, "weather_decks")
        if deck.height_above_waterline is not None
        or (abaft_forward_third(ctx, deck) and not _above_a_recess(ctx, deck))
    ]
    text = "The deck is at least 10 in (255 mm) above the deepest waterline"
    if not described(ctx):
        return AllOf(text, (Fact(text, None, paragraph, "drainage.recesses"),))
    areas = list(enumerate(recesses + decks, 1))
    symbols = {n: f"h_{n}" if len(areas) > 1 else "h" for n, _ in areas}
    return AllOf(text, tuple(high_enough(ctx, key, area, paragraph, symbols[n]) for n, (key, area) in areas))


@once
def low_deck(ctx: RuleContext) -> Fact:
    paragraph = "178.420(b)" if ctx.basis.has_cockpit and ctx.basis.deck != "well" else "178.430(d)"
    text = "Has a cockpit or well deck under 10 in (255 mm) above the waterline, outside protected waters"
    if ctx.basis.defined_waters == "protected" or not (ctx.basis.has_cockpit or ctx.basis.has_well):
        return Fact(text, False, paragraph)
    return negated(deck_heights(ctx, paragraph), text, paragraph)


def height_check(ctx: RuleContext, rule: Rule, paragraph: str) -> Check:
    """A low deck is no failure in itself: it stands or falls with the Subchapter S calculations."""
    heights = deck_heights(ctx, paragraph)
    if heights.met is not False:
        return Check(rule, "Deck height", criteria=heights.tests)
    shown = meets_subchapter_s(ctx)
    package = Fact(
        "This package shows Subchapter S intact, subdivision and damage stability", shown, paragraph
    )
    return Check(
        rule,
        "Deck height",
        valid_if=[AnyOf("A high deck, or else Subchapter S", (heights, package))],
        if_invalid="The deck is low, so the vessel must meet the intact, Type II subdivision and damage rules "
        "of Subchapter S, and this package does not show that it does. No simplified method can take their place.",
        finding="The deck is low, and the vessel meets Subchapter S in its place.",
        decidable=False,
        readings=["low_deck"],
    )
