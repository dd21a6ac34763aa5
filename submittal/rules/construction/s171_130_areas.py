"""What 171.145 and 171.150 read of a cockpit or well: its area, and that of its drains."""

from collections.abc import Sequence

from submittal.arrangement import DrainedDeck
from submittal.arrangement.drained_decks import clear_area
from submittal.rules.closures.drains import why_not_counted
from submittal.rules.context import RuleContext
from submittal.rules.terms import forward_third
from submittal.units import exceeds, quantity
from submittal.units.kinds import AREA, SMALL_AREA
from submittal.worksheet import Given, Missing, Step, const, given, step


def scupper_area(ctx: RuleContext, decks: Sequence[DrainedDeck], paragraph: str) -> Step:
    """171.145(d), on the whole area. A typed `area` leaves out any part in the forward third."""
    sizes = {
        deck.key: None
        if deck.entry.area is not None and exceeds(forward_third(ctx), deck.fore)
        else deck.area_abaft(0)
        for deck in decks
    }
    unknown = [
        Missing(f"{key}.width", "or outline, for the whole area") for key in sizes if sizes[key] is None
    ]
    whole = None if unknown else quantity(sum(filter(None, sizes.values())), "m2")
    area = given("D_c", whole, AREA, "Area of the deck", key=unknown, source="derived")
    rate = const(0.1, "in2/ft2") if ctx.limit_units == "us" else const(6.94, "cm2/m2")
    return step("A_req", rate * area, SMALL_AREA, "Required drain area", paragraph)


def drain_area(ctx: RuleContext, decks: Sequence[DrainedDeck], abaft: float = 0) -> Given:
    reaching = [deck for deck in decks if exceeds(deck.aft, abaft)]
    unlisted = [f"{deck.key}.drains" for deck in reaching if deck.entry.drains is None]
    counted = sum(
        drain.count * clear_area(drain)
        for deck in reaching
        for _, drain in deck.drains
        if not why_not_counted(ctx, deck.entry, drain, abaft)
    )
    area = None if unlisted else quantity(counted, "m2")
    return given("A_prov", area, SMALL_AREA, "Drain area provided", key=unlisted, source="derived")
