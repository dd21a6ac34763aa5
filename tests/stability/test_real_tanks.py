"""Tanks and spaces of their own shape, any liquid, and liquids that shift."""

import math

import pytest

from submittal.hull import shapes
from submittal.rules.free_surface import moment_when_damaged
from submittal.rules.loading import loading_conditions
from submittal.stability.flooding.spaces import as_built
from submittal.stability.free_surface import surfaces
from submittal.stability.intact_equilibrium import intact_equilibrium
from submittal.stability.tanks import tanks
from tests.stability.barge import BUILT_UP, FOOT, POUND, barge, exact_arm, tank
from tests.support import load, problems, run, undrawn_html_of

FUEL = {"name": "Fuel", "contents": "diesel"}
VEE = FUEL | {"from": "20 ft", "to": "26 ft", "section": {"unit": "ft", "points": [[0, 1], [3, 4], [-3, 4]]}}
WEDGE = {"unit": "ft", "points": [[20, 2], [26, 2], [20, 8]]}
TON = 2240 * POUND


def source(*changes, files=None):
    return load(barge(*changes), files)._source


def in_feet(one):
    return [one.capacity / FOOT**3, *(each / FOOT for each in one.contents(1).cg)]


def stl(mesh, faces=slice(None)):
    facets = (
        "facet normal 0 0 0\nouter loop\n"
        + "".join("vertex {} {} {}\n".format(*p) for p in each)
        + "endloop\nendfacet\n"
        for each in mesh.triangles[faces].tolist()
    )
    return f"solid t\n{''.join(facets)}endsolid t\n".encode()


def test_a_tank_from_its_section():
    vessel = source({"tanks": [VEE]})
    assert in_feet(tanks(vessel)[0]) == pytest.approx([54, 23, 0, 3], abs=1e-6)
    assert surfaces(vessel)[0].maximum_moment == pytest.approx(870 * 6 * 6**3 / 12 * FOOT**4, rel=1e-6)


def test_a_pair_from_an_outline_is_cut_from_the_hull_and_mirrored():
    pair = FUEL | {
        "outline": WEDGE,
        "shape": "hull",
        "top": "3 ft",
        "both_sides": True,
        "cross_connected": False,
    }
    vessel = source({"tanks": [pair]})
    port, starboard = map(in_feet, tanks(vessel))
    assert [*port, *starboard] == pytest.approx([54, 22, -4, 1.5, 54, 22, 4, 1.5])
    rooms = [room for room in as_built(vessel).spaces if room.tank]
    assert [room.solid.volume() / FOOT**3 for room in rooms] == pytest.approx([54, 54])


def test_a_space_from_an_outline_and_its_neighbor_do_not_overlap():
    other = {"unit": "ft", "points": [[26, 2], [26, 8], [20, 8]]}
    vessel = source({"spaces": [{"name": "A", "outline": WEDGE}, {"name": "B", "outline": other}]})
    volumes = {room.name: room.solid.volume() / FOOT**3 for room in as_built(vessel).spaces}
    assert [volumes["A"], volumes["B"]] == pytest.approx([108, 108])
    (fault,) = problems(
        barge({"spaces": [{"name": "A", "outline": WEDGE}, {"name": "B", "from": "21 ft", "to": "30 ft"}]})
    )
    assert "overlaps A" in fault.message


def test_a_tank_from_a_mesh_travels_with_the_file():
    box = shapes.box(length=48, beam=24, depth=36).moved([240, 36, 12])
    keys = {"tanks": [FUEL | {"mesh": "t.stl", "mesh_units": "in"}]}
    vessel = source(keys, files={"t.stl": stl(box)})
    assert in_feet(tanks(vessel)[0]) == pytest.approx([24, 22, 3, 2.5])
    assert list(vessel.references) == ["t.stl"]
    assert "not closed" in problems(barge(keys), {"t.stl": stl(box, slice(2, None))})[0].message
    assert "mesh_units" in problems(barge(keys, {"tanks.0.mesh_units": None}), {"t.stl": stl(box)})[0].fix


@pytest.mark.parametrize(("capacity", "doubted"), [("45 ft3", False), ("36 ft3", True), ("55 ft3", True)])
def test_a_known_capacity_is_used_and_compared_with_the_shape(capacity, doubted):
    tree = barge({"tanks": [tank("Fuel", "diesel", (20, 24), (-3, 3), capacity=capacity)]})
    assert tanks(load(tree)._source)[0].contents(0.5).weight == pytest.approx(
        870 * int(capacity[:2]) * FOOT**3 / 2
    )
    assert ("is said to hold" in str(run(tree)["checks"])) == doubted


def test_a_sounding_table_gives_the_capacity_and_the_contents():
    keys = {"tanks": [tank("Fuel", "diesel", (20, 24), (-3, 3), sounding_table={"file": "s.csv"})]}
    (one,) = tanks(source(keys, files={"s.csv": b"Sounding (in),Volume (ft3)\n6,10\n12,22\n24,46\n"}))
    assert (one.capacity / FOOT**3, one.fill_at(1.5 * FOOT)) == pytest.approx((46, 34 / 46))
    assert one.sounding_at(5 / 46) == pytest.approx(0.25 * FOOT)


def test_any_liquid_by_its_density():
    oil = tank("Oil", "Hydraulic oil", (20, 24), (-3, 3), specific_gravity=0.88, consumable=True)
    arrival = next(
        e for e in loading_conditions(source(BUILT_UP, {"tanks": [oil]})).conditions if e.name == "Arrival"
    )
    assert arrival.items[-1].weight == pytest.approx(0.1 * 880 * 48 * FOOT**3)
    assert arrival.free_surface_moment == pytest.approx(880 * 72 * FOOT**4, rel=1e-6)
    assert 'mean "diesel"' in problems(barge({"tanks": [oil | {"contents": "deisel"}]}))[0].fix


def test_the_windage_of_a_load_counts_while_it_is_aboard():
    keys = {
        "loads": [{"name": "Truck", "weight": "1 lb", "at": ["55 ft", "0 ft", "9 ft"]}],
        "windage": [
            {
                "name": "Truck",
                "from": "50 ft",
                "to": "60 ft",
                "bottom": "6 ft",
                "top": "14 ft",
                "load": "Truck",
            }
        ],
    }
    vessel = source(BUILT_UP, keys)
    by_name = {each.name: each for each in loading_conditions(vessel).conditions}
    aboard, ashore = (
        intact_equilibrium(vessel, by_name[name]).windage("bare") for name in ("Arrival", "Arrival, no cargo")
    )
    assert (aboard.area - ashore.area) / FOOT**2 == pytest.approx(80, abs=0.01)


WIDE = tank("Roll", "ballast", (28, 32), (-6, 6), fill="50 %", density=f"{2240 / 36} lb/ft3")


def shift_of_a_half_full_box(heel):
    """In feet, for a box 12 wide and 2 high: wall-sided, and past its corners the same with the sides exchanged."""
    t, sin, cos = (f(math.radians(heel)) for f in (math.tan, math.sin, math.cos))
    y, z = (12 * t, 6 * t**2) if t <= 1 / 6 else (3 - 1 / 36 / t**2, 0.5 - 1 / 18 / t)
    return y * cos + z * sin


def carrying(**more):
    """With its 48 ft3 of water, the barge weighs 184,320 lb and has its center 5.5 ft up."""
    liquid = 48 * 2240 / 36
    light = {
        "weight": f"{184320 - liquid} lb",
        "vcg": f"{(184320 * 5.5 - liquid * 1.5) / (184320 - liquid)} ft",
    }
    empty = {"service.crew": 0, "lightship": BUILT_UP["lightship"] | light, "tanks": [WIDE | more]}
    return BUILT_UP | empty


def crew_only(vessel):
    return next(each for each in loading_conditions(vessel).conditions if each.name == "Crew only")


def test_a_roll_tank_by_170_295():
    """T is atan(3 / 8), and I/d is 16 ft-LT."""
    heel = math.degrees(math.atan(3 / 8))
    mean = sum(shift_of_a_half_full_box((n + 0.5) * heel / 2000) for n in range(2000)) / 2000 * 48 / 36
    condition = crew_only(source(carrying(roll_tank=True)))
    assert (
        condition.corrections[0].roll.factor
        == pytest.approx(2 * mean / 6, rel=1e-4)
        == pytest.approx(0.811, abs=1e-3)
    )
    assert condition.free_surface_moment == pytest.approx(16 * 2 * mean / 6 * TON * FOOT, rel=1e-4)
    assert moment_when_damaged(condition) == pytest.approx(
        16 * TON * FOOT * (1 + math.tan(math.radians(5)) ** 2 / 2)
    )
    assert "by 170.295" in undrawn_html_of(barge(carrying(roll_tank=True)))


def test_shifting_liquids_change_the_arms_and_not_gm():
    plain, shifting = source(carrying()), source(carrying(), {"intact.free_surface": "shifting"})
    virtual, real = (intact_equilibrium(each, crew_only(each)) for each in (plain, shifting))
    assert real.gm == virtual.gm
    share = 48 * 2240 / 36 / 184320
    for side in real.sides:
        # At small heels half full is the worst level of a box.
        for heel in (5, 15):
            assert side.curve.at(heel) / FOOT == pytest.approx(
                exact_arm(heel) - share * shift_of_a_half_full_box(heel), abs=2e-4
            )
        assert (
            virtual.sides[0].curve.at(40)
            < side.curve.at(40)
            <= FOOT * (exact_arm(40) - share * shift_of_a_half_full_box(40) + 1e-4)
        )
