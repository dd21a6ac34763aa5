import math

import pytest

from tests.stability.barge import BARGE, VENT, barge, exact_area, exact_arm
from tests.support import one_rule, run

SAILING = {"vessel.propulsion": "auxiliary_sail", "service.waters": "partially_protected"}
SAIL = {"name": "Main", "from": "20 ft", "to": "40 ft", "bottom": "10 ft", "top": "40 ft", "sail": True}
RIGGED = {"windage": [*BARGE["windage"], SAIL]}
CATAMARAN = {
    "vessel.hull_form": "catamaran",
    "vessel.beam": "24 ft",
    "hull": None,
    "conditions.0.displacement": "30000 lb",
}


def monohull(arm, *changes, last=130):
    figures = {
        "gm": "2.5 ft",
        "sail_area": "1400 ft2",
        "sail_lever": "26 ft",
        "deck_edge_angle": "25 deg",
        "downflooding_angle": "70 deg",
        "righting_arms": {"unit": "ft", **{f"{n / 4}": round(arm(n / 4), 7) for n in range(4 * last + 1)}},
    }
    condition = {"name": "Full", "displacement": "40 LT", "stated": figures}
    return one_rule("171.055", barge(SAILING, {"hull": None, "conditions": [condition]}, *changes)).one(
        "171.055"
    )


def sine(span):
    return lambda heel: 1.5 * math.sin(math.pi * heel / span)


def sine_area(span, stop):
    return 1.5 * span / math.pi * (1 - math.cos(math.pi * stop / span))


def unmet(check):
    return [each["description"] for each in check["criteria"] if not each["met"]]


def test_worked_example():
    check = monohull(sine(110))
    expected = {"HZA": 1.1959, "HZB": 1.4155, "HZC": 2.3343, "X": 1.314, "Y": 1.556, "Z": 2.565, "T_C": 110}
    assert {symbol: check.value(symbol) for symbol in expected} == pytest.approx(expected, abs=5e-4)
    assert check.verdict == "pass"
    exposed = monohull(sine(110), {"service.waters": "exposed"})
    assert unmet(exposed) == ["Numeral for deck edge immersion", "Numeral for downflooding"]
    assert monohull(sine(110), {"units": "metric"}).value("X", "t/m2") == pytest.approx(
        1.314 * 10.9366, rel=5e-4
    )


@pytest.mark.parametrize(("span", "stop"), [(80, 90), (128, 120)])
def test_the_knockdown_area_subtracts_negative_arms_and_stops_at_120_degrees(span, stop):
    assert monohull(sine(span)).value("HZC") == pytest.approx(sine_area(span, stop) / 45, rel=1e-4)


@pytest.mark.parametrize(
    ("span", "waters", "met"), [(70, "protected", True), (69.5, "protected", False), (89.5, "exposed", False)]
)
def test_the_range(span, waters, met):
    assert monohull(sine(span), {"service.waters": waters})["criteria"][0]["met"] is met


def test_a_curve_that_stops_short_is_incomplete():
    assert monohull(sine(110), last=80).verdict == "incomplete"


def test_from_the_hull_an_early_peak_is_cut_off_before_all_three_arms():
    check = run(barge(SAILING, RIGGED)).one("171.055")
    edge, flooding = (math.degrees(math.atan(slope)) for slope in (3 / 8, 4.5 / 6))

    def cut(heel):
        return min(exact_arm(heel), exact_arm(35))

    assert cut(edge) < exact_arm(edge)
    spread = flooding / 2 + 14.3 * math.sin(math.radians(2 * flooding))
    expected = [
        cut(edge) / math.cos(math.radians(edge)) ** 2,
        exact_area(0, flooding, cut) / spread,
        exact_area(0, 90, cut) / 45,
    ]
    assert [check.value(symbol) for symbol in ("HZA", "HZB", "HZC")] == pytest.approx(expected, rel=1e-3)
    assert (check.verdict, "truncated" in check["reason"]) == ("fail", True)


def test_sails_overlap_but_a_spinnaker_counts_whole():
    kite = SAIL | {"name": "Kite", "sail": False, "spinnaker": True}
    check = run(barge(SAILING, {"windage": [*RIGGED["windage"], kite]})).one("171.055")
    assert check.value("A") == pytest.approx(500 + 520 + 600)
    assert check.value("H") == pytest.approx((500 * 8.02 + 520 * 27 + 600 * 25) / 1620 - 1.5)


def test_without_sails_the_bare_hull_is_not_taken_in_their_place():
    check = run(barge(SAILING, {"conditions.0.vcg": "2 ft"})).one("171.055")
    assert (check.verdict, check["missing"]) == ("incomplete", ["windage (shapes with sail: yes)"])


@pytest.mark.parametrize(("closure", "limit"), [("watertight", 36.87), ("quick_watertight", 60)])
def test_only_a_closure_that_shuts_rapidly_counts(closure, limit):
    check = run(barge(SAILING, RIGGED, {"openings": [VENT | {"closure": closure}]})).one("171.055")
    assert check.value("T_B") == pytest.approx(limit, abs=5e-3)


def catamaran(*changes):
    keys = {"hull_spacing": "18 ft", "sail_area": "1200 ft2", "sail_height": "25 ft"}
    return run(barge(SAILING, CATAMARAN, {"intact.sailing_catamaran": keys}, *changes)).one("171.057")


def test_the_catamaran_of_the_worked_example():
    assert (catamaran().value("X", "lb/ft2"), catamaran().verdict) == (pytest.approx(1.8), "pass")
    assert catamaran({"units": "metric"}).value("X", "kg/m2") == pytest.approx(8.79, abs=5e-3)


@pytest.mark.parametrize(
    ("weight", "waters", "verdict"),
    [
        (25000, "exposed", "pass"),
        (24990, "partially_protected", "fail"),
        (16670, "protected", "pass"),
        (16660, "protected", "fail"),
    ],
)
def test_partially_protected_waters_go_with_exposed_for_a_catamaran(weight, waters, verdict):
    assert (
        catamaran(
            {"conditions.0.displacement": f"{weight} lb", "service.route": "rivers", "service.waters": waters}
        ).verdict
        == verdict
    )


def test_a_catamarans_sails_can_come_from_the_shapes():
    check = catamaran(RIGGED, {"intact.sailing_catamaran": {"hull_spacing": "18 ft"}})
    assert [check.value("A_s"), check.value("H_c")] == pytest.approx([600, 19])
    assert catamaran({"intact.sailing_catamaran.sail_height": None})["missing"] == [
        "intact.sailing_catamaran.sail_height"
    ]


def test_a_trimaran_is_referred():
    assert catamaran({"vessel.hull_form": "trimaran"}).verdict == "refer"
