"""Shapes whose answers are known exactly."""

from math import asin, atan, cos, degrees, pi, radians, sin, sqrt, tan

import numpy as np
import pytest
import shapely

from submittal.hull import shapes
from submittal.hull.mesh import joined
from tests.hull.making import FT, block, exactly, from_triangles, hull_of, prism, section_gz, wigley_patch

BOX = hull_of(shapes.box(length=40, beam=8, depth=5))
TWINS = hull_of(joined([block((0, 30), (-4, -2), (0, 2)), block((0, 30), (2, 4), (0, 2))]))
HEELS = list(range(0, 181, 3))


def rectangle_center(beam, depth, area, heel):
    """The centroid of `area` in a rectangle heeled 0 to 90°, from the middle of the rectangle."""
    if area > beam * depth / 2:
        dry = beam * depth - area
        return rectangle_center(beam, depth, dry, heel) * dry / area
    t = tan(radians(heel))
    if t <= 2 * area / beam**2:  # both sides wet
        shift = beam**3 * t / (12 * area)
        return np.array([shift, area / beam / 2 + shift * t / 2 - depth / 2])
    if t <= depth**2 / (2 * area):  # the bilge is out: a triangle
        return np.array([beam / 2 - sqrt(2 * area / t) / 3, sqrt(2 * area * t) / 3 - depth / 2])
    shift = depth**3 / t / (12 * area)  # the deck edge is under too
    return np.array([beam / 2 - area / depth / 2 - shift / t / 2, -shift])


def box_gz(beam, depth, draft, kg, heel):
    y, z = rectangle_center(beam, depth, beam * draft, min(heel, 180 - heel))
    z = z if heel <= 90 else -z
    return y * cos(radians(heel)) + (z + depth / 2 - kg) * sin(radians(heel))


def test_box_upright():
    s = BOX.upright(draft=2, density=1000)
    assert (s.volume, s.displacement, s.lcb, s.tcb, s.kb) == exactly((640, 640_000, 20, 0, 1))
    assert (s.waterplane_area, s.lcf, s.bmt, s.bml) == exactly((320, 20, 64 / 24, 1600 / 24))
    assert (s.kmt, s.kml, s.wetted_surface) == exactly((1 + 64 / 24, 1 + 1600 / 24, 320 + 2 * 96))
    assert (s.weight_to_immerse, s.moment_to_trim) == exactly((320_000, 1000 * 8 * 40**3 / 12 * pi / 180))
    assert (s.waterline_length, s.waterline_beam, s.midship_area, s.draft) == exactly((40, 8, 16, 2))
    assert (s.block_coefficient, s.midship_coefficient, s.prismatic_coefficient) == exactly((1, 1, 1))


def test_box_heeled_and_trimmed():
    s = BOX.inclined(draft=2.5, heel=10, trim=2)
    # The water stands at z = 2.5 + p y - q (x - 20).
    p, q = tan(radians(10)), tan(radians(2)) / cos(radians(10))
    assert (s.volume, s.lcb, s.tcb) == exactly((800, 20 - q * 1600 / 30, p * 64 / 30))
    assert s.kb == exactly(1.25 + (p * p * 64 + q * q * 1600) / 60)
    assert (s.waterplane_area, s.draft) == exactly((320 * sqrt(1 + p * p + q * q), 2.5))


def test_box_awash_and_under():
    assert (BOX.upright(5).volume, BOX.upright(5).waterplane_area) == exactly((1600, 320))
    assert (BOX.upright(9).volume, BOX.upright(9).waterplane_area, BOX.upright(9).kmt) == exactly(
        (1600, 0, 2.5)
    )


@pytest.mark.parametrize("draft", [0.05, 1, 2.5, 4, 4.95])
def test_box_through_deck_immersion_and_bilge_emergence(draft):
    curve = BOX.righting_arms(volume=320 * draft, cg=(20, 0, 2.2), heels=HEELS)
    assert curve.gz == exactly([box_gz(8, 5, draft, 2.2, heel) for heel in HEELS])
    assert curve.failure is None


def test_box_trims_as_the_wall_sided_formula_says():
    t, bml = tan(radians(3)), 1600 / 30
    lcg = 20 - t * (1.25 + bml - 2 + bml * t * t / 2)
    rest = BOX.equilibrium(volume=800, cg=(lcg, 0, 2)).hydrostatics
    assert (rest.trim, rest.heel, rest.draft) == exactly((3, 0, 2.5))


def test_box_lists_as_the_wall_sided_formula_says():
    t, bm = tan(radians(12)), 64 / 30
    rest = BOX.equilibrium(volume=800, cg=(20, -t * (1.25 + bm - 2 + bm * t * t / 2), 2))
    assert (rest.hydrostatics.heel, rest.hydrostatics.draft) == exactly((-12, 2.5))


@pytest.mark.parametrize("gm", [-0.3262, -1e-4])
def test_loll(gm):
    rest = hull_of(shapes.box(length=100, beam=12, depth=9)).equilibrium(volume=4800, cg=(50, 0, 5 - gm))
    angle = atan(sqrt(-2 * gm / 3))
    assert rest.hydrostatics.heel == pytest.approx(degrees(angle), abs=1e-6)
    assert rest.gm == pytest.approx(-2 * gm / cos(angle), rel=1e-5)


def test_wedge():
    corners = [(0, 0), (3, 4), (-3, 4)]
    wedge, k = hull_of(prism(corners, 30)), 0.75
    s = wedge.upright(2)
    assert (s.volume, s.kb, s.bmt, s.block_coefficient) == exactly((90, 4 / 3, 2 * k * k * 2 / 3, 0.5))
    # Until the deck edge is under, the wet section is a triangle of the same area.
    m = tan(radians(20))
    middle = 2 * sqrt(1 - (k * m) ** 2)
    high, low = middle / (1 - k * m), middle / (1 + k * m)
    gz = k * (high - low) / 3 * cos(radians(20)) + ((high + low) / 3 - 1.5) * sin(radians(20))
    assert wedge.righting_arms(volume=90, cg=(15, 0, 1.5), heels=[20]).gz == exactly([gz])
    expected = [section_gz(shapely.Polygon(corners), 3, (0, 1.5), heel) for heel in HEELS]
    assert wedge.righting_arms(volume=90, cg=(15, 0, 1.5), heels=HEELS).gz == exactly(expected)


def test_twin_boxes():
    s = TWINS.upright(0.5)
    bm = 2 * (8 / 12 + 2 * 9) / 2
    assert (s.volume, s.bmt, s.waterline_beam, s.block_coefficient) == exactly((60, bm, 8, 1))
    wall_sided = sin(radians(5)) * (0.25 + bm - 1.5 + bm * tan(radians(5)) ** 2 / 2)
    one_hull_clear = [3 * cos(radians(heel)) + box_gz(2, 2, 1, 1.5, heel) for heel in (20, 50, 90)]
    assert TWINS.righting_arms(volume=60, cg=(15, 0, 1.5), heels=[5, 20, 50, 90]).gz == exactly(
        [wall_sided, *one_hull_clear]
    )


@pytest.mark.parametrize("draft", [0.5, 0.98, 1.7])
def test_twin_boxes_all_the_way_over(draft):
    section = shapely.box(-4, 0, -2, 2) | shapely.box(2, 0, 4, 2)
    heels = range(0, 181, 10)
    curve = TWINS.righting_arms(volume=120 * draft, cg=(15, 0, 1), heels=heels)
    assert curve.gz == exactly([section_gz(section, 4 * draft, (0, 1), heel) for heel in heels])


def test_twin_boxes_with_the_water_between_them():
    """One hull is under and the other clear, so there is no waterplane. With G under B, that is stable."""
    curve = TWINS.righting_arms(volume=120, cg=(15, 0, -3), heels=[40])
    assert curve.gz == exactly([3 * cos(radians(40)) + 4 * sin(radians(40))])


def test_cross_curves():
    curves = BOX.cross_curves(volumes=[320, 960], heels=[10, 40, 70])
    for draft, curve in zip((1, 3), curves, strict=True):
        assert curve.gz == exactly([box_gz(8, 5, draft, 0, heel) for heel in (10, 40, 70)])


def test_cylinder_converges():
    """Its metacenter is its axis at every heel."""
    half_angle = asin(sqrt(3) / 2)
    area = half_angle - sin(half_angle) * cos(half_angle)
    errors = []
    for sides in (24, 96, 384):
        angles = np.arange(sides) * 2 * pi / sides
        hull = hull_of(prism(np.column_stack([np.sin(angles), 1 - np.cos(angles)]), 20))
        errors.append(abs(hull.upright(0.5).volume / (20 * area) - 1))
    assert errors[1] < errors[0] / 15 and errors[2] < errors[1] / 15 and errors[2] < 1e-4
    curve = hull.righting_arms(volume=20 * area, cg=(10, 0, 0.6), heels=HEELS)
    assert curve.gz == pytest.approx(0.4 * np.sin(np.radians(HEELS)), abs=1e-6)


def test_wigley_hull_converges():
    exact = np.array([4 / 9 * 80, 5 / 8, 2 / 3 * 80, 3 * 16 / 35, 3 * 400 / 40])
    errors = []
    for spans in (10, 20, 40):
        zs = np.append(np.linspace(0, 1, spans + 1), 2)
        s = from_triangles(wigley_patch(np.linspace(0, 20, 2 * spans + 1), zs)).upright(1)
        errors.append(abs([s.volume, s.kb, s.waterplane_area, s.bmt, s.bml] / exact - 1).max())
    assert errors[1] < errors[0] / 3.5 and errors[2] < errors[1] / 3.5 and errors[2] < 4e-4


def test_barge_in_feet():
    barge = hull_of(shapes.box(length=60 * FT, beam=16 * FT, depth=6 * FT))
    curve = barge.righting_arms(volume=2880 * FT**3, cg=(30 * FT, 0, 5.5 * FT), heels=[10, 20, 30, 40, 50])
    assert np.divide(curve.gz, FT) == pytest.approx([0.5594, 1.2252, 1.4022, 0.9659, 0.3301], abs=5e-5)
