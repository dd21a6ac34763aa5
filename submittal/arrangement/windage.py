"""The side area above water, with overlaps counted once. Metres."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING, Literal, get_args

from submittal.arrangement.memo import once
from submittal.units import si
from submittal.vessel.models.windage import WindageShape
from submittal.vessel.reader import Source

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

    from submittal.hull.kernel import Waterplanes

# Shapes that stand on less of the waterline than this have left out the hull.
_HULL_SHARE = 0.9

Rig = Literal["bare", "storm", "full"]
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
    return _exposure(tuple(tuple((x, z) for x, z in corners) for corners in shapes), waterline)


@lru_cache(maxsize=256)
def _exposure(shapes: tuple[Corners, ...], waterline: float) -> Exposure:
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


@dataclass(frozen=True)
class Windage:
    area: float
    position: float
    height: float
    """Of the area's center, above the baseline."""
    underwater_height: float
    """Of the center of the underwater profile; without a hull, half the draft."""

    @property
    def lever(self) -> float:
        """H of 170.170 and 171.055."""
        return self.height - self.underwater_height


def shapes_set(source: Source, rig: Rig, ashore: frozenset[str] = frozenset()) -> list[WindageShape]:
    """The listed shapes that the wind meets under this rig, while the loads of these names are not aboard."""
    return [
        shape
        for shape in source.file.windage or ()
        if shape.load not in ashore
        if shape.is_fixed
        or (rig == "storm" and shape.storm_sail)
        or (rig == "full" and (shape.sail or shape.spinnaker))
    ]


def silhouettes(source: Source, ashore: frozenset[str] = frozenset()) -> "dict[Rig, BaseGeometry]":
    """The hull's profile and the shapes as one outline in x and z, for each rig. Spinnakers are left out."""
    return _silhouettes(source, ashore)


@once
def _silhouettes(source: Source, ashore: frozenset[str]) -> "dict[Rig, BaseGeometry]":
    from shapely import Polygon, union_all

    hull = [] if source.hull is None else [source.hull.profile]
    return {
        rig: union_all(
            [*hull, *(Polygon(s.corners) for s in shapes_set(source, rig, ashore) if not s.spinnaker)]
        )
        for rig in get_args(Rig)
    }


def windage(
    source: Source, plane: "Waterplanes", rig: Rig = "bare", ashore: frozenset[str] = frozenset()
) -> Windage | None:
    """Above one upright waterplane. None if the file has no `windage`, or nothing stands above the water."""
    from shapely import Polygon

    from submittal.hull.outlines import split_at_water

    if source.file.windage is None or (whole := silhouettes(source, ashore)[rig]).is_empty:
        return None
    spinnakers = [Polygon(shape.corners) for shape in shapes_set(source, rig) if shape.spinnaker]
    parts = [above for shape in (whole, *spinnakers) if (above := split_at_water(shape, plane)[0]).area]
    if not parts:
        return None
    area = sum(part.area for part in parts)
    x, z = (sum(part.area * part.centroid.coords[0][axis] for part in parts) / area for axis in (0, 1))
    below = None if source.hull is None else split_at_water(source.hull.profile, plane)[1]
    return Windage(area, x, z, below.centroid.y if below and below.area else float(plane.drafts(x)[0]) / 2)


def pieces(source: Source, plane: "Waterplanes") -> list[Exposure]:
    """What the hull, if there is one, and each listed shape show above the water. Heights are above the baseline."""
    from shapely import Polygon

    from submittal.hull.outlines import split_at_water

    hull = [] if source.hull is None else [source.hull.profile]
    shapes = (*hull, *(Polygon(shape.corners) for shape in source.file.windage or ()))
    above = (split_at_water(shape, plane)[0] for shape in shapes)
    return [
        Exposure(s.area, s.centroid.x, s.centroid.y, 0) if s.area else Exposure(0, 0, 0, 0) for s in above
    ]


def listed_windage(source: Source, draft: float, rig: Rig = "bare") -> Windage | None:
    """Above a level waterline. None if there is no hull, and the shapes leave out the hull's own side."""
    if source.hull is not None:
        from submittal.hull.kernel import Waterplanes

        return windage(source, Waterplanes.at_draft(draft, 0.0), rig)
    vessel, shapes = source.file.vessel, shapes_set(source, rig)
    standing = exposure([shape.corners for shape in shapes_set(source, "bare")], draft).waterline_length
    if standing < _HULL_SHARE * si(vessel.length_over_deck if vessel.lbp is None else vessel.lbp):
        return None
    parts = [exposure([shape.corners for shape in shapes if not shape.spinnaker], draft)]
    parts += [exposure([shape.corners], draft) for shape in shapes if shape.spinnaker]
    area = sum(part.area for part in parts)
    position = sum(part.area * part.position for part in parts) / area
    return Windage(area, position, draft + sum(part.area * part.height for part in parts) / area, draft / 2)


def sail_plan(source: Source) -> tuple[float, float] | None:
    """The area of the listed sails, each counted in full, and the height of its center above the baseline."""
    sails = [
        exposure([shape.corners], 0.0) for shape in source.file.windage or () if shape.sail or shape.spinnaker
    ]
    area = sum(sail.area for sail in sails)
    return (area, sum(sail.area * sail.height for sail in sails) / area) if area else None
