import json
import re

import jsonschema
import pytest
from ruamel.yaml import YAML

from submittal import register
from submittal.editor.drawing import measuring
from submittal.manual.reference import pages
from submittal.manual.schema import schema
from submittal.manual.starter import KINDS, starter, statements
from tests.running import command
from tests.support import ROOT, SAMPLES, load, run


@pytest.fixture(scope="module")
def validator():
    whole = schema()
    kind = jsonschema.validators.validator_for(whole)
    kind.check_schema(whole)
    return kind(whole)


def as_an_editor_reads_it(text):
    return json.loads(json.dumps(YAML(typ="safe").load(text), default=str))


@pytest.mark.parametrize("units", ["us", "metric"])
@pytest.mark.parametrize("kind", KINDS)
def test_a_starter_loads_and_is_open(kind, units, validator):
    text = starter(kind, units)
    results, tree = run(text), as_an_editor_reads_it(text)
    assert results["verdict"] == "open"
    asked = {
        key for check in results["checks"] for key in check["missing"] if key.startswith("declarations.")
    }
    assert asked == {f"declarations.{name}" for name in tree["declarations"]}
    validator.validate(tree)


@pytest.mark.parametrize("kind", ["flush", "pontoon", "sailing"])
def test_a_starter_for_a_calculation_asks_for_a_hull_and_weights(kind, validator):
    text = starter(kind, "us", by_calculation=True)
    results = run(text)
    assert results["verdict"] == "open"
    assert {"hull", "lightship.items"} <= {key for check in results["checks"] for key in check["missing"]}
    validator.validate(as_an_editor_reads_it(text))


def test_the_starter_mark_alone_keeps_a_package_from_passing():
    text = (ROOT / "samples/pontoon-boat.yaml").read_text()
    assert (run(text)["verdict"], run(text + "starter: yes\n")["verdict"]) == ("pass", "open")


def test_new_never_overwrites(tmp_path):
    assert command("new", "boat.yaml", "--kind", "Open boat", cwd=tmp_path).status == 0
    written = (tmp_path / "boat.yaml").read_text()
    assert "deck: open" in written
    assert json.loads((tmp_path / "submittal.schema.json").read_text()) == schema()
    assert command("new", "boat.yaml", cwd=tmp_path).status == 2
    assert (tmp_path / "boat.yaml").read_text() == written


def test_the_list_of_statements_keeps_the_answers_given():
    block = as_an_editor_reads_it(statements(load((ROOT / "samples/metric-launch.yaml").read_text())._source))
    assert block["declarations"]["no_well_forward"] == "yes"
    assert block["declarations"]["test_witnessed"] is None
    assert "cockpit_self_bailing" not in block["declarations"]


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.stem)
def test_the_schema_takes_each_sample_and_catches_a_misspelling(sample, validator):
    tree = as_an_editor_reads_it(sample.read_text())
    validator.validate(tree)
    tree["vessel"]["lenght"] = "1 ft"
    with pytest.raises(jsonschema.ValidationError):
        validator.validate(tree)


@pytest.fixture(scope="module")
def generated():
    return pages()


@pytest.mark.parametrize("page", ["keys.md", "readings.md", "glossary.md", "vessel.schema.json"])
def test_the_generated_pages_are_current(page, generated):
    assert (ROOT / "docs" / page).read_text() == generated[page], "run `make docs`"


def test_the_drawings_of_the_measurements_are_current():
    stale = [
        page
        for page, text in measuring.pages(ROOT).items()
        if (ROOT / "docs" / page).read_text("utf-8") != text
    ]
    assert stale == [], "run `make docs`"


def test_a_position_is_drawn_along_the_boat():
    """A raked stem is higher than it is long, and an upright tape there would read as a freeboard."""
    drawing = (ROOT / "docs/measuring/lengths-and-heights.svg").read_text("utf-8")
    tape = re.search(r'data-key="vessel.forward_perpendicular">.*?</g>', drawing)[0]
    assert re.search(r'<path d="M[\d. ]+H', tape)


def test_the_registers_hold_nothing_unused():
    code = "".join(path.read_text() for path in (ROOT / "submittal").rglob("*.py"))
    names = [
        name
        for name in (*register.readings(), *register.declarations())
        if not name.startswith("wind_pressure")
    ]
    assert [name for name in names if f'"{name}"' not in code] == []
