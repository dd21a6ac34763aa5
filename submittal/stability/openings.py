"""The points through which water could enter the hull. Metres."""

from dataclasses import dataclass

from submittal.stability.memo import per_source
from submittal.stability.weights import Point, point
from submittal.vessel.models.openings import Closure
from submittal.vessel.models.tanks import side_names
from submittal.vessel.reader import Source


@dataclass(frozen=True)
class Opening:
    name: str
    at: Point
    closure: Closure


@per_source
def openings(source: Source) -> tuple[Opening, ...] | None:
    """None if the file is silent, which does not show that the vessel has none."""
    if source.file.openings is None:
        return None
    found = []
    for keys in source.file.openings:
        x, y, z = point(keys.at)
        offsets = (-abs(y), abs(y)) if keys.both_sides else (y,)
        for name, offset in zip(side_names(keys.name, keys.both_sides), offsets, strict=True):
            found.append(Opening(name, (x, offset, z), keys.closure))
    return tuple(found)
