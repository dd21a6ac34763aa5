"""What the headings of a table of offsets mean."""

import re


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![^\W\d])(?:{pattern})(?![^\W\d])")


HEIGHT = _words(r"heights?|hts?|z|elevations?|vertical")
BREADTH = _words(r"(?:half|1/2) ?-?(?:breadths?|beams?|widths?|w|b)|breadths?|widths?|hbs?|y|plan|transverse")
POSITION = _words(r"x|dist(?:ance)?|pos(?:ition)?|length|longitudinal|location")
STATION = _words(r"stations?|stns?|sta|st|frames?|fr|sections?")
WATERLINE = _words(r"water ?lines?|[dl]?wls?|w\.l\.?|base ?line|base|bl")
KEEL = _words(r"keel|profile|fair ?body|canoe body|bottom|cent(?:er|re) ?line|rabbet")
CHINE = _words(r"chines?|knuckles?|corner|spray rail")
SHEER = _words(r"sheer|sheerline|deck|gunwale|gunnel")
NOT_HULL = _words(
    r"coaming|cabin|house|bulwark|(?:cap|toe|rub) ?rail|skeg|rudder|cent(?:er|re) ?board|shaft|sole|seat"
    r"|angles?|rakes?|crown|camber|deck (?:at |on )?(?:cl|cent(?:er|re)(?: ?line)?)"
)
FAIRING_AID = re.compile(r"(?<![a-z])(?:buttocks?|butts?|diagonals?|diags?)(?![a-z])|^[bd] ?[\d.]")
_UNIT = re.compile(r"[(\[][a-z. ]*[)\]]|(?<![\d.]) (?:mm|cm|m|ft|in|feet|inches)$")


def plain(label: str) -> str:
    """In lower case, and less its unit."""
    return _UNIT.sub("", label.lower().replace("_", " ")).strip(" #:")


def quantity(label: str) -> str | None:
    """Which of "height" and "breadth" a heading announces, if it is just one."""
    height, breadth = HEIGHT.search(label), BREADTH.search(label)
    return None if bool(height) == bool(breadth) else "height" if height else "breadth"


def is_line(label: str) -> bool:
    return any(kind.search(label) for kind in (KEEL, CHINE, SHEER, NOT_HULL, FAIRING_AID))


def is_waterline(label: str) -> bool:
    return not is_line(label) and bool(WATERLINE.search(label) or re.match(r"z[ =]+[-+.\d]", label))


def is_heading(label: str) -> bool:
    """Whether it names one line or waterline, and not a whole edge of the table as `Station / WL` does."""
    if label in ("wl", "waterline", "waterlines") or (
        not re.search(r"\d", label) and re.search(r"[/\\]", label)
    ):
        return is_line(label)
    return is_line(label) or is_waterline(label)


def line_name(label: str) -> str:
    """The same for a line's heights as for its half-breadths."""
    label = re.sub(r"\b(?:above|below|from|off) .*", "", label)
    return " ".join(
        re.findall(r"[^\W_]+", re.sub(r"\b(?:of|at|line)\b", "", HEIGHT.sub("", BREADTH.sub("", label))))
    )


def level(label: str) -> str:
    """The height in a waterline's heading: `WL + 6"` gives `+ 6"`."""
    return re.sub(
        r"^z|[=:@()]|\bat\b", " ", WATERLINE.sub("", HEIGHT.sub("", BREADTH.sub("", label)))
    ).strip()
