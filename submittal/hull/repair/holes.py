"""Find the openings in a surface, and make the lids that would close them."""

from dataclasses import dataclass

import numpy as np

from submittal.hull.loft import ladder, match, tiled
from submittal.hull.mesh import Floats, Ints, Mesh
from submittal.hull.solids import triangulate

_LONGEST_RIM = 8000


@dataclass(frozen=True, eq=False)
class Lid:
    rim: Floats
    surface: Mesh
    tilt: float
    """The most that a lid which is not flat rises from one side of the vessel to the other."""


def rims(mesh: Mesh) -> list[Ints]:
    """The vertices round each opening, in the direction that its lid must run."""
    edges = mesh.edges
    unmatched = np.flatnonzero(edges.balance[edges.edge])
    sides = unmatched[np.unique(edges.edge[unmatched], return_index=True)[1]]
    onward: dict[int, list[int]] = {}
    for ends, balance in zip(edges.ends[sides].tolist(), edges.balance[edges.edge[sides]], strict=True):
        start, end = sorted(ends, reverse=bool(balance > 0))
        onward.setdefault(start, []).extend([end] * abs(int(balance)))
    loops = []
    for first in onward:
        path, place = [first], {first: 0}
        while onward[path[-1]]:
            vertex = onward[path[-1]].pop()
            if vertex in place:
                loop, path = path[place[vertex] :], path[: place[vertex] + 1]
                loops.append(np.array(loop))
                for passed in loop[1:]:
                    del place[passed]
            else:
                place[vertex] = len(path)
                path.append(vertex)
    return loops


def lid(rim: Floats) -> Lid | None:
    """A flat lid if the rim is flat, or else one ruled across it. None if the rim is too long to rule."""
    centered = rim - rim.mean(axis=0)
    spread = centered @ np.linalg.svd(centered, full_matrices=False)[2].T
    if np.ptp(spread[:, 2]) <= 1e-6 * np.ptp(spread[:, 0]):
        return Lid(rim, Mesh(rim, triangulate(spread[:, :2])), 0.0)
    if len(rim) > _LONGEST_RIM:
        return None
    facing = abs(np.cross(centered, np.roll(centered, -1, axis=0)).sum(axis=0))
    is_deck = facing[2] > facing[1] and np.ptp(rim[:, 1]) > 0
    first, last = _ends_of_deck(rim) if is_deck else (spread[:, 0].argmin(), spread[:, 0].argmax())
    order = np.roll(np.arange(len(rim)), -int(first))
    turn = int(last - first) % len(rim)
    one, other = order[: turn + 1], np.append(order[turn:], first)[::-1]
    # A deck is ruled straight across the vessel, whatever its breadth.
    seen = rim * [1, 1e-3, 1] if is_deck else rim
    i, j = match(seen[one], seen[other])
    surface = tiled(rim, ladder(one[i], other[j]))
    tilt = float(abs(rim[one[i], 2] - rim[other[j], 2]).max())
    return Lid(rim, surface.renumbered(np.arange(len(surface.vertices))), tilt)


def _ends_of_deck(rim: Floats) -> tuple[np.intp, np.intp]:
    """The foremost and aftmost points at which the rim crosses its own middle line."""
    off = rim[:, 1] - (rim[:, 1].min() + rim[:, 1].max()) / 2
    before = np.flatnonzero((off < 0) != (np.roll(off, -1) < 0))
    after = (before + 1) % len(rim)
    crossings = np.where(abs(off[before]) <= abs(off[after]), before, after)
    return crossings[rim[crossings, 0].argmin()], crossings[rim[crossings, 0].argmax()]
