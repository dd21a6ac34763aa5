"""Which stage, side and date decide under 171.080, mostly on figures that are given and not flooded for."""

import math
from types import SimpleNamespace as Stub

import pytest

from submittal.rules.assessment import context_of
from submittal.rules.part171.flooding import s015_margin_line, s080_damage
from submittal.rules.part171.flooding.s080_damage_extent import is_new
from submittal.rules.part171.flooding.s080_flooded_vessel import FloodedVessel
from submittal.rules.part171.flooding.standard import compartments
from submittal.units import si
from tests.rules.part171.flooding.barges import SUBDIVISION, barge, bulkheads, line
from tests.rules.subchapter_k.vessels import context, dinner_boat, verdicts
from tests.support import load, run


def stage(heel=0, arms=()):
    curves = [Stub(maximum_gz=arm, ample=False) for arm in arms]
    return Stub(name="Stage", share=1, loss=None, heel=math.radians(heel), curves=curves)


def flooded(final, *intermediate, passage=None):
    result = Stub(final=final, intermediate=intermediate, before_equalization=None, passage=passage)
    return FloodedVessel(source=None, case=None, condition=None, result=result, inlets=())


def unloaded(*changes):
    return context_of(load(barge({"hull": None, "conditions": None}, *changes))._source)


def test_the_maximum_gz_is_that_of_the_worse_side_and_stage():
    vessel = flooded(stage(arms=(0.3, 0.09)), stage(arms=(0.2, 0.5)), stage(arms=(0.4, 0.04)))
    assert (si(vessel.maximum_gz.value), si(vessel.intermediate_gz.value)) == (0.09, 0.04)


def test_water_that_rights_the_vessel_by_a_degree_equalizes_it():
    assert flooded(stage(5), stage(2), stage(-5.9)).heel_before_equalization is None
    before = flooded(stage(5), stage(2), stage(-6.1)).heel_before_equalization
    assert math.degrees(si(before.value)) == pytest.approx(6.1)


def test_a_passage_is_in_doubt_from_a_fifth_to_a_half_of_the_section():
    widths = (None, 0.19, 0.2, 0.49, 0.5)
    in_doubt = [each for each in widths if s080_damage._rests_on_a_passage(flooded(stage(), passage=each))]
    assert in_doubt == [0.2, 0.49]


@pytest.mark.parametrize(("certified", "new"), [("1996-12-31", False), ("1997-01-01", None)])
def test_a_vessel_certificated_in_1997_may_have_been_delivered_in_it(certified, new):
    """171.080(d)(1)(iii)."""
    assert (
        is_new(unloaded({"vessel.keel_laid": "1995-06-01", "vessel.first_certified": certified})).met is new
    )


def test_three_bulkheads_make_four_compartments():
    assert compartments(unloaded(bulkheads(6, 24, 36))) == [(1,), (2,), (3,), (4,)]


def test_the_sheer_is_the_mean_of_that_at_the_two_ends():
    deck = {"subdivision.deck_at_side": line((0, 5.75), (30, 5.25), (60, 5.5)), "conditions": None}
    assert run(barge(SUBDIVISION, deck)).one("171.015").value("s", "in") == pytest.approx((6 + 3) / 2)


@pytest.mark.parametrize(("places", "verdict"), [((20, 110), "pass"), ((55, 110), "fail")])
def test_a_collision_bulkhead_far_aft_stands_or_falls_with_the_peak_alone(places, verdict):
    """171.085(j)(2). Of 120 ft, the box survives the loss of the first 20, and not of the next 90 or the first 55."""
    found = context(dinner_boat(bulkheads=places)).results("171.085")
    assert [each.verdict for each in found if each.subject == "Forward collision bulkhead"] == [verdict]


def test_a_collision_bulkhead_abaft_amidships_serves_the_after_end():
    both = {"vessel.double_ended": True, "subdivision.bulkheads.2.collision": True}
    assert verdicts("171.060", both, bulkheads=(10, 60, 110)) == ["pass"]


@pytest.mark.parametrize(
    ("dip", "soles", "low"), [(2, [0.703], False), (2, [1, 0.697], True), (1.7, [0.5], False)]
)
def test_a_deck_is_low_only_if_it_lies_under_the_edge_all_along(monkeypatch, dip, soles, low):
    """In meters, at a draft of 1. The deck edge is 2 up, but for a dip at the middle of the deck."""
    form = Stub(deck_height=lambda x: dip if x == 15 else 2)
    decks = [Stub(fore=10, aft=20, height_above_water=sole) for sole in soles]
    monkeypatch.setattr(s015_margin_line, "arrangement", lambda _: Stub(form=form, bulwarked_decks=decks))
    monkeypatch.setattr(s015_margin_line, "deepest", lambda _: (None, 1))
    assert s015_margin_line._has_low_deck(Stub(source=None)) == low
