"""What a newcomer types: read where it can mean one thing, and explained at the right line where it cannot."""

import datetime

import pytest

from submittal.errors import InputError
from submittal.units import magnitude
from submittal.vessel.rows import rows_of
from tests.support import ROOT, boat, load, problems

TEXT = (ROOT / "samples/charter-boat.yaml").read_text().replace("  logo: logo.png\n", "")
TEXT = TEXT[: TEXT.index("declarations:")]


def read(tree):
    return load(tree)._source.file


def typed(old, new):
    assert old in TEXT
    return TEXT.replace(old, new, 1)


def line_of(fragment):
    return TEXT[: TEXT.index(fragment)].count("\n") + 1


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("  passengers: 30", "  passengers:30"),
        ("  passengers: 30", "  passengers:\t30\t"),
        ("  passengers: 30", "  passengers: 30\t# by the rail"),
        ("  passengers: 30", "  Passengers: 30 persons"),
        ("  length_over_deck:", "  Length over deck:"),
        ("{adult: 32, child: 4}", "{adult:32, child:4}"),
        ("{adult: 32, child: 4}", "\n    adult:32\n    child:4"),
        ("      - {width: 60 in}", "      -{width: 60 in}"),
        ("units: us", "units: US."),
        ("cold_water: yes", "cold_water: Y"),
        ("international: no", "international: N"),
        ("above_bulkhead_deck: 0", "above_bulkhead_deck: none"),
        ("  hull_form:", "  bulb: none\n  major_conversion: N/A\n  hull_form:"),
    ],
)
def test_ordinary_typing_means_the_same(old, new):
    assert read(typed(old, new)) == read(TEXT)


def test_none_is_an_empty_list_and_not_applicable_is_a_blank():
    file = read(
        boat({"watertight_integrity": {"doors": "None", "hatches": "n/a"}, "vessel.tumblehome": "none"})
    )
    assert (file.watertight_integrity.doors, file.watertight_integrity.hatches) == ((), None)
    assert file.vessel.tumblehome.magnitude == 0


@pytest.mark.parametrize("key", ["intact.test.recorded.immersion", "service.distance_from_shore"])
def test_none_is_not_zero_where_zero_would_flatter_the_vessel(key):
    (problem,) = problems(boat({key: "none"}))
    assert "leave it blank" in problem.fix


def test_other_ordinary_forms():
    tank = {"name": "Fuel", "contents": "Fuel Oil", "from": "9 ft", "to": "12 ft", "bottom": "1 ft"}
    file = read(
        boat(
            {"service.route": "Lakes, Bays & Sounds", "vessel.gross_tons": "24 GT"},
            {"vessel.keel_laid": "June 2026", "vessel.official_number": "N/A"},
            {"tanks": [tank | {"top": "2 ft", "port": "-1 ft", "starboard": "1 ft"}]},
        )
    )
    assert (file.service.route, file.tanks[0].contents) == ("lakes_bays_and_sounds", "diesel")
    assert (file.vessel.gross_tons, file.vessel.official_number) == (24, "N/A")
    assert file.vessel.keel_laid == datetime.date(2026, 6, 1)
    assert str(file.vessel.keel_laid) == "2026-06"


@pytest.mark.parametrize(
    ("key", "text", "says"),
    [
        ("service.waters", "unprotected", 'mean "exposed"'),
        ("service.waters", "not protected", 'mean "exposed"'),
        ("service.waters", "semi-protected", 'mean "partially_protected"'),
        ("service.waters", "protcted", 'mean "protected"'),
        ("service.route", "lakes", 'mean "lakes_bays_and_sounds"'),
        ("service.distance_from_shore", "20 miles", "statute"),
        ("service.weight_per_person", "0.1 ST", "2,000"),
        ("service.passengers", "many", "as in 24, with"),
        ("vessel.keel_laid", "March 1996", "Add it"),
    ],
)
def test_a_suggestion_points_the_right_way(key, text, says):
    (problem,) = problems(boat({key: text}))
    assert says in problem.fix


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("partially_protected", "mostly protected"),
        ("partially_protected", "nonprotected"),
        ("partially_protected", "less protected"),
        ("closure: watertight", "closure: non-watertight"),
        ("closure: watertight", "closure: weatertight"),
        ("limited_coastwise", "unlimited coastwise"),
        ("32 ft3", "32 UK gallons"),
    ],
)
def test_a_word_that_means_something_else_is_not_suggested(old, new):
    (problem,) = problems(typed(old, new))
    assert "Did you mean" not in problem.fix


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("name: Blue Runner", "name: 'Bout Time", "quotation mark"),
        ("name: Blue Runner", 'name: "Blue" Runner', "quotation mark"),
        ("format: 1", "```yaml\nformat: 1", "backticks"),
        ("crew: 2", "crew 2", "no colon"),
        ("crew: 2", "crew = 2", "no colon"),
        ("crew: 2", "crw:2", "space after the colon"),
        ("{width: 60 in}", "{width: 60 in", "never closed"),
        ("{count: 2, width: 12 ft}", "{count: 2 width: 12 ft}", "comma"),
        ("{name: Ice and bait", "{name: Ice, bait", '"Ice, bait"'),
        ("draft: 2'-10\"", "draft: -", "leave it blank"),
    ],
)
def test_faulty_yaml_is_explained_at_its_own_line(old, new, says):
    (problem,) = problems(typed(old, new))
    assert (problem.line, says in str(problem)) == (line_of(old), True)


def test_a_second_block_is_the_only_fault():
    (problem,) = problems(TEXT + "service:\n  passengers: 30\n")
    assert f"already given on line {line_of('service:')}" in problem.message
    assert problem.line == TEXT.count("\n") + 1


def test_rich_text_is_named():
    (problem,) = problems("{\\rtf1\\ansi\nformat: 1\\\n}")
    assert "rich text" in problem.message


@pytest.mark.parametrize("shift", [-2, -1, 1, 2])
def test_a_line_out_of_line_is_named_with_the_spaces_to_add_or_remove(shift):
    lines, wrong, meant = TEXT.split("\n"), [], read(TEXT)
    rows = list(rows_of(TEXT))
    # The last entry of an inner list could as well be one of the list around it, but for its keys.
    for row in (*rows[shift % 3 :: 3], *(each for each in rows if "side: transom" in each.text)):
        # Moved in, the key below a long text becomes more of that text.
        if row.indent + shift < 0 or row.key in ("addressee", "drawings"):
            continue
        moved = " " * (row.indent + shift) + row.text.lstrip()
        try:
            same = read("\n".join([*lines[: row.number - 1], moved, *lines[row.number :]])) == meant
        except InputError as error:
            fix = f"{'Remove' if shift > 0 else 'Add'} {abs(shift)} space"
            same = [(each.line, fix in each.fix) for each in error.problems] == [(row.number, True)]
        if not same:
            wrong.append(row.text)
    assert wrong == []


def test_the_weights_moved_give_the_moment_and_must_agree_with_it():
    moved = [{"weight": "1000 lb", "distance": "6 ft"}, {"weight": "400 lb", "distance": "30 in"}]
    recorded = read(boat({"intact.test.recorded.weights_moved": moved})).intact.test.recorded
    assert magnitude(recorded.moment, "ft-lb") == pytest.approx(7000)
    (problem,) = problems(boat({"intact.test.recorded": {"weights_moved": moved, "moment": "7200 ft-lb"}}))
    assert problem.key == "intact.test.recorded.moment"
    (problem,) = problems(boat({"intact.test.recorded.weights_moved": [{"weight": "9 lb"}]}))
    assert problem.key == "intact.test.recorded.weights_moved[0].distance"
