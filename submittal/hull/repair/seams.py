"""Sew up the seams between patches that were meshed apart."""

import numpy as np

from submittal.hull.mesh import Flags, Floats, Ints, Mesh, connected
from submittal.hull.repair.faces import without_repeats


def sewn(mesh: Mesh, widest: float) -> tuple[Mesh, float]:
    """The mesh with gaps up to `widest` closed, and the farthest that any edge was moved.

    The narrowest gaps go first, so that a wide tolerance never meets what a narrow one could join.
    """
    moved = 0.0
    for share in (1e-4, 1e-3, 1e-2, 0.03, 0.1, 0.3, 1):
        # Corners are merged from farther off, or one would be put into an edge right beside its twin.
        for step, reach in ((_merge_corners, max(share, min(10 * share, 0.1))), (_split_edges, share)):
            for _ in range(6):
                if not len(mesh.edges.free):
                    return mesh, moved
                before, (mesh, distance) = mesh, step(mesh, reach * widest)
                moved = max(moved, distance)
                if mesh is before:
                    break
    return mesh, moved


def _near(points: Floats, starts: Floats, ends: Floats, tolerance: float) -> tuple[Ints, Ints]:
    """Pairs of a point and a segment that may be within the tolerance of each other."""
    import shapely

    # A slanting view, in which no flat of a hull is seen edge on.
    view = np.linalg.qr(np.array([[0.8, 0.1], [0.33, 0.71], [0.5, -0.62]]))[0]
    tree = shapely.STRtree(shapely.points(points @ view))
    lines = shapely.linestrings(np.stack([starts @ view, ends @ view], axis=1))
    segment, point = tree.query(lines, predicate="dwithin", distance=tolerance)
    return point, segment


def _nearest_of_each(group: Ints, distance: Floats) -> Ints:
    order = np.lexsort((distance, group))
    return order[np.unique(group[order], return_index=True)[1]]


def _merge_corners(mesh: Mesh, tolerance: float) -> tuple[Mesh, float]:
    ends, count = mesh.edges.ends, len(mesh.vertices)
    loose = np.unique(ends[mesh.edges.free])
    points = mesh.vertices[loose]
    one, other = (loose[k] for k in _near(points, points, points + 1e-3 * tolerance, tolerance))
    distance = np.linalg.norm(mesh.vertices[one] - mesh.vertices[other], axis=1)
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


def _split_edges(mesh: Mesh, tolerance: float) -> tuple[Mesh, float]:
    """Put each loose corner into the free edge that passes nearest to it."""
    free = mesh.edges.free
    ends = mesh.edges.ends[free]
    loose = np.unique(ends)
    start, end = mesh.vertices[ends[:, 0]], mesh.vertices[ends[:, 1]]
    point, edge = _near(mesh.vertices[loose], start, end, tolerance)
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
    full = np.sort(edges.ends[edges.uses[edges.edge] > 1], axis=1) @ [count, 1]
    return np.isin(np.minimum(one, other) * count + np.maximum(one, other), full)
