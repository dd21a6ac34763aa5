"""The page is for the reviewer, and the warnings are for the user."""

import re

import pytest

from submittal import register
from submittal.report.front_matter import front_matter
from submittal.report.prose import input_name, prose
from submittal.rules.assessment import assess
from tests.report.reading import Table, notes_to_the_user, printed, text_of, wrong_margins, wrong_totals
from tests.rules.vessels import COCKPIT, SPACED
from tests.running import command
from tests.stability.barge import BUILT_UP, barge, tank
from tests.support import ROOT, as_text, boat, load

_HULL = {"name": "Hull", "weight": "60 LT", "at": ["30 ft", "0 ft", "4 ft"]}
ESTIMATED = {"lightship": {"basis": "estimate", "items": [_HULL]}}


def page_of(tree):
    return re.sub("<[^>]*>", "", text_of(printed(assess(load(tree)._source)))).replace("\u00a0", " ")


@pytest.mark.parametrize(
    "text",
    [
        "Not given: intact.test.recorded.",
        "Key weight_aboard",
        "See docs/validation.md",
        "The equations were not seen.",
        "The regulation is silent; confirm this with the Marine Safety Center.",
        "☐ Lines",
    ],
)
def test_the_search_for_notes_to_the_user_finds_them(text):
    assert notes_to_the_user(text)


def test_the_search_for_wrong_sums_finds_them():
    rows = [["a", "460.6"], ["b", "−63.0"], ["Total", "434.6"]]
    assert list(wrong_totals(Table(["Shape", "Area"], ["", "", "total"], rows)))
    titles = ["Required", "Attained", "Margin", "%"]
    assert list(wrong_margins(Table(titles, [""], [["≥ 2.0", "3.0", "+1.0", "+33"]])))
    assert not list(wrong_margins(Table(titles, [""], [["≥ 2.0", "3.0", "+1.0", "+50"]])))


def test_no_reading_states_its_caution_to_the_reviewer():
    for reading in register.readings().values():
        assert notes_to_the_user(f"{reading.statement(reading.where)} {reading.request or ''}") == []


def test_an_unverified_reading_is_a_warning_to_the_user_and_a_request_to_the_reviewer(tmp_path):
    vessel = boat(SPACED, {"package.covers": ["intact", "subdivision"]})
    (tmp_path / "boat.yaml").write_text(as_text(vessel))
    for words in (["check"], ["build", "-o", tmp_path / "boat.html"]):
        said = command(*words, tmp_path / "boat.yaml").err
        assert re.search(r"Before you sign, 178\.330\(b\).*not been verified", said)
        assert re.search(r"Before you sign, 179\.220\(a\).*not seen", said)
    assert "177.202(a)" in said, "the plans to send"
    page = page_of(vessel)
    assert "We ask you to concur that this wind pressure may be used." in page
    assert "d = F × f × L / D, the formula of the 1996 edition" in page
    assert notes_to_the_user(page) == []


def test_a_figure_with_its_own_source_needs_no_concurrence():
    own = {
        "readings.wind_pressure_partially_protected": {"value": "11 lb/ft2", "source": "OCMI letter of May 2"}
    }
    page = page_of(boat(own, {"package.covers": ["intact"]}))
    assert "The applicant uses 11 lb/ft² in place of 10 lb/ft²" in page
    assert "concur" not in page


def test_only_the_assumptions_that_bear_on_the_vessel_are_printed():
    fuel, sewage = tank("Fuel", "diesel", (10, 14), (-2, 2)), tank("Holding", "sewage", (20, 24), (-2, 2))
    without, with_it = (page_of(barge(BUILT_UP, {"tanks": tanks})) for tanks in ([fuel], [fuel, sewage]))
    assert "sewage" not in without.lower() and "Sewage tanks always count" in with_it
    assert "sailing vessel." not in without and "gunwale" not in without and "Cargo is" not in without


@pytest.mark.parametrize(
    ("key", "words"),
    [
        ("intact.test.recorded", "the results of the proof test"),
        ("intact.test.recorded.weight_aboard", "the weight aboard at the proof test"),
        ("vessel.lbp", "the length between perpendiculars"),
        ("drainage.recesses[0].bulwark_height", "the bulwark height of Cockpit"),
        ("drainage.recesses[0].drains[0].at", "the position of drain 1 of Cockpit"),
        ("service.international", "whether the vessel makes international voyages"),
    ],
)
def test_a_key_is_named_in_words(key, words):
    assert input_name(load(boat(COCKPIT))._source.file, key) == words


def test_words_that_only_look_like_keys_are_left_alone():
    file = load(boat())._source.file
    text = "The hull is in hull.stl. The vessel has tanks, 12'-6\" long."
    assert prose(file, text) == text
    assert prose(file, "vessel.draft isn't known.") == "The draft isn’t known."


@pytest.mark.parametrize(
    ("change", "asks"),
    [
        ({}, "the attendance of a marine inspector at the proof test"),
        ({"package.request": "Please amend the letter of May 2."}, "Please amend the letter of May 2."),
        ({"declarations.person_weight_representative": False}, "We do not request approval"),
    ],
)
def test_the_letter_asks_for_what_the_applicant_wants(change, asks):
    assert asks in page_of(boat(change, {"package.covers": ["intact"]})).partition("Sincerely")[0]


@pytest.mark.parametrize(("covers", "asks"), [(["intact"], False), (["intact", "subdivision"], True)])
def test_no_stability_letter_is_asked_for_while_subdivision_applies_and_is_left_out(covers, asks):
    request = front_matter(assess(load(boat(SPACED, {"package.covers": covers}))._source)).request
    assert ("We do not yet ask for a stability letter" not in request) is asks


def test_a_result_that_waits_on_the_proof_test_is_marked():
    bulkheads = [*SPACED["subdivision"]["bulkheads"], {"at": "54 ft", "freeboard": "4 ft"}]
    untested = {"package.covers": ["intact", "subdivision"], "intact.test": None}
    page = page_of(boat(SPACED, untested, {"subdivision.bulkheads": bulkheads}))
    assert re.search(r"Simplified bulkhead spacing: .{0,120}pass †", page)
    assert "It waits on the simplified stability proof test (178.330)" in page


def test_a_decision_is_printed_with_the_point_that_it_closed():
    decided = {"decisions": [{"rule": "170.175", "reference": "MSC letter of March 2, 2026"}]}
    page = page_of(barge(BUILT_UP, {"lightship.acceptance": None}, decided))
    assert re.search("Decided in .*yet to accept.* MSC letter of March 2, 2026", page)


@pytest.mark.parametrize(("changes", "asks"), [({}, True), ({"package.preliminary": True}, False)])
def test_an_estimate_asks_to_do_without_the_test_unless_it_only_stands_in_for_one(changes, asks):
    page = page_of(barge(BUILT_UP, ESTIMATED, changes))
    assert ("dispense with the stability test under 170.175(d)" in page) is asks


def test_the_letter_names_each_cited_record_that_is_not_enclosed():
    cited = {"lightship.reference": "Estimate WE-1", "lightship.acceptance": "Letter 12"}
    enclosed = {"package.drawings": [{"number": "WE-1", "title": "Weight estimate"}]}
    for changes, expected in (({}, ["Estimate WE-1", "Letter 12"]), (enclosed, ["Letter 12"])):
        assert front_matter(assess(load(barge(BUILT_UP, cited, changes))._source)).not_enclosed == expected


def test_the_report_holds_no_rule_number():
    sources = [*(ROOT / "submittal/report").rglob("*.py"), *(ROOT / "templates").glob("*.html")]
    assert [
        path.name for path in sources if re.search(r"\b1[78]\d\.\d{2,3}\b", path.read_text("utf-8"))
    ] == []
