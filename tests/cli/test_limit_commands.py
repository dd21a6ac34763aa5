"""`limits` and `bulkheads` as a user runs them, and the limits in a package."""

import csv
import json
import shutil

import pytest

from submittal.archive.opened import Package
from submittal.archive.rebuild import Rebuild
from submittal.report import outline
from tests.remembering import not_rendered
from tests.running import command
from tests.stability.barge import barge
from tests.support import ROOT, as_text

EXCURSION = ROOT / "samples" / "excursion-boat.yaml"


@pytest.fixture
def box(tmp_path):
    path = tmp_path / "box.yaml"
    path.write_text(
        as_text(barge({"package.limits": True, "subdivision.bulkheads": [{"at": "6 ft"}]})), encoding="utf-8"
    )
    return path


def test_limits_gives_the_same_curves_as_json_and_csv_and_draws_them(box):
    table, plot = box.with_suffix(".csv"), box.with_suffix(".svg")
    done = command("limits", box, "--json", "--csv", table, "--plot", plot)
    found = json.loads(done.out)
    assert (done.status, found["format"], found["passengers"]["most"]) == (0, 1, 100)
    rows = list(csv.DictReader(table.read_text(encoding="utf-8-sig").splitlines()))
    envelope = [float(row["Maximum VCG ft"]) for row in rows if row["Curve"] == "Envelope"]
    assert envelope == [point["vcg"]["value"] for point in found["vcg"]["envelope"]] != []
    assert "corrected for free surface" in plot.read_text(encoding="utf-8")


def test_limits_that_are_not_established_name_the_key():
    done = command("limits", ROOT / "samples" / "metric-launch.yaml")
    assert done.status == 3
    assert "not established" in done.out and "intact.test.recorded" in done.out


def test_a_plot_without_curves_is_refused(tmp_path):
    done = command("limits", EXCURSION, "--plot", tmp_path / "vcg.png")
    assert (done.status, list(tmp_path.iterdir())) == (2, [])
    assert "120" in done.out and "no curves" in done.err


def test_the_printed_lines_can_be_pasted_and_the_file_is_left_alone(tmp_path):
    lines = EXCURSION.read_text(encoding="utf-8").splitlines()
    start = lines.index("  bulkheads:")
    end = next(n for n in range(start + 1, len(lines)) if not lines[n].startswith("    "))
    before, after = "\n".join(lines[:start]) + "\n", "\n".join(lines[end:])
    path = tmp_path / "boat.yaml"
    shutil.copy(EXCURSION.with_name("logo.png"), tmp_path)
    path.write_text(before + after, encoding="utf-8")
    done = command("bulkheads", path, "--pin", "20 ft")
    assert (done.status, path.read_text(encoding="utf-8")) == (0, before + after)
    path.write_text(before + done.out[done.out.index("  bulkheads:") :] + after, encoding="utf-8")
    assert command("check", path).status == 0


def test_no_solution_is_exit_status_1():
    done = command("bulkheads", EXCURSION, "--keep", "15 ft to 45 ft", "--json")
    assert (done.status, json.loads(done.out)["outcome"]) == (1, "none")


def test_a_package_with_the_limits_regenerates_to_the_same_bytes(box, monkeypatch):
    import pikepdf

    chapters = outline.chapters
    monkeypatch.setattr(
        outline, "chapters", lambda results: [c for c in chapters(results) if c.title == "Limits of loading"]
    )
    first = box.with_suffix(".pdf")
    with not_rendered():
        assert command("build", box).status == 0
        assert Rebuild(Package.open(first)).made[0] == first.read_bytes()
    with pikepdf.open(first) as package:
        assert any(name.endswith("maximum-vcg.csv") for name in package.attachments)
