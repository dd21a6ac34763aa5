"""The heeling moments of 171.080(f)(4), and the righting arm that they call for."""

from collections.abc import Iterator
from dataclasses import replace

from submittal.arrangement import DeckSpace, arrangement
from submittal.arrangement.memo import once
from submittal.arrangement.windage import windage
from submittal.rules.context import RuleContext
from submittal.rules.part171.flooding import inputs
from submittal.rules.part171.flooding.s080_service import service
from submittal.rules.persons import weight_per_person
from submittal.stability.conditions import LoadingCondition, loads_ashore
from submittal.stability.passenger_weights import deck_center, mean_side_centroid, side_centroid
from submittal.units import Kind, exceeds, quantity, si
from submittal.units.kinds import AREA, ARM, DISPLACEMENT, FACTOR, LARGE_MOMENT, LENGTH, WEIGHT
from submittal.vessel.models.loading import PassengerDeck
from submittal.worksheet import Expr, Given, Missing, Step, const, count, given, greater, step, total

_PRESSURE = Kind("a pressure", "lb/ft2", 3, "kg/m2", 2)
# (f)(4)(ii)(B), in square meters.
_AREA_PER_PERSON = 0.25


@once
def escape_deck(ctx: RuleContext) -> tuple[PassengerDeck | None, tuple[str, ...]]:
    """The deck that people leave from, or the keys without which it or its width is unknown."""
    named = ctx.file.damage.escape_deck
    decks = {n: deck for n, deck in enumerate(ctx.file.passenger_decks) if named in (None, deck.name)}
    if not decks:
        return None, ("passenger_decks",)
    if len(decks) > 1:
        if unknown := tuple(f"passenger_decks[{n}].level" for n, deck in decks.items() if deck.level is None):
            return None, unknown
        # People below the main deck come up to it to leave. The widest of its parts, or of theirs, counts.
        way_off = max(0, arrangement(ctx.source).decks[0].tier)
        decks = {n: d for n, d in decks.items() if arrangement(ctx.source).deck_of(d.name).tier <= way_off}
    offsets = {n: si(offset) for n, deck in decks.items() if (offset := side_centroid(deck)) is not None}
    if unknown := tuple(f"passenger_decks[{n}].width" for n in decks if n not in offsets):
        return None, unknown
    return decks[max(offsets, key=offsets.__getitem__)], ()


def _with_the_rest(ctx: RuleContext, deck: PassengerDeck) -> list[DeckSpace]:
    """The entry and all else that is open to passengers on its deck, since they cross it to leave."""
    spaces = arrangement(ctx.source).deck_of(deck.name).spaces
    return [space for space in spaces if space.entry.passengers or space.name == deck.name]


def half_deck_centroid(ctx: RuleContext) -> Given:
    """A narrow part of a deck counts for no less than the whole of it."""
    deck, unknown = escape_deck(ctx)
    text, own = "Centroid of the half deck, off the centerline", side_centroid(deck) if deck else None
    if deck is None or own is None:
        return given("b", None, LENGTH, text, key=unknown, source="derived")
    spaces, name = _with_the_rest(ctx, deck), deck.name
    whole = mean_side_centroid([space.entry for space in spaces])
    if whole is not None and exceeds(whole, si(own)):
        own, name = quantity(whole, "m"), " and ".join(space.name for space in spaces)
    return given("b", own, LENGTH, f"{text} ({name})", source="derived")


def required_arm(ctx: RuleContext, condition: LoadingCondition, sides: frozenset[int]) -> Step:
    """`sides` are those toward which the damaged vessel is judged."""
    return _required_arm(ctx, condition, sides if ctx.file.damage.davits else frozenset())


@once
def _required_arm(ctx: RuleContext, condition: LoadingCondition, sides: frozenset[int]) -> Step:
    assert condition.weight is not None
    M = step(
        "M", greater(*_moments(ctx, condition, sides)), LARGE_MOMENT, "Greatest heeling moment", "(f)(4)"
    )
    C = given("C", quantity(service(ctx).factor), FACTOR, f"Factor for {service(ctx).name}", source="rule")
    Δ = given("Δ", quantity(condition.weight, "kg"), DISPLACEMENT, "Intact displacement", source="derived")
    arm = greater(const(0.10, "m"), C * (M / Δ + const(0.04, "m")))
    return step("GZ_req", arm, ARM, "Required righting arm", "(f)(4)")


def _moments(ctx: RuleContext, condition: LoadingCondition, sides: frozenset[int]) -> Iterator[Step]:
    keys, n, w = ctx.file.damage, count("n", condition.passengers, "Passengers"), weight_per_person(ctx)
    if keys.escape_over == "sides":
        yield step("M_p", 0.5 * n * w * half_deck_centroid(ctx), LARGE_MOMENT, "Passengers", "(f)(4)(i)")
    if keys.escape_areas and condition.passengers:
        yield step("M_e", n * w * _crowd_offset(ctx, condition), LARGE_MOMENT, "Escape routes", "(f)(4)(ii)")
    for side in sorted(sides):
        if craft := list(_swung_out(ctx, side)):
            name = "port" if side < 0 else "starboard"
            yield step(
                f"M_s{name[0]}", total(craft), LARGE_MOMENT, f"Survival craft, to {name}", "(f)(4)(iii)"
            )
    plane = inputs.damage_analysis(ctx).intact(condition)
    side_view = (
        None if plane is None else windage(ctx.source, plane, "bare", loads_ashore(ctx.source, condition))
    )
    P = given("P", quantity(120, "N/m2"), _PRESSURE, "Wind pressure, 120 N/m²", source="rule")
    area, lever = (
        (None, None)
        if side_view is None
        else (quantity(side_view.area, "m2"), quantity(side_view.lever, "m"))
    )
    A = given(
        "A_w", area, AREA, "Projected lateral area above the intact waterline", key="windage", source="hull"
    )
    H = given(
        "H",
        lever,
        LENGTH,
        "Wind lever, above the centroid of the underwater area",
        key="windage",
        source="hull",
    )
    yield step("M_w", P * A * H, LARGE_MOMENT, "Wind", "(f)(4)(iv)")


def _crowd_offset(ctx: RuleContext, condition: LoadingCondition) -> Given:
    from submittal.stability.passenger_crowding import PORT, STARBOARD, crowd_center

    areas, needed = ctx.file.damage.escape_areas, condition.passengers * _AREA_PER_PERSON
    shapes = [shape for area in areas if (shape := area.shape()) is not None]
    unknown = [f"damage.escape_areas[{n}].width" for n, area in enumerate(areas) if area.shape() is None]
    if not unknown and sum(shape.area for shape in shapes) < needed * (1 - 1e-9):
        unknown = [
            Missing("damage.escape_areas", f"room for all {condition.passengers} passengers at 0.25 m2 each")
        ]
    offset = (
        None
        if unknown
        else quantity(max(abs(crowd_center(shapes, needed, side)[1]) for side in (STARBOARD, PORT)), "m")
    )
    return given(
        "y_e", offset, LENGTH, "Center of the crowd, on the worse side", key=unknown, source="derived"
    )


def _swung_out(ctx: RuleContext, side: int) -> Iterator[Expr]:
    for index, craft in enumerate(ctx.file.damage.davits):
        own = 1 if si(craft.swung_out) >= 0 else -1
        if own != side and not craft.both_sides:
            continue
        key, n = f"damage.davits[{index}]", f"{index + 1}{'ps'[side > 0]}"
        stowed = None if craft.stowed is None else craft.stowed * own
        persons = count(f"n_{n}", craft.persons, f"{craft.name}: persons", key=f"{key}.persons")
        weight = given(f"W_{n}", craft.weight, WEIGHT, f"{craft.name}: weight", key=f"{key}.weight")
        out = given(f"y_{n}", craft.swung_out * own, LENGTH, f"{craft.name}: offset, swung out")
        home = given(f"s_{n}", stowed, LENGTH, f"{craft.name}: offset, stowed", key=f"{key}.stowed")
        yield persons * weight_per_person(ctx) * out + weight * (out - home)


def escape_needs(ctx: RuleContext) -> tuple[str, ...]:
    """The keys without which passengers cannot be moved to an end of the deck."""
    deck, unknown = escape_deck(ctx)
    if deck is None:
        return unknown
    return tuple(space.width_key for space in _with_the_rest(ctx, deck) if space.width is None)


def leaving_by_the_ends(ctx: RuleContext, condition: LoadingCondition) -> list[LoadingCondition]:
    """The condition with its passengers packed at each end of the deck that they leave from."""
    from shapely import union_all

    from submittal.stability.passenger_crowding import AFT, FORWARD, crowd_center

    deck, each = escape_deck(ctx)[0], weight_per_person(ctx).value
    shape = union_all([space.entry.shape() for space in _with_the_rest(ctx, deck)]) if deck else None
    assert (
        shape is not None and each is not None and condition.cg is not None and condition.weight is not None
    )
    if not condition.passengers:
        return [condition]
    now = sum(deck_center(on)[0] * condition.by_deck.get(on.name, 0) for on in ctx.file.passenger_decks)
    # A crowd that would fill the deck still presses toward its way off.
    crowd_area, (x, y, z) = min(condition.passengers * _AREA_PER_PERSON, shape.area / 2), condition.cg
    ends = {"bow": (FORWARD,), "stern": (AFT,), "ends": (FORWARD, AFT)}[ctx.file.damage.escape_over]
    shifts = (
        si(each) * (condition.passengers * crowd_center([shape], crowd_area, end)[0] - now) for end in ends
    )
    return [replace(condition, cg=(x + shift / condition.weight, y, z)) for shift in shifts]
