"""Find the maximum VCG of each rule at every displacement and trim, and confirm it with every case of that rule."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from submittal.advice.increments import Increment, Increments
from submittal.advice.limits.portable import Portable
from submittal.advice.limits.vcg_bracketing import Bracket, Experience, is_met, met_alike
from submittal.advice.limits.vcg_grid import GridPoint, fitted
from submittal.progress import tracked
from submittal.rules.assessment import Assessment, context_of
from submittal.rules.design.conditions import Case, Survey, cases, survey
from submittal.stability.conditions import LoadingCondition
from submittal.stability.intact_equilibrium import start_from_neighbors
from submittal.units import quantity, si
from submittal.vessel.reader import Source
from submittal.worksheet import Check, Factor, Rule, Verdict, worst
from submittal.worksheet.criteria import deciding

HEIGHT: Increments = {"us": Increment("ft", 100), "metric": Increment("m", 200)}
# A vessel that capsizes takes many steps to do so, however few are solved with it.
_FLOODED_TOGETHER = 3


@dataclass(frozen=True, eq=False)
class VCGCriterion:
    rule: Rule
    cases: dict[str | None, Case]
    """By subject: each damage case, compartment or crowd. All must be met."""
    governing: str | None
    """The case with the least margin in the file's own conditions."""
    survey: Survey | None

    @property
    def floods(self) -> bool:
        return Factor.BULKHEADS in self.rule.depends_on

    @property
    def keys(self) -> list["Key"]:
        return [(self, subject) for subject in self.cases]


def vcg_criteria(assessment: Assessment) -> list[VCGCriterion]:
    """Those that the package has worked in some condition, intact stability first."""
    worked: dict[str, list[Check]] = {}
    for check in assessment.checks:
        if check.condition and check.verdict is not Verdict.NOT_APPLICABLE:
            worked.setdefault(check.rule.id, []).append(check)
    return criteria_of(assessment.ctx.source, {rule: worst(own).subject for rule, own in worked.items()})


def criteria_of(source: Source, governing: Mapping[str, str | None]) -> list[VCGCriterion]:
    """`governing` gives the subject with the least margin, by the id of each rule that is wanted."""
    # The trials get a context of their own, so that they leave nothing behind in the package's.
    ctx, found = context_of(source), []
    for module in ctx.rule_set:
        rule = module.RULE
        if rule.id in governing and Factor.VCG in rule.depends_on and (by_subject := cases(ctx, module)):
            subject = governing[rule.id] if governing[rule.id] in by_subject else next(iter(by_subject))
            found.append(VCGCriterion(rule, by_subject, subject, survey(ctx, module)))
    return sorted(found, key=lambda each: each.floods)


Key = tuple[VCGCriterion, str | None]
Place = tuple[GridPoint, int]
"""With a height, in marks."""


@dataclass(frozen=True)
class Stop:
    """A criterion that is not met."""

    rule: str
    subject: str | None
    paragraph: str

    @staticmethod
    def of(check: Check) -> "Stop":
        unmet = (test.paragraph for test in deciding((*check.criteria, *check.valid_if)) if test.met is False)
        return Stop(check.rule.id, check.subject, check.rule.cite(next(unmet, "")))


@dataclass(frozen=True)
class VCGLimit:
    mark: int | None
    """None if no height above the keel passes."""
    stop: Stop | None
    """What is not met one mark higher. None if that is above the metacenter, where the search ends."""


VCGLimits = dict[GridPoint, VCGLimit]


def places_of(found: VCGLimits) -> list[Place]:
    return [(point, each.mark) for point, each in found.items() if each.mark is not None]


def _key_of(stop: Stop | None, criteria: Sequence[VCGCriterion]) -> Key | None:
    keys = (key for each in criteria for key in each.keys)
    return next(
        (key for key in keys if stop and key[0].rule.id == stop.rule and key[1] in (None, stop.subject)), None
    )


class VCGSearch:
    def __init__(self, source: Source, judged: Callable[[Check], Check] = lambda check: check) -> None:
        """`judged` may ask more of a check than its rule does."""
        assert source.hull is not None
        self.source, self.increment, self._judged = source, HEIGHT[source.file.units], judged
        self.floor = self.mark(float(source.hull.mesh.bounds[0, 2]))
        self._conditions: dict[Place, LoadingCondition] = {}
        self._checks: dict[tuple[Key, GridPoint, int], Check] = {}
        self._heeled: dict[GridPoint, list[int]] = defaultdict(list)
        self._surveyed: set[tuple[VCGCriterion, Place]] = set()
        self._experience: dict[Key, Experience] = defaultdict(Experience)

    def mark(self, height: float) -> int:
        return self.increment.down(quantity(height, "m"))

    def height(self, mark: int) -> float:
        return si(quantity(self.increment.number(mark), self.increment.unit))

    def unlimited(self, point: GridPoint) -> VCGLimit:
        return VCGLimit(max(self.mark(point.km), self.floor), None)

    def _condition(self, place: Place) -> LoadingCondition:
        if place not in self._conditions:
            self._conditions[place] = place[0].condition(self.source, self.height(place[1]))
        return self._conditions[place]

    def checks_at(self, key: Key, places: Sequence[Place]) -> list[Check]:
        """Many conditions are much quicker together."""
        if new := [place for place in dict.fromkeys(places) if (key, *place) not in self._checks]:
            if not key[0].floods:
                self._heel(new)
            checks = map(self._judged, key[0].cases[key[1]](list(map(self._condition, new))))
            self._checks |= {(key, *place): check for place, check in zip(new, checks, strict=True)}
        return [self._checks[key, *place] for place in places]

    def _heel(self, places: Sequence[Place]) -> None:
        """Each starts from the nearest height that has been tried at its point."""
        neighbors = {
            self._condition((point, mark)): self._condition((point, min(tried, key=lambda m: abs(m - mark))))
            for point, mark in places
            if (tried := self._heeled[point])
        }
        start_from_neighbors(self.source, neighbors)
        for point, mark in places:
            self._heeled[point].append(mark)

    def check_at(self, key: Key, point: GridPoint, mark: int) -> Check:
        return self.checks_at(key, [(point, mark)])[0]

    def survey(self, criterion: VCGCriterion, places: Sequence[Place]) -> None:
        """Settle at once all the cases that are amply met."""
        new = [place for place in dict.fromkeys(places) if (criterion, place) not in self._surveyed]
        if criterion.survey is None or not new:
            return
        self._surveyed.update((criterion, place) for place in new)
        for subject, checks in criterion.survey(list(map(self._condition, new))).items():
            for place, check in zip(new, checks, strict=True):
                if check is not None:
                    self._checks.setdefault(((criterion, subject), *place), self._judged(check))

    def lowered(self, key: Key, starts: dict[GridPoint, tuple[VCGLimit, int]]) -> VCGLimits:
        """Lower each limit until this case is met too. The searches advance together, to share their trials."""
        brackets = {
            point: Bracket(guess, self.floor, found.mark, self._experience[key])
            for point, (found, guess) in starts.items()
            if found.mark is not None
        }
        most = _FLOODED_TOGETHER if key[0].floods else 1
        while wanted := {point: marks for point, each in brackets.items() if (marks := each.marks(most))}:
            self.checks_at(key, [(point, mark) for point, marks in wanted.items() for mark in marks])
            for point, marks in wanted.items():
                brackets[point].record({mark: self.check_at(key, point, mark) for mark in marks})
        return {point: found for point, (found, _) in starts.items()} | {
            point: VCGLimit(each.good if each.good >= self.floor else None, Stop.of(each.stop))
            for point, each in brackets.items()
            if each.stop is not None
        }

    def searched(
        self, criteria: Sequence[VCGCriterion], points: Sequence[GridPoint], guess: int, title: str
    ) -> VCGLimits:
        """Every case is worked at the heaviest point and the lightest. What governs at the nearer is searched at
        each of the others, whose limits are yet to be `confirmed`."""
        by_weight, found = sorted(points, key=lambda point: point.weight), VCGLimits()
        key, governing = (criteria[0], criteria[0].governing), dict[GridPoint, Key]()

        def start(point: GridPoint) -> tuple[VCGLimit, int]:
            marks = dict(places_of(found))
            return self.unlimited(point), fitted(marks, point) if marks else guess

        for pilot in tracked(list(dict.fromkeys((by_weight[-1], by_weight[0]))), title):
            found |= self.confirmed(criteria, self.lowered(key, {pilot: start(pilot)}))
            key = governing[pilot] = _key_of(found[pilot].stop, criteria) or key
        groups: dict[Key, list[GridPoint]] = {}
        for point in (each for each in by_weight if each not in found):
            nearer = min(governing, key=lambda pilot: abs(pilot.weight - point.weight))
            groups.setdefault(governing[nearer], []).append(point)
        for key, group in groups.items():
            found |= self.lowered(key, {each: start(each) for each in group})
        return {point: found[point] for point in points}

    def settled(self, criteria: Sequence[VCGCriterion], found: VCGLimits) -> VCGLimits:
        """Confirmed at each limit, and for intact stability at every height below it."""
        intact = [each for each in criteria if not each.floods]
        found = self.confirmed(criteria, found)
        for key in (key for each in intact for key in each.keys):
            found = self._below_every_gap(key, found)
        return self.confirmed(criteria, found)

    def _below_every_gap(self, key: Key, found: VCGLimits) -> VCGLimits:
        """A lower VCG can fail: it moves the angle of maximum GZ, and with it the set of criteria that applies."""
        found, doubted, depths = dict(found), places_of(found), list[int]()
        self.checks_at(key, [(point, mark) for point, top in doubted for mark in (self.floor, top)])
        # One point goes first, to show where the sets overlap.
        for places in (doubted[:1], doubted[1:]):
            while gaps := self._gaps(key, places, depths):
                lowered = self.lowered(
                    key, {point: (VCGLimit(gap, None), gap) for point, gap in gaps.items()}
                )
                found, places = found | lowered, places_of(lowered)
        return found

    def _gaps(self, key: Key, places: Sequence[Place], depths: list[int]) -> dict[GridPoint, int]:
        """A mark that fails below each place, if there is one. Each criterion only gains or only loses as the VCG
        rises, so a set that is met at both ends of a range is met between them. Where the ends meet different sets,
        the range is split. `depths` says how far below a limit the ranges were split before."""
        tops, gaps = dict(places), dict[GridPoint, int]()
        ranges = [(point, self.floor, top) for point, top in places]
        hints = [depth + step for depth in depths[-1:] for step in (0, 1, -1, 2, -2, 4, -4, 16, -16)]
        while ranges:
            self.checks_at(key, [(point, mark) for point, *ends in ranges for mark in ends])
            split = []
            for point, low, high in ranges:
                ends = self.checks_at(key, [(point, low), (point, high)])
                unmet = [mark for mark, check in zip((low, high), ends, strict=True) if not is_met(check)]
                if unmet:
                    gaps.setdefault(point, unmet[0])
                elif high - low > 1 and not met_alike(*ends):
                    hinted = (tops[point] - depth for depth in hints)
                    middle = next((mark for mark in hinted if low < mark < high), (low + high) // 2)
                    depths.append(tops[point] - middle)
                    split += [(point, low, middle), (point, middle, high)]
            ranges = [each for each in split if each[0] not in gaps]
        return gaps

    def confirmed(self, criteria: Sequence[VCGCriterion], found: VCGLimits) -> VCGLimits:
        """Lower the limits as needed, until every case has been worked and met at exactly the height given."""
        found = dict(found)
        # Flooding waits until the quicker rules have lowered the limits as far as they will.
        stages = [each for each in criteria if not each.floods], criteria
        while again := next(filter(None, (self._unmet(stage, found) for stage in stages)), None):
            for key, starts in again.items():
                found |= self.lowered(key, starts)
        return found

    def _unmet(
        self, criteria: Sequence[VCGCriterion], found: VCGLimits
    ) -> dict[Key, dict[GridPoint, tuple[VCGLimit, int]]]:
        """Each limit that is too high, under its worst case."""
        places, keys = places_of(found), [key for each in criteria for key in each.keys]
        for each in criteria:
            self.survey(each, places)
        results = [self.checks_at(key, places) for key in keys]
        again: dict[Key, dict[GridPoint, tuple[VCGLimit, int]]] = {}
        for (point, mark), *checks in zip(places, *results, strict=True):
            if unmet := [check for check in checks if not is_met(check)]:
                again.setdefault(keys[checks.index(worst(unmet))], {})[point] = found[point], mark
        return again


def intact_limits(
    vessel: Portable, governing: Mapping[str, str | None], grid: Sequence[GridPoint], guess: int
) -> dict[str, list[VCGLimit]]:
    """By rule, the settled limit at each point. It is a job for any core."""
    search, found = VCGSearch(vessel.ctx.source), {}
    for each in criteria_of(vessel.ctx.source, governing):
        limits = search.settled([each], search.searched([each], grid, guess, f"Maximum VCG, {each.rule.id}"))
        found[each.rule.id] = [limits[point] for point in grid]
    return found
