"""Where the standard conditions cannot be built: loadings that the tanks and the decks allow, and none works.

Each is estimated from the nearest condition with its metacenter unmoved, and is raised only if it would not pass.
"""

from collections.abc import Iterator, Sequence

from submittal.arrangement import Arrangement
from submittal.stability.conditions import LoadingCondition
from submittal.stability.lightship import lightship
from submittal.stability.load_matrix import ARRIVAL
from submittal.stability.passenger_weights import spread
from submittal.stability.tanks import tanks
from submittal.stability.weights import Item, combined
from submittal.units import quantity, si
from submittal.validation.finding import Finding, marginal_doubt, meters, weight
from submittal.validation.totals import entry_of, known_lightship, least_vcg, less_stiff, seating, vcg_of
from submittal.validation.weights import Weights
from submittal.vessel.models.loading import Condition

# Less than this share of the displacement, or of the depth, is no other loading.
_SLIGHT = 0.02
# As a share of the depth: where a center of gravity that is not given is taken to lie.
_USUAL_CENTER = 0.75


def findings(vessel: Arrangement, weights: Weights) -> Iterator[Finding]:
    file = vessel.file
    if not file.conditions or not (file.tanks or vessel.decks[1:]):
        return
    conditions = weights.loading(vessel.source).conditions
    if any(each.key is None or each.weight is None for each in conditions):
        return
    if full := [each for each in conditions if each.passengers == file.service.passengers]:
        yield from _arrival(vessel, conditions, full, weights.person(vessel.source))
        yield from _highest_decks(vessel, full, weights.person(vessel.source))


def _weight(condition: LoadingCondition) -> float:
    return condition.weight or 0.0


def _arrival(
    vessel: Arrangement,
    conditions: Sequence[LoadingCondition],
    full: Sequence[LoadingCondition],
    person: float,
) -> Iterator[Finding]:
    file, lightest = vessel.file, min(full, key=_weight)
    consumed = [tank for tank in tanks(vessel.source) if tank.consumable]
    if not consumed:
        return
    whole = combined("", [Item("", t.contents(1.0).weight, t.contents(1.0).cg) for t in consumed])
    light = lightship(vessel.source).total if file.lightship else None
    if lightest.items:
        held = sum(tank.contents(lightest.fills[tank.name]).weight for tank in consumed)
    elif light is not None:
        fixed = sum(si(load.weight) for load in file.loads) + sum(
            si(fill) * tank.capacity * tank.density
            for tank in tanks(vessel.source)
            if (fill := file.tanks[tank.entry].fill) is not None
        )
        held = _weight(lightest) - light.weight - file.service.persons * person - fixed
        # Stores that are not listed may make up the weight, so what a heavier condition adds is taken for liquid.
        held = min(held, whole.weight - (max(map(_weight, conditions)) - _weight(lightest)))
        held -= sum(tank.contents(1.0).weight for tank in tanks(vessel.source) if tank.liquid == "sewage")
    else:
        # Nothing shows how full its tanks are.
        return
    used = held - ARRIVAL * whole.weight
    if not max(whole.weight / 2, _SLIGHT * _weight(lightest)) < used < _weight(lightest) / 2:
        return
    height = vcg_of(vessel, lightest) or _USUAL_CENTER * vessel.form.drawn_depth
    rise = used * (height - whole.cg[2]) / (_weight(lightest) - used)
    yield marginal_doubt(
        ["conditions", "tanks"],
        f"The tanks may be {weight(vessel, used)} lighter on arrival than in any condition with all the passengers.",
        (*file.conditions, _changed(vessel, lightest, "on arrival", -used, rise)),
    )


def _highest_decks(vessel: Arrangement, full: Sequence[LoadingCondition], person: float) -> Iterator[Finding]:
    file, everyone = vessel.file, vessel.file.service.passengers
    highest = spread(file, everyone, "highest")

    def rise(condition: LoadingCondition) -> float:
        if condition.placed:
            climb = seating(vessel, everyone, highest) - seating(vessel, everyone, condition.by_deck)
            return person * climb / _weight(condition)
        light, height = known_lightship(vessel, condition, person), vcg_of(vessel, condition)
        if light is None or height is None:
            return 0.0
        return least_vcg(vessel, condition, light, person, highest) - height

    if vessel.decks[1:] and min(map(rise, full)) > _SLIGHT * vessel.form.drawn_depth:
        raised = (_changed(vessel, each, "highest decks full", 0.0, rise(each)) for each in full)
        yield marginal_doubt(
            ["conditions", "passenger_decks"],
            "No condition with all the passengers has as many of them on the highest decks as are allowed there.",
            (*file.conditions, *(each.model_copy(update={"passengers_on": highest}) for each in raised)),
        )


def _changed(
    vessel: Arrangement, condition: LoadingCondition, how: str, more: float, rise: float
) -> Condition:
    """By its totals."""
    entry, height = entry_of(vessel, condition), vcg_of(vessel, condition)
    totals: dict[str, object] = {
        "name": f"{entry.name}, {how}",
        "displacement": quantity(_weight(condition) + more, "kg"),
        "vcg": None if height is None else meters(height + rise),
        "stated": less_stiff(entry.stated, rise),
    }
    if condition.cg is not None:
        totals |= {"lcg": meters(condition.cg[0]), "tcg": meters(condition.cg[1])}
    return entry.model_copy(update=totals)
