"""Each key that excuses lifesaving equipment, against the route, the distance from shore, refuge and the season.

Each of these has an alternative, so a vessel that carries the equipment anyway is only warned.
"""

from collections.abc import Iterator

from submittal.arrangement import SAME_DECK, Arrangement
from submittal.units import exceeds, magnitude, si
from submittal.validation.finding import Finding, Severity, marginal_doubt, meters, shown, weight
from submittal.validation.particulars import trades_of_no_ferry
from submittal.validation.wording import Wording
from submittal.vessel.models.file import VesselFile
from submittal.vessel.models.lifesaving import TERRITORIAL_SEA, goes_far_offshore

_ROUTE, _DISTANCE = "service.route", "service.distance_from_shore"
_HIGH_SEAS, _REFUGE = "lifesaving.high_seas", "lifesaving.beyond_20_miles_from_refuge"
_COASTAL, _INLAND = ("coastwise", "limited_coastwise"), ("lakes_bays_and_sounds", "rivers")
# In nautical miles. The baseline may close a bay 24 miles wide, so the territorial sea can lie 12.4 from any shore.
_MIDDLE_OF_A_BAY, _MIDDLE_OF_A_RIVER, _OFFSHORE = 12.4, 5, 20
_HALF_AN_HOUR_AT_20_KNOTS, _ALONGSIDE = 10, 0.05
_ABOUT_HALF_AN_HOUR = 0.6
# By 175.400, the places that a ferry serves are at most 300 miles apart.
_MIDDLE_OF_A_FERRY_RUN = 150
# In kilograms for each person. The lightest life floats, and the lightest inflatables, weigh twice these.
_LIGHTEST_CRAFT, _LIGHTEST_INFLATABLE = 0.5, 0.75
# More persons than these are not marked on one craft. A small boat under 33 CFR 183 is less than 20 ft long.
_MOST_PERSONS = {"small_boat": 20, "life_float": 100, "rigid_buoyant_apparatus": 100}
_BERTHS = Wording(r"\b(berth|bunk|stateroom|sleeping|crew('s)? (quarters|cabin))")


def findings(vessel: Arrangement) -> Iterator[Finding]:
    yield from _high_seas(vessel.file)
    yield from _inland_route(vessel.file)
    yield from _coastal_route(vessel.file)
    yield from _near_land(vessel)
    yield from _short_runs(vessel.file)
    yield from _trade(vessel.file)
    yield from _berths(vessel)
    yield from _embarkation(vessel)
    yield from _lazarette(vessel)
    yield from _capacities(vessel)


def _beyond(file: VesselFile, miles: float) -> bool:
    distance = file.service.distance_from_shore
    return distance is not None and exceeds(magnitude(distance, "nmi"), miles)


def _high_seas(file: VesselFile) -> Iterator[Finding]:
    """Staying off the high seas excuses the EPIRB."""
    if (
        file.service.route in _COASTAL
        and file.lifesaving.high_seas is False
        and _beyond(file, TERRITORIAL_SEA)
    ):
        yield Finding(
            Severity.CONTRADICTION if _beyond(file, _MIDDLE_OF_A_BAY) else Severity.DOUBT,
            [_HIGH_SEAS, _DISTANCE],
            "The route goes more than 3 nmi from the coast, but is said not to reach the high seas.",
            alternatives=[{_HIGH_SEAS: True}],
        )
    elif (
        file.service.route == "coastwise"
        and file.lifesaving.high_seas is False
        and not _beyond(file, _ALONGSIDE)
    ):
        message = "A coastwise route may go 20 nmi offshore, and no distance bears out that this one stays within 3."
        yield Finding(Severity.DOUBT, [_HIGH_SEAS, _ROUTE], message, alternatives=[{_HIGH_SEAS: True}])


def _inland_route(file: VesselFile) -> Iterator[Finding]:
    """An inland route needs no EPIRB or lifejacket lights, half the signals, and fewer survival craft."""
    route, keys = file.service.route, file.lifesaving
    if route not in _INLAND:
        return
    coastal = "coastwise" if keys.beyond_20_miles_from_refuge else "limited_coastwise"
    if keys.high_seas:
        message = "A route on lakes, bays, and sounds does not reach the high seas."
        yield Finding(Severity.CONTRADICTION, [_ROUTE, _HIGH_SEAS], message, alternatives=[{_ROUTE: coastal}])
    elif _beyond(file, _MIDDLE_OF_A_BAY):
        message = "The route goes farther from shore than a river, lake, bay or sound commonly allows."
        at_sea = {_ROUTE: coastal, _HIGH_SEAS: True}
        yield Finding(Severity.DOUBT, [_ROUTE, _DISTANCE], message, alternatives=[at_sea])
    elif keys.beyond_20_miles_from_refuge:
        message = "An inland route is said to go more than 20 miles from a harbor of safe refuge."
        yield Finding(Severity.DOUBT, [_ROUTE, _REFUGE], message, alternatives=[{_ROUTE: coastal}])
    elif route == "rivers" and _beyond(file, _MIDDLE_OF_A_RIVER):
        message = "The route goes farther from shore than a river commonly allows."
        yield Finding(Severity.DOUBT, [_ROUTE, _DISTANCE], message, alternatives=[{_ROUTE: _INLAND[0]}])
    if file.service.great_lakes_winter:
        yield Finding(
            Severity.DOUBT,
            [_ROUTE, "service.great_lakes_winter"],
            "The vessel runs on the Great Lakes in winter, but its route is not the Great Lakes.",
            alternatives=[{_ROUTE: "great_lakes", "service.cold_water": True}],
        )


def _coastal_route(file: VesselFile) -> Iterator[Finding]:
    """A coastal route needs fewer survival craft than an oceans route."""
    if file.service.route in _COASTAL and _beyond(file, _OFFSHORE):
        message = "A route that goes more than 20 nmi offshore is an oceans route."
        at_sea = {_ROUTE: "oceans", _HIGH_SEAS: True}
        yield Finding(Severity.CONTRADICTION, [_ROUTE, _DISTANCE], message, alternatives=[at_sea])


def _near_land(vessel: Arrangement) -> Iterator[Finding]:
    """Staying near land excuses survival craft, and on the Great Lakes the EPIRB."""
    file, unknown = vessel.file, [{_DISTANCE: None}]
    route, distance = file.service.route, file.service.distance_from_shore
    if distance is None:
        return
    if route == "oceans" and not _beyond(file, _OFFSHORE):
        message = "An oceans route goes more than 20 nmi offshore."
        yield Finding(Severity.CONTRADICTION, [_DISTANCE, _ROUTE], message, alternatives=unknown)
    elif si(distance) < vessel.form.beam or (route != "rivers" and not _beyond(file, _ALONGSIDE)):
        message = "The route scarcely leaves the shore. A nautical mile is written nmi; m is a meter."
        yield Finding(Severity.DOUBT, [_DISTANCE], message, alternatives=unknown)
    elif file.lifesaving.beyond_20_miles_from_refuge and not _beyond(file, TERRITORIAL_SEA):
        message = (
            "The route stays within 3 nmi of shore, yet goes more than 20 miles from a harbor of safe refuge."
        )
        yield Finding(Severity.DOUBT, [_DISTANCE, _REFUGE], message, alternatives=unknown)


def _short_runs(file: VesselFile) -> Iterator[Finding]:
    """Staying within about 30 minutes of the dock excuses the distress signals."""
    if not file.lifesaving.short_runs:
        return
    service, severity = file.service, Severity.DOUBT
    if service.route == "oceans":
        severity, other, why = Severity.CONTRADICTION, _ROUTE, "on an oceans route"
    elif goes_far_offshore(file):
        severity, other, why = Severity.CONTRADICTION, _DISTANCE, "more than 20 nmi from shore"
    elif file.lifesaving.beyond_20_miles_from_refuge:
        severity, other, why = Severity.CONTRADICTION, _REFUGE, "more than 20 miles from refuge"
    elif _beyond(file, _HALF_AN_HOUR_AT_20_KNOTS):
        other, why = _DISTANCE, "more than 10 nmi from shore"
    elif service.speed is not None and _beyond(file, _ABOUT_HALF_AN_HOUR * magnitude(service.speed, "kn")):
        other, why = "service.speed", "farther from shore than it can go in that time"
    elif service.route == "coastwise" and service.distance_from_shore is None:
        other, why = _ROUTE, "on a coastwise route, which may go 20 nmi offshore"
    elif service.overnight_passengers:
        other, why = "service.overnight_passengers", "with berths for passengers"
    else:
        return
    message = f"The vessel is said to stay within about 30 minutes of the dock, but runs {why}."
    key = "lifesaving.short_runs"
    yield Finding(severity, [key, other], message, alternatives=[{key: False}])


def _trade(file: VesselFile) -> Iterator[Finding]:
    """A ferry needs no lifejacket lights, and a vessel for adults only no child lifejackets."""
    service, ferry, adults = file.service, "service.ferry", "lifesaving.adults_only"
    if trades := trades_of_no_ferry(service):
        other, trade = trades.popitem()
        if service.ferry:
            message = f"A ferry only runs between places to a schedule, but this vessel {trade}."
            yield Finding(Severity.DOUBT, [ferry, other], message, alternatives=[{ferry: False}])
        if file.lifesaving.scheduled_run:
            message = f"The vessel is said to keep to a set run, but it {trade}."
            yield marginal_doubt(["lifesaving.scheduled_run", other], message, False)
    if service.ferry and _beyond(file, _MIDDLE_OF_A_FERRY_RUN):
        message = "A ferry runs between places at most 300 miles apart, but this route goes over 150 nmi from shore."
        yield Finding(Severity.DOUBT, [ferry, _DISTANCE], message, alternatives=[{ferry: False}])
    if service.ferry and file.lifesaving.adults_only:
        message = "A ferry is said to carry adults only."
        yield Finding(Severity.DOUBT, [adults, ferry], message, alternatives=[{adults: False}])


def _berths(vessel: Arrangement) -> Iterator[Finding]:
    """Under Subchapter K, berths for anyone call for inflatable survival craft."""
    file, key = vessel.file, "lifesaving.crew_berths"
    if (
        file.lifesaving.crew_berths
        or file.service.overnight_passengers
        or not file.lifesaving.model_fields_set
    ):
        return
    rooms = [(each.key, each.name) for each in vessel.spaces] + [
        (each.key, each.name) for each in vessel.deck_spaces
    ]
    if named := next((room for room in rooms if _BERTHS.search(room[1])), None):
        message = f"Nobody is said to have a berth, but {named[1]} is listed."
        yield Finding(Severity.DOUBT, [key, named[0]], message, alternatives=[{key: True}], is_marginal=True)


def _embarkation(vessel: Arrangement) -> Iterator[Finding]:
    """A low embarkation deck excuses ladders and launching appliances."""
    file, key = vessel.file, "lifesaving.embarkation_height"
    typed = file.lifesaving.embarkation_height
    level = next((each.level for each in vessel.deck_spaces if each.name == file.damage.escape_deck), None)
    if (
        typed is not None
        and level is not None
        and (height := level - vessel.form.drawn_draft) > si(typed) + SAME_DECK
    ):
        yield Finding(
            Severity.DOUBT,
            [key, "damage.escape_deck"],
            f"People are said to leave from {file.damage.escape_deck}, about {shown(vessel, height)} above the water.",
            alternatives=[{key: meters(height)}],
            is_marginal=True,
        )


def _lazarette(vessel: Arrangement) -> Iterator[Finding]:
    """Its position picks the compartment that earns an older vessel the subdivision credit."""
    key, at = "lifesaving.lazarette_at", vessel.file.lifesaving.lazarette_at
    bulkheads, stern = vessel.file.subdivision.bulkheads, vessel.file.subdivision.deck_ends(vessel.file)[1]
    if at is not None and bulkheads and si(at) < si(bulkheads[-1].at):
        message = "The lazarette is placed ahead of the aftermost compartment."
        yield Finding(Severity.DOUBT, [key], message, alternatives=[{key: stern}])


def _capacities(vessel: Arrangement) -> Iterator[Finding]:
    """The likely slip is the capacity of all the craft, typed for each."""
    for n, craft in enumerate(vessel.file.lifesaving.survival_craft or ()):
        key, persons = f"lifesaving.survival_craft[{n}]", craft.capacity or 0
        most: float = _MOST_PERSONS.get(craft.type, persons)
        if craft.weight is not None and craft.type.startswith("inflatable"):
            most = si(craft.weight) / _LIGHTEST_INFLATABLE
        if craft.weight is not None and si(craft.weight) < _LIGHTEST_CRAFT * persons:
            message = f"A craft for {craft.capacity} persons weighs far more than {weight(vessel, si(craft.weight))}."
            yield Finding(Severity.DOUBT, [f"{key}.capacity", f"{key}.weight"], message)
        elif persons > most:
            yield Finding(
                Severity.DOUBT,
                [f"{key}.capacity", f"{key}.type", f"{key}.weight"],
                f"{persons} persons are far more than one craft of this type and weight is marked for.",
                alternatives=[{f"{key}.capacity": max(1, int(most / 2))}],
                is_marginal=True,
            )
