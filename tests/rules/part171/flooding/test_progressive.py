"""Progressive flooding, cockpits, the user's own cases, and the files under tests/cases/flooding."""

import math

import pytest

from submittal import load
from tests.rules.part171.flooding.barges import amidships, barge, cases, cases_amidships, feet, unmet
from tests.stability.flooding import columns
from tests.support import ROOT, problems, run

HULL, CG = (0, 60, -8, 8, 0, 6, 1), (30, 0, 5.5)
OLD = {"vessel.keel_laid": "1990-01-01", "vessel.first_certified": "1991-01-01"}
DAMAGE = {"package.covers": ["damage"], "service.waters": "protected"}
HOLD, STORE = amidships("Hold"), feet(name="Store", from_=36, to=40)


def case_file(name):
    return run(load(ROOT / "tests" / "cases" / "flooding" / f"{name}.yaml"))


def opening(x, y, z, closure="open", **keys):
    return {
        "openings": [{"name": "Way", "at": [f"{x} ft", f"{y} ft", f"{z} ft"], "closure": closure, **keys}]
    }


def drafts(check):
    return [check.value("T_F"), check.value("T_A")]


def flooded_to(aft):
    draft, along, _ = columns.rest([HULL, (24, aft, -8, 8, 0, 6, -0.95)], 2880, CG, 3, columns.COARSE)
    return pytest.approx([draft, draft + 60 * along], abs=1e-4)


@pytest.mark.parametrize("age", [{}, OLD])
def test_an_opening_that_goes_under_floods_its_space_and_the_case_goes_on(age):
    keys = {"spaces": [HOLD, STORE | {"openings": ["Way"]}]}
    check = cases_amidships(DAMAGE, age, keys, opening(38, 8, 3.5))["Hold"]
    assert (drafts(check), check.verdict) == (flooded_to(40), "pass")
    assert "floods Store" in check["reason"]


@pytest.mark.parametrize(
    ("sill", "closure", "aft"), [(1, "open", 40), (1, "watertight", 36), (5, "weathertight", 36)]
)
def test_an_opening_between_two_spaces(sill, closure, aft):
    door = opening(36, 0, sill, closure, between=["Hold", "Store"])
    results = run(barge(DAMAGE, {"spaces": [HOLD, STORE]}, door))
    assert drafts(cases(results)["Hold"]) == flooded_to(aft)
    # It is no way in from the sea.
    assert cases(results, 3)["Void 3"].verdict == "pass"


def test_an_opening_between_spaces_must_name_them():
    (problem,) = problems(barge({"spaces": [HOLD, STORE]}, opening(36, 0, 1, between=["Hold", "Stor"])))
    assert problem.key == "openings[0].between[1]"


def test_an_opening_that_rights_the_vessel_is_equalization():
    wings = [amidships("Port", starboard=-4.5), amidships("Starboard", port=4.5)]
    pipe = opening(30, 0, 0.5, between=["Port", "Starboard"])
    check = cases_amidships(DAMAGE, {"spaces": wings}, pipe)["Starboard"]
    across = columns.rest([HULL, (24, 36, 4.5, 8, 0, 6, -0.95)], 2880, CG, 3, columns.COARSE)[2]
    assert [check.value("θ_e"), check.value("θ_b")] == pytest.approx(
        [0, math.degrees(math.atan(across))], abs=1e-3
    )
    assert check.verdict == "refer"


def test_a_cockpit_gives_no_buoyancy_above_its_sole():
    cockpit = feet(name="Cockpit", from_=40, to=58, width=12, bulwark_height=2.7)
    deck = {
        "subdivision.deck_at_side": [feet(at=0, height=6), feet(at=60, height=6)],
        "drainage.recesses": [cockpit],
    }
    check = cases_amidships(DAMAGE, deck)["Void 4"]
    boxes = [HULL, (24, 36, -8, 8, 0, 6, -0.95), (40, 58, -6, 6, 3.3, 6, -1)]
    draft, along, _ = columns.rest(boxes, 2880, CG, 3.7, columns.COARSE)
    assert drafts(check) == pytest.approx([draft, draft + 60 * along], abs=1e-4)


def test_cases_of_the_users_own_are_added():
    own = [{"name": "Grounding", "spaces": ["Hold", "Store"]}, {"name": "Raking", "compartments": [2, 3, 4]}]
    results = run(barge(DAMAGE, {"spaces": [HOLD, STORE], "damage.cases": own}))
    assert drafts(cases(results, "U1")["Grounding (Hold + Store)"]) == flooded_to(40)
    assert [check.verdict for check in cases(results, "U2").values()] == ["fail"]
    assert set(cases(results)) == {"Hold"}


@pytest.mark.parametrize(
    ("keys", "at"),
    [({}, ""), ({"spaces": ["Hld"]}, ".spaces[0]"), ({"compartments": [8]}, ".compartments[0]")],
)
def test_a_case_of_the_users_own_must_name_what_exists(keys, at):
    (problem,) = problems(barge({"spaces": [HOLD], "damage.cases": [{"name": "Mine", **keys}]}))
    assert problem.key == f"damage.cases[0]{at}"


def test_wings_that_are_joined_above_the_water():
    check = next(
        each for each in case_file("wings-joined-above-the-water").all("171.080") if each.verdict == "fail"
    )
    assert (check["condition"], check.value("θ_e")) == ("Departure", pytest.approx(13.7, abs=0.1))
    assert check.value("c") == pytest.approx(-0.34, abs=0.02)
    assert "(f)(7)" in unmet(check)


def test_a_heel_before_equalization_is_referred_and_an_opening_under_water_then_fails():
    checks = [
        each
        for each in case_file("heel-before-equalization").all("171.080")
        if "equalizing" in each["subject"]
    ]
    assert {each.verdict for each in checks} <= {"refer", "fail"}
    assert any("Engine louver" in each["reason"] for each in checks if each.verdict == "fail")


def test_departure_without_cargo():
    failed = [each for each in case_file("departure-without-cargo").all("171.017") if each.verdict == "fail"]
    assert ("Compartment 7", "Departure, no cargo") in {
        (each["subject"], each["condition"]) for each in failed
    }


def test_a_vessel_that_stands_on_its_bow_is_said_to():
    check = case_file("stands-on-its-bow").one("171.017", "Compartment 2")
    assert (check.verdict, check["steps"]) == ("fail", [])
    assert "goes down by the bow" in check["reason"]


def test_a_swim_step_is_not_the_deck_edge():
    assert set(case_file("swim-step").verdicts("170.170")) <= {"pass", "refer"}
