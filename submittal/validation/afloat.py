"""Heights above the water, against the freeboard at which the hull floats the listed weights."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import TYPE_CHECKING, Any

from submittal.arrangement import Arrangement
from submittal.stability.lightship import lightship
from submittal.units import quantity, si
from submittal.validation.finding import Finding, Severity, meters, shown
from submittal.validation.freeboards import Height, heights_under_the_deck
from submittal.validation.mark_freeboard import mark_position
from submittal.vessel.models.lightship import LightshipKeys

if TYPE_CHECKING:
    from submittal.hull.geometry import Geometry
    from submittal.hull.kernel import Waterplanes

# What the weights and the measuring may be out by (2 in).
_SLACK = 0.05
# Stands for an acceptance, so that a heavier lightship is not referred for its basis alone.
_AS_BEFORE = "As the lightship of the file"


def _heights(vessel: Arrangement) -> Iterator[tuple[str, str, float, tuple[float, float]]]:
    """What lies below the deck at side: its key, name and height, and the stretch in which it lies."""
    file, anywhere = vessel.file, (0.0, vessel.form.length)
    for deck in vessel.recesses:
        if (sole := deck.height_above_water) is not None and deck.aft > vessel.form.length / 3:
            yield f"{deck.key}.height_above_waterline", deck.name, sole, (deck.fore, deck.aft)
    for n, light in enumerate(file.port_lights):
        if light.sill_above_waterline is not None and light.below_bulkhead_deck:
            where = anywhere if light.at is None else (si(light.at), si(light.at))
            yield f"port_lights[{n}].sill_above_waterline", light.name, si(light.sill_above_waterline), where
    for n, pipe in enumerate(file.watertight_integrity.through_hulls or ()):
        if pipe.height_above_waterline is not None and not pipe.engine_exhaust:
            key = f"watertight_integrity.through_hulls[{n}].height_above_waterline"
            yield key, pipe.name, si(pipe.height_above_waterline), anywhere


def has_heights(vessel: Arrangement) -> bool:
    return vessel.file.vessel.hull_form != "pontoon" and any(_heights(vessel))


def findings(vessel: Arrangement, draft_at: Callable[[float], float]) -> Iterator[Finding]:
    form = vessel.form

    def freeboard(x: float) -> float:
        return form.deck_height(x) - draft_at(x)

    # A sunken deck is the rules' own finding, and says nothing of where these were measured.
    if not has_heights(vessel) or (amidships := freeboard(form.length / 2)) <= 0:
        return
    raised = set()
    for key, name, height, (fore, aft) in _heights(vessel):
        most = max(map(freeboard, (fore, aft, *(x for x, _ in form.sheer if fore < x < aft))))
        if height > most + _SLACK:
            raised.add(key)
            yield Finding(
                Severity.DOUBT,
                [key, "hull"],
                f"{name} is {shown(vessel, height)} above the water, but the loaded hull has at most "
                f"{shown(vessel, most)} of freeboard there.",
                expected=(0, most),
            )
    if form.draft is None:
        side = Height(amidships, ["hull"], "the freeboard of the loaded hull")
        yield from (each for each in heights_under_the_deck(vessel, side) if each.keys[0] not in raised)


def mark(vessel: Arrangement) -> tuple[float, float] | None:
    """The position and the freeboard of a proof test's mark, where no test is judged."""
    keys = vessel.file.intact
    if keys.method != "calculation" or keys.test is None or keys.test.freeboard is None:
        return None
    return mark_position(vessel, keys.test), si(keys.test.freeboard)


def deeper(
    vessel: Arrangement, hull: Geometry, plane: Waterplanes, freeboards: Mapping[str, tuple[float, float]]
) -> Iterator[Finding]:
    """The rules float only the weights, so a deeper waterline that the file gives is tried as a heavier vessel.

    It cannot be confirmed, since that would leave it unused. `freeboards` holds the typed and the hull's, by key.
    """
    from submittal.hull.kernel import Waterplanes

    file, sinkages = vessel.file, {}
    if file.vessel.draft is not None:
        sinkages["vessel.draft"] = si(file.vessel.draft) - float(plane.drafts(sum(file.ends) / 2)[0])
    if len(freeboards) > 1:
        sinkages[next(iter(freeboards))] = min(own - typed for typed, own in freeboards.values())
    if marked := mark(vessel):
        x, typed = marked
        sinkages["intact.test.freeboard"] = vessel.form.deck_height(x) - float(plane.drafts(x)[0]) - typed
    key = max(sinkages, key=lambda key: sinkages[key], default=None)
    if key is None or sinkages[key] <= _SLACK or file.service.water_density is None:
        return
    sunk = Waterplanes(plane.heel, plane.trim, plane.level + sinkages[key])
    volume = float(hull.body.immersed(sunk).volume[0] - hull.body.immersed(plane).volume[0])
    extra = volume * si(file.service.water_density)
    heavier: dict[str, object] = {
        f"conditions[{n}].displacement": quantity(si(each.displacement) + extra, "kg")
        for n, each in enumerate(file.conditions)
        if each.displacement is not None and each.stated is None
    }
    if file.lightship and (light := lightship(vessel.source).total) is not None:
        figures: dict[str, Any] = dict(zip(("lcg", "tcg", "vcg"), map(meters, light.cg), strict=True))
        figures["weight"] = quantity(light.weight + extra, "kg")
        heavier["lightship"] = LightshipKeys.model_construct(basis="stated", acceptance=_AS_BEFORE, **figures)
    yield Finding(
        Severity.CONTRADICTION,
        [key, "hull"],
        f"This puts the waterline {shown(vessel, sinkages[key])} higher than the weights do, and the vessel is "
        "judged only at those weights.",
        alternatives=[heavier],
        is_marginal=True,
    )
