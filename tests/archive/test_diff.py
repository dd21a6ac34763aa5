"""What changed between two issues, and the revision record."""

import json

import pytest

import submittal
from submittal.archive.container import Container
from submittal.archive.diff import Side, compare
from submittal.archive.page_text import page_words
from submittal.rules.assessment import assess
from tests.archive.commands import command, verify
from tests.archive.edits import OLDER, attached, editing, json_in, mend_manifest, stream_of
from tests.archive.vessels import BRIEF, LARGER_DRAINS, logo, write_vessel
from tests.support import changed, load

LOADS = [{"name": name, "weight": weight} for name, weight in (("Ice", "100 lb"), ("Bait", "50 lb"))]


def between(old, new, color="navy"):
    sides = ((changed(BRIEF, old), logo()), (changed(BRIEF, new), logo(color)))
    return compare(*(Side.of(assess(load(tree, {"art/logo.png": art})._source)) for tree, art in sides))


def plain(lines):
    return [[cell.replace("\u00a0", " ") for cell in line] for line in lines]


def inputs(old, new):
    return [(change.key, change.old, change.new) for change in between(old, new).inputs]


@pytest.fixture(scope="module")
def revised(package, tmp_path_factory):
    vessel = write_vessel(tmp_path_factory.mktemp("revised"), changed(BRIEF, LARGER_DRAINS))
    assert command("build", vessel, "--previous", package).status == 0
    return vessel.with_suffix(".pdf")


def test_verdicts_come_first_then_inputs_as_typed_then_results(folder, revised):
    ran = command("diff", folder / "launch.yaml", revised.with_suffix(".yaml"))
    lines = ran.out.splitlines()
    assert ran.status == 0
    assert [line for line in lines if line.isalpha()] == ["Verdicts", "Inputs", "Results"]
    verdicts = lines[1 : lines.index("")]
    assert any(line.startswith("  178.450") and line.endswith("fail -> pass") for line in verdicts)
    assert "  drainage.recesses[Cockpit].drains[0].width: 6 in -> 60 in" in lines
    assert any(line.endswith("attained: 24 in² -> 240 in²") for line in lines)


def test_packages_and_vessel_files_compare_alike(folder, signed, revised):
    pairs = (signed, revised), (signed, revised.with_suffix(".yaml")), (folder / "launch.yaml", revised)
    answers = [command("diff", old, new, "--json") for old, new in pairs]
    assert {(ran.out.encode(), ran.err) for ran in answers} == {(attached(revised, "changes.json"), "")}
    changes = json.loads(answers[0].out)
    assert (changes["old"]["revision"], changes["new"]["revision"]) == ("A", "B")
    assert {"value": 240, "unit": "in2"} in [each["new"] for each in changes["results"]]


@pytest.mark.parametrize(
    "same",
    [
        {
            "vessel.length": "18.288 m",
            "vessel.beam": "216 in",
            "drainage.recesses.0.bulwark_height": "2'-0\"",
        },
        {"vessel.keel_laid": "May 1, 2024", "service.cold_water": "no", "vessel.material": "Aluminum"},
        {"package.preliminary": False},
    ],
)
def test_the_same_value_written_otherwise_is_no_change(same):
    assert between({}, same).tally == "No input, result or verdict changed."


def test_a_package_in_other_units_has_the_same_attained_figures():
    changes = between({}, {"units": "metric"})
    assert [change.key for change in changes.inputs] == ["units"]
    # What is required may move, since the regulation rounds its metric figures separately.
    assert not [change for change in changes.results if change.description.endswith("attained")]
    wider = between({}, {"units": "metric", **LARGER_DRAINS}).groups["Results"]
    assert ("24 in²", "1,548.4 cm²") in [(old.replace(".0", ""), new) for _, old, new in plain(wider)]


def test_a_small_change_is_not_rounded_away():
    (_, old, new), *_ = between({}, {"drainage.recesses.0.drains.0.width": "6.00005 in"}).groups["Results"]
    assert old != new


def test_entries_of_a_list_are_matched_by_name_and_not_by_place():
    assert inputs({"loads": LOADS}, {"loads": LOADS[::-1]}) == []
    assert inputs({"loads": LOADS}, {"loads": LOADS[1:]}) == [
        ("loads[Ice]", "{name: Ice, weight: 100 lb}", None)
    ]
    assert inputs({"loads": LOADS}, {"loads": LOADS, "loads.0.name": "Salt"}) == [
        ("loads[Salt].name", "Ice", "Salt")
    ]
    assert [key for key, _, _ in inputs({}, {"loads": LOADS})] == ["loads[Ice]", "loads[Bait]"]


def test_an_unnamed_entry_put_first_is_one_change():
    (drain,) = BRIEF["drainage"]["recesses"][0]["drains"]
    more = {"drainage.recesses.0.drains": [{"count": 2, "diameter": "2 in"}, drain]}
    assert inputs({}, more) == [("drainage.recesses[Cockpit].drains[0]", None, "{count: 2, diameter: 2 in}")]


def test_keys_that_come_and_go():
    assert inputs({}, {"vessel.owner": "Test Owner"}) == [("vessel.owner", None, "Test Owner")]
    assert inputs({"package.preliminary": "yes"}, {}) == [("package.preliminary", "yes", "no (by default)")]


def test_a_changed_file_under_the_same_name_is_a_change():
    (change,) = between({}, {}, color="red").inputs
    assert change.key == "package.logo"
    assert change.old != change.new


def test_a_package_is_compared_by_the_results_that_it_was_issued_with(package, folder, out):
    with editing(package, out) as pdf:
        with json_in(pdf, "results.json") as results:
            results["checks"].pop()
        mend_manifest(pdf, program=OLDER)
    ran = command("diff", out, folder / "launch.yaml")
    assert "no such check ->" in ran.out
    assert "different versions" in ran.out


def test_the_revision_record_is_printed_and_regenerates_alone(revised, out):
    pages = [" ".join(words) for words in page_words(Container(revised.read_bytes(), "revised"))]
    assert "Since revision A:" in pages[1]
    assert "drains[0].width 6 in 60 in" in " ".join(pages[2:])
    assert command("regenerate", revised, "-o", out).status == 0
    assert out.read_bytes() == revised.read_bytes()
    ran = verify(revised)
    assert ran.status == 0
    assert "submittal diff" in ran.says("pages")


def test_a_revision_record_that_hides_a_change_is_found_out(package, revised, out):
    with editing(revised, out) as pdf:
        with json_in(pdf, "changes.json") as changes:
            changes["inputs"].pop()
        mend_manifest(pdf)
    assert "does not list the same changes" in command("diff", package, out).err
    assert verify(out).answers[3] == "no"


def test_an_altered_package_is_not_compared(package, out):
    with editing(package, out) as pdf:
        stream_of(pdf, "vessel.yaml").write(b"format: 1")
    assert command("diff", out, package).refused("not whole")


def test_the_previous_issue_is_never_overwritten(package, folder):
    before = package.read_bytes()
    with pytest.raises(submittal.InputError, match="would replace an input"):
        submittal.build(submittal.load(folder / "launch.yaml"), package, previous=package)
    assert package.read_bytes() == before


def test_html_has_the_revision_record_with_its_text_escaped(folder, package, tmp_path):
    old = write_vessel(tmp_path, changed(BRIEF, {"vessel.owner": "<script>船</script>"}))
    submittal.build(submittal.load(folder / "launch.yaml"), tmp_path / "new.html", previous=old)
    text = (tmp_path / "new.html").read_text("utf-8")
    assert "&lt;script&gt;&lt;U+8239&gt;" in text
    assert "<script>" not in text
