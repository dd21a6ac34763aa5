"""179.240 and 178.510."""

import pytest

from submittal.rules.assessment import context_of
from submittal.rules.part179.integrity.s240_foam import credited_buoyancy
from submittal.units import magnitude
from submittal.vessel.reader import read_source
from tests.rules.part179.integrity.fittings import (
    COLLISION,
    KEY,
    METRIC,
    PROTECTED,
    asked,
    fitted,
    lacks,
    named,
    vessel,
)
from tests.support import as_text

FOAM = {"volume": "40 ft3", "buoyancy": "57 lb/ft3", "test_duration": "7 days"}
LEAD = {"type": "solid", "weight": "800 lb"}
PIERCE = "ballast_cannot_pierce_bulkhead"


def foam(*changes, **keys):
    return fitted(*changes, foam=[FOAM | keys]).one("179.240", "Foam, A")


def ballast(start, end, *changes):
    return fitted(*changes, ballast=[{**LEAD, "from": start, "to": end}]).one("178.510", "Ballast, A")


@pytest.mark.parametrize(
    ("tested", "pounds"), [(57, 2200), (52, 2080), (54.9, 2196), (55, 2200), (55.1, 2200)]
)
def test_the_credit_is_capped_at_55_pounds(tested, pounds):
    assert foam(buoyancy=f"{tested} lb/ft3").value("B_f1", "lb") == pytest.approx(pounds, rel=1e-12)


@pytest.mark.parametrize(("tested", "kilograms"), [(880, 1760), (881, 1762), (882, 1762)])
def test_the_credit_is_capped_at_881_kilograms(tested, kilograms):
    found = foam(METRIC, volume="2 m3", buoyancy=f"{tested} kg/m3")
    assert found.value("B_f1", "kg") == pytest.approx(kilograms, rel=1e-12)


@pytest.mark.parametrize("units", [{}, METRIC])
def test_submergence_below_at_and_above_seven_days(units):
    assert [foam(units, test_duration=f"{n} days").verdict for n in (6.9, 7, 7.1)] == ["fail", "pass", "pass"]


@pytest.mark.parametrize("key", FOAM)
def test_the_cap_is_no_default_for_untested_foam(key):
    found = foam(**{key: None})
    assert (found.verdict, found["missing"]) == ("incomplete", [f"{KEY}.foam[0].{key}"])
    assert "B_f1" not in [step["symbol"] for step in found["steps"]]


def test_another_rule_gets_no_credit_from_a_short_or_unrecorded_test():
    entries = named(FOAM, FOAM | {"test_duration": "6 days"}, FOAM | {"test_duration": None})
    ctx = context_of(read_source(as_text(vessel(foam=entries)).encode(), "boat.yaml", {}.get))
    sound, short, unrecorded = (credited_buoyancy(ctx, index) for index in range(3))
    assert magnitude((sound + short).value, "lb") == pytest.approx(2200, rel=1e-12)
    assert (unrecorded.value, unrecorded.needs) == (None, (f"{KEY}.foam[2].test_duration",))


@pytest.mark.parametrize(("answer", "pounds"), [(True, 2200), (False, 0)])
def test_foam_that_did_not_stand_the_head_gets_no_credit(answer, pounds):
    assert foam({"declarations.foam_withstood_head": answer}).value("B_f1") == pytest.approx(pounds)


def test_foam_has_its_statements_and_a_note_of_the_approval():
    assert len(asked(fitted(foam=[FOAM]), "179.240")) == 4
    assert "OCMI must approve" in foam()["notes"][0]
    assert "density" in foam(buoyancy="2 lb/ft3")["warnings"][0]


@pytest.mark.parametrize(
    ("changes", "starts"),
    [({}, ("7.99 ft", "96 in", "8.01 ft")), (METRIC, ("2.438 m", "2.4384 m", "2.439 m"))],
)
def test_ballast_ahead_of_at_and_abaft_the_collision_bulkhead(changes, starts):
    found = [ballast(start, "20 ft", changes) for start in starts]
    assert [each.verdict for each in found] == ["incomplete", "pass", "pass"]
    assert lacks(found[0]) == [PIERCE]


@pytest.mark.parametrize(("answer", "verdict"), [(True, "declared"), (False, "fail")])
def test_ballast_ahead_of_the_bulkhead_rests_on_a_statement(answer, verdict):
    assert ballast("4 ft", "6 ft", {"declarations": {PIERCE: answer}}).verdict == verdict


def test_positions_may_run_forward_from_the_stern():
    axes = {"origin": "the transom", "positive": "forward", "bow_at": "60 ft"}
    changes = {
        "axes": axes,
        "vessel.forward_perpendicular": "57 ft",
        "subdivision.bulkheads": [{"at": "52 ft", "collision": True}],
    }
    assert lacks(ballast("50 ft", "53 ft", changes)) == [PIERCE]
    assert ballast("40 ft", "50 ft", changes).value("s_f", "ft") == pytest.approx(2)


def test_a_double_ended_ferry_has_two_bows():
    both = {"vessel.double_ended": True, "subdivision.bulkheads": [COLLISION, {**COLLISION, "at": "52 ft"}]}
    assert ballast("40 ft", "52 ft", both).verdict == "pass"
    assert lacks(ballast("40 ft", "53 ft", both)) == [PIERCE]


def test_a_position_is_needed_only_where_there_is_a_collision_bulkhead():
    unlisted = {"subdivision.bulkheads": None}
    assert lacks(ballast(None, None)) == ["from", "to"]
    assert ballast(None, None, unlisted, PROTECTED).verdict == "not_applicable"
    assert ballast("20 ft", "22 ft", unlisted)["missing"] == [
        "subdivision.bulkheads (one with `collision: yes`)"
    ]
    assert asked(fitted(unlisted, PROTECTED, ballast=[LEAD]), "178.510") == ["ballast_secured"]


def test_water_ballast_is_referred():
    assert fitted(ballast=[{**LEAD, "type": "water"}]).verdicts("178.510") == ["refer"]


def test_an_omitted_feature_means_none():
    results = fitted()
    for rule in ("179.240", "179.330", "179.340", "178.510"):
        assert results.verdicts(rule) == ["not_applicable"]
