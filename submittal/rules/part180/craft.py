"""The survival craft that are carried: what each counts as, and which of them share a painter."""

import datetime
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from submittal.rules.context import RuleContext, once
from submittal.rules.lifesaving.equipment import Tally
from submittal.rules.lifesaving.options import GRADES, Grade
from submittal.units import Kind, Quantity, quantity, si
from submittal.units.kinds import COUNT, WEIGHT
from submittal.vessel.models.lifesaving import SurvivalCraft
from submittal.worksheet import AllOf, Fact, Given, Symbol, Test, When, given, step, total

KEY = "lifesaving.survival_craft"
INFLATABLE = ("inflatable_liferaft", "inflatable_buoyant_apparatus")
RIGID = ("life_float", "rigid_buoyant_apparatus", "small_boat")
_ABOARD_BY = datetime.date(1996, 3, 11)
_SMALLEST_RAFT = 6


def listed(ctx: RuleContext) -> list[tuple[str, SurvivalCraft]]:
    return [(f"{KEY}[{n}]", craft) for n, craft in enumerate(ctx.file.lifesaving.survival_craft or ())]


HAS_CRAFT = When(lambda ctx: bool(listed(ctx)), "No survival craft are listed.")


def carries(ctx: RuleContext, *types: str) -> bool:
    return any(craft.type in types for _, craft in listed(ctx))


def statements(ctx: RuleContext, craft: SurvivalCraft) -> list[str]:
    """Those on which it counts: 180.200(a)(2) and (4) for rigid apparatus, and (b) for a small boat."""
    if craft.type == "rigid_buoyant_apparatus" and ctx.service.route == "oceans":
        return ["rigid_apparatus_serviceable", "no_passenger_increase"]
    if craft.type == "rigid_buoyant_apparatus":
        return ["rigid_apparatus_serviceable"]
    return ["small_boats_qualify"] if craft.type == "small_boat" else []


def qualifies(ctx: RuleContext, key: str, craft: SurvivalCraft) -> Fact:
    """Whether 180.200 lets it count, statements aside. The text is the reason if it does not."""
    if craft.type == "inflatable_liferaft":
        large = None if craft.capacity is None else craft.capacity >= _SMALLEST_RAFT
        return Fact("a liferaft must hold 6 persons or more", large, "(a)(1)", f"{key}.capacity")
    if craft.type == "rigid_buoyant_apparatus":
        keel = ctx.vessel.keel_laid
        aboard = None if craft.installed is None else craft.installed <= _ABOARD_BY
        aboard = False if keel and keel > _ABOARD_BY else aboard
        return Fact("it was not aboard on March 11, 1996", aboard, "(a)(2)", f"{key}.installed")
    return Fact(f"{ctx.cite('180.200')} gives it no credit", craft.type != "other", "(a)")


def capacities(ctx: RuleContext, *, approved: bool = False, answer: bool | None = None) -> dict[Grade, Tally]:
    """`approved` counts craft that only the Coast Guard can accept. `answer` stands in for each statement's own."""

    def counts(key: str, craft: SurvivalCraft) -> Test:
        if craft.type == "other":
            return Fact("Accepted by the OCMI", approved)
        stated = (
            ctx.declared(name) if answer is None else Fact(name, answer) for name in statements(ctx, craft)
        )
        return AllOf("Counts", (qualifies(ctx, key, craft), *stated))

    carried = [(key, craft, counts(key, craft)) for key, craft in listed(ctx)]
    # 180.200(a)(1) and (3): inflatable craft stand in for life floats, but never the other way round.
    inflatable = [each for each in carried if each[1].type not in RIGID]
    rafts = [each for each in inflatable if each[1].type != "inflatable_buoyant_apparatus"]
    graded: dict[Grade, list[tuple[str, SurvivalCraft, Test]]] = {
        "ILR": rafts,
        "IBA": inflatable,
        "LF": carried,
    }
    return {grade: _capacity(ctx, grade, counted) for grade, counted in graded.items()}


def _capacity(ctx: RuleContext, grade: Grade, carried: list[tuple[str, SurvivalCraft, Test]]) -> Tally:
    symbol, text = f"C_{grade}", f"Capacity that counts as {GRADES[grade]}"
    if ctx.file.lifesaving.survival_craft is None:
        return Tally(symbol, text, 0, (KEY,))
    known, most, needs = 0, 0.0, list[str]()
    for key, craft, counts in carried:
        if counts.met is False:
            continue
        needs += counts.needs
        if craft.capacity is None:
            needs.append(f"{key}.capacity")
            most = float("inf")
        else:
            most += craft.count * craft.capacity
            known += craft.count * craft.capacity if counts.met else 0
    return Tally(symbol, text, known, tuple(dict.fromkeys(needs)), most)


@dataclass(frozen=True)
class Unit:
    """What hangs on one painter and is launched as one: a craft, or a group (180.137(e))."""

    name: str
    members: tuple[tuple[str, SurvivalCraft], ...]
    is_group: bool
    entries: tuple[int, ...]

    def numbered(self) -> Iterator[tuple[str, SurvivalCraft, int]]:
        return ((key, craft, craft.count if self.is_group else 1) for key, craft in self.members)


@once
def units(ctx: RuleContext) -> list[Unit]:
    every, by_name = listed(ctx), dict[str, list[int]]()
    for index, (_, craft) in enumerate(every):
        if craft.type != "other":
            by_name.setdefault(f"group {craft.group}" if craft.group else f"item {index + 1}", []).append(
                index
            )
    return [
        Unit(name, tuple(every[n] for n in entries), every[entries[0]][1].group is not None, tuple(entries))
        for name, entries in by_name.items()
    ]


def weight(ctx: RuleContext, unit: Unit) -> Symbol:
    return _summed(ctx, unit, "weight", "W", WEIGHT)


def persons_held(ctx: RuleContext, unit: Unit) -> Symbol:
    return _summed(ctx, unit, "capacity", "C", COUNT)


def _summed(ctx: RuleContext, unit: Unit, field: str, symbol: str, kind: Kind) -> Symbol:
    terms = []
    for index, (key, craft, number) in enumerate(unit.numbered(), 1):
        value = getattr(craft, field)
        name = f"{symbol}_{index}" if unit.is_group else symbol
        typed = quantity(value) if isinstance(value, int) else value
        terms.append((number, given(name, typed, kind, f"{field.capitalize()} of one", key=f"{key}.{field}")))
    if not unit.is_group:
        return terms[0][1]
    whole = total(number * one for number, one in terms)
    return step(symbol, whole, kind, f"{field.capitalize()} of the group", ctx.cite("180.137(e)"))


def shared(
    unit: Unit, field: str, symbol: str, kind: Kind, text: str, worse: Callable[..., Quantity]
) -> Given:
    """A figure that a group need give only once. If it gives several, the worse is taken."""
    values = [value for _, craft in unit.members if (value := getattr(craft, field)) is not None]
    value = worse(values, key=si) if values else None
    return given(symbol, value, kind, text, key=f"{unit.members[0][0]}.{field}")
