"""Find the stations and the rows or columns of offsets in a table, whichever way round it is."""

import re
from dataclasses import dataclass, replace

import numpy as np

from submittal.errors import InputError, refusal
from submittal.hull.readers import labels
from submittal.hull.readers.cells import Cell, Rows
from submittal.hull.readers.lengths import Lengths, is_blank, is_length, unit_in

_NUMBERED = re.compile(r"(?i)(?:stations?|stn|sta|st|frame|fr|section|x)\.? ?=? ?(?=[-+.\d])")


@dataclass(frozen=True)
class Series:
    """One row or column of offsets, with a cell for each station."""

    heading: Cell
    quantity: str | None
    scale: float | None
    cells: list[Cell]


@dataclass(frozen=True)
class Stations:
    cells: list[Cell]
    scale: float | None


@dataclass(frozen=True)
class PointColumns:
    stations: Stations
    breadths: Series
    heights: Series
    knuckles: list[bool]


def point_columns(rows: Rows) -> PointColumns | None:
    """A table with a row for each point, if it has headings for station, half-breadth and height."""
    for number, row in enumerate(rows):
        names = [labels.plain(cell.text) for cell in row]
        y, z, x, station, level = (
            [k for k, name in enumerate(names) if kind.search(name) and not labels.is_line(name)]
            for kind in (labels.BREADTH, labels.HEIGHT, labels.POSITION, labels.STATION, labels.WATERLINE)
        )
        y = y or [k for k, name in enumerate(names) if name in ("offset", "offsets")]
        z, x = z or level, [k for k in x + station if k not in y + z]
        if len(y) == len(z) == 1 and x and y != z and not any(map(is_length, row)):
            body = [r for r in rows[number + 1 :] if _holds_point(r, y[0], z[0])]
            if not body:
                continue
            places = [_station(r[x[0]]) for r in body]
            for k in range(1, len(places)):
                places[k] = places[k] if places[k].text else places[k - 1]
            breadths, heights = (
                Series(row[k], None, unit_in(row[k].text), [r[k] for r in body]) for k in (y[0], z[0])
            )
            flags = [k for k, name in enumerate(names) if labels.CHINE.search(name)]
            knuckles = [
                any(labels.CHINE.search(cell.text.lower()) for cell in r)
                or any(r[k].text.lower() not in ("", "0", "0.0", "n", "no", "false") for k in flags)
                for r in body
            ]
            return PointColumns(Stations(places, unit_in(row[x[0]].text)), breadths, heights, knuckles)
    return None


def _holds_point(row: list[Cell], y: int, z: int) -> bool:
    return not row[0].text.startswith("#") and any(re.match(r"[-+]? ?[.,]?\d", row[k].text) for k in (y, z))


def series(rows: Rows, lengths: Lengths, *, numbered: bool) -> tuple[Stations, list[Series]]:
    """The stations, and every waterline and named line. `numbered` says that stations are not distances."""
    rows = _trimmed([[_station(cell) for cell in row] for row in rows])
    if len(rows) < 3 or len(rows[0]) < 3:
        raise _not_offsets(lengths.name)
    if _stations_run_down(rows, lengths, numbered=numbered):
        first = next(k for k, row in enumerate(rows) if _count(row) >= 2)
        rows = [row for k, row in enumerate(rows) if _count(row) or (k < first and _heads_columns(row))]
        rows = [list(column) for column in zip(*rows, strict=True)]
    return _by_rows(rows, lengths)


def _station(cell: Cell) -> Cell:
    """`St. 3` as `3`."""
    found = _NUMBERED.match(cell.text)
    bare = replace(cell, text=cell.text[found.end() :]) if found else cell
    return bare if is_length(bare) else cell


def _count(row: list[Cell]) -> int:
    return sum(map(is_length, row))


def _is_heading(cell: Cell) -> bool:
    return labels.is_heading(labels.plain(cell.text))


def _heads_columns(row: list[Cell]) -> bool:
    return any(_is_heading(c) or labels.quantity(labels.plain(c.text)) or unit_in(c.text) for c in row[1:])


def _trimmed(rows: Rows) -> Rows:
    """Less comments, notes below, and remarks such as `LOA, 12`."""

    def is_remark(row: list[Cell]) -> bool:
        filled = [cell for cell in row if cell.text]
        if filled[0].text.startswith("#") and _count(row) < 2 and not _heads_columns(row):
            return True
        return _count(row) == 1 and not is_length(filled[0]) and not any(map(_is_heading, filled))

    rows = [row for row in rows if not is_remark(row)]
    while rows and not _count(rows[-1]):
        rows.pop()
    used = [k for k, column in enumerate(zip(*rows, strict=True)) if any(cell.text for cell in column)]
    rows = [[row[k] for k in used] for row in rows]
    # A title may stand to the left of the table.
    while rows and len(rows[0]) > 1 and not any(row[0].text for row in rows if _count(row)):
        rows = [row[1:] for row in rows]
    return rows


def _stations_run_down(rows: Rows, lengths: Lengths, *, numbered: bool) -> bool:
    full = [k for k, row in enumerate(rows) if _count(row) >= 2]
    if len(full) < 2:
        raise _not_offsets(lengths.name)
    down = sum(any(map(_is_heading, rows[k][:3])) for k in full[1:])
    across = max(sum(map(_is_heading, row[1:])) for row in rows[: full[0] + 1])
    if max(down, across) >= 2:
        return across > down
    # Both edges are bare numbers. A hull is longer than it is deep.
    start = next(k for k, cell in enumerate(rows[full[0]]) if k and is_length(cell))
    top = [cell for cell in rows[full[0]][start:] if is_length(cell)]
    side = [row[start - 1] for row in rows[full[0] + 1 :] if is_length(row[start - 1])]
    side = side or [row[0] for row in rows[full[0] + 1 :] if is_length(row[0])]
    if len(top) < 2 or len(side) < 2:
        return len(side) >= 2
    trial = Lengths(lengths.name, rows, 1e-3 if lengths.scale is None else lengths.scale)
    tops, sides = (np.nan_to_num([trial.meters(cell) for cell in cells]) for cells in (top, side))
    if numbered:
        corner = labels.plain(rows[full[0]][0].text)
        if bool(labels.STATION.search(corner)) != bool(labels.WATERLINE.search(corner)):
            return bool(labels.STATION.search(corner))
        return len(side) >= len(top)
    return bool(np.ptp(sides) > np.ptp(tops))


def _words(cells: list[Cell]) -> list[Cell]:
    return [cell for cell in cells if cell.text and not is_length(cell)]


def _unit(cells: list[Cell]) -> float | None:
    return next(filter(None, (unit_in(cell.text) for cell in cells)), None)


def _station_rows(rows: Rows) -> Rows:
    """The rows that number or place the stations, with the likeliest to hold their distances first."""
    full = [row for row in rows if _count(row[1:]) >= 2]

    def label(row: list[Cell]) -> str:
        return " ".join(
            labels.plain(cell.text) for cell in _words(row[:3]) if cell is row[0] or not is_blank(cell)
        )

    def rank(row: list[Cell]) -> tuple[bool, bool, bool]:
        numbers = [cell.text.removesuffix(".0") for cell in row[1:] if is_length(cell)]
        counts = all(map(str.isdecimal, numbers)) and bool(
            (abs(np.diff(np.array(numbers, float))) == 1).all()
        )
        return counts, not labels.POSITION.search(label(row)), not labels.STATION.search(label(row))

    def is_station_row(row: list[Cell]) -> bool:
        named = labels.STATION.search(label(row)) or labels.POSITION.search(label(row))
        return not any(map(_is_heading, row)) and (row is full[0] or bool(named and not is_length(row[0])))

    return sorted((row for row in rows if full and _count(row[1:]) and is_station_row(row)), key=rank)


def _by_rows(rows: Rows, lengths: Lengths) -> tuple[Stations, list[Series]]:
    heads = _station_rows(rows)
    if not heads:
        raise _not_offsets(lengths.name)
    head = heads[0]
    columns = [k for k, cell in enumerate(head) if k and is_length(cell)]
    start = columns[0]
    found: list[Series] = []
    quantity: str | None = None
    scale: float | None = None
    seen: list[list[str]] = []
    for row in rows:
        words, texts = _words(row[:start]), [row[k].text for k in columns]
        is_head = any(row is other for other in heads)
        # A heading such as "Heights" holds for the rows under it too.
        for cell in words:
            if not _is_heading(cell) and (announced := labels.quantity(labels.plain(cell.text))):
                quantity, scale = announced, None if is_head else _unit(words)
        if is_head and found and texts not in seen:
            lengths.refuse(row[start], "These are not the stations given above.", "Give each block the same.")
        if is_head or (
            texts in seen and not any(map(is_length, row[:start])) and not any(map(_is_heading, words))
        ):
            seen.append(texts)
        elif _count(row) and any(re.search(r"\d", text) for text in texts):
            heading = _heading(row, head, columns, lengths)
            own = labels.quantity(labels.plain(" ".join(cell.text for cell in words)))
            found.append(Series(heading, own or quantity, _unit(words) or scale, [row[k] for k in columns]))
    return Stations([head[k] for k in columns], _unit(head[:start])), found


def _heading(row: list[Cell], head: list[Cell], columns: list[int], lengths: Lengths) -> Cell:
    """A row's name, or its waterline's height. Any other number outside the stations' columns is refused."""
    words = _words(row[: columns[0]])
    name = " ".join(cell.text for cell in words)
    numbers = [k for k, cell in enumerate(row) if k not in columns and is_length(cell)]
    heading = replace((words or row)[-1 if words else 0], text=name)
    if numbers and numbers[0] < columns[0] and not labels.is_line(labels.plain(name)):
        levels = [k for k in numbers if k < columns[0] and labels.HEIGHT.search(labels.plain(head[k].text))]
        if (
            levels
            or not re.search(r"\d", name)
            or (labels.is_waterline(name.lower()) and not head[numbers[0]].text)
        ):
            level = (levels or numbers)[-1 if levels else 0]
            heading, numbers = row[level], [k for k in numbers if k > level]
    for k in numbers:
        lengths.refuse(row[k], "This offset has no station.", "Give the station's distance as a number.")
    return heading


def _not_offsets(name: str) -> InputError:
    return refusal(
        "No table of offsets was found.",
        "Give stations along one edge and waterlines or named lines along the other, "
        "or columns headed station, half-breadth and height.",
        file=name,
    )
