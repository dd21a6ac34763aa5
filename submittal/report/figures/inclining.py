"""The inclining: heeling moment against the tangent of the heel."""

import numpy as np
from matplotlib.figure import Figure

from submittal.report.figures.canvas import ACCENT, INK, clipped, plots
from submittal.stability.inclining import Plot
from submittal.units import System, quantity
from submittal.units.kinds import LARGE_MOMENT
from submittal.units.printing import unit_label


def draw(plot: Plot, pendulums: list[str], system: System) -> Figure:
    figure, (axes,) = plots(2.5)
    scale = LARGE_MOMENT.number(quantity(1, "kg-m"), system)
    ends = np.array([min(plot.moments), max(plot.moments)])
    axes.plot(plot.intercept + plot.slope * ends, scale * ends, color=ACCENT, label="fitted line")
    for n, marker in zip(range(max(map(len, plot.tangents))), "o+xs^v", strict=False):
        points = [
            (row[n], scale * moment)
            for moment, row in zip(plot.moments, plot.tangents, strict=True)
            if row[n:]
        ]
        name = clipped(pendulums[n], 16) if pendulums else "readings"
        axes.plot(*np.array(points).T, marker, color=INK, mfc="none", ms=5, mew=0.6, label=name)
    axes.axhline(0, color=INK, lw=0.5)
    axes.axvline(0, color=INK, lw=0.5)
    axes.set(
        xlabel="Tangent of the heel, positive to starboard",
        ylabel=f"Moment, {unit_label(LARGE_MOMENT.unit(system))}",
    )
    axes.grid()
    axes.legend(ncols=7, loc="lower left", bbox_to_anchor=(0, 0.99), borderaxespad=0)
    return figure
