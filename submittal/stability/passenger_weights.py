"""Where the passengers are."""

from collections.abc import Mapping, Sequence
from typing import Literal

from submittal.stability.weights import Item, Point, combined, point, reading
from submittal.units import Quantity, exceeds, quantity, si
from submittal.vessel.models.file import VesselFile
from submittal.vessel.models.loading import PassengerDeck

Order = Literal["lowest", "highest", "widest", "forward", "after", "port", "starboard"]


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


def mean_side_centroid(parts: Sequence[PassengerDeck]) -> float | None:
    """The same in meters, for one deck that is listed in parts, by their areas. None if no part has a width."""
    measured = [
        (si(b), area)
        for part in parts
        if (b := side_centroid(part)) is not None and (area := part.plan_area())
    ]
    return sum(b * area for b, area in measured) / sum(area for _, area in measured) if measured else None


def whole_deck_centroid(parts: Sequence[PassengerDeck], passengers: int) -> Quantity | None:
    """That mean, if the parts' own limits would keep these passengers nearer the centerline. Otherwise None."""
    if not passengers or not parts[1:]:
        return None
    used = [part for part in parts if part.passengers and part.plan_area()]
    if not used[1:] or (whole := mean_side_centroid(used)) is None:
        return None
    offsets = ((si(b), part.passengers) for part in used if (b := side_centroid(part)) is not None)
    widest_first = sorted(offsets, reverse=True)
    counts = fill([most for _, most in widest_first], passengers)
    widest = sum(b * n for (b, _), n in zip(widest_first, counts, strict=True)) / passengers
    return quantity(whole, "m") if exceeds(whole, widest) else None


def fill(places: list[int], passengers: int) -> list[int]:
    """Fill each deck in turn. Anyone left without a place joins the first, so nobody is dropped."""
    counts = []
    for capacity in places:
        counts.append(min(capacity, passengers))
        passengers -= counts[-1]
    counts[0] += passengers
    return counts


def spread(file: VesselFile, passengers: int, order: Order) -> dict[str, int]:
    """The passengers on each deck, by name, when the decks fill in this order."""

    def rank(deck: PassengerDeck) -> tuple[float | str, ...]:
        level, (x, y) = 0.0 if deck.level is None else si(deck.level), deck_center(deck)
        offset = side_centroid(deck) if order == "widest" else None
        ways = {"lowest": level, "highest": -level, "forward": x, "after": -x, "port": y, "starboard": -y}
        first = round(ways.get(order, 0.0 if offset is None else -si(offset)), 6)
        # Ties do not fall to the order of the list.
        return first, -level, x, y, deck.name

    decks = sorted(file.passenger_decks, key=rank) if file.passenger_decks[1:] else file.passenger_decks
    counts = fill([deck.passengers for deck in decks], passengers) if decks else []
    placed = {deck.name: number for deck, number in zip(decks, counts, strict=True)}
    return {deck.name: placed[deck.name] for deck in file.passenger_decks}


def _carried_by_passengers(file: VesselFile, gear: float) -> dict[str, float]:
    """The weights that go where the passengers go, in kilograms."""
    service = file.service
    effects = 0.0 if service.personal_effects is None else si(service.personal_effects)
    weights = {"Personal effects": effects, f"Diving gear for {service.divers}": service.divers * gear}
    return {name: weight for name, weight in weights.items() if weight}


def deck_center(deck: PassengerDeck) -> tuple[float, float]:
    shape = deck.shape() if deck.outline else None
    if shape is None:
        return (si(deck.ends[0]) + si(deck.ends[1])) / 2, 0.0
    return shape.centroid.x, shape.centroid.y


def _middle_of_the_highest(file: VesselFile, places: Sequence[Point]) -> Point:
    """`places` has one point for each deck. Those at the top level count together, by area."""
    top = max(z for _, _, z in places)
    highest = [
        Item(deck.name, deck.plan_area() or si(deck.ends[1] - deck.ends[0]) * si(file.vessel.beam), at)
        for deck, at in zip(file.passenger_decks, places, strict=True)
        if not exceeds(top, at[2])
    ]
    return combined("", highest).cg if highest[1:] else highest[0].cg


def people_aboard(
    file: VesselFile, by_deck: Mapping[str, int], each: float, diving_gear: float
) -> list[Item]:
    """Passengers, what they carry, and crew, at `each` kilograms. Staff sail only with passengers.
    The decks must have levels."""

    def place(deck: PassengerDeck, seated: bool) -> Point:
        assert deck.level is not None
        return *deck_center(deck), si(deck.level) + reading(
            file, "seated_height" if seated else "standing_height"
        )

    service = file.service
    items = [
        Item(
            f"{deck.name}: {n} passengers, {'seated' if deck.seated else 'standing'}",
            n * each,
            place(deck, deck.seated),
        )
        for deck in file.passenger_decks
        if (n := by_deck.get(deck.name, 0))
    ]
    staff = service.other_persons if items else 0
    if items:
        center = combined("", items).cg
        items += [
            Item(name, weight, center) for name, weight in _carried_by_passengers(file, diving_gear).items()
        ]
    if hands := service.crew + staff:
        if service.crew_at is None:
            at = _middle_of_the_highest(file, [place(deck, False) for deck in file.passenger_decks])
        else:
            at = point(service.crew_at)
        name = f"{service.crew} crew and {staff} staff" if staff else f"{service.crew} crew"
        items.append(Item(name, hands * each, at))
    return items
