"""The hull's body plan and profile, to scale."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from shapely import LineString, Polygon, box, get_coordinates, get_parts
from shapely.geometry.base import BaseGeometry

from submittal.hull.geometry import Geometry
from submittal.report.figures.canvas import ACCENT, GRAY, INK, PALE, dimension, drawing, label, length_text
from submittal.units import System

_STATIONS = 10


def fill_shape(axes: Axes, shape: BaseGeometry, face: str, edge: str = INK, width: float = 1.0) -> None:
    """Draw a shapely shape, with any holes in it left white."""
    for polygon in get_parts(shape.simplify(1e-3)):
        if isinstance(polygon, Polygon) and not polygon.is_empty:
            axes.fill(*get_coordinates(polygon.exterior).T, fc=face, ec=edge, lw=width)
            for hole in polygon.interiors:
                axes.fill(*get_coordinates(hole).T, fc="white", ec=edge, lw=width)


def _stations(geometry: Geometry) -> list[float]:
    return list(np.linspace(geometry.sections.fore, geometry.sections.aft, _STATIONS + 1))


def body_plan(geometry: Geometry, system: System) -> Figure:
    (_, port, keel), (_, starboard, top) = geometry.mesh.bounds
    half = max(-port, starboard)
    figure, axes, inch = drawing((-half, half), (keel, top), above=0.25, below=0.4, tallest=2.3)
    for number, x in enumerate(_stations(geometry)):
        forward = number <= _STATIONS // 2
        side = box(0, keel - 1, half + 1, top + 1) if forward else box(-half - 1, keel - 1, 0, top + 1)
        for ring in geometry.sections.at(x):
            for part in get_parts(LineString([*ring, ring[0]]).simplify(1e-3).intersection(side)):
                axes.plot(*get_coordinates(part).T, color=INK if forward else ACCENT, lw=0.6)
    axes.plot([0, 0], [keel - 0.05 * inch, top + 0.15 * inch], color=GRAY, lw=0.5, ls="-.")
    _baseline(axes, -half - 0.15 * inch, half + 0.15 * inch)
    for at, text in (
        (half / 2, f"forward: stations 0 to {_STATIONS // 2}"),
        (-half / 2, f"aft: stations {_STATIONS // 2 + 1} to {_STATIONS}"),
    ):
        label(axes, (at, top), text, (0, 4), va="bottom", size=8)
    level = min(keel, 0) - 0.12 * inch
    dimension(axes, (port, level), (starboard, level), length_text(starboard - port, system), -1)
    return figure


def profile(geometry: Geometry, system: System) -> Figure:
    (bow, _, keel), (stern, _, top) = geometry.mesh.bounds
    figure, axes, inch = drawing((stern, bow), (min(keel, 0), top), above=0.25, below=0.4, tallest=1.5)
    fill_shape(axes, geometry.profile, PALE)
    axes.plot(*geometry.deck_edge.starboard[:, ::2].T, color=ACCENT, lw=1.2, ls="--")
    for number, x in enumerate(_stations(geometry)):
        axes.plot([x, x], [keel, top + 0.04 * inch], color=GRAY, lw=0.3)
        label(axes, (x, top), str(number), (0, 4), va="bottom", size=8)
    _baseline(axes, stern + 0.1 * inch, bow - 0.1 * inch)
    level = min(keel, 0) - 0.12 * inch
    dimension(axes, (bow, level), (stern, level), length_text(stern - bow, system), -1)
    return figure


def _baseline(axes: Axes, left: float, right: float) -> None:
    axes.plot([left, right], [0, 0], color=GRAY, lw=0.5)
    label(axes, (left, 0), "base", (-2, 0), ha="right", size=7.5, color=GRAY)
