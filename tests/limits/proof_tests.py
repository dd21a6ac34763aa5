"""46 CFR 178.215 to 178.340: the simplified stability proof tests, and who may take them.

The text of 178.330(b) has lost its wind pressures. Those here are the ones that the register of readings gives.
"""

from tests.limits.table import Limits, Threshold
from tests.limits.vessels import WATERS, feet, launch, recess

_RECORDED = {"weight_aboard": "9000 lb", "moment": "26000 ft-lb", "immersion": "10 in", "heel": "6 deg"}
_TESTED = {
    "package.covers": ["intact"],
    "vessel.draft": "4.5 ft",
    "intact.test": {
        "passenger_deck_width": "14 ft",
        "windage_area": "400 ft2",
        "windage_centroid_height": "4 ft",
        "freeboard": "42 in",
        "recorded": _RECORDED,
    },
}
_SAILING = {
    "vessel.propulsion": "auxiliary_sail",
    "service.daytime_only": True,
    "intact.test.sail_area": "1200 ft2",
    "intact.test.sail_centroid_height": "20 ft",
    "intact.test.downflooding_angle": "70 deg",
}
_COCKPIT = {"vessel.deck": "cockpit", "drainage.recesses": [recess(48, 58)]}
_CATAMARAN = {"vessel.hull_form": "catamaran"}
_PONTOON = {
    **WATERS["protected"],
    "vessel.hull_form": "pontoon",
    "vessel.depth": "3.5 ft",
    "vessel.draft": "1.4 ft",
    "pontoons": {
        "count": 2,
        "section": "wall_sided",
        **feet(width=3, height=3.25, spacing=13, deck_gap=0.25),
    },
    "pontoons.length": "60 ft",
    "pontoons.constant_length": "56 ft",
    "passenger_decks": [
        feet(name=name, from_=start, to=start + 25, width=13.5, level=3.5) | {"passengers": 20}
        for name, start in (("Fore", 5), ("Aft", 30))
    ],
    "intact.test.freeboard": None,
    "intact.test.recorded": {
        "weight_aboard": "9000 lb",
        "moment": "50000 ft-lb",
        **feet(pontoon_draft=1.4, pontoon_draft_heeled=1.75, trim_clearance=0.5),
    },
}


def _tested(*changes):
    return launch(_TESTED, *changes)


def _may_take_the_test(results):
    return results.one("178.310").verdict == "pass"


ELIGIBILITY = [
    Limits("178.215", "average", _tested(), ("170.090(c)", "w", ">=", "185 lb")),
    Limits(
        "178.310",
        "monohull",
        _tested(),
        ("(c)(1)", "L", "<=", "65 ft", "19.8 m"),
        ("(c)(3)", "n_d", "<=", "1"),
    ),
    Threshold(
        "178.310",
        "(c)(2) passengers on an international voyage",
        "<=",
        "12",
        None,
        lambda count: _tested({"service.international": True, "service.passengers": count}),
        _may_take_the_test,
    ),
    Limits("178.320", "monohull", _tested(), ("(a)", "t", "<=", "2 % * B")),
    Limits(
        "178.320",
        "catamaran",
        _tested(_CATAMARAN),
        ("(a)(2)", "N", "<=", "49"),
        ("(a)", "t", "<=", "2 % * B"),
    ),
    Limits(
        "178.320",
        "pontoon",
        _tested(_PONTOON),
        ("(b)(1)", "N", "<=", "49"),
        ("(b)(5)", "L_c", ">=", "90 % * L_h"),
        ("(b)(7)(i)", "B_p", "<=", "s + b"),
        ("(b)(7)(ii)", "L_d", "<=", "L_h"),
        ("(b)(7)(ii)", "L_d", "=", "50 ft"),
        ("(b)(8)", "g", "<=", "6 in", "0.15 m"),
        ("(b)(9)", "s", ">=", "6 ft", "1.83 m"),
        ("(b)(10)", "b", ">=", "2 ft", "0.61 m"),
    ),
    Limits(
        "178.325",
        "sloop",
        _tested(_SAILING, _COCKPIT),
        ("(a)(4)", "N", "<=", "49"),
        ("(a)(5)", "N_s", "<", "6"),
        ("(a)(6)", "θ_f", ">", "60 deg"),
        ("(a)(7)", "L_", "<=", "20 % * LOD"),
        ("(b)", "t", "<=", "2 % * B"),
    ),
]

_UPSTAIRS = {
    "vessel.decks_above_bulkhead_deck": 1,
    "passenger_decks": [
        feet(name="Main", from_=10, to=55, width=14, level=8) | {"passengers": 30},
        feet(name="Upper", from_=20, to=40, width=12, level=15) | {"passengers": 10},
    ],
    "intact.test.recorded.upper_deck_weight": "2500 lb",
}


def _well(waters, gunwale):
    deck = recess(10, 60, drains=[{"count": 8, **feet(width=1, height=0.25), "non_return": True}])
    keys = {"vessel.deck": "well", "drainage.weather_decks": [deck], "intact.test.freeboard": "12 in"}
    return _tested(WATERS[waters], keys, {"intact.test.gunwale_height": gunwale, "vessel.depth": "5.5 ft"})


def _all_upstairs(load):
    """Seven passengers there stand for 1,722.35 lb, and with the crew they weigh 1,665 lb."""
    counts = {"service.passengers": 7, "passenger_decks.0.passengers": 0, "passenger_decks.1.passengers": 7}
    return _tested(_UPSTAIRS, counts, {"loads": [{"name": "Gear", "weight": load}]})


_HEAVY = {"service.divers": 10, "service.dive_gear_weight": "100 lb", "service.weight_per_person": "200 lb"}

MONOHULL_TEST = [
    Limits(
        "178.330",
        "heavy divers, low amidships",
        _tested(_HEAVY, {"intact.test.least_freeboard_at": "30 ft"}),
        ("(a)(4)(v)", "W_T", "=", "42 * 200 lb + 10 * 100 lb"),
        ("(e)(1)", "x_m", "=", "30 ft"),
    ),
    Threshold(
        "178.330",
        "(a)(4)(vi) a load that makes up the upper deck's share",
        ">=",
        "57.35 lb",
        None,
        _all_upstairs,
        lambda results: any(
            step["symbol"] == "W_au" for step in results.one("178.330", "Heeling test")["steps"]
        ),
    ),
    Limits(
        "178.330",
        "flush deck",
        _tested(_UPSTAIRS, {"service.divers": 10}),
        ("(a)(4)", "W_a", ">=", "W_T"),
        ("(a)(4)(v)", "W_T", "=", "42 * 185 lb + 10 * 80 lb", "42 * 185 lb + 10 * 36.3 kg"),
        ("(a)(4)(iv)", "z_T", "=", "39 in", "1.0 m"),
        ("(a)(4)(vi)", "W_au", ">=", "N_u * 185 lb * 1.33"),
        ("(a)(4)(vi)", "N_u", "=", "10"),
        ("(b)", "M_p", "=", "W * B_p / 6"),
        ("(b)", "M_w", "=", "10 lb/ft2 * A * H", "48.8 kg/m2 * A * H"),
        ("(b)", "M_a", ">=", "max(M_p, M_w)"),
        ("(d)(1)", "i_a", "<=", "f / 2"),
        ("(d)(7)", "θ", "<=", "14 deg"),
        ("(e)(2)", "x_m", "=", "3 / 4 * 60 ft"),
    ),
    Limits(
        "178.330",
        "ferry, seated",
        _tested(
            {
                "service.ferry": True,
                "intact.test.passengers_seated": True,
                "intact.test.recorded.ferry_clearance": "6 in",
            }
        ),
        ("178.330(a)(4)", "W_a", ">=", "(N + N_c) * 185 lb"),
        ("(a)(4)(iv)", "z_T", "=", "30 in", "760 mm"),
        ("(g)", "c", ">=", "0 in"),
    ),
    Limits(
        "178.330",
        "under sail",
        _tested(_SAILING),
        ("(c)(3)", "M_s", "=", "1.0 lb/ft2 * A_s * H_s", "4.9 kg/m2 * A_s * H_s"),
        ("(b)", "M_a", ">=", "max(M_p, M_w, M_s)"),
        ("(d)(5)", "i_a", "<=", "f"),
    ),
    Limits("178.330", "well deck", _well("partially protected", "48 in"), ("(d)(2)", "i_a", "<=", "f / 2")),
    Limits(
        "178.330",
        "deep well",
        _well("protected", "48 in"),
        ("(d)(2)", "f", "<=", "h_g / 4"),
        ("(d)(2)", "i_a", "<=", "f"),
        ("(b)", "P", "=", "7.5 lb/ft2", "36.6 kg/m2"),
    ),
    Limits("178.330", "shallow well", _well("protected", "47 in"), ("(d)(2)", "i_a", "<=", "f / 2")),
    Limits(
        "178.330",
        "cockpit, exposed",
        _tested(_COCKPIT, WATERS["exposed"]),
        ("(d)(3)(i)", "i_a", "<=", "f * (2 * LOD - 1.5 * L_) / (4 * LOD)"),
        ("(b)", "P", "=", "15 lb/ft2", "73.3 kg/m2"),
    ),
    Limits(
        "178.330", "cockpit", _tested(_COCKPIT), ("(d)(3)(ii)", "i_a", "<=", "f * (2 * LOD - L_) / (4 * LOD)")
    ),
    Limits("178.330", "open boat", _tested({"vessel.deck": "open"}), ("(d)(4)", "i_a", "<=", "f / 4")),
    Limits("178.330", "catamaran", _tested(_CATAMARAN), ("(d)(6)", "i_a", "<=", "min(f, T) / 3")),
    Limits(
        "178.330",
        "shallow catamaran",
        _tested(_CATAMARAN, {"vessel.draft": "3 ft", "vessel.depth": "6.5 ft"}),
        ("(d)(6)", "i_a", "<=", "3 ft / 3"),
    ),
]

PONTOON_TEST = [
    Limits(
        "178.340",
        "wall-sided",
        _tested(_PONTOON),
        ("178.330(a)(4)", "W_a", ">=", "W_T"),
        ("178.330(a)(4)", "W_T", "=", "42 * 185 lb"),
        ("(b)", "M_pc", "=", "42 * 185 lb * (B_p - 2.0 ft) / 2", "42 * 185 lb * (B_p - 0.61 m) / 2"),
        ("(b)", "M_w", "=", "7.5 lb/ft2 * A * H", "36.6 kg/m2 * A * H"),
        ("(b)", "M_a", ">=", "max(M_pc, M_w)"),
        ("(c)", "S_e", "=", "3 ft * (3.25 ft - 1.75 ft)"),
        ("(c)(1)", "S_e", ">=", "S_1 - S_0"),
        ("(c)(2)", "S_e", ">=", "S / 4"),
        ("(d)", "c", ">=", "0 in"),
    ),
]

ENTRIES = [*ELIGIBILITY, *MONOHULL_TEST, *PONTOON_TEST]
