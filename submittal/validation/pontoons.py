"""A pontoon test's drafts against the weight and the moment that must have caused them."""

import math
from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.arrangement.measurements import si_or_none
from submittal.hull.water import SEA_WATER
from submittal.stability.lightship import lightship
from submittal.units import kinds, si
from submittal.validation.finding import Finding, Severity, marginal_doubt, meters, shown, weight
from submittal.validation.proof_test import RECORD
from submittal.vessel.models.intact import Pontoons, Recorded

# The share of the moment that the change in draft should account for, and one that no misreading explains.
_LEAST_SHARE, _NO_SHARE = 0.7, 0.2
# The cross beams and the deck itself, between the hulls and the level that people stand on.
_DECK_STRUCTURE = 0.2
_READING = 0.025
# A motor pod or a fender may stand out by this share of the length.
_STANDS_OUT = 0.05
# The share of the whole weight that a motor pod and the motors' legs may float.
_PODS = 0.1
# The high hull may rise more than the low one sinks, so a heel may overstate the sinkage by this factor.
_UNEVEN_HEEL = 1.6
_UPRIGHT, _HEELED = f"{RECORD}.pontoon_draft", f"{RECORD}.pontoon_draft_heeled"


def findings(vessel: Arrangement) -> Iterator[Finding]:
    hulls, test, depth = vessel.file.pontoons, vessel.file.intact.test, vessel.file.vessel.depth
    if hulls is None or hulls.depth is None or hulls.breadth is None:
        return
    if depth is not None and si(hulls.depth) > 1.1 * si(depth):
        key = "pontoons.diameter" if hulls.section == "round" else "pontoons.height"
        message = "The hulls are deeper than the vessel is from its baseline to its deck."
        yield Finding(Severity.CONTRADICTION, [key, "vessel.depth"], message, expected=(0, si(depth)))
    yield from _length(vessel, hulls)
    yield from _deck_edge(vessel, si(hulls.depth))
    yield from _breadth(vessel, hulls, si(hulls.breadth))
    yield from _gap(vessel, hulls, si(hulls.depth))
    if test is not None and vessel.file.intact.method != "calculation":
        yield from _tanks(vessel, si(hulls.depth), si(hulls.breadth))
        yield from _constant_section(vessel, hulls)
    if test is not None and test.recorded is not None:
        yield from _drafts(vessel, hulls, test.recorded)
        yield from _heel(vessel, hulls, test.recorded)
        yield from _trim(vessel, si(hulls.depth), test.recorded)


def _section(hulls: Pontoons, draft: float) -> float:
    """The area of one hull's section under water."""
    assert hulls.depth is not None and hulls.breadth is not None
    depth = si(hulls.depth)
    draft = min(draft, depth)
    if hulls.section != "round":
        return si(hulls.breadth) * draft
    half_arc = math.acos(1 - 2 * draft / depth)
    return depth**2 / 4 * (half_arc - math.sin(half_arc) * math.cos(half_arc))


def _draft_for(hulls: Pontoons, section: float) -> float:
    """To the next 1% of the hull's depth, or the whole depth if that is not enough."""
    assert hulls.depth is not None
    drafts = [si(hulls.depth) * n / 100 for n in range(1, 101)]
    return next((draft for draft in drafts if _section(hulls, draft) >= section), drafts[-1])


def _drafts(vessel: Arrangement, hulls: Pontoons, record: Recorded) -> Iterator[Finding]:
    if record.pontoon_draft is None or hulls.length is None or hulls.depth is None:
        return
    upright, floats_per_area = si(record.pontoon_draft), SEA_WATER * si(hulls.length)
    floated = (hulls.count or 2) * floats_per_area * _section(hulls, upright)
    if record.weight_aboard is not None and floated < (aboard := si(record.weight_aboard)):
        least = _draft_for(hulls, _section(hulls, upright) * aboard / floated)
        yield Finding(
            Severity.IMPOSSIBILITY,
            [_UPRIGHT, f"{RECORD}.weight_aboard"],
            f"At a draft of {shown(vessel, upright)} the hulls float at most {weight(vessel, floated)}, "
            f"which is less than the {weight(vessel, aboard)} of test weight alone.",
            expected=(least, si(hulls.depth)),
        )
        return
    yield from _with_the_lightship(vessel, hulls, record, upright, floated)
    if record.pontoon_draft_heeled is None or record.moment is None or hulls.spacing is None:
        return
    heeled, moment = si(record.pontoon_draft_heeled), si(record.moment)
    needed = moment / si(hulls.spacing) / floats_per_area
    gained = _section(hulls, heeled) - _section(hulls, upright)
    if gained <= 0 and heeled < si(hulls.depth):
        yield Finding(
            Severity.IMPOSSIBILITY, [_HEELED, _UPRIGHT], "The low hull sinks under a heeling moment."
        )
    elif gained < _LEAST_SHARE * needed:
        least = _draft_for(hulls, _section(hulls, upright) + needed)
        yield Finding(
            Severity.CONTRADICTION if gained < _NO_SHARE * needed else Severity.DOUBT,
            [_HEELED, _UPRIGHT, f"{RECORD}.moment"],
            f"To bear {shown(vessel, moment, 'kg-m', kinds.MOMENT)}, the low hull must sink to at least "
            f"{shown(vessel, least)}, but {shown(vessel, heeled)} is recorded.",
            alternatives=[{_HEELED: meters(least)}],
        )
    draft = vessel.file.vessel.draft
    if draft is not None and si(draft) > upright + 0.05:
        yield Finding(
            Severity.DOUBT,
            [_UPRIGHT, "vessel.draft"],
            f"The loaded hulls drew {shown(vessel, upright)} at the test, but the draft is {shown(vessel, si(draft))}.",
            alternatives=[{_UPRIGHT: draft, _HEELED: meters(heeled + si(draft) - upright)}],
        )


def _with_the_lightship(
    vessel: Arrangement, hulls: Pontoons, record: Recorded, upright: float, floated: float
) -> Iterator[Finding]:
    light = lightship(vessel.source).total if vessel.file.lightship else None
    if light is None or record.weight_aboard is None:
        return
    if floated < (1 - _PODS) * (whole := light.weight + si(record.weight_aboard)):
        sinkage = _section(hulls, upright) * (whole / floated - 1)
        drafts = {_UPRIGHT: record.pontoon_draft, _HEELED: record.pontoon_draft_heeled}
        deeper = {
            key: meters(_draft_for(hulls, _section(hulls, si(draft)) + sinkage))
            for key, draft in drafts.items()
            if draft is not None
        }
        if record.trim_clearance is not None:
            lost = si(deeper[_UPRIGHT]) - upright
            deeper[f"{RECORD}.trim_clearance"] = meters(si(record.trim_clearance) - lost)
        yield Finding(
            Severity.DOUBT,
            [_UPRIGHT, "lightship", f"{RECORD}.weight_aboard"],
            f"At a draft of {shown(vessel, upright)} the hulls float at most {weight(vessel, floated)}, but the "
            f"lightship and the test weight come to {weight(vessel, whole)}.",
            alternatives=[deeper],
        )


def _heel(vessel: Arrangement, hulls: Pontoons, record: Recorded) -> Iterator[Finding]:
    """The rule reads only the drafts, but a heel or an immersion that was recorded measures the same thing."""
    if record.pontoon_draft is None or record.pontoon_draft_heeled is None or hulls.spacing is None:
        return
    upright = si(record.pontoon_draft)
    sunk = si(record.pontoon_draft_heeled) - upright
    implied = {}
    if record.heel is not None:
        implied["heel"] = si(hulls.spacing) / 2 * math.sin(si(record.heel))
    if record.immersion is not None:
        implied["immersion"] = si(record.immersion) * si(hulls.spacing) / vessel.form.beam
    for name, sinkage in implied.items():
        if sunk > 0 and sinkage > _UNEVEN_HEEL * sunk + _READING:
            yield Finding(
                Severity.DOUBT,
                [_HEELED, f"{RECORD}.{name}"],
                f"By the recorded {name} the low hull sank about {shown(vessel, sinkage)}, "
                f"but by its drafts only {shown(vessel, sunk)}.",
                alternatives=[{_HEELED: meters(upright + sinkage)}],
            )


def _trim(vessel: Arrangement, depth: float, record: Recorded) -> Iterator[Finding]:
    most = depth - (0.0 if record.pontoon_draft is None else si(record.pontoon_draft))
    if record.trim_clearance is not None and si(record.trim_clearance) > max(most, 0.0) + _READING:
        yield Finding(
            Severity.IMPOSSIBILITY,
            [f"{RECORD}.trim_clearance", _UPRIGHT],
            f"With the weight at one end, no more of a hull can be dry than the {shown(vessel, most)} when level.",
            expected=(0, most),
        )
    elif record.trim_clearance is not None and si(record.trim_clearance) > most - _READING / 2 > 0:
        message = "With the weight at one end, the hulls are no deeper in the water than when level."
        yield Finding(Severity.DOUBT, [f"{RECORD}.trim_clearance", _UPRIGHT], message)


def _breadth(vessel: Arrangement, hulls: Pontoons, breadth: float) -> Iterator[Finding]:
    beam = vessel.form.beam
    if hulls.spacing is None or si(hulls.spacing) >= (1 + _STANDS_OUT) * beam:
        return
    if (overall := si(hulls.spacing) + breadth) > beam + 2 * _READING:
        key = "pontoons.diameter" if hulls.section == "round" else "pontoons.width"
        yield Finding(
            Severity.DOUBT,
            [key, "pontoons.spacing", "vessel.beam"],
            f"The hulls are {shown(vessel, overall)} wide overall, but the beam is {shown(vessel, beam)}.",
            alternatives=[
                {key: meters(max(beam - si(hulls.spacing), breadth / 2))},
                {"pontoons.spacing": meters(beam - breadth)},
            ],
            is_marginal=overall <= (1 + _STANDS_OUT) * beam,
        )


def _gap(vessel: Arrangement, hulls: Pontoons, top: float) -> Iterator[Finding]:
    heights = {"vessel.depth": si_or_none(vessel.file.vessel.depth)}
    heights |= {
        f"{space.key}.level": space.level
        for space in vessel.deck_spaces
        if not vessel.deck_of(space.name).tier
    }
    gaps = {key: height - top for key, height in heights.items() if height is not None}
    if (
        hulls.deck_gap is not None
        and gaps
        and (gap := max(gaps.values())) > si(hulls.deck_gap) + 2 * _READING
    ):
        yield Finding(
            Severity.DOUBT,
            ["pontoons.deck_gap", max(gaps, key=lambda key: gaps[key])],
            f"The deck is said to be {shown(vessel, si(hulls.deck_gap))} above the hulls, "
            f"but its height puts it {shown(vessel, gap)} above them.",
            alternatives=[{"pontoons.deck_gap": meters(gap)}],
            is_marginal=gap <= si(hulls.deck_gap) + _DECK_STRUCTURE,
        )


def _tanks(vessel: Arrangement, top: float, breadth: float) -> Iterator[Finding]:
    for tank in vessel.tanks:
        if tank.z[1] <= top and abs(sum(tank.y) / 2) > vessel.form.beam / 2 - breadth:
            message = f"{tank.name} lies inside a hull, and the proof test is only for empty hulls."
            yield Finding(Severity.DOUBT, [tank.key, "intact.method"], message)


def _length(vessel: Arrangement, hulls: Pontoons) -> Iterator[Finding]:
    longest = max(si(vessel.file.vessel.length), vessel.form.length)
    if hulls.length is not None and si(hulls.length) > (most := (1 + _STANDS_OUT) * longest):
        message = f"The hulls are {shown(vessel, si(hulls.length))} long, but the vessel only {shown(vessel, longest)}."
        keys = ["pontoons.length", "vessel.length"]
        yield Finding(Severity.DOUBT, keys, message, expected=(longest / 2, most))
    nose = vessel.file.hull.nose if vessel.file.hull else None
    if nose is None or hulls.length is None or hulls.constant_length is None:
        return
    if (tapered := si(hulls.length) - si(hulls.constant_length)) > si(nose) + _READING:
        yield Finding(
            Severity.DOUBT,
            ["hull.nose", "pontoons.constant_length"],
            f"The hulls taper over {shown(vessel, tapered)}, but are drawn with a nose of {shown(vessel, si(nose))}.",
            alternatives=[{"hull.nose": None}],
            is_marginal=True,
        )


def _constant_section(vessel: Arrangement, hulls: Pontoons) -> Iterator[Finding]:
    """All of it is in the water, so the waterline is at least as long."""
    waterline, constant = vessel.file.vessel.lbp, hulls.constant_length
    if waterline is not None and constant is not None and si(constant) > si(waterline) + 2 * _READING:
        yield marginal_doubt(
            ["pontoons.constant_length", "vessel.lbp"],
            f"The hulls keep their section over {shown(vessel, si(constant))}, "
            f"but the waterline is only {shown(vessel, si(waterline))} long.",
            waterline,
        )


def _deck_edge(vessel: Arrangement, top: float) -> Iterator[Finding]:
    """It may lie above the hulls, but not above the deck that the rest of the file puts on them."""
    file = vessel.file
    if not file.hull or not file.hull.deck_edge or not file.pontoons:
        return
    gap = si_or_none(file.pontoons.deck_gap)
    levels = [space.level for space in vessel.deck_spaces if space.level is not None]
    decks = [*levels, *([] if gap is None else [top + gap]), si_or_none(file.vessel.depth)]
    deck = min((each for each in decks if each is not None), default=math.inf)
    if (edge := min(si(each.height) for each in file.hull.deck_edge)) > deck + _DECK_STRUCTURE:
        message = f"The deck edge is given {shown(vessel, edge - deck)} above the deck."
        yield Finding(Severity.DOUBT, ["hull.deck_edge", "pontoons.deck_gap"], message)
