"""46 CFR 176.113: number of passengers."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import combinations
from math import comb

from submittal.arrangement import arrangement
from submittal.rules.context import RuleContext
from submittal.rules.part176.deck_capacity import Count, counts, merged
from submittal.rules.terms import passengers, places_for_everyone
from submittal.units import quantity
from submittal.units.kinds import COUNT
from submittal.vessel.models.capacity import DeckRoom
from submittal.vessel.models.loading import PassengerDeck
from submittal.worksheet import (
    Check,
    Factor,
    Item,
    Missing,
    Rule,
    Verdict,
    When,
    at_most,
    count,
    given,
    greater,
    step,
    total,
)

RULE = Rule(
    "176.113",
    "Number of passengers",
    "capacity",
    applies=[When(lambda ctx: bool(ctx.service.passengers), "The vessel carries no passengers.")],
    depends_on={Factor.PASSENGERS, Factor.DECK_AREA},
)

WHOLE_VESSEL = "All decks together"


def check(ctx: RuleContext) -> Iterator[Check]:
    if not ctx.file.passenger_decks:
        yield Check(RULE, WHOLE_VESSEL, missing=["passenger_decks"])
        return
    best: dict[int, Count | None] = {}
    together = _counted_together(ctx)
    for index, deck in enumerate(ctx.file.passenger_decks):
        if not deck.passengers:
            yield Check(RULE, deck.name, not_applicable="No passengers are allowed on it.")
            continue
        spaces = together.get(deck.name, [deck])
        measured = merged(ctx, spaces) if len(spaces) > 1 else deck
        ways = list(counts(ctx, measured))
        way = max(ways, key=lambda way: way.number, default=None)
        if deck is spaces[0]:
            best[index] = way
        yield _with_relief(ctx, _deck(ctx, index, spaces, measured, ways, way))
    yield _with_relief(ctx, _whole_vessel(ctx, best))
    yield from ctx.declare(
        RULE, *dict.fromkeys(name for way in best.values() if way for name in way.statements)
    )


def _capacity_key(index: int) -> str:
    return Missing(f"passenger_decks[{index}].deck_area", "or rail_length, or seats")


def _counted_together(ctx: RuleContext) -> dict[str, list[PassengerDeck]]:
    """(c) counts by the deck. Its spaces are shown apart only where each holds its own and none mixes in rail."""
    groups: dict[str, list[PassengerDeck]] = {}
    for deck in arrangement(ctx.source).decks:
        used = [space for space in deck.spaces if space.entry.passengers]
        best = {
            space: max(counts(ctx, space.entry), key=lambda way: way.number, default=None) for space in used
        }
        ways = {space: way for space, way in best.items() if way is not None}
        if len(ways) < len(used):
            continue
        beside = [(first, second) for first, second in combinations(used, 2) if not first.overlaps(second)]
        mixed = any(ways[first].by_rail != ways[second].by_rail for first, second in beside)
        one_level = len(beside) == comb(len(used), 2) and not _levels_to_tell(ctx)
        if mixed or (one_level and any(way.number < space.entry.passengers for space, way in ways.items())):
            groups |= {space.name: [each.entry for each in used] for space in used}
    return groups


def _levels_to_tell(ctx: RuleContext) -> tuple[str, ...]:
    """The keys without which two entries may or may not be on one deck."""
    return () if ctx.vessel.decks_above_bulkhead_deck == 0 else arrangement(ctx.source).missing_levels


def _deck(
    ctx: RuleContext,
    index: int,
    spaces: list[PassengerDeck],
    measured: DeckRoom,
    ways: list[Count],
    best: Count | None,
) -> Check:
    name = ctx.file.passenger_decks[index].name
    outcome = partial(Check, RULE, name, about=Item(f"passenger_decks[{index}]", name))
    if best is None:
        return outcome(missing=[_capacity_key(index)])
    permitted = step(
        "N_max", greater(*(way.passengers for way in ways)), COUNT, "Permitted on the deck", "(b)"
    )
    aboard = count("N_d", sum(space.passengers for space in spaces), "Passengers on the deck")
    within = at_most(aboard, permitted, "(b)")
    finding = f"Counted by {best.name}."
    if len(spaces) > 1:
        finding += (
            f" {' and '.join(space.name for space in spaces)} are one deck, and by (c) are counted as one."
        )
    if len(spaces) > 1 and _levels_to_tell(ctx):
        return outcome(
            missing=_levels_to_tell(ctx), finding="Rail may not be added to seats or area on one deck."
        )
    tried = {
        "rail_length": measured.rail_length,
        "deck_area": measured.deck_area,
        "seats": measured.seats or None,
    }
    untried = ", ".join(key for key, value in tried.items() if value is None)
    hints = [f"{name}: not given, and might allow more: {untried}."] if untried and not within.met else []
    return outcome(criteria=[within], finding=finding, warnings=hints, readings=["passenger_rounding"])


def _whole_vessel(ctx: RuleContext, best: dict[int, Count | None]) -> Check:
    decks, aboard = ctx.file.passenger_decks, ctx.service.passengers
    # Room on a deck is no use to passengers whom the deck's own limit keeps off it.
    placed = sum(deck.passengers for deck in decks) >= aboard
    missing = [] if placed else [places_for_everyone(ctx)]
    if not best:
        return Check(RULE, WHOLE_VESSEL, missing=missing)
    each = (
        given(
            f"N_{index + 1}",
            None if way is None else quantity(way.number),
            COUNT,
            f"Permitted on {decks[index].name}",
            key=_capacity_key(index),
            source="derived",
        )
        for index, way in best.items()
    )
    permitted = step("N_max", total(each), COUNT, "Permitted on the vessel", "(c)")
    return Check(
        RULE,
        WHOLE_VESSEL,
        criteria=[at_most(passengers(ctx), permitted, "(a)")],
        missing=missing,
        notes=["This count is by space alone. Stability and lifesaving equipment are judged apart from it."],
    )


def _with_relief(ctx: RuleContext, check: Check) -> Check:
    """(d) leaves an excess to the OCMI on short runs in protected waters, "such as a ferry"."""
    if check.verdict is not Verdict.FAIL or ctx.basis.defined_waters != "protected":
        return check
    relief = f"On short runs in protected waters the OCMI may allow more, under {ctx.cite('176.113(d)')}."
    if not ctx.service.ferry:
        return replace(check, notes=(*check.notes, relief))
    return replace(check, criteria=(), valid_if=check.criteria, if_invalid=f"Over the count. {relief}")
