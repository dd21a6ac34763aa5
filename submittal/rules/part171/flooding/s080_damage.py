"""46 CFR 171.080: damage stability."""

from collections.abc import Iterator, Sequence

from submittal.progress import tracked
from submittal.rules.case import Case, once
from submittal.rules.intact_terms import with_waters
from submittal.rules.part171.flooding import inputs, s015_margin_line
from submittal.rules.part171.flooding.extent import Labelled, damage_cases, designator, is_new, penetration
from submittal.rules.part171.flooding.moments import service
from submittal.rules.part171.flooding.s070_subdivision import short_and_domestic
from submittal.rules.part171.flooding.standard import standard
from submittal.rules.part171.flooding.survival import judged
from submittal.rules.part179.s212_standard import by_flooding
from submittal.rules.terms import international_over_twelve, negated
from submittal.stability.conditions import LoadingCondition
from submittal.units import si
from submittal.worksheet import Check, Rule

RULE = Rule("171.080", "Damage stability", "damage")

STANDARD = "Standard of survival"
_SOLAS = (
    "With more than 12 passengers on an international voyage that needs a SOLAS Passenger Ship Safety "
    "Certificate, the vessel must meet the damage stability of SOLAS, which Submittal does not compute."
)
_OVER_SEVEN = "A heel over 7° needs the Marine Safety Center's approval of the damaged range of stability."
_BEFORE = "The Marine Safety Center must approve the greatest heel before equalization (171.080(h)(3))."


@once
def needs(case: Case) -> tuple[str, ...]:
    keys = (
        *inputs.needs(case),
        *s015_margin_line.needs(case),
        *inputs.stepped_without(case, "stepped_part"),
        *short_and_domestic(case).needs,
        *standard(case).needs,
        *is_new(case).needs,
    )
    return tuple(dict.fromkeys(keys))


def under_solas(case: Case) -> bool:
    return bool(international_over_twelve(case, "(g)").met) and "solas_passenger" in case.vessel.certificates


def check(case: Case) -> Iterator[Check]:
    if not by_flooding(case):
        return
    if under_solas(case):
        yield Check(RULE, STANDARD, refer=_SOLAS)
        return
    if needs(case):
        yield inputs.unworked(case, RULE, needs(case))
        return
    yield with_waters(case, _standard(case)) if is_new(case).met else _standard(case)
    yield from in_conditions(case, inputs.conditions(case), progress=True)
    yield from inputs.full_load(case, RULE)
    yield from inputs.lightship_awaited(case, RULE)
    yield from _for_approval(case)
    if _relies_on_spaces(case):
        yield from case.declare(RULE, "spaces_watertight")
    if case.file.damage.cross_flooding:
        yield from case.declare(RULE, "equalization_without_valves")


def _standard(case: Case) -> Check:
    kind = f"a new vessel on {service(case).name}, (f)" if is_new(case).met else "an existing vessel, (e)"
    domestic = negated(international_over_twelve(case, "(g)"), "Needs no SOLAS passenger certificate", "(g)")
    return Check(
        RULE,
        STANDARD,
        valid_if=[domestic],
        if_invalid=_SOLAS,
        finding=f"The damage is that of designator {designator(case)}, and the standard that for {kind}.",
        also_show=penetration(case),
        is_determination=True,
        readings=["damage_extent", *["multihull_damage"] * (case.vessel.hull_form != "monohull")],
    )


def in_conditions(
    case: Case, conditions: Sequence[LoadingCondition], *, progress: bool = False
) -> Iterator[Check]:
    """Every case in any conditions, in the file or not, once `needs` is empty. The extent of damage is always
    that at the file's deepest condition."""
    cases = damage_cases(case)
    for each in tracked(cases, "Damage cases") if progress else cases:
        yield from damaged(case, each, conditions)


def damaged(case: Case, each: Labelled, conditions: Sequence[LoadingCondition]) -> Iterator[Check]:
    new, study = bool(is_new(case).met), inputs.study(case)
    readings = ["flooding_method", *(("residual_stability", "required_arm") if new else ("existing_damage",))]
    readings += ["damage_free_surface"] * bool(case.file.tanks)
    readings += ["foam_block"] * bool(case.file.watertight_integrity.foam)
    readings += ["equalization_time"] * bool(study.crossings(each.damage))
    for condition, result in zip(conditions, study.damage(each.damage, conditions, staged=new), strict=True):
        found = judged(case, each.damage, condition, result, new=new)
        yield Check(
            RULE,
            each.subject,
            condition=condition.name,
            criteria=found.criteria,
            valid_if=found.valid_if,
            if_invalid=_OVER_SEVEN,
            headline=found.headline,
            also_show=found.shown,
            missing=found.missing,
            refer=s015_margin_line.margin_line(case).refer,
            finding=" ".join(found.findings) or None,
            notes=[_BEFORE] * (result.unequalized is not None),
            readings=readings,
        )


def _for_approval(case: Case) -> Iterator[Check]:
    if own := [space.name for space in case.file.spaces if space.damage_permeability is not None]:
        why = (
            f"The Marine Safety Center must approve how the permeability of {', '.join(own)} was calculated."
        )
        yield Check(RULE, "Calculated permeability", refer=why)
    if case.file.damage.escape_over != "sides" and is_new(case).met:
        why = "Only the Marine Safety Center can exempt the vessel from the passenger moment of 171.080(f)(4)(i)."
        yield Check(RULE, "Escape over the ends", refer=why)


def _relies_on_spaces(case: Case) -> bool:
    """Whether any space is taken to be watertight at a boundary that is neither shell nor main bulkhead."""
    bulkheads = case.file.subdivision.bulkheads or ()
    main = [0.0, si(case.vessel.length_over_deck), *(si(each.at) for each in bulkheads)]
    return any(
        any(limit is not None for limit in (space.port, space.starboard, space.bottom, space.top))
        or any(min(abs(si(end) - at) for at in main) > 1e-6 for end in (space.from_, space.to))
        for space in case.file.spaces
        if space.watertight
    )
