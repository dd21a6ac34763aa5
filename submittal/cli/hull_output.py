"""Tables and plots of the hull commands: to the terminal, CSV and picture files."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from rich import box
from rich.console import Console
from rich.table import Table

from submittal.cli.hull_options import Opened
from submittal.cli.plot_file import check_plot_name, write_plot
from submittal.files import write_bytes
from submittal.report.data_file import DataFile

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True)
class Series:
    title: str
    unit: str
    decimals: int
    values: Sequence[float]
    shown_as: str = ""
    """Its title on the terminal, where that differs from the CSV's, which programs rely on."""


def deliver(
    columns: Sequence[Series],
    note: str,
    opened: Opened,
    csv: Path | None,
    plot: Path | None,
    draw: Callable[[], "Figure"],
) -> None:
    check_plot_name(plot)
    rows = list(zip(*(column.values for column in columns), strict=True))
    if csv:
        header = [f"{column.title} {column.unit}".strip() for column in columns]
        write_bytes(csv, DataFile("table.csv", "", header, rows).to_csv(), inputs=opened.inputs)
    if plot:
        write_plot(plot, draw, opened.inputs)
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False, padding=(0, 0, 0, 1))
    for column in columns:
        table.add_column(f"{column.shown_as or column.title}\n{column.unit}", justify="right", no_wrap=True)
    for row in rows:
        table.add_row(*(f"{value:z.{column.decimals}f}" for value, column in zip(row, columns, strict=True)))
    # Wide enough that no figure is ever cut short; a narrow terminal wraps the lines instead.
    Console(width=400, highlight=False, markup=False).print(table)
    print(note)
