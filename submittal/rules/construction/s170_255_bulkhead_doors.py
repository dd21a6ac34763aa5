"""46 CFR 170.255, and the rest of Subpart H by statement: doors in watertight bulkheads."""

from collections.abc import Iterator
from functools import partial

from submittal.rules.closures.schedule import keyed, sentence
from submittal.rules.context import RuleContext
from submittal.rules.lifesaving.equipment import within
from submittal.vessel.models.watertight import BulkheadDoor
from submittal.worksheet import Check, Fact, Factor, Item, Rule, Test, When

_FITTED = When(
    lambda ctx: bool(ctx.file.watertight_integrity.bulkhead_doors),
    "No door in a watertight bulkhead is listed.",
)
RULE = Rule(
    "170.255",
    "Doors in watertight bulkheads",
    "watertight_integrity",
    applies=[_FITTED],
    depends_on={Factor.FITTINGS},
    underlies={Factor.BULKHEADS},
)

_KEPT_CLOSED = (
    "By (b)(1), the OCMI must judge that this hinged door will be closed whenever it is not in use."
)
_STATEMENTS = {"hinged": "hinged_doors_subpart_h", "sliding": "sliding_doors_subpart_h"}


def check(ctx: RuleContext) -> Iterator[Check]:
    doors = ctx.file.watertight_integrity.bulkhead_doors
    for key, door in keyed("bulkhead_doors", doors):
        if door.type != "sliding":
            yield _hinged(ctx, key, door)
    fitted = [name for kind, name in _STATEMENTS.items() if any(door.type == kind for door in doors)]
    yield from ctx.declare(RULE, *fitted, "bulkhead_doors_high_inboard")


def _hinged(ctx: RuleContext, key: str, door: BulkheadDoor) -> Check:
    """By (b). A door in a main bulkhead is taken to be lower than the deck of (a)."""
    result = partial(Check, RULE, f"Bulkhead door, {door.name}", about=Item(key, door.name))
    if door.type is None:
        return result(missing=[f"{key}.type"])
    sheltered: Test = within(ctx, 20, "(b)(2)")
    if ctx.service.route in ("rivers", "lakes_bays_and_sounds"):
        sheltered = Fact("In service on rivers, or on lakes, bays, and sounds", True, "(b)(3)")
    finding = sentence("hinged", f"in the bulkhead at {ctx.position(door.at)}")
    return result(criteria=[sheltered], refer=_KEPT_CLOSED, finding=finding)
