"""A triangle mesh, and the bookkeeping of its edges and bodies."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Flags = NDArray[np.bool_]
Point = tuple[float, float, float]


@dataclass(frozen=True, eq=False)
class Edges:
    """The three sides of every face, face by face. Sides that join the same two vertices are one edge."""

    ends: Ints
    edge: Ints
    uses: Ints
    balance: Ints
    """For each edge, the sides that run up the vertex numbers less those that run down."""

    @property
    def free(self) -> Ints:
        """The sides that no other face shares."""
        return np.flatnonzero(self.uses[self.edge] == 1)

    def pairs(self) -> tuple[Ints, Ints]:
        """The two sides of each edge that exactly two faces share."""
        sides = np.flatnonzero(self.uses[self.edge] == 2)
        sides = sides[np.argsort(self.edge[sides], kind="stable")]
        return sides[0::2], sides[1::2]


@dataclass(frozen=True, eq=False)
class Mesh:
    """Vertices (n, 3) and faces (m, 3). A face runs anticlockwise seen from outside."""

    vertices: Floats
    faces: Ints

    @cached_property
    def triangles(self) -> Floats:
        return self.vertices[self.faces]

    @cached_property
    def bounds(self) -> Floats:
        """The least and the greatest x, y and z."""
        used = np.zeros(len(self.vertices), dtype=bool)
        used[self.faces] = True
        points = self.vertices[used].T.copy()
        return np.array([points.min(axis=1), points.max(axis=1)])

    @property
    def extents(self) -> Floats:
        return np.asarray(self.bounds[1] - self.bounds[0])

    @cached_property
    def area_vectors(self) -> Floats:
        a, b, c = self.triangles.transpose(1, 0, 2)
        return np.asarray(np.cross(b - a, c - a) / 2)

    @cached_property
    def areas(self) -> Floats:
        return np.asarray(np.linalg.norm(self.area_vectors, axis=1))

    @cached_property
    def face_volumes(self) -> Floats:
        """The signed tetrahedron between each face and the middle of the mesh."""
        arms = self.triangles[:, 0] - self.bounds.mean(axis=0)
        return np.asarray((arms * self.area_vectors).sum(axis=1) / 3)

    @property
    def volume(self) -> float:
        return float(self.face_volumes.sum()) if len(self.faces) else 0.0

    @property
    def sides(self) -> Ints:
        """The two ends of each side of each face."""
        return self.faces[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)

    @cached_property
    def edges(self) -> Edges:
        ends = self.sides
        start, end = ends.T
        key = np.minimum(start, end) * len(self.vertices) + np.maximum(start, end)
        _, edge, uses = np.unique(key, return_inverse=True, return_counts=True)
        return Edges(ends, edge, uses, np.bincount(edge, np.sign(end - start)).astype(np.intp))

    @property
    def is_closed(self) -> bool:
        """Whether every side is met by one that runs the other way."""
        return not self.edges.balance.any()

    def with_faces(self, faces: Ints) -> "Mesh":
        return Mesh(self.vertices, faces)

    def flipped(self, which: Flags | bool = True) -> "Mesh":
        return self.with_faces(np.where(np.reshape(which, (-1, 1)), self.faces[:, ::-1], self.faces))

    def moved(self, shift: ArrayLike) -> "Mesh":
        return Mesh(self.vertices + np.asarray(shift, dtype=float), self.faces)

    def transformed(self, matrix: Floats) -> "Mesh":
        """The mesh turned, scaled or reflected, and still wound as it was."""
        return Mesh(self.vertices @ matrix.T, self.faces).flipped(bool(np.linalg.det(matrix) < 0))

    def mirrored(self) -> "Mesh":
        """The reflection in the centerplane."""
        return self.transformed(np.diag([1.0, -1.0, 1.0]))

    def compacted(self) -> "Mesh":
        used, faces = np.unique(self.faces, return_inverse=True)
        return Mesh(self.vertices[used], faces.reshape(-1, 3))

    def renumbered(self, new_number: Ints) -> "Mesh":
        """The mesh with vertices merged, less the faces that this collapses."""
        faces = new_number[self.faces]
        return self.with_faces(faces[(faces != np.roll(faces, 1, axis=1)).all(axis=1)])

    def welded(self) -> "Mesh":
        """Vertices at exactly the same place become one."""
        group, first = equal_rows(self.vertices)
        return Mesh(self.vertices[first], self.renumbered(group).faces)

    def without_sheets(self) -> "Mesh":
        """Faces that lie back to back enclose nothing, and cancel."""
        group, first = equal_rows(np.sort(self.faces, axis=1))
        hand = np.sign(self.faces - np.roll(self.faces, 1, axis=1)).prod(axis=1)
        net = np.bincount(group, hand).astype(np.intp)
        return self.with_faces(np.repeat(self.faces[first], abs(net), axis=0)).flipped(
            np.repeat(net * hand[first] < 0, abs(net))
        )

    def patches(self) -> Ints:
        """A label for each face, the same across every edge that exactly two faces share."""
        one, other = self.edges.pairs()
        return connected(len(self.faces), one // 3, other // 3)

    def split(self, labels: Ints) -> list["Mesh"]:
        order = np.argsort(labels, kind="stable")
        groups = np.split(order, np.flatnonzero(np.diff(labels[order])) + 1)
        return [self.with_faces(self.faces[group]).compacted() for group in groups]

    def crossing(self, normal: ArrayLike, offset: float) -> Floats:
        """Segments (n, 2, 3) in which a plane cuts the surface, anticlockwise about its normal."""
        heights = self.vertices @ np.asarray(normal, dtype=float) - offset
        a, b, c = (heights < 0).take(self.faces).T
        cut = self.faces[(a != b) | (b != c)]
        height, corners = heights[cut], self.vertices[cut]
        below = height < 0
        row, after = np.arange(len(height)), np.roll(below, -1, axis=1)
        ends = []
        for side in ((~below & after).argmax(axis=1), (below & ~after).argmax(axis=1)):
            h0, h1 = height[row, side], height[row, (side + 1) % 3]
            start, end = corners[row, side], corners[row, (side + 1) % 3]
            ends.append(start + (h0 / (h0 - h1))[:, None] * (end - start))
        return np.stack(ends, axis=1)


def joined(meshes: Iterable[Mesh]) -> Mesh:
    """Several meshes as one. Where they may overlap, use `solids.union`."""
    parts = list(meshes)
    starts = np.cumsum([0] + [len(part.vertices) for part in parts[:-1]])
    faces = [part.faces + start for part, start in zip(parts, starts, strict=True)]
    return Mesh(np.concatenate([part.vertices for part in parts]), np.concatenate(faces))


def equal_rows(rows: Floats | Ints) -> tuple[Ints, Ints]:
    """A group number for each row, and the first row of each group. Several times as fast as np.unique."""
    order = np.lexsort(rows.T[::-1])
    ranked = rows[order]
    new = np.ones(len(rows), dtype=bool)
    new[1:] = (ranked[1:] != ranked[:-1]).any(axis=1)
    group = np.empty(len(rows), dtype=np.intp)
    group[order] = np.cumsum(new) - 1
    return group, order[new]


def connected(count: int, one: Ints, other: Ints) -> Ints:
    """For each of `count` nodes, the lowest node that the links join it to."""
    root = np.arange(count)
    while (apart := root[one] != root[other]).any():
        one, other = root[one[apart]], root[other[apart]]
        np.minimum.at(root, np.maximum(one, other), np.minimum(one, other))
        while ((above := root[root]) != root).any():
            root = above
    return root


def runs(lengths: Ints) -> tuple[Ints, Ints]:
    """For runs of the given lengths laid end to end: each item's run, and its place in that run."""
    run = np.repeat(np.arange(len(lengths)), lengths)
    return run, np.arange(len(run)) - (np.cumsum(lengths) - lengths)[run]
