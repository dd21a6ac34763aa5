"""The figures of a craft, or of a group on one painter, as worksheet symbols."""

from collections.abc import Callable

from submittal.rules.part180.craft import Unit
from submittal.units import Kind, Quantity, quantity, si
from submittal.units.kinds import COUNT, WEIGHT
from submittal.worksheet import Given, Symbol, given, step, total


def weight(unit: Unit) -> Symbol:
    return _summed(unit, "weight", "W", WEIGHT)


def persons_held(unit: Unit) -> Symbol:
    return _summed(unit, "capacity", "C", COUNT)


def _summed(unit: Unit, field: str, symbol: str, kind: Kind) -> Symbol:
    terms = []
    for index, (key, craft, number) in enumerate(unit.numbered(), 1):
        value = getattr(craft, field)
        name = f"{symbol}_{index}" if unit.is_group else symbol
        typed = quantity(value) if isinstance(value, int) else value
        terms.append((number, given(name, typed, kind, f"{field.capitalize()} of one", key=f"{key}.{field}")))
    if not unit.is_group:
        return terms[0][1]
    whole = total(number * one for number, one in terms)
    return step(symbol, whole, kind, f"{field.capitalize()} of the group", "180.137(e)")


def shared(
    unit: Unit, field: str, symbol: str, kind: Kind, text: str, worse: Callable[..., Quantity]
) -> Given:
    """A figure that a group need give only once. If it gives several, the worse is taken."""
    values = [value for _, craft in unit.members if (value := getattr(craft, field)) is not None]
    value = worse(values, key=si) if values else None
    return given(symbol, value, kind, text, key=f"{unit.members[0][0]}.{field}")
