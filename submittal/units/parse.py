"""Our own strict reader of typed quantities. pint never sees the user's text: it reads `6 1/2 in` as 3 in."""

import re
import unicodedata
from functools import lru_cache

from submittal.units.kinds import DISTANCE, Kind
from submittal.units.registry import Quantity, quantity, same_dimension
from submittal.units.spelling import misspelt


class UnreadableQuantity(ValueError):
    def __init__(self, message: str, fix: str) -> None:
        super().__init__(message)
        self.message, self.fix = message, fix


class AmbiguousUnit(UnreadableQuantity):
    """Such as a ton or a mile, of which there are several."""


_SPELLINGS = {
    "ft": "ft feet foot '",
    "in": 'in inch inches ins "',
    "m": "m meter meters metre metres",
    "cm": "cm centimeter centimeters centimetre centimetres",
    "mm": "mm millimeter millimeters millimetre millimetres",
    "nmi": "nmi nauticalmile nauticalmiles",
    "gal": "gal gals gallon gallons usgal",
    "L": "l liter liters litre litres",
    "lb": "lb lbs lbf pound pounds #",
    "LT": "lt lton ltons longton longtons",
    "kg": "kg kgs kgf kilo kilos kilogram kilograms",
    "t": "t tonne tonnes metricton metrictons",
    "kN": "kn",
    "deg": "deg degs degree degrees °",
    "rad": "rad radian radians",
    "day": "day days",
    "min": "min minute minutes",
    "%": "% percent",
    "ft2": "sf",
    "ft3": "cf cft",
    "ft-lb": "ftlb ftlbs lbft footpounds",
    "kg-m": "kgm",
    "m-kN": "knm",
    "lb/ft2": "psf",
    "lb/ft3": "pcf",
}
_SIMPLE = {spelling: unit for unit, spellings in _SPELLINGS.items() for spelling in spellings.split()}
# Apart from the rest, since `kn` is a kilonewton anywhere but in a speed.
_SPEEDS = dict.fromkeys(("kn", "kt", "kts", "knot", "knots"), "kn") | {u: u for u in ("mph", "m/s", "ft/s")}
# Only for a distance at sea, since among a vessel's own figures KM is the height of the metacenter.
_KILOMETERS = ("km", "kms", "kilometer", "kilometers", "kilometre", "kilometres")
_LENGTHS, _WEIGHTS = ("ft", "in", "m", "cm", "mm"), ("lb", "LT", "kg", "t", "kN")
_TONS = "Write LT for long tons (2,240 lb) or t for metric tons (1,000 kg)."
_SHORT_TONS = "For short tons, multiply by 2,000 and write lb."
_MILES = "Write nmi if these are nautical miles. If they are statute miles, multiply by 0.869 and write nmi."
_AMBIGUOUS = {
    **dict.fromkeys(("ton", "tons", "mt", "T"), _TONS),
    **dict.fromkeys(("mi", "mile", "miles"), _MILES),
    "st": _SHORT_TONS,
    "nm": "Write nmi for nautical miles.",
}
_NEWTON_METRES = re.compile(r"N[-*. ]?m|[Nn]ewton[- ]met(er|re)s?")
# With three decimals these are everyday values, so a lone comma could be either kind of mark.
_COMMA_IN_DOUBT = {"m", "cm", "km", "m2", "m3", "t", "m-t", "t/m2", "t/m3", "deg", "%"}

_MARKS = str.maketrans(
    {"’": "'", "‘": "'", "′": "'", "´": "'", "”": '"', "“": '"', "″": '"', "º": "°", "˚": "°"}
    | {"−": "-", "–": "-", "‑": "-", "‐": "-", "⁄": "/", "·": "-", "⋅": "-"}
)
_DECIMAL = r"(?:(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,3})?"
_NUMBER = rf"(?:(?:\d+[ -])?\d+/\d+|{_DECIMAL})"
_PLAIN = re.compile(rf"({_NUMBER}) ?([^\d\s.,/*+-].*)?", re.ASCII)
_FEET_INCHES = re.compile(
    rf"(\d+) ?(?:'|ft\.?|feet|foot) ?[-,]? ?({_NUMBER}) ?(?:\"|in\.?|inch|inches)", re.ASCII | re.IGNORECASE
)
# Without its inch mark. `12 ft2` and `12 ft3` are not of this kind.
_FEET_AND_MORE = re.compile(
    rf"(\d+) ?(?:'|(?:ft\.?|feet|foot)(?![23]$)) ?-? ?({_NUMBER})", re.ASCII | re.IGNORECASE
)
_EIGHTHS = re.compile(r"(\d{1,3})-(\d{1,2})-(\d)", re.ASCII)
_LARGEST, _SMALLEST, _LONGEST = 1e9, 1e-12, 80


def parse_quantity(text: str, kind: Kind, table_unit: str | None = None) -> Quantity:
    """Read a quantity of the given kind. A bare number takes `table_unit`; only zero needs no unit."""
    number, unit = _number_and_unit(text, kind, table_unit)
    return _of_kind(quantity(number, unit), unit, kind)


# A file repeats its figures, and the editor reads it again at each change. The quantity itself is made afresh,
# since a check is traced to its inputs by their identity.
@lru_cache(maxsize=4096)
def _number_and_unit(text: str, kind: Kind, table_unit: str | None) -> tuple[float, str]:
    sign, body = _signed(text)
    if match := _FEET_INCHES.fullmatch(body) or _FEET_AND_MORE.fullmatch(body):
        number, unit = _feet(int(match[1]), _number(match[2])), "ft"
    elif match := _EIGHTHS.fullmatch(body):
        if int(match[3]) > 7:
            raise UnreadableQuantity("Eighths run from 0 to 7.", "Write feet-inches-eighths, as in 12-6-4.")
        number, unit = _feet(int(match[1]), int(match[2]) + int(match[3]) / 8), "ft"
    elif match := _PLAIN.fullmatch(body):
        number = _number(match[1])
        unit = parse_unit(match[2], kind) if match[2] else _implied_unit(number, kind, table_unit)
        if unit in _COMMA_IN_DOUBT:
            _refuse_lone_comma(match[1], unit)
    else:
        raise _unreadable(body, kind.name, kind.example)
    return sign * number, unit


def parse_number(text: str, name: str = "a plain number", example: str = "24 or 0.85") -> float:
    sign, body = _signed(text)
    if not re.fullmatch(_NUMBER, body, re.ASCII):
        raise _unreadable(body, name, f"{example}, with no unit")
    return sign * _number(body)


def parse_unit(text: str, kind: Kind) -> str:
    """Our ASCII name for a typed unit."""
    typed = unicodedata.normalize("NFKC", text.translate(_MARKS)).strip()
    if same_dimension(quantity(1, "m-N"), kind.us) and _NEWTON_METRES.fullmatch(typed):
        return "m-N"
    if same_dimension(quantity(1, "kn"), kind.us) and (speed := _SPEEDS.get(typed.lower().rstrip("."))):
        return speed
    if kind is DISTANCE and typed.lower().rstrip(".") in _KILOMETERS:
        return "km"
    if fix := _AMBIGUOUS.get(typed) or _AMBIGUOUS.get(typed.lower()):
        raise AmbiguousUnit(f'"{typed}" has more than one meaning.', fix)
    unit = _compound(typed.lower().replace(".", "").replace("^", ""))
    if unit is None:
        fitting = [name for name, known in _SIMPLE.items() if same_dimension(quantity(1, known), kind.us)]
        near = misspelt(typed.lower(), {_SIMPLE[name]: name for name in fitting if name[3:]}.values())
        near = near or misspelt(typed.lower(), fitting)
        hint = f'Did you mean "{near}"? ' if near else ""
        if typed.lower().startswith(("short", "statute")):
            hint = f"{_SHORT_TONS if typed.lower().startswith('short') else _MILES} "
        raise UnreadableQuantity(f'"{typed}" is not a known unit.', f"{hint}Write it as in {kind.example}.")
    _of_kind(quantity(1, unit), unit, kind)
    return unit


def _compound(text: str) -> str | None:
    if unit := _power(text):
        return unit
    above, slash, below = text.partition("/")
    if slash:
        top, bottom = _power(above), _power(below)
        if top == "ft" and bottom == "lb":
            return "ft-lb"  # As torque wrenches are marked.
        return f"{top}/{bottom}" if top in _WEIGHTS and bottom and "/" not in bottom else None
    for gap in re.finditer(r"[-* ]", text):
        pair = (_power(text[: gap.start()]), _power(text[gap.end() :]))
        for length, other in (pair, pair[::-1]):
            if length in _LENGTHS and other in (*_WEIGHTS, "deg", "rad"):
                return f"{length}-{other}"
    return None


def _power(text: str) -> str | None:
    if re.search(r"[ '\"]\d", text):
        return None  # `12 ft 2` has lost its inch mark; it is no area.
    text = text.replace(" ", "")
    if text in _SIMPLE:
        return _SIMPLE[text]
    for power, pattern in (("2", r"(?:square|sq)(.+)|(.+)2"), ("3", r"(?:cubic|cu)(.+)|(.+)3")):
        match = re.fullmatch(pattern, text)
        if match and (unit := _SIMPLE.get(match[1] or match[2])) in _LENGTHS:
            return f"{unit}{power}"
    return None


def _signed(text: str) -> tuple[int, str]:
    if len(text) > _LONGEST:
        raise UnreadableQuantity("This is too long to be a number.", "Write one number and its unit.")
    # Spell out 9½ as "9 1/2" first: Unicode's own expansion would give 91/2.
    text = re.sub("[¼-¾⅐-⅞]", lambda vulgar: " " + unicodedata.normalize("NFKC", vulgar[0]), text)
    body = " ".join(text.translate(_MARKS).replace("''", '"').split())
    return (-1 if body.startswith("-") else 1), re.sub(r"^[-+] ?", "", body)


def _number(text: str) -> float:
    if fraction := re.fullmatch(r"(?:(\d+)[ -])?(\d+)/(\d+)", text):
        whole, top, bottom = int(fraction[1] or 0), int(fraction[2]), int(fraction[3])
        if top >= bottom:
            raise UnreadableQuantity(
                f"{top}/{bottom} is not a proper fraction.",
                "Leave a space after the whole part, as in 9 1/2.",
            )
        number = whole + top / bottom
    else:
        number = float(text.replace(",", ""))
    if number > _LARGEST or 0 < number < _SMALLEST:
        raise UnreadableQuantity("No vessel has a figure of this size.", "Check the number.")
    return number


def _feet(feet: int, inches: float) -> float:
    if inches >= 12:
        raise UnreadableQuantity("The inches must be fewer than 12.", "Carry whole feet, as in 12 ft 6 in.")
    return _number(str(feet)) + inches / 12


def _implied_unit(number: float, kind: Kind, table_unit: str | None) -> str:
    if table_unit is None and number != 0:
        raise UnreadableQuantity("The unit is missing.", f"Add it, as in {kind.example}.")
    return table_unit or kind.us


def _of_kind(value: Quantity, unit: str, kind: Kind) -> Quantity:
    if not same_dimension(value, kind.us):
        raise UnreadableQuantity(
            f"This must be {kind.name}, which is not measured in {unit}.", f"Write it as in {kind.example}."
        )
    return value


def _refuse_lone_comma(number: str, unit: str) -> None:
    if re.fullmatch(r"\d+,\d{3}", number):
        readings = f"{number.replace(',', '')} {unit} or {number.replace(',', '.')} {unit}"
        raise UnreadableQuantity(f"This could be {readings}.", "Write the one that you mean, with no comma.")


def _unreadable(body: str, name: str, example: str) -> UnreadableQuantity:
    if re.search(r"\d,\d", body):
        return UnreadableQuantity(
            "A comma can only mark thousands here.", "Use a point for decimals, as in 1.25."
        )
    return UnreadableQuantity(f"This cannot be read as {name}.", f"Write it as in {example}.")
