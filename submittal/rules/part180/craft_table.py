"""The choices that 180.202 to 180.208 give, taken from the sections: Table 180.200(c) miscites several."""

from dataclasses import dataclass
from typing import Literal

from submittal.vessel.models.service import Route

Grade = Literal["IBA", "LF"]


@dataclass(frozen=True)
class Option:
    """One way to comply. A condition left as None does not matter."""

    paragraph: str
    percent: int = 0
    """The capacity, as a share of all the persons permitted on board."""
    grade: Grade = "LF"
    cold: bool | None = None
    wood: bool | None = None
    miles: int | None = None
    """The farthest from land that the route may go."""
    credit: Literal["subdivision", "epirb"] | None = None
    reading: str | None = None
    """A reading without which a vessel in cold water would not have this option."""


_LIMITED_COASTWISE = (
    Option("180.205(a)(1)", 67, "IBA", cold=True, wood=True),
    Option("180.205(a)(2)", 100, cold=True, wood=True, credit="subdivision"),
    Option("180.205(b)", 100, cold=True, wood=False),
    Option("180.205(c)", 50, cold=False),
    Option("180.205(d)", 100, cold=True, miles=3),
    Option("180.205(d)", 50, cold=True, miles=3, credit="subdivision"),
    Option("180.205(d)", 50, cold=True, miles=3, credit="epirb"),
    Option("180.205(e)(2)", cold=False, miles=3, credit="subdivision"),
    Option("180.205(e)(3)", cold=False, miles=3, credit="epirb"),
)

OPTIONS: dict[Route, tuple[Option, ...]] = {
    "oceans": (
        Option("180.202(a)(1)", 100, "IBA", cold=True),
        Option("180.202(a)(2)", 100, cold=True, credit="subdivision"),
        Option("180.202(b)(1)", 67, "IBA", cold=False),
        Option("180.202(b)(2)", 100, cold=False),
    ),
    "coastwise": (
        Option("180.204(a)(1)", 67, "IBA", cold=True, wood=True),
        Option("180.204(a)(2)", 100, cold=True, wood=True, credit="subdivision"),
        Option("180.204(b)", 100, cold=True, wood=False),
        Option("180.204(c)", 100, cold=False),
        Option("180.204(d)(1)", 100, miles=3, reading="three_miles_cold"),
        Option("180.204(d)(2)", 50, miles=3, credit="subdivision", reading="three_miles_cold"),
        Option("180.204(d)(3)", 50, miles=3, credit="epirb", reading="three_miles_cold"),
    ),
    "limited_coastwise": _LIMITED_COASTWISE,
    "great_lakes": _LIMITED_COASTWISE,
    "lakes_bays_and_sounds": (
        Option("180.207(a)(1)", 100, cold=True, wood=True),
        Option("180.207(a)(2)", 50, cold=True, wood=True, credit="subdivision"),
        Option("180.207(b)", 50, cold=True, wood=False),
        Option("180.207(c)", cold=False),
        Option("180.207(d)", miles=1, reading="one_mile_any_hull"),
    ),
    "rivers": (
        Option("180.208(a)(1)", 50, cold=True),
        Option("180.208(a)(2)", cold=True, credit="subdivision"),
        Option("180.208(b)", cold=False),
        Option("180.208(c)", miles=1),
    ),
}
