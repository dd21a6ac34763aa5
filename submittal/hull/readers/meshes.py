"""STL and OBJ files, as they stand.

trimesh reads both, but takes half a second to import and passes over faults that we must locate.
"""

import re

import numpy as np

from submittal.errors import InputError, refusal
from submittal.files import decode
from submittal.hull.mesh import Floats, Mesh

MOST_TRIANGLES = 1_000_000
_RECORD = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
_EXPORT_AGAIN = "Export the hull again."


def read_stl(name: str, data: bytes) -> Mesh:
    count = int.from_bytes(data[80:84], "little")
    spare = len(data) - 84 - count * _RECORD.itemsize
    # Binary files often begin with "solid" too, so only the length tells them from text.
    if count and 0 <= spare < _RECORD.itemsize:
        _check_count(name, count)
        with np.errstate(invalid="ignore"):
            corners = np.frombuffer(data, _RECORD, count, offset=84)["corners"].reshape(-1, 3).astype(float)
    elif re.search(rb"(?i)facet\s+normal|outer\s+loop|endsolid", data[:4000].replace(b"\0", b"")):
        corners = _text_stl(name, decode(data, name).lower())
    else:
        held = max(len(data) - 84, 0) // _RECORD.itemsize
        raise refusal(
            f"This is not a whole STL file: its header counts {count:,} triangles, and it holds {held:,}.",
            "Copy or export it again.",
            file=name,
        )
    return _checked(name, Mesh(corners, np.arange(len(corners)).reshape(-1, 3)))


def _text_stl(name: str, text: str) -> Floats:
    text = re.sub(r"(?m)^[ \t]*(end)?solid\b(?!.*outer\s+loop).*$", r"\1solid", text)
    count = text.count("endloop")
    _check_count(name, count)
    pattern = re.compile(r"vertex\s+(\S+\s+\S+\s+\S+)")
    try:
        corners = np.array(" ".join(pattern.findall(text)).replace(",", ".").split(), dtype=float)
    except ValueError:
        found = next(m for m in pattern.finditer(text) if _point(m[1].split()) is None)
        raise _bad_vertex(name, text.count("\n", 0, found.start()) + 1, found[0].split("\n")[0]) from None
    if len(corners) != 9 * count or text.rfind("endsolid") < text.rfind("vertex"):
        raise refusal("The file is cut short, or a facet lacks its three corners.", _EXPORT_AGAIN, file=name)
    return corners.reshape(-1, 3)


def read_obj(name: str, data: bytes) -> Mesh:
    """Vertices and faces only: materials, lines and normals do not bear on the shape."""
    vertices: list[list[float]] = []
    polygons: list[tuple[int, list[int]]] = []
    held = ""
    for number, line in enumerate(decode(data, name).split("\n"), 1):
        line = held + line.partition("#")[0].rstrip()
        if held := line[:-1] + " " if line.endswith("\\") else "":
            continue
        kind, *words = line.lower().split() or [""]
        if kind == "v":
            if (point := _point(words[:3])) is None:
                raise _bad_vertex(name, number, line)
            vertices.append(point)
        elif kind == "f":
            try:
                corners = [int(word.partition("/")[0]) for word in words]
            except ValueError:
                corners = []
            polygons.append((number, [k + len(vertices) if k < 0 else k - 1 for k in corners]))
        elif kind == "surf":
            raise refusal("This is a NURBS surface.", "Export it as a polygon mesh.", file=name, line=number)
    _check_count(name, sum(max(len(corners) - 2, 1) for _, corners in polygons))
    points = _checked(name, Mesh(np.array(vertices).reshape(-1, 3), np.zeros((0, 3), np.intp))).vertices
    faces = []
    for number, corners in polygons:
        if len(corners) < 3 or min(corners) < 0 or max(corners) >= len(points):
            message = f"A face needs three or more of the file's {len(points):,} vertices."
            raise refusal(message, _EXPORT_AGAIN, file=name, line=number)
        # A fan over a hollow polygon folds back on itself, which cancels in every volume integral.
        faces += [(corners[0], corners[k], corners[k + 1]) for k in range(1, len(corners) - 1)]
    return Mesh(points, np.array(faces))


def _point(words: list[str]) -> list[float] | None:
    try:
        return [float(word.replace(",", ".")) for word in words] if len(words) == 3 else None
    except ValueError:
        return None


def _bad_vertex(name: str, line: int, typed: str) -> InputError:
    return refusal("A vertex needs three numbers.", _EXPORT_AGAIN, file=name, line=line, typed=typed.strip())


def _check_count(name: str, count: int) -> None:
    if not count:
        raise refusal("The file holds no faces.", "Export the hull as a polygon mesh.", file=name)
    if count > MOST_TRIANGLES:
        message = f"The mesh has {count:,} triangles, and the limit is {MOST_TRIANGLES:,}."
        raise refusal(message, "Export a coarser mesh: 50,000 triangles are ample.", file=name)


def _checked(name: str, mesh: Mesh) -> Mesh:
    if len(bad := np.flatnonzero(~(abs(mesh.vertices) < 1e9).all(axis=1))):
        raise refusal(f"Vertex {bad[0] + 1:,} is not a finite point.", _EXPORT_AGAIN, file=name)
    return mesh
