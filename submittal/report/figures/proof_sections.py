"""Sections that show how the two proof tests are made and measured."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from submittal.report.figures.canvas import ACCENT, GRAY, INK, LIGHT, PALE, dimension, drawing, label, metres
from submittal.rules.context import RuleContext
from submittal.units.printing import rounded
from submittal.worksheet import Check, Given


def _text(ctx: RuleContext, test: Check, symbol: str) -> str:
    figure = test.find(symbol)
    if figure is None or figure.value is None:
        return "(not yet known)"
    is_measured = isinstance(figure, Given)
    return (
        ctx.show(figure.value, figure.kind) if is_measured else rounded(figure.value, figure.kind, ctx.system)
    )


def heeling_test(ctx: RuleContext, test: Check, dock: Mapping[str, str]) -> Figure:
    half, freeboard, allowed = metres(ctx.vessel.beam) / 2, metres(test.value("f")), metres(test.value("i"))
    draft = min(metres(ctx.vessel.draft, 0.3 * half), 0.5 * half)
    sunken = ctx.basis.deck in ("cockpit", "open")
    deck = 0.3 * freeboard if sunken else freeboard
    center, size = deck + metres(test.value("z_T")), 0.11 * half
    top = max(center + size, freeboard)
    figure, axes, inch = drawing((-half, half), (-draft, top), above=0.4, below=0.32, tallest=1.35)
    if ctx.vessel.hull_form == "catamaran":
        side = [
            (0, 0.45 * deck),
            (0.5 * half, 0.45 * deck),
            (0.58 * half, -draft),
            (0.92 * half, -draft),
            (half, 0),
        ]
    else:
        side = [(0, -draft), (0.93 * half, -0.3 * draft)]
    side += [
        (half, freeboard),
        *([(0.94 * half, freeboard), (0.94 * half, deck)] if sunken else []),
        (0, deck),
    ]
    y, z = np.array(side).T
    axes.fill([*y, *-y[::-1]], [*z, *z[::-1]], fc=PALE, ec=INK, lw=1.1)
    reach = half + 0.3 * inch
    axes.plot([-reach, reach + 1.6 * inch], [0, 0], color=ACCENT, lw=0.8)
    label(
        axes,
        (reach + 1.6 * inch, 0),
        "waterline, loaded and upright",
        (0, -2),
        ha="right",
        va="top",
        color=ACCENT,
    )
    axes.plot([-half, half], [-allowed, allowed], color=ACCENT, lw=0.7, ls="--")
    axes.plot(half, allowed, "<", color=INK, ms=5)
    dimension(axes, (reach, 0), (reach, allowed), f"mark: i = {dock['i']}")
    dimension(axes, (-reach, 0), (-reach, freeboard), f"freeboard {_text(ctx, test, 'f')}", -1)
    shift = min(metres(test.value("d_s"), 0.66 * half), 1.6 * half)
    start = min(0, 0.8 * half - shift)
    for at, face, line in ((start, "white", "--"), (start + shift, LIGHT, "-")):
        axes.fill(
            at + size * np.array([-1, 1, 1, -1]),
            center + size * np.array([-1, -1, 1, 1]),
            fc=face,
            ec=INK,
            lw=0.7,
            ls=line,
        )
        axes.plot([at, at], [deck, center - size], color=GRAY, lw=0.7, ls=line)
    planned = test.value("W_s") is not None
    text = f"{dock['W_s']} shifted {dock['d_s']}" if planned else f"required moment {dock['M']}"
    dimension(axes, (start, top + 0.1 * inch), (start + shift, top + 0.1 * inch), text)
    beside = start - size - 0.08 * inch
    dimension(axes, (beside, deck), (beside, center), f"≥ {dock['z_T']}", -1)
    below = -max(draft, allowed) - 0.08 * inch
    dimension(axes, (-half, below), (half, below), f"beam {ctx.show(ctx.vessel.beam)}", -1)
    return figure


def pontoon(ctx: RuleContext, test: Check) -> Figure:
    depth = metres(test.value("D"))
    width = metres(test.value("b"), depth)
    figure, axes, inch = drawing((-width / 2, width / 2), (0, depth), above=0.1, below=0.1, tallest=1.5)
    upright, heeled = (min(metres(test.value(symbol), np.nan), depth) for symbol in ("h_0", "h_1"))
    round_hull = test.find("b") is None
    _slice(axes, 0, depth, depth, width, round_hull, "white")
    dimension(
        axes,
        (-width / 2 - 0.15 * inch, 0),
        (-width / 2 - 0.15 * inch, depth),
        f"{_text(ctx, test, 'D')}",
        -1,
    )
    edge = width / 2 + 0.25 * inch
    if test.value("h_0") is None or test.value("h_1") is None:
        text = (
            f"Section {_text(ctx, test, 'S')}. Heeled, at least a quarter\n"
            "of it must stay dry, and at least as\nmuch as the shift puts under."
        )
        label(axes, (edge, depth / 2), text, ha="left")
        return figure
    _slice(axes, 0, upright, depth, width, round_hull, PALE)
    _slice(axes, upright, heeled, depth, width, round_hull, LIGHT)
    for height, symbol, state, side in (
        (upright, "h_0", "upright", "top"),
        (heeled, "h_1", "heeled", "bottom"),
    ):
        axes.plot([-width / 2, edge + 1.2 * inch], [height] * 2, color=ACCENT, lw=0.7)
        text = f"{state}, draft {_text(ctx, test, symbol)}"
        label(
            axes, (edge, height), text, (0, 1 if side == "bottom" else -2), ha="left", va=side, color=ACCENT
        )
    for low, high, symbol in ((heeled, depth, "S_e"), (upright, heeled, "S_s")):
        if high - low > 0.13 * inch:
            label(
                axes,
                (0, (low + high) / 2),
                f"{'dry' if symbol == 'S_e' else 'immersed'} {_text(ctx, test, symbol)}",
                size=7.5,
            )
    return figure


def _slice(
    axes: Axes, low: float, high: float, depth: float, width: float, round_hull: bool, shade: str
) -> None:
    z = low + (high - low) * (1 - np.cos(np.linspace(0, np.pi, 60))) / 2
    y = np.sqrt(np.maximum(z * (depth - z), 0)) if round_hull else np.full_like(z, width / 2)
    axes.fill([*y, *-y[::-1]], [*z, *z[::-1]], fc=shade, ec=INK, lw=0.9)
