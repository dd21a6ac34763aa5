"""The units and digits in which a formula is printed, so that keying it into a calculator gives its result."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import product

from submittal.units import Quantity, System, magnitude, quantity, si
from submittal.worksheet import Constant, Expr, Given, Step, Symbol
from submittal.worksheet.expression import Operation

Leaf = Symbol | Constant
Units = Mapping[str, str]
"""The unit to print in place of each unit of length, weight or angle."""

_LENGTHS = {"us": ("ft", "in"), "metric": ("m", "cm", "mm")}
_WEIGHTS = {"us": ("lb", "LT"), "metric": ("kg", "t")}
_ALL_LENGTHS, _ALL_WEIGHTS = ("ft", "in", "m", "cm", "mm"), ("lb", "LT", "kg", "t", "N", "kN")
_NAME = re.compile(r"[A-Za-z]+")
_DEGREE = math.pi / 180
_LEAST_SIGNIFICANT, _MOST_ADDED_DIGITS = 3, 4
# A figure as keyed may miss the printed one by this share, or by one in its last digit.
_CLOSE_ENOUGH = 2e-4


def leaves_of(node: Expr) -> Iterator[Leaf]:
    if isinstance(node, Operation):
        yield from (leaf for argument in node.arguments for leaf in leaves_of(argument))
    else:
        assert isinstance(node, Symbol | Constant)
        yield node


def is_foreign(unit: str, system: System) -> bool:
    foreign = {*_ALL_LENGTHS, *_ALL_WEIGHTS} - {*_LENGTHS[system], *_WEIGHTS[system]}
    return not foreign.isdisjoint(_NAME.findall(unit))


def _size(unit: str) -> float:
    return si(quantity(1, unit))


class Figuring:
    """Each figure gets its usual decimals, and more only where a step that uses it would not otherwise work out."""

    def __init__(
        self, steps: Sequence[Step], system: System, tabulated: Mapping[Step, int] | None = None
    ) -> None:
        """`tabulated` has the decimals that a table of results gives a step, which it then has here too."""
        self.system, self._tabulated = system, tabulated or {}
        self._added: dict[Leaf, int] = {}
        self.units = {step: self._common_units(step) for step in steps}
        # A step's result may need more digits for the sake of a later step, so the later ones are settled first.
        for step in reversed(steps):
            if step.value is not None:
                self._add_digits(step)

    def unit(self, leaf: Leaf, units: Units) -> str:
        own = leaf.unit if isinstance(leaf, Constant) else leaf.kind.unit(self.system)
        return _NAME.sub(lambda name: units.get(name[0], name[0]), own)

    def figure(self, leaf: Leaf, units: Units) -> tuple[float, int, str]:
        """The number, its decimals and its unit."""
        assert leaf.value is not None
        unit = self.unit(leaf, units)
        number, usual = magnitude(leaf.value, unit), 0
        if isinstance(leaf, Symbol):
            shift = math.log10(_size(unit) / _size(self.unit(leaf, {})))
            usual = max(0, leaf.kind.decimals(self.system) + round(shift))
        as_written = isinstance(leaf, Constant) and unit == leaf.unit
        is_typed = isinstance(leaf, Given) and leaf.source in ("applicant", "stated", "rule", "reading")
        # A figure that ends a digit or two after the usual place is printed whole: 15 1/4 in is not 15.2 in.
        for decimals in range(usual, 8 if as_written else usual + (3 if is_typed else 2)):
            if math.isclose(round(number, decimals), number, rel_tol=1e-9, abs_tol=1e-9):
                return number, decimals, unit
        if isinstance(leaf, Given) and leaf.reading == "weight_per_person":
            # Converted from pounds, and then multiplied by everyone aboard.
            return number, usual + 2, unit
        significant = _LEAST_SIGNIFICANT - 1 - math.floor(math.log10(abs(number)))
        most = 8 if isinstance(leaf, Constant) else usual + 2
        least = self._tabulated.get(leaf, 0) if isinstance(leaf, Step) and unit == self.unit(leaf, {}) else 0
        return number, max(usual, least, min(significant, most)) + self._added.get(leaf, 0), unit

    def _common_units(self, step: Step) -> Units:
        """No change if the figures can be keyed in their own units. Otherwise the fewest are converted."""
        every = [*leaves_of(step.formula), step]
        own = [self.unit(leaf, {}) for leaf in every]
        keyed = self._size_as_keyed(step.formula)
        if math.isclose(keyed, _size(own[-1])) and not any(is_foreign(unit, self.system) for unit in own):
            return {}
        angles = {"rad": "deg"} if "deg" in own[-1] else {}
        choices = [
            dict.fromkeys(_ALL_LENGTHS, length) | dict.fromkeys(_ALL_WEIGHTS, weight) | angles
            for length, weight in product(_LENGTHS[self.system], _WEIGHTS[self.system])
        ]

        def changes(units: Units) -> tuple[int, int]:
            changed = [leaf for leaf, unit in zip(every, own, strict=True) if self.unit(leaf, units) != unit]
            return len(changed), sum(isinstance(leaf, Constant) for leaf in changed)

        return min(choices, key=changes)

    def _size_as_keyed(self, node: Expr) -> float:
        """The size of the unit that keying the bare numbers gives, or NaN if they cannot be keyed."""
        if not isinstance(node, Operation):
            assert isinstance(node, Symbol | Constant)
            return _size(self.unit(node, {}))
        first, *others = map(self._size_as_keyed, node.arguments)
        match node.name:
            case "*":
                return first * others[0]
            case "/":
                return first / others[0]
            case "^":
                assert isinstance(node.arguments[1], Constant)
                return float(first ** node.arguments[1].number)
            case "√":
                return math.sqrt(first)
            case "sin" | "cos" | "tan":
                return 1.0 if math.isclose(first, _DEGREE) else math.nan
            case "arctan" | "arccos":
                return _DEGREE if math.isclose(first, 1) else math.nan
            case "floor" | "ceil":
                return 1.0 if math.isclose(first, 1) else math.nan
        return first if all(math.isclose(first, other) for other in others) else math.nan

    def _add_digits(self, step: Step) -> None:
        leaves = list(dict.fromkeys(leaves_of(step.formula)))
        for _ in range(_MOST_ADDED_DIGITS * len(leaves)):
            if self._miss(step, leaves) <= 1:
                return
            open_to_more = [leaf for leaf in leaves if self._added.get(leaf, 0) < _MOST_ADDED_DIGITS]
            culprit = max(open_to_more, key=lambda leaf: round(self._miss(step, [leaf], exact=True), 6))
            self._added[culprit] = self._added.get(culprit, 0) + 1

    def _miss(self, step: Step, rounded: Sequence[Leaf], *, exact: bool = False) -> float:
        """How far keying misses the result when these figures are rounded, as a share of what may be missed."""

        def keyed(node: Expr) -> Quantity:
            if isinstance(node, Operation):
                result: Quantity = node.apply(*map(keyed, node.arguments))
                return result
            assert isinstance(node, Symbol | Constant) and node.value is not None
            if node not in rounded or (isinstance(node, Constant) and node.name):
                return node.value
            number, decimals, unit = self.figure(node, self.units[step])
            return quantity(round(number, decimals), unit)

        try:
            result = keyed(step.formula)
        except (ArithmeticError, ValueError):
            return math.inf
        # The result is printed in the units of the numbers, and then in its own.
        return round(
            max(
                abs(magnitude(result, unit) - (number if exact else round(number, decimals)))
                / max(0.99 * 10.0**-decimals, _CLOSE_ENOUGH * abs(number))
                for number, decimals, unit in (self.figure(step, self.units[step]), self.figure(step, {}))
            ),
            6,
        )
