"""Figures from another program against those that the hull gives for the same weights."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from submittal.arrangement import Arrangement
from submittal.arrangement.windage import Rig
from submittal.hull.water import SEA_WATER
from submittal.stability.conditions import LoadingCondition
from submittal.units import kinds, quantity, si
from submittal.validation.finding import Finding, Severity, angle, meters, shown
from submittal.validation.totals import entry_of
from submittal.validation.weights import Weights
from submittal.vessel.models.loading import Stated

if TYPE_CHECKING:
    from submittal.stability.intact_equilibrium import IntactEquilibrium

# What two programs may fairly differ by: a share of any figure, meters of GM or arm, and the reading of an angle.
_SHARE, _LEVER, _ANGLE = 0.02, 0.01, math.radians(0.5)
_KINDS = {"m": kinds.ARM, "m2": kinds.AREA, "rad": kinds.ANGLE}
_WORDS = {
    "gm": "GM",
    "draft": "the draft",
    "deck_edge_angle": "the deck edge angle",
    "half_freeboard_angle": "the half freeboard angle",
    "downflooding_angle": "the downflooding angle",
    "windage_area": "the projected lateral area",
    "windage_lever": "the wind's lever",
    "sail_area": "the projected lateral area under sail",
    "sail_lever": "the lever under sail",
}


def findings(vessel: Arrangement, weights: Weights) -> Iterator[Finding]:
    if not any(each.stated for each in vessel.file.conditions):
        return
    from submittal.stability.intact_equilibrium import IntactEquilibrium, intact_equilibrium

    for condition in weights.loading(vessel.source).conditions:
        if condition.stated and (condition.missing or vessel.file.service.water_density is None):
            yield from _floated_level(vessel, condition, condition.stated)
        elif condition.stated:
            floated = intact_equilibrium(vessel.source, condition)
            if isinstance(floated, IntactEquilibrium):
                yield from _compared(vessel, condition, condition.stated, floated, weights)


def _floated_level(vessel: Arrangement, condition: LoadingCondition, stated: Stated) -> Iterator[Finding]:
    """Leaving out a center or the water must not spare the stated figures from the hull."""
    from submittal.hull.equilibrium import waterlines
    from submittal.stability.watertight_hull import intact_body

    if not condition.weight or condition.items or stated.gm is None:
        return
    file, key, entry = vessel.file, condition.key, entry_of(vessel, condition)
    density = SEA_WATER if file.service.water_density is None else si(file.service.water_density)
    body, volume = intact_body(vessel.source), condition.weight / density
    afloat = min(volume, (1 - _SHARE) * body.volume)
    level = waterlines(body, [afloat]).immersion
    lcb, _, kb = level.buoyancy[0].tolist()
    # The higher of the VCG that is given, and the one that the stated GM has on this hull.
    height = kb + float(level.transverse_inertia[0]) / afloat - si(stated.gm)
    height -= condition.free_surface_moment / condition.weight
    dropped = ["gm", "draft", "deck_edge_angle", "half_freeboard_angle", "righting_arms"]
    if file.openings:
        dropped.append("downflooding_angle")
    by_the_hull: dict[str, object] = {f"{key}.stated.{name}": None for name in dropped} | {
        "service.water_density": quantity(density, "kg/m3"),
        f"{key}.lcg": meters(lcb) if entry.lcg is None else entry.lcg,
        f"{key}.vcg": meters(height if entry.vcg is None else max(height, si(entry.vcg))),
    }
    lacking = [*condition.missing, *(["service.water_density"] if file.service.water_density is None else [])]
    yield Finding(
        Severity.DOUBT,
        [f"{key}.stated", *lacking, "hull"],
        f"{condition.name} cannot be floated on the hull as it is given, so the hull's own figures are tried at "
        "its displacement and GM.",
        alternatives=[by_the_hull],
        is_marginal=True,
    )


def _compared(
    vessel: Arrangement,
    condition: LoadingCondition,
    stated: Stated,
    floated: IntactEquilibrium,
    weights: Weights,
) -> Iterator[Finding]:
    key, differences = f"{condition.key}.stated", []
    by_the_hull: dict[str, object] = {}
    for name, own, unit in _figures(vessel, stated, floated, weights):
        typed = si(getattr(stated, name))
        if abs(typed - own) > max(_SHARE * abs(own), _ANGLE if unit == "rad" else _LEVER):
            by_the_hull[f"{key}.{name}"] = quantity(own, unit)
            texts = [shown(vessel, each, unit, _KINDS[unit]) for each in (typed, own)]
            differences.append(f"{_WORDS[name]} is stated as {texts[0]}, but the hull gives {texts[1]}")
    if (worst := _worst_arm(stated, floated)) is not None:
        by_the_hull[f"{key}.righting_arms"] = None
        texts = [shown(vessel, each, "m", kinds.ARM) for each in worst[1:]]
        differences.append(
            f"the arm at {angle(vessel, worst[0])} is stated as {texts[0]}, but the hull gives {texts[1]}"
        )
    if not differences:
        return
    alternatives = [by_the_hull]
    if stated.gm is not None and condition.cg and not condition.items and floated.gm > si(stated.gm) + _LEVER:
        # Flooding is worked from the weights, so a lower stated GM is tried as a higher center of gravity.
        alternatives.append({f"{condition.key}.vcg": meters(condition.cg[2] + floated.gm - si(stated.gm))})
    is_settled = (
        len(alternatives) > 1 or stated.gm is None or floated.gm <= si(stated.gm) * (1 + _SHARE) + _LEVER
    )
    message = f"In {condition.name}, {'; '.join(differences)}."
    yield Finding(
        Severity.CONTRADICTION,
        [*by_the_hull, "hull"],
        message,
        alternatives=alternatives if is_settled else (),
    )


def _figures(
    vessel: Arrangement, stated: Stated, floated: IntactEquilibrium, weights: Weights
) -> Iterator[tuple[str, float, str]]:
    """The hull's own value of each figure that is stated, on the worse side, with its unit."""
    file, sides = vessel.file, floated.sides
    if stated.gm is not None:
        yield "gm", floated.gm, "m"
    if stated.draft is not None:
        yield "draft", floated.draft(sum(file.ends) / 2), "m"
    for name in ("deck_edge_angle", "half_freeboard_angle"):
        if getattr(stated, name) is not None:
            yield name, math.radians(min(getattr(side, name) for side in sides)), "rad"
    if stated.downflooding_angle is not None:
        firsts = [side.downflooding(weights.closures(vessel.source)) for side in sides]
        reached = [math.radians(first.angle) for first in firsts if first.opening]
        # Without a list of openings the hull knows only an open boat's gunwale, and others may flood sooner.
        if reached and (file.openings is not None or min(reached) < si(stated.downflooding_angle)):
            yield "downflooding_angle", min(reached), "rad"
    rigs: dict[str, Rig] = {
        "windage": "storm" if file.vessel.propulsion == "sail" else "bare",
        "sail": "full",
    }
    for stem, rig in rigs.items():
        size, lever = getattr(stated, f"{stem}_area"), getattr(stated, f"{stem}_lever")
        has_sails = any(shape.storm_sail if rig == "storm" else shape.sail for shape in file.windage or ())
        if (size is None and lever is None) or (rig != "bare" and not has_sails):
            continue
        if (side_area := floated.windage(rig)) is not None:
            if size is not None:
                yield f"{stem}_area", side_area.area, "m2"
            if lever is not None:
                yield f"{stem}_lever", side_area.lever, "m"


def _worst_arm(stated: Stated, floated: IntactEquilibrium) -> tuple[float, float, float] | None:
    """The heel at which the stated arm most exceeds the hull's, with both arms."""
    rows = []
    for heel, arm in stated.righting_arms or ():
        degrees = math.degrees(si(heel))
        own = [side.curve.at(degrees) for side in floated.sides if degrees <= side.curve.end]
        if own and si(arm) > min(own) + max(_SHARE * abs(min(own)), _LEVER / 2):
            rows.append((si(heel), si(arm), min(own)))
    return max(rows, key=lambda row: row[1] - row[2], default=None)
