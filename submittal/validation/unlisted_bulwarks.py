"""A bulwark that is drawn for windage, along a deck that is not listed for drainage."""

from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.arrangement.measurements import crossings
from submittal.validation.finding import Finding, Severity, shown

# A side that stands this far (18 in) above the deck, for this share of the length, holds water.
_BULWARK, _LONG = 0.45, 0.2
_STRIPS = 60


def findings(vessel: Arrangement) -> Iterator[Finding]:
    file, form = vessel.file, vessel.form
    if "drainage" not in file.package.covers or form.depth is None or not vessel.bulwarked_decks:
        return
    shapes = {f"windage[{n}]": each for n, each in enumerate(file.windage or ()) if each.is_fixed}
    bulwarks = [key for key, each in shapes.items() if "bulwark" in each.name.lower()]

    def is_unlisted(x: float) -> bool:
        above = [
            key
            for key, each in shapes.items()
            if max(crossings(each.corners, x), default=0.0) > form.deck_height(x) + _BULWARK
        ]
        # Anything else that stands there may be a house of the full beam.
        return bool(above) and all(key in bulwarks for key in above) and not vessel.drained_decks_at(x)

    strip = form.length / _STRIPS
    length = strip * sum(is_unlisted((n + 0.5) * strip) for n in range(_STRIPS // 3, _STRIPS))
    if length > _LONG * form.length:
        message = (
            f"A bulwark is drawn along about {shown(vessel, length)} of the after two thirds "
            "where no deck is listed for drainage."
        )
        yield Finding(Severity.DOUBT, ["drainage.weather_decks", *bulwarks], message)
