"""The hull without its cockpits and wells, which the sea fills through their drains or over their rims."""

from collections.abc import Sequence

import numpy as np

from submittal.arrangement import arrangement
from submittal.arrangement.drained_decks import SUNKEN, DrainedDeck
from submittal.arrangement.memo import among_variants, per_source
from submittal.hull import solids
from submittal.hull.geometry import Geometry
from submittal.hull.kernel import Body
from submittal.hull.known_cuts import KnownCuts
from submittal.vessel.reader import Source

_BEYOND = 0.3
# The slope of trim that is allowed for, from amidships, before a deck counts as sunk into the hull.
_TRIM = 0.02
_Outline = Sequence[tuple[float, float]]


@per_source
def watertight_hull(source: Source) -> Geometry:
    """A recess gives no buoyancy wherever the sea stands higher than its sole."""
    assert source.hull is not None
    recesses = [
        (each.fore, each.aft, each.outlines, sole)
        for each in arrangement(source).drained_decks
        if (each.is_recess or _lies_in_the_hull(source, each))
        and (sole := sole_height(source, each)) is not None
    ]
    return among_variants(source, _without, source.hull, recesses) if recesses else source.hull


def _lies_in_the_hull(source: Source, deck: DrainedDeck) -> bool:
    """Whether the hull is drawn up over a deck that is listed as lying behind bulwarks."""
    form = arrangement(source).form
    if form.draft is None or deck.height_above_water is None:
        return False
    edge = min(map(form.deck_height, (deck.fore, deck.middle, deck.aft)))
    trim = _TRIM * max(abs(x - form.length / 2) for x in (deck.fore, deck.aft))
    return form.draft.value + deck.height_above_water < edge - SUNKEN - trim


@per_source
def intact_body(source: Source) -> Body:
    """That of the watertight hull. The vessel's changed copies share its cuts."""
    return among_variants(source, KnownCuts.joined, known_cuts(source), watertight_hull(source).body)


def known_cuts(source: Source) -> KnownCuts:
    return among_variants(source, KnownCuts)


def _without(hull: Geometry, recesses: Sequence[tuple[float, float, Sequence[_Outline], float]]) -> Geometry:
    from manifold3d import CrossSection

    solid, clear = solids.to_solid(hull.mesh), 2 * float(hull.mesh.extents.max())
    for fore, aft, outlines, sole in recesses:
        whole_beam = [[(fore, -clear), (aft, -clear), (aft, clear), (fore, clear)]]
        for outline in outlines or whole_beam:
            corners = np.array(outline)[:: 1 if solids.signed_area(np.array(outline)) > 0 else -1]
            solid -= CrossSection([corners.copy()]).extrude(clear).translate((0, 0, sole))
    return Geometry(solids.from_solid(solid)) if solid.volume() > 0 else hull


def sole_height(source: Source, recess: DrainedDeck) -> float | None:
    """Above the baseline: from the waterline where the file allows, or else from the top of its sides."""
    form = arrangement(source).form
    if recess.height_above_water is not None and form.draft is not None:
        return form.draft.value + recess.height_above_water
    if recess.bulwark_height is None:
        return None
    alongside = min(map(form.deck_height, (recess.fore, recess.middle, recess.aft)))
    beyond = max(form.deck_height(x) for x in (recess.fore - _BEYOND, recess.aft + _BEYOND))
    # The hull may itself step down to the sole.
    return (beyond if beyond - alongside > recess.bulwark_height / 2 else alongside) - recess.bulwark_height
