"""The bulkheads that must stay, and the stretches in which none may stand."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from submittal.advice.bulkheads.tape import Tape
from submittal.errors import InputError, refusal
from submittal.units import UnreadableQuantity, kinds, parse_quantity
from submittal.vessel.fields import nearest
from submittal.vessel.models.spaces import Space
from submittal.vessel.models.tanks import TankKeys

# In marks: a pin this near to a listed bulkhead means that one.
_SAME = 0.1


@dataclass(frozen=True)
class Stretch:
    """A bulkhead may stand at either end of it."""

    name: str
    start: float
    end: float
    by_default: bool = False

    def holds(self, mark: float) -> bool:
        return self.start < mark < self.end


@dataclass(frozen=True)
class Wishes:
    pins: dict[float, int | None]
    """Each with its place in the file's list, if it is there."""
    whole: tuple[Stretch, ...]
    notes: tuple[str, ...]


def wishes(tape: Tape, pin: Sequence[str], keep: Sequence[str]) -> Wishes:
    """Raises InputError for an option that cannot be read or met."""
    file = tape.file
    listed = [tape.mark(each.at) for each in file.subdivision.bulkheads or ()]
    pins, notes = dict(_pin(tape, text, listed) for text in pin), []
    for door in file.watertight_integrity.bulkhead_doors:
        if (index := door.bulkhead(file)) is not None and listed[index] not in pins:
            pins[listed[index]] = index
            notes.append(f"The bulkhead at {tape.words(listed[index])} stays, because {door.name} is in it.")
    asked = [_stretch(tape, text) for text in keep]
    for stretch in asked:
        for mark in filter(stretch.holds, pins):
            message = f"The bulkhead that stays at {tape.words(mark)} would divide it."
            raise refusal(message, "Give up one or the other.", key="--keep", typed=stretch.name)
    usual = [
        *(each.name for each in file.spaces if each.use == "machinery"),
        *(each.name for each in file.tanks),
    ]
    whole = [
        *asked,
        *(
            replace(each, by_default=True)
            for each in _named(tape)
            if each.name in usual and each not in asked
        ),
    ]
    return Wishes(dict(sorted(pins.items())), tuple(dict.fromkeys(whole)), tuple(notes))


def _pin(tape: Tape, text: str, listed: Sequence[float]) -> tuple[float, int | None]:
    names = [each.name for each in tape.file.subdivision.bulkheads or ()]
    mark = listed[names.index(text)] if text in names else _position(tape, text, "--pin", text)
    for index, at in enumerate(listed):
        if abs(at - mark) < _SAME:
            return at, index
    bow, stern = map(tape.mark, tape.file.subdivision.deck_ends(tape.file))
    if not bow + _SAME < mark < stern - _SAME:
        raise _off_the_deck(tape, "--pin", text)
    return mark, None


def _stretch(tape: Tape, text: str) -> Stretch:
    named = list(_named(tape))
    if found := next((each for each in named if each.name == text), None):
        return found
    first, to, second = text.partition(" to ")
    if not to:
        fix = nearest(text, [each.name for each in named])
        fix += 'Name a space or a tank, or give both ends, as in --keep "30 ft to 42 ft".'
        raise refusal("No space or tank has this name.", fix, key="--keep", typed=text)
    start, end = sorted(_position(tape, each, "--keep", text) for each in (first, second))
    bow, stern = map(tape.mark, tape.file.subdivision.deck_ends(tape.file))
    if start < bow - _SAME or end > stern + _SAME:
        raise _off_the_deck(tape, "--keep", text)
    return Stretch(text, start, end)


def _named(tape: Tape) -> Iterator[Stretch]:
    parts: tuple[Space | TankKeys, ...] = (*tape.file.spaces, *tape.file.tanks)
    for each in parts:
        start, end = sorted(map(tape.mark, (each.from_, each.to)))
        yield Stretch(each.name, start, end)


def _position(tape: Tape, text: str, option: str, typed: str) -> float:
    try:
        return tape.mark_of_typed(parse_quantity(text, kinds.LENGTH))
    except UnreadableQuantity as error:
        raise refusal(error.message, error.fix, key=option, typed=typed) from None


def _off_the_deck(tape: Tape, option: str, typed: str) -> InputError:
    bow, stern = (tape.words(tape.mark(end)) for end in tape.file.subdivision.deck_ends(tape.file))
    fix = f"The bulkhead deck runs from {bow} to {stern}, {tape.file.axes.description}."
    return refusal("This is not within the bulkhead deck.", fix, key=option, typed=typed)
