"""The cells of a CSV file or a worksheet, each knowing where it came from."""

import csv
import io
import re
import unicodedata
import zipfile
import zlib
from dataclasses import dataclass

from submittal.errors import refusal
from submittal.files import decode

_MOST_CELLS = 500_000
_MOST_MB = 10
_MARKS = str.maketrans(
    dict.fromkeys("‘’′´`", "'") | dict.fromkeys("“”″", '"') | dict.fromkeys("‐‑‒–—−", "-") | {"\u00a0": " "}
)


@dataclass(frozen=True)
class Cell:
    text: str
    line: int
    column: int
    is_number: bool = False
    """Whether a workbook stored it as a number, so that its point is surely a decimal point."""

    @property
    def place(self) -> str:
        letters, rest = "", self.column + 1
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"column {letters}"


Rows = list[list[Cell]]


def read_cells(name: str, data: bytes, sheet: str | None) -> Rows:
    """Rows of equal length, less the rows and columns that are empty."""
    if len(data) > _MOST_MB * 2**20:
        raise refusal(f"The table is larger than {_MOST_MB} MB.", "Keep only the offsets.", file=name)
    if data.startswith(b"PK\x03\x04"):
        rows = _worksheet(name, data, sheet)
    elif sheet is not None:
        raise refusal("Only a workbook has sheets.", "Leave this out.", file=name, key="sheet")
    else:
        rows = _delimited(name, decode(data, name))
    rows = [(line, values) for line, values in rows if any(_text(value) for value in values)]
    columns = sorted({k for _, values in rows for k, value in enumerate(values) if _text(value)})
    _check_size(name, len(rows) * len(columns))
    return [
        [
            Cell(_text(values[k]), line, k, type(values[k]) in (int, float))
            if k < len(values)
            else Cell("", line, k)
            for k in columns
        ]
        for line, values in rows
    ]


def _text(value: object) -> str:
    spaced = re.sub("(?<=[0-9])(?=[¼-¾⅐-⅞])", " ", str(value).translate(_MARKS))
    return " ".join(unicodedata.normalize("NFKC", spaced).replace("⁄", "/").split())


def _check_size(name: str, cells: int) -> None:
    if cells > _MOST_CELLS:
        raise refusal(f"The table spans over {_MOST_CELLS:,} cells.", "Keep only the offsets.", file=name)


def _delimited(name: str, text: str) -> list[tuple[int, list[object]]]:
    lines = text.split("\n")
    counts = {mark: sum(line.count(mark) >= 2 for line in lines) for mark in "\t;|,"}
    # Commas come last, since they are also decimal marks.
    mark = next((mark for mark, count in counts.items() if count >= max(2, counts[","] / 2)), None)
    if mark is None:
        return [(number, list(line.split())) for number, line in enumerate(lines, 1)]
    reader = csv.reader(lines, delimiter=mark, skipinitialspace=True)
    try:
        return [(reader.line_num, list(row)) for row in reader]
    except csv.Error as error:
        fix = "Check its quotation marks."
        raise refusal(f"The row cannot be read: {error}.", fix, file=name, line=reader.line_num) from None


def _worksheet(name: str, data: bytes, sheet: str | None) -> list[tuple[int, list[object]]]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        _check_workbook(name, data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = {
            title: book.get_sheet_by_name(title).to_python(skip_empty_area=False)
            for title in book.sheet_names
        }
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError):
        raise refusal(
            "This workbook cannot be opened.", "Save it again as .xlsx or CSV.", file=name
        ) from None
    if sheet is None:
        titles = [
            title
            for title, rows in sheets.items()
            if sum(bool(re.match(r"-?\.?\d", _text(value))) for row in rows for value in row) >= 6
        ] or list(sheets)[:1]
    else:
        titles = [title for title in sheets if title.strip().lower() == sheet.strip().lower()]
    if len(titles) != 1:
        message = "More than one sheet holds numbers." if titles else "The workbook has no such sheet."
        fix = f"Give `sheet`: one of {', '.join(titles or sheets)}."
        raise refusal(message, fix, file=name, key="sheet", typed=sheet)
    return [(line, list(row)) for line, row in enumerate(sheets[titles[0]], 1)]


def _check_workbook(name: str, data: bytes) -> None:
    """A sheet is read as a full rectangle, so one stray cell far away could take all memory."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        _check_size(name, sum(entry.file_size for entry in archive.infolist()) // 200)
        for entry in archive.namelist():
            if "worksheets/" in entry:
                places = re.findall(rb"""c [^>]*?r=["']([A-Z]+)(\d+)["'][^>/]*>""", archive.read(entry))
                columns = max(
                    (26 ** (len(letters) - 1) * (letters[0] - 63) for letters, _ in places), default=0
                )
                _check_size(name, columns * max((int(row) for _, row in places), default=0) // 4)
