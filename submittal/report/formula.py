"""Print an expression tree as HTML: once with its symbols, and once with their values."""

from dataclasses import dataclass

from markupsafe import Markup, escape

from submittal.report.wording import NO_VALUE
from submittal.units import System
from submittal.units.printing import plain
from submittal.worksheet import Constant, Expr, Step, Symbol
from submittal.worksheet.expression import Operation

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_SIGNS = {"+": "+", "-": "−", "*": "×", "/": "/"}


@dataclass(frozen=True)
class Line:
    """A step as it is printed. `numbers` is empty if it would repeat the result, or an input is missing."""

    symbol: Markup
    formula: Markup
    numbers: Markup
    result: str

    @property
    def html(self) -> Markup:
        """Symbols, numbers and result, free to wrap only before an equals sign."""
        numbers = Markup('= <span class="numbers">{}</span>').format(self.numbers) if self.numbers else ""
        result = Markup('= <b class="result">{}</b>').format(self.result)
        parts = (self.symbol + " = " + self.formula, numbers, result)
        return Markup(" ").join(Markup('<span class="part">{}</span>').format(part) for part in parts if part)


def line(step: Step, system: System) -> Line:
    repeats = step.value is None or isinstance(step.formula, Symbol)
    numbers = Markup() if repeats else _Printer(system, values=True).print(step.formula)[0]
    formula = _Printer(system, values=False).print(step.formula)[0]
    return Line(name(step.symbol), formula, numbers, value(step, system))


def name(symbol: str) -> Markup:
    stem, _, subscript = symbol.partition("_")
    return Markup("<i>{}</i>").format(stem) + (Markup("<sub>{}</sub>").format(subscript) if subscript else "")


def value(symbol: Symbol, system: System) -> str:
    if symbol.value is None:
        return NO_VALUE
    kind = symbol.kind
    return plain(kind.number(symbol.value, system), kind.unit(system), kind.decimals(system))


def _is_slashed(node: Expr, stacked: bool) -> bool:
    """`a / b × c` is right without brackets, but a reader would stop to wonder."""
    return not stacked and isinstance(node, Operation) and node.name == "/"


@dataclass(frozen=True)
class _Printer:
    system: System
    values: bool

    def print(self, node: Expr, *, stacked: bool = True) -> tuple[Markup, int]:
        """The HTML, and how tightly it binds. A fraction inside a fraction is written with a slash."""
        if isinstance(node, Operation):
            return self._operation(node, stacked)
        if isinstance(node, Symbol) and not self.values:
            return name(node.symbol), _ATOM
        if isinstance(node, Constant):
            text = node.name or plain(node.number, node.unit)
        else:
            assert isinstance(node, Symbol)
            text = value(node, self.system)
        has_unit = not text[-1].isdecimal() and text != "π"
        return escape(text), _SUM if text.startswith("−") else _POWER if has_unit else _ATOM

    def _bound(self, node: Expr, tightness: int, stacked: bool) -> Markup:
        html, binds = self.print(node, stacked=stacked)
        return html if binds >= tightness else Markup("({})").format(html)

    def _operation(self, node: Operation, stacked: bool) -> tuple[Markup, int]:
        first, last = node.arguments[0], node.arguments[-1]
        if node.name == "^":
            power = Markup("{}<sup>{}</sup>").format(self._bound(first, _ATOM, False), self.print(last)[0])
            return power, _POWER
        if node.name == "/" and stacked:
            top, bottom = (self.print(part, stacked=False)[0] for part in node.arguments)
            return Markup('<span class="over"><span>{}</span><span>{}</span></span>').format(
                top, bottom
            ), _POWER
        if node.name in _SIGNS:
            level = _SUM if node.name in "+-" else _PRODUCT
            left, right = (
                self._bound(first, level + _is_slashed(first, stacked) * (level == _PRODUCT), stacked),
                self._bound(last, level + 1, stacked),
            )
            return Markup("{} {}\u00a0{}").format(left, _SIGNS[node.name], right), level
        arguments = Markup(", ").join(self.print(each, stacked=False)[0] for each in node.arguments)
        return Markup("{}({})").format(node.name, arguments), _ATOM
