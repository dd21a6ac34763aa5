"""A rule that is added as one module, with no other edit, reaches the results, the package and the advice."""

import importlib
import math
import re
import sys

import pytest

import submittal
from submittal.advice.limits.vcg_curves import curves
from submittal.rules import part170
from submittal.rules.subchapter_t import SUBCHAPTER_T
from tests.advice.remedies.applying import assert_all_cure, remedies, values
from tests.stability.barge import barge
from tests.support import ROOT, load, undrawn_html_of

FOOT = 0.3048
MODULE = """
from submittal.rules.basis import BY_CALCULATION
from submittal.rules.intact.evaluation import each_condition, governing_side
from submittal.worksheet import AllOf, AnyOf, Check, Factor, Rule, at_least, at_most, const

RULE = Rule(
    "Harbor Code A.2", "Least GM", "intact", source="Invented", applies=[BY_CALCULATION], depends_on={Factor.VCG}
)


def check(ctx):
    return each_condition(ctx, RULE, in_condition)


def in_condition(ctx, condition):
    return governing_side(ctx, RULE, condition, evaluate)


def evaluate(data):
    GM = data.gm()
    return Check(RULE, condition=data.condition.name, criteria=[CRITERION])
"""
FOUR_FEET = 'at_least(GM, const(4, "ft"), "(a)")'
# Two sets with a narrow gap between them, as (b) and (c) of 170.173 can leave.
TWO_SETS = """AnyOf("Either", (
    AllOf("Tender", (at_least(GM, const(2, "ft"), "(a)"), at_most(GM, const(4.97, "ft"), "(a)")), "(a)"),
    AllOf("Stiff", (at_least(GM, const(5, "ft"), "(b)"),), "(b)"),
))"""


@pytest.fixture
def add_rule(tmp_path, monkeypatch):
    """The module joins Part 170's folder as it would on disk."""

    def add(criterion):
        (tmp_path / "s999_harbor_code.py").write_text(MODULE.replace("CRITERION", criterion))
        monkeypatch.setattr(part170, "__path__", [*part170.__path__, str(tmp_path)])
        importlib.invalidate_caches()
        vars(SUBCHAPTER_T).pop("modules", None)

    yield add
    vars(SUBCHAPTER_T).pop("modules", None)
    sys.modules.pop("submittal.rules.part170.s999_harbor_code", None)


def assert_limited_to(gm):
    """The barge is a box of 60 by 16 ft, so KM is T / 2 + B² / 12 T."""
    found = curves(submittal.check(load(barge()))._assessment)
    (own,) = (each.points for each in found.by_rule if each.rule.id == "Harbor Code A.2")
    assert len(own) == len(found.envelope) == 5
    for point in (*own, *found.envelope):
        draft = point.grid_point.weight / 0.45359237 / (64 * 60 * 16)
        limit = math.floor(100 * (draft / 2 + 16**2 / (12 * draft) - gm)) / 100
        assert point.vcg / FOOT == pytest.approx(limit)
        assert point.paragraph.startswith("Harbor Code A.2")


def test_it_is_checked_and_has_remedies(add_rule):
    add_rule(FOUR_FEET)
    results = assert_all_cure(barge())
    found = results.one("Harbor Code A.2")
    assert (found.verdict, found.value("GM")) == ("fail", pytest.approx(1.5 + 256 / 36 - 5.5, abs=0.001))
    # The limit is 4.611 ft, and the search lowers the VCG by twentieths of a foot.
    assert values(remedies(results, "Harbor Code A.2")[0]) == {"conditions[0].vcg": 4.6}


def test_it_is_in_the_package(add_rule):
    add_rule(FOUR_FEET)
    page = undrawn_html_of(barge())
    assert "Harbor Code A.2" in page and "Least GM" in page
    assert "46 CFR Harbor" not in page


def test_it_sets_the_maximum_vcg(add_rule):
    add_rule(FOUR_FEET)
    assert_limited_to(4)


def test_the_maximum_vcg_lies_below_a_gap_between_two_sets_of_criteria(add_rule):
    add_rule(TWO_SETS)
    assert_limited_to(5)


def test_the_advice_names_no_rule():
    for path in (ROOT / "submittal" / "advice").rglob("*.py"):
        assert not re.findall(r"\b1[1-8]\d\.\d\d+|rules\.part\d+", path.read_text(encoding="utf-8")), path
