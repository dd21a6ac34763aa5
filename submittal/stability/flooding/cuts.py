"""The solids that the hull is cut with."""

from typing import Any

import numpy as np

from submittal.hull import solids
from submittal.hull.loft import loft_lines
from submittal.hull.mesh import Floats, Mesh
from submittal.hull.roots import find_root
from submittal.stability.flooding.margin_line import profile_line
from submittal.stability.flooding.sections import Stations
from submittal.vessel.models.subdivision import ProfilePoint
from submittal.vessel.space_geometry import Box


class Boxes:
    """Makes boxes whose open sides lie clear of the hull."""

    def __init__(self, hull: Mesh) -> None:
        self.clear = hull.bounds + np.array([[-1], [1]]) * hull.extents.max()

    def box(self, limits: Box) -> Any:
        # Rounded, so that 6 ft and 72 in are one plane and leave no sheet between two spaces.
        ends = np.array(
            [
                [self.clear[n, axis] if end is None else round(end, 9) for n, end in enumerate(pair)]
                for axis, pair in enumerate(limits)
            ]
        )
        return solids.box(ends)


def under_deck(hull: Mesh, deck: tuple[ProfilePoint, ...]) -> Mesh:
    x, z = profile_line(deck)
    (fore, port, keel), (aft, starboard, _) = hull.bounds + np.array([[-1], [1]])
    stations = zip([fore, *x, aft], [z[0], *z, z[-1]], strict=True)
    rings = [
        [(at, port, keel), (at, starboard, keel), (at, starboard, top), (at, port, top)]
        for at, top in stations
    ]
    return solids.intersection(hull, loft_lines(np.array(rings)))


def between_hulls(hull: Mesh, form: str) -> list[float]:
    """The offsets of the planes that part the hulls of a multihull: the middle of each tunnel."""
    if form == "monohull":
        return []
    if form == "catamaran":
        return [0.0]
    (fore, _, keel), (aft, _, top) = hull.bounds
    cut = Stations(hull, np.linspace(fore, aft, 9)[1:-1])
    most: Floats = np.zeros(0)
    for z in np.linspace(keel, top, 14)[-2:0:-1]:
        station, y = cut.crossings(np.full(cut.count, z))
        for n in range(cut.count):
            gaps = np.sort(y[station == n])[1:-1].reshape(-1, 2)
            most = gaps.mean(axis=1) if len(gaps) > len(most) else most
    return [float(y) for y in most]


def foam_block(space: Any, boxes: Boxes, center: Floats, volume: float) -> Any:
    """A box about the center that holds this much of the space, or all of it.

    Each side grows with its distance from the nearer wall, so that foam under a deck stays a slab there.
    """
    low, high = np.array(space.bounding_box()).reshape(2, 3)
    reach = np.maximum(np.minimum(center - low, high - center), 1e-3)

    def box(scale: float) -> Any:
        x, y, z = zip(center - scale * reach, center + scale * reach, strict=True)
        return boxes.box((x, y, z))

    whole = float(((high - low) / reach).max())
    if space.volume() <= volume:
        return box(whole)
    return box(find_root(lambda scale: volume - (space ^ box(scale)).volume(), 1e-4, whole))
