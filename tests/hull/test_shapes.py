from math import pi

import numpy as np
import pytest

from submittal.errors import InputError
from submittal.hull import shapes
from submittal.hull.geometry import Geometry
from submittal.hull.particulars import check_axes, check_dimensions
from submittal.hull.solids import union
from tests.hull.making import FT, block, exactly, from_triangles, hull_of, launch, noted, refused, text_stl

LAUNCH = launch()
STATED = {"length": 12, "beam": 4, "depth": 2}


def test_raked_barge():
    barge = hull_of(shapes.barge(length=20, beam=5, depth=2, bow_rake=4, stern_rake=3, stern_rise=1))
    assert barge.volume == exactly(5 * (40 - 4 - 1.5))
    assert barge.upright(0.5).volume == exactly(5 * (13 * 0.5 + 0.25 + 0.375))
    assert barge.upright(0.5).waterline_length == exactly(15.5)


def test_three_round_tubes():
    tube = shapes.round_tube(length=8, diameter=0.6, nose=0.9, tip_height=0.5)
    boat = hull_of(shapes.assembled([(tube, (0, y, 0)) for y in (-1, 0, 1)]))
    assert boat.volume == pytest.approx(3 * pi * 0.09 * (7.1 + 0.3), rel=3e-4)
    assert boat.volume < 3 * pi * 0.09 * 7.4


def test_wall_sided_tubes_and_their_overlap():
    tube = shapes.wall_sided_tube(length=8, width=0.6, depth=0.7, nose=2)
    assert hull_of(tube).upright(0.3).volume == exactly(0.3 * 0.6 * 7)
    assert shapes.assembled([(tube, (0, 0, 0)), (tube, (0, 0, 0.2))]).volume == exactly(0.9 * 0.6 * 7)


@pytest.mark.parametrize(
    ("sizes", "key"),
    [({"beam": 0}, "beam"), ({"bow_rake": 15, "stern_rake": 6}, "stern_rake"), ({"bow_rise": 1}, "bow_rise")],
)
def test_an_impossible_shape_is_refused(sizes, key):
    with pytest.raises(InputError) as caught:
        shapes.barge(**{"length": 20, "beam": 5, "depth": 2} | sizes)
    assert caught.value.problems[0].key == key


def test_a_right_hull_draws_no_complaint():
    assert check_dimensions(Geometry(LAUNCH), **STATED) == []
    house = union([shapes.box(length=20, beam=6, depth=2), block((5, 15), (-2, 2), (1, 5))])
    tube = shapes.round_tube(length=8, diameter=0.6, nose=1)
    assert [check_axes(mesh) for mesh in (LAUNCH, house, tube)] == [[], [], []]


@pytest.mark.parametrize(
    ("matrix", "keys", "fix"),
    [
        (
            [[1 / FT, 0, 0], [0, 1 / FT, 0], [0, 0, 1 / FT]],
            ["length", "beam", "depth"],
            "in ft but was read as m",
        ),
        ([[0, 1, 0], [1, 0, 0], [0, 0, 1]], ["length", "beam"], "`aft` and `up`"),
    ],
)
def test_wrong_units_or_axes_are_named(matrix, keys, fix):
    problems = check_dimensions(Geometry(LAUNCH.transformed(np.array(matrix, dtype=float))), **STATED)
    assert [problem.key for problem in problems] == keys
    assert fix in problems[0].fix


def test_half_a_hull_or_one_off_center_is_named():
    (problem,) = check_dimensions(Geometry(block((0, 12), (0, 2), (0, 2))), **STATED)
    assert "mirror" in problem.fix
    (problem,) = check_dimensions(Geometry(block((0, 12), (0, 4), (0, 2))), **STATED)
    assert problem.key == "origin"


def test_a_reversed_axis_is_noted_if_given_and_refused_if_assumed():
    assert noted(from_triangles(LAUNCH.triangles, aft="-x"), "back to front")
    assert noted(from_triangles(LAUNCH.triangles, up="-z"), "upside down")
    assert refused("a.stl", text_stl(LAUNCH.triangles * [-1, -1, 1]), units="m").problems[0].key == "aft"
