"""The ways for water to get in that the rest of the file shows, against `openings` and a typed downflooding angle."""

import math
from collections.abc import Iterator
from dataclasses import replace

from submittal.arrangement import Arrangement
from submittal.arrangement.openings import Opening
from submittal.units import Quantity, quantity, si
from submittal.validation.finding import Alternative, Finding, Severity, angle, meters
from submittal.validation.stated_angles import bilge_rise, with_allowance
from submittal.validation.twice_listed import PORT_LIGHT, scheduled_as
from submittal.validation.weights import Weights
from submittal.validation.wording import Wording
from submittal.vessel.models.openings import Closure, OpeningKeys

_LEAKY = ("open", "weathertight")
_INBOARD = Wording(r"^(?!.*outboard).*\b(main engines?|diesels?|shafting|gearbox|generator)")
# In meters: 45 ft, and 30 in.
_LONGEST_OUTBOARD, _VENT_COAMING = 13.7, 0.76
# About as near to the water (6 in) as a port light is ever fitted.
_LOW_SILL = 0.15


def findings(vessel: Arrangement, weights: Weights) -> Iterator[Finding]:
    file = vessel.file
    if file.intact.test and vessel.form.draft is not None:
        key, typed = "intact.test.downflooding_angle", file.intact.test.downflooding_angle
        yield from _typed_angle(vessel, key, typed, vessel.form.draft.value, slow=False)
    if vessel.form.is_schematic:
        for n, condition in enumerate(file.conditions):
            only_draft = file.vessel.draft if len(file.conditions) == 1 else None
            if (stated := condition.stated) and (draft := stated.draft or only_draft):
                key, typed = f"conditions[{n}].stated.downflooding_angle", stated.downflooding_angle
                yield from _typed_angle(vessel, key, typed, si(draft), slow=file.vessel.sails)
    if not _angles_are_typed(vessel):
        for each in _unlisted(vessel, weights):
            yield Finding(
                Severity.DOUBT,
                [each.key, "openings"],
                f"Water could enter through {each.name}, and no downflooding opening is listed for that.",
                alternatives=[with_opening(vessel, each)],
                is_marginal=True,
            )


def _unlisted(vessel: Arrangement, weights: Weights) -> Iterator[Opening]:
    if vessel.file.openings is not None and _judges_downflooding(vessel):
        yield from _afloat_port_lights(vessel, weights)
        yield from _engine_air(vessel)
    elif "subdivision" in vessel.file.package.covers:
        # Subdivision asks for no list of openings, but a port light may go under before the margin line does.
        yield from _afloat_port_lights(vessel, weights)


def with_opening(vessel: Arrangement, implied: Opening) -> Alternative:
    """The file with this opening listed too, on both sides."""
    added = OpeningKeys.model_construct(
        name=implied.name, at=tuple(map(meters, implied.at)), both_sides=True, closure=implied.closure
    )
    return {"openings": (*(vessel.file.openings or ()), added)}


def _angles_are_typed(vessel: Arrangement) -> bool:
    """Without a hull, the list of openings counts only where it is empty and stands for an angle."""
    stated = [each.stated for each in vessel.file.conditions if each.stated]
    is_left_out = vessel.file.openings == () and any(each.downflooding_angle is None for each in stated)
    return vessel.form.is_schematic and not is_left_out


def _judges_downflooding(vessel: Arrangement) -> bool:
    covers = vessel.file.package.covers
    return not covers or "intact" in covers or "damage" in covers


def _afloat_port_lights(vessel: Arrangement, weights: Weights) -> Iterator[Opening]:
    if not vessel.file.port_lights:
        return
    if vessel.form.draft is not None:
        draft = vessel.form.draft.value
    elif not weights.loading(vessel.source).missing and (found := weights.deepest(vessel.source)):
        draft = found[1]
    else:
        return
    yield from _port_lights(vessel, draft, slow=vessel.file.vessel.sails)


def _port_lights(vessel: Arrangement, draft: float, *, slow: bool) -> Iterator[Opening]:
    """Those that open and are not among the openings. One with a dead cover counts only with `slow`.

    With a hull, a sill that is not given is put close to the water.
    """
    names, form = [each.name.casefold() for each in vessel.file.openings or ()], vessel.form
    if any(map(PORT_LIGHT.search, names)):
        return
    for n, light in enumerate(vessel.file.port_lights):
        if not light.opening or light.name.casefold() in names or (light.dead_cover and not slow):
            continue
        x = form.length / 2 if light.at is None else si(light.at)
        if light.sill_above_waterline is not None:
            z, key = draft + si(light.sill_above_waterline), f"port_lights[{n}]"
        elif light.below_bulkhead_deck and not form.is_schematic:
            z, key = draft + _LOW_SILL, f"port_lights[{n}].sill_above_waterline"
        else:
            continue
        closure: Closure = "watertight" if light.dead_cover else "weathertight"
        yield Opening(light.name, (x, form.half_breadth(x), z), closure, key)


def _engine_air(vessel: Arrangement) -> Iterator[Opening]:
    """An outboard motor takes no air through the hull, so something must show that the engine is inside it."""
    file, form = vessel.file, vessel.form
    if (
        file.vessel.propulsion not in ("power", "auxiliary_sail")
        or file.vessel.hull_form == "pontoon"
        or any(each.closure in _LEAKY for each in vessel.openings or ())
        or any(space.use == "machinery" for space in file.spaces)
    ):
        return
    signs = [f"tanks[{n}]" for n, tank in enumerate(file.tanks) if tank.contents == "diesel"]
    signs += [
        f"watertight_integrity.through_hulls[{n}]"
        for n, pipe in enumerate(file.watertight_integrity.through_hulls or ())
        if pipe.engine_exhaust
    ]
    signs += [each.key.rpartition(".")[0] for each in vessel.weights if _INBOARD.search(each.name)]
    signs += [] if file.lifesaving.engine_room_at is None else ["lifesaving.engine_room_at"]
    x, name = form.length / 2, "the engine's air intake"
    if signs:
        yield Opening(name, (x, form.half_breadth(x), form.deck_height(x)), "open", signs[0])
    elif _is_too_large_for_outboards(vessel) and "intact" in file.package.covers:
        # Only its size speaks for it, so it is given a usual coaming, and under sail a place well inboard.
        y = form.half_breadth(x) / (2 if file.vessel.sails else 1)
        yield Opening(name, (x, y, form.deck_height(x) + _VENT_COAMING), "open", "vessel.propulsion")


def _is_too_large_for_outboards(vessel: Arrangement) -> bool:
    has_outboards = any(tank.contents == "gasoline" for tank in vessel.file.tanks) or any(
        "outboard" in each.name.lower() for each in vessel.weights
    )
    return vessel.form.length > _LONGEST_OUTBOARD and vessel.deck_type != "open" and not has_outboards


def _typed_angle(
    vessel: Arrangement, key: str, typed: Quantity | None, draft: float, *, slow: bool
) -> Iterator[Finding]:
    """With `slow`, a watertight closure that takes time to shut counts too, as under 171.055(f)."""
    depth = vessel.form.depth
    if typed is None or depth is None or draft >= depth:
        return
    closures = (*_LEAKY, "watertight") if slow else _LEAKY
    listed = [
        replace(each, closure="weathertight") if _leaks_by_its_schedule(vessel, each) else each
        for each in vessel.openings or ()
    ]

    def heel(opening: Opening) -> float:
        _, y, z = opening.at
        return max(math.atan2(bilge_rise(depth, draft) * (z - draft), abs(y)), 0.0)

    leaks = [each for each in listed if each.closure in closures and each.at[1]]
    for group in (leaks, list(_port_lights(vessel, draft, slow=slow))):
        if (first := min(group, key=heel, default=None)) is not None:
            yield from _floods_sooner(vessel, key, typed, first, heel(first))


def _floods_sooner(
    vessel: Arrangement, key: str, typed: Quantity, first: Opening, heel: float
) -> Iterator[Finding]:
    if si(typed) <= (most := with_allowance(heel)):
        return
    # At the heels that a sailing vessel reaches the estimate is rough, so it is given the whole allowance.
    is_rough = vessel.file.vessel.sails
    yield Finding(
        Severity.DOUBT if is_rough or first.key.startswith("port_lights") else Severity.CONTRADICTION,
        [key, first.key],
        f"{angle(vessel, si(typed))} is stated, but {first.name} goes under at about {angle(vessel, heel)}.",
        expected=(heel / 2, most),
        alternatives=[{key: quantity(most if is_rough else heel, "rad")}],
        is_marginal=is_rough,
    )


def _leaks_by_its_schedule(vessel: Arrangement, opening: Opening) -> bool:
    name = next(
        each.name for n, each in enumerate(vessel.file.openings or ()) if opening.key == f"openings[{n}]"
    )
    return any(entry.closure in ("none", "weathertight") for _, entry in scheduled_as(vessel, name))
