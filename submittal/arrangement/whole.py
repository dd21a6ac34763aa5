"""The parts of the arrangement together. Each is worked out when it is first asked for."""

from functools import cached_property

from submittal.arrangement import interior
from submittal.arrangement.decks import Deck, DeckSpace, covered_length, grouped_decks
from submittal.arrangement.drained_decks import DeckType, DrainedDeck, deck_type, drained_decks, listed_types
from submittal.arrangement.form import Form
from submittal.arrangement.implied_openings import implied_openings
from submittal.arrangement.measurements import Measurement
from submittal.arrangement.memo import per_source
from submittal.arrangement.openings import Opening, openings
from submittal.arrangement.windage import listed_windage
from submittal.units import exceeds, si
from submittal.vessel.models.intact import ProofTest
from submittal.vessel.reader import Source

# A typed total within this share of what the listed shapes give is the same figure, rounded.
_ROUNDING = 0.02

SideArea = tuple[Measurement | None, Measurement | None]
"""An area above water, and the height of its center above the waterline."""


class Arrangement:
    def __init__(self, source: Source) -> None:
        self.source, self.file, self.form = source, source.file, Form(source)

    @cached_property
    def decks(self) -> tuple[Deck, ...]:
        """From the lowest to the highest."""
        return grouped_decks(self.file, self.form)

    @property
    def deck_spaces(self) -> list[DeckSpace]:
        return [space for deck in self.decks for space in deck.spaces]

    @property
    def upper_decks(self) -> list[Deck]:
        return [deck for deck in self.decks if deck.tier > 0]

    def deck_of(self, name: str) -> Deck:
        """The deck that holds the entry of `passenger_decks` with this name."""
        return next(deck for deck in self.decks if any(space.name == name for space in deck.spaces))

    @property
    def missing_levels(self) -> tuple[str, ...]:
        """The keys without which it cannot be told who is on an upper deck."""
        listed = self.file.passenger_decks
        if self.file.vessel.decks_above_bulkhead_deck == 0 and len(listed) < 2:
            return ()
        if not listed:
            return ("passenger_decks",)
        unplaced = (n for n, entry in enumerate(listed) if entry.level is None and entry.upper is None)
        return tuple(f"passenger_decks[{n}].level" for n in unplaced)

    @cached_property
    def widest_listed_deck(self) -> Measurement | None:
        """Among those that give a width. The entries of one deck are measured across together."""
        widths = [Measurement(s.width, s.width_key, True) for s in self.deck_spaces if s.width is not None]
        for deck in self.decks:
            offsets = [y for space in deck.spaces for outline in space.outlines for _, y in outline]
            drawn = next((space for space in deck.spaces if space.entry.outline), None)
            if drawn and all(exceeds(max(offsets) - min(offsets), each.value) for each in widths):
                widths.append(Measurement(max(offsets) - min(offsets), drawn.width_key, True))
        return max(widths, key=lambda width: width.value, default=None)

    @property
    def passenger_deck_width(self) -> Measurement | None:
        """The greater of the typed and the listed width. None while an unmeasured deck could be the widest."""
        typed, listed = self._typed("passenger_deck_width"), self.widest_listed_deck
        if typed is None:
            return listed if all(space.width is not None for space in self.deck_spaces) else None
        return listed if listed is not None and exceeds(listed.value, typed.value) else typed

    def listed_side_area(self, *, under_sail: bool = False) -> tuple[Measurement, Measurement] | None:
        """What the hull and the shapes give at the deepest waterline, if they show the vessel's whole side."""
        shapes, draft = self.file.windage, self.file.vessel.draft
        if shapes is None or draft is None or (under_sail and not any(shape.sail for shape in shapes)):
            return None
        side = listed_windage(self.source, si(draft), "full" if under_sail else "bare")
        if side is None:
            return None
        return Measurement(side.area, "windage", True), Measurement(side.height - si(draft), "windage", True)

    def side_area(self, *, under_sail: bool = False) -> SideArea:
        """The typed figures or the listed shapes: whichever gives the wind the greater moment."""
        stem = "sail" if under_sail else "windage"
        area, height = self._typed(f"{stem}_area"), self._typed(f"{stem}_centroid_height")
        if (listed := self.listed_side_area(under_sail=under_sail)) is None:
            return area, height
        area, height = area or listed[0], height or listed[1]
        understated = area.value * height.value < (1 - _ROUNDING) * listed[0].value * listed[1].value
        return listed if understated else (area, height)

    def _typed(self, name: str) -> Measurement | None:
        value = getattr(self.file.intact.test or ProofTest(), name)
        return None if value is None else Measurement(si(value), f"intact.test.{name}")

    @cached_property
    def drained_decks(self) -> tuple[DrainedDeck, ...]:
        return drained_decks(self.file, self.form)

    @property
    def recesses(self) -> list[DrainedDeck]:
        return [area for area in self.drained_decks if area.is_recess]

    @property
    def bulwarked_decks(self) -> list[DrainedDeck]:
        return [area for area in self.drained_decks if not area.is_recess]

    @property
    def recess_length(self) -> float:
        return covered_length(self.recesses)

    @cached_property
    def deck_type(self) -> DeckType:
        """From what is listed. A vessel with both a cockpit and bulwarks keeps the type that the file gives."""
        return deck_type(self.file.vessel.deck, self.drained_decks, self.form.length)

    @property
    def has_cockpit(self) -> bool:
        return self._has("cockpit")

    @property
    def has_well(self) -> bool:
        return self._has("well")

    def _has(self, kind: DeckType) -> bool:
        listed = listed_types(self.drained_decks, self.form.length)
        return self.deck_type == kind or (self.deck_type != "open" and kind in listed)

    def drained_decks_at(self, x: float) -> list[DrainedDeck]:
        return [area for area in self.drained_decks if not exceeds(area.fore, x) and not exceeds(x, area.aft)]

    @property
    def openings(self) -> tuple[Opening, ...] | None:
        """Those listed that are open to the sea. None if the file is silent."""
        listed = openings(self.source)
        return None if listed is None else tuple(each for each in listed if not each.between)

    @cached_property
    def implied_openings(self) -> tuple[Opening, ...]:
        """What the list of openings leaves out, each at the worst place that it could have, to starboard."""
        if self.openings is None:
            return ()
        return tuple(implied_openings(self.file, self.form, self.openings))

    @cached_property
    def bulkheads(self) -> tuple[interior.Bulkhead, ...]:
        return tuple(interior.bulkheads(self.file))

    @cached_property
    def spaces(self) -> tuple[interior.Block, ...]:
        return tuple(interior.spaces(self.file, self.form))

    @cached_property
    def tanks(self) -> tuple[interior.Block, ...]:
        return tuple(interior.tanks(self.file, self.form))

    @cached_property
    def weights(self) -> tuple[interior.PlacedWeight, ...]:
        return tuple(interior.weights(self.file))


@per_source
def arrangement(source: Source) -> Arrangement:
    return Arrangement(source)
