"""The pieces that a chapter is made of. Each is laid out by the template of its own name."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from markupsafe import Markup, escape

from submittal.report.formula import Line
from submittal.report.wording import NO_VALUE, verdict_label
from submittal.units import Kind, Quantity, System
from submittal.units.printing import fixed, unit_label
from submittal.worksheet import Check, Rule

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Drawing

BLANK = Markup('<span class="blank"></span>')
"""A box to write in."""


class Block:
    template: ClassVar[str]

    @property
    def parts(self) -> Sequence[Block]:
        """The blocks inside this one."""
        return ()


@dataclass(frozen=True)
class Heading(Block):
    """The summary's page references for `rules` lead here."""

    template = "heading"
    title: str
    rules: Sequence[Rule] = ()
    names: Sequence[str] = ()
    """Further anchors, for other references."""


@dataclass(frozen=True)
class Paragraph(Block):
    template = "paragraph"
    text: str
    label: str = ""
    style: str = ""
    """Empty, `note` for small type, `boxed`, or `lead-in` to keep it with what follows."""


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
    label_width: int = 52
    """In percent."""
    style: str = ""
    """Empty, or `glossary` for small type without rules."""


@dataclass(frozen=True)
class Column:
    title: str
    width: float
    """Its share of the table, in any unit."""
    numeric: bool = False
    unit: str = ""


@dataclass(frozen=True)
class Row:
    """In a short row, the cell `wide` spans the spare columns. Styles: group, detail, strong, total."""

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
    style: str = ""
    """Empty, `dense` for small type, or `dense tight` for a sheet that must fit its page."""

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
    inches: float | None = None
    """Its height, where a page is planned around it."""


@dataclass(frozen=True)
class Beside(Block):
    """A half-width figure, with the table of what it plots."""

    template = "beside"
    figure: Figure
    table: Table

    @property
    def parts(self) -> Sequence[Block]:
        return self.figure, self.table


@dataclass(frozen=True)
class Together(Block):
    """Blocks that stay on one page."""

    template = "together"
    blocks: Sequence[Block]

    @property
    def parts(self) -> Sequence[Block]:
        return self.blocks


@dataclass(frozen=True)
class Working(Block):
    """Givens as (symbol, description, value); steps as (description, line, citation)."""

    template = "working"
    title: str
    givens: Sequence[tuple[Markup, str, str]]
    steps: Sequence[tuple[str, Line, str]]


@dataclass(frozen=True)
class Listing(Block):
    """Two columns of numbered lines, which stay on one page."""

    template = "listing"
    columns: Sequence[Sequence[tuple[int, str]]]


@dataclass(frozen=True)
class Chapter:
    title: str
    blocks: Sequence[Block]
    appendix: bool = False
    new_page: bool = False
    rules: Sequence[Rule] = ()
    """The page reference of any of these that has no heading leads to the chapter."""
    verbatim: bool = False
    """Whether it quotes the input, whose keys are then printed as they are."""


def every_block(blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        yield block
        yield from every_block(block.parts)


def anchor(rule: Rule) -> str:
    """Two rules can share a section, so the title is part of it."""
    return re.sub(r"[^a-z0-9]+", "-", f"rule {rule.id} {rule.title}".lower())


def page_of(rule: Rule) -> Markup:
    return Markup('<a class="page-number" href="#{}"></a>').format(anchor(rule))


def badge(check: Check, label: str | None = None) -> Markup:
    return Markup('<span class="verdict {}">{}</span>').format(check.verdict, label or verdict_label(check))


def bold(text: str) -> Markup:
    return Markup("<b>{}</b>").format(text)


def aside(text: str) -> Markup:
    return Markup('<span class="aside">{}</span>').format(text)


def number(value: Quantity | None, kind: Kind, system: System, extra_decimals: int = 0) -> str:
    """A cell for a column whose heading gives the unit."""
    return (
        NO_VALUE
        if value is None
        else fixed(kind.number(value, system), kind.decimals(system) + extra_decimals)
    )


def unit_heading(unit: str) -> str:
    return "deg" if unit == "deg" else unit_label(unit)


def measured(title: str, width: float, kind: Kind, system: System) -> Column:
    return Column(title, width, numeric=True, unit=unit_heading(kind.unit(system)))


_FIGURE = re.compile(r"((?:(?:[≥≤<>]|over)\u00a0)?[+−]?[\d,]+)(\.\d+)?")
# As wide as a digit, and as a decimal point.
_DIGIT_EM, _POINT_EM = 0.497, 0.249


def _aligned(cells: list[str]) -> list[str]:
    """Pad what follows each whole number to the same width, so that right alignment lines up the points."""
    matches = [None if isinstance(cell, Markup) else _FIGURE.fullmatch(cell) for cell in cells]
    widths = [_POINT_EM + _DIGIT_EM * (len(match[2]) - 1) if match and match[2] else 0 for match in matches]
    widest = max(widths, default=0)
    padded = Markup('<span style="padding-right:{:.2f}em">{}</span>')
    return [
        padded.format(widest - width, cell) if match and width < widest else escape(cell)
        for cell, match, width in zip(cells, matches, widths, strict=True)
    ]
