"""The margin line asks for the bulkhead deck wherever a deck lies low, whichever list holds it."""

import pytest

from tests.support import changed
from tests.validation.vessels import SOUND, judged

# It weighs 146,470 lb, and so draws 28.6 in of its 72 in. A deck 0.3 m under its edge is 31.6 in above the water.
BOX = changed(SOUND["flooded"], {"tanks": None, "vessel.deck": "well"})
DECK = {"name": "Aft", "from": "50 ft", "to": "60 ft", "width": "15 ft", "bulwark_height": "24 in"}


@pytest.mark.parametrize(
    ("draft", "listed", "height", "verdict"),
    [
        (None, "weather_decks", "31.3 in", "incomplete"),
        (None, "weather_decks", "31.9 in", "pass"),
        ("28.6 in", "weather_decks", "14 in", "incomplete"),
        ("28.6 in", "recesses", "14 in", "incomplete"),
        ("28.6 in", "recesses", "43 in", "pass"),
    ],
)
def test_a_low_deck_needs_the_deck_at_side(draft, listed, height, verdict):
    change = {f"drainage.{listed}": [DECK | {"height_above_waterline": height}]}
    checks = judged(changed(BOX, change, {"vessel.draft": draft} if draft else {})).checks
    assert [check.verdict for check in checks if check.rule.id == "171.015"] == [verdict]
