"""What the flooding calculation is told of spaces, their openings and the way off, against where they lie."""

from collections.abc import Iterator

from submittal.arrangement import SAME_DECK, Arrangement
from submittal.arrangement.decks import DeckSpace
from submittal.arrangement.interior import Block
from submittal.arrangement.measurements import point
from submittal.stability.passenger_weights import side_centroid
from submittal.units import si
from submittal.validation.finding import Finding, Severity, marginal_doubt, meters, shown
from submittal.validation.wording import Wording

# These take in less water than a void or a cabin.
_PARTLY_FILLED = ("machinery", "cargo", "stores", "baggage", "chain_locker", "air_tank")
_EMPTY = Wording(
    r"\b(void|cabin|saloon|salon|lounge|accommodation|berth(ing)?|cofferdam|quarter|stateroom|toilet|head|restroom"
    r"|galley|mess|passage(way)?|steering( gear)?)s?( (room|space|compartment|flat))?"
    r"(\W+(\d+|port|starboard|stbd|forward|fwd|aft))*\W*$"
)
_ENGINES = Wording(r"\b(engine|machinery|generator|pump) ?(room|space|compartment)\s*\d*$")
_TIGHT = Wording(r"\b(tank|cofferdam)s?(\W+(\d+|port|starboard|stbd))*\W*$|^watertight\b")
_A_PAIR = Wording(r"\b(port (and|&) st(ar)?b(oar)?d|p ?[/&] ?s|wings|wing (tank|void)s)\b")
# The shares of the hull that stores and cargo, and the engines, fill at most on a passenger vessel.
_MOST_STOWAGE, _MOST_MACHINERY = 0.4, 0.5
# A point this near (1 ft) to a space is on its boundary, and a vent's trunk may run this share of the length.
_AT_IT, _TRUNK = 0.3, 0.15
_IN_THE_SHELL = 0.03
# The loss at a square-edged inlet, and the area in m² that one person needs to leave the vessel.
_INLET, _AREA_PER_PERSON = 0.5, 0.25


def findings(vessel: Arrangement) -> Iterator[Finding]:
    # Only a hull is flooded.
    if vessel.form.is_schematic:
        return
    for space in vessel.spaces:
        yield from _use(vessel, space)
    yield from _boundaries(vessel)
    yield from _walked_through(vessel)
    yield from _pairs(vessel)
    if not vessel.file.loads:
        message = "Cargo and stores are said to fill much of the hull, but no load is listed."
        yield from _filled(vessel, ("cargo", "stores"), _MOST_STOWAGE, message, "loads")
    message = "Propulsion machinery is said to fill most of the hull."
    yield from _filled(vessel, ("machinery",), _MOST_MACHINERY, message)
    yield from _leads_into(vessel)
    yield from _joins(vessel)
    yield from _ducts(vessel)
    yield from _escape_deck(vessel)


def _use(vessel: Arrangement, space: Block) -> Iterator[Finding]:
    if space.use not in _PARTLY_FILLED:
        return
    key, said = f"{space.key}.use", f"{space.name} is given the use {space.use.replace('_', ' ')}"
    # No part of a sealed tank holds people.
    least = 2 * _AT_IT if space.use == "air_tank" else (space.x[1] - space.x[0]) / 2
    inside = [
        deck
        for deck in vessel.deck_spaces
        if deck.level is not None and space.z[0] - _AT_IT <= deck.level <= space.z[1] - SAME_DECK
        if min(deck.aft, space.x[1]) - max(deck.fore, space.x[0]) > least
        if space.y[0] < 0 < space.y[1] and not any(each.overlaps(deck) for each in vessel.recesses)
    ]
    if inside:
        yield marginal_doubt(
            [key, inside[0].key], f"{said}, but {inside[0].name} lies in it.", "accommodation"
        )
    elif space.use != "machinery" and _holds_the_engine(vessel, space):
        yield marginal_doubt(
            [key, "lifesaving.engine_room_at"], f"{said}, but the engine room is there.", "machinery"
        )
    elif _EMPTY.search(space.name) and space.use != "air_tank":
        yield marginal_doubt([key, f"{space.key}.name"], f"{said}, which its name does not bear out.", "void")
    elif _ENGINES.search(space.name) and space.use != "machinery":
        yield marginal_doubt(
            [key, f"{space.key}.name"], f"{said}, which its name does not bear out.", "machinery"
        )
    elif space.use == "machinery" and vessel.file.vessel.propulsion in ("none", "sail"):
        yield marginal_doubt(
            [key, "vessel.propulsion"], f"{said}, but the vessel has no engine to propel it.", "void"
        )


def _holds_the_engine(vessel: Arrangement, space: Block) -> bool:
    at = vessel.file.lifesaving.engine_room_at
    if at is None or not space.x[0] < si(at) < space.x[1]:
        return False
    is_listed = any(each.use == "machinery" and each.x[0] <= si(at) <= each.x[1] for each in vessel.spaces)
    is_deep = space.z[1] - space.z[0] > vessel.form.drawn_depth / 2
    return is_deep and space.y[0] < 0 < space.y[1] and not is_listed


def _walked_through(vessel: Arrangement) -> Iterator[Finding]:
    """A passenger space below deck is one room, so no watertight wall stands in it."""

    def is_parted(deck: DeckSpace, space: Block) -> bool:
        if deck.level is None or not space.z[0] - _AT_IT <= deck.level <= space.z[1] - SAME_DECK / 2:
            return False
        for outline in deck.outlines:
            reach = [(min(each), max(each)) for each in zip(*outline, strict=True)]
            sides = list(zip(reach, (space.x, space.y), strict=True))
            within = min(min(own[1], limits[1]) - max(own[0], limits[0]) for own, limits in sides)
            beyond = max(max(limits[0] - own[0], own[1] - limits[1]) for own, limits in sides)
            if min(within, beyond) > 2 * _AT_IT:
                return True
        return False

    below = [space for deck in vessel.decks if deck.tier < 0 for space in deck.spaces]
    parted = {
        f"{space.key}.watertight": (space, deck)
        for keys, space in zip(vessel.file.spaces, vessel.spaces, strict=True)
        for deck in below
        if keys.watertight and is_parted(deck, space)
    }
    if parted:
        space, deck = next(iter(parted.values()))
        yield Finding(
            Severity.DOUBT,
            [*parted, deck.key],
            f"{space.name} is taken to be watertight, but {deck.name} runs through its wall.",
            alternatives=[dict.fromkeys(parted, False)],
            is_marginal=True,
        )


def _boundaries(vessel: Arrangement) -> Iterator[Finding]:
    """A wing that floods with the void around it gives no heel."""
    ducted = {name for duct in vessel.file.damage.cross_flooding for name in duct.spaces}
    keys = {
        f"spaces[{n}].watertight": space.name
        for n, space in enumerate(vessel.file.spaces)
        if not space.watertight
        and (space.use == "air_tank" or space.name in ducted or _TIGHT.search(space.name))
    }
    if keys:
        message = (
            f"{next(iter(keys.values()))} is said not to be watertight, but is a tank or is filled by a duct."
        )
        yield Finding(
            Severity.DOUBT, list(keys), message, alternatives=[dict.fromkeys(keys, True)], is_marginal=True
        )


def _pairs(vessel: Arrangement) -> Iterator[Finding]:
    """Two sides that are entered as one flood evenly. They are tried as halves."""
    for block in (*vessel.spaces, *vessel.tanks):
        if _A_PAIR.search(block.name) and block.y[0] < -_AT_IT and block.y[1] > _AT_IT:
            key = block.key
            halves: dict[str, object] = {f"{key}.port": meters(0)}
            if key.startswith("tanks"):
                halves |= {f"{key}.both_sides": True, f"{key}.cross_connected": False}
                halves |= {f"{key}.capacity": None, f"{key}.sounding_table": ()}
            message = f"{block.name} is named as a pair, but is entered as one, across the centerline."
            yield Finding(Severity.DOUBT, [key], message, alternatives=[halves], is_marginal=True)


def _filled(
    vessel: Arrangement, uses: tuple[str, ...], most: float, message: str, *others: str
) -> Iterator[Finding]:
    form, holds = vessel.form, [each for each in vessel.spaces if each.use in uses]
    if sum(each.volume for each in holds) > most * form.length * form.beam * form.drawn_depth:
        keys = [f"{each.key}.use" for each in holds]
        yield Finding(
            Severity.DOUBT,
            [*keys, *others],
            message,
            alternatives=[dict.fromkeys(keys, "void")],
            is_marginal=True,
        )


def _leads_into(vessel: Arrangement) -> Iterator[Finding]:
    """An opening no longer counts once the space behind it is flooded."""
    places = {each.name: si(each.at[0]) for each in vessel.file.openings or ()}
    for keys, space in zip(vessel.file.spaces, vessel.spaces, strict=True):
        gaps = {
            name: max(space.x[0] - places[name], places[name] - space.x[1])
            for name in keys.openings
            if name in places
        }
        if far := [name for name, gap in gaps.items() if gap > _TRUNK * vessel.form.length]:
            message = (
                f"{far[0]} is said to lead into {space.name}, which is {shown(vessel, gaps[far[0]])} away."
            )
            yield marginal_doubt(
                [f"{space.key}.openings"], message, tuple(name for name in keys.openings if name not in far)
            )


def _joins(vessel: Arrangement) -> Iterator[Finding]:
    """An opening between two spaces is hidden from the sea, and lets water by only at its own height."""
    form = vessel.form
    for n, opening in enumerate(vessel.file.openings or ()):
        if not opening.between or opening.closure not in ("open", "weathertight"):
            continue
        x, y, z = at = point(opening.at)
        key, joined = f"openings[{n}]", [each for each in vessel.spaces if each.name in opening.between]
        if z > form.deck_height(x) + _IN_THE_SHELL or abs(y) > form.half_breadth(x) - _IN_THE_SHELL:
            message = f"{opening.name} is said to be inside the hull, but lies in its side or above its deck."
            yield marginal_doubt([f"{key}.between", f"{key}.at"], message, None)
        elif not any(space.holds(at, _AT_IT) for space in joined):
            message = f"{opening.name} lies in neither of the spaces that it is said to join."
            yield Finding(Severity.DOUBT, [f"{key}.between", f"{key}.at"], message)


def _ducts(vessel: Arrangement) -> Iterator[Finding]:
    for n, duct in enumerate(vessel.file.damage.cross_flooding):
        key, joined = (
            f"damage.cross_flooding[{n}]",
            [each for each in vessel.spaces if each.name in duct.spaces],
        )
        if duct.loss_coefficient is not None and duct.loss_coefficient < _INLET:
            yield marginal_doubt(
                [f"{key}.loss_coefficient"], f"{duct.name} loses less than a plain inlet alone.", _INLET
            )
        if (
            duct.at is not None
            and si(duct.at[2]) < (floor := max(each.z[0] for each in joined)) - _IN_THE_SHELL
        ):
            message = f"The highest point of {duct.name} lies below the bottom of a space that it leads into."
            yield marginal_doubt([f"{key}.at[2]"], message, meters(floor))


def _escape_deck(vessel: Arrangement) -> Iterator[Finding]:
    """A narrow one gives a small heeling moment."""
    name, passengers = vessel.file.damage.escape_deck, vessel.file.service.passengers
    named = next((space for space in vessel.deck_spaces if space.name == name), None)
    if named is None or named.width is None or (own := side_centroid(named.entry)) is None:
        return
    offsets = (
        side_centroid(space.entry) for space in vessel.deck_spaces if vessel.deck_of(space.name).tier <= 0
    )
    if not any(each is not None and si(each) > si(own) for each in offsets):
        return
    keys = ["damage.escape_deck", named.key]
    if vessel.deck_of(named.name).tier:
        yield marginal_doubt(
            keys, f"People are said to leave from {name}, and not from the wider main deck.", None
        )
    elif named.length * named.width < passengers * _AREA_PER_PERSON:
        yield marginal_doubt(
            keys, f"All {passengers} passengers are said to leave from {name}, which cannot hold them.", None
        )
