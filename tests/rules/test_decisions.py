"""A decision of the Coast Guard closes a referral that waits on it, and nothing else."""

import pytest

from submittal.rules.assessment import assess, context_of
from submittal.rules.referrals import idle_decisions, with_decisions
from submittal.worksheet import Check, Rule, referred, together, worst
from tests.rules.vessels import COCKPIT, SPACED
from tests.support import as_text, boat, changed, load, problems, run
from tests.validation.vessels import SOUND, answered

LETTER = "Invented letter of 2026-03-02"
OLD = {
    "vessel.keel_laid": "1980-01-01",
    "vessel.first_certified": "1981-01-01",
    "vessel.adopts_current_rules": False,
}
MOVED = {"subdivision.bulkheads.3.at": "49 ft"}


def decided(*rules, **more):
    return {"decisions": [{"rule": rule, "reference": LETTER, **more} for rule in rules]}


@pytest.mark.parametrize("written", ["178.115", "46 CFR 178.115", "§ 178.115(a)"])
def test_a_referral_becomes_declared_and_cites_the_decision(written):
    results = run(boat(COCKPIT, OLD, decided(written)))
    assert (results.verdicts("178.115"), results.verdicts("179.115")) == (["declared"], ["refer"])
    assert LETTER in results.one("178.115")["reason"]


def test_a_section_typed_without_quotes_keeps_its_last_zero():
    text = as_text(boat(COCKPIT, {"intact.test.waiver": "A waiver"}, decided("178.330")))
    assert run(text.replace('"178.330"', "178.330")).one("178.330", "Heeling test").verdict == "declared"


def test_a_decision_on_one_subject_leaves_the_others_open():
    stepped = {"subdivision.bulkheads.1.stepped_to": "18.5 ft"}
    results = run(boat(SPACED, MOVED, stepped, decided("179.220", subject="compartment 2")))
    assert results.verdicts("179.220")[1:3] == ["declared", "refer"]


@pytest.mark.parametrize(
    ("changes", "rule", "verdict"),
    [
        ([COCKPIT, {"intact.test.recorded.immersion": "16 in"}], "178.330", "fail"),
        ([COCKPIT, {"intact.test.freeboard": None}], "178.330", "incomplete"),
        ([COCKPIT, {"drainage.recesses.0.height_above_waterline": "9 in"}], "178.420", "refer"),
        ([COCKPIT, {"drainage.recesses.0.height_above_waterline": "9 in"}], "178.310", "refer"),
        ([COCKPIT, {"vessel.stability_questioned": True}], "178.330", "refer"),
        ([{"vessel.gross_tons": 100}], "175.110", "refer"),
        ([SPACED, {"vessel.hull_form": "catamaran", "subdivision.method": "simplified"}], "179.220", "refer"),
    ],
)
def test_no_decision_closes_a_failure_a_missing_input_or_a_calculation_not_made(changes, rule, verdict):
    assessment = assess(load(boat(*changes, decided(rule)))._source)
    assert verdict in [check.verdict for check in assessment.checks if check.rule.id == rule]
    assert any(text.startswith("decisions[0] closes nothing") for text in assessment.warnings)


def test_a_vessel_admitted_to_the_test_by_a_decision_is_judged_on_it_alone():
    wide = {"vessel.tumblehome": "6 in"}
    assert run(boat(COCKPIT, wide)).verdicts("170.170") == ["incomplete"]
    results = run(boat(COCKPIT, wide, decided("178.310")))
    assert results.verdicts("178.310") == results.verdicts("178.320") == ["declared"]
    assert results.one("178.330", "Heeling test").verdict == "pass"
    assert results.verdicts("170.170") == []


def test_spacing_accepted_by_a_decision_must_still_be_met():
    asked = {"intact.test.waiver": "A waiver", "subdivision.method": "simplified"}
    results = run(boat(SPACED, asked, decided("179.212", "178.330")))
    assert results.verdicts("179.212") == ["declared"]
    assert results.verdicts("179.220") == ["pass", "pass", "pass", "pass", "fail"]


def test_a_decision_that_names_nothing_is_pointed_out():
    warnings = assess(load(boat(COCKPIT, decided("178.33")))._source).warnings
    assert any(text.startswith("decisions[0] names no rule") for text in warnings)


@pytest.mark.parametrize("reference", ["pending", "no", "TBD"])
def test_a_decision_must_be_in_hand(reference):
    tree = boat({"decisions": [{"rule": "170.173", "reference": reference}]})
    assert [problem.key for problem in problems(tree)] == ["decisions[0].reference"]


def test_questioned_stability_brings_in_the_whole_of_part_171():
    questioned = {"package.covers": ["damage"], "vessel.stability_questioned": True}
    assert run(boat(questioned)).verdicts("171.001") == ["refer"]
    assert run(boat(questioned, decided("171.001"))).verdicts("171.001") == ["declared"]


@pytest.mark.parametrize(
    ("topic", "verdicts"), [("drainage", ["refer"]), ("watertight_integrity", ["refer"]), ("capacity", [])]
)
def test_questioned_stability_shows_with_the_drains_and_closures(topic, verdicts):
    questioned = {"package.covers": [topic], "vessel.stability_questioned": True}
    assert run(boat(COCKPIT, questioned)).verdicts("171.001") == verdicts


@pytest.mark.parametrize(("height", "verdict"), [("9 in", "refer"), ("10 in", "declared")])
def test_a_decision_on_the_spacing_does_not_excuse_a_low_deck(height, verdict):
    change = {
        "package.covers": ["subdivision"],
        "intact": {"method": "calculation"},
        "service.passengers": 50,
        "subdivision.method": "simplified",
        "drainage.recesses.0.height_above_waterline": height,
    }
    results = run(boat(COCKPIT, change, decided("179.212")))
    assert results.verdicts("179.212") == [verdict]
    assert bool(results.all("171.070")) == (verdict == "refer")


LARGER_ANGLE = {"intact.weather_angle": "14 deg"}
LOW_PEOPLE = {"readings": {"standing_height": {"value": "2 ft", "source": "Invented"}}}


@pytest.mark.parametrize(
    ("changes", "points", "verdict"),
    [
        (LARGER_ANGLE, [None], "declared"),
        (LOW_PEOPLE, [None], "declared"),
        (LARGER_ANGLE | LOW_PEOPLE, [None], "refer"),
        (LARGER_ANGLE | LOW_PEOPLE, ["standing_height"], "refer"),
        (LARGER_ANGLE | LOW_PEOPLE, [None, "standing_height"], "declared"),
        (LARGER_ANGLE, ["standing_height"], "refer"),
    ],
)
def test_a_decision_on_a_rule_does_not_accept_an_easier_reading_too(changes, points, verdict):
    entries = [{"rule": "170.170", "reference": LETTER, "point": point} for point in points]
    ctx = context_of(answered(changed(SOUND["hull"], changes, {"decisions": entries})))
    assert worst(ctx.results("170.170")).verdict == verdict


def test_a_decision_that_could_mean_two_things_closes_neither_and_the_warning_names_them():
    file = load(boat(decided("171.080")))._source.file
    rule = Rule("171.080", "Damage stability", None)
    checks = [
        Check(rule, subject, refer=f"{subject} needs approval.") for subject in ("Permeability", "Escape")
    ]
    checks += [
        Check(
            rule,
            "Case 1",
            condition="Full",
            refer=together(referred("heel", "A."), referred("passage", "B.")),
        )
    ]
    settled = with_decisions(checks, file)
    assert [check.verdict for check in settled] == ["refer"] * 3
    (warning,) = idle_decisions(settled, file)
    assert all(name in warning for name in ("subject: Escape", "point: heel", "point: passage"))
    one = with_decisions(checks, load(boat(decided("171.080", point="heel")))._source.file)[2]
    assert (one.verdict, one.reason, one.decision) == ("refer", "B.", None)


@pytest.mark.parametrize("rule", ["175.110", "179.212", "180.10", "171.080"])
@pytest.mark.parametrize(("point", "verdict"), [(None, "refer"), ("solas", "declared")])
def test_only_a_decision_that_names_solas_closes_work_that_is_not_in_the_package(rule, point, verdict):
    abroad = {"service.international": True, "vessel.certificates": ["solas_passenger"]}
    tree = changed(SOUND["flooded"], abroad, {"subdivision.method": "flooding"}, decided(rule, point=point))
    assert [check.verdict for check in context_of(answered(tree)).results(rule)] == [verdict]
