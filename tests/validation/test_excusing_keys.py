"""Files that pass on one key, although the rest of the file speaks against it."""

import math

import pytest

from submittal.rules.input_checks import _WEIGHTS
from submittal.validation import findings
from submittal.validation.arm_bounds import fullest_sections, lever_from_keel
from tests.support import changed
from tests.validation.test_other_lists import CALCULATED, STATED, TEST, TIGHT, opening, port_light, room, sail
from tests.validation.vessels import COCKPIT_KEY, FAILING, RECORD, SOUND, answered, input_items, judged

HULL, COCKPIT, FITTED = SOUND["hull"], SOUND["cockpit"], SOUND["fitted"]
DRAINS, CAT, PIPE = f"{COCKPIT_KEY}.drains", "intact.sailing_catamaran", f"{TIGHT}.through_hulls.0"
# X = 0.1 x 27,000 x 18 / (1,200 x 25) = 1.62 lb/ft2, against 1.5.
CATAMARAN = changed(
    CALCULATED,
    {
        "vessel.hull_form": "catamaran",
        "vessel.beam": "23 ft",
        "windage": CALCULATED["windage"][:1],
        "conditions.0.displacement": "27000 lb",
        f"{STATED}.gm": "20 ft",
        f"{STATED}.deck_edge_angle": "17 deg",
        f"{STATED}.half_freeboard_angle": "8 deg",
        f"{STATED}.righting_arms": {str(10 * n): f"{arm} ft" for n, arm in enumerate((0, 4, 6, 5.8, 5, 4))},
        CAT: {"hull_spacing": "18 ft", "sail_area": "1200 ft2", "sail_height": "25 ft"},
    },
)
TEST_ON_THE_BOX = {
    "intact.test": {"freeboard": "36 in"},
    RECORD: {"weight_aboard": "9500 lb", "moment": "25000 ft-lb", "immersion": "4.4 in", "heel": "2.6 deg"},
}
TENDER = {f"{RECORD}.immersion": "15.4 in", f"{RECORD}.heel": "9.1 deg"}
# The wind governs: 147 ft2 at 1.75 ft and 14 ft2 at 7 ft make 3,550 ft-lb.
BREEZY = changed(
    COCKPIT,
    {"package.covers": ["intact"], "vessel.deck": "flush", "drainage": None, "service.passengers": 8},
    {"passenger_decks.0.passengers": 8, TEST: {"freeboard": "42 in"}},
    {
        "windage": [
            room("Hull", 0, 42, bottom="0 ft", top="6.5 ft"),
            room("Mast", 10, 12, bottom="6.5 ft", top="13.5 ft"),
        ]
    },
    {RECORD: {"weight_aboard": "1900 lb", "moment": "4000 ft-lb", "immersion": "4.4 in", "heel": "3 deg"}},
)
HEAVY = FAILING["flooded, heavy"]
NO_SIGN = {"openings": [], "tanks": None}
LONG_TAIL = {
    f"{STATED}.righting_arms.{heel}": f"{arm} ft"
    for heel, arm in ((30, 1.6), (35, 1.8), (40, 1.95), (45, 2.1), (50, 2.2))
}
DAMAGED = changed(SOUND["flooded"], {"package.covers": ["damage"]})
BALLAST = HULL["tanks"][0] | {"name": "Trim tank", "contents": "ballast", "fill": "100 %"}
PAIR = [room("Store", 31, 40), room("Engines", 40, 50)]
MARKS = [{"at": f"{x} ft", "port": "2.5 ft", "starboard": "2.5 ft", "zero": "3 in"} for x in (5, 55)]
BY_MARKS = {f"lightship.test.{key}": None for key in ("displacement", "lcg", "km")} | {
    "lightship.test.drafts": MARKS,
    "lightship.test.water_density": "64 lb/ft3",
}
SLOOP = changed(
    COCKPIT,
    {"package.covers": ["intact"], "vessel.propulsion": "auxiliary_sail", "service.daytime_only": "yes"},
    {f"{TEST}.downflooding_angle": "75 deg", f"{COCKPIT_KEY}.from": "34 ft"},
    {f"{TEST}.sail_area": "800 ft2", f"{TEST}.sail_centroid_height": "13 ft"},
)
BULWARKED_SLOOP = changed(
    SLOOP,
    {"vessel.deck": "well", "drainage": None},
    {"service.route": "rivers", "service.waters": "protected"},
)
FOREDECK = changed(
    SOUND["spaced"],
    {"package.covers": ["drainage"], "vessel.deck": "flush", "subdivision.bulkheads.0.freeboard": "4 ft"},
    {"drainage": {"weather_decks": [room("Foredeck", 0, 12, width="9 ft", bulwark_height="2 ft")]}},
)

# The key that must be named, the vessel, and its changes.
CAUGHT = {
    "a crew at the level of its deck": (
        "service.crew_at[2]",
        SOUND["hull"],
        {"service.crew_at": ["30 ft", "0 ft", SOUND["hull"]["passenger_decks"][0]["level"]]},
    ),
    "arms that go on rising": ("conditions[0].stated.righting_arms", SOUND["stated"], LONG_TAIL),
    "the area of all the drains": (
        "drainage.recesses[0].drains[0].area",
        COCKPIT,
        {DRAINS: [{"count": 4, "area": "96 in2"}]},
    ),
    "8 passengers for 48": (
        "service.passengers",
        COCKPIT,
        {"service.passengers": 8, "passenger_decks.0.passengers": 48},
    ),
    "pounds as kilograms": (
        "intact.test.recorded.weight_aboard",
        COCKPIT,
        {f"{RECORD}.weight_aboard": "4800 kg"},
    ),
    "an intake above the water": (
        f"{TIGHT}.through_hulls[0].height_above_waterline",
        FITTED,
        {f"{PIPE}.name": "Raw water intake"},
    ),
    "an intake called an exhaust": (
        f"{TIGHT}.through_hulls[0].engine_exhaust",
        FITTED,
        {
            f"{PIPE}.name": "Engine intake",
            f"{PIPE}.height_above_waterline": "-20 in",
            f"{PIPE}.engine_exhaust": "yes",
        },
    ),
    "no openings and no hull": (
        "vessel.propulsion",
        SOUND["stated"],
        NO_SIGN,
        {f"{STATED}.downflooding_angle": None},
    ),
    "a level deck as a cockpit": (
        "vessel.deck",
        COCKPIT,
        {f"{COCKPIT_KEY}.height_above_waterline": "42 in", f"{COCKPIT_KEY}.bulwark_height": "16 in"},
        {f"{TEST}.freeboard": "58 in", f"{RECORD}.immersion": "22 in", f"{RECORD}.heel": "13.7 deg"},
    ),
    "a test that belies the hull's GM": ("lightship", HULL, TEST_ON_THE_BOX, TENDER),
    "a test that belies a stated GM": ("conditions[0].stated.gm", SOUND["stated"], TEST_ON_THE_BOX, TENDER),
    "an upper deck with no house under it": (
        "windage",
        BREEZY,
        {
            "vessel.decks_above_bulkhead_deck": 1,
            f"{RECORD}.upper_deck_weight": "0 lb",
        },
        {
            "passenger_decks": [
                BREEZY["passenger_decks"][0] | {"level": "6.5 ft"},
                room("Top", 8, 30, width="8 ft", level="13.5 ft", passengers=0),
            ]
        },
    ),
    "a bulwark that catches no wind": (
        "windage",
        BREEZY,
        {
            "vessel.deck": "well",
            "drainage": SOUND["well"]["drainage"],
            "drainage.weather_decks.0.to": "42 ft",
        },
        {
            "drainage.weather_decks.0.width": "12 ft",
            "drainage.weather_decks.0.height_above_waterline": "42 in",
        },
        {"drainage.weather_decks.0.structure_volume": None},
    ),
    "pontoons longer than the vessel": (
        "pontoons.length",
        SOUND["pontoon"],
        {"pontoons.length": "40 ft", "pontoons.constant_length": "37 ft"},
    ),
    "a monohull's sail area": (
        "conditions[0].stated.sail_area",
        CATAMARAN,
        {f"{STATED}.sail_area": "2200 ft2"},
    ),
    "a monohull's sail lever": (
        "conditions[0].stated.sail_lever",
        CATAMARAN,
        {f"{STATED}.sail_lever": "38 ft"},
    ),
    "a spinnaker left out": (
        f"{CAT}.sail_area",
        CATAMARAN,
        {
            "windage": [
                *CATAMARAN["windage"],
                sail("Kite", (-5, 8), (45, 8), (15, 72)) | {"sail": "no", "spinnaker": "yes"},
            ]
        },
    ),
    "a spacing over the hulls": (
        f"{CAT}.hull_spacing",
        CATAMARAN,
        {f"{CAT}.hull_spacing": "22.5 ft", f"{CAT}.sail_area": "1600 ft2"},
    ),
    "square meters as square feet": (f"{CAT}.sail_area", CATAMARAN, {f"{CAT}.sail_area": "190 ft2"}),
    "a catamaran judged only when full": (
        "conditions[0].displacement",
        CATAMARAN,
        {"lightship.weight": "18000 lb", "lightship.lcg": "21 ft", "lightship.vcg": "5 ft"},
    ),
    "a deck edge that misses a low stern": (
        "hull.deck_edge",
        HULL,
        {"hull.not_buoyant": [{"name": "Aft", "from": "52 ft", "bottom": "3.3 ft"}]},
        {"hull.deck_edge": [{"at": f"{x} ft", "height": "6 ft"} for x in (0, 51.5)]},
    ),
    "more refuge than deck": (
        "lifesaving.refuge_area",
        SOUND["K flooded"],
        {"lifesaving.refuge_area": "8000 ft2"},
    ),
    "a rig lying on the deck": (f"{CAT}.sail_height", CATAMARAN, {f"{CAT}.sail_height": "8 ft"}),
    "more than two hulls can float": (
        "conditions[0].displacement",
        CATAMARAN,
        {"conditions.0.displacement": "60000 lb"},
    ),
    "voids called stores": (
        "spaces[0].use",
        HEAVY,
        {"spaces": [room("Hold", 0, 60, use="stores")]},
    ),
    "a vent into the forepeak": (
        "spaces[0].openings",
        DAMAGED,
        {"spaces": [room("Peak", 0, 6, openings=["Vent"])]},
        opening("Vent", 46, 8, 4.2, "weathertight"),
    ),
    "a side vent given two spaces": (
        "openings[0].between",
        HULL,
        {
            "spaces": PAIR,
            "openings": [
                *opening("Side vent", 40, 8, 4.5, between=["Store", "Engines"])["openings"],
                *HULL["openings"],
            ],
        },
    ),
    "leaving from a narrow deck": (
        "damage.escape_deck",
        DAMAGED,
        {
            "passenger_decks": [
                *DAMAGED["passenger_decks"],
                room("Bow", 2, 10, width="6 ft", level="6 ft", passengers=4),
            ]
        },
        {"damage.escape_deck": "Bow"},
    ),
    "a davit measured from the side": (
        "damage.davits[0].swung_out",
        DAMAGED,
        {"damage.davits": [{"name": "Boat", "swung_out": "3 ft"}]},
    ),
    "a cabin called stores": (
        "spaces[0].use",
        DAMAGED,
        {"spaces": [room("Crew cabin", 14, 22, use="stores")]},
    ),
    "a duct without losses": (
        "damage.cross_flooding[0].loss_coefficient",
        DAMAGED,
        {
            "spaces": PAIR,
            "damage.cross_flooding": [
                {"name": "Duct", "spaces": ["Store", "Engines"], "loss_coefficient": 0}
            ],
        },
    ),
    "fuel that is never burnt": ("tanks[0].contents", HULL, {"tanks": [BALLAST | {"name": "Fuel"}]}),
    "a speed that makes no turn": ("service.speed", HULL, {"service.speed": "3.5 kn"}),
    "a cabin top without a cabin": (
        f"{TIGHT}.hatches[0].cabin_top",
        HULL,
        {
            "windage": [],
            f"{TIGHT}.hatches": [{"name": "Hatch", "closure": "weathertight", "cabin_top": "yes"}],
        },
    ),
    "a companionway that leads nowhere": (
        f"{TIGHT}.doors[0].into_hull",
        SOUND["K flooded"],
        {f"{TIGHT}.doors": [{"name": "Companionway", "location": "elsewhere", "into_hull": "no"}]},
    ),
    "a pendulum taller than the vessel": (
        "lightship.test.pendulums[0].length",
        SOUND["inclined"],
        {"lightship.test.pendulums": [{"name": "Forward", "length": "30 ft"}]},
    ),
    "a deck edge at half its breadth": (
        "hull.deck_edge",
        HULL,
        {"hull.deck_edge": [{"at": f"{x} ft", "height": "6 ft", "half_breadth": "4 ft"} for x in (0, 60)]},
    ),
    "water ballast that is only a tank": (f"{TIGHT}.ballast", FITTED, {"tanks": [BALLAST]}),
    "a ballast tank with no level, at a proof test": (
        f"{TIGHT}.ballast",
        COCKPIT,
        {"tanks": [BALLAST], "tanks.0.fill": None},
    ),
    "a self-bailing cockpit without a scupper": (
        "drainage.recesses[0].drains",
        SLOOP,
        {DRAINS: [{"count": 2, "diameter": "1 in"}]},
    ),
    "a door onto a cockpit that is not listed": (
        "vessel.deck",
        BULWARKED_SLOOP,
        {f"{TIGHT}.doors": [{"name": "Cabin", "location": "cockpit"}]},
    ),
    "a foredeck that slopes to the bow": (
        "subdivision.freeboard_at_bow",
        FOREDECK,
        {"subdivision.freeboard_at_bow": "45 in"},
    ),
    "statements on a bulkhead that is not there": (
        "subdivision.bulkheads",
        FITTED,
        {"subdivision.bulkheads": []},
    ),
    "marks whose zero lost its sign": ("lightship.test.drafts[0].zero", SOUND["inclined"], BY_MARKS),
    "fuel left in the lightship": (
        "lightship.test.tanks",
        SOUND["inclined"],
        {"lightship.test.tanks": "Fuel pressed full"},
    ),
    "a port light said to be above the deck": (
        "port_lights[0].below_bulkhead_deck",
        SOUND["spaced"],
        port_light("31 in", "yes"),
        {"port_lights.0.below_bulkhead_deck": "no"},
    ),
}
QUIET = {
    "a hull and a mast": (BREEZY,),
    "a ballast tank that is kept empty": (COCKPIT, {"tanks": [BALLAST | {"fill": "0 %"}]}),
    "a cockpit with scuppers": (SLOOP, {DRAINS: [{"count": 2, "diameter": "1.25 in"}]}),
    "a door onto a well": (BULWARKED_SLOOP, {f"{TIGHT}.doors": [{"name": "Cabin", "location": "well"}]}),
    "a foredeck that is about level": (FOREDECK, {"subdivision.freeboard_at_bow": "47 in"}),
    "a catamaran": (CATAMARAN, {f"{STATED}.sail_area": "1400 ft2", f"{STATED}.sail_lever": "27 ft"}),
    "a test that bears out the GM": (HULL, TEST_ON_THE_BOX),
    "a deck with room to spare": (COCKPIT, {"passenger_decks.0.passengers": 60}),
    "the test weight in kilograms": (COCKPIT, {f"{RECORD}.weight_aboard": "2700 kg"}),
    "the area of one drain": (COCKPIT, {DRAINS: [{"count": 4, "area": "36 in2"}]}),
    "an intake with a seacock": (FITTED, {f"{PIPE}.name": "Raw water intake", f"{PIPE}.closure": "seacock"}),
    "a sealed hull that could do with a vent": (HULL, NO_SIGN),
    "empty tanks": (SOUND["inclined"], {"lightship.test.tanks": "All empty, none slack"}),
}


# Floating a hull twice over is slow, so for most of these it is enough that the figure is questioned.
WITH_A_HULL = [
    name for name, (_, vessel, *_) in CAUGHT.items() if "hull" in vessel and name != "voids called stores"
]


@pytest.mark.parametrize("name", WITH_A_HULL)
def test_the_key_is_questioned(name):
    key, *vessel = CAUGHT[name]
    assert key in [finding.keys[0] for finding in findings(answered(changed(*vessel)), _WEIGHTS)]


@pytest.mark.parametrize("name", [name for name in CAUGHT if name not in WITH_A_HULL])
def test_the_key_is_named_and_no_rule_had_failed(name):
    key, *vessel = CAUGHT[name]
    assessment = judged(changed(*vessel))
    assert key in [item.subject for item in input_items(assessment) if item.verdict.is_open]
    assert assessment.verdict == "open"


@pytest.mark.parametrize("name", QUIET)
def test_an_honest_vessel_is_left_alone(name):
    assessment = judged(changed(*QUIET[name]))
    assert (assessment.verdict, input_items(assessment)) == ("pass", [])


@pytest.mark.parametrize(("heel", "lever"), [(20, 3.106), (90, 3)])
def test_the_lever_of_a_box(heel, lever):
    """16 by 6 at a draft of 3. Wall-sided, KN is (1.5 + 7.111 (1 + tan² / 2)) sin; on its side, half the depth."""
    for section in fullest_sections(16, 6, 3, 48, multihull=False):
        assert lever_from_keel(section, 48, math.radians(heel)) == pytest.approx(lever, abs=0.03)


@pytest.mark.parametrize(("draft", "severity"), [("2 ft", "doubt"), ("5 ft", "contradiction")])
def test_a_catamaran_that_can_float_on_one_hull_may_keep_its_deck_edge_dry_to_a_large_heel(draft, severity):
    tree = changed(CATAMARAN, {f"{STATED}.deck_edge_angle": "60 deg", f"{STATED}.draft": draft})
    found = {each.keys[0]: each.severity for each in findings(answered(tree), _WEIGHTS)}
    assert found["conditions[0].stated.deck_edge_angle"] == severity
