"""What each command loads. They share one new process, and run from the lightest to the heaviest."""

import json
import subprocess
import sys
from types import SimpleNamespace

import pytest

from tests.archive.vessels import write_vessel
from tests.support import ROOT

PONTOON = str(ROOT / "samples" / "pontoon-boat.yaml")
COMMANDS = {
    "outline": ["check", str(ROOT / "tests/releases/0.1.0/charter-boat.yaml")],
    "check": ["check", PONTOON],
    "diff": ["diff", PONTOON, PONTOON],
    "verify": ["verify", "cut.pdf"],
    "html": ["build", PONTOON, "-o", "a.html"],
    "pdf": ["build", "launch.yaml", "-o", "a.pdf"],
}
# Stands in for a machine without Pango: importing WeasyPrint fails as it does there.
IN_TURN = """
import contextlib, io, json, sys
class NoPango:
    def find_spec(self, name, *_):
        if name == "weasyprint":
            asked.append(name)
            raise OSError("cannot load library 'libpango-1.0-0'")
sys.meta_path.insert(0, NoPango())
from submittal.cli import main
asked, ran = [], {}
for name, words in json.loads(sys.argv[1]).items():
    sys.argv, said = ["submittal", *words], io.StringIO()
    try:
        with contextlib.redirect_stdout(said), contextlib.redirect_stderr(said):
            main()
    except SystemExit as end:
        ran[name] = {"status": end.code, "said": said.getvalue(), "loaded": [*sys.modules, *asked]}
print(json.dumps(ran))
"""


@pytest.fixture(scope="module")
def ran(tmp_path_factory):
    folder = write_vessel(tmp_path_factory.mktemp("loading")).parent
    (folder / "cut.pdf").write_bytes(b"%PDF-1.7")
    python = [sys.executable, "-c", IN_TURN, json.dumps(COMMANDS)]
    done = subprocess.run(python, capture_output=True, text=True, cwd=folder)
    assert done.returncode == 0, done.stderr
    return {name: SimpleNamespace(**each) for name, each in json.loads(done.stdout).items()}


def test_checking_a_tape_measure_file_loads_no_heavy_library(ran):
    loaded = set(ran["check"].loaded)
    assert (ran["check"].status, "pint" in loaded) == (0, True)
    assert not loaded & {"weasyprint", "matplotlib", "trimesh", "manifold3d", "pikepdf", "pyhanko", "jinja2"}


def test_a_cockpit_with_a_simple_outline_needs_no_library_for_geometry(ran):
    assert ran["outline"].status == 0
    assert not set(ran["outline"].loaded) & {"numpy", "shapely"}


def test_comparing_vessel_files_loads_no_pdf_library(ran):
    assert (ran["diff"].status, ran["diff"].said) == (0, "No input, result or verdict changed.\n")
    assert not set(ran["diff"].loaded) & {"pikepdf", "pyhanko", "weasyprint"}


def test_verify_loads_nothing_for_signatures_or_pages_until_it_meets_them(ran):
    assert (ran["verify"].status, "cut short" in ran["verify"].said) == (2, True)
    assert not set(ran["verify"].loaded) & {"pyhanko.sign", "matplotlib", "weasyprint"}


def test_a_package_without_the_key_loads_no_search_for_limits(ran):
    assert not [name for name in ran["html"].loaded if "advice." in name or "loading_limits" in name]


def test_without_pango_html_works_and_a_pdf_names_the_command(ran):
    assert (ran["html"].status, ran["pdf"].status) == (0, 2)
    assert "Fix: Run `" in ran["pdf"].said
