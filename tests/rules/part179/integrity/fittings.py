"""A 60 ft flush deck boat on partially protected waters: it needs a collision bulkhead, and no subdivision."""

from tests.support import boat, run

KEY = "watertight_integrity"
COLLISION = {"at": "8 ft", "collision": True}
PROTECTED = {"service.waters": "protected"}
SUBDIVIDED = {"service.passengers": 50}
METRIC = {"units": "metric"}


def vessel(*changes, **lists):
    own = {"package.covers": [KEY], "subdivision.bulkheads": [COLLISION, {"at": "30 ft"}, {"at": "45 ft"}]}
    return boat(own, {f"{KEY}.{name}": entries for name, entries in lists.items()}, *changes)


def named(*entries):
    return [{"name": name, **entry} for name, entry in zip("ABCDEFGH", entries, strict=False)]


def fitted(*changes, **lists):
    return run(vessel(*changes, **{name: named(*entries) for name, entries in lists.items()}))


def asked(results, rule):
    """The statements that are still to be answered."""
    keys = (key for check in results.all(rule) for key in check["missing"])
    return [key.removeprefix("declarations.") for key in keys if key.startswith("declarations.")]


def lacks(check):
    """The last part of each key to add."""
    return sorted(key.rpartition(".")[2] for key in check["missing"])
