"""171.015 to 171.073, on a box whose answers can be worked by hand."""

import pytest

import submittal
from submittal.rules.assessment import assess
from submittal.rules.part171.flooding.s015_margin_line import margin_line
from tests.rules.part171.flooding.barges import (
    SUBDIVISION,
    amidships,
    barge,
    bulkheads,
    feet,
    limit,
    line,
    with_deck,
)
from tests.stability.flooding import columns
from tests.support import ROOT, load, rules_alone, run

FT = 0.3048
FOAM = {"name": "Block", "volume": "192 ft3", "buoyancy": "57 lb/ft3", "test_duration": "7 days"}


def subdivided(*changes, files=None):
    return rules_alone(barge(SUBDIVISION, *changes), files)


def draft(*changes):
    return subdivided(*changes).one("171.017", "Compartment 4").value("T_F")


def heights(at, *changes, files=None):
    import numpy as np

    found = margin_line(assess(load(barge(SUBDIVISION, *changes), files)._source).ctx)
    return np.interp(np.array(at) * FT, found.deck.x, found.heights) / FT


def test_the_reference_barge():
    results = run(submittal.load(ROOT / "tests" / "cases" / "barge.yaml"))
    clearances = [check.value("c", "ft") for check in results.all("171.017")]
    assert clearances == pytest.approx([1.117, 0.814, 1.548, 1.546, 0.321, -0.030], abs=6e-4)
    assert results.verdicts("171.017") == ["pass"] * 5 + ["fail"]
    middle = results.one("171.080", "Case 4: Void 4")
    figures = [middle.value(symbol) for symbol in ("T_F", "GZ_max", "GZ_req")]
    assert figures == pytest.approx([3.704, 0.813, 0.3320], abs=5e-4)


def test_each_compartment_is_flooded_at_free_trim():
    engine_room = feet(name="Engine room", from_=50, to=60, use="machinery")
    results = subdivided(bulkheads(6, 15, 24, 36, 50), {"spaces": [engine_room]})
    assert [check["subject"] for check in results.all("171.017")] == [f"Compartment {n}" for n in range(1, 7)]
    expected = {2: [4.936, 2.341, 0.814, 0], 4: [3.704, 3.704, 1.546, 30], 6: [1.762, 5.780, -0.030, 60]}
    for number, figures in expected.items():
        check = results.one("171.017", f"Compartment {number}", "Full")
        assert [check.value(symbol) for symbol in ("T_F", "T_A", "c", "x_c")] == pytest.approx(
            figures, abs=6e-4
        )
    standard = results.one("171.070", "Standard of flooding")
    assert (standard.verdict, results["verdict"]) == ("fail", "fail")
    assert "Compartment 6" in standard["reason"]


@pytest.mark.parametrize(("more", "verdict"), [(0, "pass"), (1, "fail")])
def test_touching_the_margin_line_passes(more, verdict):
    weight = {
        "conditions.0.displacement": f"{48.6 * 16 * 5.25 * 64 + more:.1f} lb",
        "conditions.0.vcg": "3 ft",
    }
    assert subdivided(weight).one("171.017", "Compartment 4").verdict == verdict


def test_heel_immerses_the_margin_line_at_the_side():
    check = subdivided({"conditions.0.tcg": "-0.3 ft"}).one("171.017", "Compartment 4")
    level, _, across = columns.rest(
        [(0, 60, -8, 8, 0, 6, 1), (24, 36, -8, 8, 0, 6, -0.95)], 2880, (30, -0.3, 5.5), 3
    )
    assert [check.value("c"), check.value("y_c")] == pytest.approx([5.25 - level + 8 * across, -8], abs=1e-5)


def test_a_vessel_that_sinks_fails_in_words():
    check = subdivided(bulkheads(6, 53)).one("171.017", "Compartment 2")
    assert check.verdict == "fail"
    assert "The vessel sinks" in check["reason"]


@pytest.mark.parametrize(
    ("use", "share"), [("machinery", 0.85), ("stores", 0.6), ("chain locker", 0.6), ("accommodation", 0.95)]
)
def test_permeability_follows_the_use(use, share):
    assert draft({"spaces": [amidships("Room", use=use)]}) == pytest.approx(180 / (60 - 12 * share))


@pytest.mark.parametrize(("contents", "share"), [("diesel", 0.6), ("sewage", 0.95)])
def test_only_a_tank_that_is_normally_full_takes_sixty_percent(contents, share):
    tank = amidships("Tank", contents=contents, shape="hull", port=-4, starboard=4)
    assert draft({"tanks": [tank]}) == pytest.approx(180 / (60 - 6 * 0.95 - 6 * share))


def test_a_tank_that_touches_nothing_is_taken_out_of_the_void_around_it():
    tank = amidships("Tank", contents="diesel", from_=28, to=32, port=-2, starboard=2, bottom=1, top=3)
    assert draft({"tanks": [tank]}) == pytest.approx((2880 - 32 * 0.35) / (48.6 * 16))


def test_foam_is_credited_at_no_more_than_55_lb_and_only_under_water():
    def foam(height, **keys):
        return {"watertight_integrity.foam": [{**FOAM, "at": ["30 ft", "0 ft", f"{height} ft"], **keys}]}

    assert draft(foam(1)) == pytest.approx((2880 - 192 * (0.95 - 9 / 64)) / (48.6 * 16))
    assert draft(foam(5.5)) == pytest.approx(180 / 48.6)
    assert draft(foam(1, test_duration="6 days")) == pytest.approx(180 / 48.6)
    check = subdivided({"watertight_integrity.foam": [FOAM]}).one("171.017")
    assert check["missing"] == ["watertight_integrity.foam[0].at"]


def test_a_flat_deck_needs_nine_inches_amidships():
    assert heights([0, 15, 30, 60]) == pytest.approx([5.75, 5.375, 5.25, 5.75])


def test_the_margin_line_with_four_inches_of_mean_sheer():
    deck = [(x, 6 + (x - 30) ** 2 / 2700 - (x - 30) / 180) for x in range(0, 61, 3)]
    hull, files = with_deck(*deck)
    at = [0, 15, 30, 45, 60]
    depths = 12 * ([dict(deck)[x] for x in at] - heights(at, hull, files=files))
    assert depths == pytest.approx([3, 6, 7, 6, 3], abs=1e-3)


@pytest.mark.parametrize(("sheer", "depth"), [(1, 3), (1.5, 3), (0.75, 4.5), (-0.5, 12)])
def test_the_depth_amidships_follows_the_table(sheer, depth):
    hull, files = with_deck((0, 6 + sheer), (30, 6), (60, 6 + sheer))
    check = subdivided(hull, files=files).one("171.015")
    assert (check.value("m", "in"), check.verdict) == (pytest.approx(depth), "pass")
    assert ("reverse sheer" in "".join(check["warnings"])) == (sheer < 0)


def test_a_raised_foredeck_does_not_lift_the_line():
    hull, files = with_deck((0, 8), (20, 8), (20.01, 6), (60, 6))
    assert heights([0, 15, 30], hull, files=files) == pytest.approx([5.75, 5.375, 5.25])


def test_a_given_line_is_checked_and_never_used_above_the_limit():
    high = {"subdivision.margin_line": line((0, 5.75), (60, 5.75))}
    results = subdivided(high)
    assert results.one("171.015").verdict == "fail"
    assert results.one("171.017", "Compartment 4").value("c") == pytest.approx(5.25 - 180 / 48.6)
    results = subdivided({"subdivision.margin_line": line((0, 5), (60, 5))})
    assert results.one("171.015").verdict == "pass"
    assert results.one("171.017", "Compartment 4").value("c") == pytest.approx(5 - 180 / 48.6)


def test_a_given_line_at_a_stepped_deck():
    deck = {"subdivision.deck_at_side": line((0, 6), (45, 6), (45, 5), (60, 5))}
    good = {"subdivision.margin_line": line((0, 5.75), (20, 5.75), (45, 4.75), (60, 4.75))}
    assert subdivided(deck, good).verdicts("171.015") == ["pass", "incomplete"]
    high = {"subdivision.margin_line": line((0, 5.75), (60, 4.75))}
    assert subdivided(deck, high).verdicts("171.015")[0] == "fail"
    results = subdivided(deck, high, {"subdivision.shell_to_higher_deck": True})
    assert results.verdicts("171.015")[0] == "refer"
    assert "pass" not in results.verdicts("171.017")


@pytest.mark.parametrize(
    ("change", "key"),
    [
        ({"hull": None}, "hull"),
        ({"vessel.deck": "cockpit"}, "subdivision.deck_at_side"),
        ({"service.water_density": None}, "service.water_density"),
        ({"subdivision.bulkheads": None}, "subdivision.bulkheads"),
        ({"conditions.0.vcg": None}, "conditions[0].vcg"),
    ],
)
def test_a_missing_input_is_named(change, key):
    results = run(barge(change))
    for check in (
        results.one("171.017"),
        results.one("171.070", "Standard of flooding"),
        results.one("171.080"),
    ):
        assert check.verdict == "incomplete"
        assert key in check["missing"]


def test_a_full_vessel_must_be_among_the_conditions():
    assert subdivided({"conditions.0.passengers": 10}).one("171.017", "Full load").verdict == "incomplete"


def test_spacing_runs_to_the_stern_and_spares_the_forepeak():
    results = subdivided(bulkheads(3, 9, 14.9, 30, 42, 54.1), {"hull": None})
    spacing = [check for check in results.all("171.070") if check["subject"].startswith("Spacing")]
    assert [check.verdict for check in spacing] == ["pass", "fail", "pass", "pass", "pass", "fail"]


def test_spacing_on_an_international_voyage_and_with_two_collision_bulkheads():
    abroad = subdivided({"hull": None, "service.international": True})
    assert limit(abroad.one("171.070", "Spacing, compartment 2"), "(e)") == pytest.approx([11.8])
    ends = {"vessel.double_ended": True, "subdivision.bulkheads.5": feet(at=56, collision=True), "hull": None}
    assert subdivided(ends).verdicts("171.070") == ["pass"] * 5 + ["incomplete"]


def ferry(length, *changes):
    size = {f"vessel.{key}": f"{length} ft" for key in ("length", "length_over_deck", "lbp")}
    keys = {"service.ferry": True, "subdivision.ferry": True, "conditions.0.lcg": f"{length / 2} ft"}
    return barge(size, keys, bulkheads(*(length * n / 5 for n in range(1, 5))), *changes)


@pytest.mark.parametrize(("length", "pairs"), [(150, []), (151, [1, 4]), (200, [1, 4]), (201, [1, 2, 3, 4])])
def test_the_ferry_table(length, pairs):
    subjects = [check["subject"] for check in rules_alone(ferry(length, SUBDIVISION)).all("171.017")]
    assert subjects[5:] == [f"Compartments {n} and {n + 1}" for n in pairs]


def test_a_long_ferry_must_say_which_kind_it_is():
    results = run(ferry(160, SUBDIVISION, {"subdivision.ferry": None}))
    assert results.one("171.070", "Standard of flooding")["missing"] == ["subdivision.ferry"]


def test_two_compartment_zones_take_damage_across_a_bulkhead():
    results = run(ferry(160))
    assert results.one("171.080", "Standard of survival").value("l_d") == pytest.approx(14.8)
    assert limit(results.one("171.080", "Case 1+2: Void 1 + Void 2"), "(f)(6)(ii)") == [12]
    assert [check for check in results.all("171.080") if "2+3" in check["subject"]], (
        "designator Y reaches every bulkhead"
    )


def test_two_compartments_by_choice():
    pair = subdivided({"subdivision.two_compartment": True}, bulkheads(6, 21, 30, 39, 50))
    assert pair.one("171.017", "Compartments 3 and 4").value("T_F") == pytest.approx(180 / (60 - 18 * 0.95))


def test_flotation_in_place_of_subdivision():
    tanks = [
        feet(name=name, from_=0, to=60, use="air_tank", **side)
        for name, side in (("Port", {"starboard": -3}), ("Starboard", {"port": 3}))
    ]
    keys = {"subdivision.ferry": True, "subdivision.flotation": True}
    results = subdivided(keys, {"spaces": tanks})
    swamped = results.one("171.070", "Completely flooded")
    assert (swamped.value("T_F"), swamped.verdict) == (pytest.approx(48 / (16 - 6 * 0.95)), "pass")
    assert results.verdicts("171.017") == ["not_applicable"]
    assert "sinks" in subdivided(keys).one("171.070", "Completely flooded")["reason"]
    assert len(subdivided(keys, {"subdivision.ferry": False}).all("171.017")) == 7


def test_a_stepped_bulkhead_is_flooded_at_its_equivalent_plane():
    stepped = {"subdivision.bulkheads.2": feet(at=22, stepped_to=26)}
    assert subdivided(stepped).one("171.017")["missing"] == ["subdivision.bulkheads[2].equivalent_plane"]
    results = subdivided(stepped, {"subdivision.bulkheads.2.equivalent_plane": "24 ft"})
    assert results.one("171.017", "Compartment 4").value("T_F") == pytest.approx(180 / 48.6)
    assert results.verdicts("171.073") == ["pass"] + ["incomplete"] * 3


@pytest.mark.parametrize(
    ("x", "z", "verdict"), [(18, 3.6, "incomplete"), (18, 3.8, "pass"), (30, 3.6, "pass")]
)
def test_an_opening_that_goes_under_outside_the_flooded_compartment_must_lead_somewhere(x, z, verdict):
    """With 95% of its 12 ft lost, the barge floats at 3 x 60 / 48.6 = 3.70 ft."""
    scuttle = {"name": "Scuttle", "at": [f"{x} ft", "8 ft", f"{z} ft"], "closure": "open"}
    found = rules_alone(barge(SUBDIVISION, {"openings": [scuttle]}))
    assert found.one("171.017", "Compartment 4").verdict == verdict
    assert found.one("171.017", f"Compartment {3 if x < 24 else 4}").verdict == "pass"


@pytest.mark.parametrize(("x", "verdict"), [(20, "incomplete"), (24.49, "incomplete"), (24.5, "pass")])
def test_a_hole_in_or_beside_an_air_tank_must_say_where_it_leads(x, verdict):
    ferry = {"service.ferry": True, "subdivision.ferry": True, "subdivision.flotation": True}
    tanks = [feet(name=f"Air {fore}", from_=fore, to=fore + 24, use="air_tank") for fore in (0, 36)]
    hole = {"name": "Hole", "at": [f"{x} ft", "8 ft", "3.3 ft"], "closure": "open"}
    found = rules_alone(barge(SUBDIVISION, ferry, {"spaces": tanks, "openings": [hole]}))
    assert found.one("171.070", "Completely flooded").verdict == verdict
