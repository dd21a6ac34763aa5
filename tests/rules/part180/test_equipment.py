"""180.10 to 180.78, and 180.210."""

import pytest

from tests.rules.part180.outfits import METRIC, OLD, RING, asked, figures, keys, results, service, sized

LBS = "lakes_bays_and_sounds"


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({"service.international": True, "service.passengers": 13}, "refer"),
        ({"service.international": True, "service.passengers": 12}, "not_applicable"),
        (
            {"service.international": True, "service.passengers": 12, "vessel.certificates": ["solas_cargo"]},
            "refer",
        ),
        ({"vessel.certificates": ["solas_passenger"]}, "refer"),
        ({"vessel.certificates": ["load_line"]}, "not_applicable"),
        ({"service.international": None}, "incomplete"),
    ],
)
def test_solas_replaces_the_whole_part(change, verdict):
    found = results(change)
    assert found.one("180.10").verdict == verdict
    others = {each["rule"] for each in found["checks"] if each["rule"].startswith("180.")} - {"180.10"}
    assert bool(others) == (verdict != "refer")


def test_an_unapproved_spare_fails():
    assert results({"declarations.extra_gear_approved": False}).verdicts("180.25") == ["fail"]


@pytest.mark.parametrize(
    ("changes", "verdict", "missing"),
    [
        ([service("oceans"), keys(epirbs=0)], "fail", []),
        ([service("oceans")], "incomplete", ["lifesaving.epirbs"]),
        ([service("coastwise"), keys(epirbs=1)], "pass", []),
        ([service("coastwise"), keys(epirbs=0)], "incomplete", ["lifesaving.high_seas"]),
        ([service("coastwise"), keys(high_seas=False)], "not_applicable", []),
        ([service("limited_coastwise"), keys(epirbs=0, high_seas=True)], "fail", []),
        ([service("great_lakes", distance_from_shore="3 nmi"), keys(epirbs=0)], "not_applicable", []),
        ([service("great_lakes", distance_from_shore="3.01 nmi"), keys(epirbs=0)], "fail", []),
        ([service("great_lakes"), keys(epirbs=0)], "incomplete", ["service.distance_from_shore"]),
        ([service(LBS)], "not_applicable", []),
        ([service(LBS), keys(epirbs=0, high_seas=True)], "fail", []),
    ],
)
def test_epirb(changes, verdict, missing):
    found = results(*changes).one("180.64", "EPIRB")
    assert (found.verdict, found["missing"]) == (verdict, missing)


@pytest.mark.parametrize(
    ("route", "red", "smoke", "verdict"),
    [
        ("oceans", 6, 6, "pass"),
        ("coastwise", 6, 5, "fail"),
        ("limited_coastwise", 5, 20, "fail"),
        ("great_lakes", 11, 0, "fail"),
        ("great_lakes", 12, None, "pass"),
        ("great_lakes", 11, None, "incomplete"),
        ("great_lakes", None, 12, "incomplete"),
        (LBS, 3, 3, "pass"),
        (LBS, 3, 2, "fail"),
        ("rivers", 2, 4, "fail"),
        ("rivers", 4, 2, "pass"),
    ],
)
def test_signals_get_no_reduction_by_day(route, red, smoke, verdict):
    found = results(service(route, daytime_only=True), keys(red_flares=red, smoke_signals=smoke))
    assert found.one("180.68", "Distress signals").verdict == verdict


def test_short_runs_need_no_signals():
    assert results(keys(short_runs=True)).verdicts("180.68") == ["not_applicable"]


def buoys(*changes, carried):
    return results(*changes, keys(ring_buoys=carried)).one("180.70", "Ring buoys")


@pytest.mark.parametrize(
    ("units", "length", "diameter", "verdict"),
    [
        ("us", "25.99 ft", "19.9 in", "fail"),
        ("us", "26 ft", "20 in", "pass"),
        ("us", "26.01 ft", "23.9 in", "fail"),
        ("us", "26.01 ft", "24 in", "pass"),
        ("us", "65 ft", "24 in", "pass"),
        ("us", "65.01 ft", "30 in", "fail"),
        ("metric", "7.89 m", "509 mm", "fail"),
        ("metric", "7.9 m", "510 mm", "pass"),
        ("metric", "7.91 m", "609 mm", "fail"),
        ("metric", "7.91 m", "0.61 m", "pass"),
        ("metric", "7.91 m", "609.6 mm", "pass"),
        ("us", "26.01 ft", "609.6 mm", "pass"),
        ("metric", "19.8 m", "24 in", "pass"),
        ("metric", "19.81 m", "760 mm", "fail"),
    ],
)
def test_one_ring_buoy_by_length_and_size(units, length, diameter, verdict):
    assert buoys({"units": units}, sized(length), carried=[{**RING, "diameter": diameter}]).verdict == verdict


BARE = {**RING, "lifeline": False}


@pytest.mark.parametrize(
    ("changes", "carried", "verdict"),
    [
        ([sized("66 ft")], [RING, {**BARE, "count": 2}], "pass"),
        ([sized("66 ft")], [RING, BARE], "fail"),
        ([sized("66 ft")], [RING, BARE, {**BARE, "diameter": "20 in"}], "fail"),
        ([sized("66 ft")], [RING, {**BARE, "diameter": None}], "fail"),
        ([], [RING, {**BARE, "diameter": None}], "pass"),
        ([], [{**RING, "diameter": None}], "incomplete"),
        ([], [BARE], "fail"),
        ([], [RING, {**RING, "lifeline": None}], "incomplete"),
        ([], [], "fail"),
        ([], None, "incomplete"),
        ([service("oceans")], [RING, {**BARE, "orange": False}], "fail"),
        ([service("coastwise")], [{**RING, "orange": None}], "incomplete"),
        ([service("great_lakes")], [{**RING, "orange": False}], "pass"),
    ],
)
def test_number_lines_and_color_of_ring_buoys(changes, carried, verdict):
    assert buoys(*changes, carried=carried).verdict == verdict


def test_a_white_buoy_on_a_limited_coastwise_route_is_a_caution():
    found = buoys(service("limited_coastwise"), carried=[{**RING, "orange": False}])
    assert found.verdict == "pass"
    assert "orange" in found["warnings"][0]


@pytest.mark.parametrize(
    ("daytime", "light", "verdict"),
    [
        (False, False, "fail"),
        (False, None, "incomplete"),
        (True, False, "not_applicable"),
        (None, False, "incomplete"),
        (None, True, "pass"),
    ],
)
def test_waterlight(daytime, light, verdict):
    found = results({"service.daytime_only": daytime}, keys(ring_buoys=[{**RING, "waterlight": light}]))
    assert found.one("180.70", "Waterlight").verdict == verdict


def test_only_a_lone_buoy_needs_the_clip():
    assert "waterlight_clipped" in asked(keys(ring_buoys=[RING]))
    assert "waterlight_clipped" not in asked(keys(ring_buoys=[RING, BARE]))


@pytest.mark.parametrize(("adult", "verdict"), [(50, "fail"), (51, "pass"), (None, "incomplete")])
def test_child_jackets_do_not_make_up_the_adult_number(adult, verdict):
    found = results(keys(lifejackets={"adult": adult, "child": 20}))
    assert found.one("180.71", "Adult lifejackets").verdict == verdict


@pytest.mark.parametrize(
    ("passengers", "more", "required"),
    [
        (28, {}, 3),
        (29, {}, 4),
        (58, {"extended_size": True}, 3),
        (59, {"extended_size": True}, 4),
        (28, {"children_carried": 2}, 3),
        (28, {"children_carried": 20, "extended_size": True}, 20),
    ],
)
def test_child_jackets(passengers, more, required):
    found = results({"service.passengers": passengers}, keys(lifejackets={"child": 3, **more}))
    check = found.one("180.71", "Child lifejackets")
    assert figures(check) == [(required, 3)]
    assert check.verdict == ("pass" if required == 3 else "fail")


@pytest.mark.parametrize(
    ("changes", "lights", "verdict"),
    [
        ([service("oceans", daytime_only=True)], 59, "fail"),
        ([service("oceans")], 60, "pass"),
        ([service("oceans")], None, "incomplete"),
        ([service("oceans", ferry=True)], 0, "not_applicable"),
        ([service("coastwise")], 0, "incomplete"),
        ([service("coastwise")], 60, "pass"),
        ([service("coastwise"), keys(beyond_20_miles_from_refuge=False)], 0, "not_applicable"),
        ([service("great_lakes"), keys(beyond_20_miles_from_refuge=True)], 0, "fail"),
        ([service("great_lakes", distance_from_shore="21 nmi")], 0, "fail"),
        ([service("limited_coastwise")], 0, "not_applicable"),
    ],
)
def test_every_jacket_carried_needs_a_light(changes, lights, verdict):
    found = results(*changes, keys(lifejackets={"adult": 54, "child": 6, "lights": lights}))
    assert found.all("180.75")[0].verdict == verdict


def test_an_existing_vessel_is_excused_the_release_from_the_deck():
    assert "lifejackets_stowed" in asked()
    assert {"lifejackets_stowed", "lifejackets_stowed_existing"} & asked(OLD) == {
        "lifejackets_stowed_existing"
    }


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ([sized("65 ft")], "not_applicable"),
        ([sized("65.01 ft")], "fail"),
        ([METRIC, sized("19.8 m")], "not_applicable"),
        ([METRIC, sized("19.81 m")], "fail"),
        ([sized("70 ft"), keys(rescue_boats=1)], "pass"),
        ([sized("70 ft"), keys(rescue_boats=None)], "incomplete"),
        ([sized("70 ft"), keys(rescue_boat_relief="OCMI letter")], "refer"),
        ([sized("70 ft"), OLD], "refer"),
        ([sized("70 ft"), OLD, {"vessel.adopts_current_rules": True}], "fail"),
        ([sized("70 ft"), {"vessel.keel_laid": None}], "incomplete"),
    ],
)
def test_rescue_boat(changes, verdict):
    assert results(keys(rescue_boats=0), *changes).all("180.210")[0].verdict == verdict


@pytest.mark.parametrize(
    ("waters", "statement"), [("protected", "rescue_boat_protected"), ("exposed", "rescue_boat_approved")]
)
def test_the_type_of_rescue_boat_follows_the_waters(waters, statement):
    assert statement in asked(sized("70 ft"), {"service.waters": waters}, keys(rescue_boats=1))
