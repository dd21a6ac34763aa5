"""`Hull`, the public face of the engine, and the results that it returns."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

import numpy as np

from submittal.errors import refusal
from submittal.files import read_bytes, write_bytes
from submittal.hull.equilibrium import waterlines
from submittal.hull.failures import NoEquilibrium
from submittal.hull.geometry import Geometry
from submittal.hull.ghs_export import rewritten
from submittal.hull.hydrostatics import Hydrostatics, hydrostatics
from submittal.hull.kernel import Waterplanes
from submittal.hull.loaded_hull import LoadedHull
from submittal.hull.loading import LIMIT_MB, load_geometry
from submittal.hull.mesh import Floats, Point
from submittal.hull.options import Options
from submittal.hull.water import SEA_WATER


@dataclass(frozen=True, kw_only=True)
class RightingArms:
    """A curve at free trim. It stops short of a heel that has no equilibrium, and `failure` says why."""

    heels: tuple[float, ...]
    gz: tuple[float, ...]
    """Positive when it turns the vessel to port, so a stable vessel has the sign of its heel."""
    trims: tuple[float, ...]
    failure: str | None


@dataclass(frozen=True, kw_only=True)
class Equilibrium:
    """Where a loaded vessel comes to rest. If it does not, `failure` says why and the rest is None."""

    hydrostatics: Hydrostatics | None
    gm: float | None
    """At the heel and trim of rest, with no correction for free surface."""
    failure: str | None


class Hull:
    """A watertight hull. Get one from `Hull.load`.

    Everything is in meters, kilograms and degrees, and in vessel axes: x aft, y to starboard, z up from the
    baseline. Heel is positive to starboard, and trim is positive with the bow down.
    """

    def __init__(self, geometry: Geometry, /) -> None:
        self._geometry = geometry
        self._inputs: tuple[Path, ...] = ()

    @classmethod
    def load(
        cls,
        path: str | PathLike[str],
        *,
        units: str | None = None,
        aft: str | None = None,
        up: str | None = None,
        origin: Point | None = None,
        mirror: bool | None = None,
        hull_spacing: float | None = None,
        cockpit: str | None = None,
        sheet: str | None = None,
        station_spacing: float | None = None,
        station_units: str | None = None,
        fair: bool = True,
        waterline_spacing: float | None = None,
        keel_height: float | None = None,
        layout: str | None = None,
        cells: str | None = None,
        layers: str | Sequence[str] | None = None,
    ) -> "Hull":
        """Read a mesh, a CAD model, a table of offsets or a GHS geometry file, or raise InputError.

        units: of the file's plain numbers: m, cm, mm, ft or in.
        aft, up: the file's axes that point aft and up, such as "-x" and "+z".
        origin: the point to measure from, in meters along the file's own axes.
        mirror: add the reflection in the centerplane. By default, only to what is plainly a half.
        hull_spacing: the file holds one hull of a catamaran; set two this far apart, center to center.
        cockpit: whether a hollow in the top of a mesh is "dry", and so part of the hull, or "flooded".
        sheet: the worksheet that holds the offsets.
        station_spacing: the table's stations are numbers, this many meters apart.
        station_units: the unit of the table's stations, if it is not `units`.
        fair: join offsets with fair curves, or else with straight lines.
        waterline_spacing: the table's waterlines are numbers, this many meters apart.
        keel_height: the height of the bottom in meters, for a table with neither baseline nor keel.
        layout: how the table lies: "stations_down", "stations_across" or "points".
        cells: the range that holds the table and its headings, such as "B3:K15".
        layers: the layers of a CAD model to read. By default, the visible ones.
        """
        options = Options(
            units=units,
            aft=aft,
            up=up,
            origin=origin,
            mirror=mirror,
            hull_spacing=hull_spacing,
            cockpit=cockpit,
            sheet=sheet,
            station_spacing=station_spacing,
            station_units=station_units,
            fair=fair,
            waterline_spacing=waterline_spacing,
            keel_height=keel_height,
            layout=layout,
            cells=cells,
            layers=(layers,) if isinstance(layers, str) else tuple(layers or ()) or None,
        )
        hull = cls(load_geometry(str(path), read_bytes(Path(path), limit_mb=LIMIT_MB), options))
        hull._inputs = (Path(path).absolute(),)
        return hull

    @property
    def notes(self) -> tuple[str, ...]:
        """What was assumed, repaired or left out in reading the file."""
        return tuple(map(str, self._geometry.notes))

    @property
    def bounds(self) -> tuple[Point, Point]:
        """The least and the greatest x, y and z."""
        (x0, y0, z0), (x1, y1, z1) = self._geometry.mesh.bounds.tolist()
        return (x0, y0, z0), (x1, y1, z1)

    @property
    def volume(self) -> float:
        """The volume of the whole hull, to its deck."""
        return self._geometry.mesh.volume

    def upright(self, draft: float, *, density: float = SEA_WATER) -> Hydrostatics:
        """Hydrostatics with the waterplane level at z = `draft`."""
        return self.inclined(draft, density=density)

    def inclined(
        self, draft: float, *, heel: float = 0.0, trim: float = 0.0, density: float = SEA_WATER
    ) -> Hydrostatics:
        """Hydrostatics at a heel and trim, with `draft` on the centerplane halfway along the hull."""
        _numbers("draft", [draft])
        for key, angle in (("heel", heel), ("trim", trim)):
            if abs(math.cos(math.radians(_numbers(key, [angle])[0]))) < 1e-9:
                raise refusal("At 90° a draft does not fix the waterplane.", "Give another angle.", key=key)
        mesh = self._geometry.mesh
        plane = Waterplanes.at_draft(draft, mesh.bounds[:, 0].mean(), math.radians(heel), math.radians(trim))
        return hydrostatics(mesh, self._geometry.body, plane, _positive("density", density))

    def equilibrium(self, *, volume: float, cg: Sequence[float], density: float = SEA_WATER) -> Equilibrium:
        """The stable position, free to heel and trim, that the vessel reaches from upright."""
        _positive("density", density)
        rest = self._floating(volume, cg).rest()
        if isinstance(rest, NoEquilibrium):
            return Equilibrium(hydrostatics=None, gm=None, failure=rest.reason)
        afloat = hydrostatics(self._geometry.mesh, self._geometry.body, rest.planes, density)
        return Equilibrium(hydrostatics=afloat, gm=float(rest.gm[0]), failure=None)

    def righting_arms(self, *, volume: float, cg: Sequence[float], heels: Iterable[float]) -> RightingArms:
        """Righting arms at each heel, free to trim."""
        floating, angles = self._floating(volume, cg), _numbers("heels", heels)
        positions = floating.at(angles)
        count = len(angles) if positions.found.all() else int(positions.found.argmin())
        return RightingArms(
            heels=tuple(angles[:count].tolist()),
            gz=tuple(positions.gz[:count].tolist()),
            trims=tuple(np.degrees(positions.planes.trim[:count]).tolist()),
            failure=floating.failure(float(angles[count])).reason if count < len(angles) else None,
        )

    def cross_curves(
        self, *, volumes: Iterable[float], heels: Iterable[float], lcg: float | None = None
    ) -> tuple[RightingArms, ...]:
        """For each volume, KN: the righting arms with G on the baseline, free to trim.

        Without `lcg`, G is under the center of buoyancy of that volume at level trim.
        """
        loads = np.array([_positive("volumes", volume) for volume in volumes])
        angles = _numbers("heels", heels)
        if lcg is None:
            centers = waterlines(self._geometry.body, loads).immersion.buoyancy[:, 0]
        else:
            centers = np.full(len(loads), _numbers("lcg", [lcg])[0])
        return tuple(
            self.righting_arms(volume=volume, cg=(x, 0.0, 0.0), heels=angles)
            for volume, x in zip(loads, centers, strict=True)
        )

    def write_ghs(self, path: str | PathLike[str], *, title: str = "Hull") -> None:
        """Write the hull as a GHS geometry file, with the other parts of a GHS file that it came from."""
        write_bytes(Path(path), rewritten(self._geometry, title), inputs=self._inputs)

    def _floating(self, volume: float, cg: Sequence[float]) -> LoadedHull:
        center = _numbers("cg", cg).tolist()
        if len(center) != 3:
            raise refusal("This is not a point.", "Give its x, y and z.", key="cg")
        return LoadedHull(self._geometry.body, _positive("volume", volume), (center[0], center[1], center[2]))


def _numbers(key: str, values: Iterable[float]) -> Floats:
    try:
        numbers = np.array([float(value) for value in values])
    except (TypeError, ValueError):
        numbers = np.array([np.nan])
    if not (abs(numbers) < 1e12).all():
        raise refusal("This must be given as finite numbers.", "Use meters, kilograms and degrees.", key=key)
    return numbers


def _positive(key: str, value: float) -> float:
    if (number := float(_numbers(key, [value])[0])) <= 0:
        raise refusal("This must be greater than zero.", "Check its sign.", key=key, typed=str(value))
    return number
