"""A vessel that is measured by tape: one fact entered in two places, or one thing entered in two parts."""

import pytest

from submittal.vessel.document import parse_document
from tests.support import ROOT, changed
from tests.validation.vessels import RECORD, judged

TEST, TIGHT = "intact.test", "watertight_integrity"
SOLE, DECK = "drainage.recesses.0", "drainage.weather_decks.0"


def sample(name, *changes):
    tree = parse_document((ROOT / "samples" / f"{name}.yaml").read_text("utf-8"), name).tree
    return changed(tree, {"package": {"covers": ["intact", "drainage"]}, "lifesaving": None}, *changes)


def between(name, fore, aft, **keys):
    return {"name": name, "from": f"{fore} ft", "to": f"{aft} ft", **keys}


def side_decks(fore, rail):
    outline = {"unit": "ft", "points": [[fore, 3], [42, 3], [42, 5.8], [fore, 6]]}
    return {"name": "Sides", "outline": outline, "both_sides": "yes", "passengers": 18, "rail_length": rail}


def covering(*subjects):
    return {"package.covers": list(subjects)}


def heeled(inches, degrees):
    return {f"{RECORD}.immersion": f"{inches} in", f"{RECORD}.heel": f"{degrees} deg"}


def moment(foot_pounds):
    return {f"{RECORD}.weights_moved": None, f"{RECORD}.moment": f"{foot_pounds} ft-lb"}


def unmet(*trees):
    checks = judged(changed(*trees)).checks
    return {
        (check.subject if check.rule.id == "Input check" else check.rule.id): check.verdict
        for check in checks
        if check.verdict.is_open or check.verdict == "fail"
    }


def ports(count):
    return [{"count": count, "width": "20 in", "height": "3.2 in"}]


# 44 ft by 14.5 ft, with 42 in of freeboard and a cockpit from 30 ft to the stern.
COCKPIT = sample("charter-boat")
FLUSH = changed(COCKPIT, {"vessel.deck": "flush", "drainage": None, TIGHT: None, "port_lights": None})
BARE_HULL = {"windage": COCKPIT["windage"][:1]}
BULWARK = {"width": "13 ft", "bulwark_height": "30 in", "height_above_waterline": "42 in"}
WELL = changed(
    FLUSH,
    {"vessel.deck": "well", "drainage.weather_decks": [between("Deck", 10, 44, **BULWARK, drains=ports(8))]},
    covering("drainage"),
    {"windage": None, "subdivision": None},
)
LOW_WELL = changed(
    WELL, {"vessel.draft": "65 in", f"{DECK}.height_above_waterline": "11 in", f"{TEST}.freeboard": "11 in"}
)
LAUNCH = sample("metric-launch", covering("subdivision"))
NO_DEPTH = {"vessel.depth": None, "subdivision": None}


@pytest.mark.parametrize(("applied", "expected"), [(11500, {"178.330": "fail"}), (11600, {})])
def test_a_deck_in_two_halves_is_as_wide_as_both(applied, expected):
    """30 × 185 lb × 12.5 ft / 6 is 11,562.5 ft-lb."""
    halves = [
        {
            "name": name,
            "outline": {"unit": "ft", "points": [[15, 0], [44, 0], [44, side], [15, side]]},
            "both_sides": "no",
            "upper": "no",
            "passengers": 15,
        }
        for name, side in (("Port", -6.25), ("Starboard", 6.25))
    ]
    assert unmet(FLUSH, BARE_HULL, moment(applied), {"passenger_decks": halves}) == expected


@pytest.mark.parametrize(("inches", "expected"), [(17.5, {}), (18.5, {"178.330": "refer"})])
def test_a_well_deck_vessel_with_a_cockpit_keeps_to_the_cockpits_limit(inches, expected):
    """43 in × (88 − 14) / 176 is 18.1 in, where half the freeboard is 21 in."""
    side_decks = between("Side decks", 10, 30, **BULWARK | {"bulwark_height": "6 in"}, drains=ports(2))
    both = {"vessel.deck": "well", "drainage.weather_decks": [side_decks]}
    assert unmet(COCKPIT, both, covering("intact"), heeled(inches, 11.7)) == expected


@pytest.mark.parametrize(("count", "expected"), [(6, {"178.450": "fail"}), (8, {})])
def test_a_well_that_is_split_between_the_lists_is_one_well(count, expected):
    """Half of 2.5 × 13 × 29.33 ft³ is 477 in², and each port gives 64."""
    split = {
        "weather_decks": [between("Waist", 10, 27, **BULWARK, drains=[])],
        "recesses": [between("Aft", 27, 44, **BULWARK, drains=ports(count))],
    }
    assert unmet(WELL, {"drainage": split, "vessel.depth": None, "intact": None}) == expected


@pytest.mark.parametrize(("kind", "expected"), [("water", {"178.510": "refer"}), ("solid", {})])
def test_a_proof_test_rests_on_its_ballast(kind, expected):
    ballast = {f"{TIGHT}.ballast": [{"name": "Ballast", "type": kind, "weight": "900 lb"}]}
    assert unmet(COCKPIT, ballast, covering("intact")) == expected


def test_the_decision_on_water_ballast_is_printed_with_the_proof_test():
    approved = {
        f"{TIGHT}.ballast": [{"name": "Tank", "type": "water", "weight": "900 lb"}],
        "decisions": [{"rule": "178.510", "reference": "MSC letter of 2026-03-02"}],
    }
    results = judged(changed(COCKPIT, approved, covering("intact")))
    assert (results.verdict, [check.verdict for check in results.of("178.510")]) == ("pass", ["declared"])


@pytest.mark.parametrize(("doors", "verdict"), [(0, "fail"), (2, None)])
def test_an_open_trunk_loses_the_subdivision_credit(doors, verdict):
    river = {
        "service.route": "rivers",
        "service.distance_from_shore": "2 nmi",
        "lifesaving.survival_craft": [],
        f"{TIGHT}.trunks": [{"name": "Passage", "crew_passage": "no", "watertight_doors": doors}],
    }
    assert unmet(LAUNCH, river, covering("lifesaving")).get("180.208") == verdict


NARROW = changed(
    FLUSH,
    BARE_HULL,
    moment(8600),
    {"passenger_decks": [between("Main", 15, 44, passengers=30)], f"{TEST}.passenger_deck_width": "9 ft"},
)
SUNKEN = between("Cockpit", 30, 44, width="12 ft", level="4 ft", passengers=30)
SMALL_COCKPIT = changed(
    COCKPIT,
    covering("drainage"),
    {f"{SOLE}.outline": None, f"{SOLE}.from": "36 ft", f"{SOLE}.to": "44 ft", f"{SOLE}.width": "12 ft"},
    {f"{SOLE}.drains": [{"count": 2, "diameter": "5 in"}], "passenger_decks": [SUNKEN | {"from": "36 ft"}]},
)
SHALLOW_COCKPIT = changed(
    SMALL_COCKPIT,
    {f"{SOLE}.from": "30 ft", f"{SOLE}.bulwark_height": "14 in", f"{SOLE}.height_above_waterline": "28 in"},
    {"passenger_decks": [SUNKEN | {"level": "62 in"}]},
)
HIGH = changed(
    FLUSH, NO_DEPTH, heeled(21.5, 13.8), {f"{TEST}.freeboard": "60 in", "windage.0.outline.points.1.1": 8}
)
HIGH = changed(HIGH, {"windage.0.outline.points.2.1": 8}, moment(17000))
STEP = {"at": "20 ft", "freeboard_forward": "66 in", "freeboard_aft": "42 in"}
ROOM = changed(COCKPIT, covering("capacity"), {"service.passengers": 18})
SALOON = between("Deck", 8, 40, width="10 ft", level="6.4 ft", passengers=18, rail_length="60 ft")
EXCURSION = sample("excursion-boat", covering("subdivision"))
SUNKEN_CABIN = between("Cabin", 16, 52, width="15 ft", level="6 ft", passengers=64)
AFTER_DECK = between("Aft", 52, 63, width="19 ft", level="8 ft", passengers=20)
SAILING = changed(
    EXCURSION,
    {"vessel.propulsion": "auxiliary_sail", "service.daytime_only": "yes", "service.passengers": 49},
    {"passenger_decks": None, RECORD: None, f"{TEST}.downflooding_angle": "70 deg"},
    {"subdivision.method": "simplified"},
)
HALF = {"width": "12 ft", "bulwark_height": "29 in", "drains": [{"count": 2, "diameter": "2.6 in"}]}
HALVES = changed(
    COCKPIT,
    covering("drainage"),
    {"service.route": "rivers", "service.waters": "protected", "service.distance_from_shore": None},
    {"drainage.recesses": [between("Cockpit", 30, 37, **HALF, height_above_waterline="14 in")]},
    {"drainage.weather_decks": [between("Aft", 37, 44, **HALF)], f"{DECK}.drains.0.diameter": "1.9 in"},
    {"intact": None},
)
FREEBOARD, HEIGHT = f"{TEST}.freeboard", "drainage.weather_decks[0].height_above_waterline"
SLIPS = {
    "width against area": (
        NARROW,
        {"passenger_decks.0.deck_area": "340 ft2"},
        f"{TEST}.passenger_deck_width",
    ),
    "freeboard above the side": (HIGH, {"windage": COCKPIT["windage"]}, FREEBOARD),
    "freeboard above the deck": (HIGH, {"passenger_decks.0.level": "6.4 ft"}, FREEBOARD),
    "freeboard above a step": (HIGH, {"subdivision.deck_steps": [STEP]}, FREEBOARD),
    "least freeboard is not the least": (
        changed(HIGH, {"subdivision.freeboard_at_stern": "41 in"}),
        {f"{TEST}.least_freeboard_at": "12 ft"},
        FREEBOARD,
    ),
    "least freeboard above the cockpit's side": (
        changed(COCKPIT, {"subdivision": None, f"{TEST}.least_freeboard_at": "12 ft"}),
        {FREEBOARD: "53 in"} | heeled(20, 13),
        FREEBOARD,
    ),
    "passengers under their deck": (
        changed(EXCURSION, {"passenger_decks": [SUNKEN_CABIN, AFTER_DECK, EXCURSION["passenger_decks"][1]]}),
        {"passenger_decks.1.level": "6 ft"},
        "drainage.weather_decks[1].height_above_waterline",
    ),
    "half a cockpit with no height": (
        changed(HALVES, {"windage.0.outline.points.2.1": 8.8, "windage.0.outline.points.1.1": 8.8}),
        {"windage": COCKPIT["windage"]},
        HEIGHT,
    ),
    "constant section longer than the waterline": (
        sample("pontoon-boat", {"vessel.lbp": "27.4 ft"}),
        {"vessel.lbp": "26 ft"},
        "pontoons.constant_length",
    ),
    "pontoon readings on a monohull": (COCKPIT, {f"{RECORD}.trim_clearance": "-2 in"}, "vessel.hull_form"),
    "dry bottom under sail": (
        changed(SAILING, {"subdivision.depth_at_quarter_beam": "5 ft"}),
        {"subdivision.depth_at_quarter_beam": "4.6 ft", "subdivision.bulkheads.3.at": "43 ft"},
        "subdivision.depth_at_quarter_beam",
    ),
    "bulkhead above the mark": (LAUNCH, {FREEBOARD: "600 mm"}, "subdivision.bulkheads[3].freeboard"),
    "well above the mark": (LOW_WELL, {FREEBOARD: "7 in"}, HEIGHT),
    "well above the stern": (LOW_WELL, {"subdivision.freeboard_at_stern": "7 in"}, HEIGHT),
    "well above amidships": (LOW_WELL, {"vessel.draft": "69 in"}, HEIGHT),
    "heel against immersion": (changed(HIGH, heeled(22, 13.5)), heeled(29, 13.5), f"{RECORD}.heel"),
    "more than floats": (
        changed(
            HIGH,
            {f"{RECORD}.weight_aboard": "9500 lb", "vessel.draft": "3 in", "windage": None},
            {f"{TEST}.windage_area": "300 ft2", f"{TEST}.windage_centroid_height": "4 ft"},
        ),
        {f"{RECORD}.weight_aboard": "11000 lb"},
        f"{RECORD}.weight_aboard",
    ),
    "sole longer than its cockpit": (SMALL_COCKPIT, {"passenger_decks": [SUNKEN]}, "drainage.recesses[0]"),
    "sole deeper than its cockpit": (
        SHALLOW_COCKPIT,
        {"passenger_decks": [SUNKEN]},
        "drainage.recesses[0].height_above_waterline",
    ),
    "area larger than its cockpit": (
        changed(
            ROOM,
            {"passenger_decks": [SUNKEN | {"width": "14.5 ft", "passengers": 18, "deck_area": "180 ft2"}]},
            {f"{SOLE}.structure_volume": None},
        ),
        {"passenger_decks.0.deck_area": "200 ft2"},
        "passenger_decks[0].deck_area",
    ),
    "rail along the side of a house": (
        changed(ROOM, {"passenger_decks": [side_decks(16, "47 ft")]}),
        {"passenger_decks": [side_decks(28, "47 ft")]},
        "passenger_decks[0].rail_length",
    ),
    "rail below deck": (
        changed(ROOM, {"passenger_decks": [SALOON]}),
        {"passenger_decks.0.level": "1 ft"},
        "passenger_decks[0].rail_length",
    ),
}


@pytest.mark.parametrize("name", SLIPS)
def test_a_second_source_is_compared(name):
    honest, slip, key = SLIPS[name]
    assert unmet(honest) == {}
    assert unmet(honest, slip)[key] == "refer"


@pytest.mark.parametrize(
    ("depth", "inches", "expected"),
    [
        ("65 in", 15, {}),
        ("65 in", 16, {"178.330": "refer"}),
        (None, 16, {}),
    ],
)
def test_side_decks_with_no_height_keep_half_their_freeboard(depth, inches, expected):
    """Depth less draft is 31 in."""
    side_decks = between("Side decks", 12, 30, width="14 ft", bulwark_height="12 in")
    listed = {"drainage.weather_decks": [side_decks], "vessel.depth": depth, "subdivision": None}
    assert unmet(COCKPIT, covering("intact"), listed, heeled(inches, inches / 1.5)) == expected


@pytest.mark.parametrize("left_out", [FREEBOARD, "windage"])
def test_spacing_does_not_rest_on_readings_that_cannot_be_judged(left_out):
    assert unmet(EXCURSION, {left_out: None}) == {"179.220": "incomplete"}
    assert unmet(EXCURSION, {left_out: None, RECORD: None}) == {}


def test_a_sunken_cabin_need_not_be_deducted_from_its_deck():
    whole = {f"{DECK}.{key}": None for key in ("outline", "both_sides")}
    whole |= {f"{DECK}.from": "14 ft", f"{DECK}.to": "52 ft", f"{DECK}.width": "19 ft"}
    decks = [SUNKEN_CABIN, AFTER_DECK, EXCURSION["passenger_decks"][1]]
    assert unmet(EXCURSION, whole, {"passenger_decks": decks}) == {}
