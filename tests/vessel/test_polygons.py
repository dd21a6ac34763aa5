"""Our own few lines of plane geometry, against shapely."""

import math
import random

import pytest
from shapely import Polygon, box

from submittal.vessel.polygons import area_abaft, encloses_an_area


def test_random_outlines_are_judged_and_cut_as_shapely_does():
    chance, sound = random.Random(5), 0
    for _ in range(600):
        # A coarse grid gives repeated corners, straight angles and edges that touch.
        corners = [(chance.randint(0, 5), chance.randint(-2, 2)) for _ in range(chance.randint(3, 6))]
        drawn, line = Polygon(corners), chance.randint(-1, 11) / 2
        assert encloses_an_area(corners) == (drawn.is_valid and drawn.area > 0)
        if drawn.is_valid:
            sound += 1
            assert area_abaft(corners, line) == pytest.approx(drawn.intersection(box(line, -9, 9, 9)).area)
    assert sound > 150


def test_a_star_turns_one_way_and_still_crosses_itself():
    def around(step):
        return [(math.cos(n * step * math.tau / 5), math.sin(n * step * math.tau / 5)) for n in range(5)]

    assert encloses_an_area(around(1))
    assert not encloses_an_area(around(2))
