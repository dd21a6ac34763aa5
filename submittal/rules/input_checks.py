"""Our own checks of the input, as open items. They belong to no regulation, and no decision closes them.

Where two sources disagree, the rules are run again on the other one. If no result is the worse for it, the
disagreement is only a warning.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from submittal.rules.downflooding import CLOSURES, CLOSURES_UNDER_SAIL
from submittal.rules.free_surface import corrections
from submittal.rules.loading import deepest, loading_conditions, loading_rules
from submittal.stability.tanks import tanks
from submittal.units import Quantity, si
from submittal.units.registry import same_dimension
from submittal.validation import Finding, Severity, Weights, findings
from submittal.validation.finding import Alternative, altered, is_quantity, path_of, value_at
from submittal.validation.letters import confirms
from submittal.validation.slips import cited, likely_slip
from submittal.vessel.reader import Source
from submittal.worksheet import Check, Fact, Given, Item, Rule, Verdict

RULE = Rule("Input check", "Consistency of the input", None, source="")

Judge = Callable[[Source], Iterable[Check]]
_Identity = tuple[object, ...]
_BY_SIZE = ("passenger_decks", "intact.test")


@dataclass(frozen=True)
class Questioned(Item):
    """What an item is about, for a form that puts it beside its field."""

    keys: tuple[str, ...]
    message: str
    can_be_confirmed: bool


def _least_free_surface(source: Source) -> float:
    return sum(each.moment for each in corrections(source, {tank.name: 0.0 for tank in tanks(source)}))


_WEIGHTS = Weights(
    loading_conditions,
    deepest,
    lambda source: loading_rules(source).person_weight,
    _least_free_surface,
    lambda source: CLOSURES_UNDER_SAIL if source.file.vessel.sails else CLOSURES,
)


def with_input_checks(source: Source, checks: Sequence[Check], judge: Judge) -> tuple[Check, ...]:
    """An item for each finding, and then the checks. A pass that rests on a contradiction is open too."""
    all_findings = findings(source, _WEIGHTS)
    if not all_findings and not source.file.confirmed:
        return tuple(checks)
    unconfirmed = [each for each in all_findings if not _confirmation(source, each)]
    shaken = _shaken_results(source, unconfirmed, checks, judge)
    items, answered = [], set()
    for finding in all_findings:
        reason = _confirmation(source, finding)
        # Doubts about the size of one figure say the same thing, so the first speaks for all.
        if finding.severity is Severity.DOUBT and finding.expected and (reason or finding in shaken):
            if finding.keys[0] in answered:
                continue
            answered.add(finding.keys[0])
        if reason:
            items.append(_confirmed(source, finding, reason))
        elif finding in shaken:
            items.append(_open(source, finding, shaken[finding]))
        elif not finding.is_marginal:
            items.append(_harmless(source, finding))
    # A doubt leaves the results as they are, since its figure may well be true.
    grave = [finding for finding in reversed(shaken) if finding.severity is not Severity.DOUBT]
    resting = {identity: finding for finding in grave for identity in shaken[finding]}
    marked = (_resting_on(check, resting.get(identity_of(check))) for check in checks)
    return (*_numbered([*items, *_idle_confirmations(source, all_findings)]), *marked)


def identity_of(check: Check) -> _Identity:
    return check.rule.id, check.subject, check.condition, check.is_declaration


def _confirmation(source: Source, finding: Finding) -> str | None:
    if finding.severity is not Severity.DOUBT:
        return None
    reasons = (reason for key, reason in source.file.confirmed.items() if _names(key, finding))
    return next(filter(confirms, reasons), None)


def _names(key: str, finding: Finding) -> bool:
    """A doubt is confirmed by the key that it is filed under, or for one coordinate by the whole point's."""
    typed, doubted = path_of(key), path_of(finding.keys[0])
    return typed == doubted or (typed == doubted[:-1] and doubted[-2] in ("at", "crew_at", "from", "to"))


def _shaken_results(
    source: Source, unconfirmed: Sequence[Finding], checks: Sequence[Check], judge: Judge
) -> dict[Finding, dict[_Identity, Check]]:
    """The findings that keep the package open, each with the results that cannot stand while it does."""
    verdicts = {identity_of(check): check.verdict for check in checks}

    def worsened(alternative: Alternative) -> dict[_Identity, Check]:
        return {
            identity_of(check): check
            for check in judge(altered(source, alternative))
            if check.verdict.rank
            < min(verdicts.get(identity_of(check), Verdict.PASS).rank, Verdict.PASS.rank)
        }

    shaken, harmless = {}, []
    for finding in unconfirmed:
        if finding.alternatives:
            worse = {key: check for each in finding.alternatives for key, check in worsened(each).items()}
            if worse:
                shaken[finding] = worse
            else:
                harmless.append(finding)
        elif finding.severity is Severity.DOUBT:
            shaken[finding] = {}
        elif finding.severity is not Severity.NOTE:
            shaken[finding] = {identity_of(check): check for check in _using(source, finding, checks)}
    # Disagreements that do no harm one at a time may do it together.
    if len(harmless) > 1 and (worse := worsened(_together(harmless))):
        shaken |= dict.fromkeys(harmless, worse)
    return shaken


def _together(harmless: Sequence[Finding]) -> Alternative:
    merged: dict[str, object] = {}
    for finding in harmless:
        for key, value in finding.alternatives[0].items():
            earlier = merged.setdefault(key, value)
            if key == "openings" and isinstance(earlier, tuple) and isinstance(value, tuple):
                merged[key] = (*earlier, *(each for each in value if each not in earlier))
    return merged


def _using(source: Source, finding: Finding, checks: Iterable[Check]) -> Iterator[Check]:
    """The checks that are given one of the finding's figures, leaving out the particulars that all are given."""
    values = {
        key: value_at(source.file, path_of(key)) for key in finding.keys if not key.startswith("vessel.")
    }
    figures = {key: value for key, value in values.items() if is_quantity(value)}
    for check in checks:
        givens = [each for each in check.symbols if isinstance(each, Given)]
        if any(_is_figure(each, key, figure) for each in givens for key, figure in figures.items()):
            yield check


def _is_figure(symbol: Given, key: str, figure: Quantity) -> bool:
    if symbol.value is figure:
        return True
    # The arrangement hands these on as plain numbers, so they are known only by their size.
    if symbol.value is None or symbol.source in ("rule", "reading") or not key.startswith(_BY_SIZE):
        return False
    return same_dimension(figure, symbol.kind.us) and math.isclose(si(symbol.value), si(figure))


def _item(source: Source, finding: Finding, holds: bool) -> Check:
    key, message = finding.keys[0], " ".join(filter(None, (finding.message, likely_slip(source, finding))))
    return Check(
        RULE,
        key,
        about=Questioned(key, key, tuple(finding.keys), message, finding.severity is Severity.DOUBT),
        valid_if=[Fact("The figure agrees with the rest of the vessel", holds)],
        decidable=False,
        is_determination=True,
    )


def _open(source: Source, finding: Finding, worse: dict[_Identity, Check]) -> Check:
    statement = finding.message
    if finding.alternatives:
        rules = ", ".join(dict.fromkeys(check.rule.id for check in worse.values()))
        statement += f" On the worse figure, the vessel does not pass {rules}."
    sentences = ["Check your input.", statement, cited(source, finding)]
    is_answered = any(_names(key, finding) for key in source.file.confirmed)
    if finding.severity is Severity.DOUBT and is_answered:
        sentences.append("Its entry under `confirmed` does not say why it is right.")
    elif finding.severity is Severity.DOUBT:
        sentences.append(f"If it is right, say why under `confirmed`, as `{finding.keys[0]}: the reason`.")
    elif is_answered:
        what = "An impossible figure" if finding.severity is Severity.IMPOSSIBILITY else "A contradiction"
        sentences.append(f"{what} cannot be confirmed.")
    return replace(_item(source, finding, False), if_invalid=" ".join(sentences), finding=statement)


def _confirmed(source: Source, finding: Finding, reason: str) -> Check:
    text = f"The applicant explains: {reason.rstrip('.')}."
    return replace(
        _item(source, finding, True),
        valid_if=(),
        criteria=[Fact(text, True)],
        finding=f"{finding.message} {text}",
        is_declaration=True,
        is_determination=False,
    )


def _harmless(source: Source, finding: Finding) -> Check:
    outcome = " The results hold on the worse of the two." if finding.alternatives else ""
    return replace(
        _item(source, finding, True),
        valid_if=[Fact("No result turns on it", True)],
        finding=finding.message + outcome,
        warnings=[f"{finding.message}{outcome} {cited(source, finding)}"],
    )


def _idle_confirmations(source: Source, all_findings: Sequence[Finding]) -> Iterator[Check]:
    for key in source.file.confirmed:
        if not any(_names(key, finding) for finding in all_findings):
            why = "Nothing is in doubt about this figure."
            warning = f"confirmed: no doubt is filed under {key}. Check the key, or remove the entry."
            yield Check(RULE, key, not_applicable=why, warnings=[warning], is_determination=True)


def _numbered(items: Sequence[Check]) -> Iterator[Check]:
    """Programs find a result by its subject, so two findings about one key cannot share one."""
    for n, item in enumerate(items):
        earlier = sum(other.subject == item.subject for other in items[:n])
        yield replace(item, subject=f"{item.subject} ({earlier + 1})") if earlier else item


def _resting_on(check: Check, finding: Finding | None) -> Check:
    if finding is None or check.verdict is not Verdict.PASS:
        return check
    why = f"This rests on a figure that is in question. {finding.message}"
    return replace(check, refer=why, decidable=False)
