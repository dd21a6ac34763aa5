"""The vessel and the outcome in a sentence or two, for the letter, the cover and the summary."""

from collections.abc import Iterable

from submittal.report.wording import in_a_list, in_code_order, lowered, plural
from submittal.rules import input_checks
from submittal.rules.assessment import Assessment
from submittal.rules.context import RuleContext
from submittal.rules.terms import words
from submittal.units.kinds import LENGTH
from submittal.units.printing import plain
from submittal.worksheet import Check, Verdict

_RIGS = {
    "sail": "sailing ",
    "auxiliary_sail": "auxiliary sailing ",
    "none": "non-self-propelled ",
    "power": "",
}
_COUNTS = {2: "two", 3: "three", 4: "four"}
_MOST_NAMED = 6


def vessel_description(ctx: RuleContext) -> str:
    vessel, hulls = ctx.vessel, ctx.file.pontoons
    material = "" if vessel.material == "other" else f"{words(vessel.material)} "
    form: str = vessel.hull_form
    if form == "pontoon":
        form = (
            f"{_COUNTS[hulls.count]}-tube pontoon vessel"
            if hulls and hulls.count in _COUNTS
            else "pontoon vessel"
        )
    length = plain(round(LENGTH.number(vessel.length, ctx.system), 1), LENGTH.unit(ctx.system))
    return f"{length} {material}{_RIGS[vessel.propulsion]}{form}{' ferry' if ctx.service.ferry else ''}"


def _named(checks: Iterable[Check]) -> str:
    names = [
        "the consistency of the input" if rule is input_checks.RULE else f"{rule.id} ({lowered(rule.title)})"
        for rule in sorted(
            dict.fromkeys(check.rule for check in checks), key=lambda rule: in_code_order(rule.id)
        )
    ]
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED - 1 :] = [f"{len(names) - _MOST_NAMED + 1} other rules"]
    return in_a_list(names)


def left_out_of_the_letter(assessment: Assessment) -> str:
    """The subjects that apply and that a stability letter rests on, but that the package does not cover."""
    topics = {rule.topic for rule in assessment.not_covered}
    names = {"subdivision": "the watertight bulkheads", "damage": "damage stability"}
    return in_a_list([name for topic, name in names.items() if topic in topics])


def conclusion(assessment: Assessment) -> str:
    unmade = [c for c in assessment.checks if c.is_declaration and c.verdict is Verdict.INCOMPLETE]
    failed, lacking, referred = (
        _named(check for check in assessment.checks if check.verdict is verdict and check not in unmade)
        for verdict in (Verdict.FAIL, Verdict.INCOMPLETE, Verdict.REFER)
    )
    if not (failed or lacking or referred or unmade):
        return "The vessel meets every requirement that this package covers."
    none = "No requirement that this package covers is shown to be unmet."
    sentences = [f"The vessel does not meet {failed}." if failed else none]
    if lacking:
        sentences.append(f"The package is not yet complete as to {lacking}.")
    if unmade:
        sentences.append(f"The package still lacks {plural(len(unmade), 'statement')} by the applicant.")
    if referred:
        sentences.append(f"A determination is needed as to {referred}.")
    return " ".join(sentences)
