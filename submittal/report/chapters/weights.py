"""Cells and tables for weights at places, in the vessel file's own axes."""

from collections.abc import Sequence

from submittal.report.blocks import Column, Row, Table, measured, number
from submittal.rules.case import Case
from submittal.stability.weights import Item, Point
from submittal.units import Kind, quantity, si
from submittal.units.kinds import DISPLACEMENT, LENGTH, WEIGHT

# Below this many kilograms, tons would hide a vessel's small weights.
_SMALL_VESSEL = 20_000


def metres(case: Case, length: float, kind: Kind = LENGTH) -> str:
    return number(quantity(length, "m"), kind, case.system)


def along(case: Case, x: float) -> float:
    """A distance aft of the bow as a position in the file's axes, in metres."""
    return si(case.file.axes.printed(quantity(x, "m")))


def place_cells(case: Case, at: Point) -> list[str]:
    return [metres(case, each) for each in (along(case, at[0]), at[1], at[2])]


def place_columns(case: Case, width: float, titles: Sequence[str] = ("LCG", "TCG", "VCG")) -> list[Column]:
    return [measured(title, width, LENGTH, case.system) for title in titles]


def axes_note(case: Case) -> str:
    return (
        f"Positions are {case.file.axes.description}, offsets to starboard, and heights above the baseline."
    )


def weight_table(
    case: Case, caption: str | None, items: Sequence[Item], total: Item, note: str = ""
) -> Table:
    kind, extra = (WEIGHT, 0) if total.weight < _SMALL_VESSEL else (DISPLACEMENT, 1)

    def cells(item: Item) -> list[str]:
        return [
            item.name,
            number(quantity(item.weight, "kg"), kind, case.system, extra),
            *place_cells(case, item.cg),
        ]

    columns = (Column("Item", 52), measured("Weight", 12, kind, case.system), *place_columns(case, 12))
    return Table(caption, columns, [*map(cells, items), Row(cells(total), "strong")], note)
