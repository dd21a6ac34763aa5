"""The features that the vessel file leaves out, and that the vessel is therefore taken not to have."""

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
    ("lifesaving.short_runs", ("lifesaving",), "limit to short runs"),
    ("lifesaving.adults_only", ("lifesaving",), "adults-only endorsement"),
    ("lifesaving.lifejackets.extended_size", ("lifesaving",), "extended-size lifejackets"),
    ("drainage.weather_decks", ("drainage",), "solid bulwarks on the weather deck"),
)
_ONLY_WITH_A_HULL = ("tanks", "damage.davits", "damage.escape_areas", "damage.cross_flooding")


def absent_features(file: VesselFile) -> list[str]:
    covered = set(file.package.covers)
    features = [each for each in _FEATURES if file.hull or each[0] not in _ONLY_WITH_A_HULL]
    return [
        text
        for key, topics, text in features
        if (not topics or covered & set(topics)) and _omitted(file, key)
    ]


def _omitted(file: VesselFile, key: str) -> bool:
    *parents, last = key.split(".")
    model = file
    for parent in parents:
        model = getattr(model, parent)
    return model is None or last not in model.model_fields_set
