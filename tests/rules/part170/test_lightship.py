import math

import pytest

from submittal.stability.lightship import lightship
from tests.stability.barge import BUILT_UP, FOOT, POUND, barge, tank
from tests.support import load, problems, run, undrawn_html_of

DECLARED = {
    "declarations": dict.fromkeys(
        ("all_loads_counted", "calculation_weight_representative", "prepared_for_inclining"), True
    ),
    "subdivision.bulkheads": [{"at": "6 ft", "collision": True}],
}
LEVEL = [{"at": at, "port": "3.5 ft", "starboard": "3.5 ft"} for at in ("5 ft", "55 ft")]
# At 2.5 ft the box displaces 153,600 lb, and KM is 1.25 + 256 / 30 ft.
WEIGHT, KM = 153600, 1.25 + 256 / 30


def inclined(gm=5.0, **more):
    steps = zip((10, 10, -20, -10, -10, 20), (10, 20, 0, -10, -20, 0), strict=True)
    shifts = [
        {
            "weight": "4000 lb",
            "distance": f"{step / 2} ft",
            "deflections": [f"{n * 2000 * at / WEIGHT / gm!r} in" for n in (100, 80)],
        }
        for step, at in steps
    ]
    pendulums = [{"name": "Fore", "length": "100 in"}, {"name": "Aft", "length": "80 in"}]
    test = {
        "witnessed": True,
        "water_density": "64 lb/ft3",
        "freeboards": LEVEL,
        "pendulums": pendulums,
        "shifts": shifts,
    }
    return {"conditions": None, "lightship": {"basis": "inclining", "test": test, **more}}


def found(*changes):
    total = lightship(load(barge(*changes))._source).total
    return [total.weight / POUND, *(each / FOOT for each in total.cg)]


@pytest.mark.parametrize(
    ("displacement", "shift", "length", "gm", "within"),
    [
        ("9000 LT", {"weight": "100 LT", "distance": "30 ft", "heel": "8 deg"}, None, 2.37, 5e-3),
        (
            "2600 LT",
            {"weight": "3 LT", "distance": "40 ft", "deflections": ["2 in"]},
            "29 ft 6 in",
            8.17,
            5e-3,
        ),
        (
            "60 LT",
            {"weight": "1000 lb", "distance": "12 ft", "deflections": ["2.1 in"]},
            "96 in",
            4.082,
            5e-4,
        ),
    ],
)
def test_textbook_inclinings(displacement, shift, length, gm, within):
    test = {"displacement": displacement, "lcg": "30 ft", "km": "20 ft", "witnessed": True, "shifts": [shift]}
    test["pendulums"] = [{"name": "Plumb line", "length": length}] if length else []
    change = {"hull": None, "vessel.beam": "50 ft", "lightship": {"basis": "inclining", "test": test}}
    check = run(barge(change)).one("170.175", "Lightship")
    assert [check.value("GM_0"), check.value("KG_0")] == pytest.approx([gm, 20 - gm], abs=within)
    assert check.verdict == "refer", "one shift shows no straight line"


def test_an_inclining_with_weights_to_add_remove_and_move():
    changes = inclined(
        remove=[{"name": "Weights", "weight": "8000 lb", "at": ["30 ft", "0 ft", "7 ft"]}],
        add=[{"name": "Raft", "weight": "400 lb", "at": ["50 ft", "5 ft", "15 ft"]}],
        move=[
            {
                "name": "Anchor",
                "weight": "200 lb",
                "from": ["55 ft", "0 ft", "6 ft"],
                "to": ["5 ft", "0 ft", "7 ft"],
            }
        ],
    )
    slack, light = {"lightship.test.free_surface_moment": "15360 ft-lb"}, WEIGHT - 7600
    height = KM - 5 - 0.1
    assert found(changes, slack) == pytest.approx(
        [light, 30 + (8000 - 10000) / light, 2000 / light, (WEIGHT * height - 56000 + 6000 + 200) / light]
    )
    assert run(barge(changes, slack)).one("170.175", "Lightship").value("KG_0") == pytest.approx(height)


def test_a_survey_with_trim_and_list_puts_g_on_the_plumb_line_through_b():
    trim, heel = 0.02, 0.01
    freeboards = [
        {
            "at": f"{x} ft",
            **{
                side: f"{3.5 - trim * (x - 30) - heel * y!r} ft"
                for side, y in (("port", -8), ("starboard", 8))
            },
        }
        for x in (5, 30, 55)
    ]
    keys = {
        "basis": "deadweight_survey",
        "vcg": "5 ft",
        "test": {"water_density": "64 lb/ft3", "freeboards": freeboards},
    }
    along, across = 3600 / 30 * trim, 256 / 30 * heel
    above_b = 5 - (1.25 + (along * trim + across * heel) / 2)
    assert found({"lightship": keys}) == pytest.approx(
        [WEIGHT, 30 + along - trim * above_b, across - heel * above_b, 5]
    )


def test_the_assumed_height_of_a_survey_is_the_lightships():
    keys = {"basis": "survey", "vcg": "5 ft", "test": {"water_density": "64 lb/ft3", "freeboards": LEVEL}}
    keys["remove"] = [{"name": "Staging", "weight": "3600 lb", "at": ["30 ft", "0 ft", "20 ft"]}]
    assert found({"lightship": keys}) == pytest.approx([150000, 30, 0, 5])


def test_an_estimate_is_the_sum_of_its_items():
    items = [
        {"name": "Hull", "weight": "90000 lb", "at": ["30 ft", "0 ft", "3 ft"]},
        {"name": "House", "weight": "30000 lb", "at": ["26 ft", "1 ft", "11 ft"]},
    ]
    assert found({"lightship": {"basis": "estimate", "items": items}}) == pytest.approx([120000, 29, 0.25, 5])


@pytest.mark.parametrize(
    ("changes", "overall"),
    [
        ([inclined()], "pass"),
        ([inclined(), {"lightship.test.witnessed": False}], "open"),
        ([inclined(), {"lightship.test.witnessed": None}], "open"),
        ([inclined(), {"lightship.test.shifts.0.deflections": ["3.1 in", "2.5 in"]}], "open"),
        ([BUILT_UP], "open"),
        ([BUILT_UP, {"lightship.acceptance": "Letter 12"}], "pass"),
        ([], "open"),
        ([{"lightship": {"basis": "stated", "acceptance": "Letter 12"}}], "pass"),
    ],
)
def test_only_a_witnessed_inclining_or_an_accepted_basis_lets_the_package_pass(changes, overall):
    results = run(barge(DECLARED, *changes))
    assert results["verdict"] == overall
    assert {c["rule"] for c in results["checks"] if c["verdict"] in ("refer", "incomplete")} <= {"170.175"}


def test_a_doubtful_inclining_draws_cautions():
    warnings = " ".join(run(barge(inclined(gm=2))).one("170.175", "Lightship")["warnings"])
    assert f"{math.degrees(math.atan(40000 / WEIGHT / 2)):.1f}°" in warnings
    assert "Nothing is deducted" in warnings


def test_pendulums_that_never_moved_give_no_lightship_even_with_a_slack_tank():
    slack = {"tanks": [tank("Fuel", "diesel", (20, 40), (-4, 4))]}
    tree = barge(inclined(), slack, {"lightship.test.soundings": [{"tank": "Fuel", "sounding": "6 in"}]})
    for shift in tree["lightship"]["test"]["shifts"]:
        shift["deflections"] = ["0 in"] * len(shift["deflections"])
    (missing,) = run(tree).one("170.175", "Lightship")["missing_keys"]
    assert missing["key"] == "lightship.test.shifts"


def test_readings_with_the_wrong_sign_give_no_lightship():
    results = run(barge(inclined(gm=-5)))
    (missing,) = results.one("170.175", "Lightship")["missing_keys"]
    assert missing["key"] == "lightship.test.shifts" and "toward the weights" in missing["hint"]
    assert set(results.verdicts("170.170")) == {"incomplete"}


@pytest.mark.parametrize(
    ("change", "key"),
    [
        ({"lightship.weight": "70 LT"}, "lightship.weight"),
        ({"lightship.test.freeboards.1.at": "9 ft"}, "lightship.test.freeboards"),
        ({"lightship.test.freeboards.1.port": "42 ft"}, "lightship.test.freeboards[1]"),
        ({"lightship.test.shifts.2.deflections": ["1 in"]}, "lightship.test.shifts[2].deflections"),
        ({"lightship.test.shifts.2.distance": "0 ft"}, "lightship.test.shifts[2].distance"),
        ({"lightship.test.km": "9 ft"}, "lightship.test.km"),
    ],
)
def test_a_faulty_record_is_located(change, key):
    assert [problem.key for problem in problems(barge(inclined(), change))] == [key]


CHANGES = "Changes to the lightship"


def weight_at(pounds, x=30):
    return [{"name": "Change", "weight": f"{pounds} lb", "at": [f"{x} ft", "0 ft", "4 ft"]}]


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"add": weight_at(3200)}, "pass"),
        ({"add": weight_at(3210)}, "refer"),
        ({"remove": weight_at(3210)}, "refer"),
        ({"add": weight_at(59200)}, "refer"),
        ({"add": weight_at(2000), "remove": weight_at(2000)}, "refer"),
        # 3,000 lb from end to end moves the LCG by 3000 x 33 / 160,000 = 0.62 ft, over 1% of 60 ft.
        (
            {
                "move": [
                    {
                        "name": "Chain",
                        "weight": "3000 lb",
                        "from": ["2 ft", 0, "3 ft"],
                        "to": ["35 ft", 0, "3 ft"],
                    }
                ]
            },
            "refer",
        ),
        (
            {
                "move": [
                    {
                        "name": "Chain",
                        "weight": "3000 lb",
                        "from": ["2 ft", 0, "3 ft"],
                        "to": ["34 ft", 0, "3 ft"],
                    }
                ]
            },
            "pass",
        ),
    ],
)
def test_changes_to_an_accepted_lightship_are_referred_beyond_the_yardsticks(changes, verdict):
    keys = {f"lightship.{key}": value for key, value in changes.items()}
    results = run(barge(DECLARED, BUILT_UP, {"lightship.acceptance": "Letter 12"}, keys))
    assert results.one("170.175", CHANGES).verdict == verdict
    assert (results["verdict"] == "pass") == (verdict == "pass")


def test_a_decision_closes_the_changes():
    keys = {"lightship.acceptance": "Letter 12", "lightship.add": weight_at(8000)}
    keys["decisions"] = [{"rule": "170.175", "subject": CHANGES, "reference": "Letter 13"}]
    assert run(barge(DECLARED, BUILT_UP, keys))["verdict"] == "pass"


@pytest.mark.parametrize(
    ("changes", "referred"),
    [
        ({"add": weight_at(17000)}, False),
        ({"add": weight_at(17100)}, True),
        ({"remove": weight_at(30700)}, False),
        ({"remove": weight_at(30800)}, True),
    ],
)
def test_a_vessel_that_was_inclined_far_from_its_lightship_is_referred(changes, referred):
    verdicts = [each.verdict for each in run(barge(inclined(**changes))).all("170.175", CHANGES)]
    assert verdicts == (["refer"] if referred else [])


def test_margins_add_weight_at_the_center_and_raise_it():
    items = [{"name": "Hull", "weight": "100000 lb", "at": ["28 ft", "0 ft", "4 ft"]}]
    for margin in ({"weight": "5 %", "vcg": "6 in"}, {"weight": "5000 lb", "vcg": "12.5%"}):
        keys = {"basis": "estimate", "items": items, "margin": margin}
        assert found({"lightship": keys}) == pytest.approx([105000, 28, 0, 4.5])
    assert [each.key for each in problems(barge(inclined(margin={"weight": "5 %"})))] == [
        "lightship.margin.weight"
    ]


def surveyed(**test):
    return {"lightship": {"basis": "survey", "vcg": "5 ft", "test": {"water_density": "64 lb/ft3", **test}}}


def marks(*drafts, **more):
    return [{"at": f"{x} ft", "port": f"{d} ft", "starboard": f"{d} ft", **more} for x, d in drafts]


def test_draft_marks_give_the_waterline_that_freeboards_do():
    drafts = [
        each | {"port": "2.92 ft", "starboard": "3.08 ft"} for each in marks((5, 0), (55, 0), zero="-6 in")
    ]
    freeboards = [each | {"port": "3.58 ft", "starboard": "3.42 ft"} for each in LEVEL]
    by_marks = found(surveyed(drafts=drafts))
    assert by_marks == pytest.approx(found(surveyed(freeboards=freeboards)))
    assert by_marks[0] == pytest.approx(WEIGHT)
    assert found(surveyed(drafts=drafts[:1], freeboards=freeboards[1:])) == pytest.approx(by_marks)


@pytest.mark.parametrize("sag", [0.15, -0.15])
def test_a_box_that_bends_displaces_its_end_draft_and_two_thirds_of_the_sag(sag):
    drafts = marks((0, 2.5), (30, 2.5 + sag), (60, 2.5))
    assert found(surveyed(drafts=drafts, hog_and_sag=True))[:2] == pytest.approx(
        [61440 * (2.5 + 2 * sag / 3), 30]
    )
    warnings = run(barge(surveyed(drafts=drafts))).one("170.175", "Lightship")["warnings"]
    assert any(f"{'sag' if sag > 0 else 'hog'} of 0.15" in each for each in warnings)
    assert (
        problems(barge(surveyed(drafts=drafts[::2], hog_and_sag=True)))[0].key == "lightship.test.hog_and_sag"
    )


def test_a_sounded_tank_is_deducted_with_its_free_surface():
    tanks = {"tanks": [tank("Water", "fresh_water", (20, 24), (-3, 3), density="62.5 lb/ft3")]}
    keys = {"lightship.test.soundings": [{"tank": "Water", "sounding": "12 in"}]}
    liquid, moment = 62.5 * 4 * 6, 62.5 * 4 * 6**3 / 12
    height, light = KM - 5 - moment / WEIGHT, WEIGHT - liquid
    assert found(inclined(), tanks, keys) == pytest.approx(
        [light, (WEIGHT * 30 - liquid * 22) / light, 0, (WEIGHT * height - liquid * 1.5) / light], abs=1e-6
    )
    assert "Tanks at the test" in undrawn_html_of(barge(inclined(), tanks, keys))
    deep = run(barge(inclined(), tanks, keys, {"lightship.test.soundings.0.sounding": "12 ft"}))
    assert deep.one("170.175", "Lightship").verdict == "incomplete"


def test_each_departure_from_custom_is_named():
    listing = [each | {"port": "3.6 ft", "starboard": "3.4 ft"} for each in LEVEL]
    record = barge(inclined(add=weight_at(4000)), {"lightship.test.freeboards": listing})
    check = run(record).one("170.175", "Lightship")
    for words in (
        "read at 2 places",
        "list of 0.7°",
        "shifts was 6",
        "pendulums was 2",
        "swung less: Fore, Aft",
        "2.5%",
    ):
        assert words in " ".join(check["warnings"])
    assert check.verdict == "pass"
