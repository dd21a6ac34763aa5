"""The curves of maximum VCG, against a box's closed forms and against `check` on conditions typed from them."""

import math
import pickle
import random

import pytest

import submittal
from submittal.advice.limits import Limits
from submittal.advice.limits.passengers import Limit, PassengerLimits
from submittal.advice.limits.vcg_curves import curves
from submittal.report.limits_data import limits_data
from tests.rules.part171.flooding import barges
from tests.stability.barge import barge
from tests.support import changed, load

FROM_THE_STERN = {
    "axes": {"origin": "the transom", "positive": "forward", "bow_at": "60 ft"},
    "vessel.forward_perpendicular": "60 ft",
    "subdivision": None,
    "passenger_decks.0.from": "50 ft",
    "passenger_decks.0.to": "10 ft",
    "windage": [],
}


def elsewhere(job):
    """As on another core, where the job and its result both go through a pipe."""
    return lambda: pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(job))()))


def traced(tree, **options):
    assessment = submittal.check(load(tree))._assessment
    nobody = PassengerLimits(Limit(None, None))
    return limits_data(Limits(assessment.ctx.file, nobody, curves(assessment, **options)))["vcg"]


def of(found, rule):
    (curve,) = (each["points"] for each in found["curves"] if each["rule"] == rule)
    return curve


def typed(name, point, rise=0.0):
    keys = {key: f"{point[key]['value']} {point[key]['unit']}" for key in ("displacement", "lcg", "tcg")}
    height = f"{point['vcg']['value'] + rise:.4f} {point['vcg']['unit']}"
    return {"name": name, **keys, "vcg": height, "free_surface_moment": "0 ft-lb"}


@pytest.fixture(scope="module")
def box():
    return traced(barge({"conditions.0.free_surface_moment": "18432 ft-lb"}), hand_over=elsewhere)


def test_passenger_heel_is_km_less_the_required_gm(box):
    for point in of(box, "171.050"):
        pounds = point["displacement"]["value"] * 2240
        draft = pounds / (64 * 60 * 16)
        km = draft / 2 + 16**2 / (12 * draft)
        required = 100 * 185 / pounds * (2 / 3) * 4 / math.tan(math.radians(14))
        assert point["vcg"] == {"value": pytest.approx(math.floor(100 * (km - required)) / 100), "unit": "ft"}
        assert (point["paragraph"], point["lcg"]["value"], point["trim"]["value"]) == ("171.050(a)", 30, 0)


def test_the_curves_span_the_condition_which_is_corrected_for_free_surface(box):
    (condition,) = box["conditions"]
    weights = [point["displacement"]["value"] for point in box["envelope"]]
    assert weights[0] < 184320 / 2240 < weights[-1]
    assert (condition["vcg"]["value"], condition["verdict"]) == (pytest.approx(5.6), "pass")


def test_the_envelope_is_the_least_of_the_curves(box):
    assert [each["rule"] for each in box["curves"]] == ["170.170", "170.173", "171.050"]
    columns = zip(*(each["points"] for each in box["curves"]), strict=True)
    least = [min(point["vcg"]["value"] for point in column) for column in columns]
    assert [point["vcg"]["value"] for point in box["envelope"]] == least


def test_a_trimmed_box_has_its_center_where_the_wedges_put_it():
    found = traced(barge({"conditions.0.lcg": "31 ft", "openings": []}))
    for point in found["envelope"]:
        draft, slope = point["displacement"]["value"] * 2240 / (64 * 60 * 16), point["trim"]["value"] / 60
        lcb, kb = 30 + 60**2 * slope / (12 * draft), draft / 2 + 60**2 * slope**2 / (24 * draft)
        assert point["trim"]["value"] == pytest.approx(60 / (100 + 1.5 - 5.5), abs=0.03)
        assert point["lcg"]["value"] == pytest.approx(lcb - (5.5 - kb) * slope, abs=0.001)


def test_a_rule_without_its_inputs_has_no_curve_and_there_is_no_envelope():
    found = traced(barge({"windage": None}))
    assert [each["rule"] for each in found["curves"]] == ["170.173", "171.050"]
    assert (found["envelope"], found["missing"]) == ([], ["windage"])


def test_a_rule_that_is_referred_whole_leaves_no_envelope():
    other = [{"paragraph": "171.050(c)", "standard": "Another standard"}]
    found = traced(barge({"intact.other_standards": other}))
    assert found["envelope"] == [] and "171.050" in found["reason"]


def test_there_are_no_curves_without_a_hull():
    found = traced(barge({"hull": None}))
    assert (found["curves"], found["missing"]) == ([], ["hull"])


def test_no_vcg_passes_where_the_margin_line_goes_under():
    # 30 ft flooded amidships takes the draft to 3 × 60 / (60 − 0.95 × 30) = 5.71 ft, and the line is at 5.25 ft.
    found = traced(barges.barge(barges.SUBDIVISION, barges.bulkheads(6, 15, 45, 53)))
    assert {(point["vcg"], point["subject"]) for point in found["envelope"][2:]} == {(None, "Compartment 3")}


@pytest.mark.parametrize("seed", (1, 2))
def test_a_vcg_on_each_curve_passes_and_one_just_over_it_does_not(seed):
    chance, metric = random.Random(seed), seed == 1
    weight, tcg = chance.randint(1300, 1550) * 100, 0.05 * (seed - 1)
    conditions = [
        {
            "name": name,
            "displacement": f"{pounds} lb",
            "lcg": f"{lcg:.2f} ft",
            "tcg": f"{tcg} ft",
            "vcg": "5 ft",
        }
        for name, pounds, lcg in (("Heavy", weight, 30), ("Light", weight - 9000, 30 + (seed == 1) * 0.4))
    ]
    tree = barges.barge(
        barges.bulkheads(8, 22, 38, 51),
        {
            "conditions": conditions,
            "service.passengers": chance.randint(50, 100),
            "units": "metric" if metric else "us",
        },
        {"package.covers": ["intact", *["subdivision", "damage"] * (not metric)]},
    )
    if metric:
        tree = changed(tree, FROM_THE_STERN)
    found = traced(tree)
    assert len(found["curves"]) == (3 if metric else 5)
    picks = {each["rule"]: chance.choice(each["points"]) for each in found["curves"]}
    picks["envelope"] = chance.choice(found["envelope"])
    step = 0.005 if metric else 0.01
    trials = [
        typed(f"{name} {side}", point, rise)
        for name, point in picks.items()
        for side, rise in (("under", -30 * step), ("on", 0), ("over", step))
    ]
    checks = submittal.check(load(changed(tree, {"conditions": trials}))).checks
    for name in picks:
        under, on, over = (
            {
                each.verdict
                for each in checks
                if each.condition == f"{name} {side}" and name in (each.rule, "envelope")
            }
            for side in ("under", "on", "over")
        )
        assert under == on == {"pass"}, name
        assert over & {"fail", "refer"}, name
