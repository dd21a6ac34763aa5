"""171.080, on a box whose answers can be worked by hand or by the independent calculation."""

import math
from dataclasses import replace

import pytest

from submittal.rules.assessment import assess
from submittal.rules.part171.flooding import inputs, s080_damage
from submittal.units import magnitude
from tests.rules.part171.flooding.barges import (
    amidships,
    barge,
    bulkheads,
    cases,
    cases_amidships,
    feet,
    limit,
    unmet,
    with_deck,
)
from tests.stability.flooding import columns
from tests.support import load, rules_alone, run

FT = 0.3048
HULL, CG = (0, 60, -8, 8, 0, 6, 1), (30, 0, 5.5)
DRAFT = 180 / 48.6
WINGS = [amidships("Port", starboard=-4.5), amidships("Starboard", port=4.5)]
OLD = {"vessel.keel_laid": "1990-01-01", "vessel.first_certified": "1991-01-01"}


def heel(*flooded, volume=2880, cg=CG):
    return math.degrees(math.atan(columns.rest([HULL, *flooded], volume, cg, 3)[2]))


def flooded(*changes):
    return set(cases_amidships(*changes))


def damaged(*changes, flooded="Void 4"):
    return cases_amidships(*changes)[flooded]


def opening(height, closure, name="Vent"):
    return {"openings": [{"name": name, "at": ["30 ft", "8 ft", f"{height} ft"], "closure": closure}]}


def test_the_worked_example():
    results = run(barge())
    extent, check = results.one("171.080", "Standard of survival"), cases(results)["Void 4"]
    assert [extent.value("l_d"), extent.value("b_d")] == pytest.approx([6, 3.2])
    figures = [check.value(symbol) for symbol in ("T_F", "GM", "c", "GZ_max", "M_p", "M_w", "GZ_req")]
    assert figures == pytest.approx([3.704, 2.112, 1.546, 0.813, 16.518, 3.647, 0.3320], abs=6e-4)
    assert check.value("θ_r") == pytest.approx(46.3, abs=0.05)
    assert limit(check, "(f)(3)") == pytest.approx([2.8197], abs=1e-4)
    assert set(results.verdicts("171.080")) == {"pass"}


def test_a_wing_bulkhead_at_a_fifth_of_the_beam_holds_and_one_nearer_does_not():
    assert flooded({"spaces": [amidships("Wing", port=4.8)]}) == {"Wing", "Void 4"}
    assert flooded({"spaces": [amidships("Wing", port=4.81)]}) == {"Wing", "Wing + Void 4", "Void 4"}


def test_lesser_heights_leave_the_bottom_or_the_top_dry():
    assert flooded({"spaces": [amidships("Bottom", top=1.5)]}) == {"Bottom", "Void 4", "Bottom + Void 4"}


def test_low_damage_opens_only_what_lies_on_a_rising_bottom():
    hull, files = with_deck((0, 6), (60, 6), chine=2)
    found = cases_amidships(hull, {"spaces": [amidships("Inner", port=4, starboard=6, top=4)]}, files=files)
    whole = {name for name, check in found.items() if ".A" not in check["subject"]}
    assert whole == {"Inner", "Void 4", "Inner + Void 4"}


@pytest.mark.parametrize(("middle", "all_three"), [(5.9, True), (6, False)])
def test_damage_is_no_longer_than_the_table_says(middle, all_three):
    spaces = [amidships("A", to=27), amidships("C", from_=27 + middle)]
    expected = {"A", "C", "Void 4", "A + Void 4", "C + Void 4"}
    assert flooded({"spaces": spaces}) == expected | ({"A + C + Void 4"} if all_three else set())


def test_a_space_that_is_not_watertight_floods_with_its_void():
    stores = amidships("Stores", port=4, use="stores", watertight=False)
    results = run(barge({"spaces": [stores]}))
    (check,) = cases(results).values()
    assert check.value("φ") == pytest.approx(
        heel((24, 36, -8, 4, 0, 6, -0.95), (24, 36, 4, 8, 0, 6, -0.6)), abs=1e-4
    )
    assert not results.all("171.080", "Boundaries of the spaces")


def test_wing_flooding_heels_the_vessel_to_each_side_and_rests_on_a_statement():
    results = run(barge({"spaces": WINGS}))
    expected = heel((24, 36, 4.5, 8, 0, 6, -0.95))
    assert [cases(results)[side].value("φ") for side in ("Port", "Starboard")] == pytest.approx(
        [-expected, expected], abs=1e-4
    )
    assert results.one("171.080", "Boundaries of the spaces").verdict == "incomplete"


def test_a_tank_is_tried_dry_flooded_and_emptied():
    tank = amidships("Fuel", contents="diesel", density="54 lb/ft3", shape="hull", port=5, top=4)
    found = cases_amidships({"tanks": [tank], "conditions.0.free_surface_moment": "0 ft-lb"})
    assert set(found) == {
        "Void 4",
        *(f"{hit}Fuel{lost}" for hit in ("", "Void 4 + ") for lost in ("", " (contents lost)")),
    }
    box, lost = (24, 36, 5, 8, 0, 4, -0.95), 144 * 54 / 64
    cg = (30, -lost * 6.5 / (2880 - lost), (2880 * 5.5 - lost * 2) / (2880 - lost))
    assert found["Fuel"].value("φ") == pytest.approx(heel(box), abs=2e-3)
    assert found["Fuel (contents lost)"].value("φ") == pytest.approx(
        heel(box, volume=2880 - lost, cg=cg), abs=1e-4
    )


def test_cross_connected_tanks_also_flood_together():
    tank = amidships("Fuel", contents="diesel", shape="hull", port=5, both_sides=True, cross_connected=True)
    assert {"Fuel, port", "Fuel, port + Fuel, starboard"} <= flooded({"tanks": [tank]})


def test_free_surface_is_that_at_five_degrees():
    tank = feet(name="Water", contents="fresh_water", density="64 lb/ft3", from_=16, to=22, shape="hull")
    rise = 6 * 8**3 / 12 / 2880 * (1 + math.tan(math.radians(5)) ** 2 / 2)
    check = damaged({"tanks": [tank | feet(port=-4, starboard=4)]})
    assert check.value("GM") == pytest.approx(DRAFT / 2 + 16**2 / 12 / DRAFT - 5.5 - rise)


def test_each_hull_of_a_pontoon_vessel_floods_by_itself():
    hulls = feet(section="wall_sided", length=60, constant_length=60, width=4, height=6, spacing=12) | {
        "count": 3
    }
    keys = {"vessel.hull_form": "pontoon", "hull.shape": "pontoons", "pontoons": hulls}
    found = cases_amidships(keys, {"conditions.0.displacement": "120000 lb"})
    assert set(found) == {"Void 4, port", "Void 4, starboard"}
    boxes = [*((0, 60, y, y + 4, 0, 6, 1) for y in (-8, -2, 4)), (24, 36, 4, 8, 0, 6, -0.95)]
    expected = math.degrees(math.atan(columns.rest(boxes, 1875, CG, 3)[2]))
    assert found["Void 4, starboard"].value("φ") == pytest.approx(expected, abs=1e-4)


def test_a_stepped_bulkhead_is_damaged_in_its_real_shape():
    step = feet(at=24, stepped_to=28, equivalent_plane=26)
    assert run(barge({"subdivision.bulkheads.2": step})).one("171.080")["missing"] == [
        "subdivision.bulkheads[2].stepped_part"
    ]
    check = damaged({"subdivision.bulkheads.2": step | {"stepped_part": feet(port=0)}})
    assert check.value("φ") == pytest.approx(
        heel((24, 28, -8, 0, 0, 6, -0.95), (28, 36, -8, 8, 0, 6, -0.95)), abs=1e-4
    )


def test_an_open_vent_ends_the_range_and_a_dry_weathertight_one_does_not():
    check = damaged(opening(5.5, "open"))
    assert check.value("θ_f") == pytest.approx(math.degrees(math.atan((5.5 - DRAFT) / 8)), abs=1e-3)
    assert unmet(check) == ["(f)(2)"]
    assert damaged(opening(5.5, "weathertight")).verdict == "pass"


def test_the_greatest_arm_counts_only_as_far_as_downflooding():
    check = damaged(opening(4.4, "open"))
    angle, bm = math.atan((4.4 - DRAFT) / 8), 16**2 / 12 / DRAFT
    gm = DRAFT / 2 + bm - 5.5
    assert check.value("GZ_max") == pytest.approx(
        math.sin(angle) * (gm + bm * math.tan(angle) ** 2 / 2), abs=1e-5
    )
    area = gm * (1 - math.cos(angle)) + bm / 2 * (1 / math.cos(angle) + math.cos(angle) - 2)
    assert check.value("A") == pytest.approx(math.degrees(area), abs=1e-4)
    assert check.value("GZ_all") == pytest.approx(0.813, abs=5e-4)


def test_a_weathertight_opening_under_water_counts_as_open():
    check = damaged(opening(3.6, "weathertight"))
    assert (check.value("θ_f"), check.verdict) == (0, "fail")
    assert "(f)(9)" in unmet(check)
    assert damaged(opening(3.6, "watertight")).verdict == "pass"


def test_an_opening_into_the_flooded_space_counts_only_in_other_cases():
    results = run(barge(opening(5, "open"), {"spaces": [amidships("Hold", openings=["Vent"])]}))
    assert (cases(results)["Hold"].verdict, cases(results, 3)["Void 3"].verdict) == ("pass", "fail")


@pytest.mark.parametrize("key", ["openings", "windage", "passenger_decks"])
def test_a_missing_input_leaves_every_case_open(key):
    check = cases(run(barge({key: None})))["Void 4"]
    assert (check.verdict, check["missing"]) == ("incomplete", [key])


def test_the_allowance_up_to_fifteen_degrees():
    draft = 2.5 * 60 / 48.6
    bm, angle = 16**2 / 12 / draft, math.radians(10)
    tcg = math.tan(angle) * (draft / 2 + bm - 5.5 + bm * math.tan(angle) ** 2 / 2)
    listing = {"conditions.0.displacement": "153600 lb", "conditions.0.tcg": f"{tcg:.9f} ft"}
    check = damaged(listing)
    assert [check.value("θ_e"), check.value("A_req")] == pytest.approx([10, 4.230], abs=5e-4)
    assert (check.verdict, unmet(check)) == ("pass", ["(f)(6)(i)"])
    assert limit(check, "(f)(6)(iii)")[:2] == [15, 20]
    vent = opening(draft + 8 * math.tan(math.radians(16)), "open")
    check = damaged(listing, vent, {"service.waters": "protected"})
    assert check.verdict == "fail"
    assert "(f)(6)(iii)" in unmet(check)
    assert "(f)(2)" not in unmet(check)


def test_an_intermediate_stage_can_fail_a_vessel_that_ends_well():
    # At the final stage the wide bottom space is pressed full, and has no free surface.
    keys = {"spaces": [feet(name="Bottom", from_=15, to=45, top=1)], "conditions.0.vcg": "8.2 ft"}
    check = cases(rules_alone(barge(bulkheads(6, 15, 45, 53), keys, {"service.waters": "protected"})), 3)[
        "Bottom"
    ]
    assert check.value("θ_e") == 0
    loose, hull = [(15, 45, -8, 8, 0, 1, 0.95)], [HULL]
    arms = [
        columns.righting_arm(hull, 2880, (30, 0, 8.2), 3, check.value("θ_i"), loose, 456 * n / 4)
        for n in (1, 2, 3)
    ]
    assert (check.verdict, unmet(check)[0]) == ("fail", "(f)(8)")
    assert min(arms) == pytest.approx(0, abs=1e-4)


def test_a_vessel_that_capsizes_fails_in_words():
    check = damaged({"conditions.0.vcg": "8.3 ft"})
    assert check.verdict == "fail"
    assert "capsizes" in check["reason"]


def test_the_greatest_of_the_four_moments_is_used():
    area = feet(name="Side", from_=10, to=50, width=16)
    davit = feet(name="Raft", weight="400 lb", stowed=-6, swung_out=-10) | {"persons": 25}
    check = damaged({"damage.escape_areas": [area], "damage.davits": [davit]})
    crowd = 100 * 185 * (8 - 25 / FT**2 / 40 / 2) / 2240
    assert [check.value("M_e"), check.value("M_sp")] == pytest.approx(
        [crowd, (25 * 185 * 10 + 400 * 4) / 2240]
    )
    assert check.value("GZ_req") == pytest.approx(crowd * 2240 / 184320 + 0.04 / FT)


def test_craft_on_the_high_side_stay_stowed():
    davit = feet(name="Raft", weight="400 lb", stowed=6, swung_out=10) | {"persons": 25}
    found = cases_amidships({"spaces": WINGS, "damage.davits": [davit]})
    assert [found[side].value("M") for side in ("Port", "Starboard")] == pytest.approx(
        [16.518, 21.362], abs=1e-3
    )


def test_people_leave_from_the_lowest_deck_unless_told_otherwise():
    upper = feet(name="Upper", from_=10, to=50, width=10, level=14) | {"passengers": 50}
    decks = {"passenger_decks": [upper, barge()["passenger_decks"][0]]}
    assert damaged(decks).value("b") == 4
    assert damaged(decks, {"damage.escape_deck": "Upper"}).value("b") == 2.5


def test_escape_over_the_bow_keeps_the_deck_edge_dry_and_is_referred():
    results = run(barge({"damage.escape_over": "bow"}))
    check = cases(results)["Void 4"]
    shift = 18500 * (10 + 25 / FT**2 / 16 / 2 - 30) / 184320
    bow = columns.rest([HULL, (24, 36, -8, 8, 0, 6, -0.95)], 2880, (30 + shift, 0, 5.5), 3)[0]
    assert [check.value("c_e"), check.value("M")] == pytest.approx([6 - bow, 3.647], abs=5e-4)
    assert results.one("171.080", "Escape over the ends").verdict == "refer"


def duct(area="20 in2", height=0.5):
    keys = {"name": "Duct", "spaces": ["Port", "Starboard"], "at": ["30 ft", "0 ft", f"{height} ft"]}
    return {"spaces": WINGS, "damage.cross_flooding": [keys | {"area": area, "loss_coefficient": 3}]}


def test_equalization():
    name = "Starboard, equalizing to Port"
    check = damaged(duct(), flooded=name)
    level, _, across = columns.rest([HULL, (24, 36, 4.5, 8, 0, 6, -0.95)], 2880, CG, 3)
    water, head = 0.95 * 42 * 2880 / (960 - 0.95 * 84), (level - 0.5) / math.hypot(1, across)
    minutes = 2 * water / (20 / 144 * math.sqrt(2 * 32.17405 * head / 4)) / 60
    figures = [check.value(symbol) for symbol in ("θ_e", "θ_b", "t")]
    assert figures == pytest.approx([0, math.degrees(math.atan(across)), minutes], abs=1e-4)
    assert check.value("θ_i") == check.value("θ_b")
    assert (check.verdict, unmet(check)) == ("refer", [])
    assert unmet(damaged(duct("5 in2"), flooded=name)) == ["(h)(2)(ii)"]
    assert unmet(damaged(duct(height=5), flooded=name)) == ["(h)(2)"]


@pytest.mark.parametrize(
    ("dates", "paragraph"),
    [
        (OLD, "(e)"),
        (OLD | {"vessel.keel_laid": "1996-04-14", "vessel.first_certified": "1996-12-01"}, "(e)"),
        (OLD | {"vessel.keel_laid": "1996-04-15", "vessel.first_certified": "1996-12-01"}, "(f)"),
        (OLD | {"vessel.major_conversion": "2005-01-01"}, "(f)"),
        (OLD | {"damage.dates.reflagging": "1997-01-01"}, "(f)"),
        ({"vessel.keel_laid": "1995-01-01", "damage.dates.delivery": "1997-01-01"}, "(f)"),
    ],
)
def test_new_or_existing(dates, paragraph):
    assert {test["paragraph"][:3] for test in damaged(dates)["criteria"]} == {paragraph}


def test_an_old_keel_needs_its_delivery_date():
    assert run(barge({"vessel.keel_laid": "1995-01-01"})).one("171.080")["missing"] == [
        "damage.dates.delivery"
    ]


def test_an_existing_vessel():
    km = DRAFT / 2 + 16**2 / 12 / DRAFT
    verdicts = [damaged(OLD, {"conditions.0.vcg": f"{km - gm / 12:.6f} ft"}).verdict for gm in (2.01, 1.99)]
    assert verdicts == ["pass", "fail"]
    assert damaged(OLD, {"conditions.0.tcg": "0.3 ft"}).verdict == "refer"


def test_solas_and_calculated_permeabilities_are_referred():
    solas = {"service.international": True, "vessel.certificates": ["solas_passenger"]}
    assert run(barge(solas)).verdicts("171.080") == ["refer"]
    results = run(barge({"spaces": [amidships("Hold", damage_permeability="50 %")]}))
    assert cases(results)["Hold"].value("T_F") == pytest.approx(180 / 54)
    assert results.one("171.080", "Calculated permeability").verdict == "refer"


def test_a_condition_that_is_not_in_the_file_can_be_judged():
    case = assess(load(barge())._source).ctx
    higher = replace(inputs.conditions(case)[0], cg=(30 * FT, 0, 6.5 * FT))
    checks = list(s080_damage.in_conditions(case, [higher]))
    assert magnitude(checks[3].value("GM"), "ft") == pytest.approx(1.112, abs=5e-4)
