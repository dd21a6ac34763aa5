"""Tables of offsets, in every layout and as people type them."""

import datetime
import io
from math import pi

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from submittal.errors import InputError
from tests.hull.making import FT, closed_solid, exactly, load, noted, refused, wigley_breadth

AXES = {"units": "m", "aft": "+x", "up": "+z"}

# One prism, 12 long: a V bottom up to a chine at (1.5, 0.5), and a flared side up to (2, 1.5).
NAMED = """axis,name,0,1,2
length,station,0,6,12
heights,sheer,1.5,1.5,1.5
,keel,0,0,0
,chine,0.5,0.5,0.5
half-breadths,chine,1.5,1.5,1.5
,sheer,2,2,2
"""
BY_COLUMNS = """Station,x (m),Keel height,Chine half-breadth,Chine height,Sheer half-breadth,Sheer height
0,0,0,1.5,0.5,2,1.5
1,6,0,1.5,0.5,2,1.5
2,12,0,1.5,0.5,2,1.5
"""
GRID = "x\\z,0,0.5,1,1.5\n0,0,1.5,1.75,2\n6,0,1.5,1.75,2\n12,0,1.5,1.75,2\n"
POINTS = "x,y,z\n" + "".join(f"{x},0,0\n{x},1.5,0.5\n{x},2,1.5\n" for x in (0, 6, 12))
LAYOUTS = {
    "named rows": NAMED,
    "named columns": BY_COLUMNS,
    "short names": BY_COLUMNS.replace(" height", "_z").replace(" half-breadth", "_y"),
    "two header rows": ",Heights,,,Half-breadths,\nStation,Keel,Chine,Sheer,Chine,Sheer\n"
    + "".join(f"{x},0,0.5,1.5,1.5,2\n" for x in (0, 6, 12)),
    "blocks": "HEIGHTS\nStation,0,6,12\nKeel,0,0,0\nChine,.5,.5,.5\nSheer,1.5,1.5,1.5\n\n"
    "HALF-BREADTHS\nStation,0,6,12\nChine,1.5,1.5,1.5\nSheer,2,2,2\n",
    "grid": GRID,
    "grid across": ",12,6,0\n1.5,2,2,2\n1,1.75,1.75,1.75\n0.5,1.5,1.5,1.5\n0,0,0,0\n",
    "headed waterlines": GRID.replace("x\\z,0,0.5,1,1.5", "Station,Base,WL 0.5,WL 1000 mm,z=1.5"),
    "waterlines and lines": "Station,WL 0.25,WL 1,Keel height,Chine y,Chine z,Sheer y,Sheer z\n"
    + "".join(f"{x},0.75,1.75,0,1.5,0.5,2,1.5\n" for x in (0, 6, 12)),
    "numbers and distances": "Station,X,0,0.5,1,1.5\nFP,0,0,1.5,1.75,2\n5,6,0,1.5,1.75,2\nAP,12,0,1.5,1.75,2\n",
    "waterline numbers": "WL,z,0,6,12\n0,0,0,0,0\n1,0.5,1.5,1.5,1.5\n2,1,1.75,1.75,1.75\n3,1.5,2,2,2\n",
    "heights under names": "Station,WL1,WL2,WL3,WL4\n" + GRID.replace("x\\z", ""),
    "worded corner": GRID.replace("x\\z", "Station / WL"),
    "points on waterlines": "station_index,station_x,waterline_z,half_breadth_y\n"
    + "".join(f"{k},{6 * k},{p}\n" for k in range(3) for p in ("0,0", "0.5,1.5", "1,1.75", "1.5,2")),
    "points": POINTS,
    "points downward": "Station,Height (mm),Half-breadth (mm)\n"
    "0,1500,2000\n,500,1500\n,0,0\n12,1500,2000\n,500,1500\n,0,0\n",
    "points of both sides": "x,y,z\n"
    + "".join(f"{x},{point}\n" for x in (0, 12) for point in ("-2,1.5", "-1.5,.5", "0,0", "1.5,.5", "2,1.5")),
    "uneven points": POINTS.replace("6,2,1.5", "6,1.75,1\n6,2,1.5"),
}
HABITS = {
    "plain": lambda text: text,
    "utf-16 tabs": lambda text: text.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "decimal commas": lambda text: text.replace(",", ";").replace(".", ","),
    "title and notes": lambda text: f"Offsets, Example launch, rev B\nLOA,12\n\n{text}\nDrawn 2024, by eye\n",
    "shifted": lambda text: "\n,,\n" + "".join(f",{line},\n" for line in text.upper().splitlines()),
}


def assert_prism(hull, unit=1.0):
    level = hull.upright(unit)
    assert (hull.volume, level.volume) == exactly((12 * 4.25 * unit**3, 12 * 2.375 * unit**3))
    assert (level.lcb, level.waterplane_area) == exactly((6 * unit, 42 * unit**2))


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


@pytest.mark.parametrize("habit", HABITS)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(layout, habit):
    assert_prism(load("a.csv", HABITS[habit](LAYOUTS[layout]), **AXES))


@pytest.mark.parametrize(
    "spelled", [("0-6-0", "1-6-0"), ("6″", "1’-6”"), ("0-6", "1' 5 8/8\""), ("6 in", "1.5 ft")]
)
def test_feet_and_inches(spelled):
    table = NAMED.replace("0.5", spelled[0]).replace("1.5", spelled[1])
    assert_prism(load("a.csv", table, units="ft"), FT)


def test_fractions_and_thousands():
    assert_prism(load("a.csv", GRID.replace("1.75", "1¾").replace("1.5", "1 1/2"), **AXES))
    table = "x;0;500;1.000,0;1.500\n" + "".join(
        f"{x};0;1.500;1.750;2.000\n" for x in ("0", "6.000", "12.000")
    )
    assert_prism(load("a.csv", table, units="mm"))


def test_distances_are_preferred_to_station_numbers():
    assert_prism(load("a.csv", NAMED.replace("axis,name", "x,name").replace("length,", ","), **AXES))


def test_planks_that_run_out_before_the_stem():
    table = "axis,name,a,b,c\nlength,station,0,6,12\nheights,top,2,2,2\n,R1,x,1,1\n,bottom,x,0,0\n"
    table += "widths,top,0,2,2\n,R1,x,1,1\n,bottom,x,0,0\nangle,,70,90,90\n"
    hull = load("a.csv", table, fair=False, **AXES)
    assert hull.volume == exactly(4 * 6 / 3 + 4 * 6) and noted(hull, "angle")


def test_sixteenths():
    table = "Station,WL 0,WL 1\n0,1-2-3+,1-2-3+\n10,1-2-4-,1-2-4-\n"
    assert load("a.csv", table, units="ft").bounds[1][1] == exactly((14 + 7 / 16) * 0.0254)


def test_stations_in_inches_beside_feet_and_eighths():
    table = NAMED.replace("0.5", "0-6-0").replace("1.5", "1-6-0").replace("0,6,12", "0,72,144")
    for options in ({}, {"units": "ft"}, {"units": "ft", "station_units": "in"}):
        table = table.replace("2,2,2", "2-0-0,2-0-0,2-0-0").replace("keel,0,0,0", "keel,0-0-0,0-0-0,0-0-0")
        assert_prism(hull := load("a.csv", table, **options), FT)
        assert noted(hull, "taken as inches") == ("station_units" not in options)


def test_numbered_stations():
    table = GRID.replace("\n6,", "\n1,").replace("\n12,", "\n2,").replace("x\\z", "Station")
    assert "station_spacing" in str(refused("a.csv", table, **AXES))
    assert_prism(load("a.csv", table, station_spacing=6, **AXES))


def test_stations_that_run_forward_and_an_origin():
    assert_prism(load("a.csv", GRID, units="m", aft="-x", origin=(12, 0, 0)))


def test_heights_that_run_down():
    table = NAMED.replace("keel,0,0,0", "keel,3,3,3").replace("0.5", "2.5")
    assert "up: -z" in str(refused("a.csv", table, **AXES))
    for up in ("-z", None):
        assert_prism(load("a.csv", table, units="m", up=up, origin=(0, 0, 3)))


def test_lines_that_are_not_hull_are_left_out():
    table = NAMED.replace(",keel", ",coaming,2,2,2\n,skeg,-1,-1,-1\n,keel") + ",coaming,1,1,1\n"
    assert_prism(hull := load("a.csv", table, **AXES))
    assert noted(hull, "coaming, skeg")


def test_a_tunnel_and_a_demihull():
    tunnel = NAMED.replace("keel,0,0,0", "keel,1,1,1")
    assert load("a.csv", tunnel, **AXES).volume == exactly(12 * (3.5 - 0.75))
    outline = "x,y,z\n" + "".join(f"{x},{p}\n" for x in (0, 12) for p in ("2,1", "2,0", "3,0", "3,1"))
    assert load("a.csv", outline, mirror=True, **AXES).upright(0.5).bmt == exactly(2 * (6.25 + 1 / 12))


def test_a_raked_barge_keeps_its_corners():
    table = "Station,0,3,6,9,12,15\nBottom height,1,0,0,0,0,1\nSheer height,2,2,2,2,2,2\n"
    table += "Bottom half-breadth,2,2,2,2,2,2\nSheer half-breadth,2,2,2,2,2,2\n"
    assert load("a.csv", table, **AXES).volume == exactly(4 * (30 - 3))


def test_round_bilges_are_faired():
    xs, zs = np.linspace(0, 20, 11), [0, 0.25, 0.5, 0.75, 1, 1.5]
    table = "\n".join(
        [",".join(map(str, [0, *zs]))]
        + [",".join(map(str, [x, *wigley_breadth(x, np.array(zs))])) for x in xs]
    )
    level = load("a.csv", table, **AXES).upright(1)
    assert (level.volume, level.kb, level.bmt) == pytest.approx((4 / 9 * 80, 5 / 8, 48 / 35), rel=2e-3)
    # Straight lines lose 1/100 of a parabola in ten spans, and 1/64 of half a parabola in four.
    assert load("a.csv", table, fair=False, **AXES).upright(1).volume == exactly(4 / 9 * 80 * 0.99 * 63 / 64)


def test_points_are_faired_unless_marked():
    arc = [(np.sin(angle), 1 - np.cos(angle)) for angle in np.linspace(0, pi / 2, 7)]
    table = "x,y,z,note\n" + "".join(f"{x},{y},{z},NOTE\n" for x in (0, 10) for y, z in arc)
    assert load("a.csv", table, **AXES).volume == pytest.approx(5 * pi, rel=2e-3)
    assert load("a.csv", table.replace("NOTE", "chine"), **AXES).volume == exactly(60 * np.sin(pi / 12))


def test_zeros_above_the_deck_add_no_roof():
    table = "x,0,1,2\n0,2,2,0\n5,2,2,0\n10,2,2,0\n"
    assert load("a.csv", table, **AXES).volume == exactly(40)


def test_workbooks():
    rows = [["Offsets"], [], [None, 0, 0.5, "1", 1.5], *([x, 0, "1.5", 1.75, 2] for x in (0, 6, 12))]
    assert_prism(load("a.xlsx", workbook(Notes=[["Read me"]], Hull=rows), **AXES))
    both = workbook(Old=rows[:-1], New=rows)
    assert "one of Old, New" in str(refused("a.xlsx", both, **AXES))
    assert_prism(load("a.xlsx", both, sheet="new", **AXES))
    rows[3][2] = datetime.date(2000, 1, 6)
    assert (
        "a.xlsx:4: column C" in (error := str(refused("a.xlsx", workbook(A=rows), **AXES)))
        and "date" in error
    )
    assert "cannot be opened" in str(refused("a.xlsx", both[:900], **AXES))
    assert "cells" in str(refused("a.xlsx", workbook(A=[{"XFD": 1}, *[[]] * 900, [1]]), **AXES))


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (
            NAMED.replace("2,2,2", "2,1-11-9,2"),
            "a.csv:7: column D = 1-11-9: Feet-inches-eighths cannot hold 9",
        ),
        (NAMED.replace("2,2,2", "2,2 and 3,2"), "more than one offset"),
        (NAMED.replace("2,2,2", "2,1/6/2000,2"), "date"),
        (NAMED.replace("2,2,2", "2,,2"), "gap"),
        (NAMED.replace("2,2,2", "2,-2,2"), "negative"),
        (NAMED.replace("2,2,2", "2,2,2,2"), "no station"),
        (NAMED.replace("station,0,", "station,stem,"), "no station"),
        (NAMED.replace("0,6,12", "0,12,6"), "out of order"),
        (NAMED.replace("keel,0,0,0", "keel,0,3,0"), "minus sign"),
        (NAMED.replace("\n,sheer,2,2,2", ""), "no half-breadths"),
        (NAMED + "Units: mm\n", "unit is mm"),
        ("x;0;1\n0;1,250;1,250\n9;1,250;1,250\n", "1.250 or 1250"),
        (GRID.replace("1.75", "17.5", 1) + "18,0,1.5,1.75,2\n", "decimal point"),
        (GRID.replace("x\\z,0,0.5,1,1.5", "x,WL 0,WL 0.5,DWL,WL 1.5"), "no height"),
        (POINTS.replace("6,1.5,0.5", "6,1.5,"), "a.csv:6"),
        (POINTS.partition("\n")[2], "x, y and z"),
        ("Dear Sir,\nplease find attached", "No table"),
        ("", "No table"),
        (
            LAYOUTS["blocks"].replace("S\nStation,0,6,12\nChine", "S\nStation,12,6,0\nChine"),
            "not the stations",
        ),
    ],
    ids=range(19),
)
def test_slips_are_refused_and_located(table, words):
    assert words in str(refused("a.csv", table, **AXES))


def test_plain_numbers_need_a_unit():
    assert refused("a.csv", GRID).problems[0].key == "units"
    assert_prism(load("a.csv", "Units: metres\n" + GRID))


SCRAPS = [
    "",
    "x",
    "0",
    "-1",
    "7",
    "1e99",
    "1-2-3",
    "WL",
    "WL 2",
    "keel",
    "sheer",
    "height",
    "y",
    '"',
    "\n",
    ",",
    "#",
]


@settings(max_examples=120)
@given(
    st.sampled_from(list(LAYOUTS.values())),
    st.lists(st.tuples(st.integers(0, 99), st.sampled_from(SCRAPS)), max_size=5),
)
def test_a_damaged_table_gives_a_solid_or_a_message(table, changes):
    cells = table.replace("\n", ",\n").split(",")
    for place, scrap in changes:
        cells[place % len(cells)] = scrap
    try:
        hull = load("a.csv", ",".join(cells), **AXES)
    except InputError as error:
        assert all(problem.file and problem.fix for problem in error.problems)
    else:
        assert closed_solid(hull).volume == pytest.approx(hull.volume) and hull.volume > 0
