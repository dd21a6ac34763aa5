"""What the vessel's own standard of subdivision asks of its bulkheads, as limits to place them by."""

import math
from collections.abc import Iterator, Sequence

from submittal.advice.bulkheads.compartments import Compartments, MissingInput, Test
from submittal.advice.bulkheads.constraints import Constraints, Undivided
from submittal.advice.bulkheads.layout import Layout, collision_marks
from submittal.advice.increments import ROUND_POSITIONS
from submittal.rules.context import RuleContext
from submittal.rules.design import subdivision

# The simplified spacing sets no least length, but two bulkheads need room between them.
_LEAST_GAP = {"us": 12, "metric": 30}


def collision_bands(vessel: Compartments) -> list[tuple[float, float]]:
    """At the bow, and at the stern of a double-ended ferry, if the vessel needs a collision bulkhead."""
    ctx, grid = vessel.ctx, vessel.grid
    bands = []
    for end in ("forward", "after"):
        required = subdivision.collision_required(ctx, end)
        if required.met is None:
            raise MissingInput(required.needs)
        if not required.met:
            continue
        check = subdivision.collision_position(ctx, end, vessel.bulkhead(vessel.bow))
        now, least, most = (check.value(symbol) for symbol in ("s", "s_min", "s_max"))
        if check.needs or now is None or least is None or most is None:
            raise MissingInput(check.needs)
        way = 1 if end == "forward" else -1
        start, stop = sorted(round(vessel.bow + way * grid.marks(s - now), 9) for s in (least, most))
        bands.append((max(start, vessel.bow + 1), stop))
    return bands


def damage_needs(vessel: Compartments) -> tuple[str, ...]:
    """Some keys are missed only once a case is worked."""
    ctx = vessel.context_with([vessel.bulkhead(math.floor((vessel.bow + vessel.stern) / 2))])
    if needs := subdivision.damage_needs(ctx):
        return needs
    try:
        vessel.damaged((vessel.bow, math.ceil(vessel.bow + (vessel.stern - vessel.bow) / 20)))
    except MissingInput as missing:
        return missing.keys
    return ()


def layout(vessel: Compartments, constraints: Constraints, *, damage: bool) -> Layout:
    ctx, bands, least_gap = vessel.ctx, collision_bands(vessel), _LEAST_GAP[vessel.ctx.system]
    flooding, gap = ctx.basis.by_flooding, float(least_gap)
    tests: list[Test] = [vessel.spaced] if ctx.basis.by_spacing else []
    paired = False
    if flooding:
        sample = vessel.context_with(
            [vessel.bulkhead(mark) for mark in constraints.pins or [(vessel.bow + vessel.stern) / 2]]
        )
        least = subdivision.least_spacing(ctx)
        if needs := subdivision.flooding_needs(sample):
            raise MissingInput(needs)
        assert least.value is not None
        gap, paired = vessel.grid.marks(least.value), bool(subdivision.required_pairs(sample))
        tests = [vessel.flooded, vessel.damaged] if damage else [vessel.flooded]

    def pair_tests(marks: Sequence[float], middle: float) -> Sequence[Test]:
        flooded, damaged = vessel.required_pairs(marks, collision_marks(marks, bands)) if paired else ((), ())
        floods = middle in flooded or (flooding and ctx.file.subdivision.two_compartment)
        return [*(tests[:1] if floods else ()), *(tests[1:] if middle in damaged else ())]

    return Layout(
        vessel.bow,
        vessel.stern,
        gap,
        1 if len(bands) > 1 else gap,
        list(constraints.pins),
        bands,
        (*constraints.undivided, *_beside_steps(vessel, constraints, gap)),
        tests,
        pair_tests,
        ROUND_POSITIONS[ctx.system],
    )


def _beside_steps(vessel: Compartments, constraints: Constraints, gap: float) -> Iterator[Undivided]:
    """The spacing of a stepped bulkhead runs from its equivalent plane."""
    for pin in constraints.pins:
        if (bulkhead := vessel.bulkhead(pin)).stepped_to is not None:
            start, end = map(vessel.grid.mark, bulkhead.reach)
            plane = pin if bulkhead.plane is None else vessel.grid.mark(bulkhead.plane)
            yield Undivided("", min(start - 1, plane - gap), max(end + 1, plane + gap))


def name(ctx: RuleContext) -> str | None:
    """The value of `subdivision.method` that the vessel is held to. None if it needs no subdivision."""
    return "flooding" if ctx.basis.by_flooding else "simplified" if ctx.basis.by_spacing else None
