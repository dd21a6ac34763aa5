"""The entries of `drainage` that hold one body of water, however many they are listed as."""

from collections.abc import Iterable

from submittal.arrangement.drained_decks import DrainedDeck, meet

# Areas that meet, with soles this near in height (6 in), hold one body of water.
_STEP = 0.15
# Recesses this far apart (1 ft) have a deck between them, and not only a rough outline.
_APART = 0.3


def basins(areas: Iterable[DrainedDeck]) -> list[list[DrainedDeck]]:
    found: list[list[DrainedDeck]] = []
    for area in sorted(areas, key=lambda area: (area.fore, area.aft, area.name)):
        joined = [basin for basin in found if any(_joined(area, other) for other in basin)]
        found = [basin for basin in found if basin not in joined]
        found.append([*(other for basin in joined for other in basin), area])
    return found


def basin_of(area: DrainedDeck, areas: Iterable[DrainedDeck]) -> list[DrainedDeck]:
    return next(basin for basin in basins(areas) if area in basin)


def _joined(first: DrainedDeck, second: DrainedDeck) -> bool:
    """Along a bulwark the sheer runs down to the lowest point, so only recesses are parted by a step."""
    if not (first.is_recess and second.is_recess):
        return meet(first, second)
    heights = first.height_above_water, second.height_above_water
    level = heights[0] is None or heights[1] is None or abs(heights[0] - heights[1]) <= _STEP
    return meet(first, second) and level and not _lie_apart(first, second)


def _lie_apart(first: DrainedDeck, second: DrainedDeck) -> bool:
    if not (first.entry.outline or second.entry.outline):
        return False
    one, other = first.entry.shape(), second.entry.shape()
    return one is not None and other is not None and bool(one.distance(other) > _APART)
