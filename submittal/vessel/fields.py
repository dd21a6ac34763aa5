"""The types of single values. Each arrives as text, and is read strictly."""

import datetime
import difflib
import re
import unicodedata
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Annotated, Any, Literal, NoReturn, get_args

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler, ValidationInfo
from pydantic_core import PydanticCustomError, core_schema

from submittal.units import (
    Kind,
    Quantity,
    UnreadableQuantity,
    exceeds,
    kinds,
    parse_number,
    parse_quantity,
    quantity,
    si,
)
from submittal.units.printing import show
from submittal.vessel.frames import frame_position
from submittal.vessel.model import Context
from submittal.vessel.words import NO, NONE, YES, choice_meant, choice_word

Sign = Literal["positive", "not negative", "any"]
# Half of the last place of a length that is given in meters to two decimals.
_ROUNDED_END = 0.005
_COUNTED = "persons?|people|passengers?|pax|crew|each|ea|pcs"
_GROSS_TONS = "gr?t|g\\.(r\\.)?t|gross( register(ed)?)?( tons?)?"


def refuse(message: str, fix: str) -> NoReturn:
    raise PydanticCustomError("refused", "{message}", {"message": message, "fix": fix})


def nearest(word: str, known: Iterable[str]) -> str:
    """A suggestion, as a sentence, or nothing."""
    close = difflib.get_close_matches(word.lower().replace(" ", "_"), list(known), 1)
    return f'Did you mean "{close[0]}"? ' if close else ""


class Read:
    """Annotates a type with the function that reads it, and with its JSON Schema."""

    def __init__(
        self,
        read: Callable[[Any, Context], Any],
        schema: dict[str, Any],
        *,
        nested: bool = False,
        kind: Kind | None = None,
        most: str | None = None,
        is_position: bool = False,
    ):
        self.is_position = is_position
        self.read, self.schema, self.nested, self.kind, self.most = read, schema, nested, kind, most

    def __get_pydantic_core_schema__(self, source: Any, _: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(self.validate)

    def __get_pydantic_json_schema__(self, _: Any, __: GetJsonSchemaHandler) -> dict[str, Any]:
        return dict(self.schema)

    def validate(self, value: Any, info: ValidationInfo) -> Any:
        try:
            return self.read(value if self.nested else single(value), info.context or Context())
        except UnreadableQuantity as error:
            if isinstance(value, str) and value.strip().lower() in NONE:
                refuse(
                    "This could mean zero, or not known.", "Write 0 if it is zero, or else leave it blank."
                )
            refuse(error.message, error.fix)


def single(value: object) -> str:
    if value is None:
        refuse("This entry is empty.", "Give it a value, or remove it.")
    if not isinstance(value, str):
        refuse("This must be a single value.", "Write it after the colon, without a list or further keys.")
    return value.strip()


def measured(kind: Kind, sign: Sign = "positive", most: str | None = None) -> Read:
    def read(text: str, _: Context) -> Quantity:
        value = parse_quantity(text, kind)
        _check_sign(si(value), sign)
        if most and exceeds(abs(si(value)), si(parse_quantity(most, kind))):
            refuse(f"This cannot be more than {most}.", "Check the number and its unit.")
        return value

    return Read(read, _quantity_schema(kind), kind=kind, most=most)


def position_of(text: str, context: Context, table_unit: str | None = None) -> Quantity:
    """A length or a frame, in the file's own axes."""
    meters = frame_position(text, context.frames, context.forward_is_positive)
    if meters is None:
        return parse_quantity(text, kinds.LENGTH, table_unit)
    unit = kinds.LENGTH.unit(context.units)
    return quantity(round(meters / si(quantity(1, unit)), 12), unit)


def share_or(kind: Kind, most: str) -> Read:
    """A percentage, or a quantity of this kind."""
    share, amount = measured(kinds.PERCENT, "not negative", most), measured(kind, "not negative")

    def read(text: str, context: Context) -> Any:
        return (share if re.search(r"(?i)(%|percent)$", text) else amount).read(text, context)

    return Read(read, {"type": ["string", "number"], "title": "text"})


def to_vessel_axes(typed: Quantity, context: Context) -> Quantity:
    """A position in the file's axes, as the distance aft of the forward end of the deck."""
    offset: Quantity = typed if context.bow_at is None else typed - context.bow_at
    return -offset if context.forward_is_positive else offset


def _at_the_end(at: Quantity, length: Quantity | None) -> Quantity:
    """A position that is past an end of the deck only by rounding, as 42 ft is on 12.8 m, is that end."""
    if length is not None and exceeds(si(at), si(length)) and si(at) <= si(length) + _ROUNDED_END:
        return length
    return 0 * abs(at) if -_ROUNDED_END <= si(at) < 0 else at


def _position(overhang: float) -> Read:
    def read(text: str, context: Context) -> Quantity:
        at = to_vessel_axes(position_of(text, context), context)
        if not overhang:
            at = _at_the_end(at, context.length_over_deck)
        check_aboard(at, context, overhang)
        return at

    return Read(read, _quantity_schema(kinds.LENGTH), kind=kinds.LENGTH, is_position=True)


def check_aboard(at: Quantity, context: Context, overhang: float) -> None:
    """`overhang` is the share of the deck's length by which the position may lie beyond either end."""
    length = context.length_over_deck
    if length is not None and exceeds(abs(si(at) / si(length) - 0.5), 0.5 + overhang):
        end = "ahead of the bow" if si(at) < 0 else "abaft the stern"
        refuse(
            f"This lies off the vessel, {end}. The deck is {show(length, kinds.LENGTH, context.units)} long.",
            "Check the number and its unit. Positions run aft from the forward end of the deck, "
            "unless `axes` says otherwise.",
        )


def number(sign: Sign = "positive", *, whole: bool = False, most: float = 1e6, named: str = "") -> Read:
    """`named` is a pattern for the words that may follow the number."""

    def read(text: str, _: Context) -> float:
        text = re.sub(rf"(?i)(?<=\d) ?({named or _COUNTED})\.?$", "", text) if named or whole else text
        value = parse_number(text, "a count" if whole else "a plain number", "24" if whole else "24 or 0.85")
        _check_sign(value, sign)
        if whole and not re.fullmatch(r"[\d,]+(\.0)?", text):
            refuse("This must be a whole number.", "Write a count, such as 12.")
        if value > most:
            refuse(f"This cannot be more than {most:,.10g}.", "Check the number.")
        return int(value) if whole else value

    return Read(read, {"type": "integer" if whole else "number"})


def _check_sign(value: float, sign: Sign) -> None:
    if sign == "positive" and value <= 0:
        refuse("This must be greater than zero.", "Give the real figure; leave the key out if it is unknown.")
    if sign == "not negative" and value < 0:
        refuse("This cannot be negative.", "Check the sign.")


def _quantity_schema(kind: Kind) -> dict[str, Any]:
    return {"type": ["string", "number"], "title": kind.name, "examples": kind.example.split(" or ")}


class Choice:
    """Annotates a Literal, which may then be typed in any letter case and with spaces."""

    def __init__(self, **synonyms: str) -> None:
        self.synonyms = synonyms

    def __get_pydantic_core_schema__(self, source: Any, _: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        words = get_args(source)

        def read(value: object) -> str:
            word = choice_word(single(value), words)
            word = self.synonyms.get(word, word)
            if word not in words:
                meant = choice_meant(word, words)
                hint = f'Did you mean "{meant}"? ' if meant else ""
                refuse("This is not one of the choices.", f"{hint}Use {', '.join(words)}.")
            return word

        return core_schema.no_info_before_validator_function(read, core_schema.literal_schema(list(words)))


def _yes_no(text: str, _: Context) -> bool:
    if text.lower() not in (*YES, *NO):
        refuse("This must be yes or no.", "Write yes or no; leave it blank if it is unknown.")
    return text.lower() in YES


def _text(longest: int) -> Read:
    def read(text: str, _: Context) -> str:
        if not text:
            refuse("This text is empty.", "Write it, or leave the key out.")
        if len(text) > longest:
            refuse(f"This is longer than {longest} characters.", "Shorten it.")
        if any(unicodedata.category(letter) in ("Cc", "Cs") for letter in re.sub(r"[\n\t]", "", text)):
            refuse("This text holds a control character.", "Type it again as plain text.")
        return unicodedata.normalize("NFC", text)

    return Read(read, {"type": ["string", "number"], "title": "text"})


def _request(text: str, context: Context) -> str:
    if text.lower() in ("yes", "no", "true", "false", "none", "n/a", "na", "-", "?"):
        refuse("This must name a letter.", "Give its writer and date, or leave the key out.")
    return str(_text(200).read(text, context))


def _letter(text: str, context: Context) -> str:
    if re.search(r"^requested$|\b(pending|await\w*|not yet|to follow|to come|tb[acd]|todo)\b", text.lower()):
        refuse("This must name a letter that is in hand.", "Leave the key out until the letter comes.")
    return _request(text, context)


_MONTHS = "january february march april may june july august september october november december"


# Every later date in the rules is the first of a month, so from this year on the day decides nothing.
_DAY_MATTERS_BEFORE = 2002


class Month(datetime.date):
    """A date that was given without its day. It compares as the first of the month."""

    def isoformat(self) -> str:
        return f"{self:%Y-%m}"


def _date_or_month(text: str, context: Context) -> datetime.date:
    found = re.fullmatch(r"([a-z]{3,9}|\d\d?)[ ,./-]+(\d{4})|(\d{4})[ /-](\d\d?)", text.lower())
    if not found:
        return _date(text, context)
    first = _date(f"{found[2] or found[3]} {found[1] or found[4]} 1", context)
    if first.year < _DAY_MATTERS_BEFORE:
        refuse("For a vessel of this age, the day can decide which rules apply.", "Add it, as in 1996-03-02.")
    return Month(first.year, first.month, 1)


def _date(text: str, _: Context) -> datetime.date:
    parts = re.findall(r"[a-z]+|[0-9]{1,9}", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", text.lower()))
    dates: set[datetime.date] = set()
    if len(parts) == 3:
        orders = [(0, 1, 2)] if len(parts[0]) == 4 and parts[0].isdigit() else [(2, 0, 1), (2, 1, 0)]
        for year, month, day in ([parts[n] for n in order] for order in orders):
            named = [n for n, name in enumerate(_MONTHS.split(), 1) if month[2:] and name.startswith(month)]
            with suppress(ValueError):
                dates.add(datetime.date(int(year), named[0] if named else int(month), int(day)))
    found = sorted(date.isoformat() for date in dates if 1800 <= date.year <= 2200)
    if len(found) == 2:
        refuse(f"This could be {found[0]} or {found[1]}.", "Write the one that you mean, year first.")
    if not found:
        refuse("This cannot be read as a date.", "Write year, month and day, as in 2026-03-02.")
    return datetime.date.fromisoformat(found[0])


Length = Annotated[Quantity, measured(kinds.LENGTH, most="1000 ft")]
Distance = Annotated[Quantity, measured(kinds.LENGTH, "not negative", most="1000 ft")]
Offset = Annotated[Quantity, measured(kinds.LENGTH, "any", most="1000 ft")]
Position = Annotated[Quantity, _position(0)]
OverhangingPosition = Annotated[Quantity, _position(0.5)]
Area = Annotated[Quantity, measured(kinds.AREA)]
Volume = Annotated[Quantity, measured(kinds.VOLUME, "not negative")]
Weight = Annotated[Quantity, measured(kinds.WEIGHT)]
WeightOrZero = Annotated[Quantity, measured(kinds.WEIGHT, "not negative")]
Moment = Annotated[Quantity, measured(kinds.MOMENT, "not negative")]
Density = Annotated[Quantity, measured(kinds.DENSITY)]
Angle = Annotated[Quantity, measured(kinds.ANGLE, most="180 deg")]
Percent = Annotated[Quantity, measured(kinds.PERCENT, "not negative", most="100 %")]
GrossTons = Annotated[float, number(named=_GROSS_TONS)]
Count = Annotated[int, number("not negative", whole=True, most=10_000)]
PositiveCount = Annotated[int, number(whole=True, most=10_000)]
YesNo = Annotated[bool, Read(_yes_no, {"enum": [True, False, "yes", "no"], "title": "yes or no"})]
Text = Annotated[str, _text(200)]
Letter = Annotated[str, Read(_letter, {"type": "string", "title": "text"})]
LetterOrRequest = Annotated[str, Read(_request, {"type": "string", "title": "text"})]
LongText = Annotated[str, _text(2000)]
Date = Annotated[
    datetime.date, Read(_date, {"type": "string", "title": "a date", "examples": ["2026-03-02"]})
]
DateOrMonth = Annotated[
    datetime.date, Read(_date_or_month, {"type": "string", "title": "a date", "examples": ["2026-03-02"]})
]
