"""Packages that earlier releases signed. Each is sound under its own release, which git's history holds."""

import json
import subprocess
from pathlib import Path

import pytest

from submittal.archive.check_pages import own_faults
from submittal.archive.opened import Package
from tests.archive.commands import command, need, verify
from tests.archive.edits import attached, change_printed, claimed, editing, mend_manifest
from tests.archive.elsewhere import sign_elsewhere
from tests.remembering import not_rendered
from tests.support import ROOT

KEPT = sorted(Path(__file__).with_name("fixtures").glob("*.pdf"))
FIRST = Path(__file__).with_name("fixtures") / "signed-0.1.0.pdf"
each_kept = pytest.mark.parametrize("path", KEPT, ids=lambda path: path.stem)


@pytest.fixture(scope="module")
def clone():
    asked = subprocess.run(["git", "-C", ROOT, "rev-parse", "--is-shallow-repository"], capture_output=True)
    need(asked.stdout.strip() == b"false", "the project's whole git history")
    return "--original", ROOT


def unsigned(path, target):
    data = path.read_bytes()
    target.write_bytes(data[: data.index(b"%%EOF\n") + 6])
    return target


@each_kept
def test_it_is_sound_under_its_own_release(path, clone):
    ran = verify(path, "--trust", path.with_suffix(".pem"), *clone)
    assert (ran.status, ran.answers) == (0, ("yes", "yes", "yes", "yes")), ran.out
    assert ran.report["signers"][0]["trusted_time"]
    assert ran.report["original"]["answer"] == "yes"
    # A package of the running build has no second answer to give.
    assert path != FIRST or ran.report["today"]["summary"]


@each_kept
def test_its_own_release_regenerates_it(path, out, clone):
    ran = command("regenerate", path, "-o", out, *clone)
    assert ran.status == 0, ran
    assert "Pages        ok" in ran.out
    assert Package.open(out).manifest.program == Package.open(path).manifest.program


@each_kept
def test_it_still_extracts_builds_and_compares(path, out, tmp_path):
    # The digests of the pages are worked out now as they were then.
    assert own_faults(Package.open(path)) == []
    assert command("extract", path, "-o", tmp_path / "x").status == 0
    with not_rendered():
        assert command("build", tmp_path / "x/vessel.yaml", "-o", out).status == 0
    assert attached(out, "vessel.yaml") == attached(path, "vessel.yaml")
    changes = json.loads(command("diff", path, tmp_path / "x/vessel.yaml", "--json").out)
    assert changes["inputs"] == []
    assert changes["old"]["fingerprint"] == changes["new"]["fingerprint"]
    checks = json.loads(attached(out, "results.json"))["checks"]
    assert "pass" in [check["verdict"] for check in checks if check["rule"] == "178.450"]


def test_a_forgery_that_names_another_python_is_a_fault_under_the_first_release(out, clone):
    with editing(unsigned(FIRST, out), out) as pdf:
        page, true, forged = change_printed(pdf)
        mend_manifest(pdf, environment=claimed(pdf, python="3.11.8"))
    ran = verify(out, *clone)
    assert (ran.status, ran.answers) == (1, ("unsigned", "yes", "yes", "no"))
    assert f'Page {page} prints "{forged}" where the inputs give "{true}"' in ran.says("pages")


def test_the_first_releases_letter_may_be_signed_on_its_line(out, signer):
    # By pdftotext, the space between "Sincerely," and the name starts at x = 83 and runs from y = 389 to 431.
    sign_elsewhere(FIRST, out, signer, box=(83, 390, 300, 431))
    assert own_faults(Package.open(out)) == []
    sign_elsewhere(FIRST, out, signer, box=(83, 390, 300, 480))
    assert "lies outside" in own_faults(Package.open(out))[0]
