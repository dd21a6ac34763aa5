"""46 CFR 179.310(a), (b)(2) and (c)(2): how a collision bulkhead is built."""

from collections.abc import Iterator
from dataclasses import replace

from submittal.rules.context import RuleContext
from submittal.rules.part179.integrity.bulkheads import collision_required
from submittal.units import si
from submittal.worksheet import Check, Factor, Rule, When

RULE = Rule(
    "179.310",
    "Collision bulkhead construction",
    "watertight_integrity",
    applies=[When(lambda ctx: collision_required(ctx).met, "No collision bulkhead is required.")],
    underlies={Factor.BULKHEADS},
)

_HEIGHT, _FLAT = "collision_bulkhead_height", "collision_bulkhead_flat"
_UNBROKEN = "collision_bulkhead_unbroken"


def statements(ctx: RuleContext) -> Iterator[Check]:
    """What is asked of a collision bulkhead on this route, whether or not the vessel must have one."""
    if ctx.service.route in ("oceans", "coastwise"):
        yield from ctx.declare(RULE, _HEIGHT)
    elif ctx.service.route == "limited_coastwise":
        yield from (replace(c, readings=["limited_coastwise_bulkhead"]) for c in ctx.declare(RULE, _HEIGHT))
    unbroken, flat = ctx.declare(RULE, _UNBROKEN, _FLAT)
    # A step, a door or an opening that the file lists answers the statement, whatever was declared.
    if any(each.collision and each.stepped_to is not None for each in ctx.file.subdivision.bulkheads or ()):
        flat = replace(flat, criteria=[replace(ctx.declared(_FLAT), met=False)], finding="A step is listed.")
    collision = [si(each.at) for each in ctx.file.subdivision.bulkheads or () if each.collision]
    if any(
        abs(si(door.at) - at) < 0.05
        for door in ctx.file.watertight_integrity.bulkhead_doors
        for at in collision
    ):
        unbroken = replace(
            unbroken, criteria=[replace(ctx.declared(_UNBROKEN), met=False)], finding="A door is listed."
        )
    elif ctx.file.watertight_integrity.collision_bulkhead_openings:
        unbroken = replace(
            unbroken, criteria=[replace(ctx.declared(_UNBROKEN), met=False)], finding="An opening is listed."
        )
    yield from (unbroken, flat)


def check(ctx: RuleContext) -> Iterator[Check]:
    required, asked = collision_required(ctx), list(statements(ctx))
    if required.met or all(each.verdict.is_met for each in asked):
        yield from asked
    else:
        yield Check(RULE, "Construction", missing=required.needs, is_determination=True)
