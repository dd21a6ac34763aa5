"""A small pint registry. Weights are masses, and an angle is a dimension of its own."""

import math
import operator
from functools import cache
from typing import TYPE_CHECKING, Any, TypeAlias

import pint

if TYPE_CHECKING:
    Quantity: TypeAlias = pint.facets.plain.PlainQuantity[Any]
else:
    Quantity = pint.Quantity

# Differences smaller than this share of a value come from floating point, not from the vessel.
NOISE = 1e-9

_DEFINITIONS = (
    "m = [length]",
    "kg = [weight]",
    "rad = [angle]",
    "day = [time]",
    "cm = 0.01 * m",
    "mm = 0.001 * m",
    "ft = 0.3048 * m",
    "inch = 0.0254 * m",
    "nmi = 1852 * m",
    "km = 1000 * m",
    "gal = 231 * inch ** 3",
    "L = 0.001 * m ** 3",
    "t = 1000 * kg",
    "lb = 0.45359237 * kg",
    "LT = 2240 * lb",
    "N = kg / 9.80665",
    "kN = 1000 * N",
    f"deg = {math.pi / 180!r} * rad",
    "minute = day / 1440",
    "s = minute / 60",
    "kn = nmi / (60 * minute)",
    "mph = 5280 * ft / (60 * minute)",
    "percent = 0.01",
)
_Units: TypeAlias = pint.util.UnitsContainer
_PINT_NAMES = {"in": "inch", "min": "minute", "%": "percent"}


_PintQuantity: Any = pint.UnitRegistry.Quantity


class _Quantity(_PintQuantity):  # type: ignore[misc]
    """pint works out the units afresh in every sum, allowing for offsets, logarithms and arrays, of which we have
    none. Here it is asked once for each pair of units. The figures are the same to the last bit."""

    def __add__(self, other: Any) -> Any:
        if type(other) is not type(self):
            return super().__add__(other)
        return _made(self._magnitude + other._magnitude * _ratio(other._units, self._units), self._units)

    def __sub__(self, other: Any) -> Any:
        if type(other) is not type(self):
            return super().__sub__(other)
        return _made(self._magnitude - other._magnitude * _ratio(other._units, self._units), self._units)

    def __mul__(self, other: Any) -> Any:
        if type(other) is not type(self):
            return super().__mul__(other)
        return _made(self._magnitude * other._magnitude, _product(self._units, other._units))

    def __truediv__(self, other: Any) -> Any:
        if type(other) is not type(self):
            return super().__truediv__(other)
        return _made(self._magnitude / other._magnitude, _quotient(self._units, other._units))


class _Registry(pint.UnitRegistry):  # type: ignore[type-arg]
    Quantity = _Quantity

    def _get_root_units(self, input_units: Any, check_nonmult: bool = True) -> Any:
        # pint remembers one factor for lb*ft and ft*lb. Its last bit must not depend on which came first.
        ordered = self.UnitsContainer(dict(sorted(input_units.items())))
        return super()._get_root_units(ordered, check_nonmult)


_registry: Any = _Registry(None)
for _line in _DEFINITIONS:
    _registry.define(_line)


@cache
def _unit(name: str) -> Any:
    """The pint unit for one of our ASCII names, such as `in2`, `ft-lb` or `lb/ft3`."""
    above, slash, below = name.partition("/")
    if slash:
        return _unit(above) / _unit(below)
    first, dash, rest = name.partition("-")
    if dash:
        return _unit(first) * _unit(rest)
    if name[-1:].isdigit():
        return _unit(name[:-1]) ** int(name[-1])
    return _registry.Unit(_PINT_NAMES.get(name, name))


def quantity(number: float, unit: str = "") -> Quantity:
    """`unit` is one of our own names, never the user's text."""
    return _made(float(number), _unit(unit)._units)


def magnitude(value: Quantity, unit: str) -> float:
    return float(value._magnitude) * _factor(value._units, unit)


def si(value: Quantity) -> float:
    """The number of metres, kilograms or radians."""
    return float(value._magnitude) * _factor(value._units, None)


def same_dimension(value: Quantity, unit: str) -> bool:
    return _same_dimension(value._units, unit)


def _made(number: float, units: _Units) -> Quantity:
    made: Quantity = object.__new__(_registry.Quantity)
    made._magnitude, made._units = number, units
    return made


# The rules convert tens of thousands of values between a few dozen units, so pint is asked once for each pair.
@cache
def _factor(units: _Units, unit: str | None) -> float:
    one = _made(1.0, units)
    return float(one.to_root_units().magnitude if unit is None else one.m_as(_unit(unit)))


@cache
def _ratio(units: _Units, wanted: _Units) -> Any:
    return 1 if units == wanted else _made(1.0, units).m_as(wanted)


@cache
def _same_dimension(units: _Units, unit: str) -> bool:
    return bool(_made(1.0, units).dimensionality == _unit(unit).dimensionality)


_product, _quotient = cache(operator.mul), cache(operator.truediv)


def exceeds(first: float, second: float) -> bool:
    """Whether `first` is the greater by more than floating-point noise."""
    return first > second and not math.isclose(first, second, rel_tol=NOISE, abs_tol=NOISE**1.5)
