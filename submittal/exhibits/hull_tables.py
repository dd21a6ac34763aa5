"""The hull's hydrostatic table, cross curves and offsets, and its geometry for another program."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from submittal.arrangement import arrangement
from submittal.exhibits.offsets import Offsets, offsets
from submittal.hull import Hull, Hydrostatics, RightingArms
from submittal.hull.geometry import Geometry
from submittal.hull.ghs_export import ghs_file
from submittal.hull.water import SEA_WATER
from submittal.rules.context import RuleContext
from submittal.rules.loading import loading_conditions
from submittal.stability.hull_tables import CROSS_CURVE_HEELS, PROPERTIES, table_drafts
from submittal.units import Kind, System, quantity, si
from submittal.units.kinds import DISPLACEMENT, SHORT

_MOST_CROSS_CURVES = 12
# Below this share of the fullest load only a keel or skeg is wet, and the figures mean nothing.
_LIGHTEST = 0.015
_TO_TRIM = Kind("a moment for each length of trim", "ft-LT/in", 2, "t-m/cm", 3)


@dataclass(frozen=True)
class Series:
    """A column of the hydrostatic table, in the package's units and axes."""

    title: str
    kind: Kind
    values: Sequence[float]


@dataclass(frozen=True)
class HullTables:
    geometry: Geometry
    density: float
    offsets: Offsets
    hydrostatics: Sequence[Series]
    trim_length: float
    displacements: Sequence[float]
    """Of the cross curves, in kilograms."""
    cross_curves: Sequence[RightingArms]
    ghs: bytes


def hull_tables(ctx: RuleContext, geometry: Geometry) -> HullTables:
    stated = ctx.service.water_density
    density = SEA_WATER if stated is None else si(stated)
    level = [Hull(geometry).upright(draft, density=density) for draft in table_drafts(geometry, ctx.system)]
    level = [row for row in level if row.volume >= _LIGHTEST * level[-1].volume]
    weights = _displacements(ctx, level)
    curves = Hull(geometry).cross_curves(
        volumes=[weight / density for weight in weights], heels=CROSS_CURVE_HEELS
    )
    points = [(each.name, each.at) for each in arrangement(ctx.source).openings or ()]
    ghs = ghs_file(geometry, title=ctx.vessel.name, origin="Forward end of the deck", critical_points=points)
    length, lines = ctx.file.ends[1] - ctx.file.ends[0], offsets(geometry, [row.draft for row in level])

    def position(x: float) -> float:
        return si(ctx.file.axes.printed(quantity(x, "m")))

    rows = [replace(row, lcb=position(row.lcb), lcf=position(row.lcf)) for row in level]
    table = list(hydrostatic_series(rows, length, ctx.system))
    return HullTables(geometry, density, lines, table, length, weights, curves, ghs)


def hydrostatic_series(rows: Sequence[Hydrostatics], length: float, system: System) -> Iterator[Series]:
    """`length` is that over which trim is measured."""
    is_us = system == "us"
    for each in PROPERTIES:
        values = [each.number(row, system) for row in rows]
        if each.field == "moment_to_trim":
            per_metre = (quantity(math.degrees(row.moment_to_trim) / length, "kg") for row in rows)
            yield Series("MT1" if is_us else "MCT", _TO_TRIM, [_TO_TRIM.number(m, system) for m in per_metre])
        elif each.field == "weight_to_immerse":
            yield Series("TPI" if is_us else "TPC", each.kind, values)
        elif each.field == "draft" and is_us and any(abs(value - round(value, 2)) > 1e-6 for value in values):
            yield Series(each.title, replace(SHORT, us_decimals=0), [12 * value for value in values])
        else:
            yield Series(each.title, each.kind, values)


def _displacements(ctx: RuleContext, level: Sequence[Hydrostatics]) -> list[float]:
    """Close together over the range that the vessel is loaded to, so that each condition can be interpolated."""
    loaded = [each.weight for each in loading_conditions(ctx.source).conditions if each.weight]
    if not loaded or 1.1 * max(loaded) > level[-1].displacement:
        return [row.displacement for row in level[:: -(-len(level) // _MOST_CROSS_CURVES)]]
    ton = si(quantity(1, DISPLACEMENT.unit(ctx.system)))
    low, high = 0.9 * min(loaded) / ton, 1.1 * max(loaded) / ton
    step = next(s * 10.0**e for e in range(-3, 6) for s in (1, 2, 5) if (high - low) / (s * 10.0**e) < 10)
    return [ton * step * n for n in range(math.ceil(low / step), math.floor(high / step) + 1)]
