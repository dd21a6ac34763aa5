import math

import pytest

from tests.rules.vessels import STATED
from tests.support import boat, run

FIGURES = "conditions.0.stated"
REQUIRED = 49 * 185 / 2240 / 42 * 2 / 3 * 4.5 / math.tan(math.radians(14))


def heel(*changes):
    return run(boat(STATED, *changes)).one("171.050", condition="Full")


def test_worked_example():
    check = heel()
    expected = {"W": 4.047, "b": 4.5, "T": 14, "GM_req": 1.159, "GZ_req": 0.2805, "GZ_T": 0.75}
    assert {symbol: check.value(symbol) for symbol in expected} == pytest.approx(expected, abs=5e-4)
    assert check.verdict == "pass"


def test_the_example_barge():
    barge = {
        "service.passengers": 100,
        "passenger_decks.0.width": "16 ft",
        "conditions.0.displacement": "184320 lb",
    }
    check = heel(barge)
    assert [check.value(symbol) for symbol in ("W", "GM_req", "GZ_req")] == pytest.approx(
        [8.2589, 1.0735, 0.2597], abs=5e-5
    )
    assert heel(barge, {"units": "metric"}).value("GM_req", "m") == pytest.approx(0.3272, abs=5e-5)


@pytest.mark.parametrize(("factor", "verdict"), [(0.9999, "fail"), (1, "pass"), (1.0001, "pass")])
def test_gm_at_its_limit(factor, verdict):
    arms = {
        f"{FIGURES}.righting_arms": {"unit": "ft", "0": 0, "5": 0.105, "10": 0.212, "15": 0.325, "20": 0.44}
    }
    assert heel(arms, {f"{FIGURES}.gm": f"{REQUIRED * factor!r} ft"}).verdict == verdict


def test_a_negative_gm_fails_even_without_righting_arms():
    assert heel({f"{FIGURES}.gm": "-0.2 ft", f"{FIGURES}.righting_arms": None}).verdict == "fail"


def test_an_early_deck_edge_sets_the_angle():
    check = heel({f"{FIGURES}.deck_edge_angle": "10 deg"})
    assert (check.value("T"), check.value("GZ_T")) == (10, 0.55)
    assert check.value("GM_req") == pytest.approx(
        REQUIRED * math.tan(math.radians(14)) / math.tan(math.radians(10))
    )


def test_too_small_a_righting_arm_is_referred():
    assert heel({f"{FIGURES}.righting_arms": {"0": "0 ft", "14": "0.28 ft"}}).verdict == "refer"


@pytest.mark.parametrize("arms", [None, {"0": "0 ft", "10": "0.55 ft"}, {"0": "0 ft", "30": "1.1 ft"}])
def test_without_a_righting_arm_at_t_only_a_is_shown(arms):
    check = heel({f"{FIGURES}.righting_arms": arms})
    assert check.verdict == "incomplete"
    assert [(each["paragraph"], each["met"]) for each in check["criteria"]] == [("(a)", True)]
    assert "conditions[0].stated.righting_arms" in check["reason"]


@pytest.mark.parametrize("key", [f"{FIGURES}.gm", f"{FIGURES}.deck_edge_angle", "conditions.0.displacement"])
def test_a_missing_figure_is_named(key):
    assert heel({key: None})["missing"] == [key.replace(".0", "[0]")]


def test_w_counts_staff_and_effects_but_not_required_crew():
    check = heel({"service.crew": 9, "service.other_persons": 3, "service.personal_effects": "400 lb"})
    assert check.value("W", "LT") == pytest.approx((52 * 185 + 400) / 2240)


def test_b_is_the_centroid_of_the_worse_side():
    def b(points, **more):
        deck = {"name": "Main", "passengers": 49, "outline": {"unit": "ft", "points": points}, **more}
        return heel({"passenger_decks": [deck]}).value("b")

    assert b([[10, 6], [50, 6], [50, 9], [10, 9]], both_sides=True) == pytest.approx(7.5)
    assert b([[10, -8], [50, -8], [50, 4], [10, 4]]) == pytest.approx(4)
    assert b([[10, 0], [50, -9], [50, 9]]) == pytest.approx(3)


def test_passengers_fill_the_widest_deck_first():
    narrow = {"name": "Upper", "from": "20 ft", "to": "40 ft", "width": "10 ft", "passengers": 30}
    wide = narrow | {"name": "Main", "width": "18 ft", "passengers": 40}
    assert heel({"passenger_decks": [narrow, wide]}).value("b") == pytest.approx((40 * 4.5 + 9 * 2.5) / 49)


def test_light_conditions_alone_do_not_show_compliance():
    assert "incomplete" in run(boat(STATED, {"conditions.0.passengers": 10})).verdicts("171.050")
    assert run(boat(STATED, {"conditions": None})).verdicts("171.050") == ["incomplete"]


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({"vessel.hull_form": "pontoon"}, "not_applicable"),
        ({"vessel.propulsion": "sail"}, "not_applicable"),
        ({"vessel.propulsion": "auxiliary_sail"}, "pass"),
        ({"vessel.propulsion": "none"}, "pass"),
    ],
)
def test_which_vessels_it_reaches(change, verdict):
    assert run(boat(STATED, change)).verdicts("171.050") == [verdict]


def test_an_old_light_weight_per_person_fails_and_is_not_used():
    results = run(boat(STATED, {"service.weight_per_person": "160 lb"}))
    assert results.one("171.045", "Weight per person").verdict == "fail"
    assert results.one("171.050").value("GM_req") == pytest.approx(REQUIRED)


@pytest.mark.parametrize(("outside", "b"), [(4, 4.5), (30, (30 * 7.5 + 19 * 3) / 49)])
def test_a_deck_in_parts_has_no_smaller_b_than_the_whole(outside, b):
    """A cabin 12 ft wide and side decks of 3 ft make one deck of 18 ft, whose half has its center at 4.5 ft."""
    cabin = {"name": "Cabin", "from": "12 ft", "to": "50 ft", "width": "12 ft", "passengers": 49 - outside}
    strip = {"unit": "ft", "points": [[12, 6], [50, 6], [50, 9], [12, 9]]}
    sides = {"name": "Sides", "outline": strip, "both_sides": "yes", "passengers": outside}
    decks = [each | {"level": "7 ft"} for each in (cabin, sides)]
    assert heel({"passenger_decks": decks}).value("b") == pytest.approx(b)
