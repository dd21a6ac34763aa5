"""46 CFR 171.070: Type II subdivision. The flooding itself is reported under 171.017."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from submittal.rules.basis import BY_FLOODING
from submittal.rules.context import RuleContext, once
from submittal.rules.part171.flooding import inputs, s017_flooding
from submittal.rules.part171.flooding.standard import (
    by_flotation,
    compartments,
    ferry,
    flotation_admitted,
    length_warnings,
    standard,
    zone_name,
    zones,
)
from submittal.rules.terms import collision_bulkhead, lbp
from submittal.stability.conditions import LoadingCondition
from submittal.units.kinds import LENGTH
from submittal.worksheet import (
    AllOf,
    Check,
    Compartment,
    Fact,
    Factor,
    Rule,
    Symbol,
    Verdict,
    at_least,
    given,
    greater,
    less_than,
    step,
    together,
)

RULE = Rule(
    "171.070",
    "Type II subdivision",
    "subdivision",
    applies=[BY_FLOODING],
    depends_on={Factor.VCG, Factor.PASSENGERS, Factor.BULKHEADS},
)

STANDARD, SWAMPED = "Standard of flooding", "Completely flooded"
_IF_A_FERRY = "If this is a ferry as 171.010(d) defines one, set subdivision.ferry, and Table (b) applies."


def check(ctx: RuleContext) -> Iterator[Check]:
    yield from spacing(ctx)
    if ferry(ctx).met and ctx.service.overnight_passengers:
        why = "This ferry has berths, but by 171.010(d) a ferry carries only deck passengers."
        yield Check(RULE, "Service as a ferry", refer=why, decidable=False)
    if by_flotation(ctx):
        yield from _flotation(ctx)
        return
    if ctx.file.subdivision.flotation:
        admitted = flotation_admitted(ctx)
        why = "Only a ferry (171.010(d)) of at most 150 ft (46 m) may rely on flotation."
        yield Check(RULE, SWAMPED, missing=admitted.needs, not_applicable=None if admitted.needs else why)
    yield _standard(ctx)


@once
def short_and_domestic(ctx: RuleContext) -> AllOf:
    """A vessel of (e)(2)."""
    domestic = ctx.basis.domestic("No international voyages")
    return AllOf(
        "Short and domestic", (less_than(lbp(ctx), ctx.us_or_metric(143, 43.5, LENGTH), "(e)"), domestic)
    )


@once
def least_spacing(ctx: RuleContext) -> Symbol:
    text, short = "Minimum spacing of bulkheads", short_and_domestic(ctx)
    if short.met is None:
        return given("l_min", None, LENGTH, text, key=short.needs)
    if short.met:
        return step(
            "l_min", greater(0.1 * lbp(ctx), ctx.us_or_metric(6, 1.8, LENGTH)), LENGTH, text, "(e)(2)"
        )
    return step("l_min", ctx.us_or_metric(10, 3, LENGTH) + 0.03 * lbp(ctx), LENGTH, text, "(e)(1)")


def spacing(ctx: RuleContext) -> Iterator[Check]:
    """The forepeak has no least length; nor has the after peak, if it too lies beyond a collision bulkhead."""
    bulkheads = ctx.file.subdivision.bulkheads
    if bulkheads is None:
        yield Check(RULE, "Spacing", missing=["subdivision.bulkheads"])
        return
    ends = [(each.plane, f"subdivision.bulkheads[{n}].equivalent_plane") for n, each in enumerate(bulkheads)]
    both_ends = ctx.vessel.double_ended and collision_bulkhead(ctx, "after") == len(bulkheads) - 1
    if not both_ends:
        ends.append((ctx.file.subdivision.deck_ends(ctx.file)[1], ""))
    paragraph = "(f)" if both_ends else "(e)"
    for zone, pair in zip(compartments(ctx)[1:], pairwise(ends), strict=False):
        (start, _), (end, _) = pair
        size = None if start is None or end is None else end - start
        unknown = [key for at, key in pair if at is None]
        length = given("l", size, LENGTH, "Length of the compartment", key=unknown, source="derived")
        spaced = at_least(length, least_spacing(ctx), paragraph)
        advice = "Only one of two bulkheads so close can be a main one. Leave the other out of subdivision.bulkheads."
        finding = advice if spaced.met is False else None
        yield Check(
            RULE,
            f"Spacing, {zone_name(zone).lower()}",
            about=Compartment(zone),
            criteria=[spaced],
            finding=finding,
        )


def _standard(ctx: RuleContext) -> Check:
    table, results = standard(ctx), ctx.run(s017_flooding)
    pairs = sum(len(zone) > 1 for zone in zones(ctx))
    name = "two-compartment standard" if pairs else "one-compartment standard"
    if 0 < pairs < len(compartments(ctx)) - 1:
        name += f" {table.zone}, and the one-compartment standard elsewhere,"
    failing = list(dict.fromkeys(each.subject or "" for each in results if each.verdict is Verdict.FAIL))
    unknown = tuple(dict.fromkeys(key for each in results for key in each.needs))
    met = False if failing else None if unknown else True
    asked = ctx.file.subdivision.two_compartment and len(table.pairs) < pairs
    return Check(
        RULE,
        STANDARD,
        criteria=[Fact(f"The {name} in every condition", met, table.paragraph, unknown)],
        finding=f"See 171.017: {', '.join(failing)}."
        if failing
        else inputs.NO_HULL
        if "hull" in unknown
        else None,
        refer=together(*(each.refer for each in results)),
        notes=["The two-compartment standard is shown by the applicant's choice."] if asked else [],
        warnings=[
            *length_warnings(ctx),
            *([_IF_A_FERRY] if failing and table.zone and ferry(ctx).met is None else []),
        ],
    )


def in_conditions(ctx: RuleContext, conditions: Sequence[LoadingCondition]) -> Iterator[Check]:
    """(d)(2), for any conditions. Only a ferry that relies on flotation is judged here by its loading."""
    if by_flotation(ctx):
        yield from s017_flooding.flooded(ctx, RULE, SWAMPED, "(d)(2)", None, conditions)


def _flotation(ctx: RuleContext) -> Iterator[Check]:
    tests = list(flotation_admitted(ctx).tests)
    if ctx.service.route == "great_lakes":
        fitted = (
            None if ctx.file.subdivision.bulkheads is None else collision_bulkhead(ctx, "forward") is not None
        )
        tests.append(
            Fact("On the Great Lakes, it has a collision bulkhead", fitted, "(c)", "subdivision.bulkheads")
        )
    yield Check(RULE, "Flotation in place of subdivision", criteria=tests, warnings=length_warnings(ctx))
    if s017_flooding.needs(ctx):
        yield inputs.incomplete(RULE, s017_flooding.needs(ctx), SWAMPED)
    else:
        yield from in_conditions(ctx, inputs.conditions(ctx))
        yield from inputs.full_load(ctx, RULE)
    if ctx.file.watertight_integrity.foam:
        yield from ctx.declare(RULE, "ferry_foam_installed")
