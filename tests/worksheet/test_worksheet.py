import math

import pytest

from submittal.units import quantity, si
from submittal.units.kinds import ANGLE, AREA, COUNT, LENGTH
from submittal.worksheet import (
    AllOf,
    AnyOf,
    Check,
    Fact,
    Rule,
    Verdict,
    WorksheetError,
    at_least,
    at_most,
    ceil,
    const,
    floor,
    given,
    more_than,
    step,
    tan,
    worst,
)

RULE = Rule("1.1", "A rule", None)
YES, NO, UNKNOWN = Fact("yes", True), Fact("no", False), Fact("unknown", None, key="some.key")


def feet(number, symbol="a"):
    return given(symbol, None if number is None else quantity(number, "ft"), LENGTH, "A length", key=symbol)


def test_a_missing_input_is_not_zero_and_names_every_key():
    area = step("A", feet(None, "a") * feet(None, "b") + feet(2, "c") ** 2, AREA, "Area", "(a)")
    check = Check(RULE, criteria=[at_least(area, const(0, "ft2"), "(a)")])
    assert (area.value, check.verdict, check.needs) == (None, Verdict.INCOMPLETE, ("a", "b"))


@pytest.mark.parametrize(
    "formula",
    [
        lambda a: a * a,
        lambda a: a / const(0),
        lambda a: a + const(1, "lb"),
        lambda a: a * tan(const(1)),
        lambda a: a * math.nan,
    ],
)
def test_a_faulty_formula_names_its_step(formula):
    with pytest.raises(WorksheetError, match="d_x"):
        step("d_x", formula(feet(2)), LENGTH, "", "(a)")


def test_working_cannot_be_dropped_through_plain_python():
    for attempt in (float, bool, math.tan):
        with pytest.raises(TypeError):
            attempt(given("T", quantity(14, "deg"), ANGLE, ""))
    with pytest.raises(TypeError):
        bool(at_least(feet(1), const(2, "ft"), ""))


def test_a_limit_is_met_through_floating_point_noise_and_no_further():
    sum_ = step("s", feet(0.1, "a") + feet(0.2, "b"), LENGTH, "", "")
    assert at_most(sum_, const(0.3, "ft"), "").met
    assert not more_than(sum_, const(3.6, "in"), "").met
    assert not at_most(sum_, const(0.2999999, "ft"), "").met


def test_rounding_to_whole_numbers_ignores_noise():
    assert si(step("n", floor(feet(0.3) / const(0.1, "ft")), COUNT, "", "").value) == 3
    assert si(step("n", ceil(const(0.1) * 3 * 10), COUNT, "", "").value) == 3


@pytest.mark.parametrize(
    ("group", "tests", "met"),
    [
        (AllOf, (YES, UNKNOWN), None),
        (AllOf, (NO, UNKNOWN), False),
        (AllOf, (YES, YES), True),
        (AnyOf, (NO, UNKNOWN), None),
        (AnyOf, (YES, UNKNOWN), True),
        (AnyOf, (NO, NO), False),
    ],
)
def test_groups_are_three_valued(group, tests, met):
    assert group("", tests).met is met
    assert group("", tests).needs == (("some.key",) if met is None else ())


@pytest.mark.parametrize(
    ("options", "verdict"),
    [
        ({"criteria": [YES]}, "pass"),
        ({"criteria": [YES], "is_declaration": True}, "declared"),
        ({"criteria": [NO, UNKNOWN], "refer": "why"}, "fail"),
        ({"criteria": [YES], "valid_if": [UNKNOWN]}, "incomplete"),
        ({"criteria": [YES], "valid_if": [NO]}, "refer"),
        ({"criteria": [YES], "refer": "why"}, "refer"),
        ({"not_applicable": "why"}, "not_applicable"),
    ],
)
def test_the_verdict_follows_from_the_tests(options, verdict):
    assert Check(RULE, **options).verdict == verdict


def test_a_check_that_tests_nothing_cannot_exist():
    with pytest.raises(WorksheetError):
        Check(RULE, triggers=[YES])


def test_a_failure_in_words_governs_over_a_shortfall():
    short, sunk = Check(RULE, criteria=[at_least(feet(1), const(9, "ft"), "")]), Check(RULE, criteria=[NO])
    assert worst([short, sunk, Check(RULE, criteria=[YES])]) is sunk
