"""A box barge, 60 x 16 x 6 ft at a draft of 3 ft, and ways to read its flooding results."""

import struct

from submittal.rules.assessment import context_of
from submittal.rules.part171.flooding import inputs, s080_damage
from submittal.rules.part171.flooding.s080_calculation import flooded_vessels
from submittal.rules.part171.flooding.s080_damage_extent import cases_in
from tests.support import as_results, changed, load, run

BARGE = {
    "format": 1,
    "units": "us",
    "package": {"covers": ["subdivision", "damage"]},
    "vessel": {
        "name": "Box",
        "hull_form": "monohull",
        "propulsion": "power",
        "deck": "flush",
        "material": "steel",
        "keel_laid": "2025-06-01",
        "gross_tons": 58,
        "length": "60 ft",
        "length_over_deck": "60 ft",
        "lbp": "60 ft",
        "forward_perpendicular": "0 ft",
        "beam": "16 ft",
        "depth": "6 ft",
        "decks_above_bulkhead_deck": 0,
    },
    "service": {
        "route": "lakes_bays_and_sounds",
        "waters": "exposed",
        "water_density": "64 lb/ft3",
        "cold_water": False,
        "international": False,
        "passengers": 100,
        "crew": 3,
    },
    "intact": {"method": "calculation"},
    "hull": {"shape": "barge"},
    "passenger_decks": [
        {"name": "Deck", "from": "10 ft", "to": "50 ft", "width": "16 ft", "level": "6 ft", "passengers": 100}
    ],
    "windage": [{"name": "House", "from": "10 ft", "to": "50 ft", "bottom": "6 ft", "top": "14 ft"}],
    "openings": [],
    "subdivision": {
        "bulkheads": [{"at": "6 ft", "collision": True}, *({"at": f"{x} ft"} for x in (15, 24, 36, 45, 53))]
    },
    "conditions": [{"name": "Full", "displacement": "184320 lb", "lcg": "30 ft", "vcg": "5.5 ft"}],
}
SUBDIVISION = {"package.covers": ["subdivision"]}


def barge(*changes):
    return changed(BARGE, *changes)


def feet(**keys):
    """Keys of the vessel file, with each number a length in feet."""
    return {
        key.rstrip("_"): f"{value} ft" if type(value) in (int, float) else value
        for key, value in keys.items()
    }


def amidships(name, **keys):
    """A space or a tank in compartment 4."""
    return feet(**{"name": name, "from_": 24, "to": 36, **keys})


def line(*points):
    return [feet(at=at, height=height) for at, height in points]


def bulkheads(first, *others):
    return {"subdivision.bulkheads": [feet(at=first, collision=True), *(feet(at=at) for at in others)]}


def cases(results, compartment=4):
    """The damage cases of one compartment, by what they flood."""
    labelled = (
        (*each["subject"].split(": ", 1), each) for each in results.all("171.080") if each["condition"]
    )
    return {
        flooded: each for label, flooded, each in labelled if label.split(".")[0] == f"Case {compartment}"
    }


def damaged(*changes, flooded="Void 4"):
    return cases(run(barge(*changes)))[flooded]


def fourth_compartment(tree, files=None):
    """The context, and the checks of 171.080 for damage to that compartment. No other is flooded."""
    ctx = context_of(load(tree, files)._source)
    wanted, conditions = cases_in(ctx, [(4,)]), inputs.conditions(ctx)
    # Together is far quicker than one at a time, and each is then recalled.
    flooded_vessels(ctx, wanted, conditions, abridged=False)
    return ctx, [check for case in wanted for check in s080_damage.damaged(ctx, case, conditions)]


def cases_amidships(*changes, files=None):
    return cases(as_results(*fourth_compartment(barge(*changes), files)))


def unmet(check):
    return [test["paragraph"] for test in (*check["criteria"], *check["facts"]) if test["met"] is False]


def limit(check, paragraph):
    return [test["required"]["value"] for test in check["criteria"] if test["paragraph"] == paragraph]


def with_deck(*points, chine=0):
    """The barge with this deck line and this rise of floor, as changes and the files that they name."""
    import numpy as np

    from submittal.hull.loft import loft_lines

    rings = [[(x, -8, chine), (x, 0, 0), (x, 8, chine), (x, 8, z), (x, -8, z)] for x, z in points]
    return as_hull(loft_lines(np.array(rings, dtype=float)))


def as_hull(mesh):
    """The changes that give the barge this mesh, in feet, and the files that they name."""
    triangles = mesh.triangles
    faces = b"".join(struct.pack("<12fH", 0, 0, 0, *each.ravel(), 0) for each in triangles)
    hull = {"file": "hull.stl", "units": "ft", "aft": "+x", "up": "+z"}
    return {"hull": hull}, {"hull.stl": bytes(80) + struct.pack("<I", len(triangles)) + faces}
