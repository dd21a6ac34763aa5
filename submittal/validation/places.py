"""Whether points lie on or in the vessel, and whether the openings that its other parts imply are listed."""

from collections.abc import Iterator

from submittal.arrangement import SAME_DECK, Arrangement
from submittal.arrangement.measurements import Point, point
from submittal.units import si
from submittal.validation.downflooding import with_opening
from submittal.validation.finding import Finding, Severity, meters, shown
from submittal.validation.wording import Wording

# A vent, a davit or a person may stand this far above anything that is drawn. Much more, and nothing could.
_REACH, _MID_AIR = 2.0, 5.0
# The height taken for a house, where the file draws no windage.
_UNDRAWN_HOUSE = 2 * SAME_DECK
# Not even a seated person has a center of gravity this close to the deck.
_LOWEST_PERSON = 0.3
# A shape may leave out this much of its load, as behind a bulwark.
_UNDRAWN_LOAD = 0.6
_ANY_VENT = Wording(r"\b(vent|louv|air intake)")
_ENGINE_AIR = Wording(r"\b(engine|machinery)\b.*\b(vent|air|louv)|\bair intake")


def findings(vessel: Arrangement) -> Iterator[Finding]:
    file = vessel.file
    openings = {
        f"openings[{n}].at": (each.name, point(each.at))
        for n, each in enumerate(file.openings or ())
        if not each.between
    }
    weights = {each.key: (each.name, each.at) for each in vessel.weights}
    if file.service.crew_at is not None:
        weights["service.crew_at"] = "The crew", point(file.service.crew_at)
        yield from _crew(vessel, si(file.service.crew_at[2]))
    taken_off = {each.key for each in vessel.weights if each.role == "removed" or each.key.endswith(".from")}
    for key, (name, at) in (openings | weights).items():
        yield from _aboard(
            vessel,
            key,
            name,
            at,
            is_opening=key in openings,
            helps_if_high=key in openings or key in taken_off,
        )
    yield from _drawn_loads(vessel)
    yield from _unlisted_openings(vessel)
    yield from _sealed_vents(vessel)
    yield from _spaces(vessel)


def _top_near(vessel: Arrangement, x: float | None) -> float:
    """The highest thing drawn within reach of a position, or anywhere."""
    form = vessel.form
    tops = [form.drawn_depth, *(z for at, z in form.profile if x is None or abs(at - x) <= _REACH)]
    tops += [] if x is None else [form.deck_height(x)]
    for space in vessel.deck_spaces:
        if space.level is not None and (x is None or space.fore - _REACH <= x <= space.aft + _REACH):
            tops.append(space.level)
    for shape in vessel.file.windage or ():
        along = [at for at, _ in shape.corners]
        if x is None or min(along) - _REACH <= x <= max(along) + _REACH:
            tops += [z for _, z in shape.corners]
    return max(tops)


def _aboard(
    vessel: Arrangement, key: str, name: str, at: Point, *, is_opening: bool, helps_if_high: bool
) -> Iterator[Finding]:
    form, (x, y, z), height = vessel.form, at, f"{key}[2]"
    is_drawn = vessel.file.windage is not None and form.depth is not None
    top = _top_near(vessel, x) + (0.0 if is_drawn else _UNDRAWN_HOUSE)
    # A weight aboard that is too high only harms the vessel, and a mast is often left out of the windage.
    if z > top + (_REACH if helps_if_high else 2 * _MID_AIR) and (is_drawn or helps_if_high):
        in_mid_air = is_drawn and is_opening and z > _top_near(vessel, None) + _MID_AIR
        yield Finding(
            Severity.IMPOSSIBILITY if in_mid_air else Severity.DOUBT,
            [height, "windage"],
            f"{name} lies {shown(vessel, z - top)} above the hull and everything that is listed for windage there.",
            expected=(form.bottom, top + _REACH),
        )
    elif z < form.bottom - 0.01:
        yield Finding(
            Severity.DOUBT if form.is_schematic else Severity.IMPOSSIBILITY,
            [height],
            f"{name} lies {shown(vessel, form.bottom - z)} below the {'baseline' if form.is_schematic else 'hull'}.",
            expected=(form.bottom, top + _REACH),
        )
    if is_opening and not -0.02 * form.length <= x <= 1.05 * form.length:
        yield Finding(Severity.DOUBT, [f"{key}[0]"], f"{name} lies beyond the end of the deck.")
    elif not form.is_schematic and z < form.deck_height(x) and abs(y) > form.beam / 2 + 0.3:
        message = f"{name} lies outside the hull's side."
        yield Finding(Severity.DOUBT, [f"{key}[1]"], message, expected=(-form.beam / 2, form.beam / 2))


def _crew(vessel: Arrangement, height: float) -> Iterator[Finding]:
    levels = [space.level for space in vessel.deck_spaces if space.level is not None]
    underfoot = [level for level in levels if level <= height + 1e-6]
    if levels and not underfoot:
        message, least = "The crew's center of gravity is below the lowest passenger deck.", min(levels)
    elif underfoot and height < (least := max(underfoot) + _LOWEST_PERSON):
        message = (
            "The crew's center of gravity is at about the level of a deck, and not of people who are on it."
        )
    else:
        return
    yield Finding(
        Severity.DOUBT,
        ["service.crew_at[2]"],
        message,
        expected=(least, max(levels) + 3 * SAME_DECK),
        alternatives=[{"service.crew_at": None}],
    )


def _drawn_loads(vessel: Arrangement) -> Iterator[Finding]:
    for n, load in enumerate(vessel.file.loads):
        shapes = [shape for shape in vessel.file.windage or () if shape.load == load.name]
        if load.at is None or not shapes:
            continue
        along, up = zip(*(corner for shape in shapes for corner in shape.corners), strict=True)
        moved = {
            f"loads[{n}].at[{axis}]": meters((min(drawn) + max(drawn)) / 2)
            for axis, drawn in ((2, up), (0, along))
            if not min(drawn) - _UNDRAWN_LOAD <= si(load.at[axis]) <= max(drawn) + _UNDRAWN_LOAD
        }
        if moved:
            message = f"The center of {load.name} lies outside the shape that it has under windage."
            yield Finding(
                Severity.DOUBT, [*moved, "windage"], message, alternatives=[moved], is_marginal=True
            )


def _unlisted_openings(vessel: Arrangement) -> Iterator[Finding]:
    for implied in vessel.implied_openings:
        yield Finding(
            Severity.DOUBT,
            [implied.key, "openings"],
            f"No downflooding opening is listed for {implied.name}, where water could come aboard.",
            alternatives=[with_opening(vessel, implied)],
        )


def _sealed_vents(vessel: Arrangement) -> Iterator[Finding]:
    # If nothing else lets air in, any vent may be the engine's.
    is_sealed = vessel.file.vessel.propulsion == "power" and all(
        each.closure not in ("open", "weathertight") for each in vessel.openings or ()
    )
    named = _ANY_VENT if is_sealed else _ENGINE_AIR
    for n, opening in enumerate(vessel.file.openings or ()):
        if opening.closure in ("watertight", "quick_watertight") and named.search(opening.name):
            key = f"openings[{n}].closure"
            message = f"{opening.name} is said to close watertight, but an engine needs its air under way."
            yield Finding(Severity.DOUBT, [key], message, alternatives=[{key: "open"}])


def _spaces(vessel: Arrangement) -> Iterator[Finding]:
    at, machinery = vessel.file.lifesaving.engine_room_at, [s for s in vessel.spaces if s.use == "machinery"]
    if at is not None and machinery and not any(space.x[0] <= si(at) <= space.x[1] for space in machinery):
        yield Finding(
            Severity.CONTRADICTION,
            ["lifesaving.engine_room_at", machinery[0].key],
            "The engine room is given a position outside every machinery space.",
            alternatives=[{"lifesaving.engine_room_at": meters(sum(space.x) / 2)} for space in machinery],
        )
    elif at is not None and (others := [each for each in machinery if not each.x[0] <= si(at) <= each.x[1]]):
        yield Finding(
            Severity.DOUBT,
            ["lifesaving.engine_room_at", others[0].key],
            f"{others[0].name} holds machinery too, and may be a second engine room.",
            alternatives=[{"lifesaving.engine_room_at": meters(sum(space.x) / 2)} for space in others],
            is_marginal=True,
        )
