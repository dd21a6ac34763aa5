"""46 CFR 175.400: the stated class of waters, against the route, its distance from refuge and its season."""

from collections.abc import Iterator

from submittal.rules.context import RuleContext
from submittal.rules.terms import words
from submittal.rules.waters import far_from_refuge
from submittal.units import exceeds, kinds, magnitude
from submittal.worksheet import Check, Fact, Rule, Verdict, When

_SUBJECT = "Class of waters"
# No definition gives a distance. Beyond this one, open water is too wide to be called sheltered unasked.
_SHELTERED_NMI = 5


def _is_raised(ctx: RuleContext) -> bool:
    return ctx.basis.defined_waters != ctx.basis.stated_waters


def _season_decides(ctx: RuleContext) -> bool:
    return ctx.basis.season_needed and bool(far_from_refuge(ctx.file))


def _wide_for_protected(ctx: RuleContext) -> bool:
    distance = ctx.service.distance_from_shore
    wide = distance is not None and exceeds(magnitude(distance, "nmi"), _SHELTERED_NMI)
    return wide and ctx.basis.defined_waters == "protected"


_IN_QUESTION = When(
    lambda ctx: _is_raised(ctx) or _season_decides(ctx) or _wide_for_protected(ctx),
    "The class of waters agrees with the route.",
)
RULE = Rule("175.400", "Class of waters", None, applies=[_IN_QUESTION])


def check(ctx: RuleContext) -> Iterator[Check]:
    if _season_decides(ctx):
        yield Check(RULE, _SUBJECT, missing=["service.great_lakes_winter"], is_determination=True)
    elif _is_raised(ctx):
        yield _on_the_worse_class(ctx)
    else:
        assert ctx.service.distance_from_shore is not None
        distance = ctx.show(ctx.service.distance_from_shore, kinds.DISTANCE)
        why = f"The route goes {distance} from shore. The OCMI determines whether such waters are protected."
        yield Check(RULE, _SUBJECT, refer=why, is_determination=True)


def _on_the_worse_class(ctx: RuleContext) -> Check:
    stated, used = words(ctx.basis.stated_waters), words(ctx.basis.defined_waters)
    rules = [each.RULE for each in ctx.rule_set if each.RULE.topic and ctx.covers(each.RULE)]
    none_fails = all(check.verdict is not Verdict.FAIL for check in ctx.results(*rules))
    both = (
        f"The waters are stated as {stated}, and the rules are applied for {used}. {ctx.basis.waters_reason}"
    )
    return Check(
        RULE,
        _SUBJECT,
        valid_if=[Fact(f"No rule fails on {used} waters", none_fails)],
        if_invalid=both,
        finding=both,
        decidable=False,
        is_determination=True,
        warnings=[f"service.waters is {stated}, but the route calls for {used}. Correct one of them."],
        readings=["classes_of_waters"],
    )
