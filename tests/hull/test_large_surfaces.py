"""A surface of many faces is cut by way of boxes around them, and must give what the same shape gives in few."""

import numpy as np
import pytest

from submittal.hull import shapes
from submittal.hull.kernel import Body, Waterplanes
from submittal.hull.mesh import Mesh
from tests.hull.making import subdivided


def test_a_box_of_12_288_faces_is_cut_as_one_of_12_is():
    coarse = shapes.box(length=40, beam=8, depth=5)
    triangles = coarse.triangles
    for _ in range(5):
        triangles = subdivided(triangles)
    vertices, faces = np.unique(triangles.reshape(-1, 3), axis=0, return_inverse=True)
    fine = Body.of(Mesh(vertices, faces.reshape(-1, 3)))
    # Some planes miss the box, and some run through a row of its vertices or along its deck.
    chance, level = np.random.default_rng(3), [-1, 2.5, 9, 5, 0]
    drafts = np.array([*level, *chance.uniform(-3, 8, 35)])
    heels, trims = (np.array([0] * len(level) + list(chance.uniform(-most, most, 35))) for most in (1.5, 0.1))
    planes = Waterplanes.at_draft(drafts, 20, heels, trims)

    found, expected = fine.immersed(planes), Body.of(coarse).immersed(planes)
    assert found.volume[:5] == pytest.approx([0, 800, 1600, 1600, 0], abs=1e-9)
    wet = expected.volume > 1e-6
    for name in vars(expected):
        assert getattr(found, name)[wet] == pytest.approx(getattr(expected, name)[wet], abs=1e-7), name
    assert fine.immersed(planes[[0]]).volume == [0]
