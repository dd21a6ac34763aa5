"""Where the passengers are."""

from submittal.units import Quantity, exceeds, quantity, si
from submittal.vessel.models.file import VesselFile
from submittal.vessel.models.loading import PassengerDeck

_DECK_HEIGHT = 5 * 0.3048


def upper_decks(file: VesselFile) -> tuple[list[PassengerDeck], tuple[str, ...]]:
    """The passenger decks above the main deck, and the keys without which that cannot be told."""
    decks = file.passenger_decks
    if (
        file.vessel.decks_above_bulkhead_deck == 0
        and len(decks) < 2
        and not any(deck.upper for deck in decks)
    ):
        return [], ()
    if not decks:
        return [], ("passenger_decks",)
    unknown = [n for n, deck in enumerate(decks) if deck.level is None and deck.upper is None]
    levels = [
        si(level) for level in (file.vessel.depth, *(deck.level for deck in decks)) if level is not None
    ]

    def is_upper(deck: PassengerDeck) -> bool:
        if deck.upper is not None or deck.level is None:
            return bool(deck.upper)
        return not exceeds(min(levels) + _DECK_HEIGHT, si(deck.level))

    return [deck for deck in decks if is_upper(deck)], tuple(f"passenger_decks[{n}].level" for n in unknown)


def side_centroid(deck: PassengerDeck) -> Quantity | None:
    """How far off the centerline the center of one side of the deck lies, on the worse side."""
    if deck.centroid_offset is not None:
        return deck.centroid_offset
    if deck.width is not None:
        quarter: Quantity = deck.width / 4
        return quarter
    if (shape := deck.shape()) is None:
        return None
    from shapely import box

    halves = (shape.intersection(box(-1e4, 0, 1e4, side)) for side in (1e4, -1e4))
    return quantity(max(abs(half.centroid.y) for half in halves if half.area > 0), "m")


def fill(places: list[int], passengers: int) -> list[int]:
    """Fill each deck in turn. Anyone left without a place joins the first, so nobody is dropped."""
    counts = []
    for capacity in places:
        counts.append(min(capacity, passengers))
        passengers -= counts[-1]
    counts[0] += passengers
    return counts
