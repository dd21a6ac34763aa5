"""The functions that a formula may use."""

import math
from collections.abc import Callable

from submittal.units import NOISE, Quantity, magnitude, quantity
from submittal.worksheet.expression import Expr, Operation, as_expr


def lesser(*choices: Expr | float) -> Expr:
    return _extreme("min", min, choices)


def greater(*choices: Expr | float) -> Expr:
    return _extreme("max", max, choices)


def sin(angle: Expr) -> Expr:
    return _function("sin", angle, math.sin, takes="rad")


def cos(angle: Expr) -> Expr:
    return _function("cos", angle, math.cos, takes="rad")


def tan(angle: Expr) -> Expr:
    return _function("tan", angle, math.tan, takes="rad")


def atan(ratio: Expr) -> Expr:
    return _function("arctan", ratio, math.atan, gives="rad")


def acos(ratio: Expr) -> Expr:
    def within_noise(number: float) -> float:
        return math.acos(round(number) if math.isclose(abs(number), 1, rel_tol=NOISE) else number)

    return _function("arccos", ratio, within_noise, gives="rad")


def floor(number: Expr) -> Expr:
    """Round down. 96 ft / 30 in must not lose a person to floating point."""
    return _function("floor", number, lambda n: math.floor(n + abs(n) * NOISE))


def ceil(number: Expr) -> Expr:
    return _function("ceil", number, lambda n: math.ceil(n - abs(n) * NOISE))


def sqrt(square: Expr) -> Expr:
    def root(value: Quantity) -> Quantity:
        if value.magnitude < 0:
            raise ValueError("square root of a negative number")
        result: Quantity = value.to_root_units() ** 0.5
        return result

    return Operation("√", (square,), root)


def _extreme(name: str, pick: Callable[..., Quantity], choices: tuple[Expr | float, ...]) -> Expr:
    arguments = tuple(map(as_expr, choices))
    return arguments[0] if len(arguments) == 1 else Operation(name, arguments, pick)


def _function(
    name: str, argument: Expr, apply: Callable[[float], float], *, takes: str = "", gives: str = ""
) -> Expr:
    return Operation(name, (argument,), lambda value: quantity(apply(magnitude(value, takes)), gives))
