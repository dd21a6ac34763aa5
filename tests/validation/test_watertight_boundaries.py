"""The deck, the bulkheads and the shell that flooding relies on, against the entries that show a way past them."""

import pytest

from submittal.arrangement import arrangement
from submittal.rules.assessment import context_of
from submittal.rules.input_checks import _WEIGHTS
from submittal.rules.part171.flooding import s080_damage
from submittal.stability.flooding.margin_line import bulkhead_deck
from submittal.units import magnitude
from submittal.validation import bulkheads as bulkhead_checks
from submittal.validation import downflooding, low_decks, twice_listed
from submittal.worksheet import Verdict
from tests.rules.part171.flooding.barges import SUBDIVISION, barge, bulkheads, feet, line
from tests.support import load, run

SWIM_STEP = {"hull.not_buoyant": [feet(name="Step", from_=55, bottom=4.2)]}


def source(*changes):
    return load(barge(*changes))._source


def opening(name, x, y, z, closure="open", **keys):
    return {"name": name, "at": [f"{x} ft", f"{y} ft", f"{z} ft"], "closure": closure, **keys}


def keys_of(findings):
    return [each.keys[0] for each in findings]


@pytest.mark.parametrize(("last", "is_open"), [(53, True), (48.5, False)])
def test_the_last_bulkhead_is_spaced_from_the_deck_and_not_from_a_swim_step(last, is_open):
    """The deck ends at 55 ft, and the least spacing is 6 ft."""
    results = run(barge(SUBDIVISION, SWIM_STEP, bulkheads(6, 15, 24, 33, 42, last)))
    assert bool(results.all("Input check", "subdivision.bulkhead_deck")) is is_open


def test_a_deck_that_is_cut_off_ends_with_the_hull():
    whole, cut = source(), source({"hull.not_buoyant": [feet(name="Platform", from_=58)]})
    (finding,) = low_decks.short_of_the_stern(arrangement(cut), cut.hull)
    assert magnitude(finding.alternatives[0]["subdivision.bulkhead_deck"].to, "ft") == pytest.approx(58)
    assert not list(low_decks.short_of_the_stern(arrangement(whole), whole.hull))


def test_a_low_end_is_bulkhead_deck_if_the_deck_at_side_goes_down_to_it():
    def deck(*points):
        return bulkhead_deck(source(SWIM_STEP, {"subdivision.deck_at_side": line(*points)}))

    stepped = deck((0, 6), (55, 6), (55, 4.2), (60, 4.2))
    assert (stepped.x[-1], stepped.z[-1]) == pytest.approx((60 * 0.3048, 4.2 * 0.3048))
    assert deck((0, 5.4), (60, 5.4)).x[-1] <= 55 * 0.3048


@pytest.mark.parametrize(("last", "verdicts"), [(50.9, [Verdict.FAIL]), (51, [])])
def test_damage_alone_does_not_hide_bulkheads_that_are_too_close(last, verdicts):
    ctx = context_of(source({"package.covers": ["damage"]}, bulkheads(6, 15, 24, 36, 45, last)))
    assert [each.verdict for each in ctx.run(s080_damage) if each.rule.id == "171.070"] == verdicts


@pytest.mark.parametrize(
    ("light", "keys"),
    [
        ({"sill_above_waterline": "8 in", "dead_cover": False}, ["port_lights[0]"]),
        ({"sill_above_waterline": "8 in"}, ["port_lights[0]"]),
        ({"dead_cover": False}, ["port_lights[0].sill_above_waterline"]),
        ({"dead_cover": True}, []),
        ({"opening": False}, []),
    ],
)
def test_a_port_light_with_no_known_cover_is_tried_in_subdivision(light, keys):
    vessel = source(SUBDIVISION, {"openings": None, "port_lights": [{"name": "Saloon", **light}]})
    assert keys_of(downflooding.findings(arrangement(vessel), _WEIGHTS)) == keys


@pytest.mark.parametrize(("key", "value"), [("trunk_height", "14 in"), ("cabin_top", True)])
def test_a_raised_hatch_is_not_at_deck_level(key, value):
    def found(height):
        hatch = {"watertight_integrity.hatches": [{"name": "Hold", "closure": "weathertight", key: value}]}
        vessel = source(hatch, {"openings": [opening("Hold", 55, 2, height, "weathertight")]})
        return keys_of(twice_listed.findings(arrangement(vessel)))

    assert (found(6), found(7)) == ([f"watertight_integrity.hatches[0].{key}"], [])


@pytest.mark.parametrize(
    ("closure", "keys"), [("quick_watertight", ["watertight_integrity.bulkhead_doors"]), ("watertight", [])]
)
def test_a_quick_acting_closure_in_a_bulkhead_is_a_door(closure, keys):
    spaces = [feet(name="Peak", from_=0, to=6), feet(name="Hold", from_=6, to=15)]
    access = opening("Access", 6, 0, 2, closure, between=["Peak", "Hold"])
    assert (
        keys_of(bulkhead_checks.findings(arrangement(source({"spaces": spaces, "openings": [access]}))))
        == keys
    )


@pytest.mark.parametrize(("named_by", "implied"), [(0, []), (1, ["spaces[0]"])])
def test_the_vent_of_another_space_is_not_the_engines_intake(named_by, implied):
    spaces = [feet(name="Engine", from_=36, to=45, use="machinery"), feet(name="Store", from_=24, to=36)]
    spaces[named_by]["openings"] = ["Vent"]
    vessel = arrangement(source({"spaces": spaces, "openings": [opening("Vent", 36, 2, 10)]}))
    assert [each.key for each in vessel.implied_openings] == implied
