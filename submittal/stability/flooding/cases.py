"""The sets of spaces that a penetration, or any lesser one, can open to the sea."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, combinations_with_replacement, compress, pairwise, product

import numpy as np

from submittal.arrangement.memo import once
from submittal.errors import refusal
from submittal.hull import solids
from submittal.hull.kernel import Waterplanes
from submittal.hull.mesh import Floats, Mesh
from submittal.stability.flooding.lobes import Division
from submittal.stability.flooding.sections import Stations
from submittal.stability.flooding.spaces import FloodableSpace, Layout
from submittal.vessel.models.tanks import side_names

_STATIONS = 201
# For one zone. Each tank that one damage can reach doubles the cases, since it may or may not flood.
_MOST_CASES = 2000
FEWER_TANKS = 3
# Damage that reaches a boundary, and no more than this beyond it, leaves it whole.
_TOUCH = 1e-6

_Spaces = frozenset[FloodableSpace]


@dataclass(frozen=True, eq=False)
class ShipSide:
    """The side of the vessel at the deepest load line, from which penetration is measured."""

    x: Floats
    offsets: Floats
    """(2, station): to port and to starboard."""
    beam: float
    """The greatest at or below that line."""

    @staticmethod
    def of(hull: Mesh, waterline: Waterplanes) -> "ShipSide":
        x = np.linspace(hull.bounds[0, 0], hull.bounds[1, 0], _STATIONS)
        middle = float(x.mean())
        heights = waterline.drafts(middle)[0] - (x - middle) * np.tan(waterline.trim[0])
        offsets = Stations(hull, x).sides_at(heights)
        wet = np.isfinite(offsets[0])
        under = hull.vertices[hull.vertices[:, 2] <= np.interp(hull.vertices[:, 0], x, heights), 1]
        return ShipSide(x[wet], offsets[:, wet], float(np.ptp([*under, *offsets[:, wet].ravel()])))

    def depths(self, edges: Floats) -> Floats:
        """How far a penetration from port, and one from starboard, must go to reach any of these edges in plan."""
        start, end = edges.transpose(1, 0, 2)
        x, y = (start + (end - start) * np.linspace(0, 1, 8, endpoint=False)[:, None, None]).reshape(-1, 2).T
        port, starboard = (np.interp(x, self.x, offsets) for offsets in self.offsets)
        return np.array([(y - port).min(), (starboard - y).min()])


@dataclass(frozen=True)
class DamageCase:
    compartments: tuple[int, ...]
    breached: tuple[FloodableSpace, ...]
    """A tank that is hit but taken at a permeability of zero is left out."""
    spills: bool = False
    """Whether the tanks among them lose their contents."""
    is_partial: bool = False
    """Whether it floods some lobes of a space, and not the rest."""


@dataclass(frozen=True)
class DamageCases:
    cases: list[DamageCase]
    """From bow to stern."""
    abridged: list[tuple[int, ...]]
    """The zones whose tanks were too many to try in every combination."""


def damage_cases(
    layout: Layout,
    divisions: Mapping[FloodableSpace, Division],
    zones: Sequence[tuple[int, ...]],
    side: ShipSide,
    length: float,
    depth: float,
) -> DamageCases:
    """Every distinct case. A zone is the one or two compartments that one damage may open."""
    seen: set[_Spaces] = set()
    found = DamageCases([], [])
    for zone in sorted(zones, key=len):
        whole = layout.within(zone)
        order = [piece for each in layout.spaces for piece in (each, *_pieces(divisions.get(each)))]
        # An overhang can lie wholly inboard of the penetration. It is still a case.
        hit = (set(_hit(layout, whole, side, length, depth)) if whole[1:] else None) or {frozenset(whole)}
        if any(each in divisions for each in whole):
            lobes = [
                lobe for each in whole for lobe in (divisions[each].lobes if each in divisions else (each,))
            ]
            hit |= {_joined_up(some, divisions) for some in _hit(layout, lobes, side, length, depth)}
        if (new := _either_way(hit, seen, len(whole))) is None:
            found.abridged.append(zone)
            new = _either_way(hit, seen, FEWER_TANKS)
        if new is None:
            raise refusal(
                f"The tanks and spaces of compartment {' + '.join(map(str, zone))} give more than "
                f"{_MOST_CASES:,} damage cases.",
                "List small tanks or spaces that lie together near the side as one.",
            )
        seen |= new
        for some in sorted(new, key=lambda some: (-len(some), sorted(map(order.index, some)))):
            found.cases.extend(
                _variants(zone, [each for each in order if each in some], any(each.parent for each in some))
            )
    found.cases.sort(key=lambda case: (case.compartments, case.is_partial))
    return found


def listed_cases(layout: Layout, names: Collection[str], compartments: Sequence[int]) -> list[DamageCase]:
    """The spaces and tanks of these names, with all of these compartments. Its tanks are tried each way."""

    def is_named(space: FloodableSpace) -> bool:
        return any(
            space.holds(name) or (space.tank and space.name in (name, *side_names(name, True)))
            for name in names
        )

    breached = [each for each in layout.spaces if is_named(each) or each in layout.within(compartments)]
    zone = tuple(
        sorted(
            {n for each in breached if not each.tank for n in each.compartments}
            or {n for each in breached for n in each.compartments}
        )
    )
    without_tanks = [each for each in breached if not each.tank]
    sets = [breached, without_tanks] if without_tanks != breached else [breached]
    return [case for some in sets if some for case in _variants(zone, some)]


def _variants(
    zone: tuple[int, ...], breached: Sequence[FloodableSpace], is_partial: bool = False
) -> Iterator[DamageCase]:
    yield DamageCase(zone, tuple(breached), False, is_partial)
    if any(each.tank for each in breached):
        yield DamageCase(zone, tuple(breached), True, is_partial)


def _pieces(division: Division | None) -> tuple[FloodableSpace, ...]:
    return () if division is None else (*division.lobes, *division.bridges)


def _joined_up(hit: _Spaces, divisions: Mapping[FloodableSpace, Division]) -> _Spaces:
    """All the lobes of a space are that space, and some of them flood its bridges."""
    for space, division in divisions.items():
        if hit.issuperset(division.lobes):
            hit = hit.difference(division.lobes) | {space}
        elif hit.intersection(division.lobes):
            hit = hit.union(division.bridges)
    return hit


def _either_way(hits: set[_Spaces], seen: set[_Spaces], most_tanks: int) -> set[_Spaces] | None:
    """Each tank that is hit may flood or not. Where more than `most_tanks` are hit, all flood or none does.
    None if that gives too many cases."""
    found, count = set[_Spaces](), 0
    for hit in hits:
        tanks = list({each.tank.name for each in hit if each.tank})
        for number in range(len(tanks) + 1) if len(tanks) <= most_tanks else (0, len(tanks)):
            for dry in combinations(tanks, number):
                rest = frozenset(each for each in hit if not (each.tank and each.tank.name in dry))
                # An open cross-connection empties and floods the other tank too, given time.
                for both in {rest, rest.union(*(each.joined_to for each in rest))}:
                    some = frozenset(each for each in both if each.parent not in both)
                    if some and some not in seen and some not in found:
                        found.add(some)
                        count += 1 + any(each.tank for each in some)
                if count > _MOST_CASES:
                    return None
    return found


def _hit(
    layout: Layout, spaces: list[FloodableSpace], side: ShipSide, length: float, depth: float
) -> Iterator[frozenset[FloodableSpace]]:
    """The boundaries of the spaces make a grid on the vessel's side. Damage covers any block of it that is short
    enough, to any depth that is small enough."""
    xs, zs, reach = _reach(layout, tuple(spaces), side)
    spans = (combinations_with_replacement(range(len(breaks) - 1), 2) for breaks in (xs, zs))
    seen = set[bytes]()
    for (fore, aft), (low, high) in product(*spans):
        if xs[aft] - xs[fore + 1] < length - _TOUCH:
            for depths in reach[fore : aft + 1, low : high + 1].min(axis=(0, 1)):
                for opened in depths <= depths[depths < depth - _TOUCH, None] + _TOUCH:
                    if (key := opened.tobytes()) not in seen:
                        seen.add(key)
                        yield frozenset(compress(spaces, opened))


@once
def _reach(
    layout: Layout, spaces: tuple[FloodableSpace, ...], side: ShipSide
) -> tuple[list[float], list[float], Floats]:
    """The grid, and (length, height, side, space): how deep a penetration of each cell must go to open each."""
    xs, zs, parts = _cut_by_grid(layout, spaces)
    reach = np.full((len(xs) - 1, len(zs) - 1, 2, len(spaces)), np.inf)
    for (i, k, n), edges in parts.items():
        reach[i, k, :, n] = side.depths(edges)
    return xs, zs, reach


@once
def _cut_by_grid(
    layout: Layout, spaces: tuple[FloodableSpace, ...]
) -> tuple[list[float], list[float], dict[tuple[int, int, int], Floats]]:
    """The grid, and the edges in plan of each space's part of each cell. They are the same at any draft."""
    (xs, zs), parts = _grid(layout, spaces), {}
    for n, space in enumerate(spaces):
        (x0, _, z0), (x1, _, z1) = space.bounds
        for i, x in _cells(xs, x0, x1):
            slab = solids.trimmed(space.solid, x=x)
            for k, z in _cells(zs, z0, z1):
                if (solid := solids.trimmed(slab, z=z)).volume() > 0:
                    part = solids.from_solid(solid)
                    parts[i, k, n] = part.vertices[:, :2][part.sides]
    return xs, zs, parts


def _cells(breaks: Sequence[float], low: float, high: float) -> Iterator[tuple[int, solids.Limits]]:
    """Those that reach between two limits, each drawn in by a hair. A side that would cut nothing off is left open."""
    for n, (start, stop) in enumerate(pairwise(breaks)):
        if min(stop, high) - max(start, low) > _TOUCH:
            yield n, (start + _TOUCH / 4 if start > low else None, stop - _TOUCH / 4 if stop < high else None)


def _grid(layout: Layout, spaces: Sequence[FloodableSpace]) -> tuple[list[float], list[float]]:
    """The positions and heights at which the space nearest to the side can change."""
    least, most = (
        np.min([space.bounds[0] for space in spaces], 0),
        np.max([space.bounds[1] for space in spaces], 0),
    )
    xs, ys, zs = (layout.boundaries(axis, least[0], most[0]) for axis in range(3))
    # Where a longitudinal boundary runs out through the bottom or the bow, the space behind it reaches the shell.
    slabs = {x: solids.trimmed(layout.solid, x=x) for x in pairwise(_breaks(xs, least[0], most[0])) if ys}
    for x, y in product(slabs, set(ys)):
        outboard = solids.trimmed(slabs[x], y=(y, None) if y > 0 else (None, y))
        if outboard.volume() > 0:
            fore, _, bottom, aft, *_ = outboard.bounding_box()
            xs, zs = [*xs, fore, aft], [*zs, bottom]
    return _breaks(xs, least[0], most[0]), _breaks(zs, least[2], most[2])


def _breaks(boundaries: Sequence[float], low: float, high: float) -> list[float]:
    breaks = [low]
    for at in sorted(boundaries):
        if breaks[-1] + _TOUCH < at < high - _TOUCH:
            breaks.append(at)
    return [*breaks, high]
