import json

import pytest

import submittal as package
from tests.rules.vessels import SPACED
from tests.running import command
from tests.support import ROOT, as_text, boat, submittal

SAMPLES = ROOT / "samples"


@pytest.mark.parametrize(
    ("sample", "status", "verdict"),
    [("excursion-boat", 0, "pass"), ("failing-harbor-boat", 1, "fail"), ("metric-launch", 3, "open")],
)
def test_check_gives_the_verdict_as_its_status(sample, status, verdict):
    done = command("check", SAMPLES / f"{sample}.yaml", "--json")
    results = json.loads(done.out)
    assert (done.status, results["format"], results["verdict"]) == (status, 1, verdict)
    for check in results["checks"]:
        assert {"rule", "subject", "condition", "verdict", "reason", "steps", "criteria"} <= set(check)
        assert all(step["unit"].isascii() for step in check["steps"])


def test_check_prints_a_table_with_the_name_as_typed(tmp_path):
    (tmp_path / "boat.yaml").write_text(as_text(boat(SPACED, {"vessel.name": "[bold]Tern[/] :ship:"})))
    done = command("check", tmp_path / "boat.yaml")
    rows = [" ".join(line.split()) for line in done.out.splitlines()]
    assert rows[0] == "[bold]Tern[/] :ship:"
    assert "179.220 Compartment 5 <= 11.66 ft 12.00 ft fail" in rows


@pytest.mark.parametrize(
    "words", [("check",), ("check", "--json"), ("build", "-o", "out.pdf"), ("declarations",)]
)
def test_refused_input_is_status_2_on_standard_error(words, tmp_path):
    (tmp_path / "boat.yaml").write_text(as_text(boat({"vessel.beam": "18 lb"})))
    (tmp_path / "out.pdf").write_text("earlier")
    done = command(*words, "boat.yaml", cwd=tmp_path)
    assert (done.status, done.out) == (2, "")
    assert done.err.startswith("boat.yaml:16: vessel.beam = 18 lb: This must be a length")
    assert (tmp_path / "out.pdf").read_text() == "earlier"


@pytest.fixture
def no_figures(monkeypatch):
    monkeypatch.setattr("submittal.report.html.to_svg", lambda _: "<svg/>")


def test_build_succeeds_on_a_failing_vessel_unless_strict(tmp_path, no_figures):
    (tmp_path / "boat.yaml").write_text(as_text(boat(SPACED, {"package.covers": ["subdivision"]})))
    statuses = [
        command("build", "boat.yaml", "-o", "a.html", *more, cwd=tmp_path).status
        for more in ((), ["--strict"])
    ]
    assert statuses == [0, 1]


def test_unusable_paths_are_refused(tmp_path, no_figures):
    vessel = package.load(SAMPLES / "pontoon-boat.yaml")
    (tmp_path / "folder.html").mkdir()
    (tmp_path / "boat.html").write_text(as_text(boat(SPACED)))
    attempts = {
        "Cannot read": lambda: package.load(tmp_path / "absent.yaml"),
        "not a file": lambda: package.load(tmp_path),
        "PDF or an HTML": lambda: package.build(vessel, tmp_path / "package.docx"),
        "Cannot write": lambda: package.build(vessel, tmp_path / "folder.html"),
        "replace an input": lambda: package.build(
            package.load(tmp_path / "boat.html"), tmp_path / "boat.html"
        ),
    }
    for says, attempt in attempts.items():
        with pytest.raises(package.InputError, match=says):
            attempt()
    assert sorted(path.name for path in tmp_path.iterdir()) == ["boat.html", "folder.html"]


def test_a_mistyped_command_is_compared_with_all_the_others():
    done = command("verfy")
    assert (done.status, "'verify'" in done.err) == (2, True)


def test_version():
    assert submittal("--version").stdout == f"submittal {package.__version__}\n"


def test_results_cannot_be_mistaken_for_a_pass():
    results = package.check(package.load(SAMPLES / "failing-harbor-boat.yaml"))
    assert ("171.050", "Arrival", "fail") in [
        (each.rule, each.condition, each.verdict) for each in results.checks
    ]
    with pytest.raises(TypeError):
        bool(results)
