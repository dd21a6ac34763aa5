"""An exemption that the rest of the file speaks against keeps the package open, unless the gear is aboard anyway."""

import pytest

from submittal import register
from tests.rules.part180.outfits import END_SPACES, RING, bulkheads, craft, keys, of, outfit, service
from tests.support import run

LBS = "lakes_bays_and_sounds"
FULL = {
    "declarations": dict.fromkeys(register.declarations(), True),
    "service.cold_water": False,
    **keys(epirbs=1, red_flares=6, smoke_signals=6, ring_buoys=[RING], embarkation_height="5 ft"),
    **keys(lifejackets={"adult": 51, "child": 6, "lights": 57}),
    **craft(of("IBA", 51, weight="150 lb")),
}
NO_EPIRB, NO_FLARES, NO_CRAFT = keys(epirbs=0), keys(red_flares=0), craft()
NO_LIGHTS, NO_CHILD = {"lifesaving.lifejackets.lights": 0}, {"lifesaving.lifejackets.child": 0}
COLD, SHORT, FAR = {"service.cold_water": True}, keys(short_runs=True), keys(beyond_20_miles_from_refuge=True)
INSHORE = keys(high_seas=False)


def out(route, distance, **more):
    return service(route, distance_from_shore=distance, **more)


# The key in question, the vessel, and the gear that the exemption would excuse.
DISPUTED = [
    ("lifesaving.high_seas", [out("coastwise", "18 nmi"), INSHORE], NO_EPIRB),
    ("lifesaving.high_seas", [out("limited_coastwise", "3.1 nmi"), INSHORE], NO_EPIRB),
    ("service.route", [service(LBS), keys(high_seas=True)], NO_CRAFT),
    ("service.route", [out(LBS, "15 nmi")], NO_EPIRB),
    ("service.route", [service("rivers"), FAR], NO_LIGHTS),
    ("service.route", [service(LBS, great_lakes_winter=True)], NO_CRAFT),
    ("service.distance_from_shore", [out("great_lakes", "18 m", great_lakes_winter=False)], NO_EPIRB),
    ("service.distance_from_shore", [out("rivers", "2 m"), COLD], NO_CRAFT),
    ("service.distance_from_shore", [out("coastwise", "2 nmi"), FAR], craft(of("IBA", 26, weight="90 lb"))),
    ("lifesaving.short_runs", [service("oceans", waters="exposed"), SHORT], NO_FLARES),
    ("lifesaving.short_runs", [out("great_lakes", "25 nmi", waters="exposed"), SHORT], NO_FLARES),
    ("lifesaving.short_runs", [out("coastwise", "5 nmi"), FAR, SHORT], NO_FLARES),
    ("lifesaving.short_runs", [out("limited_coastwise", "10.1 nmi"), SHORT], NO_FLARES),
    ("lifesaving.short_runs", [service("coastwise"), SHORT], NO_FLARES),
    ("lifesaving.short_runs", [service(LBS, overnight_passengers=20), SHORT], NO_FLARES),
    ("service.ferry", [out("coastwise", "5 nmi", ferry=True, divers=6), FAR], NO_LIGHTS),
    ("service.ferry", [out("coastwise", "5 nmi", ferry=True, carriage="crewed_charter"), FAR], NO_LIGHTS),
    ("service.ferry", [out("oceans", "151 nmi", ferry=True, waters="exposed")], NO_LIGHTS),
    ("lifesaving.adults_only", [service(LBS, ferry=True), keys(adults_only=True)], NO_CHILD),
    (
        "lifesaving.lazarette_at",
        [
            out("rivers", "2 nmi"),
            COLD,
            {"vessel.keel_laid": "1999-04-01"},
            bulkheads(6, 18, 30),
            END_SPACES,
            keys(engine_room_at="24 ft", lazarette_at="12 ft"),
        ],
        NO_CRAFT,
    ),
]


def checked(*changes):
    return run(outfit(FULL, *changes))


@pytest.mark.parametrize(("key", "vessel", "excused"), DISPUTED)
def test_a_disputed_exemption_excuses_nothing(key, vessel, excused):
    without = checked(*vessel, excused)
    assert (without["verdict"], without.one("Input check", key).verdict) == ("open", "refer")
    carried = checked(*vessel)
    assert carried["verdict"] == "pass"
    assert carried.one("Input check", key)["warnings"]


@pytest.mark.parametrize(
    "vessel",
    [
        [out("limited_coastwise", "3 nmi"), INSHORE, NO_EPIRB],
        [out(LBS, "10 nmi"), NO_EPIRB, NO_CRAFT, NO_LIGHTS],
        [out("rivers", "200 ft"), COLD, NO_CRAFT],
        [out("limited_coastwise", "10 nmi"), SHORT, NO_FLARES],
        [out("coastwise", "5 nmi", ferry=True), FAR, NO_LIGHTS],
        [out("oceans", "150 nmi", ferry=True, waters="exposed"), NO_LIGHTS],
    ],
)
def test_an_honest_exemption_raises_nothing(vessel):
    found = checked(*vessel)
    assert (found["verdict"], found.all("Input check")) == ("pass", [])


@pytest.mark.parametrize(("distance", "verdict"), [("8 nmi", "pass"), ("18 nmi", "open")])
def test_only_a_distance_that_a_bay_could_explain_can_be_confirmed(distance, verdict):
    confirmed = {"confirmed": {"lifesaving.high_seas": "The route stays inside the closing line of the bay."}}
    assert checked(out("coastwise", distance), INSHORE, NO_EPIRB, confirmed)["verdict"] == verdict


def test_a_wide_river_is_worked_as_a_bay_too():
    """In cold water a subdivided vessel needs no craft on a river, and life floats for 50% on a bay."""
    subdivided = {**bulkheads(6, 18, 30, 42, 52), "subdivision.method": "simplified"}
    verdicts = [
        checked(out("rivers", far), COLD, subdivided, NO_CRAFT)["verdict"] for far in ("5 nmi", "6 nmi")
    ]
    assert verdicts == ["pass", "open"]


@pytest.mark.parametrize(("second", "verdict"), [((30, 42), "open"), ((52, 56), "pass")])
def test_the_allowance_is_tried_in_each_machinery_space(second, verdict):
    """The compartment from 6 to 42 ft is too long, and those abaft it are not."""
    spaces = [
        {"name": f"Machinery {n}", "use": "machinery", "from": f"{fore} ft", "to": f"{aft} ft"}
        for n, (fore, aft) in enumerate([(42, 52), second])
    ]
    older = {"vessel.keel_laid": "1999-04-01", "spaces": spaces}
    results = checked(out("rivers", "2 nmi"), COLD, older, bulkheads(6, 42, 52), END_SPACES, NO_CRAFT)
    assert results["verdict"] == verdict
    assert bool(results.all("Input check", "lifesaving.engine_room_at")) == (verdict == "open")
