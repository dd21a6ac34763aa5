"""The manual's examples and the pages of intact stability by calculation."""

import re

import pytest

from submittal.report.blocks import Figure, Heading, Table
from submittal.report.data_file import DataFile
from submittal.report.outline import chapters
from submittal.rules.assessment import assess
from tests.stability.barge import BUILT_UP, barge, tank
from tests.support import ROOT, load, run


def blocks(vessel):
    return [block for chapter in chapters(assess(vessel._source)) for block in chapter.blocks]


def test_the_manuals_examples_meet_every_criterion_and_wait_only_for_the_lightship():
    starter, own = re.findall(
        r"```yaml\n(.*?)```", (ROOT / "docs/intact-stability.md").read_text("utf-8"), re.DOTALL
    )
    results = run(starter + own)
    assert [c["rule"] for c in results["checks"] if c["verdict"] in ("fail", "incomplete", "refer")] == [
        "170.175"
    ]
    assert results.verdicts("170.173") == ["pass"] * 7


def test_positions_are_printed_in_the_files_own_axes():
    axes = {
        "axes": {"origin": "the stern", "positive": "forward", "bow_at": "60 ft"},
        "vessel.forward_perpendicular": "60 ft",
    }
    every = blocks(load(barge(BUILT_UP, axes, {"tanks": [tank("Fuel", "diesel", (10, 14), (-2, 2))]})))
    (capacities,) = (each for each in every if isinstance(each, Table) and each.caption == "Tank capacities")
    (soundings,) = (each for each in every if isinstance(each, DataFile) and each.name == "soundings.csv")
    assert capacities.rows[0][5:8] == ["12.00", "0.00", "2.00"]
    # Half of 32 ft3 is 119.69 gal, and stands 12 in deep.
    assert soundings.rows[9][1:4] == pytest.approx([50, 12, 119.69], abs=5e-3)
    assert soundings.rows[9][5] == 12


@pytest.mark.parametrize(
    "change",
    [
        {"conditions.0.displacement": "400000 lb"},
        {"conditions.0.vcg": "8.8 ft"},
        {"conditions.0.tcg": "0.6 ft", "vessel.propulsion": "sail"},
        {"conditions.0.vcg": None},
        {"openings": None, "windage": None},
        {"windage": [], "openings": [], "units": "metric"},
        {"hull": None, "conditions.0.stated": {"righting_arms": {"0": "0 ft", "10": "-1 ft"}}},
        {"intact.other_standards": [{"paragraph": "171.050(c)", "standard": "2008 IS Code"}]},
        BUILT_UP | {"lightship.vcg": None},
    ],
    ids=lambda change: next(iter(change)),
)
def test_an_awkward_vessel_still_gets_its_pages(change):
    every = blocks(load(barge(change)))
    assert "Conditions against criteria" in [each.title for each in every if isinstance(each, Heading)]
    ours = [
        each
        for each in every
        if isinstance(each, Figure) and re.search("ighting arms|Side area", each.caption)
    ]
    assert all(figure.draw().axes for figure in ours)
    assert all(
        len(row.cells) <= len(each.columns) for each in every if isinstance(each, Table) for row in each.body
    )
