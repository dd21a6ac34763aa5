"""Counts, drains and doubts at the point where an outcome turns, each worked by hand."""

from types import SimpleNamespace as Stub

import pytest

from submittal.rules import input_checks
from submittal.rules.assessment import context_of
from submittal.rules.construction import s171_150_well_deck
from submittal.rules.design import conditions, passengers
from submittal.rules.lifesaving.equipment import Tally
from submittal.rules.part178.proof_load import waiver
from submittal.rules.persons import is_lighter_than_average
from submittal.units import quantity, si
from submittal.units.kinds import LENGTH
from submittal.validation import Finding, Severity
from submittal.worksheet import Check, Fact, at_least, const, given
from tests.limits.vessels import feet, launch, of_length, recess, spaced
from tests.rules.part180.outfits import SECTIONS, craft, keys, of, results, service
from tests.rules.subchapter_k import vessels as k
from tests.support import load, rules_alone, run

BENCHES = [{"count": 3, "width": "100 in"}]


def context(tree):
    return context_of(load(tree)._source)


def carrying(number):
    return {"service.passengers": number}


def permitted(fore, aft):
    """By 176.113, on the vessel whose one deck has these two spaces."""
    decks = [
        feet(name="Fore", from_=5, to=30, width=16) | fore,
        feet(name="Aft", from_=30, to=55, width=16) | aft,
    ]
    own = {"package.covers": ["capacity"], "passenger_decks": decks}
    found = run(launch(own, carrying(fore["passengers"] + aft["passengers"])))
    return found.one("176.113", "All decks together").value("N_max")


def test_a_space_gives_its_seats_to_the_deck_where_they_hold_more_than_its_area():
    fore = {"passengers": 5, "seats": BENCHES, "deck_area": "100 ft2"}
    assert permitted(fore, {"passengers": 25, "deck_area": "200 ft2"}) == 15 + 20


def test_the_rail_of_one_space_is_not_added_to_the_area_of_the_next():
    fore = {"passengers": 10, "rail_length": "80 ft", "deck_area": "100 ft2"}
    assert permitted(fore, {"passengers": 10, "deck_area": "200 ft2"}) == 32


@pytest.mark.parametrize(("aft", "total"), [(10, 10 + 10), (11, 21)])
def test_spaces_are_counted_as_one_only_if_one_does_not_hold_its_own(aft, total):
    area = {"deck_area": "105 ft2"}
    assert permitted(area | {"passengers": 10}, area | {"passengers": aft}) == total


def test_decks_one_above_the_other_are_counted_without_their_levels():
    room = {"passengers": 20, "deck_area": "200 ft2"}
    decks = [feet(name=name, from_=10, to=50, width=14) | room for name in ("Main", "Upper")]
    own = {"package.covers": ["capacity"], "passenger_decks": decks, "vessel.decks_above_bulkhead_deck": 1}
    assert run(launch(own)).one("176.113", "Upper").verdict == "pass"


@pytest.mark.parametrize("route", ["lakes_bays_and_sounds", "rivers"])
def test_warm_inland_water_calls_for_no_survival_craft(route):
    check = results(service(route, cold_water=False), craft()).one(SECTIONS[route], "Survival craft")
    assert (check.verdict, check["criteria"]) == ("pass", [])


def test_a_warm_river_calls_for_none_under_subchapter_k():
    (check,) = k.checks("117.208", k.PROTECTED, craft(), {"package.covers": ["lifesaving"]})
    assert check.verdict == "pass"
    assert check.value("N_t") is None


@pytest.mark.parametrize(("high_seas", "verdict"), [(True, "fail"), (None, "incomplete")])
def test_a_vessel_on_the_high_seas_is_not_within_three_miles(high_seas, verdict):
    """Life floats for half of the 51 persons would do only under 180.204(d)."""
    found = results(service("coastwise"), craft(of("LF", 26)), keys(high_seas=high_seas))
    assert found.one("180.204", "Survival craft").verdict == verdict


@pytest.mark.parametrize(("most", "met"), [(29.0, False), (30.0, None)])
def test_a_missing_key_is_asked_for_only_if_it_could_make_up_the_count(most, met):
    assert Tally("C", "Capacity", 10, ("a key",), most).at_least(const(30), "").met is met


@pytest.mark.parametrize(("capacity", "verdict"), [(25, "fail"), (26, "incomplete")])
def test_a_craft_that_may_count_leaves_the_result_open_if_it_would_just_suffice(capacity, verdict):
    """Half of the 51 persons is 26. Whether a buoyant apparatus counts turns on when it was put aboard."""
    old = {"vessel.keel_laid": "1985-04-01", "vessel.first_certified": "1986-04-01"}
    found = results(
        old, service("lakes_bays_and_sounds", distance_from_shore="5 nmi"), craft(of("BA", capacity))
    )
    assert found.one("180.207", "Survival craft").verdict == verdict


def drained(*recesses, **more):
    own = {"package.covers": ["drainage"], "vessel.deck": "cockpit", "drainage.recesses": list(recesses)}
    return launch(own, more)


def port(square_inches):
    return [{"count": 1, "width": f"{square_inches} in", "height": "1 in"}]


@pytest.mark.parametrize(("aft", "referred"), [(94, True), (93.9, False)])
def test_a_basin_short_of_its_share_is_referred_once_the_drains_suffice_in_all(aft, referred):
    """The cockpits hold 480 ft³ and take up 16 ft of the after 40. Partially protected waters halve the area."""
    found = run(drained(recess(40, 48, drains=port(2)), recess(50, 58, drains=port(aft))))
    assert found.one("178.450", "Drain area").value("A_req") == pytest.approx(96)
    assert bool(found.all("178.420", "Drains, Deck from 40")) == referred


@pytest.mark.parametrize(("sole", "verdict"), [("9 in", "fail"), ("10 in", "not_applicable")])
def test_a_cockpit_in_two_parts_needs_non_return_devices_in_both_if_either_is_low(sole, verdict):
    plain = [port(200)[0] | {"non_return": False}]
    parts = recess(40, 50, drains=plain), recess(50, 58, height_above_waterline=sole)
    found = run(drained(*parts, **{"service.route": "rivers", "service.waters": "protected"}))
    assert found.one("178.420", "Non-return devices, Deck from 40").verdict == verdict


@pytest.mark.parametrize(("bulwark", "verdict"), [("3 in", "pass"), ("1 in", "refer")])
def test_the_limit_for_a_cockpit_in_a_well_deck_is_taken_to_the_top_of_the_bulwark(bulwark, verdict):
    """The well allows 24 in. The cockpit allows (120 - 6) / 240 of 51 or 49 in, which is 24.2 or 23.3 in."""
    deck = recess(20, 50, bulwark_height=bulwark, height_above_waterline="4 ft", drains=port(200))
    test = {"freeboard": "48 in", "passenger_deck_width": "12 ft", "windage_area": "400 ft2"}
    test |= {"windage_centroid_height": "4 ft"}
    test["recorded"] = {
        "weight_aboard": "8000 lb",
        "moment": "20000 ft-lb",
        "immersion": "23.5 in",
        "heel": "13.7 deg",
    }
    tree = launch(
        {"package.covers": ["intact"], "vessel.deck": "well", "intact.test": test},
        {"drainage": {"weather_decks": [deck], "recesses": [recess(52, 58)]}},
    )
    assert rules_alone(tree).one("178.330", "Heeling test").verdict == verdict


def test_a_well_in_the_forward_third_has_no_share_of_the_drain_area():
    forward = {"vessel.deck": "well", "drainage.weather_decks": [recess(5, 15)]}
    assert not run(drained(recess(50, 58), **forward)).all("178.430", "Drains, Deck from 5")


def test_the_scuppers_of_a_cockpit_in_the_very_bow_count_under_subchapter_k():
    cockpit = recess(0.5, 3, width="2 ft", drains=port(5))
    own = {"package.covers": ["drainage"], "vessel.deck": "cockpit", "drainage.recesses": [cockpit]}
    found = [si(area) for each in k.checks("171.145", own) if (area := each.value("A_prov")) is not None]
    assert found == pytest.approx([5 * 0.0254**2])


def test_decks_that_lie_abreast_take_the_higher_bulwark():
    decks = [Stub(fore=0, aft=10, bulwark_height=0.6), Stub(fore=5, aft=15, bulwark_height=0.3)]
    assert s171_150_well_deck._stretches(decks, 0) == {0.6: 10, 0.3: 5}


def test_a_door_two_inches_from_the_collision_bulkhead_is_not_in_it():
    door = {"name": "Door", "type": "sliding", "at": f"{8 * 0.3048 + 0.0508} m"}
    own = {"package.covers": ["watertight_integrity"], "watertight_integrity.bulkhead_doors": [door]}
    assert "fail" not in run(launch(spaced(8, 30, 45), own)).verdicts("179.310")


def test_the_reviewer_is_told_of_a_waiver_for_more_than_49_passengers():
    """178.320(c)."""
    letter = {"intact.test.waiver": "OCMI letter of 3 May"}
    few, most, over = (waiver(context(launch(letter, carrying(number)))) for number in (7, 49, 50))
    assert few == most
    assert len(over) > len(most)


@pytest.mark.parametrize(("weight", "lighter"), [("185 lb", False), ("184 lb", True)])
def test_the_average_weight_is_not_a_light_one(weight, lighter):
    own = {"service.weight_per_person": weight, "service.weight_per_person_approval": "OCMI letter of 3 May"}
    assert is_lighter_than_average(context(launch(own))) == lighter


def test_disagreements_that_are_harmless_apart_are_tried_together():
    """Each adds one person to 42, and there is room for 43. What fails either way is no fault of theirs."""

    def judge(source):
        room = Fact("There is room", source.file.service.persons <= 43)
        yield Check(input_checks.RULE, "Room", criteria=[room])
        yield Check(input_checks.RULE, "Failing", criteria=[Fact("It is met", False)])

    def shaken(*findings):
        return list(input_checks._shaken_results(source, findings, list(judge(source)), judge))

    source = load(launch())._source
    one, other = (
        Finding(Severity.CONTRADICTION, [key], "", alternatives=[{key: number}])
        for key, number in (("service.crew", 3), ("service.passengers", 41))
    )
    assert (shaken(one), shaken(other), shaken(one, other)) == ([], [], [one, other])


def test_the_search_for_the_most_passengers_leaves_out_no_number():
    """175.110(a) sets the ends. Further rules begin above 12 passengers, and above 49."""
    assert passengers.bands(context(launch())) == [(7, 12), (13, 49), (50, 150)]
    assert passengers.bands(context(k.dinner_boat(k.NO_HULL)))[0] == (151, 400)


@pytest.mark.parametrize(
    ("own", "fewest"),
    [
        ({}, 7),
        ({"service.carriage": "bareboat_charter"}, 13),
        (carrying(200) | {"service.overnight_passengers": 49}, 151),
        (carrying(200) | {"service.overnight_passengers": 50}, 50),
    ],
)
def test_the_search_begins_where_the_subchapter_does(own, fewest):
    assert passengers.fewest_inspected(context(launch(own))) == fewest


@pytest.mark.parametrize(("height", "ample"), [(1.01, False), (1.5, True)])
def test_a_roughly_solved_case_stands_only_if_it_passes_well(height, ample):
    test = at_least(given("h", quantity(height, "m"), LENGTH, "Height"), const(1, "m"), "")
    assert conditions._is_amply_met(Check(input_checks.RULE, criteria=[test])) == ample


@pytest.mark.parametrize(
    ("own", "verdicts"),
    [
        ({}, ["refer"]),
        ({"service.international": False}, []),
        (of_length("70 ft"), []),
        ({"vessel.keel_laid": "1960-01-01", "vessel.first_certified": "1961-01-01"}, []),
    ],
)
def test_a_load_line_takes_the_voyage_the_length_and_the_date_together(own, verdicts):
    abroad = launch({"service.international": True}, carrying(12), of_length("90 ft"), own)
    assert [each.verdict for each in context(abroad).results("175.122")] == verdicts
