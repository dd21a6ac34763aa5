import difflib
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from submittal.vessel.rewriting import on_one_line, parsed, rewritten, value_at
from tests.support import SAMPLES

TEXT = """\
# Heading
format: 1
package:
  contact: |
    1 Wharf
    Harbor

vessel:
  name: Heron     # as painted
  lbp:            # waterline
  beam: 14'-6"
subdivision:
  bulkheads:  # bow first
    - {at: 7 ft, collision: yes}  # peak
    # The engine room
    - {at: 20 ft}
drainage:
  recesses:
    - name: Cockpit
      drains: []
loads: [{name: Ice}]
"""
BULKHEADS, RECESS = ("subdivision", "bulkheads"), ("drainage", "recesses", 0)


def differences(old, new):
    return [line for line in difflib.ndiff(old.split("\n"), new.split("\n")) if line[0] in "+-"]


@pytest.mark.parametrize(
    ("path", "value", "lines"),
    [
        (
            ("vessel", "name"),
            "Egret II",
            ["-   name: Heron     # as painted", "+   name: Egret II  # as painted"],
        ),
        (("vessel", "name"), None, ["-   name: Heron     # as painted", "+   name:           # as painted"]),
        (("vessel", "lbp"), "40 ft", ["-   lbp:            # waterline", "+   lbp: 40 ft      # waterline"]),
        (("vessel", "beam"), None, ["-   beam: 14'-6\""]),
        (("vessel", "depth"), "6 ft", ["+   depth: 6 ft"]),
        (("service", "crew"), "2", ["+ ", "+ service:", "+   crew: 2"]),
        (("package", "contact"), "A", ["-   contact: |", "-     1 Wharf", "-     Harbor", "+   contact: A"]),
        (("package", "logo"), "a.png", ["+   logo: a.png"]),
        (
            (*BULKHEADS, 1, "name"),
            "Fr 3, aft",
            ["-     - {at: 20 ft}", '+     - {at: 20 ft, name: "Fr 3, aft"}'],
        ),
        ((*BULKHEADS, 2, "at"), "30 ft", ["+     - {at: 30 ft}"]),
        ((*BULKHEADS, 1), None, ["-     - {at: 20 ft}"]),
        (
            BULKHEADS,
            [{"at": "7 ft", "collision": "yes"}, {"at": "9 ft"}, {"at": "20 ft"}],
            ["+     - {at: 9 ft}"],
        ),
        (
            (*RECESS, "drains", 0, "count"),
            "2",
            ["-       drains: []", "+       drains:", "+         - {count: 2}"],
        ),
        ((*RECESS, "name"), None, ["-     - name: Cockpit", "-       drains: []", "+     - drains: []"]),
        (("loads", 0), None, ["- loads: [{name: Ice}]"]),
    ],
)
def test_only_the_lines_of_the_value_change(path, value, lines):
    assert sorted(differences(TEXT, rewritten(TEXT, path, value))) == sorted(lines)


def test_a_file_of_comments_alone_takes_its_first_value():
    assert rewritten("# Mine", ("vessel", "name"), "A") == "# Mine\nvessel:\n  name: A\n"


@settings(max_examples=60)
@given(
    st.text(st.characters(exclude_categories=["Cs"]), min_size=1, max_size=8)
    | st.text("-:#,[]{}'\" \n~?a1", min_size=1, max_size=5)
)
def test_any_text_stays_text(text):
    for path in (("vessel", "name"), (*BULKHEADS, 0, "name")):
        document = parsed(rewritten(TEXT, path, text))
        assert (value_at(document.tree, path), document.problems) == (text, [])


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.stem)
def test_values_of_each_sample_can_be_changed_and_removed(sample):
    text = sample.read_text("utf-8")
    single = [path for path, typed in parsed(text).typed.items() if "\n" not in typed]
    for path in single[3::59]:
        assert len(differences(text, rewritten(text, path, "1 m"))) == 2
        assert parsed(rewritten(text, path, None)).tree != parsed(text).tree


def test_comments_outlive_the_last_entry_of_their_list():
    emptied = rewritten(rewritten(TEXT, (*BULKHEADS, 0), None), (*BULKHEADS, 0), None)
    assert "  bulkheads:  # bow first\n    # The engine room\ndrainage:" in emptied


@pytest.mark.parametrize("text", [TEXT, json.dumps(parsed(TEXT).tree, indent=1)], ids=["yaml", "json"])
def test_anything_can_be_removed_or_replaced(text):
    for path in filter(None, parsed(text).spans):
        for value in ("x", [], [{"a": "1", "b": ["2"]}], {"c": {"d": "3"}}):
            written = value_at(parsed(rewritten(text, path, value)).tree, path)
            assert on_one_line(written) == on_one_line(value)
        assert parsed(rewritten(text, path, None)).tree != parsed(text).tree or path[-1] == "lbp"
