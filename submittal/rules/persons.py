"""The weight of the people aboard (170.090), as the intact rules use it."""

from submittal.rules.case import Case, once
from submittal.units.kinds import WEIGHT
from submittal.worksheet import Check, Expr, Given, Rule, Symbol, at_least, count, given, greater, step

_CITED = "170.090(c)"


@once
def _average(case: Case) -> Given:
    return case.reading("weight_per_person", "AAWPP", "Average weight per person")


@once
def _stated(case: Case) -> Given | None:
    weight = case.service.weight_per_person
    return None if weight is None else given("w_0", weight, WEIGHT, "Weight per person, as stated")


@once
def weight_per_person(case: Case) -> Symbol:
    """Never below the average without the OCMI's letter, so that no other rule passes on a light figure."""
    stated = _stated(case)
    if stated is None or case.service.weight_per_person_approval:
        return _average(case) if stated is None else stated
    return step("w", greater(stated, _average(case)), WEIGHT, "Weight per person", _CITED)


@once
def crew(case: Case) -> Given:
    return count("N_c", case.service.crew, "Required crew")


@once
def _staff(case: Case) -> Given:
    return count("N_o", case.service.other_persons, "Staff beyond the required crew")


@once
def _effects(case: Case) -> Given | None:
    effects = case.service.personal_effects
    return None if effects is None else given("W_e", effects, WEIGHT, "Personal effects")


def weight_of(case: Case, passengers: Expr, *, with_crew: bool) -> Expr:
    """These passengers and any staff, with their effects."""
    heads = passengers + _staff(case) if case.service.other_persons else passengers
    bodies = (heads + crew(case) if with_crew else heads) * weight_per_person(case)
    effects = _effects(case)
    return bodies if effects is None else bodies + effects


def weight_with_gear(case: Case, passengers: Expr) -> Expr:
    """All that heels the vessel when these passengers move. Diving gear is among their effects."""
    people, service = weight_of(case, passengers, with_crew=False), case.service
    if not service.divers:
        return people
    gear: Expr = case.printed(80, 36.3, WEIGHT)
    if service.dive_gear_weight is not None:
        gear = greater(gear, given("w_d", service.dive_gear_weight, WEIGHT, "Diving gear for one"))
    return people + count("N_d", service.divers, "Divers") * gear


def weight_check(case: Case, rule: Rule) -> Check:
    stated, letter = _stated(case), case.service.weight_per_person_approval
    used = stated if stated is not None else given("w", _average(case).value, WEIGHT, "Used", source="rule")
    enough = at_least(used, _average(case), _CITED, "Weight of one person")
    if letter:
        permission = f"The lower weight rests on the OCMI's written permission: {letter}."
        return Check(rule, "Weight per person", valid_if=[enough], if_invalid=permission)
    return Check(rule, "Weight per person", criteria=[enough])
