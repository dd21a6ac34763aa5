"""Every rule in force is checked, or is set aside with a reason."""

import re
from pathlib import Path
from types import SimpleNamespace

import pytest

import submittal
from submittal.rules.assessment import context_of
from submittal.vessel.keys import top_level
from submittal.worksheet import Rule
from tests.rules.subchapter_k.vessels import NO_HULL, dinner_boat
from tests.rules.vessels import COCKPIT, SPACED, STATED
from tests.stability.barge import BARGE
from tests.support import boat, load, run

EVERYTHING = {"package.covers": None}
VESSELS = [{}, COCKPIT, SPACED, STATED, BARGE, {"vessel.hull_form": "pontoon"}, {"vessel.propulsion": "sail"}]


@pytest.mark.parametrize("vessel", VESSELS)
def test_no_rule_is_passed_over_in_silence(vessel):
    ctx = context_of(load(boat(vessel, EVERYTHING))._source)
    for module in ctx.in_force():
        checks = list(module.check(ctx)) if ctx.set_aside(module.RULE) is None else None
        assert checks != [], module.RULE.id


UNSAID = {"service.international": None, "vessel.keel_laid": None, "service.cold_water": None}


@pytest.mark.parametrize("tree", [boat(), boat(UNSAID), dinner_boat(NO_HULL), dinner_boat(NO_HULL, UNSAID)])
def test_whether_a_rule_applies_is_yes_no_or_unknown(tree):
    """Only False sets a rule aside, so an empty list or a count of nothing must not stand for it."""
    ctx = context_of(load(tree)._source)
    for module in ctx.in_force():
        for when in module.RULE.applies:
            assert isinstance(when.holds(ctx), bool | None), module.RULE.id


def test_a_rule_that_applies_and_checks_nothing_keeps_the_package_open():
    class Silent(SimpleNamespace):
        __hash__ = object.__hash__

    silent = Silent(RULE=Rule("Invented", "Says nothing", None), check=lambda _: ())
    ctx = context_of(load(boat({"decisions": [{"rule": "Invented", "reference": "A letter"}]}))._source)
    assert [check.verdict for check in ctx.run(silent)] == ["refer"]


def test_the_results_say_why_a_rule_was_set_aside_and_what_the_basis_is():
    results = run(boat(COCKPIT))
    reasons = {each["rule"]: each["reason"] for each in results["set_aside"]}
    assert reasons["178.440"] == "The vessel is not an open boat."
    assert "178.420" not in reasons
    basis = {each["name"]: each["value"] for each in results["basis"]}
    assert basis == {
        "subchapter": "T",
        "waters": "partially protected",
        "deck": "cockpit",
        "age": "new",
        "wood": "no",
        "SOLAS": "no",
        "intact method": "simplified proof test",
        "subdivision method": "none",
    }


@pytest.mark.parametrize("vessel", [*VESSELS, {"starter": True, "vessel.deck": "well", "intact": None}])
def test_every_missing_input_is_a_key_of_the_vessel_file(vessel):
    keys = {
        each["key"] for check in run(boat(vessel, EVERYTHING))["checks"] for each in check["missing_keys"]
    }
    assert keys
    for key in keys:
        parts = key.replace("[", ".").replace("]", "").split(".")
        assert top_level().at(tuple(int(part) if part.isdigit() else part for part in parts)), key


def modules_with(pattern, *packages):
    root = Path(submittal.__file__).parent
    paths = (path for package in packages for path in (root / package).rglob("*.py"))
    return {path.stem for path in paths if re.search(pattern, path.read_text(encoding="utf-8"))}


@pytest.mark.parametrize(
    ("key", "readers"),
    [
        ("service.waters", {"basis", "waters"}),
        ("service.great_lakes_winter", {"basis", "waters"}),
        ("service.international", {"basis"}),
        ("vessel.material", {"basis"}),
        ("service.weight_per_person", {"persons"}),
        ("service.dive_gear_weight", {"persons"}),
    ],
)
def test_no_rule_reads_a_key_that_is_settled_once(key, readers):
    """The key may still be named in a message."""
    assert modules_with(rf"(?<![\"`]){key}\b", "rules", "advice") == readers


def test_the_searches_and_the_physics_name_no_section_of_the_regulation():
    packages = ("advice", "arrangement", "editor", "hull", "stability")
    assert modules_with(r"[\"']1[1-8]\d\.\d+[\"'(]", *packages) == set()
