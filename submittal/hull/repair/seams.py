"""Sew up the seams between patches that were meshed apart."""

import numpy as np

from submittal.hull.mesh import Flags, Floats, Ints, Mesh, connected
from submittal.hull.repair.faces import without_repeats

# These bound memory and time. Along a real seam, each edge has only a few corners near it.
_MOST_PAIRS = 2_000_000
_MOST_TRIALS = 50_000_000


class Crowded(Exception):
    """Too many open edges lie near one another to be searched."""


def sewn(mesh: Mesh, widest: float) -> tuple[Mesh, float]:
    """The mesh with gaps up to `widest` closed, and the farthest that any edge was moved.

    The narrowest gaps go first, so that a wide tolerance never meets what a narrow one could join.
    """
    moved, search = 0.0, _Search()
    for share in (1e-4, 1e-3, 1e-2, 0.03, 0.1, 0.3, 1):
        # Corners are merged from farther off, or one would be put into an edge right beside its twin.
        for step, reach in ((_merge_corners, max(share, min(10 * share, 0.1))), (_split_edges, share)):
            for _ in range(6):
                if not len(mesh.edges.free):
                    return mesh, moved
                before, (mesh, distance) = mesh, step(mesh, reach * widest, search)
                moved = max(moved, distance)
                if mesh is before:
                    break
    return mesh, moved


class _Search:
    """Finds what lies near what, within one allowance for the whole mesh."""

    def __init__(self) -> None:
        self.trials = 0

    def near(self, points: Floats, starts: Floats, ends: Floats, tolerance: float) -> tuple[Ints, Ints]:
        """Pairs of a point and a segment that may be within the tolerance of each other."""
        import shapely

        # A slanting view, in which no flat of a hull is seen edge on.
        view = np.linalg.qr(np.array([[0.8, 0.1], [0.33, 0.71], [0.5, -0.62]]))[0]
        points, starts, ends = points @ view, starts @ view, ends @ view
        low, high = np.minimum(starts, ends) - tolerance, np.maximum(starts, ends) + tolerance
        allowed = _MOST_TRIALS - self.trials
        if len(points) * len(low) > allowed and _surely_inside(points, low, high) > allowed:
            raise Crowded
        tree = shapely.STRtree(shapely.points(points))
        boxes = shapely.box(low[:, 0], low[:, 1], high[:, 0], high[:, 1])
        # Each point of the view as one complex number.
        at, start, along = (each @ [1, 1j] for each in (points, starts, ends - starts))
        found, pairs, batch = [], 0, max(_MOST_PAIRS // len(points), 1)
        for first in range(0, len(boxes), batch):
            segment, point = tree.query(boxes[first : first + batch])
            segment += first
            arm, run = at[point] - start[segment], along[segment]
            share = (arm * run.conj()).real / np.maximum(abs(run) ** 2, 1e-300)
            close = abs(arm - share.clip(0, 1) * run) <= tolerance
            found.append((point[close], segment[close]))
            self.trials, pairs = self.trials + len(close), pairs + int(close.sum())
            if self.trials > _MOST_TRIALS or pairs > _MOST_PAIRS:
                raise Crowded
        point, segment = np.concatenate(found, axis=1)
        return point, segment


def _surely_inside(points: Floats, low: Floats, high: Floats) -> int:
    """A count from below of the points in all the boxes: those in the cells of a grid that each covers whole."""
    counts, *lines = np.histogram2d(points[:, 0], points[:, 1], bins=128)
    before = np.pad(counts.cumsum(axis=0).cumsum(axis=1), (1, 0))
    spans = []
    for line, least, most in zip(lines, low.T, high.T, strict=True):
        first = np.minimum(np.searchsorted(line, least), len(line) - 1)
        spans.append((first, np.maximum(np.searchsorted(line, most) - 1, first)))
    (x0, x1), (y0, y1) = spans
    return int((before[x1, y1] - before[x0, y1] - before[x1, y0] + before[x0, y0]).sum())


def _nearest_of_each(group: Ints, distance: Floats) -> Ints:
    order = np.lexsort((distance, group))
    return order[np.unique(group[order], return_index=True)[1]]


def _merge_corners(mesh: Mesh, tolerance: float, search: _Search) -> tuple[Mesh, float]:
    ends, count = mesh.edges.ends, len(mesh.vertices)
    loose = np.unique(ends[mesh.edges.free])
    points = mesh.vertices[loose]
    one, other = (loose[k] for k in search.near(points, points, points + 1e-3 * tolerance, tolerance))
    distance = np.linalg.norm(mesh.vertices[one] - mesh.vertices[other], axis=1)
    ends = ends[_among(ends, loose, count)]
    joined = np.isin(one * count + other, np.append(ends @ [count, 1], ends @ [1, count]))
    keep = np.flatnonzero((distance <= tolerance) & (one != other) & ~joined)
    if not len(keep):
        return mesh, 0.0
    keep = keep[_nearest_of_each(one[keep], distance[keep])]
    # Only corners that are each other's nearest: a chain would shrink a finely meshed edge to a point.
    nearest = np.full(count, np.inf)
    nearest[one[keep]] = distance[keep]
    keep = keep[distance[keep] <= np.maximum(nearest[other[keep]], 1e-3 * tolerance)]
    merged = mesh.renumbered(connected(count, one[keep], other[keep]))
    return (without_repeats(merged), float(distance[keep].max())) if len(keep) else (mesh, 0.0)


def _split_edges(mesh: Mesh, tolerance: float, search: _Search) -> tuple[Mesh, float]:
    """Put each loose corner into the free edge that passes nearest to it."""
    free = mesh.edges.free
    ends = mesh.edges.ends[free]
    loose = np.unique(ends)
    start, end = mesh.vertices[ends[:, 0]], mesh.vertices[ends[:, 1]]
    point, edge = search.near(mesh.vertices[loose], start, end, tolerance)
    corner, along = loose[point], (end - start)[edge]
    arm = mesh.vertices[corner] - start[edge]
    share = (arm * along).sum(axis=1) / np.maximum((along * along).sum(axis=1), 1e-300)
    distance = np.linalg.norm(arm - share[:, None] * along, axis=1)
    own = (mesh.faces[free[edge] // 3] == corner[:, None]).any(axis=1)
    for tip in ends[edge].T:
        own |= _already_sewn(mesh, corner, tip)
    keep = np.flatnonzero((distance <= tolerance) & (share > 0) & (share < 1) & ~own)
    if not len(keep):
        return mesh, 0.0
    keep = keep[_nearest_of_each(corner[keep], distance[keep])]
    keep = keep[np.lexsort((share[keep], edge[keep]))]

    inserted: dict[int, list[int]] = {}
    for side, vertex in zip(free[edge[keep]].tolist(), corner[keep].tolist(), strict=True):
        inserted.setdefault(side, []).append(vertex)
    split = sorted({side // 3 for side in inserted})
    faces: list[tuple[int, int, int]] = []
    centers: list[Floats] = []
    for face in split:
        rim = [v for k in range(3) for v in (int(mesh.faces[face, k]), *inserted.get(3 * face + k, ()))]
        hub = len(mesh.vertices) + len(centers)
        faces += [(rim[k - 1], rim[k], hub) for k in range(len(rim))]
        centers.append(mesh.triangles[face].mean(axis=0))
    whole = np.delete(mesh.faces, split, axis=0)
    result = Mesh(np.concatenate([mesh.vertices, centers]), np.concatenate([whole, faces]))
    return result, float(distance[keep].max())


def _already_sewn(mesh: Mesh, one: Ints, other: Ints) -> Flags:
    """Whether two faces already share the edge between each pair of vertices."""
    count, edges = len(mesh.vertices), mesh.edges
    full = (edges.uses[edges.edge] > 1) & _among(edges.ends, np.append(one, other), count)
    keys = np.sort(edges.ends[full], axis=1) @ [count, 1]
    return np.isin(np.minimum(one, other) * count + np.maximum(one, other), keys)


def _among(ends: Ints, vertices: Ints, count: int) -> Flags:
    """The edges with both ends among the vertices: few, and far quicker to search than the whole mesh."""
    chosen = np.zeros(count, dtype=bool)
    chosen[vertices] = True
    return np.asarray(chosen[ends[:, 0]] & chosen[ends[:, 1]])
