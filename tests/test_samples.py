"""What holds for every sample. These share a file so that one process works each sample, once."""

import re
from functools import cache
from unittest import mock

import pytest
from ruamel.yaml import YAML

from submittal.exhibits.righting_arms import condition_sheets
from submittal.manual.starter import statements
from submittal.report.formula import line
from submittal.report.results_json import results_data
from submittal.units import si
from submittal.worksheet import Step
from tests.limits.entries import unlisted
from tests.report.calculator import survives
from tests.report.reading import notes_to_the_user, printed, tables, text_of, wrong_margins, wrong_totals
from tests.support import ROOT, SAMPLES, assessed

INTACT = ("170.170", "170.173", "171.050", "171.052", "171.055")


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.stem)
def test_a_sample_answers_just_the_statements_that_it_is_asked(sample):
    asked = YAML(typ="safe").load(statements(assessed(sample).ctx.source))["declarations"]
    assert {name for name, answer in asked.items() if answer} == set(assessed(sample).ctx.file.declarations)


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.stem)
def test_every_step_of_every_sample_reworks_in_both_unit_systems(sample):
    checks = assessed(sample).checks
    steps = {symbol for check in checks for symbol in check.symbols if isinstance(symbol, Step)}
    lines = [
        printed for each in steps for system in ("us", "metric") if (printed := line(each, system)).numbers
    ]
    assert len(lines) > 20
    assert [each for each in lines if not survives(each.numbers, each.keyed, each.result)] == []


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.stem)
def test_a_sample_meets_no_limit_that_the_table_lacks(sample):
    assert not unlisted(results_data(assessed(sample)))


@cache
def pages(sample):
    # The schooner's package has the curves of maximum VCG, whose ends are enough to fill their table.
    with mock.patch("submittal.advice.limits.vcg_grid._DISPLACEMENTS", 2):
        return printed(assessed(sample))


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.stem)
def test_no_page_has_a_key_a_file_path_or_a_note_to_the_user(sample):
    assert notes_to_the_user(text_of(pages(sample))) == []


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.stem)
def test_every_table_with_a_total_adds_up_and_every_margin_subtracts(sample):
    found = tables(pages(sample))
    assert [fault for table in found for fault in (*wrong_totals(table), *wrong_margins(table))] == []
    assert any("Margin" in table.titles for table in found)
    assert sample.stem == "failing-harbor-boat" or any("total" in table.styles for table in found)


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.stem)
def test_every_symbol_is_listed_with_one_meaning_and_every_reference_leads_somewhere(sample):
    body, _, glossary = pages(sample).rpartition("Symbols and abbreviations")
    listed = re.findall(r'<td class="aside"><var>(.*?)</var>', glossary)
    assert len(listed) == len(set(listed)) > 20
    numbered = {
        symbol: {symbol, re.sub(r"\d+<", "i<", symbol), re.sub(r"(?<=[A-Z])\d+<", "<", symbol)}
        for symbol in re.findall("<var>(.*?)</var>", body)
    }
    assert [symbol for symbol, forms in numbered.items() if forms.isdisjoint(listed)] == []
    assert set(re.findall('href="#(.*?)"', pages(sample))) <= set(re.findall('id="(.*?)"', pages(sample)))


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.stem)
def test_every_printed_substitution_reworks(sample):
    page = pages(sample)
    lines = re.findall(
        r'<span class="numbers">(.*?)</span></span> <span class="part">= '
        r'(?:<span class="keyed">(.*?)</span></span> <span class="part">= )?<b class="result">(.*?)</b>',
        page,
    )
    assert len(lines) == page.count('class="numbers"') > 10
    assert [each for each in lines if not survives(*each)] == []


@pytest.mark.parametrize(
    ("name", "rules", "conditions"),
    [
        ("ferry", {"170.170", "170.173", "171.050"}, 8),
        ("catamaran", {"170.170", "170.173", "171.050"}, 4),
        ("three-tube-pontoon", {"170.170", "170.173", "171.052"}, 4),
        ("schooner", {"170.170", "170.173", "171.050", "171.055"}, 4),
    ],
)
def test_each_sample_meets_its_criteria_and_has_a_plot_for_each_condition(name, rules, conditions):
    assessment = assessed(ROOT / f"samples/{name}.yaml")
    judged = [
        c
        for c in results_data(assessment)["checks"]
        if c["rule"] in INTACT and c["verdict"] != "not_applicable"
    ]
    assert {(check["rule"], check["verdict"]) for check in judged} == {(rule, "pass") for rule in rules}
    captions = re.findall(r"<figcaption>.*?</b> (.*?): righting arms", pages(ROOT / f"samples/{name}.yaml"))
    plotted = {caption for caption in captions if not caption.startswith("Case") and "crowded" not in caption}
    assert len(plotted) >= conditions
    assert plotted <= {check["condition"] for check in judged}


def test_the_ferry_has_its_weights_in_a_workbook_and_an_inclining_by_the_yardsticks():
    assessment = assessed(ROOT / "samples/ferry.yaml")
    assert "ferry-weights.xlsx" in assessment.ctx.source.references
    assert [check.warnings for check in assessment.of("170.175") if check.subject == "Lightship"] == [[]]


def test_the_ferrys_summary_has_no_bound_and_no_margin_for_the_choice_of_criteria():
    page = pages(ROOT / "samples/ferry.yaml")
    summary = page[page.index("Summary of results") :].partition("</table>")[0]
    assert "170.173(a)(1)" not in summary
    assert "over\u00a0" not in summary
    marked = [row for row in summary.split("<tr") if "‡" in row]
    assert marked and all("171.080(f)(9)" in row and "Case " in row for row in marked)


def test_the_arm_at_t_of_a_listing_catamaran_is_that_of_the_side_that_is_tabulated():
    sheets = condition_sheets(assessed(ROOT / "samples/catamaran.yaml"))
    assert any(abs(sheet.afloat.heel) > 0.5 for sheet in sheets)
    for sheet in sheets:
        (weather,) = (check for check in sheet.checks if check.rule.id == "170.170")
        (row,) = (row for row in sheet.arms[0].rows if "wind" in row.remark)
        assert si(weather.value("GZ_T")) == pytest.approx(row.gz, abs=1e-4)
