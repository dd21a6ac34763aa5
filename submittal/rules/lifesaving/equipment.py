"""Counting the equipment that is carried, the persons that it serves, and the distance from shore."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from submittal.rules.context import RuleContext, once
from submittal.rules.terms import words
from submittal.units import NOISE, Kind, Quantity, exceeds, si
from submittal.units.kinds import COUNT, DISTANCE
from submittal.vessel.models.lifesaving import TERRITORIAL_SEA, SurvivalCraft
from submittal.worksheet import (
    Check,
    Constant,
    Criterion,
    Given,
    Item,
    Rule,
    Step,
    Symbol,
    Test,
    at_least,
    at_most,
    ceil,
    const,
    count,
    given,
    step,
)

WATERLIGHT = Item("lifesaving.ring_buoys", "Waterlight")

_STATUTE_MILE = 1609.344


@once
def persons(ctx: RuleContext) -> Given:
    return count("N_t", ctx.service.persons, "Persons permitted on board", source="derived")


@once
def overnight_persons(ctx: RuleContext) -> Given:
    """The passengers who have berths, with all the crew and staff."""
    service = ctx.service
    aboard = service.persons - service.passengers + service.overnight_passengers
    return count("N_o", aboard, "Persons permitted on board overnight", source="derived")


def share_of_persons(ctx: RuleContext, percent: int, paragraph: str, *, overnight: bool = False) -> Step:
    text = f"{percent}% of the persons{' overnight' if overnight else ''}, rounded up"
    symbol, aboard = ("n_o", overnight_persons(ctx)) if overnight else ("n_", persons(ctx))
    return step(f"{symbol}{percent}", ceil(percent * aboard / 100), COUNT, text, paragraph)


@once
def _distance(ctx: RuleContext) -> Given:
    key = "service.distance_from_shore"
    return given("d_s", ctx.service.distance_from_shore, DISTANCE, "Farthest from shore", key=key)


def within(ctx: RuleContext, miles: int, paragraph: str = "") -> Criterion:
    return at_most(_distance(ctx), const(miles, "nmi"), paragraph)


def statute_caution(ctx: RuleContext, miles: int) -> list[str]:
    """For a result that rests on the distance, where the kind of mile matters."""
    distance = ctx.service.distance_from_shore
    # Only the limits of 1 and 3 miles leave the kind of mile unsaid.
    if miles > TERRITORIAL_SEA or distance is None or not exceeds(si(distance), miles * _STATUTE_MILE):
        return []
    return [
        f"Miles are taken as nautical. {ctx.show(distance, DISTANCE)} is beyond the {miles}-mile limit "
        "if the certificate means statute miles."
    ]


@dataclass(frozen=True)
class Tally:
    """A count of which a part may be unknown. The keys for that part are asked for only if it could matter."""

    symbol: str
    description: str
    known: int
    needs: tuple[str, ...] = ()
    most: float = float("inf")
    """The most that it could come to, were the missing keys given."""

    @cached_property
    def _so_far(self) -> Given:
        return count(self.symbol, self.known, self.description)

    @cached_property
    def _whole(self) -> Given:
        return given(f"{self.symbol}?", None, COUNT, self.description, key=self.needs)

    def at_least(self, required: Symbol | Constant, paragraph: str, text: str = "") -> Criterion:
        so_far = at_least(self._so_far, required, paragraph, text)
        out_of_reach = required.value is not None and self.most < si(required.value)
        if so_far.met or not self.needs or out_of_reach:
            return so_far
        return at_least(self._whole, required, paragraph, text)


@dataclass(frozen=True)
class RingBuoys(Item):
    """The subject of a check on ring buoys, with what each new one must be."""

    diameter: Constant
    orange: bool


@dataclass(frozen=True)
class Painter(Item):
    entries: tuple[int, ...]
    """The places, in the list of survival craft, of those that share it."""


def described(craft: SurvivalCraft) -> str:
    name = "other craft" if craft.type == "other" else words(craft.type)
    return f"{craft.count} × {name}" + (f" for {craft.capacity}" if craft.capacity else "")


def tally(symbol: str, description: str, items: Iterable[tuple[int, Test]]) -> Tally:
    """Add up the numbers whose tests are met."""
    items = list(items)
    known = sum(number for number, test in items if test.met)
    most = sum(number for number, test in items if test.met is not False)
    return Tally(symbol, description, known, tuple(key for _, test in items for key in test.needs), most)


def nominal_size(size: Quantity | None, ctx: RuleContext, us: float, metric: float, kind: Kind) -> Constant:
    """The package's printed figure, unless the gear is sold by the other: a 24 in ring is a 610 mm ring."""
    return next(iter(_sold_as(size, us, metric, kind)), ctx.us_or_metric(us, metric, kind))


def size_readings(size: Quantity | None, ctx: RuleContext, us: float, metric: float, kind: Kind) -> list[str]:
    """The reading behind `nominal_size`, where it decides the result."""
    own = ctx.us_or_metric(us, metric, kind).value
    return ["bought_sizes" for sold in _sold_as(size, us, metric, kind) if exceeds(si(own), si(sold.value))]


def _sold_as(size: Quantity | None, us: float, metric: float, kind: Kind) -> list[Constant]:
    figures = (const(us, kind.us), const(metric, kind.metric))
    return [
        each for each in figures if size is not None and math.isclose(si(size), si(each.value), rel_tol=NOISE)
    ]


def statement_if(
    ctx: RuleContext, rule: Rule, name: str, subject: str, needed: Test, triggers: Sequence[Test], why: str
) -> Iterator[Check]:
    """Gear that only some vessels need. Whoever declares it need not give the figures that call for it."""
    if needed.met is False:
        yield Check(rule, subject, triggers=triggers, not_applicable=why)
    elif needed.met or ctx.declared(name).met:
        yield from (replace(each, subject=subject, triggers=triggers) for each in ctx.declare(rule, name))
    else:
        yield Check(rule, subject, triggers=triggers, missing=needed.needs)
