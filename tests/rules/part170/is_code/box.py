"""A box of 30 × 7.5 × 4.5 m at a draft of 2.5 m, and the weather criterion worked for it with none of our code."""

import math
from functools import cache
from itertools import pairwise

from submittal.report.results_json import results_data
from submittal.rules.assessment import Assessment, context_of
from submittal.rules.part170.is_code import a22_righting_arms, a23_weather, a31_passenger_ships
from tests.support import Run, boat, load

CURVE, WEATHER, HEEL = "IS Code A.2.2", "IS Code A.2.3", "IS Code A.3.1"
LENGTH, BEAM, DEPTH, DRAFT, TONNES = 30, 7.5, 4.5, 2.5, 576.5625
CROWD = 150 * 185 * 0.45359237 / 1000
DECK = {
    "name": "Main",
    "from": "2.5 m",
    "to": "27.5 m",
    "width": "7.5 m",
    "level": "4.5 m",
    "passengers": 150,
}

BOX = {
    "units": "metric",
    "package.covers": ["intact"],
    "vessel.length": "30 m",
    "vessel.length_over_deck": "30 m",
    "vessel.lbp": "30 m",
    "vessel.forward_perpendicular": "0 m",
    "vessel.beam": "7.5 m",
    "vessel.depth": "4.5 m",
    "vessel.bilge": "sharp",
    "vessel.gross_tons": 99,
    "service.route": "coastwise",
    "service.waters": "exposed",
    "service.water_density": "1025 kg/m3",
    "service.speed": "12 kn",
    "service.passengers": 150,
    "intact": {"method": "calculation", "standard": "is_code"},
    "hull": {"shape": "box"},
    "passenger_decks": [DECK],
    "windage": [{"name": "House", "from": "5 m", "to": "25 m", "bottom": "4.5 m", "top": "7 m"}],
    "openings": [],
    "conditions": [{"name": "Full", "displacement": f"{TONNES} t", "lcg": "15 m", "vcg": "2.6 m"}],
}


def box(*changes, floods_at=45):
    """With a vent on each side that reaches the water at this heel."""
    phi = math.radians(floods_at)
    height = (_waterline(phi) + 3 * math.sin(phi)) / math.cos(phi)
    vent = {"name": "Vent", "at": ["15 m", "3 m", f"{height:.9f} m"], "both_sides": True, "closure": "open"}
    return boat(BOX, {"openings": [vent]}, *changes)


def by_code(tree):
    """The Code's rules alone. The checks of the input would question the invented curves that try its limits."""
    ctx, modules = context_of(load(tree)._source), (a22_righting_arms, a23_weather, a31_passenger_ships)
    return Run(results_data(Assessment(ctx, tuple(check for each in modules for check in ctx.run(each)), ())))


def _immersed(phi, level):
    """The area and the center of the section below a waterline, by clipping its outline."""
    corners = [(-BEAM / 2, 0), (BEAM / 2, 0), (BEAM / 2, DEPTH), (-BEAM / 2, DEPTH), (-BEAM / 2, 0)]
    wet = []
    for p, q in pairwise(corners):
        hp, hq = (z * math.cos(phi) - y * math.sin(phi) - level for y, z in (p, q))
        if hp <= 0:
            wet.append(p)
        if hp * hq < 0:
            wet.append(tuple(a + (b - a) * hp / (hp - hq) for a, b in zip(p, q, strict=True)))
    edges = [(p, q, p[0] * q[1] - q[0] * p[1]) for p, q in pairwise([*wet, *wet[:1]])]
    area = sum(cross for _, _, cross in edges) / 2
    return area, *(sum((p[n] + q[n]) * cross for p, q, cross in edges) / (6 * area or 1) for n in (0, 1))


def root(function, low, high):
    for _ in range(45):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    return low


@cache
def _waterline(phi):
    return root(lambda level: _immersed(phi, level)[0] - BEAM * DRAFT, -10, 10)


def arm(heel, kg=2.6, tcg=0.0):
    phi = math.radians(heel)
    _, y, z = _immersed(phi, _waterline(phi))
    return (y - tcg) * math.cos(phi) + (z - kg) * math.sin(phi)


def _area(kg, tcg, start, stop):
    """In m·rad: the work done in heeling is the gain in the height of G above B."""

    def separation(heel):
        phi = math.radians(heel)
        _, y, z = _immersed(phi, _waterline(phi))
        return (kg - z) * math.cos(phi) - (tcg - y) * math.sin(phi)

    return separation(stop) - separation(start)


def weather(kg=2.6, tcg=0.0, floods_at=45, k=0.7):
    """The house is 50 m² at 5.75 m, and the hull 60 m² at 3.5 m."""
    steady = 504 * (50 * (5.75 - 1.25) + 60 * (3.5 - 1.25)) / (9810 * TONNES)
    gust, gm = 1.5 * steady, DRAFT / 2 + BEAM**2 / (12 * DRAFT) - kg
    period = 2 * (0.373 + 0.023 * 3 - 0.043 * 0.3) * BEAM / math.sqrt(gm)
    rows = pairwise([(0, 0.1), (6, 0.1), (7, 0.098), (8, 0.093), (12, 0.065), (14, 0.053), (16, 0.044)])
    s = next(s0 + (s1 - s0) * (period - t0) / (t1 - t0) for (t0, s0), (t1, s1) in rows if period <= t1)
    roll = 109 * k * 0.9 * math.sqrt((0.73 + 0.6 * (kg - DRAFT) / DRAFT) * s)
    heel, first = (root(lambda h, lever=lever: arm(h, kg, tcg) - lever, -30, 35) for lever in (steady, gust))
    end = min(floods_at, 50)
    a = gust * math.radians(first - heel + roll) - _area(kg, tcg, heel - roll, first)
    b = _area(kg, tcg, first, end) - gust * math.radians(end - first)
    return {"l_w1": steady, "T_R": period, "φ_s": heel, "φ_r": roll, "φ_g": first, "A_a": a, "A_b": b}


def reported(*changes, last=60, **figures):
    """The same box with no hull: its figures are stated, as from another program."""
    stated = {
        "gm": "0.525 m",
        "draft": "2.5 m",
        "deck_edge_angle": "28.07 deg",
        "downflooding_angle": "45 deg",
        "windage_area": "110 m2",
        "windage_lever": "3.272727 m",
        "righting_arms": arms(arm, last),
    }
    tree = {"hull": None, "windage": None, "conditions.0.lcg": None, "conditions.0.stated": stated | figures}
    return boat(BOX, {"openings": None} | tree, *changes)


def arms(function, last=60, apart=2.5):
    heels = (n * apart for n in range(int(last / apart) + 1))
    return {"unit": "m"} | {f"{heel:g}": round(function(heel), 9) for heel in heels}
