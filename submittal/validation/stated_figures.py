"""Figures from another program against each other and the main dimensions. `hull` compares them with the hull."""

import math
from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.hull.water import SEA_WATER
from submittal.stability.lightship import lightship
from submittal.units import kinds, quantity, si
from submittal.validation import stated_angles
from submittal.validation.finding import Finding, Severity, angle, marginal_doubt, meters, shown, weight
from submittal.validation.totals import raised_center
from submittal.vessel.models.loading import Condition, Stated, StatedCurve

_LEVER = 0.01
# A curve's first chord and its GM may differ by this share, if the chord ends by this heel.
_SLOPE, _SMALL_HEEL = 0.3, math.radians(10.5)
# Where a curve does not bend over, GM may exceed its start by this share, and by this rounding of an arm in meters.
_STRAIGHT, _ROUNDED_ARM = 0.05, 0.003
# A center of buoyancy is below this share of the draft, and a motor vessel's center above this share of the depth.
_HIGH_BUOYANCY, _LOW_CENTER = 0.75, 0.35
_FAR_LIGHTER = 0.8
# A generous weight for one person with effects, in kilograms; and the lightship with stores and tanks not listed.
_WITH_EFFECTS, _UNLISTED = 130, 1.25


def findings(vessel: Arrangement) -> Iterator[Finding]:
    yield from _deepest(vessel)
    for n, condition in enumerate(vessel.file.conditions):
        # A sailing catamaran needs no stated figure, and its displacement is all that holds it up.
        if condition.stated or (vessel.file.vessel.sails and vessel.file.vessel.hull_form != "monohull"):
            yield from _too_heavy(vessel, f"conditions[{n}]", condition)
        if (stated := condition.stated) is None:
            continue
        key = f"conditions[{n}].stated"
        curves = {
            key: stated,
            f"{key}.crowded_5_ft2": stated.crowded_5_ft2,
            f"{key}.crowded_2_ft2": stated.crowded_2_ft2,
        }
        for curve_key, curve in curves.items():
            if curve is not None and curve.righting_arms:
                yield from _curve(vessel, f"{curve_key}.righting_arms", curve)
        yield from _slope(vessel, key, stated)
        yield from _list(vessel, f"conditions[{n}]", condition, stated)
        yield from stated_angles.findings(vessel, key, condition, stated)
        yield from _size(vessel, f"conditions[{n}]", condition, stated)


def _lever(vessel: Arrangement, length: float) -> str:
    return shown(vessel, length, "m", kinds.ARM)


def _curve(vessel: Arrangement, key: str, curve: StatedCurve) -> Iterator[Finding]:
    typed = curve.righting_arms or ()
    points = [(si(heel), si(arm)) for heel, arm in typed]
    if points[0][0] == 0 and points[0][1] > _LEVER:
        message = "An arm that is positive at 0° belongs to the better side of a vessel that lists."
        yield Finding(Severity.CONTRADICTION, [key], message)
    for n, (heel, arm) in enumerate(points if len(points) > 3 else ()):
        if n == 0:
            continue
        (x0, y0), (x1, y1) = (points[n - 1], points[n + 1]) if n + 1 < len(points) else points[n - 2 : n]
        fair = y0 + (y1 - y0) * (heel - x0) / (x1 - x0)
        scale = max(abs(other) for m, (_, other) in enumerate(points) if m != n)
        meant = min((-arm, arm / 10, arm / 12), key=lambda each: abs(each - fair))
        if arm - fair > 0.15 * scale + _LEVER and abs(meant - fair) < (arm - fair) / 3:
            yield Finding(
                Severity.DOUBT,
                [key],
                f"The arm at {angle(vessel, heel)} is {_lever(vessel, arm)}, far off the curve through its neighbors, "
                f"which would give about {_lever(vessel, fair)}.",
                alternatives=[{key: (*typed[:n], (typed[n][0], meters(meant)), *typed[n + 1 :])}],
            )


def _slope(vessel: Arrangement, key: str, stated: Stated) -> Iterator[Finding]:
    """At small angles the arm is GM times the sine of the heel."""
    typed = stated.righting_arms or ()
    heeled = [(si(heel), si(arm)) for heel, arm in typed if si(heel) > 0]
    if stated.gm is None or not heeled or heeled[0][0] > 1.5 * _SMALL_HEEL:
        return
    (heel, arm), gm = heeled[0], si(stated.gm)
    upright = si(typed[0][1]) if si(typed[0][0]) == 0 else 0.0
    slope = (arm - upright * math.cos(heel)) / math.sin(heel)
    # A wall-sided hull gains half of BM times the tangent squared, and BM is seldom more than the beam.
    slack = _SLOPE * abs(gm) + 3 * _LEVER + vessel.form.beam / 2 * math.tan(heel) ** 2
    keys = [f"{key}.gm", f"{key}.righting_arms"]
    message = (
        f"The curve starts as steeply as a GM of {_lever(vessel, slope)}, but {_lever(vessel, gm)} is stated."
    )
    if slope > gm + slack:
        lowered = raised_center(stated, slope - gm)
        message += " The arms may be the cross curves (KN), or those of another condition."
        yield Finding(Severity.CONTRADICTION, keys[::-1], message, alternatives=[{keys[1]: lowered}])
    elif slope < gm - slack:
        # Once the deck edge or a hull of a catamaran leaves the wall-sided range, a curve does bend over.
        edge = math.inf if stated.deck_edge_angle is None else si(stated.deck_edge_angle)
        straight = heel <= min(_SMALL_HEEL, edge) and vessel.file.vessel.hull_form == "monohull"
        if straight or slope < gm / 4:
            yield Finding(
                Severity.CONTRADICTION if straight else Severity.DOUBT,
                keys,
                message,
                expected=(0.7 * slope, 1.3 * slope),
                alternatives=[{keys[0]: meters(slope)}],
            )
    elif heeled[1:] and heel <= _SMALL_HEEL:
        # A curve that is bending over began more steeply than its first chord.
        later = (heeled[1][1] - upright * math.cos(heeled[1][0])) / (math.sin(heeled[1][0]) or 1.0)
        start = slope + 2 * max(0.0, slope - later)
        if gm > start + _STRAIGHT * abs(start) + _ROUNDED_ARM / math.sin(heel):
            yield marginal_doubt(keys, f"{message} GM may not be corrected for free surface.", meters(start))


def _size(vessel: Arrangement, key: str, condition: Condition, stated: Stated) -> Iterator[Finding]:
    form, deepest = vessel.form, vessel.file.vessel.draft
    if stated.draft is not None and deepest is not None and si(stated.draft) > 1.02 * si(deepest):
        yield Finding(
            Severity.CONTRADICTION,
            ["vessel.draft", f"{key}.stated.draft"],
            f"{condition.name} draws {shown(vessel, si(stated.draft))}, which is more than the deepest draft.",
            alternatives=[{"vessel.draft": stated.draft}],
        )
    if condition.displacement is None:
        return
    displacement, draft = si(condition.displacement), stated.draft if stated.draft is not None else deepest
    if draft is not None and displacement > (
        most := 1.1 * SEA_WATER * form.length * form.beam * (si(draft) - form.bottom)
    ):
        keys = [f"{key}.displacement", f"{key}.stated.draft" if stated.draft is not None else "vessel.draft"]
        message = (
            f"At this draft, not even a box of this length and beam floats {weight(vessel, displacement)}."
        )
        yield Finding(
            Severity.DOUBT if form.is_schematic else Severity.IMPOSSIBILITY,
            keys,
            message,
            expected=(most / 10, most),
        )
    elif stated.gm is not None:
        # No waterplane has more inertia than the deck's rectangle, and no center of buoyancy is above the deck.
        radius = form.length * form.beam**3 / 12 / (displacement / SEA_WATER)
        most = (
            radius
            + (form.drawn_depth if draft is None else si(draft))
            - (0.0 if condition.vcg is None else si(condition.vcg))
        )
        if si(stated.gm) > most + _LEVER:
            keys = [
                f"{key}.stated.gm",
                f"{key}.displacement",
                *([f"{key}.vcg"] if condition.vcg is not None else []),
            ]
            message = f"At this displacement, no hull of this length and beam has a GM above {_lever(vessel, most)}."
            yield Finding(Severity.IMPOSSIBILITY, keys, message, expected=(0, most))
        elif condition.vcg is None and draft is not None:
            yield from _gm_without_a_center(
                vessel, key, si(stated.gm), displacement, radius + _HIGH_BUOYANCY * si(draft)
            )


def _too_heavy(vessel: Arrangement, key: str, condition: Condition) -> Iterator[Finding]:
    """Beside a stated GM and stated arms, more displacement only ever helps."""
    file = vessel.file
    if condition.displacement is None or file.lightship is None or file.lightship.weight is None:
        return
    tankage = sum(each.volume for each in vessel.tanks)
    carried = (
        file.service.persons * _WITH_EFFECTS
        + sum(si(load.weight) for load in file.loads)
        + tankage * SEA_WATER
    )
    if si(condition.displacement) > (most := _UNLISTED * si(file.lightship.weight) + carried):
        yield Finding(
            Severity.DOUBT,
            [f"{key}.displacement", "lightship.weight"],
            f"The lightship, the people, the loads and the tanks come to no more than about {weight(vessel, most)}.",
            expected=(si(file.lightship.weight), most),
            alternatives=[{f"{key}.displacement": quantity(most, "kg")}],
            is_marginal=True,
        )


def lowest_center(vessel: Arrangement, displacement: float) -> float:
    """The least VCG that a condition could have, which does not give its own."""
    light = vessel.file.lightship
    if light and light.weight is not None and light.vcg is not None:
        return si(light.vcg) * min(1.0, si(light.weight) / displacement)
    return 0.0 if vessel.file.vessel.sails else _LOW_CENTER * (vessel.form.depth or 0.0)


def _gm_without_a_center(
    vessel: Arrangement, key: str, gm: float, displacement: float, km: float
) -> Iterator[Finding]:
    """Against the highest metacenter that there could be, and the lowest center of gravity."""
    light, keys = vessel.file.lightship, [f"{key}.stated.gm", f"{key}.displacement"]
    lowest = lowest_center(vessel, displacement)
    if light and light.weight is not None and light.vcg is not None:
        keys.append("lightship.vcg")
    if gm > (most := km - lowest) + _LEVER:
        message = (
            f"With its center of gravity at least {shown(vessel, lowest)} above the baseline, even a box of this "
            f"length, beam and displacement has a GM of no more than {_lever(vessel, most)}."
        )
        yield Finding(Severity.DOUBT, keys, message, expected=(0, most))


def _list(vessel: Arrangement, key: str, condition: Condition, stated: Stated) -> Iterator[Finding]:
    """A center off the centerline takes its offset from the arm at no heel."""
    typed, offset = stated.righting_arms, 0.0 if condition.tcg is None else abs(si(condition.tcg))
    if not typed or si(typed[0][0]) != 0:
        return
    # What is put aboard may right a lightship that lists, so that is only a doubt.
    is_own = offset > 0 and offset + si(typed[0][1]) > 3 * _LEVER
    if not is_own:
        offset = _offset_of_the_lightship(vessel, condition)
    if offset and (left_out := offset + si(typed[0][1])) > 3 * _LEVER:
        what = "The center of gravity is" if is_own else "The lightship puts the center of gravity"
        arms = f"{key}.stated.righting_arms"
        lowered = tuple((at, meters(si(arm) - left_out * math.cos(si(at)))) for at, arm in typed)
        yield Finding(
            Severity.CONTRADICTION if is_own else Severity.DOUBT,
            [arms, f"{key}.tcg" if is_own else "lightship"],
            f"{what} {_lever(vessel, offset)} off the centerline, but the arms show no such list.",
            alternatives=[{arms: lowered}],
            is_marginal=not is_own,
        )


def _offset_of_the_lightship(vessel: Arrangement, condition: Condition) -> float:
    """With a hull, the standard conditions are built up from the lightship, and show its list."""
    if not vessel.form.is_schematic or vessel.file.lightship is None or condition.displacement is None:
        return 0.0
    light = lightship(vessel.source).total
    return 0.0 if light is None else abs(light.cg[1]) * min(1.0, light.weight / si(condition.displacement))


def _deepest(vessel: Arrangement) -> Iterator[Finding]:
    """Without a hull, the conditions that are stated are all that is judged."""
    deepest = vessel.file.vessel.draft
    drafts = [each.stated.draft if each.stated else None for each in vessel.file.conditions]
    known = [si(draft) for draft in drafts if draft is not None]
    if deepest is None or not vessel.form.is_schematic or not known or len(known) < len(drafts):
        return
    if max(known) < _FAR_LIGHTER * si(deepest):
        message = (
            f"The draft is {shown(vessel, si(deepest))}, but no condition draws more than "
            f"{shown(vessel, max(known))}, so the deepest may be left out."
        )
        # Confirming the draft would leave that condition unjudged.
        yield Finding(Severity.CONTRADICTION, ["vessel.draft", "conditions"], message)
