"""Find a table's headings, and what each column holds."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from submittal.errors import refusal
from submittal.units import UnreadableQuantity, parse_unit
from submittal.units.parse import AmbiguousUnit
from submittal.vessel.fields import nearest
from submittal.vessel.sheets.fields import REMARKS, Field, words
from submittal.vessel.sheets.grid import Grid, Row, letters
from submittal.vessel.sheets.request import TableKeys

FRAMES = "frames"
# What a heading may say beside its name and unit. `datum` judges these words.
_DATUM_WORDS = frozenset(
    "above abv ab abl bl base baseline line keel from fr of off the to about is pos positive ve plus aft abaft fwd "  # noqa: SIM905
    "forward fp ap perpendicular after bow stem stern transom midship midships amidships ms origin frame station "
    "cl centerline centreline port stbd starboard ps sb s p".split()
)
_DEEPEST_HEADING = 60


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    field: Field
    rest: str
    """The heading, less the column's name."""
    is_chosen: bool = False
    """Whether the vessel file names it under `columns`."""

    @property
    def entry_name(self) -> str:
        return re.sub(r"\s*[(\[][^(\[]*[)\]]$|\s*%$", "", self.rest).strip(" :.")


@dataclass(frozen=True)
class Headings:
    grid: Grid
    row: Row
    texts: dict[int, str]
    columns: list[Column]
    above: list[Row]
    below: list[Row]

    @property
    def score(self) -> int:
        return len({column.field for column in self.columns})


def find_headings(grid: Grid, fields: tuple[Field, ...], keys: TableKeys) -> Headings | None:
    """The row that names the most columns. A heading may be two or three rows deep, as with units beneath."""
    best = None
    for start, row in enumerate(grid.rows[:_DEEPEST_HEADING]):
        if _has_figures(row):
            continue
        texts, depth = {k: cell.text for k, cell in row.cells.items()}, 1
        columns = _columns(texts, fields, keys)
        for lower in grid.rows[start + 1 : start + 3] if len(row.cells) > 1 else ():
            stacked = _stacked(texts, lower, fields)
            deeper = _columns(stacked, fields, keys)
            is_units = all(_is_a_qualifier(cell.text, fields) for cell in lower.cells.values())
            if _has_figures(lower) or not (is_units or (len(deeper) > len(columns) and len(lower.cells) > 1)):
                break
            texts, columns, depth = stacked, deeper, depth + 1
        found = Headings(grid, row, texts, columns, grid.rows[:start], grid.rows[start + depth :])
        if found.score > (best.score if best else 0):
            best = found
    return best


def _has_figures(row: Row) -> bool:
    return any(re.fullmatch(r"[-+]?[\d.,]*\d( ?[a-zA-Z]{1,2})?", cell.text) for cell in row.cells.values())


def _is_a_qualifier(text: str, fields: tuple[Field, ...]) -> bool:
    unit = _unit_words(text)
    return unit.lower() in ("", "tons", "ton", "mt", "ea") or any(
        _reads_as_unit(unit, each) for each in fields
    )


def _stacked(upper: dict[int, str], lower: Row, fields: tuple[Field, ...]) -> dict[int, str]:
    texts = dict(upper)
    for index, cell in lower.cells.items():
        both = f"{upper.get(index, '')} {cell.text}".strip()
        # A heading that spans several columns, as "Center of gravity" does, stands over the first of them.
        spans = re.match(r"(?i)cent(er|re)s?\b|c\.?o?\.?g\b|arms?\b|levers?\b", upper.get(index, ""))
        texts[index] = cell.text if spans and _match(both, fields) is None else both
    return texts


def _columns(texts: dict[int, str], fields: tuple[Field, ...], keys: TableKeys) -> list[Column]:
    chosen: dict[int, Field] = {}
    for name, heading in keys.columns.items():
        field = next((each for each in fields if words(name) in each.names), None)
        if field is None:
            known = [each.names[0] for each in fields]
            fix = f"{nearest(name, known)}Use {', '.join(known)}."
            raise refusal(f"This list has no key {name}.", fix, key="columns")
        chosen |= dict.fromkeys(named_by(heading, texts), field)
    ignored = {index for heading in keys.ignore for index in named_by(heading, texts)}
    columns = []
    for index in sorted((set(texts) | set(chosen)) - ignored):
        text = texts.get(index, "")
        if index in chosen:
            bracketed = re.findall(r"[(\[].*?[)\]]", text)
            usual = _match(text, (chosen[index],))
            columns.append(
                Column(index, text, chosen[index], usual[1] if usual else " ".join(bracketed), True)
            )
        elif not is_remark(text) and (found := _match(text, fields)) and found[0] not in chosen.values():
            columns.append(Column(index, text, *found))
    return columns


def named_by(heading: str, texts: dict[int, str]) -> list[int]:
    """The columns that the vessel file means by a heading, with or without its unit, or by a letter."""
    whole = [k for k, text in texts.items() if words(text) == words(heading)]
    bare = [k for k, text in texts.items() if words(re.split(r"[(\[,]", text)[0]) == words(heading)]
    return whole or bare or [k for k in range(max(texts, default=0) + 27) if letters(k) == heading]


def is_remark(heading: str) -> bool:
    return heading.strip() in ("#", "%") or words(heading) in REMARKS or heading.lower() == "item #"


def _match(heading: str, fields: tuple[Field, ...]) -> tuple[Field, str] | None:
    """The field with the longest name that starts the heading, if all the rest is a unit or a datum."""
    text = re.sub(r"(?<=[A-Za-z])['.’](?=[A-Za-z]\b)", "", heading)
    tokens = list(re.finditer(r"[^\W_]+", text))
    for count in range(min(len(tokens), 5), 0, -1):
        start, rest = " ".join(each[0].lower() for each in tokens[:count]), text[tokens[count - 1].end() :]
        # A key's own name comes before another key's usual one.
        for field in sorted(
            (each for each in fields if start in each.names), key=lambda f: f.names[0] != start
        ):
            unit = _unit_words(re.sub(r"^\s*\d\b", "", rest) if field.is_list else rest)
            is_bracketed = bool(re.fullmatch(r"[\s.]*[(\[][^(\[]*[)\]]\s*", rest))
            is_doubtful = unit.lower() in ("ton", "tons", "mt") or unit == "T" or is_bracketed
            if field.is_named:
                if words(rest):
                    return field, rest
            elif not unit or _reads_as_unit(unit, field) or is_doubtful:
                return field, rest
    return None


def _unit_words(rest: str) -> str:
    parts = [part.strip(".:") for part in re.split(r"[\s_,;()\[\]+=?*]+|^[\s./-]+", rest)]
    kept = [
        part
        for part in parts
        if words(part).replace(" ", "") not in ("", *_DATUM_WORDS) or part in ("%", "°")
    ]
    kept = [part for n, part in enumerate(kept) if part != "0" and (n or part != "in" or len(kept) == 1)]
    return " ".join(kept)


def _reads_as_unit(text: str, field: Field) -> bool:
    with suppress(UnreadableQuantity):
        return field.kind is not None and bool(parse_unit(text, field.kind))
    return False


def unit_of(column: Column, table: Headings, keys: TableKeys) -> str | None:
    """That of the column's bare numbers."""
    field, rest = column.field, column.rest
    if field.kind is None:
        return None
    if field.is_named:
        rest = rest.removeprefix(rest[: rest.index(column.entry_name) + len(column.entry_name)])
    typed = _unit_words(re.sub(r"^\s*\d\b", "", rest) if field.is_list else rest)
    if not typed and field.axis == "x" and words(rest) in ("frame", "fr"):
        return FRAMES
    fitting = [parse_unit(each, field.kind) for each in keys.units if _reads_as_unit(each, field)]
    if not typed:
        return fitting[0] if len(set(fitting)) == 1 else None
    try:
        return parse_unit(typed, field.kind)
    except UnreadableQuantity as error:
        if field.checks_only and field.path[0] == "moment":
            return None
        if len(set(fitting)) == 1 and isinstance(error, AmbiguousUnit) and fitting[0] in ("LT", "t"):
            return fitting[0]
        raise table.grid.refusal(table.row, column.index, error.message, error.fix) from None


def unread_columns(table: Headings, keys: TableKeys) -> Iterator[tuple[int, list[Row]]]:
    """Each column that is neither read nor known to be of no account, with the rows that fill it."""
    read = {column.index for column in table.columns}
    read |= {index for heading in keys.ignore for index in named_by(heading, table.texts)}
    for index in sorted({index for row in table.below for index in row.cells} - read):
        heading = table.texts.get(index, "")
        is_replaced = (
            keys.columns and (found := _match(heading, tuple(c.field for c in table.columns))) and found
        )
        if not (is_remark(heading) or is_replaced or words(heading).startswith(("moment", "mom ", "mmt"))):
            yield index, [row for row in table.below if index in row.cells and len(row.cells) > 1]
