"""Water goes only where it can reach: against a separate model, and as a boundary moves by a quarter inch."""

import math
import random

import numpy as np
import pytest

from submittal.hull import shapes, solids
from submittal.units import magnitude
from submittal.worksheet import Verdict, worst
from tests.rules.part171.flooding.barges import as_hull, barge, bulkheads, feet, fourth_compartment
from tests.stability.flooding import reach

BOX = (0, 60, -8, 8, 0, 6, 1)
COMPARTMENT = (22, 38, -9, 9, -1, 7)
QUARTER_INCH = 1 / 48


def entry(name, box, **keys):
    limits = dict(zip(("from_", "to", "port", "starboard", "bottom", "top"), box, strict=True))
    return feet(name=name, **limits, **keys)


def tank(box):
    return entry("Tank", box, contents="diesel", shape="hull", cross_connected=False)


def amidships(*changes, files=None):
    """The checks of the compartment from 22 to 38 ft."""
    own = {"conditions.0.free_surface_moment": "0 ft-lb", "service.waters": "protected"}
    return fourth_compartment(barge(bulkheads(6, 14, 22, 38, 46, 53), own, *changes), files)[1]


def assert_among(checks, plane):
    draft, along, across = plane
    expected = [draft, draft + 60 * along, math.degrees(math.atan(across))]
    units = {"T_F": "ft", "T_A": "ft", "φ": "deg"}
    found = [
        [magnitude(c.value(s), unit) for s, unit in units.items()] for c in checks if c.value("φ") is not None
    ]
    assert np.abs(np.subtract(found, expected)).max(axis=1).min() < 0.01, (expected, found)


def twin_boxes(tunnel_top):
    hulls = [(0, 60, -8, -3, 0, 6, 1), (0, 60, 3, 8, 0, 6, 1), (0, 60, -3, 3, tunnel_top, 6, 1)]
    tunnel = shapes.box(length=62, beam=6, depth=tunnel_top + 1).moved([-1, 0, -1])
    hull, files = as_hull(solids.difference(shapes.box(length=60, beam=16, depth=6), tunnel))
    keys = {
        "vessel.hull_form": "catamaran",
        "conditions.0.displacement": "76800 lb",
        "conditions.0.vcg": "4 ft",
    }
    return hulls, hull | keys, files


# A trunk and a tank, each from bulkhead to bulkhead and short of one, on the bottom and raised.
@pytest.mark.parametrize("seed", (0, 1, 3, 4, 5, 9))
def test_random_barges_flood_as_the_separate_model_does(seed):
    pick = random.Random(seed)

    def between(low, high):
        return round(pick.uniform(low, high), 2)

    fore, aft = pick.choice([(22, 38), (22, 38), (between(22.1, 26), 38), (22, between(34, 37.9))])
    wall = (
        fore,
        aft,
        between(-3, -1),
        between(2.5, 4.5),
        pick.choice([0, 0, between(0.1, 1)]),
        between(2, 5.9),
    )
    locker = (between(23, 27), between(28, 33), -8, between(-7, -4), between(0.5, 2), between(3, 5))
    listed = {"tanks": [tank(wall)], "spaces": [entry("Locker", locker)]}
    if seed % 3 == 0:
        listed = {"spaces": [entry("Trunk", wall), entry("Locker", locker)]}
    checks = amidships(listed, {"conditions.0.vcg": "4 ft"})
    assert_among(checks, reach.rest([BOX], COMPARTMENT, [wall, locker], (30, 7.9, 0.05), 2880, (30, 0, 4)))


@pytest.mark.parametrize("seed", range(4))
def test_random_catamarans_flood_as_the_separate_model_does(seed):
    pick = random.Random(seed)
    hulls, keys, files = twin_boxes([2.25, 3, 4.5, 5][seed])
    across = (22, round(pick.uniform(25, 31), 2), -8, 8, 0, round(pick.uniform(2.5, 5.5), 2))
    checks = amidships(keys, {"tanks": [tank(across)]}, files=files)
    assert_among(checks, reach.rest(hulls, across, [], (23, 7.9, 0.05), 1200, (30, 0, 4)))
    assert_among(checks, reach.rest(hulls, COMPARTMENT, [across], (37, 7.9, 0.05), 1200, (30, 0, 4)))


GAPS = {
    "under": lambda gap: (22, 38, -2, 2, gap, 6),
    "abaft": lambda gap: (22, 38 - gap, -2, 2, 0, 6),
    "over": lambda gap: (22, 38, -2, 2, 0, 6 - gap),
}


@pytest.mark.parametrize("where", GAPS)
def test_a_quarter_inch_never_turns_a_failure_into_a_pass(where):
    """A gap is widened until the barge no longer fails, and the step at which that happens is found by halving."""

    def verdict(quarters):
        trunk = entry("Trunk", GAPS[where](round(quarters * QUARTER_INCH, 6)))
        return worst(amidships({"spaces": [trunk], "conditions.0.displacement": "198000 lb"})).verdict

    fails, other = 1, 257
    assert verdict(0) is verdict(fails) is Verdict.FAIL
    assert verdict(other) is Verdict.PASS
    while other - fails > 1:
        middle = (fails + other) // 2
        fails, other = (middle, other) if verdict(middle) is Verdict.FAIL else (fails, middle)
    assert verdict(other) is Verdict.REFER


def test_a_tank_that_leaves_a_wide_way_round_adds_no_case():
    checks = amidships({"tanks": [tank((28, 32, -2, 2, 0, 3))]})
    assert [check.subject for check in checks] == ["Case 4: Void 4"]
