"""46 CFR 171.105: the extent and the depth of the double bottom, on international voyages.

The vessel file does not describe a double bottom, so what is required is stated and referred.
"""

from collections.abc import Iterator

from submittal.rules.construction.s171_100_international import ON_INTERNATIONAL_VOYAGES
from submittal.rules.context import RuleContext
from submittal.rules.terms import lbp
from submittal.units.kinds import LENGTH, SHORT
from submittal.worksheet import Check, Rule, Step, at_least, const, more_than, referred, step

RULE = Rule("171.105", "Double bottom", "subdivision", applies=[ON_INTERNATIONAL_VOYAGES])

_SUBJECT = "Double bottom"
_EXTENTS = {
    "(b)": "from the machinery space to the fore peak bulkhead",
    "(c)": "from the machinery space to the fore peak bulkhead, and to the aft peak bulkhead",
    "(d)": "from the fore peak bulkhead to the aft peak bulkhead",
}


def check(ctx: RuleContext) -> Iterator[Check]:
    LBP, voyages = lbp(ctx), ctx.basis.international_over_twelve("")
    required = more_than(LBP, ctx.us_or_metric(165, 50, LENGTH), "(b)")
    if required.met is None:
        yield Check(RULE, _SUBJECT, missing=(*required.needs, *voyages.needs))
        return
    if not required.met:
        yield Check(
            RULE, _SUBJECT, triggers=[required], not_applicable="The vessel is too short to need one."
        )
        return
    # Exactly 200 ft is in neither (b) nor (c), and is given the stricter.
    bands = (
        required,
        at_least(LBP, ctx.us_or_metric(200, 61, LENGTH), "(c)"),
        at_least(LBP, ctx.us_or_metric(249, 76, LENGTH), "(d)"),
    )
    paragraph = [each.paragraph for each in bands if each.met][-1]
    why = (
        f"By {paragraph}, a double bottom must run {_EXTENTS[paragraph]}, at least as deep on the centerline as (e) "
        "requires, and meet 171.106 to 171.109. This package does not show that one does."
    )
    refer = referred("double_bottom", why, "not_worked")
    yield Check(
        RULE, _SUBJECT, triggers=bands, missing=voyages.needs, also_show=[_least_depth(ctx)], refer=refer
    )


def _least_depth(ctx: RuleContext) -> Step:
    if ctx.limit_units == "us":
        depth = const(18.0, "in") + const(0.05, "in/ft") * lbp(ctx)
    else:
        depth = const(45.7, "cm") + const(0.417, "cm/m") * lbp(ctx)
    return step("D_db", depth, SHORT, "Least depth of the double bottom", "(e)")
