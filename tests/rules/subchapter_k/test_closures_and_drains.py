"""Where Subchapter S asks more of a K vessel's doors, port lights and drains than Subchapter T would."""

import pytest

from submittal.units import magnitude
from tests.limits.vessels import feet, recess
from tests.rules.subchapter_k.vessels import (
    EXPOSED,
    NO_HULL,
    PROTECTED,
    checks,
    context,
    dinner_boat,
    floating,
    verdicts,
)


def door(coaming, **keys):
    entry = {"name": "Cabin", "location": "main_deck", "closure": "weathertight", "coaming": coaming}
    return {"watertight_integrity.doors": [entry | keys], "watertight_integrity.hatches": []}


@pytest.mark.parametrize(
    ("fitted", "verdict"),
    [
        (door("3 in"), "pass"),
        (door("2.9 in"), "fail"),
        (door("0 in", into_hull=False), "not_applicable"),
        (door("0 in", closure="hinged_watertight"), "not_applicable"),
        (door("0 in", location="elsewhere"), "incomplete"),
        (door("0 in", location="elsewhere", into_hull=True), "fail"),
        (door("3 in", location="elsewhere"), "pass"),
    ],
)
def test_a_flush_deck_on_protected_waters_needs_3_inches_by_171_124_alone(fitted, verdict):
    assert verdicts("171.124", PROTECTED, fitted) == [verdict]
    assert "fail" not in verdicts("116.1160", PROTECTED, fitted)


@pytest.mark.parametrize(
    ("light", "waters", "verdict"),
    [
        ({"sill_above_waterline": "30 in", "dead_cover": True}, {}, "pass"),
        ({"sill_above_waterline": "29.9 in", "dead_cover": True}, {}, "fail"),
        ({"sill_above_waterline": "30 in", "dead_cover": False}, {}, "fail"),
        ({"opening": False, "dead_cover": False}, {}, "not_applicable"),
        ({"dead_cover": False}, PROTECTED, "not_applicable"),
    ],
)
def test_port_lights(light, waters, verdict):
    assert verdicts("171.119", waters, {"port_lights": [{"name": "Galley", **light}]})[0] == verdict


@pytest.mark.parametrize(("miles", "verdict"), [(20, "refer"), (20.1, "fail")])
def test_a_hinged_bulkhead_door_at_sea(miles, verdict):
    hinged = {"watertight_integrity.bulkhead_doors": [feet(name="Shop", at=62, type="hinged")]}
    assert verdicts("170.255", EXPOSED, hinged, {"service.distance_from_shore": f"{miles} nmi"}) == [verdict]


def well(area, start=30, **keys):
    """A 90 ft vessel with 30 in bulwarks around a deck 20 ft wide."""
    sizes = feet(**{f"vessel.{key}": 90 for key in ("length", "length_over_deck", "lbp")})
    deck = recess(start, 90, width="20 ft", drains=[{"count": 10, "area": f"{area / 10} in2"}]) | keys
    return sizes | {
        "vessel.deck": "well",
        "subdivision.bulkheads": None,
        "passenger_decks": None,
        "windage": None,
        "drainage.weather_decks": [deck],
    }


def required(rule, *changes):
    return magnitude(checks(rule, *changes)[0].value("A_req"), "in2")


@pytest.mark.parametrize(
    ("waters", "width", "by_volume", "by_table"),
    [
        (EXPOSED, 20, 3000, 1920),
        (EXPOSED, 6, 900, 1920),
        ({}, 6, 450, 1920),
        (PROTECTED, 20, 300, 120),
    ],
)
def test_either_method_of_drainage_can_govern(waters, width, by_volume, by_table):
    vessel = well(1000, width=f"{width} ft")
    found = [required(rule, waters, vessel) for rule in ("178.450", "171.150")]
    assert found == pytest.approx([by_volume, by_table])


@pytest.mark.parametrize(
    ("inches", "rate", "verdict"),
    [(5, 2, "pass"), (9, 3, "pass"), (21, 10, "pass"), (36, 20, "pass"), (42, 24, "refer")],
)
def test_the_table_is_interpolated_and_referred_beyond_its_end(inches, rate, verdict):
    (check,) = checks("171.150", EXPOSED, well(2 * 60 * rate, bulwark_height=f"{inches} in"))
    assert (magnitude(check.value("A_req"), "in2"), check.verdict) == (pytest.approx(2 * 60 * rate), verdict)


def test_a_well_typed_in_two_parts_needs_the_same_area():
    halves = {"drainage.weather_decks": [recess(30, 50), recess(50, 90)]}
    assert required("171.150", EXPOSED, well(1000), halves) == pytest.approx(1920)


@pytest.mark.parametrize(
    ("area", "drains_aft", "verdict"),
    [
        (1920, True, "pass"),
        (1919, True, "fail"),
        (1920, None, "incomplete"),
        (2879, False, "fail"),
        (2880, None, "pass"),
    ],
)
def test_the_whole_length_counts_unless_the_foredeck_drains_aft(area, drains_aft, verdict):
    """16 in2/ft on both sides: 1,920 in2 for the after 60 ft, and 2,880 in2 for all 90 ft."""
    assert verdicts("171.150", EXPOSED, well(area, 0), {"drainage.foredeck_drains_aft": drains_aft}) == [
        verdict
    ]


def test_half_the_table_is_no_credit_without_the_calculations_for_exposed_waters():
    assert verdicts("171.150", well(960)) == ["fail"]


@pytest.mark.parametrize(("area", "verdict"), [(160, "pass"), (159, "fail")])
def test_half_the_table_for_a_vessel_that_is_fit_for_exposed_waters(area, verdict):
    """12 in bulwarks along 40 ft need 2 x 40 x 4 = 320 in2."""
    deck = recess(
        80, 120, bulwark_height="12 in", height_above_waterline="7 ft", drains=[{"area": f"{area} in2"}]
    )
    keys = {"package.covers": None, "vessel.deck": "well", "drainage.weather_decks": [deck]}
    ctx = context(dinner_boat(keys, floating(3, vcg=6), bulkheads=(10, 30, 50, 70, 90, 105)))
    assert [each.verdict for each in ctx.results("171.150")] == [verdict]


@pytest.mark.parametrize(("area", "verdict"), [(18, "pass"), (17.9, "fail")])
def test_a_cockpit_has_a_square_inch_for_each_ten_square_feet(area, verdict):
    cockpit = recess(105, 120, drains=[{"area": f"{area} in2"}, {"diameter": "1 in"}])
    assert verdicts("171.145", {"vessel.deck": "cockpit", "drainage.recesses": [cockpit]}) == [verdict]


def test_foam_is_credited_by_170_245():
    foam = {"name": "Bow", "volume": "40 ft3", "buoyancy": "58 lb/ft3", "test_duration": "7 days"}
    credit = context(dinner_boat(NO_HULL, {"watertight_integrity.foam": [foam]})).basis.foam_buoyancy(0)
    assert (magnitude(credit.value, "lb"), credit.paragraph) == (pytest.approx(2200), "170.245(b)(4)")


@pytest.mark.parametrize(
    ("winter", "subject", "verdict"),
    [
        (True, "No vents in the cockpit", "declared"),
        (False, "Vents in the cockpit", "declared"),
        (None, "Vents in the cockpit", "incomplete"),
    ],
)
def test_a_cockpit_has_no_vents_on_the_great_lakes_in_winter(winter, subject, verdict):
    keys = {
        "service.route": "great_lakes",
        "service.great_lakes_winter": winter,
        "lifesaving.beyond_20_miles_from_refuge": False,
        "vessel.deck": "cockpit",
        "drainage.recesses": [recess(105, 120)],
    }
    statement = context(dinner_boat(NO_HULL, keys)).results("171.145")[-1]
    assert (statement.subject, statement.verdict) == (subject, verdict)


@pytest.mark.parametrize(
    ("waters", "forward", "found"),
    [
        (EXPOSED, 640, ["pass"]),
        (EXPOSED, 639, ["pass", "refer"]),
        (PROTECTED, 40, ["pass"]),
        (PROTECTED, 39, ["pass", "refer"]),
    ],
)
def test_a_well_that_lies_apart_needs_its_own_ports(waters, forward, found):
    """Each is 20 ft square: 2 x 20 x 16 = 640 in2 by the table, or 40 in2 as a cockpit."""
    wells = [
        recess(start, start + 20, width="20 ft", drains=[{"count": 10, "area": f"{area / 10} in2"}])
        for start, area in ((35, forward), (70, 900))
    ]
    assert verdicts("171.150", waters, well(1000), {"drainage.weather_decks": wells}) == found


@pytest.mark.parametrize(
    ("area", "drains_aft", "found"),
    [(800, False, ["pass"]), (799, False, ["fail"]), (100, True, [])],
)
def test_a_foredeck_that_does_not_drain_aft_is_a_well(area, drains_aft, found):
    """2 x 25 x 16 = 800 in2."""
    keys = {"vessel.deck": "flush", "drainage.foredeck_drains_aft": drains_aft}
    assert verdicts("171.150", EXPOSED, well(area, 0, to="25 ft"), keys) == found


@pytest.mark.parametrize(("fore", "found"), [(17, ["pass"]), (19, ["pass", "refer"])])
def test_a_well_in_two_entries_needs_its_own_ports_if_most_of_it_is_abaft_the_forward_third(fore, found):
    """It is 24 ft long, and the forward third ends at 30 ft."""
    small, ample = [{"count": 1, "area": "10 in2"}], [{"count": 20, "area": "90 in2"}]
    parts = [recess(start, start + 12, width="20 ft", drains=small) for start in (fore, fore + 12)]
    wells = [*parts, recess(70, 90, width="20 ft", drains=ample)]
    assert verdicts("171.150", PROTECTED, well(1000), {"drainage.weather_decks": wells}) == found
