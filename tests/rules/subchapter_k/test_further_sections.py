"""Areas of refuge, the double bottom, an opening in the collision bulkhead, and vessels too large for Type II."""

import pytest

from submittal.advice.limits.passengers import passenger_limits
from submittal.rules.assessment import assess
from submittal.units import magnitude
from tests.limits.vessels import launch, spaced
from tests.rules.part180.outfits import craft, of
from tests.rules.subchapter_k.vessels import NO_HULL, carrying, checks, context, dinner_boat, verdicts
from tests.support import run

ABROAD = {"service.international": True}
OPENINGS = "watertight_integrity.collision_bulkhead_openings"
FLOTATION_FERRY = {
    "service.ferry": True,
    "service.route": "great_lakes",
    "subdivision.ferry": True,
    "subdivision.flotation": True,
}


def sized(feet):
    return dict.fromkeys(("vessel.length", "vessel.length_over_deck", "vessel.lbp"), f"{feet} ft")


@pytest.mark.parametrize(
    ("area", "units", "verdict"),
    [
        ("918 ft2", "us", "pass"),
        ("917 ft2", "us", "fail"),
        ("85.68 m2", "metric", "pass"),
        ("85.6 m2", "metric", "fail"),
        (None, "us", "incomplete"),
    ],
)
def test_the_areas_of_refuge_hold_the_crew_as_well_as_the_passengers(area, units, verdict):
    """306 persons need 918 ft2, or 85.68 m2."""
    assert verdicts("116.520", {"lifesaving.refuge_area": area, "units": units}) == [verdict]


def test_the_areas_of_refuge_can_set_the_limit_of_passengers():
    """800 ft2 hold 266 persons, of whom 6 are crew."""
    keys = {
        "package.covers": ["capacity", "lifesaving"],
        "passenger_decks.0.deck_area": "2875 ft2",
        "service.distance_from_shore": "1 nmi",
        "lifesaving.refuge_area": "800 ft2",
        "lifesaving.lifejackets": {"adult": 400, "child": 40, "lights": 440},
        **craft(of("IBA", 100, 3)),
    }
    limit = passenger_limits(assess(context(dinner_boat(NO_HULL, keys)).source)).total
    assert (limit.most, limit.set_by.rule) == (260, "116.520")


@pytest.mark.parametrize(("units", "depth", "unit"), [("us", 27.0, "in"), ("metric", 68.6, "cm")])
def test_an_lbp_of_180_ft_needs_a_double_bottom_27_inches_deep(units, depth, unit):
    (check,) = checks("171.105", ABROAD, sized(180), {"units": units})
    assert magnitude(check.value("D_db"), unit) == pytest.approx(depth, abs=0.05)


@pytest.mark.parametrize(
    ("feet", "paragraphs"),
    [
        (165, ""),
        (165.1, "(b)"),
        (199.9, "(b)"),
        (200, "(b)(c)"),
        (248.9, "(b)(c)"),
        (249, "(b)(c)(d)"),
    ],
)
def test_a_double_bottom_keeps_the_package_open_whatever_its_extent(feet, paragraphs):
    decided = {"decisions": [{"rule": "171.105", "reference": "MSC letter of 2026-03-02"}]}
    (check,) = checks("171.105", ABROAD, sized(feet), decided)
    assert "".join(each.paragraph for each in check.triggers if each.met) == paragraphs
    assert check.verdict == ("refer" if paragraphs else "not_applicable")


def test_only_a_decision_that_names_the_double_bottom_closes_it():
    def verdict(rule, point):
        decided = {"decisions": [{"rule": rule, "point": point, "reference": "MSC letter of 2026-03-02"}]}
        return verdicts("171.105", ABROAD, sized(180), decided)

    assert (verdict("171.100", "stern_tubes"), verdict("171.105", "double_bottom")) == (
        ["refer"],
        ["declared"],
    )


def test_no_double_bottom_is_asked_for_at_home():
    assert checks("171.105", sized(180)) == []


@pytest.mark.parametrize(
    ("below_deck", "intact_below", "service", "verdict"),
    [
        ("12 in", "36 in", FLOTATION_FERRY, "pass"),
        ("12.1 in", "36 in", FLOTATION_FERRY, "fail"),
        ("12 in", "35.9 in", FLOTATION_FERRY, "fail"),
        ("12 in", None, FLOTATION_FERRY, "incomplete"),
        ("12 in", "36 in", {}, "fail"),
        ("12 in", "36 in", FLOTATION_FERRY | sized(151), "fail"),
    ],
)
def test_only_a_ferry_with_flotation_may_have_a_high_opening_in_its_collision_bulkhead(
    below_deck, intact_below, service, verdict
):
    opening = {"name": "Hawse", "below_deck": below_deck, "intact_below": intact_below}
    found = {each.subject: each.verdict for each in checks("171.085", service, {OPENINGS: [opening]})}
    assert found["Opening, Hawse"] == verdict


def test_subchapter_t_allows_no_such_opening():
    keys = {
        "package.covers": ["watertight_integrity"],
        "service.passengers": 60,
        "declarations": {"collision_bulkhead_unbroken": True},
    }
    listed = {OPENINGS: [{"name": "Hawse", "below_deck": "6 in", "intact_below": "48 in"}]}
    assert "fail" not in run(launch(spaced(8), keys)).verdicts("179.310")
    assert "fail" in run(launch(spaced(8), keys, listed)).verdicts("179.310")


@pytest.mark.parametrize(("tons", "verdicts_given"), [(99, True), (100, False), (150, False)])
def test_a_vessel_that_could_need_type_i_subdivision_gets_no_verdict_by_type_ii(tons, verdicts_given):
    """A ship of 300 ft with 200 passengers. Type I begins at 100 gross tons, where Subchapter K ends."""
    keys = {"vessel.gross_tons": tons, "package.covers": ["subdivision"]}
    results = run(dinner_boat(NO_HULL, ABROAD, sized(300), carrying(200), keys))
    assert results["verdict"] != "pass"
    assert bool(results.all("171.070")) == verdicts_given


def test_the_least_spacing_of_a_dinner_boat_of_120_ft_is_12_ft():
    """Its shortest compartment, from 10 to 24 ft, meets it."""
    spacings = [
        (magnitude(each.attained.value, "ft"), magnitude(each.required.value, "ft"))
        for check in checks("171.070")
        for each in check.comparisons
    ]
    assert min(spacings) == pytest.approx((14, 12))


@pytest.mark.parametrize(("cold", "noted"), [(True, True), (False, False)])
def test_life_floats_in_cold_water_bring_the_note_on_the_statute(cold, noted):
    keys = {"service.route": "lakes_bays_and_sounds", "service.distance_from_shore": "5 nmi"}
    (check,) = checks("117.207", keys, {"service.cold_water": cold}, craft(of("LF", 102, 3)))
    assert (check.verdict, any("3104" in note for note in check.notes)) == ("pass", noted)


@pytest.mark.parametrize(
    ("rule", "key"),
    [
        ("171.100", "service.international"),
        ("171.105", "service.international"),
        ("171.073", "subdivision.bulkheads"),
        ("171.124", "watertight_integrity.doors"),
    ],
)
def test_a_missing_input_does_not_set_a_rule_aside(rule, key):
    (check,) = checks(rule, sized(180), {key: None})
    assert (check.verdict, check.needs) == ("incomplete", (key,))


def test_a_vessel_too_short_for_a_double_bottom_need_not_say_where_it_goes():
    assert verdicts("171.105", sized(160), {"service.international": None}) == ["not_applicable"]
