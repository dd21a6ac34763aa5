"""The freeboard at a proof test's mark, against the other heights that the file gives there."""

from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.units import exceeds, si
from submittal.validation.finding import Finding, Severity, meters, shown
from submittal.validation.freeboards import TAPE, Height, depth_less_draft, tolerance
from submittal.validation.proof_test import ONE_READING, TEST
from submittal.vessel.models.intact import ProofTest

# The most that a coaming or a bulwark is taken to add to the deck at side, where none is listed.
_COAMING = 0.45
# As a share of the depth.
_MOST_FREEBOARD = 0.85
# The most that a deck rises in each unit of length, abaft the forward third.
_STEEPEST_SHEER = 0.12


def findings(vessel: Arrangement) -> Iterator[Finding]:
    if (test := vessel.file.intact.test) is not None and test.freeboard is not None:
        yield from _freeboard(vessel, test, si(test.freeboard))
        yield from _sole(vessel, test, si(test.freeboard))
        if vessel.deck_type in ("flush", "well"):
            yield from _higher_bulkheads(vessel, test, si(test.freeboard))
    yield from _higher_decks(vessel)


def mark_position(vessel: Arrangement, test: ProofTest) -> float:
    length = vessel.form.length
    return min(0.75 * length, length if test.least_freeboard_at is None else si(test.least_freeboard_at))


def _edges_at_the_mark(vessel: Arrangement, test: ProofTest) -> list[Height]:
    """The file's other sources for the height of the edge that the freeboard is taken to."""
    length, mark = vessel.form.length, mark_position(vessel, test)
    decks = [deck for deck in vessel.drained_decks if exceeds(deck.aft, length / 3)]
    amidships = depth_less_draft(vessel)
    # Abaft the mark the edge may be lower, unless the mark stands at the least freeboard itself.
    least_until = length if exceeds(0.75 * length, mark) else mark
    if vessel.deck_type in ("flush", "well"):
        # A freeboard at a bulkhead may be that of a cockpit's sole.
        reach = mark if vessel.has_cockpit else least_until
        return (
            amidships
            + [
                Height(sole, [f"{deck.key}.height_above_waterline"], f"the height of {deck.name}")
                for deck in decks
                if (sole := deck.height_above_water) is not None
                and exceeds(least_until, deck.fore)
                and not (deck.is_recess and vessel.has_cockpit)
            ]
            + [
                Height(each.value, [each.key], "the freeboard at a bulkhead")
                for x, each in vessel.form.measured_freeboards
                if length / 3 <= x <= reach and not vessel.file.subdivision.freeboards_per_figures
            ]
            + [
                Height(
                    min(si(step.freeboard_forward), si(step.freeboard_aft)),
                    [f"subdivision.deck_steps[{n}]"],
                    "the lower side of the step",
                )
                for n, step in enumerate(vessel.file.subdivision.deck_steps)
                if length / 3 <= si(step.at) < reach and not vessel.has_cockpit
            ]
        )
    gunwales = [
        Height(
            top,
            [f"{deck.key}.bulwark_height", f"{deck.key}.height_above_waterline"],
            f"the side of {deck.name}",
        )
        for deck in decks
        if deck.is_recess
        and (top := deck.gunwale_above_water) is not None
        and not exceeds(deck.fore, least_until)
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
    elif lowest is not None and not to_gunwale and freeboard > lowest.value + TAPE:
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


def _higher_bulkheads(vessel: Arrangement, test: ProofTest, freeboard: float) -> Iterator[Finding]:
    """A low freeboard only harms the test, but it may show that those at the bulkheads are put too high."""
    form, mark = vessel.form, mark_position(vessel, test)
    least_at = mark if test.least_freeboard_at is None else si(test.least_freeboard_at)
    steps = [si(step.at) for step in vessel.file.subdivision.deck_steps]
    if any(deck.is_recess for deck in vessel.drained_decks_at(mark)):
        return
    # From the mark to the least freeboard the deck only falls.
    excesses = [
        (each.value - freeboard - _STEEPEST_SHEER * max(mark - x, x - least_at, 0.0), each.key)
        for x, each in form.measured_freeboards
        if x >= form.length / 3 and not any(min(x, mark) <= at <= max(x, mark) for at in steps)
    ]
    excess, key = max(excesses, default=(0.0, ""))
    if excess > TAPE:
        lowered = {
            each.key: meters(max(each.value - excess, ONE_READING)) for _, each in form.measured_freeboards
        }
        yield Finding(
            Severity.DOUBT,
            [key, f"{TEST}.freeboard"],
            f"This is {shown(vessel, excess)} more than sheer can add to the freeboard at the test's mark, "
            f"{shown(vessel, freeboard)}.",
            alternatives=[lowered],
            is_marginal=True,
        )


def amidships_and_at_the_mark(vessel: Arrangement) -> list[tuple[float, Height]]:
    """The freeboards that the depth and the proof test give, each with its position."""
    form, test = vessel.form, vessel.file.intact.test
    along = [(form.length / 2, each) for each in depth_less_draft(vessel)]
    if test is not None and test.freeboard is not None:
        at_the_mark = Height(si(test.freeboard), [f"{TEST}.freeboard"], "the freeboard at the test's mark")
        along.append((mark_position(vessel, test), at_the_mark))
    return along


def _higher_decks(vessel: Arrangement) -> Iterator[Finding]:
    """The lowest point of a cockpit or a well is no higher than the freeboard amidships or at the mark."""
    along = amidships_and_at_the_mark(vessel)
    for deck in vessel.drained_decks:
        there = (each for x, each in along if exceeds(x, deck.fore) and not exceeds(x, deck.aft))
        sole, lowest = deck.height_above_water, min(there, key=lambda each: each.value, default=None)
        if sole is not None and lowest is not None and sole > lowest.value + TAPE:
            key = f"{deck.key}.height_above_waterline"
            yield Finding(
                Severity.DOUBT,
                [key, *lowest.keys],
                f"The lowest point of {deck.name} is {shown(vessel, sole)} above the water, "
                f"but {lowest.what} is {shown(vessel, lowest.value)}.",
                expected=(0, lowest.value),
                alternatives=[{key: meters(lowest.value)}],
                is_marginal=True,
            )
