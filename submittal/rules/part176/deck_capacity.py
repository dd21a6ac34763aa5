"""What one deck holds by each criterion of 176.113(b), and by the mixture that (c) allows."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from submittal.rules.context import RuleContext
from submittal.units import Quantity, quantity, si
from submittal.units.kinds import AREA, COUNT, LENGTH, SHORT
from submittal.vessel.models.capacity import DeckRoom
from submittal.worksheet import Expr, Step, count, floor, given, step, total


@dataclass(frozen=True, eq=False)
class Count:
    """One way of counting a deck, with the statements that it rests on."""

    name: str
    passengers: Step
    statements: tuple[str, ...]

    @property
    def by_rail(self) -> bool:
        return self.passengers.symbol == "N_r"

    @property
    def number(self) -> int:
        assert self.passengers.value is not None
        return round(si(self.passengers.value))


def counts(ctx: RuleContext, deck: DeckRoom) -> Iterator[Count]:
    """Rail stands alone, as (c) demands. So does the whole area, which would count the seats twice."""
    if deck.rail_length is not None:
        rail = given("l", deck.rail_length, LENGTH, "Usable rail")
        by_rail = step(
            "N_r", floor(rail / ctx.us_or_metric(30, 760, SHORT)), COUNT, "Length of rail", "(b)(1)"
        )
        yield Count("length of rail", by_rail, ("rail_usable",))
    if deck.deck_area is not None:
        by_area = _by_area(ctx, deck.deck_area, "A", "N_a", "Deck area")
        yield Count("deck area", by_area, ("deck_area_usable",))
    seated, rest = _seated(ctx, deck), None
    if deck.area_without_seats is not None:
        by_rest = _by_area(ctx, deck.area_without_seats, "A_u", "N_u", "Area without seats")
        rest = Count("deck area", by_rest, ("deck_area_usable",))
    if seated and rest:
        both = step("N_su", seated.passengers + rest.passengers, COUNT, "Seats and area together", "(c)")
        yield Count("fixed seating with deck area", both, rest.statements + seated.statements)
    elif alone := seated or rest:
        yield alone


def merged(ctx: RuleContext, spaces: Sequence[DeckRoom]) -> DeckRoom:
    """Spaces on one deck as a single entry. Each gives its seats or its whole area, whichever holds more."""

    def added(sizes: Iterable[Quantity | None], unit: str) -> Quantity | None:
        known = [si(size) for size in sizes if size is not None]
        return quantity(sum(known), unit) if known else None

    def by_seats(space: DeckRoom) -> bool:
        ways = [way for way in counts(ctx, space) if not way.by_rail]
        return bool(ways) and max(ways, key=lambda way: way.number).passengers.symbol != "N_a"

    seated = [space for space in spaces if by_seats(space)]
    rest = (space.area_without_seats if space in seated else space.deck_area for space in spaces)
    return spaces[0].model_copy(
        update={
            "rail_length": added((space.rail_length for space in spaces), "m"),
            "deck_area": added((space.deck_area for space in spaces), "m2"),
            "area_without_seats": added(rest, "m2") if seated else None,
            "seats": tuple(seat for space in seated for seat in space.seats),
            "berths": sum(space.berths for space in seated),
        }
    )


def _by_area(ctx: RuleContext, area: Quantity, symbol: str, result: str, text: str) -> Step:
    return step(
        result,
        floor(given(symbol, area, AREA, text) / ctx.us_or_metric(10, 0.9, AREA)),
        COUNT,
        text,
        "(b)(2)",
    )


def _seated(ctx: RuleContext, deck: DeckRoom) -> Count | None:
    terms: list[Expr] = []
    for n, seat in enumerate(deck.seats, 1):
        places = floor(
            given(f"w_{n}", seat.width, SHORT, "Width of a seat") / ctx.us_or_metric(18, 455, SHORT)
        )
        terms.append(
            places if seat.count == 1 else count(f"n_{n}", seat.count, "Seats of that width") * places
        )
    if deck.berths:
        terms.append(count("n_b", deck.berths, "Berths"))
    if not terms:
        return None
    text = "Fixed seating and berths" if deck.berths else "Fixed seating"
    return Count(
        "fixed seating",
        step("N_s", total(terms), COUNT, text, "(b)(3)"),
        ("seats_fixed",) if deck.seats else (),
    )
