"""Corners of the flooding rules, on a box: the worse side, the deck amidships, and what a space floods by."""

import math

import pytest

from tests.rules.part171.flooding.barges import (
    amidships,
    barge,
    bulkheads,
    cases,
    feet,
    unmet,
    with_deck,
)
from tests.stability.flooding import columns
from tests.support import one_rule, run

FEW = bulkheads(6, 24, 36) | {"package.covers": ["damage"]}
DRAFT = 180 / 48.6


def test_the_lower_opening_ends_the_curve():
    vents = [
        {"name": name, "at": ["30 ft", f"{y} ft", f"{z} ft"], "closure": "open"}
        for name, y, z in (("High", 8, 5.8), ("Low", -8, 4.4))
    ]
    check = cases(one_rule("171.080", barge(FEW, {"openings": vents})), 3)["Void 3"]
    angle, bm = math.atan((4.4 - DRAFT) / 8), 16**2 / 12 / DRAFT
    gm = DRAFT / 2 + bm - 5.5
    arm = math.sin(angle) * (gm + bm * math.tan(angle) ** 2 / 2)
    area = gm * (1 - math.cos(angle)) + bm / 2 * (1 / math.cos(angle) + math.cos(angle) - 2)
    expected = [math.degrees(angle), arm, math.degrees(area)]
    assert [check.value(symbol) for symbol in ("θ_f", "GZ_max", "A")] == pytest.approx(expected, abs=1e-3)
    # At three quarters of the final flooding the box draws less, and the low vent is that much higher.
    draft = 3 + 0.75 * (DRAFT - 3)
    assert check.value("θ_ri") == pytest.approx(math.degrees(math.atan((4.4 - draft) / 8)), abs=0.01)
    assert check.value("GZ_i") < math.sin(math.radians(check.value("θ_ri"))) * 3.2, "3.11 ft is the intact GM"


def test_the_range_is_that_toward_a_breach_above_the_water():
    locker = amidships("Locker", port=3, bottom=4)
    check = cases(one_rule("171.080", barge(FEW, {"spaces": [locker]})), 3)["Locker"]
    boxes = [(0, 60, -8, 8, 0, 6, 1), (24, 36, 3, 8, 4, 6, -0.95)]
    assert check.value("θ_e") == 0
    assert columns.righting_arm(boxes, 2880, (30, 0, 5.5), 3, check.value("θ_r")) == pytest.approx(
        0, abs=2e-3
    )


def escaping(*changes):
    return cases(one_rule("171.080", barge(FEW, *changes)), 3)["Void 3"]


def test_the_crowd_escapes_toward_the_farther_side():
    outline = [[f"{x} ft", f"{y} ft"] for x, y in ((10, -3), (50, -3), (50, 8), (10, 8))]
    check = escaping({"damage.escape_areas": [{"name": "Side", "outline": outline}]})
    assert check.value("y_e") == pytest.approx(8 - 25 / 0.3048**2 / 40 / 2)


def test_a_crowd_that_fills_the_deck_presses_into_half_of_it_at_the_worse_end():
    deck = {"passenger_decks.0.from": "17 ft", "passenger_decks.0.to": "43 ft"}
    check = escaping(deck, {"damage.escape_over": "ends", "conditions.0.lcg": "29.9 ft"})
    boxes = [(0, 60, -8, 8, 0, 6, 1), (24, 36, -8, 8, 0, 6, -0.95)]
    bow = columns.rest(boxes, 2880, (29.9 - 18500 * 6.5 / 184320, 0, 5.5), 3)[0]
    assert check.value("c_e") == pytest.approx(6 - bow, abs=1e-3)


def test_a_space_can_be_wholly_permeable():
    check = cases(
        one_rule("171.080", barge(FEW, {"spaces": [amidships("Hold", damage_permeability="100 %")]})), 3
    )["Hold"]
    assert check.value("T_F") == pytest.approx(180 / 48)


@pytest.mark.parametrize(("end", "asked"), [(6, False), (4, True)])
def test_only_a_boundary_of_its_own_needs_a_statement(end, asked):
    results = run(barge(FEW, {"spaces": [feet(name="Peak", from_=0, to=end)]}))
    assert bool(results.all("171.080", "Boundaries of the spaces")) == asked


def test_a_tank_is_normally_filled_if_it_is_full_in_the_heaviest_condition():
    keys = {
        "package.covers": ["subdivision"],
        "tanks": [
            amidships("Tank", contents="ballast", fill="0 %", density="64 lb/ft3", shape="hull", top=2)
        ],
        "lightship": {"basis": "stated", "weight": "140000 lb", **feet(lcg=30, vcg=4)},
        "conditions": [
            {"name": name, "tanks": {"Tank": fill}} for name, fill in (("Full", "100 %"), ("Dry", "0 %"))
        ],
    }
    check = run(barge(FEW, keys)).one("171.017", "Compartment 3", "Full")
    volume = (140000 + 103 * 185) / 64 + 384
    draft = (volume / 16 + 12 * 2 * (0.60 - 0.95)) / 48.6
    assert (check.value("T_F") + check.value("T_A")) / 2 == pytest.approx(draft, abs=5e-3)


@pytest.mark.parametrize(
    ("ends", "depth", "asked"),
    [((7.5, 5.3), "6 ft", True), ((5.3, 7.5), "6 ft", True), ((7.5, 5.3), None, False)],
)
def test_a_deck_edge_above_the_depth_amidships_may_be_a_bulwark(ends, depth, asked):
    hull, files = with_deck(*zip((0, 60), ends, strict=True))
    results = run(
        barge(FEW, hull, {"package.covers": ["subdivision"], "conditions": None, "vessel.depth": depth}),
        files,
    )
    assert ("subdivision.deck_at_side" in results.one("171.015")["missing"]) == asked


def test_people_below_come_up_and_leave_from_the_widest_part_of_the_main_deck():
    decks = [
        feet(name=name, from_=start, to=end, width=width, level=level) | {"passengers": count}
        for name, start, end, width, level, count in (
            ("Saloon", 24, 36, 10, 1, 10),
            ("Fore", 10, 30, 12, 6, 40),
            ("Aft", 30, 50, 16, 6, 50),
        )
    ]
    assert escaping({"passenger_decks": decks}).value("b") == 4


def test_a_duct_that_is_dry_until_the_vessel_rights_does_not_equalize():
    wings = [amidships("Port", starboard=-4.5), amidships("Starboard", port=4.5)]
    duct = {"name": "Duct", "spaces": ["Port", "Starboard"], "at": ["30 ft", "-4.5 ft", "3.1 ft"]}
    keys = {"spaces": wings, "damage.cross_flooding": [duct | {"area": "20 in2", "loss_coefficient": 3}]}
    check = cases(one_rule("171.080", barge(FEW, keys)), 3)["Starboard, equalizing to Port"]
    assert "(h)(2)" in unmet(check)
