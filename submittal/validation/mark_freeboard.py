"""The freeboard at a proof test's mark, against the other heights that the file gives there."""

from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.units import exceeds, si
from submittal.validation.finding import Finding, Severity, meters, shown
from submittal.validation.freeboards import Height, depth_less_draft, tolerance
from submittal.validation.proof_test import ONE_READING, TEST
from submittal.vessel.models.intact import ProofTest

# Two careful measurements of one freeboard, with the tanks a little different, agree within this (2 in).
_TAPE = 0.051
# The most that a coaming or a bulwark is taken to add to the deck at side, where none is listed.
_COAMING = 0.45
# As a share of the depth.
_MOST_FREEBOARD = 0.85


def findings(vessel: Arrangement) -> Iterator[Finding]:
    if (test := vessel.file.intact.test) is not None and test.freeboard is not None:
        yield from _freeboard(vessel, test, si(test.freeboard))
        yield from _sole(vessel, test, si(test.freeboard))


def mark_position(vessel: Arrangement, test: ProofTest) -> float:
    length = vessel.form.length
    return min(0.75 * length, length if test.least_freeboard_at is None else si(test.least_freeboard_at))


def _edges_at_the_mark(vessel: Arrangement, test: ProofTest) -> list[Height]:
    """The file's other sources for the height of the edge that the freeboard is taken to."""
    length, mark = vessel.form.length, mark_position(vessel, test)
    decks = [deck for deck in vessel.drained_decks if exceeds(deck.aft, length / 3)]
    amidships = depth_less_draft(vessel)
    if vessel.deck_type in ("flush", "well"):
        # A deck that begins abaft the mark may be lower than the deck at the mark.
        return (
            amidships
            + [
                Height(sole, [f"{deck.key}.height_above_waterline"], f"the height of {deck.name}")
                for deck in decks
                if (sole := deck.height_above_water) is not None
                and exceeds(mark, deck.fore)
                and not (deck.is_recess and vessel.has_cockpit)
            ]
            + [
                Height(each.value, [each.key], "the freeboard at a bulkhead")
                for x, each in vessel.form.measured_freeboards
                if length / 3 <= x <= mark and not vessel.file.subdivision.freeboards_per_figures
            ]
        )
    gunwales = [
        Height(
            top,
            [f"{deck.key}.bulwark_height", f"{deck.key}.height_above_waterline"],
            f"the side of {deck.name}",
        )
        for deck in decks
        if deck.is_recess and (top := deck.gunwale_above_water) is not None and not exceeds(deck.fore, mark)
    ]
    coaming = 0.0 if vessel.deck_type == "open" else _COAMING
    above = max([coaming, *(deck.bulwark_height or 0.0 for deck in vessel.bulwarked_decks)])
    return gunwales + [
        Height(each.value + above, each.keys, "depth less draft, with a coaming" if above else each.what)
        for each in amidships
    ]


def _freeboard(vessel: Arrangement, test: ProofTest, freeboard: float) -> Iterator[Finding]:
    key, depth = f"{TEST}.freeboard", vessel.form.depth
    lowest = min(_edges_at_the_mark(vessel, test), key=lambda each: each.value, default=None)
    to_gunwale = vessel.deck_type in ("cockpit", "open")
    if depth is not None and freeboard > depth + (0.0 if lowest or not to_gunwale else _COAMING / 2):
        message = f"A freeboard of {shown(vessel, freeboard)} is more than the hull's depth, {shown(vessel, depth)}."
        yield Finding(Severity.IMPOSSIBILITY, [key, "vessel.depth"], message, expected=(0.2 * depth, depth))
    elif lowest is not None and freeboard > lowest.value + tolerance(vessel):
        alternatives = [{key: meters(max(lowest.value, ONE_READING))}]
        if lowest.keys[0].endswith(".bulwark_height"):
            recess = next(deck for deck in vessel.recesses if lowest.keys[0].startswith(f"{deck.key}."))
            alternatives.append({lowest.keys[0]: meters(freeboard - (recess.height_above_water or 0.0))})
        advice = "" if to_gunwale else " It is taken to the deck at side, and not to the top of a bulwark."
        yield Finding(
            Severity.CONTRADICTION,
            [key, *lowest.keys],
            f"The freeboard at the mark is {shown(vessel, freeboard)}, but {lowest.what} is "
            f"{shown(vessel, lowest.value)}.{advice}",
            expected=(lowest.value / 2, lowest.value + tolerance(vessel)),
            alternatives=alternatives,
        )
    elif lowest is not None and not to_gunwale and freeboard > lowest.value + _TAPE:
        yield Finding(
            Severity.DOUBT,
            [key, *lowest.keys],
            f"The mark is at the least freeboard, but {shown(vessel, freeboard)} is more than {lowest.what}, "
            f"{shown(vessel, lowest.value)}.",
            alternatives=[{key: meters(max(lowest.value, ONE_READING))}],
            is_marginal=True,
        )
    elif lowest is None and depth is not None and not to_gunwale and freeboard > _MOST_FREEBOARD * depth:
        yield Finding(
            Severity.DOUBT,
            [key, "vessel.depth"],
            f"A freeboard of {shown(vessel, freeboard)} leaves almost no draft on a hull {shown(vessel, depth)} deep. "
            "It is taken to the deck at side, and not to the top of a bulwark.",
        )
    bulwarks = [deck.bulwark_height for deck in vessel.drained_decks if deck.bulwark_height is not None]
    if test.gunwale_height is not None and bulwarks:
        top, key = freeboard + max(bulwarks), f"{TEST}.gunwale_height"
        highest = next(deck for deck in vessel.drained_decks if deck.bulwark_height == max(bulwarks))
        other = f"{highest.key}.bulwark_height"
        if si(test.gunwale_height) > top + tolerance(vessel):
            yield Finding(
                Severity.CONTRADICTION,
                [key, f"{TEST}.freeboard", other],
                f"The freeboard and the highest bulwark put the gunwale only {shown(vessel, top)} above the water.",
                expected=(freeboard, top + tolerance(vessel)),
                alternatives=[{key: meters(top)}, {other: meters(si(test.gunwale_height) - freeboard)}],
            )


def _sole(vessel: Arrangement, test: ProofTest, freeboard: float) -> Iterator[Finding]:
    """A low freeboard only harms the test, but it may show that the cockpit's sole is put too high."""
    if vessel.deck_type != "cockpit":
        return
    for recess in vessel.recesses:
        top, side = recess.gunwale_above_water, recess.bulwark_height
        if top is None or side is None or not recess.fore <= mark_position(vessel, test) <= recess.aft:
            continue
        if top > freeboard + _COAMING:
            key = f"{recess.key}.height_above_waterline"
            yield Finding(
                Severity.DOUBT,
                [key, f"{recess.key}.bulwark_height", f"{TEST}.freeboard"],
                f"The sole and the side of {recess.name} reach {shown(vessel, top)} above the water, "
                f"but the gunwale there only {shown(vessel, freeboard)}.",
                alternatives=[{key: meters(max(freeboard - side, ONE_READING))}],
                is_marginal=True,
            )
