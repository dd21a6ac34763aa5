"""Which vessels are under Subchapter K, their passengers, and what their pages cite."""

import re

import pytest

from submittal.editor.form.steps import Answers
from submittal.vessel.keys import top_level
from tests.limits.vessels import feet, recess
from tests.report.reading import text_of
from tests.rules.subchapter_k.vessels import EXPOSED, NO_HULL, carrying, checks, context, dinner_boat
from tests.support import run, undrawn_html_of

BERTHS = "service.overnight_passengers"


@pytest.mark.parametrize(
    ("change", "subchapter", "inside"),
    [
        (carrying(150) | {BERTHS: 49}, "T", True),
        (carrying(151), "K", True),
        (carrying(50) | {BERTHS: 50}, "K", True),
        ({"vessel.gross_tons": 99.9}, "K", True),
        ({"vessel.gross_tons": 100}, "T", False),
        ({"vessel.gross_tons": None}, "K", None),
        ({"service.carriage": "bareboat_charter"}, "K", True),
        ({"service.carriage": "not_for_hire"}, "K", False),
        ({"service.carriage": "not_for_hire", "service.ferry": True}, "K", True),
        ({"service.exclusion": "research_vessel"}, "K", False),
    ],
)
def test_the_subchapter_follows_from_the_same_keys(change, subchapter, inside):
    basis = context(dinner_boat(NO_HULL, change)).basis
    assert (basis.subchapter, basis.in_scope.met) == (subchapter, inside)


def test_no_simplified_method_is_open_whatever_the_file_asks():
    asked = {"intact.method": "simplified_test", "subdivision.method": "simplified", "package.covers": None}
    results = run(dinner_boat(NO_HULL, asked))
    basis = {each["name"]: each["value"] for each in results["basis"]}
    assert (basis["intact method"], basis["subdivision method"]) == ("calculation", "flooding")
    assert [results.one(rule).verdict for rule in ("170.170", "171.017", "171.080")] == ["incomplete"] * 3
    for key in {each["key"] for check in results["checks"] for each in check["missing_keys"]}:
        parts = key.replace("[", ".").replace("]", "").split(".")
        assert top_level().at(tuple(int(part) if part.isdigit() else part for part in parts)), key


@pytest.mark.parametrize(
    ("rule", "change"),
    [
        ("171.100", {"service.international": True}),
        ("114.110", {"intact.other_standards": [{"paragraph": "178.310(d)", "standard": "ISO 12217"}]}),
        ("171.070", {"service.ferry": True, "subdivision.ferry": True, BERTHS: 10}),
    ],
)
def test_no_decision_closes_what_is_not_worked(rule, change):
    decided = {"decisions": [{"rule": rule, "reference": "MSC letter of 2026-03-02"}]}
    assert "refer" in [each.verdict for each in checks(rule, change, decided)]


@pytest.mark.parametrize(("units", "main", "whole"), [("us", 240, 390), ("metric", 247, 399)])
def test_two_decks_are_counted_each_by_its_best_criterion(units, main, whole):
    """Above: 90 ft of seats hold 60, and 900 ft2 hold 90 (83.6 m2, 92). Its 200 ft of rail would hold only 80."""
    upper = feet(name="Upper", from_=10, to=110, width=28, level=18, rail_length=200) | {
        "passengers": 100,
        "seats": [{"count": 10, "width": "9 ft"}],
        "area_without_seats": "900 ft2",
    }
    lower = feet(name="Main", from_=10, to=110, width=28, level=10) | {
        "passengers": 200,
        "deck_area": "2400 ft2",
    }
    keys = {"units": units, "passenger_decks": [lower, upper], "vessel.decks_above_bulkhead_deck": 1}
    held = {each.subject: each.value("N_max").magnitude for each in checks("115.113", keys)}
    assert (held["Main"], held["All decks together"]) == (main, whole)


def test_the_pages_cite_subchapter_t_only_where_it_is_called_up():
    floats = {"type": "life_float", "capacity": 22, "count": 2, "group": "A", "weight": "90 lb"}
    everything = {
        "package.covers": None,
        "service.ferry": True,
        "vessel.deck": "well",
        "drainage.weather_decks": [recess(60, 120)],
        "passenger_decks.0.seats": [{"count": 50, "width": "9 ft"}],
        "port_lights": [{"name": "Galley", "sill_above_waterline": "3 ft", "dead_cover": True}],
        "watertight_integrity": {
            "doors": [
                {"name": "Cabin", "location": "main_deck", "closure": "weathertight", "coaming": "7 in"}
            ],
            "hatches": [{"name": "Void", "closure": "watertight"}],
            "through_hulls": [{"name": name, "closure": name} for name in ("seacock", "remote_valve")],
            "bulkhead_doors": [
                feet(name="Shop", at=62, type="sliding"),
                feet(name="Store", at=82, type="hinged"),
            ],
            "foam": [{"name": "Bow", "volume": "40 ft3", "buoyancy": "58 lb/ft3", "test_duration": "8 days"}],
            "ballast": [
                feet(name=kind, type=kind, weight="900 lb", from_=30, to=36) for kind in ("solid", "water")
            ],
        },
        "lifesaving": {
            "short_runs": True,
            "adults_only": True,
            "rescue_boats": 1,
            "survival_craft": [floats, {"type": "other", "capacity": 200}],
        },
    }
    text = text_of(undrawn_html_of(dinner_boat(NO_HULL, EXPOSED, everything, {BERTHS: 60})))
    assert "Subchapter K" in text
    cited = set(re.findall(r"\b(?:17[5-9]|180)\.(?:\d{3}|[126-7]\d)\b|Part 180", text))
    assert cited == {"178.420", "178.430", "178.440", "178.450"}


@pytest.mark.parametrize(
    ("service", "calculated"),
    [
        ({"passengers": "150", "overnight_passengers": "49"}, False),
        ({"passengers": "151"}, True),
        ({"passengers": "1,200"}, True),
        ({"passengers": "60", "overnight_passengers": "50"}, True),
        ({"passengers": "many"}, False),
    ],
)
def test_the_editor_asks_a_k_vessel_for_its_hull_and_not_for_a_proof_test(service, calculated):
    assert Answers({"service": service, "intact": {"method": "simplified_test"}}).is_calculated == calculated
