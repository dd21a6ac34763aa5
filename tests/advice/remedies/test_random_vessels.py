"""Whatever the vessel, a remedy that is typed into its file cures its rule."""

import random

import pytest

from tests.advice.remedies.applying import assert_all_cure, failures, remedies, typed_in
from tests.rules.vessels import COCKPIT
from tests.support import boat

WATERS = ("protected", "partially_protected", "exposed")


def spaced(chance):
    turned = chance.random() < 0.3

    def at(feet):
        return f"{60 - feet if turned else feet:.2f} ft"

    places = [chance.uniform(4, 13), *(x + chance.uniform(-3, 3) for x in (19, 33, 48))]
    sheer = sorted((chance.uniform(3.7, 6.2) for _ in range(6)), reverse=True)
    bulkheads = [
        {"at": at(x), "freeboard": f"{height:.2f} ft", "collision": n == 0}
        for n, (x, height) in enumerate(zip(places, sheer[1:], strict=False))
    ]
    return {
        "package.covers": ["subdivision"],
        "axes": {"origin": "the transom", "positive": "forward", "bow_at": "60 ft"} if turned else None,
        "vessel.forward_perpendicular": at(3),
        "service.passengers": chance.randint(50, 150),
        "subdivision": {
            "depth_at_quarter_beam": "7 ft",
            "freeboard_at_bow": f"{sheer[0]:.2f} ft",
            "freeboard_at_stern": f"{sheer[-1]:.2f} ft",
            "bulkheads": bulkheads,
        },
    }


def drained(chance):
    def drains():
        sizes = (
            {"width": f"{chance.randint(3, 12)} in", "height": "2 in"},
            {"diameter": f"{chance.choice((1, 1.5, 2, 3))} in"},
            {"area": f"{chance.randint(20, 120)} cm2"},
        )
        return [
            {"count": 2 * chance.randint(1, 2), "side": "both", "non_return": chance.random() < 0.6, **size}
            for size in chance.sample(sizes, chance.randint(0, 2))
        ]

    return COCKPIT | {
        "package.covers": ["drainage"],
        "service.waters": chance.choice(WATERS),
        "drainage.recesses.0.height_above_waterline": f"{chance.choice((8, 12, 14))} in",
        "drainage.recesses.0.drains": drains(),
        "drainage.weather_decks.0.drains": drains(),
    }


def fitted(chance):
    def several(noun, **choices):
        return [
            {"name": f"{noun} {n}", **{key: chance.choice(each) for key, each in choices.items()}}
            for n in range(chance.randint(1, 3))
        ]

    def inches(*numbers):
        return [f"{number} in" for number in numbers]

    yes_no, closures = (True, False), ("weathertight", "weathertight", "none")
    return {
        "package.covers": ["watertight_integrity"],
        "service.waters": chance.choice(WATERS),
        "port_lights": several("Light", sill_above_waterline=inches(20, 29.9, 40), dead_cover=yes_no),
        "watertight_integrity": {
            "doors": several(
                "Door", location=("cockpit", "main_deck"), closure=closures, coaming=inches(0, 4, 8)
            ),
            "hatches": several(
                "Hatch", closure=closures, cabin_top=yes_no, trunk_height=[None, *inches(5, 14)]
            ),
            "through_hulls": several(
                "Pipe", height_above_waterline=inches(-9, 2, 6), closure=("none", "seacock")
            ),
            "trunks": several("Trunk", crew_passage=[False], watertight_doors=(0, 2)),
        },
    }


def equipped(chance):
    def yes():
        return chance.random() < 0.5

    buoys = [
        {
            "count": chance.randint(1, 2),
            "diameter": f"{size} in",
            "orange": yes(),
            "lifeline": yes(),
            "waterlight": yes(),
        }
        for size in chance.sample((20, 24, 30), chance.randint(0, 2))
    ]
    painter = {"deck_height": "9 ft", "painter_length": "80 ft", "painter_strength": "1200 lb"}
    craft = [
        {"type": "life_float", "capacity": 12, **painter},
        {"type": "inflatable_liferaft", "capacity": 8},
    ]
    return {
        "package.covers": ["lifesaving"],
        "vessel.length": chance.choice(("60 ft", "66 ft")),
        "service.route": chance.choice(("oceans", "coastwise", "great_lakes", "lakes_bays_and_sounds")),
        "service.waters": "exposed",
        "service.distance_from_shore": "25 nmi",
        "service.cold_water": yes(),
        "service.daytime_only": yes(),
        "service.passengers": chance.randint(10, 49),
        "lifesaving": {
            **{key: chance.randint(0, 1) for key in ("epirbs", "rescue_boats")},
            **{key: chance.randint(0, 7) for key in ("red_flares", "smoke_signals")},
            "lifejackets": {"adult": chance.randint(10, 50), "child": chance.randint(0, 6), "lights": 40},
            "ring_buoys": buoys,
            "survival_craft": chance.sample(craft, chance.randint(0, 2)),
        },
    }


def crowded(chance):
    main, upper = chance.randint(25, 45), chance.randint(10, 25)
    arms = {"unit": "ft", **{str(heel): heel / 30 for heel in range(0, 25, 5)}}
    stated = {"gm": f"{chance.uniform(0.6, 1.6):.2f} ft", "deck_edge_angle": "17 deg", "righting_arms": arms}
    extent = {"from": "10 ft", "to": "50 ft"}
    return {
        "package.covers": ["capacity", "intact"],
        "intact": {"method": "calculation"},
        "service.passengers": main + upper,
        "vessel.decks_above_bulkhead_deck": 1,
        "passenger_decks": [
            {
                "name": name,
                **extent,
                "width": width,
                "level": level,
                "passengers": number,
                "deck_area": f"{area} ft2",
            }
            for name, width, level, number, area in (
                ("Main", "18 ft", "8 ft", main, chance.randint(250, 450)),
                ("Upper", "14 ft", "15 ft", upper, chance.randint(80, 250)),
            )
        ],
        "conditions": [
            {
                "name": "Full",
                "displacement": "42 LT",
                "stated": stated,
                **chance.choice(
                    ({"passengers": main + upper}, {"passengers_on": {"Main": main, "Upper": upper}})
                ),
            }
        ],
    }


def vessel(kind, seed):
    chance = random.Random(seed)
    return boat(kind(chance), {"units": chance.choice(("us", "metric"))})


@pytest.mark.parametrize(
    ("kind", "cured"),
    [
        (spaced, {"179.220", "179.310"}),
        (drained, {"178.420", "178.450"}),
        (fitted, {"179.340", "179.350", "179.360"}),
        (equipped, {"180.64", "180.68", "180.70", "180.71", "180.75", "180.175", "180.210"}),
        (crowded, {"176.113", "171.050"}),
    ],
)
def test_each_remedy_cures_its_rule(kind, cured):
    checks = [each for seed in range(6) for each in assert_all_cure(vessel(kind, seed))["checks"]]
    assert {each["rule"] for each in checks if each.get("remedies")} >= cured


@pytest.mark.parametrize("seed", range(8, 12))
def test_a_bulkhead_cures_anywhere_in_its_range(seed):
    """With a level deck, so that the test need not interpolate."""
    chance = random.Random(seed)
    level = {f"subdivision.bulkheads.{n}.freeboard": "4.2 ft" for n in range(4)}
    level |= {"subdivision.freeboard_at_bow": "4.2 ft", "subdivision.freeboard_at_stern": "4.2 ft"}
    places = zip(range(4), (7, 19, 33, chance.uniform(45, 47.5)), strict=True)
    level |= {f"subdivision.bulkheads.{n}.at": f"{at} ft" for n, at in places}
    tree = boat(spaced(chance), level, {"axes": None, "vessel.forward_perpendicular": "3 ft"})
    tree["units"] = chance.choice(("us", "metric"))
    span = remedies(assert_all_cure(tree), "179.220")[0]["range"]
    mark = {"ft": 1 / 12, "m": 0.01}[span["unit"]]

    def fails(at):
        return failures(typed_in(tree, [{"key": span["key"], "value": at, "unit": span["unit"]}]))

    assert not any(map(fails, (span["min"], chance.uniform(span["min"], span["max"]), span["max"])))
    assert fails(span["min"] - mark) == fails(span["max"] + mark) == {"179.220"}
