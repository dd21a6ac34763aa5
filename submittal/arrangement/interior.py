"""Bulkheads, spaces, tanks and weights, as plain numbers to judge and to draw."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from submittal.arrangement.form import Form
from submittal.arrangement.measurements import Point, point, si_or_none
from submittal.units import Quantity, si
from submittal.vessel.models.file import VesselFile
from submittal.vessel.models.spaces import Space
from submittal.vessel.models.tanks import TankKeys

Span = tuple[float, float]


@dataclass(frozen=True)
class Bulkhead:
    key: str
    name: str | None
    x: float
    stepped_to: float | None
    is_collision: bool


@dataclass(frozen=True)
class Block:
    """The box around a space or a tank. Where the file leaves a side to the shell, it is the hull's extreme."""

    key: str
    name: str
    use: str
    """A space's use, or a tank's contents."""
    x: Span
    y: Span
    z: Span

    @property
    def volume(self) -> float:
        return math.prod(high - low for low, high in (self.x, self.y, self.z))

    def holds(self, at: Point, within: float = 0.0) -> bool:
        spans = zip(at, (self.x, self.y, self.z), strict=True)
        return all(low - within <= each <= high + within for each, (low, high) in spans)


@dataclass(frozen=True)
class PlacedWeight:
    key: str
    """Of its point."""
    name: str
    weight: float
    at: Point
    role: Literal["lightship", "added", "removed", "moved", "load"]


def bulkheads(file: VesselFile) -> Iterator[Bulkhead]:
    for n, each in enumerate(file.subdivision.bulkheads or ()):
        yield Bulkhead(
            f"subdivision.bulkheads[{n}]", each.name, si(each.at), si_or_none(each.stepped_to), each.collision
        )


def spaces(file: VesselFile, form: Form) -> Iterator[Block]:
    for n, space in enumerate(file.spaces):
        yield Block(f"spaces[{n}]", space.name, space.use, *_spans(space, form))


def tanks(file: VesselFile, form: Form) -> Iterator[Block]:
    """A pair gives two, port first."""
    for n, tank in enumerate(file.tanks):
        x, y, z = _spans(tank, form)
        sides = sorted([y, (-y[1], -y[0])]) if tank.both_sides else [y]
        for name, side in zip(tank.names, sides, strict=True):
            yield Block(f"tanks[{n}]", name, tank.contents, x, side, z)


def _spans(entry: Space | TankKeys, form: Form) -> tuple[Span, Span, Span]:
    def limit(typed: Quantity | None, shell: float) -> float:
        return shell if typed is None else si(typed)

    fore, aft = sorted((si(entry.from_), si(entry.to)))
    return (
        (fore, aft),
        (limit(entry.port, -form.beam / 2), limit(entry.starboard, form.beam / 2)),
        (limit(entry.bottom, form.bottom), limit(entry.top, form.deck_height((fore + aft) / 2))),
    )


def weights(file: VesselFile) -> Iterator[PlacedWeight]:
    """Every single weight that the file gives a place."""
    if light := file.lightship:
        for group, role in (("items", "lightship"), ("add", "added"), ("remove", "removed")):
            for n, item in enumerate(getattr(light, group)):
                key = f"lightship.{group}[{n}].at"
                yield PlacedWeight(key, item.name, si(item.weight), point(item.at), role)  # type: ignore[arg-type]
        for n, moved in enumerate(light.move):
            for end, at in (("from", moved.from_), ("to", moved.to)):
                yield PlacedWeight(
                    f"lightship.move[{n}].{end}", moved.name, si(moved.weight), point(at), "moved"
                )
    for n, load in enumerate(file.loads):
        if load.at is not None:
            yield PlacedWeight(f"loads[{n}].at", load.name, si(load.weight), point(load.at), "load")
