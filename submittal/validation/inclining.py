"""An inclining's readings, moments and liquids, against the vessel and what was aboard."""

from collections.abc import Iterator
from itertools import accumulate

from submittal.arrangement import Arrangement
from submittal.units import exceeds, kinds, quantity, si
from submittal.validation.finding import Finding, Severity, shown, weight
from submittal.validation.wording import Wording
from submittal.vessel.models.lightship import LightshipKeys, StabilityTest

_TEST = "lightship.test"
# In kg/m³: more than any liquid that is commonly aboard, to leave room for a wet bilge.
_DENSE_LIQUID = 1500.0
# In meters: how far a mark's zero may lie above the keel, and a pendulum's pivot above all that is drawn.
_ON_THE_KEEL, _TRIPOD = 0.05, 2.0
_NOT_EMPTY = Wording(r"(?<!no )(?<!not )(?<!none )\b(full|pressed|slack|half)\b|[1-9]\d* ?%")
_LIQUID = Wording(r"fuel|diesel|gasoline|water|oil|sewage|ballast|tank|liquid|\b(FO|FW)\b")


def findings(vessel: Arrangement) -> Iterator[Finding]:
    light, beam = vessel.file.lightship, vessel.form.beam
    if light is None or (test := light.test) is None:
        return
    yield from _draft_marks(vessel, test)
    yield from _liquids_left_in(light, test)
    yield from _pendulums(vessel, test)
    if not test.shifts:
        return
    n, farthest = max(enumerate(abs(si(shift.distance)) for shift in test.shifts), key=lambda pair: pair[1])
    if exceeds(farthest, beam):
        message = f"A weight is moved {shown(vessel, farthest)}, on a beam of {shown(vessel, beam)}."
        yield Finding(Severity.DOUBT, [f"{_TEST}.shifts[{n}].distance", "vessel.beam"], message)
    n, heaviest = max(enumerate(si(shift.weight) for shift in test.shifts), key=lambda pair: pair[1])
    if exceeds(heaviest, removed := sum(si(item.weight) for item in light.remove)) and removed:
        message = (
            f"{weight(vessel, heaviest)} is moved at once, but only {weight(vessel, removed)} is deducted "
            "for the test weights and all else that did not belong aboard."
        )
        yield Finding(Severity.DOUBT, [f"{_TEST}.shifts[{n}].weight", "lightship.remove"], message)
    elif removed and not exceeds(farthest, beam):
        moments = [0.0, *accumulate(si(shift.weight) * si(shift.distance) for shift in test.shifts)]
        if exceeds(swing := max(moments) - min(moments), removed * beam):
            message = (
                f"The shifts add up to {shown(vessel, swing, 'kg-m', kinds.MOMENT)} from one side to the other, "
                f"which is more than the {weight(vessel, removed)} that is deducted can make within the beam."
            )
            yield Finding(Severity.DOUBT, [f"{_TEST}.shifts", "lightship.remove"], message)
    if test.free_surface_moment is not None and vessel.tanks:
        most = sum(_DENSE_LIQUID * (t.x[1] - t.x[0]) * abs(t.y[1] - t.y[0]) ** 3 / 12 for t in vessel.tanks)
        if si(test.free_surface_moment) > most and not any(t.cross_connected for t in vessel.file.tanks):
            key, text = f"{_TEST}.free_surface_moment", shown(vessel, most, "kg-m", kinds.LARGE_MOMENT)
            message = f"With every listed tank slack, the free surface moment would be less than {text}."
            yield Finding(Severity.DOUBT, [key, "tanks"], message, expected=(0, most))


def _draft_marks(vessel: Arrangement, test: StabilityTest) -> Iterator[Finding]:
    """Marks read from the keel or from below it. A zero higher than that has most likely lost its sign."""
    hull, form = vessel.source.hull, vessel.form
    for n, reading in enumerate(test.drafts):
        if hull is None or reading.zero is None or si(reading.zero) <= 0:
            continue
        rings = hull.sections.at(min(max(si(reading.at), hull.sections.fore), hull.sections.aft))
        keel = min((float(ring[:, 1].min()) for ring in rings), default=form.bottom)
        if (above := si(reading.zero) - keel) > _ON_THE_KEEL:
            key = f"{_TEST}.drafts[{n}].zero"
            message = f"The marks' zero is {shown(vessel, above)} above the keel. Below the baseline it is negative."
            yield Finding(Severity.DOUBT, [key, "hull"], message)


def _liquids_left_in(light: LightshipKeys, test: StabilityTest) -> Iterator[Finding]:
    """They would count as lightship, low in the hull, in every condition."""
    is_deducted = test.soundings or any(_LIQUID.search(item.name) for item in light.remove)
    if test.tanks and _NOT_EMPTY.search(test.tanks) and not is_deducted:
        message = "The tanks are said to have held liquid at the test, but none is deducted."
        yield Finding(Severity.DOUBT, [f"{_TEST}.tanks", f"{_TEST}.soundings", "lightship.remove"], message)
    if test.free_surface_moment is not None and si(test.free_surface_moment) > 0 and not is_deducted:
        key = f"{_TEST}.free_surface_moment"
        yield Finding(
            Severity.DOUBT,
            [key, "lightship.remove"],
            "A free surface is credited at the test, which lowers the center of gravity, but no liquid is deducted.",
            alternatives=[{key: quantity(0, "kg-m")}],
            is_marginal=True,
        )


def _pendulums(vessel: Arrangement, test: StabilityTest) -> Iterator[Finding]:
    """Too long a pendulum gives too small a heel."""
    form, shapes = vessel.form, vessel.file.windage
    if shapes is None or form.depth is None:
        return
    top = max(z for _, z in (*form.profile, *(corner for shape in shapes for corner in shape.corners)))
    for n, pendulum in enumerate(test.pendulums):
        if si(pendulum.length) > (most := top - form.bottom + _TRIPOD):
            message = f"{pendulum.name} is longer than the whole vessel is high."
            yield Finding(Severity.DOUBT, [f"{_TEST}.pendulums[{n}].length"], message, expected=(0, most))
