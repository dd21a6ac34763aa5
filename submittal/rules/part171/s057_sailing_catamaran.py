"""46 CFR 171.057: sailing catamarans."""

from collections.abc import Iterator

from submittal.arrangement.windage import sail_plan
from submittal.rules.basis import BY_CALCULATION
from submittal.rules.context import RuleContext, once
from submittal.rules.intact.condition_data import IntactData
from submittal.rules.intact.evaluation import each_condition, governing_side, with_waters
from submittal.stability.conditions import LoadingCondition
from submittal.units import quantity, si
from submittal.units.kinds import AREA, LENGTH, SAIL_PRESSURE, WEIGHT
from submittal.vessel.models.intact import SailingCatamaran
from submittal.worksheet import (
    Check,
    Factor,
    Given,
    Rule,
    When,
    at_least,
    given,
    step,
)

RULE = Rule(
    "171.057",
    "Sailing catamarans",
    "intact",
    applies=[
        BY_CALCULATION,
        When(lambda ctx: ctx.vessel.sails, "The vessel has no sails."),
        When(lambda ctx: ctx.vessel.hull_form != "monohull", "The vessel is a monohull."),
    ],
    depends_on={Factor.VCG, Factor.PASSENGERS},
)

_KEY = "intact.sailing_catamaran"


def check(ctx: RuleContext) -> Iterator[Check]:
    vessel, pontoons = ctx.vessel, ctx.file.pontoons
    if vessel.hull_form == "catamaran" or (pontoons and pontoons.count == 2):
        yield from each_condition(ctx, RULE, in_condition)
    else:
        why = "The rules cover sailing vessels of one or two hulls. The Coast Guard sets the standard for others."
        yield Check(RULE, refer=why)


def in_condition(ctx: RuleContext, condition: LoadingCondition) -> Check:
    return with_waters(ctx, governing_side(ctx, RULE, condition, evaluate))


def evaluate(intact: IntactData) -> Check:
    ctx = intact.ctx
    cited, limit = ("(a)", (1.0, 4.88)) if ctx.basis.waters == "protected" else ("(b)", (1.5, 7.32))
    W, B, (A_s, H_c) = intact.displacement("W", WEIGHT), _spacing(ctx), _sails(ctx)
    X = step("X", 0.1 * W * B / (A_s * H_c), SAIL_PRESSURE, "Stability numeral", cited)
    return Check(
        RULE,
        condition=intact.condition.name,
        criteria=[at_least(X, ctx.us_or_metric(*limit, SAIL_PRESSURE), cited)],
        readings=["catamaran_equation"],
    )


@once
def _spacing(ctx: RuleContext) -> Given:
    file, text = ctx.file, "Distance between the hulls' centerlines"
    for keys, name in (
        (file.intact.sailing_catamaran, "hull_spacing"),
        (file.hull, "hull_spacing"),
        (file.pontoons, "spacing"),
    ):
        if (typed := getattr(keys, name, None)) is not None:
            return given("B", typed, LENGTH, text)
    return given("B", None, LENGTH, text, key=f"{_KEY}.hull_spacing")


@once
def _sails(ctx: RuleContext) -> tuple[Given, Given]:
    keys, depth = ctx.file.intact.sailing_catamaran or SailingCatamaran(), ctx.vessel.depth
    total, center = sail_plan(ctx.source) or (0.0, 0.0)
    area = quantity(total, "m2") if total else None
    above = center - si(depth) if total and depth is not None else 0
    height = quantity(above, "m") if above > 0 else None
    texts = "Greatest sail area", "Height of its center of effort above the deck"
    return (
        given("A_s", area, AREA, texts[0], key=f"{_KEY}.sail_area", source="derived")
        if keys.sail_area is None
        else given("A_s", keys.sail_area, AREA, texts[0]),
        given("H_c", height, LENGTH, texts[1], key=f"{_KEY}.sail_height", source="derived")
        if keys.sail_height is None
        else given("H_c", keys.sail_height, LENGTH, texts[1]),
    )
