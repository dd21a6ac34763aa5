"""The symbols and small tests that several rules share."""

import datetime
from typing import Literal

from submittal.rules.context import RuleContext, once
from submittal.units import si
from submittal.units.kinds import LENGTH
from submittal.vessel.fields import Month
from submittal.worksheet import Constant, Fact, Given, Missing, Test, count, given

NEW_VESSEL_FROM = datetime.date(1996, 3, 11)


def words(choice: str) -> str:
    """A choice from the vessel file, as prose."""
    return {"lakes_bays_and_sounds": "lakes, bays, and sounds", "great_lakes": "Great Lakes"}.get(
        choice, choice.replace("_", " ")
    )


def day(date: datetime.date) -> str:
    months = "January February March April May June July August September October November December"
    month = months.split()[date.month - 1]
    return f"{month} {date.year}" if isinstance(date, Month) else f"{month} {date.day}, {date.year}"


@once
def length(ctx: RuleContext) -> Given:
    return given("L", ctx.vessel.length, LENGTH, "Length")


@once
def length_over_deck(ctx: RuleContext) -> Given:
    return given("LOD", ctx.vessel.length_over_deck, LENGTH, "Length over deck")


@once
def lbp(ctx: RuleContext) -> Given:
    return typed_or_from_hull(ctx, "LBP", "lbp", "Length between perpendiculars")


@once
def forward_perpendicular(ctx: RuleContext) -> Given:
    return typed_or_from_hull(ctx, "x_FP", "forward_perpendicular", "Bow to the forward perpendicular")


def typed_or_from_hull(ctx: RuleContext, symbol: str, name: str, text: str) -> Given:
    """A length under `vessel`."""
    key = f"vessel.{name}"
    if key in ctx.source.from_hull:
        return given(symbol, getattr(ctx.vessel, name), LENGTH, text, source="hull")
    return given(symbol, getattr(ctx.vessel, name), LENGTH, text, key=key)


@once
def beam(ctx: RuleContext) -> Given:
    return given("B", ctx.vessel.beam, LENGTH, "Beam")


@once
def passengers(ctx: RuleContext) -> Given:
    return count("N", ctx.service.passengers, "Passengers")


def sixty_five_feet(ctx: RuleContext) -> Constant:
    return ctx.us_or_metric(65, 19.8, LENGTH)


def is_ferry(ctx: RuleContext) -> bool:
    return ctx.service.ferry or ctx.vessel.double_ended


def waters_are(ctx: RuleContext, waters: str, paragraph: str) -> Fact:
    return Fact(f"Operates on {words(waters)} waters", ctx.basis.defined_waters == waters, paragraph)


def constructed(ctx: RuleContext, paragraph: str, *, since: datetime.date, before: bool = False) -> Fact:
    keel = ctx.vessel.keel_laid
    text = f"Constructed {'before' if before else 'on or after'} {day(since)}"
    return Fact(text, None if keel is None else (keel >= since) != before, paragraph, "vessel.keel_laid")


def places_for_everyone(ctx: RuleContext) -> Missing:
    return Missing("passenger_decks", f"places for all {ctx.service.passengers} passengers")


def unmeasured_decks(ctx: RuleContext) -> tuple[str, ...]:
    """The keys without which a crowd cannot be placed."""
    decks = list(enumerate(ctx.file.passenger_decks))
    keys = [f"passenger_decks[{n}].width" for n, deck in decks if deck.greatest_width is None]
    keys += [f"passenger_decks[{n}].level" for n, deck in decks if deck.level is None and decks[1:]]
    return tuple(keys) if decks else ("passenger_decks",)


def forward_third(ctx: RuleContext) -> float:
    """Where the after two thirds of the deck begin, in meters from the bow."""
    return si(ctx.vessel.length_over_deck) / 3


def ends(ctx: RuleContext) -> tuple[Literal["forward", "after"], ...]:
    """The ends of the vessel that a collision bulkhead can be asked of."""
    return ("forward", "after") if ctx.vessel.double_ended else ("forward",)


def collision_bulkhead(ctx: RuleContext, end: str) -> int | None:
    """The index of the bulkhead marked for the `forward` or the `after` end."""
    bulkheads = ctx.file.subdivision.bulkheads or ()
    half = si(ctx.vessel.length_over_deck) / 2
    marked = [
        n for n, each in enumerate(bulkheads) if each.collision and (si(each.at) < half) == (end == "forward")
    ]
    return None if not marked else marked[0] if end == "forward" else marked[-1]


def negated(test: Test, text: str, paragraph: str) -> Fact:
    return Fact(text, None if test.met is None else not test.met, paragraph, test.needs)


def summed_up(test: Test, text: str, paragraph: str) -> Fact:
    """The outcome of a test whose working is printed elsewhere."""
    return Fact(text, test.met, paragraph, test.needs)
