"""Changes to the test boat that several rules' tests share."""

from tests.support import boat

# The first worked example of 179.220: 60 ft on deck, 7 ft deep.
SPACED = {
    "package.covers": ["subdivision"],
    "service.passengers": 100,
    "subdivision": {
        "depth_at_quarter_beam": "7 ft",
        "freeboard_at_bow": "6 ft",
        "freeboard_at_stern": "4 ft",
        "bulkheads": [
            {"at": "6 ft", "freeboard": "5.6 ft", "collision": True},
            {"at": "18 ft", "freeboard": "4.9 ft"},
            {"at": "32 ft", "freeboard": "4.3 ft"},
            {"at": "48 ft", "freeboard": "4 ft"},
        ],
    },
}

COCKPIT = {
    "package.covers": ["intact", "drainage"],
    "vessel.deck": "cockpit",
    "vessel.length": "42 ft",
    "vessel.length_over_deck": "42 ft",
    "vessel.lbp": "38 ft",
    "vessel.beam": "13 ft",
    "vessel.depth": "6 ft",
    "intact.test": {
        "passenger_deck_width": "12 ft",
        "windage_area": "260 ft2",
        "windage_centroid_height": "4.2 ft",
        "freeboard": "36 in",
        "recorded": {
            "weight_aboard": "9435 lb",
            "moment": "18130 ft-lb",
            "immersion": "9 in",
            "heel": "7 deg",
        },
    },
    "drainage": {
        "recesses": [
            {
                "name": "Cockpit",
                "from": "28 ft",
                "to": "42 ft",
                "area": "140 ft2",
                "bulwark_height": "2.5 ft",
                "structure_volume": "20 ft3",
                "height_above_waterline": "12 in",
                "drains": [{"count": 4, "width": "12 in", "height": "2 in"}],
            }
        ],
        "weather_decks": [
            {
                "name": "Side decks",
                "from": "14 ft",
                "to": "28 ft",
                "area": "60 ft2",
                "bulwark_height": "0.5 ft",
                "drains": [{"count": 4, "diameter": "2 in"}],
            }
        ],
    },
}

ARMS = {"unit": "ft", "0": 0, "5": 0.28, "10": 0.55, "15": 0.80, "20": 0.98}
STATED = {
    "package.covers": ["intact"],
    "intact": {"method": "calculation"},
    "passenger_decks": [{"name": "Main", "from": "10 ft", "to": "50 ft", "width": "18 ft", "passengers": 49}],
    "conditions": [
        {
            "name": "Full",
            "displacement": "42 LT",
            "stated": {"gm": "3.2 ft", "deck_edge_angle": "17.2 deg", "righting_arms": ARMS},
        }
    ],
}


def sized(length, units="us", *changes):
    """The test boat at another certificate length."""
    return boat({"units": units, "vessel.length": length}, *changes)
