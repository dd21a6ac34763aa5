"""YAML as nested text with the line of every key. No scalar is interpreted here."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from submittal.errors import InputError, Problem, refusal

KeyPath = tuple[str | int, ...]

_DEEPEST = 12
_MOST_VALUES = 50_000
_BLANKS = ("", "~", "null", "Null", "NULL")


def dotted(path: KeyPath) -> str:
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path).lstrip(".")


@dataclass
class Document:
    name: str
    text: str
    tree: Any = None
    lines: dict[KeyPath, int] = field(default_factory=dict)
    typed: dict[KeyPath, str] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    def problem(self, path: KeyPath, message: str, fix: str) -> Problem:
        """A problem at a key or, if the key is absent, at the nearest one that holds it."""
        line = next((self.lines[path[:n]] for n in range(len(path), 0, -1) if path[:n] in self.lines), 1)
        key, typed = dotted(path) or None, self.typed.get(path)
        return Problem(message=message, fix=fix, file=self.name, line=line, key=key, typed=typed)


def parse_document(text: str, name: str) -> Document:
    document = Document(name, text)
    try:
        _Builder(document).build()
    except YAMLError as error:
        raise InputError([*document.problems, _syntax_problem(error, document)]) from None
    return document


class _Builder:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.rows = document.text.split("\n")
        self.events: Iterator[Any] = YAML(typ="base", pure=True).parse(document.text)

    def build(self) -> None:
        self.refuse_deep_brackets()
        for event in self.events:
            if isinstance(event, events.DocumentStartEvent):
                first = next(self.events)
                if self.document.tree is None:
                    self.document.tree = self.node(first, (), in_flow=False)
                elif getattr(first, "value", None) != "":
                    raise self.refusal(event, "A second document starts here.", "Remove the line of dashes.")

    def refuse_deep_brackets(self) -> None:
        # The scanner looks ahead along a whole line, in time that grows with the square of its brackets.
        for number, row in enumerate(self.rows, 1):
            if row.count("[") + row.count("{") - row.count("]") - row.count("}") > 10 * _DEEPEST:
                message, fix = "The file nests too deeply.", "Close the open brackets."
                raise refusal(message, fix, file=self.document.name, line=number)

    def node(self, event: Any, path: KeyPath, *, in_flow: bool) -> Any:
        if len(path) > _DEEPEST:
            raise self.refusal(event, "The file nests too deeply.", "Check the brackets and the indentation.")
        if len(self.document.lines) > _MOST_VALUES:
            raise self.refusal(event, f"The file holds over {_MOST_VALUES:,} values.", "Shorten its lists.")
        if isinstance(event, events.AliasEvent) or event.anchor or event.tag:
            raise self.refusal(
                event,
                "YAML anchors, aliases and tags (&, * and !) are not read.",
                "Write the value out in full. Put text that starts with one of these marks in quotes.",
            )
        self.document.lines.setdefault(path, event.start_mark.line + 1)
        if isinstance(event, events.MappingStartEvent):
            return self.mapping(path, bool(event.flow_style))
        if isinstance(event, events.SequenceStartEvent):
            items = enumerate(self.until(events.SequenceEndEvent))
            return [self.node(item, (*path, n), in_flow=bool(event.flow_style)) for n, item in items]
        return self.scalar(event, path, in_flow)

    def mapping(self, path: KeyPath, in_flow: bool) -> dict[str, Any]:
        result: dict[str, Any] = {}
        for key in self.until(events.MappingEndEvent):
            if not isinstance(key, events.ScalarEvent):
                raise self.refusal(key, "A key must be a plain word.", "Put text with braces in quotes.")
            place, earlier = (*path, key.value), self.document.lines.get((*path, key.value))
            self.document.lines[place] = key.start_mark.line + 1
            value = self.node(next(self.events), place, in_flow=in_flow)
            if key.value in result:
                self.report(place, f"This key was already given on line {earlier}.", "Keep one of the two.")
            if not (in_flow and value is None and self.follows_digit_comma(key)):
                result[key.value] = value
        return result

    def scalar(self, event: Any, path: KeyPath, in_flow: bool) -> str | None:
        if not event.style and event.value in _BLANKS:
            return None
        self.document.typed[path] = event.value
        rest = self.rows[event.end_mark.line][event.end_mark.column :] if not event.style else ""
        if cut := re.match(r" #\w.*", rest):
            whole = event.value + cut[0].rstrip()
            self.report(
                path,
                f'This could be "{whole}", or "{event.value}" and a comment.',
                "Put the whole text in quotes, or leave a space after the # of a comment.",
            )
        elif in_flow and re.search(r"\d$", event.value) and (tail := re.match(r",\d{3}(?!\d)[^,\]}]*", rest)):
            self.document.typed[path] = event.value + tail[0]
            self.report(
                path,
                "Inside brackets or braces a comma ends the value.",
                "Drop the comma from the number, or leave a space after a comma that parts two values.",
            )
        return str(event.value)

    def follows_digit_comma(self, event: Any) -> bool:
        before = self.rows[event.start_mark.line][: event.start_mark.column]
        return bool(re.search(r"\d,$", before) and re.match(r"\d{3}(?!\d)", event.value))

    def until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self.events), end):
            yield event

    def report(self, path: KeyPath, message: str, fix: str) -> None:
        self.document.problems.append(self.document.problem(path, message, fix))

    def refusal(self, event: Any, message: str, fix: str) -> InputError:
        return refusal(message, fix, file=self.document.name, line=event.start_mark.line + 1)


def _syntax_problem(error: YAMLError, document: Document) -> Problem:
    mark = getattr(error, "problem_mark", None) or getattr(error, "context_mark", None)
    number = mark.line if mark else document.text.count("\n", 0, getattr(error, "position", 0))
    rows = document.text.split("\n")
    row = rows[min(number, len(rows) - 1)]
    if "\t" in row:
        fix = "Replace the tab with spaces."
    else:
        fix = (
            "Check the indentation, brackets and quotes here and just above. Put text with a colon in quotes."
        )
    cause = getattr(error, "problem", None) or getattr(error, "reason", "it cannot be parsed")
    return Problem(
        message=f"This is not valid YAML: {cause}.",
        fix=fix,
        file=document.name,
        line=number + 1,
        typed="".join(filter(str.isprintable, row)).strip() or None,
    )
