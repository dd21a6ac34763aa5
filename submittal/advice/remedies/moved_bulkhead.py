"""The keys that change when one bulkhead moves."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise

from submittal.advice.increments import FREEBOARD
from submittal.advice.position_grid import PositionGrid
from submittal.advice.remedies.remedy import Changes
from submittal.advice.trial import Change
from submittal.units import Quantity, exceeds, quantity, si
from submittal.vessel.document import KeyPath
from submittal.vessel.models.file import VesselFile
from submittal.vessel.models.subdivision import Bulkhead

# In metres: the room that is left beside the next bulkhead, and how near to one a space ends at it.
LEAST_GAP, _TOUCHING = 0.3, 0.001


def freeboard_at(file: VesselFile, at: float, also: Iterable[tuple[float, float]] = ()) -> Quantity | None:
    """At a distance aft of the bow, by straight lines between the file's freeboards. At a step in the deck
    it is the lower, and beyond the last that is given it is the least of all. `also` has more, as x and height."""
    keys = file.subdivision
    bow, stern = keys.deck_ends(file)
    # At one position, the order is: ahead of a step, a bulkhead, abaft the step.
    measured = [
        (bow, 1, keys.freeboard_at_bow),
        (stern, 1, keys.freeboard_at_stern),
        *((each.at, 1, each.freeboard) for each in keys.bulkheads or ()),
        *((step.at, 0, step.freeboard_forward) for step in keys.deck_steps),
        *((step.at, 2, step.freeboard_aft) for step in keys.deck_steps),
    ]
    points = [(round(si(x), 9), order, si(height)) for x, order, height in measured if height is not None]
    points = sorted([*points, *((x, 1, height) for x, height in also)]) if points else []
    heights = [height for x, _, height in points if abs(x - at) < _TOUCHING] or [
        a + (b - a) * (at - start) / (end - start)
        for (start, _, a), (end, _, b) in pairwise(points)
        if start < at < end
    ]
    return quantity(min(heights or [height for *_, height in points]), "m") if points else None


@dataclass(frozen=True)
class MovedBulkhead:
    """Positions are whole increments (marks) as they are typed, and so run forward if the file's axes do."""

    grid: PositionGrid
    index: int

    @property
    def bulkhead(self) -> Bulkhead:
        return (self.grid.file.subdivision.bulkheads or ())[self.index]

    @property
    def named(self) -> str:
        """With where it now stands."""
        bulkhead, step = self.bulkhead, self.grid.increment
        now = self.mark(si(bulkhead.at))
        was = step.words(int(now)) if now == int(now) else f"{round(now / step.marks, 3):zg} {step.unit}"
        kind = "collision bulkhead" if bulkhead.collision else "bulkhead"
        return " ".join(filter(None, ("the", kind, bulkhead.name, "from", was)))

    def mark(self, distance_aft: float) -> float:
        return self.grid.increment.reading(self.grid.file.axes.printed(quantity(distance_aft, "m")))

    def travel(self, aft: bool) -> float:
        """How far it can go that way, in metres."""
        keys = self.grid.file.subdivision
        bow, stern = keys.deck_ends(self.grid.file)
        boundaries = [(bow, bow), *(each.reach for each in keys.bulkheads or ()), (stern, stern)]
        ahead, own, abaft = boundaries[self.index : self.index + 3]
        return (si(abaft[0] - own[1]) if aft else si(own[0] - ahead[1])) - LEAST_GAP

    def freeboard(self, mark: int) -> int | None:
        """The freeboard at that position, in marks of FREEBOARD, rounded down. None if the file gives it none."""
        if self.bulkhead.freeboard is None:
            return None
        height = freeboard_at(self.grid.file, si(self.bulkhead.at) + self._shift(mark))
        return None if height is None else FREEBOARD[self.grid.file.units].down(height)

    def changes(self, mark: int) -> Changes:
        key = ("subdivision", "bulkheads", self.index)
        changes = [self.grid.increment.change((*key, "at"), mark)]
        if (freeboard := self.freeboard(mark)) is not None:
            changes.append(FREEBOARD[self.grid.file.units].change((*key, "freeboard"), freeboard))
        return (*changes, *(self._following(place, at, mark) for place, at, _ in self.attached()))

    def attached(self) -> Iterator[tuple[KeyPath, Quantity, str]]:
        """The key, position and name of each thing that goes with it."""
        file, bulkhead = self.grid.file, self.bulkhead
        for name, text in (("stepped_to", "its step"), ("equivalent_plane", "its equivalent plane")):
            if (at := getattr(bulkhead, name)) is not None:
                yield ("subdivision", "bulkheads", self.index, name), at, text
        for n, door in enumerate(file.watertight_integrity.bulkhead_doors):
            if door.bulkhead(file) == self.index:
                yield ("watertight_integrity", "bulkhead_doors", n, "at"), door.at, door.name
        for n, space in enumerate(file.spaces):
            for end, at in (("from", space.from_), ("to", space.to)):
                if any(not exceeds(abs(si(at - part)), _TOUCHING) for part in bulkhead.reach):
                    yield ("spaces", n, end), at, f"the end of {space.name}"

    def _shift(self, mark: int) -> float:
        marks = (mark - self.mark(si(self.bulkhead.at))) * self.grid.way
        return si(quantity(marks / self.grid.increment.marks, self.grid.increment.unit))

    def _following(self, key: KeyPath, at: Quantity, mark: int) -> Change:
        return self.grid.increment.change(key, self.mark(si(at) + self._shift(mark)))
