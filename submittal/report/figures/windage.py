"""The listed windage shapes, with the center of their area."""

import numpy as np
from matplotlib.figure import Figure
from shapely import Point, Polygon, box, get_parts, maximum_inscribed_circle, union_all

from submittal.report.figures.canvas import (
    ACCENT,
    INK,
    LIGHT,
    PALE,
    dimension,
    drawing,
    label,
    length_text,
    metres,
)
from submittal.rules.case import Case
from submittal.rules.part178.proof_wind import listed_exposure


def draw(case: Case) -> Figure:
    shapes, draft = case.file.windage or (), metres(case.vessel.draft)
    corners = np.vstack([shape.corners for shape in shapes])
    (bow, lowest), (stern, highest) = corners.min(axis=0), corners.max(axis=0)
    heights = (min(lowest, draft), max(highest, draft))
    figure, axes, inch = drawing(
        (stern, bow), heights, above=0.08, below=0.35, tallest=2.6 if case.vessel.sails else 1.5
    )
    wholes = [listed_exposure(case, under_sail=under_sail) for under_sail in (False, True)]
    taken = [Point(whole.position, draft + whole.height).buffer(0.12 * inch) for whole in wholes if whole]
    polygons = [Polygon(shape.corners) for shape in shapes]
    for number, (shape, polygon) in enumerate(zip(shapes, polygons, strict=True), 1):
        axes.fill(*np.array(shape.corners).T, fc=PALE if shape.sail else LIGHT, ec=INK, lw=0.7, alpha=0.75)
        clear = polygon.difference(
            union_all([*polygons[number:], *taken, box(bow, heights[0], stern, draft)])
        )
        pieces = [piece for piece in get_parts(clear) if isinstance(piece, Polygon) and piece.area] or [
            polygon
        ]
        at = maximum_inscribed_circle(max(pieces, key=lambda piece: piece.area), 0.01 * inch).coords[0]
        label(axes, (at[0], at[1]), str(number), size=8)
    axes.plot([bow - 0.5 * inch, stern + 0.2 * inch], [draft] * 2, color=ACCENT, lw=0.8)
    label(axes, (stern + 0.2 * inch, draft), "WL", (0, 5), color=ACCENT, ha="left")
    for whole in filter(None, wholes):
        axes.plot(whole.position, draft + whole.height, "o", mfc="white", mec=INK, ms=7, zorder=4)
        axes.plot(whole.position, draft + whole.height, "+", color=INK, ms=7, mew=0.7, zorder=5)
        beside = bow - (0.45 if whole is wholes[-1] else 0.3) * inch
        axes.plot([whole.position, beside], [draft + whole.height] * 2, color=INK, lw=0.4, ls=":")
        dimension(axes, (beside, draft), (beside, draft + whole.height), "")
        text = f"H = {length_text(whole.height, case.system)}"
        label(axes, (bow - 0.5 * inch, draft + whole.height), text, ha="left")
    level, length = heights[0] - 0.1 * inch, metres(case.vessel.length_over_deck)
    dimension(axes, (0, level), (length, level), f"{length_text(length, case.system)} over deck", -1)
    return figure
