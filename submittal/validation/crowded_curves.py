"""A pontoon vessel's stated figures for crowding, against the hull or against the same condition uncrowded."""

import math
from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.arrangement.measurements import interpolated
from submittal.stability.conditions import LoadingCondition
from submittal.stability.passenger_weights import spread
from submittal.units import kinds, quantity, si
from submittal.validation.finding import Finding, Severity, angle, meters, shown
from submittal.validation.weights import Weights
from submittal.vessel.models.loading import StatedCurve

# Another program may shape its crowd differently, by this share of the shift; and it rounds its arms and angles.
_SHAPE, _LEVER, _ANGLE = 0.05, 0.01, math.radians(2)


def findings(vessel: Arrangement, weights: Weights) -> Iterator[Finding]:
    file = vessel.file
    if file.vessel.hull_form != "pontoon" or not any(each.stated for each in file.conditions):
        return
    for condition in weights.loading(vessel.source).conditions:
        for room in (5, 2):
            crowded = getattr(condition.stated, f"crowded_{room}_ft2", None)
            if condition.stated is None or crowded is None:
                continue
            key = f"{condition.key}.stated.crowded_{room}_ft2"
            if vessel.source.hull is not None and not condition.missing:
                message = (
                    f"In {condition.name}, the hull gives its own figures for a crowd at {room} ft² each."
                )
                yield Finding(
                    Severity.DOUBT, [key, "hull"], message, alternatives=[{key: None}], is_marginal=True
                )
            else:
                shift = _side_shift(vessel, condition, room, weights.person(vessel.source))
                yield from _against_a_side_crowd(vessel, key, crowded, condition.stated, shift)


def _side_shift(vessel: Arrangement, condition: LoadingCondition, room: int, person: float) -> float:
    """How far the center of gravity moves as the passengers crowd to a side: the less of the two, or 0 if unknown."""
    if not condition.weight or any(space.width is None for space in vessel.deck_spaces):
        return 0.0
    from submittal.stability.passenger_crowding import PORT, STARBOARD, crowd_center, levels

    each = si(quantity(room, "ft2"))
    decks = levels(vessel.source, condition.by_deck or spread(vessel.file, condition.passengers, "highest"))
    moments = (
        sum(
            deck.passengers * (crowd_center([deck.shape], deck.passengers * each, side)[1] - deck.center[1])
            for deck in decks
        )
        for side in (PORT, STARBOARD)
    )
    return min(map(abs, moments)) * person / condition.weight


def _against_a_side_crowd(
    vessel: Arrangement, key: str, crowded: StatedCurve, upright: StatedCurve, shift: float
) -> Iterator[Finding]:
    """A crowd at the side leaves the trim alone, so its figures follow from the uncrowded. The worst is no better."""
    if not crowded.righting_arms or not upright.righting_arms:
        return
    arms = [(heel, si(arm) - shift * math.cos(si(heel))) for heel, arm in upright.righting_arms]
    heel, peak = max(arms, key=lambda pair: pair[1])
    typed = interpolated(tuple((si(at), si(arm)) for at, arm in crowded.righting_arms), si(heel))
    flooding, later = upright.downflooding_angle, crowded.downflooding_angle
    if typed > peak + _SHAPE * shift + _LEVER:
        name = "righting_arms"
        stated, left = (shown(vessel, arm, "m", kinds.ARM) for arm in (typed, peak))
        message = (
            f"The crowded arm at {angle(vessel, si(heel))} is {stated}, but the passengers at one side of their "
            f"deck leave only {left} of the uncrowded arm."
        )
    elif flooding is not None and (later is None or si(later) > si(flooding) + _ANGLE):
        name = "downflooding_angle"
        message = (
            f"Water enters at {angle(vessel, si(flooding))} uncrowded, and no later with a crowd at one side."
        )
    else:
        return
    side: dict[str, object] = {
        f"{key}.righting_arms": tuple((at, meters(arm)) for at, arm in arms),
        f"{key}.downflooding_angle": later if flooding is None else flooding,
    }
    keys = [f"{key}.{name}", f"{key.rpartition('.')[0]}.{name}"]
    yield Finding(Severity.DOUBT, keys, message, alternatives=[side], is_marginal=True)
