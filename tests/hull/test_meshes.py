"""Mesh files: each kind of fault is mended and noted, or refused and located."""

import subprocess
import sys

import numpy as np
import pytest
import trimesh

from submittal.errors import InputError
from submittal.hull import Hull
from submittal.hull.mesh import joined
from submittal.hull.readers.meshes import read_obj
from submittal.hull.solids import difference, intersection
from tests.hull.making import (
    binary_stl,
    block,
    convex,
    exactly,
    from_triangles,
    hull_of,
    launch,
    load,
    noted,
    refused,
    subdivided,
    text_stl,
    wigley_patch,
)

BOX = block((0, 10), (-2, 2), (0, 2))
FINE = subdivided(subdivided(BOX.triangles))
AXES = {"units": "m", "aft": "+x", "up": "+z"}
OBJ = """# a box
mtllib absent.mtl
v 0 -2 0\nv 10 -2 0\nv 10 2 0\nv 0 2 0\nv 0 -2 2\nv 10 -2 2\nv 10 2 2\nv 0 2 2 1.0
f 1/1/1 4/1/1 3/1/1 2/1/1\nf -4 -3 -2 -1\nf 1//2 2//2 6//2 5//2\nf 2 3 \\\n7 6\nf 3 4 8 7\nf 4 1 5 8\nl 1 7
"""


def off_plane(triangles, axis, value):
    return triangles[(triangles[:, :, axis] != value).any(axis=1)]


def assert_box(hull):
    level = hull.upright(1)
    assert (hull.volume, level.volume, level.lcb, level.bmt) == exactly((80, 40, 5, 16 / 12))


def why(triangles, **options):
    return str(refused("hull.stl", text_stl(triangles), **AXES | options))


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("a.stl", text_stl(BOX.triangles)),
        ("a.STL", text_stl(BOX.triangles).upper().replace("\n", "\r\n").encode("utf-16")),
        ("a.stl", b"solid, but binary".ljust(80) + binary_stl(BOX.triangles)[80:]),
        ("a.obj", OBJ),
    ],
    ids=["text", "windows", "binary", "obj"],
)
def test_formats(tmp_path, name, data):
    (tmp_path / name).write_bytes(data.encode() if isinstance(data, str) else data)
    hull = Hull.load(tmp_path / name, **AXES)
    assert_box(hull)
    assert hull.notes == () and hull.bounds == ((0, -2, 0), (10, 2, 2))


BULKHEAD = [[(5, -2, 0), (5, 2, 0), (5, 2, 2)], [(5, -2, 0), (5, 2, 2), (5, -2, 2)]]
ENDS = [off_plane(block(x, (-2, 2), (0, 2)).triangles, 0, 5) for x in ((0, 5), (5, 10))]
BOTTOM = BOX.triangles[(BOX.triangles[:, :, 2] == 0).all(axis=1)]
FAULTS = {
    "wound inward": BOX.triangles[:, ::-1],
    "wound against": np.concatenate([FINE[:30, ::-1], FINE[30:]]),
    "repeated": np.concatenate([BOX.triangles, BOX.triangles[:, ::-1]]),
    "repeated face": np.concatenate([off_plane(FINE, 2, 0), BOTTOM, subdivided(BOTTOM)]),
    "Filled 2 holes": np.delete(FINE, [3, 150], axis=0),
    "open at the top": off_plane(BOX.triangles, 2, 2),
    "no deck there": off_plane(off_plane(FINE, 2, 2), 0, 10),
    "open end": off_plane(BOX.triangles, 0, 10),
    "mirrored": off_plane(off_plane(block((0, 10), (-2, 0), (0, 2)).triangles, 1, 0), 2, 2),
    "Sewed": np.concatenate([ENDS[0], subdivided(subdivided(ENDS[1]))]),
    "partitions": np.concatenate([*ENDS, BULKHEAD]),
    "loose piece": np.concatenate([BOX.triangles, [[(2, 0, 2.5), (6, 0, 2.5), (2, 0, 3)]]]),
    "counts once": joined(
        [block((0, 7), (-2, 2), (0, 2)), block((4, 10), (-2, 2), (0, 2)).flipped()]
    ).triangles,
    "2 bodies": joined([BOX, block((1, 9), (-1, 1), (0.5, 1.5)).flipped()]).triangles,
}


@pytest.mark.parametrize("words", FAULTS)
def test_faults_are_mended_and_noted(words):
    hull = from_triangles(FAULTS[words])
    assert_box(hull)
    assert noted(hull, words)


@pytest.mark.parametrize("inverted", [False, True])
@pytest.mark.parametrize("turned", [False, True])
def test_bodies_that_meet_face_to_face(inverted, turned):
    """Turning one of them crosses the diagonals of the faces that meet."""
    fore = block((0, 6), (-2, 2), (0, 2))
    aft = fore.triangles * [-2 / 3, -1 if turned else 1, 1] + [10, 0, 0]
    assert_box(from_triangles(np.concatenate([fore.triangles, aft[:, ::-1] if inverted else aft])))


@pytest.mark.parametrize("seed", range(8))
def test_patches_meshed_apart(seed):
    random = np.random.default_rng(seed)
    xs, zs = [0, *np.sort(random.uniform(2, 18, 2)), 20], [0, random.uniform(0.3, 0.7), 1]
    patches = [
        wigley_patch(
            np.linspace(*xs[i : i + 2], random.integers(14, 22)),
            np.linspace(*zs[j : j + 2], random.integers(8, 14)),
        )
        for i in range(3)
        for j in range(2)
    ]
    hull = from_triangles(np.concatenate([patch[:, :: random.choice([-1, 1])] for patch in patches]))
    assert hull.volume == pytest.approx(4 / 9 * 80, rel=0.006)


def test_a_missing_deck_follows_the_sheer():
    side = [(0, 0, 0), (0, 0, 2), (4, 2, 0), (4, 2, 2.4), (10, 2, 0), (10, 2, 1.8)]
    boat = convex(side + [(x, -y, z) for x, y, z in side])
    deckless = boat.triangles[boat.area_vectors[:, 2] < 0.5 * boat.areas]
    assert from_triangles(subdivided(deckless)).volume == exactly(8 * 6.8 / 3 + 24 * 2.1)


def test_a_closed_half_is_mirrored_only_if_it_is_plainly_a_half():
    boat = launch()
    half = intersection(boat, block((-1, 13), (0, 3), (-1, 3)))
    whole = from_triangles(half.triangles).upright(1)
    assert (whole.volume, whole.wetted_surface) == exactly(
        (hull_of(boat).upright(1).volume, hull_of(boat).upright(1).wetted_surface)
    )
    box = block((0, 10), (0, 2), (0, 2)).triangles
    assert from_triangles(box).volume == exactly(40) and noted(from_triangles(box), "one side")
    assert_box(from_triangles(box, mirror=True))


@pytest.mark.parametrize(("y", "options"), [((2, 4), {"mirror": True}), ((-1, 1), {"hull_spacing": 6})])
def test_one_hull_of_a_catamaran(y, options):
    level = from_triangles(block((0, 10), y, (0, 2)).triangles, **options).upright(1)
    assert (level.volume, level.tcb, level.bmt) == exactly((40, 0, 9 + 1 / 3))


@pytest.mark.parametrize("wall", [0.5, 0.01])
def test_the_inside_of_an_open_boat(wall):
    boat = difference(BOX, block((wall, 10 - wall), (wall - 2, 2 - wall), (0.25, 3))).triangles
    assert "hollow" in why(boat) and "cockpit: dry" in why(boat)
    assert from_triangles(boat, cockpit="dry").upright(1).volume == exactly(40)
    inside = (10 - 2 * wall) * (4 - 2 * wall)
    assert from_triangles(boat, cockpit="flooded").upright(1).volume == exactly(40 - 0.75 * inside)


def test_a_shallow_cockpit_gives_no_buoyancy():
    hull = from_triangles(difference(BOX, block((6, 9), (-1, 1), (1.5, 3))).triangles)
    assert hull.volume == exactly(77) and noted(hull, "no buoyancy")


def test_a_missing_side_or_bottom_is_refused_and_located():
    assert "(x = 0, y = 2, z = 0) and (x = 10, y = 2, z = 2)" in why(off_plane(BOX.triangles, 1, 2))
    assert "`up` is wrong" in why(off_plane(BOX.triangles, 2, 0))
    assert "too large" in why(off_plane(off_plane(FINE, 1, 2), 2, 2))


def test_a_surface_that_passes_through_itself_is_refused():
    triangles = FINE.copy()
    triangles[(triangles == (5, 0, 2)).all(axis=2)] = (5, 0, -6)
    assert "passes through itself" in why(triangles)


@pytest.mark.parametrize(
    ("name", "data", "words"),
    [
        ("a.stl", b"", "not a whole STL"),
        ("a.stl", binary_stl(BOX.triangles)[:-60], "counts 12 triangles, and it holds 10"),
        ("a.stl", bytes(80) + b"\xff" * 4 + bytes(50), "not a whole STL"),
        ("a.stl", text_stl(BOX.triangles)[:-200], "a.stl"),
        ("a.stl", text_stl(BOX.triangles).replace("vertex ", "vertex ?", 1), "a.stl:4"),
        ("a.stl", text_stl(BOX.triangles * np.nan), "not a finite point"),
        ("a.stl", text_stl(BOTTOM), "flat"),
        ("a.obj", OBJ + "f 1 2 99", "a.obj:19"),
        ("a.obj", "v 0 0 0", "no faces"),
        ("a.dwg", "", "Export the hull"),
    ],
    ids=range(10),
)
def test_bad_files(name, data, words):
    assert words in str(refused(name, data, **AXES))


@pytest.mark.parametrize(
    "options",
    [{"units": None}, {"units": "yd"}, {"aft": "bow"}, {"up": "-x"}, {"sheet": "A"}, {"cockpit": "x"}],
)
def test_bad_options_are_named(options):
    assert refused("a.obj", OBJ, **AXES | options).problems[0].key in options


@pytest.mark.parametrize("seed", range(12))
def test_a_mesh_that_lost_a_few_faces_is_mended_and_one_that_lost_many_is_refused(seed):
    random, boat = np.random.default_rng(seed), launch()
    whole = subdivided(subdivided(boat.triangles))

    def damaged(lost):
        triangles = random.permutation(whole)[lost:]
        return binary_stl(np.concatenate([triangles, random.permutation(triangles)[:20, ::-1]]))

    expected = trimesh.Trimesh(boat.vertices, boat.faces).volume
    assert load("a.stl", damaged(3), **AXES).volume == pytest.approx(expected, rel=0.005)
    assert "x = " in str(refused("a.stl", damaged(len(whole) // 6), **AXES))


def test_a_closed_mesh_needs_no_heavy_library(tmp_path):
    (tmp_path / "a.stl").write_bytes(binary_stl(BOX.triangles))
    script = (
        "import sys; from submittal.hull import Hull\n"
        "Hull.load(sys.argv[1], units='m').righting_arms(volume=40, cg=(5, 0, 1), heels=[10])\n"
        "print(*{'manifold3d', 'shapely', 'trimesh', 'python_calamine'} & set(sys.modules))"
    )
    done = subprocess.run([sys.executable, "-c", script, tmp_path / "a.stl"], capture_output=True, check=True)
    assert done.stdout.strip() == b""


@pytest.mark.parametrize("end", ["", "\n", "\ng read line by line\n"])
def test_an_obj_file_of_bare_triangles_is_read_to_the_last_bit(end):
    text = "# A mesh\nv 0 -0.1 1e-05\nv 12.3456789 2 -3e+02\nv 0.30000000000000004 1 7\nf 3 1 2"
    mesh = read_obj("a.obj", (text + end).encode())
    assert mesh.vertices.tolist() == [[0, -0.1, 1e-5], [12.3456789, 2, -300], [0.1 + 0.2, 1, 7]]
    assert mesh.faces.tolist() == [[2, 0, 1]]
    for face in ("\nf 1 2 4", "\nf 0 1 2"):
        with pytest.raises(InputError) as caught:
            read_obj("a.obj", (text + face + end).encode())
        assert caught.value.problems[0].line == 6
