"""Rigs, pontoon decks, stated crowds and inclinings that the rest of their file denies; and honest ones like them."""

import math

import pytest

from tests.rules.part171.test_pontoon_heel import PONTOON as RAFT
from tests.rules.part171.test_pontoon_heel import UNCROWDED
from tests.stability.barge import barge
from tests.support import changed
from tests.validation.vessels import INCLINED, PONTOON, judged, open_keys

TEST, FIGURES = "lightship.test", "conditions.0.stated"
PACKED = "conditions[0].stated.crowded_2_ft2"
SLOOP = changed(
    PONTOON,
    {
        "pontoons": None,
        "vessel.hull_form": "monohull",
        "vessel.propulsion": "auxiliary_sail",
        "vessel.depth": "6 ft",
        "vessel.draft": "2.5 ft",
        "vessel.tumblehome": "0 in",
        "service.passengers": 7,
        "service.daytime_only": "yes",
        "passenger_decks.0.passengers": 7,
        "intact.test": {
            "freeboard": "3.5 ft",
            "least_freeboard_at": "20 ft",
            "downflooding_angle": "90 deg",
            "recorded": {
                "weight_aboard": "1500 lb",
                "moment": "7000 ft-lb",
                "immersion": "10 in",
                "heel": "9 deg",
            },
        },
    },
)


def drawn_rig(jib, main):
    """The heights of the sails' feet. With both a depth higher, their moment exceeds the test's."""
    sails = {"Jib": [[0, jib], [12, jib + 30], [12, jib]], "Main": [[13, main], [13, main + 36], [30, main]]}
    hull = {"name": "Hull", "from": "0 ft", "to": "32 ft", "bottom": "0 ft", "top": "6 ft"}
    shapes = [
        {"name": name, "sail": "yes", "outline": {"unit": "ft", "points": at}} for name, at in sails.items()
    ]
    return {"windage": [hull, *shapes]}


def typed_rig(size, height):
    figures = {"windage_area": "140 ft2", "windage_centroid_height": "4 ft"}
    figures |= {"sail_area": f"{size} ft2", "sail_centroid_height": f"{height} ft"}
    return {f"intact.test.{key}": figure for key, figure in figures.items()}


def curve(shift, flooding=40):
    arms = {f"{at}": round(arm - shift * math.cos(math.radians(at)), 3) for at, arm in UNCROWDED.items()}
    return {"righting_arms": {"unit": "ft", **arms}, "downflooding_angle": f"{flooding} deg"}


def deck(port, starboard):
    corners = [[3, port], [29, port], [29, starboard], [3, starboard]]
    return {
        "passenger_decks": [{"name": "Deck", "passengers": 24, "outline": {"unit": "ft", "points": corners}}]
    }


def exhaust(height):
    pipe = {"name": "Outlet", "engine_exhaust": "yes", "height_above_waterline": f"{height} in"}
    return {"watertight_integrity.through_hulls": [pipe]}


def shifts(*distances):
    moved = [{"weight": "4000 lb", "distance": f"{each} ft"} for each in distances]
    heels = [0.4 * sum(distances[: n + 1]) / 2 for n in range(len(distances))]
    return {
        f"{TEST}.shifts": [each | {"heel": f"{heel} deg"} for each, heel in zip(moved, heels, strict=True)]
    }


# Forty people of 185 lb, at 2 ft² each against the side of a 30 x 10 ft deck, move 3.667 ft: 1.357 ft in 20,000 lb.
CROWDED = barge(RAFT, {"hull": None, "openings": None, FIGURES: curve(0) | {"crowded_5_ft2": curve(0.617)}})
SHORT_HULLS = {
    "pontoons.length": "30 ft",
    "pontoons.constant_length": "28 ft",
    "vessel.lbp": "29 ft",
    "vessel.forward_perpendicular": "3 ft",
}
# Twice the heel for each shift: a GM of 1 ft, and of 3.5 ft with 190 ft-LT of free surface taken out.
TENDER = changed(
    INCLINED,
    {"tanks": None},
    {f"{TEST}.shifts.{n}.heel": f"{heel} deg" for n, heel in enumerate((4, 8, 0, -4, -8))},
    {f"{TEST}.free_surface_moment": "190 ft-LT"},
)
SLACK = [
    {"name": "Water ballast", "weight": "8000 lb", "at": ["30 ft", "0 ft", "0.5 ft"]},
    *INCLINED["lightship"]["remove"],
]

# The key that must be named, the vessel, the change that names it, and a like change that does not.
CASES = {
    "sails drawn from the deck": ("windage[1]", SLOOP, drawn_rig(1, 5.5), drawn_rig(6, 6)),
    "a center from the boom": (
        "intact.test.sail_centroid_height",
        SLOOP,
        typed_rig(600, 8),
        typed_rig(600, 15),
    ),
    "no sails in the sail area": ("intact.test.sail_area", SLOOP, typed_rig(140, 4), typed_rig(300, 12)),
    "a deck over one side": ("passenger_decks[0]", PONTOON, deck(-4, 5.4), deck(-4.4, 5)),
    "a deck ahead of the hulls": (
        "passenger_decks[0]",
        changed(PONTOON, SHORT_HULLS),
        {"passenger_decks.0.from": "0 ft"},
        {"passenger_decks.0.from": "2 ft"},
    ),
    "a high deck": ("pontoons.deck_gap", PONTOON, {"vessel.depth": "40 in"}, {"vessel.depth": "35 in"}),
    "an inboard engine": (
        "watertight_integrity.through_hulls[0].engine_exhaust",
        PONTOON,
        exhaust(4),
        exhaust(30),
    ),
    "too small a crowd": (
        f"{PACKED}.righting_arms",
        changed(CROWDED, {f"{FIGURES}.crowded_2_ft2": curve(1.357)}),
        {"conditions.0.displacement": "14000 lb"},
        {},
    ),
    "a crowd that floods later": (
        f"{PACKED}.downflooding_angle",
        changed(CROWDED, {f"{FIGURES}.crowded_2_ft2": curve(1.357)}),
        {f"{FIGURES}.downflooding_angle": "11 deg"},
        {f"{FIGURES}.downflooding_angle": "25 deg"},
    ),
    # 40 people seated 6.5 ft up, and the rest of 20,000 lb at 0.6 ft, come to 2.78 ft.
    "a center below the passengers' own": (
        "conditions[0].vcg",
        changed(CROWDED, {"vessel.depth": "4 ft", "passenger_decks.0.level": "4 ft"}),
        {"conditions.0.vcg": "2.6 ft"},
        {"conditions.0.vcg": "2.8 ft"},
    ),
    "a free surface without liquid": (f"{TEST}.free_surface_moment", TENDER, {}, {"lightship.remove": SLACK}),
    "weights walked overboard": (f"{TEST}.shifts", INCLINED, shifts(12, 12), shifts(6, -12)),
}


@pytest.mark.parametrize(("key", "vessel", "wrong", "honest"), CASES.values(), ids=CASES)
def test_the_figure_is_questioned(key, vessel, wrong, honest):
    assert key in open_keys(changed(vessel, wrong))
    assert key not in open_keys(changed(vessel, honest))


def test_a_stated_crowd_is_tried_on_the_hull():
    tall = barge(RAFT, {"conditions.0.vcg": "7 ft", FIGURES: {"crowded_2_ft2": curve(1)}})
    assert PACKED in open_keys(tall)


def test_a_pilot_house_deck_is_a_second_deck_on_pontoons():
    checks = judged(changed(PONTOON, {"vessel.pilot_house_deck": "yes"})).checks
    assert any(check.rule.id == "178.320" and check.verdict.is_open for check in checks)
