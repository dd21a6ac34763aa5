"""The items that 178.230(b) lists for a stability letter, and the limits that the results rest on."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from submittal.arrangement import arrangement
from submittal.arrangement.decks import Deck
from submittal.exhibits.righting_arms import ConditionSheet
from submittal.rules.assessment import Assessment
from submittal.rules.context import RuleContext
from submittal.rules.intact.standards import BY_CODE
from submittal.rules.loading import deepest
from submittal.rules.part170 import s175_lightship
from submittal.rules.part171.flooding import s070_subdivision
from submittal.rules.part178.proof_measurements import measurements
from submittal.rules.part179 import s220_spacing
from submittal.rules.persons import weight_per_person
from submittal.rules.terms import words
from submittal.stability.lightship import lightship
from submittal.units import Kind, quantity, si
from submittal.units.kinds import DISPLACEMENT, LENGTH, PERCENT, SHORT, SPEED, VOLUME, WEIGHT
from submittal.units.printing import plain, rounded
from submittal.vessel.models.watertight import Ballast, Foam

_NOT_SUPPLIED = "Still to be supplied."


@dataclass(frozen=True)
class LetterItem:
    paragraph: str
    name: str
    text: str


# Every result rests on these, whatever the vessel.
STANDING_CONDITIONS = (
    LetterItem(
        "", "Bilges", "To be kept pumped to the least practicable level, within the rules on pollution."
    ),
    LetterItem(
        "",
        "Changes of weight",
        "No fixed ballast or other fixed weight is to be added, removed or moved without the OCMI’s consent.",
    ),
)


def letter_items(assessment: Assessment, sheets: Sequence[ConditionSheet]) -> list[LetterItem]:
    ctx = assessment.ctx
    items = [*_persons(ctx), *_waterline(ctx, sheets), *_bulkheads(assessment), *_fixed_weights(ctx)]
    return [*items, *_operating_limits(assessment)]


def _length(ctx: RuleContext, metres: float, kind: Kind = LENGTH) -> str:
    return rounded(quantity(metres, "m"), kind, ctx.system)


def _sentence(parts: Sequence[str], otherwise: str = "None is permitted.") -> str:
    text = "; ".join(parts)
    return f"{text[:1].upper()}{text[1:]}." if parts else otherwise


def _crew_deck(ctx: RuleContext, decks: Sequence[Deck]) -> Deck:
    """Where the calculations or the test have them."""
    if not ctx.basis.by_calculation:
        return min(decks, key=lambda deck: abs(deck.tier))
    if ctx.service.crew_at is None:
        return decks[-1]
    below = [deck for deck in decks if (deck.level or 0) <= si(ctx.service.crew_at[2])]
    return below[-1] if below else decks[0]


def _persons(ctx: RuleContext) -> Iterator[LetterItem]:
    service, each = ctx.service, weight_per_person(ctx).value
    assert each is not None

    def load(passengers: int, with_crew: bool) -> str:
        hands = [f"{service.crew} crew"] if with_crew else []
        if with_crew and service.other_persons:
            hands.append(f"{service.other_persons} other staff")
        persons = passengers + (service.crew + service.other_persons if with_crew else 0)
        *first, last = f"{passengers} passengers", *hands
        who = f"{', '.join(first)} and {last}" if first else last
        return f"{who}: {ctx.show(persons * each, WEIGHT)}"

    one = plain(WEIGHT.number(each, ctx.system), WEIGHT.unit(ctx.system))
    total = f"{load(service.passengers, True)}, at {one} each."
    decks = arrangement(ctx.source).decks
    yield LetterItem("(b)(1)", "Persons in all" if len(decks) > 1 else "Persons, all on one deck", total)
    for deck in decks if len(decks) > 1 else ():
        most, crew_deck = min(deck.passengers, service.passengers), _crew_deck(ctx, decks)
        has_crew = deck is crew_deck
        text = f"At most {load(most, has_crew)}."
        if service.crew and deck.tier > crew_deck.tier:
            text += " Any crew on this deck count toward that number."
        elif service.crew and has_crew and deck is not decks[0]:
            text += " The crew are counted here, and may also be on a lower deck."
        yield LetterItem("(b)(1)", deck.name, text)
    tested = measurements(ctx).recorded
    if tested and tested.weight_aboard is not None and not ctx.basis.by_calculation:
        yield LetterItem("(b)(1)", "Total test weight", f"{ctx.show(tested.weight_aboard, WEIGHT)}.")


def _waterline(ctx: RuleContext, sheets: Sequence[ConditionSheet]) -> Iterator[LetterItem]:
    parts, test = [], measurements(ctx)
    if ctx.basis.by_calculation and (heaviest := deepest(ctx.source)):
        parts.append(f"draft {_length(ctx, heaviest[1])} amidships, above the baseline ({heaviest[0].name})")
    elif ctx.vessel.draft is not None:
        parts.append(f"draft {_length(ctx, si(ctx.vessel.draft))} amidships")
    if test.recorded and test.recorded.pontoon_draft is not None:
        parts.append(f"pontoon draft {ctx.show(test.recorded.pontoon_draft, SHORT)}, as loaded for the test")
    if test.freeboard is not None:
        parts.append(f"freeboard {ctx.show(test.freeboard, SHORT)} at the test mark")
    afloat = [sheet.afloat for sheet in sheets if sheet.afloat]
    if afloat:
        least, edge = _length(ctx, min(each.least_freeboard for each in afloat)), "the deck edge"
        if ctx.vessel.hull_form == "pontoon" and ctx.source.hull is not None:
            shoulder = _length(ctx, float(ctx.source.hull.deck_edge.starboard[-1, 2]))
            edge = (
                f"the outer shoulder of the outer pontoon, where its top slopes at 45°, {shoulder} above the "
                "baseline"
            )
        parts.append(f"least freeboard {least}, to {edge}")
    if parts or ctx.basis.by_calculation:
        yield LetterItem("(b)(2)", "Deepest waterline", _sentence(parts, _NOT_SUPPLIED))
    if trims := [each.draft_aft - each.draft_forward for each in afloat]:
        ends = (
            f"{_length(ctx, abs(t))} by the {'stern' if t >= 0 else 'head'}" for t in (min(trims), max(trims))
        )
        span = "From {} to {}, in the conditions of the appendix.".format(*ends)
        yield LetterItem("", "Trim", f"{span} This describes them, and is not proposed as a limit.")


def _bulkheads(assessment: Assessment) -> Iterator[LetterItem]:
    ctx = assessment.ctx
    bulkheads, doors = ctx.file.subdivision.bulkheads, ctx.file.watertight_integrity.bulkhead_doors
    if not bulkheads:
        lacking = bulkheads is None and any(
            each.key == "subdivision.bulkheads"
            for check in assessment.checks
            for each in check.missing_inputs
        )
        yield LetterItem("(b)(3)", "Watertight bulkheads", _NOT_SUPPLIED if lacking else "None is credited.")
        if not lacking:
            yield LetterItem("(b)(4)", "Subdivision", "No standard of subdivision is claimed.")
            yield LetterItem("(b)(5)", "Doors in bulkheads", "None.")
        return
    places = ", ".join(
        ctx.position(each.at) + (" (collision)" if each.collision else "") for each in bulkheads
    )
    where = f"At {places}, {ctx.file.axes.description}."
    if any(rule.topic == "subdivision" for rule in assessment.not_covered):
        where += " Their positions are not checked in this package."
    yield LetterItem("(b)(3)", "Watertight bulkheads", where)
    standard, rest = "No standard of subdivision is claimed.", ", which is still to be shown."
    if "subdivision" in ctx.file.package.covers:
        rest = ". Each of these bulkheads is a subdivision bulkhead."
    if ctx.basis.by_flooding:
        standard = f"Type II, by {s070_subdivision.RULE.id}{rest}"
    elif ctx.basis.by_spacing:
        standard = f"By the spacing of {s220_spacing.RULE.id}{rest}"
    yield LetterItem("(b)(4)", "Subdivision", standard)
    listed = [
        f"{door.name}{f', {door.type},' if door.type else ''} at {ctx.position(door.at)}" for door in doors
    ]
    text = f"{_sentence(listed)} To be closed to limit flooding." if doors else "None is permitted."
    yield LetterItem("(b)(5)", "Doors in bulkheads", text)


def _fixed_weights(ctx: RuleContext) -> Iterator[LetterItem]:
    listed, service, none = ctx.file.watertight_integrity, ctx.service, "None is credited."
    yield LetterItem(
        "(b)(6)", "Fixed ballast", _sentence([_ballast(ctx, each) for each in listed.ballast], none)
    )
    foam = [_foam(ctx, n, each) for n, each in enumerate(listed.foam)]
    yield LetterItem("(b)(7)", "Flotation foam", _sentence(foam, none))
    portable = [f"{load.name}, {ctx.show(load.weight, WEIGHT)}" for load in ctx.file.loads]
    if service.divers:
        portable.append(f"diving gear for {service.divers} persons")
    if service.personal_effects is not None:
        portable.append(f"personal effects, {ctx.show(service.personal_effects, WEIGHT)}")
    yield LetterItem("(b)(8)", "Portable equipment", _sentence(portable, "None is allowed for."))


def _ballast(ctx: RuleContext, ballast: Ballast) -> str:
    place = "position still to be supplied"
    if ballast.ends is not None:
        place = "from {} to {}".format(*map(ctx.position, ballast.ends))
    return f"{ballast.name}: {ctx.show(ballast.weight, WEIGHT)}, {ballast.type}, {place}"


def _foam(ctx: RuleContext, index: int, foam: Foam) -> str:
    parts = ["volume still to be supplied" if foam.volume is None else ctx.show(foam.volume, VOLUME)]
    if foam.at is not None:
        along, across, up = foam.at
        side = "to port" if si(across) < 0 else "to starboard"
        offset = f"{ctx.show(abs(across))} {side}" if si(across) else "on the centerline"
        parts.append(f"centered at {ctx.position(along)}, {offset}, {ctx.show(up)} above the baseline")
    credit = ctx.basis.foam_buoyancy(index).value
    parts.append(
        "no buoyancy credited" if credit is None else f"buoyancy {rounded(credit, WEIGHT, ctx.system)}"
    )
    return f"{foam.name}: {', '.join(parts)}"


def _operating_limits(assessment: Assessment) -> Iterator[LetterItem]:
    """The results hold only so long as the crew keeps to these."""
    ctx, file, service = assessment.ctx, assessment.ctx.file, assessment.ctx.service
    route = [words(service.route), f"{words(ctx.basis.waters)} waters"]
    yield LetterItem("", "Route", _sentence([*route, "daytime only"] if service.daytime_only else route))
    sails = [shape.name for shape in file.windage or () if shape.sail or shape.spinnaker]
    kept = {"Sails that may be set": sails}
    if ctx.basis.by_calculation:
        yield from _lightship(assessment)
        if service.speed is not None and BY_CODE.holds(ctx):
            yield LetterItem("", "Service speed", f"At most {ctx.show(service.speed, SPEED)}.")
        shut = [
            each.name for each in file.openings or () if each.closure in ("watertight", "quick_watertight")
        ]
        shut += [
            each.name for each in file.watertight_integrity.hatches or () if each.closure == "watertight"
        ]
        kept |= {
            "Passengers stay seated": [deck.name for deck in file.passenger_decks if deck.seated],
            "Any cross-connection kept shut": [
                t.name for t in file.tanks if t.both_sides and not t.cross_connected
            ],
            "Tanks kept at one level": [
                f"{tank.name}, {ctx.show(tank.fill, PERCENT)}" for tank in file.tanks if tank.fill is not None
            ],
            "Kept shut and watertight": list(dict.fromkeys(shut)),
        }
    elif measurements(ctx).passengers_seated:
        decks = arrangement(ctx.source).decks
        where = "on every deck" if len(decks) > 1 else "throughout the voyage"
        kept["Passengers stay seated"] = [f"{where}, since the proof test takes them as seated"]
    yield from (LetterItem("", name, _sentence(names)) for name, names in kept.items() if names)


def _lightship(assessment: Assessment) -> Iterator[LetterItem]:
    ctx, keys = assessment.ctx, assessment.ctx.file.lightship
    if keys is None or (light := lightship(ctx.source).total) is None:
        return
    weight = rounded(quantity(light.weight, "kg"), DISPLACEMENT, ctx.system)
    lcg = _length(ctx, si(ctx.file.axes.printed(quantity(light.cg[0], "m"))))
    assumed = " (assumed)" if keys.basis == "deadweight_survey" else ""
    text = f"{weight}; LCG {lcg} {ctx.file.axes.description}; VCG {_length(ctx, light.cg[2])}{assumed} above the "
    is_open = any(check.verdict.is_open for check in assessment.of(s175_lightship.RULE))
    yield LetterItem(
        "", "Lightship", f"{text}baseline.{' These figures are provisional.' if is_open else ''}"
    )
