import pytest

from tests.rules.part179.integrity.fittings import KEY, METRIC, PROTECTED, asked, fitted, lacks, named

RULE, HEIGHT = "179.350", "height_above_waterline"


def light(*changes, **keys):
    return fitted({"port_lights": named(keys)}, *changes).one(RULE, "Port light, A")


def pipe(*changes, **keys):
    return fitted(*changes, through_hulls=[keys]).one(RULE, "Through-hull, A")


@pytest.mark.parametrize(
    ("changes", "sills"),
    [
        ({}, ("29.99 in", "2 ft 6 in", "30.01 in")),
        ({"service.waters": "exposed"}, ("29.99 in", "30 in", "30.01 in")),
        (METRIC, ("759.9 mm", "0.76 m", "760.1 mm")),
    ],
)
def test_sill_below_at_and_above(changes, sills):
    verdicts = [light(changes, dead_cover=True, sill_above_waterline=sill).verdict for sill in sills]
    assert verdicts == ["fail", "pass", "pass"]


def test_no_sill_height_is_set_for_a_fixed_light_or_on_protected_waters():
    assert light(opening=False, dead_cover=True).verdict == "pass"
    assert light(PROTECTED, dead_cover=True, sill_above_waterline="8 in").verdict == "pass"
    assert light(dead_cover=True)["missing"] == ["port_lights[0].sill_above_waterline"]


def test_a_light_above_the_bulkhead_deck_is_still_below_the_weather_deck():
    assert light(dead_cover=True, below_bulkhead_deck=False, sill_above_waterline="20 in").verdict == "fail"


def test_every_port_light_needs_a_dead_cover():
    assert light(PROTECTED, opening=False, dead_cover=False).verdict == "fail"
    assert light(PROTECTED, opening=False)["missing"] == ["port_lights[0].dead_cover"]


@pytest.mark.parametrize(
    ("changes", "heights"),
    [({}, ("5.99 in", "6 in", "6.01 in")), (METRIC, ("149.9 mm", "150 mm", "150.1 mm"))],
)
def test_an_open_pipe_must_lie_above_the_line(changes, heights):
    assert [pipe(changes, closure="none", **{HEIGHT: h}).verdict for h in heights] == ["fail", "fail", "pass"]


@pytest.mark.parametrize(
    ("keys", "verdict", "missing"),
    [
        ({}, "incomplete", ["closure", HEIGHT]),
        ({"closure": "seacock"}, "pass", []),
        ({"closure": "remote_valve", HEIGHT: "-2 ft"}, "pass", []),
        ({HEIGHT: "7 in"}, "pass", []),
        ({HEIGHT: "-1 in"}, "incomplete", ["closure"]),
        ({"closure": "none"}, "incomplete", [HEIGHT]),
        ({"closure": "other"}, "incomplete", [HEIGHT]),
        ({"closure": "other", HEIGHT: "2 in"}, "refer", []),
        ({"closure": "other", HEIGHT: "9 in"}, "pass", []),
        ({"engine_exhaust": True, "closure": "none", HEIGHT: "0 in"}, "not_applicable", []),
    ],
)
def test_a_pipe_is_asked_only_for_what_could_change_its_verdict(keys, verdict, missing):
    found = pipe(**keys)
    assert (found.verdict, lacks(found)) == (verdict, missing)


@pytest.mark.parametrize(
    ("keys", "statements"),
    [
        ({"closure": "seacock"}, ["seacocks_at_hull"]),
        ({"closure": "remote_valve"}, ["remote_valves_labeled"]),
        ({"closure": "seacock", HEIGHT: "2 ft"}, []),
        ({"engine_exhaust": True}, []),
    ],
)
def test_statements_follow_the_valves_relied_on(keys, statements):
    assert asked(fitted(through_hulls=[keys]), RULE) == [*statements, "hull_fittings_sound"]


def test_an_omitted_schedule_is_incomplete_and_an_empty_one_means_none():
    assert fitted().one(RULE, "Through-hulls")["missing"] == [f"{KEY}.through_hulls"]
    assert fitted(through_hulls=[]).verdicts(RULE) == ["not_applicable"]
