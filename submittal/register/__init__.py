"""The registers of readings and of declarations, kept as data with one TOML file to a subject."""

import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from importlib import resources
from typing import Any

from submittal.units import Kind, Quantity, System, kinds, parse_quantity


@dataclass(frozen=True)
class Reading:
    """What we take the regulation to mean where it is faulty or silent. One with a number can be overridden."""

    name: str
    rule: str
    title: str
    text: str
    kind: str | None = None
    us: str | None = None
    metric: str | None = None
    easier: str = "lower"
    """Whether a `lower` or a `higher` number makes the rule easier to meet."""

    @property
    def measure(self) -> Kind | None:
        return getattr(kinds, self.kind) if self.kind else None

    def value(self, system: System) -> Quantity:
        assert self.measure and self.us, f"The reading {self.name} holds no number"
        return parse_quantity(self.metric or self.us if system == "metric" else self.us, self.measure)


@dataclass(frozen=True)
class Declaration:
    """A statement that cannot be computed, worded so that `yes` complies."""

    name: str
    paragraph: str
    title: str
    text: str


@cache
def readings() -> dict[str, Reading]:
    return {name: Reading(name, **entry) for name, entry in _entries("readings")}


@cache
def declarations() -> dict[str, Declaration]:
    return {name: Declaration(name, **entry) for name, entry in _entries("declarations")}


def _entries(folder: str) -> Iterator[tuple[str, dict[str, Any]]]:
    files = sorted((resources.files(__name__) / folder).iterdir(), key=lambda file: file.name)
    # Read as one document, so that a name used twice is an error.
    texts = (file.read_text("utf-8") for file in files if file.name.endswith(".toml"))
    for name, entry in tomllib.loads("\n".join(texts)).items():
        yield name, {key: " ".join(text.split()) for key, text in entry.items()}
