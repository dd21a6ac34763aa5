"""The pieces that a chapter is made of. Each is laid out by the template of its own name."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from markupsafe import Markup, escape

from submittal.report.formula import Line
from submittal.report.wording import NO_VALUE, verdict_label
from submittal.units import Kind, Quantity, System
from submittal.units.printing import fixed, unit_label
from submittal.worksheet import Check

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Drawing


class Block:
    template: ClassVar[str]


@dataclass(frozen=True)
class Heading(Block):
    """`rules` are the sections that are set out under it, so that they get no second, standard section."""

    template = "heading"
    title: str
    rules: Sequence[str] = ()
    new_page: bool = False


@dataclass(frozen=True)
class Paragraph(Block):
    template = "paragraph"
    text: str
    label: str = ""
    style: str = ""
    """Empty, `note` for small type, or `boxed`."""


@dataclass(frozen=True)
class Items(Block):
    template = "items"
    items: Sequence[str]
    numbered: bool = False


@dataclass(frozen=True)
class Pairs(Block):
    """Labels and values, in two columns."""

    template = "pairs"
    pairs: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class Column:
    title: str
    width: float
    """Its share of the table, in any unit."""
    numeric: bool = False
    unit: str = ""


@dataclass(frozen=True)
class Row:
    """In a short row, the cell `wide` spans the spare columns. Styles: group, detail, strong."""

    cells: Sequence[str]
    style: str = ""
    wide: int = -1


@dataclass(frozen=True)
class Table(Block):
    template = "table"
    caption: str | None
    columns: Sequence[Column]
    rows: Sequence[Row | Sequence[str]]
    note: str = ""

    @property
    def body(self) -> list[Row]:
        """The rows, with the figures of each numeric column lined up on their decimal points."""
        rows = [row if isinstance(row, Row) else Row(row) for row in self.rows]
        cells = [list(row.cells) for row in rows]
        whole = [row for row in cells if len(row) == len(self.columns)]
        for index, column in enumerate(self.columns):
            if column.numeric:
                for row, text in zip(whole, _aligned([row[index] for row in whole]), strict=True):
                    row[index] = text
        return [Row(texts, row.style, row.wide % len(texts)) for texts, row in zip(cells, rows, strict=True)]


@dataclass(frozen=True)
class Figure(Block):
    template = "figure"
    caption: str
    draw: Callable[[], Drawing]


@dataclass(frozen=True)
class Working(Block):
    """Givens as (symbol, description, value); steps as (description, line, citation)."""

    template = "working"
    title: str
    givens: Sequence[tuple[Markup, str, str]]
    steps: Sequence[tuple[str, Line, str]]


@dataclass(frozen=True)
class Listing(Block):
    template = "listing"
    lines: Sequence[str]


@dataclass(frozen=True)
class Chapter:
    title: str
    blocks: Sequence[Block]
    appendix: bool = False
    new_page: bool = False


def badge(check: Check, label: str | None = None) -> Markup:
    return Markup('<span class="verdict {}">{}</span>').format(check.verdict, label or verdict_label(check))


def number(value: Quantity | None, kind: Kind, system: System, extra_decimals: int = 0) -> str:
    """A cell for a column whose heading gives the unit."""
    return (
        NO_VALUE
        if value is None
        else fixed(kind.number(value, system), kind.decimals(system) + extra_decimals)
    )


def measured(title: str, width: float, kind: Kind, system: System) -> Column:
    unit = kind.unit(system)
    return Column(title, width, numeric=True, unit="deg" if unit == "deg" else unit_label(unit))


_FIGURE = re.compile(r"((?:[≥≤<>]\u00a0)?[+−]?[\d,]+)(\.\d+)?(°|\u00a0\S+)?")
_DIGIT_EM, _POINT_EM = 0.497, 0.249


def _tail_width(decimals: str | None, unit: str | None) -> float:
    letters = sum(
        0.3 if letter in "\u00a0·/°²³ilft" else 0.83 if letter in "m%" else 0.53 for letter in unit or ""
    )
    return (_POINT_EM + _DIGIT_EM * (len(decimals) - 1) if decimals else 0) + letters


def _aligned(cells: list[str]) -> list[str]:
    """Give what follows each whole number the same width, so that right alignment lines up the points."""
    matches = [None if isinstance(cell, Markup) else _FIGURE.fullmatch(cell) for cell in cells]
    widths = {_tail_width(match[2], match[3]) for match in matches if match}
    if len(widths) < 2:
        return cells
    html = Markup('{}<span class="tail" style="width:{:.2f}em">{}</span>')
    return [
        html.format(match[1], max(widths), cell[match.end(1) :]) if match else escape(cell)
        for cell, match in zip(cells, matches, strict=True)
    ]
