"""A deck edge that is given, against the hull. One that lies inboard, or misses a low end, goes under later."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from submittal.arrangement import Arrangement
from submittal.arrangement.measurements import interpolated
from submittal.units import si
from submittal.validation.finding import Finding, Severity, meters, shown
from submittal.vessel.models.subdivision import ProfilePoint

if TYPE_CHECKING:
    from submittal.hull.geometry import Geometry

# Rub rails and a rounded gunwale may stand outboard of the edge by this share of the beam.
_RUB_RAIL = 0.05
# A deck this much (6 in) below the line, over this share of the length, is no rounded end.
_LOWER, _STRETCH = 0.15, 0.04
# Trim and loading do not bring a freeboard below this share of itself.
_FAR_LOWER = 0.8


def findings(vessel: Arrangement, hull: Geometry) -> Iterator[Finding]:
    if not (line := vessel.file.hull.deck_edge if vessel.file.hull else None):
        return
    if line[0].half_breadth is not None:
        yield from _inboard(vessel, hull)
    if vessel.file.vessel.hull_form != "pontoon":
        yield from _low_end(vessel, hull)


def _low_end(vessel: Arrangement, hull: Geometry) -> Iterator[Finding]:
    """The edge that is found on the hull has passed over a swim step already."""
    from submittal.hull.outlines import deck_edge

    form, found = vessel.form, deck_edge(hull.mesh).starboard.tolist()
    fore, aft = form.sheer[0][0], form.sheer[-1][0]
    drops = [form.deck_height(x) - z for x, _, z in found if not fore <= x <= aft]
    if len(low := [drop for drop in drops if drop > _LOWER]) > _STRETCH * len(found):
        message = (
            f"The deck edge that is given stops short of a deck that is {shown(vessel, max(low))} lower."
        )
        yield Finding(Severity.DOUBT, ["hull.deck_edge", "hull"], message)


def _inboard(vessel: Arrangement, hull: Geometry) -> Iterator[Finding]:
    from submittal.hull.given_parts import shell_at

    form = vessel.form
    # Between two points the line is straight, so it is tried between them too.
    for x in (share * form.length for share in (0.5, 0.35, 0.65, 0.8)):
        shell = shell_at(hull.sections.at(x), form.deck_height(x))[1]
        if (inboard := shell - form.half_breadth(x)) > _RUB_RAIL * form.beam:
            at = shown(vessel, si(vessel.file.axes.printed(meters(x))))
            message = f"At {at}, the deck edge that is given lies {shown(vessel, inboard)} inboard of the hull's side."
            yield Finding(Severity.DOUBT, ["hull.deck_edge", "hull"], message)
            return


def as_profile(line: Sequence[tuple[float, float]]) -> tuple[ProfilePoint, ...]:
    return tuple(ProfilePoint.model_construct(at=meters(x), height=meters(z)) for x, z in line)


def lower_than_drawn(
    vessel: Arrangement, deck: Sequence[tuple[float, float]], freeboards: Mapping[str, tuple[float, float]]
) -> Iterator[Finding]:
    """Flooding takes the deck from the hull, and would not see a low stretch that only a freeboard shows.

    `freeboards` holds the one that is typed and the hull's own, by key.
    """
    if vessel.file.subdivision.deck_steps:
        return
    lowered, keys = {}, []
    for x, each in vessel.form.measured_freeboards:
        typed, own = freeboards[each.key]
        in_a_recess = any(recess.fore - _LOWER <= x <= recess.aft + _LOWER for recess in vessel.recesses)
        if typed < min(_FAR_LOWER * own, own - _LOWER) and not in_a_recess:
            lowered[x] = interpolated(deck, x) - (own - typed)
            keys.append(each.key)
    if not keys:
        return
    rest = [point for point in deck if all(abs(point[0] - x) > _LOWER for x in lowered)]
    points = sorted([*rest, *lowered.items()], key=lambda point: point[0])
    typed, own = freeboards[keys[0]]
    yield Finding(
        # Confirming the freeboard would leave it unused. Only the figures of 179.220 put one below the deck.
        Severity.DOUBT if vessel.file.subdivision.freeboards_per_figures else Severity.CONTRADICTION,
        [*keys, "hull"],
        f"A freeboard of {shown(vessel, typed)} is typed where the hull has {shown(vessel, own)}, so the "
        "bulkhead deck may be lower there than the hull's deck edge.",
        alternatives=[{"subdivision.deck_at_side": as_profile(points)}],
        is_marginal=True,
    )
