"""46 CFR 171.015: the margin line."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from submittal.arrangement import arrangement
from submittal.arrangement.superstructure import has_superstructure
from submittal.rules.basis import BY_FLOODING
from submittal.rules.context import RuleContext, once
from submittal.rules.loading import deepest
from submittal.rules.part171.flooding.inputs import from_hull, incomplete
from submittal.rules.terms import forward_perpendicular, lbp
from submittal.units import Kind, exceeds, quantity, si
from submittal.units.kinds import ARM
from submittal.worksheet import (
    Check,
    Constant,
    Rule,
    Step,
    Symbol,
    Test,
    at_least,
    step,
)

if TYPE_CHECKING:
    from submittal.hull.mesh import Floats
    from submittal.stability.flooding.margin_line import Deck

RULE = Rule("171.015", "Margin line", "subdivision", also_decides="damage", applies=[BY_FLOODING])

INCHES = Kind("a length", "in", 2, "cm", 1)
_SUBJECT = "Margin line"
# A deck edge this many metres above the stated depth earns a warning, and then a question.
_ROUNDING, _BULWARK = 0.025, 0.076
# A weather deck this far (1 ft) under the hull's deck edge is lower than trim and camber explain.
_SUNKEN = 0.3
_ABOVE_THE_DECK = (
    "The margin line rises above the limit that the bulkhead deck sets. Figure 171.015(d) may allow that; "
    "the Marine Safety Center decides."
)


@dataclass(frozen=True, eq=False)
class MarginLine:
    deck: Deck
    heights: Floats
    """At the deck's stations."""
    points: Floats
    amidships: float
    check: Check
    refer: str | None = None
    """Why nothing that is judged by this line can pass outright."""


@once
def needs(ctx: RuleContext) -> tuple[str, ...]:
    if ctx.source.hull is None:
        return ("hull",)
    from submittal.stability.flooding.margin_line import bulkhead_deck

    keys, vessel = ctx.file.subdivision, arrangement(ctx.source)
    # In each of these the hull's own deck edge may stand above the deck that the bulkheads reach.
    sunken = (
        vessel.recesses
        or vessel.deck_type in ("cockpit", "open")
        or (vessel.deck_type == "well" and not vessel.drained_decks)
        or _has_low_deck(ctx)
    )
    unseen_step = keys.deck_steps and not bulkhead_deck(ctx.source).is_stepped
    overbuilt = has_superstructure(ctx.source) or _above_the_depth(ctx) > _BULWARK
    untold = keys.deck_at_side is None and bool(
        sunken or unseen_step or overbuilt or keys.shell_to_higher_deck
    )
    known = (*lbp(ctx).needs, *forward_perpendicular(ctx).needs)
    return (*known, "subdivision.deck_at_side") if untold else known


def _has_low_deck(ctx: RuleContext) -> bool:
    """Whether a deck behind bulwarks lies well below the hull's deck edge, at the draft that the weights give."""
    vessel = arrangement(ctx.source)
    gaps = [
        min(map(vessel.form.deck_height, (deck.fore, (deck.fore + deck.aft) / 2, deck.aft))) - sole
        for deck in vessel.bulwarked_decks
        if (sole := deck.height_above_water) is not None
    ]
    found = deepest(ctx.source) if gaps else None
    return found is not None and max(gaps) > found[1] + _SUNKEN


def check(ctx: RuleContext) -> Iterator[Check]:
    if needs(ctx):
        yield incomplete(RULE, needs(ctx), _SUBJECT)
        return
    yield margin_line(ctx).check
    if ctx.file.subdivision.margin_line and _is_discontinuous(ctx, margin_line(ctx).deck):
        yield from ctx.declare(RULE, "margin_line_per_figure")


def _is_discontinuous(ctx: RuleContext, deck: Deck) -> bool:
    return deck.is_stepped or ctx.file.subdivision.shell_to_higher_deck


@once
def margin_line(ctx: RuleContext) -> MarginLine:
    """The line that flooding is judged by. It is never above the rule's limit, unless it is referred."""
    import numpy as np

    from submittal.stability.flooding.margin_line import bulkhead_deck, drawn_line, profile_line

    keys, deck = ctx.file.subdivision, bulkhead_deck(ctx.source)
    assert ctx.vessel.lbp is not None and ctx.vessel.forward_perpendicular is not None
    fore = si(ctx.vessel.forward_perpendicular)
    aft = fore + si(ctx.vessel.lbp)
    three, m = ctx.us_or_metric(3, 7.6, INCHES), _depth_amidships(ctx, deck, fore, aft)
    assert m.value is not None
    drawn = drawn_line(deck, (fore, aft), si(three.value), si(m.value))
    typed = None if keys.margin_line is None else np.interp(deck.x, *profile_line(keys.margin_line))
    offered = drawn if typed is None else typed
    discontinuous = _is_discontinuous(ctx, deck)
    paragraph = "(d)" if keys.shell_to_higher_deck else "(c)" if discontinuous else m.paragraph[:3]

    def below(symbol: str, top: Floats, what: str) -> Test:
        least = from_hull(symbol, float((top - offered).min()), "m", INCHES, f"Least depth below {what}")
        return at_least(least, three, paragraph)

    criteria, valid_if, refer = [below("d_min", deck.z, "the bulkhead deck")], [], None
    if typed is None or not deck.is_stepped:
        depth = float(np.interp((fore + aft) / 2, deck.x, deck.levelled - offered))
        criteria.append(at_least(from_hull("d_m", depth, "m", INCHES, "Depth amidships"), m, m.paragraph))
    if typed is None or not discontinuous:
        heights = np.minimum(offered, drawn)
    elif keys.shell_to_higher_deck:
        criteria, valid_if = [below("d_top", deck.hull_top, "the higher deck")], criteria
        refer = None if all(test.met for test in valid_if) else _ABOVE_THE_DECK
        heights = np.minimum(offered, deck.hull_top - si(three.value))
    else:
        heights = np.minimum(offered, deck.z - si(three.value))
    taken = {"stepped_margin_line": discontinuous, "margin_line": typed is None or not discontinuous}
    made = Check(
        RULE,
        _SUBJECT,
        criteria=criteria,
        valid_if=valid_if,
        if_invalid=refer,
        finding=_finding(typed is not None, discontinuous, paragraph),
        readings=[name for name, is_taken in taken.items() if is_taken],
        warnings=[*_reverse_sheer(m), *_high_deck_edge(ctx)],
    )
    return MarginLine(deck, heights, deck.on_the_shell(heights), (fore + aft) / 2, made, refer)


def _depth_amidships(ctx: RuleContext, deck: Deck, fore: float, aft: float) -> Step:
    import numpy as np

    z_F, z_m, z_A = (
        from_hull(symbol, float(np.interp(x, deck.x, deck.levelled)), "m", ARM, f"Deck at side, {place}")
        for symbol, x, place in (
            ("z_F", fore, "at the FP"),
            ("z_m", (fore + aft) / 2, "amidships"),
            ("z_A", aft, "at the AP"),
        )
    )
    s = step("s", (z_F + z_A) / 2 - z_m, INCHES, "Average sheer", "(a)")
    assert s.value is not None

    def row(sheer: tuple[float, float], depth: tuple[float, float]) -> tuple[Constant, Constant]:
        return ctx.us_or_metric(*sheer, INCHES), ctx.us_or_metric(*depth, INCHES)

    full, half, flat = row((12, 30.5), (3, 7.6)), row((6, 15.2), (6, 15.2)), row((0, 0), (9, 22.8))
    text = "Required depth amidships"
    if not exceeds(si(full[0].value), si(s.value) + 1e-9):
        return step("m", full[1], INCHES, text, "(a)")
    if exceeds(si(half[0].value), si(s.value)):
        return step("m", flat[1] - (flat[1] - half[1]) * s / half[0], INCHES, text, "(b)(2)")
    return step(
        "m", half[1] - (half[1] - full[1]) * (s - half[0]) / (full[0] - half[0]), INCHES, text, "(b)(2)"
    )


def _reverse_sheer(m: Symbol) -> list[str]:
    sheer = next((each.value for each in m.symbols if each.symbol == "s"), None)
    if sheer is None or si(sheer) > -1e-4:
        return []
    return ["The deck has reverse sheer, which is off Table 171.015. The table's straight line is extended."]


def _above_the_depth(ctx: RuleContext) -> float:
    """How far the deck amidships stands above vessel.depth. A bulwark in the hull file would lift the margin line."""
    import numpy as np

    from submittal.stability.flooding.margin_line import bulkhead_deck

    deck, depth = bulkhead_deck(ctx.source), ctx.vessel.depth
    middles = [sum(ctx.file.ends) / 2, si(ctx.vessel.length_over_deck) / 2]
    return 0.0 if depth is None else float(np.interp(middles, deck.x, deck.z).min()) - si(depth)


def _high_deck_edge(ctx: RuleContext) -> list[str]:
    if (excess := _above_the_depth(ctx)) < _ROUNDING:
        return []
    return [
        f"The deck edge amidships is {ctx.show(quantity(round(excess, 3), 'm'), INCHES)} above vessel.depth. "
        "If it is not the bulkhead deck, give the right one as subdivision.deck_at_side."
    ]


def _finding(typed: bool, discontinuous: bool, paragraph: str) -> str:
    if typed:
        return "The line is the applicant's. Clearances are measured to it, or to the rule's limit where that is lower."
    if discontinuous:
        return (
            "The deck is discontinuous, so the line is drawn from its lowest part, carried through the rest."
        )
    return "The line follows the deck at side." if paragraph == "(a)" else "The line is parabolic."
