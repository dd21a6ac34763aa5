"""Entries that ease flooding or the spacing of bulkheads, and letters that close a referral, against the rest."""

import pytest

from submittal.arrangement import arrangement
from submittal.rules.input_checks import _WEIGHTS
from submittal.validation import _COMPARISONS, hull, loading
from submittal.validation.finding import altered, meters
from tests.support import changed, load
from tests.validation.vessels import SOUND, answered, judged

FLOODED, SPACED = SOUND["flooded"], SOUND["spaced"]
FOAM, DAVIT, LETTER = "watertight_integrity.foam", "damage.davits", "lightship.acceptance"
RAFTS = {"lifesaving.survival_craft": [{"type": "inflatable_liferaft", "capacity": 25, "weight": "400 lb"}]}
FERRY = {"subdivision.ferry": "yes", "service.ferry": "yes"}
TUBES = changed(SOUND["pontoon"], {"intact": {"method": "calculation"}, "hull": {"shape": "pontoons"}})
AFTER_DECK = {
    "name": "After deck",
    "from": "50 ft",
    "to": "60 ft",
    "width": "17 ft",
    "bulwark_height": "24 in",
    "height_above_waterline": "42 in",
}
PORT_LIGHT = {"name": "Saloon", "at": "30 ft", "sill_above_waterline": "20 in", "dead_cover": "yes"}


def space(name, **keys):
    return {"spaces": [{"name": name, "from": "50 ft", "to": "60 ft", **keys}]}


def foam(name, height):
    return {FOAM: [{"name": name, "volume": "200 ft3", "at": ["55 ft", "0 ft", height]}]}


def davit(name, persons):
    return {DAVIT: [{"name": name, "persons": persons, "stowed": "6 ft", "swung_out": "11 ft"}]} | RAFTS


def questioned(*vessel):
    """None of these needs the hull to be floated."""
    arranged = arrangement(load(changed(*vessel))._source)
    return {finding.keys[0]: finding for module in _COMPARISONS for finding in module.findings(arranged)}


# The key that must be named, the vessel, and its changes.
CAUGHT = [
    ("spaces[0].use", FLOODED, space("Steering gear room", use="stores")),
    ("spaces[0].use", FLOODED, space("Crew quarters, aft", use="stores")),
    ("spaces[0].use", FLOODED, space("Toilets", use="cargo")),
    ("spaces[0].watertight", FLOODED, space("Wing", use="air_tank", watertight="no")),
    ("spaces[0].watertight", FLOODED, space("Port wing tank", watertight="no")),
    ("spaces[0]", FLOODED, space("Wing voids")),
    ("tanks[0]", FLOODED, {"tanks.0.name": "Fuel, port and starboard"}),
    ("spaces[0].from", FLOODED, space("Forepeak")),
    (f"{FOAM}[0].at[0]", FLOODED, foam("Bow foam", "2 ft")),
    (f"{FOAM}[0].at[2]", FLOODED, foam("Under the deck", "0.5 ft")),
    (f"{DAVIT}[0].persons", FLOODED, davit("Liferaft", 2)),
    (f"{DAVIT}[0].persons", FLOODED, davit("Rescue boat", 0)),
    (DAVIT, FLOODED, RAFTS | {"lifesaving.embarkation_height": "16 ft"}),
    ("subdivision.bulkheads[5]", FLOODED, {"subdivision.bulkheads.5.name": "Non-tight"}),
    ("subdivision.ferry", FLOODED, FERRY | {"service.carriage": "crewed_charter"}),
    ("subdivision.ferry", FLOODED, FERRY | space("Hold", use="cargo")),
    ("lifesaving.crew_berths", FLOODED, RAFTS | space("Crew berthing")),
    ("port_lights[0].opening", SPACED, {"port_lights": [PORT_LIGHT | {"name": "Opening", "opening": "no"}]}),
    ("subdivision.bulkhead_deck", SPACED, {"subdivision.bulkhead_deck": {"from": "0 ft", "to": "56 ft"}}),
    (
        "subdivision.freeboard_at_stern",
        SPACED,
        {"drainage.weather_decks": [AFTER_DECK], "subdivision.freeboard_at_stern": "66 in"},
    ),
    (
        "subdivision.freeboards_per_figures",
        SPACED,
        {"subdivision.freeboards_per_figures": "yes", "port_lights": [PORT_LIGHT]},
    ),
    (
        "port_lights",
        SPACED,
        {"openings": [{"name": "Port light", "at": ["30 ft", "9 ft", "6 ft"], "closure": "weathertight"}]},
    ),
    ("pontoons.diameter", TUBES, {"pontoons.spacing": "7.9 ft"}),
    ("hull.nose", TUBES, {"hull.nose": "0 ft"}),
    (LETTER, FLOODED, {LETTER: "MSC letter of XX/XX/2026"}),
    (LETTER, FLOODED, {LETTER: "MSC letter of [date]"}),
    (LETTER, FLOODED, {LETTER: "MSC to confirm"}),
    (LETTER, FLOODED, {LETTER: "Approval sought in this submittal"}),
    (LETTER, FLOODED, {LETTER: "Our cover letter of 2026-06-01"}),
    (LETTER, FLOODED, {LETTER: "Inclining report 25"}),
    (LETTER, FLOODED, {LETTER: "MSC letter of 6/1/2016"}),
    (
        LETTER,
        FLOODED,
        {"vessel.keel_laid": "2005-01-01", "vessel.major_conversion": "2025-01-01"},
        {LETTER: "Letter of 2006-02-02"},
    ),
]
HONEST = [
    space("Galley stores", use="stores"),
    space("Lazarette", use="stores"),
    space("Tank room", watertight="no"),
    space("Wing voids", port="4 ft"),
    foam("Lazarette foam", "1 ft"),
    davit("Liferaft", 25),
    davit("Rescue boat", 3),
    FERRY,
    {LETTER: "MSC letter H1-2001 of March 1, 2026"},
    {LETTER: "MSC letter 16710/P012345, serial H1-1900123"},
    {LETTER: "MSC letter of 2023-03-01"},
    {LETTER: "Our letter of May 1, approved on May 9"},
    {LETTER: "Inclining report 25, stamped by the Marine Safety Center"},
]


@pytest.mark.parametrize("case", CAUGHT, ids=lambda case: case[0])
def test_the_key_is_questioned(case):
    assert case[0] in questioned(*case[1:])


@pytest.mark.parametrize("change", HONEST)
def test_an_honest_entry_is_left_alone(change):
    assert not questioned(FLOODED, change)


def test_a_ferry_that_its_service_denies_is_tried_as_no_ferry():
    def is_tried(service):
        finding = questioned(FLOODED, {"subdivision.ferry": "yes"}, service)["service.ferry"]
        return {"subdivision.ferry": False} in finding.alternatives

    assert is_tried({"service.ferry": "no"}) and not is_tried({})


def test_covers_does_not_hide_a_trunk_without_doors():
    trunk = {"name": "Shaft tunnel", "crew_passage": "no", "watertight_doors": 0}
    checks = judged(changed(SPACED, {"watertight_integrity.trunks": [trunk]})).checks
    assert [check.rule.id for check in checks if check.verdict == "fail"] == ["179.340"]


def test_pontoons_are_drawn_again_on_the_other_figure():
    """Tubes of 30 in, 2.2 m apart."""
    mesh = altered(answered(TUBES), {"pontoons.spacing": meters(2.2)}).hull.mesh
    assert mesh.vertices[:, 1].max() == pytest.approx(1.1 + 0.381, abs=0.002)


def between(at, first, second, closure="open"):
    spaces = [{"name": "A", **first}, {"name": "B", **second}]
    return {
        "spaces": spaces,
        "openings": [{"name": "Hole", "at": at, "closure": closure, "between": ["A", "B"]}],
    }


def saloon(width):
    deck = {
        "name": "Saloon",
        "from": "51 ft",
        "to": "55 ft",
        "width": width,
        "level": "0.5 ft",
        "passengers": 2,
    }
    return {"passenger_decks": [*FLOODED["passenger_decks"], deck]}


AHEAD, ABAFT = {"from": "40 ft", "to": "50 ft"}, {"from": "50 ft", "to": "60 ft"}
HIGH_UP, ENGINE = ["50 ft", "0 ft", "5.5 ft"], "lifesaving.engine_room_at"
CORE, NARROW = space("Core", port="-4 ft", starboard="4 ft"), {"passenger_decks.0.width": "10 ft"}


@pytest.mark.parametrize(
    ("key", "doubted", "honest"),
    [
        ("openings[0].closure", between(HIGH_UP, AHEAD, ABAFT), between(HIGH_UP, AHEAD, ABAFT, "watertight")),
        (
            "openings[0].closure",
            between(HIGH_UP, AHEAD, ABAFT, "weathertight"),
            between(["50.3 ft", "0 ft", "1 ft"], ABAFT | {"port": "0 ft"}, ABAFT | {"starboard": "0 ft"}),
        ),
        (
            "spaces[0].use",
            space("Aft", use="stores") | {ENGINE: "55 ft"},
            space("Aft", use="stores") | {ENGINE: "45 ft"},
        ),
        ("spaces[0].use", space("Aft", use="air_tank") | saloon("12 ft"), space("Aft") | saloon("12 ft")),
        ("spaces[0].watertight", CORE | saloon("15 ft"), CORE | saloon("9 ft")),
        (
            "passenger_decks[0].width",
            NARROW | {"intact.test.passenger_deck_width": "16 ft"},
            NARROW | {"intact.test.passenger_deck_width": "10.5 ft"},
        ),
    ],
)
def test_what_another_entry_speaks_against(key, doubted, honest):
    assert key in questioned(FLOODED, doubted) and key not in questioned(FLOODED, honest)


def test_a_weathertight_opening_does_not_stand_for_a_hatch_with_no_cover():
    def implied(closure):
        scuttle = {"name": "Scuttle", "at": ["10 ft", "0 ft", "6.2 ft"], "closure": closure}
        keys = {"openings": [scuttle], "watertight_integrity.hatches": [{"name": "Hold", "closure": "none"}]}
        return [each.name for each in arrangement(answered(changed(FLOODED, keys))).implied_openings]

    assert (implied("weathertight"), implied("open")) == (["Hold"], [])


def test_subdivision_asks_where_a_submerged_opening_in_the_side_leads():
    """The box draws about 2.4 ft, and over 4 ft at the stern with its last compartment flooded."""

    def verdict(x):
        louver = {"name": "Louver", "at": [x, "8 ft", "3.7 ft"], "closure": "open"}
        checks = judged(changed(FLOODED, {"openings": [louver]})).checks
        return next(c.verdict for c in checks if (c.subject, c.condition) == ("Compartment 7", "Departure"))

    assert (verdict("49 ft"), verdict("51 ft")) == ("incomplete", "pass")


def test_totals_with_passengers_must_bear_out_those_without():
    """60 passengers weigh 11,100 lb, and seated at 8.5 ft they raise a VCG of 4.5 ft to 4.8 ft."""

    def doubted(weight, vcg):
        empty = {
            "name": "Crew",
            "passengers": 0,
            "displacement": "136000 lb",
            "lcg": "30 ft",
            "vcg": "4.5 ft",
        }
        full = {"name": "Full", "displacement": weight, "lcg": "30 ft", "vcg": vcg}
        source = answered(changed(FLOODED, {"lightship": None, "conditions": [empty, full]}))
        return any(each.keys[0] == "conditions" for each in loading.findings(arrangement(source), _WEIGHTS))

    assert doubted("138000 lb", "4.8 ft") and doubted("147100 lb", "4.5 ft")
    assert not doubted("146000 lb", "4.75 ft")


def test_a_short_lbp_is_tried_at_the_hulls_where_bulkheads_stand_close():
    def doubted(at):
        source = answered(changed(FLOODED, {"vessel.lbp": "59 ft", "subdivision.bulkheads.1.at": at}))
        return any(each.keys[0] == "vessel.lbp" for each in hull.findings(arrangement(source), _WEIGHTS))

    assert doubted("11.95 ft") and not doubted("12.5 ft")
