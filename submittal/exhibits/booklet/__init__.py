"""All that the stability booklet shows."""

from collections.abc import Sequence
from dataclasses import dataclass

from submittal.advice.limits.vcg_envelope import Envelope, envelope
from submittal.arrangement.memo import once
from submittal.exhibits.arrangement_sheet import ArrangementSheet, arrangement_sheet
from submittal.exhibits.booklet.form import Filled, Form, loading_form
from submittal.exhibits.booklet.kg_table import Box, KGTable, grid_for, kg_table, rounded_down
from submittal.exhibits.booklet.marks import (
    AtTheMarks,
    Mark,
    as_marked,
    at_the_marks,
    deck_signs,
    end_marks,
    loading_marks,
)
from submittal.exhibits.hull_tables import HullTables, hull_tables
from submittal.exhibits.letter_data import LetterItem, letter_items
from submittal.exhibits.needs import refuse_without
from submittal.exhibits.tank_tables import TankTable, tank_tables
from submittal.rules.assessment import Assessment
from submittal.rules.context import RuleContext
from submittal.rules.downflooding import CLOSURES
from submittal.rules.loading import loading_conditions, printed_conditions
from submittal.stability.conditions import LoadingCondition
from submittal.stability.intact_equilibrium import Downflooding, IntactEquilibrium, intact_equilibrium
from submittal.stability.lightship import lightship
from submittal.stability.weights import Point
from submittal.worksheet import Missing, Verdict, worst


@dataclass(frozen=True)
class Sample:
    """A condition of the package, with the form's totals for it."""

    condition: LoadingCondition
    weight: int
    centers: Point
    verdict: Verdict
    """From its own checks."""
    drafts: tuple[float, float] | None
    downflooding: Downflooding | None


@dataclass(frozen=True)
class Booklet:
    assessment: Assessment
    arrangement: ArrangementSheet
    hull: HullTables
    tanks: Sequence[TankTable]
    restrictions: Sequence[LetterItem]
    form: Form
    example: Filled
    table: KGTable
    envelope: Envelope
    samples: Sequence[Sample]
    marks: Sequence[Mark]
    at_the_marks: Sequence[tuple[AtTheMarks, Box]]
    signs: Sequence[tuple[str, int]]

    @property
    def ctx(self) -> RuleContext:
        return self.assessment.ctx


def booklet(assessment: Assessment) -> Booklet:
    """Raises InputError, naming the keys, if there is nothing to work the limits from."""
    found: Booklet = _worked(assessment.ctx, assessment)
    return found


@once
def _worked(ctx: RuleContext, assessment: Assessment) -> Booklet:
    source, file = ctx.source, ctx.file
    light, loading = lightship(source), loading_conditions(source)
    needs = [*(("hull",) if source.hull is None else ()), *light.missing]
    if not ctx.basis.by_calculation:
        needs.append(Missing("intact.method", "calculation"))
    refuse_without(source, needs or loading.missing, "A stability booklet")
    assert source.hull is not None and light.total is not None
    tanks = tank_tables(ctx)
    form = loading_form(source, light.total, tanks)
    samples = [_sample(assessment, form, each) for each in loading.conditions]
    grid = grid_for(file, form, [(each.weight, each.centers) for each in samples])
    vcg = max(each.centers[2] for each in samples) * form.scale.foot
    passing = [
        (each.condition.name, afloat)
        for each in samples
        if each.verdict.is_met
        and isinstance(afloat := intact_equilibrium(source, each.condition), IntactEquilibrium)
    ]
    marks = loading_marks(source, passing)
    together = list(at_the_marks(source, marks, vcg))
    spots, keel = [*grid.spots(), *(each.spot for each in together)], float(source.hull.mesh.bounds[0, 2])
    # No loading has a lower VCG than the heaviest would, with all that it carries on the keel.
    lowest = keel + (light.total.cg[2] - keel) * light.total.weight / max(each.weight for each in spots)
    limits = envelope(assessment, spots, grid.worked_tcg, vcg, lowest)
    printed = printed_conditions(source, assessment.checks)
    return Booklet(
        assessment,
        arrangement_sheet(source),
        hull_tables(ctx, source.hull),
        tanks,
        letter_items(assessment, ()),
        form,
        form.filled(next(each for each in loading.conditions if each.items)),
        kg_table(file, grid, limits.found),
        limits,
        [x for x in samples if x.condition in printed or x.condition.name in {m.set_by for m in marks}],
        marks,
        [(each, rounded_down(file, form, [limits.found[each.spot]])) for each in together],
        deck_signs(source),
    )


def _sample(assessment: Assessment, form: Form, condition: LoadingCondition) -> Sample:
    source = assessment.ctx.source
    assert condition.weight is not None and condition.cg is not None
    if condition.items:
        filled = form.filled(condition)
        weight, centers = filled.weight, filled.centers
    else:
        x, y, z = condition.cg
        arms = form.scale.arms((x, y, z + condition.free_surface_moment / condition.weight))
        lcg, tcg, kg = (round(arm, 2) for arm in arms)
        weight, centers = round(condition.weight / form.scale.pound), (lcg, tcg, kg)
    own = [check for check in assessment.checks if check.condition == condition.name]
    verdict = worst(own).verdict if own else Verdict.INCOMPLETE
    afloat = intact_equilibrium(source, condition)
    if not isinstance(afloat, IntactEquilibrium):
        return Sample(condition, weight, centers, verdict, None, None)
    fore, aft = (as_marked(source.file, afloat.draft(x)) for x in end_marks(source.file))
    first = min((side.downflooding(CLOSURES) for side in afloat.sides), key=lambda each: each.angle)
    return Sample(condition, weight, centers, verdict, (fore, aft), first)
