"""Entries that came along when a list was pasted: a row given twice, and a spreadsheet's total."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Any

from submittal.arrangement import Arrangement
from submittal.units import si
from submittal.validation.finding import Finding, Severity, is_quantity, path_of, value_at, weight
from submittal.validation.proof_test import RECORD
from submittal.validation.wording import Wording
from submittal.vessel.models.drainage import Drain

_WEIGHT_LISTS = ("lightship.items", "lightship.add", "lightship.remove", "lightship.move", "loads")
_TOTAL = Wording(r"^\W*(grand |sub-? ?)?(totals?|sum)\b|\b(sub-?)?totals?\W*$")
# A total is rounded, as a share of its weight and in meters of its center.
_ROUNDING, _SAME_PLACE = 0.005, 0.05


def findings(vessel: Arrangement) -> Iterator[Finding]:
    file = vessel.file
    for key in _WEIGHT_LISTS:
        entries = value_at(file, path_of(key)) or ()
        yield from _totals(vessel, key, entries)
        for first, second in _repeated(entries):
            message = f"{entries[first].name} is listed twice, with the same weight and place."
            without = (*entries[:second], *entries[second + 1 :])
            keys = [f"{key}[{second}]", f"{key}[{first}]"]
            yield Finding(Severity.DOUBT, keys, message, alternatives=[{key: without}])
    yield from _total_moved(vessel)
    # These have no names, and two equal entries are a fair way to list a pair.
    counted = [f"{deck.key}.drains" for deck in vessel.drained_decks]
    counted += [f"{space.key}.seats" for space in vessel.deck_spaces]
    for key in (*counted, "lifesaving.ring_buoys", "lifesaving.survival_craft"):
        entries = value_at(file, path_of(key)) or ()
        for first, second in _repeated(entries):
            keys, entry = [f"{key}[{second}]", f"{key}[{first}]"], entries[second]
            if _is_pasted(entry):
                message = "The same group is listed more than once, and each is counted."
                without = tuple(
                    each for n, each in enumerate(entries) if n == first or _text(each) != _text(entry)
                )
                yield Finding(Severity.DOUBT, keys, message, alternatives=[{key: without}])
                continue
            yield Finding(Severity.NOTE, keys, "Two entries are the same, and both are counted.")


def _is_pasted(entry: object) -> bool:
    """Equal entries are a fair way to list a group in parts, unless they claim the very same place."""
    if not isinstance(entry, Drain) or entry.at is None:
        return False
    return entry.count > 1 or entry.side in ("port", "starboard")


def _text(entry: object) -> str:
    return repr([_plain(value) for value in vars(entry).values()])


def _repeated(entries: Sequence[Any]) -> Iterator[tuple[int, int]]:
    """The first repetition of each entry, with the entry that it repeats."""
    seen: dict[str, int] = {}
    times: Counter[str] = Counter()
    for n, entry in enumerate(entries if len(entries) > 1 else ()):
        text = _text(entry)
        times[text] += 1
        if times[text] == 2:
            yield seen[text], n
        seen.setdefault(text, n)


def _plain(value: Any) -> Any:
    if isinstance(value, tuple):
        return [_plain(each) for each in value]
    return round(si(value), 6) if is_quantity(value) else value


def _totals(vessel: Arrangement, key: str, entries: Sequence[Any]) -> Iterator[Finding]:
    weights = [si(entry.weight) for entry in entries]
    for n, entry in enumerate(entries):
        named, parts = bool(_TOTAL.search(entry.name)), _summed_by(weights, n)
        # Two equal weights beside a third of twice their size are common, so the center must agree too.
        is_sum = any(_share_a_center(entry, [entries[m] for m in run]) for run in parts)
        if is_sum or (named and len(entries) > 1):
            what = "equals the sum of the entries beside it" if parts else "is named as a total"
            message = (
                f"{entry.name}, {weight(vessel, weights[n])}, {what}, so those weights are counted twice."
            )
            severity = Severity.CONTRADICTION if named and parts else Severity.DOUBT
            yield Finding(
                severity, [f"{key}[{n}]"], message if parts else message.replace(" are ", " may be ")
            )


def _total_moved(vessel: Arrangement) -> Iterator[Finding]:
    """A test record's last line is often its total. Two equal weights and a third of twice their size are common."""
    key = f"{RECORD}.weights_moved"
    moved = value_at(vessel.file, path_of(key)) or ()
    weights, last = [si(each.weight) for each in moved], len(moved) - 1
    if last < 2 or (last == 2 and math.isclose(weights[0], weights[1])):
        return
    if any(len(run) == last for run in _summed_by(weights, last)):
        moments = [si(each.weight) * si(each.distance) for each in moved]
        moment = value_at(vessel.file, path_of(f"{RECORD}.moment")) * (1 - moments[last] / sum(moments))
        yield Finding(
            Severity.DOUBT,
            [f"{key}[{last}]"],
            f"The last weight moved, {weight(vessel, weights[last])}, may be the total of the others.",
            alternatives=[{key: moved[:last], f"{RECORD}.moment": moment}],
            is_marginal=True,
        )


def _summed_by(weights: Sequence[float], n: int) -> list[range]:
    """The runs of two or more entries, just before or just after this one, that add up to it."""
    runs = []
    for step, neighbors in ((-1, weights[:n][::-1]), (1, weights[n + 1 :])):
        for count, total in enumerate(accumulate(neighbors), 1):
            if total > (1 + _ROUNDING) * weights[n]:
                break
            if count > 1 and math.isclose(total, weights[n], rel_tol=_ROUNDING):
                runs.append(range(n + step, n + step * (count + 1), step))
    return runs


def _share_a_center(whole: Any, parts: Sequence[Any]) -> bool:
    if any(getattr(each, "at", None) is None for each in (whole, *parts)):
        return len(parts) > 2
    total = sum(si(part.weight) for part in parts)
    center = [sum(si(part.weight) * si(part.at[axis]) for part in parts) / total for axis in range(3)]
    return math.dist(center, [si(each) for each in whole.at]) < _SAME_PLACE
