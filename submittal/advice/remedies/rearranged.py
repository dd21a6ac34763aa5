"""The keys that change when several bulkheads are moved or added."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from submittal.advice.increments import FREEBOARD
from submittal.advice.position_grid import PositionGrid
from submittal.advice.remedies.moved_bulkhead import MovedBulkhead, freeboard_at
from submittal.advice.remedies.remedy import Changes, Edit, Proposal, listed
from submittal.advice.trial import Change
from submittal.units import kinds, magnitude, parse_quantity, si
from submittal.vessel.document import KeyPath
from submittal.vessel.reader import Source
from submittal.vessel.rewriting import value_at, with_value

_LIST: KeyPath = ("subdivision", "bulkheads")


class BulkheadPlace(NamedTuple):
    mark: float
    """Counted aft."""
    entry: int | None
    """Its place in the file's list. None for a new bulkhead."""
    moved: bool = False


@dataclass(frozen=True)
class Rearranged:
    source: Source
    places: tuple[BulkheadPlace, ...]
    """From bow to stern."""

    @staticmethod
    def as_filed(source: Source) -> "Rearranged":
        grid, bulkheads = PositionGrid(source.file), source.file.subdivision.bulkheads or ()
        return Rearranged(
            source, tuple(BulkheadPlace(grid.mark(each.at), n) for n, each in enumerate(bulkheads))
        )

    @property
    def grid(self) -> PositionGrid:
        return PositionGrid(self.source.file)

    @property
    def added(self) -> int:
        return sum(place.entry is None for place in self.places)

    def moving(self, n: int, mark: int) -> "Rearranged":
        place = BulkheadPlace(mark, self.places[n].entry, moved=True)
        return replace(self, places=(*self.places[:n], place, *self.places[n + 1 :]))

    def adding(self, n: int, mark: int) -> "Rearranged":
        return replace(self, places=(*self.places[:n], BulkheadPlace(mark, None), *self.places[n:]))

    def reach(self, n: int) -> tuple[float, float]:
        """The foremost and the aftermost part of bulkhead n. Beyond the list, an end of the deck."""
        file, grid = self.source.file, self.grid
        if not 0 <= n < len(self.places):
            end = grid.mark(file.subdivision.deck_ends(file)[n >= 0])
            return end, end
        mark, entry, _ = self.places[n]
        if entry is None:
            return mark, mark
        bulkhead = MovedBulkhead(grid, entry).bulkhead
        start, end = (grid.mark(part) + mark - grid.mark(bulkhead.at) for part in bulkhead.reach)
        return start, end

    @property
    def changes(self) -> Changes:
        """Each sets one value. The list runs from bow to stern, so a new bulkhead rewrites the entries after it."""
        moves = self._moves()
        if not self.added:
            return moves
        first = next(n for n, place in enumerate(self.places) if place.entry is None)
        kept = (each for each in moves if each.key[:2] != _LIST or int(each.key[2]) < first)
        was, entries = self.source.document.tree, self._entries()
        rewritten = (
            change
            for n in range(first, len(entries))
            for change in self._differences((*_LIST, n), value_at(was, (*_LIST, n)), entries[n])
        )
        return (*kept, *rewritten)

    @property
    def edits(self) -> tuple[Edit, ...]:
        """The same as one would type them, with a line put in for each new bulkhead."""
        moves, entries = [(each.key, each.typed) for each in self._moves()], self._entries()
        new = [n for n, place in enumerate(self.places) if place.entry is None]
        if new and any(path[:2] == _LIST for path in self.source.document.files):
            return (*moves, *(((*_LIST, n), entries[n]) for n in range(new[0], len(entries))))
        lists = ([each for n, each in enumerate(entries) if n <= last or n not in new] for last in new)
        return (*moves, *((_LIST, each) for each in lists))

    def proposal(self) -> Proposal:
        return Proposal(" ".join(self._sentences()), self.changes, edits=self.edits)

    def _moved(self) -> Iterator[tuple[MovedBulkhead, int]]:
        for mark, entry, moved in self.places:
            if moved and entry is not None:
                yield MovedBulkhead(self.grid, entry), self.grid.way * int(mark)

    def _moves(self) -> Changes:
        return tuple(change for bulkhead, mark in self._moved() for change in bulkhead.changes(mark))

    def _entries(self) -> list[dict[str, Any]]:
        tree = self.source.document.tree
        for change in self._moves():
            tree = with_value(tree, change.key, change.typed)
        listed_now = value_at(tree, _LIST) or []
        is_named = bool(listed_now) and all(each.get("name") for each in listed_now)

        def new(mark: float) -> dict[str, Any]:
            entry = {"at": self.grid.words(mark), "name": "New" if is_named else None}
            entry["freeboard"] = self._freeboard(mark)
            return {key: value for key, value in entry.items() if value is not None}

        return [new(mark) if entry is None else listed_now[entry] for mark, entry, _ in self.places]

    def _freeboard(self, mark: float) -> str | None:
        file = self.source.file
        if (height := freeboard_at(file, si(self.grid.distance_aft(mark)))) is None:
            return None
        return FREEBOARD[file.units].words(FREEBOARD[file.units].down(height))

    def _differences(self, key: KeyPath, old: Any, new: Any) -> Iterator[Change]:
        if old == new:
            return
        if key[-1] == "collision":
            yield Change(key, new is not None and self._is_collision(int(key[2])))
        elif isinstance(new, dict):
            for name in {**new, **(old or {})}:
                yield from self._differences((*key, name), value_at(old, (name,)), new.get(name))
        elif new is None or key[-1] == "name":
            yield Change(key, new)
        else:
            unit = self.grid.increment.unit
            number = round(magnitude(parse_quantity(new, kinds.LENGTH), unit), 10)
            yield Change(key, int(number) if number == int(number) else number, unit)

    def _is_collision(self, n: int) -> bool:
        entry = self.places[n].entry
        return entry is not None and MovedBulkhead(self.grid, entry).bulkhead.collision

    def _sentences(self) -> Iterator[str]:
        grid, moved = self.grid, list(self._moved())
        new = [place.mark for place in self.places if place.entry is None]
        if new:
            yield f"Add {'bulkheads' if new[1:] else 'a bulkhead'} at {listed([grid.words(at) for at in new])}."
        if moved:
            yield f"Move {listed([f'{each.named} to {grid.increment.words(mark)}' for each, mark in moved])}."
        if any(map(self._freeboard, new)) or any(each.freeboard(mark) for each, mark in moved):
            yield "The new freeboards are interpolated."
        if names := list(dict.fromkeys(name for each, _ in moved for *_, name in each.attached())):
            yield f"This also moves {listed(names)}."
        if divided := [name for name, start, end in grid.stretches() if any(start < at < end for at in new)]:
            yield f"A new bulkhead passes through {listed(divided)}."
