"""46 CFR 179.212: whether subdivision is required, and by which standard."""

import datetime
from collections.abc import Iterator
from functools import partial

from submittal.rules.context import RuleContext, once
from submittal.rules.part178.decks import low_deck
from submittal.rules.part178.proof_measurements import measurements
from submittal.rules.part178.s310_route import proof_admitted
from submittal.rules.part179.triggers import (
    length_with_bulb,
    wood_in_cold_water,
    wood_readings,
)
from submittal.rules.terms import (
    constructed,
    negated,
    passengers,
    sixty_five_feet,
    summed_up,
)
from submittal.worksheet import (
    AllOf,
    AnyOf,
    Check,
    Fact,
    Factor,
    Rule,
    Test,
    const,
    more_than,
    referred_to_solas,
)

RULE = Rule(
    "179.212",
    "Choice of subdivision standard",
    "subdivision",
    also_decides="damage",
    depends_on={Factor.PASSENGERS},
)

_SUBJECT = "Choice of standard"
_SOLAS_FROM = datetime.date(2009, 1, 1)


@once
def required(ctx: RuleContext) -> AnyOf:
    tests: list[Test] = [
        more_than(length_with_bulb(ctx), sixty_five_feet(ctx), "(a)(1)"),
        more_than(passengers(ctx), const(49), "(a)(2)"),
        wood_in_cold_water(ctx, "(a)(3)"),
        _international(ctx, "(a)(4)", before=True),
    ]
    if ctx.basis.has_cockpit or ctx.basis.has_well:
        tests.append(low_deck(ctx))
    return AnyOf("Subdivision is required", tuple(tests))


@once
def _by_paragraph_c(ctx: RuleContext) -> AllOf:
    """Whether (c) lets 179.220 stand in for Type II subdivision and damage stability."""
    takes_test = (
        None if ctx.file.intact_method is None else ctx.basis.by_proof_test and not measurements(ctx).waiver
    )
    tests = (
        Fact("A monohull", ctx.vessel.hull_form == "monohull", "(c)"),
        Fact("Undergoes the simplified stability proof test", takes_test, "(c)", "intact.method"),
        proof_admitted(ctx),
    )
    return AllOf("179.212(c) admits the simplified bulkhead spacing", tests)


@once
def spacing_admitted(ctx: RuleContext) -> Fact:
    """By (c), or by a decision of the Marine Safety Center on a vessel that asks for the method."""
    admitted = _by_paragraph_c(ctx)
    decided = any(decision.covers(RULE.id, _SUBJECT) for decision in ctx.file.decisions)
    # Under SOLAS, a decision on this section is about that standard.
    asked = ctx.file.subdivision.method == "simplified" and not _international(ctx, "(b)", before=False).met
    if asked and decided and _decidable(ctx):
        return Fact("The Coast Guard has accepted the simplified bulkhead spacing", True, "179.212(c)")
    return summed_up(admitted, admitted.text, "179.212(c)")


def _decidable(ctx: RuleContext) -> bool:
    """A low deck asks for Type II subdivision by a rule of its own, which a decision on this one does not reach."""
    return low_deck(ctx).met is False and all(test.met is not None for test in _by_paragraph_c(ctx).tests)


def check(ctx: RuleContext) -> Iterator[Check]:
    triggers, solas = required(ctx), _international(ctx, "(b)", before=False)
    outcome = partial(Check, RULE, _SUBJECT, triggers=triggers.tests, is_determination=True)
    not_solas = negated(solas, "Not under IMO Res. MSC.216(82)", "(b)")
    if solas.met:
        yield outcome(
            refer=referred_to_solas(
                f"{solas.text}: the vessel must meet IMO Res. MSC.216(82), which this package does not address."
            )
        )
    elif ctx.basis.by_spacing and triggers.met is not False:
        admitted, low = _by_paragraph_c(ctx), low_deck(ctx)
        unless = f"by {low.paragraph}" if low.met else "unless the Marine Safety Center agrees otherwise"
        yield outcome(
            valid_if=admitted.tests,
            decidable=_decidable(ctx),
            if_invalid="179.212(c) does not admit the simplified spacing of 179.220 for this vessel. "
            f"It needs Type II subdivision and damage stability, {unless}.",
            finding="Subdivision may be shown by the bulkhead spacing of 179.220." if admitted.met else None,
        )
    elif ctx.basis.by_flooding and triggers.met is not False:
        finding = "The vessel must meet Type II subdivision (171.070) and damage stability (171.080)."
        yield outcome(valid_if=[not_solas], finding=finding)
    elif needs := (*triggers.needs, *solas.needs):
        yield outcome(missing=needs)
    else:
        size = f"{ctx.show(ctx.vessel.length)} with {ctx.service.passengers} passengers"
        yield outcome(not_applicable=f"A vessel of {size} needs no subdivision.", readings=wood_readings(ctx))


def _international(ctx: RuleContext, paragraph: str, *, before: bool) -> Fact:
    built = constructed(ctx, paragraph, since=_SOLAS_FROM, before=before)
    text = f"{built.text}, with more than 12 passengers on an international voyage"
    return summed_up(AllOf(text, (built, ctx.basis.international_over_twelve(paragraph))), text, paragraph)
