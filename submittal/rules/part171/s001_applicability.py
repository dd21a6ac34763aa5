"""46 CFR 171.001(a): the whole of Part 171 binds a vessel whose stability the OCMI questions."""

from collections.abc import Iterator

from submittal.rules.context import RuleContext
from submittal.worksheet import Check, Factor, Rule, When

_QUESTIONED = When(
    lambda ctx: ctx.vessel.stability_questioned and ctx.basis.subchapter == "T",
    "It adds rules only for a Subchapter T vessel whose stability the OCMI has questioned.",
)
RULE = Rule(
    "171.001",
    "Stability questioned",
    "subdivision",
    applies=[_QUESTIONED],
    also_decides="damage",
    # Subparts F to H set their own rules for openings and drains.
    underlies={Factor.DRAINS, Factor.FITTINGS},
)


def check(ctx: RuleContext) -> Iterator[Check]:
    shown = "" if ctx.basis.by_flooding else "Type II subdivision, damage stability, "
    why = (
        "The OCMI has questioned the vessel's stability, so by (a) the whole of Part 171 applies. This package "
        f"does not show {shown}the collision bulkhead of 171.085, or the openings and drainage of 171.100 to "
        "171.155. The OCMI decides which of these are required."
    )
    yield Check(RULE, "Applicability", refer=why, is_determination=True)
