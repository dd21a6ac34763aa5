"""A box 60 × 16 × 6 ft, whose every figure can be worked by hand. At 184,320 lb it floats at 3 ft."""

import math

from tests.support import boat

FOOT, POUND = 0.3048, 0.45359237
VENT = {"name": "Vent", "at": ["40 ft", "6 ft", "7.5 ft"], "both_sides": True, "closure": "open"}
DECK = {"name": "Main", "from": "10 ft", "to": "50 ft", "width": "16 ft", "level": "6 ft", "passengers": 100}
UPPER = DECK | {
    "name": "Upper",
    "from": "20 ft",
    "to": "40 ft",
    "width": "12 ft",
    "level": "14 ft",
    "passengers": 30,
}

BARGE = {
    "package.covers": ["intact"],
    "vessel.lbp": "60 ft",
    "vessel.forward_perpendicular": "0 ft",
    "vessel.beam": "16 ft",
    "vessel.depth": "6 ft",
    "service.route": "coastwise",
    "service.waters": "exposed",
    "service.water_density": "64 lb/ft3",
    "service.passengers": 100,
    "service.crew": 3,
    "intact": {"method": "calculation"},
    "hull": {"shape": "box"},
    "passenger_decks": [DECK],
    "windage": [{"name": "House", "from": "10 ft", "to": "50 ft", "bottom": "6 ft", "top": "14 ft"}],
    "openings": [VENT],
    "conditions": [{"name": "Full", "displacement": "184320 lb", "lcg": "30 ft", "vcg": "5.5 ft"}],
}
BUILT_UP = {
    "conditions": None,
    "lightship": {"basis": "stated", "weight": "160000 lb", "lcg": "30 ft", "vcg": "4.5 ft"},
}


def barge(*changes):
    return boat(BARGE, *changes)


def tank(name, contents, along, across, upward=(1, 3), **more):
    """A box between limits in feet."""
    keys = ("from", "to", "port", "starboard", "bottom", "top")
    limits = {key: f"{size} ft" for key, size in zip(keys, (*along, *across, *upward), strict=True)}
    return {"name": name, "contents": contents, **limits, **more}


def vent_at(heel):
    """The half-immersed box's waterline always passes through its middle, which gives this opening's angle."""
    return {"openings.0.at": ["40 ft", "6 ft", f"{3 + 6 * math.tan(math.radians(heel))!r} ft"]}


def exact_arm(heel, kg=5.5):
    """GZ in feet: the wall-sided formula, and past the deck edge the same with beam and depth exchanged."""
    t, sin, cos = (f(math.radians(heel)) for f in (math.tan, math.sin, math.cos))
    if t <= 6 / 16:
        y, z = 16**2 / 36 * t, 1.5 + 16**2 / 72 * t**2
    else:
        y, z = 4 - 6**2 / 192 / t**2, 3 - 6**2 / 96 / t
    return y * cos + (z - kg) * sin


def exact_area(start, stop, arm=exact_arm):
    steps = 4000
    width = (stop - start) / steps
    return width * sum(arm(start + (n + 0.5) * width) for n in range(steps))
