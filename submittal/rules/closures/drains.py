"""Which scuppers and freeing ports count toward a required area."""

import math

from submittal.arrangement.drained_decks import clear_area
from submittal.rules.context import RuleContext
from submittal.units import exceeds, quantity, si
from submittal.units.kinds import SHORT
from submittal.vessel.models.drainage import Drain, DrainedArea
from submittal.worksheet import at_least, given


def why_not_counted(ctx: RuleContext, area: DrainedArea, drain: Drain, line: float) -> str | None:
    """`line` is the end of the forward third, in metres, or 0 for a rule that takes in the whole length."""
    if not exceeds(si(area.ends[1]), line) or (drain.at is not None and exceeds(line, si(drain.at))):
        return "it lies in the forward third"
    bore = drain.diameter
    if bore is None:
        bore = quantity(math.sqrt(4 * clear_area(drain) / math.pi), "m")
    if not at_least(given("d", bore, SHORT, ""), ctx.us_or_metric(1.25, 30, SHORT), "").met:
        return "a pipe under 1.25 in (30 mm) is not a scupper"
    return None
