"""The passenger decks in plan, with the place that the passengers crowd to."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from shapely.geometry.base import BaseGeometry

from submittal.arrangement import arrangement
from submittal.report.figures import multihull
from submittal.report.figures.canvas import GRAY, INK, LIGHT, dimension, drawing, label, length_text, metres
from submittal.report.figures.hull_lines import fill_shape
from submittal.rules.context import RuleContext
from submittal.units import quantity

_MARKERS = "+xo^s"


def draw(ctx: RuleContext, footprints: Sequence[BaseGeometry]) -> Figure:
    vessel = arrangement(ctx.source)
    length, half = vessel.form.length, vessel.form.beam / 2
    # Seen from above with the bow to the right, starboard is at the bottom.
    figure, axes, inch = drawing(
        (length, 0), (-half, half), above=0.4 + 0.16 * max(2, len(footprints)), below=0.1, tallest=1.6
    )
    axes.invert_yaxis()
    keyed, centers = {}, {}
    for tube in multihull.tube_plans(vessel):
        (keyed["pontoon"],) = axes.fill(*tube.T, fc="none", ec=GRAY, lw=0.5, ls="--", zorder=2)
    axes.fill(*np.array(vessel.form.plan).T, fc="none", ec=GRAY, lw=0.5)
    for outline in (outline for space in vessel.deck_spaces for outline in space.outlines):
        (keyed["passenger deck"],) = axes.fill(*np.array(outline).T, fc="none", ec=INK, lw=1.0, zorder=3)
    for n, footprint in enumerate(footprints):
        fill_shape(axes, footprint, LIGHT, width=0.5)
        x, y = footprint.centroid.x, footprint.centroid.y
        position = length_text(metres(ctx.file.axes.printed(quantity(x, "m"))), ctx.system)
        # In the key, since a label on the deck would hide the edge of the crowd.
        text = f"center of the crowd: at {position}, {length_text(abs(y), ctx.system)} off the centerline"
        (centers[text],) = axes.plot(
            x, y, _MARKERS[n % len(_MARKERS)], color=INK, mfc="white", ms=6, zorder=4
        )
    axes.plot([-0.1 * inch, length + 0.1 * inch], [0, 0], color=GRAY, lw=0.5, ls="-.")
    label(axes, (0, 0), "bow", (10, 0), ha="left")
    label(axes, (length, half), "stbd", (-4, 0), ha="right", va="bottom")
    level = half + 0.12 * inch
    dimension(axes, (0, level), (length, level), f"{length_text(length, ctx.system)} over deck", -1)
    style: dict[str, Any] = {"fontsize": 8, "borderaxespad": 0, "labelspacing": 0.3}
    figure.legend(keyed.values(), keyed, loc="lower left", bbox_to_anchor=(0.15, 0), **style)
    figure.legend(centers.values(), centers, loc="lower right", bbox_to_anchor=(0.85, 0), **style)
    return figure
