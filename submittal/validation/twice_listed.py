"""A door, a hatch, a port light or a hole in the side that `openings` and its own schedule describe differently."""

from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.arrangement.measurements import interpolated, point
from submittal.units import si
from submittal.validation.finding import Finding, Severity, marginal_doubt, meters, shown
from submittal.validation.wording import Wording
from submittal.vessel.models.openings import OpeningKeys
from submittal.vessel.models.subdivision import PortLight
from submittal.vessel.models.watertight import Door, Hatch, ThroughHull

# Trim and camber may put one sill this much (4 in) higher by one measurement than by another.
_SAME_SILL = 0.1
# An outlet that is no higher than this (6 in) above the water needs a valve.
_NEAR_THE_WATER = 0.1524
PORT_LIGHT = Wording(r"\bport ?(light|hole)")
_LOOSER = {"open": "none", "weathertight": "weathertight"}


def scheduled_as(vessel: Arrangement, name: str) -> Iterator[tuple[str, Door | Hatch]]:
    """The doors and hatches of this name, with their keys."""
    schedules = vessel.file.watertight_integrity
    lists: dict[str, tuple[Door | Hatch, ...] | None] = {
        "doors": schedules.doors,
        "hatches": schedules.hatches,
    }
    for kind, entries in lists.items():
        for n, entry in enumerate(entries or ()):
            if entry.name.casefold() == name.casefold():
                yield f"watertight_integrity.{kind}[{n}]", entry


def findings(vessel: Arrangement) -> Iterator[Finding]:
    for n, opening in enumerate(vessel.file.openings or ()):
        if opening.between:
            continue
        key = f"openings[{n}]"
        yield from _closure(vessel, key, opening)
        yield from _raised_hatch(vessel, key, opening)
        if vessel.form.draft is not None:
            height = point(opening.at)[2] - vessel.form.draft.value
            yield from _coaming(vessel, key, opening, height)
            yield from _port_light(vessel, key, opening, height)
            yield from _outlet(vessel, key, opening, height)
    yield from _unlisted_port_lights(vessel)
    yield from _cockpit_doors(vessel)


def _closure(vessel: Arrangement, key: str, opening: OpeningKeys) -> Iterator[Finding]:
    """A weathertight door may be taken as open, for safety, so only one that is scheduled as watertight clashes."""
    for other, entry in scheduled_as(vessel, opening.name):
        if opening.closure in _LOOSER and entry.closure in ("watertight", "hinged_watertight"):
            yield Finding(
                Severity.DOUBT,
                [f"{other}.closure", f"{key}.closure"],
                f"{entry.name} is watertight in its schedule, but {opening.closure} among the openings.",
                alternatives=[{f"{other}.closure": _LOOSER[opening.closure]}],
                is_marginal=True,
            )


def _coaming(vessel: Arrangement, key: str, opening: OpeningKeys, height: float) -> Iterator[Finding]:
    soles = [each.height_above_water for each in vessel.drained_decks_at(point(opening.at)[0])]
    known = [sole for sole in soles if sole is not None]
    for other, door in scheduled_as(vessel, opening.name):
        if not known or not isinstance(door, Door) or door.coaming is None:
            continue
        if si(door.coaming) > (sill := max(height - min(known), 0.0)) + _SAME_SILL:
            yield Finding(
                Severity.DOUBT,
                [f"{other}.coaming", f"{key}.at[2]"],
                f"{door.name} has a coaming of {shown(vessel, si(door.coaming))}, but among the openings its sill "
                f"is {shown(vessel, sill)} above the deck.",
                alternatives=[{f"{other}.coaming": meters(sill)}],
                is_marginal=True,
            )


def _raised_hatch(vessel: Arrangement, key: str, opening: OpeningKeys) -> Iterator[Finding]:
    """A trunk or a cabin top excuses a hatch from being watertight."""
    form, (x, _, z) = vessel.form, point(opening.at)
    # Only a hull places the deck well enough, and a cockpit or a well may lie below its edge.
    if form.is_schematic or vessel.deck_type != "flush":
        return
    rise = max(z - min(form.deck_height(x), interpolated(form.bulkhead_deck, x)), 0.0)
    for other, hatch in scheduled_as(vessel, opening.name):
        if not isinstance(hatch, Hatch):
            continue
        where = f"but among the openings it is {shown(vessel, rise)} above the deck."
        if hatch.trunk_height is not None and si(hatch.trunk_height) > rise + _SAME_SILL:
            message = f"{hatch.name} is on a trunk of {shown(vessel, si(hatch.trunk_height))}, {where}"
            yield marginal_doubt([f"{other}.trunk_height", f"{key}.at[2]"], message, meters(rise))
        if hatch.cabin_top and rise < _SAME_SILL:
            message = f"{hatch.name} is said to be in a cabin top, {where}"
            yield marginal_doubt([f"{other}.cabin_top", f"{key}.at[2]"], message, False)


def _port_light(vessel: Arrangement, key: str, opening: OpeningKeys, height: float) -> Iterator[Finding]:
    # A cabin's door and its port light may both be called after the cabin.
    if any(scheduled_as(vessel, opening.name)):
        return
    for n, light in enumerate(vessel.file.port_lights):
        sill, other = light.sill_above_waterline, f"port_lights[{n}].sill_above_waterline"
        if (
            sill is None
            or light.name.casefold() != opening.name.casefold()
            or abs(si(sill) - height) <= _SAME_SILL
        ):
            continue
        lowered = meters(point(opening.at)[2] - height + si(sill))
        yield Finding(
            Severity.DOUBT,
            [other, f"{key}.at[2]"],
            f"The sill of {light.name} is {shown(vessel, si(sill))} above the water, but among the openings it is "
            f"{shown(vessel, height)}.",
            alternatives=[{other: meters(height)} if height < si(sill) else {f"{key}.at[2]": lowered}],
            is_marginal=True,
        )


def _unlisted_port_lights(vessel: Arrangement) -> Iterator[Finding]:
    """The rules on sills and on the spacing of bulkheads read only `port_lights`."""
    form, listed = vessel.form, vessel.file.port_lights
    if form.draft is None or form.depth is None or any(light.opening for light in listed):
        return
    for n, opening in enumerate(vessel.file.openings or ()):
        x, _, z = point(opening.at)
        if PORT_LIGHT.search(opening.name) and opening.closure != "watertight" and z < form.deck_height(x):
            light = PortLight.model_construct(
                name=opening.name,
                at=meters(x),
                sill_above_waterline=meters(z - form.draft.value),
                dead_cover=True,
            )
            yield Finding(
                Severity.DOUBT,
                ["port_lights", f"openings[{n}]"],
                f"{opening.name} is among the openings, but no port light that opens is listed.",
                alternatives=[{"port_lights": (*listed, light)}],
                is_marginal=True,
            )


def _outlet(vessel: Arrangement, key: str, opening: OpeningKeys, height: float) -> Iterator[Finding]:
    listed, other = vessel.file.watertight_integrity.through_hulls, "watertight_integrity.through_hulls"
    if listed is None or opening.closure != "open" or height > _NEAR_THE_WATER:
        return
    pipe = ThroughHull.model_construct(
        name=opening.name, height_above_waterline=meters(height), closure="none"
    )
    rest = (each for each in listed if each.name.casefold() != opening.name.casefold())
    yield Finding(
        Severity.DOUBT,
        [f"{key}.at[2]", other],
        f"{opening.name} has no closure, and lies at or near the waterline.",
        alternatives=[{other: (*rest, pipe)}],
        is_marginal=True,
    )


def _cockpit_doors(vessel: Arrangement) -> Iterator[Finding]:
    """Drawings often call a cockpit's sole the main deck, for which no coaming is set."""
    doors = vessel.file.watertight_integrity.doors or ()
    if vessel.deck_type != "cockpit" or any(door.location == "cockpit" for door in doors):
        return
    for n, door in enumerate(doors):
        if door.location == "main_deck":
            key = f"watertight_integrity.doors[{n}].location"
            yield Finding(
                Severity.DOUBT,
                [key, "vessel.deck"],
                f"No door is said to open onto the cockpit, and {door.name} may do so.",
                alternatives=[{key: "cockpit"}],
                is_marginal=True,
            )
