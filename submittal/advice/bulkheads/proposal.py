"""What the search for bulkheads gives."""

from dataclasses import dataclass
from typing import Any, Literal

from submittal.advice.bulkheads.freeboards import Freeboard
from submittal.advice.bulkheads.tape import Tape


@dataclass(frozen=True)
class Placed:
    """Positions are marks on the proposal's tape."""

    at: float
    foremost: float
    aftmost: float
    """How far it may go while the others stay."""
    collision: bool
    pinned: bool
    freeboard: Freeboard | None
    entry: dict[str, Any]
    """Its keys, as they are to be typed."""


@dataclass(frozen=True)
class Proposal:
    tape: Tape
    method: str | None
    outcome: Literal["found", "none", "open"]
    bulkheads: tuple[Placed, ...] = ()
    reason: str | None = None
    """Why nothing is proposed."""
    missing: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
