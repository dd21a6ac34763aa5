"""Without a hull: a stated GM and the condition's center of gravity must add up to a KM that the vessel could have."""

from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.hull.water import SEA_WATER
from submittal.stability.conditions import LoadingCondition
from submittal.units import kinds, si
from submittal.validation.finding import Finding, Severity, marginal_doubt, meters, shown
from submittal.validation.totals import known_lightship, least_vcg, less_stiff, vcg_of
from submittal.validation.weights import Weights

# For plating, trim and rounding: shares of the greatest KM, and of the least inertia of a waterplane.
_ABOVE, _BELOW = 1.02, 0.9


def findings(vessel: Arrangement, weights: Weights) -> Iterator[Finding]:
    if not vessel.form.is_schematic or not any(each.stated for each in vessel.file.conditions):
        return
    for condition in weights.loading(vessel.source).conditions:
        stated = condition.stated
        if stated and stated.gm is not None and condition.weight:
            yield from _too_stiff(vessel, condition, si(stated.gm), weights.person(vessel.source))
            yield from _too_tender(vessel, condition, si(stated.gm))


def highest_metacenter(length: float, beam: float, draft: float, volume: float) -> float:
    """The waterplane fills its rectangle, and all the volume lies just under it."""
    return draft - volume / (2 * length * beam) + length * beam**3 / 12 / volume


def lowest_metacenter(length: float, beam: float, draft: float, bottom: float, volume: float) -> float:
    """A waterplane is at least as full as the hull under it, and has least inertia as a narrow rectangle."""
    block = min(1.0, volume / (length * beam * (draft - bottom)))
    return (draft + bottom) / 2 + _BELOW * length * (block * beam) ** 3 / 12 / volume


def _too_stiff(
    vessel: Arrangement, condition: LoadingCondition, gm: float, person: float
) -> Iterator[Finding]:
    assert condition.stated and condition.weight
    form, own, key = vessel.form, vcg_of(vessel, condition), f"{condition.key}.stated"
    draft = vessel.file.vessel.draft if condition.stated.draft is None else condition.stated.draft
    if own is None and (light := known_lightship(vessel, condition, person)):
        own = least_vcg(vessel, condition, light, person)
    if own is None or draft is None:
        return
    height = own + condition.free_surface_moment / condition.weight
    volume = condition.weight / SEA_WATER
    # A displacement that is too great for its draft has a finding of its own.
    afloat = max(si(draft), volume / (form.length * form.beam))
    highest = highest_metacenter(form.length, form.beam, afloat, volume)
    if gm + height > _ABOVE * highest:
        yield Finding(
            Severity.DOUBT,
            [f"{key}.gm", str(condition.key)],
            f"In {condition.name}, the weights and the free surface put the center of gravity at least "
            f"{shown(vessel, height)} above the baseline. No hull of this size and draft then has a GM above "
            f"{shown(vessel, highest - height, 'm', kinds.ARM)}.",
            alternatives=[{key: less_stiff(condition.stated, gm + height - highest)}],
            is_marginal=True,
        )


def _too_tender(vessel: Arrangement, condition: LoadingCondition, gm: float) -> Iterator[Finding]:
    """The IS Code takes its roll and its turn from the VCG, and a low one eases both."""
    assert condition.stated and condition.weight
    form, own, draft = vessel.form, vcg_of(vessel, condition), condition.stated.draft
    if own is None or draft is None or condition.items or vessel.file.intact.standard != "is_code":
        return
    lowest = lowest_metacenter(form.length, form.beam, si(draft), form.bottom, condition.weight / SEA_WATER)
    if own < (least := lowest - gm - condition.free_surface_moment / condition.weight):
        yield marginal_doubt(
            [f"{condition.key}.vcg", f"{condition.key}.stated.gm"],
            f"In {condition.name}, the stated GM puts the center of gravity at least {shown(vessel, least)} above "
            "the baseline.",
            meters(least),
        )
