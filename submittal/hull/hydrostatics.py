"""The hydrostatic properties of a hull at one waterplane."""

import math
from dataclasses import dataclass

import numpy as np

from submittal.errors import refusal
from submittal.hull.kernel import Body, Waterplanes
from submittal.hull.mesh import Floats, Mesh
from submittal.hull.water import SEA_WATER


@dataclass(frozen=True, kw_only=True)
class Hydrostatics:
    """Meters, kilograms and degrees, in vessel axes: x aft, y to starboard, z up from the baseline."""

    draft: float
    """Above the baseline, on the centerplane, halfway along the hull."""
    heel: float
    """Positive to starboard."""
    trim: float
    """Positive with the bow down."""
    density: float
    volume: float
    displacement: float
    lcb: float
    tcb: float
    kb: float
    waterplane_area: float
    lcf: float
    tcf: float
    bmt: float
    bml: float
    kmt: float
    kml: float
    weight_to_immerse: float
    """Kilograms for each meter of parallel sinkage."""
    moment_to_trim: float
    """Kilogram-meters for each degree of trim, taking BML for GML."""
    wetted_surface: float
    waterline_length: float
    waterline_beam: float
    midship_area: float
    """Of the immersed section halfway along the waterline."""
    block_coefficient: float
    midship_coefficient: float
    prismatic_coefficient: float
    waterplane_coefficient: float


def hydrostatics(mesh: Mesh, body: Body, plane: Waterplanes, density: float = SEA_WATER) -> Hydrostatics:
    """The properties at a single plane.

    Form coefficients take the waterline's length, the depth of the immersed midship section, and the
    waterline's beam less the gaps between hulls. With no waterplane they are zero.
    """
    wet, (aft, side, up), level = body.immersed(plane), plane.axes[0], float(plane.level[0])
    volume, area = float(wet.volume[0]), float(wet.area[0])
    if volume <= 1e-14 * body.volume:
        raise refusal(
            "The hull is clear of the water at this draft.",
            f"Give a draft between {mesh.bounds[0, 2]:.4g} and {mesh.bounds[1, 2]:.4g} m. "
            "Draft is measured from z = 0 of the hull file.",
            key="draft",
        )
    center = wet.buoyancy[0]
    flotation = wet.flotation[0] if area else center
    bmt, bml = float(wet.transverse_inertia[0]) / volume, float(wet.longitudinal_inertia[0]) / volume

    # Just below the plane, so that rounding cannot lift it off a deck that is awash.
    waterline = mesh.crossing(up, level - 1e-13 * mesh.extents.max())
    length = beam = breadth = midship = depth = 0.0
    if area and len(waterline):
        length, beam = float(np.ptp(waterline @ aft)), float(np.ptp(waterline @ side))
        breadth = covered(waterline @ side)
        section = mesh.crossing(aft, float((waterline @ aft).min()) + length / 2)
        midship, depth = _immersed_section(section @ side, section @ up - level)

    return Hydrostatics(
        draft=float(plane.drafts(float(mesh.bounds[:, 0].mean()))[0]),
        heel=math.degrees(plane.heel[0]),
        trim=math.degrees(plane.trim[0]),
        density=density,
        volume=volume,
        displacement=volume * density,
        lcb=float(center[0]),
        tcb=float(center[1]),
        kb=float(center[2]),
        waterplane_area=area,
        lcf=float(flotation[0]),
        tcf=float(flotation[1]),
        bmt=bmt,
        bml=bml,
        kmt=float(center[2] + bmt * up[2]),
        kml=float(center[2] + bml * up[2]),
        weight_to_immerse=area * density,
        moment_to_trim=math.radians(volume * density * bml),
        wetted_surface=_wetted_surface(mesh, (mesh.vertices - body.origin) @ up - (level - up @ body.origin)),
        waterline_length=length,
        waterline_beam=beam,
        midship_area=midship,
        block_coefficient=_ratio(volume, length * breadth * depth),
        midship_coefficient=_ratio(midship, breadth * depth),
        prismatic_coefficient=_ratio(volume, length * midship),
        waterplane_coefficient=_ratio(area, length * breadth),
    )


def _ratio(part: float, whole: float) -> float:
    return part / whole if whole > 0 else 0.0


def covered(intervals: Floats) -> float:
    """The length that the (n, 2) intervals cover, overlaps counted once."""
    starts, ends = np.sort(intervals.min(axis=1)), np.sort(intervals.max(axis=1))
    return float(ends[-1] - starts[0] - np.maximum(starts[1:] - ends[:-1], 0).sum())


def _wetted_surface(mesh: Mesh, heights: Floats) -> float:
    """`heights` are those of the vertices above the water."""
    low, middle, high = np.sort(heights[mesh.faces], axis=1).T
    shares = (middle < 0).astype(float)
    for rows, sign, lone, other in (
        ((low < 0) & (middle >= 0), 1, low, high),
        ((middle < 0) & (high >= 0), -1, high, low),
    ):
        shares[rows] += sign * lone[rows] / (lone - middle)[rows] * lone[rows] / (lone - other)[rows]
    return float(shares @ mesh.areas)


def _immersed_section(across: Floats, height: Floats) -> tuple[float, float]:
    """Area and depth below height zero, from the (n, 2) ends of a section's segments."""
    wet = np.minimum(height, 0.0)
    rise = height[:, 1] - height[:, 0]
    share = np.divide(wet[:, 1] - wet[:, 0], rise, out=np.ones(len(rise)), where=rise != 0)
    area = -((across[:, 1] - across[:, 0]) * share * wet.mean(axis=1)).sum()
    return float(area), float(-wet.min(initial=0.0))
