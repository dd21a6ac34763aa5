"""A proof test's measurements against each other and against the vessel."""

import math
from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.hull.water import SEA_WATER
from submittal.units import Quantity, exceeds, kinds, quantity, si
from submittal.validation.finding import Finding, Severity, angle, marginal_doubt, meters, shown, weight
from submittal.validation.freeboards import tolerance
from submittal.vessel.models.intact import ProofTest, Recorded

TEST, RECORD = "intact.test", "intact.test.recorded"
# Immersion and heel measure one thing. Flare, trim and a narrow stern explain the first of these ratios between
# them, and no form of hull explains more than the second.
_READINGS_AGREE, _READINGS_CLASH = 1.6, 2.5
# Only trim can sink the mark by more than half the beam gives, and seldom by more than this factor.
_BY_TRIM = 1.15
ONE_READING = 0.01
# Generous weights of one person and of one diver's gear, in kilograms.
_PERSON, _GEAR = 100, 50
# A hull with a waterplane as full as its deck's rectangle has at least this block coefficient. Loaded, its center
# of gravity is above this share of the depth, and its center of buoyancy below this share of the draft.
_BLOCK, _LOW_CENTER, _HIGH_BUOYANCY = 0.6, 0.65, 0.6
_POUND = 0.45359237
# Test weight is seldom more than this many times that of the people, at these kilograms each, and their loads.
_OVERLOAD, _USUAL_PERSON = 1.4, 84


def findings(vessel: Arrangement) -> Iterator[Finding]:
    if (test := vessel.file.intact.test) is None:
        return
    yield from _deck_width(vessel, test)
    yield from _room_across(vessel)
    yield from _mark(vessel, test)
    if test.recorded is not None:
        yield from _weight_and_moment(vessel, test.recorded)
        yield from _afloat(vessel, test.recorded)
        yield from _pounds_as_kilograms(vessel, test.recorded)
        yield from _mixed_units(vessel, test.recorded)
        yield from _immersion_and_heel(vessel, test.recorded)
        yield from _stiffness(vessel, test.recorded)
        yield from _weights_placed(vessel, test.recorded)
        yield from _distances_moved(vessel, test.recorded)
        yield from _ferry_clearance(vessel, test, test.recorded)


def _deck_width(vessel: Arrangement, test: ProofTest) -> Iterator[Finding]:
    key, listed = f"{TEST}.passenger_deck_width", vessel.widest_listed_deck
    if test.passenger_deck_width is None:
        return
    typed = si(test.passenger_deck_width)
    if listed is not None and listed.value > 1.02 * typed:
        yield Finding(
            Severity.CONTRADICTION,
            [key, listed.key],
            f"The passenger deck is typed as {shown(vessel, typed)} wide, but listed as {shown(vessel, listed.value)}.",
            alternatives=[{key: meters(listed.value)}],
        )
    # A test takes the greater of the two, but a calculation only the one that is listed.
    is_unused = vessel.file.intact.method == "calculation"
    if is_unused and listed is not None and typed > 1.1 * listed.value and listed.key.endswith(".width"):
        message = (
            f"The deck is listed as {shown(vessel, listed.value)} wide, but typed as {shown(vessel, typed)}."
        )
        yield marginal_doubt([listed.key, key], message, meters(typed))
    for recess in vessel.recesses if listed is None else ():
        if recess.width is not None and recess.width > 1.1 * typed:
            yield Finding(
                Severity.DOUBT,
                [key, recess.width_key],
                f"{recess.name} is {shown(vessel, recess.width)} wide, which is more than the passenger deck.",
                alternatives=[{key: meters(recess.width)}],
            )


def _room_across(vessel: Arrangement) -> Iterator[Finding]:
    """A deck is at least as wide as its area and the center of one side need."""
    if (widest := vessel.passenger_deck_width) is None:
        return
    for space in (space for space in vessel.deck_spaces if not space.entry.outline):
        shares = {"deck_area": 1 / space.length, "area_without_seats": 1 / space.length, "centroid_offset": 2}
        for name, share in shares.items():
            typed, key = getattr(space.entry, name), f"{space.key}.{name}"
            if typed is not None and (least := share * si(typed)) > 1.02 * widest.value:
                yield Finding(
                    Severity.CONTRADICTION,
                    [widest.key, key],
                    f"No passenger deck is given as more than {shown(vessel, widest.value)} wide, "
                    f"but this figure makes {space.name} at least {shown(vessel, least)} wide.",
                    alternatives=[
                        {f"{TEST}.passenger_deck_width": meters(least)},
                        {key: typed * (widest.value / least)},
                    ],
                )


def _afloat(vessel: Arrangement, record: Recorded) -> Iterator[Finding]:
    form, aboard = vessel.form, record.weight_aboard
    if aboard is None or form.draft is None:
        return
    if si(aboard) > (most := SEA_WATER * form.length * form.beam * form.draft.value):
        yield Finding(
            Severity.DOUBT,
            [f"{RECORD}.weight_aboard", form.draft.key],
            f"{weight(vessel, si(aboard))} was aboard, but at this draft a box of the vessel's length and beam "
            f"floats only {weight(vessel, most)}.",
            expected=(0, most),
        )


def _weight_and_moment(vessel: Arrangement, record: Recorded) -> Iterator[Finding]:
    if record.weight_aboard is None:
        return
    file, beam, aboard = vessel.file, vessel.form.beam, si(record.weight_aboard)
    service, moment = file.service, 0.0 if record.moment is None else si(record.moment)
    each = max(_PERSON, 0.0 if service.weight_per_person is None else si(service.weight_per_person))
    load = service.persons * each + service.divers * _GEAR + sum(si(entry.weight) for entry in file.loads)
    load += 0.0 if service.personal_effects is None else si(service.personal_effects)
    # More weight than the load may be brought aboard to make a wind moment.
    if aboard > (most := max(3 * load, 6 * moment / beam)):
        message = (
            f"{weight(vessel, aboard)} is many times the weight of {service.persons} persons and the loads."
        )
        keys = [f"{RECORD}.weight_aboard", "service.passengers"]
        yield Finding(Severity.DOUBT, keys, message, expected=(load / 3, most))
    # The weight starts balanced, so on average it can move no farther than from the centerline to the side.
    if moment > (most := 0.6 * aboard * beam) > 0:
        yield Finding(
            Severity.IMPOSSIBILITY if moment > 2 * most else Severity.DOUBT,
            [f"{RECORD}.moment", f"{RECORD}.weight_aboard"],
            f"To make {shown(vessel, moment, 'kg-m', kinds.MOMENT)}, all {weight(vessel, aboard)} would have to move "
            f"{shown(vessel, moment / aboard)}, on a beam of {shown(vessel, beam)}.",
            expected=(0, most),
        )


def _immersion_and_heel(vessel: Arrangement, record: Recorded) -> Iterator[Finding]:
    keys, half_beam = [f"{RECORD}.immersion", f"{RECORD}.heel"], vessel.form.beam / 2
    readings = dict(zip(keys, (record.immersion, record.heel), strict=True))
    if zeros := [key for key, reading in readings.items() if reading is not None and si(reading) == 0]:
        yield Finding(Severity.IMPOSSIBILITY, zeros, "Every vessel heels under a heeling moment.")
        return
    if record.immersion is None or record.heel is None:
        return
    immersion, heel = si(record.immersion), min(si(record.heel), math.radians(89))
    by_heel, by_immersion = half_beam * math.tan(heel), math.atan(immersion / half_beam)
    message = (
        f"On this beam, {angle(vessel, heel)} of heel immerses about {shown(vessel, by_heel)}, "
        f"and the {shown(vessel, immersion)} recorded would be {angle(vessel, by_immersion)}."
    )
    if by_heel / _READINGS_AGREE - ONE_READING <= immersion <= by_heel * _READINGS_AGREE + ONE_READING:
        if immersion > by_heel * _BY_TRIM + ONE_READING:
            yield Finding(
                Severity.DOUBT,
                keys[::-1],
                message,
                alternatives=[{keys[1]: quantity(by_immersion, "rad")}],
                is_marginal=True,
            )
        return
    # The smaller reading is the one that could make a pass.
    small, expected = (0, by_heel) if immersion < by_heel else (1, by_immersion)
    ratio = max(by_heel / immersion, immersion / by_heel)
    yield Finding(
        Severity.CONTRADICTION if ratio > _READINGS_CLASH else Severity.DOUBT,
        [keys[small], keys[1 - small]],
        message,
        expected=(expected / _READINGS_AGREE, expected * _READINGS_AGREE),
        alternatives=[{keys[small]: quantity(expected, "rad" if small else "m")}],
    )


def _ferry_clearance(vessel: Arrangement, test: ProofTest, record: Recorded) -> Iterator[Finding]:
    clearance, freeboard = record.ferry_clearance, test.freeboard
    if clearance is not None and freeboard is not None and si(clearance) > si(freeboard) + tolerance(vessel):
        keys = [f"{RECORD}.ferry_clearance", f"{TEST}.freeboard"]
        message = "The deck edge stands higher while loading than the least freeboard at rest."
        yield Finding(Severity.CONTRADICTION, keys, message, expected=(0, si(freeboard)))


def _mark(vessel: Arrangement, test: ProofTest) -> Iterator[Finding]:
    """A mark near the bow, where the hull is narrow, is hardly immersed by a heel."""
    at, keys = test.least_freeboard_at, vessel.file.vessel
    if (
        at is not None
        and si(at) < vessel.form.length / 4
        and keys.hull_form == "monohull"
        and not keys.double_ended
    ):
        message = "The least freeboard is put near the bow. Positions run aft from there, unless `axes` says otherwise."
        yield Finding(Severity.DOUBT, [f"{TEST}.least_freeboard_at"], message)


def _stiffness(vessel: Arrangement, record: Recorded) -> Iterator[Finding]:
    """Readings that agree with each other may both be too small for the moment."""
    form, keys = vessel.form, vessel.file.vessel
    if record.moment is None or record.immersion is None or record.heel is None:
        return
    # The righting moment for each radian is the displacement times BM less BG.
    most = SEA_WATER * form.length * form.beam**3 / 12
    if keys.sails:
        most *= 2
    elif keys.hull_form == "monohull" and form.depth is not None and form.draft is not None:
        lightest = _BLOCK * SEA_WATER * form.length * form.beam * form.draft.value
        most = max(most / 2, most - lightest * (_LOW_CENTER * form.depth - _HIGH_BUOYANCY * form.draft.value))
    slope, least = max(si(record.heel), 2 * si(record.immersion) / form.beam), si(record.moment) / most
    if 0 < slope < least:
        yield Finding(
            Severity.DOUBT,
            [f"{RECORD}.immersion", f"{RECORD}.heel", f"{RECORD}.moment"],
            f"Under {shown(vessel, si(record.moment), 'kg-m', kinds.MOMENT)}, even a box of this length and beam "
            f"would heel {angle(vessel, least)} and lose {shown(vessel, least * form.beam / 2)} of freeboard.",
            expected=(least * form.beam / 2, form.beam / 4),
        )


def _weights_placed(vessel: Arrangement, record: Recorded) -> Iterator[Finding]:
    aboard, file = record.weight_aboard, vessel.file
    for n, moved in enumerate(record.weights_moved or ()):
        if aboard is not None and exceeds(si(moved.weight), si(aboard)):
            keys = [f"{RECORD}.weights_moved[{n}].weight", f"{RECORD}.weight_aboard"]
            message = f"{weight(vessel, si(moved.weight))} was moved, but only {weight(vessel, si(aboard))} was aboard."
            yield Finding(Severity.CONTRADICTION, keys, message, expected=(0, si(aboard)))
    if record.upper_deck_weight is None or vessel.missing_levels or not vessel.decks:
        return
    staff = file.service.persons - file.service.passengers
    others = 1.5 * staff * _PERSON + sum(si(load.weight) for load in file.loads)
    if si(record.upper_deck_weight) > others and not any(deck.passengers for deck in vessel.upper_decks):
        yield Finding(
            Severity.DOUBT,
            [f"{RECORD}.upper_deck_weight", "passenger_decks"],
            f"{weight(vessel, si(record.upper_deck_weight))} of the test weight stood on an upper deck, "
            "but no passengers are listed on one.",
        )


def _distances_moved(vessel: Arrangement, record: Recorded) -> Iterator[Finding]:
    listed = vessel.widest_listed_deck
    across = max(vessel.form.beam, 0.0 if listed is None else listed.value)
    far = [n for n, each in enumerate(record.weights_moved) if exceeds(si(each.distance), across)]
    if far and record.moment is not None:
        share = sum(si(each.weight) * min(si(each.distance), across) for each in record.weights_moved)
        share /= sum(si(each.weight) * si(each.distance) for each in record.weights_moved)
        yield Finding(
            Severity.DOUBT,
            [f"{RECORD}.weights_moved[{far[0]}].distance", "vessel.beam"],
            f"A weight was moved farther than the {shown(vessel, across)} from one side to the other.",
            expected=(0, across),
            alternatives=[{f"{RECORD}.moment": record.moment * share}],
        )


def _pounds_as_kilograms(vessel: Arrangement, record: Recorded) -> Iterator[Finding]:
    """Nobody carries much more weight aboard than the test asks for, unless it is needed to make the moment."""
    service, moment = vessel.file.service, 0.0 if record.moment is None else si(record.moment)
    each = _USUAL_PERSON if service.weight_per_person is None else si(service.weight_per_person)
    things = service.divers * _GEAR + sum(si(load.weight) for load in vessel.file.loads)
    things += 0.0 if service.personal_effects is None else si(service.personal_effects)
    usual = {
        "weight_aboard": max(_OVERLOAD * (service.persons * each + things), 4 * moment / vessel.form.beam)
    }
    if aloft := sum(deck.passengers for deck in vessel.upper_decks):
        usual["upper_deck_weight"] = _OVERLOAD * 4 / 3 * aloft * each
    for name, most in usual.items():
        typed, key = getattr(record, name), f"{RECORD}.{name}"
        if typed is not None and si(typed) > most and _in_kilograms(typed):
            yield Finding(
                Severity.DOUBT,
                [key, "service.passengers"],
                f"{si(typed):,.0f} kg is far more than the people and the loads weigh. It may be in pounds.",
                alternatives=[{key: typed * _POUND}],
                is_marginal=True,
            )


def _in_kilograms(typed: Quantity) -> bool:
    return math.isclose(typed.magnitude, si(typed))


def _mixed_units(vessel: Arrangement, record: Recorded) -> Iterator[Finding]:
    """Weights moved in kilograms, out of a total that is not, make far more moment than the people would."""
    moved, moment, aboard = record.weights_moved, record.moment, record.weight_aboard
    metric = [n for n, each in enumerate(moved) if _in_kilograms(each.weight)]
    if not metric or moment is None or aboard is None or _in_kilograms(aboard):
        return
    if si(moment) > 1.2 * si(aboard) * vessel.form.beam / 6:
        excess = (1 - _POUND) * sum(si(moved[n].weight) * si(moved[n].distance) for n in metric)
        yield Finding(
            Severity.DOUBT,
            [f"{RECORD}.weights_moved[{metric[0]}].weight", f"{RECORD}.weight_aboard"],
            "A weight that was moved is in kilograms, but the weight aboard is not. It may be in pounds.",
            alternatives=[{f"{RECORD}.moment": quantity(si(moment) - excess, "kg-m")}],
            is_marginal=True,
        )
