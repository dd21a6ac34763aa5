"""Inputs that would carry the barge past an intact criterion which it does not meet."""

import pytest

from submittal.rules.loading import loading_conditions
from submittal.stability.gz_curve import GZCurve
from tests.rules.part170.test_righting_energy import PARTLY, PROTECTED, energy, stated
from tests.rules.part171.test_pontoon_heel import PACKED, pontoon
from tests.stability.barge import BUILT_UP, DECK, FOOT, barge, exact_arm, tank, vent_at
from tests.support import load, problems, run

STATED = "conditions.0.stated"
LIGHT = {"lightship": BUILT_UP["lightship"]}
FUEL = {"tanks": [tank("Fuel", "diesel", (20, 40), (-7.5, 7.5))]}


def arms(kg):
    return {"unit": "ft", **{str(heel): round(exact_arm(heel, kg), 4) for heel in range(0, 61, 5)}}


@pytest.mark.parametrize(
    ("change", "figures"),
    [
        (vent_at(10), {"downflooding_angle": "60 deg"}),
        ({"conditions.0.vcg": "7.3 ft", "openings": []}, {"righting_arms": arms(5.5)}),
        ({"vessel.deck": "open", "openings": None}, {"downflooding_angle": "37 deg"}),
    ],
)
def test_stated_figures_cannot_pass_what_the_hull_fails(change, figures):
    check = energy(change, {STATED: figures})
    assert check.verdict == "refer"
    assert "but the hull gives" in check["reason"]


def test_stated_figures_that_the_hull_bears_out_pass_in_silence():
    figures = {"downflooding_angle": "38 deg", "gm": "3.11 ft"}
    check = energy(vent_at(38), {STATED: figures})
    assert (check.verdict, check["warnings"]) == ("pass", [])


def test_a_stated_windage_cannot_pass_what_the_shapes_fail():
    tall = {"windage.0.top": "40 ft"}
    assert run(barge(tall)).one("170.170").verdict == "fail"
    assert run(barge(tall, {STATED: {"windage_lever": "1 ft"}})).one("170.170").verdict == "refer"


def test_how_far_the_peak_of_a_sparse_curve_may_lie():
    curve = GZCurve([0, 10, 20, 30, 40], [0, 4, 5, 4.5, 2.5])
    # 1 at a slope of 0.4 takes 2.5°, and so does 0.5 at a slope of 0.2.
    assert (curve.farthest_peak(-1), curve.farthest_peak(1)) == pytest.approx((12.5, 27.5))


def test_a_verdict_that_turns_on_a_peak_between_wide_angles_asks_for_closer_ones():
    sharp = stated([5.485, 6.004, 4.768, 3.47, 2.168], step=10)
    assert sharp.verdict == "incomplete"
    assert "at most 5 deg apart" in sharp["reason"]
    assert stated([0.9, 1.8, 2.6, 2.5, 1.5], step=10).verdict == "pass"


@pytest.mark.parametrize(
    ("change", "says"),
    [
        ({}, None),
        ({"conditions.0.vcg": "-5.5 ft"}, "too low"),
        (BUILT_UP | {"lightship.vcg": "-5 ft"}, "too low"),
        ({"conditions.0.vcg": "5.5 in"}, "too low"),
        ({"conditions.0.vcg": "5.5 in", "vessel.propulsion": "sail"}, "the passengers alone"),
        ({"conditions.0.vcg": "2 ft"}, None),
        (LIGHT, None),
        # 160,000 lb and 100 people of 185 lb.
        (LIGHT | {"conditions.0.displacement": "170000 lb"}, "alone weigh 79.69"),
        (FUEL | {"conditions.0.free_surface_moment": "0 ft-lb"}, "free surface moment of at least"),
        # 20 x 15³ / 12 at about 53 lb/ft³.
        (FUEL | {"conditions.0.free_surface_moment": "300000 ft-lb"}, None),
        ({"windage": [], "passenger_decks.0.level": "8 ft"}, "reaches up to Main"),
        ({"hull": None, STATED: {"righting_arms": {"unit": "ft", "0": 0.7, "10": 1}}}, "better side"),
        ({"hull": None, STATED: {"righting_arms": {"unit": "ft", "0": -0.1, "10": 1}}}, None),
        (
            {"vessel.deck": "open", STATED: {"deck_edge_angle": "20 deg", "downflooding_angle": "37 deg"}},
            "open boat floods",
        ),
        ({"subdivision.method": "flooding", STATED: {"gm": "0.6 ft"}}, "hull gives 3.111"),
    ],
)
def test_weights_that_the_file_speaks_against(change, says):
    reasons = [each["reason"] for each in run(barge(change)).all("Input check") if each.verdict == "refer"]
    assert any(says in reason for reason in reasons) if says else not reasons


def conditions(*changes):
    return {
        each.name: each for each in loading_conditions(load(barge(BUILT_UP, *changes))._source).conditions
    }


def test_each_deck_is_filled_whatever_the_order_of_the_list():
    decks = [DECK | {"name": "Fore", "to": "30 ft"}, DECK | {"name": "Aft", "from": "30 ft"}]
    first, second = (
        {name: dict(each.by_deck) for name, each in conditions({"passenger_decks": listed}).items()}
        for listed in (decks, decks[::-1])
    )
    assert first == second
    assert first["Arrival"] == {"Fore": 100, "Aft": 0}
    assert first["Arrival, after decks full"] == {"Fore": 0, "Aft": 100}


def test_loads_that_balance_are_also_carried_alone():
    trucks = [
        {"name": f"Truck {y}", "weight": "20000 lb", "at": ["30 ft", f"{y} ft", "8 ft"]} for y in (-5, 5)
    ]
    found = conditions({"loads": trucks})
    offsets = {
        name: each.cg[1] / FOOT
        for name, each in found.items()
        if name.startswith("Arrival") and name.endswith("cargo only")
    }
    expected = 20_000 * 5 / (160_000 + 20_000 + 103 * 185)
    assert offsets == pytest.approx(
        {"Arrival, port cargo only": -expected, "Arrival, starboard cargo only": expected}
    )


def test_a_deck_edge_under_water_at_rest_fails():
    laden = {"name": "Full", "displacement": "135 LT", "lcg": "30 ft", "vcg": "1.5 ft", "tcg": "0.75 ft"}
    check = energy(PROTECTED, {"conditions": [laden], "openings": []})
    assert check.verdict == "fail"
    assert "under water at rest" in check["reason"]


@pytest.mark.parametrize("deck", ["cockpit", "well"])
def test_a_recess_must_be_accounted_for(deck):
    subject = "Cockpit or well not counted as buoyant"
    assert run(barge({"vessel.deck": deck})).one("170.090", subject).verdict == "incomplete"
    assert run(barge()).all("170.090", subject) == []
    figures = {"gm": "3 ft", "righting_arms": arms(5.5)}
    check = energy(PARTLY, {"vessel.deck": deck, "openings": [], "hull": None, STATED: figures})
    assert (check.verdict, "downflooding_angle" in check["reason"]) == ("incomplete", True)


def test_a_seated_crowd_stands_up():
    standing = pontoon().one("171.052", PACKED)
    # 7,400 lb of 20,000 lb rise from 30 in to 39 in.
    rise = 7400 / 20000 * 0.75
    seated = pontoon({"passenger_decks.0.seated": True, "conditions.0.vcg": f"{5 - rise} ft"}).one(
        "171.052", PACKED
    )
    assert seated.value("GG_z") == pytest.approx(rise)
    assert seated.value("A_e") == pytest.approx(standing.value("A_e"), rel=1e-6)


@pytest.mark.parametrize("form", ["catamaran", "pontoon"])
def test_a_box_cannot_stand_for_several_hulls(form):
    assert [problem.key for problem in problems(barge({"vessel.hull_form": form}))] == ["hull.shape"]


@pytest.mark.parametrize("text", ["pending", "TBD", "MSC letter to follow", "Awaiting MSC"])
def test_a_letter_that_has_not_come_accepts_nothing(text):
    found = problems(barge(BUILT_UP, {"lightship.acceptance": text}))
    assert [problem.key for problem in found] == ["lightship.acceptance"]


def test_confirming_a_very_low_center_does_not_hide_that_the_lightship_denies_it():
    confirmed = {"confirmed": {"conditions[0].vcg": "The yard worked it out twice."}}
    results = run(barge(LIGHT, {"hull": None, "conditions.0.vcg": "8 in"}, confirmed))
    reasons = [each["reason"] for each in results.all("Input check") if each["reason"]]
    assert any("the lightship and the passengers put the center of gravity" in reason for reason in reasons)
