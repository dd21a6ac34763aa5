"""46 CFR 179.340: trunks, which it holds to 171.113."""

from collections.abc import Iterator

from submittal.rules.closures.schedule import about, keyed
from submittal.rules.context import RuleContext
from submittal.vessel.models.watertight import Trunk
from submittal.worksheet import Check, Factor, Rule, at_least, const, count

RULE = Rule(
    "179.340", "Trunks", "watertight_integrity", depends_on={Factor.FITTINGS}, underlies={Factor.BULKHEADS}
)


def check(ctx: RuleContext) -> Iterator[Check]:
    trunks = ctx.file.watertight_integrity.trunks
    if not trunks:
        yield Check(RULE, "Trunks", not_applicable="No trunk that is a passageway is listed.")
        return
    for key, trunk in keyed("trunks", trunks):
        yield about(key, trunk.name, _trunk(key, trunk))
    one_door = any(trunk.crew_passage is False and trunk.watertight_doors == 1 for trunk in trunks)
    crew = any(trunk.crew_passage for trunk in trunks)
    statements = {"trunks_watertight": True, "trunk_one_door_enough": one_door, "trunk_crew_passage": crew}
    yield from ctx.declare(RULE, *(name for name, asked in statements.items() if asked))


def _trunk(key: str, trunk: Trunk) -> Check:
    subject, readings = f"Trunk, {trunk.name}", ["trunk_hatches"]
    if trunk.crew_passage:
        why = "A crew passage: the statement under 171.113(c) takes the place of a count of doors."
        return Check(RULE, subject, not_applicable=why, readings=readings)
    doors = count("n", trunk.watertight_doors, "Ends with a watertight door", key=f"{key}.watertight_doors")
    if trunk.crew_passage is None:
        return Check(RULE, subject, missing=[f"{key}.crew_passage", *doors.needs])
    single = trunk.watertight_doors == 1
    return Check(
        RULE,
        subject,
        criteria=[at_least(doors, const(1 if single else 2), "171.113(b)")],
        finding="One door, on the conditions in the statement."
        if single
        else "Needs a watertight door at each end.",
        readings=readings,
    )
