"""46 CFR 170.165: the 2008 Intact Stability Code, which some certificates require and any vessel may choose."""

from collections.abc import Iterator
from functools import partial

from submittal.rules.context import RuleContext
from submittal.rules.intact.standards import elects_code
from submittal.rules.terms import length
from submittal.worksheet import Check, Fact, Rule, at_least, const, referred_to_solas

RULE = Rule("170.165", "International certificates", "intact")

_NAMES = {
    "load_line": "an International Load Line Certificate",
    "solas_passenger": "a SOLAS Passenger Ship Safety Certificate",
    "solas_cargo": "a SOLAS Cargo Ship Safety Construction Certificate",
    "high_speed_craft": "a High-speed Craft Safety Certificate",
}
_SHORT = (
    "The Code is written for ships of 24 m and over. The Marine Safety Center decides whether its criteria "
    "are applicable to this vessel."
)
_BEYOND_THE_CODE = referred_to_solas(
    "The criteria of the 2008 IS Code are worked. The further stability standards of SOLAS or of the "
    "High-speed Craft Code are not part of this package."
)


def check(ctx: RuleContext) -> Iterator[Check]:
    result = partial(Check, RULE, "Applicability", is_determination=True)
    held = " and ".join(_NAMES[name] for name in ctx.vessel.certificates)
    required = f"The vessel holds {held}, so it must meet the 2008 IS Code."
    if elects_code(ctx):
        cited = "(a)" if held else "(b)"
        under_solas = ctx.basis.under_solas.met or ctx.basis.solas_certificates
        yield result(
            triggers=[Fact("Holds a certificate that calls for the 2008 IS Code", bool(held), "(a)")],
            valid_if=[at_least(length(ctx), const(24, "m"), cited)],
            if_invalid=_SHORT,
            refer=_BEYOND_THE_CODE if under_solas else None,
            finding=required if held else "The applicant chooses the criteria of the 2008 IS Code.",
            readings=["is_code_text", "is_code_length"],
        )
    elif held:
        yield result(
            refer=f"{required} This package is not submitted under the Code.",
            warnings=["To submit the package under the IS Code, write `standard: is_code` under `intact`."],
        )
    else:
        yield result(
            not_applicable="The vessel holds none of the certificates that call for the 2008 IS Code."
        )
