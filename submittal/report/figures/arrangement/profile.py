"""The profile, with the bow to the right."""

import numpy as np
from shapely import LineString, Polygon, box, get_coordinates, get_parts, make_valid, union_all
from shapely.geometry.base import BaseGeometry

from submittal.exhibits.arrangement_sheet import ArrangementSheet
from submittal.hull.snapping import snapped
from submittal.report.figures import multihull
from submittal.report.figures.arrangement.view import (
    OPENING,
    REFERENCE,
    TANK,
    WEIGHT,
    WINDAGE,
    View,
    level_of,
    marked_openings,
    marked_weights,
    sole_of,
    tank_marks,
)
from submittal.report.figures.canvas import ACCENT, GRAY, INK, dimension
from submittal.report.figures.hull_lines import fill_shape
from submittal.units import si


def hull_outline(sheet: ArrangementSheet) -> BaseGeometry:
    if sheet.source.hull is not None:
        return sheet.source.hull.profile
    tube = multihull.tube_profile(sheet.vessel)
    return make_valid(Polygon(sheet.vessel.form.profile if tube is None else tube))


def bounds(sheet: ArrangementSheet) -> tuple[float, float, float, float]:
    """The least and greatest x, and then z, of all that is drawn. A weight that is far astray is among it."""
    fore, bottom, aft, top = hull_outline(sheet).bounds
    places = [
        (fore, min(bottom, 0.0)),
        (aft, top),
        (0.0, 0.0),
        (sheet.vessel.form.length, sheet.draft or 0.0),
    ]
    places += [corner for shape in sheet.source.file.windage or () for corner in shape.corners]
    places += [(x, z) for (x, _, z), _ in (*marked_openings(sheet), *marked_weights(sheet))]
    places += [(space.middle, space.level or 0.0) for space in sheet.vessel.deck_spaces]
    places += [(tank.x[0], tank.z[1]) for tank in sheet.vessel.tanks]
    along, upward = zip(*places, strict=True)
    return min(along), max(along), min(upward), max(upward)


def draw(view: View) -> None:
    sheet, form, hull = view.sheet, view.sheet.vessel.form, hull_outline(view.sheet)
    view.keep_clear((x, z) for (x, _, z), _ in (*marked_openings(sheet), *marked_weights(sheet)))
    _windage(view, hull)
    fill_shape(view.axes, hull, "white", width=1.1)
    if sheet.source.file.vessel.hull_form == "pontoon":
        view.box((0, form.length), multihull.cross_deck_heights(sheet.vessel, form.length / 2), "white", INK)
    _interior(view, hull)
    for area in sheet.passenger_areas:
        # Both sides of each corner of the deck and each end of a recess, so that a step is drawn as one.
        corners = [x for x, _ in form.sheer] + [
            x for each in sheet.vessel.recesses for x in (each.fore, each.aft)
        ]
        inner = {round(x + side, 4) for x in corners for side in (-1e-3, 1e-3)}
        fore, aft = area.space.fore, area.space.aft
        along = [fore + 1e-3, *sorted(x for x in inner if fore + 1e-3 < x < aft - 1e-3), aft - 1e-3]
        places = [(x, z) for x in along if (z := level_of(sheet, area.space.name, x)) is not None]
        if places:
            view.line(*places, color=ACCENT, lw=2.2, solid_capstyle="butt", zorder=4)
        if places and not sheet.source.file.windage:
            # With no house drawn under it, an upper deck would hang in the air.
            for x, z in (places[0], places[-1]):
                view.line((x, min(z, form.deck_height(x))), (x, z), color=GRAY, lw=0.5, ls=":")
    _references(view)
    view.marks([((x, z), mark) for (x, _, z), mark in marked_openings(sheet)], OPENING)
    view.marks([((x, z), mark) for (x, _, z), mark in marked_weights(sheet)], WEIGHT)


def _windage(view: View, hull: BaseGeometry) -> None:
    shapes = view.sheet.source.file.windage or ()
    polygons = [make_valid(Polygon(shape.corners)) for shape in shapes]
    form, numbers = view.sheet.vessel.form, []
    under_water = box(-form.length, -form.length, 2 * form.length, form.drawn_draft)
    # The strip under and over each mark is kept for that mark's own label.
    wide, tall = 0.16 * view.inch, 0.22 * view.inch
    points = (at for at, _ in (*marked_openings(view.sheet), *marked_weights(view.sheet)))
    marked = union_all([box(x - wide, z - tall, x + wide, z + tall) for x, _, z in points])
    for n, (shape, polygon) in enumerate(zip(shapes, polygons, strict=True), 1):
        # Below the water a measured side view and a schematic hull would disagree, and show two stems.
        drawn = polygon.difference(under_water) if form.is_schematic else polygon
        fill_shape(view.axes, drawn, WINDAGE if shape.is_fixed else "none", GRAY, 0.5)
        clear = snapped(drawn.difference(union_all([hull, *polygons[n:]])))
        # A shape that is all but the hull itself has its number on the hull.
        room = clear if clear.area > 0.08 * drawn.area else snapped(drawn if drawn.area else polygon)
        free = snapped(room.difference(marked))
        spot = max(
            get_parts(free if free.area else room), key=lambda part: round(part.area, 6)
        ).representative_point()
        numbers.append(((spot.x, spot.y), str(n)))
    view.marks(numbers, None)


def _interior(view: View, hull: BaseGeometry) -> None:
    vessel, marks = view.sheet.vessel, tank_marks(view.sheet)
    for tank in vessel.tanks:
        block = box(tank.x[0], tank.z[0], tank.x[1], tank.z[1])
        inside = block.intersection(hull)
        fill_shape(view.axes, inside if inside.area > 0.5 * block.area else block, TANK, GRAY, 0.5)
    view.marks([((sum(tank.x) / 2, sum(tank.z) / 2), marks[tank.key]) for tank in vessel.tanks], None)
    _, bottom, _, top = hull.bounds
    for bulkhead in vessel.bulkheads:
        for part in get_parts(
            LineString([(bulkhead.x, bottom - 1), (bulkhead.x, top + 1)]).intersection(hull)
        ):
            if not part.is_empty:
                width = 2.0 if bulkhead.is_collision else 1.0
                view.line(*map(tuple, get_coordinates(part)), lw=width, solid_capstyle="butt")
    for area in vessel.recesses:
        if (sole := sole_of(view.sheet, area)) is not None:
            tops = [(x, vessel.form.deck_height(x)) for x in (area.fore, area.aft)]
            view.line(tops[0], (area.fore, sole), (area.aft, sole), tops[1], ls="--")


def _references(view: View) -> None:
    """The baseline, waterline, perpendiculars, draft marks and origin, and the length."""
    sheet, inch = view.sheet, view.inch
    file, length = sheet.source.file, sheet.vessel.form.length
    fore, aft, bottom, _ = bounds(sheet)
    left, right = aft + 0.12 * inch, fore - 0.12 * inch
    view.line((left, 0), (right, 0), **REFERENCE)
    view.text((left, 0), "BL", (-2, -2), ha="right", color=GRAY)
    if sheet.draft is not None:
        view.line((left, sheet.draft), (right, sheet.draft), color=ACCENT, lw=0.8)
        view.text((left, sheet.draft), f"WL\n{view.length(sheet.draft)}", (-2, 4), ha="right", color=ACCENT)
    level = bottom - 0.1 * inch
    named: dict[float, list[str]] = {}
    if (forward := file.vessel.forward_perpendicular) is not None:
        named[round(si(forward), 3)] = ["FP"]
        if file.vessel.lbp is not None:
            named[round(si(forward) + si(file.vessel.lbp), 3)] = ["AP"]
    scales = [si(at) for at in file.vessel.draft_marks] or list(named) or list(file.ends)
    origin = 0.0 if file.axes.bow_at is None else -file.axes.way * si(file.axes.bow_at)
    named.setdefault(round(origin, 3) + 0.0, []).append("origin")
    for x, names in named.items():
        view.line((x, level), (x, sheet.vessel.form.deck_height(x)), **REFERENCE)
        # Two names that are close together are set on the outer sides of their lines. The bow is to the right.
        near = [other for other in named if 0 < abs(other - x) < 0.4 * inch]
        side = "center" if not near else "left" if x < near[0] else "right"
        view.text((x, level), ", ".join(names), (0, -1), va="top", ha=side)
    for x in scales:
        _draft_scale(view, x)
    level -= 0.27 * inch
    dimension(view.axes, (0, level), (length, level), f"{view.length(length)} over deck")
    last = -np.inf
    for x in (bulkhead.x for bulkhead in sheet.vessel.bulkheads):
        view.line((x, level), (x, level - 0.04 * inch), lw=0.5)
        if x - last > 0.33 * inch:
            view.text((x, level), view.position(x), (0, -4), va="top", color=GRAY)
            last = x


def _draft_scale(view: View, x: float) -> None:
    form = view.sheet.vessel.form
    step = 0.3048 if view.sheet.source.file.units == "us" else 0.5
    heights = np.arange(0, min(1.6 * (view.sheet.draft or form.drawn_draft), form.deck_height(x)), step)
    view.axes.plot([x] * len(heights), heights, "_", color=INK, ms=4, mew=0.7, zorder=5)
