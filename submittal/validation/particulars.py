"""The particulars and the service against each other: lengths, dates, rig and water."""

import math
from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.arrangement.measurements import crossings
from submittal.units import magnitude, quantity, si
from submittal.validation.finding import Finding, Severity, marginal_doubt, meters, path_of, shown, value_at
from submittal.vessel.models.service import Service

# A certificate's length can be somewhat shorter than the waterline or the deck, by how it is measured.
_SHORTEST_LENGTH, _SHORT_FOR_THE_DECK = 0.8, 0.9
# How far the waterline may reach abaft the deck, as a share of its length.
_ABAFT_THE_DECK = 0.04
# As shares of the length: how roughly a stem is drawn for windage, and the longest overhang of a bow.
_ROUGH_STEM, _LONGEST_OVERHANG = 0.02, 0.2
# In kilograms (1 lb): less baggage than this for each passenger is not worth listing.
_LEAST_EFFECTS = 0.45
# More crew and staff than this number, and than this share of the passengers, are unusual.
_MANY_STAFF, _STAFF_SHARE = 15, 0.75
# Froude numbers: the least at which a powered vessel runs in service, and a usual one.
_CRAWL, _USUAL_SPEED = 0.16, 0.3
_FRESH_WATER, _BRACKISH = 1000, 1005
_TEST_DATE, _KEEL, _CONVERSION = "intact.test.recorded.date", "vessel.keel_laid", "vessel.major_conversion"
# Each later date with one that must come before it, and what the two are.
_DATES_IN_ORDER = (
    (_TEST_DATE, _KEEL, "The test was held before the keel was laid."),
    ("damage.dates.delivery", _KEEL, "The vessel was delivered before its keel was laid."),
    ("damage.dates.delivery", "damage.dates.contract", "The vessel was delivered before it was ordered."),
    ("damage.dates.conversion_completed", _CONVERSION, "The conversion was completed before it began."),
    (
        "damage.dates.conversion_completed",
        "damage.dates.conversion_contract",
        "The conversion was completed before it was ordered.",
    ),
)


def findings(vessel: Arrangement) -> Iterator[Finding]:
    yield from _length(vessel)
    yield from _perpendiculars(vessel)
    yield from _drawn_waterline(vessel)
    yield from _complement(vessel)
    yield from _effects(vessel)
    yield from _dates(vessel)
    yield from _service(vessel)
    yield from _ferry(vessel)
    yield from _water(vessel)
    yield from _speed(vessel)


def _length(vessel: Arrangement) -> Iterator[Finding]:
    keys, deck = vessel.file.vessel, vessel.form.length
    length = si(keys.length)
    if keys.lbp is not None and length < _SHORTEST_LENGTH * si(keys.lbp):
        message = f"A length of {shown(vessel, length)} is too short for a waterline of {shown(vessel, si(keys.lbp))}."
        yield Finding(Severity.CONTRADICTION, ["vessel.length", "vessel.lbp"], message)
    elif length < _SHORT_FOR_THE_DECK * deck:
        yield Finding(
            Severity.DOUBT,
            ["vessel.length", "vessel.length_over_deck"],
            f"A length of {shown(vessel, length)} is short for a deck {shown(vessel, deck)} long.",
            alternatives=[{"vessel.length": meters(deck)}],
        )


def _perpendiculars(vessel: Arrangement) -> Iterator[Finding]:
    keys, deck, key = vessel.file.vessel, vessel.form.length, "vessel.forward_perpendicular"
    if keys.lbp is None or keys.forward_perpendicular is None or not vessel.form.is_schematic:
        return
    if (beyond := si(keys.forward_perpendicular) + si(keys.lbp) - deck) > _ABAFT_THE_DECK * deck:
        yield Finding(
            Severity.DOUBT,
            [key, "vessel.lbp", "vessel.length_over_deck"],
            f"The waterline would end {shown(vessel, beyond)} abaft the end of the deck.",
            alternatives=[{key: meters(deck - si(keys.lbp))}],
        )


def _drawn_waterline(vessel: Arrangement) -> Iterator[Finding]:
    """Without a hull, the shapes under `windage` show where the waterline begins and ends."""
    form, key, typed = vessel.form, "vessel.forward_perpendicular", vessel.file.vessel.forward_perpendicular
    if not form.is_schematic or form.draft is None:
        return
    shapes = (tuple((z, x) for x, z in each.corners) for each in vessel.file.windage or () if each.is_fixed)
    cuts = [cut for shape in shapes if (cut := crossings(shape, form.draft.value))]
    if not cuts:
        return
    stem, stern = min(map(min, cuts)), max(max(cuts, key=lambda cut: max(cut) - min(cut)))
    if typed is not None and si(typed) + _ROUGH_STEM * form.length < stem < _LONGEST_OVERHANG * form.length:
        yield Finding(
            Severity.DOUBT,
            [key, "windage"],
            f"The drawn stem meets the water {shown(vessel, stem - si(typed))} abaft the forward perpendicular.",
            alternatives=[{key: meters(stem)}],
            is_marginal=True,
        )
    if stern > max((1 + _ABAFT_THE_DECK) * form.length, si(vessel.file.vessel.length)):
        yield Finding(
            Severity.DOUBT,
            ["vessel.length", "vessel.length_over_deck", "windage"],
            f"The hull that is drawn runs on {shown(vessel, stern - form.length)} abaft the end of the deck.",
            alternatives=[{"vessel.length": meters(stern)}],
            is_marginal=True,
        )


def _effects(vessel: Arrangement) -> Iterator[Finding]:
    key, service = "service.personal_effects", vessel.file.service
    if (
        service.personal_effects is not None
        and 0 < si(service.personal_effects) < _LEAST_EFFECTS * service.passengers
    ):
        yield Finding(
            Severity.DOUBT,
            [key, "service.passengers"],
            f"This is very little for {service.passengers} passengers together. It may be the effects of one.",
            alternatives=[{key: service.personal_effects * service.passengers}],
            is_marginal=True,
        )


def _complement(vessel: Arrangement) -> Iterator[Finding]:
    """Many rules turn on the number of passengers, and the rest on the number of persons."""
    service = vessel.file.service
    school, staff = service.sailing_school_persons or 0, service.persons - service.passengers
    if school > service.persons:
        message = f"{school} students and instructors are more than the {service.persons} persons aboard."
        yield Finding(Severity.DOUBT, ["service.sailing_school_persons", "service.passengers"], message)
    elif service.passengers and not school and staff > max(_MANY_STAFF, _STAFF_SHARE * service.passengers):
        key = "service.crew" if service.crew > service.other_persons else "service.other_persons"
        message = (
            f"{staff} crew and staff are many for {service.passengers} passengers. "
            "Anyone who does not work aboard is a passenger."
        )
        yield Finding(Severity.DOUBT, [key, "service.passengers"], message)


def _dates(vessel: Arrangement) -> Iterator[Finding]:
    def precedes(first: str, second: str) -> bool:
        one, other = (value_at(vessel.file, path_of(key)) for key in (first, second))
        return bool(one and other and one < other)

    for later, earlier, message in _DATES_IN_ORDER:
        if precedes(later, earlier):
            yield Finding(Severity.IMPOSSIBILITY, [later, earlier], message)
    if precedes(_TEST_DATE, _CONVERSION):
        message = (
            "The test was held before the major conversion, so the vessel tested is not the one described."
        )
        yield Finding(Severity.CONTRADICTION, [_TEST_DATE, _CONVERSION], message)
    if precedes("package.date", _TEST_DATE):
        yield Finding(Severity.NOTE, [_TEST_DATE, "package.date"], "The test is dated after the package.")
    light, key = vessel.file.lightship, "lightship.date"
    if light and light.test and precedes(key, _KEEL):
        message = (
            "The lightship was measured before the keel was laid. A sister vessel's figures are `stated`."
        )
        yield Finding(Severity.IMPOSSIBILITY, [key, _KEEL], message)
    elif light and light.basis != "estimate" and precedes(key, _CONVERSION):
        yield Finding(
            Severity.DOUBT, [key, _CONVERSION], "The lightship dates from before the major conversion."
        )


def _service(vessel: Arrangement) -> Iterator[Finding]:
    file = vessel.file
    service = file.service
    if service.passengers and not service.crew and file.vessel.propulsion != "none":
        message = "A vessel that carries passengers has at least a master."
        yield Finding(Severity.DOUBT, ["service.crew"], message, alternatives=[{"service.crew": 1}])
    if service.daytime_only and service.overnight_passengers:
        yield Finding(
            Severity.DOUBT,
            ["service.daytime_only", "service.overnight_passengers"],
            "A vessel with passenger berths is said to run by day only.",
            alternatives=[{"service.daytime_only": False}],
        )
    if service.overnight_passengers > service.passengers:
        yield Finding(
            Severity.CONTRADICTION,
            ["service.passengers", "service.overnight_passengers"],
            "More passengers stay overnight than are carried.",
            alternatives=[{"service.passengers": service.overnight_passengers}],
        )


def _ferry(vessel: Arrangement) -> Iterator[Finding]:
    """A ferry of 171.010(d) is spared the two-compartment zones, or may rely on flotation."""
    service, key = vessel.file.service, "subdivision.ferry"
    if not vessel.file.subdivision.ferry:
        return
    if not service.ferry:
        is_denied = "ferry" in service.model_fields_set
        yield Finding(
            Severity.CONTRADICTION,
            ["service.ferry", key],
            "The vessel is a ferry for its subdivision, but not in its service.",
            alternatives=[{"service.ferry": True}, {key: False}] if is_denied else [{"service.ferry": True}],
        )
    trades = {f"{space.key}.use": "has a cargo hold" for space in vessel.spaces if space.use == "cargo"}
    trades |= trades_of_no_ferry(service)
    if trades:
        other, trade = trades.popitem()
        message = (
            f"A ferry is a public crossing for deck passengers and vehicles only, but this vessel {trade}."
        )
        yield marginal_doubt([key, other], message, False)


def trades_of_no_ferry(service: Service) -> dict[str, str]:
    """By key, what the vessel does that no ferry would."""
    trades = {}
    if service.carriage in ("crewed_charter", "bareboat_charter"):
        trades["service.carriage"] = "is chartered"
    if service.divers:
        trades["service.divers"] = "carries divers"
    return trades


def _water(vessel: Arrangement) -> Iterator[Finding]:
    service = vessel.file.service
    lakes, density = service.route == "great_lakes", service.water_density
    if density is not None and si(density) > _BRACKISH and (lakes or service.route == "rivers"):
        yield Finding(
            Severity.CONTRADICTION if lakes else Severity.DOUBT,
            ["service.water_density", "service.route"],
            f"This is the density of salt water, but {'the Great Lakes' if lakes else 'rivers'} are fresh: "
            "62.4 lb/ft³ (1,000 kg/m³), in which the vessel floats deeper.",
            alternatives=[{"service.water_density": quantity(_FRESH_WATER, "kg/m3")}],
        )
    if lakes and service.great_lakes_winter and service.cold_water is False:
        yield Finding(
            Severity.CONTRADICTION,
            ["service.cold_water", "service.great_lakes_winter"],
            "The Great Lakes are cold water in winter.",
            alternatives=[{"service.cold_water": True}],
        )


def _speed(vessel: Arrangement) -> Iterator[Finding]:
    """The heel in a turn grows with its square."""
    speed, wave = vessel.file.service.speed, math.sqrt(9.81 * vessel.form.length)
    if (
        speed is not None
        and vessel.file.vessel.propulsion == "power"
        and magnitude(speed, "m/s") < _CRAWL * wave
    ):
        yield Finding(
            Severity.DOUBT,
            ["service.speed", "vessel.length_over_deck"],
            "This is a very low service speed for a powered vessel of this length.",
            alternatives=[{"service.speed": quantity(_USUAL_SPEED * wave, "m/s")}],
            is_marginal=True,
        )
