"""About how tall a block will be, in points, so that what is kept on one page is known to fit there.

Only the renderer knows the true heights, and asking it would double the time to build. The sizes here are those
of `content.css`, and err on the tall side.
"""

import html
import math
import re
from collections.abc import Iterable, Sequence

from submittal.report.blocks import Beside, Block, Figure, Heading, Paragraph, Row, Table
from submittal.report.fonts import width_in_ems

PAGE_HEIGHT, PAGE_WIDTH, CHAPTER_HEADING = 669.0, 504.0, 32.0
# A block that moves to the next page leaves a gap as tall as itself, so a taller table may be divided.
_TALLEST_UNDIVIDED = PAGE_HEIGHT / 3
# By a table's style: the size of its type, the height of a line, and the padding of a row and of a cell.
_TABLES = {
    "": (8.5, 10.2, 3.8, 8.0),
    "dense": (8.0, 9.2, 2.6, 6.0),
    "dense tight": (8.0, 9.2, 1.6, 6.0),
}
# Words move whole to the next line, and some are bold.
_FULLEST_LINE = 0.95


def lines(text: str, width: float, size: float) -> int:
    words = html.unescape(re.sub(r"<[^>]*>", "", str(text)))
    return max(1, math.ceil(size * width_in_ems(words) / (_FULLEST_LINE * width))) if " " in words else 1


def height(blocks: Iterable[Block], width: float = PAGE_WIDTH) -> float:
    """Infinite if the height of any block cannot be told."""
    return sum(_height(block, width) for block in blocks)


def stays_whole(table: Table) -> bool:
    return len(table.rows) < 7 or (len(table.rows) < 20 and height([table]) <= _TALLEST_UNDIVIDED)


def _height(block: Block, width: float) -> float:
    match block:
        case Heading():
            return 12 + 13.7 * lines(block.title, width - 25, 10.5)
        case Paragraph():
            return 5 + 12.4 * lines(f"{block.label} {block.text}", width, 9.5)
        case Table():
            return _table(block, width)
        case Figure() if block.inches is not None:
            return 16 + 72 * block.inches + 10.2 * lines(f"Figure 10. {block.caption}", width, 8.5)
        case Beside():
            return 6 + max(_height(part, width / 2 - 6) for part in block.parts)
    return math.inf


def _table(table: Table, width: float) -> float:
    size, line, above_and_below, sides = _TABLES.get(table.style.removesuffix(" attached"), _TABLES[""])
    whole = sum(column.width for column in table.columns)
    widths = [width * column.width / whole for column in table.columns]

    def row_height(cells: Sequence[str], wide: int = -1) -> float:
        wide, spare = wide % len(cells), len(widths) - len(cells)
        spans = [*widths[:wide], sum(widths[wide : wide + spare + 1]), *widths[wide + spare + 1 :]]
        tallest = max(lines(cell, span - sides, size) for cell, span in zip(cells, spans, strict=True))
        return above_and_below + line * tallest

    head = row_height([column.title for column in table.columns]) + 1
    if any(column.unit for column in table.columns):
        head += 9
    if table.caption:
        head += 3 + 10.2 * lines(f"Table 10. {table.caption}", width, 8.5)
    rows = (
        row_height(row.cells, row.wide) if isinstance(row, Row) else row_height(row) for row in table.rows
    )
    return 6 + head + sum(rows) + (3 + 10.4 * lines(table.note, width, 8) if table.note else 0)
