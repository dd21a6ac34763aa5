"""46 CFR 178.310: whether intact stability is shown by a simplified test or by Subchapter S calculations."""

from collections.abc import Iterator

from submittal.arrangement import arrangement
from submittal.rules.context import RuleContext, once
from submittal.rules.intact.standards import elects_code
from submittal.rules.part178 import s320_eligibility, s325_sailing_eligibility
from submittal.rules.part178.decks import low_deck
from submittal.rules.terms import length, negated, sixty_five_feet, summed_up
from submittal.units.printing import plain
from submittal.worksheet import (
    AllOf,
    Check,
    Constant,
    Criterion,
    Fact,
    Factor,
    Missing,
    Rule,
    Test,
    at_most,
    const,
    count,
)
from submittal.worksheet.criteria import leaves

RULE = Rule("178.310", "Choice of intact standard", "intact", depends_on={Factor.PASSENGERS})

_SUBJECT = "Choice of standard"
_LIMITS = {">=": "at least", "<=": "at most", ">": "more than", "<": "less than"}


@once
def _gate(ctx: RuleContext) -> AllOf:
    vessel = ctx.vessel
    above = vessel.decks_above_bulkhead_deck
    if above is not None:
        above = max(above, len(arrangement(ctx.source).upper_decks))
    key = "vessel.decks_above_bulkhead_deck"
    decks = count("n_d", above, "Decks above the bulkhead deck", key=key)
    international = ctx.basis.international_over_twelve("(c)(2)")
    tests: list[Test] = [
        at_most(length(ctx), sixty_five_feet(ctx), "(c)(1)"),
        negated(international, "Not more than 12 passengers on an international voyage", "(c)(2)"),
        at_most(decks, const(1), "(c)(3)"),
        Fact("The OCMI has not questioned the stability", not vessel.stability_questioned, "(c)(4)"),
    ]
    if ctx.basis.has_cockpit or ctx.basis.has_well:
        low = low_deck(ctx)
        tests.append(negated(low, "No low cockpit or well deck outside protected waters", low.paragraph))
    if ctx.basis.is_code_compulsory:
        tests.append(Fact("Holds no certificate that calls for the 2008 IS Code", False, "170.165(a)"))
    module = s325_sailing_eligibility if vessel.sails else s320_eligibility
    tests.append(summed_up(module.eligible(ctx), _of_the_type(ctx, module.eligible(ctx)), module.RULE.id))
    return AllOf("The vessel may take the simplified test", tuple(tests))


def proof_admitted(ctx: RuleContext) -> Fact:
    """By (c), or by the Marine Safety Center's decision under (d)."""
    gate = _gate(ctx)
    decided = any(decision.covers(RULE.id, _SUBJECT) for decision in ctx.file.decisions)
    if gate.met is False and decided and ctx.basis.by_proof_test and _decidable(ctx):
        return Fact("The Coast Guard has admitted the vessel to the simplified test", True, "178.310(d)")
    return summed_up(gate, gate.text, "178.310(c)")


def _decidable(ctx: RuleContext) -> bool:
    """A low deck asks for Subchapter S by a rule of its own, which (d) does not reach."""
    return low_deck(ctx).met is False and all(test.met is not None for test in _gate(ctx).tests)


def check(ctx: RuleContext) -> Iterator[Check]:
    gate = _gate(ctx)
    asked = [each.standard for each in ctx.file.intact.other_standards if each.paragraph == "178.310(d)"]
    if asked and not ctx.basis.by_proof_test:
        why = f"Under (d), the Marine Safety Center is asked to approve another standard: {asked[0].rstrip('.')}."
        yield Check(RULE, _SUBJECT, refer=why, is_determination=True)
    elif ctx.basis.by_proof_test:
        pilot_house_decides = ctx.vessel.pilot_house_deck and ctx.vessel.decks_above_bulkhead_deck == 1
        yield Check(
            RULE,
            _SUBJECT,
            valid_if=gate.tests,
            decidable=_decidable(ctx),
            if_invalid=f"The simplified test is not open to this vessel. {_obstacles(gate)} "
            "It needs Subchapter S calculations, unless the Marine Safety Center approves another standard.",
            finding="Intact stability may be shown by a simplified proof test." if gate.met else None,
            is_determination=True,
            readings=["pilot_house"] if pilot_house_decides else [],
        )
    elif elects_code(ctx):
        yield Check(
            RULE,
            _SUBJECT,
            valid_if=[
                Fact("Parts 170 and 171 apply, with the 2008 IS Code as 170.165 provides", True, "(a)")
            ],
            triggers=[test for test in gate.tests if test.met is False],
            finding="Intact stability is shown by calculation.",
            is_determination=True,
        )
    elif ctx.basis.by_calculation:
        no_code = not ctx.basis.is_code_compulsory
        yield Check(
            RULE,
            _SUBJECT,
            valid_if=[Fact("Parts 170 and 171 apply, and not the 2008 IS Code", no_code, "(a)")],
            triggers=[test for test in gate.tests if test.met is False],
            if_invalid="An international certificate calls for the 2008 IS Code: see 170.165.",
            finding="The simplified test is not open to this vessel, so its intact stability is shown by calculation."
            if gate.met is False
            else "The applicant chooses to show intact stability by the calculations of Subchapter S.",
            is_determination=True,
        )
    else:
        method = Missing("intact.method", "simplified_test or calculation")
        yield Check(RULE, _SUBJECT, missing=[method], is_determination=True)


def _of_the_type(ctx: RuleContext, eligible: AllOf) -> str:
    unmet = [
        f"{test.text} ({_LIMITS[test.relation]} {plain(test.required.number, test.required.unit)})"
        if isinstance(test, Criterion) and isinstance(test.required, Constant)
        else test.text
        for test in leaves(eligible.tests)
        if test.met is False
    ]
    form = "pontoon vessel" if ctx.vessel.hull_form == "pontoon" else ctx.vessel.hull_form
    named = "; ".join(text.lower() for text in unmet)
    return "Of a type that may take the test" + (
        f". This {form} falls outside the type as to: {named}" if unmet else ""
    )


def _obstacles(gate: AllOf) -> str:
    return "It does not meet " + ", ".join(RULE.cite(t.paragraph) for t in gate.tests if t.met is False) + "."
