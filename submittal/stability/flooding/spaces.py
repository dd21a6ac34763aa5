"""The hull, cut into the spaces that each flood as one. Whatever is not a listed space or tank is a void."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from submittal.arrangement.memo import among_variants, per_source
from submittal.hull import solids
from submittal.hull.geometry import Geometry
from submittal.hull.kernel import Body
from submittal.hull.mesh import Floats, Mesh, Point
from submittal.stability.flooding.cuts import Boxes, between_hulls, foam_block, under_deck
from submittal.stability.tanks import Tank, tanks
from submittal.stability.watertight_hull import watertight_hull
from submittal.stability.weights import point
from submittal.units import si
from submittal.vessel.models.spaces import Space
from submittal.vessel.models.subdivision import Bulkhead, ProfilePoint
from submittal.vessel.models.tanks import TankKeys
from submittal.vessel.own_shapes import own_solid
from submittal.vessel.reader import Source
from submittal.vessel.space_geometry import SLIVER, Box, box_of, space_box


@dataclass(frozen=True, eq=False)
class Part:
    """A piece of a floodable space that has one permeability."""

    mesh: Mesh
    origin: Floats
    space: Space | None = None
    foam: int | None = None
    """Its place under `watertight_integrity.foam`, if it is a block of foam."""

    @cached_property
    def body(self) -> Body:
        return Body.of(self.mesh, self.origin)


@dataclass(eq=False)
class FloodableSpace:
    name: str
    compartments: tuple[int, ...]
    """Counted from 1 at the bow. Only a tank can lie in more than one."""
    solid: Any
    parts: list[Part]
    tank: Tank | None = None
    joined_to: list["FloodableSpace"] = field(default_factory=list, repr=False)
    """The tanks that it is cross-connected with."""
    parent: "FloodableSpace | None" = None
    """The whole space, if this is only a piece of it (see `lobes`)."""

    @cached_property
    def bounds(self) -> Floats:
        return np.array(self.solid.bounding_box()).reshape(2, 3)

    @property
    def is_air_tank(self) -> bool:
        return all(p.space and p.space.watertight and p.space.use == "air_tank" for p in self.parts)

    def holds(self, space: str) -> bool:
        return any(part.space is not None and part.space.name == space for part in self.parts)

    def distance(self, at: Sequence[float]) -> float:
        return float(np.linalg.norm(np.clip(at, *self.bounds) - at))


@dataclass(frozen=True, eq=False)
class Layout:
    solid: Any
    spaces: tuple[FloodableSpace, ...]
    boxes: tuple[Box, ...]
    """Those whose sides are the boundaries between floodable spaces."""
    memo: dict[object, Any] = field(default_factory=dict)

    def within(self, compartments: Sequence[int]) -> list[FloodableSpace]:
        return [each for each in self.spaces if set(each.compartments) & set(compartments)]

    def boundaries(self, axis: int, fore: float, aft: float) -> list[float]:
        """The planes square to an axis that part one floodable space from another, between two positions."""
        near = (box for box in self.boxes if (box[0][0] or 0) < aft and fore < (box[0][1] or np.inf))
        return [end for box in near for end in box[axis] if end is not None]

    def nearest(self, space: str, at: Sequence[float]) -> FloodableSpace | None:
        """A space is several floodable spaces where bulkheads or the hulls of a multihull divide it."""
        pieces = (each for each in self.spaces if each.holds(space))
        return min(pieces, key=lambda each: each.distance(at), default=None)


@per_source
def buoyant_hull(source: Source) -> Geometry:
    """The bulkheads end at the bulkhead deck, so nothing above it can be counted on."""
    hull, deck = watertight_hull(source), source.file.subdivision.deck_at_side
    return hull if deck is None else among_variants(source, _under, hull, deck)


def _under(hull: Geometry, deck: tuple[ProfilePoint, ...]) -> Geometry:
    return Geometry(under_deck(hull.mesh, deck))


@per_source
def as_built(source: Source) -> Layout:
    """With each stepped bulkhead in its real shape, which must be given."""
    return _layout(source, source.file.subdivision.bulkheads or ())


@per_source
def with_plane_bulkheads(source: Source) -> Layout:
    """With each stepped bulkhead at its equivalent plane, which must be given."""
    bulkheads = source.file.subdivision.bulkheads or ()
    if all(each.stepped_to is None for each in bulkheads):
        return as_built(source)
    planes = [each.model_copy(update={"at": each.plane, "stepped_part": None}) for each in bulkheads]
    return _layout(source, planes)


def _layout(source: Source, bulkheads: Sequence[Bulkhead]) -> Layout:
    file = source.file
    entries = [(tank, file.tanks[tank.entry]) for tank in tanks(source)]
    foam = [
        (index, point(each.at), si(each.volume))
        for index, each in enumerate(file.watertight_integrity.foam)
        if each.at is not None and each.volume is not None
    ]
    hulls = source.hull, buoyant_hull(source)
    cutter = among_variants(source, _Cutter, *hulls, file.vessel.hull_form, file.spaces)
    return among_variants(source, _Cutter.layout, cutter, bulkheads, entries, foam)


class _Cutter:
    def __init__(self, whole: Geometry, buoyant: Geometry, form: str, spaces: Sequence[Space]) -> None:
        self.whole, self.hull = whole, buoyant
        self.solid, self.boxes = solids.to_solid(self.hull.mesh), Boxes(self.hull.mesh)
        self.least = SLIVER * self.hull.mesh.volume
        self.gaps = between_hulls(self.hull.mesh, form)
        self.spaces = [(space, self._block(space_box(space), own_solid(space, whole))) for space in spaces]

    def layout(
        self,
        bulkheads: Sequence[Bulkhead],
        entries: Sequence[tuple[Tank, TankKeys]],
        foam: Sequence[tuple[int, Point, float]],
    ) -> Layout:
        blocks = [self._ahead_of(each) for each in bulkheads] + [self.boxes.box(((None, None),) * 3)]
        blocks = [blocks[0], *(aft - fore for fore, aft in pairwise(blocks))]
        free, tank_spaces = self.solid, []
        for tank, keys in entries:
            own = own_solid(keys, self.whole)
            block = self._block(tank.limits, own.mirrored() if own and tank.limits != keys.limits else own)
            solid, free = free ^ block, free - block
            within = tuple(n for n, each in enumerate(blocks, 1) if (solid ^ each).volume() > self.least)
            if within:
                tank_spaces.append(FloodableSpace(tank.name, within, solid, [self._part(solid)], tank))
        for own_space in tank_spaces:
            own_space.joined_to = [
                each for each in tank_spaces if own_space.tank and each.name in own_space.tank.cross_connected
            ]
        dry_spaces = [
            each for n, block in enumerate(blocks, 1) for each in self._in_compartment(n, free ^ block)
        ]
        tell_apart(dry_spaces, self.hull.mesh.extents[1])
        for index, at, volume in foam:
            self._place_foam(dry_spaces, index, np.array(at), volume)
        boxes: list[Box] = [space_box(space) for space, _ in self.spaces if space.watertight]
        boxes += [tank.limits for tank, _ in entries]
        boxes += [((si(each.at), None), (None, None), (None, None)) for each in bulkheads]
        boxes += [box_of(each.reach, each.stepped_part) for each in bulkheads if each.stepped_part]
        ordered = sorted([*dry_spaces, *tank_spaces], key=lambda each: each.compartments[0])
        return Layout(self.solid, tuple(ordered), tuple(boxes))

    def _block(self, limits: Box, own: Mesh | None) -> Any:
        """What cuts a tank or a space from the hull: its box, and any shape of its own."""
        box = self.boxes.box(limits)
        return box if own is None else box ^ solids.to_solid(own)

    def _ahead_of(self, bulkhead: Bulkhead) -> Any:
        ahead = self.boxes.box(((None, si(bulkhead.at)), (None, None), (None, None)))
        if bulkhead.stepped_part is None or bulkhead.stepped_to is None:
            return ahead
        step = self.boxes.box(box_of(bulkhead.reach, bulkhead.stepped_part))
        return ahead + step if si(bulkhead.stepped_to) > si(bulkhead.at) else ahead - step

    def _part(self, solid: Any, space: Space | None = None) -> Part:
        return Part(solids.from_solid(solid), self.hull.body.origin, space)

    def _pieces(self, solid: Any) -> list[Any]:
        """The separate volumes of a solid, from port to starboard. Each hull of a multihull floods by itself."""
        if solid.volume() <= self.least:
            return []
        sides = [
            solid ^ self.boxes.box(((None, None), y, (None, None)))
            for y in pairwise([None, *self.gaps, None])
        ]
        pieces = []
        for side in sides if self.gaps else [solid]:
            shells = side.decompose()
            # A tank that touches nothing leaves a hollow, which belongs to the shell around it.
            outer = [shell for shell in shells if shell.volume() > self.least]
            hollow = any(shell.volume() < -self.least for shell in shells)
            pieces += sorted(
                (shell ^ side if hollow else shell for shell in outer), key=lambda s: s.bounding_box()
            )
        return [piece for piece in pieces if piece.volume() > self.least]

    def _in_compartment(self, number: int, solid: Any) -> Iterator[FloodableSpace]:
        for space, block in self.spaces:
            if space.watertight and (pieces := self._pieces(solid ^ block)):
                yield from (
                    FloodableSpace(space.name, (number,), each, [self._part(each, space)]) for each in pieces
                )
                solid = solid - block
        for piece in self._pieces(solid):
            parts, rest = [], piece
            for space, block in self.spaces:
                if not space.watertight and (inside := piece ^ block).volume() > self.least:
                    parts.append(self._part(inside, space))
                    rest = rest - block
            names = [part.space.name for part in parts if part.space]
            if rest.volume() > self.least:
                parts.append(self._part(rest))
                names.append(f"Void {number}")
            yield FloodableSpace(" with ".join(names), (number,), piece, parts)

    def _place_foam(self, spaces: list[FloodableSpace], index: int, at: Floats, volume: float) -> None:
        """The foam becomes a block in the part that holds its center. What does not fit there gets no credit."""
        x, y, z = ((each - 1e-3, each + 1e-3) for each in at)
        speck = self.boxes.box((x, y, z))
        hosts = [
            (shared, space, part)
            for space in spaces
            if space.distance(at.tolist()) < 1e-3
            for part in space.parts
            if part.foam is None and (shared := (solids.to_solid(part.mesh) ^ speck).volume()) > 0
        ]
        if not hosts:
            return
        _, space, host = max(hosts, key=lambda each: each[0])
        solid = solids.to_solid(host.mesh)
        block = foam_block(solid, self.boxes, at, volume)
        space.parts.remove(host)
        for piece, foam in ((solid - block, None), (solid ^ block, index)):
            if piece.volume() > self.least:
                space.parts.append(replace(self._part(piece, host.space), foam=foam))


def tell_apart(spaces: list[FloodableSpace], breadth: float) -> None:
    """Spaces of one name are told apart by their compartment, then by their side, and at last by a number."""

    def side(space: FloodableSpace) -> str:
        offset = space.bounds[:, 1].mean() / breadth
        return "center" if abs(offset) < 0.01 else "port" if offset < 0 else "starboard"

    for label in (lambda space: f"in {space.compartments[0]}", side):
        alike: dict[str, list[FloodableSpace]] = {}
        for space in spaces:
            alike.setdefault(space.name, []).append(space)
        for group in alike.values():
            if len(set(map(label, group))) > 1:
                for space in group:
                    space.name += f", {label(space)}" if label is side else f" {label(space)}"
    total, seen = Counter(space.name for space in spaces), Counter[str]()
    for space in spaces:
        if total[space.name] > 1:
            seen[space.name] += 1
            space.name += f", part {seen[space.name]}"
