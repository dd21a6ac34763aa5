"""Verdicts and comparisons in words, for the terminal and the page alike."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from submittal.rules.input_checks import Questioned
from submittal.units import System
from submittal.units.kinds import ARM, ARM_AREA
from submittal.units.printing import fixed, telling_decimals, with_unit
from submittal.worksheet import AnyOf, Check, Criterion, Expr, Given, Verdict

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
NO_VALUE, NOT_REACHED, OVER = "—", "none", "over\u00a0"


@dataclass(frozen=True)
class Comparison:
    required: str = ""
    attained: str = ""
    margin: str = ""


@dataclass(frozen=True)
class Figures:
    """A comparison for a table that has a column of units."""

    unit: str
    required: str
    attained: str
    margin: str
    percent: str


def bound_of(node: Expr) -> str | None:
    return node.bound if isinstance(node, Given) else None


def decimals_of(criterion: Criterion, system: System) -> int:
    """Those that a table gives its two sides."""
    return len(figures(criterion, system).required.partition(".")[2])


def figures(criterion: Criterion, system: System, *, in_column: bool = False) -> Figures:
    """Both sides at the same decimals, and at enough of them that a near miss never looks like a tie.

    `in_column` is for a column of like figures, which should keep to the same decimals.
    """
    kind = criterion.attained.kind
    unit, decimals = kind.unit(system), kind.decimals(system)
    required, attained, margin = (
        None if value is None else kind.number(value, system)
        for value in (criterion.required.value, criterion.attained.value, criterion.margin)
    )
    # One more decimal where it makes a figure exact: 15 1/4 in was not measured as 15.2 in. A figure that is
    # read from a curve is exact only by chance.
    is_from_curve = kind in (ARM, ARM_AREA) or getattr(criterion.attained, "source", "") == "hull"
    if not in_column and any(
        math.isclose(round(n, decimals + 1), n) and not math.isclose(round(n, decimals), n, abs_tol=1e-9)
        for n in (required, None if is_from_curve else attained)
        if n is not None
    ):
        decimals += 1
    if required is not None and attained is not None and margin:
        decimals = telling_decimals(required, attained, decimals)
    limit = (
        NO_VALUE if required is None else f"{RELATIONS[criterion.relation]}\u00a0{fixed(required, decimals)}"
    )
    bound = bound_of(criterion.attained)
    over = OVER if bound else ""
    if attained is None or (bound == "unreached" and criterion.met):
        return Figures(unit, limit, NO_VALUE if attained is None else NOT_REACHED, NO_VALUE, NO_VALUE)
    if required is None or margin is None:
        return Figures(unit, limit, over + fixed(attained, decimals), NO_VALUE, NO_VALUE)
    # From the printed figures, so that the row subtracts.
    gap = math.copysign(_as_printed(attained, decimals) - _as_printed(required, decimals), margin)
    margins = [_signed(gap, decimals), _percent(margin / abs(required)) if required else NO_VALUE]
    if bound:
        margins = [text if text == NO_VALUE else over + text.removeprefix("+") for text in margins]
    return Figures(unit, limit, over + fixed(attained, decimals), *margins)


def _as_printed(number: float, decimals: int) -> float:
    return float(fixed(number, decimals).replace(",", "").replace("−", "-"))


def _signed(number: float, decimals: int) -> str:
    return ("+" if number > 0 else "") + fixed(number, decimals)


def _percent(share: float) -> str:
    decimals = 0 if abs(share) >= 0.0995 or not share else telling_decimals(100 * share, 0, 1)
    return _signed(100 * share, decimals)


def comparison(criterion: Criterion | None, system: System) -> Comparison:
    """The same figures, each with its unit."""
    if criterion is None:
        return Comparison()
    bare = figures(criterion, system)
    cells = (bare.required, bare.attained, bare.margin)
    return Comparison(*(with_unit(text, bare.unit) if text[-1].isdecimal() else text for text in cells))


def statements_anchor(topic: str | None) -> str:
    """Without an underscore, or it would be taken for a key and put into words."""
    return f"statements-{topic or ''}".replace("_", "-")


def verdict_label(check: Check) -> str:
    if check.is_determination and check.verdict is Verdict.PASS:
        return "applies"
    return "referred" if check.verdict is Verdict.REFER else check.verdict.replace("_", " ")


def case_name(check: Check) -> str:
    names = [name for name in (check.subject, check.condition) if name]
    return ("; " if any("," in name or ":" in name for name in names) else ", ").join(names)


def criterion_name(test: Criterion, check: Check) -> str:
    """The two limits of a band would otherwise have the same words."""
    is_least = test.relation[0] == ">"
    is_band = any(
        (other.text, other.paragraph[:3]) == (test.text, test.paragraph[:3])
        and (other.relation[0] == ">") != is_least
        for other in check.comparisons
    )
    return f"{test.text}, {'min.' if is_least else 'max.'}" if is_band else test.text


def fails_every_alternative(check: Check) -> bool:
    """Whether that is all that fails."""
    unmet = [test for test in check.criteria if test.met is False]
    return check.verdict is Verdict.FAIL and all(isinstance(test, AnyOf) for test in unmet)


def reviewer_reason(check: Check) -> str | None:
    """What an incomplete check lacks, and not an order to add it. The page names each key in words."""
    if isinstance(check.about, Questioned):
        return check.finding
    if fails_every_alternative(check):
        return " ".join(filter(None, ("None of the alternatives is met.", check.finding)))
    if check.verdict is not Verdict.INCOMPLETE:
        return check.reason
    lacking = dict.fromkeys(f"`{each.key}`{' in full' if each.hint else ''}" for each in check.missing_inputs)
    return " ".join(filter(None, (check.finding, f"Still to be supplied: {in_a_list(list(lacking))}.")))


def in_code_order(rule: str) -> list[tuple[int, str]]:
    """Section 15 comes before section 130, and a rule that goes by a name after those that go by a number."""
    return [
        (int(part), "") if part.isdecimal() else (10**9, part) for part in re.findall(r"\d+|[^\d.]+", rule)
    ]


def in_a_list(items: Sequence[str]) -> str:
    if len(items) < 3:
        return " and ".join(items)
    if any("," in item for item in items):
        return f"{'; '.join(items[:-1])}; and {items[-1]}"
    return f"{', '.join(items[:-1])} and {items[-1]}"


def capitalized(text: str) -> str:
    return text[:1].upper() + text[1:]


def lowered(text: str) -> str:
    """For the middle of a sentence. An abbreviation such as GM keeps its capitals."""
    return text if text[1:2].isupper() else text[:1].lower() + text[1:]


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
