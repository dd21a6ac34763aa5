"""The answer to one of the questions that `verify` asks."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

Answer = Literal["yes", "no", "unknown", "unsigned"]

_MOST_DETAILS = 12


@dataclass(frozen=True)
class Finding:
    answer: Answer
    summary: str
    details: Sequence[str] = ()


def faulted(faults: Iterable[str]) -> Finding:
    first, *rest = dict.fromkeys(faults)
    return Finding("no", first, few(rest))


def few(lines: Sequence[str]) -> list[str]:
    more = len(lines) - _MOST_DETAILS
    return [*lines[:_MOST_DETAILS], f"And {more:,} more."] if more > 1 else list(lines)


def printable(text: str) -> str:
    """A stranger's text on one line, without the controls that could redraw a terminal."""
    return "".join(letter if letter.isprintable() else " " if letter.isspace() else "?" for letter in text)
