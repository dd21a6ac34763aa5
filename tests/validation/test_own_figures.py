"""Figures that the file's own shapes, totals and neighbors speak against, each beside one that they bear out."""

import pytest

from submittal.arrangement import arrangement
from submittal.validation import lifesaving
from tests.support import changed
from tests.validation.vessels import (
    COCKPIT,
    HULL,
    K_FITTED,
    SPACED,
    WELL,
    answered,
    input_items,
    judged,
    open_keys,
)

RECORD, DECK = "intact.test.recorded", "drainage.weather_decks.0"


def moved(*weights, unit="lb"):
    rows = [{"weight": f"{weight} {unit}", "distance": "5 ft"} for weight in weights]
    return {f"{RECORD}.moment": None, f"{RECORD}.weights_moved": rows}


def box(fore, aft, bottom, top):
    return {
        "name": "Shape",
        "from": f"{fore} ft",
        "to": f"{aft} ft",
        "bottom": f"{bottom} ft",
        "top": f"{top} ft",
    }


def hull(stem, stern=60):
    points = [[0, 7], [stern, 7], [stern, 0], [stem, 0]]
    return {"windage": [{"name": "Hull", "outline": {"unit": "ft", "points": points}}]}


def side_deck(side):
    outline = {"unit": "ft", "points": [[20, 5], [20, 8], [60, 8], [60, 5]]}
    deck = {"name": "Side deck", "outline": outline, "both_sides": "no", "bulwark_height": "3 ft"}
    drains = [{"count": 4, "width": "16 in", "height": "4 in", "side": side}]
    return {DECK: deck | {"height_above_waterline": "36 in", "drains": drains}}


def ends(bow, stern):
    return {"subdivision.freeboard_at_bow": f"{bow} ft", "subdivision.freeboard_at_stern": f"{stern} ft"}


def counted(passengers, **room):
    deck = {"name": "Deck", "from": "26 ft", "to": "42 ft", "width": "12 ft", "passengers": passengers}
    return {
        "package.covers": ["capacity"],
        "service.passengers": passengers,
        "passenger_decks": [deck | room],
    }


def surveyed(vcg, height):
    readings = [{"at": f"{at} ft", "port": "4 ft", "starboard": "4 ft"} for at in (5, 55)]
    return {
        "lightship": {
            "basis": "deadweight_survey",
            "vcg": f"{vcg} ft",
            "test": {"water_density": "64 lb/ft3", "freeboards": readings},
            "add": [{"name": "Canopy", "weight": "14000 lb", "at": ["30 ft", "0 ft", f"{height} ft"]}],
        }
    }


DRAWN = changed(
    COCKPIT,
    {
        "intact.test.windage_area": None,
        "intact.test.windage_centroid_height": None,
        "service.waters": "exposed",
    },
    {"package.covers": ["intact"], f"{RECORD}.moment": "13000 ft-lb"},
)
UPPER = changed(
    DRAWN,
    {"vessel.decks_above_bulkhead_deck": 1, f"{RECORD}.upper_deck_weight": "1000 lb"},
    {"passenger_decks": [*COCKPIT["passenger_decks"], {"name": "Roof", "from": "10 ft", "to": "26 ft"}]},
    {
        "passenger_decks.1.width": "8 ft",
        "passenger_decks.1.level": "13 ft",
        "passenger_decks.1.passengers": 4,
    },
    {"passenger_decks.0.level": "6.5 ft", f"{RECORD}.moment": "16500 ft-lb"},
)
LONG_AFT = changed(SPACED, {"package.covers": ["subdivision"], "subdivision.bulkheads.3.at": "48 ft"})
FAR_FORWARD = changed(SPACED, {"package.covers": ["subdivision"], "subdivision.bulkheads.0.at": "6 ft"})
K_CRAFT = changed(
    K_FITTED,
    {"package.covers": ["lifesaving"], "service.route": "limited_coastwise", "service.cold_water": "yes"},
    {
        "service.distance_from_shore": "10 nmi",
        "lifesaving.scheduled_run": "yes",
        "lifesaving.crew_berths": "no",
    },
    {"lifesaving.survival_craft": [{"type": "life_float", "count": 40, "capacity": 25}]},
)

# The key that must be named, the vessel, the change that names it, and a like change that does not.
CASES = {
    "a total moved": (f"{RECORD}.weights_moved[2]", COCKPIT, moved(500, 600, 1100), moved(550, 550, 1100)),
    "kilograms moved": (
        f"{RECORD}.weights_moved[0].weight",
        COCKPIT,
        moved(1700, unit="kg"),
        moved(1000, unit="kg"),
    ),
    "one person's effects": (
        "service.personal_effects",
        COCKPIT,
        {"service.personal_effects": "15 lb"},
        {"service.personal_effects": "40 lb"},
    ),
    "no rail aloft": (
        "windage",
        UPPER,
        {"windage": [box(0, 42, 0, 6.5), box(10, 26, 6.5, 13)]},
        {"windage": [box(0, 42, 0, 6.5), box(10, 26, 6.5, 16)]},
    ),
    "heights from the water": (
        "windage",
        DRAWN,
        {"windage": [box(0, 42, 0, 3.5), box(10, 26, 3.5, 10)]},
        {"windage": [box(0, 42, 0, 6.5), box(10, 26, 6.5, 10)]},
    ),
    "one side deck": (
        "drainage.weather_decks[0].both_sides",
        WELL,
        side_deck("both"),
        side_deck("starboard"),
    ),
    "a house deducted twice": (
        "drainage.weather_decks[0].area",
        changed(WELL, {f"{DECK}.width": None, f"{DECK}.drains.0.count": 4}),
        {f"{DECK}.area": "390 ft2"},
        {f"{DECK}.area": "640 ft2"},
    ),
    "a bottom at the waterline": (
        "subdivision.depth_at_quarter_beam",
        changed(LONG_AFT, {"vessel.draft": None}),
        {"subdivision.depth_at_quarter_beam": "3.8 ft"},
        {"subdivision.depth_at_quarter_beam": "5.5 ft"},
    ),
    "swapped ends": ("subdivision.freeboard_at_stern", LONG_AFT, ends(3.5, 5), ends(5, 3.9)),
    "a stem farther aft": ("vessel.forward_perpendicular", FAR_FORWARD, hull(10), hull(6)),
    "a longer hull": ("vessel.length", SPACED, hull(6, 67), hull(6, 61)),
    "an inner end": (
        "passenger_decks[0].rail_length",
        COCKPIT,
        counted(22, rail_length="56 ft"),
        counted(17, rail_length="44 ft"),
    ),
    "an engine box": (
        "passenger_decks[0].deck_area",
        changed(COCKPIT, {"drainage.recesses.0.structure_volume": "100 ft3"}),
        counted(19, deck_area="190 ft2"),
        counted(15, deck_area="150 ft2"),
    ),
    "a chartered run": ("lifesaving.scheduled_run", K_CRAFT, {"service.carriage": "crewed_charter"}, {}),
    "a canopy to come": ("lightship.vcg", HULL, surveyed(7, 16), surveyed(5, 9)),
    "a survey below the keel": ("lightship.vcg", HULL, surveyed(2, 16), surveyed(4, 16)),
}


@pytest.mark.parametrize(("key", "vessel", "wrong", "right"), CASES.values(), ids=CASES)
def test_the_figure_is_questioned(key, vessel, wrong, right):
    assert key in open_keys(changed(vessel, wrong))
    assert key not in [item.subject for item in input_items(judged(changed(vessel, right)))]


def test_a_high_escape_deck_is_tried_as_the_embarkation_deck():
    deck = {
        "name": "Roof",
        "from": "40 ft",
        "to": "80 ft",
        "width": "20 ft",
        "level": "20 ft",
        "passengers": 50,
    }
    craft = [{"type": "inflatable_buoyant_apparatus", "count": 20, "capacity": 50}]
    tree = changed(
        K_CRAFT,
        {
            "passenger_decks": [deck],
            "lifesaving.embarkation_height": "5 ft",
            "lifesaving.survival_craft": craft,
        },
    )

    def doubted(tree):
        return [each.keys[0] for each in lifesaving.findings(arrangement(answered(tree)))]

    assert "lifesaving.embarkation_height" in doubted(changed(tree, {"damage.escape_deck": "Roof"}))
    assert "lifesaving.embarkation_height" not in doubted(tree)
