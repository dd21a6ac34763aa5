"""46 CFR 178.510: ballast."""

from collections.abc import Iterator
from dataclasses import replace

from submittal.rules.closures.bulkheads import COLLISION_BULKHEAD
from submittal.rules.context import RuleContext
from submittal.rules.part179.integrity import s240_foam
from submittal.rules.terms import collision_bulkhead, ends
from submittal.units.kinds import LENGTH, WEIGHT
from submittal.vessel.models.watertight import Ballast
from submittal.worksheet import (
    AllOf,
    Check,
    Fact,
    Factor,
    Rule,
    Test,
    Verdict,
    at_least,
    given,
    step,
)

RULE = Rule(
    "178.510",
    "Ballast",
    "watertight_integrity",
    follows=s240_foam.RULE,
    depends_on={Factor.BULKHEADS},
    # By 178.330(a)(2).
    underlies={Factor.PROOF_TEST},
)

_OCMI = (
    "Solid ballast must be installed to the OCMI's satisfaction, and may not be moved or removed without the "
    "OCMI's approval, except for an examination or repair ({})."
)


def check(ctx: RuleContext) -> Iterator[Check]:
    entries = ctx.file.watertight_integrity.ballast
    if not entries:
        yield Check(RULE, "Ballast", not_applicable="No ballast is listed.")
    for index, ballast in enumerate(entries):
        subject = f"Ballast, {ballast.name}"
        if ballast.type == "water":
            yield Check(
                RULE,
                subject,
                refer=f"Water ballast needs the Marine Safety Center's approval, {ctx.cite('178.510(d)')}.",
            )
            continue
        solid = _solid(ctx, subject, f"watertight_integrity.ballast[{index}]", ballast)
        # A package for the proof test alone is not asked for the bulkheads.
        if ctx.covers(RULE) or solid.verdict is not Verdict.INCOMPLETE:
            yield replace(solid, notes=[_OCMI.format(ctx.cite(RULE.id))])
    if any(ballast.type == "solid" for ballast in entries):
        yield from ctx.declare(RULE, "ballast_secured")


def _solid(ctx: RuleContext, subject: str, key: str, ballast: Ballast) -> Check:
    tests = [test for end in ends(ctx) if (test := _clear_of_bulkhead(ctx, end, key, ballast)) is not None]
    if not tests:
        return Check(RULE, subject, not_applicable="There is no collision bulkhead for it to lie ahead of.")
    amount, readings = (
        ctx.show(ballast.weight, WEIGHT),
        ["ballast_at_both_ends"] if ctx.vessel.double_ended else [],
    )
    clear = AllOf("Clear of the collision bulkhead", tuple(tests))
    if clear.met is not False:
        finding = f"{amount}, solid."
        return Check(RULE, subject, criteria=tests, finding=finding, readings=readings)
    return Check(
        RULE,
        subject,
        criteria=[ctx.declared("ballast_cannot_pierce_bulkhead")],
        triggers=tests,
        finding=f"{amount}, ahead of the collision bulkhead.",
        is_declaration=True,
        readings=readings,
    )


def _clear_of_bulkhead(ctx: RuleContext, end: str, key: str, ballast: Ballast) -> Test | None:
    bulkheads, index = ctx.file.subdivision.bulkheads, collision_bulkhead(ctx, end)
    text = f"{'Abaft the' if end == 'forward' else 'Ahead of the after'} collision bulkhead"
    if bulkheads is None or index is None:
        needed = ctx.basis.collision_required
        keys = needed.needs or (COLLISION_BULKHEAD,)
        return None if needed.met is False else Fact(text, None, "(b)", keys)
    near, far = (0, 1) if end == "forward" else (1, 0)
    at, keys = ballast.ends and ballast.ends[near], (f"{key}.from", f"{key}.to")
    edge = given(f"x_{end[0]}", at, LENGTH, f"Bow to the ballast's {end} end", key=keys)
    bulkhead = given(
        f"x_c{end[0]}", bulkheads[index].reach[far], LENGTH, f"Bow to the {end} collision bulkhead"
    )
    gap = step(
        f"s_{end[0]}", edge - bulkhead if end == "forward" else bulkhead - edge, LENGTH, "Distance", "(b)"
    )
    return at_least(gap, ctx.us_or_metric(0, 0, LENGTH), "(b)", text)
