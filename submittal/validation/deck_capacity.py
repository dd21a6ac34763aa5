"""The rail, area and seats that are counted for passengers, against the decks that they lie on."""

from collections.abc import Iterator

from submittal.arrangement import Arrangement, DeckSpace
from submittal.arrangement.measurements import si_or_none
from submittal.units import exceeds, quantity, si
from submittal.validation.finding import Finding, Severity, area, meters, shown

# A seat with room for the knees is at least 2 ft deep, and a berth in a tier of three takes 6 ft² with its aisle.
_SEAT_DEPTH, _BERTH = 0.6, 0.56
# Spaces this far apart are taken to meet.
_SEAM = 0.05
# Within this share of the length from the bow or the stern, the end of a deck may be the vessel's edge.
_NEAR_AN_END = 0.15
# Structure on less than this share of a deck is within the rounding of its area.
_SMALL_STRUCTURE = 0.1


def findings(vessel: Arrangement) -> Iterator[Finding]:
    yield from _half_widths(vessel)
    yield from _all_seated(vessel)
    yield from _refuge(vessel)
    for deck in vessel.decks:
        yield from _shared_edges(vessel, deck.spaces)
        if deck.tier < 0:
            yield from _rail_below_deck(deck.spaces)
    for space in vessel.deck_spaces:
        yield from _seats_fit(vessel, space)
    for space in (space for deck in vessel.decks if deck.tier == 0 for space in deck.spaces):
        yield from _inner_ends(vessel, space)
        yield from _on_the_structure(vessel, space)


def _half_widths(vessel: Arrangement) -> Iterator[Finding]:
    """A width taken from the centerline halves the passengers' heeling moment."""
    widest, beam = vessel.passenger_deck_width, vessel.form.beam
    if widest is None or widest.key.endswith(".outline") or vessel.file.vessel.sails:
        return
    if beam / 4 < widest.value < beam / 2:
        yield Finding(
            Severity.DOUBT,
            [widest.key, "vessel.beam"],
            f"No passenger deck is more than {shown(vessel, widest.value)} wide, on a beam of {shown(vessel, beam)}. "
            "A width is taken from side to side, and not from the centerline.",
            alternatives=[{widest.key: meters(2 * widest.value)}],
        )


def _all_seated(vessel: Arrangement) -> Iterator[Finding]:
    test, spaces = vessel.file.intact.test, vessel.deck_spaces
    if not (test and test.passengers_seated and spaces and all(space.entry.seats for space in spaces)):
        return
    places, passengers = sum(space.places for space in spaces), vessel.file.service.passengers
    if places < passengers:
        message = f"All {passengers} passengers are said to sit, but {places} seats are listed."
        yield Finding(Severity.DOUBT, ["intact.test.passengers_seated", f"{spaces[0].key}.seats"], message)


def _seats_fit(vessel: Arrangement, space: DeckSpace) -> Iterator[Finding]:
    entry = space.entry
    seats = _SEAT_DEPTH * sum(seat.count * si(seat.width) for seat in entry.seats)
    berths = _BERTH * entry.berths
    if not seats + berths:
        return
    floor = space.length * (space.width or vessel.form.beam) - (si_or_none(entry.area_without_seats) or 0.0)
    if seats + berths > floor:
        what = "seats" if seats > berths else "berths"
        yield Finding(
            Severity.DOUBT,
            [f"{space.key}.{what}", f"{space.key}.from", f"{space.key}.to"],
            f"The {what} of {space.name} need about {area(vessel, seats + berths)} with room to use them, "
            f"but it has {area(vessel, floor)} for them.",
        )


def _shared_edges(vessel: Arrangement, spaces: tuple[DeckSpace, ...]) -> Iterator[Finding]:
    """Where two entries of one deck meet, there is no rail."""
    rails = {f"{s.key}.rail_length": rail for s in spaces if (rail := si_or_none(s.entry.rail_length))}
    if len(rails) < 2 or not all(space.outlines for space in spaces):
        return
    from shapely import Polygon, union_all

    parts = [Polygon(each).buffer(_SEAM, join_style="mitre") for space in spaces for each in space.outlines]
    total, edge = sum(rails.values()), float(union_all(parts).length)
    if total > edge:
        yield Finding(
            Severity.DOUBT,
            sorted(rails, key=lambda key: -rails[key]),
            f"{shown(vessel, total)} of rail is counted on one deck, whose whole edge is {shown(vessel, edge)} long.",
        )


def _rail_below_deck(spaces: tuple[DeckSpace, ...]) -> Iterator[Finding]:
    for space in (space for space in spaces if space.entry.rail_length is not None):
        key = f"{space.key}.rail_length"
        message = (
            f"Rail is counted for {space.name}, which lies inside the hull, a whole deck below the main deck."
        )
        yield Finding(Severity.DOUBT, [key, f"{space.key}.level"], message, alternatives=[{key: None}])


def _inner_ends(vessel: Arrangement, space: DeckSpace) -> Iterator[Finding]:
    """An end of the main deck that lies well inside the vessel is no part of its edge, nor is a house's side."""
    rail = si_or_none(space.entry.rail_length)
    if rail is None or not space.outlines or vessel.file.vessel.hull_form != "monohull":
        return
    if exceeds(rail, edge := _outer_edge(space, vessel.form.length)):
        key = f"{space.key}.rail_length"
        yield Finding(
            Severity.DOUBT,
            [key, f"{space.key}.from", f"{space.key}.to"],
            f"{shown(vessel, rail)} of rail is counted, but only {shown(vessel, edge)} "
            f"of {space.name} is at the vessel's edge.",
            alternatives=[{key: meters(edge)}],
            is_marginal=True,
        )


def _outer_edge(space: DeckSpace, length: float) -> float:
    """The way around the outside of it, less each end that is far from the bow or the stern."""
    corners = [corner for outline in space.outlines for corner in outline]
    if space.entry.outline:
        from shapely import MultiPoint

        edge = float(MultiPoint(corners).convex_hull.length)
    else:
        edge = 2 * (space.length + (space.width or 0.0))
    for end, gap in ((space.fore, space.fore), (space.aft, length - space.aft)):
        if gap >= _NEAR_AN_END * length:
            across = [y for x, y in corners if abs(x - end) < _SEAM]
            edge -= max(across, default=0.0) - min(across, default=0.0)
    return edge


def _on_the_structure(vessel: Arrangement, space: DeckSpace) -> Iterator[Finding]:
    """What is deducted from a cockpit for drainage, such as an engine box, is no room for passengers."""
    footprints = {
        f"{deck.key}.structure_volume": si(deck.entry.structure_volume) / deck.bulwark_height
        for deck in vessel.recesses
        if deck.entry.structure_volume is not None and deck.bulwark_height and vessel.deck_type == "cockpit"
        if space.fore - _SEAM < deck.fore and deck.aft < space.aft + _SEAM
    }
    plan, taken = space.length * (space.width or vessel.form.beam), sum(footprints.values())
    for name in ("deck_area", "area_without_seats"):
        typed, key = si_or_none(getattr(space.entry, name)), f"{space.key}.{name}"
        if typed is not None and _SMALL_STRUCTURE * plan < taken < plan < typed + taken:
            yield Finding(
                Severity.DOUBT,
                [key, *footprints],
                f"The structure that is deducted for drainage leaves {space.name} only {area(vessel, plan - taken)}.",
                alternatives=[{key: quantity(plan - taken, "m2")}],
                is_marginal=True,
            )


def _refuge(vessel: Arrangement) -> Iterator[Finding]:
    typed, key = vessel.file.lifesaving.refuge_area, "lifesaving.refuge_area"
    decks = sum(space.length * (space.width or vessel.form.beam) for space in vessel.deck_spaces)
    if typed is not None and si(typed) > decks > 0:
        message = (
            f"The areas of refuge are larger than all the passenger decks together, {area(vessel, decks)}."
        )
        # Refuge may lie on deck that is otherwise closed to passengers, if the vessel has that much.
        fits = si(typed) <= vessel.form.length * vessel.form.beam * len(vessel.decks)
        yield Finding(
            Severity.DOUBT,
            [key, "passenger_decks"],
            message,
            expected=(0, decks),
            alternatives=[{key: quantity(decks, "m2")}] if fits else [],
        )
