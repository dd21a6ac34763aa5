"""Intact stability: the proof tests, and passenger heel."""

from collections.abc import Iterator
from functools import partial

from submittal.report.blocks import Block, Figure
from submittal.report.chapters import proof_test
from submittal.report.figures import righting_arms
from submittal.report.workings import calculated, standard_section
from submittal.rules.assessment import Assessment
from submittal.worksheet import worst


def blocks(assessment: Assessment) -> Iterator[Block]:
    case = assessment.case
    for number in ("178.215", "171.045"):
        yield from standard_section(calculated(assessment, number), case.system)
    yield from proof_test.blocks(assessment)
    heel = calculated(assessment, "171.050")
    curves = {each.name: each.stated.righting_arms for each in case.file.conditions if each.stated}
    plots = []
    if drawn := [
        check for check in heel if curves.get(check.condition or "") and check.value("GZ_req") is not None
    ]:
        check = worst(drawn)
        caption = f"Stated righting arms and the passenger heeling arm: {check.condition}."
        plots = [
            Figure(
                caption, partial(righting_arms.draw, curves[check.condition or ""] or (), check, case.system)
            )
        ]
    yield from standard_section(heel, case.system, *plots)
