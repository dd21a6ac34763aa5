"""The passengers at one side of the vessel, shared among the decks so as to heel it most. Meters."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from submittal.arrangement import arrangement
from submittal.hull.mesh import Floats
from submittal.stability.passenger_crowding import PORT, STARBOARD, footprint
from submittal.stability.passenger_weights import deck_center
from submittal.stability.weights import reading
from submittal.units import si
from submittal.vessel.reader import Source

_STRIPS = 200


@dataclass(frozen=True)
class Packing:
    area_each: float
    """The area that each passenger takes."""
    standing: float
    """The height of a passenger's center above the deck."""
    slope: float
    """The tangent of the heel at which the heeling moment is to be greatest."""


@dataclass(frozen=True)
class DeckCrowd:
    name: str
    passengers: int
    offset: float
    """Of their center, toward the low side."""
    footprint: BaseGeometry


@dataclass(frozen=True)
class SideCrowd:
    decks: tuple[DeckCrowd, ...]
    across: float
    """The shift of the passengers' own center, toward the low side."""
    rise: float


def side_crowd(
    source: Source, by_deck: Mapping[str, int], side: int, packing: Packing, *, placed: bool
) -> SideCrowd:
    """Every space must have a shape. Unless the passengers are `placed`, `by_deck` is only a guess at where the
    condition has them, and no move from there is counted in the vessel's favor."""
    file, decks = source.file, arrangement(source).decks
    spaces = [[space.entry for space in deck.spaces] for deck in decks]
    shapes = [shapely.union_all([each.shape() for each in level]) for level in spaces]
    floors = np.array([max(0.0 if e.level is None else si(e.level) for e in level) for level in spaces])
    aboard = [sum(by_deck.get(each.name, 0) for each in level) for level in spaces]
    total = sum(aboard)

    # Each further passenger on a deck stands farther inboard, so taking the best places in turn is the worst case.
    worth = [
        _offsets(shape, side, packing.area_each, max(deck.passengers, present))
        + (packing.slope * floor if placed else 0.0)
        for deck, shape, floor, present in zip(decks, shapes, floors, aboard, strict=True)
    ]
    owners = np.repeat(np.arange(len(decks)), [len(each) for each in worth])
    best = np.argsort(-np.concatenate(worth).round(9), kind="stable")[:total]
    counts = np.bincount(owners[best], minlength=len(decks)).tolist()
    crowds = tuple(
        DeckCrowd(deck.name, count, *_packed(shape, side, count * packing.area_each))
        for deck, shape, count in zip(decks, shapes, counts, strict=True)
        if count
    )

    was_across = was_up = 0.0
    for each in file.passenger_decks:
        share = by_deck.get(each.name, 0) / total
        was_across += share * side * deck_center(each)[1]
        was_up += share * reading(file, "seated_height" if each.seated else "standing_height")
        if placed and each.level is not None:
            was_up += share * si(each.level)
    across = sum(each.passengers * each.offset for each in crowds) / total
    up = packing.standing + (float(floors @ counts) / total if placed else 0.0)
    return SideCrowd(crowds, across - (was_across if placed else min(was_across, 0.0)), round(up - was_up, 9))


@lru_cache(maxsize=64)
def _offsets(shape: BaseGeometry, side: int, area_each: float, places: int) -> Floats:
    """How far toward the low side each passenger stands, as the deck fills from there."""
    x0, y0, x1, y1 = shape.bounds
    edge = max(side * y0, side * y1, 0.0)
    cuts = np.linspace(edge, 0.0, _STRIPS + 1)
    strips = shapely.box([x0], side * cuts, [x1], [side * (edge + 1)])
    areas = shapely.area(shapely.intersection(shape, strips))
    return np.asarray(np.interp((np.arange(places) + 0.5) * area_each, areas, cuts, right=0.0))


@lru_cache(maxsize=256)
def _packed(shape: BaseGeometry, side: int, area: float) -> tuple[float, BaseGeometry]:
    """Those who find no room on the low side would right the vessel, and may as well be absent: they count as
    standing on the centerline."""
    low_side = shape.intersection(shapely.box(-1e4, 0, 1e4, side * 1e4))
    if not low_side.area:
        return 0.0, shapely.Polygon()
    (taken,) = footprint((low_side,), area, STARBOARD if side > 0 else PORT)
    return side * taken.centroid.y * min(1.0, low_side.area / area), taken
