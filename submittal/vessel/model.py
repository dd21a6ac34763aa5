"""The base of every model in the vessel file, and the checks that look across several keys."""

from __future__ import annotations

import difflib
import inspect
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any, NoReturn, TypeVar

from pydantic import (
    BaseModel,
    ConfigDict,
    ValidationError,
    ValidationInfo,
    ValidatorFunctionWrapHandler,
    field_validator,
    model_validator,
)

from submittal.units import Quantity, System
from submittal.vessel.frames import Frames
from submittal.vessel.keys import KeyPath, members_of
from submittal.vessel.words import plain_meaning

if TYPE_CHECKING:
    from submittal.hull.mesh import Mesh


@dataclass
class Context:
    """What must be known before a position can be read, and whether to carry on past faults."""

    units: System = "us"
    bow_at: Quantity | None = None
    forward_is_positive: bool = False
    length_over_deck: Quantity | None = None
    lenient: bool = False
    origin: str | None = None
    frames: Frames | None = None
    read_mesh: Callable[[str, str | None], Mesh] | None = None
    """By the file's name and its units."""


# The faults of a key that is only blank. The editor shows these as questions still to answer.
NO_VALUE, NO_EDGE, NO_LIMIT = (
    "This is needed, and has no value.",
    "This edge is missing.",
    "A box needs this limit.",
)


@dataclass(frozen=True)
class Fault:
    """`key` is relative to the model that found the fault."""

    key: str | KeyPath
    message: str
    fix: str


class _Skip(Exception):
    pass


class _Refused:
    """Stands in for a refused value, so that the rest can still be checked. Any use skips that check."""

    def _skip(self, *_: object) -> NoReturn:
        raise _Skip

    __getattr__ = __bool__ = __iter__ = __len__ = __getitem__ = __contains__ = __hash__ = __format__ = _skip
    __eq__ = __ne__ = __lt__ = __le__ = __gt__ = __ge__ = __neg__ = __abs__ = __float__ = __index__ = _skip
    __add__ = __sub__ = __mul__ = __truediv__ = __floordiv__ = __mod__ = __pow__ = __round__ = _skip
    __radd__ = __rsub__ = __rmul__ = __rtruediv__ = __rfloordiv__ = __rmod__ = __rpow__ = _skip


_REFUSED = _Refused()
_Method = TypeVar("_Method", bound=Callable[..., Iterator[Fault]])
_Function = TypeVar("_Function", bound=Callable[..., Any])
_CROSS_CHECKS: set[object] = set()


def cross_check(method: _Method) -> _Method:
    """Marks `method(self, file)` as a search for faults. It runs even when other keys were refused."""
    _CROSS_CHECKS.add(method)
    return method


def accepted(*values: object) -> bool:
    """Lets a cross check pass over one refused entry of a list and go on to the next."""
    return all(value is not _REFUSED for value in values)


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, dict) and all(map(is_blank, value.values())))


def _optional_with_ghs(schema: dict[str, Any]) -> None:
    placing = [key for key in schema["required"] if key in ("from", "to", "at")]
    schema["required"] = [key for key in schema["required"] if key not in placing]
    shaping = [{"required": [key]} for key in ("ghs", "outline", "mesh") if key in schema["properties"]]
    schema["if"], schema["else"] = {"anyOf": shaping}, {"required": placing}


# For an entry whose place is filled in from the GHS part that it names, before it is validated.
SHAPED_BY_GHS = ConfigDict(json_schema_extra=_optional_with_ghs)


def _with_signature(function: _Function) -> _Function:
    """pydantic asks for it once for every field of every model."""
    vars(function)["__signature__"] = inspect.signature(function)
    return function


class Model(BaseModel):
    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        arbitrary_types_allowed=True,
        defer_build=True,
    )

    @classmethod
    @cache
    def keys(cls) -> Mapping[str, str]:
        """The key in the file for each field, mapped to the field's name."""
        return {field.alias or name: name for name, field in cls.model_fields.items()}

    @model_validator(mode="before")
    @classmethod
    def _drop_blanks(cls, data: Any, info: ValidationInfo) -> Any:
        if not isinstance(data, dict):
            return data
        keys, members = cls.keys(), members_of(cls)
        data = {key: plain_meaning(key, members[key], v) if key in keys else v for key, v in data.items()}
        kept = {key: value for key, value in data.items() if key not in keys or not is_blank(value)}
        if not (info.context and info.context.lenient):
            return kept
        required = {key: _REFUSED for key, name in keys.items() if cls.model_fields[name].is_required()}
        for unknown in set(kept) - set(keys):
            # The key that was misspelt must not be reported a second time, as missing.
            required |= dict.fromkeys(difflib.get_close_matches(unknown, keys, 1), _REFUSED)
        return required | {key: value for key, value in kept.items() if key in keys}

    @field_validator("*", mode="wrap")
    @staticmethod
    @_with_signature
    def _carry_on(value: Any, handler: ValidatorFunctionWrapHandler, info: ValidationInfo) -> Any:
        try:
            return value if value is _REFUSED else handler(value)
        except ValidationError:
            if info.context and info.context.lenient:
                return _REFUSED
            raise


@cache
def _cross_checks_of(model: type) -> list[Callable[..., Iterator[Fault]]]:
    members = (member for base in model.__mro__ for member in vars(base).values())
    return [member for member in members if callable(member) and member in _CROSS_CHECKS]


def faults_in(value: object, file: Model, path: KeyPath = ()) -> Iterator[tuple[KeyPath, Fault]]:
    """Run every cross check in the tree."""
    if type(value) is tuple:
        for index, item in enumerate(value):
            yield from faults_in(item, file, (*path, index))
    elif value is not _REFUSED and isinstance(value, Model):
        for method in _cross_checks_of(type(value)):
            with suppress(_Skip):
                for fault in method(value, file):
                    yield (*path, *((fault.key,) if isinstance(fault.key, str) else fault.key)), fault
        for key, name in value.keys().items():
            yield from faults_in(getattr(value, name), file, (*path, key))
