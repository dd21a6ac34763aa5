import pytest

from tests.rules.vessels import SPACED
from tests.support import boat, run

MOVED = {"subdivision.bulkheads.3.at": "49 ft"}
STEP = {"subdivision.deck_steps": [{"at": "18 ft", "freeboard_forward": "4.9 ft", "freeboard_aft": "3 ft"}]}


def compartments(*changes):
    return run(boat(SPACED, *changes)).all("179.220")


def values(checks, symbol):
    return [check.value(symbol) for check in checks]


def verdicts(checks):
    return [check.verdict for check in checks]


def test_first_worked_example():
    checks = compartments()
    assert values(checks, "F") == pytest.approx([0.33, 0.34, 0.5, 0.5133, 0.34], abs=5e-5)
    assert values(checks, "d") == pytest.approx([16.406, 15.300, 19.714, 18.260, 11.657], abs=5e-4)
    assert verdicts(checks) == ["pass"] * 4 + ["fail"]
    assert values(compartments(MOVED)[3:], "d") == pytest.approx([17.964, 11.657], abs=5e-4)
    assert verdicts(compartments(MOVED)) == ["pass"] * 5


@pytest.mark.parametrize(("half", "verdict"), [(2.99, "pass"), (3, "pass"), (3.01, "fail")])
def test_second_worked_example_is_held_to_a_third(half, verdict):
    bulkheads = [{"at": f"{9.9 + side * half:.2f} m", "freeboard": "1.2 m"} for side in (-1, 1)]
    metric = {
        "units": "metric",
        "vessel.length_over_deck": "18 m",
        "subdivision.depth_at_quarter_beam": "2 m",
    }
    check = compartments(metric, {"subdivision.bulkheads": bulkheads})[1]
    assert (check.value("d", "m"), check.value("d_max", "m")) == pytest.approx((6.804, 6))
    assert check.verdict == verdict


TABLE = {10: 0.33, 15: 0.33, 20: 0.34, 25: 0.36, 30: 0.38, 35: 0.43, 40: 0.48, 45: 0.54, 50: 0.61, 55: 0.63}
TABLE |= {60: 0.58, 65: 0.53, 70: 0.48, 75: 0.44, 80: 0.40, 85: 0.37, 90: 0.34, 95: 0.34, 52.5: 0.62}


@pytest.mark.parametrize(("percent", "factor"), TABLE.items())
def test_each_row_of_the_table(percent, factor):
    bulkheads = [{"at": f"{0.6 * percent + side:.2f} ft"} for side in (-1, 1)]
    assert compartments({"subdivision.bulkheads": bulkheads})[1].value("F") == pytest.approx(factor)


def test_a_shorter_bulkhead_deck_is_measured_from_its_own_forward_end():
    first = compartments({"subdivision.bulkhead_deck": {"from": "2 ft", "to": "58 ft"}})[0]
    assert [first.value(symbol) for symbol in ("L", "l", "x")] == pytest.approx([56, 4, 2])


def test_a_missing_freeboard_leaves_only_its_two_compartments_open():
    checks = compartments(MOVED, {"subdivision.bulkheads.1.freeboard": None})
    assert verdicts(checks) == ["pass", "incomplete", "incomplete", "pass", "pass"]
    assert checks[1]["missing"] == ["subdivision.bulkheads[1].freeboard"]
    assert verdicts(compartments({"subdivision": None})) == ["incomplete"]
    assert verdicts(compartments({"subdivision.bulkheads": []})) == ["fail"]


def test_a_raised_deck_gets_no_credit():
    checks = compartments(MOVED, STEP)
    assert values(checks, "f") == pytest.approx([3, 3, 3.65, 4.15, 4])
    # 0.34 x 3 x 60 / 7 = 8.74 ft is too short for the 12 ft compartment, but only by the substitute line.
    assert verdicts(checks) == ["pass", "refer", "pass", "pass", "pass"]
    assert "substitute_line" in checks[1]["readings"]


def test_freeboards_measured_by_the_figures_are_taken_as_given():
    checks = compartments(MOVED, STEP, {"subdivision.freeboards_per_figures": True})
    assert values(checks, "f")[:2] == pytest.approx([5.8, 5.25])


def test_the_lowest_opening_port_light_caps_every_compartment():
    lights = [
        {"name": "High", "sill_above_waterline": "46 in"},
        {"name": "Low", "sill_above_waterline": "42 in"},
        {"name": "Fixed", "sill_above_waterline": "12 in", "opening": False},
    ]
    checks = compartments({"port_lights": lights})
    assert values(checks, "f") == pytest.approx([3.5] * 5)
    assert verdicts(checks) == ["pass", "refer", "pass", "refer", "fail"]
    assert set(verdicts(compartments(MOVED, {"port_lights": [{"name": "Unmeasured"}]}))) == {"incomplete"}


def test_a_cockpit_sole_is_the_lower_deck_of_a_step():
    cockpit = {"name": "Cockpit", "from": "49 ft", "to": "60 ft", "height_above_waterline": "2 ft"}
    assert values(compartments({"vessel.deck": "cockpit", "drainage.recesses": [cockpit]}), "f") == [2] * 5
    assert "pass" not in verdicts(compartments(MOVED, {"vessel.deck": "cockpit"}))


def test_a_stepped_bulkhead_counts_at_its_greatest_and_is_referred():
    checks = compartments(MOVED, {"subdivision.bulkheads.1.stepped_to": "19 ft"})
    assert values(checks, "l")[1:3] == pytest.approx([13, 14])
    assert verdicts(checks) == ["pass", "refer", "refer", "pass", "pass"]


@pytest.mark.parametrize(
    "change",
    [
        {"vessel.hull_form": "catamaran"},
        {"intact.method": "calculation"},
        {"vessel.length": "66 ft"},
        {"vessel.tumblehome": "6 in"},
        {"intact.test.waiver": "OCMI letter"},
    ],
)
def test_a_vessel_that_179_212_does_not_admit(change):
    asked = run(boat(SPACED, change, {"subdivision.method": "simplified"}))
    assert asked.verdicts("179.220") == ["refer"] * 5
    assert asked.one("179.220", "Compartment 5").value("d") == pytest.approx(11.657, abs=5e-4)
    assert asked.one("179.212").verdict == "refer"
    unasked = run(boat(SPACED, change))
    assert not unasked.all("179.220")
    assert {"incomplete", "refer"} & set(unasked.verdicts("171.070"))


def test_a_failed_proof_test_takes_the_method_away():
    assert set(verdicts(compartments(MOVED, {"intact.test.recorded.heel": "15 deg"}))) == {"refer"}


def test_close_bulkheads_get_a_warning_and_no_failure():
    checks = compartments({"subdivision.bulkheads.1.at": "11 ft"})
    assert checks[1].verdict == "pass"
    assert "171.070(e)" in checks[1]["warnings"][0]
