"""A vessel's own conditions against its weights, its decks and its hull, on the 60 x 16 x 6 ft box."""

import math

import pytest

from submittal.rules.loading import loading_conditions
from submittal.validation.metacenter import highest_metacenter, lowest_metacenter
from tests.support import changed
from tests.validation.vessels import HULL, STATED, answered, judged, open_keys

OWN, FIGURES = "conditions.0", "conditions.0.stated"
# At a draft of 2.93 ft, KM is 1.465 + 7.281 ft. The stated GM of 3 ft is that of a KG of 5.75 ft.
LIGHTSHIP = STATED["lightship"] | {"weight": "170000 lb", "lcg": "30 ft", "vcg": "5.5 ft"}
UPPER = {
    "name": "Upper",
    "from": "10 ft",
    "to": "40 ft",
    "width": "16 ft",
    "level": "13 ft",
    "passengers": 49,
}
SIDE = {"name": "Hull", "from": "0 ft", "to": "60 ft", "bottom": "0 ft", "top": "6 ft"}
TWO_DECKS = changed(
    STATED,
    {
        "vessel.decks_above_bulkhead_deck": 1,
        "passenger_decks": [*STATED["passenger_decks"], UPPER],
        "windage.0.top": "16 ft",
        f"{FIGURES}.windage_area": "484 ft2",
        f"{FIGURES}.windage_lever": "7.1 ft",
    },
)


def fuel(length, half_width):
    limits = {"from": "10 ft", "to": f"{10 + length} ft", "bottom": "0 ft", "top": "2 ft"}
    sides = {"port": f"-{half_width} ft", "starboard": f"{half_width} ft"}
    return {"tanks": [{"name": "Fuel", "contents": "diesel", **limits, **sides}]}


def raised(rise):
    """The figures with the center of gravity higher by so many feet."""
    arms = STATED["conditions"][0]["stated"]["righting_arms"]
    lower = {
        heel: f"{float(arm.split()[0]) - rise * math.sin(math.radians(int(heel))):.3f} ft"
        for heel, arm in arms.items()
    }
    return {f"{FIGURES}.gm": f"{3 - rise:.2f} ft", f"{FIGURES}.righting_arms": lower}


def truck(tons):
    return {"loads": [{"name": "Truck", "weight": f"{tons} LT", "at": ["50 ft", "0 ft", "13 ft"]}]}


# 170.170 asks a GM of 0.0033 x 1000 x 10.5 / (80.4 x tan 10.9°) = 2.25 ft.
WIND = {f"{FIGURES}.windage_area": "1000 ft2", f"{FIGURES}.windage_lever": "10.5 ft"}
WINDY = changed(STATED, WIND)
# 171.050 asks a GM of 14.1 / 80.4 x 2/3 x b / tan 14° = 0.47 b.
CROWDED = changed(
    STATED,
    raised(1.2),
    {"service.passengers": 149, "service.waters": "protected", "passenger_decks.0.passengers": 149},
    {"service.personal_effects": "4000 lb"},
    {"passenger_decks.0.width": None, "passenger_decks.0.centroid_offset": "3 ft"},
    {"subdivision": {"bulkheads": [{"at": "6 ft", "collision": "yes"}]}},
)

# The key that must be named, the vessel, the change that names it, and a like change that does not.
CASES = {
    "GM against the start of its curve": (
        "conditions[0].stated.gm",
        changed(WINDY, {f"{FIGURES}.gm": "2.4 ft"}),
        {f"{FIGURES}.righting_arms": raised(1.0)[f"{FIGURES}.righting_arms"]},
        raised(0.6),
    ),
    "half freeboard angle against the deck edge angle": (
        "conditions[0].stated.half_freeboard_angle",
        changed(WINDY, {f"{FIGURES}.half_freeboard_angle": "14 deg"}),
        raised(1.0),
        {},
    ),
    "GM and VCG above any metacenter": (
        "conditions[0].stated.gm",
        WINDY,
        {f"{OWN}.vcg": "6.7 ft"},
        {f"{OWN}.vcg": "5.85 ft"},
    ),
    "GM and VCG on a hull, with no LCG": (
        "conditions[0].stated",
        changed(WINDY, {"hull": {"shape": "box"}}),
        {f"{OWN}.vcg": "6.7 ft"},
        {f"{OWN}.vcg": "5.75 ft"},
    ),
    "VCG against a lightship that has no weight": (
        "conditions[0].vcg",
        changed(WINDY, {f"{OWN}.vcg": "5.75 ft"}),
        {"lightship.vcg": "7.2 ft"},
        {"lightship.vcg": "5.5 ft"},
    ),
    "VCG against the decks that the passengers are on": (
        "conditions[0].vcg",
        changed(TWO_DECKS, {"lightship": LIGHTSHIP, f"{OWN}.passengers_on": {"Upper": 49}}),
        {f"{OWN}.vcg": "5.75 ft", **raised(0.6), **WIND},
        {f"{OWN}.vcg": "6.05 ft", **raised(0.3), **WIND},
    ),
    "free surface against the tanks, with no center": (
        "conditions[0].free_surface_moment",
        changed(STATED, fuel(20, 8)),
        {f"{OWN}.free_surface_moment": "0 ft-lb"},
        {f"{OWN}.free_surface_moment": "371000 ft-lb"},
    ),
    "no arrival": (
        "conditions",
        changed(WINDY, raised(0.5), {"lightship": LIGHTSHIP}),
        fuel(45, 3) | {"lightship.weight": "141000 lb"},
        fuel(8, 3) | {"lightship.weight": "166000 lb"},
    ),
    "no passengers on the upper deck": (
        "conditions",
        changed(
            TWO_DECKS,
            raised(0.6),
            WIND,
        ),
        {f"{OWN}.passengers_on": {"Main": 49}},
        {f"{OWN}.passengers_on": {"Upper": 49}},
    ),
    "centroid against the deck's area": (
        "passenger_decks[0].centroid_offset",
        CROWDED,
        {"passenger_decks.0.deck_area": "635 ft2"},
        {"passenger_decks.0.deck_area": "480 ft2"},
    ),
    "decks that show no side area": (
        "conditions[0].stated.windage_area",
        changed(STATED, {"windage": None, f"{FIGURES}.windage_area": "190 ft2"}),
        {"vessel.decks_above_bulkhead_deck": 2},
        {},
    ),
    "deck cargo with no shape": (
        "windage",
        changed(
            STATED,
            raised(1.3),
            {
                "service.waters": "protected",
                f"{FIGURES}.windage_area": None,
                f"{FIGURES}.windage_lever": None,
            },
            {"windage": [SIDE, SIDE | {"name": "House", "to": "38 ft", "bottom": "6 ft", "top": "20 ft"}]},
            {"openings.0.at": ["46 ft", "3 ft", "7.5 ft"], "vessel.draft": "2.93 ft"},
        ),
        truck(12),
        truck(0.5),
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_it_is_named_only_where_it_matters(name):
    key, vessel, wrong, right = CASES[name]
    assert key in open_keys(changed(vessel, wrong))
    assert judged(changed(vessel, right)).verdict == "pass"


def test_the_bounds_close_on_the_metacenter_of_a_box():
    km = 4 / 2 + 16**2 / 12 / 4
    assert highest_metacenter(60, 16, 4, 60 * 16 * 4) == pytest.approx(km)
    assert 0.9 * km < lowest_metacenter(60, 16, 4, 0, 60 * 16 * 4) < km


def test_changes_to_a_lightship_need_its_figures():
    canopy = {"name": "Canopy", "weight": "9 LT", "at": ["30 ft", "0 ft", "13 ft"]}
    checks = judged(changed(STATED, {"lightship.add": [canopy]})).checks
    (changes,) = (each for each in checks if each.subject == "Changes to the lightship")
    assert changes.verdict == "incomplete"
    assert "lightship.weight" in changes.missing


def test_high_cargo_is_carried_without_the_low():
    loads = [
        {"name": name, "weight": "2 LT", "at": ["30 ft", "0 ft", f"{height} ft"]}
        for name, height in (("Hold", 1), ("Deck", 7), ("Roof", 14))
    ]
    conditions = loading_conditions(
        answered(changed(HULL, {"loads": loads, "lightship.vcg": "7.5 ft"}))
    ).conditions
    carried = [{item.name for item in each.items} & {"Hold", "Deck", "Roof"} for each in conditions]
    assert {"Roof"} in carried
