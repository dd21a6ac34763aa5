import math

import pytest

from submittal.rules.assessment import assess
from tests.stability.barge import BARGE, barge, exact_arm
from tests.support import load, one_rule, run

CRITERIA = ("170.170", "170.173", "171.050")
HOUSE = BARGE["windage"][0]
FIGURES = {
    "gm": "3.111 ft",
    "half_freeboard_angle": "10.62 deg",
    "windage_area": "500 ft2",
    "windage_lever": "6.52 ft",
    "righting_arms": {"unit": "ft", "0": 0, "10": 0.5594, "20": 1.2252},
}
STATED = {"hull": None, "windage": None, "conditions.0.stated": FIGURES}


def weather(*changes):
    return one_rule("170.170", barge(*changes)).one("170.170")


@pytest.mark.parametrize(
    ("waters", "pressure", "gm", "arm", "metric"),
    [
        ("exposed", 0.00501785, 1.0603, 0.1954, 0.3250),
        ("partially_protected", 0.00331785, 0.7011, 0.1292, 0.2131),
        ("protected", 0.00251785, 0.5320, 0.0980, 0.1660),
    ],
)
def test_worked_example(waters, pressure, gm, arm, metric):
    inland = {"service.route": "lakes_bays_and_sounds", "service.waters": waters}
    check = weather(inland)
    assert check.value("P", "LT/ft2") == pytest.approx(pressure, abs=5e-9)
    assert [check.value(symbol) for symbol in ("A", "H", "GM_req", "GZ_req")] == pytest.approx(
        [500, 6.52, gm, arm], abs=5e-5
    )
    assert check.value("T") == pytest.approx(math.degrees(math.atan(1.5 / 8)), rel=1e-5)
    assert check.value("GZ_T") == pytest.approx(exact_arm(check.value("T")))
    assert check.verdict == "pass"
    assert weather(inland, {"units": "metric"}).value("GM_req", "m") == pytest.approx(metric, abs=5e-5)


@pytest.mark.parametrize(("gm", "verdict"), [(1.0600, "fail"), (1.0606, "pass")])
def test_gm_on_either_side_of_its_limit(gm, verdict):
    assert weather({"conditions.0.vcg": f"{1.5 + 256 / 36 - gm!r} ft"}).verdict == verdict


def test_stated_figures_give_the_same_answer_and_say_that_they_are_stated():
    assert weather(STATED).value("GM_req") == pytest.approx(1.0603, abs=1e-4)
    checks = (assess(load(barge(change))._source).of("170.170")[0] for change in (STATED, {}))
    sources = [{check.find(symbol).source for symbol in ("A", "H", "GM")} for check in checks]
    assert sources == [{"stated"}, {"hull"}]


def test_a_stated_draft_lets_the_shapes_give_the_side_area_if_they_include_the_hull():
    drawn = {"conditions.0.stated": FIGURES | {"windage_area": None, "windage_lever": None, "draft": "3 ft"}}
    side = {"name": "Hull", "from": "0 ft", "to": "60 ft", "bottom": "0 ft", "top": "6 ft"}
    check = weather(STATED, drawn, {"windage": [side, HOUSE]})
    assert [check.value("A"), check.value("H")] == pytest.approx([500, 6.52])
    assert "the hull itself" in weather(STATED, drawn, {"windage": [HOUSE]})["reason"]


def test_a_stated_figure_that_the_hull_contradicts_is_named():
    results = run(barge({"conditions.0.stated": {"gm": "1 ft"}}))
    assert (results.one("170.170").verdict, results.one("170.170").value("GM")) == ("fail", 1)
    assert "3.111" in results.one("Input check")["reason"]


def test_overlaps_count_once_and_sails_not_at_all():
    sail = HOUSE | {"name": "Sail", "top": "40 ft", "sail": True}
    check = weather(
        {"windage": [HOUSE | {"bottom": "1 ft"}, HOUSE | {"name": "Again", "from": "20 ft"}, sail]}
    )
    assert [check.value("A"), check.value("H")] == pytest.approx([500, 6.52])


def test_windage_left_out_is_missing_and_an_empty_list_is_the_hull_alone():
    assert weather({"windage": None})["missing"] == ["windage"]
    assert weather({"windage": []}).value("A") == pytest.approx(180)


def test_a_lighter_vessel_shows_more_side():
    check = weather({"conditions.0.displacement": "122880 lb"})
    assert [check.value("A"), check.value("H")] == pytest.approx([560, (240 * 4 + 320 * 10) / 560 - 1])


def test_trim_brings_the_half_freeboard_angle_down_to_that_of_the_low_corner():
    # G is placed for a slope of 1 in 60, which leaves 2.5 ft of freeboard at the stern.
    lcg = 30 + 100 / 60 - (5.5 - 1.5 - 50 / 3600) / 60
    assert weather({"conditions.0.lcg": f"{lcg!r} ft"}).value("T") == pytest.approx(
        math.degrees(math.atan(1.25 / 8)), abs=0.02
    )


def test_too_small_a_righting_arm_is_referred():
    check = weather(
        STATED, {"conditions.0.stated.righting_arms": {"unit": "ft", "0": 0, "10": 0.19, "20": 0.19}}
    )
    assert (check.verdict, "170.173" in check["reason"]) == ("refer", True)


def test_rig_and_limiting_angle_by_propulsion():
    storm = {
        "name": "Trysail",
        "from": "20 ft",
        "to": "30 ft",
        "bottom": "14 ft",
        "top": "24 ft",
        "storm_sail": True,
    }
    sailing, auxiliary = (
        weather({"vessel.propulsion": each, "windage": [HOUSE, storm]}) for each in ("sail", "auxiliary_sail")
    )
    assert [sailing.value("A"), sailing.value("T")] == pytest.approx([600, 14])
    assert [auxiliary.value("A"), auxiliary.value("T")] == pytest.approx([500, 10.62], abs=1e-3)
    assert "storm_sail" in weather({"vessel.propulsion": "sail"})["reason"]
    assert weather({"vessel.propulsion": "none"}).verdict == "refer"


@pytest.mark.parametrize(
    ("service", "base", "verdict"),
    [
        ({"service.route": "oceans"}, 0.005, "pass"),
        ({"service.route": "great_lakes", "service.great_lakes_winter": True}, 0.005, "pass"),
        ({"service.route": "great_lakes", "service.great_lakes_winter": False}, 0.0033, "pass"),
        ({"service.route": "great_lakes"}, 0.0033, "incomplete"),
    ],
)
def test_the_route_can_raise_the_pressure(service, base, verdict):
    check = weather({"service.waters": "protected"}, service)
    assert (check.value("P"), check.verdict) == (pytest.approx(base + (60 / 14200) ** 2), verdict)


def test_the_length_can_come_from_the_deepest_waterline():
    assert weather({"vessel.lbp": None}).value("L") == pytest.approx(60)


@pytest.mark.parametrize(
    ("change", "says"),
    [
        ({"conditions.0.displacement": "400000 lb"}, "sinks"),
        ({"conditions.0.vcg": "14 ft"}, "capsizes"),
        ({"conditions.0.lcg": "40 ft"}, "deck edge is under water"),
        ({"conditions.0.lcg": "58 ft"}, "by the stern"),
        ({"openings.0.at": ["40 ft", "8 ft", "2 ft"]}, "floods at rest"),
    ],
)
def test_a_vessel_that_does_not_float_fails_in_words(change, says):
    results = run(barge(change))
    assert all(
        results.one(rule).verdict == "fail" and says in results.one(rule)["reason"] for rule in CRITERIA
    )


def test_the_textbook_box_lolls_to_25_degrees():
    sizes = {"length": "100 m", "length_over_deck": "100 m", "lbp": "100 m", "beam": "12 m", "depth": "10 m"}
    condition = {"name": "Tender", "displacement": "4920 t", "lcg": "50 m", "vcg": "5.3262 m"}
    change = {
        "units": "metric",
        "service.water_density": "1025 kg/m3",
        "conditions": [condition],
        "openings": [],
    }
    results = run(
        barge({f"vessel.{key}": size for key, size in sizes.items()}, change, {"service.waters": "protected"})
    )
    assert results.one("170.170").value("GM") == pytest.approx(-0.3262)
    for rule in CRITERIA:
        assert results.one(rule).verdict == "fail"
        assert "lolls to 25.0°" in results.one(rule)["reason"]


@pytest.mark.parametrize(
    ("paragraph", "verdicts"),
    [
        ("178.310(d)", ["refer", "refer", "refer", "refer"]),
        ("170.165(b)", ["pass", "refer", "refer", "fail"]),
        ("171.050(c)", ["pass", "fail", "fail", "refer"]),
    ],
)
def test_another_standard_refers_only_the_rules_that_it_replaces(paragraph, verdicts):
    asked = {"intact.other_standards": [{"paragraph": paragraph, "standard": "2008 IS Code"}]}
    results = run(barge(asked, {"conditions.0.vcg": "8.2 ft"}))
    assert [results.one(rule).verdict for rule in ("178.310", *CRITERIA)] == verdicts


def test_the_proof_test_takes_the_hulls_profile_too():
    small = {"intact": {"method": "simplified_test"}, "conditions": None, "vessel.draft": "3 ft"}
    check = run(barge(small, {"service.waters": "protected"})).one("178.330", "Heeling test")
    assert [check.value("A"), check.value("H")] == pytest.approx([500, 5.02])
