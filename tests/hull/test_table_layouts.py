"""One known hull, written as a table in every way that people write one."""

import csv
import io
import random

import numpy as np
import openpyxl
import pytest

from submittal.errors import InputError
from tests.hull.making import exactly, geometry, load, noted, refused

UNITS = {"m": 1, "mm": 0.001, "cm": 0.01, "ft": 0.3048, "in": 0.0254}
AXES = {"units": "m", "aft": "+x", "up": "+z"}
PLAN = [0.15, 0.45, 0.7, 0.9, 1, 1, 1, 0.97, 0.92, 0.87, 0.8]
SPACING = 1.8


def section(z):
    return 1.1 + 1.1 * z - 0.22 * z**2


def known_hull(draw):
    """Half-breadths are a plan times a section, so with straight lines the volume is two trapezoid sums."""
    step, count = draw.choice([(0.4, 6), (0.25, 9), (0.16, 13)])
    x, z = SPACING * np.arange(len(PLAN)), step * np.arange(count)
    return x, z, np.outer(PLAN, section(z)), 2 * np.trapezoid(PLAN, x) * np.trapezoid(section(z), z)


def table(draw):
    """Rows of cells, the options that go with them, and the true volume."""
    x, z, y, volume = known_hull(draw)
    unit = draw.choice(list(UNITS))
    options = AXES | {"units": unit, "fair": False}

    def typed(meters):
        return round(float(meters) / UNITS[unit], 5)

    stations, levels = [typed(each) for each in x], [typed(each) for each in z]
    if draw.random() < 0.35:
        stations, options["station_spacing"] = list(range(len(x))), SPACING
    layout = draw.choice(["down", "down", "across", "across", "points"])
    if layout != "points" and draw.random() < 0.3:
        levels, options["waterline_spacing"] = list(range(len(z))), z[1]
    along, up = (list(range(len(each)))[:: draw.choice([1, -1])] for each in (x, z))
    if layout == "points":
        names = draw.choice(
            [("x", "y", "z"), ("Station", "Half-breadth from centerline", "Height above\nbaseline")]
        )
        rows = [list(names)] + [[stations[i], typed(y[i, j]), levels[j]] for i in along for j in up]
        order = draw.sample(range(3), 3)
        return [[row[k] for k in order] for row in rows], options, volume
    style = draw.choice(["", "", "WL {}", "{} WL", "Waterline\n{}", "Half-breadth at WL {}"])
    corner = draw.choice(["", "Station", "STN/WL", "WL\\Station", "Waterlines Stations", "Half-breadths"])
    rows = [[corner, *(style.format(levels[j]) or levels[j] for j in up)]]
    rows += [[stations[i], *(typed(y[i, j]) for j in up)] for i in along]
    if "station_spacing" in options and draw.random() < 0.4:
        rows[5:8] = [
            [draw.choice(["{},{},{}", "{}, {}, {}", "{0} to {2}"]).format(*along[4:7]), *rows[5][1:]]
        ]
    return rows if layout == "down" else [list(column) for column in zip(*rows, strict=True)], options, volume


def decorated(rows, draw):
    if draw.random() < 0.35:
        notes = [["Length overall", 18], ["Design waterline", 1.1], ["Beam", 5, "molded"], ["Faired by eye"]]
        start, gap = draw.randrange(3), [""] * draw.randrange(2)
        for row, note in zip(rows[start:], notes, strict=False):
            row += gap + note
    above = [
        [],
        [["# Offsets of the launch", " canoe body only", " to the inside of the planking"]],
        [["Table of offsets for hull 12", "canoe body only", "sheet 2 of 3"], []],
        [["LOA", 18, "Beam", 5], ["Keel laid", 2024], []],
    ]
    below = [
        [],
        [[], ["Notes:"], ["1. Offsets are to the outside of the hull", " as built"]],
        [[], ["Displacement", 44.5, "t"], ["Deck camber", 0.1], ["Design waterline", 1.1]],
        [["Draft", 1.1]],
    ]
    indent = [""] * draw.choice([0, 0, 2])
    return [indent + row for row in draw.choice(above) + rows + draw.choice(below)]


def saved(rows, draw):
    kind = draw.choice([",", ",", ";", "\t", "xlsx"])
    if kind == "xlsx":
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append([None if cell == "" else cell for cell in row])
        book.save(stream := io.BytesIO())
        return "a.xlsx", stream.getvalue()
    if kind == ";":
        rows = [[str(cell).replace(".", ",") for cell in row] for row in rows]
    csv.writer(text := io.StringIO(), delimiter=kind).writerows(rows)
    return "a.csv", text.getvalue().encode(draw.choice(["utf-8", "utf-8-sig", "utf-16"]))


def outcome(seed):
    draw = random.Random(seed)
    rows, options, volume = table(draw)
    name, data = saved(decorated(rows, draw), draw)
    try:
        hull = geometry(name, data, **options)
    except InputError as error:
        (problem,) = error.problems
        assert problem.key == "layout" or "could be" in problem.message, f"seed {seed}: {error}"
        return "refused"
    assert hull.mesh.volume == pytest.approx(volume, rel=1e-4), f"seed {seed}"
    assert hull.suspect_notes == (), f"seed {seed}"
    return "read"


def test_every_way_of_writing_it_gives_its_volume_or_the_cause():
    """These seeds draw every choice above at least once."""
    assert [outcome(seed) for seed in range(65, 125)].count("read") >= 57


def grid(change=lambda rows: rows):
    z = [0, 0.5, 1, 1.5, 2]
    rows = [["x", *z]] + [[SPACING * i, *(round(p * section(h), 3) for h in z)] for i, p in enumerate(PLAN)]
    return "\n".join(",".join(map(str, row)) for row in change(rows))


@pytest.mark.parametrize("factor", [0.75, 1.25])
@pytest.mark.parametrize("station", range(2, 10))
def test_a_slip_in_either_direction_is_located(station, factor):
    for column in (2, 3, 4, 5):

        def slipped(rows, column=column):
            rows[station + 1][column] *= factor
            return rows

        # Fairing takes most of the time, and plays no part in finding a slip.
        options = AXES if column == 3 else AXES | {"fair": False}
        (note,) = geometry("a.csv", grid(slipped), **options).suspect_notes
        assert f"line {station + 2}, column {'ABCDEF'[column]}" in note
        assert ("wider" if factor > 1 else "narrower") in note


@pytest.mark.parametrize("across", [False, True])
@pytest.mark.parametrize("line", [1, 3, -1])
def test_a_row_that_lost_a_cell(line, across):
    def shortened(rows):
        rows = [list(column) for column in zip(*rows, strict=True)] if across else rows
        del rows[line][2]
        return rows

    assert any("lost a cell" in note for note in geometry("a.csv", grid(shortened), **AXES).suspect_notes)


def test_edges_that_nothing_tells_apart():
    box = "WL/STN," + ",".join(map(str, range(5))) + "".join(f"\n{k}" + ",2" * 5 for k in range(7))
    options = AXES | {"station_spacing": 5, "waterline_spacing": 0.5}
    assert refused("a.csv", box, **options).problems[0].key == "layout"
    assert load("a.csv", box, layout="stations_down", **options).bounds[1] == exactly((30, 2, 2))
    assert load("a.csv", box, layout="stations_across", **options).bounds[1] == exactly((20, 2, 3))
    assert geometry("a.csv", box, stated_length=20, **options).mesh.extents == exactly((20, 4, 3))


BOX = "Station,WL 0,WL 1,WL 2\n0,2,2,2\n6,2,2,2\n12,2,2,2\n"
ROWS = "0,0,2,2,2\n6,0,2,2,2\n12,0,2,2,2\n"


@pytest.mark.parametrize(
    "text",
    [
        BOX + "\nDraft,Displacement,KB,BM\n0.5,24.6,0.25,2.7\n1,49.2,0.5,1.3\n",
        BOX.replace("12,", "Station,WL 0,WL 1,WL 2\n12,"),
        "Heights\nStation,Bottom,Sheer\n0,0,2\n12,0,2\nHalf-breadths\nStation,Bottom,Sheer\n0,2,2\n12,2,2\n",
        ",Bottom,,Sheer,\nStation,Height,Half-breadth,Height,Half-breadth\n0,0,2,2,2\n12,0,2,2,2\n",
        "Station,Height of the bottom,Half-breadth from CL at bottom,Sheer height above base,Half-breadth of sheer\n"
        + ROWS,
        'Station,"Bottom\nheight","Bottom half-\nbreadth","Sheer\r\nheight","Sheer\nhalf-breadth"\n' + ROWS,
        "Heights above base\nStation,0,6,12\nBottom,0,0,0\nSheer,2,2,2\n"
        "Half-breadths from centerline\nBottom,2,2,2\nSheer,2,2,2\n",
        "Station,1 m below DWL,DWL,1 m above DWL\n0,2,2,2\n12,2,2,2\n",
        "LOA,12,,Station,WL 0,WL 1,WL 2\nBeam,4,,0,2,2,2\n,,,6,2,2,2\n,,,12,2,2,2\n",
        "# A barge, flat, plain\n# and, again, commas\nStation  WL 0  WL 1  WL 2\n0  2  2  2\n12  2  2  2\n",
        "      0,0  1,0  2,0\n0,0   2,0  2,0  2,0\n12,0  2,0  2,0  2,0\n",
        "# x,y,z\n0,0,0\n0,2,0\n0,2,2\n12,0,0\n12,2,0\n12,2,2\nLOA,12\n",
        "Station,WL 0,WL 1,WL 2\n0,2,2,2\n3,6,9,2,2,2\n12,2,2,2\n",
        BOX.replace("12,", "after body,faired,by eye\n12,"),
        "WL 0,WL 1,Station,WL 2\n2,2,0,2\n2,2,6,2\n2,2,12,2\n",
        "Station,WL 0,WL 1,WL 2\n0,2,2,2\n3-9,2,2,2\n12,2,2,2\n",
    ],
    ids=range(16),
)
def test_ordinary_tables_of_one_box(text):
    hull = geometry("a.csv", text, **AXES)
    assert (hull.mesh.volume, *hull.mesh.extents) == exactly((96, 12, 4, 2))


def test_a_range_of_cells_and_points_without_headings():
    text = "1,2,3,4,5,6\n" + "".join(f"9,{line},7\n" for line in BOX.splitlines()) + "8,8,8,8,8,8\n"
    assert load("a.csv", text, cells="$B$2:e5", **AXES).volume == exactly(96)
    assert refused("a.csv", text, cells="B2", **AXES).problems[0].key == "cells"
    assert "empty" in str(refused("a.csv", text, cells="K20:M30", **AXES))
    points = "0,0,0\n0,2,0\n0,2,2\n12,0,0\n12,2,0\n12,2,2\n"
    assert load("a.csv", points, layout="points", **AXES).volume == exactly(96)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (grid(lambda rows: [["Station", *"ABCDE"], *rows[1:]]), "heights are not given"),
        (grid(lambda rows: [["Station", *(f"WL {k}" for k in "ABCDE")], *rows[1:]]), "no height"),
        (
            grid(lambda rows: [rows[0], *([row[0], *["#REF!"] * 3, *row[4:]] for row in rows[1:])]),
            "32 more cells",
        ),
        ("Waterline spacing 0.5 m\n" + grid(lambda rows: [["x", *range(5)], *rows[1:]]), "waterline_spacing"),
    ],
    ids=range(4),
)
def test_one_cause_is_one_problem(text, words):
    (problem,) = refused("a.csv", text, **AXES).problems
    assert words in str(problem)


def test_a_raked_stem_is_straight_and_not_stairs():
    """Each waterline is a wedge that starts on the stem, x = 5 - 2z, so the sides are planes."""
    x, z = np.arange(0, 13, 1.5), np.arange(0, 2.1, 0.4)
    y = np.clip(0.2 * (x[:, None] - 5 + 2 * z), 0, None)
    text = "\n".join(",".join(f"{n:.6g}" for n in row) for row in [[0, *z], *np.column_stack([x, y])])
    hull = load("a.csv", text, **AXES)
    for draft in np.arange(0.1, 2, 0.15):
        assert hull.upright(draft).waterline_length == pytest.approx(7 + 2 * draft, abs=0.03)
    # The stem and the keel fall between the lines of the mesh.
    assert hull.volume == pytest.approx(0.2 * (11**3 - 7**3) / 6, rel=2e-3) and noted(hull, "faired")


def test_the_offsets_are_kept_as_points_on_both_hulls():
    offsets = geometry("a.csv", BOX, units="m", aft="-x", origin=(12, 0, 0), hull_spacing=10).offsets
    assert {*map(tuple, offsets)} == {
        (x, y, z) for x in (0, 6, 12) for y in (-7, -3, 3, 7) for z in (0, 1, 2)
    }
