"""Remedies for pontoon and sailing vessels, each written into the file and checked."""

from tests.advice.remedies.applying import assert_all_cure, remedies, values
from tests.rules.part171.test_pontoon_heel import PONTOON
from tests.rules.part171.test_sailing import RIGGED, SAILING
from tests.stability.barge import barge


def keys_changed(tree, rule):
    return [key for remedy in remedies(assert_all_cure(tree), rule) for key in values(remedy)]


def test_a_crowded_pontoon_vessel():
    tall = barge(PONTOON, {"conditions.0.vcg": "7 ft"})
    assert "conditions[0].vcg" in keys_changed(tall, "171.052")


def test_a_sailing_monohull_with_too_short_a_range():
    tender = barge(
        SAILING, RIGGED, {"service.waters": "protected", "conditions.0.vcg": "4.5 ft", "openings": []}
    )
    assert "conditions[0].vcg" in keys_changed(tender, "171.055")
