"""The greatest number of passengers, against hand work and against `check` on the file with that number in it."""

import pickle
import random

import pytest
from ruamel.yaml import YAML

import submittal
from submittal.advice.limits import Limits
from submittal.advice.limits.passengers import PassengerSearch, passenger_limits, searched
from submittal.advice.limits.vcg_curves import MaxVCGCurves
from submittal.report.limits_data import limits_data
from tests.stability.barge import BUILT_UP, DECK, UPPER, barge
from tests.support import ROOT, changed, load, rules_alone

# 178.230 asks where the bulkheads are, once there are over 49 passengers.
DIVIDED = {"subdivision.bulkheads": [{"at": "6 ft", "collision": True}]}
SETTLED = {
    "lightship.acceptance": "MSC letter H1-0000",
    "declarations": {"all_loads_counted": True, "calculation_weight_representative": True},
}


def limits(tree):
    assessment = submittal.check(load(tree))._assessment
    return limits_data(Limits(assessment.ctx.file, passenger_limits(assessment), MaxVCGCurves()))[
        "passengers"
    ]


def sample(name, *changes):
    return changed(YAML(typ="base").load(ROOT / "samples" / f"{name}.yaml"), {"package.logo": None}, *changes)


def written(tree, found):
    keys = {each["key"].replace("[", ".").replace("]", ""): each["value"] for each in found["changes"]}
    return changed(tree, keys)


def verdict(tree):
    return submittal.check(load(tree)).verdict


def unmet(tree):
    checks = rules_alone(tree)["checks"]
    return {each["rule"] for each in checks if each["verdict"] in ("fail", "refer", "incomplete")}


def test_the_room_on_each_deck_sets_its_limit_and_the_total():
    # 10 square feet each: 60 below and 23 above, whatever the file now allows there.
    decks = [
        DECK | {"deck_area": "609 ft2", "passengers": 20},
        UPPER | {"deck_area": "230 ft2", "passengers": 40},
    ]
    found = limits(
        barge(
            {
                "package.covers": ["capacity"],
                "passenger_decks": decks,
                "service.passengers": 30,
                "vessel.decks_above_bulkhead_deck": 1,
            }
        )
    )
    assert (found["most"], found["rule"]) == (83, "176.113")
    assert [(each["name"], each["most"], each["rule"]) for each in found["decks"]] == [
        ("Main", 60, "176.113"),
        ("Upper", 23, "176.113"),
    ]


@pytest.mark.parametrize(("passengers", "limit"), [(140, (150, "175.110")), (155, (160, "115.113"))])
def test_the_search_stays_within_the_vessels_own_subchapter(passengers, limit):
    deck = DECK | {
        "deck_area": "1600 ft2",
        "passengers": 155,
        "from": "0 ft",
        "to": "60 ft",
        "width": "28 ft",
    }
    found = limits(
        barge(
            {
                "package.covers": ["capacity"],
                "passenger_decks": [deck],
                "service.passengers": passengers,
                "vessel.beam": "28 ft",
            }
        )
    )
    assert (found["most"], found["rule"]) == limit


def test_an_international_voyage_stops_at_12():
    found = limits(barge(BUILT_UP, SETTLED, {"service.international": True}))
    assert (found["most"], found["rule"], found["verdict"]) == (12, "175.110", "refer")


def test_the_fiftieth_passenger_brings_in_subdivision():
    small = {
        "package.covers": ["intact", "subdivision"],
        "service.passengers": 20,
        "service.waters": "protected",
    }
    found = limits(barge(BUILT_UP, SETTLED, small, {"service.route": "rivers"}))
    assert (found["most"], found["verdict"], found["missing"]) == (
        49,
        "incomplete",
        ["subdivision.bulkheads"],
    )
    assert found["unmet"] == []


def test_a_proof_test_vouches_only_for_its_own_load():
    # The sample was tested for 20 passengers, so asking for fewer or for more changes nothing.
    for asked in (12, 35):
        tree = sample("pontoon-boat", {"service.passengers": asked, "passenger_decks.0.passengers": asked})
        found = limits(tree)
        assert (found["most"], found["rule"]) == (20, "178.340")
        assert verdict(written(tree, found)) == "pass"


def test_a_test_that_is_yet_to_be_held_establishes_nothing():
    found = limits(sample("pontoon-boat", {"intact.test.recorded": None}))
    assert (found["most"], found["verdict"], found["decks"]) == (None, "incomplete", [])
    assert "intact.test.recorded" in found["missing"]


def test_a_waived_test_establishes_nothing():
    found = limits(
        sample("pontoon-boat", {"intact.test.recorded": None, "intact.test.waiver": "OCMI letter 12"})
    )
    assert (found["most"], found["verdict"]) == (None, "refer")


def test_a_test_that_was_not_held_properly_passes_no_number():
    found = limits(sample("pontoon-boat", {"declarations.test_vessel_complete": False}))
    assert (found["most"], found["verdict"]) == (None, "fail")


def test_lifejackets_alone_hold_the_number_down():
    tree = sample("charter-boat", {"lifesaving.lifejackets.adult": 25})
    found = limits(tree)
    assert (found["most"], found["rule"]) == (25 - int(tree["service"]["crew"]), "180.71")
    assert (found["without_lifesaving"]["most"], found["without_lifesaving"]["rule"]) == (30, "178.330")
    assert limits(sample("charter-boat"))["without_lifesaving"] is None


def test_another_process_can_take_the_search_and_give_back_its_answer():
    vessel = load(sample("charter-boat", {"lifesaving.lifejackets.adult": 25}))
    search = PassengerSearch.after(submittal.check(vessel)._assessment)
    found = pickle.loads(pickle.dumps(searched(pickle.loads(pickle.dumps(search)))))
    assert found == searched(search) and found.without_gear.most == 30


def test_a_fault_that_no_number_cures_is_named_and_sets_no_limit():
    found = limits(sample("charter-boat", {"lifesaving.red_flares": 0}))
    assert found["most"] == 30
    assert found["unmet"] == [{"rule": "180.68", "verdict": "fail"}]


def test_totals_vouch_for_their_own_number_and_no_other():
    passing = limits(barge(DIVIDED))
    assert (passing["most"], passing["verdict"]) == (100, "incomplete")
    assert "do not follow" in passing["reason"]
    # Fewer passengers would meet 171.050 on these totals, which would then be wrong.
    crowded = {
        "passenger_decks.0.centroid_offset": "9 ft",
        "service.passengers": 150,
        "passenger_decks.0.passengers": 150,
    }
    doubted = limits(barge(DIVIDED, crowded))
    assert (doubted["most"], doubted["rule"]) == (None, "Input check")
    crowded["confirmed"] = {"passenger_decks[0].centroid_offset": "The deck overhangs the hull."}
    assert unmet(barge(DIVIDED, crowded)) - unmet(barge(DIVIDED, crowded, {"service.passengers": 100})) == {
        "171.050"
    }
    failing = limits(barge(DIVIDED, crowded))
    assert (failing["most"], failing["rule"], failing["verdict"]) == (None, "171.050", "incomplete")


def test_totals_do_not_open_an_upper_deck():
    found = limits(barge(DIVIDED, {"passenger_decks": [DECK, UPPER], "vessel.decks_above_bulkhead_deck": 1}))
    assert [each["most"] for each in found["decks"]] == [100, 30]


def test_measured_freeboards_do_not_stretch_to_a_greater_load():
    found = limits(sample("excursion-boat", {"package.covers": ["subdivision"]}))
    assert (found["most"], found["rule"], found["verdict"]) == (120, "179.220", "incomplete")


def test_missing_inputs_are_all_named():
    found = limits(barge(BUILT_UP, SETTLED, {"windage": None, "openings": None}))
    assert found["most"] is None
    assert {"windage", "openings"} <= set(found["missing"])


@pytest.mark.parametrize("seed", range(2))
def test_the_limits_pass_and_one_more_does_not(seed):
    chance = random.Random(seed)
    aboard = chance.randint(20, 140)
    decks = [DECK | {"passengers": aboard}, UPPER | {"passengers": chance.randint(5, 18)}]
    light = {
        "lightship.weight": f"{chance.randint(1600, 1680) * 100} lb",
        "lightship.vcg": f"{chance.uniform(5.7, 6.0):.2f} ft",
    }
    people = {"service.passengers": aboard, "passenger_decks": decks, "vessel.decks_above_bulkhead_deck": 1}
    tree = barge(BUILT_UP, SETTLED, DIVIDED, light, people)
    found = limits(tree)
    most, (below, above) = found["most"], found["decks"]
    at_limit = written(tree, found)
    assert (at_limit["service"]["passengers"], verdict(at_limit)) == (most, "pass")
    more = {"service.passengers": most + 1, "passenger_decks.0.passengers": below["most"] + 1}
    assert most < 150 and found["rule"] in unmet(changed(at_limit, more))
    assert above["rule"] in unmet(changed(at_limit, {"passenger_decks.1.passengers": above["most"] + 1}))
