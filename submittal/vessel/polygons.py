"""The little plane geometry that most tape-measure files need. Importing shapely would add a sixth to their check."""

import math
from collections.abc import Sequence
from itertools import pairwise

_Corners = Sequence[tuple[float, float]]


def encloses_an_area(corners: _Corners) -> bool:
    """Whether the outline goes once around some area without crossing itself."""
    if not _is_convex(corners):
        from shapely import Polygon

        if not Polygon(corners).is_valid:
            return False
    return area_abaft(corners) >= 1e-9


def area_abaft(corners: _Corners, line: float = -math.inf) -> float:
    """By the trapezoid under what is left of each edge. The cut itself runs athwartships, and adds none."""
    total = 0.0
    for (x1, y1), (x2, y2) in pairwise((*corners, corners[0])):
        start, end = max(x1, line), max(x2, line)
        if start != end:
            total += (end - start) * (y1 + (y2 - y1) * ((start + end) / 2 - x1) / (x2 - x1))
    return abs(total)


def _is_convex(corners: _Corners) -> bool:
    """It turns the same way at every corner, and by one full turn in all, unlike a star."""
    edges = [(x2 - x1, y2 - y1) for (x1, y1), (x2, y2) in pairwise((*corners, corners[0]))]
    turns = [math.atan2(a * d - b * c, a * c + b * d) for (a, b), (c, d) in pairwise((*edges, edges[0]))]
    way = math.copysign(1, turns[0])
    return all(1e-6 < way * turn < math.pi - 1e-6 for turn in turns) and abs(sum(turns)) < 3 * math.pi
