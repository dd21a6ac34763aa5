"""Curves of form, cross curves, and a bare righting arm curve. Positions are metres until they are drawn."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import MaxNLocator

from submittal.exhibits.hull_tables import Series
from submittal.hull import RightingArms
from submittal.report.figures.canvas import ACCENT, GRAY, INK, WIDTH, label, plots
from submittal.stability.hull_tables import CROSS_CURVE_HEELS
from submittal.units import System, quantity
from submittal.units.kinds import ARM, DISPLACEMENT
from submittal.units.printing import settled, unit_label

# Each plot's title, and its curves by their titles in either system of units.
_PANELS = (
    ("Displacement", ("Displacement",)),
    ("Position", ("LCB", "LCF")),
    ("Height above the baseline", ("KB", "KMT")),
    ("Weight to immerse", ("TPI", "TPC")),
    ("Moment to trim", ("MT1", "MCT")),
    ("Coefficients of form", ("Cb", "Cp", "Cwp")),
)
_STYLES = ({"color": ACCENT}, {"color": INK, "ls": "--"}, {"color": INK, "ls": ":"})
# The metacenter soars at the lightest drafts, and would flatten the rest of its curve.
_LIGHTEST_DRAWN = 0.25


def curves_of_form(table: Sequence[Series], system: System, rows: Sequence[int] = (0, 1)) -> Figure:
    height, panels = 2.3 * len(rows), [panel for row in rows for panel in _PANELS[3 * row : 3 * row + 3]]
    figure = Figure(figsize=(WIDTH, height))
    margins = {"left": 0.075, "right": 0.985, "bottom": 0.42 / height, "top": 1 - 0.07 / height}
    figure.subplots_adjust(**margins, wspace=0.1, hspace=0.27)
    columns, drafts = {each.title: each for each in table}, table[0].values
    first = int(_LIGHTEST_DRAWN * len(drafts))
    for axes, (title, names) in zip(figure.subplots(len(rows), 3, sharey=True).flat, panels, strict=True):
        curves = [columns[name] for name in names if name in columns]
        for curve, style in zip(curves, _STYLES, strict=False):
            values = [round(value, 6) for value in curve.values]
            axes.plot(values[first:], drafts[first:], marker="o" if len(drafts) == 1 else "", **style)
            if curve.title != title:
                at = _clearest(curve, curves, first)
                backing = {"fc": "white", "ec": "none", "pad": 0.8}
                label(axes, (values[at], drafts[at]), curve.title, bbox=backing, size=8)
        axes.set_xlabel(", ".join(filter(None, (title, unit_label(curves[0].kind.unit(system))))))
        axes.xaxis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
        axes.margins(x=0.1)
        axes.grid(color="#d5d9de")
    for axes in figure.axes[::3]:
        axes.set_ylabel(f"Draft, {table[0].kind.unit(system)}")
    return figure


def _clearest(curve: Series, curves: Sequence[Series], first: int) -> int:
    """The draft, short of the ends, at which a label is farthest from the other curves."""
    inner = range(first + 1, len(curve.values) - 1) or range(first, len(curve.values))
    others = [each for each in curves if each is not curve]
    if not others:
        return inner[len(inner) // 2]
    clear = sorted(
        inner, key=lambda n: -round(min(abs(each.values[n] - curve.values[n]) for each in others), 6)
    )
    # Neighbors are clearest of each other at the same draft, so each takes its own place among the best.
    return clear[min(2 * curves.index(curve), len(clear) - 1)]


def cross_curves(displacements: Sequence[float], curves: Sequence[RightingArms], system: System) -> Figure:
    """Past the greatest KN the curves fall back over the earlier ones, so those have a plot of their own."""
    weights = [DISPLACEMENT.number(quantity(weight, "kg"), system) for weight in displacements]
    lines = {}
    for index, heel in enumerate(CROSS_CURVE_HEELS):
        if points := [
            (weight, settled(_arm(system)(curve.gz[index])))
            for weight, curve in zip(weights, curves, strict=True)
            if index < len(curve.gz)
        ]:
            lines[heel] = np.array(points)
    peak = max(lines, key=lambda heel: round(lines[heel][:, 1].mean(), 6), default=0)
    # Those nearest to the peak lie close together, so they are parted there.
    rising = {heel: line for heel, line in lines.items() if heel < peak}
    groups = [each for each in (rising, {h: line for h, line in lines.items() if h >= peak}) if each] or [{}]
    figure, every = plots(2.8, len(groups))
    figure.subplots_adjust(right=0.95, wspace=0.34)
    for axes, group in zip(every, groups, strict=True):
        for n, line in enumerate(group.values()):
            axes.plot(*line.T, lw=0.9, **_STYLES[n % 2])  # type: ignore[arg-type]
        axes.margins(x=0)
        _label_ends(axes, {f"{heel}°": (line[-1, 0], line[-1, 1]) for heel, line in group.items()})
        axes.set(xlabel=f"Displacement, {DISPLACEMENT.unit(system)}", ylabel=f"KN, {ARM.unit(system)}")
        axes.grid()
    return figure


def _label_ends(axes: Axes, ends: Mapping[str, tuple[float, float]]) -> None:
    """To the right of the plot, from the top down, each clear of the one above it."""
    (left, right), (bottom, top) = axes.get_xlim(), axes.get_ylim()
    free, beside = np.inf, right + 0.04 * (right - left)
    for text, (x, y) in sorted(ends.items(), key=lambda pair: -pair[1][1]):
        free = min(y, free - 0.055 * (top - bottom))
        axes.add_line(Line2D([x, beside], [y, free], color=GRAY, lw=0.4, clip_on=False))
        label(axes, (beside, free), text, (1.5, 0), ha="left", size=8)
    axes.set(xlim=(left, right), ylim=(bottom, top))


def righting_arms(curve: RightingArms, system: System) -> Figure:
    figure, (axes,) = plots(3.4)
    arms = list(map(_arm(system), curve.gz))
    axes.plot(curve.heels, arms, "o-", color=ACCENT, ms=2.5)
    axes.axhline(0, color=INK, lw=0.6)
    if arms:
        greatest, heel = max(zip(arms, curve.heels, strict=True))
        label(axes, (heel, greatest), f"{greatest:.3f} {ARM.unit(system)} at {heel:g}°", (0, 8))
    axes.set(xlabel="Heel, degrees", ylabel=f"Righting arm GZ, {ARM.unit(system)}")
    axes.grid()
    return figure


def _arm(system: System) -> Callable[[float], float]:
    return lambda metres: ARM.number(quantity(metres, "m"), system)
