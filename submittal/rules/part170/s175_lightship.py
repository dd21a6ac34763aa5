"""46 CFR 170.175: the stability test, or the Coast Guard's acceptance of another basis for the lightship."""

from collections.abc import Iterator, Sequence

from submittal.rules.basis import BY_SUBCHAPTER_S
from submittal.rules.context import RuleContext
from submittal.rules.intact.inclining_practice import departures
from submittal.rules.terms import lbp, length_over_deck
from submittal.stability.inclining import Plot
from submittal.stability.lightship import Lightship, lightship
from submittal.stability.weights import Item
from submittal.units import quantity, si
from submittal.units.kinds import ARM, DISPLACEMENT, LARGE_MOMENT, PERCENT, WEIGHT
from submittal.vessel.models.lightship import LightshipKeys, StabilityTest
from submittal.vessel.models.weights import MovedItem, WeightItem
from submittal.worksheet import (
    Check,
    Expr,
    Fact,
    Factor,
    Given,
    Rule,
    Step,
    Test,
    at_most,
    given,
    step,
)

RULE = Rule("170.175", "Lightship", "intact", applies=[BY_SUBCHAPTER_S], underlies={Factor.VCG})

BASES = {
    "stated": "a separate report",
    "estimate": "a weight estimate",
    "deadweight_survey": "a deadweight survey, with an assumed VCG",
    "inclining": "an inclining experiment",
}
# No one paragraph is cited for a report, which may be of the vessel's own test or of a sister's. A survey comes
# under (c) if there is a sister vessel, and otherwise under (d).
_PARAGRAPHS = {"stated": "", "deadweight_survey": "", "estimate": "(d)", "inclining": "(b)"}
CHANGES = "Changes to the lightship"


def check(ctx: RuleContext) -> Iterator[Check]:
    keys = ctx.file.lightship
    if keys is None:
        yield Check(
            RULE, RULE.title, missing=["lightship.basis"], finding="The source of the weights must be named."
        )
        return
    found, cited = lightship(ctx.source), _PARAGRAPHS[keys.basis]
    if keys.basis == "inclining":
        yield _inclining(ctx, keys, found)
        yield from ctx.declare(RULE, "prepared_for_inclining")
    else:
        missing = found.missing if keys.has_figures else ()
        waiting = (
            f"The lightship rests on {BASES[keys.basis]}, which the Coast Guard has yet to accept under "
            f"{RULE.cite(cited)}. Every result that depends on it is provisional."
        )
        cautions = list(departures(ctx, keys, found))
        if missing or not keys.acceptance:
            yield Check(RULE, RULE.title, missing=missing, refer=waiting, warnings=cautions, notes=cautions)
        else:
            accepted = Fact(
                f"The Coast Guard has accepted the lightship, based on {BASES[keys.basis]}: {keys.acceptance}",
                True,
                cited,
            )
            yield Check(
                RULE,
                "Basis accepted",
                criteria=[accepted],
                is_declaration=True,
                warnings=cautions,
                notes=cautions,
            )
    yield from _changes(ctx, keys, found)


def _inclining(ctx: RuleContext, keys: LightshipKeys, found: Lightship) -> Check:
    test = keys.test or StabilityTest()
    tests: list[Test] = [
        Fact(f"The Coast Guard has accepted the test: {keys.acceptance}", True, "(b)")
        if keys.acceptance
        else Fact(
            "A Coast Guard representative was present", test.witnessed, "(b)", "lightship.test.witnessed"
        )
    ]
    shown = []
    if found.plot and found.total:
        text = "Farthest reading from the fitted line"
        scatter = given("e", quantity(100 * found.plot.scatter, "%"), PERCENT, text, source="derived")
        if len(found.plot.moments) > 2:
            tests.append(
                at_most(
                    scatter,
                    ctx.reading("inclining_scatter", "e_max", "Greatest scatter"),
                    "(a)",
                    f"{text}, against the preparer's own limit",
                )
            )
        else:
            tests.append(Fact("There are enough shifts to show a straight line", False, "(a)"))
        shown = [_height(test, found, found.plot)]
    return Check(
        RULE,
        RULE.title,
        valid_if=tests,
        also_show=shown,
        missing=found.missing,
        if_invalid="The Coast Guard has yet to accept this inclining. Every result that depends on it is provisional.",
        notes=(cautions := list(departures(ctx, keys, found))),
        warnings=cautions,
    )


def _height(test: StabilityTest, found: Lightship, plot: Plot) -> Step:
    water = found.waterline
    km = quantity(water.metacenter[2], "m") if water else test.km
    weight = quantity(found.parts[0].weight, "kg")
    Δ = given("Δ_0", weight, DISPLACEMENT, "Displacement as inclined", source="hull" if water else "stated")
    KM = given("KM", km, ARM, "Metacenter above the baseline", source="hull" if water else "stated")
    slope = quantity(1 / plot.slope, "kg-m")
    k = given("k", slope, LARGE_MOMENT, "Moment divided by tangent, from the fitted line", source="derived")
    solid: Expr = KM - step("GM_0", k / Δ, ARM, "GM as inclined", "(a)")
    if found.free_surface_moment is not None:
        moment, text = quantity(found.free_surface_moment, "kg-m"), "Free surface moment at the test"
        if found.soundings:
            solid -= given("FSM", moment, LARGE_MOMENT, text, source="derived") / Δ
        else:
            solid -= given("FSM", test.free_surface_moment, LARGE_MOMENT, text) / Δ
    return step("KG_0", solid, ARM, "VCG as inclined", "(a)")


def _changes(ctx: RuleContext, keys: LightshipKeys, found: Lightship) -> Iterator[Check]:
    """Neither a letter nor a witness vouches for a lightship that is largely worked out on paper."""
    if not (keys.add or keys.remove or keys.move):
        return
    if found.base is None or found.changed is None:
        if not keys.has_figures:
            finding = "Changes are listed, but not the lightship that they are measured against."
            yield Check(RULE, CHANGES, missing=found.missing, finding=finding)
        return

    def total(symbol: str, items: Sequence[WeightItem | MovedItem], text: str) -> Given:
        return given(
            symbol, quantity(sum(si(item.weight) for item in items), "kg"), WEIGHT, text, source="derived"
        )

    def of_lightship(symbol: str, light: Item, text: str) -> Given:
        return given(symbol, quantity(light.weight, "kg"), WEIGHT, text, source="derived")

    added, moved = total("W_add", keys.add, "Weights added"), total("W_move", keys.move, "Weights moved")
    removed, cited = total("W_off", keys.remove, "Weights removed"), _PARAGRAPHS[keys.basis]
    if keys.test:
        light = of_lightship("W_L", found.changed, "Lightship")
        put = step("c", (added + moved) / light, PERCENT, "Weights added and moved, as a share", cited)
        off = step("c_off", removed / light, PERCENT, "Weights removed, as a share", cited)
        limits = [
            at_most(
                put, ctx.reading("unfinished_at_the_test", "c_max", "Greatest share added and moved"), cited
            ),
            at_most(off, ctx.reading("removed_after_the_test", "c_offmax", "Greatest share removed"), cited),
        ]
        why = "The vessel as tested was far from its lightship. The Coast Guard may ask for another test."
    else:
        light = of_lightship("W_L", found.base, "Lightship before the changes")
        share = step(
            "c", (added + removed + moved) / light, PERCENT, "All changes together, as a share", cited
        )
        meters = quantity(abs(found.changed.cg[0] - found.base.cg[0]), "m")
        distance = given("d", meters, ARM, "Shift of the LCG", source="derived")
        length = length_over_deck(ctx) if ctx.vessel.lbp is None else lbp(ctx)
        shift = step("s", distance / length, PERCENT, "Shift of the LCG, as a share of the length", cited)
        limits = [
            at_most(share, ctx.reading("lightship_change", "c_max", "Greatest change of weight"), cited),
            at_most(shift, ctx.reading("lightship_shift", "s_max", "Greatest shift"), cited),
        ]
        why = "The changes go beyond the customary yardsticks. The Coast Guard may ask for a new survey or test."
    if not keys.test or not all(limit.met for limit in limits):
        provisional = f"{why} Every result that depends on the lightship is provisional."
        yield Check(RULE, CHANGES, valid_if=limits, if_invalid=provisional)
