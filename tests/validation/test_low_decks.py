"""Cockpits, wells and steps against the deck that a 60 x 16 x 6 ft box is floated and flooded with."""

import pytest

from submittal.arrangement import arrangement
from submittal.stability.watertight_hull import watertight_hull
from submittal.units import si
from submittal.validation import low_decks
from tests.support import changed
from tests.validation.vessels import FLOODED, answered, judged, open_keys

FT = 0.3048
LINE, STEPS = "subdivision.deck_at_side", "subdivision.deck_steps"


def line(*points):
    return [{"at": f"{x} ft", "height": f"{z} ft"} for x, z in points]


def cockpit(width, **keys):
    area = {"name": "Cockpit", "from": "50 ft", "to": "60 ft", "width": width, **keys}
    return {"vessel.deck": "cockpit", "drainage.recesses": [area]}


def bulwarked(height, bulwark="36 in"):
    area = {"name": "Deck", "from": "20 ft", "to": "60 ft", "width": "16 ft", "bulwark_height": bulwark}
    return {"vessel.deck": "well", "drainage.weather_decks": [area | {"height_above_waterline": height}]}


def found(*changes, trim=0.0):
    """At a draft of 2.5 ft."""
    source = answered(changed(FLOODED, *changes))
    every = low_decks.findings(arrangement(source), source.hull, lambda x: 2.5 * FT + trim * (x - 30 * FT))
    return {each.keys[0]: each for each in every}


FLAT, STEPPED = {LINE: line((0, 6), (60, 6))}, {LINE: line((0, 6), (51, 6), (51, 4.5), (60, 4.5))}
STEP = {STEPS: [{"at": "50 ft", "freeboard_forward": "3.5 ft", "freeboard_aft": "2 ft"}]}
WHOLE_BEAM = cockpit("15.5 ft", bulwark_height="18 in")
LOW_DECK = {
    "name": "Aft",
    "from": "50 ft",
    "to": "60 ft",
    "width": "16 ft",
    "level": "4.5 ft",
    "passengers": 5,
}
DIVERS = {"passenger_decks": [*FLOODED["passenger_decks"], LOW_DECK]}
HOUSE = {"windage": [{"name": "House", "from": "10 ft", "to": "60 ft", "bottom": "6 ft", "top": "12 ft"}]}
RIM = {"openings": [{"name": "Rim", "at": ["60 ft", "7 ft", "6 ft"], "closure": "open", "both_sides": "yes"}]}
HOLLOW = {
    "hull.not_buoyant": [
        {"name": "Well", "from": "45 ft", "port": "-6 ft", "starboard": "6 ft", "bottom": "4 ft"}
    ]
}


@pytest.mark.parametrize("low", [STEP, WHOLE_BEAM, DIVERS])
def test_a_deck_at_side_that_passes_over_a_lower_deck_is_tried_at_that_deck(low):
    (finding,) = found(FLAT, low).values()
    tried = [
        round(si(each) / FT, 2)
        for point in finding.alternatives[0][LINE]
        for each in (point.at, point.height)
    ]
    assert tried == [0, 6, 50, 6, 50, 4.5, 60, 4.5]
    assert not found(STEPPED, low)


@pytest.mark.parametrize(
    ("key", "doubted", "honest"),
    [
        (LINE, FLAT | WHOLE_BEAM, FLAT | cockpit("14 ft", bulwark_height="18 in")),
        (LINE, FLAT | DIVERS, FLAT | DIVERS | HOUSE),
        ("drainage.weather_decks[0].height_above_waterline", bulwarked("24 in"), bulwarked("36 in")),
        ("drainage.recesses[0].bulwark_height", cockpit("12 ft"), cockpit("12 ft") | RIM),
        ("drainage.recesses", {"vessel.deck": "cockpit"}, {"vessel.deck": "cockpit"} | HOLLOW),
        (
            "subdivision.bulkhead_deck",
            {"subdivision.bulkhead_deck": {"from": "0 ft", "to": "57 ft"}},
            {"subdivision.bulkhead_deck": {"from": "1 ft", "to": "59 ft"}},
        ),
    ],
)
def test_the_hull_is_not_buoyant_where_the_file_has_a_lower_deck(key, doubted, honest):
    assert key in found(doubted) and not found(honest)


def test_trim_explains_a_low_after_deck():
    assert not found(FLAT, bulwarked("24 in"), trim=0.04)


def test_a_deck_behind_bulwarks_that_the_hull_is_drawn_over_gives_no_buoyancy():
    def volume(height):
        source = answered(changed(FLOODED, bulwarked(height), {"vessel.draft": "2.5 ft"}))
        return watertight_hull(source).mesh.volume / FT**3

    assert volume("18 in") == pytest.approx(16 * (20 * 6 + 40 * 4))
    assert volume("30 in") == pytest.approx(16 * 60 * 6)


def test_a_cockpit_of_the_whole_beam_keeps_the_package_open():
    assert open_keys(changed(FLOODED, FLAT, WHOLE_BEAM)) == [LINE]


def test_a_flat_deck_keeps_its_parabola_though_the_side_is_said_to_go_higher():
    """Table 171.015 puts the line 9 in below a flat deck amidships."""

    def verdict(height):
        keys = {
            "subdivision.margin_line": line((0, height), (60, height)),
            "subdivision.shell_to_higher_deck": "yes",
        }
        return next(
            each.verdict for each in judged(changed(FLOODED, FLAT, keys)).checks if each.rule.id == "171.015"
        )

    assert (verdict(5.3), verdict(5.25)) == ("refer", "pass")
