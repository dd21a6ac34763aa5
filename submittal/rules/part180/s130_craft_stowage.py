"""46 CFR 180.130: stowage of survival craft."""

from collections.abc import Iterator

from submittal.rules.context import RuleContext
from submittal.rules.lifesaving.equipment import statement_if
from submittal.rules.part180.craft import shared, units, weight
from submittal.rules.part180.s010_scope import section
from submittal.units.kinds import SHORT, WEIGHT
from submittal.worksheet import AllOf, Check, When, more_than

RULE = section(
    "180.130",
    "Stowage of survival craft",
    applies=When(lambda ctx: bool(units(ctx)), "No survival craft are listed."),
)


def check(ctx: RuleContext) -> Iterator[Check]:
    yield from ctx.declare(RULE, "craft_stowed")
    heaviest, highest = ctx.us_or_metric(200, 90.7, WEIGHT), ctx.us_or_metric(12, 300, SHORT)
    for unit in units(ctx):
        heavy = more_than(weight(ctx, unit), heaviest, "(c)(1)")
        lift = shared(unit, "lift", "h", SHORT, "Lift needed to launch it", max)
        lifted = more_than(lift, highest, "(c)(2)")
        # The lift is asked for only once the craft is known to be heavy.
        needed = heavy if heavy.met is None and lifted.met is None else AllOf("Both", (heavy, lifted))
        if heavy.met is False:
            why_not = f"It weighs no more than {ctx.show(heaviest.value, WEIGHT)}."
        else:
            why_not = f"It is lifted no more than {ctx.show(highest.value, SHORT)}."
        subject = f"Launching device, {unit.name}"
        yield from statement_if(ctx, RULE, "launching_device", subject, needed, [heavy, lifted], why_not)
