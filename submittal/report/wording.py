"""Verdicts and comparisons in words, for the terminal and the page alike."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from submittal.units import NOISE, System
from submittal.units.printing import fixed, telling_decimals, with_unit, working_decimals
from submittal.worksheet import Check, Criterion, Verdict

TOPIC_TITLES = {
    "capacity": "Number of passengers",
    "intact": "Intact stability",
    "subdivision": "Subdivision",
    "damage": "Damage stability",
    "drainage": "Drainage",
    "watertight_integrity": "Watertight integrity",
    "lifesaving": "Lifesaving equipment",
}
RELATIONS = {">=": "≥", "<=": "≤", ">": ">", "<": "<"}
NO_VALUE = "—"


@dataclass(frozen=True)
class Comparison:
    required: str = ""
    attained: str = ""
    margin: str = ""


def comparison(criterion: Criterion | None, system: System, *, in_column: bool = False) -> Comparison:
    """Both sides at the same decimals, and at enough of them that a near miss never looks like a tie.

    `in_column` is for a column of like figures, which should keep to the same decimals.
    """
    if criterion is None:
        return Comparison()
    kind = criterion.attained.kind
    unit, decimals = kind.unit(system), kind.decimals(system)
    required, attained, margin = (
        None if value is None else kind.number(value, system)
        for value in (criterion.required.value, criterion.attained.value, criterion.margin)
    )
    # One more decimal where it makes a figure exact: 15 1/4 in was not measured as 15.2 in.
    decimals += not in_column and any(
        working_decimals(n, decimals) == decimals + 1 and math.isclose(round(n, decimals + 1), n)
        for n in (required, attained)
        if n is not None
    )
    if required is not None and attained is not None and margin:
        decimals = telling_decimals(required, attained, decimals)

    def text(number: float | None, prefix: str = "") -> str:
        return NO_VALUE if number is None else prefix + with_unit(fixed(number, decimals), unit)

    return Comparison(
        text(required, RELATIONS[criterion.relation] + "\u00a0"),
        text(attained),
        text(margin, "+" if margin and margin > 0 else ""),
    )


def for_the_dock(check: Check, system: System, symbol: str, direction: Callable[[float], int] = round) -> str:
    """A figure to work to, rounded up or down so that keeping to it keeps to the rule."""
    found = check.find(symbol)
    if found is None or found.value is None:
        return "(not yet known)"
    decimals = found.kind.decimals(system)
    scaled = found.kind.number(found.value, system) * 10**decimals
    whole = round(scaled) if math.isclose(scaled, round(scaled), rel_tol=NOISE) else direction(scaled)
    return with_unit(fixed(whole / 10**decimals, decimals), found.kind.unit(system))


def verdict_label(check: Check) -> str:
    if check.is_determination and check.verdict is Verdict.PASS:
        return "applies"
    return check.verdict.replace("_", " ")


def case_name(check: Check) -> str:
    return ", ".join(filter(None, (check.subject, check.condition)))


def reviewer_reason(check: Check) -> str | None:
    """The reason as a reviewer should read it: what the file lacks, and not an order to add it."""
    if check.verdict is not Verdict.INCOMPLETE:
        return check.reason
    return " ".join(filter(None, (f"Not given: {', '.join(check.needs)}.", check.finding)))


def in_code_order(rule: str) -> list[int]:
    """180.15 comes before 180.130."""
    return [int(part) for part in rule.split(".")]


def plural(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def outcome(checks: tuple[Check, ...]) -> str:
    failed = sum(check.verdict is Verdict.FAIL for check in checks)
    still_open = sum(check.verdict.is_open for check in checks)
    opened = f"{plural(still_open, 'item')} {'is' if still_open == 1 else 'are'} open."
    if failed:
        return f"{plural(failed, 'check')} {'fails' if failed == 1 else 'fail'}. {opened if still_open else ''}".strip()
    return (
        f"Nothing fails, but {opened}" if still_open else "Every requirement that this package covers is met."
    )
