"""One view of the sheet, and the marks that all the views share."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from submittal.arrangement.drained_decks import DrainedDeck
from submittal.exhibits.arrangement_sheet import OPENING_MARKS, ArrangementSheet
from submittal.report.figures.canvas import ACCENT, GRAY, INK, label, length_text
from submittal.report.fonts import width_in_ems
from submittal.units import quantity, si
from submittal.units.printing import settled

Place = tuple[float, float]
PASSENGERS, TANK, WINDAGE = "#dbe6f3", "#b4bbc4", "#f1f2f4"
OPENING: dict[str, Any] = {"marker": "v", "color": ACCENT, "ms": 4.5, "ls": ""}
WEIGHT: dict[str, Any] = {"marker": "D", "color": INK, "ms": 3.2, "ls": ""}
CENTROID: dict[str, Any] = {"marker": "o", "mfc": "white", "mec": INK, "ms": 5.5, "mew": 0.9, "ls": ""}
HALF_CENTROID: dict[str, Any] = {"marker": "+", "color": INK, "ms": 6, "mew": 0.9, "ls": ""}
REFERENCE: dict[str, Any] = {"color": GRAY, "lw": 0.4, "ls": "-."}
SMALL = 7.0
# A passenger area within this many metres of the deck at side amidships lies on that deck.
_CAMBER = 0.1
# Where a label is tried, until it is clear of the others: the way from what it names, and the gap in points.
_WAYS = ((0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, 1), (1, -1), (-1, -1))
_BESIDE, _FARTHER, _HALF_A_LINE = 4.0, (11.0, 19.0), 3.6


@dataclass
class View:
    """`inch` is the length in metres that an inch of paper stands for."""

    axes: Axes
    sheet: ArrangementSheet
    inch: float
    _taken: list[tuple[float, float, float]] = field(default_factory=list)

    def shape(self, corners: ArrayLike, face: str, edge: str = INK, width: float = 0.6, **style: Any) -> None:
        self.axes.fill(*np.asarray(corners).T, fc=face, ec=edge, lw=width, **style)

    def box(self, across: Place, upward: Place, face: str, edge: str = GRAY, **style: Any) -> None:
        (left, right), (bottom, top) = across, upward
        self.shape([(left, bottom), (right, bottom), (right, top), (left, top)], face, edge, 0.5, **style)

    def line(self, *places: Place, **style: Any) -> None:
        style = {"color": INK, "lw": 0.6, **style}
        self.axes.plot(*zip(*places, strict=True), **style)

    def text(self, at: Place, text: str, offset: Place = (0, 0), **style: Any) -> None:
        label(self.axes, at, text, offset, **({"size": SMALL} | style))

    def marks(self, marked: Sequence[tuple[Place, str]], style: dict[str, Any] | None) -> None:
        """Each mark with its label, moved clear of the labels before it. Marks at one place share a label."""
        if marked and style:
            self.axes.plot(*zip(*(at for at, _ in marked), strict=True), zorder=8, **style)
        shared: dict[Place, list[str]] = {}
        for at, text in marked:
            texts = shared.setdefault((round(at[0], 2), round(at[1], 2)), [])
            if text and text not in texts:
                texts.append(text)
        if style:
            self.keep_clear(shared)
        for at, texts in shared.items():
            if texts:
                self._place_label(at, ", ".join(texts), is_marked=style is not None)

    def keep_clear(self, places: Iterable[Place]) -> None:
        """No label is put over these, if it can be helped."""
        self._taken += [(*self._in_points(at), 3.0) for at in places]

    def _in_points(self, at: Place) -> Place:
        across, up = (
            -72 if turned else 72 for turned in (self.axes.xaxis_inverted(), self.axes.yaxis_inverted())
        )
        return across * at[0] / self.inch, up * at[1] / self.inch

    def _place_label(self, at: Place, text: str, *, is_marked: bool) -> None:
        """One that has to stand off is tied to its place by a line."""
        spot, half = self._in_points(at), SMALL * width_in_ems(text) / 2 + 1
        offsets = [] if is_marked else [(0.0, 0.0)]
        # A dimension goes away from the centerline, or it would lie between two marks.
        ways = _WAYS if "=" not in text else (_WAYS[1], _WAYS[2], _WAYS[3], _WAYS[0], *_WAYS[4:])
        near = len(offsets) + (len(ways) if is_marked else 0)
        for gap in (_BESIDE, *_FARTHER) if is_marked else _FARTHER:
            reach = [gap * (0.7 if u and v else 1) for u, v in ways]
            offsets += [
                (u * (half + r), v * (_HALF_A_LINE + r)) for (u, v), r in zip(ways, reach, strict=True)
            ]

        def clashes(offset: Place) -> int:
            x, y = spot[0] + offset[0], spot[1] + offset[1]
            return sum(
                settled(abs(x - u)) < half + wide and settled(abs(y - v)) < 6.55 for u, v, wide in self._taken
            )

        offset = min(offsets, key=clashes)
        self._taken.append((spot[0] + offset[0], spot[1] + offset[1], half))
        if offsets.index(offset) >= near:
            across, up = self._in_points((1.0, 1.0))
            self.line(at, (at[0] + offset[0] / across, at[1] + offset[1] / up), lw=0.35, zorder=6)
        self.text(at, text, offset, zorder=7, bbox={"fc": "white", "ec": "none", "pad": 0.3})

    def length(self, metres: float) -> str:
        return length_text(metres, self.sheet.source.file.units)

    def position(self, x: float) -> str:
        return self.length(si(self.sheet.source.file.axes.printed(quantity(x, "m"))))


def marked_openings(sheet: ArrangementSheet) -> Iterator[tuple[tuple[float, float, float], str]]:
    """The two of a pair share a letter."""
    openings = sheet.vessel.openings or ()
    letters = dict(zip(dict.fromkeys(each.key for each in openings), OPENING_MARKS, strict=False))
    return ((each.at, letters[each.key]) for each in openings)


def marked_weights(sheet: ArrangementSheet) -> Iterator[tuple[tuple[float, float, float], str]]:
    yield from ((item.cg, f"W{n}") for n, item in enumerate(sheet.weights, 1))
    if sheet.crew_at is not None:
        yield sheet.crew_at, "crew"


def tank_marks(sheet: ArrangementSheet) -> dict[str, str]:
    """By the tank's key."""
    return {key: f"T{n}" for n, key in enumerate(dict.fromkeys(tank.key for tank in sheet.vessel.tanks), 1)}


def level_of(sheet: ArrangementSheet, name: str, x: float) -> float | None:
    """The height of a passenger area. One that is the main deck follows its sheer, and goes down into a cockpit."""
    deck, form = sheet.vessel.deck_of(name), sheet.vessel.form
    level = next(space.level for space in deck.spaces if space.name == name)
    if deck.tier != 0:
        return level
    if level is not None:
        is_the_deck = abs(level - form.deck_height(form.length / 2)) < _CAMBER
        return max(level, form.deck_height(x)) if is_the_deck else level
    for area in sheet.vessel.recesses:
        if area.fore < x <= area.aft and (sole := sole_of(sheet, area)) is not None:
            return sole
    return form.deck_height(x)


def sole_of(sheet: ArrangementSheet, recess: DrainedDeck) -> float | None:
    water = sheet.vessel.form.drawn_draft if sheet.draft is None else sheet.draft
    return None if recess.height_above_water is None else water + recess.height_above_water
