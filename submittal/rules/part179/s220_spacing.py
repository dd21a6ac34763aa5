"""46 CFR 179.220: simplified spacing of watertight bulkheads."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from submittal.rules.context import RuleContext
from submittal.rules.part178 import s330_proof_test
from submittal.rules.part178.proof_measurements import measurements
from submittal.rules.part179.reference_line import caps
from submittal.rules.part179.s212_standard import required, spacing_admitted
from submittal.rules.terms import lbp
from submittal.units import Quantity, exceeds, quantity, si
from submittal.units.kinds import FACTOR, LENGTH, Kind
from submittal.worksheet import (
    Check,
    Compartment,
    Expr,
    Fact,
    Factor,
    Given,
    Rule,
    Step,
    Symbol,
    Test,
    Verdict,
    When,
    at_most,
    const,
    given,
    lesser,
    step,
)

RULE = Rule(
    "179.220",
    "Simplified bulkhead spacing",
    "subdivision",
    applies=[
        When(
            lambda ctx: ctx.basis.by_spacing or required(ctx).met is False,
            "Subdivision is not shown by the simplified spacing.",
        )
    ],
    depends_on={Factor.BULKHEADS, Factor.PASSENGERS},
    also_decides="damage",
)

# Table 179.220(a): the floodable length factor F against 100 x / L.
TABLE = (
    (0, 0.33), (15, 0.33), (20, 0.34), (25, 0.36), (30, 0.38), (35, 0.43), (40, 0.48), (45, 0.54), (50, 0.61),
    (55, 0.63), (60, 0.58), (65, 0.53), (70, 0.48), (75, 0.44), (80, 0.40), (85, 0.37), (90, 0.34), (100, 0.34),
)  # fmt: skip
_MEASURE_TO_THE_FIGURES = (
    "Measure the freeboards as Figures 1 and 2 to 179.220(b) show, "
    "and set subdivision.freeboards_per_figures."
)
_FINE_FACTOR = Kind(FACTOR.name, "", 3, "", 3)


@dataclass(frozen=True)
class Boundary:
    """A bulkhead, the stem or the transom. A stepped bulkhead reaches from `forward` to `aft`."""

    forward: Quantity
    aft: Quantity
    freeboard: Quantity | None
    key: str


def boundaries(ctx: RuleContext) -> list[Boundary]:
    keys = ctx.file.subdivision
    bow, stern = keys.deck_ends(ctx.file)
    return [
        Boundary(bow, bow, keys.freeboard_at_bow, "subdivision.freeboard_at_bow"),
        *(
            Boundary(*bulkhead.reach, bulkhead.freeboard, f"subdivision.bulkheads[{n}].freeboard")
            for n, bulkhead in enumerate(keys.bulkheads or ())
        ),
        Boundary(stern, stern, keys.freeboard_at_stern, "subdivision.freeboard_at_stern"),
    ]


def check(ctx: RuleContext) -> Iterator[Check]:
    if not ctx.basis.by_spacing:
        yield Check(RULE, not_applicable="179.212 requires no subdivision.")
    elif ctx.file.subdivision.bulkheads is None:
        yield Check(RULE, missing=["subdivision.bulkheads"])
    else:
        for number, (forward, aft) in enumerate(pairwise(boundaries(ctx)), 1):
            yield compartment(ctx, number, forward, aft)


def compartment(ctx: RuleContext, number: int, forward: Boundary, aft: Boundary) -> Check:
    keys = ctx.file.subdivision
    bow, stern = keys.deck_ends(ctx.file)
    L = given("L", stern - bow, LENGTH, "Length of the bulkhead deck")
    D = given(
        "D",
        keys.depth_at_quarter_beam,
        LENGTH,
        "Depth at the quarter beam",
        key="subdivision.depth_at_quarter_beam",
    )
    start = given("x_1", forward.forward - bow, LENGTH, "Bow to its forward end")
    end = given("x_2", aft.aft - bow, LENGTH, "Bow to its after end")

    length = step("l", end - start, LENGTH, "Length of the compartment", "(a)")
    x = step("x", (start + end) / 2, LENGTH, "Bow to its middle", "(a)")
    place = step("p", 100 * x / L, FACTOR, "Its middle, as a percentage of L", "(a)")
    F = _factor(place)
    (deck_a, a), (deck_b, b) = _freeboard(ctx, "a", "forward", forward), _freeboard(ctx, "b", "after", aft)
    f = step("f", (a + b) / 2, LENGTH, "Effective freeboard", "(b)")
    d = step("d", F * f * L / D, LENGTH, "Length by the formula", "(a)(2)")
    third = step("d_3", L / 3, LENGTH, "A third of the bulkhead deck", "(a)(1)")
    within = at_most(length, step("d_max", lesser(d, third), LENGTH, "Allowed length", "(a)"), "(a)")

    outcome = partial(
        Check,
        RULE,
        f"Compartment {number}",
        about=Compartment((number,)),
        also_show=[length, place],
        notes=list(_notes(ctx)),
        decidable=within.met is True and _proof_test_stands(ctx) and spacing_admitted(ctx).met is True,
    )
    limits, warnings = list(_limits_of_the_method(ctx, forward, aft)), list(_warnings(ctx, number, length))
    substitute = a is not deck_a or b is not deck_b
    readings = ["spacing_formula", "substitute_line"] if substitute else ["spacing_formula"]
    if spacing_admitted(ctx).met is False:
        why = "179.212(c) does not admit this method for this vessel, so the result is for information."
        too_long = "The compartment is longer than the formula allows." if within.met is False else None
        return outcome(
            valid_if=[within, *limits], refer=why, if_invalid=too_long, warnings=warnings, readings=readings
        )
    if substitute and within.met is False:
        # The figures' line cannot lie above the deck, so only what fails to the deck fails outright.
        to_deck = lesser(F * ((deck_a + deck_b) / 2) * L / D, third)
        at_best = step("d_deck", to_deck, LENGTH, "Allowed length, measured to the deck", "(a)")
        possible = at_most(length, at_best, "(a)", "Length, against freeboards to the deck")
        if possible.met is not False:
            return outcome(
                criteria=[possible],
                valid_if=[within, *limits],
                if_invalid="The compartment is too long by the assumed line, though not by freeboards to the deck.",
                warnings=[*warnings, _MEASURE_TO_THE_FIGURES],
                readings=readings,
            )
    return outcome(criteria=[within], valid_if=limits, warnings=warnings, readings=readings)


def _factor(place: Step) -> Symbol:
    assert place.value is not None
    text, percent = "Floodable length factor", si(place.value)
    (left, low), (right, high) = next(rows for rows in pairwise(TABLE) if percent <= rows[1][0])
    if low == high:
        return given("F", quantity(low), _FINE_FACTOR, f"{text}, from the table", source="rule")
    between: Expr = low + (const(high) - low) * (place - left) / (const(right) - left)
    return step("F", between, _FINE_FACTOR, text, "(a)")


def _freeboard(ctx: RuleContext, symbol: str, end: str, boundary: Boundary) -> tuple[Given, Symbol]:
    """The freeboard as measured, and as it counts."""
    text = f"Freeboard at its {end} end"
    heights = [
        cap.height for cap in caps(ctx) if cap.covers(si(boundary.forward)) or cap.covers(si(boundary.aft))
    ]
    deck = given(f"{symbol}_0" if heights else symbol, boundary.freeboard, LENGTH, text, key=boundary.key)
    return deck, step(
        symbol, lesser(deck, *heights), LENGTH, f"{text}, as counted", "(b)"
    ) if heights else deck


def _proof_test_stands(ctx: RuleContext) -> bool:
    """A test that is still to be held does not hold up the spacing, which is drawn before the vessel is built."""
    return not any(
        check.verdict in (Verdict.FAIL, Verdict.REFER) for check in ctx.results(s330_proof_test.RULE)
    )


def _to_judge_the_readings(ctx: RuleContext) -> tuple[str, ...]:
    """What is missing from a test that was held. Without it, readings that fail would go unseen."""
    record = measurements(ctx).recorded
    if record is None or (record.immersion is None and record.moment is None):
        return ()
    results = (check for check in ctx.results(s330_proof_test.RULE) if not check.is_declaration)
    return tuple(key for check in results if check.verdict is Verdict.INCOMPLETE for key in check.needs)


def _limits_of_the_method(ctx: RuleContext, forward: Boundary, aft: Boundary) -> Iterator[Test]:
    admitted = spacing_admitted(ctx)
    if admitted.met is None:
        yield admitted
    if admitted.met and not _proof_test_stands(ctx):
        yield Fact("The vessel passes the simplified stability proof test", False, "179.212(c)")
    elif admitted.met and (needs := _to_judge_the_readings(ctx)):
        yield Fact("The vessel passes the simplified stability proof test", None, "179.212(c)", needs)
    if any(exceeds(si(boundary.aft), si(boundary.forward)) for boundary in (forward, aft)):
        yield Fact("Both bulkheads are plane; with a step, the greatest length is used", False, "179.320")
    if ctx.basis.deck == "open":
        yield Fact("The vessel has a bulkhead deck, which an open boat lacks", False, "(a)")


def _notes(ctx: RuleContext) -> Iterator[str]:
    if ctx.file.subdivision.freeboards_per_figures:
        yield "The applicant states that the freeboards were measured as Figures 1 and 2 to 179.220(b) show."
    if required(ctx).met is False:
        yield "179.212 does not require subdivision of this vessel; the applicant shows it by choice."
    yield "The result rests on a passed simplified stability proof test (179.212(c))."
    yield "These calculations are submitted for approval under 179.220(c)."


def _warnings(ctx: RuleContext, number: int, length: Step) -> Iterator[str]:
    waterline = lbp(ctx).value
    shortest = max(si(ctx.us_or_metric(6, 1.8, LENGTH).value), 0 if waterline is None else si(waterline) / 10)
    if number > 1 and length.value is not None and exceeds(shortest, si(length.value)):
        yield (
            f"Compartment {number} is shorter than the {ctx.show(quantity(shortest, 'm'))} that 171.070(e) "
            "asks of Type II subdivision. 179.220 itself sets no minimum."
        )
