"""The section amidships, looking forward, with all the tanks, decks and openings projected onto it."""

import math

import numpy as np
from shapely import Polygon, box, union_all

from submittal.exhibits.arrangement_sheet import ArrangementSheet
from submittal.hull.mesh import Floats
from submittal.report.figures import multihull
from submittal.report.figures.arrangement.view import (
    OPENING,
    REFERENCE,
    TANK,
    Place,
    View,
    level_of,
    marked_openings,
    tank_marks,
)
from submittal.report.figures.canvas import ACCENT, GRAY, INK
from submittal.report.figures.hull_lines import fill_shape
from submittal.units.printing import settled


def _hulls(sheet: ArrangementSheet) -> list[Floats]:
    form = sheet.vessel.form
    if sheet.source.hull is not None:
        return sheet.source.hull.sections.at(form.length / 2)
    if tubes := multihull.tube_sections(sheet.vessel):
        return tubes
    half, depth = form.beam / 2, form.drawn_depth
    chine = 0.6 * min(form.drawn_draft, depth)
    vee = np.array([(-1, depth), (-0.92, chine), (0, 0), (0.92, chine), (1, depth)])
    if sheet.source.file.vessel.hull_form == "monohull":
        return [vee * (half, 1)]
    return [vee * (0.28 * half, 1) + (side * 0.72 * half, 0) for side in (-1, 1)]


def bounds(sheet: ArrangementSheet) -> tuple[float, float, float]:
    """The half-breadth, and the least and greatest z."""
    form = sheet.vessel.form
    places = [(form.beam / 2, form.deck_height(form.length / 2)), (0.0, 0.0), (0.0, sheet.draft or 0.0)]
    places.append((0.0, form.drawn_depth + _bulwark_height(sheet)) if form.is_schematic else (0.0, 0.0))
    places += [tuple(corner) for ring in _hulls(sheet) for corner in ring]
    places += [(y, z) for (_, y, z), _ in marked_openings(sheet)]
    places += [((space.width or 0.0) / 2, space.level or 0.0) for space in sheet.vessel.deck_spaces]
    places += [(tank.y[1], tank.z[1]) for tank in sheet.vessel.tanks]
    return max(abs(y) for y, _ in places), min(z for _, z in places), max(z for _, z in places)


def _bulwark_height(sheet: ArrangementSheet) -> float:
    """Amidships, on a hull that is known only by its measurements."""
    form = sheet.vessel.form
    beside = (each for each in sheet.vessel.bulwarked_decks if each.fore <= form.length / 2 <= each.aft)
    return max((each.bulwark_height or 0.0 for each in beside), default=0.0) if form.is_schematic else 0.0


def _bulwarks(view: View) -> None:
    form, height = view.sheet.vessel.form, _bulwark_height(view.sheet)
    for y in (-form.beam / 2, form.beam / 2) if height else ():
        view.line((y, form.drawn_depth), (y, form.drawn_depth + height), lw=1.1)


def draw(view: View) -> None:
    sheet, inch = view.sheet, view.inch
    vessel, (half, _, top), marks = sheet.vessel, bounds(sheet), tank_marks(sheet)
    if (slab := multihull.cross_deck(vessel, vessel.form.length / 2)) is not None:
        view.shape(slab, "white")
    rings = _hulls(sheet)
    for ring in rings:
        view.shape(ring, "white", INK, 1.1)
    hull = union_all([Polygon(ring).buffer(0) for ring in rings])
    for tank in vessel.tanks:
        block = box(tank.y[0], tank.z[0], tank.y[1], tank.z[1])
        inside = block.intersection(hull)
        fill_shape(view.axes, inside if inside.area > 0.5 * block.area else block, TANK, GRAY, 0.5)
    # Tanks that lie one behind another share a label.
    middles: list[Place] = []
    for tank in vessel.tanks:
        at = sum(tank.y) / 2, sum(tank.z) / 2
        middles.append(next((each for each in middles if settled(math.dist(each, at)) < 0.11 * inch), at))
    view.marks([(at, marks[tank.key]) for tank, at in zip(vessel.tanks, middles, strict=True)], None)
    _bulwarks(view)
    middle = vessel.form.length / 2
    for space in vessel.deck_spaces:
        across = [y for outline in space.outlines for _, y in outline]
        level = level_of(sheet, space.name, middle)
        if space.level is None and vessel.form.is_schematic and level == vessel.form.deck_height(middle):
            # The section is drawn to the depth, which the freeboards on either side of it give only roughly.
            level = vessel.form.drawn_depth
        elif space.level is not None:
            level = space.level
        if across and level is not None:
            view.line((min(across), level), (max(across), level), color=ACCENT, lw=2.2, solid_capstyle="butt")
            view.text((half, level), view.length(level), (4, 0), ha="left", color=ACCENT)
    reach = half + 0.08 * inch
    view.line((-reach, 0), (reach, 0), **REFERENCE)
    view.text((reach, 0), "BL", (2, 0), ha="left", color=GRAY)
    view.line((0, -0.05 * inch), (0, top + 0.08 * inch), **REFERENCE)
    if sheet.draft is not None:
        view.line((-reach, sheet.draft), (reach, sheet.draft), color=ACCENT, lw=0.8)
        view.text((reach, sheet.draft), "WL", (2, 0), ha="left", color=ACCENT)
    if sheet.source.hull is not None and vessel.file.vessel.hull_form == "pontoon":
        _, y, z = sheet.source.hull.deck_edge.starboard[-1].tolist()
        view.line((y, z), (reach, z), lw=0.4, marker=".", markevery=[0], ms=4)
        view.text((reach, z), "shoulder", (2, 0), ha="left")
    # Of a pair, only the starboard one is lettered: there is little room here.
    openings = [((y, z), mark) for (_, y, z), mark in marked_openings(sheet)]
    to_starboard = {mark for (y, _), mark in openings if y >= 0}
    lettered = [(at, "" if at[0] < 0 and mark in to_starboard else mark) for at, mark in openings]
    # Those that lie almost one behind another share the label of the first.
    groups: dict[Place, list[str]] = {}
    for at, mark in lettered:
        if mark:
            near = next((each for each in groups if settled(math.dist(each, at)) < 0.07 * inch), at)
            groups.setdefault(near, []).append(mark)
    view.marks([(at, ", ".join(groups.pop(at, ()))) for at, _ in lettered], OPENING)
