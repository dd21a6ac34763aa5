"""Stated righting arms against the most that any hull of the vessel's length, beam and depth could have."""

import math
from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.hull.water import SEA_WATER
from submittal.units import kinds, si
from submittal.validation.finding import Finding, Severity, angle, shown
from submittal.validation.metacenter import lowest_metacenter
from submittal.validation.stated_figures import lowest_center
from submittal.vessel.models.loading import Condition, Stated

# What sheer and camber add to the mean height of the deck: shares of the length and of the beam.
_SHEER, _CAMBER = 0.015, 0.01
# For rounding and plating: a share of the beam.
_SLACK = 0.01
_ACROSS, _UP = 24, 5
_LARGE_HEEL = math.radians(19)

Section = list[tuple[float, float, float]]
"""Cells, each with its offset, its height and its area."""


def findings(vessel: Arrangement) -> Iterator[Finding]:
    form = vessel.form
    for n, condition in enumerate(vessel.file.conditions):
        stated = condition.stated
        if not stated or not stated.righting_arms or condition.displacement is None or form.depth is None:
            continue
        # `imported_figures` compares the arms of a condition that the hull can float.
        if form.is_schematic or condition.vcg is None or condition.lcg is None:
            yield from _beyond_any_hull(
                vessel, f"conditions[{n}]", condition, stated, si(condition.displacement)
            )


def fullest_sections(
    beam: float, height: float, draft: float, area: float, *, multihull: bool
) -> list[Section]:
    """Each fills its rectangle above the water, and has this area below it: drawn in to the centerline, up to the
    waterline, toward amidships, or out to the sides."""
    block, half = min(1.0, area / (beam * draft)), beam / 2
    bottoms = [
        _cells(-block * half, block * half, 0, draft, area),
        _cells(-half, half, (1 - block) * draft, draft, area),
        _cells(-half, half, 0, draft, area),
    ]
    if multihull:
        hull = _cells((1 - block) * half, half, 0, draft, area / 2)
        bottoms.append([*hull, *((-y, z, size) for y, z, size in hull)])
    top = _cells(-half, half, draft, height, beam * (height - draft))
    return [[*bottom, *top] for bottom in bottoms]


def _cells(port: float, starboard: float, bottom: float, top: float, area: float) -> Section:
    across = [port + (starboard - port) * (n + 0.5) / _ACROSS for n in range(_ACROSS)]
    up = [bottom + (top - bottom) * (n + 0.5) / _UP for n in range(_UP)]
    return [(y, z, area / (_ACROSS * _UP)) for y in across for z in up]


def lever_from_keel(section: Section, area: float, heel: float) -> float:
    """KN, with the lowest cells under water."""
    cos, sin, left, moment = math.cos(heel), math.sin(heel), area, 0.0
    for _, lever, size in sorted((z * cos - y * sin, y * cos + z * sin, size) for y, z, size in section):
        moment += lever * min(size, left)
        if (left := left - size) <= 0:
            break
    return moment / area


def _beyond_any_hull(
    vessel: Arrangement, key: str, condition: Condition, stated: Stated, displacement: float
) -> Iterator[Finding]:
    form, area = vessel.form, displacement / SEA_WATER / vessel.form.length
    multihull, of_a_box = vessel.file.vessel.hull_form != "monohull", area / form.beam
    guesses = (
        [of_a_box, 2 * of_a_box, 4 * of_a_box] if stated.draft is None else [si(stated.draft) - form.bottom]
    )
    drafts = {min(max(each, of_a_box), form.drawn_depth - form.bottom) for each in guesses}
    kg = _least_kg(vessel, condition, stated, displacement)
    deck = form.drawn_depth + _SHEER * form.length + _CAMBER * form.beam
    # Nearer upright, the arms are compared with GM.
    arms = [(si(heel), si(arm)) for heel, arm in stated.righting_arms or () if si(heel) > _LARGE_HEEL]
    if not arms or of_a_box >= form.drawn_depth - form.bottom:
        return

    def worst(top: float) -> tuple[float, float, float] | None:
        """The excess, the heel and the limit, if all is buoyant up to `top`. None if no arm is too great."""
        sections = [
            section
            for draft in drafts
            for section in fullest_sections(form.beam, top - form.bottom, draft, area, multihull=multihull)
        ]
        beyond = []
        for heel, arm in arms:
            most = -math.inf
            for each in sections:
                most = max(most, lever_from_keel(each, area, heel) - (kg - form.bottom) * math.sin(heel))
                if (excess := arm - most - _SLACK * form.beam) <= 0:
                    break
            else:
                beyond.append((excess, heel, most))
        return max(beyond, default=None)

    if (found := worst(deck)) is None:
        return
    _, heel, most = found
    # Another program may have counted a weathertight house.
    shapes = vessel.file.windage
    roof = max([deck, *(z for shape in shapes or () if shape.is_fixed for _, z in shape.corners)])
    is_certain = condition.vcg is not None and shapes is not None and worst(roof) is not None
    yield Finding(
        Severity.IMPOSSIBILITY if is_certain else Severity.DOUBT,
        [f"{key}.stated.righting_arms", *([] if condition.vcg is None else [f"{key}.vcg"]), "vessel.depth"],
        f"With its center of gravity at least {shown(vessel, kg)} above the baseline, no hull of this beam and depth "
        f"has an arm of more than {shown(vessel, most, 'm', kinds.ARM)} at {angle(vessel, heel)}.",
    )


def _least_kg(vessel: Arrangement, condition: Condition, stated: Stated, displacement: float) -> float:
    if condition.vcg is not None:
        return si(condition.vcg)
    form, lowest = vessel.form, lowest_center(vessel, displacement)
    if stated.gm is None or stated.draft is None:
        return lowest
    km = lowest_metacenter(form.length, form.beam, si(stated.draft), form.bottom, displacement / SEA_WATER)
    return max(lowest, km - si(stated.gm))
