"""Cockpits, wells and bulwarks: whether their drains and structure fit them, and they the vessel."""

from collections.abc import Iterator
from itertools import combinations

from submittal.arrangement import Arrangement, DrainedDeck
from submittal.arrangement.drained_decks import drain_width, is_level
from submittal.units import exceeds, kinds, quantity, si
from submittal.validation.finding import Finding, Severity, area, meters, shown
from submittal.vessel.models.plan import WIDEST_DECK

# The usual most of a bulwark's length that is open, and of a deck's and a cockpit's volume that is structure.
_MOSTLY_OPEN, _MOSTLY_STRUCTURE, _MOSTLY_ENGINE_BOX = 0.6, 0.9, 0.6
_TYPES = {"flush": "a flush deck vessel", "cockpit": "a cockpit vessel", "well": "a well deck vessel"}
_NARROWEST = 0.11
_SHALLOWEST_COCKPIT = 0.15
# How far aft, as a share of the length, a deck must reach to drain through the transom: by a pipe, and by a port.
_PIPED_AFT, _AT_THE_STERN = 0.6, 0.9
_SAME_SOLE = 0.05
# Of an after deck or a cockpit, as a share of the beam.
_USUAL_WIDTH = 0.8
# As shares of the beam: a deck this narrow is what is left beside a house, and structure this wide is a house.
_BESIDE_A_HOUSE, _A_HOUSE = 0.7, 0.2
# Engine boxes and lockers that no side view shows may fill this share of the room behind a bulwark.
_UNDRAWN_STRUCTURE = 0.3
# One freeing port is seldom larger than both of these: 60 in², and a share of the deck that it drains.
_LARGE_PORT, _LARGE_FOR_THE_DECK = 0.0387, 0.002


def findings(vessel: Arrangement) -> Iterator[Finding]:
    yield from _deck_type(vessel)
    yield from _level_cockpit(vessel)
    yield from _one_sided(vessel)
    for deck in vessel.drained_decks:
        yield from _ports_fit(vessel, deck)
        yield from _total_as_one(vessel, deck)
        yield from _size(vessel, deck)
        yield from _half_width(vessel, deck)
        yield from _half_outline(deck)
        yield from _deducted_twice(vessel, deck)
        yield from _structure_fits(vessel, deck)
        yield from _structure_is_drawn(vessel, deck)
    for first, second in combinations(vessel.drained_decks, 2):
        measured = first.width is not None and second.width is not None
        if measured and first.is_recess and second.is_recess and first.overlaps(second):
            message = f"{first.name} and {second.name} overlap, so their drains may be counted twice."
            # A footwell may lie in a cockpit, but not at the same height.
            one, other = first.height_above_water, second.height_above_water
            is_one_sole = one is not None and other is not None and abs(one - other) < _SAME_SOLE
            yield Finding(Severity.DOUBT if is_one_sole else Severity.NOTE, [second.key, first.key], message)


def _deck_type(vessel: Arrangement) -> Iterator[Finding]:
    stated, length = vessel.file.vessel.deck, vessel.form.length
    if vessel.deck_type != stated:
        # A cockpit vessel's test freeboard runs to the gunwale, and cannot serve as a well deck's.
        test = vessel.file.intact.test
        to_the_wrong_edge = stated == "cockpit" and test is not None and test.freeboard is not None
        yield Finding(
            Severity.CONTRADICTION,
            ["vessel.deck", *(deck.key for deck in vessel.drained_decks), "intact.test.freeboard"],
            f"What is listed for drainage makes this {_TYPES[vessel.deck_type]}, and not {_TYPES[stated]}.",
            alternatives=[] if to_the_wrong_edge else [{"vessel.deck": vessel.deck_type}],
        )
    yield from _gunwale_on_a_flush_deck(vessel)
    from_the_stern = "Positions run aft from the bow, unless `axes` says otherwise."
    transom = [
        (deck, key)
        for deck in vessel.drained_decks
        for key, drain in deck.drains
        if drain.side == "transom"
        and deck.aft < (_PIPED_AFT if drain.width is None else _AT_THE_STERN) * length
    ]
    for deck, key in transom:
        message = f"{deck.name} ends {shown(vessel, length - deck.aft)} short of the transom that it drains through."
        severity = Severity.DOUBT if exceeds(deck.aft, length / 3) else Severity.CONTRADICTION
        yield Finding(severity, [f"{deck.key}.to", f"{key}.side"], f"{message} {from_the_stern}")
    recesses = vessel.recesses
    if stated == "cockpit" and recesses and not transom and all(deck.aft <= length / 2 for deck in recesses):
        message = f"The only cockpit lies in the forward half of the vessel. {from_the_stern}"
        yield Finding(Severity.DOUBT, [f"{recesses[0].key}.to", f"{recesses[0].key}.from"], message)


def _ports_fit(vessel: Arrangement, deck: DrainedDeck) -> Iterator[Finding]:
    height, width = deck.bulwark_height, deck.width or vessel.form.beam
    if height is None or not deck.drains:
        return
    edges = {"port": deck.length, "starboard": deck.length, "both": 2 * deck.length, "transom": width}
    whole = 2 * deck.length + width
    for side, edge in ((None, whole), *edges.items()):
        taken = {
            key: drain.count * drain_width(drain, height)
            for key, drain in deck.drains
            if side in (None, drain.side)
        }
        total = sum(taken.values())
        if total > _MOSTLY_OPEN * edge:
            key = max(taken, key=lambda each: taken[each])
            drain = dict(deck.drains)[key]
            size = next(name for name in ("width", "diameter", "area") if getattr(drain, name) is not None)
            yield Finding(
                Severity.IMPOSSIBILITY if total > edge else Severity.DOUBT,
                [f"{key}.{size}", f"{key}.count"],
                f"The drains of {deck.name} take up {shown(vessel, total)} of a bulwark {shown(vessel, edge)} long.",
                expected=(0, si(getattr(drain, size)) * _MOSTLY_OPEN * edge / total),
            )
            return


def _size(vessel: Arrangement, deck: DrainedDeck) -> Iterator[Finding]:
    form, height = vessel.form, deck.bulwark_height
    length = deck.aft - max(deck.fore, form.length / 3)
    if deck.entry.area is not None and length > 0:
        typed, least, most = (
            si(deck.entry.area),
            _NARROWEST * form.beam * length,
            WIDEST_DECK * form.beam * deck.length,
        )
        if not least <= typed <= most:
            yield Finding(
                Severity.DOUBT,
                [f"{deck.key}.area", f"{deck.key}.from", f"{deck.key}.to"],
                f"{area(vessel, typed)} makes {deck.name} {shown(vessel, typed / length)} wide, "
                f"on a beam of {shown(vessel, form.beam)}.",
                expected=(least, most),
            )
    if deck.is_recess and height is not None and height < _SHALLOWEST_COCKPIT:
        message = f"{deck.name} is a recess only {shown(vessel, height)} deep."
        yield Finding(
            Severity.DOUBT, [f"{deck.key}.bulwark_height"], message, expected=(_SHALLOWEST_COCKPIT, 2)
        )


def _structure_fits(vessel: Arrangement, deck: DrainedDeck) -> Iterator[Finding]:
    entry, height = deck.entry, deck.bulwark_height
    floor = deck.area_abaft(vessel.form.length / 3 if entry.structure_is_aft else 0.0)
    if entry.structure_volume is None or height is None or not floor:
        return
    structure, capacity = si(entry.structure_volume), floor * height
    usual = capacity * (_MOSTLY_ENGINE_BOX if deck.is_recess and not vessel.has_well else _MOSTLY_STRUCTURE)
    if structure > usual:
        typed, most = (shown(vessel, volume, "m3", kinds.VOLUME) for volume in (structure, capacity))
        part = "the after part of " if entry.structure_is_aft else ""
        yield Finding(
            Severity.IMPOSSIBILITY if exceeds(structure, capacity) else Severity.DOUBT,
            [f"{deck.key}.structure_volume", f"{deck.key}.bulwark_height"],
            f"{typed} of structure stands in {part}{deck.name}, which holds {most}. "
            "Only what lies below the top of the bulwark counts.",
            expected=(0, usual),
        )


def _structure_is_drawn(vessel: Arrangement, deck: DrainedDeck) -> Iterator[Finding]:
    """Structure lessens the drains that are needed, and a house that large shows in the side view."""
    shapes, typed, height = vessel.file.windage, deck.entry.structure_volume, deck.bulwark_height
    if not shapes or typed is None or height is None or deck.width is None or not vessel.form.is_schematic:
        return
    rail = vessel.form.drawn_depth + height
    houses = [
        [x for x, _ in s.corners] for s in shapes if s.is_fixed and max(z for _, z in s.corners) > rail + 0.1
    ]
    drawn = sum(max(0.0, min(max(along), deck.aft) - max(min(along), deck.fore)) for along in houses)
    most = (drawn + _UNDRAWN_STRUCTURE * deck.length) * deck.width * height
    if houses and not deck.is_recess and si(typed) > most:
        key = f"{deck.key}.structure_volume"
        yield Finding(
            Severity.DOUBT,
            [key, "windage"],
            f"{shown(vessel, si(typed), 'm3', kinds.VOLUME)} of structure is deducted from {deck.name}, but what is "
            f"listed for windage stands on only {shown(vessel, drawn)} of its length.",
            alternatives=[{key: quantity(drawn * deck.width * height, "m3")}],
        )


def _half_width(vessel: Arrangement, deck: DrainedDeck) -> Iterator[Finding]:
    """A motor vessel's after deck or cockpit runs from side to side, or nearly."""
    form, keys, entry = vessel.form, vessel.file.vessel, deck.entry
    length = deck.aft - max(deck.fore, form.length / 3)
    is_after_deck = deck.aft > _AT_THE_STERN * form.length and length > 0.2 * form.length
    if keys.sails or keys.hull_form != "monohull" or not is_after_deck:
        return
    if any(
        min(deck.aft, other.aft) - max(deck.fore, other.fore) > length / 2
        for other in vessel.drained_decks
        if other is not deck
    ):
        return
    if entry.width is not None:
        key, typed, width = f"{deck.key}.width", entry.width, si(entry.width)
    elif entry.area is not None:
        key, typed, width = f"{deck.key}.area", entry.area, si(entry.area) / length
    else:
        return
    if 0.2 * form.beam < width < form.beam / 2:
        yield Finding(
            Severity.DOUBT,
            [key, "vessel.beam"],
            f"{deck.name} is only {shown(vessel, width)} wide, on a beam of {shown(vessel, form.beam)}. "
            "It is measured from side to side, and not from the centerline.",
            alternatives=[{key: typed * max(2, _USUAL_WIDTH * form.beam / width)}],
        )


def _half_outline(deck: DrainedDeck) -> Iterator[Finding]:
    """A deck on one side has no bulwark on the other."""
    if deck.is_recess or not deck.entry.outline or deck.entry.both_sides:
        return
    offsets = [y for _, y in deck.entry.outline]
    far_side = "port" if min(offsets) >= 0 else "starboard" if max(offsets) <= 0 else None
    if far_side and (drains := [key for key, drain in deck.drains if drain.side in ("both", far_side)]):
        key = f"{deck.key}.both_sides"
        message = f"{deck.name} lies on one side only, but drains on the {far_side} side are counted for it."
        yield Finding(Severity.DOUBT, [key, f"{drains[0]}.side"], message, alternatives=[{key: True}])


def _deducted_twice(vessel: Arrangement, deck: DrainedDeck) -> Iterator[Finding]:
    """An area that was measured around the house, with the house then deducted from it."""
    typed, structure, height = deck.entry.area, deck.entry.structure_volume, deck.bulwark_height
    if deck.is_recess or typed is None or structure is None or not height:
        return
    whole = vessel.form.beam * (deck.aft - max(deck.fore, vessel.form.length / 3))
    clear, footprint = si(typed), si(structure) / height
    if clear < _BESIDE_A_HOUSE * whole and _A_HOUSE * whole < footprint < whole - clear:
        key = f"{deck.key}.area"
        yield Finding(
            Severity.DOUBT,
            [key, f"{deck.key}.structure_volume"],
            f"The area of {deck.name} seems to leave out its structure, which is then deducted again.",
            alternatives=[{key: quantity(clear + footprint, "m2")}],
            is_marginal=True,
        )


def _one_sided(vessel: Arrangement) -> Iterator[Finding]:
    drains = [pair for deck in vessel.drained_decks for pair in deck.drains]
    sides = {drain.side for _, drain in drains}
    if sides in ({"port"}, {"starboard"}):
        message = (
            f"Every drain is on the {sides.pop()} side, so none clears the deck at a list the other way."
        )
        yield Finding(Severity.DOUBT, [f"{key}.side" for key, _ in drains], message)


def _gunwale_on_a_flush_deck(vessel: Arrangement) -> Iterator[Finding]:
    test = vessel.file.intact.test
    if vessel.deck_type != "flush" or test is None or test.gunwale_height is None or test.freeboard is None:
        return
    if (bulwark := si(test.gunwale_height) - si(test.freeboard)) > 2 * _SHALLOWEST_COCKPIT:
        yield Finding(
            Severity.DOUBT,
            ["vessel.deck", "intact.test.gunwale_height", "intact.test.freeboard"],
            f"The gunwale stands {shown(vessel, bulwark)} above the deck, and a solid bulwark makes a well deck.",
            alternatives=[{"vessel.deck": "well"}],
        )


def _total_as_one(vessel: Arrangement, deck: DrainedDeck) -> Iterator[Finding]:
    floor = deck.area_abaft(0.0) or deck.length * vessel.form.beam
    for key, drain in deck.drains:
        if (
            drain.area is not None
            and drain.count > 1
            and si(drain.area) > max(_LARGE_PORT, _LARGE_FOR_THE_DECK * floor)
        ):
            yield Finding(
                Severity.DOUBT,
                [f"{key}.area", f"{key}.count"],
                f"{shown(vessel, si(drain.area), 'm2', kinds.SMALL_AREA)} is large for one drain of {deck.name}, "
                f"and is counted {drain.count} times. It may be the area of all together.",
                alternatives=[{f"{key}.area": drain.area / drain.count}],
                is_marginal=True,
            )


def _level_cockpit(vessel: Arrangement) -> Iterator[Finding]:
    """A deck that is not sunk into the hull is a well behind its bulwark, and may be immersed far less."""
    edge, test, recesses = vessel.form.freeboard, vessel.file.intact.test, vessel.recesses
    if (
        vessel.deck_type != "cockpit"
        or not recesses
        or not all(is_level(deck.entry, edge) for deck in recesses)
    ):
        return
    deck, as_a_well = recesses[0], dict[str, object]({"vessel.deck": "well"})
    if edge is not None and test is not None and test.freeboard is not None and si(test.freeboard) > edge:
        as_a_well |= {"intact.test.freeboard": meters(edge), "intact.test.gunwale_height": test.freeboard}
    yield Finding(
        Severity.DOUBT,
        ["vessel.deck", f"{deck.key}.height_above_waterline", "vessel.depth"],
        f"{deck.name} is level with the deck at side, so it is no recess. Its bulwark makes a well deck.",
        alternatives=[as_a_well],
    )
