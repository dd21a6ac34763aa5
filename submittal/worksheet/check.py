"""The result of one rule for one subject and condition. Its verdict is derived, so it cannot disagree."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from enum import StrEnum

from submittal.units import Quantity
from submittal.worksheet.cached import cached_property
from submittal.worksheet.criteria import Criterion, Test, deciding, leaves
from submittal.worksheet.expression import Given, Symbol, WorksheetError, symbols_of
from submittal.worksheet.referral import LIMITS, Referral, ReferredPoint, points_of
from submittal.worksheet.rule import Rule
from submittal.worksheet.subjects import Missing, Subject


class Verdict(StrEnum):
    """From the worst to the least important."""

    FAIL = "fail"
    INCOMPLETE = "incomplete"
    REFER = "refer"
    PASS = "pass"
    DECLARED = "declared"
    NOT_APPLICABLE = "not_applicable"

    @property
    def is_open(self) -> bool:
        return self in (Verdict.INCOMPLETE, Verdict.REFER)

    @property
    def is_met(self) -> bool:
        return self in (Verdict.PASS, Verdict.DECLARED)

    @property
    def rank(self) -> int:
        return _RANKS[self]


_RANKS = {verdict: rank for rank, verdict in enumerate(Verdict)}


@dataclass(frozen=True, eq=False)
class Check:
    rule: Rule
    subject: str | None = None
    """What was checked, as it is printed. Programs find a result by it, so it never changes."""
    _: KW_ONLY
    about: Subject | None = None
    """What was checked, for our own code, which never parses `subject`."""
    condition: str | None = None
    criteria: Sequence[Test] = ()
    """Requirements. One that is not met fails the check."""
    valid_if: Sequence[Test] = ()
    """Limits of the method. One that is not met refers the check to the Coast Guard."""
    triggers: Sequence[Test] = ()
    """Why the rule applies, or does not. They are printed, and judge nothing."""
    headline: Criterion | None = None
    """The comparison to quote in a summary, unless another is not met."""
    also_show: Sequence[Symbol] = ()
    missing: Sequence[str] = ()
    """Keys to add, beyond those that the tests name themselves."""
    refer: str | None = None
    """Why the outcome rests with the Coast Guard, however the tests come out, short of a failure."""
    if_invalid: str | None = None
    """What follows when `valid_if` is not met."""
    decidable: bool = True
    """False for a referral that waits on the applicant, which no decision of the Coast Guard can close."""
    decided: Mapping[ReferredPoint, str] | None = None
    """The points of the referral that the Coast Guard has decided, each with the record of its decision."""
    not_applicable: str | None = None
    finding: str | None = None
    """The outcome in a sentence, where the numbers alone do not give it."""
    is_declaration: bool = False
    is_determination: bool = False
    """Settles which rules apply. Its `pass` says that the route taken is open, not that a standard is met."""
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()
    readings: Sequence[str] = ()
    worked_from: object = None
    """The curves or other results that the rule read, for the drawings."""

    def __post_init__(self) -> None:
        if not (self.criteria or self.valid_if or self.missing or self.refer or self.not_applicable):
            raise WorksheetError(f"A check of {self.rule.id} tests nothing, and must not pass by default")
        names = [symbol.symbol for symbol in self.symbols]
        if len(names) != len(set(names)):
            raise WorksheetError(f"A check of {self.rule.id} uses a symbol twice: {names}")

    @cached_property
    def verdict(self) -> Verdict:
        if self.not_applicable:
            return Verdict.NOT_APPLICABLE
        if any(test.met is False for test in self.criteria):
            return Verdict.FAIL
        if self.needs:
            return Verdict.INCOMPLETE
        if self.refer or any(test.met is False for test in self.valid_if):
            return Verdict.DECLARED if self.decision else Verdict.REFER
        return Verdict.DECLARED if self.is_declaration else Verdict.PASS

    @cached_property
    def needs(self) -> tuple[str, ...]:
        if self.not_applicable:
            return ()
        unknown = (key for test in (*self.criteria, *self.valid_if) for key in test.needs)
        return tuple(dict.fromkeys((*self.missing, *unknown)))

    @property
    def missing_inputs(self) -> list[Missing]:
        return [key if isinstance(key, Missing) else Missing(key) for key in self.needs]

    @property
    def reason(self) -> str | None:
        match self.verdict:
            case Verdict.NOT_APPLICABLE:
                return self.not_applicable
            case Verdict.INCOMPLETE:
                return f"Add {', '.join(self.needs)}." + (f" {self.finding}" if self.finding else "")
            case Verdict.REFER:
                return Referral(*self.open_points)
            case Verdict.DECLARED if self.decision:
                return f"The Coast Guard has decided this point: {self.decision.rstrip('.')}."
            case Verdict.FAIL:
                unmet = _unmet(self.criteria) if any(map(_fails_in_words, self.criteria)) else None
                return " ".join(filter(None, (unmet, self.finding))) or None
        return self.finding

    @property
    def points(self) -> tuple[ReferredPoint, ...]:
        """The separate matters for which it is referred."""
        unmet = any(test.met is False for test in self.valid_if)
        limits = (self.if_invalid or _unmet(self.valid_if)) if unmet else None
        return (*points_of(self.refer), *points_of(limits, LIMITS))

    @property
    def open_points(self) -> tuple[ReferredPoint, ...]:
        return tuple(point for point in self.points if point not in (self.decided or ()))

    @property
    def decision(self) -> str | None:
        """The record of the decisions that close the referral, once no point of it is open."""
        if not self.decided or self.open_points:
            return None
        return "; ".join(dict.fromkeys(self.decided.values()))

    @cached_property
    def symbols(self) -> tuple[Symbol, ...]:
        """Every given and step, in working order."""
        compared = [side for test in self.comparisons for side in (test.required, test.attained)]
        return tuple(symbols_of((*self.also_show, *compared)))

    @property
    def comparisons(self) -> list[Criterion]:
        tests = leaves((*self.criteria, *self.valid_if, *self.triggers))
        return [test for test in tests if isinstance(test, Criterion)]

    @cached_property
    def governing(self) -> Criterion | None:
        """The comparison that decides the verdict, or else has the least margin."""
        required, limits = (
            [test for test in deciding(tests) if isinstance(test, Criterion)]
            for tests in (self.criteria, self.valid_if)
        )
        unmet = [[test for test in tests if test.met is False] for tests in (required, limits)]
        headline = [] if self.headline is None else [self.headline]
        candidates = unmet[0] or unmet[1] or headline or required or limits
        return min(candidates, key=lambda test: test.reserve, default=None)

    @property
    def readings_used(self) -> tuple[str, ...]:
        taken = (symbol.reading for symbol in self.symbols if isinstance(symbol, Given) and symbol.reading)
        return tuple(dict.fromkeys((*self.readings, *taken)))

    def find(self, symbol: str) -> Symbol | None:
        return next((each for each in self.symbols if each.symbol == symbol), None)

    def value(self, symbol: str) -> Quantity | None:
        found = self.find(symbol)
        return None if found is None else found.value


def worst(checks: Iterable[Check]) -> Check:
    """The governing check: the worst verdict, and among those the least margin."""

    def standing(check: Check) -> tuple[int, float]:
        criterion = check.governing
        if check.verdict is Verdict.FAIL and (criterion is None or criterion.met is not False):
            # A failure in words, such as sinking, is worse than any shortfall.
            return check.verdict.rank, float("-inf")
        return check.verdict.rank, float("inf") if criterion is None else criterion.reserve

    return min(checks, key=standing)


def _fails_in_words(test: Test) -> bool:
    return test.met is False and not isinstance(test, Criterion)


def _unmet(tests: Sequence[Test]) -> str:
    return "Not met: " + "; ".join(test.text.rstrip(".") for test in tests if test.met is False) + "."
