"""The passenger decks against each other, the hull and the stated number of decks."""

from collections.abc import Iterator
from itertools import combinations

from submittal.arrangement import SAME_DECK, Arrangement, DeckSpace
from submittal.arrangement.decks import lies_above_main_deck
from submittal.units import si
from submittal.validation.finding import Alternative, Finding, Severity, area, marginal_doubt, meters, shown
from submittal.validation.wording import Wording

_COUNT = "vessel.decks_above_bulkhead_deck"
# A deck may lie this far under the deck edge, or a sole under its listed height, by sheer and rounding.
_LEVEL_TOLERANCE = 0.2
# The tightest crowd that people can stand in: 2 ft² each.
_LEAST_AREA_EACH = 0.186
_UPPER_NAME = Wording(r"\b(upper|top|sun|hurricane|second) ?deck|\bfly(ing)? ?bridge")
# A deck that ends abaft this share of the length reaches the stern.
_AT_THE_STERN = 0.95
_ABOVE_THE_PROFILE = 0.5


def findings(vessel: Arrangement) -> Iterator[Finding]:
    yield from _number_of_decks(vessel)
    yield from _more_than_carried(vessel)
    for deck in vessel.decks:
        yield from _counted_twice(vessel, deck.spaces)
    for space in vessel.deck_spaces:
        yield from _holds_its_passengers(vessel, space)
        yield from _named_as_upper(vessel, space)
        if space.level is not None:
            yield from _too_low(vessel, space, space.level)
            yield from _too_high(vessel, space, space.level)


def _number_of_decks(vessel: Arrangement) -> Iterator[Finding]:
    keys, upper = vessel.file.vessel, vessel.upper_decks
    stated = keys.decks_above_bulkhead_deck
    if stated is not None and len(upper) > stated:
        names = "; ".join(deck.name for deck in upper)
        message = (
            f"The passenger decks have {len(upper)} above the main deck ({names}), but {stated} is stated."
        )
        yield Finding(Severity.CONTRADICTION, [_COUNT, *(deck.spaces[0].key for deck in upper)], message)
    lowest = vessel.decks[0] if vessel.decks else None
    if stated and not upper and lowest and lowest.tier < 0:
        yield Finding(
            Severity.DOUBT,
            [f"{lowest.spaces[0].key}.level", _COUNT],
            f"The vessel has an upper deck, but none is listed, and {lowest.name} lies below the main deck.",
            expected=(vessel.form.drawn_depth + SAME_DECK, vessel.form.drawn_depth + 3 * SAME_DECK),
        )
    for n, door in enumerate(vessel.file.watertight_integrity.doors or ()):
        where = f"watertight_integrity.doors[{n}].location"
        if door.location == "elsewhere" and stated == 0 and not keys.pilot_house_deck:
            message = f"{door.name} is on a higher deck, but there is none."
            if keys.deck == "flush":
                yield Finding(Severity.CONTRADICTION, [where, _COUNT], message)
            elif keys.deck != "open":
                # It may open onto a raised deck beside the cockpit or the well.
                yield Finding(Severity.DOUBT, [where, _COUNT], message, alternatives=[{where: keys.deck}])
        elif (
            door.location in ("cockpit", "well") and vessel.deck_type == "flush" and not vessel.drained_decks
        ):
            yield Finding(
                Severity.CONTRADICTION,
                ["vessel.deck", where],
                f"{door.name} opens onto a {door.location}, but the deck is said to be flush.",
                alternatives=[{"vessel.deck": door.location}],
            )


def _counted_twice(vessel: Arrangement, spaces: tuple[DeckSpace, ...]) -> Iterator[Finding]:
    for first, second in combinations(spaces, 2):
        if not first.overlaps(second):
            continue
        keys, message = (
            [second.key, first.key],
            f"{first.name} and {second.name} cover the same stretch of one deck.",
        )
        if first.level is not None and second.level is not None:
            if abs(first.level - second.level) < SAME_DECK:
                yield Finding(Severity.CONTRADICTION, keys, message)
        elif (
            vessel.file.vessel.decks_above_bulkhead_deck == 0
            or first.entry.upper is second.entry.upper is False
        ):
            yield Finding(
                Severity.DOUBT, keys, f"{message} If one lies below the other, give each its level."
            )


def _named_as_upper(vessel: Arrangement, space: DeckSpace) -> Iterator[Finding]:
    """The likely slip is a level that was taken from the main deck."""
    level, depth = space.level, vessel.form.depth
    is_low = level is not None and depth is not None and vessel.deck_of(space.name).tier == 0
    if is_low and space.entry.upper is None and _UPPER_NAME.search(space.name):
        key = f"{space.key}.level"
        message = (
            f"{space.name} is put at the level of the main deck. A level is a height above the baseline."
        )
        yield Finding(
            Severity.DOUBT, [key], message, alternatives=[{key: meters((level or 0) + (depth or 0))}]
        )


def _holds_its_passengers(vessel: Arrangement, space: DeckSpace) -> Iterator[Finding]:
    entry, width = space.entry, space.width
    if width is None:
        yield from _centroid_by_area(space)
        return
    if space.length * width < entry.passengers * _LEAST_AREA_EACH:
        least = entry.passengers * _LEAST_AREA_EACH / space.length
        message = f"{entry.passengers} people cannot stand on {area(vessel, space.length * width)}."
        keys = [space.width_key, f"{space.key}.passengers"]
        yield Finding(Severity.IMPOSSIBILITY, keys, message, expected=(least, 1.25 * vessel.form.beam))
    places = space.places
    if entry.seated and entry.has_room_given and places < entry.passengers:
        yield Finding(
            Severity.DOUBT,
            [f"{space.key}.seated", f"{space.key}.seats"],
            f"All {entry.passengers} passengers on {space.name} are said to sit, but {places} seats are listed.",
            alternatives=[{f"{space.key}.seated": False}],
        )
    if entry.centroid_offset is not None and si(entry.centroid_offset) < 0.8 * width / 4:
        yield Finding(
            Severity.DOUBT,
            [f"{space.key}.centroid_offset", space.width_key],
            f"On {space.name}, one side's center is put much nearer the centerline than its width would put it.",
            expected=(0.8 * width / 4, width / 2),
            alternatives=[{f"{space.key}.centroid_offset": None}],
        )


def _centroid_by_area(space: DeckSpace) -> Iterator[Finding]:
    """An area is nearest the centerline as a rectangle on it, of the deck's whole length."""
    offset, usable = space.entry.centroid_offset, space.entry.deck_area
    if (
        offset is not None
        and usable is not None
        and si(offset) < 0.95 * (least := si(usable) / space.length / 4)
    ):
        yield marginal_doubt(
            [f"{space.key}.centroid_offset", f"{space.key}.deck_area"],
            f"On {space.name}, one side's center is put nearer the centerline than its area and length allow.",
            meters(least),
        )


def _too_low(vessel: Arrangement, space: DeckSpace, level: float) -> Iterator[Finding]:
    """Passengers who are put too low steady the vessel."""
    form, key = vessel.form, f"{space.key}.level"
    if form.depth is None:
        return
    if level < form.bottom + 0.02 * form.depth:
        message = (
            f"{space.name} lies on or under the bottom of the hull. A level is a height above the baseline, "
            f"and the main deck's is {shown(vessel, form.depth)}."
        )
        yield Finding(Severity.IMPOSSIBILITY, [key, "vessel.depth"], message, expected=(0.1, 3 * form.depth))
        return
    floor, what = _floor(vessel, space)
    overhead = (
        each for each in vessel.deck_spaces if each.level is not None and each.level >= level + SAME_DECK
    )
    is_lower_deck = level + SAME_DECK <= form.depth and any(map(space.overlaps, overhead))
    if level < floor - _LEVEL_TOLERANCE and not is_lower_deck:
        alternatives: list[Alternative] = [{key: meters(floor)}]
        if (
            vessel.deck_type == "flush"
            and vessel.file.vessel.hull_form == "monohull"
            and space.length > form.length / 2
        ):
            # If the level is right, there may be no deck over the people at all.
            alternatives.append({"vessel.deck": "open"})
        if (
            vessel.deck_type == "flush"
            and space.aft > _AT_THE_STERN * form.length
            and level > form.drawn_draft
        ):
            # No cabin sole runs to the transom above the water, but a cockpit's does.
            alternatives.append({"vessel.deck": "cockpit"})
        yield Finding(
            Severity.DOUBT,
            [key, "vessel.depth"],
            f"{space.name} lies {shown(vessel, floor - level)} below {what}.",
            expected=(floor - _LEVEL_TOLERANCE, floor + 3 * SAME_DECK),
            alternatives=alternatives,
        )


def _floor(vessel: Arrangement, space: DeckSpace) -> tuple[float, str]:
    """The lowest level at which the rest of the file would have people stand there, in the open."""
    form = vessel.form
    depth = form.drawn_depth
    if vessel.deck_type == "open" and vessel.file.vessel.hull_form != "pontoon":
        return form.bottom + 0.1 * depth + _LEVEL_TOLERANCE, "the sole of any open boat of this depth"
    soles = [each.height_above_water for each in vessel.drained_decks if each.overlaps(space)]
    known = [form.draft.value + sole for sole in soles if sole is not None and form.draft is not None]
    edge = min(depth, *(form.deck_height(x) for x in (space.fore, space.middle, space.aft)))
    if known and min(known) < edge:
        return min(known), "the sole that is listed for drainage there"
    if vessel.deck_type != "flush" and not known:
        return min(edge, form.drawn_draft), "the waterline, where no cockpit or well could drain"
    return edge, "the deck at side"


def _too_high(vessel: Arrangement, space: DeckSpace, level: float) -> Iterator[Finding]:
    form, key, shapes = vessel.form, f"{space.key}.level", vessel.file.windage
    if (
        space.entry.upper is False
        and form.depth is not None
        and lies_above_main_deck(space, vessel.deck_spaces, form)
    ):
        yield Finding(
            Severity.DOUBT,
            [f"{space.key}.upper", key],
            f"{space.name} lies {shown(vessel, level - form.depth)} above the main deck, so it is an upper deck.",
            alternatives=[{f"{space.key}.upper": True}],
        )
    if shapes is not None and form.depth is not None:
        top = max(z for _, z in (*form.profile, *(corner for shape in shapes for corner in shape.corners)))
        if level > max(top, form.depth) + _ABOVE_THE_PROFILE:
            message = f"Nothing that is listed for windage reaches up to {space.name}."
            yield Finding(Severity.CONTRADICTION, [key, "windage"], message, expected=(form.depth / 2, top))


def _more_than_carried(vessel: Arrangement) -> Iterator[Finding]:
    """Both limits hold, and stability often keeps a vessel under its deck's. So only a likely slip is doubted."""
    carried = vessel.file.service.passengers
    for deck in vessel.decks:
        allowed = deck.passengers
        if is_mistyped(carried, allowed):
            yield Finding(
                Severity.DOUBT,
                ["service.passengers", f"{deck.spaces[0].key}.passengers"],
                f"{allowed} passengers are allowed on {deck.name}, but the vessel carries only {carried}.",
                alternatives=[{"service.passengers": allowed}],
                is_marginal=True,
            )
            return


def is_mistyped(carried: int, allowed: int) -> bool:
    """Whether the vessel's number is a deck's larger one, with a digit lost or the digits in another order."""
    typed, meant = str(carried), str(allowed)
    shorter = (meant[:n] + meant[n + 1 :] for n in range(len(meant)))
    return carried < allowed and (sorted(typed) == sorted(meant) or typed in shorter)
