"""Which bulkheads the vessel must have, as the rules on their construction ask it."""

from submittal.rules.case import Case, once
from submittal.rules.part179 import s210_collision_required, s212_standard
from submittal.rules.terms import international_over_twelve, summed_up
from submittal.worksheet import AnyOf, Fact


@once
def collision_required(case: Case) -> Fact:
    return summed_up(s210_collision_required.required(case), "A collision bulkhead is required", "179.210")


@once
def subdivision_required(case: Case) -> Fact:
    """By either standard of 179.212: Subchapter S under (a), or the IMO's under (b)."""
    text = "Subdivision is required"
    either = AnyOf(text, (s212_standard.required(case), international_over_twelve(case, "179.212(b)")))
    return summed_up(either, text, "179.212")
