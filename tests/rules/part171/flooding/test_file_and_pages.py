"""Refused input, and the package's pages."""

import re

import pytest

from submittal.report.formula import line as printed
from submittal.rules.assessment import assess
from submittal.worksheet import Step
from tests.report.calculator import survives
from tests.rules.part171.flooding.barges import amidships, barge, bulkheads, feet, line
from tests.support import html_of, load, problems, undrawn_html_of

DUCT = {"name": "Duct", "spaces": ["Port", "Starboard"], "at": ["30 ft", "0 ft", "0.5 ft"]}
BUSY = {
    "spaces": [amidships("Port", starboard=-4.5), amidships("Starboard", port=4.5)],
    "tanks": [feet(name="Fuel", contents="diesel", shape="hull", from_=46, to=50, port=5, top=4)],
    "damage.cross_flooding": [DUCT | {"area": "20 in2", "loss_coefficient": 3}],
    "damage.davits": [feet(name="Raft", weight="400 lb", stowed=6, swung_out=10) | {"persons": 25}],
    "conditions": [
        {"name": "Full", "displacement": "184320 lb", "lcg": "30 ft", "vcg": "5.5 ft"},
        {"name": "Listing", "displacement": "153600 lb", "lcg": "30 ft", "tcg": "0.55 ft", "vcg": "5.5 ft"},
    ],
}


@pytest.mark.parametrize(
    ("change", "key", "words"),
    [
        ({"spaces": [amidships("A"), amidships("B", from_=35, to=40)]}, "spaces[1]", "overlaps A"),
        ({"spaces": [amidships("A", bottom=6.5)]}, "spaces[0]", "outside the hull"),
        ({"spaces": [amidships("A", port=9)]}, "spaces[0]", "outside the hull"),
        ({"spaces": [amidships("A", top=40)]}, "spaces[0].top", "far outside"),
        ({"spaces": [amidships("A", port=4, starboard=4)]}, "spaces[0].starboard", "not to starboard"),
        ({"spaces": [amidships("A", to=20)]}, "spaces[0].to", "not abaft"),
        ({"spaces": [amidships("A", openings=["Vent"])]}, "spaces[0].openings[0]", "Nothing has this name"),
        (
            {"spaces": [amidships("Port")], "damage.cross_flooding": [DUCT]},
            "damage.cross_flooding[0].spaces[1]",
            "name",
        ),
        ({"damage.escape_deck": "Roof"}, "damage.escape_deck", "No passenger deck"),
        ({"subdivision.margin_line": line((0, 5), (30, 5))}, "subdivision.margin_line", "stops short"),
        (
            {"subdivision.margin_line": line((0, 5), (9, 5), (9, 4), (60, 4))},
            "subdivision.margin_line[2].at",
            "steps",
        ),
        (
            {"subdivision.deck_at_side": line((0, 6), (60, 9))},
            "subdivision.deck_at_side[1].height",
            "not on the hull",
        ),
        (
            {"subdivision.bulkheads.1.equivalent_plane": "16 ft"},
            "subdivision.bulkheads[1].equivalent_plane",
            "no step",
        ),
        ({"subdivision.ferry": True, "service.route": "coastwise"}, "subdivision.ferry", "no ferry"),
    ],
)
def test_refused(change, key, words):
    (problem,) = problems(barge(change))
    assert (problem.key, bool(problem.line), bool(problem.fix)) == (key, True, True)
    assert words in problem.message


def test_spaces_may_share_a_boundary_however_it_is_typed():
    spaces = [amidships("A", top="36 in"), amidships("B", bottom="0.9144 m")]
    checks = assess(load(barge({"spaces": spaces}))._source).of("171.080")
    subjects = [check.subject for check in checks if check.subject.startswith("Case 4")]
    assert subjects == ["Case 4.1: A + B", "Case 4.2: A", "Case 4.3: B"]


def test_every_printed_step_reworks():
    checks = assess(load(barge(BUSY))._source).checks
    steps = {symbol for check in checks for symbol in check.symbols if isinstance(symbol, Step)}
    assert {"m", "l_min", "l_d", "GZ_req", "A_req", "t", "M_ss"} <= {step.symbol for step in steps}
    lines = [printed(step, system) for step in steps for system in ("us", "metric")]
    assert [n.numbers for n in lines if n.numbers and not survives(n.numbers, n.keyed, n.result)] == []


def words_of(html):
    html = re.sub(r"<style.*?</style>|base64,[^\"]*", "", html, flags=re.S)
    return " ".join(re.sub(r"<[^>]*>", " ", html).split())


def test_the_package_sets_out_every_case():
    text = words_of(undrawn_html_of(barge(BUSY, {"conditions.0.free_surface_moment": "0 ft-lb"})))
    for words in (
        "Compartment plan",
        "Amidships 30.00 — 27.07",
        "for each case and condition",
        "damage-stages.csv",
    ):
        assert words in text
    assert "Starboard, equalizing to Port" in text
    assert "Void 6 + Fuel (contents lost)" in text


def test_a_lost_vessel_still_gets_a_package_in_its_own_axes():
    axes = {
        "axes": {"bow_at": "60 ft", "positive": "forward", "origin": "the transom"},
        "vessel.forward_perpendicular": "60 ft",
    }
    text = words_of(html_of(barge(axes, bulkheads(54, 10), {"units": "metric"})))
    assert "The vessel sinks" in text
    assert "2 Void 2 void 16.459 3.048" in text
    assert not re.search(r"\b(nan|inf)\b", text)
