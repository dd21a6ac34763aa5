"""How two sets of results differ. Either may have been worked out by another version."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any, Literal, TypeVar

from submittal.report.changes import Measure, OfCheck, Record, ResultChange, VerdictChange
from submittal.units import Kind, kinds, quantity, si

TOLERANCE = 1e-6
TOLERANCE_IN_WORDS = "one part in a million"

_T = TypeVar("_T")
_KINDS = [kind for kind in vars(kinds).values() if isinstance(kind, Kind)]
# A stranger's text never reaches pint: only these names do.
_CONVERTIBLE = {unit for kind in _KINDS for unit in (kind.us, kind.metric)}
_WORST_FIRST = ["fail", "incomplete", "refer"]


class Step(Measure):
    symbol: str
    description: str = ""
    source: str = "computed"


class Criterion(Record):
    paragraph: str
    description: str = ""
    required: Measure
    attained: Measure


class Check(OfCheck):
    verdict: str
    steps: tuple[Step, ...]
    criteria: tuple[Criterion, ...]


class Results(Record):
    """The part of the results that every version writes."""

    format: Literal[1]
    vessel: str
    edition: str
    verdict: str
    checks: tuple[Check, ...]

    @property
    def follows_from_checks(self) -> bool:
        verdicts = {check.verdict for check in self.checks}
        still_open = "open" if verdicts & {"incomplete", "refer"} else "pass"
        return self.verdict == ("fail" if "fail" in verdicts else still_open)


def close(old: float, new: float) -> bool:
    return math.isclose(old, new, rel_tol=TOLERANCE, abs_tol=TOLERANCE)


def verdict_changes(old: Results, new: Results) -> list[VerdictChange]:
    """The worst new verdicts first."""
    changes = [
        VerdictChange(
            **_place(then or now), old=then.verdict if then else None, new=now.verdict if now else None
        )
        for then, now in _paired_checks(old, new)
        if not (then and now and then.verdict == now.verdict)
    ]
    return sorted(changes, key=lambda c: _WORST_FIRST.index(c.new) if c.new in _WORST_FIRST else 3)


def figure_changes(old: Results, new: Results, *, givens: bool) -> Iterator[ResultChange]:
    """For the checks that both hold. A step that only repeats one side of a comparison is left out."""
    for then, now in _paired_checks(old, new):
        if then and now:
            compared = []
            for (kind, _), before, after in _paired(_figures(then, givens), _figures(now, givens)):
                measures = before and before[1], after and after[1]
                if not _same(*measures) and not (kind == "step" and measures in compared):
                    compared += [measures] if kind != "step" else []
                    description = (after or before or ("",))[0]
                    yield ResultChange(
                        **_place(now), description=description, old=measures[0], new=measures[1]
                    )


def _place(check: Check | None) -> dict[str, Any]:
    assert check
    return {"rule": check.rule, "subject": check.subject, "condition": check.condition}


def _paired_checks(old: Results, new: Results) -> Iterator[tuple[Check | None, Check | None]]:
    then, now = ([((c.rule, c.subject, c.condition), c) for c in each.checks] for each in (old, new))
    return ((before, after) for _, before, after in _paired(then, now))


def _paired(
    old: Iterable[tuple[Any, _T]], new: Iterable[tuple[Any, _T]]
) -> Iterator[tuple[Any, _T | None, _T | None]]:
    """By key and, among those that share a key, in order."""
    then, now = _numbered(old), _numbered(new)
    return ((key[0], then.get(key), now.get(key)) for key in now | then)


def _numbered(items: Iterable[tuple[Any, _T]]) -> dict[tuple[Any, int], _T]:
    counts: Counter[Any] = Counter()
    numbered = {}
    for key, item in items:
        counts[key] += 1
        numbered[key, counts[key]] = item
    return numbered


def _figures(check: Check, givens: bool) -> Iterator[tuple[tuple[str, Any], tuple[str, Measure]]]:
    for test in check.criteria:
        for side, measure in (("required", test.required), ("attained", test.attained)):
            name = f"{test.description or test.paragraph}, {side}"
            yield (side, (test.paragraph, test.description)), (name, measure)
    for step in check.steps:
        if givens or step.source in ("computed", "hull"):
            name = step.description or step.symbol
            yield ("step", step.symbol), (name, Measure(value=step.value, unit=step.unit))


def _same(old: Measure | None, new: Measure | None) -> bool:
    if old is None or new is None:
        return False
    if old.unit == new.unit:
        return close(old.value, new.value)
    if not {old.unit, new.unit} <= _CONVERTIBLE:
        return False
    then, now = quantity(old.value, old.unit), quantity(new.value, new.unit)
    return then.dimensionality == now.dimensionality and math.isclose(si(then), si(now), rel_tol=TOLERANCE)
