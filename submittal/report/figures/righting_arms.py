"""Stated righting arms, with the passenger heeling arm."""

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure

from submittal.report.figures.canvas import ACCENT, GRAY, INK, label, plots
from submittal.units import Quantity, System
from submittal.units.kinds import ANGLE, ARM
from submittal.worksheet import Check


def draw(arms: Sequence[tuple[Quantity, Quantity]], check: Check, system: System) -> Figure:
    figure, (axes,) = plots(2.6)
    heels, levers = (
        [ANGLE.number(heel, system) for heel, _ in arms],
        [ARM.number(arm, system) for _, arm in arms],
    )
    limit, required = check.value("T"), check.value("GZ_req")
    assert limit is not None and required is not None
    T, at_T = ANGLE.number(limit, system), ARM.number(required, system)
    angles = np.linspace(0, max(min(heels[-1], 90), T), 60)
    axes.plot(heels, levers, "o-", color=ACCENT, ms=3, label="righting arm GZ")
    heeling = at_T * np.cos(np.radians(angles)) / np.cos(np.radians(T))
    axes.plot(angles, heeling, "--", color=INK, lw=0.9, label="passenger heeling arm")
    axes.plot(T, at_T, "s", color=INK, ms=4, label="required at T")
    axes.axvline(T, color=GRAY, lw=0.6, ls="-.")
    axes.axhline(0, color=INK, lw=0.6)
    axes.margins(x=0, y=0.08)
    label(axes, (T, axes.get_ylim()[1]), f"T = {T:.1f}°", (3, -2), ha="left", va="top")
    axes.set(xlabel="Heel, degrees", ylabel=f"Arm, {ARM.unit(system)}")
    axes.grid()
    axes.legend(ncols=3, loc="lower left", bbox_to_anchor=(0, 0.99), borderaxespad=0)
    return figure
