"""The types of values that hold several numbers: outlines, points and curves."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Annotated, Any

from submittal.units import Quantity, UnreadableQuantity, kinds, parse_quantity, parse_unit, si
from submittal.vessel.fields import Read, check_aboard, position_of, refuse, single, to_vessel_axes
from submittal.vessel.model import Context
from submittal.vessel.polygons import encloses_an_area

_CELL = {"type": ["string", "number"]}
_POINTS = {"type": "array", "minItems": 3, "items": {"type": "array", "items": _CELL}}
_MOST_CORNERS = 500


@contextmanager
def _entry(place: str) -> Iterator[None]:
    try:
        yield
    except UnreadableQuantity as error:
        refuse(f"{place}: {error.message}", error.fix)


def _table_unit(table: dict[str, Any]) -> str | None:
    return parse_unit(single(table["unit"]), kinds.LENGTH) if "unit" in table else None


def _coordinates(row: object, size: int, unit: str | None, context: Context) -> tuple[Quantity, ...]:
    if not isinstance(row, list) or len(row) != size:
        example = ", ".join(("28 ft", "6 ft", "7.5 ft")[:size])
        refuse(f"A point has {size} coordinates.", f"Write it as in [{example}].")
    with _entry(f"In [{', '.join(map(single, row))}]"):
        along = position_of(single(row[0]), context, unit)
        across = [parse_quantity(single(cell), kinds.LENGTH, unit) for cell in row[1:]]
    at = to_vessel_axes(along, context)
    check_aboard(at, context, overhang=0.5)
    return (at, *across)


def read_outline(value: Any, context: Context) -> tuple[tuple[float, float], ...]:
    return _corners(value, lambda row, unit: _coordinates(row, 2, unit, context))


def read_section(value: Any, _: Context) -> tuple[tuple[float, float], ...]:
    def corner(row: object, unit: str | None) -> tuple[Quantity, ...]:
        if not isinstance(row, list) or len(row) != 2:
            refuse("A corner has 2 coordinates.", "Write it as in [-3 ft, 1.5 ft].")
        with _entry(f"In [{', '.join(map(single, row))}]"):
            return tuple(parse_quantity(single(cell), kinds.LENGTH, unit) for cell in row)

    return _corners(value, corner)


def _corners(
    value: Any, read: Callable[[object, str | None], tuple[Quantity, ...]]
) -> tuple[tuple[float, float], ...]:
    unit = None
    if isinstance(value, dict) and set(value) <= {"unit", "points"}:
        unit, value = _table_unit(value), value.get("points")
    if not isinstance(value, list) or not 3 <= len(value) <= _MOST_CORNERS:
        refuse(
            f"An outline is a list of 3 to {_MOST_CORNERS} corners.",
            "Write it as in {unit: ft, points: [[28, -5], [42, -4], [42, 4], [28, 5]]}.",
        )
    corners = tuple((si(x), si(y)) for x, y in (read(row, unit) for row in value))
    if not encloses_an_area(corners):
        refuse(
            "The outline crosses itself or encloses nothing.", "List its corners in order around the edge."
        )
    return corners


def _righting_arms(table: Any, _: Context) -> tuple[tuple[Quantity, Quantity], ...]:
    if not isinstance(table, dict):
        refuse(
            "This must be a table of heel: righting arm.", "Write one line for each angle, as in 10: 0.55 ft."
        )
    unit, points = _table_unit(table), {}
    for heel, arm in table.items():
        if heel == "unit":
            continue
        with _entry(f"At {heel}: {arm}"):
            angle = parse_quantity(heel, kinds.ANGLE, "deg")
            point = angle, parse_quantity(single(arm), kinds.ARM, unit)
        degrees = round(kinds.ANGLE.number(angle, "us"), 9)
        if degrees in points or not 0 <= degrees <= 180:
            refuse(f"The heel {heel} is repeated, or outside 0 to 180 degrees.", "List each angle once.")
        points[degrees] = point
    if len(points) < 2:
        refuse("A curve needs at least two points.", "List the righting arm at every 5 or 10 degrees from 0.")
    return tuple(points[degrees] for degrees in sorted(points))


_OUTLINE_SCHEMA = {
    "title": "an outline",
    "anyOf": [_POINTS, {"type": "object", "properties": {"unit": {"type": "string"}, "points": _POINTS}}],
}

# Corners in metres: the distance aft, then the offset to starboard or the height.
Outline = Annotated[tuple[tuple[float, float], ...], Read(read_outline, _OUTLINE_SCHEMA, nested=True)]
# The offset to starboard, then the height.
Section = Annotated[tuple[tuple[float, float], ...], Read(read_section, _OUTLINE_SCHEMA, nested=True)]
Point = Annotated[
    tuple[Quantity, Quantity, Quantity],
    Read(
        lambda row, context: _coordinates(row, 3, None, context),
        {"title": "a point [x, y, z]", "type": "array", "items": _CELL, "minItems": 3, "maxItems": 3},
        nested=True,
    ),
]
RightingArms = Annotated[
    tuple[tuple[Quantity, Quantity], ...],
    Read(_righting_arms, {"title": "a table", "type": "object", "additionalProperties": _CELL}, nested=True),
]
