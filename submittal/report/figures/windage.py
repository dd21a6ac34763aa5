"""The listed windage shapes, with the center of their area."""

import numpy as np
from matplotlib.figure import Figure

from submittal.report.figures.canvas import (
    ACCENT,
    INK,
    LIGHT,
    PALE,
    clipped,
    dimension,
    drawing,
    label,
    length_text,
    metres,
)
from submittal.rules.case import Case
from submittal.rules.part178.proof_wind import listed_exposure
from submittal.stability.windage import exposure


def draw(case: Case) -> Figure:
    shapes, draft = case.file.windage or (), metres(case.vessel.draft)
    corners = np.vstack([shape.corners for shape in shapes])
    (bow, lowest), (stern, highest) = corners.min(axis=0), corners.max(axis=0)
    heights = (min(lowest, draft), max(highest, draft))
    figure, axes, inch = drawing(
        (stern, bow), heights, above=0.08, below=0.35, tallest=2.6 if case.vessel.sails else 1.5
    )
    for shape in shapes:
        x, z = np.array(shape.corners).T
        axes.fill(x, z, fc=PALE if shape.sail else LIGHT, ec=INK, lw=0.7, alpha=0.75)
        found, name = exposure([shape.corners], draft), clipped(shape.name)
        if np.ptp(x) > 0.065 * len(name) * inch and found.area / np.ptp(x) > 0.1 * inch:
            label(
                axes,
                (found.position + 0.12 * np.ptp(x) * (not shape.sail), draft + found.height),
                name,
                size=7.5,
            )
    axes.plot([bow - 0.2 * inch, stern + 0.2 * inch], [draft] * 2, color=ACCENT, lw=0.8)
    label(axes, (stern + 0.2 * inch, draft), "WL", (0, 5), color=ACCENT, ha="left")
    for under_sail, name in ((False, "H"), (True, "H under sail")):
        if whole := listed_exposure(case, under_sail=under_sail):
            axes.plot(whole.position, draft + whole.height, "o", mfc="white", mec=INK, ms=6, zorder=4)
            axes.plot(whole.position, draft + whole.height, "+", color=INK, ms=6, mew=0.7, zorder=5)
            text = f"{name} = {length_text(whole.height, case.system)}"
            box = {"fc": "white", "ec": "none", "pad": 1}
            label(axes, (whole.position, draft + whole.height), text, (7, 0), ha="left", bbox=box, size=8)
    level, length = heights[0] - 0.1 * inch, metres(case.vessel.length_over_deck)
    dimension(axes, (0, level), (length, level), f"{length_text(length, case.system)} over deck", -1)
    return figure
