"""The angles that another program gives, against each other and against the depth, draft and beam."""

import math
from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.units import Quantity, exceeds, quantity, si
from submittal.validation.finding import Finding, Severity, angle, marginal_doubt
from submittal.vessel.models.loading import Condition, Stated

# A wall-sided estimate of an angle may be short of the true one by this factor and these radians.
_WALL_SIDED, _ANGLE_READING = 1.35, math.radians(2)
# Flare and a rising bilge only delay the deck edge, so half the freeboard is under by this factor on its half.
_HALFWAY = 1.1
# A hull of V sections floats twice the weight at this factor on its draft.
_ON_ONE_HULL = math.sqrt(2)


def bilge_rise(depth: float, draft: float) -> float:
    """A shallow hull lifts its bilge before its deck edge is under. This factor on a freeboard allows for that."""
    freeboard = depth - draft
    return depth**2 / (4 * draft * freeboard) if draft < freeboard else 1.0


def with_allowance(estimate: float) -> float:
    """The most that an angle can be, whose wall-sided estimate is this."""
    return _WALL_SIDED * estimate + _ANGLE_READING


def _draft(vessel: Arrangement, key: str, condition: Condition, stated: Stated) -> tuple[str, float] | None:
    """With its key. The heaviest condition floats at the vessel's draft, unless it states its own."""
    if stated.draft is not None:
        return f"{key}.draft", si(stated.draft)
    deepest, own = vessel.file.vessel.draft, condition.displacement
    others = (each.displacement for each in vessel.file.conditions)
    if deepest is None or own is None or any(each is None or si(each) > si(own) for each in others):
        return None
    return "vessel.draft", si(deepest)


def findings(vessel: Arrangement, key: str, condition: Condition, stated: Stated) -> Iterator[Finding]:
    form, flooding, edge = vessel.form, stated.downflooding_angle, stated.deck_edge_angle
    halfway = stated.half_freeboard_angle
    if (
        vessel.file.vessel.floods_at_gunwale
        and flooding is not None
        and edge is not None
        and exceeds(si(flooding), si(edge))
    ):
        keys = [f"{key}.downflooding_angle", f"{key}.deck_edge_angle"]
        yield Finding(
            Severity.CONTRADICTION, keys, "An open boat floods when its deck edge goes under, and no later."
        )

    def no_more_than(
        name: str, typed: Quantity | None, most: float, others: list[str], why: str, *, sure: bool = True
    ) -> Iterator[Finding]:
        if typed is not None and si(typed) > with_allowance(most):
            lowered = {f"{key}.{name}": quantity(most, "rad")}
            # A lower deck edge brings half the freeboard under sooner too.
            if name == "deck_edge_angle" and halfway is not None and si(halfway) > _half_of(most):
                lowered[f"{key}.half_freeboard_angle"] = quantity(_half_of(most), "rad")
            yield Finding(
                Severity.CONTRADICTION if sure else Severity.DOUBT,
                [f"{key}.{name}", *others],
                f"{angle(vessel, si(typed))} is stated, but {why} at about {angle(vessel, most)}.",
                expected=(most / 2, _WALL_SIDED * most),
                alternatives=[lowered],
            )

    if edge is not None:
        why = "the deck edge angle puts half the freeboard under"
        yield from no_more_than(
            "half_freeboard_angle", halfway, _half_of(si(edge)), [f"{key}.deck_edge_angle"], why
        )
        half = _half_of(si(edge))
        if halfway is not None and _HALFWAY * half < si(halfway) <= with_allowance(half):
            yield marginal_doubt(
                [f"{key}.half_freeboard_angle", f"{key}.deck_edge_angle"],
                f"{angle(vessel, si(halfway))} is stated, but {why} at about {angle(vessel, half)}.",
                quantity(half, "rad"),
            )
    afloat = _draft(vessel, key, condition, stated)
    if afloat is None or form.depth is None or not form.is_schematic or afloat[1] >= form.depth:
        return
    sources, draft = [afloat[0], "vessel.depth"], afloat[1]
    most = math.atan(2 * bilge_rise(form.depth, draft) * (form.depth - draft) / form.beam)
    # A multihull with freeboard enough lifts one hull clear, and may then heel far with its deck edge dry.
    sure = vessel.file.vessel.hull_form == "monohull" or form.depth < _ON_ONE_HULL * draft
    why = "depth, draft and beam put the deck edge under"
    yield from no_more_than("deck_edge_angle", edge, most, sources, why, sure=sure)
    if edge is None:
        why = "depth, draft and beam put half the freeboard under"
        yield from no_more_than("half_freeboard_angle", halfway, _half_of(most), sources, why, sure=sure)


def _half_of(deck_edge_angle: float) -> float:
    return math.atan(math.tan(min(deck_edge_angle, 1.5)) / 2)
