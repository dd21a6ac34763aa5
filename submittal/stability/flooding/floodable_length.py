"""Floodable length (171.010(f)), from the waterlines that are tangent to the margin line.

Under each such waterline the hull displaces more than the vessel weighs. The excess and its center are what the
flooded length must hold.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from submittal.hull.mesh import Floats, Mesh, Point
from submittal.stability.flooding.sections import Stations

_STRIPS = 600
_TRIMS = 61
_HALVINGS = 10

_Found = tuple[float, float] | None


@dataclass(frozen=True, eq=False)
class _Tangent:
    """From the bow to each edge of a strip: the volume under the waterline, and its moment that trims."""

    volume: Floats
    moment: Floats


class FloodableLength:
    """For the upright vessel, which displaces `volume` with its center of gravity at `cg`."""

    def __init__(self, hull: Mesh, margin_line: Floats, volume: float, cg: Point) -> None:
        self.line, self.volume, self.cg = margin_line, volume, cg
        self.edges = np.linspace(hull.bounds[0, 0], hull.bounds[1, 0], _STRIPS + 1)
        self.x = (self.edges[1:] + self.edges[:-1]) / 2
        self.stations = Stations(hull, self.x)
        # Closest near level trim, where the curve has its peak.
        spread = np.linspace(1, -1, _TRIMS)
        self.trims = np.arctan(3 * hull.extents[2] / hull.extents[0] * spread * abs(spread))
        self.tangents = [self._tangent(trim) for trim in self.trims]

    def _tangent(self, trim: float) -> _Tangent:
        level = (self.line[:, 0] * np.sin(trim) + self.line[:, 2] * np.cos(trim)).min()
        area, height = self.stations.below((level - self.x * np.sin(trim)) / np.cos(trim))
        moment = area * (self.x - self.cg[0]) * np.cos(trim) - (height - area * self.cg[2]) * np.sin(trim)
        width = self.edges[1] - self.edges[0]
        return _Tangent(*(np.concatenate([[0], np.cumsum(each) * width]) for each in (area.clip(0), moment)))

    def _flooded(self, tangent: _Tangent, permeability: float) -> _Found:
        """The middle and the length of the part that floods to this waterline, if it lies within the hull."""
        whole = tangent.volume[-1]
        lost, moment = (whole - self.volume) / permeability, tangent.moment[-1] / permeability
        if not 0 < lost < whole:
            return None
        ahead = np.linspace(0, whole - lost, _STRIPS)
        moments = np.interp(ahead + lost, tangent.volume, tangent.moment)
        moments -= np.interp(ahead, tangent.volume, tangent.moment)
        if not moments[0] <= moment <= moments[-1]:
            return None
        before = np.interp(moment, moments, ahead)
        start, end = np.interp([before, before + lost], tangent.volume, self.edges)
        return float(start + end) / 2, float(end - start)

    def curve(self, permeability: float) -> Floats:
        """(point, 2): middles and lengths from bow to stern, out to where the flooded part reaches an end."""
        found = [self._flooded(tangent, permeability) for tangent in self.tangents]
        traced = [found[0]]
        for trims, ends in zip(pairwise(self.trims), pairwise(found), strict=True):
            traced += [*self._between(trims, ends, permeability, _HALVINGS), ends[1]]
        points = np.array(sorted(set(filter(None, traced)))).reshape(-1, 2)
        # Near a fine bow the trace can fold back on itself. The shorter length is the one that floods first.
        for one, other in pairwise(traced):
            if one and other:
                (x0, l0), (x1, l1) = sorted((one, other))
                shorter = np.interp(points[:, 0], [x0, x1], [l0, l1], left=np.inf, right=np.inf)
                points[:, 1] = np.minimum(points[:, 1], shorter)
        return points

    def _between(
        self, trims: tuple[float, float], ends: tuple[_Found, _Found], permeability: float, halvings: int
    ) -> Iterator[_Found]:
        """More points, where two lie far apart or the curve ends between them."""
        (one, other), close = ends, (self.edges[-1] - self.edges[0]) / 150
        if not halvings or not (one or other) or (one and other and math.dist(one, other) < close):
            return
        trim = (trims[0] + trims[1]) / 2
        middle = self._flooded(self._tangent(trim), permeability)
        yield from self._between((trims[0], trim), (one, middle), permeability, halvings - 1)
        yield middle
        yield from self._between((trim, trims[1]), (middle, other), permeability, halvings - 1)


def length_at(curve: Floats, middle: float) -> float | None:
    """The floodable length centered here, or None if it would reach beyond an end of the hull."""
    if not len(curve) or not curve[0, 0] <= middle <= curve[-1, 0]:
        return None
    return float(np.interp(middle, curve[:, 0], curve[:, 1]))
