"""Righting arms at half the page's width, with heeling arms, shaded areas and limiting angles."""

from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from submittal.exhibits.righting_arms import Panel
from submittal.report.figures.canvas import ACCENT, GRAY, INK, LIGHT, PALE, WIDTH, label
from submittal.stability.gz_curve import GZCurve
from submittal.units import System, quantity
from submittal.units.kinds import ARM
from submittal.units.printing import fixed

# Each heeling arm has its own dashes and marker, so that one that lies on another is still seen.
_HEELING = (((0, (5, 3)), "s", 5.0), ((0, (1, 1.5)), "o", 2.5), ((0, (6, 2, 1, 2)), "^", 4.0))
_MOST_MARKED_POINTS = 60


def half_width_plots(height: float, count: int = 1) -> tuple[Figure, list[Axes]]:
    figure, each = Figure(figsize=(WIDTH / 2, height)), height / count
    boxes = ((0.15, (n * each + 0.38) / height, 0.83, (each - 0.58) / height) for n in reversed(range(count)))
    every = [figure.add_axes(box) for box in boxes]
    for axes in every:
        # To place the labels itself, matplotlib would lay out every tick again.
        axes.xaxis.set_label_coords(0.5, -0.25 / (each - 0.58))
        axes.yaxis.set_label_coords(-0.135, 0.5)
    return figure, every


def draw(panels: Sequence[Panel], system: System, height: float) -> Figure:
    figure, every = half_width_plots(height, len(panels))
    for axes, panel in zip(every, panels, strict=True):
        _panel(axes, panel, ARM.number(quantity(1, "m"), system))
        axes.set(xlabel="Heel, degrees", ylabel=f"Arm, {ARM.unit(system)}")
    return figure


def _panel(axes: Axes, panel: Panel, scale: float) -> None:
    curve = panel.curve
    last = min(curve.end, max(curve.positive_to + 5, 45, *(stop for _, stop in panel.areas))) or 45
    heels = _heels(curve, 0, min(last, curve.end))
    axes.plot(heels, scale * _arms(curve, heels), color=ACCENT, lw=1.3, label="GZ")
    angles = dict(panel.angles)
    if len(curve.heels) < _MOST_MARKED_POINTS:
        axes.plot(curve.heels, scale * np.array(curve.arms), "o", color=ACCENT, ms=2.5)
        if "maximum GZ" in angles and abs(angles["maximum GZ"] - curve.peak[0]) > 0.05:
            angles["faired peak"] = angles.pop("maximum GZ")
            _parabola(axes, curve, scale)
    for (start, stop), shade in zip(panel.areas, (PALE, LIGHT), strict=False):
        if min(stop, curve.end) > start:
            heels = _heels(curve, start, min(stop, curve.end))
            axes.fill_between(heels, scale * _arms(curve, heels), fc=shade, ec=GRAY, lw=0.4)
    for arm, (dashes, marker, size) in zip(panel.heeling, _HEELING, strict=False):
        heels = np.union1d(np.linspace(0, min(last, 90), 31), [arm.required_at or 0])
        marked = [] if arm.required_at is None else [int(np.searchsorted(heels, arm.required_at))]
        style = {
            "marker": marker if marked else "",
            "markevery": marked,
            "ms": size,
            "mfc": "white",
            "mew": 0.7,
        }
        arms = scale * arm.upright * np.cos(np.radians(heels)) ** arm.power
        axes.plot(heels, arms, ls=dashes, color=INK, lw=0.8, label=arm.name, **style)  # type: ignore[arg-type]
    axes.axhline(0, color=INK, lw=0.6)
    axes.set_xlim(0, last)
    mark_angles(axes, {name: angle for name, angle in angles.items() if angle < last})
    axes.grid()
    legend_above(axes)


def legend_above(axes: Axes) -> None:
    axes.legend(
        ncols=4,
        loc="lower left",
        bbox_to_anchor=(0, 0.99),
        borderaxespad=0,
        borderpad=0.1,
        columnspacing=0.9,
        handletextpad=0.4,
        fontsize=8,
    )


def mark_angles(axes: Axes, angles: Mapping[str, float]) -> None:
    """Labels above the curve, stepping down so that no line strikes another's label."""
    (left, right), (bottom, top) = axes.get_xlim(), axes.get_ylim()
    inches = axes.get_position().height * axes.figure.bbox.height / axes.figure.dpi
    row = (top - bottom) * 0.125 / max(inches - 0.125 * len(angles), 0.5)
    axes.set_ylim(bottom, top + row * (len(angles) + 0.45))
    ordered = sorted(angles.items(), key=lambda pair: pair[1])
    # All read to the left of their lines if the first has room. Otherwise all do to the right that have room there.
    has_room = all(angle - left >= 0.33 * (right - left) for angle in angles.values())
    rightward = [pair for pair in ordered if not has_room and pair[1] - left < 0.62 * (right - left)]
    leftward = [pair for pair in reversed(ordered) if pair not in rightward]
    for n, (name, angle) in enumerate([*leftward, *rightward]):
        height, way = top + row * (len(angles) - n), 1 if n >= len(leftward) else -1
        axes.plot([angle] * 2, [0, height], color=GRAY, lw=0.5)
        style = {"ha": "left" if way > 0 else "right", "va": "top", "size": 7.5}
        backing = {"fc": "white", "ec": "none", "pad": 0.3}
        label(axes, (angle, height), f"{name} {fixed(angle, 1)}°", (2 * way, 0), bbox=backing, **style)


def _parabola(axes: Axes, curve: GZCurve, scale: float) -> None:
    """Through the greatest of the tabulated arms and its neighbors."""
    top = int(np.searchsorted(curve.heels, curve.peak[0]))
    if 0 < top < len(curve.heels) - 1:
        heels, arms = curve.heels[top - 1 : top + 2], curve.arms[top - 1 : top + 2]
        between = np.linspace(heels[0], heels[-1], 21)
        axes.plot(between, scale * np.polyval(np.polyfit(heels, arms, 2), between), color=ACCENT, lw=0.5)


def _heels(curve: GZCurve, start: float, stop: float) -> np.ndarray:
    every = curve.heels[:: 1 if len(curve.heels) < _MOST_MARKED_POINTS else 10]
    return np.array([start, *(heel for heel in every if start < heel < stop), stop])


def _arms(curve: GZCurve, heels: np.ndarray) -> np.ndarray:
    return np.asarray(np.interp(heels, curve.heels, curve.arms))
