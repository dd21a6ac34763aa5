"""What must hold for any hull and any load."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from submittal.hull import shapes
from submittal.hull.equilibrium import solve_equilibrium, waterlines
from submittal.hull.kernel import Body
from submittal.hull.mesh import joined
from submittal.hull.options import METERS
from tests.hull.making import below, convex, exactly, from_triangles, hull_of, launch, subdivided, turn

LAUNCH = launch()
HULL = hull_of(LAUNCH)
HEELS = [0, 15, 40, 75, 120, 170]
seeds = st.integers(0, 2**32 - 1)
drafts = st.floats(0.5, 1.5)
AXES = {sign + name: np.eye(3)[k] * int(sign + "1") for k, name in enumerate("xyz") for sign in "+-"}


def results(hull):
    curve = hull.righting_arms(volume=25, cg=(7.5, 0.1, 1.2), heels=HEELS)
    assert curve.failure is None
    return [*vars(hull.inclined(1.1, heel=8, trim=-1)).values(), *curve.gz, *curve.trims]


@settings(max_examples=10)
@given(seeds)
def test_order_and_winding_of_triangles_do_not_matter(seed):
    random = np.random.default_rng(seed)
    triangles = [random.permutation(triangle) for triangle in random.permutation(LAUNCH.triangles)]
    assert results(from_triangles(triangles)) == exactly(results(HULL))


@pytest.mark.parametrize("times", [1, 2, 4])
def test_subdivision_does_not_matter(times):
    triangles = LAUNCH.triangles
    for _ in range(times):
        triangles = subdivided(triangles)
    assert results(from_triangles(triangles)) == exactly(results(HULL))


@settings(max_examples=20)
@given(
    st.sampled_from([(aft, up) for aft in AXES for up in AXES if aft[1] != up[1]]),
    st.sampled_from(list(METERS)),
    st.tuples(*[st.integers(-50, 50)] * 3),
)
def test_axes_units_and_origin_do_not_matter(axes, units, origin):
    aft, up = axes
    lopsided = convex([*LAUNCH.vertices, (9, 2.6, 1.5)])
    x, y, z = lopsided.triangles.transpose(2, 0, 1)[..., None]
    drawn = (x * AXES[aft] + y * np.cross(AXES[up], AXES[aft]) + z * AXES[up] + origin) / METERS[units]
    hull = from_triangles(drawn, units=units, aft=aft, up=up, origin=origin)
    assert results(hull) == exactly(results(hull_of(lopsided)))


@given(drafts, st.floats(0.3, 2), st.floats(0, 180))
def test_gz_is_odd(draft, kg, heel):
    level = HULL.upright(draft)
    gz = HULL.righting_arms(volume=level.volume, cg=(level.lcb, 0, kg), heels=[heel, -heel]).gz
    assert gz[0] == exactly(-gz[1])


@given(drafts, st.floats(0.3, 3))
def test_the_slope_at_zero_is_gm(draft, kg):
    level = HULL.upright(draft)
    (gz,) = HULL.righting_arms(volume=level.volume, cg=(level.lcb, 0, kg), heels=[1e-4]).gz
    assert gz / np.radians(1e-4) == pytest.approx(level.kmt - kg, abs=1e-5)


HULLS = [
    LAUNCH,
    joined([LAUNCH.moved((0, side, 0)) for side in (-4, 4)]),
    shapes.assembled(
        [(shapes.wall_sided_tube(length=12, width=0.7, depth=0.8, nose=2), (0, y, 0)) for y in (-2, 0, 2)]
    ),
]


@settings(max_examples=20)
@given(st.sampled_from(HULLS), st.floats(0.02, 0.9), st.floats(-0.4, 0.4), st.floats(0.2, 1.5))
def test_every_position_is_an_equilibrium_by_another_method(mesh, fill, shift, kg):
    body, heels = Body.of(mesh), np.arange(0, 181, 20.0)
    cg = np.array([body.center[0] + shift * (1 - fill), 0.05, kg])
    positions = solve_equilibrium(body, fill * body.volume, cg, np.radians(heels))
    assert positions.found[0]
    for heel in heels[~positions.found]:
        # Where none is found, the vessel must turn the same way at every trim that it passes through.
        way = np.sign(positions.planes.trim[heels == heel])
        held = waterlines(body, fill * body.volume, np.radians(heel), way * np.radians(range(1, 90)))
        assert (way * ((held.immersion.buoyancy - cg) * held.planes.axes[:, 0]).sum(axis=1) > 0).all()
    heels, positions = heels[positions.found], positions[np.flatnonzero(positions.found)]
    for heel, trim, level, gz in zip(
        heels, positions.planes.trim, positions.planes.level, positions.gz, strict=True
    ):
        matrix = turn(heel, np.degrees(trim))
        volume, *moments = below(mesh, matrix, level)
        arm = np.divide(moments, volume) - matrix @ cg
        assert (volume, arm[0], arm[1]) == pytest.approx((fill * body.volume, 0, gz), rel=1e-8, abs=1e-8)


@given(
    st.sampled_from(HULLS),
    st.floats(1e-6, 1.2),
    st.tuples(st.floats(-5, 20), st.floats(-6, 6), st.floats(-3, 30)),
)
@settings(max_examples=10)
def test_any_load_gives_numbers_or_words(mesh, fill, cg):
    hull = hull_of(mesh)
    curve = hull.righting_arms(volume=fill * hull.volume, cg=cg, heels=HEELS)
    assert np.isfinite(curve.gz).all() and (curve.failure is None) == (len(curve.gz) == len(HEELS))
    rest = hull.equilibrium(volume=fill * hull.volume, cg=cg)
    assert (rest.failure is None) != (rest.hydrostatics is None)
    if rest.hydrostatics:
        assert rest.hydrostatics.volume == pytest.approx(fill * hull.volume, rel=1e-6)
        assert np.isfinite(list(vars(rest.hydrostatics).values())).all() and rest.gm > -1e-9
