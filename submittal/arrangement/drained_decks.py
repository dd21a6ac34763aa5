"""Cockpits, wells and decks behind bulwarks, each with its own drains, and the deck type that they make."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from submittal.arrangement.decks import PlanArea, covered_length
from submittal.arrangement.form import Form
from submittal.arrangement.measurements import si_or_none
from submittal.units import exceeds, si
from submittal.vessel.models.drainage import Drain, DrainedArea
from submittal.vessel.models.file import VesselFile

DeckType = Literal["flush", "cockpit", "well", "open"]
# A deck this far (1 ft) below the deck at side, whose bulwark ends level with that deck, is sunk into it.
SUNKEN, _LEVEL_WITH_THE_DECK = 0.3, 0.15
# Areas whose ends and soles are this near (2 in) run into each other.
_SEAM = 0.05
# Each gives the height of its lowest point, so two parts of one deck differ by the sheer along the lower.
_SHEER = 0.03


@dataclass(frozen=True, eq=False)
class DrainedDeck(PlanArea):
    entry: DrainedArea
    is_recess: bool
    """Whether it is sunk into the deck, whichever list it is in."""

    @property
    def height_above_water(self) -> float | None:
        """Of its lowest point."""
        return si_or_none(self.entry.height_above_waterline)

    @property
    def bulwark_height(self) -> float | None:
        return si_or_none(self.entry.bulwark_height)

    @property
    def gunwale_above_water(self) -> float | None:
        sole, side = self.height_above_water, self.bulwark_height
        return None if sole is None or side is None else sole + side

    @property
    def drains(self) -> tuple[tuple[str, Drain], ...]:
        """Each with its key."""
        return tuple((f"{self.key}.drains[{n}]", drain) for n, drain in enumerate(self.entry.drains or ()))

    def area_abaft(self, line: float) -> float | None:
        """A typed `area` is that in the after two thirds, and is taken whole."""
        return self.entry.plan_area(line) if self.entry.area is None else si(self.entry.area)


def clear_area(drain: Drain) -> float:
    """Of one opening."""
    if drain.width is not None and drain.height is not None:
        return si(drain.width) * si(drain.height)
    if drain.diameter is not None:
        return math.pi * si(drain.diameter) ** 2 / 4
    assert drain.area is not None
    return si(drain.area)


def drain_width(drain: Drain, bulwark_height: float) -> float:
    """The least length of bulwark that one opening takes up."""
    if drain.area is not None:
        return max(math.sqrt(si(drain.area)), si(drain.area) / bulwark_height)
    return si_or_none(drain.width) or si_or_none(drain.diameter) or 0.0


def drained_decks(file: VesselFile, form: Form) -> tuple[DrainedDeck, ...]:
    """The recesses and then the weather decks, as listed."""
    drainage, edge, test = file.drainage, form.freeboard, file.intact.test
    if edge is None and file.vessel.deck == "cockpit" and not drainage.recesses and test is not None:
        # The cockpit must be one of the weather decks, and the test's freeboard runs to the top of its side.
        edge = si_or_none(test.freeboard)
    listed = (
        *(
            DrainedDeck(
                f"drainage.recesses[{n}]", each, not (file.vessel.deck == "well" and is_level(each, edge))
            )
            for n, each in enumerate(drainage.recesses)
        ),
        *(
            DrainedDeck(f"drainage.weather_decks[{n}]", each, _is_sunken(each, edge))
            for n, each in enumerate(drainage.weather_decks)
        ),
    )
    return _with_whole_recesses(listed)


def _with_whole_recesses(areas: tuple[DrainedDeck, ...]) -> tuple[DrainedDeck, ...]:
    """A deck that continues a recess is part of it. Summed apart, the two would need half the drains."""
    recesses = [area for area in areas if area.is_recess]
    more = [area for area in areas if not area.is_recess and any(_continues(area, r) for r in recesses)]
    if not more:
        return areas
    return _with_whole_recesses(tuple(replace(a, is_recess=True) if a in more else a for a in areas))


def meet(first: DrainedDeck, second: DrainedDeck) -> bool:
    """Along the length."""
    return max(first.fore, second.fore) - min(first.aft, second.aft) <= _SEAM


def _continues(deck: DrainedDeck, recess: DrainedDeck) -> bool:
    """At the same height but for the sheer, and between sides that are about as high."""
    sole, other_sole = deck.height_above_water, recess.height_above_water
    side, other_side = deck.bulwark_height, recess.bulwark_height
    if sole is None or other_sole is None or side is None or other_side is None:
        return False
    rise = min(_SHEER * (deck if sole < other_sole else recess).length, SUNKEN)
    return (
        meet(deck, recess) and abs(sole - other_sole) <= max(_SEAM, rise) and abs(side - other_side) <= SUNKEN
    )


def is_level(area: DrainedArea, edge: float | None) -> bool:
    """Whether it is the deck itself, behind a bulwark that stands above it."""
    sole, side = si_or_none(area.height_above_waterline), si_or_none(area.bulwark_height)
    if edge is None or sole is None or side is None:
        return False
    return abs(sole - edge) < _LEVEL_WITH_THE_DECK and side > SUNKEN


def _is_sunken(area: DrainedArea, edge: float | None) -> bool:
    sole, side = si_or_none(area.height_above_waterline), si_or_none(area.bulwark_height)
    if edge is None or sole is None or side is None:
        return False
    return sole < edge - SUNKEN and sole + side < edge + _LEVEL_WITH_THE_DECK


def listed_types(areas: Sequence[DrainedDeck], length: float) -> set[DeckType]:
    """A recess up to half the length is a cockpit. A longer one, or a bulwark abaft the forward third, is a well."""
    recesses = [area for area in areas if area.is_recess]
    types: set[DeckType] = set()
    if recesses:
        types.add("well" if exceeds(covered_length(recesses), length / 2) else "cockpit")
    if any(not area.is_recess and exceeds(area.aft, length / 3) for area in areas):
        types.add("well")
    return types


def deck_type(stated: DeckType, areas: Sequence[DrainedDeck], length: float) -> DeckType:
    """The stated type stands if what is listed bears it out, or if its cockpit or well is not listed at all."""
    listed = listed_types(areas, length)
    if stated == "well":
        undescribed = not any(exceeds(area.aft, length / 3) for area in areas)
    else:
        undescribed = stated == "cockpit" and not any(area.is_recess for area in areas)
    if stated == "open" or stated in listed or not listed or undescribed:
        return stated
    return "cockpit" if "cockpit" in listed else "well"
