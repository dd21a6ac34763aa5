"""What changed between two issues: the public format of `diff --json`, and its words."""

from collections.abc import Iterator, Sequence
from typing import Literal

from pydantic import BaseModel, ConfigDict

from submittal.report.blocks import Block, Column, Paragraph, Row, Table
from submittal.report.fonts import spelled_out
from submittal.report.wording import NO_VALUE, plural
from submittal.units.printing import fixed, telling_decimals, with_unit, working_decimals

# Table cells are slow to lay out. The attached list is whole.
_MOST_PRINTED = {"Verdicts": 150, "Inputs": 150, "Results": 40}
_LONGEST_CELL = 240

Line = tuple[str, str, str]
"""What changed, what it was, and what it is."""


class Record(BaseModel):
    """Plain data that may come from a stranger's PDF. Keys that a later version adds are passed over."""

    model_config = ConfigDict(frozen=True, strict=True, allow_inf_nan=False, defer_build=True)


class Issue(Record):
    vessel: str
    revision: str | None
    fingerprint: str
    verdict: str

    @property
    def name(self) -> str:
        return f"revision {self.revision}" if self.revision else "the previous issue"


class Measure(Record):
    value: float
    unit: str


class OfCheck(Record):
    rule: str
    subject: str | None
    condition: str | None

    @property
    def place(self) -> str:
        return ", ".join(filter(None, (self.rule, self.subject, self.condition)))


class VerdictChange(OfCheck):
    old: str | None
    new: str | None

    @property
    def line(self) -> Line:
        old, new = ((verdict or "no such check").replace("_", " ") for verdict in (self.old, self.new))
        return self.place, old, new


class InputChange(Record):
    key: str
    old: str | None
    new: str | None

    @property
    def line(self) -> Line:
        return self.key, self.old or "not given", self.new or "not given"


class ResultChange(OfCheck):
    description: str
    old: Measure | None
    new: Measure | None

    @property
    def line(self) -> Line:
        values = [each.value for each in (self.old, self.new) if each]
        decimals = max((working_decimals(value, 0) for value in values), default=0)
        if len(set(values)) == 2:
            decimals = telling_decimals(values[0], values[1], decimals)
        old, new = (
            with_unit(fixed(each.value, decimals), each.unit) if each else NO_VALUE
            for each in (self.old, self.new)
        )
        return f"{self.place}: {self.description}", old, new


class Changes(Record):
    format: Literal[1] = 1
    old: Issue
    new: Issue
    same_program: bool
    """Whether one program worked out both sets of results."""
    verdicts: tuple[VerdictChange, ...]
    inputs: tuple[InputChange, ...]
    results: tuple[ResultChange, ...]

    @property
    def groups(self) -> dict[str, list[Line]]:
        every: dict[str, Sequence[VerdictChange | InputChange | ResultChange]] = {
            "Verdicts": self.verdicts,
            "Inputs": self.inputs,
            "Results": self.results,
        }
        return {title: [change.line for change in changes] for title, changes in every.items() if changes}

    @property
    def tally(self) -> str:
        if not (self.verdicts or self.inputs or self.results):
            return "No input, result or verdict changed."
        return (
            f"{plural(len(self.verdicts), 'verdict')}, {plural(len(self.inputs), 'input')} and "
            f"{plural(len(self.results), 'result')} changed."
        )

    @property
    def remarks(self) -> Iterator[str]:
        if self.old.verdict != self.new.verdict:
            yield f"The overall verdict went from {self.old.verdict} to {self.new.verdict}."
        if not self.same_program and (self.verdicts or self.results):
            yield "The two were worked out by different versions of Submittal, which can also change results."

    def to_json(self) -> str:
        return self.model_dump_json(indent=1) + "\n"


def blocks(changes: Changes) -> Iterator[Block]:
    old = changes.old
    start = f"Compared with {old.name} of {old.vessel}, whose inputs have the fingerprint {old.fingerprint}."
    yield Paragraph(spelled_out(" ".join((start, changes.tally, *changes.remarks))))
    for title, lines in changes.groups.items():
        most = _MOST_PRINTED[title]
        rows = [
            Row([_short(cell) for cell in line], "strong" if title == "Verdicts" else "")
            for line in lines[:most]
        ]
        rest = f"And {len(lines) - most:,} more, which `submittal diff` lists." if len(lines) > most else ""
        yield Table(None, (Column(title, 56), Column("Was", 22), Column("Is", 22)), rows, rest)


def _short(text: str) -> str:
    return spelled_out(text if len(text) <= _LONGEST_CELL else text[:_LONGEST_CELL] + "…")
