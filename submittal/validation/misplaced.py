"""Things that are not where their kind can be, from a slip in one coordinate or in its datum."""

import math
from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.arrangement.measurements import point
from submittal.validation.finding import Finding, Severity, meters, shown
from submittal.validation.wording import Wording

_STANDS_ON_DECK = Wording(
    r"^\W*(deck ?house|pilot ?house|wheel ?house|superstructure|canopy|upper deck|mast)s?\W*$"
)
_AT_THE_BOW = Wording(r"\b(bow|fore ?peak|forecastle|foredeck)\b")
_AT_THE_STERN = Wording(r"\b(stern|lazarette|aft(er)? ?peak|transom)\b")
# A platform or an anchor may overhang the deck by this share of its length.
_OVERHANG = 0.06
# What lies this far (1 ft) under the deck at side is inside the hull.
_BELOW_DECK = 0.3


def findings(vessel: Arrangement) -> Iterator[Finding]:
    yield from _weights(vessel)
    yield from _at_the_other_end(vessel)
    if vessel.form.depth is not None:
        yield from _houses_on_the_baseline(vessel, vessel.form.depth)
        yield from _openings_inside_the_hull(vessel)


def _weights(vessel: Arrangement) -> Iterator[Finding]:
    form = vessel.form
    drawn = [
        x for x, _ in (*form.profile, *(at for shape in vessel.file.windage or () for at in shape.corners))
    ]
    fore, aft = min(-_OVERHANG * form.length, *drawn), max((1 + _OVERHANG) * form.length, *drawn)
    for each in vessel.weights:
        x, _, z = each.at
        if not fore <= x <= aft:
            message = (
                f"{each.name} lies {shown(vessel, max(-x, x - form.length))} beyond the end of the deck."
            )
            yield Finding(Severity.DOUBT, [f"{each.key}[0]"], message)
        if each.role == "removed":
            continue
        if z == 0 and form.bottom > -0.01:
            message = (
                f"{each.name} has its center of gravity on the baseline, at the very bottom of the hull."
            )
            yield Finding(Severity.DOUBT, [f"{each.key}[2]"], message)
        elif form.depth is not None and 0 < z < form.depth and _STANDS_ON_DECK.match(each.name):
            message = (
                f"{each.name} has its center of gravity below the deck. Heights are taken from the baseline."
            )
            yield Finding(Severity.DOUBT, [f"{each.key}[2]"], message, expected=(form.depth, 4 * form.depth))


def _named_places(vessel: Arrangement) -> Iterator[tuple[str, str, float]]:
    """The key of each position, the name of what is there, and the position of its middle."""
    for each in vessel.weights:
        if each.role != "moved":
            yield f"{each.key}[0]", each.name, each.at[0]
    for block in {each.key: each for each in (*vessel.spaces, *vessel.tanks)}.values():
        yield f"{block.key}.from", block.name, sum(block.x) / 2
    for bulkhead in vessel.bulkheads:
        yield f"{bulkhead.key}.at", bulkhead.name or "", bulkhead.x
    for n, opening in enumerate(vessel.file.openings or ()):
        yield f"openings[{n}].at[0]", opening.name, point(opening.at)[0]
    for n, foam in enumerate(vessel.file.watertight_integrity.foam):
        if foam.at is not None:
            yield f"watertight_integrity.foam[{n}].at[0]", foam.name, point(foam.at)[0]


def _at_the_other_end(vessel: Arrangement) -> Iterator[Finding]:
    """Drawings often measure from the stern."""
    for key, name, x in _named_places(vessel):
        is_forward, is_aft = bool(_AT_THE_BOW.search(name)), bool(_AT_THE_STERN.search(name))
        from_its_end = x / vessel.form.length if is_forward else 1 - x / vessel.form.length
        if is_forward != is_aft and from_its_end > 2 / 3:
            message = (
                f"{name} is placed near the {'stern' if is_forward else 'bow'}, and named for the other end."
            )
            yield Finding(Severity.DOUBT, [key], message)


def _houses_on_the_baseline(vessel: Arrangement, depth: float) -> Iterator[Finding]:
    shapes = dict(enumerate(vessel.file.windage or ()))
    for n, shape in shapes.items():
        along, heights = zip(*shape.corners, strict=True)
        is_house = max(along) - min(along) < 0.9 * vessel.form.length and "hull" not in shape.name.lower()
        if is_house and abs(min(heights)) < 0.01 and max(heights) > depth:
            where = "stands on the baseline. Heights are taken from there"
        elif not shape.is_fixed and min(heights) < min(z for _, z in vessel.form.sheer) - _BELOW_DECK:
            where = "reaches below the deck. Heights are taken from the baseline"
        else:
            continue
        # The sails come from one drawing, so if one has the wrong datum they all may.
        alike = [n] if shape.is_fixed else [m for m, each in shapes.items() if not each.is_fixed]
        raised = {f"windage[{m}].outline": tuple((x, z + depth) for x, z in shapes[m].corners) for m in alike}
        message = f"{shape.name} {where}, and not from the deck."
        yield Finding(Severity.DOUBT, [f"windage[{n}]"], message, alternatives=[raised])


def _openings_inside_the_hull(vessel: Arrangement) -> Iterator[Finding]:
    """Below a flush deck, the sea can reach only what is in the hull's side or its ends."""
    form = vessel.form
    if vessel.deck_type != "flush" or vessel.file.vessel.hull_form != "monohull":
        return
    for n, opening in enumerate(vessel.file.openings or ()):
        x, y, z = point(opening.at)
        is_inboard = 0.05 < x / form.length < 0.95 and abs(y) < form.half_breadth(x) / 2
        if is_inboard and z < form.deck_height(x) - _BELOW_DECK and not opening.between:
            key = f"openings[{n}].at[1]"
            yield Finding(
                Severity.DOUBT,
                [key],
                f"{opening.name} lies below the deck and well inside the hull's side, out of the sea's reach.",
                expected=(form.half_breadth(x) / 2, 1.1 * form.half_breadth(x)),
                alternatives=[{key: meters(math.copysign(form.half_breadth(x), y))}],
            )
