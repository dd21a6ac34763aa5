"""Exact sums over the part of one closed surface that lies below each of many planes.

Each face is the base of a tetrahedron whose apex is the origin. Whole faces are added up by one product of
matrices, and only the faces that cross a plane are clipped. Every array runs along the clipped faces of several
planes at once, since the time goes to numpy's passes over memory and not to the arithmetic.
"""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from submittal.hull.mesh import Floats, Ints, Mesh

_Codes = NDArray[np.uint8]

# The columns of the sums. The first are in vessel axes, and the others in those of the plane.
WHOLE_FACES, TIPS, WATERPLANE = slice(0, 4), slice(4, 8), slice(8, 14)
COLUMNS = 14

# Faces times planes at once: enough to hide numpy's overhead, few enough to stay in the cache.
_BATCH, _BOXED_BATCH = 36_000, 120_000
# A surface of more faces is boxed in groups, and a plane opens only the boxes that it cuts.
_MANY_FACES, _BOX = 10_000, 16
# By which of a face's corners are wet, read as three bits less one: its corners, from the one alone on its side.
# Where that one is dry, the face is turned over, so that its tip is taken away from the whole.
_LONE_FIRST = np.array([[0, 1, 2], [1, 2, 0], [2, 1, 0], [2, 0, 1], [1, 0, 2], [0, 2, 1]])
_TIP_SIGN = np.array([1.0, 1, -1, 1, -1, -1])
# The constants of the integrals, applied once their terms are added up.
_DIVISORS = np.array([1, 1, 1, 1, 1, 4, 4, 4, 2, 6, 6, 12, 12, 24])

# Freeing one large block teaches glibc to keep our working arrays, not fetch their pages at each cut.
np.empty(16 * 2**20, dtype=np.uint8)


class Surface:
    def __init__(self, mesh: Mesh, origin: Floats) -> None:
        self._vertices = np.column_stack([mesh.vertices - origin, np.ones(len(mesh.vertices))])
        self._is_boxed = len(mesh.faces) > _MANY_FACES
        faces, triangles = mesh.faces, mesh.triangles - origin
        volumes = (triangles[:, 0] * mesh.area_vectors).sum(axis=1) / 3
        terms = np.column_stack([volumes, volumes[:, None] * triangles.sum(axis=1) / 4])
        if self._is_boxed:
            order, spare = _spatial_order(triangles.sum(axis=1)), -len(faces) % _BOX
            faces = np.concatenate([faces[order], np.full((spare, 3), faces[order[-1], 0])])
            terms = np.concatenate([terms[order], np.zeros((spare, 4))])
        self._corners, self._terms = faces.T.copy(), terms
        self.totals: Floats = terms.sum(axis=0)
        """The volume and its three moments."""
        self.half_extents: Floats = abs(mesh.bounds - origin).max(axis=0) * (1 + 1e-12)

    def sums(self, frames: Floats) -> Floats:
        """`frames` is (plane, 4, 4). Each takes the row (x, y, z, 1) to the plane's aft, starboard and up, and a
        spare figure that makes the row quick to copy."""
        sums = np.zeros((len(frames), COLUMNS))
        if self._is_boxed:
            add_up, step = self._add_up_boxes, max(1, _BOXED_BATCH // len(self._terms))
        else:
            # numpy copies rows of 8, 16 or 32 bytes fastest.
            add_up, step = self._add_up, max(8, 2 ** int(_BATCH / len(self._terms)).bit_length() // 2)
        for start in range(0, len(frames), step):
            add_up(frames[start : start + step], sums[start : start + step])
        sums /= _DIVISORS
        return sums

    def _add_up(self, frames: Floats, sums: Floats) -> None:
        count = len(frames)
        # Each vertex is judged once, so rounding cannot put it on both sides of a plane.
        placed = (self._vertices @ frames.transpose(1, 0, 2).reshape(4, -1)).reshape(-1, 4)
        wet = (placed[:, 2] < 0).reshape(-1, count)
        is_whole, ways = _sorted_out(wet.view(np.uint8).take(self._corners, axis=0, mode="clip"))
        sums[:, WHOLE_FACES] = is_whole.astype(float).T @ self._terms
        ways = np.ascontiguousarray(ways.T).ravel()
        crossing = (ways < len(_LONE_FIRST)).nonzero()[0]
        if not len(crossing):
            return
        way, starts = (
            ways.take(crossing, mode="clip"),
            crossing.searchsorted(np.arange(count + 1) * len(self._terms)),
        )
        plane = np.arange(count).repeat(starts[1:] - starts[:-1])
        crossing -= plane * len(self._terms)
        vertices, volumes = self._lone_first(crossing, way)
        vertices *= count
        _add_tips(sums, _tips(placed.take(vertices + plane, axis=0, mode="clip"), volumes), starts)

    def _add_up_boxes(self, frames: Floats, sums: Floats) -> None:
        up, (middle, half, totals) = frames[:, :, 2].copy(), self._boxes
        height, reach = up @ middle, abs(up[:, :3]) @ half
        sums[:, WHOLE_FACES] = (height < -reach) @ totals
        plane, opened = (abs(height) <= reach).nonzero()
        # In pieces, or BLAS starts threads, which are far slower on a busy machine.
        heights = np.concatenate([up @ some.T for some in self._pieces], axis=1)
        corners = self._corners.reshape(3, -1, _BOX).take(opened, axis=1)
        corners += plane[:, None] * len(self._vertices)
        is_whole, ways = _sorted_out((heights < 0).view(np.uint8).take(corners.reshape(3, -1), mode="clip"))
        crossing = (ways < len(_LONE_FIRST)).nonzero()[0]
        faces = opened.take(crossing // _BOX) * _BOX + crossing % _BOX
        vertices, volumes = self._lone_first(faces, ways.take(crossing))
        terms = self._terms.reshape(-1, _BOX, 4).take(opened, axis=0).reshape(-1, 4)
        firsts = plane.searchsorted(np.arange(len(frames) + 1)) * _BOX
        starts, placed = crossing.searchsorted(firsts), self._vertices.take(vertices, axis=0)
        for n, frame in enumerate(frames):
            boxed, cut = slice(*firsts[n : n + 2]), slice(*starts[n : n + 2])
            sums[n, WHOLE_FACES] += is_whole[boxed].astype(float) @ terms[boxed]
            placed[:, cut] = placed[:, cut] @ frame
            placed[:, cut, 2] = heights[n].take(vertices[:, cut])
        _add_tips(sums, _tips(placed, volumes), starts)

    def _lone_first(self, faces: Ints, ways: _Codes) -> tuple[Ints, Floats]:
        """The vertices of faces that cross a plane in these ways, and their volumes."""
        (vertices, volumes), rows = self._ways, faces * len(_LONE_FIRST)
        rows += ways
        return vertices.take(rows, axis=1, mode="clip"), volumes.take(rows, mode="clip")

    @cached_property
    def _ways(self) -> tuple[Ints, Floats]:
        """For each of the six ways that each face can cross a plane: its vertices, and its volume."""
        vertices = self._corners.astype(np.int32)[_LONE_FIRST].transpose(1, 2, 0).reshape(3, -1)
        return np.ascontiguousarray(vertices), (self._terms[:, :1] * _TIP_SIGN).ravel()

    @cached_property
    def _boxes(self) -> tuple[Floats, Floats, Floats]:
        points = self._vertices.T.take(self._corners.reshape(3, -1, _BOX), axis=1)
        low, high = points.min(axis=1).min(axis=2), points.max(axis=1).max(axis=2)
        # The margin leaves every doubtful face to the exact test of its vertices.
        half = (high - low)[:3] / 2 + 1e-12 * self.half_extents.max()
        return (low + high) / 2, half, self._terms.reshape(-1, _BOX, 4).sum(axis=1)

    @cached_property
    def _pieces(self) -> list[Floats]:
        return np.array_split(np.asfortranarray(self._vertices), len(self._vertices) // _BATCH + 1)


def _sorted_out(wet: _Codes) -> tuple[_Codes, _Codes]:
    """`wet` is 1 or 0 for the three corners of each face. Gives whether two or three are wet, and the way in which
    the face crosses the plane: a row of `_LONE_FIRST`, or a greater number if it does not."""
    a, b, c = wet
    is_whole = (a & b) | (c & (a | b))
    # a + 2 b + 4 c - 1, where nothing wet wraps round to 255.
    c += c
    c += b
    c += c
    c += a
    c -= 1
    return is_whole, c


def _add_tips(sums: Floats, tips: Floats, starts: Ints) -> None:
    """`starts` says where the clipped faces of each plane begin, and where the last end."""
    if len(some := (starts[1:] > starts[:-1]).nonzero()[0]):
        sums[some, WHOLE_FACES.stop :] = np.add.reduceat(tips, starts[some], axis=1).T


def _tips(corners: Floats, volumes: Floats) -> Floats:
    """The terms of each clipped face. `corners` is (3, face, 4) in the axes of the plane, with the lone one first."""
    lone, others = corners[0].T[:3].copy(), corners[1:].transpose(0, 2, 1)[:, :3]
    height = lone[2]
    along = height - others[:, 2]
    np.divide(height, along, out=along)
    ends = np.subtract(others[:, :2], lone[:2], order="C")
    ends *= along[:, None]
    ends += lone[:2]
    p, q = ends
    both = p + q

    terms = np.empty((COLUMNS - WHOLE_FACES.stop, len(height)))
    volume, area = terms[0], terms[4]
    np.multiply(along[0], along[1], out=volume)
    volume *= volumes
    lone[:2] += both
    np.multiply(lone, volume, out=terms[1:4])

    # Green's theorem needs only each cut's own direction, and no ordering into loops.
    np.multiply(q[0], p[1], out=area)
    area -= p[0] * q[1]
    np.multiply(both, area, out=terms[5:7])
    np.multiply(both, both, out=terms[7:9])
    terms[7:9] -= p * q
    np.multiply(both[0], both[1], out=terms[9])
    terms[9] += p[0] * p[1]
    terms[9] += q[0] * q[1]
    terms[7:] *= area
    return terms


def _spatial_order(points: Floats) -> Ints:
    """An order along a Morton curve, which keeps neighbors together."""
    low, span = points.min(axis=0), np.ptp(points, axis=0)
    # Waterplanes run lengthwise, so long thin boxes are cut less often than cubes.
    cells = ((points - low) / np.where(span > 0, span, 1.0) * 1023).astype(np.int64)
    for shift, mask in ((16, 0x030000FF), (8, 0x0300F00F), (4, 0x030C30C3), (2, 0x09249249)):
        cells = (cells | cells << shift) & mask
    return np.argsort(cells[:, 0] | cells[:, 1] << 1 | cells[:, 2] << 2, kind="stable")
