import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from submittal.rules.assessment import context_of, covered_checks
from tests.rules.vessels import COCKPIT, SPACED, STATED
from tests.support import as_text, boat, load, run

# What one of each unit is in the others, from the definitions of the foot and the pound.
FT, LB = 0.3048, 0.45359237
EQUIVALENTS = {
    "ft": {"in": 12, "m": FT, "mm": 1000 * FT},
    "in": {"ft": 1 / 12, "cm": 2.54, "m": 0.0254},
    "ft2": {"in2": 144, "m2": FT**2},
    "ft3": {"m3": FT**3, "L": 1000 * FT**3},
    "lb": {"kg": LB, "LT": 1 / 2240, "t": LB / 1000},
    "LT": {"lb": 2240, "t": 2.24 * LB},
    "ft-lb": {"kg-m": FT * LB, "in-lb": 12},
}


def outcomes(results):
    return [(check["rule"], check["subject"], check["verdict"]) for check in results["checks"]]


def numbers(results):
    return [step["value"] for check in results["checks"] for step in check["steps"]]


@settings(max_examples=18)
@given(
    st.sampled_from([COCKPIT, SPACED, STATED]),
    st.sampled_from(["us", "metric"]),
    st.randoms(use_true_random=False),
)
def test_the_unit_that_a_value_is_typed_in_changes_nothing(vessel, units, random):
    def retyped(match):
        unit, factor = random.choice(sorted(EQUIVALENTS[match[2]].items()))
        return f'"{float(match[1]) * factor!r} {unit}"'

    text = as_text(boat(vessel, {"units": units}))
    original, other = run(text), run(re.sub(r'"([\d.]+) (ft-lb|ft2|ft3|ft|in|lb|LT)"', retyped, text))
    assert outcomes(other) == outcomes(original)
    assert numbers(other) == pytest.approx(numbers(original), rel=1e-9)


def by_the_rules(tree):
    """Without the checks of the input: a random height often disagrees with the vessel's other figures."""
    return {
        (each.rule.id, each.subject): each.verdict for each in covered_checks(context_of(load(tree)._source))
    }


def assert_no_pass_is_lost(before, later):
    for (rule, subject), verdict in before.items():
        assert verdict != "pass" or later[rule, subject] in ("pass", "not_applicable"), (rule, subject)


def tenths(low, high):
    return st.integers(10 * low, 10 * high).map(lambda n: n / 10)


@settings(max_examples=20)
@given(
    st.lists(st.integers(4, 56), min_size=3, max_size=7, unique=True).map(sorted),
    # Freeboards stay below the hull's 7 ft depth.
    st.lists(st.tuples(tenths(2, 4), tenths(0, 2)), min_size=10, max_size=10),
    st.booleans(),
)
def test_more_freeboard_never_loses_a_pass(places, heights, port_light):
    def vessel(more):
        freeboards = [f"{height + more * extra:.1f} ft" for height, extra in heights]
        bulkheads = [
            {"at": f"{at} ft", "freeboard": each} for at, each in zip(places, freeboards[3:], strict=False)
        ]
        ends = {
            "subdivision.freeboard_at_bow": freeboards[0],
            "subdivision.freeboard_at_stern": freeboards[1],
        }
        lights = [{"name": "Light", "sill_above_waterline": freeboards[2]}] * port_light
        return by_the_rules(boat(SPACED, ends, {"subdivision.bulkheads": bulkheads, "port_lights": lights}))

    assert_no_pass_is_lost(vessel(0), vessel(1))


@settings(max_examples=20)
@given(
    st.lists(st.tuples(tenths(1, 6), tenths(0, 3)), min_size=4, max_size=4),
    st.sampled_from(["protected", "partially_protected", "exposed"]),
)
def test_more_drain_area_or_a_higher_cockpit_never_loses_a_pass(sizes, waters):
    def vessel(more):
        port, pipe, sole, gunwale = (size + more * extra for size, extra in sizes)
        change = {
            "service.waters": waters,
            "drainage.recesses.0.drains.0.height": f"{port:.1f} in",
            "drainage.weather_decks.0.drains.0.diameter": f"{pipe:.1f} in",
            "drainage.recesses.0.height_above_waterline": f"{3 * sole:.1f} in",
            "intact.test.freeboard": f"{8 * gunwale:.1f} in",
        }
        return {
            key: verdict for key, verdict in by_the_rules(boat(COCKPIT, change)).items() if "178." in key[0]
        }

    assert_no_pass_is_lost(vessel(0), vessel(1))
