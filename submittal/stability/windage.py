"""The side area above water, with overlaps counted once. Metres."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

Corners = Sequence[tuple[float, float]]


@dataclass(frozen=True)
class Exposure:
    area: float
    position: float
    height: float
    """Of the area's center, above the waterline."""
    waterline_length: float
    """How much of the waterline the shapes stand on."""


def exposure(shapes: Iterable[Corners], waterline: float) -> Exposure:
    from shapely import LineString, Polygon, box, union_all

    far = 1e4
    above = union_all([Polygon(corners) for corners in shapes]).intersection(box(-far, waterline, far, far))
    if above.area == 0:
        return Exposure(0, 0, 0, 0)
    just_above = LineString([(-far, waterline + 0.005), (far, waterline + 0.005)])
    center = above.centroid
    return Exposure(above.area, center.x, center.y - waterline, above.intersection(just_above).length)


def overlap_of(parts: Sequence[Exposure], whole: Exposure) -> Exposure | None:
    """What the parts count twice, so that a table of them adds up to the whole."""
    area = sum(part.area for part in parts) - whole.area
    if area < 1e-6 * whole.area:
        return None
    position = (sum(part.area * part.position for part in parts) - whole.area * whole.position) / area
    height = (sum(part.area * part.height for part in parts) - whole.area * whole.height) / area
    return Exposure(area, position, height, 0)
