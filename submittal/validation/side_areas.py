"""Typed side areas and sail areas against the listed shapes, the hull's side and their own centers."""

import math
from collections.abc import Iterator

from submittal.arrangement import SAME_DECK, Arrangement
from submittal.arrangement.decks import covered_length
from submittal.arrangement.superstructure import has_superstructure
from submittal.arrangement.windage import Exposure, Rig, exposure, shapes_set
from submittal.units import Quantity, quantity, si
from submittal.validation.finding import Finding, Severity, area, meters, shown
from submittal.validation.freeboards import depth_less_draft

# How far a typed moment may fall short of the shapes': where they are complete, and where the hull is a schematic.
_ROUNDING, _SCHEMATIC = 0.02, 0.15
# A bowsprit or a boom makes the side view this much longer than the deck, at most.
_LONGEST = 1.25
# Raked ends may take a hull's side down to this share of its length times its least freeboard.
_BARE_HULL = 0.8
# Gaff sails on several masts may be centered as low as this share of one triangle of their area.
_LOW_RIG = 0.9
# As a share of the length.
_SHORTEST_HOUSE = 0.2


def findings(vessel: Arrangement) -> Iterator[Finding]:
    file = vessel.file
    rigs: dict[str, Rig] = {"windage": "bare", "sail": "full"}
    for stem, rig in rigs.items():
        if test := file.intact.test:
            keys = [f"intact.test.{stem}_area", f"intact.test.{stem}_centroid_height"]
            typed = getattr(test, f"{stem}_area"), getattr(test, f"{stem}_centroid_height")
            yield from _compared(vessel, keys, *typed, rig, vessel.form.drawn_draft, 0.0)
            if rig == "full":
                yield from _no_sails(vessel, keys[0], test.sail_area, test.windage_area)
        for n, condition in enumerate(file.conditions):
            if (stated := condition.stated) is None:
                continue
            keys = [f"conditions[{n}].stated.{stem}_{part}" for part in ("area", "lever")]
            draft = vessel.form.drawn_draft if stated.draft is None else si(stated.draft)
            typed = getattr(stated, f"{stem}_area"), getattr(stated, f"{stem}_lever")
            if rig == "full":
                yield from _no_sails(vessel, keys[0], stated.sail_area, stated.windage_area)
            # With a hull and weights, `hull` compares these with what it floats at.
            if vessel.source.hull is None or None in (
                condition.vcg,
                condition.lcg,
                file.service.water_density,
            ):
                yield from _one_stated(vessel, keys, *typed, rig, draft)
                yield from _compared(vessel, keys, *typed, rig, draft, draft / 2)
    yield from _left_out(vessel)
    yield from _storm_sails(vessel)


def _compared(
    vessel: Arrangement,
    keys: list[str],
    size: Quantity | None,
    lever: Quantity | None,
    rig: Rig,
    draft: float,
    below_water: float,
) -> Iterator[Finding]:
    """The lever is taken from `below_water` under the waterline."""
    if size is None or lever is None:
        return
    typed, height = si(size), si(lever) - below_water
    listed, slack = _listed(vessel, rig, draft)
    if listed and typed * si(lever) < (1 - slack) * listed.area * (listed.height + below_water):
        yield Finding(
            Severity.CONTRADICTION,
            [*keys, "windage"],
            f"The windage is given as {area(vessel, typed)} at {shown(vessel, si(lever))}, but the shapes that are "
            f"listed give {area(vessel, listed.area)} at {shown(vessel, listed.height + below_water)}.",
            alternatives=[
                {keys[0]: quantity(listed.area, "m2"), keys[1]: meters(listed.height + below_water)}
            ],
        )
    elif typed < (least := _least_area(vessel)):
        message = f"The hull and its decks alone show at least {area(vessel, least)}, and not {area(vessel, typed)}."
        yield Finding(Severity.IMPOSSIBILITY, keys[:1], message, expected=(least, 10 * least))
    # Spread as low as it can lie, along the whole length, an area still has its center at half its height.
    elif (lowest := typed / (_LONGEST * vessel.form.length) / 2) > max(height, si(lever) / 2) * 1.1:
        message = (
            f"{area(vessel, typed)} on this length is centered at least {shown(vessel, lowest)} above water."
        )
        yield Finding(Severity.IMPOSSIBILITY, keys[::-1], message, expected=(lowest, 8 * lowest))
    elif (
        typed < (usual := _BARE_HULL * (sides := 2 * least + _under_other_decks(vessel)))
        and vessel.file.vessel.hull_form != "pontoon"
    ):
        message = (
            f"The hull and its decks alone show about {area(vessel, sides)}, and not {area(vessel, typed)}."
        )
        yield Finding(Severity.DOUBT, keys[:1], message, expected=(usual, 10 * usual))
    elif rig == "full" and not listed and height < _LOW_RIG * (lowest := _lowest_rig(vessel, typed, draft)):
        message = (
            f"A rig that shows {area(vessel, typed)} on this length is centered about {shown(vessel, lowest)} "
            "above water, or higher."
        )
        yield Finding(Severity.DOUBT, keys[::-1], message, expected=(lowest, 4 * lowest))


def _lowest_rig(vessel: Arrangement, size: float, draft: float) -> float:
    """The center above water of the hull's side, and of a triangle of sail from a bowsprit to the end of a boom."""
    form = vessel.form
    side = max(form.drawn_depth - draft, 0.0)
    hull = min(side * form.length, size)
    sails = size - hull
    return (hull * side / 2 + sails * (side + 2 * sails / (_LONGEST * form.length) / 3)) / size


def _no_sails(
    vessel: Arrangement, key: str, size: Quantity | None, bare: Quantity | None
) -> Iterator[Finding]:
    if size is not None and bare is not None and si(size) <= (1 + _ROUNDING) * si(bare):
        message = f"With all sail set, the side area is no more than the {area(vessel, si(bare))} without it."
        keys = [key, key.replace("sail_area", "windage_area")]
        yield Finding(Severity.DOUBT, keys, message, expected=(si(bare), 20 * si(bare)))


def _one_stated(
    vessel: Arrangement,
    keys: list[str],
    size: Quantity | None,
    lever: Quantity | None,
    rig: Rig,
    draft: float,
) -> Iterator[Finding]:
    """The rules take the other figure from the shapes, so this one must belong to those shapes too."""
    if (size is None) == (lever is None) or (listed := _listed(vessel, rig, draft)[0]) is None:
        return
    height = listed.height + draft / 2
    if size is not None and si(size) < (1 - _ROUNDING) * listed.area:
        key, figure, text = keys[0], quantity(listed.area, "m2"), f"an area of {area(vessel, listed.area)}"
    elif lever is not None and si(lever) < (1 - _ROUNDING) * height:
        key, figure, text = keys[1], meters(height), f"a lever of {shown(vessel, height)}"
    else:
        return
    message = f"The shapes that are listed give {text}, which is more than is stated."
    yield Finding(
        Severity.CONTRADICTION, [key, "windage"], message, alternatives=[{key: figure}], is_marginal=True
    )


def _storm_sails(vessel: Arrangement) -> Iterator[Finding]:
    """One that is marked only as a storm sail is left out of the full rig."""
    shapes = vessel.file.windage or ()
    storm = [n for n, shape in enumerate(shapes) if shape.storm_sail and not shape.sail]
    if not storm:
        return
    largest = max((exposure([shape.corners], 0.0).area for shape in shapes if shape.sail), default=math.inf)
    for n in storm:
        if exposure([shapes[n].corners], 0.0).area > largest:
            yield Finding(
                Severity.DOUBT,
                [f"windage[{n}].storm_sail"],
                f"{shapes[n].name} is larger than any working sail, but is not counted with them.",
                alternatives=[{f"windage[{n}].sail": True}],
                is_marginal=True,
            )


def _listed(vessel: Arrangement, rig: Rig, draft: float) -> tuple[Exposure | None, float]:
    """What the shapes show, and how far it may be off."""
    shapes, form = shapes_set(vessel.source, rig), vessel.form
    if not shapes or (rig == "full" and all(shape.is_fixed for shape in shapes)):
        return None, 0.0
    whole = vessel.listed_side_area(under_sail=rig == "full")
    if whole is not None and draft == form.drawn_draft:
        return Exposure(whole[0].value, 0.0, whole[1].value, 0.0), _ROUNDING
    hull = [] if form.depth is None else [((0, draft), (form.length, draft), *reversed(_side(vessel, draft)))]
    return exposure([*hull, *(shape.corners for shape in shapes)], draft), _SCHEMATIC


def _side(vessel: Arrangement, draft: float) -> tuple[tuple[float, float], ...]:
    top = max(vessel.form.drawn_depth, draft + 0.01)
    return (0.0, top), (vessel.form.length, top)


def _least_area(vessel: Arrangement) -> float:
    """Half of the hull's side, and half of what holds up each upper deck."""
    test = vessel.file.intact.test
    sides = [each.value for each in depth_less_draft(vessel)]
    if test and test.freeboard is not None:
        sides.append(si(test.freeboard))
    houses = sum(covered_length(deck.spaces) * SAME_DECK for deck in vessel.upper_decks)
    return (min(sides, default=0.0) * vessel.form.length + houses) / 2


def _under_other_decks(vessel: Arrangement) -> float:
    """The smallest house under each deck that is counted, and carries no passengers."""
    others = (vessel.file.vessel.decks_above_bulkhead_deck or 0) - len(vessel.upper_decks)
    return max(others, 0) * SAME_DECK * _SHORTEST_HOUSE * vessel.form.length


def _left_out(vessel: Arrangement) -> Iterator[Finding]:
    """What other entries say stands on deck, against the shapes."""
    shapes, form = vessel.file.windage, vessel.form
    if shapes is None or form.depth is None:
        return
    top = max(
        z for _, z in (*form.profile, *(at for shape in shapes if shape.is_fixed for at in shape.corners))
    )
    for deck in vessel.upper_decks:
        if deck.level is None and top < form.depth + deck.tier * SAME_DECK:
            message = f"Nothing that is listed for windage reaches up to {deck.name}."
            yield Finding(Severity.CONTRADICTION, ["windage", deck.spaces[0].key], message)
    doors = vessel.file.watertight_integrity.doors or ()
    if not shapes and not has_superstructure(vessel.source) and any(d.location == "main_deck" for d in doors):
        message = "A door opens onto the main deck, but no deckhouse is listed for windage."
        yield Finding(Severity.DOUBT, ["windage", "watertight_integrity.doors"], message)
    for n, shape in enumerate(shapes if vessel.deck_type == "flush" else ()):
        if "bulwark" in shape.name.lower() and max(x for x, _ in shape.corners) > 0.4 * form.length:
            yield Finding(
                Severity.DOUBT,
                ["vessel.deck", f"windage[{n}]"],
                f"{shape.name} reaches abaft the forward third, where a solid bulwark makes a well deck.",
                alternatives=[{"vessel.deck": "well"}],
            )
