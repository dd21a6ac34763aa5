"""A survey of a closed mesh by plumb lines, which owes nothing to how its faces are joined."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from submittal.errors import InputError, refusal
from submittal.hull.mesh import Floats, Ints, Mesh, runs

_GRID = np.array([96, 48])
# Off the middle of each cell by odd amounts, so that no line meets an edge of a regular mesh.
_OFFSET = np.array([0.50137291, 0.49731853])
_BATCH = 30_000
# These bound memory and time. A hull's faces lie a few deep, and most of them come near one line or none.
_MOST_LAYERS = 200
_MOST_TRIALS = 50_000_000


@dataclass(frozen=True, eq=False)
class Survey:
    """Lengths of plumb line between successive faces, and how many times the surface encloses each."""

    middles: Floats
    volumes: Floats
    winding: Floats
    top: Floats
    """(x, y, 3): the highest point on each line. Its z is -inf where the line misses."""
    mesh: Mesh
    plan: Floats
    """(faces, 3, 2): where the corners lie among the lines."""

    @cached_property
    def crest(self) -> Floats:
        """(x, y): the highest z in the cell round each line, which sees a bulwark that the lines miss."""
        return np.maximum(self.top[:, :, 2], _highest_edges(self.mesh, self.plan))

    def tangle(self) -> Floats | None:
        """A point in space that is enclosed twice or inside out, if that is over 0.1% of the whole."""
        wrong = np.maximum(self.winding - 1, -self.winding) * self.volumes
        return (
            self.middles[wrong.argmax()]
            if wrong.sum() > 1e-3 * self.volumes[self.winding != 0].sum()
            else None
        )


def survey(mesh: Mesh, name: str) -> Survey:
    """Refuses the file `name` if its faces overlap too much to be surveyed."""
    low, cell = mesh.bounds[0, :2], mesh.extents[:2] / _GRID
    plan = (mesh.triangles[:, :, :2] - low) / cell - _OFFSET
    a, b, c = plan.transpose(1, 0, 2)
    first = np.ceil(np.minimum(np.minimum(a, b), c)).astype(np.intp)
    counts = np.floor(np.maximum(np.maximum(a, b), c)).astype(np.intp) - first + 1
    trials = counts[:, 0] * counts[:, 1]
    total = np.cumsum(trials)
    if total[-1] > _MOST_TRIALS:
        raise _overlapping(name)
    hits, room = [], _MOST_LAYERS * int(_GRID.prod())
    for some in np.split(np.arange(len(plan)), np.flatnonzero(np.diff(total // _BATCH)) + 1):
        some = some[trials[some] > 0]
        hits.append(_crossings(plan[some], mesh.triangles[some, :, 2], first[some], counts[some]))
        if (room := room - hits[-1].shape[1]) < 0:
            raise _overlapping(name)
    found = np.concatenate(hits, axis=1)
    # Complex numbers sort by their real parts first, and several times as fast as two keys do.
    line, z, entering = found.take(np.argsort(found[0] + 1j * found[1], kind="stable"), axis=1)

    nodes = np.indices(_GRID.tolist()).reshape(2, -1).T
    top = np.column_stack([low + (nodes + _OFFSET) * cell, np.full(len(nodes), -np.inf)])
    ray = line.astype(np.intp)
    np.maximum.at(top[:, 2], ray, z)
    before = np.cumsum(entering) - entering
    winding = before + entering - before[np.searchsorted(ray, ray)]
    span = np.flatnonzero(ray[1:] == ray[:-1])
    return Survey(
        middles=np.column_stack([top[ray[span], :2], (z[span] + z[span + 1]) / 2]),
        volumes=(z[span + 1] - z[span]) * cell.prod(),
        winding=winding[span],
        top=top.reshape(*_GRID, 3),
        mesh=mesh,
        plan=plan,
    )


def _crossings(plan: Floats, heights: Floats, first: Ints, counts: Ints) -> Floats:
    """Where the faces meet the lines in their boxes, as three rows: the line, z, and 1 for entering or -1."""
    trials = counts[:, 0] * counts[:, 1]
    face, place = runs(trials)
    along, across = np.divmod(place, counts[:, 1].repeat(trials))
    along, across = along + first[:, 0].repeat(trials), across + first[:, 1].repeat(trials)
    u0, u1, u2 = (corner.repeat(trials) - along for corner in plan[:, :, 0].T)
    v0, v1, v2 = (corner.repeat(trials) - across for corner in plan[:, :, 1].T)
    a, b, c = u1 * v2 - u2 * v1, u2 * v0 - u0 * v2, u0 * v1 - u1 * v0
    inside = np.flatnonzero(((a > 0) & (b > 0) & (c > 0)) | ((a < 0) & (b < 0) & (c < 0)))
    a, b, c, (z0, z1, z2) = a[inside], b[inside], c[inside], heights.take(face[inside], axis=0).T
    z = (a * z0 + b * z1 + c * z2) / (a + b + c)
    return np.array([along[inside] * _GRID[1] + across[inside], z, -np.sign(a)])


def _overlapping(name: str) -> InputError:
    return refusal(
        "The surface has too many large faces lying over one another to be checked.",
        "Give the hull's outer skin alone, without long slivers or surfaces that cross.",
        file=name,
    )


def _highest_edges(mesh: Mesh, plan: Floats) -> Floats:
    start = np.dstack([plan, mesh.triangles[:, :, 2]])[mesh.area_vectors[:, 2] >= 0]
    step = (np.roll(start, -1, axis=1) - start).reshape(-1, 3)
    counts = (2 * np.maximum(abs(step[:, 0]), abs(step[:, 1]))).astype(np.intp) + 1
    highest = np.full(_GRID.prod(), -np.inf)
    for some in np.split(np.arange(len(step)), np.flatnonzero(np.diff(np.cumsum(counts) // _BATCH)) + 1):
        side, place = runs(counts[some])
        side = some[side]
        points = start.reshape(-1, 3)[side] + step[side] * (place / counts[side])[:, None]
        cell = np.clip(np.rint(points[:, :2]).astype(np.intp), 0, _GRID - 1)
        np.maximum.at(highest, cell[:, 0] * _GRID[1] + cell[:, 1], points[:, 2])
    return highest.reshape(_GRID)
