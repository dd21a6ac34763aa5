"""What is typed against what the hull's geometry gives. Nothing heavy is imported unless there is a hull."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

from submittal.arrangement import SAME_DECK, Arrangement
from submittal.arrangement.decks import covered_length
from submittal.arrangement.drained_decks import SUNKEN
from submittal.arrangement.measurements import interpolated
from submittal.arrangement.superstructure import raised_sides
from submittal.hull.water import SEA_WATER
from submittal.units import si
from submittal.validation import afloat, imported_figures, low_decks, own_deck_edge
from submittal.validation.finding import Finding, Severity, meters, shown
from submittal.validation.weights import Weights

if TYPE_CHECKING:
    from submittal.hull.geometry import Geometry
    from submittal.hull.kernel import Waterplanes

# What rounding, plating and rub rails explain, as shares of each dimension.
_LENGTH, _BEAM, _DEPTH = 0.02, 0.04, 0.03
_LEAST_GAP = 0.05
_FAR_LIGHTER = 0.75
# A box stands for a hull whose waterline and depth at a quarter of the beam are these shares of its own.
_BOXY_LENGTH, _BOXY_DEPTH = 0.88, 0.75
# Where a collision bulkhead usually stands, as shares of the LBP. Outside them, inches of the perpendicular matter.
_PEAK = 0.05, 0.15
# So they do where bulkheads stand closer than this share of it.
_SPACING = 0.1


def findings(vessel: Arrangement, weights: Weights) -> Iterator[Finding]:
    if (hull := vessel.source.hull) is None:
        return
    yield from (Finding(Severity.DOUBT, ["hull.file"], note) for note in hull.suspect_notes)
    if hull.ghs is not None:
        from submittal.vessel.ghs_parts import left_out

        yield from (Finding(Severity.DOUBT, [key], message) for key, message in left_out(vessel.file, hull))
    if vessel.file.vessel.hull_form != "pontoon" and vessel.file.hull and vessel.file.hull.file:
        yield from _deck(vessel, hull)
        yield from _midship_section(vessel, hull)
    if vessel.file.hull and vessel.file.hull.shape in ("box", "barge"):
        yield from _finer_than_a_box(vessel)
        yield from _box_to_the_rail(vessel)
    yield from own_deck_edge.findings(vessel, hull)
    yield from low_decks.short_of_the_stern(vessel, hull)
    yield from _inclining(vessel, hull)
    yield from imported_figures.findings(vessel, weights)
    keys = vessel.file.vessel
    typed = (keys.lbp, keys.forward_perpendicular, keys.draft)
    if (
        any(each is not None for each in typed)
        or vessel.form.measured_freeboards
        or afloat.has_heights(vessel)
        or afloat.mark(vessel)
        or low_decks.may_have_any(vessel)
    ):
        yield from _at_the_deepest_draft(vessel, hull, weights)


def _deck(vessel: Arrangement, hull: Geometry) -> Iterator[Finding]:
    form, typed = vessel.form, vessel.file.vessel.depth
    deck = form.deck_height(form.length / 2)
    if typed is not None and deck - si(typed) > max(_DEPTH * si(typed), _LEAST_GAP):
        yield Finding(
            Severity.CONTRADICTION,
            ["vessel.depth", "hull.file"],
            f"The deck is {shown(vessel, si(typed))} above the baseline, but the hull's side is drawn up to "
            f"{shown(vessel, deck)} amidships, and all of it is counted as buoyant. A hull must end at the deck, "
            "without its bulwark or rail.",
        )
    slack = max(_DEPTH * deck, _LEAST_GAP)
    sunk = typed is not None and form.bottom < -slack and deck < si(typed) - slack
    if sunk or (typed is None and form.bottom > slack):
        message = (
            f"The hull's bottom lies {shown(vessel, abs(form.bottom))} {'below' if sunk else 'above'} the baseline "
            "from which the weights and openings are measured."
        )
        yield Finding(Severity.DOUBT, ["hull.origin", "vessel.depth"], message)
    if (raised := raised_sides(vessel.source)) and vessel.file.subdivision.deck_at_side is None:
        fore, aft = (shown(vessel, si(vessel.file.axes.printed(meters(x)))) for x in raised)
        message = (
            f"From {fore} to {aft} the hull's side stands far above the main deck, like a deckhouse, and is counted as "
            "buoyant and watertight. If it is a house, `subdivision.deck_at_side` must give the deck under it."
        )
        yield Finding(Severity.DOUBT, ["hull.file", "subdivision.deck_at_side"], message)


def _midship_section(vessel: Arrangement, hull: Geometry) -> Iterator[Finding]:
    form, keys, middle = vessel.form, vessel.file.vessel, vessel.form.length / 2
    breadth = float(hull.mesh.extents[1])
    if abs(breadth - form.beam) > _BEAM * form.beam:
        message = f"The beam is {shown(vessel, form.beam)}, but the hull is {shown(vessel, breadth)} wide."
        yield Finding(
            Severity.CONTRADICTION,
            ["vessel.beam", "hull.file"],
            message,
            alternatives=[{"vessel.beam": meters(breadth)}],
        )
    rings = hull.sections.at(middle)
    if not rings:
        return
    widest = max(float(ring[:, 0].max()) for ring in rings)
    tumblehome = 2 * (widest - form.half_breadth(middle))
    if keys.tumblehome is not None and tumblehome > si(keys.tumblehome) + 0.02 * form.beam:
        yield Finding(
            Severity.CONTRADICTION,
            ["vessel.tumblehome", "hull.file"],
            f"The hull has {shown(vessel, tumblehome)} of tumblehome amidships.",
            alternatives=[{"vessel.tumblehome": meters(tumblehome)}],
        )

    def bottom_at(y: float) -> float:
        column = hull.space(x=(middle - 0.01, middle + 0.01), y=(y - 0.01, y + 0.01))
        return math.inf if column is None else float(column.bounds[0, 2])

    lowest, deck = min(float(ring[:, 1].min()) for ring in rings), form.deck_height(middle)
    has_tunnel = bottom_at(0.0) > lowest + 0.4 * (deck - lowest)
    if keys.hull_form != "trimaran" and has_tunnel != (keys.hull_form == "catamaran"):
        drawn = "catamaran" if has_tunnel else "monohull"
        message = f"The hull is drawn as a {drawn}, but the vessel is called a {keys.hull_form}."
        yield Finding(
            Severity.DOUBT,
            ["vessel.hull_form", "hull.file"],
            message,
            alternatives=[{"vessel.hull_form": drawn}],
        )
    typed, key = vessel.file.subdivision.depth_at_quarter_beam, "subdivision.depth_at_quarter_beam"
    # The typed depth is inside the bottom, so it may be the smaller by the frames and the plating.
    if typed is not None and si(typed) < 0.9 * (depth := deck - bottom_at(form.beam / 4)):
        message = f"At a quarter of the beam, the hull is {shown(vessel, depth)} deep."
        yield Finding(
            Severity.CONTRADICTION, [key, "hull.file"], message, alternatives=[{key: meters(depth)}]
        )


def _finer_than_a_box(vessel: Arrangement) -> Iterator[Finding]:
    """A box has more buoyancy and stability than any shaped hull of its size."""
    form, keys, depth = vessel.form, vessel.file.vessel, vessel.file.subdivision.depth_at_quarter_beam
    is_box = vessel.file.hull is not None and vessel.file.hull.shape == "box"
    signs = {
        "vessel.lbp": is_box and keys.lbp is not None and si(keys.lbp) < _BOXY_LENGTH * form.length,
        "vessel.tumblehome": keys.tumblehome is not None and si(keys.tumblehome) > 0.1 * form.beam,
        "subdivision.depth_at_quarter_beam": depth is not None and si(depth) < _BOXY_DEPTH * form.drawn_depth,
    }
    if finer := [key for key, holds in signs.items() if holds]:
        message = (
            "The measurements are those of a shaped hull, but it is worked as a box, which is more stable."
        )
        yield Finding(Severity.DOUBT, ["hull.shape", *finer], message)


def _box_to_the_rail(vessel: Arrangement) -> Iterator[Finding]:
    depth, keys = vessel.form.drawn_depth, vessel.file.hull
    floods_at_the_edge = any(
        each.at[2] < depth + SUNKEN / 2 and each.closure == "open" for each in vessel.openings or ()
    )
    if vessel.deck_type == "open" or floods_at_the_edge or keys is None:
        return
    if vessel.form.deck_height(vessel.form.length / 2) < depth - SUNKEN / 2 and keys.not_buoyant:
        return
    main = [space for deck in vessel.decks if deck.tier == 0 for space in deck.spaces]
    sunken = [s for s in main if s.level is not None and SUNKEN < depth - s.level < SAME_DECK]
    if covered_length(sunken) > vessel.form.length / 2 and len(sunken) == len(main):
        yield Finding(
            Severity.DOUBT,
            ["vessel.depth", f"{sunken[0].key}.level"],
            f"The hull is counted as buoyant up to {shown(vessel, depth)}, but {sunken[0].name} lies below that "
            "for most of its length. The depth is taken to the deck, and not to the top of a bulwark.",
        )


def _inclining(vessel: Arrangement, hull: Geometry) -> Iterator[Finding]:
    """The metacenter that another program gave for the test, against the hull's at that displacement."""
    from submittal.hull.loaded_hull import LoadedHull

    test = vessel.file.lightship.test if vessel.file.lightship else None
    if test is None or test.displacement is None or test.km is None or test.lcg is None:
        return
    density = test.water_density if test.water_density is not None else vessel.file.service.water_density
    volume = si(test.displacement) / (SEA_WATER if density is None else si(density))
    if volume >= hull.body.volume:
        message = "The hull cannot float this displacement."
        yield Finding(Severity.IMPOSSIBILITY, ["lightship.test.displacement", "hull"], message)
        return
    height = vessel.form.drawn_depth / 2
    upright = LoadedHull(hull.body, volume, (si(test.lcg), 0.0, height)).at(0.0)
    km, key = float(upright.gm[0]) + height, "lightship.test.km"
    if upright.found.all() and abs(km - si(test.km)) > 0.02 * km:
        yield Finding(
            Severity.CONTRADICTION,
            [key, "hull"],
            f"KM at the test is typed as {shown(vessel, si(test.km))}, but the hull gives {shown(vessel, km)}, "
            "so the hull does not float this lightship with the GM that was measured.",
            alternatives=[{key: meters(km)}],
        )


def _deepest_waterline(vessel: Arrangement, weights: Weights) -> tuple[Waterplanes, bool] | None:
    """From the weights if they can be floated, and otherwise at the typed draft; and whether from the weights."""
    from submittal.hull.kernel import Waterplanes
    from submittal.stability.intact_equilibrium import IntactEquilibrium, intact_equilibrium

    source, typed = vessel.source, vessel.file.vessel.draft
    if not weights.loading(source).missing and (found := weights.deepest(source)) is not None:
        floated = intact_equilibrium(source, found[0])
        if isinstance(floated, IntactEquilibrium):
            return floated.upright.planes, True
    return None if typed is None else (Waterplanes.at_draft(si(typed), 0.0), False)


def _at_the_deepest_draft(vessel: Arrangement, hull: Geometry, weights: Weights) -> Iterator[Finding]:
    if (found := _deepest_waterline(vessel, weights)) is None:
        return
    (plane, from_weights), form, keys = found, vessel.form, vessel.file.vessel
    draft = float(plane.drafts(sum(vessel.file.ends) / 2)[0])
    if from_weights and keys.draft is not None and draft > si(keys.draft) + max(_DEPTH * draft, _LEAST_GAP):
        yield Finding(
            Severity.CONTRADICTION,
            ["vessel.draft", "hull"],
            f"The draft is {shown(vessel, si(keys.draft))}, but the deepest condition draws {shown(vessel, draft)}.",
            alternatives=[{"vessel.draft": meters(draft)}],
        )
    elif from_weights and keys.draft is not None and draft < _FAR_LIGHTER * si(keys.draft):
        message = (
            f"The draft is {shown(vessel, si(keys.draft))}, but the deepest condition draws {shown(vessel, draft)}. "
            "Either weight is left out, or the hull is drawn fuller than it is."
        )
        yield Finding(Severity.DOUBT, ["vessel.draft", "hull"], message)
    if from_weights:
        yield from afloat.findings(vessel, lambda x: float(plane.drafts(x)[0]))
        yield from low_decks.findings(vessel, hull, lambda x: float(plane.drafts(x)[0]))
    along = hull.mesh.crossing(plane.axes[0, 2], plane.level[0])[..., 0]
    if along.size:
        fore, length = float(along.min()), float(along.max() - along.min())
        ends = {
            "vessel.forward_perpendicular": (keys.forward_perpendicular, fore),
            "vessel.lbp": (keys.lbp, length),
        }
        given = {key: pair for key, pair in ends.items() if pair[0] is not None}
        gaps = {key: abs(si(typed) - own) for key, (typed, own) in given.items() if typed is not None}
        peaks = [(each.x - fore) / length for each in vessel.bulkheads if each.is_collision]
        planes = [*(each.x for each in vessel.bulkheads), form.length]
        is_close = any(aft - ahead < _SPACING * length for ahead, aft in pairwise(planes))
        is_outside = bool(peaks) and not _PEAK[0] <= peaks[0] <= _PEAK[1]
        slack = _LEAST_GAP if is_outside or is_close else _LENGTH * form.length
        if wrong := [key for key, gap in gaps.items() if gap > slack]:
            start = shown(vessel, si(vessel.file.axes.printed(meters(fore))))
            yield Finding(
                Severity.CONTRADICTION,
                [*wrong, "hull"],
                f"The hull's deepest waterline begins at {start} and is {shown(vessel, length)} long.",
                alternatives=[{key: meters(own) for key, (_, own) in given.items()}],
                is_marginal=max(gaps.values()) <= _LENGTH * form.length,
            )
    deck = form.bulkhead_deck
    own = {
        each.key: (each.value, interpolated(deck, x) - float(plane.drafts(x)[0]))
        for x, each in form.measured_freeboards
    }
    if high := {key: height for key, (typed, height) in own.items() if typed > height + 2 * _LEAST_GAP}:
        first = next(iter(high))
        yield Finding(
            Severity.CONTRADICTION,
            [*high, "hull"],
            f"The hull has a freeboard of {shown(vessel, high[first])} where {shown(vessel, own[first][0])} is typed.",
            alternatives=[{key: meters(max(height, 0.001)) for key, height in high.items()}],
        )
    elif (
        from_weights and len(own) > 1 and all(typed < _FAR_LIGHTER * height for typed, height in own.values())
    ):
        first = next(iter(own))
        message = (
            f"The hull floats with a freeboard of {shown(vessel, own[first][1])} where {shown(vessel, own[first][0])} "
            "is typed, and likewise at every other. Either weight is left out, or the hull is drawn larger than it is."
        )
        yield Finding(Severity.DOUBT, [*own, "hull"], message)
    yield from own_deck_edge.lower_than_drawn(vessel, deck, own)
    if from_weights:
        yield from afloat.deeper(vessel, hull, plane, own)
