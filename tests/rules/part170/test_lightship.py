import math

import pytest

from submittal.stability.lightship import lightship
from tests.stability.barge import BUILT_UP, FOOT, POUND, barge
from tests.support import load, problems, run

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
            "weight": "2000 lb",
            "distance": f"{step} ft",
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


def test_readings_with_the_wrong_sign_give_no_lightship():
    results = run(barge(inclined(gm=-5)))
    assert "toward the weights" in results.one("170.175", "Lightship")["reason"]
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
