"""What a reviewer asks first: the vessel, its lightship, its deepest draft and its downflooding angle."""

from collections.abc import Iterator

from submittal.exhibits.package import Exhibits
from submittal.report.chapters.weights import along
from submittal.report.conclusion import vessel_description
from submittal.report.wording import capitalized, in_a_list
from submittal.rules.context import RuleContext
from submittal.rules.part170.s175_lightship import BASES
from submittal.rules.part178.proof_measurements import measurements
from submittal.rules.terms import day, words
from submittal.units import Kind, quantity, si
from submittal.units.kinds import ANGLE, DISPLACEMENT, LENGTH, SHORT
from submittal.units.printing import rounded


def key_figures(exhibits: Exhibits) -> Iterator[tuple[str, str]]:
    ctx, service = exhibits.ctx, exhibits.ctx.service
    persons = [f"{service.passengers} passengers", f"{service.crew} crew"]
    if service.other_persons:
        persons.append(f"{service.other_persons} other staff")
    yield "Vessel", f"{capitalized(vessel_description(ctx))}, with {in_a_list(persons)}."
    yield "Route", f"{capitalized(words(service.route))}; {words(ctx.basis.waters)} waters."
    yield from _lightship(exhibits)
    yield from _proof_test(exhibits)
    yield from _deepest_draft(exhibits)
    yield from _downflooding(exhibits)


def _figure(ctx: RuleContext, number: float, unit: str = "m", kind: Kind = LENGTH) -> str:
    return rounded(quantity(number, unit), kind, ctx.system)


def _lightship(exhibits: Exhibits) -> Iterator[tuple[str, str]]:
    ctx, keys, light = exhibits.ctx, exhibits.ctx.file.lightship, exhibits.lightship.total
    if keys is None or not (ctx.basis.by_calculation or ctx.basis.by_flooding):
        return
    record = ", ".join(filter(None, (keys.reference, day(keys.date) if keys.date else None)))
    basis = f"Based on {BASES[keys.basis]}{f' ({record})' if record else ''}."
    if keys.acceptance:
        basis += f" Accepted by the Coast Guard: {keys.acceptance}."
    figures = ""
    if light is not None:
        assumed = " (assumed)" if keys.basis == "deadweight_survey" else ""
        figures = (
            f"{_figure(ctx, light.weight, 'kg', DISPLACEMENT)}; LCG {_figure(ctx, along(ctx, light.cg[0]))} "
            f"{ctx.file.axes.description}; VCG {_figure(ctx, light.cg[2])}{assumed} above the baseline. "
        )
    elif not keys.has_figures:
        basis += " Its weight and centers are in that record."
    yield "Lightship", figures + basis


def _proof_test(exhibits: Exhibits) -> Iterator[tuple[str, str]]:
    if exhibits.test_plan is not None:
        recorded = measurements(exhibits.ctx).recorded
        when = f" on {day(recorded.date)}" if recorded and recorded.date else ""
        yield "Proof test", f"Held{when}." if recorded else "Not yet held. This package has its plan."


def _deepest_draft(exhibits: Exhibits) -> Iterator[tuple[str, str]]:
    ctx, test = exhibits.ctx, measurements(exhibits.ctx)
    drafts = [
        (round(sheet.draft, 9), sheet.condition) for sheet in exhibits.conditions if sheet.draft is not None
    ]
    if drafts:
        draft, condition = max(drafts, key=lambda pair: pair[0])
        weight = (
            "" if condition.weight is None else f", at {_figure(ctx, condition.weight, 'kg', DISPLACEMENT)}"
        )
        yield "Deepest draft", f"{_figure(ctx, draft)} amidships{weight} ({condition.name})."
    elif ctx.vessel.draft is not None:
        yield "Deepest draft", f"{_figure(ctx, si(ctx.vessel.draft))} amidships."
    elif test.recorded and test.recorded.pontoon_draft is not None:
        yield "Deepest draft", f"{ctx.show(test.recorded.pontoon_draft, SHORT)}, as loaded for the test."


def _downflooding(exhibits: Exhibits) -> Iterator[tuple[str, str]]:
    ctx, angles = exhibits.ctx, exhibits.downflooding
    reached = [(round(si(a.value), 9), a, name) for name, a in angles if a.value is not None and not a.bound]
    if reached:
        size, angle, condition = min(reached, key=lambda each: each[0])
        yield (
            "Downflooding",
            f"{angle.description}: {_figure(ctx, size, 'rad', ANGLE)}, the least in any condition ({condition}).",
        )
    elif any(angle.value is not None for _, angle in angles):
        yield "Downflooding", "None. No opening reaches the water at any heel that was calculated."
