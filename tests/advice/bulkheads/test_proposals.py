"""Proposed bulkheads, against hand work, an exhaustive search, and `check` on the file with them pasted in."""

import math
import random

import numpy as np
import pytest
from ruamel.yaml import YAML

import submittal
from submittal.advice.bulkheads import propose
from submittal.cli.bulkhead_output import proposal_data
from tests.rules.part171.flooding.barges import SUBDIVISION, barge, feet
from tests.support import boat, changed, load, rules_alone

SPACED = {
    "package.covers": ["subdivision"],
    "service.passengers": 100,
    "subdivision": feet(depth_at_quarter_beam=7, freeboard_at_bow=4, freeboard_at_stern=4),
}
# Table 179.220(a).
PLACES = (0, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 100)
FACTORS = (33, 33, 34, 36, 38, 43, 48, 54, 61, 63, 58, 53, 48, 44, 40, 37, 34, 34)


def proposed(tree, pin=(), keep=()):
    return proposal_data(propose(load(tree)._source, pin, keep))


def places(found):
    return [each["at"]["value"] for each in found["bulkheads"]]


def span(bulkhead):
    return [end["value"] for end in bulkhead["range"]]


def pasted(tree, found):
    return changed(tree, {"subdivision.bulkheads": YAML(typ="base").load(found["yaml"])["bulkheads"]})


def unmet(tree):
    checks = submittal.check(load(tree)).checks
    return {each.rule for each in checks if each.verdict in ("fail", "incomplete", "refer")}


def falls_short(tree):
    """By the rules themselves, and not merely by a check of the input."""
    return rules_alone(tree)["verdict"] != "pass"


def fewest_by_trying_every_inch(ratio, keep):
    """For the 60 ft boat with a level deck, whose collision bulkhead lies between 5.8 and 11.4 ft."""
    start, end = np.meshgrid(np.arange(721) / 12, np.arange(721) / 12, indexing="ij")
    allowed = np.minimum(np.interp((start + end) / 1.2, PLACES, FACTORS) * 0.6 * ratio, 20)
    fits = (end - start >= 1 - 1e-9) & (end - start <= allowed + 1e-9)
    fits &= ~((start < 5.8) & (end > 11.4)) & ~((keep[0] < end) & (end < keep[1]))
    reached = fits[0]
    for count in range(30):
        if reached[-1]:
            return count
        reached = fits[reached].any(axis=0)
    return None


def assert_ranges_are_exact(tree, found, indexes):
    """Each end passes, and an inch beyond it does not, unless something else has stopped it."""
    for n in indexes:
        for end, way in zip(span(found["bulkheads"][n]), (-1, 1), strict=True):
            moved = [
                changed(tree, {f"subdivision.bulkheads.{n}.at": f"{at:.10f} ft"})
                for at in (end, end + way / 12)
            ]
            assert not unmet(moved[0]) and falls_short(moved[1]), (n, end)


@pytest.mark.parametrize("seed", range(8))
def test_simplified_spacing_takes_the_fewest_and_passes(seed):
    chance = random.Random(seed)
    freeboard, start = round(chance.uniform(2, 5), 2), chance.randint(14, 45)
    keep = (start, start + chance.randint(4, 12))
    ends = {
        "subdivision.freeboard_at_bow": f"{freeboard} ft",
        "subdivision.freeboard_at_stern": f"{freeboard} ft",
    }
    tree = boat(SPACED, ends)
    found, fewest = (
        proposed(tree, keep=["{} ft to {} ft".format(*keep)]),
        fewest_by_trying_every_inch(freeboard / 7, keep),
    )
    if fewest is None:
        assert (found["outcome"], found["yaml"]) == ("none", None)
        return
    assert len(places(found)) == fewest
    assert not any(
        keep[0] < at < keep[1] for each in found["bulkheads"] for at in (each["at"]["value"], *span(each))
    )
    assert submittal.check(load(pasted(tree, found))).verdict == "pass"


def test_the_ranges_of_simplified_spacing():
    tree = boat(SPACED)
    found = proposed(tree)
    # The last compartment may be 0.34 × 4 × 60 / 7 = 11.657 ft long, so it starts at 48 ft 4.1 in.
    assert span(found["bulkheads"][-1])[0] == pytest.approx(48 + 5 / 12)
    assert_ranges_are_exact(pasted(tree, found), found, range(len(places(found))))


def test_freeboards_are_interpolated_rounded_down_and_listed_as_such():
    found = proposed(boat(SPACED, {"subdivision.freeboard_at_bow": "6 ft"}))
    for each in found["bulkheads"]:
        height = math.floor(100 * (6 - each["at"]["value"] / 30) + 1e-6) / 100
        assert each["freeboard"] == {"value": pytest.approx(height), "unit": "ft", "from": "interpolation"}
    assert any("no freeboard at a bulkhead" in note for note in found["notes"])


def test_a_new_freeboard_follows_the_sheer_that_the_depth_and_the_proof_test_show():
    """4 ft at each end, 3.5 ft amidships, and 3 ft at the mark, which stands 45 ft aft."""
    sheer = {"vessel.draft": "4.5 ft", "intact.test.freeboard": "3 ft"}
    found = proposed(boat(SPACED, sheer), pin=("15 ft", "36 ft", "51 ft"))
    heights = {each["at"]["value"]: each["freeboard"]["value"] for each in found["bulkheads"]}
    assert [heights[at] for at in (15, 36, 51)] == pytest.approx([3.75, 3.3, 3.4])


def test_a_hull_gives_the_freeboards_where_it_shows_less():
    found = proposed(boat(SPACED, {"hull": {"shape": "box"}, "vessel.draft": "4.25 ft"}))
    assert {(each["freeboard"]["value"], each["freeboard"]["from"]) for each in found["bulkheads"]} == {
        (3.75, "hull")
    }


def test_pins_and_doors_keep_their_bulkheads_as_typed():
    listed = [{"at": "5.3 m", "name": "Frame 9: fwd", "freeboard": "3'-11\""}, feet(at=40, freeboard=4)]
    doors = [{"name": "Door", "at": "40 ft"}]
    tree = boat(SPACED, {"subdivision.bulkheads": listed, "watertight_integrity.bulkhead_doors": doors})
    found = proposed(tree, pin=["Frame 9: fwd", "30.3 ft"])
    pinned = [each["at"]["value"] for each in found["bulkheads"] if each["pinned"]]
    assert pinned == pytest.approx([5.3 / 0.3048, 30.3, 40])
    after = pasted(tree, found)
    assert listed[0] in after["subdivision"]["bulkheads"]
    # Only the door's own type is left to give.
    assert unmet(after) == {"179.330"}


def test_the_files_own_axes_and_units():
    axes = {"origin": "the transom", "positive": "forward", "bow_at": "60 ft"}
    tree = boat(SPACED, {"units": "metric", "axes": axes, "vessel.forward_perpendicular": "57 ft"})
    found = proposed(tree, pin=["9 m"])
    first = found["bulkheads"][0]
    assert first["collision"] and first["at"]["unit"] == "m" and 9 in places(found)
    assert (60 - 11.4) * 0.3048 <= span(first)[0] <= span(first)[1] <= (60 - 5.8) * 0.3048
    assert not unmet(pasted(tree, found))


def test_a_small_vessel_needs_only_its_collision_bulkheads():
    small = {"package.covers": ["subdivision"]}
    (only,) = proposed(boat(small))["bulkheads"]
    assert only["collision"] and span(only) == pytest.approx([5 + 10 / 12, 11 + 4 / 12])
    ferry = boat(small, {"vessel.double_ended": True, "service.ferry": True})
    found = proposed(ferry)
    assert [each["collision"] for each in found["bulkheads"]] == [True, True]
    assert span(found["bulkheads"][1]) == pytest.approx([50 + 8 / 12, 56 + 2 / 12])
    assert not unmet(pasted(ferry, found))
    assert proposed(boat(small, {"service.waters": "protected"}))["yaml"] == "  bulkheads: []\n"


@pytest.mark.parametrize(
    ("tree", "key"),
    [
        (boat(SPACED, {"subdivision.depth_at_quarter_beam": None}), "subdivision.depth_at_quarter_beam"),
        (boat(SPACED, {"subdivision.freeboard_at_stern": None}), "subdivision.freeboard_at_stern"),
        (boat(SPACED, {"vessel.lbp": None}), "vessel.lbp"),
        (barge({"hull": None}), "hull"),
        (barge({"windage": None}), "windage"),
    ],
)
def test_missing_inputs_are_named(tree, key):
    found = proposed(tree)
    assert (found["outcome"], found["bulkheads"]) == ("open", [])
    assert key in found["missing"]


@pytest.mark.parametrize(
    ("tree", "options", "words"),
    [
        (boat(SPACED), {"keep": ["20 ft to 41 ft"]}, "too long to be one compartment"),
        (boat(SPACED), {"keep": ["5 ft to 12 ft"]}, "whole band"),
        (barge(SUBDIVISION), {"pin": ["30 ft", "34 ft"]}, "shorter than the least, 6"),
        (barge(SUBDIVISION, {"conditions.0.displacement": "290000 lb"}), {}, "least length"),
    ],
)
def test_it_says_why_there_is_no_solution(tree, options, words):
    found = proposed(tree, **options)
    assert (found["outcome"], found["yaml"]) == ("none", None)
    assert words in found["reason"]


@pytest.mark.parametrize(
    "options",
    [
        {"pin": ["18"]},
        {"pin": ["70 ft"]},
        {"keep": ["Galley"]},
        {"keep": ["50 ft to 70 ft"]},
        {"pin": ["20 ft"], "keep": ["18 ft to 24 ft"]},
    ],
)
def test_options_that_cannot_be_met_are_refused(options):
    with pytest.raises(submittal.InputError):
        proposed(boat(SPACED), **options)


def test_the_floodable_length_amidships_is_found_to_the_inch():
    # Flooded evenly, the box sinks to its margin line at 5.25 ft when 60 × (1 − 3 / 5.25) / 0.95 = 27.07 ft is lost.
    tree = barge(SUBDIVISION, {"conditions.0.vcg": "3 ft", "windage": None})
    found = proposed(tree, pin=["16 ft 6 in"], keep=["16 ft 6 in to 43 ft"])
    after = found["bulkheads"][places(found).index(16.5) + 1]
    assert span(after)[1] == pytest.approx(43.5)


@pytest.mark.parametrize("seed", (0, 2))
def test_bulkheads_by_flooding_pass_and_none_can_be_spared(seed):
    chance = random.Random(seed)
    start = chance.randint(26, 36)
    engines = feet(name="Engine room", from_=start, to=start + 7, use="machinery", watertight=False)
    condition = {
        "conditions.0.displacement": f"{chance.randint(130, 150)}000 lb",
        "conditions.0.vcg": f"{chance.uniform(5, 6.5):.2f} ft",
    }
    two = {"subdivision.two_compartment": True, "windage": None} | SUBDIVISION if seed == 2 else {}
    settled = {
        "lightship": {"basis": "stated", "acceptance": "MSC letter H1-0000"},
        "confirmed": {"spaces[0]": "The engine room takes its air through the listed vent."},
    }
    tree = barge(condition, two, settled, {"spaces": [engines], "subdivision.bulkheads": None})
    found = proposed(tree)
    after = pasted(tree, found)
    assert submittal.check(load(after)).verdict == "pass"
    assert not any(start < at < start + 7 for at in places(found))
    for n in range(len(places(found))):
        assert falls_short(changed(after, {f"subdivision.bulkheads.{n}": None}))
    if seed == 0:
        assert_ranges_are_exact(after, found, [0])


def test_a_ferry_over_150_ft_survives_two_compartments_at_each_end():
    size = {f"vessel.{key}": "160 ft" for key in ("length", "length_over_deck", "lbp")}
    weight = {"conditions.0.displacement": "330000 lb", "conditions.0.lcg": "80 ft"}
    tree = barge(
        SUBDIVISION, size, weight, {"service.ferry": True, "subdivision.ferry": True, "windage": None}
    )
    checks = submittal.check(load(pasted(tree, proposed(tree)))).checks
    pairs = [each.verdict for each in checks if each.rule == "171.017" and " and " in each.subject]
    assert pairs == ["pass", "pass"]


def test_an_engine_room_that_is_too_long_is_divided_unless_it_is_named():
    tree = barge(
        SUBDIVISION, {"windage": None, "spaces": [feet(name="Engine room", from_=48, to=60, use="machinery")]}
    )
    found = proposed(tree)
    assert 48 < places(found)[-1] < 60
    assert any("divided: Engine room" in note for note in found["notes"])
    assert proposed(tree, keep=["Engine room"])["outcome"] == "none"
