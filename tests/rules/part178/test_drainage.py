import math

import pytest

from tests.rules.vessels import COCKPIT
from tests.support import boat, run

RECESS = "drainage.recesses.0"
ONLY = {"package.covers": ["drainage"]}
WELL = {"name": "Well", "bulwark_height": "1 ft", "height_above_waterline": "2 ft", "drains": []}


def area(*changes):
    return run(boat(COCKPIT, ONLY, *changes)).one("178.450", "Drain area")


def well(*recesses):
    """On a 60 ft deck, so the after two thirds are the 40 ft from 20 ft aft."""
    named = [WELL | {"name": f"Well {n}"} | recess for n, recess in enumerate(recesses)]
    change = {"vessel.deck": "well", "service.waters": "exposed", "drainage.recesses": named}
    return run(boat(ONLY, change)).one("178.450", "Drain area")


@pytest.mark.parametrize(
    ("waters", "required"), [("exposed", 180), ("partially_protected", 90), ("protected", 18)]
)
def test_worked_example(waters, required):
    check = area({"service.waters": waters})
    assert check.value("A_req", "in2") == pytest.approx(required)
    assert check.value("A_prov", "in2") == pytest.approx(96 + 4 * math.pi)
    assert check.verdict == ("fail" if waters == "exposed" else "pass")


def test_metric_worked_example_uses_the_us_formula_and_says_so():
    recess = WELL | {
        "from": "6 m",
        "to": "18 m",
        "area": "50 m2",
        "bulwark_height": "0.9 m",
        "structure_volume": "9 m3",
    }
    change = {
        "units": "metric",
        "vessel.length_over_deck": "18 m",
        "vessel.deck": "well",
        "drainage.recesses": [recess],
    }
    results = run(boat(ONLY, change))
    check = results.one("178.450", "Drain area")
    assert check.value("A_basic", "cm2") == pytest.approx(8202.1, abs=0.05)
    assert check.value("A_req", "cm2") == pytest.approx(4101.0, abs=0.05)
    assert any("4389.12" in reading["text"] for reading in results["readings"])


@pytest.mark.parametrize(
    ("width", "verdict"), [("44.99 in", "fail"), ("45 in", "pass"), ("45.01 in", "pass")]
)
def test_exactly_the_required_area_passes(width, verdict):
    drains = {f"{RECESS}.drains": [{"width": width, "height": "2 in"}], "drainage.weather_decks.0.drains": []}
    assert area(drains).verdict == verdict


def test_a_width_is_clipped_to_the_after_two_thirds():
    # 10 ft wide from 20 to 50 ft: 300 ft3 at a ratio of 30/40.
    assert well({"from": "10 ft", "to": "50 ft", "width": "10 ft"}).value("A_req") == pytest.approx(225)


def test_an_outline_is_clipped_to_the_after_two_thirds():
    # A triangle that widens from 0 to 12 ft; abaft 20 ft it is a trapezoid of (4 + 12) / 2 x 40 ft.
    whole = {"outline": {"unit": "ft", "points": [[0, 0], [60, 6], [60, -6]]}}
    half = {"outline": {"unit": "ft", "points": [[0, 0], [60, 6], [60, 0]]}, "both_sides": True}
    assert well(whole).value("A_req") == well(half).value("A_req") == pytest.approx(320)


def test_splitting_a_well_does_not_lower_the_answer():
    halves = [{"from": f"{start} ft", "to": f"{start + 20} ft", "width": "10 ft"} for start in (20, 40)]
    assert well(*halves).value("A_req") == pytest.approx(400)


def test_areas_side_by_side_count_their_length_once():
    strip = {"from": "40 ft", "to": "60 ft", "area": "100 ft2"}
    assert well(strip, strip).value("A_req") == pytest.approx(200 * 20 / 40)


@pytest.mark.parametrize(("aft", "deducted"), [(False, 30), (True, 130)])
def test_structure_that_may_lie_forward_is_not_deducted(aft, deducted):
    recess = {
        "from": "10 ft",
        "to": "60 ft",
        "width": "10 ft",
        "structure_volume": "130 ft3",
        "structure_is_aft": aft,
    }
    assert well(recess).value("A_req") == pytest.approx(400 - deducted)


@pytest.mark.parametrize(
    ("units", "diameter", "counts"),
    [
        ("us", "1.24 in", False),
        ("us", "1.25 in", True),
        ("metric", "29 mm", False),
        ("metric", "30 mm", True),
    ],
)
def test_a_small_pipe_is_no_scupper(units, diameter, counts):
    drains = {f"{RECESS}.drains": [{"diameter": diameter}], "drainage.weather_decks.0.drains": []}
    assert (area({"units": units}, drains).value("A_prov") > 0) == counts


def test_a_drain_in_the_forward_third_does_not_count():
    drains = [{"area": "10 in2", "at": "19 ft"}, {"area": "7 in2", "at": "20 ft"}]
    assert well({"from": "10 ft", "to": "60 ft", "width": "10 ft", "drains": drains}).value("A_prov") == 7


@pytest.mark.parametrize("key", ["area", "bulwark_height", "drains"])
def test_a_missing_measurement_is_named(key):
    check = area({f"{RECESS}.{key}": None})
    (named,) = check["missing"]
    assert (check.verdict, named.split()[0]) == ("incomplete", f"drainage.recesses[0].{key}")


@pytest.mark.parametrize("deck", ["cockpit", "well"])
def test_an_undescribed_recess_is_not_a_recess_of_no_size(deck):
    assert area({"vessel.deck": deck, "drainage": None}).verdict == "incomplete"


@pytest.mark.parametrize(("own", "verdict"), [("82 in2", "fail"), ("82.5 in2", "refer"), ("90 in2", "pass")])
def test_the_decks_drains_do_not_empty_the_cockpit(own, verdict):
    results = run(boat(COCKPIT, ONLY, {f"{RECESS}.drains": [{"area": own}]}))
    assert results.one("178.450", "Drain area").verdict == "pass"
    assert results.one("178.420", "Cockpit drains").verdict == verdict


@pytest.mark.parametrize(("deck", "rule"), [("cockpit", "178.420"), ("well", "178.430")])
@pytest.mark.parametrize(
    ("units", "height", "low"),
    [
        *[
            ("us", "9.99 in", True),
            ("us", "10 in", False),
            ("us", "254 mm", False),
            ("us", "10.01 in", False),
        ],
        *[("metric", "254.9 mm", True), ("metric", "255 mm", False), ("metric", "255.1 mm", False)],
    ],
)
def test_a_deck_under_ten_inches_sends_the_vessel_to_subchapter_s(deck, rule, units, height, low):
    change = {"units": units, "vessel.deck": deck, f"{RECESS}.height_above_waterline": height}
    results = run(boat(COCKPIT, change, {"package.covers": ["intact", "drainage", "subdivision", "damage"]}))
    for check in (
        results.one(rule, "Deck height"),
        results.one("178.310"),
        results.one("178.330", "Heeling test"),
    ):
        assert check.verdict == ("refer" if low else "pass")
    for called_up in ("170.170", "171.050", "171.070", "171.080"):
        assert bool({"incomplete", "refer"} & set(results.verdicts(called_up))) == low


@pytest.mark.parametrize(("flap", "verdict"), [(True, "pass"), (False, "fail"), (None, "incomplete")])
def test_a_low_cockpit_needs_non_return_devices_on_any_waters(flap, verdict):
    low = {"service.waters": "protected", f"{RECESS}.height_above_waterline": "8 in"}
    results = run(boat(COCKPIT, low, {f"{RECESS}.drains.0.non_return": flap}))
    assert results.one("178.420", "Non-return devices, Cockpit").verdict == verdict
    assert results.one("178.310").verdict == "pass"


@pytest.mark.parametrize(("end", "flush"), [("20 ft", True), ("20.1 ft", False)])
def test_bulwarks_abaft_the_forward_third_make_a_well_deck(end, flush):
    results = run(boat(ONLY, {"drainage.weather_decks": [{"name": "Foredeck", "from": "0 ft", "to": end}]}))
    assert [each.verdict for each in results.all("178.410", "Bulwarks")] == (["pass"] if flush else [])
    assert results.one("178.450", "Drain area").verdict == ("not_applicable" if flush else "incomplete")


@pytest.mark.parametrize(("answer", "verdict"), [(True, "declared"), (False, "fail"), (None, "incomplete")])
@pytest.mark.parametrize(
    ("deck", "rule", "name"),
    [("flush", "178.410", "flush_deck_drains_freely"), ("open", "178.440", "open_boat_drains_to_bilge")],
)
def test_statements(deck, rule, name, answer, verdict):
    results = run(boat(ONLY, {"vessel.deck": deck, f"declarations.{name}": answer}))
    assert results.verdicts(rule) == [verdict]
    assert results["verdict"] == {"declared": "pass", "fail": "fail", "incomplete": "open"}[verdict]


def test_an_open_boat_may_not_drain_overboard():
    assert (
        run(boat(COCKPIT, ONLY, {"vessel.deck": "open"})).one("178.440", "Overboard drains").verdict == "fail"
    )


@pytest.mark.parametrize(("start", "verdicts"), [("32 ft", ["refer"]), ("40 ft", [])])
def test_recesses_share_their_drains_only_where_they_join(start, verdicts):
    sole = {"width": "10 ft", "bulwark_height": "2 ft", "height_above_waterline": "20 in"}
    ahead = {"name": "Ahead", "from": "24 ft", "to": "30 ft" if verdicts else start, **sole}
    ahead["drains"] = [{"diameter": "2 in"}]
    aft = {"name": "Aft", "from": start, "to": "50 ft", **sole}
    aft["drains"] = [{"count": 6, "width": "12 in", "height": "4 in"}]
    results = run(boat(ONLY, {"vessel.deck": "cockpit", "drainage.recesses": [ahead, aft]}))
    assert results.one("178.450", "Drain area").verdict == "pass"
    found = results.all("178.420", "Drains, Ahead")
    assert [each.verdict for each in found] == verdicts
    # 120 ft3, over the 24 ft of recess in the after 40 ft, and half of that.
    assert all(each.value("A_s") == pytest.approx(120 * 24 / 40 / 2) for each in found)


@pytest.mark.parametrize(
    ("drains", "verdicts"),
    [([{"diameter": "1.24 in"}], ["fail"]), ([{"diameter": "1.25 in"}], []), (None, ["incomplete"])],
)
def test_a_cockpit_in_the_forward_third_needs_a_scupper(drains, verdicts):
    bow = WELL | {"name": "Bow", "from": "4 ft", "to": "13 ft", "width": "7 ft"}
    change = {"vessel.deck": "cockpit", "drainage.recesses": [bow], f"{RECESS}.drains": drains}
    assert [each.verdict for each in run(boat(ONLY, change)).all("178.420", "Drains, Bow")] == verdicts


@pytest.mark.parametrize(("height", "verdicts"), [("-0.1 in", ["refer"]), ("0 in", [])])
def test_nothing_closes_a_sole_below_the_waterline(height, verdicts):
    change = {
        "service.waters": "protected",
        f"{RECESS}.height_above_waterline": height,
        "confirmed": {"drainage.recesses[0].height_above_waterline": "Measured at the dock, loaded."},
        "decisions": [{"rule": "178.420", "subject": "Drains, Cockpit", "reference": "Letter of 2026-03-02"}],
    }
    found = run(boat(COCKPIT, ONLY, change)).all("178.420", "Drains, Cockpit")
    assert [each.verdict for each in found] == verdicts
