"""What is known of the center of gravity of one of the file's own conditions, and that condition with it raised."""

import math
from collections.abc import Mapping

from submittal.arrangement import Arrangement
from submittal.stability.conditions import LoadingCondition
from submittal.stability.lightship import lightship
from submittal.stability.tanks import tanks
from submittal.stability.weights import Item, reading
from submittal.units import Quantity, si
from submittal.validation.finding import meters, path_of, value_at
from submittal.vessel.models.loading import Condition, Stated

# For stores and effects that are not listed: the share of what is left of a displacement that is lightship.
_LIGHTSHIP_SHARE = 0.95


def entry_of(vessel: Arrangement, condition: LoadingCondition) -> Condition:
    assert condition.key is not None
    entry: Condition = value_at(vessel.file, path_of(condition.key))
    return entry


def vcg_of(vessel: Arrangement, condition: LoadingCondition) -> float | None:
    """Stated figures need no LCG, without which a condition has no center."""
    if condition.cg is not None:
        return condition.cg[2]
    typed = entry_of(vessel, condition).vcg
    return None if typed is None else si(typed)


def raised_center(stated: Stated, rise: float) -> tuple[tuple[Quantity, Quantity], ...]:
    return tuple((at, meters(si(arm) - rise * math.sin(si(at)))) for at, arm in stated.righting_arms or ())


def less_stiff(stated: Stated | None, rise: float) -> Stated | None:
    """The figures with the center of gravity higher by this much."""
    if stated is None:
        return None
    gm = None if stated.gm is None else meters(si(stated.gm) - rise)
    update: dict[str, object] = {"gm": gm, "righting_arms": raised_center(stated, rise) or None}
    for name in ("crowded_5_ft2", "crowded_2_ft2"):
        if (curve := getattr(stated, name)) is not None:
            update[name] = curve.model_copy(update={"righting_arms": raised_center(curve, rise) or None})
    return stated.model_copy(update=update)


def known_lightship(vessel: Arrangement, condition: LoadingCondition, person: float) -> Item | None:
    """Where only its VCG is given, it weighs what the people, the loads and full tanks leave of this condition."""
    file, keys = vessel.file, vessel.file.lightship
    if keys is None:
        return None
    if keys.has_figures or keys.vcg is None or condition.weight is None:
        return lightship(vessel.source).total
    carried = file.service.persons * person + sum(si(load.weight) for load in file.loads)
    carried += sum(tank.capacity * tank.density for tank in tanks(vessel.source))
    rest = _LIGHTSHIP_SHARE * (condition.weight - carried)
    return Item("Lightship", rest, (0.0, 0.0, si(keys.vcg))) if rest > 0 else None


def seating(vessel: Arrangement, passengers: int, by_deck: Mapping[str, int] | None = None) -> float:
    """The least that the heights of these passengers' centers could add up to: as placed, or on the lowest decks."""
    bottom = vessel.form.bottom
    decks = sorted(
        (bottom if s.level is None else s.level, by_deck.get(s.name, 0) if by_deck else s.entry.passengers)
        for s in vessel.deck_spaces
    )
    places = [level for level, most in decks for _ in range(min(most, passengers))][:passengers]
    unplaced = (passengers - len(places)) * min(places, default=bottom)
    return sum(places) + unplaced + passengers * reading(vessel.file, "seated_height")


def least_vcg(
    vessel: Arrangement,
    condition: LoadingCondition,
    light: Item,
    person: float,
    by_deck: Mapping[str, int] | None = None,
) -> float:
    """With the passengers seated, where the condition places them unless `by_deck` does, and the rest at the bottom."""
    by_deck = by_deck or (condition.by_deck if condition.placed else None)
    known = light.weight + condition.passengers * person
    rest = max((condition.weight or 0.0) - known, 0.0)
    moment = light.weight * light.cg[2] + person * seating(vessel, condition.passengers, by_deck)
    return (moment + rest * vessel.form.bottom) / (known + rest)
