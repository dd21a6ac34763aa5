"""46 CFR 178.325: which sailing vessels may take the simplified test."""

from collections.abc import Iterator

from submittal.rules.case import Case, once
from submittal.rules.part178.decks import cockpit_length, has_cockpit
from submittal.rules.part178.eligibility import eligibility_checks, tumblehome, with_statements
from submittal.rules.part178.proof_load import measurement
from submittal.rules.terms import length_over_deck, passengers
from submittal.units.kinds import ANGLE, LENGTH
from submittal.worksheet import (
    AllOf,
    Check,
    Fact,
    Rule,
    Test,
    at_most,
    const,
    count,
    less_than,
    more_than,
    step,
)

RULE = Rule("178.325", "Eligibility for the simplified test, under sail", "intact")


def eligible(case: Case) -> AllOf:
    return with_statements(case, _tests(case), _statements(case))


def check(case: Case) -> Iterator[Check]:
    if case.file.intact_method == "simplified_test" and case.vessel.sails:
        readings = ["sailing_cockpit"] if _recessed(case) else []
        yield from eligibility_checks(case, RULE, _tests(case), _statements(case), readings)


def _recessed(case: Case) -> bool:
    return has_cockpit(case) or bool(case.file.drainage.recesses)


def _statements(case: Case) -> tuple[str, ...]:
    bails = _recessed(case) and case.service.waters == "partially_protected"
    return ("usual_sailing_type", "sailing_cockpit_self_bailing") if bails else ("usual_sailing_type",)


@once
def _tests(case: Case) -> list[Test]:
    service = case.service
    school = count("N_s", service.sailing_school_persons, "Sailing school students and instructors")
    downflooding = measurement(case, "θ_f", "downflooding_angle", ANGLE, "Least downflooding angle")
    tests: list[Test] = [
        Fact("A monohull", case.vessel.hull_form == "monohull", "(a)"),
        Fact("Never on exposed waters", service.waters != "exposed", "(a)(1)"),
        Fact("Operates only in daylight", service.daytime_only, "(a)(2)", "service.daytime_only"),
        Fact("Not an open boat", case.vessel.deck != "open", "(a)(3)"),
        at_most(passengers(case), const(49), "(a)(4)"),
        less_than(school, const(6), "(a)(5)"),
        more_than(downflooding, const(60, "deg"), "(a)(6)"),
    ]
    if _recessed(case):
        longest = step("L_max", 0.2 * length_over_deck(case), LENGTH, "20% of the length over deck", "(a)(7)")
        tests.append(at_most(cockpit_length(case), longest, "(a)(7)"))
    return [*tests, tumblehome(case, "(b)")]
