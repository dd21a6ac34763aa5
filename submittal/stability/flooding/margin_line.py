"""The bulkhead deck at side, and lines drawn below it on the shell."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from submittal.arrangement.memo import per_source
from submittal.hull.geometry import Geometry
from submittal.hull.kernel import Waterplanes
from submittal.hull.mesh import Floats
from submittal.stability.flooding.sections import Stations
from submittal.units import si
from submittal.vessel.models.subdivision import ProfilePoint
from submittal.vessel.reader import Source

# No sheer line is steeper than this, so a deck edge that is has a step in it.
_STEEPEST_SHEER = 0.35
# At so many stations from each end, a hull's deck edge may already be rounding off.
_ROUNDED_ENDS = 3
_STEP_RUN = 1e-4
# A deck at side that is typed this far (6 in) below the end of the hull's deck edge steps down from it.
_STEP_DOWN = 0.15


@dataclass(frozen=True, eq=False)
class Deck:
    """The top of the bulkhead deck at side, at stations from bow to stern."""

    x: Floats
    z: Floats
    raised: Floats
    """How far steps have raised each station above the lowest part of the deck."""
    hull_top: Floats
    """The height of the hull's own deck edge."""
    sides: Floats
    """(2, station): the offsets of that edge, to port and to starboard."""
    stations: Stations

    @property
    def is_stepped(self) -> bool:
        return bool(self.raised.any())

    @property
    def levelled(self) -> Floats:
        """The lowest part of the deck, carried through the raised parts."""
        return np.asarray(self.z - self.raised)

    @cached_property
    def edge(self) -> Floats:
        return self.on_the_shell(self.z - 1e-9)

    def on_the_shell(self, z: Floats) -> Floats:
        """(point, 3): a line at these heights, along both sides. Its ends are the corners of any transom."""
        found = self.stations.sides_at(z)
        port, starboard = np.where(np.isfinite(found), found, self.sides)
        return np.concatenate([np.column_stack([self.x, y, z]) for y in (starboard, port)])


def profile_line(points: tuple[ProfilePoint, ...]) -> tuple[Floats, Floats]:
    """Positions and heights. A step is given a hair's breadth, taken from its higher side."""
    x, z = np.array([(si(point.at), si(point.height)) for point in points]).T
    for n in np.flatnonzero(np.diff(x) < _STEP_RUN):
        if z[n] > z[n + 1]:
            x[n] -= _STEP_RUN
        else:
            x[n + 1] += _STEP_RUN
    return np.maximum.accumulate(x), z


@per_source
def bulkhead_deck(source: Source) -> Deck:
    assert source.hull is not None
    edge, vessel, keys = source.hull.deck_edge, source.file.vessel, source.file.subdivision
    own = edge.starboard[:, 0]
    typed = None if keys.deck_at_side is None else profile_line(keys.deck_at_side)
    knots = [si(point.at) for point in keys.margin_line or ()] + ([] if typed is None else list(typed[0]))
    if vessel.lbp is not None and vessel.forward_perpendicular is not None:
        knots += [si(vessel.forward_perpendicular) + share * si(vessel.lbp) for share in (0, 0.5, 1)]
    x = np.unique(np.round([*own, *np.clip(knots, *_reach(source.hull, typed))], 9))
    (port, port_z), (starboard, starboard_z) = (
        [np.interp(x, side[:, 0], side[:, axis]) for axis in (1, 2)] for side in (edge.port, edge.starboard)
    )
    top = np.minimum(port_z, starboard_z)
    z = top if typed is None else np.minimum(top, np.interp(x, *typed))
    rise = np.diff(z)
    steps = abs(rise) > _STEEPEST_SHEER * np.diff(x) + 1e-6
    if typed is None:
        ends = own[min(_ROUNDED_ENDS, len(own) - 1)], own[max(-_ROUNDED_ENDS - 1, -len(own))]
        steps &= (x[1:] > ends[0]) & (x[:-1] < ends[1])
    raised = np.concatenate([[0], np.cumsum(rise * steps)])
    return Deck(x, z, raised - raised.min(), top, np.array([port, starboard]), Stations(source.hull.mesh, x))


def _reach(hull: Geometry, typed: tuple[Floats, Floats] | None) -> tuple[float, float]:
    """The deck edge passes over a low end, as a swim step. That is bulkhead deck if the typed line goes down to it."""

    def end(edge: Floats, limit: float) -> float:
        if typed is None:
            return float(edge[0])
        at_edge, at_limit = np.interp([edge[0], limit], *typed)
        return float(limit if at_limit < min(at_edge, edge[2]) - _STEP_DOWN else edge[0])

    edge, (fore, aft) = hull.deck_edge.starboard, hull.mesh.bounds[:, 0]
    return end(edge[0], fore), end(edge[-1], aft)


def drawn_line(deck: Deck, perpendiculars: tuple[float, float], at_ends: float, amidships: float) -> Floats:
    """Heights of a line that lies `at_ends` below the deck at the perpendiculars and `amidships` between them.

    It is the lower of a parabola through those three points and a line whose depth is parabolic.
    """
    fore, aft = perpendiculars
    along = (2 * deck.x - fore - aft) / (aft - fore)
    z = deck.levelled
    by_depth = z - at_ends - (amidships - at_ends) * np.maximum(1 - along**2, 0)
    if amidships <= at_ends:
        return np.asarray(by_depth)
    a, b, c = np.interp([fore, (fore + aft) / 2, aft], deck.x, z) - [at_ends, amidships, at_ends]
    parabola = b + (c - a) / 2 * along + ((a + c) / 2 - b) * along**2
    return np.where(abs(along) <= 1, np.minimum(by_depth, parabola), by_depth)


def least_clearance(points: Floats, planes: Waterplanes) -> tuple[float, Floats]:
    """How far the lowest point is above the highest of the planes, square to the baseline; and that point."""
    # Near 90° there is no such measure, and the plumb height serves.
    heights = planes.heights(points) / np.maximum(planes.axes[:, 2, 2:], 0.5)
    least = heights[0] if len(heights) == 1 else heights.min(axis=0)
    lowest = least.round(9).argmin()
    return float(least[lowest]), points[lowest]
