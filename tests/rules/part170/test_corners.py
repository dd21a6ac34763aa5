"""Tanks, curves and waterlines that only a few vessels have, each worked by hand."""

import math
from unittest import mock

import numpy as np
import pytest

from submittal.rules.assessment import context_of
from submittal.rules.free_surface import corrections
from submittal.rules.intact.condition_data import IntactData
from submittal.rules.intact.gz_properties import GZProperties
from submittal.rules.intact.imported_gz import stated_curve
from submittal.rules.loading import loading_conditions
from submittal.rules.part171 import s055_sailing_monohull
from submittal.stability.gz_curve import GZCurve
from submittal.units import quantity, si
from tests.limits.vessels import feet, stated
from tests.rules.part170.is_code.box import CURVE, HEEL, WEATHER, box, by_code, reported
from tests.stability.barge import BUILT_UP, FOOT, POUND, barge, tank
from tests.support import load, run

NO_PERPENDICULARS = {"vessel.lbp": None, "vessel.forward_perpendicular": None}
SAILS = {"vessel.propulsion": "auxiliary_sail"}


def context(tree):
    return context_of(load(tree)._source)


def diesel(name, along, across, **more):
    return tank(name, "diesel", along, across, density="53 lb/ft3", **more)


def test_joined_tanks_have_one_surface_although_another_tank_governs():
    """Two surfaces 2 ft square, 2 ft off the centerline; and one alone."""
    tanks = [
        diesel("Main", (10, 20), (-6, 6)),
        diesel("Port", (30, 32), (-3, -1), cross_connected=True),
        diesel("Starboard", (30, 32), (1, 3), cross_connected=True),
        diesel("Day", (40, 42), (-1, 1)),
    ]
    _, joined, alone = corrections(load(barge({"tanks": tanks}))._source, {"Port": 0.5, "Day": 0.5})
    own = 2 * 2**3 / 12
    moments = [each.moment / (53 * POUND * FOOT) for each in (joined, alone)]
    assert moments == pytest.approx([2 * (own + 4 * 2**2), own])
    assert (joined.at_worst_level, alone.at_worst_level, joined.fill) == (True, False, pytest.approx(0.25))


@pytest.mark.parametrize(("contents", "questioned"), [("ballast", False), ("diesel", True)])
def test_only_a_consumable_has_a_free_surface_in_every_condition(contents, questioned):
    """170.285(a). A ballast tank may be empty."""
    keys = {
        "package.covers": ["capacity"],
        "tanks": [tank("Tank", contents, (28, 32), (-6, 6))],
        "conditions.0.free_surface_moment": "0 ft-lb",
    }
    assert bool(run(barge(keys)).all("Input check", "conditions[0].free_surface_moment")) == questioned


def shift_in_a_stepped_tank(heel):
    """In feet, by upright strips. It is 12 ft wide, 2 ft high to port and 1 ft to starboard, and holds 9 ft²."""
    y, angle = np.linspace(-5.99, 5.99, 600), math.radians(heel)
    low, high = -9, 9
    for _ in range(30):
        level = (low + high) / 2
        depth = np.clip(level + y * math.tan(angle), 0, np.where(y < 0, 2, 1))
        low, high = (level, high) if 12 * depth.mean() < 9 else (low, level)
    across, up = np.average(y, weights=depth), np.average(depth / 2, weights=depth) - 0.375
    return abs(across * math.cos(angle) + up * math.sin(angle))


def test_a_roll_tank_is_judged_toward_the_side_where_its_water_runs_farther():
    keys = {"fill": "50 %", "density": "64 lb/ft3", "roll_tank": True}
    tanks = [
        tank("Port", "ballast", (28, 32), (-6, 0), (1, 3), cross_connected=True, **keys),
        tank("Starboard", "ballast", (28, 32), (0, 6), (1, 2), cross_connected=True, **keys),
    ]
    typed = {"conditions": [{"name": "Empty", "passengers": 0}], "tanks": tanks}
    roll = loading_conditions(load(barge(BUILT_UP, typed))._source).conditions[-1].corrections[0].roll
    to_port = np.mean([shift_in_a_stepped_tank(-(n + 0.5) * roll.heel / 40) for n in range(40)])
    assert roll.area == pytest.approx(36 * 64 * POUND * to_port * FOOT * roll.heel, rel=2e-3)


def test_without_weights_the_perpendiculars_are_at_the_typed_draft():
    """Raked 12 ft to a deck 6 ft up, the barge at 3 ft has its waterline from 6 ft to 54 ft."""
    raked = {"hull": {"shape": "barge", "bow_rake": "12 ft", "stern_rake": "12 ft"}}
    vessel = context(barge(raked, NO_PERPENDICULARS, {"conditions": None, "vessel.draft": "3 ft"})).vessel
    assert [si(vessel.forward_perpendicular) / FOOT, si(vessel.lbp) / FOOT] == pytest.approx([6, 48])


def test_the_wind_pressure_takes_the_heaviest_waterline_while_a_condition_cannot_be_floated():
    """In the light condition the bow is out of the water."""
    vessel = barge(NO_PERPENDICULARS)
    vessel["conditions"] += [
        {"name": "Light", "displacement": "40000 lb", "passengers": 0, **feet(lcg=45, vcg=4)},
        {"name": "Unplaced", "displacement": "150000 lb", "passengers": 0},
    ]
    full = context(vessel).results("170.170")[0]
    assert si(full.value("L")) / FOOT == pytest.approx(60)


def test_the_upright_point_alone_is_no_curve():
    assert stated_curve([(quantity(heel, "deg"), quantity(heel / 100, "m")) for heel in (0, 20, 30)]) is None


def test_a_vessel_with_no_openings_is_taken_to_flood_on_its_beam_ends():
    vessel = stated({"openings": []})
    del vessel["conditions"][0]["stated"]["downflooding_angle"]
    assert run(vessel).one("170.173").value("θ_f") == 90


@pytest.mark.parametrize(("end", "unmet"), [(89.5, ["(e)(5)"]), (90, [])])
def test_a_sailing_hull_must_find_its_trim_as_far_as_90_degrees(end, unmet):
    """171.055(e)(5) needs the area to 90°, even where (c)(1) asks for a range of only 70°."""
    ctx, curve = context(stated(SAILS)), GZCurve([0, 45, end], [0, 1, 0.5])
    intact = IntactData(ctx, loading_conditions(ctx.source).conditions[0], None)
    with mock.patch.object(IntactData, "arms", GZProperties(curve)):
        tests = s055_sailing_monohull.evaluate(intact).criteria
    assert [test.paragraph for test in tests if test.met is False] == unmet


def test_a_sailing_vessel_that_floods_upright_bears_no_heeling_arm():
    assert run(stated(SAILS, downflooding_angle="0 deg")).one("171.055").value("HZB") == 0


def test_the_code_counts_no_arm_at_30_degrees_on_a_curve_that_vanishes_just_before():
    arms = {"unit": "m", "0": 0, "10": 0.3, "20": 0.3, "29.6": 0.01, "29.8": -0.01, "30": 0.3, "40": 0.3}
    assert by_code(reported(righting_arms=arms, downflooding_angle="20 deg")).one(CURVE).value("GZ_30") == 0


def test_the_code_needs_no_arms_beyond_downflooding_for_area_b():
    assert by_code(reported(last=45, downflooding_angle="42 deg")).one(WEATHER).value("φ_2") == pytest.approx(
        42
    )


def test_an_upright_hull_takes_the_crowd_on_the_worse_side():
    """A strip of 37.5 m² along 25 m is 1.5 m wide. The deck reaches 3.75 m to port and 1 m to starboard."""
    corners = [["2.5 m", "-3.75 m"], ["27.5 m", "-3.75 m"], ["27.5 m", "1 m"], ["2.5 m", "1 m"]]
    deck = {"name": "Main", "outline": corners, "both_sides": False, "level": "4.5 m", "passengers": 150}
    check = by_code(box({"passenger_decks": [deck]})).one(HEEL, "Crowding")
    assert check.value("d_y") == pytest.approx(3, abs=1e-3)


def test_the_inclining_gives_gm_as_moment_over_tangent_and_displacement():
    """12,000 ft-lb heels 100,000 lb by a tangent of 0.04: GM is 3 ft."""
    shifts = [
        {"weight": "1000 lb", "distance": f"{distance} ft", "deflections": [f"{deflection} in"]}
        for distance, deflection in ((12, 4), (-24, -4))
    ]
    test = {"displacement": "100000 lb", "lcg": "30 ft", "km": "9 ft", "witnessed": True, "shifts": shifts}
    test["pendulums"] = [{"name": "Fore", "length": "100 in"}]
    check = run(stated({"lightship": {"basis": "inclining", "test": test}})).one("170.175", "Lightship")
    assert [check.value("GM_0"), check.value("KG_0")] == pytest.approx([3, 6])


def test_a_sailing_catamaran_that_lists_no_sails_is_asked_for_their_area():
    check = run(stated(SAILS, {"vessel.hull_form": "catamaran"})).one("171.057")
    assert "intact.sailing_catamaran.sail_area" in check["missing"]


def test_a_standing_passenger_has_a_center_one_meter_above_the_deck():
    """100 passengers of 185 lb stand on the deck, 6 ft up."""
    own = {"units": "metric", "service.crew": 0, "conditions": [{"name": "Mine", "passengers": 100}]}
    found = loading_conditions(load(barge(BUILT_UP, own))._source).conditions
    height = (160000 * 4.5 * FOOT + 18500 * (6 * FOOT + 1)) / 178500
    assert next(each.cg[2] for each in found if each.name == "Mine") == pytest.approx(height)


def test_a_roll_tank_counts_in_full_if_the_deck_edge_is_under_water_upright():
    """The box draws 4.9 ft amidships, and trims about 3 ft by the stern."""
    roll = tank("Roll", "ballast", (28, 32), (-6, 6), fill="50 %", roll_tank=True)
    heavy = {"lightship.weight": "300000 lb", "lightship.lcg": "33 ft", "lightship.vcg": "3 ft"}
    own = {"conditions": [{"name": "Empty", "passengers": 0}], "tanks": [roll]}
    assert (
        loading_conditions(load(barge(BUILT_UP, heavy, own))._source).conditions[-1].corrections[0].roll
        is None
    )


def test_a_vessel_with_no_gm_but_rising_arms_is_positive_from_upright():
    assert run(stated(gm="0 ft")).one("170.173")["facts"] == []
