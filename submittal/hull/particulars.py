"""Checks of a hull against what the user says of it, so that wrong units or axes get a message."""

import numpy as np

from submittal.errors import Problem
from submittal.hull.geometry import Geometry
from submittal.hull.hydrostatics import covered
from submittal.hull.mesh import Floats, Mesh
from submittal.hull.options import METERS

# Room for a bulb, a swim platform, rub rails or a keel, which stated dimensions leave out.
_TOLERANCE = {"length": 0.10, "beam": 0.10, "depth": 0.15}


def check_dimensions(
    geometry: Geometry,
    *,
    length: float | None = None,
    beam: float | None = None,
    depth: float | None = None,
    unit: str = "m",
) -> list[Problem]:
    """Where the hull disagrees with its stated length overall, beam and depth amidships, in meters.

    Messages give lengths in `unit`. Each problem's key is length, beam, depth or origin.
    """
    mesh = geometry.mesh
    stated = {key: size for key, size in (("length", length), ("beam", beam), ("depth", depth)) if size}
    sizes = {"length": [float(mesh.extents[0])], "beam": [float(mesh.extents[1])]}
    if depth:
        sizes["depth"] = _depths(geometry)
    wrong = [
        key
        for key, size in stated.items()
        if not min(sizes[key]) * (1 - _TOLERANCE[key]) <= size <= max(sizes[key]) * (1 + _TOLERANCE[key])
    ]

    def worded(meters: float) -> str:
        return f"{meters / METERS[unit]:.5g} {unit}"

    ratios = {key: sizes[key][0] / size for key, size in stated.items()}
    problems = [
        Problem(
            message=f"The hull's {key} is {worded(sizes[key][0])}, but {worded(stated[key])} is stated.",
            fix=_likely_fix(key, ratios, mesh, stated[key]),
            key=key,
        )
        for key in wrong
    ]
    middle = float(mesh.bounds[:, 1].mean())
    if not problems and abs(middle) > 0.05 * mesh.extents[1]:
        problems.append(
            Problem(
                message=f"The middle of the hull's breadth is {worded(abs(middle))} from the centerplane.",
                fix="Give `origin` to put y = 0 on the centerplane, or `mirror` if this is half a vessel.",
                key="origin",
            )
        )
    return problems


def _depths(geometry: Geometry) -> list[float]:
    """The deck at side amidships, above the bottom there and above a baseline that runs through the keel."""
    edge = geometry.deck_edge.starboard
    x, _, deck = edge[abs(edge[:, 0] - geometry.mesh.bounds[:, 0].mean()).argmin()]
    bottom = min(ring[:, 1].min() for ring in geometry.sections.at(x))
    return [float(deck - bottom), *([float(deck)] if bottom < 0 < (bottom + deck) / 2 else [])]


def _likely_fix(key: str, ratios: dict[str, float], mesh: Mesh, stated: float) -> str:
    slips = [
        f"{true} but was read as {taken}"
        for true in METERS
        for taken in METERS
        if true != taken
        and all(abs(ratio * METERS[true] / METERS[taken] - 1) < 0.15 for ratio in ratios.values())
    ]
    if slips:
        return f"Check `units`. The sizes would agree if the file is in {', or in '.join(slips)}."
    if key == "beam" and abs(mesh.bounds[:, 1]).min() < 0.01 * stated and abs(2 * ratios[key] - 1) < 0.1:
        return "The file seems to hold half of the hull. Give `mirror: true`."
    if key == "beam" and ratios[key] < 0.5 and abs(ratios.get("length", 1) - 1) < 0.1:
        return (
            "If the file holds one hull of a catamaran, give `mirror` or `hull_spacing`. If not, check `up`."
        )
    if (abs(np.delete(mesh.extents, list(_TOLERANCE).index(key)) / stated - 1) < 0.15).any():
        return "The hull has that size along another axis. Check `aft` and `up`."
    if key == "length":
        return "Check the stated length and `units`, and for a table `station_spacing` and `station_units`."
    return f"Check the stated {key}, and that the file holds the whole hull up to its deck and no more."


def check_axes(mesh: Mesh) -> list[Problem]:
    """Signs that the hull is sideways, back to front or upside down, keyed `aft` or `up`.

    They are judged from its shape, so an unusual hull can be right in spite of them. A hull that is
    alike at both ends, or above and below, gives no sign.
    """
    length, breadth, height = mesh.extents
    bow, stern = mesh.bounds[:, 0]
    if max(breadth, height) > 1.5 * length:
        message = "The hull is much wider or taller than it is long, so it is probably turned sideways."
        return [
            Problem(message=message, fix="Give as `aft` the file's axis that runs bow to stern.", key="aft")
        ]
    problems = []
    shares = np.array([0.02, 0.05, 0.1])
    fore, aft = (
        np.sum([_fullness(mesh, x) for x in stations], axis=0)
        for stations in (bow + shares * length, stern - shares * length)
    )
    if (aft < fore * [0.9, 0.6]).all():
        message = "The hull is much finer at the stern than at the bow, so it is probably back to front."
        problems.append(Problem(message=message, fix="Check the sign of `aft`.", key="aft"))
    breadths = _midship_breadths(mesh)
    # A hull is fullest near its deck and narrows steadily to its keel; a deckhouse narrows in one step.
    narrowing = int((np.diff(breadths[breadths.argmax() :]) < -0.01 * breadths.max()).sum())
    if breadths.argmax() < 5 and narrowing >= 4 and breadths[5:].sum() < 0.92 * breadths[:5].sum():
        message = "The hull is fullest near its bottom and narrows upward, so it is probably upside down."
        problems.append(Problem(message=message, fix="Check the sign of `up`.", key="up"))
    return problems


def _fullness(mesh: Mesh, x: float) -> tuple[float, float]:
    """A section's greatest breadth less the gaps between hulls, and its mean breadth."""
    y, z = mesh.crossing((1, 0, 0), x).transpose(2, 0, 1)[1:]
    if not len(y) or not np.ptp(z):
        return 0.0, 0.0
    return covered(y), float(y.mean(axis=1) @ (z[:, 1] - z[:, 0])) / covered(z)


def _midship_breadths(mesh: Mesh) -> Floats:
    """At ten heights from the bottom of the midship section to its top."""
    y, z = mesh.crossing((1, 0, 0), mesh.bounds[:, 0].mean()).transpose(2, 0, 1)[1:]
    if not len(y):
        return np.zeros(10)
    levels = z.min() + np.linspace(0.05, 0.95, 10)[:, None] * np.ptp(z)
    way = (z[:, 0] < levels).astype(float) - (z[:, 1] < levels)
    share = (levels - z[:, 0]) / np.where(way, z[:, 1] - z[:, 0], 1.0)
    return np.asarray((way * (y[:, 0] + share * (y[:, 1] - y[:, 0]))).sum(axis=1))
