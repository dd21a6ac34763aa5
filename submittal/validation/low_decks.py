"""The deck that the hull is floated and flooded with, against the cockpits, wells and steps that lie below it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from submittal.arrangement import Arrangement
from submittal.arrangement.decks import PlanArea
from submittal.arrangement.drained_decks import SUNKEN
from submittal.arrangement.measurements import Corners, interpolated
from submittal.units import si
from submittal.validation.finding import Finding, Severity, marginal_doubt, meters, shown
from submittal.validation.own_deck_edge import as_profile
from submittal.vessel.models.drainage import DrainedArea
from submittal.vessel.models.subdivision import BulkheadDeck

if TYPE_CHECKING:
    from submittal.hull.geometry import Geometry

_LINE = "subdivision.deck_at_side"
# Trim, camber and a tape explain this much (6 in).
_SLACK = 0.15
# A step may be drawn this far (2 ft) from where it is listed.
_NEAR = 0.6
# As a share of the breadth: a flat at the side that is narrower than this is the cap of a bulwark, and no deck.
_CAP = 0.03
# A cockpit that is not listed is tried in the after third, with this share of the breadth.
_USUAL_WIDTH = 0.8
# The deck edge may end one station short of the deck, as a share of the length; and 2 in is lost in rounding.
_STATION, _ROUNDING = 0.01, 0.05
# No rule asks for a compartment that is longer than this (10 ft) and a tenth of the length.
_AMPLE_SPACING = 3.05
_HAIR = 1e-6

_Draft = Callable[[PlanArea], float]


def may_have_any(vessel: Arrangement) -> bool:
    keys = vessel.file.subdivision
    signs = vessel.drained_decks, vessel.has_cockpit, keys.deck_steps, keys.deck_at_side, keys.bulkhead_deck
    return vessel.file.vessel.hull_form != "pontoon" and any(signs)


def findings(vessel: Arrangement, hull: Geometry, draft_at: Callable[[float], float]) -> Iterator[Finding]:
    """At the deepest waterline that the weights give."""
    if not may_have_any(vessel):
        return
    draft = draft_at(sum(vessel.file.ends) / 2)

    def draft_beside(deck: PlanArea) -> float:
        return max(draft_at(deck.fore), draft_at(deck.aft))

    yield from _without_a_draft(vessel, draft, draft_beside)
    if "drainage" not in vessel.file.package.covers:
        yield from _unplaced(vessel, hull, draft)
    if vessel.bulkheads and {"subdivision", "damage"} & set(vessel.file.package.covers):
        yield from _steps(vessel)
        yield from _across_the_hull(vessel, draft_beside)
        yield from _short_bulkhead_deck(vessel, hull, draft)


def short_of_the_stern(vessel: Arrangement, hull: Geometry) -> Iterator[Finding]:
    """The last bulkhead is spaced from the end of the bulkhead deck, of which a swim step is no part."""
    keys, length = vessel.file.subdivision, vessel.form.length
    if not keys.bulkheads or vessel.file.vessel.hull_form == "pontoon":
        return
    if not {"subdivision", "damage"} & set(vessel.file.package.covers):
        return
    from submittal.stability.flooding.margin_line import bulkhead_deck

    (bow, stern), last = keys.deck_ends(vessel.file), si(keys.bulkheads[-1].reach[1])
    end = min(float(bulkhead_deck(vessel.source).x[-1]) + _STATION * length, float(hull.mesh.bounds[1, 0]))
    if end < si(stern) - _ROUNDING and end - last < _AMPLE_SPACING + length / 10:
        yield marginal_doubt(
            ["subdivision.bulkhead_deck", "hull"],
            f"The hull's deck ends about {shown(vessel, si(stern) - end)} ahead of the point from which the last "
            "bulkhead is spaced.",
            BulkheadDeck.model_construct(from_=bow, to=meters(max(end, last + _ROUNDING))),
        )


def _edge(line: Corners, fore: float, aft: float) -> float:
    return min(interpolated(line, x) for x in (fore + _HAIR, (fore + aft) / 2, aft - _HAIR))


def _without_a_draft(vessel: Arrangement, draft: float, beside: _Draft) -> Iterator[Finding]:
    """A height above the water places a deck in the hull only with `vessel.draft`."""
    from submittal.stability.watertight_hull import sole_height

    for deck in vessel.drained_decks if vessel.form.draft is None else ():
        if deck.height_above_water is None:
            continue
        taken = sole_height(vessel.source, deck) if deck.is_recess else None
        top = _edge(vessel.form.sheer, deck.fore, deck.aft) if taken is None else taken
        if (drop := top - beside(deck) - deck.height_above_water) > SUNKEN:
            yield Finding(
                Severity.CONTRADICTION,
                [f"{deck.key}.height_above_waterline", "vessel.draft"],
                f"At the draft that the weights give, {shown(vessel, draft)}, the hull is counted as buoyant for "
                f"{shown(vessel, drop)} above {deck.name}.",
                alternatives=[{"vessel.draft": meters(draft)}],
                is_marginal=True,
            )
            return


def _unplaced(vessel: Arrangement, hull: Geometry, draft: float) -> Iterator[Finding]:
    """A cockpit that has no sole is tried at the passenger deck there, or else about as low as one may lie."""
    form = vessel.form

    def depth(fore: float, aft: float) -> float:
        edge = _edge(form.sheer, fore, aft)
        levels = [s.level for s in vessel.deck_spaces if s.level is not None and fore < s.middle < aft]
        return edge - min((each for each in levels if draft < each < edge - _SLACK), default=draft + SUNKEN)

    def is_buoyant(fore: float, aft: float) -> bool:
        return depth(fore, aft) > 0 and not (
            _has_a_rim(vessel, fore, aft) or _is_hollow(vessel, hull, fore, aft)
        )

    for deck in vessel.recesses:
        is_placed = deck.bulwark_height is not None or deck.height_above_water is not None
        if not is_placed and is_buoyant(deck.fore, deck.aft):
            yield marginal_doubt(
                [f"{deck.key}.bulwark_height", "hull"],
                f"Nothing says how deep {deck.name} is, so the hull is counted as buoyant up to its rim.",
                meters(depth(deck.fore, deck.aft)),
            )
    if vessel.deck_type == "cockpit" and not vessel.recesses and is_buoyant(form.length / 3, form.length):
        fore, aft = 2 * form.length / 3, form.length
        width = 2 * _USUAL_WIDTH * form.half_breadth((fore + aft) / 2)
        for space in vessel.deck_spaces:
            is_sole = space.level is not None and draft < space.level < _edge(form.sheer, fore, aft) - SUNKEN
            if is_sole and space.middle > fore:
                fore, width = min(fore, space.fore), max(width, space.width or 0.0)
        cockpit = DrainedArea.model_construct(
            name="Cockpit",
            from_=meters(fore),
            to=meters(aft),
            width=meters(width),
            bulwark_height=meters(depth(fore, aft)),
            height_above_waterline=meters(_edge(form.sheer, fore, aft) - depth(fore, aft) - draft),
        )
        message = (
            "The vessel has a cockpit, but none is listed, so the hull is counted as buoyant up to its rim."
        )
        yield marginal_doubt(["drainage.recesses", "vessel.deck"], message, (cockpit,))


def _has_a_rim(vessel: Arrangement, fore: float, aft: float) -> bool:
    """Whether an opening is listed about where the sea would come over the side."""
    form = vessel.form
    points = (each.at for each in vessel.openings or () if each.closure in ("open", "weathertight"))
    return any(
        fore - _NEAR <= x <= aft + _NEAR
        and abs(y) > form.half_breadth(x) / 2
        and z < form.deck_height(x) + _NEAR
        for x, y, z in points
    )


def _is_hollow(vessel: Arrangement, hull: Geometry, fore: float, aft: float) -> bool:
    """Whether the hull's own surface goes down to a sole."""
    for x in (fore + (aft - fore) * n / 8 for n in range(1, 8)):
        rim = max(map(vessel.form.deck_height, (x, max(fore - _NEAR, vessel.form.length / 2))))
        if hull.space(x=(x - 0.01, x + 0.01), y=(-0.01, 0.01), z=(rim - SUNKEN / 1.5, None)) is None:
            return True
    return False


def _lowered(line: Corners, fore: float, aft: float, by: float) -> Corners:
    """With a step at each end of the stretch that the line runs on past."""
    ends = [(x, interpolated(line, x + inward)) for x, inward in ((fore, _HAIR), (aft, -_HAIR))]
    within = (ends[0], *((x, z) for x, z in line if fore < x < aft), ends[1])
    ahead = [*((x, z) for x, z in line if x < fore), (fore, interpolated(line, fore - _HAIR))]
    abaft = [(aft, interpolated(line, aft + _HAIR)), *((x, z) for x, z in line if x > aft)]
    return (
        *(ahead if fore > line[0][0] + _SLACK else ()),
        *((x, max(z - by, _SLACK)) for x, z in within),
        *(abaft if aft < line[-1][0] - _SLACK else ()),
    )


def _steps(vessel: Arrangement) -> Iterator[Finding]:
    from submittal.stability.flooding.margin_line import bulkhead_deck

    steps, line = vessel.file.subdivision.deck_steps, vessel.form.bulkhead_deck
    # Where the hull has no step at all, the rules ask for the deck at side.
    if not steps or not (vessel.file.subdivision.deck_at_side or bulkhead_deck(vessel.source).is_stepped):
        return
    places = [line[0][0], *(si(each.at) for each in steps), line[-1][0]]
    for n, step in enumerate(steps):
        x, fall = si(step.at), si(step.freeboard_forward) - si(step.freeboard_aft)
        drawn = interpolated(line, x - _NEAR) - interpolated(line, x + _NEAR)
        fore = max((each for each in places if each < x), default=x) if fall < 0 else x
        aft = min((each for each in places if each > x), default=x) if fall > 0 else x
        if (short := abs(fall) - (drawn if fall > 0 else -drawn)) > _SLACK and aft - fore > _NEAR:
            yield Finding(
                Severity.CONTRADICTION,
                [f"subdivision.deck_steps[{n}]", _LINE],
                f"The bulkhead deck steps by {shown(vessel, abs(fall))} here, but the deck at side does not.",
                alternatives=[{_LINE: as_profile(_lowered(line, fore, aft, short))}],
                is_marginal=True,
            )


def _open_decks(vessel: Arrangement, beside: _Draft) -> Iterator[tuple[PlanArea, float]]:
    """Those that have no roof, each with its height above the baseline."""
    from submittal.stability.watertight_hull import sole_height

    for deck in vessel.drained_decks:
        if deck.height_above_water is not None:
            yield deck, beside(deck) + deck.height_above_water
        elif deck.is_recess and (sole := sole_height(vessel.source, deck)) is not None:
            yield deck, sole
    shapes = [shape.corners for shape in vessel.file.windage or ()]
    for space in vessel.deck_spaces if vessel.deck_type != "open" else ():
        if space.level is None or vessel.deck_of(space.name).tier or vessel.drained_decks_at(space.middle):
            continue
        is_roofed = any(min(each)[0] < space.middle < max(each)[0] for each in shapes)
        if space.level > beside(space) and not is_roofed:
            yield space, space.level


def _across_the_hull(vessel: Arrangement, beside: _Draft) -> Iterator[Finding]:
    """A deck that reaches from side to side is itself the deck at side."""
    form, line = vessel.form, vessel.form.bulkhead_deck
    for deck, level in _open_decks(vessel, beside) if vessel.file.subdivision.deck_at_side else ():
        breadth = 2 * max(map(form.half_breadth, (deck.fore, deck.middle, deck.aft)))
        fore, aft = deck.fore + min(_NEAR, deck.length / 4), deck.aft - min(_NEAR, deck.length / 4)
        drop = _edge(line, fore, aft) - level
        if deck.width is not None and deck.width > (1 - 2 * _CAP) * breadth and drop > SUNKEN:
            yield marginal_doubt(
                [_LINE, deck.key],
                f"{deck.name} reaches from side to side, {shown(vessel, drop)} below the deck at side.",
                as_profile(_lowered(line, deck.fore, deck.aft, drop)),
            )


def _short_bulkhead_deck(vessel: Arrangement, hull: Geometry, draft: float) -> Iterator[Finding]:
    """With freeboards, the spacing of 179.220 is what it is given for, and `freeboards` compares it."""
    keys = vessel.file.subdivision
    if keys.bulkhead_deck is None or vessel.form.measured_freeboards:
        return
    bow, stern = map(si, keys.deck_ends(vessel.file))
    ends = (0.0, bow - _NEAR), (stern + _NEAR, vessel.form.length)
    if any(hull.space(x=x, z=(None, draft)) is not None for x in ends if x[0] < x[1]):
        message = (
            "The hull runs on under water past an end of the bulkhead deck, and is counted as buoyant there when "
            "the vessel is flooded."
        )
        yield Finding(Severity.DOUBT, ["subdivision.bulkhead_deck", "hull"], message)
