import re

import pytest

from submittal.exhibits.arrangement_sheet import arrangement_sheet
from submittal.report.drawing import arrangement_file, arrangement_svg
from submittal.report.figures.arrangement import sheet
from submittal.report.figures.canvas import house_style
from tests.running import command
from tests.stability.barge import BUILT_UP, barge, tank
from tests.support import ROOT, as_text, boat, load

FT = 0.3048
BARGE = barge(
    BUILT_UP, {"tanks": [tank("Fuel", "diesel", (10, 14), (-2, 2))], "vessel.draft_marks": ["5 ft"]}
)


def words(tree):
    return re.findall(r"<text[^>]*>(.*?)</text>", arrangement_svg(load(tree)._source))


def marks(axes, marker):
    lines = (line for line in axes.lines if line.get_marker() == marker)
    return sorted((round(x / FT, 3), round(y / FT, 3)) for line in lines for x, y in line.get_xydata())


def test_everything_is_drawn_where_the_file_puts_it_and_to_scale():
    with house_style():
        figure = sheet.draw(arrangement_sheet(load(BARGE)._source))
    profile, plan, section = figure.axes
    assert marks(profile, "v") == [(40, 7.5)] * 2
    assert marks(plan, "v") == [(40, -6), (40, 6)]
    assert marks(section, "v") == [(-6, 7.5), (6, 7.5)]
    assert (marks(plan, "o"), marks(plan, "+")) == ([(30, 0)], [(30, 4)])
    assert {x for x, _ in marks(profile, "_")} == {5}
    scales = [
        abs(each.transData.transform([(1, 1)]) - each.transData.transform([(0, 0)]))[0]
        for each in figure.axes
    ]
    zoom = re.search(r"at ([\d.]+) × scale", " ".join(text.get_text() for text in figure.texts))
    expected = [1, 1, 1, 1, *[float(zoom[1]) if zoom else 1] * 2]
    assert [size / scales[0][0] for scale in scales for size in scale] == pytest.approx(expected)
    assert figure.get_figheight() < 8.6


def test_the_sheet_names_its_references_and_keys_its_marks():
    expected = {"BL", "AP", "FP, origin", "b = 4 ft", "House", "Vent", "Fuel", "60 ft over deck", "16 ft"}
    assert expected <= set(words(BARGE))


def test_a_weight_that_is_far_astray_is_still_on_the_sheet():
    vessel = load(boat({"loads": [{"name": "Crate", "weight": "900 lb", "at": ["30 ft", "0 ft", "45 ft"]}]}))
    with house_style():
        profile = sheet.draw(arrangement_sheet(vessel._source)).axes[0]
    assert marks(profile, "D") == [(30, 45)]
    assert profile.get_ylim()[1] > 45 * FT


@pytest.mark.parametrize(("kind", "start"), [("pdf", b"%PDF"), ("svg", b"<?xml"), ("png", b"\x89PNG")])
def test_a_bare_file_is_drawn_in_each_format_and_always_alike(kind, start):
    source = load(boat({"vessel.depth": None, "vessel.lbp": None, "vessel.hull_form": "catamaran"}))._source
    drawn = arrangement_file(source, kind)
    assert drawn.startswith(start) and drawn == arrangement_file(source, kind)
    assert kind != "svg" or b"Schematic" in drawn


def test_the_command_writes_the_sheet_and_refuses_another_format(tmp_path):
    done = command("draw", ROOT / "samples/pontoon-boat.yaml", "-o", tmp_path / "boat.svg")
    assert (done.status, done.err) == (0, "")
    assert "Lily Pad" in (tmp_path / "boat.svg").read_text("utf-8")
    (tmp_path / "boat.yaml").write_text(as_text(boat()))
    refused = command("draw", tmp_path / "boat.yaml", "-o", tmp_path / "boat.dwg")
    assert refused.status == 2 and ".pdf, .svg or .png" in refused.err
    assert not (tmp_path / "boat.dwg").exists()
