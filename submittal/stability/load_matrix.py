"""The standard loadings: every state of the consumables, with every cargo, ballast and spread of passengers."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import product
from typing import get_args

from submittal.arrangement import arrangement
from submittal.stability.free_surface import surfaces
from submittal.stability.lightship import lightship
from submittal.stability.passenger_weights import Order, spread
from submittal.stability.weights import Point, point
from submittal.units import si
from submittal.vessel.models.file import VesselFile
from submittal.vessel.reader import Source

DEPARTURE, MID_VOYAGE, ARRIVAL = 1.0, 0.5, 0.1
_VOYAGE = {"Departure": DEPARTURE, "Mid-voyage": MID_VOYAGE, "Arrival": ARRIVAL}
# As a share of the beam or of the length.
_OFF_CENTER = 0.02

_Fills = dict[str, float]


@dataclass(frozen=True)
class LoadCase:
    """What is aboard in one condition."""

    name: str
    by_deck: Mapping[str, int]
    passengers: int
    consumables: float | None
    loads: tuple[str, ...] | None = None
    """By name. None for all."""
    fills: Mapping[str, float] = field(default_factory=dict)
    key: str | None = None


def principal_loadings(source: Source) -> Iterator[LoadCase]:
    """Those that a reviewer expects to see, whether or not they govern."""
    file, spreads = source.file, _passenger_spreads(source)
    everyone, high = file.service.passengers, spread(file, file.service.passengers, "highest")
    for name, consumables in _VOYAGE.items():
        yield LoadCase(name, spreads[""], everyone, consumables)
    yield LoadCase("Crew only", {}, 0, ARRIVAL, loads=())
    for (text, by_deck), name in product(list(spreads.items())[1:], ("Departure", "Arrival")):
        yield LoadCase(f"{name}, {text}", by_deck, sum(by_deck.values()), _VOYAGE[name])
    # Cargo that lies low steadies the vessel, which must also be safe without it.
    if file.loads:
        yield LoadCase("Arrival, no cargo", high, everyone, ARRIVAL, loads=())
        if upper := spreads.get("upper deck only"):
            yield LoadCase(
                "Arrival, upper deck only, no cargo", upper, sum(upper.values()), ARRIVAL, loads=()
            )
    for text, loads in _part_cargoes(source).items():
        yield LoadCase(f"Arrival, {text}", high, everyone, ARRIVAL, loads=loads)


def all_loadings(source: Source) -> Iterator[LoadCase]:
    file, spreads = source.file, {**_passenger_spreads(source), "no passengers": {}}
    cargoes: dict[str, tuple[str, ...] | None] = {"": None, "no cargo": (), **_part_cargoes(source)}
    voyages = {name: (share, _Fills()) for name, share in _VOYAGE.items()}
    voyages |= {name: (MID_VOYAGE, fills) for name, fills in _uneven_burn_off(source).items()}
    for voyage, people, cargo, (ballast, ballast_fills) in product(
        voyages, spreads, cargoes, _ballast(file).items()
    ):
        (consumables, fills), by_deck = voyages[voyage], spreads[people]
        # One principal loading of this name has the highest decks full.
        if (
            voyage == "Arrival"
            and cargo
            and not people
            and spread(file, file.service.passengers, "highest") != by_deck
        ):
            people = "lowest decks full"
        name = ", ".join(filter(None, (voyage, people, cargo, ballast)))
        yield LoadCase(
            name, by_deck, sum(by_deck.values()), consumables, cargoes[cargo], fills | ballast_fills
        )


def _passenger_spreads(source: Source) -> dict[str, dict[str, int]]:
    """The first fills the lowest decks."""
    file, everyone = source.file, source.file.service.passengers
    spreads = {"": spread(file, everyone, "lowest")}
    for order in get_args(Order):
        if (by_deck := spread(file, everyone, order)) not in spreads.values():
            spreads[f"{order} decks full"] = by_deck
    above = {space.name for deck in arrangement(source).upper_decks for space in deck.spaces}
    upper = {name: count for name, count in spread(file, everyone, "highest").items() if name in above}
    if 0 < sum(upper.values()) < everyone:
        spreads["upper deck only"] = upper
    return spreads


def _part_cargoes(source: Source) -> dict[str, tuple[str, ...]]:
    """Loads that balance one another need not be aboard together."""
    file = source.file
    places = {load.name: point(load.at) for load in file.loads if load.at}
    middle, deck = sum(file.ends) / 2, arrangement(source).form.depth or 0.0
    light = lightship(source).total
    near = _OFF_CENTER * si(file.vessel.beam), _OFF_CENTER * (file.ends[1] - file.ends[0])
    tests: dict[str, Callable[[Point], bool]] = {
        "port": lambda at: at[1] < -near[0],
        "starboard": lambda at: at[1] > near[0],
        "forward": lambda at: at[0] < middle - near[1],
        "after": lambda at: at[0] > middle + near[1],
        "deck": lambda at: at[2] >= deck,
        "high": lambda at: light is not None and at[2] > light.cg[2],
    }
    found: dict[str, tuple[str, ...]] = {}
    for text, test in tests.items():
        names = tuple(name for name, at in places.items() if test(at))
        if 0 < len(names) < len(file.loads) and names not in found.values():
            found[f"{text} cargo only"] = names
    return found


def _uneven_burn_off(source: Source) -> dict[str, _Fills]:
    """A liquid that has tanks on both sides, with no cross-connection, may be drawn from one side first."""
    sides = {
        tank: surface.side
        for surface in surfaces(source)
        for tank in surface.tanks
        if surface.side and tank.consumable and source.file.tanks[tank.entry].fill is None
    }
    paired = [
        tank for tank in sides if any(t.liquid == tank.liquid and sides[t] != sides[tank] for t in sides)
    ]
    return {
        f"{name} tanks full": {tank.name: DEPARTURE if sides[tank] == side else ARRIVAL for tank in paired}
        for name, side in (("Starboard", 1), ("Port", -1))
        if paired
    }


def _ballast(file: VesselFile) -> dict[str, _Fills]:
    """Each tank that is filled and emptied in service, at its `fill` and at its `least_fill`. Pairs with no
    cross-connection may be drawn down on one side alone."""
    varied = [(tank, si(tank.least_fill)) for tank in file.tanks if tank.least_fill is not None]

    def either_way(least: _Fills) -> list[_Fills]:
        return [dict(filter(None, some)) for some in product(*((None, each) for each in least.items()))]

    choices = either_way({tank.name: least for tank, least in varied})
    if pairs := [(tank, least) for tank, least in varied if tank.both_sides and not tank.cross_connected]:
        others = either_way({tank.name: least for tank, least in varied if (tank, least) not in pairs})
        for side, fills in product((0, 1), others):
            choices.append({tank.names[side]: least for tank, least in pairs} | fills)
    return {", ".join(f"{name} at {fill:.0%}" for name, fill in fills.items()): fills for fills in choices}
