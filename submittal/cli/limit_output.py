"""The limits in the terminal."""

from collections.abc import Iterable

from rich import box
from rich.console import Console
from rich.table import Table as Grid
from rich.text import Text

from submittal.report.blocks import Block, Heading, Paragraph, Row, Table

_PIPED_WIDTH = 120


def print_blocks(title: str, blocks: Iterable[Block]) -> None:
    """Headings, paragraphs and tables. Drawings and attachments are left out."""
    console = Console(highlight=False, markup=False, emoji=False)
    console.width = console.width if console.is_terminal else _PIPED_WIDTH
    console.print(Text(title, "bold"))
    for block in blocks:
        if isinstance(block, Heading):
            console.print("", Text(block.title, "bold"), sep="\n")
        elif isinstance(block, Paragraph):
            text = f"{block.label} {block.text}".strip().replace("\u00a0", " ")
            console.print(Text(text, "bold red" if block.style == "boxed" else ""), soft_wrap=True)
        elif isinstance(block, Table):
            grid = _grid(block)
            # No figure is ever cut short: a narrow terminal wraps the lines instead.
            least = console.measure(grid, options=console.options.update_width(1000)).minimum
            wide = Console(highlight=False, markup=False, emoji=False, width=max(console.width, least + 8))
            wide.print(grid, *([block.note] if block.note else []), "", sep="\n")


def _grid(table: Table) -> Grid:
    grid = Grid(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False, padding=(0, 0, 0, 1))
    for column in table.columns:
        title = "\n".join(filter(None, (column.title, column.unit)))
        grid.add_column(
            title, justify="right" if column.numeric else "left", no_wrap=column.numeric, overflow="fold"
        )
    for row in table.rows:
        grid.add_row(*(cell.replace("\u00a0", " ") for cell in (row.cells if isinstance(row, Row) else row)))
    return grid
