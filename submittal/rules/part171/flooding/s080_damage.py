"""46 CFR 171.080: damage stability. The modules named s080_ hold its paragraphs (b) and (d) to (h)."""

from collections.abc import Iterator, Sequence

from submittal import cores
from submittal.arrangement import arrangement
from submittal.progress import tracked
from submittal.rules.basis import BY_FLOODING
from submittal.rules.context import RuleContext, once
from submittal.rules.intact.evaluation import with_waters
from submittal.rules.part171.flooding import inputs, s015_margin_line, s070_subdivision
from submittal.rules.part171.flooding.s070_subdivision import short_and_domestic
from submittal.rules.part171.flooding.s080_calculation import begin_flooding, flooded_vessels
from submittal.rules.part171.flooding.s080_damage_extent import (
    EXTENT,
    NumberedDamageCase,
    abridged_zones,
    damage_cases,
    decision_on_extent,
    designator,
    is_new,
    penetration,
)
from submittal.rules.part171.flooding.s080_equalization import equalizes_in_time
from submittal.rules.part171.flooding.s080_flooded_vessel import FloodedVessel
from submittal.rules.part171.flooding.s080_service import service
from submittal.rules.part171.flooding.s080_survival_criteria import (
    existing_vessel,
    existing_vessel_without_approval,
    new_vessel,
)
from submittal.rules.part171.flooding.standard import Zone, compartments, every_pair, standard, zone_name
from submittal.rules.terms import negated
from submittal.stability.conditions import LoadingCondition
from submittal.units import si
from submittal.worksheet import (
    Check,
    Compartment,
    Criterion,
    DamageCase,
    Factor,
    Given,
    Rule,
    Test,
    Verdict,
    referred,
    referred_to_solas,
    together,
)

RULE = Rule(
    "171.080",
    "Damage stability",
    "damage",
    applies=[BY_FLOODING],
    depends_on={Factor.VCG, Factor.PASSENGERS, Factor.BULKHEADS, Factor.OPENINGS},
)

STANDARD = "Standard of survival"
_SOLAS = referred_to_solas(
    "With more than 12 passengers on an international voyage that needs a SOLAS Passenger Ship Safety "
    "Certificate, the vessel must meet the damage stability of SOLAS. That calculation is not part of this package."
)
_OVER_SEVEN = referred(
    "heel", "A heel over 7° needs the Marine Safety Center's approval of the damaged range of stability."
)
_BEFORE = referred(
    "equalization",
    "The Marine Safety Center must approve the greatest heel before equalization (171.080(h)(3)).",
)
_PASSAGE = referred(
    "passage",
    "The vessel falls short if the water stays in this part of the space. The passage to the rest is narrow, and "
    "the Marine Safety Center must accept that the water crosses it at once.",
)
_NAME_THE_SPACE = (
    "An opening goes under water, and nothing says what it floods. List it under the `openings` of the space "
    "that it leads into, and the case is worked on with that space flooded."
)
_OUTSIDE_THE_ZONE = (
    "A pair of compartments fails outside the two-compartment zone. If the Marine Safety Center agrees that no "
    f"bulkhead is damaged there, cite its letter under decisions, with rule 171.080 and subject {EXTENT}."
)
_WITHIN_THE_ZONE = "Damage to a main bulkhead is assumed only where 171.070 requires two compartments."
# With more cases than this, no curve is followed further than it takes to show an ample margin.
_MANY_CASES = 100
# Cases times conditions that are solved between two steps of the progress bar: enough to share among the cores.
_AT_ONCE = 3000
# Compartments times conditions. Fewer are flooded sooner than a worker starts.
_WORTH_A_WORKER = 60


@once
def needs(ctx: RuleContext) -> tuple[str, ...]:
    keys = (
        *inputs.needs(ctx),
        *s015_margin_line.needs(ctx),
        *inputs.stepped_without(ctx, "stepped_part"),
        *short_and_domestic(ctx).needs,
        *standard(ctx).needs,
        *is_new(ctx).needs,
    )
    return tuple(dict.fromkeys(keys))


def prepare(ctx: RuleContext) -> None:
    """Another core floods the cases while the other rules are checked."""
    if ctx.basis.by_solas_damage_stability or needs(ctx):
        return
    conditions = inputs.conditions(ctx)
    if len(compartments(ctx)) * len(conditions) < _WORTH_A_WORKER:
        return
    cores.warm("submittal.stability.flooding.batches")
    cases = damage_cases(ctx)
    begin_flooding(ctx, cases[: _at_once(conditions)], conditions, abridged=len(cases) > _MANY_CASES)


def _at_once(conditions: Sequence[LoadingCondition]) -> int:
    return _AT_ONCE // max(len(conditions), 1) + 1


def check(ctx: RuleContext) -> Iterator[Check]:
    if ctx.basis.by_solas_damage_stability:
        yield Check(RULE, STANDARD, refer=_SOLAS)
        return
    if needs(ctx):
        yield inputs.incomplete(RULE, needs(ctx))
        return
    yield with_waters(ctx, _standard(ctx)) if is_new(ctx).met else _standard(ctx)
    yield from _bulkheads_too_close(ctx)
    yield from in_conditions(ctx, inputs.conditions(ctx), progress=True)
    yield from inputs.full_load(ctx, RULE)
    yield from _own_cases_without_effect(ctx)
    yield from _for_approval(ctx)
    if _relies_on_spaces(ctx):
        yield from ctx.declare(RULE, "spaces_watertight")
    if ctx.file.damage.cross_flooding:
        yield from ctx.declare(RULE, "equalization_without_valves")


def _standard(ctx: RuleContext) -> Check:
    kind = (
        f"(f), for a new vessel on {service(ctx).name}" if is_new(ctx).met else "(e), for an existing vessel"
    )
    domestic = negated(
        ctx.basis.international_over_twelve("(g)"), "Needs no SOLAS passenger certificate", "(g)"
    )
    return Check(
        RULE,
        STANDARD,
        valid_if=[domestic],
        if_invalid=_SOLAS,
        finding=f"The extent of damage follows designator {designator(ctx)}. The vessel must meet paragraph {kind}.",
        also_show=penetration(ctx),
        is_determination=True,
        readings=[
            "damage_extent",
            *([] if ctx.vessel.hull_form == "monohull" else ["multihull_damage"]),
            *(["designator_y"] if _beyond_the_zone(ctx) and not decision_on_extent(ctx) else []),
        ],
    )


def _bulkheads_too_close(ctx: RuleContext) -> Iterator[Check]:
    """The damage spares only main bulkheads, so their spacing counts even where subdivision is not covered."""
    if not ctx.covers(s070_subdivision.RULE):
        yield from (each for each in s070_subdivision.spacing(ctx) if each.verdict is Verdict.FAIL)


@once
def _beyond_the_zone(ctx: RuleContext) -> set[Zone]:
    """The pairs that designator Y damages although 171.070 does not flood them."""
    return set(every_pair(ctx)) - set(standard(ctx).pairs) if designator(ctx) == "Y" else set()


def in_conditions(
    ctx: RuleContext, conditions: Sequence[LoadingCondition], *, progress: bool = False
) -> Iterator[Check]:
    """Every case in any conditions, in the file or not, once `needs` is empty. The extent of damage is always
    that at the file's deepest condition."""
    cases, flooded = damage_cases(ctx), list[FloodedVessel]()
    abridged, at_once = len(cases) > _MANY_CASES, _at_once(conditions)
    for n, each in enumerate(tracked(cases, "Damage cases") if progress else cases):
        if n % at_once == 0:
            flooded = flooded_vessels(ctx, cases[n : n + at_once], conditions, abridged=abridged)
        first = n % at_once * len(conditions)
        yield from (_survival(ctx, each, vessel) for vessel in flooded[first : first + len(conditions)])


def damaged(
    ctx: RuleContext,
    each: NumberedDamageCase,
    conditions: Sequence[LoadingCondition],
    *,
    abridged: bool = False,
) -> Iterator[Check]:
    """(a): one case, in each condition of loading."""
    return (
        _survival(ctx, each, vessel) for vessel in flooded_vessels(ctx, [each], conditions, abridged=abridged)
    )


def _survival(ctx: RuleContext, each: NumberedDamageCase, vessel: FloodedVessel) -> Check:
    line, result, new = s015_margin_line.margin_line(ctx), vessel.result, is_new(ctx).met
    criteria: list[Test] = [inputs.no_equilibrium("(a)")]
    shown: list[Given | None] = []
    if not result.final.loss:
        dry, attitude = inputs.margin_line_clear(
            ctx, line.points, result.final, "(f)(7)" if new else "(e)(3)"
        )
        criteria = list(new_vessel(ctx, vessel, dry) if new else existing_vessel(ctx, vessel, dry))
        shown = [*attitude, vessel.gm, vessel.maximum_gz_past_downflooding] if new else [*attitude]
        shown.append(vessel.heel_before_equalization)
        if result.before_equalization and not result.before_equalization.loss:
            criteria.append(equalizes_in_time(ctx, vessel))
    limits = [] if new or result.final.loss else [existing_vessel_without_approval(vessel)]
    exact = [t for t in criteria if isinstance(t, Criterion) and not getattr(t.attained, "bound", None)]
    in_doubt = _rests_on_a_passage(vessel)
    hints = [_NAME_THE_SPACE] if result.submerged else []
    if each.damage.compartments in _beyond_the_zone(ctx) and any(test.met is False for test in criteria):
        hints.append(_OUTSIDE_THE_ZONE)
    return Check(
        RULE,
        each.subject,
        about=DamageCase(each.label, each.damage.compartments),
        condition=vessel.condition.name,
        criteria=[] if in_doubt else criteria,
        valid_if=[*criteria, *limits] if in_doubt else limits,
        if_invalid=together(
            _PASSAGE if in_doubt and any(test.met is False for test in criteria) else None,
            _OVER_SEVEN if any(test.met is False for test in limits) else None,
        ),
        headline=min(exact, key=lambda test: test.reserve, default=None),
        also_show=[figure for figure in shown if figure is not None],
        missing=["openings"] if ctx.file.openings is None else [],
        refer=together(line.refer, *_referrals(vessel)),
        finding=" ".join(_findings(vessel)) or None,
        warnings=hints,
        readings=_readings(ctx, vessel),
        worked_from=vessel,
    )


def _rests_on_a_passage(vessel: FloodedVessel) -> bool:
    """Whether the way to the rest of a space is neither plainly a neck nor plainly wide."""
    from submittal.stability.flooding.lobes import FREE, NECK

    return NECK <= (vessel.result.passage or 0) < FREE


def _referrals(vessel: FloodedVessel) -> Iterator[str]:
    if vessel.heel_before_equalization is not None:
        yield _BEFORE  # (h)(3)
    if vessel.lost_stage:
        yield referred(
            "intermediate_stage",
            "The vessel has no equilibrium at an intermediate stage, which (e) does not provide for.",
        )


def _findings(vessel: FloodedVessel) -> Iterator[str]:
    from submittal.stability.flooding.lobes import FREE

    result, inlets = vessel.result, vessel.inlets
    if (result.passage or 0) >= FREE:
        yield "The water runs on into the rest of the space, which is flooded too."
    passed = dict.fromkeys((inlets[n].name, space.name) for n, space in result.progression)
    yield from (f"Water passes through {opening} and floods {space}." for opening, space in passed)
    if names := dict.fromkeys(inlets[n].name for n in result.submerged):
        yield f"Under water at some stage: {'; '.join(names)}."
    if result.final.loss:
        yield result.final.loss.reason
    elif lost := vessel.lost_stage:
        yield f"{lost.name}: {lost.failure}"


def _readings(ctx: RuleContext, vessel: FloodedVessel) -> list[str]:
    new = is_new(ctx).met
    taken = {
        "flooding_method": True,
        "residual_stability": new,
        "required_arm": new,
        "existing_damage": not new,
        "damage_free_surface": ctx.file.tanks,
        "foam_block": ctx.file.watertight_integrity.foam,
        "equalization_time": vessel.result.before_equalization,
        "parts_of_a_space": vessel.case.is_partial,
        "progressive_flooding": vessel.result.progression,
        "recesses_flood": arrangement(ctx.source).recesses,
    }
    return [name for name, applies in taken.items() if applies]


def _own_cases_without_effect(ctx: RuleContext) -> Iterator[Check]:
    worked = {each.label.partition(".")[0] for each in damage_cases(ctx)}
    for n, case in enumerate(ctx.file.damage.cases, 1):
        if f"U{n}" not in worked:
            why = "What this case opens lies outside the buoyant hull, so that nothing floods."
            yield Check(RULE, f"Case U{n}: {case.name}", not_applicable=why)


def _for_approval(ctx: RuleContext) -> Iterator[Check]:
    from submittal.stability.flooding.cases import FEWER_TANKS

    if _beyond_the_zone(ctx) and decision_on_extent(ctx):
        yield Check(RULE, EXTENT, refer=_WITHIN_THE_ZONE)
    for zone in abridged_zones(ctx):
        why = (
            f"The tanks are too many to try in every combination. Where one damage opens more than {FEWER_TANKS}, "
            "they were taken all flooded and all dry. The Marine Safety Center must accept that choice of cases."
        )
        yield Check(
            RULE,
            f"Choice of cases, {zone_name(zone).lower()}",
            about=Compartment(zone),
            refer=referred("cases", why),
        )
    if own := [space.name for space in ctx.file.spaces if space.damage_permeability is not None]:
        why = (
            f"The Marine Safety Center must approve how the permeability of {', '.join(own)} was calculated."
        )
        yield Check(RULE, "Calculated permeability", refer=why)
    if ctx.file.damage.escape_over != "sides" and is_new(ctx).met:
        why = "Only the Marine Safety Center can exempt the vessel from the passenger moment of 171.080(f)(4)(i)."
        yield Check(RULE, "Escape over the ends", refer=why)


def _relies_on_spaces(ctx: RuleContext) -> bool:
    """Whether any space is taken to be watertight at a boundary that is neither shell nor main bulkhead."""
    bulkheads = ctx.file.subdivision.bulkheads or ()
    main = [0.0, si(ctx.vessel.length_over_deck), *(si(each.at) for each in bulkheads)]
    return any(
        any(limit is not None for limit in (space.port, space.starboard, space.bottom, space.top))
        or any(min(abs(si(end) - at) for at in main) > 1e-6 for end in (space.from_, space.to))
        for space in ctx.file.spaces
        if space.watertight
    )
