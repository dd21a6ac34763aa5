"""Without a hull: freeboards and cockpits, against the side that the windage shapes and the decks' levels draw."""

from collections.abc import Iterator

from submittal.arrangement import Arrangement, DeckSpace, DrainedDeck
from submittal.arrangement.measurements import si_or_none
from submittal.arrangement.windage import silhouettes
from submittal.units import quantity, si
from submittal.validation.finding import Finding, Severity, area, marginal_doubt, meters, shown
from submittal.validation.freeboards import TAPE, Height, tolerance
from submittal.validation.mark_freeboard import mark_position
from submittal.validation.proof_test import ONE_READING, TEST

# A passenger deck within this (6 in) of a sole is that sole. A stretch or a house under 1 ft is rounding.
_ON_THE_SOLE, _ROUNDING = 0.15, 0.3
_FAR = 1e4


def findings(vessel: Arrangement) -> Iterator[Finding]:
    if not vessel.form.is_schematic or (draft := vessel.form.draft) is None:
        return
    yield from _test_freeboard(vessel)
    yield from _bulkhead_freeboards(vessel)
    for recess in vessel.recesses:
        for space in vessel.deck_spaces:
            sole = recess.height_above_water
            if sole is None or space.level is None or not space.overlaps(recess):
                continue
            if abs(space.level - draft.value - sole) < _ON_THE_SOLE:
                yield from _longer_sole(vessel, recess, space)
                yield from _larger_sole(vessel, recess, space)


def _top(vessel: Arrangement, x: float) -> Height | None:
    """Of all that is drawn at a position, if the shapes show the vessel's whole side."""
    draft = vessel.form.draft
    if draft is None or vessel.listed_side_area() is None:
        return None
    from shapely import box

    there = silhouettes(vessel.source)["bare"].intersection(box(x - TAPE, draft.value, x + TAPE, _FAR))
    if there.is_empty:
        return None
    return Height(there.bounds[3] - draft.value, ["windage", draft.key], "the top of the windage shapes")


def _main_deck(vessel: Arrangement, x: float) -> Height | None:
    """Where a depth is given, the levels and the freeboards are each compared with that."""
    draft = vessel.form.draft
    if draft is None or vessel.form.depth is not None or vessel.deck_type not in ("flush", "well"):
        return None
    spaces = (space for deck in vessel.decks if deck.tier == 0 for space in deck.spaces)
    heights = (
        Height(space.level - draft.value, [f"{space.key}.level", draft.key], f"the height of {space.name}")
        for space in spaces
        if space.level is not None and space.level > draft.value and space.fore <= x <= space.aft
    )
    return None if vessel.has_cockpit else max(heights, key=lambda each: each.value, default=None)


def _test_freeboard(vessel: Arrangement) -> Iterator[Finding]:
    test, key = vessel.file.intact.test, f"{TEST}.freeboard"
    if test is None or test.freeboard is None:
        return
    mark, freeboard = mark_position(vessel, test), si(test.freeboard)
    heights = filter(None, (_top(vessel, mark), _main_deck(vessel, mark)))
    lowest = min(heights, key=lambda each: each.value, default=None)
    if lowest is not None and freeboard > lowest.value + TAPE:
        yield _too_high(vessel, key, freeboard, lowest, {key: lowest})


def _bulkhead_freeboards(vessel: Arrangement) -> Iterator[Finding]:
    """A side is often drawn without its sheer, so the depth is the better source where it is given."""
    form = vessel.form
    if form.depth is not None:
        return
    above = [
        (each, top)
        for x, each in form.measured_freeboards
        if x >= form.length / 3 and (top := _top(vessel, x)) and each.value > top.value + tolerance(vessel)
    ]
    if above:
        first, top = above[0]
        yield _too_high(vessel, first.key, first.value, top, {each.key: top for each, top in above})


def _too_high(
    vessel: Arrangement, key: str, typed: float, other: Height, lower: dict[str, Height]
) -> Finding:
    return Finding(
        Severity.DOUBT,
        [key, *other.keys],
        f"This freeboard is {shown(vessel, typed)}, but {other.what} there is "
        f"{shown(vessel, other.value)} above the water.",
        expected=(other.value / 2, other.value),
        alternatives=[{name: meters(max(each.value, ONE_READING)) for name, each in lower.items()}],
        is_marginal=True,
    )


def _longer_sole(vessel: Arrangement, recess: DrainedDeck, space: DeckSpace) -> Iterator[Finding]:
    """A sole may run on into a house. Where it runs on in the open, the recess does too."""
    rim, width = recess.gunwale_above_water, recess.width
    if rim is None or width is None:
        return

    def is_open(x: float) -> bool:
        top = _top(vessel, x)
        return top is not None and top.value < rim + _ROUNDING and not vessel.drained_decks_at(x)

    fore, aft = recess.fore, recess.aft
    while fore - _ROUNDING >= space.fore and is_open(fore - _ROUNDING):
        fore -= _ROUNDING
    while aft + _ROUNDING <= space.aft and is_open(aft + _ROUNDING):
        aft += _ROUNDING
    if (more := aft - fore - recess.length) > 1.5 * _ROUNDING:
        mean = (recess.area_abaft(0.0) or 0.0) / recess.length
        longer = {"outline": None, "both_sides": None, "from": meters(fore), "to": meters(aft)}
        yield Finding(
            Severity.DOUBT,
            [recess.key, space.key, "windage"],
            f"{space.name} lies at the level of the sole of {recess.name}, "
            f"and runs on in the open for {shown(vessel, more)} beyond it.",
            alternatives=[
                {f"{recess.key}.{name}": value for name, value in (longer | {"width": meters(mean)}).items()}
            ],
            is_marginal=True,
        )


def _larger_sole(vessel: Arrangement, recess: DrainedDeck, space: DeckSpace) -> Iterator[Finding]:
    others = (deck for deck in vessel.recesses if deck is not recess)
    is_within = space.fore > recess.fore - _ROUNDING and space.aft < recess.aft + _ROUNDING
    if not is_within or any(map(space.overlaps, others)) or not (sole := recess.entry.plan_area()):
        return
    for name in ("deck_area", "area_without_seats"):
        typed, key = si_or_none(getattr(space.entry, name)), f"{space.key}.{name}"
        if typed is not None and typed > 1.1 * sole:
            message = f"{space.name} is the sole of {recess.name}, which has only {area(vessel, sole)}."
            yield marginal_doubt([key, recess.width_key], message, quantity(sole, "m2"))
