"""Curves of form, cross curves, and a bare righting arm curve. Positions are metres until they are drawn."""

from collections.abc import Callable, Sequence

from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from submittal.hull import Hydrostatics, RightingArms
from submittal.report.figures.canvas import ACCENT, GRAY, INK, WIDTH, label, plots
from submittal.stability.hull_tables import CROSS_CURVE_HEELS, PROPERTIES
from submittal.units import System, quantity
from submittal.units.kinds import ARM, DISPLACEMENT
from submittal.units.printing import unit_label

_PANELS = (
    ("Displacement",),
    ("LCB", "LCF"),
    ("KB", "KMT"),
    ("KML",),
    ("To immerse",),
    ("To trim",),
    ("Waterplane", "Wetted"),
    ("Cb", "Cp", "Cwp"),
)
_STYLES = ({"color": ACCENT}, {"color": INK, "ls": "--"}, {"color": GRAY, "ls": ":"})


def curves_of_form(rows: Sequence[Hydrostatics], system: System) -> Figure:
    figure = Figure(figsize=(WIDTH, 3.9))
    figure.subplots_adjust(left=0.07, right=0.985, bottom=0.11, top=0.95, wspace=0.14, hspace=0.55)
    columns = {each.title: each for each in PROPERTIES}
    drafts = [columns["Draft"].number(row, system) for row in rows]
    for axes, titles in zip(figure.subplots(2, 4, sharey=True).flat, _PANELS, strict=True):
        for title, style in zip(titles, _STYLES, strict=False):
            values = [round(columns[title].number(row, system), 6) for row in rows]
            axes.plot(values, drafts, label=title, marker="o" if len(rows) == 1 else "", **style)
            if title in ("KMT", "KML") and max(values) > 4 * (usual := sorted(values)[len(values) // 2]) > 0:
                # The metacenters soar as the draft nears zero, and would flatten the rest of the curve.
                axes.set_xlim(0, 3 * usual)
        unit = unit_label(columns[titles[0]].kind.unit(system))
        axes.set_xlabel(
            ", ".join(filter(None, (titles[0] if len(titles) == 1 else "", unit))) or "coefficient"
        )
        if len(titles) > 1:
            axes.legend(
                ncols=3,
                loc="lower center",
                bbox_to_anchor=(0.5, 0.98),
                borderaxespad=0,
                columnspacing=0.7,
                handlelength=1.3,
                handletextpad=0.3,
                fontsize=8,
            )
        axes.xaxis.set_major_locator(MaxNLocator(3))
        axes.grid()
    for axes in figure.axes[::4]:
        axes.set_ylabel(f"Draft, {columns['Draft'].kind.unit(system)}")
    return figure


def cross_curves(rows: Sequence[Hydrostatics], curves: Sequence[RightingArms], system: System) -> Figure:
    figure, (axes,) = plots(2.9)
    figure.subplots_adjust(right=0.9)
    for index, heel in enumerate(CROSS_CURVE_HEELS):
        points = [
            (DISPLACEMENT.number(quantity(row.displacement, "kg"), system), _arm(system)(curve.gz[index]))
            for row, curve in zip(rows, curves, strict=True)
            if index < len(curve.gz)
        ]
        if points:
            style = _STYLES[index % 3] | {"marker": " os^"[index // 3], "ms": 2.5, "markevery": 2}
            axes.plot(*zip(*points, strict=True), label=f"{heel}°", lw=0.9, **style)  # type: ignore[arg-type]
    axes.set(xlabel=f"Displacement, {DISPLACEMENT.unit(system)}", ylabel=f"KN, {ARM.unit(system)}")
    axes.legend(title="Heel", loc="center left", bbox_to_anchor=(1, 0.5), fontsize=8)
    axes.grid()
    return figure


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
