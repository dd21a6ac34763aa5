"""46 CFR 171.150: the freeing ports of a well deck, by the height and length of its bulwarks."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from submittal.arrangement import DrainedDeck, arrangement
from submittal.arrangement.basins import basins
from submittal.rules.basis import meets_subchapter_s
from submittal.rules.construction.s171_130_areas import drain_area, scupper_area
from submittal.rules.context import RuleContext
from submittal.rules.terms import forward_third
from submittal.units import exceeds, quantity, si
from submittal.units.kinds import LENGTH, PORT_RATE, SHORT, SMALL_AREA
from submittal.worksheet import (
    Check,
    Criterion,
    Expr,
    Factor,
    Given,
    Item,
    Missing,
    Rule,
    Step,
    Verdict,
    When,
    at_least,
    at_most,
    given,
    step,
    total,
)

RULE = Rule(
    "171.150",
    "Freeing ports of a well deck",
    "drainage",
    applies=[
        When(lambda ctx: ctx.basis.has_well or _foredeck_is_a_well(ctx), "The vessel has no well deck.")
    ],
    depends_on={Factor.DRAINS},
)

_SUBJECT = "Freeing ports"
# Table 171.150: the height of the bulwark in inches and millimetres, and the area in in2/ft and cm2/m.
_TABLE = (
    ((6, 150), (2, 42.3)),
    ((12, 300), (4, 84.7)),
    ((18, 460), (8, 169.3)),
    ((24, 610), (12, 253.9)),
    ((30, 760), (16, 338.6)),
    ((36, 910), (20, 423.2)),
)
_APART = (
    "This well lies apart from the others, and its own freeing ports are too small for it. "
    "The Marine Safety Center decides whether its water can reach the other ports."
)
_BEYOND_THE_TABLE = (
    "Table 171.150 ends at a bulwark of 36 in (91 cm), and is here extended at its last slope. "
    "The Marine Safety Center must accept that."
)


def check(ctx: RuleContext) -> Iterator[Check]:
    vessel, line = arrangement(ctx.source), forward_third(ctx)
    decks = vessel.bulwarked_decks if ctx.basis.has_cockpit else list(vessel.drained_decks)
    wells = [deck for deck in decks if exceeds(deck.aft, line)]
    if not wells and ctx.basis.has_well:
        yield Check(RULE, _SUBJECT, missing=[Missing("drainage.weather_decks", "or drainage.recesses")])
        return
    together = _freeing_ports(ctx, decks)
    yield together
    if together.verdict is not Verdict.FAIL and len(apart := basins(decks)) > 1:
        for basin in apart:
            yield from _own_ports(ctx, basin)


def _foredeck_is_a_well(ctx: RuleContext) -> bool:
    """(d): bulwarks in the forward third alone form a well, if the water cannot run aft from them."""
    return (
        ctx.file.drainage.foredeck_drains_aft is False
        and ctx.basis.waters != "protected"
        and ctx.basis.deck != "open"
        and bool(arrangement(ctx.source).bulwarked_decks)
    )


def _freeing_ports(ctx: RuleContext, decks: Sequence[DrainedDeck]) -> Check:
    line = forward_third(ctx)
    wells = [deck for deck in decks if exceeds(deck.aft, line)]
    if ctx.basis.waters == "protected":
        return Check(RULE, _SUBJECT, criteria=[_as_a_cockpit(ctx, decks, wells)])
    if unknown := [f"{deck.key}.bulwark_height" for deck in wells or decks if deck.bulwark_height is None]:
        return Check(RULE, _SUBJECT, missing=unknown)
    if not wells:
        return _by_table(ctx, decks, 0)
    return _with_the_foredeck(ctx, decks, _by_table(ctx, wells, line))


def _own_ports(ctx: RuleContext, basin: Sequence[DrainedDeck]) -> Iterator[Check]:
    """(b) sizes the ports "in the bulwarks that form a well", and water cannot reach those of another well."""
    middle = (min(deck.fore for deck in basin) + max(deck.aft for deck in basin)) / 2
    if not exceeds(middle, forward_third(ctx)) and not _foredeck_is_a_well(ctx):
        return
    own = _freeing_ports(ctx, basin)
    if short := [test for test in own.criteria if test.met is False]:
        yield Check(
            RULE,
            f"{_SUBJECT}, {' and '.join(deck.name for deck in basin)}",
            about=Item(basin[0].key, basin[0].name),
            valid_if=short,
            if_invalid=_APART,
            readings=own.readings,
        )


def _as_a_cockpit(ctx: RuleContext, decks: Sequence[DrainedDeck], wells: Sequence[DrainedDeck]) -> Criterion:
    """(b)(3) takes the whole well, with any part of it that is listed apart in the forward third."""

    def enough(drained: Sequence[DrainedDeck], areas: Sequence[DrainedDeck]) -> Criterion:
        return at_least(drain_area(ctx, drained), scupper_area(ctx, areas, "(b)(3)"), "(b)(3)")

    # The ports of the forward part cannot clear the after part.
    if (aft := enough(wells, wells)).met is False:
        return aft
    whole = [deck for basin in basins(decks) if any(each in wells for each in basin) for deck in basin]
    listed = enough([deck for deck in whole if deck in wells or deck.entry.drains is not None], whole)
    return listed if listed.met else enough(whole, whole)


def _with_the_foredeck(ctx: RuleContext, decks: Sequence[DrainedDeck], aft: Check) -> Check:
    """(d): the whole length counts unless the foredeck drains aft. That is asked only where it could matter."""
    drains_aft = ctx.file.drainage.foredeck_drains_aft
    if drains_aft or not any(exceeds(forward_third(ctx), deck.fore) for deck in decks):
        return aft
    unknown = [f"{deck.key}.bulwark_height" for deck in decks if deck.bulwark_height is None]
    whole = Check(RULE, _SUBJECT, missing=unknown) if unknown else _by_table(ctx, decks, 0)
    if drains_aft is False:
        return whole
    if aft.verdict is Verdict.FAIL or (
        all(test.met for test in whole.criteria) and whole.verdict is aft.verdict
    ):
        return aft
    return replace(aft, missing=[*aft.missing, "drainage.foredeck_drains_aft"])


def _by_table(ctx: RuleContext, decks: Sequence[DrainedDeck], abaft: float) -> Check:
    paragraph, terms, heights = "(b)(1)" if abaft else "(d)", list[Expr](), list[Given]()
    for n, (height, length) in enumerate(_stretches(decks, abaft).items(), 1):
        heights.append(given(f"h_b{n}", quantity(height, "m"), SHORT, "Height of solid bulwark"))
        side = given(f"l_b{n}", quantity(length, "m"), LENGTH, "Its length on each side", source="derived")
        terms.append(2 * side * _rate(ctx, heights[-1], n))
    provided = drain_area(ctx, decks, abaft)
    table = step("A_req", total(terms), SMALL_AREA, "Required drain area, both sides", paragraph)
    enough, finding = at_least(provided, table, paragraph), None
    if enough.met is False and ctx.basis.waters != "exposed":
        half = at_least(provided, step("A_half", table / 2, SMALL_AREA, "Half of that", "(b)(2)"), "(b)(2)")
        if half.met and _fit_for_exposed_waters(ctx):
            enough = half
            finding = "Half the area is enough: worked again for exposed waters, Subchapter S is still met."
    within = (at_most(each, ctx.us_or_metric(*_TABLE[-1][0], SHORT), "(b)") for each in heights)
    return Check(
        RULE,
        _SUBJECT,
        criteria=[enough],
        valid_if=[test for test in within if not test.met],
        if_invalid=_BEYOND_THE_TABLE,
        finding=finding,
        readings=["freeing_port_table"],
    )


def _stretches(decks: Sequence[DrainedDeck], abaft: float) -> dict[float, float]:
    """The length of the side that each height of bulwark takes up. Decks that lie abreast share their bulwarks."""
    lengths: dict[float, float] = {}
    cuts = sorted({max(end, abaft) for deck in decks for end in (deck.fore, deck.aft)})
    for start, end in pairwise(cuts):
        here = [deck.bulwark_height or 0 for deck in decks if deck.fore < (start + end) / 2 < deck.aft]
        if here:
            lengths[max(here)] = lengths.get(max(here), 0) + end - start
    return lengths


def _rate(ctx: RuleContext, height: Given, n: int) -> Step:
    """By note 1. A bulwark lower than the first row takes that row."""
    rows = [(ctx.us_or_metric(*h, SHORT), ctx.us_or_metric(*area, PORT_RATE)) for h, area in _TABLE]
    assert height.value is not None
    below = sum(exceeds(si(height.value), si(h.value)) for h, _ in rows[:-1])
    rate: Expr = rows[0][1]
    if below:
        (h0, r0), (h1, r1) = rows[below - 1 : below + 1]
        rate = r0 + (r1 - r0) * (height - h0) / (h1 - h0)
    return step(f"r_b{n}", rate, PORT_RATE, "Area for each length, from the table", "(b)")


def _fit_for_exposed_waters(ctx: RuleContext) -> bool:
    """(b)(2), whose list of sections is out of date."""
    file = ctx.file.model_copy(update={"service": ctx.service.model_copy(update={"waters": "exposed"})})
    return meets_subchapter_s(RuleContext(replace(ctx.source, file=file), ctx.rule_set, ctx.limit_units))
