"""Print an expression tree as HTML: once with its symbols, and once with their values."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from markupsafe import Markup, escape

from submittal.report.figuring import Figuring, Leaf, Units, is_foreign
from submittal.report.wording import NO_VALUE, NOT_REACHED, OVER, bound_of, decimals_of
from submittal.units import System, exceeds, si
from submittal.units.printing import fixed, with_unit
from submittal.worksheet import Constant, Criterion, Expr, Step, Symbol
from submittal.worksheet.expression import Operation

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_SIGNS = {"+": "+", "-": "−", "*": "×", "/": "/"}
_ROUNDINGS = {"floor": "⌊{}⌋", "ceil": "⌈{}⌉"}


@dataclass(frozen=True)
class Line:
    """A step as it is printed. `numbers` is empty if it would repeat the result, or an input is missing."""

    symbol: Markup
    formula: Markup
    numbers: Markup
    keyed: str
    """What the numbers give, if that is in another unit than the result."""
    result: str

    @property
    def html(self) -> Markup:
        """Symbols, numbers and result, free to wrap only before an equals sign."""
        start = Markup('<span class="part">{} = {}</span> ').format(self.symbol, self.formula)
        return start + self._arithmetic("= ")

    @property
    def arithmetic(self) -> Markup:
        """The numbers and the result alone."""
        return self._arithmetic("")

    def _arithmetic(self, lead: str) -> Markup:
        parts = []
        if self.numbers:
            parts.append(Markup('{}<span class="numbers">{}</span>').format(lead, self.numbers))
        if self.numbers and self.keyed:
            parts.append(Markup('= <span class="keyed">{}</span>').format(self.keyed))
        parts.append(Markup('= <b class="result">{}</b>').format(self.result))
        return Markup(" ").join(Markup('<span class="part">{}</span>').format(part) for part in parts)


class Sheet:
    """Steps that are printed together, with each figure at the same digits wherever it appears."""

    def __init__(
        self,
        steps: Sequence[Step],
        system: System,
        rename: Callable[[str], str] = str,
        compared: Sequence[Criterion] = (),
    ) -> None:
        tabulated = {
            side: decimals_of(test, system)
            for test in compared
            for side in (test.required, test.attained)
            if isinstance(side, Step) and side.kind is test.attained.kind
        }
        self.figuring, self._rename = Figuring(steps, system, tabulated), rename

    def name(self, symbol: Symbol) -> Markup:
        return name(self._rename(symbol.symbol))

    def figure(self, leaf: Leaf, units: Units) -> str:
        number, decimals, unit = self.figuring.figure(leaf, units)
        return with_unit(fixed(number, decimals), unit)

    def value(self, symbol: Symbol) -> str:
        if symbol.value is None:
            return NO_VALUE
        if bound_of(symbol) == "unreached":
            return NOT_REACHED
        return (OVER if bound_of(symbol) else "") + self.figure(symbol, {})

    def line(self, step: Step) -> Line:
        units = self.figuring.units[step]
        formula = _Printer(self, units, values=False).print(step.formula)[0]
        if step.value is None or isinstance(step.formula, Symbol):
            return Line(self.name(step), formula, Markup(), "", self.value(step))
        numbers = _Printer(self, units, values=True).print(step.formula)[0]
        converted = self.figuring.unit(step, units) != self.figuring.unit(step, {})
        keyed = self.figure(step, units) if converted else ""
        return Line(self.name(step), formula, numbers, keyed, self.value(step))


def line(step: Step, system: System) -> Line:
    return Sheet([step], system).line(step)


def name(symbol: str) -> Markup:
    stem, _, subscript = symbol.partition("_")
    lowered = Markup("<sub>{}</sub>").format(subscript) if subscript else ""
    return Markup("<var>{}{}</var>").format(stem, lowered)


def _is_slashed(node: Expr, stacked: bool) -> bool:
    """`a / b × c` is right without brackets, but a reader would stop to wonder."""
    return not stacked and isinstance(node, Operation) and node.name == "/"


def _is_passed_over(argument: Expr, node: Operation) -> bool:
    """Whether it is an angle that is never reached, among the choices for the least of several."""
    if node.name != "min" or bound_of(argument) != "unreached":
        return False
    return (
        argument.value is not None and node.value is not None and exceeds(si(argument.value), si(node.value))
    )


@dataclass(frozen=True)
class _Printer:
    sheet: Sheet
    units: Units
    values: bool

    def print(self, node: Expr, *, stacked: bool = True) -> tuple[Markup, int]:
        """The HTML, and how tightly it binds. A fraction inside a fraction or brackets is written with a slash."""
        if isinstance(node, Operation):
            return self._operation(node, stacked)
        if isinstance(node, Symbol) and not self.values:
            return self.sheet.name(node), _ATOM
        if isinstance(node, Constant):
            converted = self.values or is_foreign(node.unit, self.sheet.figuring.system)
            text = node.name or self.sheet.figure(node, self.units if converted else {})
        else:
            assert isinstance(node, Symbol)
            text = self.sheet.figure(node, self.units)
        has_unit = not text[-1].isdecimal() and text != "π"
        return escape(text), _SUM if text.startswith("−") else _POWER if has_unit else _ATOM

    def _bound(self, node: Expr, tightness: int, stacked: bool) -> Markup:
        html, binds = self.print(node, stacked=stacked)
        return html if binds >= tightness else Markup("({})").format(self.print(node, stacked=False)[0])

    def _operation(self, node: Operation, stacked: bool) -> tuple[Markup, int]:
        first, last = node.arguments[0], node.arguments[-1]
        if node.name == "^":
            exponent = Markup("<sup>{}</sup>").format(self.print(last)[0])
            if isinstance(first, Operation) and first.name in ("sin", "cos", "tan"):
                return Markup("{}{}({})").format(first.name, exponent, self._arguments(first)), _POWER
            return self._bound(first, _ATOM, False) + exponent, _POWER
        if node.name == "/" and stacked:
            top, bottom = (self.print(part, stacked=False)[0] for part in node.arguments)
            fraction = Markup('<span class="over"><span>{}</span><span>{}</span></span>')
            return fraction.format(top, bottom), _POWER
        if node.name in _SIGNS:
            level = _SUM if node.name in "+-" else _PRODUCT
            left_level = _POWER if level == _PRODUCT and _is_slashed(first, stacked) else level
            left, right = self._bound(first, left_level, stacked), self._bound(last, level + 1, stacked)
            return Markup("{} {}\u00a0{}").format(left, _SIGNS[node.name], right), level
        if node.name in _ROUNDINGS:
            return Markup(_ROUNDINGS[node.name]).format(self._arguments(node)), _ATOM
        return Markup("{}({})").format(node.name, self._arguments(node)), _ATOM

    def _arguments(self, node: Operation) -> Markup:
        return Markup(", ").join(
            NOT_REACHED if self.values and _is_passed_over(each, node) else self.print(each, stacked=False)[0]
            for each in node.arguments
        )
