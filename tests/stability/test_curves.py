import math
from itertools import product

import pytest

from submittal.hull import shapes
from submittal.hull.kernel import Body
from submittal.hull.loaded_hull import LoadedHull
from submittal.stability.gz_curve import GZCurve
from submittal.stability.hull_gz_curve import HullGZCurve
from tests.stability.barge import exact_area, exact_arm

BOX = Body.of(shapes.box(length=60, beam=16, depth=6))


@pytest.mark.parametrize(("kg", "tcg"), [(5.5, 0), (3.5, 0), (7.5, 0), (8.3, 0), (5.5, 0.37), (5.5, 0.01)])
def test_peak_intercepts_and_areas_are_within_a_thousandth_of_the_closed_form(kg, tcg):
    def arm(heel):
        return exact_arm(heel, kg) - tcg * math.cos(math.radians(heel))

    curve = HullGZCurve(LoadedHull(BOX, 60 * 16 * 3, (30, tcg, kg)), 1, 90)
    # To a tenth of a degree, and then to a thousandth round each intercept and the peak.
    rough = [n for n in range(100, 90_000, 100) if arm(n / 1000) > 0]
    marks = rough[0], max(rough, key=lambda n: arm(n / 1000)), rough[-1]
    positive = [heel for mark in marks for n in range(mark - 99, mark + 100) if arm(heel := n / 1000) > 0]
    peak = max(positive, key=arm)
    assert curve.peak == pytest.approx((peak, arm(peak)), rel=1e-3)
    assert curve.vanishing == pytest.approx(positive[-1], rel=1e-4)
    assert curve.rest == pytest.approx(positive[0], abs=1.1e-3)
    for start, stop in ((0, 7.3), (0, 30), (30, 36.87), (13.1, 24.2), (0, 40)):
        assert curve.area(start, stop) == pytest.approx(exact_area(start, stop, arm), rel=1e-3)


def test_a_point_goes_under_where_the_waterline_through_the_middle_meets_it():
    curve = HullGZCurve(LoadedHull(BOX, 60 * 16 * 3, (30, 0, 5.5)), -1, 90)
    angle, which = curve.first_awash([(40, 6, 7.5), (20, -6, 7.5), (20, -1, 9)])
    assert (angle, which) == (pytest.approx(math.degrees(math.atan(4.5 / 6)), rel=1e-5), 1)
    assert curve.first_awash([(40, 6, 7.5)]) is None


@pytest.mark.parametrize("lcg", [27, 33])
def test_a_point_goes_under_at_the_same_heel_whatever_curve_gave_the_first_guesses(lcg):
    neighbor, curve = (HullGZCurve(LoadedHull(BOX, 60 * 16 * 3, (x, 0, 5.5)), 1, 90) for x in (lcg, 30))
    assert neighbor.end == 90
    curve.start_from(neighbor)
    for x, z in product((5, 55), (3.7, 4.4, 5.1, 5.8, 6.5, 7.2)):
        angle, _ = curve.first_awash([(x, 6, z)])
        assert angle == pytest.approx(math.degrees(math.atan((z - 3) / 6)), rel=1e-5)


def test_straight_lines_between_stated_points():
    curve = GZCurve([0, 10, 20, 30], [-1, 1, 2, -2])
    assert (curve.rest, curve.peak, curve.vanishing) == (5, (20, 2), 25)
    assert [curve.area(5, 25), curve.area(0, 30), curve.area(20, 15)] == [22.5, 15, 0]
    assert curve.capped(1).area(5, 25) == pytest.approx(2.5 + 12.5 + 1.25)


def test_a_hump_beyond_the_range_of_stability_is_not_the_peak():
    assert GZCurve([0, 10, 20, 30], [0, 1, -1, 5]).peak == (10, 1)


def test_two_humps():
    assert GZCurve([0, 10, 20, 30, 40], [0, 1, 0.8, 1.2, 0.5]).has_two_humps
    assert not GZCurve([0, 10, 20, 30, 40], [0, 1, 1.1, 1.2, 0.5]).has_two_humps


def test_the_rounded_peak_of_a_parabola_is_exact():
    heels = [0, 10, 20, 25, 35]
    assert GZCurve(heels, [23**2 - (heel - 23) ** 2 for heel in heels]).rounded_peak == pytest.approx(23)
