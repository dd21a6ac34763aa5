"""Bulwarks, houses and rails that other entries show, and that the shapes under `windage` leave out."""

from collections.abc import Iterator, Sequence

from submittal.arrangement import SAME_DECK, Arrangement, arrangement
from submittal.arrangement.measurements import Corners, crossings, point
from submittal.arrangement.windage import exposure
from submittal.units import si
from submittal.validation import side_areas
from submittal.validation.finding import Finding, Severity, altered, area, shown
from submittal.vessel.models.windage import WindageShape

# Less than this share of the side area is rounding.
_ROUNDING = 0.03
# In meters (36 in): the usual least height of the rail around an upper deck.
_RAIL = 0.9
# In meters (6 in): how roughly a hull is drawn.
_ROUGH = 0.15
# In meters (7 ft): the usual height of one tier of a house.
_HEADROOM = 2.13
# In kilograms for each square meter of its side: about that of a truck.
_LOAD_PER_SIDE_AREA = 325


def findings(vessel: Arrangement) -> Iterator[Finding]:
    shapes, form = vessel.file.windage, vessel.form
    if shapes is None or form.depth is None or (not {"intact", "damage"} & set(vessel.file.package.covers)):
        return
    yield from _from_the_waterline(vessel, shapes)
    if not (implied := list(_implied(vessel))):
        return
    drawn = [form.profile, *(shape.corners for shape in shapes if shape.is_fixed)]
    before = exposure(drawn, form.drawn_draft).area
    gains = [exposure([*drawn, corners], form.drawn_draft).area - before for _, _, corners in implied]
    if (
        missing := exposure([*drawn, *(each[2] for each in implied)], form.drawn_draft).area - before
    ) <= _ROUNDING * before:
        return
    key, what, _ = implied[gains.index(max(gains))]
    added = (WindageShape.model_construct(name=name, outline=corners) for _, name, corners in implied)
    alternative: dict[str, object] = {"windage": (*shapes, *added)}
    # A typed total would stand in place of the shapes, so it is raised to theirs.
    for finding in side_areas.findings(arrangement(altered(vessel.source, alternative))):
        if (
            "windage" in finding.keys[1:]
            and finding.severity is Severity.CONTRADICTION
            and finding.alternatives
        ):
            alternative |= finding.alternatives[0]
    yield Finding(
        Severity.DOUBT,
        ["windage", key],
        f"The shapes that are listed leave out about {area(vessel, missing)} of side area, such as {what}.",
        alternatives=[alternative],
        is_marginal=True,
    )


def _from_the_waterline(vessel: Arrangement, shapes: Sequence[WindageShape]) -> Iterator[Finding]:
    """A hull that is drawn from the baseline, but not up to its deck, was measured from the water, like all on it."""
    form = vessel.form
    if not form.is_schematic or form.draft is None or vessel.file.vessel.hull_form == "pontoon":
        return
    draft = form.draft.value
    hulls = [
        each for each in shapes if all(crossings(each.corners, share * form.length) for share in (0.1, 0.9))
    ]
    heights = [z for each in hulls for z in crossings(each.corners, form.length / 2)]
    if (
        heights
        and min(heights) < _ROUGH
        and max(heights) + _ROUGH < form.drawn_depth < max(heights) + draft + _ROUGH
    ):
        raised = tuple(
            each.model_copy(update={"outline": tuple((x, z + draft) for x, z in each.corners)})
            for each in shapes
        )
        yield Finding(
            Severity.DOUBT,
            ["windage", "vessel.depth"],
            f"The hull is drawn only {shown(vessel, max(heights))} high. Heights are taken from the baseline, "
            "and not from the water.",
            alternatives=[{"windage": raised}],
            is_marginal=True,
        )


def _rectangle(fore: float, aft: float, bottom: float, top: float) -> Corners:
    return (fore, bottom), (aft, bottom), (aft, top), (fore, top)


def _implied(vessel: Arrangement) -> Iterator[tuple[str, str, Corners]]:
    """Each with the key that shows it, and what it is."""
    form, depth = vessel.form, vessel.form.drawn_depth
    for deck in vessel.drained_decks:
        if deck.bulwark_height is None:
            continue
        if deck.height_above_water is not None and form.draft is not None:
            sole = form.draft.value + deck.height_above_water
        elif deck.is_recess:
            continue
        else:
            sole = min(map(form.deck_height, (deck.fore, deck.middle, deck.aft)))
        corners = _rectangle(deck.fore, deck.aft, sole, sole + deck.bulwark_height)
        yield f"{deck.key}.bulwark_height", f"the bulwark of {deck.name}", corners
    for upper in vessel.upper_decks:
        for space in upper.spaces:
            level = depth + upper.tier * SAME_DECK if space.level is None else space.level
            if level > depth:
                yield (
                    space.key,
                    f"what stands under {space.name}",
                    _rectangle(space.fore, space.aft, depth, level),
                )
                rail = _rectangle(space.fore, space.aft, level, level + _RAIL)
                yield space.key, f"the rail around {space.name}", rail
    if (tiers := vessel.file.vessel.decks_above_bulkhead_deck or 0) > len(vessel.upper_decks):
        # It may stand anywhere, so it is missing only if nothing is that high.
        heights = [z for _, z in form.profile] + [
            z for s in vessel.file.windage or () if s.is_fixed for _, z in s.corners
        ]
        if max(heights) < depth + tiers * SAME_DECK:
            top = depth + (tiers + vessel.file.vessel.pilot_house_deck) * _HEADROOM
            corners = _rectangle(0.15 * form.length, 0.85 * form.length, depth, top)
            yield "vessel.decks_above_bulkhead_deck", "the house under an upper deck", corners
    yield from _in_the_open(vessel)


def _in_the_open(vessel: Arrangement) -> Iterator[tuple[str, str, Corners]]:
    """Loads and crew whose centers lie above all that is drawn. The wind meets deck cargo too, by 170.170(a)."""
    file, form = vessel.file, vessel.form

    def top(x: float) -> float:
        shapes = (shape.corners for shape in file.windage or () if shape.is_fixed)
        return max(
            form.deck_height(x), *(z for each in (form.profile, *shapes) for z in crossings(each, x)), 0.0
        )

    drawn = {shape.load for shape in file.windage or ()}
    for n, load in enumerate(file.loads):
        if load.at is None or load.name in drawn:
            continue
        x, _, z = point(load.at)
        if (half := z - top(x)) > _RAIL / 2:
            reach = min(si(load.weight) / _LOAD_PER_SIDE_AREA / (4 * half), 0.4 * form.length)
            yield f"loads[{n}].at", load.name, _rectangle(x - reach, x + reach, z - half, z + half)
    if file.service.crew_at is not None:
        x, _, z = point(file.service.crew_at)
        if z - top(x) > _HEADROOM:
            yield (
                "service.crew_at",
                "what the crew stand on",
                _rectangle(x - _HEADROOM, x + _HEADROOM, top(x), z),
            )
