"""Packages that earlier releases signed. Layout and rules may have grown since; nothing may be faulted."""

import json
from pathlib import Path

import pytest

from submittal.archive.check_pages import own_faults
from submittal.archive.opened import Package
from tests.archive.commands import command, verify
from tests.archive.edits import attached

KEPT = sorted(Path(__file__).with_name("fixtures").glob("*.pdf"))


def test_one_is_kept():
    assert KEPT


@pytest.mark.parametrize("path", KEPT, ids=lambda path: path.stem)
def test_it_still_verifies(path):
    ran = verify(path, "--trust", path.with_suffix(".pem"))
    assert ran.answers[:2] == ("yes", "yes"), ran.out
    assert ran.status in (0, 3), ran.out
    assert ran.report["signers"][0]["trusted_time"]
    # The digests of the pages are worked out now as they were then.
    assert own_faults(Package.open(path)) == []


@pytest.mark.parametrize("path", KEPT, ids=lambda path: path.stem)
def test_it_still_extracts_regenerates_and_compares(path, out, tmp_path):
    assert command("extract", path, "-o", tmp_path / "x").status == 0
    assert command("regenerate", path, "-o", out).status in (0, 3)
    assert verify(out).status == 0
    assert attached(out, "vessel.yaml") == attached(path, "vessel.yaml")
    changes = json.loads(command("diff", path, tmp_path / "x/vessel.yaml", "--json").out)
    assert changes["inputs"] == []
    assert changes["old"]["fingerprint"] == changes["new"]["fingerprint"]
    checks = json.loads(attached(out, "results.json"))["checks"]
    assert "pass" in [check["verdict"] for check in checks if check["rule"] == "178.450"]
