"""Remedies whose figures can be worked out with a calculator."""

import pytest
from ruamel.yaml import YAML

from tests.advice.remedies.applying import assert_all_cure, remedies, typed_in, values
from tests.rules.vessels import COCKPIT, SPACED, STATED
from tests.support import ROOT, boat, run

LAST = "subdivision.bulkheads[3]"


def found(rule, *changes):
    return remedies(assert_all_cure(boat(*changes)), rule)


def why_not(rule, *changes):
    (failed, *_) = (each for each in assert_all_cure(boat(*changes)).all(rule) if each.verdict == "fail")
    assert failed["remedies"] == []
    return failed["no_remedy"]


def test_the_reference_boats_last_bulkhead_may_stand_at_49_ft_and_not_at_48():
    tree = YAML(typ="base").load(ROOT / "tests" / "cases" / "excursion-boat.yaml")
    (remedy,) = remedies(assert_all_cure(tree), "179.220")
    assert 48 < remedy["range"]["min"] <= 49 <= remedy["range"]["max"]


def test_a_bulkhead_range_is_rounded_inward_to_the_inch():
    """Aft: 60 - x <= 0.34 * 4 * 60 / 7 gives x >= 48.343. Forward: x - 32 <= F * 4.15 * 60 / 7, where
    F = 0.53 - 0.01 * (100 * (x + 32) / 120 - 65), gives x <= 49.748."""
    move, fewer = found("179.220", SPACED)
    assert move["changes"] == [
        {"key": f"{LAST}.at", "value": 49, "unit": "ft"},
        {"key": f"{LAST}.freeboard", "value": 4, "unit": "ft"},
    ]
    ends = {"min": pytest.approx(48 + 5 / 12), "max": pytest.approx(49 + 8 / 12)}
    assert move["range"] == {"key": f"{LAST}.at", **ends, "unit": "ft"}
    assert "between 48 ft 5 in and 49 ft 8 in" in move["text"]
    assert fewer["changes"] == [{"key": "service.passengers", "value": 49}]
    assert "no longer" in fewer["text"]


def test_the_range_is_in_the_files_own_axes():
    turned = {f"subdivision.bulkheads.{n}.at": f"{60 - at} ft" for n, at in enumerate((6, 18, 32, 48))}
    turned |= {"axes": {"origin": "the transom", "positive": "forward", "bow_at": "60 ft"}}
    move, _ = found("179.220", SPACED, turned, {"vessel.forward_perpendicular": "57 ft"})
    assert (move["range"]["min"], move["range"]["max"]) == pytest.approx((10 + 4 / 12, 11 + 7 / 12))


def test_a_collision_bulkhead_goes_into_its_band_with_the_freeboard_of_that_place():
    """The band is 3 + 0.05 * 56 = 5.8 to 3 + 0.15 * 56 = 11.4 ft. At 6 ft: 5.6 - 0.7 * 2 / 14 = 5.5 ft."""
    (move,) = found("179.310", SPACED, {"subdivision.bulkheads.0.at": "4 ft"})
    assert (move["range"]["min"], move["range"]["max"]) == pytest.approx((5 + 10 / 12, 11 + 4 / 12))
    assert values(move) == {"subdivision.bulkheads[0].at": 6, "subdivision.bulkheads[0].freeboard": 5.5}


def test_a_freeboard_beyond_a_step_in_the_deck_is_that_of_the_lower_deck():
    step = {"at": "5 ft", "freeboard_forward": "5.6 ft", "freeboard_aft": "4.9 ft"}
    (move,) = found(
        "179.310", SPACED, {"subdivision.bulkheads.0.at": "4 ft", "subdivision.deck_steps": [step]}
    )
    assert values(move)["subdivision.bulkheads[0].freeboard"] == 4.9


def long_second_compartment(at):
    """With a level deck 5 ft up, F is about 0.38 to 0.41 there, so it may be 16 to 17 1/2 ft long."""
    places = [{"at": f"{x} ft", "freeboard": "5 ft", "collision": x == 6} for x in (6, at, 36, 48)]
    ends = {"subdivision.freeboard_at_bow": "5 ft", "subdivision.freeboard_at_stern": "5 ft"}
    return SPACED | {"subdivision.bulkheads": places, **ends}


def test_a_collision_bulkhead_that_cures_the_spacing_is_kept_in_its_band():
    forward, *_ = found("179.220", long_second_compartment(24))
    assert forward["range"]["max"] == pytest.approx(11 + 4 / 12)
    assert forward["breaks"] == []


def test_a_remedy_that_must_leave_the_band_says_so():
    forward, *_ = found("179.220", long_second_compartment(31))
    assert forward["range"]["min"] > 11.4
    assert forward["breaks"] == ["179.310"]


def test_a_door_goes_with_its_bulkhead():
    door = {"watertight_integrity.bulkhead_doors": [{"name": "Store door", "at": "48 ft", "type": "sliding"}]}
    assert values(found("179.220", SPACED, door)[0])["watertight_integrity.bulkhead_doors[0].at"] == 49


def test_a_failure_that_only_turns_into_a_referral_is_not_cured():
    """A low port light caps the freeboard at 3 ft, by which the last compartment is too long wherever it fits.
    Only more bulkheads cure it."""
    light = {
        "port_lights": [{"name": "Cabin", "sill_above_waterline": "3 ft"}],
        "subdivision.method": "simplified",
    }
    (added,) = found("179.220", SPACED, light)
    assert "range" not in added
    assert set(run(typed_in(boat(SPACED, light), added["changes"])).verdicts("179.220")) <= {
        "pass",
        "declared",
    }


def test_a_doubt_that_the_failure_hid_is_told():
    (higher,) = found("179.350", {"port_lights": [{"name": "Galley", "sill_above_waterline": "25 in"}]})
    assert values(higher) == {"port_lights[0].sill_above_waterline": 30}
    assert "stays open: Add port_lights[0].dead_cover" in higher["text"]


def test_drains_by_number_and_by_width():
    """On exposed waters 180 in2 is required. The decks give 4 * pi = 12.57, so the ports need 167.43 in2:
    7 of 24 in2, or 4 of 20.93 in by 2 in. By 178.420 the ports alone need 180: 8, or 22.5 in wide."""
    results = assert_all_cure(boat(COCKPIT, {"service.waters": "exposed", "package.covers": ["drainage"]}))
    key = "drainage.recesses[0].drains[0]"
    assert [values(each) for each in remedies(results, "178.450")][:2] == [
        {f"{key}.count": 7},
        {f"{key}.width": 21},
    ]
    assert "Add at least 71.5 in2" in remedies(results, "178.450")[0]["text"]
    assert [values(each) for each in remedies(results, "178.420")] == [
        {f"{key}.count": 8},
        {f"{key}.width": 22.5},
    ]


@pytest.mark.parametrize(("units", "sill", "pipe"), [("us", 30, 6.25), ("metric", 760, 155)])
def test_every_low_opening_is_raised_and_a_strict_limit_is_cleared(units, sill, pipe):
    low = {
        "units": units,
        "port_lights": [{"name": "Galley", "sill_above_waterline": "25 in", "dead_cover": True}],
        "watertight_integrity.through_hulls": [
            {"name": "Sink", "height_above_waterline": "3 in", "closure": "none"}
        ],
    }
    assert list(values(found("179.350", low)[0]).values()) == [sill, pipe]


def test_a_statement_is_never_the_remedy():
    assert "statement" in why_not("179.360", {"declarations.hatch_covers_secured": False})


def test_a_recorded_test_vouches_for_the_load_that_it_was_run_with():
    """15,000 ft-lb / (185 lb * 12 ft / 6) is 40.5 passengers."""
    (fewer,) = found("178.330", COCKPIT, {"intact.test.recorded.moment": "15000 ft-lb"})
    assert values(fewer) == {"service.passengers": 40}


def test_a_failed_test_must_be_run_again():
    assert "test again" in why_not("178.330", COCKPIT, {"intact.test.recorded.immersion": "20 in"})


def test_passenger_heel_on_stated_figures_is_cured_by_fewer_passengers_and_not_by_the_vcg():
    """Each passenger asks for 185 / 94,080 * 2/3 * 4.5 / tan 14 = 0.02366 ft of GM, so 1 ft serves 42.3."""
    (fewer,) = found("171.050", STATED, {"conditions.0.stated.gm": "1 ft", "conditions.0.vcg": "6 ft"})
    assert values(fewer) == {"service.passengers": 42}
    assert "do not follow the change" in fewer["text"]


def test_leaving_subchapter_t_is_no_remedy():
    """0.15 ft of GM serves 6 passengers."""
    assert "Stated figures" in why_not("171.050", STATED, {"conditions.0.stated.gm": "0.15 ft"})


def test_a_deck_holds_one_passenger_for_each_10_ft2():
    deck = {"name": "Main", "from": "10 ft", "to": "50 ft", "passengers": 49, "deck_area": "438 ft2"}
    (fewer,) = found("176.113", {"passenger_decks": [deck]})
    assert values(fewer) == {"passenger_decks[0].passengers": 43, "service.passengers": 43}


def test_lifejackets_for_51_persons_and_a_tenth_more_for_children():
    more, fewer = found("180.71", {"lifesaving.lifejackets": {"adult": 45, "child": 4}})
    assert list(values(more).values()) == [51, 6]
    assert values(fewer) == {"service.passengers": 38}


def test_a_light_person_and_an_unmarked_collision_bulkhead():
    assert values(found("178.215", {"service.weight_per_person": "160 lb"})[0]) == {
        "service.weight_per_person": 185
    }
    (marked,) = found("179.210", SPACED, {"subdivision.bulkheads.0.collision": False})
    assert values(marked) == {"subdivision.bulkheads[0].collision": True}


def test_a_cockpit_that_is_listed_as_a_weather_deck_gets_its_drains_there():
    (cockpit,) = COCKPIT["drainage"]["recesses"]
    sunken = {"height_above_waterline": "12 in", "bulwark_height": "24 in"}
    entry = cockpit | sunken | {"drains": [{"count": 2, "diameter": "1.5 in"}]}
    more, larger = found("178.450", COCKPIT, {"vessel.draft": "3 ft", "drainage": {"weather_decks": [entry]}})
    assert list(values(more)) == ["drainage.weather_decks[0].drains[0].count"]
    assert list(values(larger)) == ["drainage.weather_decks[0].drains[0].diameter"]
