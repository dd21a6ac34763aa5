"""Where a crowd stands when it presses to one side or one end."""

from collections.abc import Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry


def packed(decks: Sequence[BaseGeometry], area: float, axis: int, toward: int) -> float:
    """The center, along x (axis 0) or y (1), of the `area` of deck that lies farthest in one direction.

    The decks may lie one over another, and must hold that area between them.
    """
    shapes, bounds = np.array(decks), shapely.total_bounds(decks)
    inner, outer = bounds[[axis, axis + 2]][::toward]
    for _ in range(50):
        window = bounds.copy()
        window[axis + 1 - toward] = edge = (inner + outer) / 2
        parts = shapely.intersection(shapes, shapely.box(*window))
        inner, outer = (edge, outer) if shapely.area(parts).sum() > area else (inner, edge)
    held = [part for part in parts if part.area > 0]
    return float(
        sum(part.area * part.centroid.coords[0][axis] for part in held) / sum(part.area for part in held)
    )
