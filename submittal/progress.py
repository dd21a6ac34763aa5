"""Progress of long runs. The library stays silent unless a command has asked to be told."""

from collections.abc import Callable, Iterable, Sequence
from contextvars import ContextVar
from typing import Any, TypeVar

_T = TypeVar("_T")

reporter: ContextVar[Callable[[Sequence[Any], str], Iterable[Any]] | None] = ContextVar(
    "reporter", default=None
)


def tracked(items: Sequence[_T], description: str) -> Iterable[_T]:
    report = reporter.get()
    return items if report is None else report(items, description)
