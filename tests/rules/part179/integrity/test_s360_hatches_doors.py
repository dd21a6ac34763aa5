import pytest

from tests.rules.part179.integrity.fittings import KEY, METRIC, PROTECTED, asked, fitted, lacks

RULE = "179.360"
EXPOSED = {"service.waters": "exposed"}
TIGHT = {"closure": "weathertight"}


def door(*changes, **keys):
    return fitted(*changes, doors=[keys]).one(RULE, "Door, A")


def hatch(*changes, **keys):
    return fitted(*changes, hatches=[keys]).one(RULE, "Hatch, A")


@pytest.mark.parametrize("location", ["cockpit", "well"])
@pytest.mark.parametrize(
    ("changes", "heights"),
    [
        ({}, ("5.99 in", "0.5 ft", "6.01 in")),
        (EXPOSED, ("5.99 in", "6 in", "6.01 in")),
        (METRIC, ("149.9 mm", "0.15 m", "150.1 mm")),
        (PROTECTED, ("2.99 in", "3 in", "3.01 in")),
        (PROTECTED | METRIC, ("74.9 mm", "75 mm", "75.1 mm")),
    ],
)
def test_coaming_below_at_and_above(location, changes, heights):
    results = fitted(changes, doors=[{**TIGHT, "location": location, "coaming": h} for h in heights])
    assert [results.one(RULE, f"Door, {name}").verdict for name in "ABC"] == ["fail", "pass", "pass"]


@pytest.mark.parametrize(
    ("deck", "location", "waters", "inches"),
    [
        ("flush", "main_deck", "exposed", 6),
        ("flush", "main_deck", "partially_protected", 6),
        ("flush", "main_deck", "protected", None),
        ("flush", "elsewhere", "exposed", None),
        ("cockpit", "main_deck", "exposed", None),
        ("well", "main_deck", "exposed", 6),
        ("well", "main_deck", "protected", 3),
    ],
)
def test_where_a_height_is_set(deck, location, waters, inches):
    found = door({"vessel.deck": deck, "service.waters": waters}, **TIGHT, location=location, coaming="0 in")
    assert [each["required"]["value"] for each in found["criteria"]] == ([inches] if inches else [])
    assert found.verdict == ("fail" if inches else "pass")


def test_bulwarks_make_the_main_deck_a_well_whatever_the_deck_is_called():
    bulwarks = {"drainage.weather_decks": [{"name": "Deck", "from": "20 ft", "to": "60 ft"}]}
    found = door(PROTECTED, bulwarks, **TIGHT, location="main_deck", coaming="2 in")
    assert (found.verdict, found["readings"]) == ("fail", ["main_deck_well"])


@pytest.mark.parametrize(
    ("keys", "verdict", "missing"),
    [
        ({}, "incomplete", ["closure", "coaming", "location"]),
        ({"closure": "hinged_watertight"}, "pass", []),
        ({"closure": "hinged_watertight", "location": "cockpit", "coaming": "0 in"}, "pass", []),
        ({**TIGHT, "coaming": "6 in"}, "pass", []),
        ({**TIGHT, "coaming": "5 in"}, "incomplete", ["location"]),
        ({**TIGHT, "location": "cockpit"}, "incomplete", ["coaming"]),
        ({**TIGHT, "location": "elsewhere"}, "pass", []),
        ({"location": "cockpit", "coaming": "5 in"}, "incomplete", ["closure"]),
        ({"closure": "none", "location": "elsewhere"}, "fail", []),
        ({"closure": "none", "location": "cockpit", "coaming": "9 in"}, "fail", []),
    ],
)
def test_a_door_is_asked_only_for_what_could_change_its_verdict(keys, verdict, missing):
    found = door(**keys)
    assert (found.verdict, lacks(found)) == (verdict, missing)


@pytest.mark.parametrize(
    ("changes", "heights"),
    [({}, ("11.99 in", "1 ft", "12.01 in")), (METRIC, ("304.9 mm", "305 mm", "305.1 mm"))],
)
def test_trunk_below_at_and_above(changes, heights):
    assert [hatch(changes, **TIGHT, trunk_height=h).verdict for h in heights] == ["fail", "pass", "pass"]


@pytest.mark.parametrize(
    ("changes", "keys", "verdict"),
    [
        (EXPOSED, {"closure": "watertight"}, "pass"),
        (EXPOSED, {"closure": "watertight", "trunk_height": "2 in"}, "pass"),
        (EXPOSED, {**TIGHT, "cabin_top": True}, "pass"),
        (PROTECTED, TIGHT, "pass"),
        ({}, TIGHT, "fail"),
        (PROTECTED, {"closure": "none"}, "fail"),
        ({}, {"closure": "none", "cabin_top": True}, "fail"),
        ({}, {"closure": "none", "trunk_height": "20 in"}, "fail"),
        (PROTECTED, {}, "incomplete"),
        ({}, {"trunk_height": "2 in"}, "incomplete"),
    ],
)
def test_hatch_covers(changes, keys, verdict):
    assert hatch(changes, **keys).verdict == verdict


def test_an_omitted_schedule_is_incomplete_and_an_empty_one_means_none():
    omitted = fitted()
    assert omitted.one(RULE, "Hatches")["missing"] == [f"{KEY}.hatches"]
    assert omitted.one(RULE, "Deckhouse doors")["missing"] == [f"{KEY}.doors"]
    assert asked(omitted, RULE) == ["hatch_covers_secured", "door_coamings_permanent"]
    assert fitted(doors=[], hatches=[]).verdicts(RULE) == ["not_applicable"] * 2
