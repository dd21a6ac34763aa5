"""176.113. Every expected count is worked by hand from the allowances of paragraph (b)."""

import re

import pytest
from ruamel.yaml import YAML

from tests.support import ROOT, boat, problems, run, undrawn_html_of

RULE, ALL = "176.113", "All decks together"
BENCHES = [{"count": 3, "width": "100 in"}]


def deck(passengers=10, name="Main", **room):
    return {"name": name, "from": "10 ft", "to": "55 ft", "width": "16 ft", "passengers": passengers, **room}


def vessel(*decks, **changes):
    aboard = sum(each["passengers"] for each in decks)
    own = {"package.covers": ["capacity"], "passenger_decks": list(decks), "service.passengers": aboard}
    return boat(own, changes)


def main(*decks, **changes):
    return run(vessel(*decks, **changes)).one(RULE, "Main")


def statements(results):
    keys = (key for check in results.all(RULE) for key in check["missing"])
    return [key.removeprefix("declarations.") for key in keys if key.startswith("declarations.")]


@pytest.mark.parametrize(("passengers", "verdict"), [(37, "pass"), (38, "pass"), (39, "fail")])
def test_rail_governs_and_is_never_added_to_seats_or_area(passengers, verdict):
    found = main(deck(passengers, rail_length="96 ft", seats=BENCHES, area_without_seats="170 ft2"))
    assert [found.value(symbol) for symbol in ("N_r", "N_s", "N_u", "N_su", "N_max")] == [38, 15, 17, 32, 38]
    assert found.verdict == verdict
    assert "length of rail" in found["reason"]


def test_the_metric_area_allowance_gives_one_more():
    assert main(deck(deck_area="400 ft2")).value("N_max") == 40
    assert main(deck(deck_area="37.161 m2"), units="metric").value("N_max") == 41


def test_a_count_that_the_other_figures_would_reverse_is_flagged():
    found = main(deck(41, deck_area="400 ft2"))
    assert found.verdict == "fail"
    assert "By the metric figures" in found["warnings"][-1]


@pytest.mark.parametrize(
    ("units", "key", "sizes"),
    [
        ("us", "rail_length", ("299.9 in", "25 ft", "300.1 in")),
        ("metric", "rail_length", ("7599 mm", "7.6 m", "7601 mm")),
        ("us", "deck_area", ("99.9 ft2", "100 ft2", "100.1 ft2")),
        ("metric", "deck_area", ("8.99 m2", "9 m2", "9.01 m2")),
        ("us", "area_without_seats", ("99.9 ft2", "100 ft2", "100.1 ft2")),
        ("metric", "area_without_seats", ("8.99 m2", "9 m2", "9.01 m2")),
        ("us", "seats", ("179.9 in", "15 ft", "180.1 in")),
        ("metric", "seats", ("4549 mm", "4.55 m", "4551 mm")),
    ],
)
def test_room_for_ten_below_at_and_above(units, key, sizes):
    found = [main(deck(**{key: [{"width": s}] if key == "seats" else s}), units=units) for s in sizes]
    assert [each.value("N_max") for each in found] == [9, 10, 10]
    assert [each.verdict for each in found] == ["fail", "pass", "pass"]


def test_the_whole_area_is_never_added_to_the_seats():
    assert main(deck(deck_area="200 ft2", seats=BENCHES)).value("N_max") == 20


def test_a_narrow_seat_holds_nobody_and_a_berth_holds_one():
    found = main(
        deck(seats=[{"count": 8, "width": "17 in"}], berths=4), **{"service.overnight_passengers": 4}
    )
    assert found.value("N_max") == 4


def test_decks_use_their_own_criteria_and_are_added():
    results = run(vessel(deck(38, rail_length="96 ft"), deck(12, "Upper", deck_area="129 ft2")))
    assert results.one(RULE, ALL).value("N_max") == 50
    assert results.one(RULE, ALL).verdict == "pass"
    assert statements(results) == ["rail_usable", "deck_area_usable"]


def test_spare_room_on_one_deck_does_not_excuse_another():
    results = run(vessel(deck(10, rail_length="96 ft"), deck(13, "Upper", deck_area="129 ft2")))
    assert results.verdicts(RULE)[:3] == ["pass", "fail", "pass"]
    assert "rail_length, seats" in results.one(RULE, "Upper")["warnings"][0]


@pytest.mark.parametrize(("aboard", "verdict"), [(30, "pass"), (31, "incomplete"), (41, "fail")])
def test_the_total_needs_both_room_and_places(aboard, verdict):
    results = run(vessel(deck(30, deck_area="400 ft2"), **{"service.passengers": aboard}))
    assert results.one(RULE, ALL).verdict == verdict


def test_a_deck_closed_to_passengers_adds_nothing():
    decks = deck(10, deck_area="100 ft2"), deck(0, "Roof", deck_area="300 ft2")
    results = run(vessel(*decks, **{"service.passengers": 11}))
    assert results.one(RULE, "Roof").verdict == "not_applicable"
    assert results.one(RULE, ALL).verdict == "fail"


def test_missing_decks_and_measurements_are_named():
    assert run(vessel(**{"service.passengers": 20})).one(RULE)["missing"] == ["passenger_decks"]
    assert run(vessel(deck(0), **{"service.passengers": 20})).one(RULE, ALL).verdict == "incomplete"
    results = run(vessel(deck(deck_area="400 ft2"), deck(5, "Upper")))
    assert results.verdicts(RULE)[:3] == ["pass", "incomplete", "incomplete"]
    assert results.one(RULE, "Upper")["missing"][0].startswith("passenger_decks[1].deck_area")


@pytest.mark.parametrize(
    ("waters", "ferry", "verdict"),
    [("protected", True, "refer"), ("protected", False, "fail"), ("partially_protected", True, "fail")],
)
def test_only_a_ferry_on_protected_waters_is_referred_for_more(waters, ferry, verdict):
    service = {"service.waters": waters, "service.ferry": ferry}
    assert run(vessel(deck(11, deck_area="100 ft2"), **service)).verdicts(RULE)[:2] == [verdict] * 2


def test_only_the_governing_criterion_needs_a_statement_and_no_fails():
    room = deck(rail_length="30 ft", seats=BENCHES, area_without_seats="50 ft2")
    assert statements(run(vessel(room))) == ["deck_area_usable", "seats_fixed"]
    assert (
        run(vessel(room, declarations={"deck_area_usable": True, "seats_fixed": False}))["verdict"] == "fail"
    )


@pytest.mark.parametrize(
    ("room", "message"),
    [
        ({"rail_length": "124 ft"}, "longer than the whole edge"),
        ({"deck_area": "400 m2"}, "larger than the whole deck"),
        ({"area_without_seats": "730 ft2"}, "larger than the whole deck"),
        ({"area_without_seats": "720 ft2", "seats": BENCHES}, "no room on the deck for the seats"),
        ({"area_without_seats": "200 ft2", "deck_area": "100 ft2"}, "larger than the deck_area"),
        ({"seats": [{"width": "144 ft"}]}, "longer than the whole edge"),
        ({"seats": [{"count": 50, "width": "18 ft"}]}, "more than cover the deck"),
        ({"berths": 2}, "more berths than"),
        ({"deck_area": "100 ft2", "to": None}, "has no value"),
    ],
)
def test_impossible_room_is_refused(room, message):
    (problem,) = problems(vessel(deck(**room)))
    assert message in problem.message
    assert problem.fix


def test_the_example_in_the_manual_passes_and_prints_its_arithmetic():
    page = (ROOT / "docs" / "passenger-count.md").read_text("utf-8")
    example = YAML(typ="base").load(re.search(r"```yaml\n(.*?)```", page, re.S)[1])
    tree = vessel(**example, **{"service.passengers": 30})
    assert run(tree)["verdict"] == "pass"
    html = undrawn_html_of(tree).replace("\u00a0", " ")
    assert "There is room for 31, and 30 are proposed." in html
    assert "2 × ⌊" in html
    assert "19 + 12" in html


def spaces(cabin, after):
    return deck(name="Cabin", to="28 ft", **cabin), deck(name="After", **after) | {"from": "28 ft"}


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    ("cabin", "after", "permitted"),
    [
        # Rail is never added to seats or area: 28 seats with 12 by area, or 20 by rail.
        (
            {"seats": [{"count": 4, "width": "126 in"}]},
            {"rail_length": "52 ft", "area_without_seats": "120 ft2"},
            40,
        ),
        ({"deck_area": "100 ft2"}, {"rail_length": "75 ft"}, 30),
        # One space may hold more than its share of a deck, and the areas are added before rounding.
        ({"deck_area": "95 ft2"}, {"deck_area": "305 ft2"}, 40),
        ({"seats": [{"width": "90 in"}]}, {"deck_area": "300 ft2"}, 35),
    ],
)
def test_one_deck_entered_as_two_spaces_is_counted_as_one(cabin, after, permitted, order):
    for extra, verdict in ((0, "pass"), (1, "fail")):
        entries = spaces(cabin | {"passengers": 20}, after | {"passengers": permitted - 20 + extra})
        results = run(vessel(*entries[::order]))
        assert results.one(RULE, ALL).value("N_max") == permitted
        assert results.verdicts(RULE)[:3] == [verdict] * 3


def test_levels_are_asked_where_rail_might_be_on_another_deck():
    entries = spaces({"deck_area": "100 ft2"}, {"rail_length": "75 ft"})
    found = run(vessel(*entries, **{"vessel.decks_above_bulkhead_deck": 1})).one(RULE, "Cabin")
    assert found["missing"] == ["passenger_decks[0].level", "passenger_decks[1].level"]
