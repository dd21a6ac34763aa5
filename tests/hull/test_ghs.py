"""GHS geometry files, read and written."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from submittal.errors import InputError
from submittal.hull import Hull, shapes
from submittal.hull.geometry import Geometry
from submittal.hull.ghs_export import ghs_file
from submittal.hull.solids import difference, union
from tests.hull.making import FT, block, closed_solid, exactly, hull_of, launch, load, noted, refused

HALF = ["0,0", "4.,0", "4,3,0,0,DK", "0,3"]


def shape(name, points, stations=(0, 15, 30)):
    return [
        "*",
        name,
        str(len(stations)),
        *(line for x in stations for line in (f"{x},{len(points)}", *points)),
    ]


def component(name, shape, side=0, effectiveness=1, place="0,0,0"):
    return ["**", name, str(side), str(effectiveness), place, shape]


def part(name, *components, kind=1):
    return ["***", name, "SEA WATER", str(kind), "1.025", "0,0,0", str(len(components)), *components]


def file(*lines):
    return "\n".join(["Test", "P:M", *lines, "****", ""])


BOX = file(*shape("S", HALF), "0,0,0", *component("HULL.C", "S"), *part("HULL", "HULL.C"))


def cubic_feet(text):
    return load("a.gf", text).volume / FT**3


def test_lengths_are_feet_whatever_the_preference():
    level = load("a.GF", BOX.replace("\n", "\r\n")).upright(2 * FT)
    assert (level.volume / FT**3, level.lcb / FT, level.bmt / FT) == exactly((480, 15, 64 / 24))
    assert noted(load("a.gf", BOX), "give `units: m`") and load("a.gf", BOX, units="m").volume == exactly(720)
    assert "x aft and z up" in str(refused("a.gf", BOX, aft="-x"))


def test_a_half_that_stops_at_the_deck_edge():
    assert cubic_feet(file(*shape("S", HALF[:3]), *component("H", "S"), *part("HULL", "H"))) == exactly(720)


def test_an_outline_off_the_centerline_is_two_bodies():
    twin = shape("S", ["5,0", "7,0", "7,3", "5,3"])
    assert cubic_feet(file(*twin, *component("H", "S"), *part("HULL", "H"))) == exactly(360)
    port = load("a.gf", file(*twin, *component("H", "S", side=-1, place="10,-1,2"), *part("HULL", "H")))
    assert np.divide(port.bounds, FT) == exactly(np.array([(10, -8, 2), (40, -6, 5)]))


def test_deductions_tanks_and_overlaps():
    lines = [*shape("S", HALF), *shape("T", ["0,0", "1,0", "1,1", "0,1"], (20, 30)), *component("H", "S")]
    assert cubic_feet(
        file(*lines, *component("D", "T", effectiveness=-1), *part("HULL", "H", "D"))
    ) == exactly(700)
    tank = [*component("D", "T", effectiveness=0.98), *part("FUEL", "D", kind=4), "0"]
    hull = load("a.gf", file(*lines, *part("HULL", "H"), *tank, "*CRT", "1,Vent", "1,2,3"))
    assert hull.volume / FT**3 == exactly(720) and noted(hull, "FUEL")
    hull = load("a.gf", file(*lines, *component("D", "T"), *part("HULL", "H", "D")))
    assert hull.volume / FT**3 == exactly(720) and noted(hull, "overlap")


def test_area_grows_linearly_from_a_single_point():
    lines = ["*", "S", "3", "0,1", "0,3", "10,4", *HALF, "30,5", "0,0", "2,0", *HALF[1:]]
    hull = load("a.gf", file(*lines, *component("H", "S"), *part("HULL", "H")))
    assert hull.upright(FT).volume / FT**3 == exactly(8 * 25)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("****", "", "cut short"),
        ("15,4", "45,4", "a.gf:16: Sections must be in ascending"),
        ("15,4", "15,3", "a.gf:"),
        ("4.,0", "4;0", "a.gf:8"),
        ("\n0\n1\n", "\n0\n0.9\n", "effectiveness of 0.9"),
        ("\n0\n1\n", "\n2\n1\n", "side factor"),
        ("0,0,0\n**\n", "0,0,0\nPROP,2\n**\n", "property table"),
        ("WATER\n1", "WATER\n4", "no displacing part"),
        ("0,0,0\nS", "0,0,0\nQ", "No shape"),
        ("**\nHULL.C", "*NEW\nHULL.C", "not known"),
    ],
)
def test_faults_are_refused_and_located(old, new, words):
    assert words in str(refused("a.gf", BOX.replace(old, new)))


@settings(max_examples=100)
@given(
    st.lists(
        st.tuples(
            st.integers(0, 35), st.sampled_from(["", "*", "**", "1", "-1", "0,0", "9,-9", "2,1", "S", "1e9"])
        ),
        max_size=4,
    )
)
def test_a_damaged_file_gives_a_solid_or_a_message(changes):
    lines = BOX.split("\n")
    for place, scrap in changes:
        lines[place] = scrap
    try:
        hull = load("a.gf", "\n".join(lines))
    except InputError as error:
        assert error.problems[0].file == "a.gf"
    else:
        solid = closed_solid(hull)
        assert solid.volume == pytest.approx(hull.volume) and solid.volume > 0
        # These lines are the title and the display unit.
        if {place for place, _ in changes} <= {0, 1} and not any("*" in scrap for _, scrap in changes):
            assert solid.volume == exactly(720 * FT**3)


TUBE = shapes.round_tube(length=12, diameter=0.8, nose=1.5)
WRITTEN = {
    "launch": launch(),
    "bridged catamaran": union(
        [launch().moved((0, y, 0)) for y in (-3, 3)] + [block((5, 11), (-3, 3), (1.5, 2.4))]
    ),
    "three tubes": shapes.assembled([(TUBE, (0, y, 0)) for y in (-1.5, 0, 1.5)]),
    "step and duct": difference(
        union([block((0, 12), (-2, 2), (0, 2)), block((0, 4.1), (-2, 2), (0, 3))]),
        block((7, 13), (-1, 1), (0.3, 0.6)),
    ),
}


@pytest.mark.parametrize("name", WRITTEN)
def test_a_written_file_keeps_to_the_format_and_holds_the_hull(name):
    """Read here as the format defines it: section areas by the shoelace rule, linear between sections."""
    mesh = WRITTEN[name]
    data = ghs_file(
        Geometry(mesh), title="Café\n" + "x" * 80, critical_points=[("Vent, aft", (FT, 0, 2 * FT))]
    )
    text = data.decode("ascii").replace("\r\n", "\n")
    assert (
        len(text.split("\n")[0]) == 58 and text.endswith("*CRT\n1,Vent aft\n1,0,2\n****\n") and ",DK" in text
    )
    volume = 0
    for record in text.split("\n*\n")[1:]:
        lines = iter(record.split("\n")[1:])
        stations, areas = [], []
        for _ in range(int(next(lines))):
            x, count = next(lines).split(",")
            y, z = np.array([next(lines).split(",")[:2] for _ in range(int(count))], dtype=float).T
            stations.append(float(x))
            areas.append((y @ np.roll(z, -1) - z @ np.roll(y, -1)) / 2)
            assert 1 <= int(count) <= 255 and areas[-1] >= -1e-9
        assert 2 <= len(stations) <= 255 and np.diff(stations).min() >= 0.01
        volume += float(list(lines)[4]) * np.trapezoid(areas, stations)
    assert volume * FT**3 == pytest.approx(mesh.volume, rel=1e-3)
    loading = {"volume": 0.4 * mesh.volume, "cg": (7, 0, 1), "heels": [10, 30, 60]}
    assert load("a.gf", data).righting_arms(**loading).gz == pytest.approx(
        hull_of(mesh).righting_arms(**loading).gz, abs=2e-3
    )


def test_writing_never_replaces_the_input(tmp_path):
    (tmp_path / "a.gf").write_text(BOX)
    hull = Hull.load(tmp_path / "a.gf")
    hull.write_ghs(tmp_path / "b.gf")
    assert Hull.load(tmp_path / "b.gf").volume == exactly(720 * FT**3)
    with pytest.raises(InputError, match="replace an input"):
        hull.write_ghs(tmp_path / "a.gf")
