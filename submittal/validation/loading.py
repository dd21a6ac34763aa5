"""The lightship, the tanks and the conditions' totals against each other."""

from collections.abc import Iterator, Sequence

from submittal.arrangement import Arrangement
from submittal.hull.water import SEA_WATER
from submittal.stability.conditions import LoadingCondition
from submittal.stability.lightship import lightship
from submittal.stability.tanks import tanks
from submittal.stability.weights import Item, combined
from submittal.units import kinds, quantity, si
from submittal.validation.finding import Finding, Severity, marginal_doubt, meters, shown, weight
from submittal.validation.totals import entry_of, known_lightship, least_vcg, less_stiff, seating, vcg_of
from submittal.validation.weights import Weights

# What two programs may fairly differ by: shares of a weight and of a free surface moment.
_WEIGHT, _FREE_SURFACE = 0.02, 0.1
# As a share of the depth. Only a ballast keel brings a vessel's center down near its bottom.
_LOWEST_CENTER = 0.15
# As a share of the depth: an assumed center of gravity leaves room for a rise of this much.
_SMALL_RISE = 0.02
# Freeboards read in a chop may lie this far (3 in) off one waterline.
_MOST_MISFIT = 0.075
# A departure has its fuel and water at least this full, and may weigh this share less than its parts.
_AT_DEPARTURE, _SHORT_OF_FULL = 0.8, 0.05
# Test weights, people and liquids that are aboard for a test, as a share of the lightship.
_MOST_REMOVED = 0.25
# As a share of the weight of water in the box around the hull.
_LIGHTEST_STEEL = 0.07
# A known capacity as a share of the shape's volume, and how far a table's fill may lie from the shape's.
_CAPACITY, _CALIBRATION = (0.8, 1.02), 0.1
_DENSITIES = {
    "diesel": (790, 960),
    "gasoline": (680, 800),
    "lube_oil": (830, 960),
    "fresh_water": (985, 1010),
    "sewage": (985, 1100),
    "ballast": (985, 1400),
}


def findings(vessel: Arrangement, weights: Weights) -> Iterator[Finding]:
    file = vessel.file
    yield from _liquids(vessel)
    yield from _capacities(vessel)
    light = lightship(vessel.source).total if file.lightship else None
    if light is not None:
        yield from _lightship(vessel, light)
        yield from _assumed_center(vessel, light)
    if not any(each.displacement is not None for each in file.conditions):
        return
    if light is not None and vessel.form.is_schematic:
        yield from _fullest(vessel, light, weights.person(vessel.source))
    conditions = weights.loading(vessel.source).conditions
    if conditions and file.loads and not any(_could_carry_the_loads(vessel, each) for each in conditions):
        message = (
            "No condition is heavy enough, with its center high enough, to have the listed loads aboard."
        )
        yield Finding(Severity.DOUBT, ["conditions", "loads"], message)
    if light is None and not vessel.form.is_schematic:
        yield from _with_all_aboard(vessel, conditions, weights.person(vessel.source))
    for condition in conditions:
        if condition.key and not condition.items:
            yield from _totals(vessel, condition, light, weights.person(vessel.source))
            yield from _free_surface(vessel, condition, weights)


def _liquids(vessel: Arrangement) -> Iterator[Finding]:
    for n, tank in enumerate(vessel.file.tanks):
        least, most = _DENSITIES.get(tank.contents, (0, float("inf")))
        if tank.own_density is not None and not least <= tank.own_density <= most:
            key = f"tanks[{n}].{'specific_gravity' if tank.density is None else 'density'}"
            message = f"This is not the density of {tank.contents.replace('_', ' ')}."
            yield Finding(Severity.DOUBT, [key, f"tanks[{n}].contents"], message, alternatives=[{key: None}])


def _capacities(vessel: Arrangement) -> Iterator[Finding]:
    """The shape gives the free surface and the centers, so it must agree with what the tank is known to hold."""
    if all(each.known_capacity is None for each in vessel.file.tanks):
        return
    for n, tank in {tank.entry: tank for tank in tanks(vessel.source)}.items():
        keys = vessel.file.tanks[n]
        key = f"tanks[{n}].{'sounding_table' if keys.capacity is None else 'capacity'}"
        if keys.known_capacity is not None and not _CAPACITY[0] <= tank.permeability <= _CAPACITY[1]:
            held, enclosed = (
                shown(vessel, each, "m3", kinds.CAPACITY) for each in (tank.capacity, tank.mesh.volume)
            )
            yield Finding(
                Severity.CONTRADICTION if tank.permeability > 1 else Severity.DOUBT,
                [key, f"tanks[{n}]"],
                f"{keys.name} is said to hold {held}, and its shape encloses {enclosed}.",
            )
        elif any(
            abs(tank.fill_by_shape(d) - volume / tank.capacity) > _CALIBRATION
            for d, volume in tank.calibration
        ):
            message = f"The sounding table of {keys.name} does not fit its shape."
            yield Finding(Severity.DOUBT, [f"tanks[{n}].sounding_table", f"tanks[{n}]"], message)


def _lowest_center(vessel: Arrangement) -> float:
    return vessel.form.bottom + (
        0.0 if vessel.file.vessel.sails else _LOWEST_CENTER * vessel.form.drawn_depth
    )


def _too_low(vessel: Arrangement, key: str, what: str, height: float) -> Iterator[Finding]:
    form, least = vessel.form, _lowest_center(vessel)
    if height <= least:
        yield Finding(
            Severity.DOUBT if form.is_schematic else Severity.IMPOSSIBILITY,
            [key],
            f"{what} center of gravity, {shown(vessel, height)} above the baseline, is too low to be true.",
            expected=(least, 2.5 * form.drawn_depth),
        )


def _assumed_center(vessel: Arrangement, light: Item) -> Iterator[Finding]:
    """Under any other basis a high weight that is added raises the VCG. After a survey it does not."""
    keys, key, height = vessel.file.lightship, "lightship.vcg", light.cg[2]
    if keys is None or keys.basis != "deadweight_survey":
        return
    if height > _lowest_center(vessel):
        yield from _too_low(vessel, key, "As surveyed, the vessel's", lightship(vessel.source).parts[0].cg[2])
    moment = sum(si(each.weight) * (si(each.at[2]) - height) for each in keys.add)
    moment += sum(si(each.weight) * (si(each.to[2]) - si(each.from_[2])) for each in keys.move)
    if (rise := moment / light.weight) > _SMALL_RISE * vessel.form.drawn_depth:
        yield Finding(
            Severity.DOUBT,
            [key, "lightship.add" if keys.add else "lightship.move"],
            "The assumed VCG is taken for that of the finished vessel. If it is that of the vessel as surveyed, "
            f"the weights still to add and move raise it by {shown(vessel, rise)}.",
            alternatives=[{key: quantity(height + rise, "m")}],
            is_marginal=True,
        )


def _lightship(vessel: Arrangement, light: Item) -> Iterator[Finding]:
    keys, form = vessel.file.lightship, vessel.form
    assert keys is not None
    key = "lightship.vcg" if keys.vcg is not None else "lightship.items" if keys.items else "lightship.test"
    low = list(_too_low(vessel, key, "The lightship's", light.cg[2]))
    yield from low
    if (
        not low
        and keys.vcg is None
        and not vessel.file.vessel.sails
        and light.cg[2] < 0.35 * form.drawn_depth
    ):
        message = (
            f"The lightship's center of gravity comes out unusually low, at {shown(vessel, light.cg[2])}."
        )
        yield Finding(Severity.DOUBT, [key], message)
    particulars = vessel.file.vessel
    box = SEA_WATER * form.length * form.beam * form.drawn_depth
    ballast = sum(
        si(each.weight) for each in vessel.file.watertight_integrity.ballast if each.type == "solid"
    )
    is_steel = (particulars.material, particulars.hull_form) == ("steel", "monohull")
    if is_steel and 0 <= (bare := light.weight - ballast) < _LIGHTEST_STEEL * box:
        less = ", without the ballast," if ballast else ""
        message = f"{weight(vessel, bare)}{less} is very light for a steel hull of this size."
        key = "lightship.weight" if keys.weight is not None else "lightship"
        yield Finding(
            Severity.DOUBT, [key, "vessel.material"], message, expected=(_LIGHTEST_STEEL * box + ballast, box)
        )
    if ballast > light.weight:
        message = "The fixed ballast weighs more than the whole lightship."
        yield Finding(Severity.CONTRADICTION, ["watertight_integrity.ballast", "lightship"], message)
    removed = sum(si(item.weight) for item in keys.remove)
    if keys.test is not None and removed > _MOST_REMOVED * light.weight:
        message = f"{weight(vessel, removed)} is deducted, a large part of a {weight(vessel, light.weight)} lightship."
        yield Finding(Severity.DOUBT, ["lightship.remove"], message)
    water = lightship(vessel.source).waterline
    if keys.test and water is not None and water.misfit > _MOST_MISFIT:
        message = f"A reading lies {shown(vessel, water.misfit)} off the waterline that the others give."
        yield Finding(Severity.DOUBT, [f"lightship.test.{keys.test.readings_key}"], message)


def _fullest(vessel: Arrangement, light: Item, person: float) -> Iterator[Finding]:
    """Without a hull only the stated conditions are judged, so one of them must carry what is listed."""
    file = vessel.file
    totals = [si(each.displacement) for each in file.conditions if each.displacement is not None]
    if len(totals) < len(file.conditions) or not any(each.stated for each in file.conditions):
        return
    carried = sum(si(load.weight) for load in file.loads)
    for tank in tanks(vessel.source):
        keys = file.tanks[tank.entry]
        if keys.fill is not None:
            carried += si(keys.fill) * tank.capacity * tank.density
        elif keys.is_consumed and keys.contents != "sewage":
            carried += _AT_DEPARTURE * tank.capacity * tank.density
    full = light.weight + file.service.persons * person + carried
    if carried and max(totals) < (1 - _SHORT_OF_FULL) * full:
        heaviest, parts = (shown(vessel, each, "kg", kinds.DISPLACEMENT) for each in (max(totals), full))
        yield Finding(
            Severity.DOUBT,
            ["conditions", "lightship", *(key for key in ("loads", "tanks") if getattr(file, key))],
            f"The lightship, the people, the loads and the tanks come to at least {parts}, but no condition "
            f"weighs more than {heaviest}, so the fullest may be left out.",
        )


def _with_all_aboard(
    vessel: Arrangement, conditions: Sequence[LoadingCondition], person: float
) -> Iterator[Finding]:
    """With no lightship only the totals are judged. The lightest of them, with its passengers, must lie among them."""
    everyone, form = vessel.file.service.passengers, vessel.form
    known = [Item(each.name, each.weight, each.cg) for each in conditions if each.weight and each.cg]
    if not vessel.deck_spaces or not known or len(known) < len(conditions):
        return
    lightest, empty = min(zip(conditions, known, strict=True), key=lambda pair: pair[1].weight)
    full = [item for each, item in zip(conditions, known, strict=True) if each.passengers == everyone]
    if not full or (ashore := everyone - lightest.passengers) <= 0:
        return
    people = Item("", ashore * person, (*empty.cg[:2], seating(vessel, ashore) / ashore))
    loaded = combined("", [empty, people])
    is_heavier = (1 - _WEIGHT) * loaded.weight > max(each.weight for each in full)
    if is_heavier or loaded.cg[2] - _SMALL_RISE * form.drawn_depth > max(each.cg[2] for each in full):
        own = entry_of(vessel, lightest)
        totals: dict[str, object] = {
            "displacement": quantity(loaded.weight, "kg"),
            "vcg": meters(loaded.cg[2]),
            "stated": None,
        }
        totals |= {"name": f"{own.name}, with all passengers", "passengers": None, "passengers_on": {}}
        yield marginal_doubt(
            ["conditions", f"{lightest.key}.{'displacement' if is_heavier else 'vcg'}"],
            f"With all its passengers, {lightest.name} would {'weigh more' if is_heavier else 'have a higher VCG'} "
            "than any condition that carries them.",
            (*vessel.file.conditions, own.model_copy(update=totals)),
        )


def _could_carry_the_loads(vessel: Arrangement, condition: LoadingCondition) -> bool:
    """Whether taking them out of its totals leaves a vessel that could exist."""
    if condition.items or condition.weight is None or condition.cg is None:
        return True
    form, loads = vessel.form, vessel.file.loads
    rest = condition.weight - sum(si(load.weight) for load in loads)
    moment = sum(si(load.weight) * (si(load.at[2]) if load.at else form.bottom) for load in loads)
    return rest > 0 and condition.weight * condition.cg[2] - moment > rest * _lowest_center(vessel)


def _totals(
    vessel: Arrangement, condition: LoadingCondition, light: Item | None, person: float
) -> Iterator[Finding]:
    key, name, height = condition.key, condition.name, vcg_of(vessel, condition)
    if height is not None:
        yield from _too_low(vessel, f"{key}.vcg", f"In {name}, the", height)
    if condition.weight is None:
        return
    people = condition.passengers * person
    least = people + (light.weight if light else 0.0)
    if condition.weight < (1 - _WEIGHT) * least:
        what = "the lightship and the passengers alone weigh" if light else "the passengers alone weigh"
        message = f"In {name}, {what} {shown(vessel, least, 'kg', kinds.DISPLACEMENT)}."
        keys = [f"{key}.displacement", "lightship" if light else "service.passengers"]
        yield Finding(Severity.CONTRADICTION, keys, message, expected=(least, 3 * least))
    elif height is not None and (light is not None or height > _lowest_center(vessel)):
        yield from _center(vessel, condition, height, person, is_weighed=light is not None)


def _center(
    vessel: Arrangement, condition: LoadingCondition, height: float, person: float, *, is_weighed: bool
) -> Iterator[Finding]:
    """Against the lowest that it could be. `is_weighed` if the lightship's weight is given, and not only its VCG."""
    key, light = condition.key, known_lightship(vessel, condition, person)
    rest = max((condition.weight or 0.0) - condition.passengers * person, 0.0)
    lowest = least_vcg(vessel, condition, light or Item("", rest, (0, 0, _lowest_center(vessel))), person)
    if height >= lowest - _WEIGHT * vessel.form.drawn_depth:
        return
    # The stated figures were worked from the same center.
    raised = {f"{key}.vcg": meters(lowest), f"{key}.stated": less_stiff(condition.stated, lowest - height)}
    yield Finding(
        Severity.CONTRADICTION if is_weighed else Severity.DOUBT,
        [f"{key}.vcg", "lightship" if light else "passenger_decks"],
        f"In {condition.name}, {'the lightship and the passengers' if light else 'the passengers alone'} put the "
        f"center of gravity at least {shown(vessel, lowest)} above the baseline.",
        expected=(lowest, (2 if light else 4) * lowest),
        # Without a lightship that height is far below any true one, so a pass at it would show nothing.
        alternatives=[raised] if light else [],
        is_marginal=light is not None and not is_weighed,
    )


def _free_surface(vessel: Arrangement, condition: LoadingCondition, weights: Weights) -> Iterator[Finding]:
    if not condition.weight or not condition.free_surface_given:
        return
    least = weights.least_free_surface(vessel.source)
    if condition.free_surface_moment < (1 - _FREE_SURFACE) * least:
        text = shown(vessel, least, "kg-m", kinds.LARGE_MOMENT)
        message = (
            f"In {condition.name}, the tanks that are listed have a free surface moment of at least {text}."
        )
        keys = [f"{condition.key}.free_surface_moment", "tanks"]
        # With no center the moment is not used, but the stated figures were corrected by it.
        rise = (least - condition.free_surface_moment) / condition.weight
        corrected = {
            keys[0]: quantity(least, "kg-m"),
            f"{condition.key}.stated": less_stiff(condition.stated, rise),
        }
        yield Finding(
            Severity.CONTRADICTION,
            keys,
            message,
            expected=((1 - _FREE_SURFACE) * least, 5 * least),
            alternatives=[corrected] if condition.cg is None else [],
        )
