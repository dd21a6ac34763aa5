"""Hulls simple enough to type. Each has its bow at x = 0 and its bottom at z = 0; lengths are in meters."""

import math
from collections.abc import Sequence

import numpy as np

from submittal.errors import refusal
from submittal.hull.loft import loft_lines
from submittal.hull.mesh import Floats, Mesh, Point
from submittal.hull.solids import union

# An inscribed polygon of this many sides holds 0.02% less than its circle.
_SIDES = 180


def box(*, length: float, beam: float, depth: float) -> Mesh:
    return barge(length=length, beam=beam, depth=depth)


def barge(
    *,
    length: float,
    beam: float,
    depth: float,
    bow_rake: float = 0.0,
    bow_rise: float | None = None,
    stern_rake: float = 0.0,
    stern_rise: float | None = None,
) -> Mesh:
    """A box whose bottom rises at each end, by `rise` over the length `rake`. It rises to the deck unless
    told otherwise."""
    _positive(length=length, beam=beam, depth=depth)
    _between("bow_rake", bow_rake, length, "the length")
    _between("stern_rake", stern_rake, length - bow_rake, "the length less the bow rake")
    for end, rake, rise in (("bow", bow_rake, bow_rise), ("stern", stern_rake, stern_rise)):
        _between(f"{end}_rise", rise or 0.0, depth, "the depth")
        if rise and not rake:
            raise refusal("A rise needs the length of its rake.", f"Give {end}_rake.", key=f"{end}_rise")
    bottom = {
        0.0: depth if bow_rise is None else bow_rise,
        length: depth if stern_rise is None else stern_rise,
    }
    bottom |= {bow_rake: 0.0, max(bow_rake, length - stern_rake): 0.0}
    y = beam / 2
    rings = [[(x, -y, z), (x, y, z), (x, y, depth), (x, -y, depth)] for x, z in sorted(bottom.items())]
    return loft_lines(np.array(rings, dtype=float))


def round_tube(*, length: float, diameter: float, nose: float = 0.0, tip_height: float | None = None) -> Mesh:
    """A round pontoon. Its forward `nose` is a cone, with the tip on the axis or at `tip_height`."""
    _positive(length=length, diameter=diameter)
    tip = diameter / 2 if tip_height is None else tip_height
    _between("tip_height", tip, diameter, "the diameter")
    angle = np.linspace(0, np.pi, _SIDES // 2 + 1)
    side = np.column_stack([np.sin(angle), 1 - np.cos(angle)]) * diameter / 2
    side[-1, 0] = 0
    section = np.concatenate([side, side[-2:0:-1] * [-1, 1]])
    return _tube(section, section * 0 + [0, tip], length, nose)


def wall_sided_tube(*, length: float, width: float, depth: float, nose: float = 0.0) -> Mesh:
    """A pontoon of rectangular section. Its forward `nose` narrows to a plumb stem."""
    _positive(length=length, width=width, depth=depth)
    section = np.array([(-width / 2, 0), (width / 2, 0), (width / 2, depth), (-width / 2, depth)])
    return _tube(section, section * [0, 1], length, nose)


def assembled(parts: Sequence[tuple[Mesh, Point]]) -> Mesh:
    """Any number of shapes, each moved by its own (x, y, z). Overlaps count once."""
    if not parts:
        raise refusal("The hull has no parts.", "Give at least one tube or shape.")
    return union([mesh.moved(place) for mesh, place in parts])


def _tube(section: Floats, tip: Floats, length: float, nose: float) -> Mesh:
    _between("nose", nose, length, "the length")
    outlines = {0.0: tip, nose: section, length: section}
    return loft_lines(np.array([np.insert(ring, 0, x, axis=1) for x, ring in outlines.items()]))


def _positive(**sizes: float) -> None:
    for key, size in sizes.items():
        if not (math.isfinite(size) and size > 0):
            raise refusal("This must be greater than zero.", f"Give the {key} of the shape.", key=key)


def _between(key: str, size: float, most: float, what: str) -> None:
    if not 0 <= size <= most * (1 + 1e-12):
        raise refusal(f"This must lie between zero and {what}.", "Check the figure and its unit.", key=key)
