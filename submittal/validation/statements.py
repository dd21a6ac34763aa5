"""Statements that are answered yes, although another entry in the file denies them.

Each is tried as a no, so nothing is said of one that the package does not ask for.
"""

import math
from collections.abc import Iterator
from itertools import combinations

from submittal.arrangement import Arrangement
from submittal.arrangement.drained_decks import clear_area
from submittal.arrangement.measurements import point, si_or_none
from submittal.units import exceeds, si
from submittal.validation.finding import Finding, Severity
from submittal.validation.letters import names_nobody
from submittal.validation.wording import Wording

_Denial = tuple[str, str, tuple[str, ...]]
"""The key that denies, the message, and the names of the statements."""

_TIGHT = "watertight_integrity"
_TIGHT_DECK = (
    "flush_deck_drains_freely",
    "weather_deck_watertight",
    "cockpit_watertight",
    "cockpit_watertight_exposed",
)
_VENT = Wording(r"\b(vents?|ventilat\w+|louv(er|re)s?|air (intake|inlet)s?)\b")
_DECK_DRAIN = Wording(r"\b(scuppers?|freeing ports?|(deck|cockpit) drains?)\b")
_HATCH = Wording(r"\bhatch")
_INLAND = ("lakes_bays_and_sounds", "rivers")
# A hatch this high (1 ft) stands clear of the deck.
_RAISED = 0.3
# How well a tape finds the side of a hull (1 in), and the end of its waterline (6 in).
_TAPE, _AT_THE_END = 0.025, 0.15
# The area of the smallest pipe (30 mm) that 175.400 calls a scupper.
_LEAST_SCUPPER = math.pi * 0.03**2 / 4


def findings(vessel: Arrangement) -> Iterator[Finding]:
    answers = vessel.file.declarations
    for denials in (
        _leaking_deck,
        _undrained_cockpit,
        _foredeck,
        _no_bulkhead,
        _cockpit_vents,
        _pontoons,
        _overhang,
        _open_boat,
        _inspector,
    ):
        for key, message, names in denials(vessel):
            if denied := [name for name in names if answers.get(name)]:
                yield Finding(
                    Severity.DOUBT,
                    [key],
                    message,
                    alternatives=[{"declarations": {**answers, **dict.fromkeys(denied, False)}}],
                    is_marginal=True,
                )


def _leaking_deck(vessel: Arrangement) -> Iterator[_Denial]:
    """A package that covers the closures judges each of them by its own rule."""
    file = vessel.file
    if _TIGHT in file.package.covers:
        return
    said, any_deck = "but the deck is stated to keep it out", (*_TIGHT_DECK, "usual_sailing_type")
    is_sheltered = file.service.waters == "protected" and file.service.route in _INLAND
    hatches = file.watertight_integrity.hatches or ()
    for n, hatch in enumerate(hatches):
        key = f"{_TIGHT}.hatches[{n}].closure"
        is_raised = hatch.trunk_height is not None and si(hatch.trunk_height) >= _RAISED
        if hatch.closure == "none" and not hatch.cabin_top:
            yield key, f"{hatch.name} lets water in, {said}.", any_deck
        elif hatch.closure == "weathertight" and not (hatch.cabin_top or is_raised or is_sheltered):
            message = (
                f"{hatch.name} is only weathertight, but the deck that it lies in is stated to be watertight."
            )
            yield key, message, _TIGHT_DECK
    for n, door in enumerate(file.watertight_integrity.doors or ()):
        if door.closure == "none" and door.location in ("well", "main_deck") and door.into_hull is not False:
            yield f"{_TIGHT}.doors[{n}].closure", f"{door.name} lets water in, {said}.", any_deck
    scheduled = {hatch.name.casefold() for hatch in hatches}
    for n, opening in enumerate(file.openings or ()):
        x, _, z = point(opening.at)
        is_hatch = _HATCH.search(opening.name) and opening.name.casefold() not in scheduled
        if (
            is_hatch
            and opening.closure == "open"
            and not opening.between
            and z < vessel.form.deck_height(x) + _RAISED
        ):
            yield f"openings[{n}].closure", f"{opening.name} lets water in, {said}.", any_deck


def _undrained_cockpit(vessel: Arrangement) -> Iterator[_Denial]:
    """A package that covers drainage fails it anyway."""
    for deck in vessel.recesses if "drainage" not in vessel.file.package.covers else ():
        if deck.entry.drains == ():
            message = f"{deck.name} has no drains, but is stated to empty itself."
        elif deck.drains and all(exceeds(_LEAST_SCUPPER, clear_area(drain)) for _, drain in deck.drains):
            message = f"{deck.name} has no drain as large as a scupper, but is stated to be self-bailing."
        else:
            continue
        yield f"{deck.key}.drains", message, ("sailing_cockpit_self_bailing",)


def _foredeck(vessel: Arrangement) -> Iterator[_Denial]:
    """Where the bulkhead deck steps, its freeboards need not be those of the weather deck."""
    keys = vessel.file.subdivision
    stations = [(keys.deck_ends(vessel.file)[0], keys.freeboard_at_bow, "subdivision.freeboard_at_bow")]
    stations += [
        (each.at, each.freeboard, f"subdivision.bulkheads[{n}].freeboard")
        for n, each in enumerate(keys.bulkheads or ())
    ]
    for deck in () if keys.deck_steps else vessel.bulwarked_decks:
        along = [
            (si(freeboard), key)
            for at, freeboard, key in stations
            if freeboard is not None and deck.fore <= si(at) <= deck.aft
        ]
        for (ahead, key), (abaft, _) in combinations(along, 2):
            if exceeds(abaft, ahead + 2 * _TAPE):
                message = (
                    f"The freeboards make {deck.name} slope toward the bow, but it is stated to drain aft."
                )
                yield key, message, ("forward_bulwarks_drain",)
                return


def _no_bulkhead(vessel: Arrangement) -> Iterator[_Denial]:
    """A package that covers subdivision fails it anyway."""
    if vessel.file.subdivision.bulkheads == () and "subdivision" not in vessel.file.package.covers:
        message = "The vessel is said to have no bulkheads, but a statement describes its collision bulkhead."
        yield "subdivision.bulkheads", message, ("collision_bulkhead_unbroken", "collision_bulkhead_flat")


def _cockpit_vents(vessel: Arrangement) -> Iterator[_Denial]:
    form = vessel.form
    for vent in vessel.openings or ():
        x, y, z = vent.at
        if vent.closure != "open" or not _VENT.search(vent.name):
            continue
        for deck in vessel.drained_decks_at(x):
            side = deck.gunwale_above_water
            rim = form.depth if side is None or form.draft is None else form.draft.value + side
            if deck.is_recess and rim is not None and z < rim and abs(y) <= (deck.width or form.beam) / 2:
                message = (
                    f"A vent opens into {deck.name} below its rim, but the cockpit is stated to have none."
                )
                yield f"{vent.key}.at", message, ("cockpit_watertight_exposed", "cockpit_without_vents")
                return


def _pontoons(vessel: Arrangement) -> Iterator[_Denial]:
    hulls = vessel.file.pontoons
    if hulls is None or hulls.depth is None:
        return
    top, said = si(hulls.depth), "but the hulls are stated to hold no machinery and no tanks"
    for space in vessel.spaces:
        if space.use == "machinery" and space.z[0] < top:
            yield f"{space.key}.use", f"{space.name} lies inside a hull, {said}.", ("pontoons_empty",)
    for n, ballast in enumerate(vessel.file.watertight_integrity.ballast):
        if ballast.type == "water":
            yield f"{_TIGHT}.ballast[{n}]", f"{ballast.name} is water ballast, {said}.", ("pontoons_empty",)
    for n, pipe in enumerate(vessel.file.watertight_integrity.through_hulls or ()):
        height = si_or_none(pipe.height_above_waterline) or 0.0
        if pipe.engine_exhaust and vessel.form.drawn_draft + height < top:
            message = f"{pipe.name} leads an engine's exhaust out of a hull, {said}."
            yield f"{_TIGHT}.through_hulls[{n}].engine_exhaust", message, ("pontoons_empty",)
    holes = (each for each in vessel.openings or () if each.closure == "open" and each.at[2] < top)
    for key in dict.fromkeys(each.key for each in holes):
        message = (
            "This opening has no closure and lies in a hull, but the hulls are stated to be fully enclosed."
        )
        yield f"{key}.closure", message, ("pontoons_symmetric_enclosed",)


def _overhang(vessel: Arrangement) -> Iterator[_Denial]:
    """178.320 compares only the deck's size with the hulls'. The waterline says where along the deck they lie."""
    hulls, keys = vessel.file.pontoons, vessel.file.vessel
    if hulls is None or hulls.length is None or hulls.spacing is None or hulls.breadth is None:
        return
    edge, fore, aft = (si(hulls.spacing) + si(hulls.breadth)) / 2, -math.inf, math.inf
    if keys.forward_perpendicular is not None and keys.lbp is not None:
        stem, spare = si(keys.forward_perpendicular), max(si(hulls.length) - si(keys.lbp), 0.0)
        fore, aft = stem - spare, stem + si(keys.lbp) + spare
    for space in vessel.deck_spaces:
        is_wide = any(abs(y) > edge + _TAPE for _, y in space.entry.outline or ())
        if is_wide or space.fore < fore - _AT_THE_END or space.aft > aft + _AT_THE_END:
            where = "outboard edge" if is_wide else "end"
            message = f"{space.name} reaches past the {where} of a hull, but is stated not to."
            yield space.key, message, ("pontoon_deck_within_ends",)


def _open_boat(vessel: Arrangement) -> Iterator[_Denial]:
    for n, pipe in enumerate(vessel.file.watertight_integrity.through_hulls or ()):
        if vessel.deck_type == "open" and _DECK_DRAIN.search(pipe.name):
            message = f"{pipe.name} leads overboard, but the deck is stated to drain only to the bilge."
            yield f"{_TIGHT}.through_hulls[{n}].name", message, ("open_boat_drains_to_bilge",)


def _inspector(vessel: Arrangement) -> Iterator[_Denial]:
    test = vessel.file.intact.test
    if test and test.recorded and names_nobody(test.recorded.inspector):
        message = "This reads as if no inspector attended, but one is stated to have."
        yield "intact.test.recorded.inspector", message, ("test_witnessed",)
