"""The height of a deck behind bulwarks, against the side view and the passenger deck on it."""

from collections.abc import Iterator

from submittal.arrangement import SAME_DECK, Arrangement, DeckSpace, DrainedDeck
from submittal.arrangement.drained_decks import SUNKEN
from submittal.arrangement.measurements import crossings, si_or_none
from submittal.units import exceeds
from submittal.validation.finding import Finding, Severity, marginal_doubt, meters, shown
from submittal.validation.proof_test import TEST

# The share of a deck that a roughly measured cabin sole may seem to cover, beyond the deck's structure.
_ROUGH_OVERLAP = 0.5


def findings(vessel: Arrangement) -> Iterator[Finding]:
    form = vessel.form
    if form.draft is None or not form.is_schematic:
        return
    for deck in vessel.bulwarked_decks:
        if not exceeds(deck.aft, form.length / 3):
            continue
        if deck.height_above_water is None:
            yield from _drawn_sunken(vessel, deck, form.draft.value)
        else:
            yield from _people_stand_lower(vessel, deck, deck.height_above_water, form.draft.value)


def _drawn_top(vessel: Arrangement, x: float) -> float:
    """Zero where the side view shows nothing."""
    shapes = (shape for shape in vessel.file.windage or () if shape.is_fixed)
    return max((z for shape in shapes for z in crossings(shape.corners, x)), default=0.0)


def _drawn_sunken(vessel: Arrangement, deck: DrainedDeck, draft: float) -> Iterator[Finding]:
    """With no height, it is taken to lie above any recess. If it is part of one, more drains are needed."""
    edge, side = vessel.form.freeboard, deck.bulwark_height
    top = _drawn_top(vessel, deck.middle)
    if edge is not None and side is not None and 0 < (sole := top - draft - side) < edge - SUNKEN:
        yield marginal_doubt(
            [f"{deck.key}.height_above_waterline", f"{deck.key}.bulwark_height", "windage"],
            f"{deck.name} has no height, but the side view and its bulwark put it only "
            f"{shown(vessel, sole)} above the water, which is below the deck at side.",
            meters(sole),
        )


def _people_stand_lower(
    vessel: Arrangement, deck: DrainedDeck, sole: float, draft: float
) -> Iterator[Finding]:
    for space in vessel.deck_spaces:
        height = None if space.level is None else space.level - draft
        if height is None or not max(0, sole - SAME_DECK) < height < sole - SUNKEN:
            continue
        if not _is_in_the_open(vessel, space, deck, draft):
            continue
        key, test = f"{deck.key}.height_above_waterline", vessel.file.intact.test
        along = [each.key for x, each in vessel.form.measured_freeboards if deck.fore < x <= deck.aft]
        is_measured = vessel.deck_type == "well" and test is not None and test.freeboard is not None
        # The mark goes to the least freeboard, but no farther aft than this.
        if is_measured and deck.fore < 0.75 * vessel.form.length:
            along.append(f"{TEST}.freeboard")
        yield Finding(
            Severity.DOUBT,
            [key, f"{space.key}.level"],
            f"{deck.name} is {shown(vessel, sole)} above the water, but {space.name}, "
            f"which covers it, only {shown(vessel, height)}.",
            alternatives=[dict.fromkeys([key, *along], meters(height))],
            is_marginal=True,
        )
        return


def _is_in_the_open(vessel: Arrangement, space: DeckSpace, deck: DrainedDeck, draft: float) -> bool:
    """A cabin's sole may be sunk into the deck, but only under a house, which need not have been deducted."""
    people, drained, rail = space.entry.shape(), deck.entry.shape(), deck.gunwale_above_water
    if people is None or drained is None or rail is None or not deck.bulwark_height:
        return False
    housed = (si_or_none(deck.entry.structure_volume) or 0.0) / deck.bulwark_height
    middle = (max(space.fore, deck.fore) + min(space.aft, deck.aft)) / 2
    is_bare = 0 < _drawn_top(vessel, middle) < draft + rail + SUNKEN
    covered = float(people.intersection(drained).area)
    return is_bare and covered > housed + _ROUGH_OVERLAP * float(drained.area - housed)
