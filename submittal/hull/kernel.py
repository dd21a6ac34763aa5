"""Exact integrals over the part of a closed surface that lies below each of many planes.

The mesh never moves. Each face is the base of a tetrahedron whose apex is the body's origin, and the
waterplane is the base of one cone more. Faces are boxed in groups, and a plane opens only those it cuts.
"""

from collections.abc import Iterable
from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from submittal.hull.mesh import Floats, Ints, Mesh

_BOX = 16
# Boxes opened at once: enough to hide numpy's overhead, few enough to stay in the processor's cache.
_BATCH = 2048
# By which of a face's corners are wet, read as three bits: the corner that is alone on its side.
_LONE = np.array([0, 0, 1, 2, 2, 1, 0, 0])
_MOSTLY_WET = np.array([0.0, 0, 0, 1, 0, 1, 1, 1])


@dataclass(frozen=True, eq=False)
class Waterplanes:
    """Planes in vessel axes. The vessel heels to starboard about its own x axis, then trims by the bow.

    Angles are in radians. `level` is the height of the water above the vessel's origin, measured plumb.
    """

    heel: Floats
    trim: Floats
    level: Floats

    @staticmethod
    def at_draft(draft: ArrayLike, x: float, heel: ArrayLike = 0.0, trim: ArrayLike = 0.0) -> "Waterplanes":
        """The planes that cross the centerplane at `draft` above the baseline at station `x`."""
        z, phi, theta = np.broadcast_arrays(*(np.array(v, float, ndmin=1) for v in (draft, heel, trim)))
        return Waterplanes(phi, theta, x * np.sin(theta) + z * np.cos(phi) * np.cos(theta))

    @cached_property
    def axes(self) -> Floats:
        """(n, 3, 3): the earth's level aft, level starboard and up, each in vessel axes."""
        sh, ch, st, ct = np.sin(self.heel), np.cos(self.heel), np.sin(self.trim), np.cos(self.trim)
        return np.array([ct, sh * st, -ch * st, 0 * sh, ch, sh, st, -sh * ct, ch * ct]).T.reshape(-1, 3, 3)

    def heights(self, points: ArrayLike) -> Floats:
        """(planes, points): how far each point is above the water, measured plumb."""
        return np.asarray(self.axes[:, 2] @ np.reshape(points, (-1, 3)).T - self.level[:, None])

    def drafts(self, x: float, y: float = 0.0) -> Floats:
        """The z at which each plane crosses the vertical of the vessel at (x, y). Not for 90° of heel."""
        up = self.axes[:, 2]
        return np.asarray((self.level - up[:, 0] * x - up[:, 1] * y) / up[:, 2])

    def __getitem__(self, which: Ints | slice | list[int]) -> "Waterplanes":
        return Waterplanes(self.heel[which], self.trim[which], self.level[which])


@dataclass(frozen=True, eq=False)
class Immersion:
    """What lies below each plane. Centers are in vessel axes; second moments are about `flotation`."""

    volume: Floats
    buoyancy: Floats
    area: Floats
    flotation: Floats
    transverse_inertia: Floats
    longitudinal_inertia: Floats
    product_of_inertia: Floats
    wetted_surface: Floats

    def __getitem__(self, which: Ints | slice | list[int]) -> "Immersion":
        return Immersion(*(getattr(self, field.name)[which] for field in fields(self)))


@dataclass(frozen=True, eq=False)
class Body:
    """Closed surfaces, each with a weight, made ready to be cut. Build one with `Body.of`."""

    origin: Floats
    corners: Floats
    """(axis, box, corner, face), from the origin."""
    terms: Floats
    """(box, face, 5): weighted volume, its three moments, and area."""
    weights: Floats

    @staticmethod
    def of(mesh: Mesh, origin: Floats | None = None) -> "Body":
        """Give a space the `origin` of its hull's body, so that `less` need not prepare it again."""
        if not len(mesh.faces) or not mesh.is_closed or mesh.volume <= 0:
            raise ValueError("A body needs a closed surface that is wound outward.")
        origin = mesh.bounds.mean(axis=0) if origin is None else origin
        order = _spatial_order(mesh.triangles.sum(axis=1))
        triangles = mesh.triangles[order] - origin
        volumes = (triangles[:, 0] * mesh.area_vectors[order]).sum(axis=1) / 3
        terms = np.column_stack([volumes, volumes[:, None] * triangles.sum(axis=1) / 4, mesh.areas[order]])
        spare = -len(order) % _BOX
        triangles = np.concatenate([triangles, np.broadcast_to(triangles[-1, 0], (spare, 3, 3))])
        terms = np.concatenate([terms, np.zeros((spare, 5))]).reshape(-1, _BOX, 5)
        corners = np.ascontiguousarray(triangles.reshape(-1, _BOX, 3, 3).transpose(3, 0, 2, 1))
        return Body(origin, corners, terms, np.ones(len(terms)))

    def less(self, flooded: Iterable[tuple["Body", float]]) -> "Body":
        """This body with the buoyancy of each (space, permeability) lost. The spaces must not overlap."""
        corners, terms, weights = [self.corners], [self.terms], [self.weights]
        for space, permeability in flooded:
            if not np.array_equal(space.origin, self.origin):
                raise ValueError("Build a space with Body.of(mesh, origin=hull.origin).")
            corners.append(space.corners)
            terms.append(space.terms * -permeability * [1, 1, 1, 1, 0])
            weights.append(space.weights * -permeability)
        return Body(self.origin, np.concatenate(corners, 1), np.concatenate(terms), np.concatenate(weights))

    @cached_property
    def _totals(self) -> Floats:
        return np.asarray(self.terms.sum(axis=1))

    @cached_property
    def _boxes(self) -> tuple[Floats, Floats]:
        low, high = self.corners.min(axis=(2, 3)), self.corners.max(axis=(2, 3))
        # The margin leaves every doubtful face to the exact test in `_open`.
        return (low + high) / 2, (high - low) / 2 + 1e-12 * abs(self.corners).max()

    @cached_property
    def half_extents(self) -> Floats:
        """Half the sides of a box about the origin that holds the whole body."""
        middle, half = self._boxes
        return np.asarray((abs(middle) + half).max(axis=1))

    @cached_property
    def volume(self) -> float:
        return float(self._totals[:, 0].sum())

    @cached_property
    def center(self) -> Floats:
        return np.asarray(self.origin + self._totals[:, 1:4].sum(axis=0) / (self.volume or 1.0))

    def immersed(self, planes: Waterplanes) -> Immersion:
        """A point on a plane counts as dry, so a flat deck just awash still has its waterplane."""
        axes = planes.axes
        depth = planes.level - axes[:, 2] @ self.origin
        step = max(1, 500_000 // len(self.terms))
        sums = np.zeros((len(depth), 11))
        for start in range(0, len(depth), step):
            some = slice(start, start + step)
            sums[some] = self._sums(axes[some], depth[some])
        area, u, v, uu, vv, uv = sums[:, 5:].T
        has_area = area > 1e-13 * self.half_extents.max() ** 2
        area = area * has_area
        per_area = has_area / np.where(has_area, area, 1.0)
        uc, vc = u * per_area, v * per_area
        flotation = uc[:, None] * axes[:, 0] + vc[:, None] * axes[:, 1] + depth[:, None] * axes[:, 2]
        cone = area * depth / 3
        volume = sums[:, 0] + cone
        moment = sums[:, 1:4] + 0.75 * cone[:, None] * flotation
        return Immersion(
            volume=volume,
            buoyancy=self.origin + moment / np.where(volume > 0, volume, np.inf)[:, None],
            area=area,
            flotation=self.origin + flotation,
            transverse_inertia=(vv - v * vc) * has_area,
            longitudinal_inertia=(uu - u * uc) * has_area,
            product_of_inertia=(uv - u * vc) * has_area,
            wetted_surface=sums[:, 4],
        )

    def _sums(self, axes: Floats, depth: Floats) -> Floats:
        middle, half = self._boxes
        height, reach = axes[:, 2] @ middle - depth[:, None], abs(axes[:, 2]) @ half
        sums = np.zeros((len(depth), 11))
        sums[:, :5] = (height < -reach) @ self._totals
        plane, box = np.nonzero(abs(height) <= reach)
        for start in range(0, len(box), _BATCH):
            self._open(sums, axes, depth, plane[start : start + _BATCH], box[start : start + _BATCH])
        return sums

    def _open(self, sums: Floats, axes: Floats, depth: Floats, plane: Ints, box: Ints) -> None:
        """Add to `sums` what the faces of each box give below its plane."""
        up = axes[plane, 2].T[:, :, None, None]
        # Not a matrix product, whose rounding could put one vertex on both sides of the plane.
        height = self.corners[0].take(box, axis=0) * up[0]
        height += self.corners[1].take(box, axis=0) * up[1]
        height += self.corners[2].take(box, axis=0) * up[2]
        height -= depth[plane, None, None]
        wet = (height < 0).view(np.uint8)
        code = wet[:, 0] + 2 * wet[:, 1] + 4 * wet[:, 2]
        whole = _MOSTLY_WET.take(code)[:, None, :] @ self.terms.take(box, axis=0)
        _add(sums[:, :5], plane, whole[:, 0].T)

        cut = np.flatnonzero((code != 0) & (code != 7))
        if not len(cut):
            return
        pair, face = np.divmod(cut, _BOX)
        code, plane, box = code.take(cut), plane.take(pair), box.take(pair)
        corner = (_LONE.take(code) + np.arange(3)[:, None]) % 3 * _BOX + face
        ha, hb, hc = height.take(corner + pair * (3 * _BOX))
        a, b, c = self.corners.reshape(3, -1).take(corner + box * (3 * _BOX), axis=1).swapaxes(0, 1)
        s, t = ha / (ha - hb), ha / (ha - hc)
        p, q = a + s * (b - a), a + t * (c - a)

        # The tip at the lone corner is added if it is wet, and taken from the whole face if it is dry.
        sign = 1 - 2 * _MOSTLY_WET.take(code)
        share, row = sign * s * t, (box * _BOX + face) * 5
        out = np.empty((11, len(cut)))
        out[0] = share * self.terms.take(row)
        out[1:4] = out[0] / 4 * (a + p + q)
        out[4] = share * self.terms.take(row + 4)

        # Green's theorem needs only each cut's own direction, and no ordering into loops.
        aft, side = axes.reshape(-1, 9).T[:6].take(plane, axis=1).reshape(2, 3, -1)
        u0, u1, v0, v1 = (aft * q).sum(0), (aft * p).sum(0), (side * q).sum(0), (side * p).sum(0)
        u, v = u0 + u1, v0 + v1
        out[5] = area = (u0 * v1 - u1 * v0) * sign * self.weights.take(box) / 2
        out[6], out[7] = area * u / 3, area * v / 3
        out[8], out[9] = area * (u * u - u0 * u1) / 6, area * (v * v - v0 * v1) / 6
        out[10] = area * (u * v + u0 * v0 + u1 * v1) / 12
        _add(sums, plane, out)


def _add(sums: Floats, plane: Ints, columns: Floats) -> None:
    """Add each column to its plane's row. `plane` is in ascending order."""
    starts = np.concatenate([[0], np.flatnonzero(plane[1:] != plane[:-1]) + 1])
    sums[plane[starts]] += np.add.reduceat(columns, starts, axis=1).T


def _spatial_order(points: Floats) -> Ints:
    """An order along a Morton curve, which keeps neighbors together."""
    low, span = points.min(axis=0), np.ptp(points, axis=0)
    # Waterplanes run lengthwise, so long thin boxes are cut less often than cubes.
    cells = ((points - low) / np.where(span > 0, span, 1.0) * 1023).astype(np.int64)
    for shift, mask in ((16, 0x030000FF), (8, 0x0300F00F), (4, 0x030C30C3), (2, 0x09249249)):
        cells = (cells | cells << shift) & mask
    return np.argsort(cells[:, 0] | cells[:, 1] << 1 | cells[:, 2] << 2, kind="stable")
