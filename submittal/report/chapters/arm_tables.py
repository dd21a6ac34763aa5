"""A table of righting arms, for a loading condition or a damage case."""

from collections.abc import Sequence

from submittal.exhibits.righting_arms import FAIRED_PEAK, ArmRow
from submittal.report.blocks import Column, Row, Table, measured, number
from submittal.report.wording import NO_VALUE
from submittal.units import Kind, System, quantity
from submittal.units.kinds import ANGLE, ARM, LENGTH


def arm_table(caption: str, rows: Sequence[ArmRow], system: System, area: Kind) -> Table:
    """A column that no row has a figure for is left out."""
    every = (
        ("Heel", 11, ANGLE, "deg", 0, [row.heel for row in rows]),
        ("Trim", 12, ANGLE, "deg", 1, [row.trim for row in rows]),
        ("GZ", 14, ARM, "m", 0, [row.gz for row in rows]),
        ("Area", 14, area, "m-deg", 0, [row.area for row in rows]),
        ("Flood pt.", 17, LENGTH, "m", 0, [row.flood_height for row in rows]),
    )
    columns, cells = [], []
    for title, width, kind, unit, extra, values in every:
        if any(value is not None for value in values):
            columns.append(measured(title, width, kind, system))
            cells.append(
                [NO_VALUE if v is None else number(quantity(v, unit), kind, system, extra) for v in values]
            )
    body = [Row([*figures, row.remark]) for row, *figures in zip(rows, *cells, strict=True)]
    note = ""
    if any(FAIRED_PEAK in row.remark for row in rows):
        note = (
            "Only the angle of the peak is from the parabola. Arms and areas are read on straight lines between "
            "the reported arms."
        )
    return Table(caption, [*columns, Column("", 36)], body, note, "dense tight")


def plot_height(rows: Sequence[ArmRow], panels: int = 1) -> float:
    """In inches, so that with its caption the plot is about as tall as the table beside it."""
    return max(1.9 * panels, 0.148 * len(rows) + 0.1)
