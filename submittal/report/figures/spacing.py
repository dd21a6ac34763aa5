"""Compartment lengths against those allowed, and their places on the floodable length factor curve."""

from collections.abc import Sequence

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from submittal.report.figures.canvas import ACCENT, GRAY, INK, LIGHT, label, plots
from submittal.rules.part179.s220_spacing import TABLE
from submittal.units import System, si
from submittal.units.kinds import LENGTH
from submittal.worksheet import Check


def draw(compartments: Sequence[Check], system: System) -> Figure:
    figure, (lengths, factors) = plots(2.2, columns=2)
    _lengths(lengths, compartments, system)
    _factors(factors, compartments)
    return figure


def _lengths(axes: Axes, compartments: Sequence[Check], system: System) -> None:
    keyed: dict[str, Artist] = {}
    for number, check in enumerate(compartments, 1):
        actual, allowed = (
            None if (v := check.value(s)) is None else LENGTH.number(v, system) for s in ("l", "d_max")
        )
        too_long = any(test.met is False for test in check.comparisons)
        bar = axes.bar(number, actual or 0, width=0.55, fc=GRAY if too_long else LIGHT, ec=INK, lw=0.5)
        keyed["actual, too long" if too_long else "actual"] = bar[0]
        if allowed is not None:
            (keyed["allowed"],) = axes.plot([number - 0.42, number + 0.42], [allowed] * 2, color=INK, lw=1.6)
    axes.set(xlabel="Compartment, from the bow", ylabel=f"Length, {LENGTH.unit(system)}")
    axes.set_xticks(range(1, len(compartments) + 1, 1 + len(compartments) // 16))
    axes.grid(axis="y")
    axes.legend(keyed.values(), keyed, ncols=3, loc="lower left", bbox_to_anchor=(0, 0.98), borderaxespad=0)


def _factors(axes: Axes, compartments: Sequence[Check]) -> None:
    axes.plot(*zip(*TABLE, strict=True), color=ACCENT)
    for number, check in enumerate(compartments, 1):
        place, factor = check.value("p"), check.value("F")
        if place is not None and factor is not None:
            axes.plot(si(place), si(factor), "o", color=INK, ms=4)
            label(axes, (si(place), si(factor)), str(number), (-5 if si(place) < 55 else 5, 7))
    axes.set(
        xlabel="Middle of the compartment, % of L from the bow",
        ylabel="Factor F",
        xlim=(0, 100),
        ylim=(0.3, 0.68),
    )
    axes.grid()
