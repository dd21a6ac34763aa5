"""The hull's outline in profile and plan, and its waterline."""

from functools import cached_property

from submittal.arrangement.measurements import Corners, Measurement, interpolated, si_or_none
from submittal.units import si
from submittal.vessel.models.intact import Pontoons
from submittal.vessel.reader import Source

# For a schematic only: the depth as a share of the beam, and the draft as a share of the depth.
_DRAWN_DEPTH, _DRAWN_DRAFT = 0.45, 0.45
# A schematic deck edge: shares of the length and of the half beam.
_DRAWN_PLAN = ((0.0, 0.0), (0.04, 0.27), (0.1, 0.55), (0.18, 0.8), (0.27, 0.94), (0.38, 1.0), (1.0, 1.0))


class Form:
    """From the hull where there is one. Otherwise the lines are a schematic through the measurements."""

    def __init__(self, source: Source) -> None:
        self._file, self._hull = source.file, source.hull
        self.length, self.beam = si(source.file.vessel.length_over_deck), si(source.file.vessel.beam)
        self.is_schematic = source.hull is None

    @cached_property
    def depth(self) -> float | None:
        """The main deck at side amidships; on an open boat, the gunwale."""
        vessel, hulls = self._file.vessel, self._file.pontoons or Pontoons()
        if vessel.depth is not None:
            return si(vessel.depth)
        gap = si_or_none(hulls.deck_gap) or 0.0
        if self._hull is not None:
            return interpolated(self._hull_edge(2), self.length / 2) + gap
        return None if hulls.depth is None else si(hulls.depth) + gap

    @cached_property
    def draft(self) -> Measurement | None:
        """The deepest waterline amidships that the file gives. `stability.drafts` finds it from the weights."""
        file = self._file
        if file.vessel.draft is not None:
            return Measurement(si(file.vessel.draft), "vessel.draft")
        stated = [
            Measurement(si(condition.stated.draft), f"conditions[{n}].stated.draft", is_derived=True)
            for n, condition in enumerate(file.conditions)
            if condition.stated and condition.stated.draft is not None
        ]
        return max(stated, key=lambda draft: draft.value, default=None)

    @property
    def freeboard(self) -> float | None:
        """Amidships."""
        return None if self.depth is None or self.draft is None else self.depth - self.draft.value

    @cached_property
    def measured_freeboards(self) -> tuple[tuple[float, Measurement], ...]:
        """The freeboards to the bulkhead deck, each with its position, from bow to stern."""
        keys = self._file.subdivision
        bow, stern = keys.deck_ends(self._file)
        listed = [
            (bow, keys.freeboard_at_bow, "freeboard_at_bow"),
            *(
                (each.at, each.freeboard, f"bulkheads[{n}].freeboard")
                for n, each in enumerate(keys.bulkheads or ())
            ),
            (stern, keys.freeboard_at_stern, "freeboard_at_stern"),
        ]
        return tuple(
            (si(at), Measurement(si(height), f"subdivision.{key}"))
            for at, height, key in listed
            if height is not None
        )

    @cached_property
    def drawn_draft(self) -> float:
        """The draft if it is known; otherwise one that suits the other measurements, to draw with."""
        if self.draft is not None:
            return self.draft.value
        test = self._file.intact.test
        if test and test.recorded and test.recorded.pontoon_draft is not None:
            return si(test.recorded.pontoon_draft)
        depth, freeboard = self.depth, self._tape_freeboard
        if depth is not None and freeboard is not None and freeboard < depth:
            return depth - freeboard
        return _DRAWN_DRAFT * (depth or _DRAWN_DEPTH * self.beam)

    @property
    def drawn_depth(self) -> float:
        if self.depth is not None:
            return self.depth
        return self.drawn_draft + (self._tape_freeboard or self.drawn_draft * (1 / _DRAWN_DRAFT - 1))

    @property
    def _tape_freeboard(self) -> float | None:
        if len(self.measured_freeboards) > 2:
            return interpolated(tuple((x, f.value) for x, f in self.measured_freeboards), self.length / 2)
        return si_or_none(self._file.intact.test.freeboard) if self._file.intact.test else None

    @cached_property
    def sheer(self) -> Corners:
        """The deck at side, as x and z from bow to stern."""
        if self._hull is not None and self._file.vessel.hull_form != "pontoon":
            return self._hull_edge(2)
        if typed := self._file.subdivision.deck_at_side:
            return tuple((si(each.at), si(each.height)) for each in typed)
        heights = {x: self.drawn_draft + freeboard.value for x, freeboard in self.measured_freeboards}
        steps = {
            si(step.at): [
                self.drawn_draft + si(each) for each in (step.freeboard_forward, step.freeboard_aft)
            ]
            for step in self._file.subdivision.deck_steps
        }
        if all(abs(x / self.length - 0.5) > 0.15 for x in heights):
            heights[self.length / 2] = self.drawn_depth
        # A step has two heights, which stand in for that of a bulkhead beneath it.
        levels = {x: [z] for x, z in heights.items() if all(abs(x - at) > 1e-6 for at in steps)} | steps
        line = tuple((x, z) for x in sorted(levels) for z in levels[x])
        bow, stern = ([] if x in levels else [(x, interpolated(line, x))] for x in (0.0, self.length))
        return tuple(sorted((*bow, *line, *stern), key=lambda corner: corner[0]))

    @cached_property
    def bulkhead_deck(self) -> Corners:
        """The deck that the bulkheads reach, at side, as x and z from bow to stern."""
        typed = self._file.subdivision.deck_at_side
        return tuple((si(each.at), si(each.height)) for each in typed) if typed else self.sheer

    @cached_property
    def half_breadths(self) -> Corners:
        """The starboard deck edge, as x and y from bow to stern."""
        vessel = self._file.vessel
        if self._hull is not None and vessel.hull_form != "pontoon":
            # Where two stems end a catamaran, either may be given as the starboard one.
            return tuple((x, abs(y)) for x, y in self._hull_edge(1))
        shares: Corners = _DRAWN_PLAN if vessel.hull_form == "monohull" else ((0.0, 1.0), (1.0, 1.0))
        if vessel.double_ended:
            shares = ((0.0, 0.6), (0.12, 1.0), (0.88, 1.0), (1.0, 0.6))
        return tuple((x * self.length, y * self.beam / 2) for x, y in shares)

    def deck_height(self, x: float) -> float:
        return interpolated(self.sheer, x)

    def half_breadth(self, x: float) -> float:
        return interpolated(self.half_breadths, x)

    @cached_property
    def plan(self) -> Corners:
        """The deck's outline in x and y."""
        return (*self.half_breadths, *((x, -y) for x, y in reversed(self.half_breadths)))

    @cached_property
    def profile(self) -> Corners:
        """The hull's outline in x and z."""
        if self._hull is not None:
            pieces = getattr(self._hull.profile, "geoms", [self._hull.profile])
            return tuple(max(pieces, key=lambda piece: piece.area).exterior.coords)
        vessel, draft = self._file.vessel, self.drawn_draft
        stem = si_or_none(vessel.forward_perpendicular)
        stem = 0.05 * self.length if stem is None else stem
        stern = self.length if vessel.lbp is None else min(stem + si(vessel.lbp), 1.1 * self.length)
        forefoot = stem + 0.06 * self.length
        heel = stern - 0.06 * self.length if vessel.double_ended else stern
        return (*self.sheer, (stern, draft), (heel, 0.0), (forefoot, 0.0), (stem, draft))

    @cached_property
    def bottom(self) -> float:
        """The lowest point of the hull."""
        return 0.0 if self._hull is None else float(self._hull.mesh.bounds[0, 2])

    def _hull_edge(self, axis: int) -> Corners:
        assert self._hull is not None
        return tuple((point[0], point[axis]) for point in self._hull.deck_edge.starboard.tolist())
