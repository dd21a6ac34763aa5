"""Listed openings against the waterline, the bulkheads and the schedules of doors and hatches."""

import math
from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.arrangement.measurements import point
from submittal.units import si
from submittal.validation.finding import Finding, Severity, angle, shown
from submittal.validation.wording import Wording
from submittal.vessel.models.watertight import BulkheadDoor, Door, Hatch

_HATCH = Wording(r"\bhatch")
_DOOR = Wording(r"\b(door|companionway)")
# An opening this near (3 in) to a bulkhead is in it.
_IN_THE_BULKHEAD = 0.08


def findings(vessel: Arrangement) -> Iterator[Finding]:
    yield from _unscheduled(vessel)
    # With a hull, the calculations take the openings as they are.
    if vessel.form.is_schematic:
        yield from _immersed(vessel)
        yield from _holes_in_bulkheads(vessel)


def _unscheduled(vessel: Arrangement) -> Iterator[Finding]:
    """An empty schedule says that there are none, and so excuses their closures and coamings."""
    schedules = vessel.file.watertight_integrity
    for n, opening in enumerate(vessel.file.openings or ()):
        if opening.between or opening.closure not in ("open", "weathertight"):
            continue
        name, closure = opening.name, "none" if opening.closure == "open" else "weathertight"
        entry: Door | Hatch
        if schedules.hatches == () and _HATCH.search(name):
            kind, entry = "hatches", Hatch.model_construct(name=name, closure=closure)
        elif schedules.doors == () and _DOOR.search(name):
            kind, entry = "doors", Door.model_construct(name=name, closure=closure)
        else:
            continue
        key = f"watertight_integrity.{kind}"
        message = f"{name} is among the openings, but the vessel is said to have no {kind}."
        yield Finding(Severity.DOUBT, [key, f"openings[{n}]"], message, alternatives=[{key: (entry,)}])


def _immersed(vessel: Arrangement) -> Iterator[Finding]:
    """A proof test measures to the deck or the gunwale, and knows nothing of a hole below it."""
    draft, test = vessel.form.draft, vessel.file.intact.test
    if draft is None or test is None or vessel.file.intact.method == "calculation":
        return
    heel = si(test.recorded.heel) if test.recorded and test.recorded.heel is not None else 0.0
    for n, opening in enumerate(vessel.file.openings or ()):
        _, y, z = point(opening.at)
        if opening.closure == "open" and not opening.between and z - draft.value < abs(y) * math.tan(heel):
            where = (
                f"{shown(vessel, draft.value - z)} under water"
                if z <= draft.value
                else f"under water at the test's heel of {angle(vessel, heel)}"
            )
            message = f"{opening.name} has no closure, and lies {where}."
            yield Finding(Severity.DOUBT, [f"openings[{n}].at[2]", draft.key], message)


def _holes_in_bulkheads(vessel: Arrangement) -> Iterator[Finding]:
    listed = vessel.file.subdivision.bulkheads or ()
    doors = vessel.file.watertight_integrity.bulkhead_doors
    for n, opening in enumerate(vessel.file.openings or ()):
        x, _, z = point(opening.at)
        if not opening.between or opening.closure != "open" or z >= vessel.form.deck_height(x):
            continue
        for m, bulkhead in enumerate(vessel.bulkheads):
            if abs(bulkhead.x - x) < _IN_THE_BULKHEAD:
                # Even with the best of doors in it, the opening may be one that the rules forbid.
                door = BulkheadDoor.model_construct(name=opening.name, at=listed[m].at, type="sliding")
                yield Finding(
                    Severity.CONTRADICTION,
                    [f"openings[{n}].closure", bulkhead.key],
                    f"{opening.name} is an open way through a bulkhead that is listed as watertight.",
                    alternatives=[
                        {"subdivision.bulkheads": (*listed[:m], *listed[m + 1 :])},
                        {"watertight_integrity.bulkhead_doors": (*doors, door)},
                    ],
                )
