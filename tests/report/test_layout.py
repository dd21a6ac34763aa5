"""No page is left nearly empty, and no table leaves a row or two alone."""

import re
import subprocess
from unittest import mock

import pytest

from submittal.exhibits.package import work_out
from submittal.report import heights, html, outline, pdf
from submittal.report.blocks import Chapter, Column, Heading, Paragraph, Table, Together
from submittal.report.chapters import conditions
from submittal.rules.assessment import assess
from tests.stability.barge import BUILT_UP, barge
from tests.support import boat, load

COLUMNS = (Column("Item", 30), Column("Remark", 50), Column("Weight", 20, numeric=True, unit="lb"))
TOP_MARGIN = 54


def table(rows, style="dense", words=3):
    cells = [[f"Row{n}", "a few ordinary words " * words, "1.0"] for n in range(rows)]
    return Table("Weights", COLUMNS, cells, "A note under the table.", style)


def words_by_page(chapters, tmp_path):
    """With the height of each word's foot below the top margin. The letter and the cover are left out."""
    with mock.patch.object(outline, "chapters", return_value=chapters):
        page = html.for_print(assess(load(boat())._source))
    body = re.sub(r'(?s)<section class="letter">.*?(?=<section class="chapter)', "", page.html)
    (tmp_path / "a.pdf").write_bytes(pdf.render(html.Page(body, page.assets)))
    boxes = subprocess.check_output(["pdftotext", "-bbox", tmp_path / "a.pdf", "-"], encoding="utf-8")
    return [
        {word: float(foot) - TOP_MARGIN for foot, word in re.findall(r'yMax="([\d.]+)">([^<]*)', each)}
        for each in boxes.split("<page ")[1:]
    ]


def test_estimated_heights_are_no_less_than_the_true_ones_and_not_much_more(tmp_path):
    blocks = [
        Heading("Sheet"),
        table(5, "dense tight"),
        table(3, "dense", 1),
        table(3, "", 5),
        Paragraph("End"),
    ]
    (page,) = words_by_page([Chapter("Test", blocks, new_page=True)], tmp_path)[-1:]
    assert page["End"] <= heights.CHAPTER_HEADING + heights.height(blocks) <= 1.12 * page["End"]


def test_a_long_table_carries_at_least_four_rows_over_and_a_short_one_is_not_divided(tmp_path):
    # 52 of these rows fill the first page, and 9 would fit under the next table.
    blocks = [table(53, words=1), table(36, words=1), table(12, words=1)]
    pages = words_by_page([Chapter("Test", blocks, new_page=True)], tmp_path)
    first, second, third = pages[-3:]
    assert ("Row48" in first, "Row49" in second) == (True, True)
    assert ["(continued)" in page for page in (first, second, third)] == [False, True, False]
    assert {"Row0", "Row11"} <= set(third)


@pytest.mark.parametrize(("loads", "paged"), [(0, True), (30, False)])
def test_conditions_have_a_page_each_only_if_all_of_them_fit(loads, paged):
    crates = [
        {"name": f"Crate {n}", "weight": "50 lb", "at": ["30 ft", "0 ft", "6 ft"]} for n in range(loads)
    ]
    appendix = conditions.appendix(work_out(assess(load(barge(BUILT_UP, {"loads": crates}))._source)))
    assert {isinstance(block, Together) for block in appendix.blocks} == {paged}
    assert appendix.new_page is paged
