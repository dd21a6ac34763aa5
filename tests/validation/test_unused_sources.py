"""A second source that the rules would leave unused, and the credit for a tank that is almost full or empty."""

import math

import pytest

from submittal.rules.input_checks import _WEIGHTS
from submittal.stability.lightship import lightship
from submittal.units import si
from submittal.validation import Severity, findings
from tests.support import changed
from tests.validation.vessels import SOUND, answered, input_items, judged

FLOODED = changed(SOUND["flooded"], {"tanks": None})
FOOT, POUND = 0.3048, 0.45359237
LAST = "subdivision.bulkheads.5"
SALOON = {
    "name": "Saloon",
    "from": "23 ft",
    "width": "14 ft",
    "level": "1 ft",
    "passengers": 9,
}
STEP = {"at": "47 ft", "stepped_to": "51 ft", "stepped_part": {"port": "-2 ft", "starboard": "2 ft"}}
RAFT = {"type": "inflatable_liferaft", "capacity": 25, "weight": "400 lb"}
DAVIT = {"name": "Raft", "persons": 25, "stowed": "6 ft", "swung_out": "11 ft"}
RESCUE_BOAT = {"lifesaving.rescue_boats": 1}
EXHAUST = {"watertight_integrity.through_hulls": [{"name": "Exhaust", "engine_exhaust": "yes"}]}


def raised(change):
    source = answered(changed(FLOODED, change))
    return {finding.keys[0]: finding for finding in reversed(findings(source, _WEIGHTS))}


def engine_room(fore):
    return {"spaces": [{"name": "Engines", "from": fore, "to": "60 ft", "use": "machinery"}]}


def saloon(aft):
    return {"passenger_decks": [*FLOODED["passenger_decks"], SALOON | {"to": aft}]}


def davit(weight):
    return {"damage.davits": [DAVIT | {"weight": weight}], "lifesaving.survival_craft": [RAFT]}


def ballast(weight):
    return {"watertight_integrity.ballast": [{"name": "Concrete", "type": "solid", "weight": weight}]}


def totals(vcg):
    return {
        "lightship": {"basis": "stated"},
        "conditions": [{"name": "Full", "displacement": "70 LT", "lcg": "30 ft", "vcg": vcg}],
        "loads": [{"name": "Truck", "weight": "30 LT", "at": ["30 ft", "0 ft", "9 ft"]}],
    }


def peak(at):
    return {"vessel.forward_perpendicular": "-1 ft", "subdivision.bulkheads.0.at": at}


# The key that must be named, a change that calls for it, and an honest one like it.
PAIRS = [
    ("spaces[0].use", engine_room("14 ft"), engine_room("40 ft")),
    ("passenger_decks[1]", saloon("39 ft"), saloon("31 ft")),
    (
        "subdivision.bulkheads[5].equivalent_plane",
        {LAST: STEP | {"equivalent_plane": "51 ft"}},
        {LAST: STEP | {"equivalent_plane": "48 ft"}},
    ),
    ("damage.davits[0].weight", davit("180 lb"), davit("400 lb")),
    ("damage.davits", RESCUE_BOAT | {"damage.escape_over": "bow"}, RESCUE_BOAT),
    ("lightship.weight", ballast("120000 lb"), ballast("20000 lb")),
    ("vessel.propulsion", EXHAUST | {"vessel.propulsion": "none"}, EXHAUST),
    ("conditions", totals("4 ft"), totals("6 ft")),
    ("vessel.forward_perpendicular", peak("2.5 ft"), peak("6 ft")),
    ("intact.test.freeboard", {"intact.test.freeboard": "2 ft"}, {"intact.test.freeboard": "3.6 ft"}),
]


@pytest.mark.parametrize("case", PAIRS, ids=lambda case: case[0])
def test_the_key_is_questioned_only_with_cause(case):
    key, suspect, honest = case
    assert key in raised(suspect) and key not in raised(honest)


def test_a_high_freeboard_does_not_hide_a_low_one():
    found = raised({"subdivision.freeboard_at_bow": "4.5 ft", "subdivision.freeboard_at_stern": "2 ft"})
    assert found["subdivision.freeboard_at_stern"].severity is Severity.CONTRADICTION


def test_a_deeper_draft_is_tried_with_the_weight_that_sinks_the_box_so_far():
    (heavier,) = raised({"vessel.draft": "4 ft"})["vessel.draft"].alternatives
    assert si(heavier["lightship"].weight) == pytest.approx((60 * 16 * 4 * 64 - 62 * 185) * POUND, rel=1e-3)


@pytest.mark.parametrize(("draft", "is_open"), [("4 ft", True), ("2.58 ft", False)])
def test_a_draft_at_which_the_vessel_fails_cannot_be_confirmed(draft, is_open):
    tree = changed(FLOODED, {"vessel.draft": draft}) | {"confirmed": {"vessel.draft": "Read at the marks."}}
    assert any(item.verdict.is_open for item in input_items(judged(tree))) is is_open


@pytest.mark.parametrize("fill", ["1 %", "99 %"])
def test_a_tank_that_is_almost_full_or_empty_is_credited_with_its_real_shift(fill):
    """The liquid, or the air, runs into a wedge at one side, whose center is a third of its width in."""
    limits = {
        "from": "24 ft",
        "to": "36 ft",
        "port": "-7 ft",
        "starboard": "7 ft",
        "bottom": "1 ft",
        "top": "3 ft",
    }
    change = {
        "tanks": [{"name": "Water", "contents": "fresh_water"} | limits],
        "lightship.test.soundings": [{"tank": "Water", "fill": fill}],
    }
    tangent, section = math.tan(math.radians(2.4)), 0.01 * 14 * 2
    shift = 7 - math.sqrt(2 * section / tangent) / 3
    moment = 1000 * 12 * section * shift / tangent * FOOT**4
    found = lightship(answered(changed(SOUND["inclined"], change)))
    assert found.free_surface_moment == pytest.approx(moment, rel=1e-4)
