"""Change a value in a vessel file's text, and leave every other character as it was typed."""

import json
import re
from collections.abc import Iterable
from difflib import SequenceMatcher
from functools import lru_cache
from typing import Any, NamedTuple

from submittal.errors import InputError, refusal
from submittal.vessel.document import Document, parse_document
from submittal.vessel.keys import KeyPath, dotted, top_level

_PLAIN = re.compile(
    r"(?:[^\s\-?:,\[\]{}#&*!|>'\"%@`~\x00-\x1f\x7f-\x9f\ufeff]|-(?=[\w.]))[^\x00-\x1f\x7f-\xa0\u2028\u2029\ufeff-\uffff]*"
)
_STEP, _FEW = 2, 3


@lru_cache(maxsize=4)
def parsed(text: str) -> Document:
    """One edit asks for the same text several times, so the document is shared and must not be changed."""
    return parse_document(text, "the vessel file")


def value_at(tree: Any, path: KeyPath) -> Any:
    for part in path:
        if isinstance(part, int):
            tree = tree[part] if isinstance(tree, list) and part < len(tree) else None
        else:
            tree = tree.get(part) if isinstance(tree, dict) else None
    return tree


def rewritten(text: str, path: KeyPath, value: Any) -> str:
    """`value` is text, or lists and dicts of it. None removes the key, and one place past a list's end adds to it.

    The result is read back, and refused unless it says just what was asked.
    """
    before = parsed(text)
    result = _set(before.readable, path, value)
    wanted = with_value(before.tree, path, value)
    if _essence(parsed(result).tree) != _essence(wanted):
        fix = "Change it in a text editor."
        raise refusal("This cannot be changed without disturbing the lines around it.", fix, key=dotted(path))
    return result


class LineChange(NamedTuple):
    instruction: str
    lines: list[str]


def line_changes(text: str, edits: Iterable[tuple[KeyPath, Any]]) -> list[LineChange]:
    """The edits as one would make them by hand. Every line number is that of the text as it stands."""
    old = new = parsed(text).readable
    try:
        for path, value in (edits := list(edits)):
            new = rewritten(new, path, value)
    except InputError:
        return [LineChange(f"Set {dotted(path)} to:", [on_one_line(value)]) for path, value in edits]
    lines, changes = new.split("\n"), []
    for action, first, last, start, end in SequenceMatcher(None, old.split("\n"), lines, False).get_opcodes():
        place = f"line {last}" if last - first <= 1 else f"lines {first + 1} to {last}"
        words = {
            "replace": f"Change {place} to:",
            "delete": f"Remove {place}.",
            "insert": f"After {place}, add:",
        }
        if action in words:
            changes.append(LineChange(words[action], lines[start:end]))
    return changes


def on_one_line(value: Any, *, in_brackets: bool = False) -> str:
    """As YAML."""
    if isinstance(value, dict):
        pairs = (
            (on_one_line(key, in_brackets=True), each) for key, each in value.items() if each is not None
        )
        return "{" + ", ".join(f"{key}: {on_one_line(each, in_brackets=True)}" for key, each in pairs) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(on_one_line(each, in_brackets=True) for each in value) + "]"
    if value is None:
        return "~"
    risky = r"[,\[\]{}:?]| #|\s$" if in_brackets else r":(\s|$)| #|\s$"
    if _PLAIN.fullmatch(value) and not re.search(risky, value) and value.lower() != "null":
        return str(value)
    quoted = json.dumps(value, ensure_ascii=False)
    return re.sub(
        r"[\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff-\uffff]", lambda odd: ascii(odd[0])[1:-1], quoted
    )


def _set(text: str, path: KeyPath, value: Any) -> str:
    document = parsed(text)
    old = value_at(document.tree, path)
    if old == value and (value is not None or path not in document.spans or _is_optional_blank(path)):
        return text
    if not isinstance(document.tree, dict):
        kept = text.rstrip("\n") + "\n" if text.strip() else ""
        return kept + "".join(f"{line}\n" for line in _block(with_value(None, path, value), 0))
    if value is None:
        return _removed(document, path)
    if path not in document.spans:
        known = next(path[:n] for n in range(len(path) - 1, -1, -1) if path[:n] in document.spans)
        holder, part = value_at(document.tree, known), path[len(known)]
        inner = with_value(None, path[len(known) + 1 :], value)
        if holder and isinstance(holder, dict) and isinstance(part, str):
            return _key_added(document, known, part, inner)
        if holder and isinstance(holder, list) and part == len(holder):
            return _entries_added(document, known, [inner])
        return _replaced(document, known, with_value(holder, path[len(known) :], value))
    if old and value and isinstance(old, dict) and isinstance(value, dict):
        for key in (*value, *(key for key in old if key not in value)):
            text = _set(text, (*path, key), value.get(key))
        return text
    if old and value and isinstance(old, list) and isinstance(value, list) and None not in value:
        return _list_changed(text, path, old, value)
    return _replaced(document, path, value)


def _is_optional_blank(path: KeyPath) -> bool:
    holder = top_level().at(path[:-1])
    return holder is not None and path[-1] in holder.members


def _list_changed(text: str, path: KeyPath, old: list[Any], new: list[Any]) -> str:
    """Entries that stay keep their lines, and so their comments."""
    same = next((n for n, pair in enumerate(zip(old, new, strict=False)) if pair[0] != pair[1]), None)
    if same is not None and old[same + 1 :] == new[same:]:
        return _set(text, (*path, same), None)
    if same is not None and old[same:] == new[same + 1 :] and not parsed(text).spans[path].in_brackets:
        start = _dash(text, parsed(text).spans[(*path, same)].start)
        return f"{text[:start]}- {on_one_line(new[same])}\n{' ' * _column(text, start)}{text[start:]}"
    spans = parsed(text).spans
    changed = [index for index, entry in enumerate(new[: len(old)]) if entry != old[index]]
    # Reading the text again for each value of a long paste would take minutes.
    whole = [index for index in changed if spans[(*path, index)].in_brackets] if changed[_FEW:] else []
    for index in reversed(whole):
        span = spans[(*path, index)]
        text = _splice(text, span.start, span.end, on_one_line(new[index], in_brackets=True))
    for index in changed:
        text = _set(text, (*path, index), new[index])
    for index in range(len(old) - 1, len(new) - 1, -1):
        text = _set(text, (*path, index), None)
    return _entries_added(parsed(text), path, new[len(old) :]) if new[len(old) :] else text


def _replaced(document: Document, path: KeyPath, value: Any) -> str:
    text, span = document.readable, document.spans[path]
    end, inside = _end(document, path), _is_in_brackets(document, path)
    start = _after_colon(text, span.start) if path and isinstance(path[-1], str) else span.start
    old = value_at(document.tree, path)
    is_block = isinstance(old, dict | list) and not span.in_brackets
    if inside or not _needs_lines(value, path) or (span.in_brackets and old) or not isinstance(path[-1], str):
        written = "" if value is None else on_one_line(value, in_brackets=inside)
        if start == span.start:
            return text[:start] + written + text[end:]
        if is_block:
            line_end = _line_end(text, start)
            return _splice(
                text[:line_end] + text[_line_end(text, end) :], start, start, f" {written}".rstrip()
            )
        if value is not None and span.value < end and "\n" not in text[start : span.value]:
            return _splice(text, span.value, end, written)
        return _splice(text, start, end, f" {written}" if written or inside else "")
    lines = "".join(f"\n{line}" for line in _block(value, _column(text, span.start) + _STEP, path))
    after = _line_end(text, end)
    if is_block:
        return text[: _line_end(text, start)] + lines + text[after:]
    return _splice(text[:after] + lines + text[after:], start, end, "")


def _splice(text: str, start: int, end: int, new: str) -> str:
    """A comment that follows keeps its column, if there is room."""
    gap = re.match(r" {2,}(?=#)", text[end:])
    if gap and "\n" not in text[start:end]:
        new = new.ljust(end + gap.end() - start - 2) + "  "
        end += gap.end()
    return text[:start] + new + text[end:]


def _key_added(document: Document, path: KeyPath, name: str, value: Any) -> str:
    """After the last key that the manual lists before it."""
    text, present = document.readable, list(value_at(document.tree, path))
    group = top_level().at(path)
    order = list(group.members) if group else []
    earlier = [key for key in present if name in order and key in order[: order.index(name)]]
    first = document.spans[(*path, present[0])].start
    above = text[: first - _column(text, first)].rstrip("\n").rpartition("\n")[2]
    if name in order and not earlier and isinstance(value, str) and not above.lstrip().startswith("#"):
        gap = ", " if document.spans[path].in_brackets else "\n" + " " * _column(text, first)
        return f"{text[:first]}{on_one_line({name: value})[1:-1]}{gap}{text[first:]}"
    neighbor = (*path, (earlier or present)[-1])
    end = _end(document, neighbor)
    if document.spans[path].in_brackets:
        return f"{text[:end]}, {on_one_line({name: value})[1:-1]}{text[end:]}"
    lines = _block({name: value}, _column(text, document.spans[neighbor].start), path)
    if not path and len(lines) > 1:
        lines.insert(0, "")
    end, margin = _line_end(text, end), _column(text, document.spans[neighbor].start)
    # Comments that are indented below a key are that key's.
    below = re.compile(rf"(\n {{{margin + 1},}}#.*)*").match(text, end)
    end = below.end() if below else end
    return text[:end] + "".join(f"\n{line}" for line in lines) + text[end:]


def _entries_added(document: Document, path: KeyPath, entries: list[Any]) -> str:
    text, last = document.readable, (*path, len(value_at(document.tree, path)) - 1)
    end = _end(document, last)
    if document.spans[path].in_brackets:
        return f"{text[:end]}, {on_one_line(entries)[1:-1]}{text[end:]}"
    indent, end = _column(text, _dash(text, document.spans[last].start)), _line_end(text, end)
    lines = _block(entries, indent, path, in_braces=document.spans[last].in_brackets)
    return text[:end] + "".join(f"\n{line}" for line in lines) + text[end:]


def _removed(document: Document, path: KeyPath) -> str:
    text, span, end = document.readable, document.spans[path], _end(document, path)
    holder = value_at(document.tree, path[:-1])
    outer = document.spans[path[:-1]]
    goes_too = outer.in_brackets or "#" not in text[outer.start : _line_end(text, end)]
    if len(holder) == 1 and len(path) > 1 and isinstance(path[-2], str) and goes_too:
        # An emptied list must not be left as `[]`, which says that the vessel has none.
        return _removed(document, path[:-1])
    if len(holder) == 1 and isinstance(holder, list) and _is_in_brackets(document, path):
        return _replaced(document, path[:-1], None)
    if _is_in_brackets(document, path):
        if comma := re.compile(r"\s*,\s*").match(text, end):
            return text[: span.start] + text[comma.end() :]
        return re.sub(r",\s*\Z", "", text[: span.start]) + text[end:]
    start = _dash(text, span.start) if isinstance(path[-1], int) else span.start
    line_start = start - _column(text, start)
    if isinstance(path[-1], str) and _has_comment(text, start) and _is_optional_blank(path):
        return _replaced(document, path, None)
    if text[line_start:start].strip():  # The first key of an entry, on the line of its dash.
        following = re.compile(r"\s*" if len(holder) > 1 else "").match(text, _line_end(text, end))
        assert following is not None
        return text[:start] + ("" if len(holder) > 1 else "{}") + text[following.end() :]
    return text[:line_start] + text[_line_end(text, end) + 1 :]


def _block(value: Any, indent: int, path: KeyPath = (), *, in_braces: bool = False) -> list[str]:
    margin, lines = " " * indent, []
    if isinstance(value, dict):
        for key, each in value.items():
            if _needs_lines(each, (*path, key)):
                lines += [f"{margin}{on_one_line(key)}:", *_block(each, indent + _STEP, (*path, key))]
            elif each is not None:
                lines.append(f"{margin}{on_one_line(key)}: {on_one_line(each)}")
        return lines
    group = top_level().at((*path, 0))
    is_flat = group is not None and all(member.form == "value" for member in group.members.values())
    for each in value:
        if in_braces or is_flat or not isinstance(each, dict) or not each:
            lines.append(f"{margin}- {on_one_line(each)}")
        else:
            first, *rest = _block(each, indent + _STEP, (*path, 0))
            lines += [f"{margin}- {first.lstrip()}", *rest]
    return lines


def _needs_lines(value: Any, path: KeyPath) -> bool:
    key = top_level().at(path)
    if not value or isinstance(value, str) or (key is not None and key.form == "value"):
        return False
    return isinstance(value, dict) or any(isinstance(each, dict) for each in value)


def _is_in_brackets(document: Document, path: KeyPath) -> bool:
    return any(document.spans[path[:n]].in_brackets for n in range(len(path)))


def _end(document: Document, path: KeyPath) -> int:
    """A text of several lines ends, for the parser, after the blank lines below it."""
    return len(document.readable[: document.spans[path].end].rstrip())


def _after_colon(text: str, key: int) -> int:
    found = re.compile(r"""(?:"(?:[^"\\]|\\.)*"|'[^']*'|[^\n]*?) *:(?=[\s,}]|\Z)""").match(text, key)
    return found.end() if found else key


def _dash(text: str, entry: int) -> int:
    return text.rindex("-", 0, entry)


def _column(text: str, index: int) -> int:
    return index - text.rfind("\n", 0, index) - 1


def _line_end(text: str, index: int) -> int:
    return len(text) if (end := text.find("\n", index)) < 0 else end


def _has_comment(text: str, index: int) -> bool:
    return " #" in text[index : _line_end(text, index)]


def with_value(node: Any, path: KeyPath, value: Any) -> Any:
    if not path:
        return value
    part, rest = path[0], path[1:]
    if isinstance(part, str):
        node = node if isinstance(node, dict) else {}
        return {**node, part: with_value(node.get(part), rest, value)}
    entries = list(node) if isinstance(node, list) else []
    if value is None and part >= len(entries):
        return node
    if part > len(entries):
        raise refusal("The entry before this one is not there.", "Fill that one in first.")
    entry = with_value(value_at(entries, (part,)), rest, value)
    entries[part : part + 1] = [] if entry is None else [entry]
    return entries or None


def _essence(node: Any) -> Any:
    """Without the blanks, which count as left out."""
    if isinstance(node, dict):
        kept = {key: each for key, value in node.items() if (each := _essence(value)) is not None}
        return kept or None
    return [_essence(each) for each in node] if isinstance(node, list) else node
