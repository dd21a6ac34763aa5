"""The views and their key, set out on one sheet."""

import math
import textwrap
from collections.abc import Iterator
from typing import Any

from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from submittal.arrangement.decks import Deck
from submittal.exhibits.arrangement_sheet import OPENING_MARKS, ArrangementSheet
from submittal.report.figures.arrangement import plans, profile, section
from submittal.report.figures.arrangement.view import (
    CENTROID,
    HALF_CENTROID,
    OPENING,
    PASSENGERS,
    SMALL,
    TANK,
    WEIGHT,
    WINDAGE,
    Place,
    View,
    tank_marks,
)
from submittal.report.figures.canvas import ACCENT, GRAY, INK, WIDTH, clipped
from submittal.units import quantity
from submittal.units.kinds import DISPLACEMENT
from submittal.units.kinds import WEIGHT as POUNDS
from submittal.units.printing import rounded, settled

# In inches: the whole sheet, the room beside and around the views, and a line of the key.
_TALLEST, _SIDES, _TITLE, _UNDER_PROFILE, _UNDER_VIEW, _LINE = 8.25, 0.5, 0.25, 0.56, 0.1, 0.125
_WIDEST_SECTION, _OVER_SECTION, _KEY_LEFT = 2.1, 0.15, 2.95
_MOST_KEY_LINES = 36
_OFFSET: dict[str, Any] = {"marker": ".", "ms": 2.5, "mew": 0, "color": ACCENT, "ls": "", "zorder": 5}


def caption(sheet: ArrangementSheet) -> str:
    file = sheet.source.file
    accuracy = "Drawn to scale from the lines."
    if sheet.vessel.form.is_schematic:
        accuracy = "Schematic: the measurements are to scale, and the shape of the hull between them is not."
    sentences = [
        f"{accuracy} Positions are {file.axes.description}, and heights are above the baseline (BL)."
    ]
    if sheet.vessel.tanks or sheet.vessel.openings:
        sentences.append("Every tank and opening is projected onto the section.")
    if sheet.vessel.recesses:
        sentences.append("The sole of a cockpit or well is drawn below the deck line in the profile.")
    if not file.windage:
        sentences.append("No deckhouse is drawn.")
    if any(deck.seats for deck in file.passenger_decks):
        sentences.append("Seats are drawn to their widths, and not in their places.")
    return " ".join(sentences)


def draw(sheet: ArrangementSheet, heading: str = "") -> Figure:
    decks: list[Deck | None] = list(reversed(sheet.vessel.decks))
    if not any(deck and deck.tier == 0 for deck in decks):
        decks.insert(len(sheet.vessel.upper_decks), None)
    fore, aft, keel, top = profile.bounds(sheet)
    half, bottom, deck_top = section.bounds(sheet)
    lines, handles = _key_lines(sheet), list(_legend(sheet))
    # The sheet that stands alone is for checking how the hull was read. A package has a lines plan for that.
    hull = sheet.source.hull
    offsets = hull.offsets if heading and hull is not None and len(hull.offsets) else None
    if offsets is not None:
        handles.append(Line2D([], [], label="offset in the hull file", **_OFFSET))
    key_height = 0.2 + _LINE * (math.ceil(len(lines) / 2) + 1.15 * math.ceil(len(handles) / 2) + 1)
    # Several upper decks, one under another, would leave every view small. They go two abreast at half the scale.
    paired = decks[: len(sheet.vessel.upper_decks)] if len(sheet.vessel.upper_decks) > 1 else []
    whole, pairs, around = decks[len(paired) :], math.ceil(len(paired) / 2), _TITLE + _UNDER_VIEW
    spare = _TITLE + _UNDER_PROFILE + (len(whole) + pairs) * around
    stacked = top - keel + (2 * len(whole) + pairs) * half
    inch = max(
        (aft - fore) / (WIDTH - 2 * _SIDES - (0.5 if paired else 0)),
        2 * half / _WIDEST_SECTION,
        stacked / max(_TALLEST - spare - key_height, 1),
        (stacked + deck_top - bottom) / max(_TALLEST - spare - around - _OVER_SECTION, 1),
    )
    last = max(key_height, (deck_top - bottom) / inch + around + _OVER_SECTION)
    # The section takes what room there is beside the key.
    room = min(_WIDEST_SECTION / (2 * half), (last - around - _OVER_SECTION) / (deck_top - bottom)) * inch
    zoom = min(max(math.floor(settled(2 * room)) / 2, 1), 3)
    subtitle = textwrap.wrap(caption(sheet), 150) if heading else []
    head = 0.35 + _LINE * len(subtitle) if heading else 0.0
    height = head + stacked / inch + spare + last
    figure, cursor = Figure(figsize=(WIDTH, height)), height - head
    if heading:
        figure.text(0.01, 1 - 0.05 / height, heading, va="top", size=11, color=ACCENT)
        figure.text(0.01, 1 - 0.27 / height, "\n".join(subtitle), va="top", size=SMALL)

    def view(title: str, across: Place, upward: Place, below: float, scale: float, left: float = 0) -> View:
        nonlocal cursor
        width, tall = abs(across[1] - across[0]) / scale, abs(upward[1] - upward[0]) / scale + _TITLE + below
        figure.text(0.01 + left / WIDTH, (cursor - 0.04) / height, title, va="top", size=9, color=ACCENT)
        cursor -= tall
        axes = figure.add_axes((left / WIDTH, cursor / height, width / WIDTH, tall / height))
        way = math.copysign(scale, upward[1] - upward[0])
        axes.set(xlim=across, ylim=(upward[0] - below * way, upward[1] + _TITLE * way))
        axes.set_axis_off()
        return View(axes, sheet, scale)

    along = ((fore + aft + WIDTH * inch) / 2, (fore + aft - WIDTH * inch) / 2)
    profile.draw(side := view("Profile", along, (keel, top), _UNDER_PROFILE, inch))
    if offsets is not None:
        side.axes.plot(*offsets[:, ::2].T, **_OFFSET)
    for n, deck in enumerate(paired):
        cursor += (half / inch + around) * (n % 2)
        title = f"{clipped(plans.title(deck), 48)}, at half scale"
        plans.draw(view(title, along, (half, -half), _UNDER_VIEW, 2 * inch, n % 2 * WIDTH / 2), deck)
    for deck in whole:
        plans.draw(plan := view(plans.title(deck), along, (half, -half), _UNDER_VIEW, inch), deck)
        if offsets is not None and (deck is None or deck.tier == 0):
            plan.axes.plot(*offsets[:, :2].T, **_OFFSET)
    key_top, scale = cursor, inch / zoom
    reach = (_KEY_LEFT - 0.5) / 2 * scale
    title = "Section amidships, looking forward" + (f", at {zoom:g} × scale" if zoom > 1 else "")
    upward = bottom, deck_top + _OVER_SECTION * scale
    section.draw(view(title, (-reach, reach + 0.4 * scale), upward, _UNDER_VIEW, scale))
    _key(figure, key_top, handles, lines)
    return figure


def _key_lines(sheet: ArrangementSheet) -> list[tuple[str, str]]:
    file, marks = sheet.source.file, tank_marks(sheet)
    lines = [(str(n), shape.name) for n, shape in enumerate(file.windage or (), 1)]
    lines += [(mark, opening.name) for mark, opening in zip(OPENING_MARKS, file.openings or (), strict=False)]
    lines += [(mark, tank.name) for mark, tank in zip(marks.values(), file.tanks, strict=True)]
    for n, item in enumerate(sheet.weights, 1):
        kind = DISPLACEMENT if item.weight > 5000 or file.lightship else POUNDS
        lines.append(
            (f"W{n}", f"{clipped(item.name, 22)}, {rounded(quantity(item.weight, 'kg'), kind, file.units)}")
        )
    if len(lines) > _MOST_KEY_LINES:
        return [*lines[: _MOST_KEY_LINES - 1], ("", "The rest are in the tables.")]
    return lines


def _legend(sheet: ArrangementSheet) -> Iterator[Patch | Line2D]:
    vessel, file = sheet.vessel, sheet.source.file

    def mark(text: str, style: dict[str, Any]) -> Line2D:
        return Line2D([], [], label=text, **style)

    if sheet.passenger_areas:
        yield Patch(label="passenger area", fc=PASSENGERS, ec=ACCENT, lw=0.5)
        yield mark("its centroid", CENTROID)
        yield mark("centroid of the half deck", HALF_CENTROID)
    if any(deck.seats for deck in file.passenger_decks):
        yield mark("seat", {"color": "#9db4d0", "lw": 2.6})
    if file.windage:
        yield Patch(label="windage", fc=WINDAGE, ec=GRAY, lw=0.5)
    if vessel.bulkheads:
        yield mark("watertight bulkhead", {"color": INK, "lw": 1.0})
    if vessel.recesses:
        yield Patch(label="cockpit or well", fc="none", ec=INK, lw=0.6)
    if vessel.tanks:
        yield Patch(label="tank", fc=TANK, ec=GRAY, lw=0.5)
    if vessel.openings:
        yield mark("opening", OPENING)
    if sheet.weights or sheet.crew_at:
        yield mark("weight", WEIGHT)
    scale = "draft marks" if file.vessel.draft_marks else "draft scale"
    step = "1 ft" if file.units == "us" else "0.5 m"
    yield mark(f"{scale}, every {step}", {"marker": "_", "color": INK, "ms": 4, "mew": 0.7, "ls": ""})


def _key(figure: Figure, top: float, handles: list[Patch | Line2D], lines: list[tuple[str, str]]) -> None:
    height, half = figure.get_figheight(), math.ceil(len(lines) / 2)
    figure.text(_KEY_LEFT / WIDTH, (top - 0.04) / height, "Key", va="top", size=9, color=ACCENT)
    top -= 0.2
    figure.legend(
        handles=handles,
        loc="upper left",
        bbox_to_anchor=(_KEY_LEFT / WIDTH, top / height),
        borderaxespad=0,
        ncols=2,
        fontsize=SMALL,
        borderpad=0,
        labelspacing=0.35,
        columnspacing=5,
    )
    top -= _LINE * (1.15 * math.ceil(len(handles) / 2) + 0.6)
    for n, (mark, name) in enumerate(lines):
        x, y = _KEY_LEFT + 2.0 * (n // half), (top - _LINE * (n % half)) / height
        figure.text(x / WIDTH, y, mark, va="top", size=SMALL, color=ACCENT)
        figure.text((x + 0.24) / WIDTH, y, clipped(name, 36), va="top", size=SMALL)
