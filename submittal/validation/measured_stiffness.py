"""The GM that a proof test measured, against the one that is stated or that the hull gives."""

import math
from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.stability.conditions import LoadingCondition
from submittal.stability.lightship import lightship
from submittal.units import kinds, quantity, si
from submittal.validation.finding import Alternative, Finding, Severity, meters, shown
from submittal.validation.proof_test import RECORD
from submittal.validation.totals import raised_center
from submittal.validation.weights import Weights
from submittal.vessel.models.intact import Recorded
from submittal.vessel.models.lightship import Margin

# Test weights lie lower than people, tanks are at other levels, and the test's heel is not small. Together they
# explain this ratio between the two figures, and this many meters more.
_RATIO, _LEVER = 1.3, 0.05


def findings(vessel: Arrangement, weights: Weights) -> Iterator[Finding]:
    file = vessel.file
    record = file.intact.test.recorded if file.intact.test else None
    if (
        record is None
        or record.moment is None
        or record.heel is None
        or not (file.conditions or file.lightship)
    ):
        return
    heel = min(si(record.heel), math.radians(89))
    if heel <= 0 or si(record.moment) <= 0:
        return
    # Each is the moment that it takes to heel the vessel, for each unit of the tangent.
    measured = si(record.moment) / math.tan(heel)
    worked = [
        (condition.weight * gm, condition.weight, condition)
        for condition in weights.loading(vessel.source).conditions
        if condition.weight and condition.passengers == file.service.passengers and not condition.from_matrix
        if (gm := _gm(vessel, condition)) is not None
    ]
    if not worked:
        return
    stiffness, weight, condition = min(worked, key=lambda each: abs(each[0] - measured))
    tested, gm = measured / weight, stiffness / weight
    is_stated = condition.stated is not None and condition.stated.gm is not None
    other = (
        f"{condition.key}.stated.gm"
        if is_stated
        else "lightship"
        if condition.items
        else f"{condition.key}.vcg"
    )
    if gm > _RATIO * tested + _LEVER:
        keys, alternative = [other, f"{RECORD}.heel"], _with_higher_center(vessel, weight, gm - tested)
    elif tested > _RATIO * gm + _LEVER:
        keys, alternative = [f"{RECORD}.heel", other], _with_more_heel(record, heel, stiffness / measured)
    else:
        return
    texts = [shown(vessel, each, "m", kinds.ARM) for each in (tested, gm)]
    yield Finding(
        Severity.DOUBT,
        [*keys, f"{RECORD}.moment"],
        f"The proof test shows a GM of about {texts[0]}, but in {condition.name} it is "
        f"{'stated' if is_stated else 'calculated'} as {texts[1]}.",
        alternatives=[alternative],
    )


def _gm(vessel: Arrangement, condition: LoadingCondition) -> float | None:
    if condition.stated and condition.stated.gm is not None:
        return si(condition.stated.gm)
    if vessel.source.hull is None or condition.missing or vessel.file.service.water_density is None:
        return None
    from submittal.stability.intact_equilibrium import IntactEquilibrium, intact_equilibrium

    floated = intact_equilibrium(vessel.source, condition)
    return floated.gm if isinstance(floated, IntactEquilibrium) else None


def _with_more_heel(record: Recorded, heel: float, share: float) -> Alternative:
    """`share` is the calculation's stiffness over the test's."""
    factor = 1 / max(share, 0.1)
    readings: dict[str, object] = {f"{RECORD}.heel": quantity(math.atan(factor * math.tan(heel)), "rad")}
    if record.immersion is not None:
        readings[f"{RECORD}.immersion"] = record.immersion * factor
    return readings


def _with_higher_center(vessel: Arrangement, weight: float, rise: float) -> Alternative:
    """The error is taken to lie in the vessel itself, so that every condition has the same moment too little."""
    file, moment = vessel.file, weight * rise
    changes: dict[str, object] = {}
    for n, each in enumerate(file.conditions):
        key, own = f"conditions[{n}]", rise if each.displacement is None else moment / si(each.displacement)
        if each.vcg is not None:
            changes[f"{key}.vcg"] = meters(si(each.vcg) + own)
        if each.stated and each.stated.gm is not None:
            changes[f"{key}.stated.gm"] = meters(si(each.stated.gm) - own)
        if each.stated and each.stated.righting_arms:
            changes[f"{key}.stated.righting_arms"] = raised_center(each.stated, own)
    found = lightship(vessel.source)
    if file.lightship and found.total and found.changed:
        height = found.total.cg[2] - found.changed.cg[2] + moment / found.total.weight
        margin = file.lightship.margin or Margin()
        changes["lightship.margin"] = margin.model_copy(update={"vcg": meters(height)})
    return changes
