"""The features that the vessel file leaves out, and that the vessel is therefore taken not to have."""

from submittal.rules.part114.s110_scope import is_sized_for_k
from submittal.vessel.models.file import VesselFile

# The key, the topics that depend on it (none: all), and what is taken to be absent.
_FEATURES: tuple[tuple[str, tuple[str, ...], str], ...] = (
    ("service.ferry", (), "ferry service"),
    ("service.overnight_passengers", (), "passenger berths"),
    ("vessel.certificates", (), "international certificates"),
    ("vessel.stability_questioned", ("intact", "subdivision"), "stability question from the OCMI"),
    ("service.other_persons", ("intact", "damage", "lifesaving"), "staff beyond the required crew"),
    ("service.personal_effects", ("intact", "damage"), "baggage"),
    ("service.divers", ("intact", "damage"), "diving gear"),
    ("loads", ("intact", "damage"), "cargo or other variable load"),
    ("tanks", ("intact", "damage"), "tanks"),
    ("damage.davits", ("damage",), "davit-launched craft"),
    ("damage.escape_areas", ("damage",), "asymmetric escape routes"),
    ("damage.cross_flooding", ("damage",), "cross-flooding"),
    ("vessel.bulb", ("subdivision",), "bulbous bow"),
    ("vessel.double_ended", ("subdivision",), "double-ended operation"),
    ("subdivision.deck_steps", ("subdivision",), "unlisted step in the bulkhead deck"),
    ("port_lights", ("subdivision", "watertight_integrity"), "port lights in the hull"),
    (
        "watertight_integrity.bulkhead_doors",
        ("intact", "watertight_integrity"),
        "doors in watertight bulkheads",
    ),
    ("watertight_integrity.trunks", ("watertight_integrity",), "trunks"),
    ("watertight_integrity.foam", ("intact", "watertight_integrity"), "flotation foam"),
    ("watertight_integrity.ballast", ("intact", "watertight_integrity"), "fixed ballast"),
    ("lifesaving.crew_berths", ("lifesaving",), "berths for the crew"),
    ("lifesaving.short_runs", ("lifesaving",), "limit to short runs"),
    ("lifesaving.adults_only", ("lifesaving",), "adults-only endorsement"),
    ("lifesaving.lifejackets.extended_size", ("lifesaving",), "extended-size lifejackets"),
    ("drainage.weather_decks", ("drainage",), "solid bulwarks on the weather deck"),
)
_ONLY_WITH_A_HULL = ("tanks", "damage.davits", "damage.escape_areas", "damage.cross_flooding")


# How the package names a feature, where that differs. None if its absence can only make the rules harder to meet,
# or is stated with the rule that it bears on.
_ON_THE_PAGE = {
    "vessel.stability_questioned": None,
    "subdivision.deck_steps": "steps in the bulkhead deck",
    "lifesaving.short_runs": None,
    "lifesaving.adults_only": None,
    "lifesaving.lifejackets.extended_size": None,
}


def absent_features(file: VesselFile) -> list[str]:
    return list(_absent(file).values())


def features_not_allowed_for(file: VesselFile) -> list[str]:
    """Those of the absent features that a reviewer should be told of."""
    names = dict(_ON_THE_PAGE)
    if file.drainage.recesses:
        names["drainage.weather_decks"] = "solid bulwarks other than the sides of a cockpit or well"
    return list(filter(None, (names.get(key, text) for key, text in _absent(file).items())))


def features_present(file: VesselFile) -> set[str]:
    """The names that the further sentences of a reading are filed under."""
    service = file.service
    features = {
        "cargo": file.loads,
        "crew_unplaced": service.crew_at is None,
        "cross_connected": any(tank.cross_connected for tank in file.tanks),
        "cross_flooding": file.damage.cross_flooding,
        "effects": service.personal_effects is not None or service.divers,
        "metric": file.units == "metric",
        "open_boat": file.vessel.floods_at_gunwale,
        "port_lights": file.port_lights,
        "sails": file.vessel.sails,
        "several_decks": len(file.passenger_decks) > 1,
        "sewage": any(tank.contents == "sewage" for tank in file.tanks),
        "tanks": file.tanks,
    }
    return {name for name, is_present in features.items() if is_present}


def _absent(file: VesselFile) -> dict[str, str]:
    covered = set(file.package.covers)
    features = [each for each in _FEATURES if _can_matter(file, each[0])]
    return {
        key: text
        for key, topics, text in features
        if (not topics or covered & set(topics)) and _omitted(file, key)
    }


def _can_matter(file: VesselFile, key: str) -> bool:
    if key == "lifesaving.crew_berths":
        return is_sized_for_k(file) and not file.service.overnight_passengers
    return bool(file.hull) or key not in _ONLY_WITH_A_HULL


def _omitted(file: VesselFile, key: str) -> bool:
    *parents, last = key.split(".")
    model = file
    for parent in parents:
        model = getattr(model, parent)
    return model is None or last not in model.model_fields_set
