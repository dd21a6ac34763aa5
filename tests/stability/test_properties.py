"""What must hold for any vessel, tried on a raked barge with uneven loads and openings."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.stability.barge import BARGE, barge, tank
from tests.support import rules_alone

RULES = ("170.170", "170.173", "171.050")
FEW = settings(max_examples=6, derandomize=True, deadline=None)


def feet(low, high):
    return st.integers(round(100 * low), round(100 * high)).map(lambda n: n / 100)


LOADS = st.tuples(st.integers(120_000, 220_000), feet(30, 33), feet(-0.2, 0.2), feet(4, 7))


def loaded(weight, lcg, tcg, vcg):
    condition = {
        "name": "A",
        "displacement": f"{weight} lb",
        "lcg": f"{lcg} ft",
        "tcg": f"{tcg} ft",
        "vcg": f"{vcg} ft",
    }
    return {"conditions": [condition], "hull": {"shape": "barge", "bow_rake": "10 ft"}}


def standing(*changes):
    """GM, and its margin under each rule that sets one."""
    results = rules_alone(barge(*changes))
    checks = [results.one(rule) for rule in ("170.170", "171.050")]
    return [checks[0].value("GM"), *(check.value("GM") - check.value("GM_req") for check in checks)]


@FEW
@given(LOADS, feet(0.01, 0.4), feet(1, 10))
def test_height_windage_and_free_surface_never_improve_gm_or_its_margin(load, rise, size):
    mast = {"name": "Mast", "from": "5 ft", "to": f"{5 + size} ft", "bottom": "6 ft", "top": f"{6 + size} ft"}
    before = standing(loaded(*load))
    higher = standing(loaded(*load[:3], load[3] + rise))
    slack = standing(loaded(*load), {"tanks": [tank("Fuel", "diesel", (20, 24), (-size / 2, size / 2))]})
    windier = standing(loaded(*load), {"windage": [*BARGE["windage"], mast]})
    for after in (higher, slack):
        assert all(new < old for new, old in zip(after, before, strict=True))
    assert windier[1] < before[1]
    assert windier[::2] == before[::2]


@FEW
@given(LOADS, feet(-8, 8), feet(6, 8), st.sampled_from(["protected", "partially_protected", "exposed"]))
def test_mirroring_changes_no_verdict_and_no_figure(load, offset, height, waters):
    def results(hand):
        weight, lcg, tcg, vcg = load
        corners = [[10, -3 * hand], [50, -3 * hand], [50, 8 * hand], [10, 6 * hand]]
        uneven = {
            "openings": [
                {"name": "Vent", "at": ["45 ft", f"{offset * hand} ft", f"{height} ft"], "closure": "open"}
            ],
            "passenger_decks": [
                {"name": "Main", "passengers": 100, "outline": {"unit": "ft", "points": corners}}
            ],
            "tanks": [tank("Fuel", "diesel", (20, 24), sorted((hand, 6 * hand)))],
            "service.waters": waters,
        }
        found = rules_alone(barge(loaded(weight, lcg, tcg * hand, vcg), uneven))
        return [found.one(rule) for rule in RULES]

    for one, other in zip(results(1), results(-1), strict=True):
        assert one.verdict == other.verdict
        assert one.value("GM") == pytest.approx(other.value("GM"))
        assert [each["met"] for each in one["criteria"]] == [each["met"] for each in other["criteria"]]
