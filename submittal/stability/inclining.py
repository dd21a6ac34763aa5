"""A deadweight survey or an inclining, reduced to the vessel as it was tested. Kilograms and metres."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import accumulate, pairwise
from statistics import linear_regression
from typing import TYPE_CHECKING

from submittal.stability.tanks import Tank, tanks
from submittal.stability.weights import Item, Point
from submittal.units import si
from submittal.vessel.models.lightship import StabilityTest
from submittal.vessel.reader import Source

if TYPE_CHECKING:
    from submittal.hull.geometry import Geometry

_STRIPS = 20
_LEAST_BREADTH = 0.2
# In meters: how far a sounding may stand above the top of its tank.
_IN_THE_PIPE = 0.15
# A shift of liquid above this share of what the upright surface gives differs only by the tank's shape.
_POCKETED = 0.99


@dataclass(frozen=True)
class Waterline:
    """The plane or the parabola that fits the readings best, and what the hull displaces there."""

    points: tuple[tuple[Point, Point], ...]
    misfit: float
    """The farthest that a reading lies from it."""
    draft: float
    """Amidships."""
    volume: float
    buoyancy: Point
    metacenter: Point
    plumb: Point
    """The change of x, y and z for each metre of height along the true vertical."""
    sag: float | None = None
    """How much deeper the middle lies than the mean of the ends; negative for a hog. None if it cannot be told."""


@dataclass(frozen=True)
class Sounded:
    """What one tank held at the test."""

    entry: int
    contents: Item
    depth: float
    fill: float
    free_surface_moment: float
    overflows: bool


@dataclass(frozen=True)
class Plot:
    """The heeling moments and their tangents, the start included, with the straight line through them."""

    moments: tuple[float, ...]
    tangents: tuple[tuple[float, ...], ...]
    """For each moment, one for each pendulum."""
    slope: float
    intercept: float

    @property
    def greatest_tangent(self) -> float:
        return max(abs(tangent) for row in self.tangents for tangent in row)

    @property
    def scatter(self) -> float:
        """How far the worst reading lies off the line, as a share of the greatest tangent."""
        rows = zip(self.moments, self.tangents, strict=True)
        worst = max(
            abs(tangent - self.intercept - self.slope * moment) for moment, row in rows for tangent in row
        )
        return worst / self.greatest_tangent


def waterline(test: StabilityTest, geometry: "Geometry", amidships: float) -> Waterline:
    import numpy as np

    from submittal.vessel.freeboard_geometry import water_points

    pairs = tuple(water_points(reading, geometry) for reading in test.readings)
    x, y, z = np.reshape(pairs, (-1, 3)).T
    fore, aft = geometry.mesh.bounds[:, 0].tolist()
    half = (aft - fore) / 2
    # Marks on the stem or the sternpost are too near the centerline to show a list.
    y = y if np.ptp(y) > _LEAST_BREADTH * geometry.mesh.extents[1] else 0 * y
    terms = np.column_stack([np.ones(len(x)), x - amidships, y, -(((x - amidships) / half) ** 2)])
    curved = np.linalg.lstsq(terms, z, rcond=None)[0]
    fit = curved if test.hog_and_sag else np.append(np.linalg.lstsq(terms[:, :3], z, rcond=None)[0], 0.0)
    draft, along, across, sag = fit.tolist()

    def height(at: float) -> float:
        return float(draft + along * (at - amidships) - sag * ((at - amidships) / half) ** 2)

    stations = np.linspace(fore, aft, _STRIPS + 1 if test.hog_and_sag else 2).tolist()
    volume, buoyancy, metacenter = _displaced(geometry, stations, height, across)
    return Waterline(
        pairs,
        float(abs(terms @ fit - z).max()),
        draft,
        volume,
        buoyancy,
        metacenter,
        (-along, -across, 1.0),
        float(curved[3]) if test.shows_deflection(aft - fore) or test.hog_and_sag else None,
    )


def _displaced(
    geometry: "Geometry", stations: list[float], height: Callable[[float], float], across: float
) -> tuple[float, Point, Point]:
    """The volume, its center and the metacenter. Each strip lies under the plane of its own mean draft and slope."""
    import numpy as np

    from submittal.hull.kernel import Body, Waterplanes

    volume, moment, rise, heel = 0.0, np.zeros(3), np.zeros(3), math.atan(across)
    for fore, aft in pairwise(stations):
        strip = geometry.mesh if len(stations) == 2 else geometry.space(x=(fore, aft))
        if strip is None:
            continue
        middle, slope = (fore + aft) / 2, (height(aft) - height(fore)) / (aft - fore)
        mean = (height(fore) + 4 * height(middle) + height(aft)) / 6
        plane = Waterplanes.at_draft(mean, middle, heel, math.atan(-slope * math.cos(heel)))
        wet = (geometry.body if len(stations) == 2 else Body.of(strip)).immersed(plane)
        if wet.volume[0] > 0:
            volume += float(wet.volume[0])
            moment += wet.volume[0] * wet.buoyancy[0]
            rise += wet.transverse_inertia[0] * plane.axes[0, 2]
    bx, by, bz = (moment / (volume or 1)).tolist()
    mx, my, mz = ((moment + rise) / (volume or 1)).tolist()
    return volume, (bx, by, bz), (mx, my, mz)


def sounded(source: Source, test: StabilityTest) -> Iterator[Sounded]:
    """Each tank's surface stands alone and is net of structure, since more free surface would lower the VCG."""
    by_name = {tank.name: tank for tank in tanks(source)}
    for index, keys in enumerate(test.soundings):
        for tank in (by_name[name] for name in keys.names(source.file)):
            bottom, top = tank.mesh.bounds[:, 2].tolist()
            depth = 0.0 if keys.sounding is None else si(keys.sounding)
            fill = tank.fill_at(depth) if keys.fill is None else si(keys.fill)
            held, scale = (
                tank.contents(fill),
                1.0 if keys.density is None else si(keys.density) / tank.density,
            )
            moment = scale * min(tank.permeability, 1) * _free_surface(tank, fill, test)
            item = Item(tank.name, scale * held.weight, held.cg)
            deepest = tank.calibration[-1][0] if tank.calibration else top - bottom
            yield Sounded(index, item, tank.sounding_at(fill), fill, moment, depth > deepest + _IN_THE_PIPE)


def _free_surface(tank: Tank, fill: float, test: StabilityTest) -> float:
    """A surface that meets the tank's top or bottom moves less liquid, so it is taken at the test's greatest heel."""
    from submittal.hull.equilibrium import waterlines

    upright = tank.contents(fill).free_surface_moment
    tangent = plot(test).greatest_tangent if test.shifts else 0.0
    if not upright or not tangent:
        return upright
    volume, heels = fill * tank.body.volume, [-math.atan(tangent), math.atan(tangent)]
    one_way, other_way = waterlines(tank.body, volume, heels).immersion.buoyancy[:, 1].tolist()
    shifted = tank.density * volume * abs(other_way - one_way) / (2 * tangent)
    return shifted if shifted < _POCKETED * upright else upright


def plot(test: StabilityTest) -> Plot:
    moments = (0.0, *accumulate(si(shift.weight) * si(shift.distance) for shift in test.shifts))
    read = [
        tuple(
            si(each) / si(pendulum.length)
            for each, pendulum in zip(shift.deflections, test.pendulums, strict=True)
        )
        if shift.heel is None
        else (math.tan(si(shift.heel)),)
        for shift in test.shifts
    ]
    tangents = ((0.0,) * len(read[0]), *read)
    # The moments are known and the tangents carry the error, so the tangents are fitted to the moments.
    line = linear_regression(moments, [sum(row) / len(row) for row in tangents])
    return Plot(moments, tangents, line.slope, line.intercept)
