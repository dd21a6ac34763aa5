from hypothesis import assume, given, settings
from hypothesis import strategies as st

from submittal import worksheet
from submittal.report.formula import line
from submittal.report.wording import comparison
from submittal.units import quantity
from submittal.units.kinds import FACTOR, LENGTH
from submittal.worksheet import WorksheetError, at_most, lesser, step
from tests.report.calculator import reworks


def test_the_calculator_catches_a_wrong_line():
    assert reworks("2\u00a0ft × (3 + 4)", "14.00\u00a0ft")
    assert not reworks("2\u00a0ft × 3 + 4", "14.00\u00a0ft")
    assert not reworks("2\u00a0in × (3 + 4)", "14.00\u00a0ft")
    assert not reworks("2\u00a0ft × (3 + 4)", "14.02\u00a0ft")


LEAVES = st.integers(-90, 90).map(lambda n: worksheet.given("a", quantity(n / 4), FACTOR, ""))
JOINS = [
    lambda a, b: a + b,
    lambda a, b: a - b,
    lambda a, b: a * b,
    lambda a, b: a / b,
    lambda a, _: a**2,
    lesser,
]
TREES = st.recursive(
    LEAVES,
    lambda inner: st.builds(lambda join, a, b: join(a, b), st.sampled_from(JOINS), inner, inner),
    max_leaves=8,
)


@settings(max_examples=300)
@given(TREES)
def test_brackets_are_right_for_any_tree(tree):
    try:
        printed = line(step("y", tree + 0, FACTOR, "", ""), "us")
    except WorksheetError:
        assume(False)
    assert reworks(printed.numbers, printed.result)


def test_a_near_miss_is_never_printed_as_a_tie():
    length = worksheet.given("l", quantity(12.0004, "ft"), LENGTH, "")
    figures = comparison(at_most(length, worksheet.const(12, "ft"), ""), "us")
    assert [text.replace("\u00a0", " ") for text in vars(figures).values()] == [
        "≤ 12.0000 ft",
        "12.0004 ft",
        "−0.0004 ft",
    ]
