"""The stable position, free to heel and trim, that each of a batch of vessels reaches from upright."""

from dataclasses import dataclass

import numpy as np

from submittal.hull.equilibrium import CAPSIZED, EXACT, ON_END, ROUGH, Equilibria, FloatingBodies
from submittal.hull.failures import NoEquilibrium
from submittal.hull.mesh import Flags, Floats, Ints

_HEEL_STEP = np.radians(2.5)
_MOST_STEPS = 120
# As shares of the hull's size: an arm that is only noise, and one too small to settle which way a vessel lolls.
_GZ_TOLERANCE, _LOLL_TOLERANCE = 1e-9, 1e-4
# An arm that is solved only roughly has the right sign if it is greater than this.
_SURE_ARM = 10 * ROUGH**2


@dataclass(frozen=True, eq=False)
class AtRest:
    """A row for each body, toward its low side; then one more, to port, for each that has no low side."""

    body: Ints
    side: Floats
    """1 to starboard, and -1 to port."""
    position: Equilibria
    upright: Equilibria
    """A row for each body."""
    failures: dict[int, NoEquilibrium]
    """By body."""


def angles_of_rest(
    bodies: FloatingBodies,
    near: Equilibria | None = None,
    within: float = EXACT,
    steepest_trim: float = np.inf,
    symmetric: Flags | bool = False,
) -> AtRest:
    """A body that rests beyond the `steepest_trim` has gone down by that end. One that is `symmetric` but for its
    load is heeled only to the side that its load is on."""
    count = len(bodies.volume)
    upright = bodies.at(np.zeros(count), near, EXACT if near is None else within)
    tolerance = np.where(upright.slope > 0, _GZ_TOLERANCE, _LOLL_TOLERANCE) * bodies.buoyant.body.size
    either_way = abs(upright.gz) <= tolerance
    to_port_too = np.flatnonzero(either_way & ~np.asarray(symmetric))
    either_way &= ~np.asarray(symmetric) | (abs(upright.gz) <= _GZ_TOLERANCE * bodies.buoyant.body.size)
    body = np.concatenate([np.arange(count), to_port_too])
    side = np.concatenate([np.where(either_way | (upright.gz < 0), 1.0, -1.0), -np.ones(len(to_port_too))])
    position = upright[body]
    heeling = np.flatnonzero(position.found & ~(either_way[body] & (position.slope > 0)))
    _heel_to_rest(bodies[body], side, position, heeling, within)
    position.found[abs(position.trim) >= steepest_trim] = False
    lost = np.flatnonzero(~position.found)[::-1].tolist()
    failures = {
        int(body[row]): bodies.failure(body[row], position[[row]], min(steepest_trim, ON_END)) for row in lost
    }
    return AtRest(body, side, position, upright, failures)


def _heel_to_rest(
    bodies: FloatingBodies, side: Floats, position: Equilibria, active: Ints, within: float
) -> None:
    """Heel each row, by short steps, to the first angle at which the arm turns from upsetting to righting."""
    low, high = np.zeros(len(side)), np.full(len(side), np.inf)
    for _ in range(_MOST_STEPS):
        if not len(active):
            return
        now = position[active]
        angle, arm = side[active] * now.heel, side[active] * now.gz
        newton = angle - arm / np.where(now.slope > 0, now.slope, np.nan)
        reach = np.minimum(high[active], angle + _HEEL_STEP)
        otherwise = np.where(np.isfinite(high[active]), (low + high)[active] / 2, reach)
        angle = np.where((low[active] < newton) & (newton < reach), newton, otherwise)
        # A whole step only has to show whether the arm has turned, so one cut will nearly always do.
        is_whole = (angle == reach) & np.isinf(high[active])
        now = bodies[active].at(side[active] * angle, now, np.where(is_whole, ROUGH, within))
        is_small = abs(now.gz) < _SURE_ARM * bodies.buoyant.body.size
        if len(unsure := np.flatnonzero(is_whole & now.found & is_small)):
            now.put(unsure, bodies[active[unsure]].at(now.heel[unsure], now[unsure], within))
        now.found[angle > CAPSIZED] = False
        position.put(active, now)
        rights = side[active] * now.gz > 0
        low[active[~rights]], high[active[rights]] = angle[~rights], angle[rights]
        # A last step so short is taken without being checked.
        near = now.found & (abs(now.gz) < within / 10 * now.slope)
        position.heel[active[near]] -= now.gz[near] / now.slope[near]
        position.gz[active[near]] = 0
        there = near | ((high - low)[active] < within / 10)
        active = active[now.found & ~there]
    position.found[active] = False
