"""The tanks, and what they hold at each level. Kilograms and metres; a fill runs from 0 to 1."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from submittal.arrangement.measurements import interpolated
from submittal.arrangement.memo import among_variants, per_source
from submittal.hull.water import SEA_WATER
from submittal.stability.weights import Point
from submittal.units import si
from submittal.vessel.models.tanks import Limits, TankKeys
from submittal.vessel.reader import Source

if TYPE_CHECKING:
    from submittal.hull.geometry import Geometry
    from submittal.hull.kernel import Body
    from submittal.hull.mesh import Mesh

# The heavy end of each liquid's usual range, which gives the most free surface.
_DENSITIES = {
    "diesel": 870,
    "gasoline": 740,
    "lube_oil": 920,
    "fresh_water": 1000,
    "sewage": SEA_WATER,
    "ballast": SEA_WATER,
}
_NOISE = 1e-8


@dataclass(frozen=True)
class Contents:
    volume: float
    weight: float
    cg: Point
    level: float
    """The height of the surface above the baseline."""
    free_surface_moment: float
    """Of this tank alone at this level, in kg·m. Zero when it is empty or full."""


@dataclass(frozen=True, eq=False)
class Tank:
    name: str
    liquid: str
    density: float
    mesh: Mesh
    limits: tuple[Limits, Limits, Limits]
    """The x, y and z that it was cut by. None where only the hull bounds it."""
    permeability: float
    """The share of the mesh's volume that liquid can fill."""
    cross_connected: tuple[str, ...]
    """The names of the other tanks that share its surface."""
    entry: int
    """Its place under `tanks` in the file. The two of a pair share one."""
    consumable: bool
    calibration: tuple[tuple[float, float], ...] = ()
    """Its own soundings and volumes, from empty to full, if the file gives them."""
    _known: dict[float, Contents] = field(default_factory=dict, init=False, repr=False)

    @property
    def capacity(self) -> float:
        return self.permeability * self.mesh.volume

    @cached_property
    def body(self) -> Body:
        from submittal.hull.kernel import Body

        return Body.of(self.mesh)

    def contents(self, fill: float) -> Contents:
        """With the vessel upright and level."""
        if fill not in self._known:
            self._known[fill] = self.soundings([fill])[0]
        return self._known[fill]

    def sounding_at(self, fill: float) -> float:
        """By its own table, or else from its lowest point."""
        if self.calibration:
            return interpolated(
                tuple((volume, depth) for depth, volume in self.calibration), fill * self.capacity
            )
        return self.contents(fill).level - float(self.mesh.bounds[0, 2])

    def fill_at(self, sounding: float) -> float:
        if self.calibration:
            return min(interpolated(self.calibration, sounding) / self.capacity, 1.0)
        return self.fill_by_shape(sounding)

    def fill_by_shape(self, sounding: float) -> float:
        from submittal.hull.kernel import Waterplanes

        bottom, top = self.mesh.bounds[:, 2]
        level = bottom + sounding
        if not bottom + _NOISE < level < top - _NOISE:
            return float(level > bottom + _NOISE)
        return float(self.body.immersed(Waterplanes.at_draft(level, 0.0)).volume[0] / self.body.volume)

    def soundings(self, fills: Sequence[float]) -> list[Contents]:
        from submittal.hull.equilibrium import waterlines

        slack = [min(max(fill, _NOISE), 1 - _NOISE) for fill in fills]
        at = waterlines(self.body, [fill * self.body.volume for fill in slack])
        rows = []
        for n, fill in enumerate(fills):
            x, y, z = (at.immersion.buoyancy[n] if _NOISE < fill < 1 - _NOISE else self.body.center).tolist()
            level, volume = float(at.planes.level[n]), fill * self.capacity
            moment = self.density * float(at.immersion.transverse_inertia[n]) if fill == slack[n] else 0.0
            rows.append(Contents(volume, volume * self.density, (x, y, z if fill else level), level, moment))
        return rows


@per_source
def tanks(source: Source) -> tuple[Tank, ...]:
    return among_variants(source, _tanks, source.file.tanks, source.hull) if source.file.tanks else ()


def _tanks(entries: Sequence[TankKeys], hull: Geometry | None) -> tuple[Tank, ...]:
    from submittal.vessel.tank_geometry import sides, tank_mesh

    found = []
    for index, keys in enumerate(entries):
        singles = [
            e.name
            for e in entries
            if e.cross_connected and not e.both_sides and e.kind_of_liquid == keys.kind_of_liquid
        ]
        joined = (keys.names if keys.both_sides else singles) if keys.cross_connected else ()
        density = keys.own_density or _DENSITIES[keys.contents]
        permeability = 1.0 if keys.permeability is None else si(keys.permeability)
        table = tuple((si(row.sounding), si(row.volume)) for row in keys.sounding_table)
        table = ((0.0, 0.0), *table) if table and min(table[0]) > 0 else table
        for name, limits in sides(keys).items():
            mesh = tank_mesh(keys, limits, hull)
            assert mesh is not None, "The reader refuses a tank that holds nothing"
            others = tuple(other for other in joined if other != name)
            share = permeability if keys.known_capacity is None else keys.known_capacity / mesh.volume
            found.append(
                Tank(
                    name,
                    keys.kind_of_liquid,
                    density,
                    mesh,
                    limits,
                    share,
                    others,
                    index,
                    keys.is_consumed,
                    table,
                )
            )
    return tuple(found)
