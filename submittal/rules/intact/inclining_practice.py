"""Where a survey or an inclining departs from custom. Part 170 sets none of these figures, so they only warn."""

import math
from collections.abc import Iterator

from submittal.rules.context import RuleContext
from submittal.stability.inclining import Plot, Waterline
from submittal.stability.lightship import Lightship
from submittal.units import exceeds, quantity, si
from submittal.vessel.models.lightship import LightshipKeys, StabilityTest

# In degrees.
_HEELS, _MOST_LIST = (1, 4), 0.5
# In meters: a reading's error, and a pendulum's swing to each side.
_MOST_MISFIT, _LEAST_SWING = 0.025, 0.15
_FREEBOARDS, _DRAFT_MARKS, _PENDULUMS = 5, 2, 3
# The eighth move, a second check of zero, may be left out when the plot is straight.
_MOVES = 7
_SLACK, _MOST_TO_COME = (0.2, 0.8), 0.02


def departures(ctx: RuleContext, keys: LightshipKeys, found: Lightship) -> Iterator[str]:
    if keys.test is None:
        return
    if found.waterline:
        yield from _waterline(ctx, keys.test, found.waterline)
    if found.plot:
        yield from _shifts(ctx, keys.test, found.plot)
        if not keys.remove:
            yield "Nothing is deducted for the inclining weights, so they are counted in the lightship."
        for tank in found.soundings:
            if tank.free_surface_moment and not _SLACK[0] <= round(tank.fill, 3) <= _SLACK[1]:
                yield (
                    f"{tank.contents.name} was {tank.fill:.0%} full, so its free surface changes with the heel. "
                    f"From {_SLACK[0]:.0%} to {_SLACK[1]:.0%} is customary for a slack tank."
                )
    if found.plot and found.base and found.base.cg[2] < 1 / found.plot.slope / found.base.weight / 3:
        yield "The VCG is less than a third of GM, so a small error in the readings is a large one in the VCG."
    to_come = sum(si(item.weight) for item in keys.add) + sum(si(item.weight) for item in keys.move)
    if found.changed and exceeds(to_come, _MOST_TO_COME * found.changed.weight):
        yield (
            f"The weights still to add and move are {to_come / found.changed.weight:.1%} of the lightship. "
            f"At most {_MOST_TO_COME:.0%} is customary."
        )


def _waterline(ctx: RuleContext, test: StabilityTest, water: Waterline) -> Iterator[str]:
    if water.misfit > _MOST_MISFIT:
        gap = ctx.show(quantity(round(water.misfit, 3), "m"))
        yield f"A {test.readings_key.removesuffix('s')} reading lies {gap} off the fitted waterline."
    if len(test.readings) < _FREEBOARDS and len(test.drafts) < max(_DRAFT_MARKS, len(ctx.vessel.draft_marks)):
        yield (
            f"The waterline was read at {len(test.readings)} places. "
            f"{_FREEBOARDS} freeboards on each side, or all the draft marks, are customary."
        )
    if water.sag is not None and abs(water.sag) > _MOST_MISFIT and not test.hog_and_sag:
        bend = ctx.show(quantity(round(abs(water.sag), 3), "m"))
        yield f"The readings show a {'sag' if water.sag > 0 else 'hog'} of {bend}, which is not allowed for."
    heel = abs(math.degrees(math.atan(water.plumb[1])))
    if round(heel, 1) > _MOST_LIST:
        yield f"The vessel had a list of {heel:.1f}° at the start. At most {_MOST_LIST}° is customary."


def _shifts(ctx: RuleContext, test: StabilityTest, plot: Plot) -> Iterator[str]:
    tangents = [tangent for row in plot.tangents for tangent in row]
    heels = {
        "port": math.degrees(math.atan(-min(tangents))),
        "starboard": math.degrees(math.atan(max(tangents))),
    }
    if min(plot.moments) * max(plot.moments) >= 0:
        yield "The vessel was heeled to one side only."
        del heels[min(heels, key=lambda side: heels[side])]
    if odd := [
        f"{heel:.1f}° to {side}"
        for side, heel in heels.items()
        if not _HEELS[0] <= round(heel, 1) <= _HEELS[1]
    ]:
        yield f"The greatest heel was {' and '.join(odd)}. From {_HEELS[0]}° to {_HEELS[1]}° is customary."
    if len(test.shifts) < _MOVES:
        yield f"The number of shifts was {len(test.shifts)}. Eight are customary, or seven if the plot is straight."
    if 0 < len(test.pendulums) < _PENDULUMS:
        yield f"The number of pendulums was {len(test.pendulums)}. Three are customary."
    swing = math.tan(math.radians(min(heels.values())))
    if short := [each.name for each in test.pendulums if swing * si(each.length) < _LEAST_SWING]:
        least = "6 in" if ctx.system == "us" else "150 mm"
        yield f"A swing of {least} to each side is customary. These pendulums swung less: {', '.join(short)}."
