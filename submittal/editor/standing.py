"""Where the vessel stands, for the panel beside every screen: faults, what is missing, and the verdicts."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from submittal.editor.doubts import doubts
from submittal.editor.form import wording
from submittal.editor.form.fields import Note
from submittal.editor.form.steps import STEPS, Step, step_of
from submittal.editor.session import Worked
from submittal.errors import Problem
from submittal.report.attention import VerdictRow, missing_inputs, statements_asked, verdict_rows
from submittal.report.wording import outcome, plural
from submittal.vessel.keys import KeyPath, dotted, key_path, top_level
from submittal.vessel.model import NO_EDGE, NO_LIMIT, NO_VALUE, is_blank
from submittal.vessel.rewriting import value_at

if TYPE_CHECKING:
    from submittal.advice.remedies import Advice


@dataclass(frozen=True)
class Link:
    key: str
    label: str
    text: str = ""
    line: int | None = None
    stray: bool = False
    """Whether the key is unknown, so that it has no field and can only be removed."""


@dataclass(frozen=True)
class Standing:
    worked: Worked
    tree: dict[str, Any]
    is_current: bool

    @property
    def verdict(self) -> str:
        """An earlier file's verdict is never given as this one's."""
        if not self.is_current:
            return "checking"
        return self.worked.assessment.verdict if self.worked.assessment else "waiting"

    @property
    def summary(self) -> str:
        if not self.is_current:
            return "What is shown is from before your last change."
        if self.worked.assessment:
            return outcome(self.worked.assessment.checks)
        if self.faults:
            return "The verdicts wait for what is listed under To mend."
        return f"The verdicts wait for {plural(len(self._unanswered), 'answer')}."

    @cached_property
    def _unanswered(self) -> list[KeyPath]:
        """Keys without which the file cannot be read. To a builder they are not faults, only questions to come."""
        paths = [path for problem in self.worked.problems if (path := self._blank(problem))]
        if not self.worked.assessment and self.worked.version.document:
            paths += (
                path for path in _required(top_level().members, ()) if value_at(self.tree, path) is None
            )
        return [
            path for path in dict.fromkeys(paths) if (key := top_level().at(path)) and key.form != "group"
        ]

    def _blank(self, problem: Problem) -> KeyPath | None:
        path = key_path(problem.key or "")
        is_needed = problem.message.startswith((NO_VALUE, NO_EDGE, NO_LIMIT))
        return path if path and is_needed and is_blank(value_at(self.tree, path)) else None

    @cached_property
    def faults(self) -> list[Link]:
        links = []
        for problem in self.worked.problems:
            if self._blank(problem) or (not self.tree and self.worked.version.document):
                continue
            path, text = key_path(problem.key or ""), wording.without_yaml(f"{problem.message} {problem.fix}")
            if path:
                links.append(Link(dotted(path), self._label(path), text))
            else:
                document = self.worked.version.document
                stray = bool(document and problem.key in {dotted(at) for at in document.spans})
                text = f"{problem.message} {problem.fix}"
                links.append(
                    Link(
                        problem.key or "",
                        problem.key or ("The hull file" if problem.file == self._hull_file else "The file"),
                        text,
                        problem.line,
                        stray,
                    )
                )
        return links

    @cached_property
    def needed(self) -> dict[KeyPath, str]:
        """Each key that is missing, with its hint."""
        needed = dict.fromkeys(self._unanswered, "")
        is_stale = self.worked.assessment is None or not self.is_current
        for each in missing_inputs(self.worked.last_good) if self.worked.last_good else ():
            if (path := key_path(each.key)) and not (is_stale and not is_blank(value_at(self.tree, path))):
                needed[path] = wording.without_yaml(each.hint or "")
        return needed

    @cached_property
    def missing(self) -> list[tuple[Step, list[Link]]]:
        by_step = defaultdict(list)
        for path, hint in self.needed.items():
            by_step[step_of(path).name].append((path, hint))
        return [(step, list(self._links(by_step[step.name]))) for step in STEPS if step.name in by_step]

    def _links(self, wanted: Sequence[tuple[KeyPath, str]]) -> Iterator[Link]:
        statements = [path for path, _ in wanted if path[0] == "declarations"]
        yield from (
            Link(dotted(path), self._label(path), hint) for path, hint in wanted if path not in statements
        )
        if statements:
            yield Link(dotted(statements[0]), f"{plural(len(statements), 'statement')} to answer")

    @property
    def _hull_file(self) -> object:
        return value_at(self.tree, ("hull", "file")) or ""

    def _label(self, path: KeyPath) -> str:
        return wording.full_label(path, value_at(self.tree, (*path[:-1], "name")))

    def count(self, step: Step) -> int:
        """How many of its keys are missing or at fault."""
        paths = (
            *self.needed,
            *(path for path, notes in self.notes.items() if any(n.tone != "remark" for n in notes)),
        )
        return sum(step_of(path) is step for path in set(paths))

    @cached_property
    def doubts(self) -> list[tuple[KeyPath, Note]]:
        return list(doubts(self.worked.assessment.checks)) if self.worked.assessment else []

    @cached_property
    def notes(self) -> dict[KeyPath, list[Note]]:
        notes = defaultdict(list)
        for link in self.faults:
            if path := key_path(link.key):
                notes[path].append(Note("problem", link.text))
        for path, note in self.doubts:
            notes[path].append(note)
        return dict(notes)

    @cached_property
    def statements(self) -> list[str]:
        return statements_asked(self.worked.last_good) if self.worked.last_good else []

    @cached_property
    def rows(self) -> list[VerdictRow]:
        return verdict_rows(self.worked.last_good) if self.worked.last_good else []

    def advice(self, row: VerdictRow) -> "Advice | None":
        """Shown once for a rule, under its last failing row."""
        failing = [each for each in self.rows if each.rule is row.rule and each.check.verdict == "fail"]
        # Where the same changes cure two rules, they are offered under the first.
        distinct = {
            tuple(r.text for r in each.remedies) or each.rule: each
            for each in reversed(self.worked.advice or ())
        }
        found = (each for each in distinct.values() if each.rule is row.rule)
        return next(found, None) if self.is_current and failing and row is failing[-1] else None

    def doubt(self, row: VerdictRow) -> Link | None:
        """The field that a check of the input questions."""
        found = next(doubts([row.check]), None)
        return found and Link(dotted(found[0]), self._label(found[0]), found[1].text)


def _required(members: Any, path: KeyPath) -> Iterator[KeyPath]:
    for name, key in members.items():
        if key.required:
            yield from _required(key.members, (*path, name)) if key.form == "group" else [(*path, name)]
