"""The plan of one deck, seen from above with the bow to the right, so that starboard is down the page."""

import math

import numpy as np
from numpy.typing import ArrayLike
from shapely import MultiPoint, get_coordinates

from submittal.arrangement.decks import Deck
from submittal.exhibits.arrangement_sheet import PassengerArea
from submittal.hull.snapping import snapped
from submittal.report.figures import multihull
from submittal.report.figures.arrangement.view import (
    CENTROID,
    HALF_CENTROID,
    OPENING,
    PASSENGERS,
    REFERENCE,
    TANK,
    WEIGHT,
    View,
    marked_openings,
    marked_weights,
    tank_marks,
)
from submittal.report.figures.canvas import ACCENT, GRAY, INK, clipped, dimension
from submittal.report.figures.hull_lines import fill_shape, shadow
from submittal.units import si

_MOST_SEATS = 60


def draw(view: View, deck: Deck | None) -> None:
    """None stands for a main deck that carries no passengers."""
    sheet, form, is_main = view.sheet, view.sheet.vessel.form, deck is None or deck.tier == 0
    areas = [area for area in sheet.passenger_areas if deck and area.space in deck.spaces]
    openings, weights = (
        [((x, y), mark) for (x, y, z), mark in marked if _deck_at(view, z) == (deck.tier if deck else 0)]
        for marked in (marked_openings(sheet), marked_weights(sheet))
    )
    halves = [(area, b) for area in areas if (b := area.half_deck_offset) is not None]
    view.keep_clear([*(at for at, _ in (*openings, *weights)), *(area.center for area in areas)])
    view.keep_clear((area.center[0], b) for area, b in halves)
    view.shape(_outline(view), "none", INK if is_main else GRAY, 1.1 if is_main else 0.5, zorder=3)
    for area in areas:
        for outline in area.space.outlines:
            view.shape(outline, PASSENGERS, ACCENT, 0.5)
        _seats(view, area)
    astern = max([form.length, *(x for (x, _), _ in weights)]) + 0.1 * view.inch
    view.line((-0.1 * view.inch, 0), (astern, 0), **REFERENCE)
    view.text((astern, 0), "CL", (-2, 0), ha="right", color=GRAY)
    view.text((form.length, form.beam / 2), "stbd", (-4, 3), ha="right", color=GRAY)
    if is_main:
        _below_the_deck(view)
        beside = -0.2 * view.inch
        dimension(view.axes, (beside, -form.beam / 2), (beside, form.beam / 2), "")
        view.text((beside, 0), view.length(form.beam), (6, 0), rotation=90, size=8)
    view.marks([(area.center, "") for area in areas], CENTROID)
    view.marks([((area.center[0], b), f"b = {view.length(b)}") for area, b in halves], HALF_CENTROID)
    view.marks(openings, OPENING)
    view.marks(weights, WEIGHT)


def _outline(view: View) -> ArrayLike:
    """A schematic deck is filled out to take in the passenger areas that lie within its length and beam."""
    vessel, form = view.sheet.vessel, view.sheet.vessel.form
    if not form.is_schematic:
        return form.plan
    spaces = (space for deck in vessel.decks if deck.tier == 0 for space in deck.spaces)
    corners = [corner for space in spaces for outline in space.outlines for corner in outline]
    inside = [(x, y) for x, y in corners if 0 <= x <= form.length and abs(y) <= form.beam / 2]
    return get_coordinates(snapped(MultiPoint([*form.plan, *inside])).convex_hull)


def title(deck: Deck | None) -> str:
    if deck is None:
        return "Main deck"
    return "; ".join(
        f"{clipped(space.name)}, {space.entry.passengers} passengers" for space in deck.spaces[:3]
    )


def _deck_at(view: View, z: float) -> int:
    """The tier on whose plan something at this height is drawn."""
    above = [
        deck.tier for deck in view.sheet.vessel.upper_decks if deck.level is not None and deck.level <= z
    ]
    return max(above, default=0)


def _below_the_deck(view: View) -> None:
    sheet, vessel, marks = view.sheet, view.sheet.vessel, tank_marks(view.sheet)
    if sheet.source.hull is not None and vessel.file.vessel.hull_form != "monohull":
        fill_shape(
            view.axes, shadow(sheet.source.hull.mesh, plan=True, starboard_down=False), "none", GRAY, 0.5
        )
    else:
        for tube in multihull.tube_plans(vessel):
            view.shape(tube, "none", GRAY, 0.5)
    for tank in vessel.tanks:
        view.box(tank.x, tank.y, TANK, ls="--", alpha=0.8)
    view.marks([((sum(tank.x) / 2, sum(tank.y) / 2), marks[tank.key]) for tank in vessel.tanks], None)
    for bulkhead in vessel.bulkheads:
        half, width = vessel.form.half_breadth(bulkhead.x), 1.6 if bulkhead.is_collision else 0.7
        view.line((bulkhead.x, -half), (bulkhead.x, half), lw=width, ls=(0, (4, 1.5)))
    for area in vessel.recesses:
        for outline in area.outlines:
            view.shape(outline, "none", INK, 0.6)


def _seats(view: View, area: PassengerArea) -> None:
    """Each to its width. The file gives no places, so they are set out in even rows."""
    space = area.space
    widths = [si(seat.width) for seat in space.entry.seats for _ in range(seat.count)][:_MOST_SEATS]
    if not widths or space.width is None:
        return
    banks = 2 if 2 * max(widths) < space.width else 1
    rows = np.linspace(space.fore, space.aft, math.ceil(len(widths) / banks) + 2)[1:-1]
    along, across = [], []
    for n, width in enumerate(widths):
        start = -width / 2 if banks == 1 else -0.49 * space.width if n % 2 else 0.49 * space.width - width
        along += [rows[n // banks]] * 2 + [np.nan]
        across += [start, start + width, np.nan]
    view.axes.plot(along, across, color="#9db4d0", lw=2.6, solid_capstyle="butt", zorder=1.5)
