"""The loading conditions: the standard ones built up from the lightship, and the user's own. SI floats."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from submittal.stability.free_surface import Correction
from submittal.stability.lightship import lightship
from submittal.stability.load_matrix import MID_VOYAGE, LoadCase, all_loadings, principal_loadings
from submittal.stability.passenger_weights import people_aboard, spread
from submittal.stability.tanks import tanks
from submittal.stability.weights import Item, Point, combined, point
from submittal.units import si
from submittal.vessel.models.loading import Condition, Stated
from submittal.vessel.reader import Source
from submittal.worksheet import Missing


@dataclass(frozen=True, eq=False)
class LoadingCondition:
    name: str
    weight: float | None
    cg: Point | None
    """With liquids taken as solid."""
    free_surface_moment: float
    """By 170.285, in kg·m."""
    passengers: int
    by_deck: Mapping[str, int] = field(default_factory=dict)
    """The passengers on each deck, by name."""
    fills: Mapping[str, float] = field(default_factory=dict)
    """Each tank's fill from 0 to 1, by name. Empty for a condition that is given by its totals."""
    missing: tuple[str, ...] = ()
    """The keys without which it cannot be floated. If there are none, `weight` and `cg` are known."""
    items: tuple[Item, ...] = ()
    """What it is built up from. Empty for a condition that is given by its totals."""
    corrections: tuple[Correction, ...] = ()
    key: str | None = None
    """`conditions[N]` for one of the user's own."""
    stated: Stated | None = None
    placed: bool = True
    """Whether `by_deck` is where the passengers are, and not only a guess from their number."""
    free_surface_given: bool = False
    """Whether the moment is the file's own figure, and not that of the tanks."""
    from_matrix: bool = False
    """Whether it is one of the further combinations, which are worked but printed only where they govern."""


@dataclass(frozen=True)
class Loading:
    conditions: tuple[LoadingCondition, ...]
    water_density: float | None
    missing: tuple[str, ...]
    """Every key that is needed to float them all on the hull. Never empty if there is no condition."""


@dataclass(frozen=True)
class LoadingRules:
    """What the regulation says of every condition. Weights are in kilograms."""

    person_weight: float
    diving_gear: float
    free_surface: Callable[[Source, Mapping[str, float]], list[Correction]]
    """For the tanks at these fills."""


def build_conditions(source: Source, rules: LoadingRules) -> Loading:
    file = source.file
    conditions = [_own(source, rules, keys, f"conditions[{n}]") for n, keys in enumerate(file.conditions)]
    # Without a hull, only conditions with stated figures can be judged.
    if file.lightship and file.lightship.has_figures and (source.hull is not None or not conditions):
        taken = {condition.name for condition in conditions}
        standard = _standard(source, rules)
        conditions = [
            *(
                replace(each, name=f"{each.name} (standard)") if each.name in taken else each
                for each in standard
            ),
            *conditions,
        ]
        conditions.sort(key=lambda each: each.from_matrix)
    density = file.service.water_density
    missing = [key for condition in conditions for key in condition.missing]
    if not conditions:
        missing = list(lightship(source).missing) if source.hull is not None else ["conditions"]
    if density is None:
        missing.append("service.water_density")
    return Loading(tuple(conditions), None if density is None else si(density), tuple(dict.fromkeys(missing)))


def loads_ashore(source: Source, condition: LoadingCondition) -> frozenset[str]:
    """Those with windage of their own. A condition that is given by its totals is taken to carry them all."""
    aboard = {item.name for item in condition.items}
    return frozenset(s.load for s in source.file.windage or () if s.load and aboard and s.load not in aboard)


def _standard(source: Source, rules: LoadingRules) -> list[LoadingCondition]:
    """The principal loadings, and each other that differs from them and is not the mirror image of one."""
    found = [_built(source, rules, case) for case in principal_loadings(source)]
    if source.hull is None or any(each.missing for each in found):
        return found
    from submittal.stability.symmetry import is_symmetric_throughout

    def signature(condition: LoadingCondition, side: int) -> tuple[object, ...]:
        items = ((each.weight, each.cg[0], side * each.cg[1], each.cg[2]) for each in condition.items)
        return tuple(sorted(tuple(round(number, 4) for number in item) for item in items))

    seen = {signature(each, 1) for each in found}
    for condition in (_built(source, rules, case) for case in all_loadings(source)):
        if signature(condition, 1) in seen or (
            signature(condition, -1) in seen and is_symmetric_throughout(source)
        ):
            continue
        seen.add(signature(condition, 1))
        found.append(replace(condition, from_matrix=True))
    return found


def _own(source: Source, rules: LoadingRules, keys: Condition, key: str) -> LoadingCondition:
    file = source.file
    aboard = keys.aboard(file)
    by_deck = keys.passengers_on or spread(file, aboard, "highest")
    totals = (keys.displacement, keys.lcg, keys.tcg, keys.vcg, keys.free_surface_moment)
    parts = keys.consumables is not None or keys.tanks or keys.loads is not None
    if all(each is None for each in totals) and (parts or (file.lightship and file.lightship.has_figures)):
        consumables = None if keys.consumables is None else si(keys.consumables)
        fills = {name: si(fill) for name, fill in keys.tanks.items()}
        case = LoadCase(keys.name, by_deck, aboard, consumables, keys.loads, fills, key)
        return replace(_built(source, rules, case), stated=keys.stated)
    if keys.free_surface_moment is None:
        kept = {name: si(tank.fill) for tank in file.tanks if tank.fill is not None for name in tank.names}
        slack = tuple(rules.free_surface(source, kept))
    else:
        slack = (Correction("As given", si(keys.free_surface_moment), False),)
    cg = None
    if keys.lcg is not None and keys.vcg is not None:
        cg = si(keys.lcg), 0.0 if keys.tcg is None else si(keys.tcg), si(keys.vcg)
    return LoadingCondition(
        keys.name,
        None if keys.displacement is None else si(keys.displacement),
        cg,
        sum(each.moment for each in slack),
        aboard,
        by_deck,
        missing=tuple(
            f"{key}.{name}" for name in ("displacement", "lcg", "vcg") if getattr(keys, name) is None
        ),
        corrections=slack,
        key=key,
        stated=keys.stated,
        placed=bool(keys.passengers_on),
        free_surface_given=keys.free_surface_moment is not None,
    )


def _fills(source: Source, case: LoadCase) -> tuple[dict[str, float], list[str]]:
    fills, missing, used = {}, [], case.consumables
    for tank in tanks(source):
        keys = source.file.tanks[tank.entry]
        fill = case.fills.get(tank.name, case.fills.get(keys.name))
        if fill is None and keys.fill is not None:
            fill = si(keys.fill)
        elif fill is None and used is not None and tank.consumable:
            fill = used
        elif fill is None and used is not None and tank.liquid == "sewage":
            fill = _sewage(used)
        if fill is not None:
            fills[tank.name] = fill
        elif tank.consumable or tank.liquid == "sewage":
            missing.append(f"{case.key}.consumables")
        else:
            missing.append(f"tanks[{tank.entry}].fill")
    return fills, missing


def _sewage(consumables: float) -> float:
    """Straight lines through 10% at departure, 50% at mid-voyage and 100% on arrival."""
    return min(1.0, 0.5 + (MID_VOYAGE - consumables) * (1.25 if consumables < MID_VOYAGE else 0.8))


def _built(source: Source, rules: LoadingRules, case: LoadCase) -> LoadingCondition:
    file, light = source.file, lightship(source)
    fills, missing = _fills(source, case)
    decks = file.passenger_decks
    loads = {n: load for n, load in enumerate(file.loads) if case.loads is None or load.name in case.loads}
    missing += light.missing
    missing += [f"passenger_decks[{n}].level" for n, deck in enumerate(decks) if deck.level is None]
    missing += [f"loads[{n}].at" for n, load in loads.items() if load.at is None]
    if not decks:
        missing.append("passenger_decks")
    elif sum(deck.passengers for deck in decks) < case.passengers:
        missing.append(Missing("passenger_decks", f"places for all {file.service.passengers} passengers"))
    blank = LoadingCondition(case.name, None, None, 0.0, case.passengers, case.by_deck, fills, key=case.key)
    if missing or light.total is None:
        return replace(blank, missing=tuple(dict.fromkeys(missing)))
    items = [light.total, *people_aboard(file, case.by_deck, rules.person_weight, rules.diving_gear)]
    items += [Item(load.name, si(load.weight), point(load.at)) for load in loads.values() if load.at]
    for tank in tanks(source):
        held = tank.contents(fills[tank.name])
        items.append(Item(f"{tank.name}: {100 * fills[tank.name]:.3g}%", held.weight, held.cg, tank.name))
    whole, slack = combined(case.name, items), tuple(rules.free_surface(source, fills))
    moment = sum(each.moment for each in slack)
    return replace(
        blank,
        weight=whole.weight,
        cg=whole.cg,
        free_surface_moment=moment,
        items=tuple(items),
        corrections=slack,
    )
