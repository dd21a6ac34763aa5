"""46 CFR 171.100: stern tubes and shaft tunnels, on international voyages."""

from collections.abc import Iterator

from submittal.rules.context import RuleContext
from submittal.worksheet import Check, Rule, When, referred

ON_INTERNATIONAL_VOYAGES = When(
    lambda ctx: ctx.basis.international_over_twelve("").met,
    "Under 100 gross tons, it applies only on international voyages.",
)
RULE = Rule("171.100", "Stern tubes", "subdivision", applies=[ON_INTERNATIONAL_VOYAGES])


def check(ctx: RuleContext) -> Iterator[Check]:
    why = (
        "On an international voyage, the stern tubes must be in watertight spaces, and their seals in watertight "
        "shaft tunnels. This package does not show that they are."
    )
    needs = ctx.basis.international_over_twelve("").needs
    yield Check(
        RULE, "International voyages", missing=needs, refer=referred("stern_tubes", why, "not_worked")
    )
