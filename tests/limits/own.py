"""Limits that are Submittal's own, where the regulation is silent. They are here so that none moves unnoticed."""

from tests.limits.table import Limits, Row, Threshold
from tests.limits.vessels import WATERS, barge, feet, in_feet, launch, recess, stated
from tests.support import ROOT, changed


def _degrees(angle):
    return float(angle.split()[0])


def _curve(heels, arm):
    return stated(
        WATERS["exposed"], righting_arms={"unit": "ft", **{f"{h:.10g}": round(arm(h), 6) for h in heels}}
    )


def _is_worked(rule):
    return lambda results: results.one(rule).verdict != "incomplete"


def _spaced_arms(gap):
    return _curve([n * _degrees(gap) for n in range(7)], lambda heel: 0.05 * heel)


def _peak_near_its_limit(gap):
    """Its areas meet (b) but not (c). It is highest at 26 degrees, and could peak before the 25 that (b) asks for."""
    near = 26 - _degrees(gap)
    arms = {0: 0, 5: 0.1, 10: 0.2, 15: 0.4, near: 0.69, 26: 0.7, 30: 0.695, 35: 0.69, 40: 0.68, 45: 0.5}
    return _curve(arms, arms.get)


def _rising_to(end):
    def arm(heel):
        return 0.05 * heel

    crowded = {
        "righting_arms": _curve([0, 10, 20, 30, _degrees(end)], arm)["conditions"][0]["stated"][
            "righting_arms"
        ]
    }
    tubes = {"count": 2, "section": "wall_sided", **feet(width=5, height=8, length=60, spacing=11)}
    crowded["downflooding_angle"] = "20 deg"
    return stated(
        {"vessel.hull_form": "pontoon", "pontoons": tubes}, crowded_5_ft2=crowded, crowded_2_ft2=crowded
    )


STATED_CURVES = [
    Threshold(
        "170.173", "gap that fixes the peak", "<=", "5 deg", None, _peak_near_its_limit, _is_worked("170.173")
    ),
    Threshold(
        "170.170", "gap between stated arms", "<=", "10 deg", None, _spaced_arms, _is_worked("170.170")
    ),
    Threshold(
        "170.173", "gap between stated arms", "<=", "10 deg", None, _spaced_arms, _is_worked("170.173")
    ),
    Threshold(
        "171.052",
        "end of a curve that still rises",
        ">=",
        "40 deg",
        None,
        _rising_to,
        lambda results: "incomplete" not in results.verdicts("171.052"),
    ),
]


def _two_wells(gap="0 m", step="0 m"):
    """The forward one has no drains of its own."""
    dry = recess(40, 50 - in_feet(gap), drains=[], height_above_waterline=f"{1 + in_feet(step):.10g} ft")
    keys = {"vessel.deck": "cockpit", "drainage.recesses": [dry, recess(50, 58)]}
    return launch({"package.covers": ["drainage"]}, keys)


def _one_basin(results):
    return not results.all("178.420", "Drains, Deck from 40")


def _filled(share):
    tank = feet(name="Tank", from_=24, to=36, shape="hull", contents="ballast") | {"fill": share}
    return barge(
        {"package.covers": ["subdivision"], "tanks": [tank], "conditions.0.free_surface_moment": "0 ft-lb"}
    )


def _deck_above_the_depth(height):
    """The box of the reference cases is 6 ft deep."""
    keys = {"package.covers": ["subdivision"], "conditions": None, "passenger_decks.0.level": "6 ft"}
    hull = {"file": "barge.stl", "units": "ft", "aft": "+x", "up": "+z"}
    return barge(keys, {"hull": hull, "vessel.depth": f"{6 - in_feet(height):.10g} ft"})


OTHERS = [
    Limits(
        "178.420",
        "a basin short of its share",
        changed(
            _two_wells(gap="1 m"),
            {
                "drainage.recesses.0.drains": [{"count": 1, "diameter": "2 in"}],
                "drainage.recesses.1.drains.0.count": 8,
            },
        ),
        ("(d)", "A_b", ">=", "A_s"),
    ),
    Threshold(
        "175.400",
        "protected waters unquestioned, from shore",
        "<=",
        "5 nmi",
        None,
        lambda distance: launch({"service.waters": "protected", "service.distance_from_shore": distance}),
        lambda results: "refer" not in [each.verdict for each in results.all("175.400", "Class of waters")],
    ),
    Threshold(
        "178.420",
        "gap within one basin",
        "<=",
        "0.04999 m",
        None,
        lambda gap: _two_wells(gap=gap),
        _one_basin,
    ),
    Threshold(
        "178.420",
        "step within one basin",
        "<=",
        "0.14999 m",
        None,
        lambda step: _two_wells(step=step),
        _one_basin,
    ),
    Threshold(
        "171.017",
        "a tank that counts as filled",
        ">=",
        "95 %",
        None,
        _filled,
        # At a permeability of 60% the box floats at 3.41 ft, and at 95% at 3.70 ft.
        lambda results: results.one("171.017", "Compartment 3").value("T_F") < 3.5,
    ),
    Threshold(
        "171.015",
        "a deck edge above the depth that may be a bulwark",
        ">=",
        "0.07601 m",
        None,
        _deck_above_the_depth,
        lambda results: "subdivision.deck_at_side" in results.one("171.015")["missing"],
        files={"barge.stl": (ROOT / "tests" / "cases" / "barge.stl").read_bytes()},
    ),
]

_UNHELD = {
    "package.covers": ["intact"],
    "intact.test": feet(passenger_deck_width=8, windage_centroid_height=3, freeboard=1)
    | {"windage_area": "100 ft2"},
}
_NARROW = feet(
    **{
        f"vessel.{key}": size
        for key, size in (("length", 30), ("length_over_deck", 30), ("lbp", 26), ("beam", 9), ("depth", 4))
    }
)
_TUBES = {
    "count": 2,
    "section": "wall_sided",
    **feet(width=2, height=3, length=30, constant_length=28, spacing=7, deck_gap=0.25),
}
_PONTOON = {
    **WATERS["protected"],
    "vessel.hull_form": "pontoon",
    "pontoons": _TUBES,
    "intact.test.freeboard": None,
}

TEST_PLANS = [
    Limits(
        "178.330",
        "plan",
        launch(_UNHELD, _NARROW, {"vessel.gross_tons": 9}),
        Row("(b)", "tan(θ_min)", "=", "M / (64 lb/ft3 * 30 ft * (9 ft) ** 3 / 12)", subject="Test plan"),
        Row("(b)", "i_min", "=", "9 ft / 2 * tan(θ_min)", subject="Test plan"),
        Row("(d)(1)", "i_min", "<=", "f / 2", subject="Test plan"),
        Row("(d)(7)", "θ_min", "<=", "14 deg", subject="Test plan"),
    ),
    Limits(
        "178.340",
        "plan",
        launch(_UNHELD, _NARROW, _PONTOON, {"vessel.gross_tons": 9, "service.passengers": 20}),
        Row("(c)(1)", "S_e", ">=", "S_s", subject="Test plan"),
        Row("(c)(1)", "S_s", "=", "M / 7 ft / 30 ft / 64 lb/ft3", subject="Test plan"),
        Row("(c)(2)", "S_e", ">=", "S / 4", subject="Test plan"),
    ),
]

ENTRIES = [*STATED_CURVES, *OTHERS, *TEST_PLANS]
