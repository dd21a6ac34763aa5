"""Figures that only another kind of vessel or service would have. Left unread, they could hide a shortfall."""

from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.validation.finding import Finding, Severity, path_of, value_at
from submittal.validation.proof_test import RECORD, TEST
from submittal.vessel.models.file import VesselFile


def findings(vessel: Arrangement) -> Iterator[Finding]:
    yield from _sails(vessel.file)
    yield from _engine(vessel.file)
    yield from _crowding(vessel.file)
    yield from _pontoon_test(vessel.file)
    yield from _trade(vessel.file)


def _given(file: VesselFile, *keys: str) -> list[str]:
    return [key for key in keys if value_at(file, path_of(key)) is not None]


def _stated(file: VesselFile, *names: str) -> list[str]:
    keys = (f"conditions[{n}].stated.{name}" for n in range(len(file.conditions)) for name in names)
    return _given(file, *keys)


def _sails(file: VesselFile) -> Iterator[Finding]:
    if file.vessel.sails:
        return
    sails = [f"windage[{n}]" for n, shape in enumerate(file.windage or ()) if not shape.is_fixed]
    sails += _given(file, f"{TEST}.sail_area", f"{TEST}.sail_centroid_height", "intact.sailing_catamaran")
    sails += _stated(file, "sail_area", "sail_lever")
    if sails:
        key, message = sails[0], "Sails are listed for a vessel that is said not to sail."
    elif file.service.sailing_school_persons:
        key, message = "service.sailing_school_persons", "A sailing school vessel is said not to sail."
    else:
        return
    rigged = {"vessel.propulsion": "auxiliary_sail"}
    yield Finding(Severity.DOUBT, ["vessel.propulsion", key], message, alternatives=[rigged])


def _engine(file: VesselFile) -> Iterator[Finding]:
    """A vessel without one is spared 170.173."""
    pipes = file.watertight_integrity.through_hulls or ()
    signs = [f"spaces[{n}].use" for n, space in enumerate(file.spaces) if space.use == "machinery"]
    signs += [
        f"watertight_integrity.through_hulls[{n}]" for n, pipe in enumerate(pipes) if pipe.engine_exhaust
    ]
    signs += _given(file, "lifesaving.engine_room_at")
    if signs and file.vessel.propulsion in ("none", "sail"):
        yield Finding(
            Severity.DOUBT,
            ["vessel.propulsion", signs[0]],
            "An engine room or an exhaust is listed for a vessel that is said to have no engine.",
            alternatives=[{"vessel.propulsion": "auxiliary_sail" if file.vessel.sails else "power"}],
            is_marginal=True,
        )


def _crowding(file: VesselFile) -> Iterator[Finding]:
    if file.vessel.hull_form != "pontoon" and (curves := _stated(file, "crowded_5_ft2", "crowded_2_ft2")):
        message = "Figures for crowding are stated, which are judged only on a pontoon vessel."
        yield Finding(Severity.DOUBT, ["vessel.hull_form", curves[0]], message)


def _pontoon_test(file: VesselFile) -> Iterator[Finding]:
    keys = (f"{RECORD}.{name}" for name in ("pontoon_draft", "pontoon_draft_heeled", "trim_clearance"))
    if file.vessel.hull_form != "pontoon" and (readings := _given(file, *keys)):
        message = "Readings of a pontoon test are recorded, which are judged only on a pontoon vessel."
        yield Finding(Severity.DOUBT, ["vessel.hull_form", readings[0]], message)


def _trade(file: VesselFile) -> Iterator[Finding]:
    service = file.service
    if service.dive_gear_weight is not None and not service.divers:
        yield Finding(
            Severity.DOUBT,
            ["service.dive_gear_weight", "service.divers"],
            "Diving gear has a weight, but no divers are counted, so none of it is aboard.",
            alternatives=[{"service.divers": service.passengers}],
        )
    if not service.ferry and (clearance := _given(file, f"{RECORD}.ferry_clearance")):
        yield Finding(
            Severity.DOUBT,
            [*clearance, "service.ferry"],
            "A ferry's loading test is recorded for a vessel that is not said to be a ferry.",
            alternatives=[{"service.ferry": True}],
            is_marginal=True,
        )
