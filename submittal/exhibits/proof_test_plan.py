"""The plan of a proof test, with each figure rounded so that keeping to it keeps to the rule."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from submittal.rules.context import RuleContext
from submittal.rules.part178 import s340_pontoon_test
from submittal.rules.part178.proof_measurements import measurements
from submittal.units import NOISE, Quantity, quantity
from submittal.units.printing import rounded
from submittal.worksheet import Check, Criterion

_UNKNOWN = "(not yet known)"


@dataclass(frozen=True)
class ProofTestPlan:
    figures: Mapping[str, str]
    """By symbol, with their units. The limit of heel is under the symbol of the heel."""
    steps: Sequence[str]
    measurements: Sequence[tuple[str, str]]
    """What is to be recorded, and its limit."""


def is_heeling_test(check: Check) -> bool:
    """Only it sets the height of the test weight."""
    return check.find("z_T") is not None


def proof_test_plan(ctx: RuleContext, test: Check) -> ProofTestPlan:
    figures = _dock_figures(ctx, test)
    if test.rule is s340_pontoon_test.RULE:
        steps, record = _pontoon_steps(figures), _pontoon_record(figures)
    else:
        steps, record = _steps(ctx, test, figures), _record(ctx, figures)
    return ProofTestPlan(figures, list(steps), list(record))


def _dock_figures(ctx: RuleContext, test: Check) -> dict[str, str]:
    texts, values = {}, dict[str, Quantity]()

    def put(symbol: str, value: Quantity | None, direction: Callable[[float], int]) -> None:
        if (known := test.find(symbol)) is None:
            return
        texts[symbol] = _UNKNOWN
        if value is not None:
            scale = 10 ** known.kind.decimals(ctx.system)
            scaled = known.kind.number(value, ctx.system) * scale
            whole = round(scaled) if math.isclose(scaled, round(scaled), rel_tol=NOISE) else direction(scaled)
            values[symbol] = quantity(whole / scale, known.kind.unit(ctx.system))
            texts[symbol] = rounded(values[symbol], known.kind, ctx.system)

    for symbol in ("W_T", "W_u", "z_T", "M", "d_s"):
        put(symbol, test.value(symbol), math.ceil)
    put("i", test.value("i"), math.floor)
    # From the rounded figures, so that the weight times the distance is not short of the moment as printed.
    can_divide = "M" in values and "d_s" in values and values["d_s"].magnitude > 0
    put("W_s", values["M"] / values["d_s"] if can_divide else None, math.ceil)
    for limit in test.criteria:
        if isinstance(limit, Criterion) and limit.attained.symbol == "θ":
            put("θ", limit.required.value, math.floor)
    return dict.fromkeys(("W_s", "d_s", "i", "θ"), _UNKNOWN) | texts


def _loading(figures: Mapping[str, str], tanks: str) -> Iterator[str]:
    yield f"Finish the vessel and fit any ballast. {tanks} Hold non-return closures open, and slacken the lines."
    upper = f" Put at least {figures['W_u']} of it on the upper deck." if "W_u" in figures else ""
    yield (
        f"Put {figures['W_T']} aboard at normal trim, with its center at least {figures['z_T']} above the deck."
        f"{upper} Add weight for any lifesaving equipment that is not yet aboard, where it will be stowed."
    )


def _shifting(figures: Mapping[str, str], stop: str) -> str:
    return (
        f"In stages, shift {figures['W_s']} by {figures['d_s']} toward that side, keeping its height. Other "
        f"weights and distances may be used if their products add up to at least {figures['M']}. Stop if {stop}."
    )


def _steps(ctx: RuleContext, test: Check, figures: Mapping[str, str]) -> Iterator[str]:
    yield from _loading(
        figures, "Fill fuel and water tanks to about three-quarters; have sewage tanks empty or full."
    )
    mark = test.value("x_m")
    assert mark is not None
    where = f"{ctx.position(mark)} {ctx.file.axes.description}"
    if measurements(ctx).least_freeboard_at is None:
        where = f"at the least freeboard, but no farther aft than {where}"
    yield (
        f"On the worse side, {where}, measure the freeboard and fix a mark {figures['i']} above the water. "
        "If the freeboard differs from that used here, the height of the mark is calculated again."
    )
    yield _shifting(figures, f"the mark goes under or the heel passes {figures['θ']}")
    yield "Read the immersion at the mark, and the angle of heel. If the sides differ, test both."
    if ctx.service.ferry:
        yield "Load and unload all passengers and vehicles as the OCMI directs. The deck edge must stay dry."


def _pontoon_steps(figures: Mapping[str, str]) -> Iterator[str]:
    yield from _loading(figures, "Have each tank empty or completely full, whichever is worse.")
    yield "Measure the draft of the hull on the worse side, where it is deepest."
    yield _shifting(figures, "the low hull nears going under")
    yield "Measure the draft of that hull again."
    yield "Move all the weight to the centerline, as far forward and then aft as it will go. No hull may go under."


def _weights_recorded(figures: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    yield "Date, place and inspector", ""
    yield "Weight aboard", f"at least {figures['W_T']}"
    if "W_u" in figures:
        yield "Weight on the upper deck", f"at least {figures['W_u']}"
    yield "Moment applied", f"at least {figures['M']}"


def _record(ctx: RuleContext, figures: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    yield from _weights_recorded(figures)
    yield "Freeboard at the mark, upright", ""
    yield "Immersion at the mark", f"at most {figures['i']}"
    yield "Angle of heel", f"at most {figures['θ']}"
    if ctx.service.ferry:
        yield "Deck edge above water while loading", "not under water"


def _pontoon_record(figures: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    yield from _weights_recorded(figures)
    yield "Draft of the low hull, upright", ""
    yield "Draft of the low hull, heeled", ""
    yield "Top of the hulls above water, trimmed", "not under water"
