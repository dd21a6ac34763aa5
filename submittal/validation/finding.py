"""What an input check finds, and the vessel as its other source would have it."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass, replace
from enum import StrEnum
from typing import Any, TypeGuard

from submittal.arrangement import Arrangement
from submittal.errors import InputError
from submittal.units import Kind, Quantity, kinds, quantity
from submittal.units.printing import rounded, show
from submittal.vessel.keys import KeyPath
from submittal.vessel.model import Model
from submittal.vessel.reader import Source

Alternative = Mapping[str, object]
"""Values as the models hold them, by key, to put in place of the file's own."""


class Severity(StrEnum):
    IMPOSSIBILITY = "impossibility"
    """No vessel is like this. Only mending the file closes it."""
    CONTRADICTION = "contradiction"
    """Two sources of one fact disagree by more than measuring explains. Only mending the file closes it."""
    DOUBT = "doubt"
    """Unusual, but it may be true. `confirmed` closes it."""
    NOTE = "note"
    """Worth a warning, and no more."""


@dataclass(frozen=True, eq=False)
class Finding:
    severity: Severity
    keys: Sequence[str]
    """The keys that it rests on, the likeliest to be wrong first."""
    message: str
    _: KW_ONLY
    expected: tuple[float, float] | None = None
    """The range in which the first key's value would have raised nothing, for guessing the slip."""
    alternatives: Sequence[Alternative] = ()
    """The file with the disagreement settled each other way. If no result is the worse for any, it stays shut."""
    is_marginal: bool = False
    """Common on honest vessels, so not worth even a warning unless a result is the worse for an alternative."""


def marginal_doubt(keys: Sequence[str], message: str, otherwise: object) -> Finding:
    """Raised only if a result is the worse with `otherwise` as the value of the first key."""
    return Finding(Severity.DOUBT, keys, message, alternatives=[{keys[0]: otherwise}], is_marginal=True)


def path_of(key: str) -> KeyPath:
    return tuple(int(index) if index else name for index, name in re.findall(r"\[(\d+)\]|([^.\[\]]+)", key))


def value_at(node: Any, path: KeyPath) -> Any:
    """None if the file leaves it out."""
    for part in path:
        if isinstance(node, Model):
            node = getattr(node, node.keys()[str(part)])
        elif isinstance(node, tuple) and isinstance(part, int):
            node = node[part]
        else:
            return None
    return node


def altered(source: Source, alternative: Alternative) -> Source:
    """For the rules only. It keeps the original's text, and is not read again: the reader might refuse it."""
    file = source.file
    for key, value in alternative.items():
        file = _with(file, path_of(key), value)
    if file.hull and file.hull.shape and any(key.startswith(("hull.", "pontoons.")) for key in alternative):
        from submittal.vessel.hull_geometry import hull_geometry

        # A simple shape is drawn from these keys. One that cannot be drawn stays as it was.
        with suppress(InputError):
            return replace(source, file=file, hull=hull_geometry(file, source.document, source.references))
    return replace(source, file=file)


def _with(node: Any, path: KeyPath, value: object) -> Any:
    if not path:
        return value
    part = path[0]
    if isinstance(part, int):
        return (*node[:part], _with(node[part], path[1:], value), *node[part + 1 :])
    name = node.keys()[part]
    return node.model_copy(update={name: _with(getattr(node, name), path[1:], value)})


def is_quantity(value: object) -> TypeGuard[Quantity]:
    return hasattr(value, "unit_items")


def meters(length: float) -> Quantity:
    return quantity(length, "m")


def shown(vessel: Arrangement, number: float, unit: str = "m", kind: Kind = kinds.LENGTH) -> str:
    """A figure for a message, in the file's units. A short length is given in inches or millimeters."""
    short = kind is kinds.LENGTH and abs(number) < 1.5 and vessel.file.units == "us"
    value = quantity(number, unit)
    if kind is kinds.LENGTH and not short and abs(number - round(number / 0.1524) * 0.1524) < 1e-9:
        return show(value, kind, vessel.file.units)
    return rounded(value, kinds.SHORT if short else kind, vessel.file.units)


def weight(vessel: Arrangement, kilograms: float) -> str:
    return shown(vessel, kilograms, "kg", kinds.WEIGHT)


def area(vessel: Arrangement, square_meters: float) -> str:
    return shown(vessel, square_meters, "m2", kinds.AREA)


def angle(vessel: Arrangement, radians: float) -> str:
    return shown(vessel, radians, "rad", kinds.ANGLE)
