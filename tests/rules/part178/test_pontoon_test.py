import pytest

from tests.support import boat, run

RECORD = "intact.test.recorded"
PONTOON = {
    "package.covers": ["intact"],
    "vessel.hull_form": "pontoon",
    "service.waters": "protected",
    "service.passengers": 21,
    "service.crew": 1,
    "pontoons": {
        "count": 2,
        "section": "round",
        "diameter": "2.5 ft",
        "length": "60 ft",
        "constant_length": "54 ft",
        "spacing": "6 ft",
        "deck_gap": "6 in",
    },
    "intact.test": {
        "passenger_deck_width": "8 ft",
        "windage_area": "130 ft2",
        "windage_centroid_height": "3.2 ft",
        "recorded": {
            "weight_aboard": "4070 lb",
            "moment": "12210 ft-lb",
            "pontoon_draft": "1.10 ft",
            "pontoon_draft_heeled": "1.60 ft",
            "trim_clearance": "3 in",
        },
    },
}
BOX = {
    "pontoons.section": "wall_sided",
    "pontoons.diameter": None,
    "pontoons.width": "2 ft",
    "pontoons.height": "3 ft",
}


def heeling(*changes):
    return run(boat(PONTOON, *changes)).one("178.340", "Heeling test")


def test_worked_moments():
    check = heeling()
    assert [check.value(symbol) for symbol in ("W", "M_pc", "M_w")] == pytest.approx([4070, 12210, 3120])


@pytest.mark.parametrize(
    ("heeled", "exposed", "immersed", "verdict"), [(1.60, 1.591, 1.238, "pass"), (1.75, 1.239, 1.590, "fail")]
)
def test_worked_sections(heeled, exposed, immersed, verdict):
    check = heeling({f"{RECORD}.pontoon_draft_heeled": f"{heeled} ft"})
    feet2 = [check.value(symbol, "in2") / 144 for symbol in ("S", "S_q", "S_e", "S_s")]
    assert feet2 == pytest.approx([4.909, 1.227, exposed, immersed], abs=5e-4)
    assert check.verdict == verdict


@pytest.mark.parametrize(
    ("share", "verdict"), [(0.701, "pass"), (0.703, "fail"), (1.0, "fail"), (1.2, "fail")]
)
def test_a_round_hull_keeps_a_quarter_dry_up_to_0_702_of_its_diameter(share, verdict):
    drafts = {f"{RECORD}.pontoon_draft": "1.7 ft", f"{RECORD}.pontoon_draft_heeled": f"{2.5 * share} ft"}
    assert heeling(drafts).verdict == verdict


@pytest.mark.parametrize(
    ("upright", "heeled", "verdict"),
    [(1, 2, "pass"), (1, 2.01, "fail"), (2, 2.25, "pass"), (2, 2.26, "fail")],
)
def test_wall_sided_hulls(upright, heeled, verdict):
    drafts = {f"{RECORD}.pontoon_draft": f"{upright} ft", f"{RECORD}.pontoon_draft_heeled": f"{heeled} ft"}
    assert heeling(BOX, drafts).verdict == verdict


@pytest.mark.parametrize(
    "change", [{f"{RECORD}.moment": "12209 ft-lb"}, {f"{RECORD}.weight_aboard": "4069 lb"}]
)
def test_too_light_a_test_fails(change):
    assert heeling(change).verdict == "fail"


@pytest.mark.parametrize(
    ("clearance", "verdict"), [("0 in", "pass"), ("-0.5 in", "fail"), (None, "incomplete")]
)
def test_trim(clearance, verdict):
    assert (
        run(boat(PONTOON, {f"{RECORD}.trim_clearance": clearance})).one("178.340", "Trim test").verdict
        == verdict
    )


@pytest.mark.parametrize(
    "change",
    [
        {"vessel.propulsion": "none"},
        {"service.passengers": 50},
        {"service.international": True, "service.passengers": 12},
        {"service.waters": "partially_protected"},
        {"vessel.decks_above_bulkhead_deck": 1},
        {"pontoons.count": 3},
        {"declarations.pontoons_symmetric_enclosed": False},
        {"pontoons.section": "other"},
        {"pontoons.constant_length": "53.9 ft"},
        {"declarations.pontoons_empty": False},
        {"intact.test.passenger_deck_width": "8.51 ft"},
        {"declarations.pontoon_deck_within_ends": False},
        {"pontoons.deck_gap": "6.01 in"},
        {"pontoons.spacing": "5.99 ft"},
        {"pontoons.diameter": "1.99 ft", "intact.test.passenger_deck_width": "7 ft"},
    ],
)
def test_each_condition_of_178_320_closes_the_route(change):
    results = run(boat(PONTOON, change))
    assert results.one("178.310").verdict == "refer"
    assert results.one("178.340", "Heeling test").verdict != "pass"
    assert {"incomplete", "refer"} & set(results.verdicts("171.052"))


@pytest.mark.parametrize(
    ("key", "at", "beyond"),
    [("deck_gap", "0.15 m", "0.151 m"), ("spacing", "1.83 m", "1.829 m"), ("diameter", "0.61 m", "0.609 m")],
)
def test_metric_limits(key, at, beyond):
    metric = {"units": "metric", "pontoons.deck_gap": "0.1 m", "pontoons.spacing": "2 m"}
    for value, verdict in ((at, "pass"), (beyond, "refer")):
        results = run(boat(PONTOON, metric, {f"pontoons.{key}": value}))
        assert results.one("178.320", "Eligibility").verdict == verdict


def test_undescribed_hulls_leave_the_test_open():
    assert "pontoons.section" in heeling({"pontoons": None})["missing"]


@pytest.mark.parametrize(("clearance", "verdicts"), [("-0.1 in", ["refer"]), ("0 in", []), (None, [])])
def test_a_deck_edge_that_went_under_while_loading_is_referred(clearance, verdicts):
    results = run(boat(PONTOON, {"service.ferry": True, f"{RECORD}.ferry_clearance": clearance}))
    assert [each.verdict for each in results.all("178.340", "Ferry loading test")] == verdicts
