"""46 CFR 178.340: the simplified stability proof test for pontoon vessels."""

from collections.abc import Iterator

from submittal.rules.basis import BY_PROOF_TEST
from submittal.rules.context import RuleContext
from submittal.rules.part178 import proof_plan
from submittal.rules.part178.proof_load import proof_load, statements, waiver
from submittal.rules.part178.proof_measurements import deck_width, measurements, reading_taken, side_area
from submittal.rules.part178.s310_route import proof_admitted
from submittal.rules.persons import weight_with_gear
from submittal.rules.terms import passengers
from submittal.units.kinds import ANGLE, LENGTH, MOMENT, PRESSURE, SHORT, SMALL_AREA, WEIGHT, Kind
from submittal.vessel.models.intact import Pontoons
from submittal.worksheet import (
    PI,
    Check,
    Expr,
    Factor,
    Given,
    Rule,
    Step,
    When,
    acos,
    at_least,
    const,
    cos,
    given,
    greater,
    lesser,
    sin,
    step,
)

RULE = Rule(
    "178.340",
    "Pontoon stability proof test",
    "intact",
    applies=[
        BY_PROOF_TEST,
        When(lambda ctx: ctx.vessel.hull_form == "pontoon", "The vessel is not a pontoon vessel."),
    ],
    depends_on={Factor.PASSENGERS, Factor.PROOF_TEST},
)

# The drafts are read to half an inch, so a fraction of a square inch means nothing.
_SECTION = Kind(SMALL_AREA.name, "in2", 0, "cm2", 0)


def check(ctx: RuleContext) -> Iterator[Check]:
    if waiver(ctx) and not measurements(ctx).recorded:
        yield Check(RULE, "Heeling test", refer=waiver(ctx))
        return
    yield from _heeling_test(ctx)
    clear = reading_taken(ctx, "c", "trim_clearance", SHORT, "Top of the hulls above water, trimmed")
    yield Check(RULE, "Trim test", criteria=[at_least(clear, const(0, SHORT.unit(ctx.system)), "(d)")])
    yield from _deck_edge_under(ctx)
    yield from statements(
        ctx, RULE, "test_tanks_empty_or_full", "test_drains_open", "test_worse_side_and_end"
    )


def _deck_edge_under(ctx: RuleContext) -> Iterator[Check]:
    """This section does not call up the ferry's test of 178.330(g), but a failed one is not passed over."""
    clear = reading_taken(ctx, "c", "ferry_clearance", SHORT, "Deck edge above water while loading")
    dry = at_least(clear, const(0, SHORT.unit(ctx.system)), "178.330(g)")
    if dry.met is False:
        why = "The deck edge went under while loading. The OCMI decides whether a pontoon ferry may load so."
        yield Check(RULE, "Ferry loading test", valid_if=[dry], if_invalid=why)


def _heeling_test(ctx: RuleContext) -> Iterator[Check]:
    load, side = proof_load(ctx), side_area(ctx)
    W = step(
        "W", weight_with_gear(ctx, passengers(ctx), with_crew=True), WEIGHT, "Passengers and crew", "(b)"
    )
    clear_width = deck_width(ctx) - ctx.us_or_metric(2.0, 0.61, LENGTH)
    M_pc = step("M_pc", W * clear_width / 2, MOMENT, "Passenger and crew heeling moment", "(b)")
    wind = ctx.us_or_metric(7.5, 36.6, PRESSURE) * side.area * side.height
    M_w = step("M_w", wind, MOMENT, "Wind heeling moment", "(b)")
    moment = step("M", greater(M_pc, M_w), MOMENT, "Test moment", "(b)")

    whole, upright, heeled = _sections(ctx)
    exposed = step("S_e", whole - heeled, _SECTION, "Section still above water", "(c)")
    shifted = step("S_s", heeled - upright, _SECTION, "Section immersed by the shift", "(c)(1)")
    quarter = step("S_q", whole / 4, _SECTION, "A quarter of the section", "(c)(2)")
    limits = [
        at_least(exposed, shifted, "(c)(1)", "Section above water, against that newly immersed"),
        at_least(exposed, quarter, "(c)(2)", "Section above water, against a quarter of the whole"),
    ]
    plan = proof_plan.shift(ctx, moment, load.weight, clear_width / 2)
    if plan:
        yield from proof_plan.pontoon(ctx, RULE, moment, load.weight, whole)
    applied = reading_taken(ctx, "M_a", "moment", MOMENT, "Moment that was applied")
    shaped = ctx.file.pontoons and ctx.file.pontoons.section
    yield Check(
        RULE,
        "Heeling test",
        criteria=[*load.criteria, at_least(applied, moment, "(b)"), *limits],
        valid_if=[proof_admitted(ctx), *load.valid_if],
        decidable=proof_admitted(ctx).met is not False,
        headline=min(limits, key=lambda criterion: criterion.reserve),
        also_show=[*load.shown, moment, *plan],
        missing=[*load.missing, *side.missing, *([] if shaped else ["pontoons.section"])],
        refer=waiver(ctx),
        finding=proof_plan.NOT_YET_HELD if plan else None,
        readings=["pontoon_sections", *(["diving_gear_heels"] if ctx.service.divers else [])],
    )


def _sections(ctx: RuleContext) -> tuple[Step, Step, Step]:
    """The area of one hull's section: whole, under water upright, and under water heeled."""
    hulls = ctx.file.pontoons or Pontoons()

    def size(symbol: str, key: str, description: str) -> Given:
        return given(symbol, getattr(hulls, key), SHORT, description, key=f"pontoons.{key}")

    is_round = hulls.section in ("round", None)
    depth = (
        size("D", "diameter", "Diameter of a hull") if is_round else size("D", "height", "Height of a hull")
    )
    width = None if is_round else size("b", "width", "Width of a hull")
    whole = step(
        "S", PI * depth**2 / 4 if width is None else width * depth, _SECTION, "Section of one hull", "(c)"
    )

    def immersed(mark: str, key: str, state: str) -> Step:
        draft = reading_taken(ctx, f"h_{mark}", key, SHORT, f"Draft of the low hull, {state}")
        wet: Expr = lesser(draft, depth) if at_least(draft, depth, "").met else draft
        if width is None:
            half = step(f"φ_{mark}", acos(1 - 2 * wet / depth), ANGLE, f"Half the wetted arc, {state}", "(c)")
            area = depth**2 / 4 * (PI * half / const(180, "deg") - sin(half) * cos(half))
        else:
            area = width * wet
        return step(f"S_{mark}", area, _SECTION, f"Section under water, {state}", "(c)")

    return whole, immersed("0", "pontoon_draft", "upright"), immersed("1", "pontoon_draft_heeled", "heeled")
