"""Every height above the water, against the others: depth less draft, soles, bulkheads and fittings."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from submittal.arrangement import Arrangement
from submittal.units import exceeds, si
from submittal.validation.finding import Finding, Severity, meters, shown

# The most sheer that is usual at the bow and at the stern, as shares of the length.
_SHEER_FORWARD, _SHEER_AFT = 0.07, 0.03
# The shares of the draft by which a motor vessel's bottom is under water at a quarter of its beam.
_LEAST_IMMERSED, _OFTEN_IMMERSED = 0.2, 0.7
# A sole and the passenger deck on it may differ by this much (4 in), for trim and slope.
_SLOPE_OF_A_SOLE = 0.1
# Two careful measurements of one freeboard, with the tanks a little different, agree within this (2 in).
TAPE = 0.051
_D = "subdivision.depth_at_quarter_beam"


@dataclass(frozen=True)
class Height:
    """One source of a height above the water."""

    value: float
    keys: Sequence[str]
    what: str


def tolerance(vessel: Arrangement) -> float:
    """What trim, camber and measuring can add to a freeboard near the lowest part of the deck."""
    return max(0.15, 0.01 * vessel.form.length)


def sheer_allowance(vessel: Arrangement, x: float | None) -> float:
    """How far above its height amidships a deck may lie at a position, or anywhere if that is not known."""
    length = vessel.form.length
    from_amidships = -1.0 if x is None else 2 * x / length - 1
    share = _SHEER_FORWARD if from_amidships < 0 else _SHEER_AFT
    return tolerance(vessel) + share * length * math.pow(abs(from_amidships), 1.5)


def depth_less_draft(vessel: Arrangement) -> list[Height]:
    form = vessel.form
    if form.freeboard is None or form.draft is None:
        return []
    return [Height(form.freeboard, ["vessel.depth", form.draft.key], "depth less draft")]


def deck_at_side(vessel: Arrangement) -> Height:
    """The best source of the freeboard near amidships. The depth or the beam bounds it where there is none."""
    test, form = vessel.file.intact.test, vessel.form
    sources = depth_less_draft(vessel)
    if test and test.freeboard is not None:
        sources.append(Height(si(test.freeboard), ["intact.test.freeboard"], "the freeboard at the test"))
    sources += [
        Height(each.value, [each.key], "the freeboard at a bulkhead")
        for x, each in form.measured_freeboards
        if abs(x / form.length - 0.5) < 0.2
    ]
    if form.depth is not None:
        sources.append(Height(0.75 * form.depth, ["vessel.depth"], "the most that is usual on this depth"))
    sources.append(Height(0.5 * form.beam, ["vessel.beam"], "the most that is usual on this beam"))
    return sources[0]


def findings(vessel: Arrangement) -> Iterator[Finding]:
    yield from heights_under_the_deck(vessel, deck_at_side(vessel))
    yield from _lower_soles(vessel)
    yield from _deck_line(vessel)
    yield from _bottom(vessel)
    yield from _lifesaving_decks(vessel)
    yield from _to_the_bulwark(vessel)
    yield from _per_figures(vessel)
    as_a_whole = list(_bulkhead_deck(vessel))
    yield from as_a_whole
    if all(each.severity is Severity.DOUBT for each in as_a_whole):
        yield from _each_freeboard(vessel)


def heights_under_the_deck(vessel: Arrangement, side: Height) -> Iterator[Finding]:
    yield from _soles(vessel, side)
    yield from _side_fittings(vessel, side)


def _soles(vessel: Arrangement, side: Height) -> Iterator[Finding]:
    for deck in vessel.drained_decks:
        sole, key = deck.height_above_water, f"{deck.key}.height_above_waterline"
        # A deck's lowest point is where it comes nearest to amidships, or else farther aft.
        lowest_at = min(max(vessel.form.length / 2, deck.fore), deck.aft)
        most = side.value + sheer_allowance(vessel, lowest_at)
        # A raised foredeck may stand at any height, and no rule rests on it.
        if sole is None or not exceeds(deck.aft, vessel.form.length / 3):
            continue
        is_measured = len(side.keys) > 1 or (
            vessel.deck_type == "cockpit" and side.keys[0].startswith("intact")
        )
        above_the_hull = vessel.form.depth is not None and sole > vessel.form.depth
        if sole > most:
            yield Finding(
                Severity.IMPOSSIBILITY
                if deck.is_recess and (is_measured or above_the_hull)
                else Severity.DOUBT,
                [key, *side.keys],
                f"{deck.name} is {shown(vessel, sole)} above the water, and so above the deck: "
                f"{side.what} is {shown(vessel, side.value)}.",
                expected=(0, side.value),
            )
        elif deck.is_recess and (gunwale := deck.gunwale_above_water):
            # The sides of a recess reach the deck at least, and a coaming takes them a little higher.
            depth, side_key = side.value - sole, f"{deck.key}.bulwark_height"
            if vessel.form.freeboard is not None and gunwale < side.value - 2 * tolerance(vessel):
                yield Finding(
                    Severity.DOUBT,
                    [side_key, key, *side.keys],
                    f"The sides of {deck.name} end {shown(vessel, gunwale)} above the water, "
                    f"but {side.what} is {shown(vessel, side.value)}.",
                    expected=(depth - 2 * tolerance(vessel), depth + 0.5),
                    alternatives=[{side_key: meters(depth)}],
                )
            elif gunwale > most + 0.5 and side.value > gunwale - sole and vessel.has_cockpit:
                yield Finding(
                    Severity.DOUBT,
                    [key, side_key, *side.keys],
                    f"The sides of {deck.name} end {shown(vessel, gunwale)} above the water, "
                    f"but {side.what} is {shown(vessel, side.value)}.",
                    expected=(0, most - (gunwale - sole)),
                    alternatives=[{key: meters(side.value - (gunwale - sole))}] if is_measured else [],
                )


def _side_fittings(vessel: Arrangement, side: Height) -> Iterator[Finding]:
    file = vessel.file
    fittings = [
        (f"port_lights[{n}].sill_above_waterline", each.name, each.sill_above_waterline, each.at)
        for n, each in enumerate(file.port_lights)
    ]
    fittings += [
        (
            f"watertight_integrity.through_hulls[{n}].height_above_waterline",
            each.name,
            each.height_above_waterline,
            None,
        )
        for n, each in enumerate(file.watertight_integrity.through_hulls or ())
    ]
    for key, name, height, at in fittings:
        # Without a position, a port light may be in a forward cabin, and a pipe is taken to be near amidships.
        likely = vessel.form.length * (0.25 if key.startswith("port_lights") else 0.5)
        most = side.value + sheer_allowance(vessel, likely if at is None else si(at))
        if height is not None and si(height) > most:
            yield Finding(
                Severity.DOUBT,
                [key, *side.keys],
                f"{name} is in the hull's side {shown(vessel, si(height))} above the water, "
                f"but {side.what} is {shown(vessel, side.value)}.",
                expected=(0, side.value),
            )


def _lifesaving_decks(vessel: Arrangement) -> Iterator[Finding]:
    """Survival craft are stowed on a deck and boarded from one, so neither height is under the lowest deck's."""
    sources, keys = depth_less_draft(vessel), vessel.file.lifesaving
    if not sources or vessel.deck_type == "open":
        return
    soles = [deck.height_above_water for deck in vessel.drained_decks if deck.height_above_water is not None]
    lowest = min([sources[0].value, *soles])
    heights = {"lifesaving.embarkation_height": keys.embarkation_height} | {
        f"lifesaving.survival_craft[{n}].deck_height": craft.deck_height
        for n, craft in enumerate(keys.survival_craft or ())
    }
    for key, height in heights.items():
        if height is not None and si(height) < lowest / 2:
            yield Finding(
                Severity.DOUBT,
                [key, *sources[0].keys],
                f"{shown(vessel, si(height))} is far below the lowest deck, {shown(vessel, lowest)} above the water.",
                expected=(lowest / 2, lowest + 8),
            )


def _bulkhead_deck(vessel: Arrangement) -> Iterator[Finding]:
    """Signs that the freeboards as a whole were not taken to the bulkhead deck."""
    keys, form = vessel.file.subdivision, vessel.form
    bow, stern = map(si, keys.deck_ends(vessel.file))
    if exceeds(0.9 * form.length, stern - bow) and form.measured_freeboards:
        message = "The bulkhead deck covers less than nine tenths of the hull, and no rule sees the rest."
        yield Finding(Severity.DOUBT, ["subdivision.bulkhead_deck"], message)
    elif form.measured_freeboards and _waterline_runs_past(vessel, bow, stern):
        yield Finding(
            Severity.DOUBT,
            ["subdivision.bulkhead_deck", "vessel.lbp"],
            "The waterline runs on past an end of the bulkhead deck, and no rule sees that part of the hull.",
            alternatives=[{"subdivision.bulkhead_deck": None}],
            is_marginal=True,
        )
    after = [each for x, each in form.measured_freeboards if x >= form.length / 3]
    if not after or len(form.measured_freeboards) < len(keys.bulkheads or ()) + 2:
        return
    least, greatest = min(after, key=lambda each: each.value), max(after, key=lambda each: each.value)
    sources = depth_less_draft(vessel) + [
        Height(deck.height_above_water, [f"{deck.key}.height_above_waterline"], f"the height of {deck.name}")
        for deck in vessel.bulwarked_decks
        if deck.height_above_water is not None and exceeds(deck.aft, form.length / 3)
    ]
    lowest = min(sources, key=lambda each: each.value, default=None)
    if lowest is not None and least.value > lowest.value + tolerance(vessel):
        message = (
            f"The least freeboard at a bulkhead is {shown(vessel, least.value)}, but {lowest.what} is "
            f"{shown(vessel, lowest.value)}. Freeboards are taken to the deck, and not to the top of a bulwark."
        )
        yield Finding(Severity.CONTRADICTION, [least.key, *lowest.keys, _D], message)
    depth = keys.depth_at_quarter_beam
    if depth is not None and (least.value >= si(depth) or greatest.value > 1.5 * si(depth)):
        wrong = least if least.value >= si(depth) else greatest
        message = f"A freeboard of {shown(vessel, wrong.value)} does not fit a hull {shown(vessel, si(depth))} deep."
        yield Finding(Severity.CONTRADICTION, [wrong.key, _D], message, expected=(0, si(depth)))


def _waterline_runs_past(vessel: Arrangement, bow: float, stern: float) -> bool:
    keys = vessel.file.vessel
    if vessel.file.subdivision.bulkhead_deck is None or keys.lbp is None:
        return False
    stem = bow if keys.forward_perpendicular is None else si(keys.forward_perpendicular)
    return max(bow - stem, stem + si(keys.lbp) - stern) > tolerance(vessel)


def _to_the_bulwark(vessel: Arrangement) -> Iterator[Finding]:
    """Abaft amidships, sheer seldom lifts a deck by the whole height of its bulwark."""
    lowered = {
        each.key: (meters(each.value - side), deck)
        for deck in vessel.bulwarked_decks
        if (top := deck.gunwale_above_water) and (side := deck.bulwark_height or 0) > 2 * tolerance(vessel)
        for x, each in vessel.form.measured_freeboards
        if max(deck.fore, vessel.form.length / 2) < x and not exceeds(x, deck.aft)
        if each.value > max(top - _SLOPE_OF_A_SOLE, side)
    }
    if lowered:
        key, (_, deck) = next(iter(lowered.items()))
        yield Finding(
            Severity.DOUBT,
            [key, f"{deck.key}.height_above_waterline", f"{deck.key}.bulwark_height"],
            f"This freeboard reaches the top of the bulwark of {deck.name}. Freeboards are taken to the deck.",
            alternatives=[{key: height for key, (height, _) in lowered.items()}],
            is_marginal=True,
        )


def _per_figures(vessel: Arrangement) -> Iterator[Finding]:
    """The lines of the figures are drawn for a step or a port light, so some freeboard should come down to it."""
    file, key = vessel.file, "subdivision.freeboards_per_figures"
    if not file.subdivision.freeboards_per_figures or not vessel.form.measured_freeboards:
        return
    lower = {
        f"port_lights[{n}].sill_above_waterline": si(light.sill_above_waterline)
        for n, light in enumerate(file.port_lights)
        if light.opening and light.below_bulkhead_deck and light.sill_above_waterline is not None
    }
    for deck in vessel.recesses:
        if deck.height_above_water is not None:
            lower[f"{deck.key}.height_above_waterline"] = deck.height_above_water
    for n, step in enumerate(file.subdivision.deck_steps):
        lower[f"subdivision.deck_steps[{n}]"] = min(si(step.freeboard_forward), si(step.freeboard_aft))
    least = min(each.value for _, each in vessel.form.measured_freeboards)
    if below := [other for other, height in lower.items() if height + tolerance(vessel) < least]:
        message = (
            "The freeboards are said to allow for a step or a port light, but none is under "
            f"{shown(vessel, least)}, and it lies {shown(vessel, lower[below[0]])} above the water."
        )
        yield Finding(Severity.DOUBT, [key, below[0]], message, alternatives=[{key: False}], is_marginal=True)


def _each_freeboard(vessel: Arrangement) -> Iterator[Finding]:
    """One freeboard that stands above the line of the others, or above what depth and draft allow."""
    form, steps = vessel.form, vessel.file.subdivision.deck_steps
    points, side = form.measured_freeboards, deck_at_side(vessel)
    for n, (x, freeboard) in enumerate(points):
        beside = [each for _, each in (*points[max(n - 1, 0) : n], *points[n + 1 : n + 2])]
        limits = []
        if freeboard.key not in side.keys and not steps:
            limits.append((side.value + sheer_allowance(vessel, x), side))
        if len(beside) == 2 and not steps:
            higher = max(beside, key=lambda each: each.value)
            limits.append((higher.value + tolerance(vessel), Height(higher.value, [higher.key], "the next")))
        for step in steps:
            higher_side = max(si(step.freeboard_forward), si(step.freeboard_aft))
            raised = Height(higher_side, ["subdivision.deck_steps"], "the higher side of the step")
            limits = [
                max([*limits, (higher_side + sheer_allowance(vessel, x), raised)], key=lambda pair: pair[0])
            ]
        is_gross = form.depth is not None and freeboard.value > form.depth and x > form.length / 3
        for most, other in limits:
            if freeboard.value > most:
                yield Finding(
                    Severity.CONTRADICTION if is_gross else Severity.DOUBT,
                    [freeboard.key, *other.keys],
                    f"This freeboard is {shown(vessel, freeboard.value)}, but {other.what} is "
                    f"{shown(vessel, other.value)}, and no step in the deck is listed to explain it.",
                    expected=(other.value / 2, most),
                    alternatives=[{freeboard.key: meters(other.value)}],
                )
                break


def _lower_soles(vessel: Arrangement) -> Iterator[Finding]:
    """The other figures that put the after end of a cockpit or a well nearer the water."""
    form = vessel.form
    for deck in vessel.drained_decks:
        if (sole := deck.height_above_water) is None:
            continue
        others = [
            Height(each.value, [each.key], "the freeboard there")
            for x, each in form.measured_freeboards
            if deck.fore < x <= deck.aft and each.value < sole - TAPE
        ]
        if deck.is_recess and (draft := form.draft):
            others += [
                Height(
                    space.level - draft.value,
                    [f"{space.key}.level", draft.key],
                    f"the height of {space.name}",
                )
                for space in vessel.deck_spaces
                if space.level is not None
                and space.fore < deck.middle < space.aft
                and 0 < space.level - draft.value < sole - _SLOPE_OF_A_SOLE
            ]
        if lowest := min(others, key=lambda each: each.value, default=None):
            key = f"{deck.key}.height_above_waterline"
            lowered = {key: meters(lowest.value)}
            # The rim of a recess stays where it is, so a lower sole holds more water.
            if deck.is_recess and (rim := deck.gunwale_above_water):
                lowered[f"{deck.key}.bulwark_height"] = meters(rim - lowest.value)
            yield Finding(
                Severity.DOUBT,
                [key, *lowest.keys],
                f"{deck.name} is {shown(vessel, sole)} above the water, but {lowest.what} is "
                f"{shown(vessel, lowest.value)}.",
                alternatives=[lowered],
                is_marginal=all(
                    each.keys[0].startswith("subdivision") and sole - each.value < tolerance(vessel)
                    for each in others
                ),
            )


def _deck_line(vessel: Arrangement) -> Iterator[Finding]:
    """Without a hull. With one, `hull` compares the freeboards at the waterline that it finds."""
    form = vessel.form
    if not form.is_schematic or form.draft is None or not vessel.file.subdivision.deck_at_side:
        return
    own = {
        each.key: (each.value, form.deck_height(x) - form.draft.value) for x, each in form.measured_freeboards
    }
    if high := {key: height for key, (typed, height) in own.items() if typed > height + tolerance(vessel)}:
        first = max(high, key=lambda key: own[key][0] - high[key])
        yield Finding(
            Severity.DOUBT,
            [first, "subdivision.deck_at_side", form.draft.key],
            f"The deck at side and the draft give a freeboard of {shown(vessel, high[first])} "
            f"where {shown(vessel, own[first][0])} is typed.",
            alternatives=[{key: meters(max(height, 0.001)) for key, height in high.items()}],
        )


def _bottom(vessel: Arrangement) -> Iterator[Finding]:
    """Too small a depth lengthens every compartment that is allowed."""
    form, keys, typed = vessel.form, vessel.file.vessel, vessel.file.subdivision.depth_at_quarter_beam
    measured = [each.value for _, each in form.measured_freeboards]
    if typed is None or form.depth is None or keys.hull_form != "monohull":
        return
    # Without a draft, the freeboards give the waterline.
    if form.draft is None and (len(measured) < 3 or form.deck_height(form.length / 2) > form.depth + 1e-6):
        return
    draft = form.drawn_draft
    freeboard = form.depth - draft
    # Most of a sailing vessel's draft may be keel, but its bottom is not dry there.
    least = 0.0 if keys.sails else _LEAST_IMMERSED
    if min([freeboard, *measured]) < si(typed) < freeboard + least * draft:
        under = max(0.0, si(typed) - freeboard)
        yield Finding(
            Severity.DOUBT,
            [_D, "vessel.depth", form.draft.key if form.draft else "subdivision.bulkheads"],
            f"At a quarter of the beam this puts the bottom at most {shown(vessel, under)} "
            f"under water, on a draft of {shown(vessel, draft)}.",
            alternatives=[{_D: meters(freeboard + _OFTEN_IMMERSED * draft)}],
            is_marginal=form.draft is None,
        )
