"""STL and OBJ files, as they stand.

trimesh reads both, but takes half a second to import and passes over faults that we must locate.
"""

import re
from array import array

import numpy as np

from submittal.errors import InputError, refusal
from submittal.files import decode
from submittal.hull.mesh import Floats, Ints, Mesh, runs
from submittal.hull.solids import triangulate

MOST_TRIANGLES = 1_000_000
_MOST_LINES = 15_000_000
_MOST_CORNERS = 10_000
_OBJ_LINE = re.compile(r"(?i)\n[ \t]*(v|f|surf)(?![^\s#])([^\n#]*)")
_NO_COMMENT = re.compile(r"\n(?!#)")
_NO_BARE_VERTEX = re.compile(r"(?m)\n(?!v(?: -?[0-9]+(?:\.[0-9]+)?(?:e[-+][0-9]{2})?){3}$)")
_NO_BARE_TRIANGLE = re.compile(r"(?m)\n(?!f(?: [0-9]{1,9}){3}$)")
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
    if text.count("vertex") > 3 * count:
        raise refusal("The file is cut short, or a facet lacks its three corners.", _EXPORT_AGAIN, file=name)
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
    text = "\n" + decode(data, name)
    if text.count("\n") > _MOST_LINES:
        raise refusal(f"The file has over {_MOST_LINES:,} lines.", "Export a coarser mesh.", file=name)
    # The joined line keeps its line ends, as spaces that are counted when a fault is placed.
    text = re.sub(r"(?m)^([^#\n]*)\\[ \t]*\n", "\\1\v", text) if "\\" in text else text
    faces, points_given = (text.count(f"\n{kind} ") + text.count(f"\n{kind}\t") for kind in "fv")
    if max(faces, points_given // 3) > MOST_TRIANGLES:
        raise _too_large(name)
    if (plain := _plain_obj(text)) is not None:
        return _checked(name, plain)

    def line_at(place: int) -> int:
        return text.count("\n", 0, place + 1) + text.count("\v", 0, place)

    vertices, corners, sizes, places = array("d"), array("q"), array("q"), array("q")
    for found in _OBJ_LINE.finditer(text):
        kind, words = found[1].lower(), found[2].split(maxsplit=_MOST_CORNERS)
        if kind == "v":
            if (point := _point(words[:3])) is None:
                raise _bad_vertex(name, line_at(found.start()), found[0][:200])
            vertices.extend(point)
        elif kind == "f":
            try:
                numbers = [int(word.partition("/")[0]) for word in words]
                corners += array("q", [k + len(vertices) // 3 if k < 0 else k - 1 for k in numbers])
            except (ValueError, OverflowError):
                numbers = []
            sizes.append(len(numbers))
            places.append(found.start())
            if not 3 <= len(numbers) <= _MOST_CORNERS:
                message = f"A face needs three or more of the file's vertices, and at most {_MOST_CORNERS:,}."
                raise refusal(message, _EXPORT_AGAIN, file=name, line=line_at(found.start()))
        else:
            line = line_at(found.start())
            raise refusal("This is a NURBS surface.", "Export it as a polygon mesh.", file=name, line=line)
        if len(corners) - 2 * len(sizes) > MOST_TRIANGLES or len(vertices) > 9 * MOST_TRIANGLES:
            raise _too_large(name)
    _check_count(name, len(sizes))
    points = _checked(name, Mesh(np.array(vertices).reshape(-1, 3), np.zeros((0, 3), np.intp))).vertices
    numbered, counts = np.array(corners, dtype=np.intp), np.array(sizes, dtype=np.intp)
    if len(bad := np.flatnonzero((numbered < 0) | (numbered >= len(points)))):
        message = f"A face needs three or more of the file's {len(points):,} vertices."
        place = places[int(np.searchsorted(np.cumsum(counts), bad[0], side="right"))]
        raise refusal(message, _EXPORT_AGAIN, file=name, line=line_at(place))
    return Mesh(points, _triangles(points, numbered, counts))


def _plain_obj(text: str) -> Mesh | None:
    """Bare vertices and then triangles, as the mesh of a CAD file is kept, are read at one go."""
    first, middle = text.find("\nv "), text.find("\nf ")
    if (
        not 0 <= first < middle
        or _NO_COMMENT.search(text, 0, first)
        or _NO_BARE_VERTEX.search(text, first, middle)
        or _NO_BARE_TRIANGLE.search(text, middle, len(text) - text.endswith("\n"))
    ):
        return None
    points = np.fromstring(text[first:middle].replace("v", ""), sep=" ").reshape(-1, 3)
    faces = np.fromstring(text[middle:].replace("f", ""), np.intp, sep=" ").reshape(-1, 3) - 1
    return Mesh(points, faces) if faces.min() >= 0 and faces.max() < len(points) else None


def _triangles(points: Floats, corners: Ints, sizes: Ints) -> Ints:
    """A fan for each polygon. Over a concave one it would fold back and add area, so that is cut in its plane."""
    starts = np.cumsum(sizes) - sizes
    polygon, k = runs(sizes - 2)
    faces: Ints = corners[starts[polygon, None] + np.column_stack([0 * k, k + 1, k + 2])]
    if len(faces) == len(sizes):
        return faces
    vectors, firsts = Mesh(points, faces).area_vectors, np.flatnonzero(k == 0)
    normals = np.add.reduceat(vectors, firsts)
    folds = (vectors * normals[polygon]).sum(axis=1) < -1e-9 * (normals**2).sum(axis=1)[polygon]
    for each in np.unique(polygon[folds]):
        ring = corners[starts[each] :][: sizes[each]]
        if len(ring) == 4:
            pieces = np.array([[1, 2, 3], [1, 3, 0]])
        else:
            pieces = triangulate(np.delete(points[ring], abs(normals[each]).argmax(), axis=1))
        if len(pieces) == len(ring) - 2:
            faces[firsts[each] :][: len(pieces)] = ring[pieces]
    return faces


def _too_large(name: str) -> InputError:
    message = f"The mesh has over {MOST_TRIANGLES:,} triangles, or more vertices than they could use."
    return refusal(message, "Export a coarser mesh: 50,000 triangles are ample.", file=name)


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
