"""The watertight bulkheads against the spaces that they would divide, and the frames that they are named for."""

from collections.abc import Iterator

from submittal.arrangement import SAME_DECK, Arrangement
from submittal.arrangement.measurements import interpolated, point
from submittal.units import UnreadableQuantity, si
from submittal.validation.finding import Alternative, Finding, Severity, meters, shown
from submittal.validation.freeboards import sheer_allowance
from submittal.validation.wording import Wording
from submittal.vessel.frames import frame_position
from submittal.vessel.models.watertight import BulkheadDoor, CollisionOpening

# A space that reaches this far (2 ft) past a bulkhead does not end at it, and one this near (6 in) is on its frame.
_PAST, _ON_THE_FRAME = 0.6, 0.15
# The most camber that is usual, as a share of the beam.
_CAMBER = 0.02
# How far a shaped section may move an equivalent plane from that of a box, as a share of the step.
_SHAPE = 0.2
_OPENINGS = "watertight_integrity.collision_bulkhead_openings"
_DOOR = Wording(r"\bdoor")
_NO_BULKHEAD = Wording(
    r"\b(no[nt][- ]?(water)?tight|nwt|partial|joiner|partition|s?wash (bulkhead|plate))\b|^\W*(transom|stem)\W*$"
)


def findings(vessel: Arrangement) -> Iterator[Finding]:
    yield from _swapped_ends(vessel)
    yield from _named_frames(vessel)
    yield from _named_otherwise(vessel)
    if vessel.form.measured_freeboards or not vessel.form.is_schematic:
        yield from _spanned(vessel)
    yield from _equivalent_planes(vessel)
    yield from _pierced(vessel)
    yield from _unlisted_doors(vessel)
    yield from _openings_fit(vessel)


def _open_spaces(vessel: Arrangement) -> Iterator[tuple[str, str, float, float]]:
    """The spaces that fill the hull's section, and the passenger spaces below deck: key, name and ends."""
    for keys, space in zip(vessel.file.spaces, vessel.spaces, strict=True):
        is_whole = all(limit is None for limit in (keys.port, keys.starboard, keys.bottom, keys.top))
        # Flooding divides a listed space at each bulkhead, and so lets one entry stand for several.
        if (
            is_whole
            and space.use in ("machinery", "accommodation", "cargo")
            and vessel.form.measured_freeboards
        ):
            yield space.key, space.name, *space.x
    depth = vessel.form.depth
    for deck in vessel.deck_spaces if vessel.deck_type != "open" else ():
        is_below = deck.level is not None and depth is not None and deck.level + SAME_DECK <= depth
        if is_below and not any(each.overlaps(deck) for each in vessel.recesses):
            yield deck.key, deck.name, deck.fore, deck.aft


def _spanned(vessel: Arrangement) -> Iterator[Finding]:
    file = vessel.file
    listed = file.subdivision.bulkheads or ()
    with_doors = {door.bulkhead(file) for door in file.watertight_integrity.bulkhead_doors}
    for key, name, fore, aft in _open_spaces(vessel):
        inside = [
            n
            for n, each in enumerate(listed)
            if n not in with_doors and fore + _PAST < si(each.reach[0]) and si(each.reach[1]) < aft - _PAST
        ]
        if inside:
            yield Finding(
                Severity.DOUBT,
                [key, *(vessel.bulkheads[n].key for n in inside)],
                f"{name} is one space, but a watertight bulkhead with no door is listed in the middle of it.",
                alternatives=[
                    {"subdivision.bulkheads": tuple(each for n, each in enumerate(listed) if n not in inside)}
                ],
                is_marginal=True,
            )


def _equivalent_planes(vessel: Arrangement) -> Iterator[Finding]:
    """Such a plane keeps the volume on each side, so the smaller the step, the nearer it lies to the rest."""
    form = vessel.form
    for n, each in enumerate(vessel.file.subdivision.bulkheads or ()):
        part, x = each.stepped_part, si(each.at)
        if part is None or each.stepped_to is None or each.equivalent_plane is None:
            continue
        side, deck, step = form.beam / 2, form.deck_height(x), si(each.stepped_to) - x
        limits = (part.port, -side), (part.starboard, side), (part.bottom, form.bottom), (part.top, deck)
        port, starboard, bottom, top = (shell if typed is None else si(typed) for typed, shell in limits)
        share = min(abs(starboard - port) / form.beam, 1) * min((top - bottom) / (deck - form.bottom), 1)
        plane, key = x + share * step, f"subdivision.bulkheads[{n}]"
        if (off := abs(si(each.equivalent_plane) - plane)) > max(_ON_THE_FRAME, _SHAPE * abs(step)):
            yield Finding(
                Severity.DOUBT,
                [f"{key}.equivalent_plane", f"{key}.stepped_part"],
                f"The equivalent plane lies about {shown(vessel, off)} from one that keeps the volume on each side.",
                alternatives=[{f"{key}.equivalent_plane": meters(plane)}],
                is_marginal=True,
            )


def _leaks(vessel: Arrangement) -> Iterator[tuple[str, str, float, float]]:
    """The ways for water inside the hull: key, name, and the stretch that each crosses."""
    ends = {space.name: space.x for space in vessel.spaces}
    for n, duct in enumerate(vessel.file.damage.cross_flooding):
        forward, after = sorted(ends[name] for name in duct.spaces)
        yield f"damage.cross_flooding[{n}].spaces", duct.name, forward[1], after[0]
    # `closures` has an open way where there is no hull.
    closures = ("weathertight",) if vessel.form.is_schematic else ("weathertight", "open")
    for n, opening in enumerate(vessel.file.openings or ()):
        if not opening.between or opening.closure not in closures:
            continue
        x, _, z = point(opening.at)
        limits = [end for name in opening.between for end in ends[name]]
        # Two spaces that both end here lie side by side, and the opening is in the wall between them.
        is_across = min(limits) + _ON_THE_FRAME < x < max(limits) - _ON_THE_FRAME
        if is_across and z < interpolated(vessel.form.bulkhead_deck, x):
            yield f"openings[{n}].closure", opening.name, x, x


def _pierced(vessel: Arrangement) -> Iterator[Finding]:
    """A bulkhead with a way through it is no main watertight one, even where the water would not rise so far."""
    listed, covers = vessel.file.subdivision.bulkheads or (), vessel.file.package.covers
    already = vessel.file.watertight_integrity.collision_bulkhead_openings
    for key, name, fore, aft in _leaks(vessel):
        crossed = [
            n
            for n, each in enumerate(listed)
            if any(fore - _ON_THE_FRAME <= si(x) <= aft + _ON_THE_FRAME for x in each.reach)
            # The rules have the openings that are listed for a ferry's collision bulkhead.
            and not (each.collision and already and key.startswith("openings"))
        ]
        if crossed:
            whole = tuple(each for n, each in enumerate(listed) if n not in crossed)
            alternatives: list[Alternative] = [{"subdivision.bulkheads": whole}]
            if any(vessel.bulkheads[n].is_collision for n in crossed):
                alternatives.append({_OPENINGS: (*already, CollisionOpening.model_construct(name=name))})
            if "watertight_integrity" in covers and not {"subdivision", "damage"} & set(covers):
                # The package says that the bulkhead is tight, and nothing in it could show that it is not needed.
                alternatives = []
            yield Finding(
                # An opening near a bulkhead may be in another wall, but a duct has no other way.
                Severity.CONTRADICTION if key.startswith("damage") else Severity.DOUBT,
                [key, *(vessel.bulkheads[n].key for n in crossed)],
                f"{name} lets water through a bulkhead that is listed as watertight.",
                alternatives=alternatives,
                is_marginal=True,
            )


def _openings_fit(vessel: Arrangement) -> Iterator[Finding]:
    """The bulkhead above an opening's lowest edge and the bulkhead below it make up its whole height."""
    form, openings = vessel.form, vessel.file.watertight_integrity.collision_bulkhead_openings
    places = [each.x for each in vessel.bulkheads if each.is_collision]
    if not openings or not places or form.depth is None:
        return
    height = max(form.deck_height(x) for x in places) - form.bottom
    slack = max(sheer_allowance(vessel, x) for x in places) if form.is_schematic else _CAMBER * form.beam
    for n, opening in enumerate(openings):
        if opening.below_deck is None or opening.intact_below is None:
            continue
        if (total := si(opening.below_deck) + si(opening.intact_below)) > height + slack:
            yield Finding(
                Severity.DOUBT,
                [f"{_OPENINGS}[{n}].intact_below", f"{_OPENINGS}[{n}].below_deck"],
                f"These make the collision bulkhead {shown(vessel, total)} high, in a hull that is about "
                f"{shown(vessel, height)} deep there.",
                expected=(0, height - si(opening.below_deck)),
            )


def _unlisted_doors(vessel: Arrangement) -> Iterator[Finding]:
    """Even the best of doors may be one that the rules forbid."""
    file, key = vessel.file, "watertight_integrity.bulkhead_doors"
    doors = file.watertight_integrity.bulkhead_doors
    with_doors = {None, *(door.bulkhead(file) for door in doors)}
    for n, opening in enumerate(file.openings or ()):
        x, _, z = point(opening.at)
        is_door = opening.closure == "quick_watertight" or _DOOR.search(opening.name)
        if opening.between and "watertight" in opening.closure and is_door:
            door = BulkheadDoor.model_construct(name=opening.name, at=opening.at[0], type="sliding")
            if z < vessel.form.deck_height(x) and door.bulkhead(file) not in with_doors:
                yield Finding(
                    Severity.DOUBT,
                    [key, f"openings[{n}]"],
                    f"{opening.name} is in a watertight bulkhead, but is not among the bulkheads' doors.",
                    alternatives=[{key: (*doors, door)}],
                    is_marginal=True,
                )


def _named_otherwise(vessel: Arrangement) -> Iterator[Finding]:
    listed = vessel.file.subdivision.bulkheads or ()
    if named := [n for n, each in enumerate(listed) if _NO_BULKHEAD.search(each.name or "")]:
        yield Finding(
            Severity.DOUBT,
            [vessel.bulkheads[n].key for n in named],
            f"{listed[named[0]].name} is counted as a main watertight bulkhead, which its name does not bear out.",
            alternatives=[
                {"subdivision.bulkheads": tuple(each for n, each in enumerate(listed) if n not in named)}
            ],
            is_marginal=True,
        )


def _named_frames(vessel: Arrangement) -> Iterator[Finding]:
    axes, bulkheads = vessel.file.axes, vessel.bulkheads
    if (frames := axes.frame_positions) is None:
        return
    forward = axes.positive == "forward"
    for n, bulkhead in enumerate(bulkheads):
        try:
            typed = frame_position(bulkhead.name or "", frames, forward)
        except UnreadableQuantity:
            continue
        if typed is None or bulkhead.stepped_to is not None:
            continue
        x = (typed - (0.0 if axes.bow_at is None else si(axes.bow_at))) * (-1 if forward else 1)
        if abs(x - bulkhead.x) <= _ON_THE_FRAME:
            continue
        ends = [0.0, *(each.x for each in bulkheads), vessel.form.length]
        key = f"subdivision.bulkheads[{n}].at"
        yield Finding(
            Severity.DOUBT,
            [key, f"subdivision.bulkheads[{n}].name"],
            f"The bulkhead that is named {bulkhead.name} lies {shown(vessel, abs(x - bulkhead.x))} from that frame.",
            alternatives=[{key: meters(x)}] if ends[n] < x < ends[n + 2] else [],
            is_marginal=True,
        )


def _swapped_ends(vessel: Arrangement) -> Iterator[Finding]:
    """The deck falls from the first bulkhead to the last, and yet both of its ends run the other way."""
    keys, points = vessel.file.subdivision, vessel.form.measured_freeboards
    if keys.freeboard_at_bow is None or keys.freeboard_at_stern is None or len(points) < 4:
        return
    bow, first, last, stern = (points[n][1] for n in (0, 1, -2, -1))
    if max(bow.value, last.value) < min(first.value, stern.value):
        yield Finding(
            Severity.DOUBT,
            [stern.key, bow.key],
            "The freeboards at the bow and the stern run against the sheer at the bulkheads. They may be swapped.",
            alternatives=[{bow.key: keys.freeboard_at_stern, stern.key: keys.freeboard_at_bow}],
            is_marginal=True,
        )
