"""46 CFR 179.310(a), (b)(2) and (c)(2): how a collision bulkhead is built."""

from collections.abc import Iterator
from dataclasses import replace

from submittal.rules.case import Case
from submittal.rules.part179.integrity.bulkheads import collision_required
from submittal.units import si
from submittal.worksheet import Check, Rule

RULE = Rule("179.310", "Collision bulkhead construction", "watertight_integrity")

_HEIGHT, _FLAT = "collision_bulkhead_height", "collision_bulkhead_flat"
_UNBROKEN = "collision_bulkhead_unbroken"


def statements(case: Case) -> Iterator[Check]:
    """What is asked of a collision bulkhead on this route, whether or not the vessel must have one."""
    if case.service.route in ("oceans", "coastwise"):
        yield from case.declare(RULE, _HEIGHT)
    elif case.service.route == "limited_coastwise":
        yield from (replace(c, readings=["limited_coastwise_bulkhead"]) for c in case.declare(RULE, _HEIGHT))
    unbroken, flat = case.declare(RULE, _UNBROKEN, _FLAT)
    # A step or a door that the file lists answers the statement, whatever was declared.
    if any(each.collision and each.stepped_to is not None for each in case.file.subdivision.bulkheads or ()):
        flat = replace(flat, criteria=[replace(case.declared(_FLAT), met=False)], finding="A step is listed.")
    collision = [si(each.at) for each in case.file.subdivision.bulkheads or () if each.collision]
    if any(
        abs(si(door.at) - at) < 0.05
        for door in case.file.watertight_integrity.bulkhead_doors
        for at in collision
    ):
        unbroken = replace(
            unbroken, criteria=[replace(case.declared(_UNBROKEN), met=False)], finding="A door is listed."
        )
    yield from (unbroken, flat)


def check(case: Case) -> Iterator[Check]:
    required, asked = collision_required(case), list(statements(case))
    if required.met or (required.met is None and all(each.verdict.is_met for each in asked)):
        yield from asked
    elif required.met is None:
        yield Check(RULE, "Construction", missing=required.needs, is_determination=True)
