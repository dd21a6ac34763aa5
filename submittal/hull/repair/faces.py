"""Faces that are repeated, that lie inside the hull, or that are wound against their neighbors."""

import numpy as np

from submittal.hull.mesh import Flags, Mesh, connected, equal_rows


def without_repeats(mesh: Mesh) -> Mesh:
    """Keep one of faces drawn twice, or none where two bodies meet face to face: whichever closes better."""
    group, first = equal_rows(np.sort(mesh.faces, axis=1))
    if len(first) == len(mesh.faces):
        return mesh
    choices = [mesh.with_faces(mesh.faces[np.sort(first)])]
    if (single := np.bincount(group)[group] == 1).any():
        choices.append(mesh.with_faces(mesh.faces[single]))
    return min(choices, key=lambda choice: int((choice.edges.uses != 2).sum()))


def without_twins(mesh: Mesh, tolerance: float) -> Mesh:
    """Keep one of open patches that cover the same place, as when a surface is exported twice."""
    patch = mesh.patches()
    loose = np.unique(patch[np.flatnonzero(mesh.edges.uses[mesh.edges.edge] != 2) // 3])
    areas = np.bincount(patch, mesh.areas)
    labels = loose[np.argsort(-areas[loose], kind="stable")][:1000]
    labels = labels[areas[labels] > (10 * tolerance) ** 2]
    low, high = np.full((len(areas), 3), np.inf), np.full((len(areas), 3), -np.inf)
    np.minimum.at(low, patch, mesh.triangles.min(axis=1))
    np.maximum.at(high, patch, mesh.triangles.max(axis=1))
    moments = [np.bincount(patch, mesh.areas * column)[labels] for column in mesh.triangles.mean(axis=1).T]
    centers, boxes = np.column_stack(moments) / areas[labels, None], np.hstack([low, high])[labels]
    reach = tolerance + 0.002 * (high - low)[labels]
    same = (
        (abs(boxes[:, None] - boxes) <= tolerance).all(axis=2)
        & (abs(centers[:, None] - centers) <= reach).all(axis=2)
        & (abs(areas[labels, None] / areas[labels] - 1) < 0.01)
    )
    return mesh.with_faces(mesh.faces[~np.isin(patch, labels[np.triu(same, 1).any(axis=0)])])


def without_partitions(mesh: Mesh) -> Mesh:
    """Drop bulkheads, inner decks and fins: where three or more patches meet, the smaller ones go."""
    edges = mesh.edges
    if edges.uses.max() <= 2:
        return mesh
    patch = mesh.patches()
    areas, uses = np.bincount(patch, mesh.areas), edges.uses.copy()
    loose = np.flatnonzero(uses[edges.edge] != 2)
    loose = loose[np.argsort(patch[loose // 3], kind="stable")]
    labels, starts = np.unique(patch[loose // 3], return_index=True)
    rims = dict(zip(labels.tolist(), np.split(edges.edge[loose], starts[1:]), strict=True))
    dropped = []
    lengths = np.zeros(len(uses))
    lengths[edges.edge[loose]] = np.linalg.norm(
        np.diff(mesh.vertices[edges.ends[loose]], axis=1)[:, 0], axis=1
    )
    for label in sorted(rims, key=areas.__getitem__):
        rim, times = np.unique(rims[label], return_counts=True)
        left = uses[rim] - times
        # It must hang from a good part of its rim, and leave no hole behind.
        border = lengths[rim] * (times % 2)
        if border[left >= 2].sum() > 0.2 * border.sum() and (left != 1).all() and areas[label] < areas.max():
            uses[rim] = left
            dropped.append(label)
    return mesh.with_faces(mesh.faces[~np.isin(patch, dropped)])


def against_neighbors(mesh: Mesh) -> Flags:
    """The faces to turn so that each patch is wound as the greater part of it is.

    Regions grow by joining the neighbor with which they share most border, so a few twisted slivers in a
    seam are outvoted.
    """
    count, (one, other) = len(mesh.faces), mesh.edges.pairs()
    ends = mesh.edges.ends
    agrees = np.where(ends[one, 0] == ends[other, 0], -1.0, 1.0)
    turned = np.zeros(count, dtype=bool)
    if (agrees > 0).all():
        return turned
    border = agrees * (np.linalg.norm(np.diff(mesh.vertices[ends[one]], axis=1)[:, 0], axis=1) + 1e-300)
    one, other, region = one // 3, other // 3, np.arange(count)
    while (apart := region[one] != region[other]).any():
        one, other, border = one[apart], other[apart], border[apart]
        keys = np.minimum(region[one], region[other]) * count + np.maximum(region[one], region[other])
        keys, link = np.unique(keys, return_inverse=True)
        votes = np.bincount(link, np.where(turned[one] == turned[other], border, -border))
        order = np.argsort(-abs(votes), kind="stable")
        pairs, clash = np.column_stack(np.divmod(keys[order], count)), votes[order] < 0
        strongest = np.unique(pairs.ravel(), return_index=True)[1] // 2
        (a, b), clash = pairs[strongest].T, clash[strongest]
        # Each region is two nodes, as it is and turned over.
        root = connected(2 * count, np.append(a, a + count), np.append(b + count * clash, b + count * ~clash))
        turned ^= root[region] > root[region + count]
        region = np.minimum(root[region], root[region + count])
    return np.asarray(turned ^ (np.bincount(region, np.where(turned, mesh.areas, -mesh.areas))[region] > 0))
