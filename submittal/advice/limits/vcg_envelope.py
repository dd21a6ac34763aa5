"""The highest VCG that meets every rule at once, at any displacement and LCG. Kilograms and metres.

No rule gets a curve of its own here. The one that governs is searched, and the rest only confirm.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from submittal.advice.limits.vcg_curves import needs_of, without_curves
from submittal.advice.limits.vcg_grid import GridPoint
from submittal.advice.limits.vcg_search import VCGSearch, vcg_criteria
from submittal.hull.loaded_hull import LoadedHull
from submittal.rules.assessment import Assessment
from submittal.stability.conditions import LoadingCondition
from submittal.stability.passenger_weights import Order, spread
from submittal.stability.symmetry import is_symmetric_throughout
from submittal.stability.watertight_hull import watertight_hull
from submittal.units import si
from submittal.vessel.reader import Source
from submittal.worksheet import Check, Fact, Factor, Verdict


@dataclass(frozen=True)
class Spot:
    weight: float
    lcg: float
    passengers: int


@dataclass(frozen=True)
class Highest:
    vcg: float | None = None
    """Corrected for free surface. None if no height passes."""
    paragraph: str | None = None
    """What is not met just above it."""
    drafts: tuple[float, float] | None = None
    """Upright, at the file's `ends`. None if the vessel does not float."""


@dataclass(frozen=True)
class Envelope:
    found: dict[Spot, Highest]
    rules: tuple[str, ...]
    """Those that were worked."""
    lacking: tuple[str, ...]
    """The rules that could not be worked. If there are any, no height is given anywhere."""


@dataclass(frozen=True, eq=False)
class _Trial(GridPoint):
    spot: Spot
    order: Order

    def condition(self, source: Source, vcg: float) -> LoadingCondition:
        aboard = self.spot.passengers
        by_deck = spread(source.file, aboard, self.order)
        return replace(super().condition(source, vcg), passengers=aboard, by_deck=by_deck)


def envelope(
    assessment: Assessment, spots: Sequence[Spot], tcg: float, usual_vcg: float, lowest_vcg: float
) -> Envelope:
    """With the center of gravity `tcg` to either side, and no lower than `lowest_vcg`, which no loading may be
    able to go under. The drafts are those at `usual_vcg`."""
    source = assessment.ctx.source
    found, trials = dict.fromkeys(spots, Highest()), list[_Trial]()
    for spot in found:
        if (upright := _upright(source, spot, usual_vcg)) is not None:
            km, fore, aft = upright
            found[spot] = Highest(drafts=(fore, aft))
            trials += [
                _Trial(spot.weight, aft - fore, spot.lcg, side * tcg, km, spot, order)
                for side, order in _variants(source)
            ]
    search, criteria = VCGSearch(source, partial(_strict, assessment)), vcg_criteria(assessment)
    search.floor = max(search.floor, search.mark(lowest_vcg))
    checks = [
        check
        for check in assessment.of(*assessment.ctx.rule_set.depending_on(Factor.VCG))
        if check.verdict is not Verdict.NOT_APPLICABLE and not check.is_declaration
    ]
    worked = [each.rule.id for each in criteria if trials and not needs_of(search, each, trials[0], checks)]
    lacking = [*without_curves(checks, worked), *(c.rule.id for c in checks if c.needs and not c.condition)]
    if lacking or not worked:
        return Envelope(found, tuple(worked), tuple(dict.fromkeys(lacking)))
    limits = search.settled(
        criteria, search.searched(criteria, trials, search.mark(usual_vcg), "Maximum VCG")
    )
    # The lowest comes last, and so stands.
    for trial in sorted(trials, key=lambda each: (limits[each].mark is None, -(limits[each].mark or 0))):
        mark, stop = limits[trial].mark, limits[trial].stop
        found[trial.spot] = replace(
            found[trial.spot],
            vcg=None if mark is None else search.height(mark),
            paragraph=None if stop is None else stop.paragraph,
        )
    return Envelope(found, tuple(worked), ())


def _upright(source: Source, spot: Spot, vcg: float) -> tuple[float, float, float] | None:
    """KM, and the draft at each end."""
    density = source.file.service.water_density
    assert density is not None
    at = LoadedHull(watertight_hull(source).body, spot.weight / si(density), (spot.lcg, 0.0, vcg)).at(0.0)
    if not at.found[0]:
        return None
    fore, aft = (float(at.planes.drafts(x)[0]) for x in source.file.ends)
    return vcg + float(at.gm[0]), fore, aft


def _variants(source: Source) -> Iterator[tuple[int, Order]]:
    """Each side, and each way to fill the decks that a rule can tell apart: some move the crowd from its place."""
    file = source.file
    moved = file.vessel.hull_form == "pontoon" or file.damage.escape_over != "sides"
    orders: Sequence[Order] = ("highest", "forward", "after", "port", "starboard") if moved else ("highest",)
    distinct = {tuple(spread(file, file.service.passengers, order).values()): order for order in orders}
    for side in (1,) if is_symmetric_throughout(source) else (1, -1):
        yield from ((side, order) for order in distinct.values())


def _strict(assessment: Assessment, check: Check) -> Check:
    """A loading must raise no question for the Coast Guard that the package's own conditions do not."""
    if not check.refer or any(
        (own.subject, own.refer) == (check.subject, check.refer) for own in assessment.of(check.rule)
    ):
        return check
    return replace(check, valid_if=[*check.valid_if, Fact("Needs no further decision", False)])
