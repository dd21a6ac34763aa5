"""180.130 to 180.175: launching, boarding and painters."""

import pytest

from tests.rules.part180.outfits import craft, figures, keys, of, results

PAINTER = {"deck_height": "8 ft", "painter_length": "100 ft", "painter_strength": "1500 lb"}
FIRST = "lifesaving.survival_craft[0]"


def without(statement):
    return {f"declarations.{statement}": False}


@pytest.mark.parametrize(
    ("units", "weight", "lift", "needed"),
    [
        ("us", "199 lb", None, False),
        ("us", "200 lb", "5 ft", False),
        ("us", "201 lb", "1 ft", False),
        ("us", "201 lb", "12.1 in", True),
        ("us", None, "0", False),
        ("metric", "90.7 kg", "1 m", False),
        ("metric", "90.8 kg", "300 mm", False),
        ("metric", "90.8 kg", "301 mm", True),
    ],
)
def test_a_launching_device_needs_both_weight_and_lift(units, weight, lift, needed):
    found = results(
        {"units": units}, without("launching_device"), craft(of("LF", 22, 3, weight=weight, lift=lift))
    )
    assert found.one("180.130", "Launching device, item 1").verdict == (
        "fail" if needed else "not_applicable"
    )


@pytest.mark.parametrize(("weight", "key"), [(None, "weight"), ("250 lb", "lift")])
def test_the_lift_is_asked_only_of_a_heavy_craft(weight, key):
    found = results({"declarations.launching_device": None}, craft(of("LF", 22, weight=weight)))
    assert found.one("180.130", "Launching device, item 1")["missing"] == [f"{FIRST}.{key}"]


def test_a_group_is_launched_and_moored_as_one_craft():
    group = [
        of("LF", 15, 2, weight="70 lb", group="A", lift="2 ft", **PAINTER),
        of("LF", 20, weight="80 lb", group="A"),
    ]
    found = results(without("launching_device"), craft(*group))
    assert found.one("180.130", "Launching device, group A").verdict == "fail"
    assert figures(found.one("180.137", "Weight of group A")) == [(400, 220)]
    assert figures(found.one("180.175", "Group A"))[-1] == (3000, 1500)


@pytest.mark.parametrize(
    ("units", "each", "verdict"),
    [
        ("us", "99 lb", "pass"),
        ("us", "100 lb", "pass"),
        ("us", "100.1 lb", "fail"),
        ("metric", "45.25 kg", "pass"),
        ("metric", "45.3 kg", "fail"),
    ],
)
def test_weight_of_a_group(units, each, verdict):
    found = results({"units": units}, craft(of("LF", 10, 4, weight=each, group="A")))
    assert found.one("180.137", "Weight of group A").verdict == verdict


@pytest.mark.parametrize(
    ("units", "height", "ladder", "appliance"),
    [
        ("us", "9.9 ft", False, False),
        ("us", "10 ft", False, False),
        ("us", "10.01 ft", True, False),
        ("us", "15 ft", True, False),
        ("us", "15.01 ft", True, True),
        ("metric", "3050 mm", False, False),
        ("metric", "3051 mm", True, False),
        ("metric", "4.5 m", True, False),
        ("metric", "4.51 m", True, True),
    ],
)
def test_embarkation(units, height, ladder, appliance):
    lacking = {**without("embarkation_ladders"), **without("launching_appliances")}
    found = results({"units": units}, lacking, keys(embarkation_height=height), craft(of("IBA", 50)))
    expected = ["fail" if needed else "not_applicable" for needed in (ladder, appliance)]
    assert found.verdicts("180.150") == [*expected, *["declared"] * (not appliance)]


def test_floats_need_no_launching_appliance_but_the_height_is_asked():
    found = results({"declarations.embarkation_ladders": None}, craft(of("LF", 50)))
    assert found.one("180.150")["missing"] == ["lifesaving.embarkation_height"]


@pytest.mark.parametrize(
    ("capacity", "change", "verdict"),
    [
        (49, {}, "pass"),
        (49, {"painter_length": "99.9 ft"}, "fail"),
        (49, {"painter_length": "30.47 m"}, "fail"),
        (49, {"painter_length": "30.48 m"}, "pass"),
        (49, {"painter_length": "30.5 m"}, "pass"),
        (49, {"deck_height": "33 ft 4 in"}, "pass"),
        (49, {"deck_height": "34 ft"}, "fail"),
        (49, {"deck_height": None}, "incomplete"),
        (49, {"painter_strength": "1499 lb"}, "fail"),
        (49, {"painter_strength": "679 kg"}, "fail"),
        (49, {"painter_strength": "680 kg"}, "pass"),
        (50, {"painter_strength": "2999 lb"}, "fail"),
        (50, {"painter_strength": "3000 lb"}, "pass"),
        (50, {"painter_strength": "1359 kg"}, "fail"),
        (50, {"painter_strength": "1360 kg"}, "pass"),
        (None, {}, "incomplete"),
    ],
)
def test_painter(capacity, change, verdict):
    found = results(craft(of("LF", capacity, 2, **{**PAINTER, **change})))
    assert found.one("180.175", "Item 1").verdict == verdict


def test_a_vessel_without_craft_is_asked_nothing_about_them():
    found = results(craft())
    assert not [rule for rule in ("130", "137", "150", "175", "200") if found.all(f"180.{rule}")]
