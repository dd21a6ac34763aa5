"""One vessel's flooding, with each result worked out once for each condition that is asked about."""

from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any

from submittal.arrangement.memo import among_variants, once
from submittal.hull.equilibrium import Equilibria, solve_equilibrium
from submittal.hull.geometry import Geometry
from submittal.hull.kernel import Body, Waterplanes
from submittal.hull.mesh import Floats
from submittal.stability.conditions import Loading, LoadingCondition
from submittal.stability.flooding.batches import Depth, flooding
from submittal.stability.flooding.cases import DamageCase, DamageCases, ShipSide, damage_cases
from submittal.stability.flooding.cuts import between_hulls
from submittal.stability.flooding.inlets import inlets
from submittal.stability.flooding.lobes import FREE, Division, divided
from submittal.stability.flooding.mirror import Mirror, each_once
from submittal.stability.flooding.residual import Ample
from submittal.stability.flooding.results import FloodingResult, Stage
from submittal.stability.flooding.spaces import (
    FloodableSpace,
    Layout,
    Part,
    as_built,
    buoyant_hull,
    with_plane_bulkheads,
)
from submittal.stability.flooding.stages import Displacement, FloodableHull, Inlet, Scenario
from submittal.stability.symmetry import LEAST_OFFSET, hull_is_symmetric
from submittal.stability.watertight_hull import known_cuts
from submittal.stability.weights import Item, Point, combined, point
from submittal.vessel.models.openings import Closure
from submittal.vessel.reader import Source

_Spaces = tuple[FloodableSpace, ...]
_Pending = Callable[[], list[FloodingResult]]


@dataclass(frozen=True)
class Duct:
    """An entry of `damage.cross_flooding` that a damage case brings into use."""

    entry: int
    into: FloodableSpace


@dataclass(frozen=True, eq=False)
class DamageAnalysis:
    """Needs a hull, bulkheads, and conditions that can be floated. The rules give the next four fields."""

    source: Source
    loading: Loading
    permeabilities: Callable[[FloodableSpace, Part], tuple[float, float]]
    """For subdivision, and for damage stability."""
    free_surface_moment: Callable[[LoadingCondition], float]
    closures: tuple[Closure, ...]
    """Those of the openings that let water through."""
    ample: Ample
    """For the curve of an intermediate stage."""
    memo: dict[object, Any] = field(default_factory=dict)
    _upright: dict[LoadingCondition, Waterplanes | None] = field(default_factory=dict, init=False)
    _begun: list[_Pending] = field(default_factory=list, init=False)

    @property
    def hull(self) -> Geometry:
        assert self.source.hull is not None
        return self.source.hull

    @once
    def weight(self, condition: LoadingCondition, spilling: _Spaces = ()) -> Displacement:
        density = self.loading.water_density
        assert condition.weight is not None and condition.cg is not None and density is not None
        x, y, z = condition.cg
        volume = condition.weight / density
        if abs(y) < LEAST_OFFSET * self.hull.body.size:
            y = 0.0
        cg = _tidy((x, y, z + self.free_surface_moment(condition) / condition.weight))
        # Totals do not say what a tank holds, so it may be full.
        held = [
            self._contents(each, condition.fills.get(each.tank.name, 1.0)) for each in spilling if each.tank
        ]
        if not any(each.weight for each in held):
            return Displacement(volume, cg)
        lost = combined("", held)
        return Displacement(volume, cg, round(min(lost.weight / density, 0.9 * volume), 9), _tidy(lost.cg))

    @once
    def _contents(self, space: FloodableSpace, fill: float) -> Item:
        """Of a tank, or of one lobe of it."""
        assert space.tank is not None
        whole = space.tank.contents(fill)
        if space.parent is None:
            return Item("", whole.weight, whole.cg)
        held = space.parts[0].body.immersed(Waterplanes.at_draft(whole.level, 0.0))
        return Item(
            "", float(held.volume[0]) * space.tank.permeability * space.tank.density, _tidy(held.buoyancy[0])
        )

    def damaged_weight(self, case: DamageCase, condition: LoadingCondition) -> Displacement:
        return self.weight(condition, tuple(each for each in case.breached if each.tank and case.spills))

    def intact(self, condition: LoadingCondition) -> Waterplanes | None:
        """Upright, and free to trim. None if the vessel does not float so."""
        if condition not in self._upright:
            own = self.loading.conditions
            self.float_intact(own if condition in own else [condition])
        return self._upright[condition]

    def float_intact(self, conditions: Sequence[LoadingCondition]) -> None:
        """Make `intact` ready for all of these, in one batch."""
        if new := [each for each in conditions if each not in self._upright]:
            loads = [self.weight(each) for each in new]
            at = solve_equilibrium(self.hull.body, [w.volume for w in loads], [w.cg for w in loads], 0.0)
            planes = at.planes
            self._upright.update({each: planes[[n]] if at.found[n] else None for n, each in enumerate(new)})

    @property
    def deepest(self) -> LoadingCondition:
        return max(self.loading.conditions, key=lambda each: each.weight or 0)

    @cached_property
    def side(self) -> ShipSide:
        """If the vessel does not even float intact, a waterline halfway up serves to list the cases that fail."""
        halfway = Waterplanes.at_draft(self.hull.mesh.bounds[:, 2].mean(), 0.0)
        return ShipSide.of(self.hull.mesh, self.intact(self.deepest) or halfway)

    def subdivision(
        self, zone: tuple[int, ...] | None, conditions: Sequence[LoadingCondition]
    ) -> list[Stage]:
        """With the compartments of `zone` flooded; or, for None, everything but the air tanks."""
        return self.subdivision_together([zone], conditions)

    def subdivision_together(
        self, zones: Sequence[tuple[int, ...] | None], conditions: Sequence[LoadingCondition]
    ) -> list[Stage]:
        """Each zone in each condition, in one batch."""
        layout, scenarios = with_plane_bulkheads(self.source), list[Scenario]()
        for zone in zones:
            spaces = (
                [each for each in layout.spaces if not each.is_air_tank]
                if zone is None
                else layout.within(zone)
            )
            breached = frozenset((*spaces, *(each.into for each in self._ducts(layout, spaces))))
            scenarios += [Scenario(self.weight(each), breached) for each in conditions]
        return self._final_stages(layout, scenarios, damage=False)

    def cases(self, zones: Sequence[tuple[int, ...]], length: float, depth: float) -> DamageCases:
        layout = as_built(self.source)
        spaces = dict.fromkeys(space for zone in zones for space in layout.within(zone))
        divisions = {space: division for space in spaces if (division := self.division(space))}
        return damage_cases(layout, divisions, zones, self.side, length, depth)

    @once
    def division(self, space: FloodableSpace) -> Division | None:
        """Its lobes at the lightest waterline."""
        x, middle = float(space.bounds[:, 0].mean()), float(self.hull.mesh.bounds[:, 2].mean())
        lightest = self.intact(min(self.loading.conditions, key=lambda each: each.weight or 0))
        waterline = middle if lightest is None else float(lightest.drafts(x)[0])
        return among_variants(self.source, divided, as_built(self.source), space, waterline, self._tunnels)

    @once
    def inlets(self, layout: Layout) -> tuple[Inlet, ...]:
        return tuple(inlets(self.source, layout, self._tunnels, self.closures))

    @once
    def ducts(self, case: DamageCase) -> list[Duct]:
        """Those that lead from a breached space to a dry one, and on from that."""
        return self._ducts(as_built(self.source), case.breached)

    def damage(
        self, case: DamageCase, conditions: Sequence[LoadingCondition], *, staged: bool
    ) -> list[FloodingResult]:
        """With each final curve followed to its end. `staged` asks for the curves of the intermediate stages."""
        return self.damage_together([(case, each, Ample()) for each in conditions], staged=staged)

    def damage_together(
        self, wanted: Sequence[tuple[DamageCase, LoadingCondition, Ample]], *, staged: bool
    ) -> list[FloodingResult]:
        """Many cases and conditions are far quicker together."""
        results = self._in_stages([self._scenario(*each) for each in wanted], staged)()
        if not (in_part := [n for n, (case, _, _) in enumerate(wanted) if case.is_partial]):
            return results
        wholly = self.damage_together(
            [(self._whole(wanted[n][0]), *wanted[n][1:]) for n in in_part], staged=staged
        )
        for n, together in zip(in_part, wholly, strict=True):
            results[n] = self._with_passage(*wanted[n][:2], results[n], together)
        return results

    def begin_damage(
        self, wanted: Sequence[tuple[DamageCase, LoadingCondition, Ample]], *, staged: bool
    ) -> None:
        """Let other cores start on what `damage_together` is going to be asked."""
        wholly = [(self._whole(case), each, ample) for case, each, ample in wanted if case.is_partial]
        scenarios = [self._scenario(*each) for each in (*wanted, *wholly)]
        self._begun.append(self._in_stages(scenarios, staged, ahead=True))

    def _in_stages(self, scenarios: list[Scenario], staged: bool, *, ahead: bool = False) -> _Pending:
        while self._begun:
            self._begun.pop()()
        layout, depth = as_built(self.source), Depth(True, self.ample if staged else None)
        solve = partial(self._flooding, layout, depth, ahead=ahead)
        return each_once(self._known(layout, ("stages", staged)), scenarios, solve, self._mirror)

    def final_stage(self, case: DamageCase, conditions: Sequence[LoadingCondition]) -> list[Stage]:
        """The equilibrium alone."""
        return self._final_stages(
            as_built(self.source), [self._scenario(case, each, Ample()) for each in conditions]
        )

    def heeled(self, case: DamageCase, condition: LoadingCondition, heels: Floats) -> Equilibria:
        """The final stage, held at each heel (radians)."""
        (result,) = self.damage(case, [condition], staged=False)
        case = self._whole(case) if (result.passage or 0) >= FREE else case
        hull = FloodableHull(
            buoyant_hull(self.source).body, self._parts(result.flooded), known_cuts(self.source)
        )
        loads = [self.damaged_weight(case, condition)] * len(heels)
        return hull.floating_bodies(hull.flags([frozenset(result.flooded)] * len(heels)), loads).at(heels)

    def _scenario(self, case: DamageCase, condition: LoadingCondition, ample: Ample) -> Scenario:
        equalized = frozenset(each.into for each in self.ducts(case))
        return Scenario(self.damaged_weight(case, condition), frozenset(case.breached), equalized, ample)

    @once
    def _whole(self, case: DamageCase) -> DamageCase:
        """The same damage, with the water free to reach every lobe."""
        breached = dict.fromkeys(each.parent or each for each in case.breached)
        return replace(case, breached=tuple(breached), is_partial=False)

    @once
    def _with_passage(
        self, case: DamageCase, condition: LoadingCondition, apart: FloodingResult, together: FloodingResult
    ) -> FloodingResult:
        """The lobes flood together only if the way between them is wide from first to last."""
        first = self.intact(condition) if apart.final.loss else apart.final.planes
        levels = [each for each in (first, None if together.final.loss else together.final.planes) if each]
        divisions = {self.division(each.parent) for each in case.breached if each.parent}
        widths = (each.passage(case.breached, planes) for each in divisions if each for planes in levels)
        width = min(widths, default=0.0)
        return replace(together if width >= FREE else apart, passage=width)

    def _final_stages(self, layout: Layout, scenarios: list[Scenario], *, damage: bool = True) -> list[Stage]:
        solve = partial(self._flooding, layout, Depth(), damage=damage)
        return [each.final for each in each_once(self._known(layout, ("final", damage)), scenarios, solve)()]

    @once
    def _known(self, layout: Layout, kind: Hashable) -> dict[Scenario, FloodingResult]:
        """A changed copy of the vessel has these results too, if it floods in just the same way."""
        shares = [self.permeabilities(space, part) for space in layout.spaces for part in space.parts]
        alike = layout, self.inlets(layout), shares, self.ample, bool(self.source.file.damage.davits)
        return among_variants(self.source, _no_results, kind, *alike)

    def _flooding(
        self,
        layout: Layout,
        depth: Depth,
        scenarios: list[Scenario],
        *,
        damage: bool = True,
        ahead: bool = False,
    ) -> _Pending:
        hull, parts = buoyant_hull(self.source).body, partial(self._parts, damage=damage)
        return flooding(
            hull, parts, scenarios, self.inlets(layout), depth, known_cuts(self.source), ahead=ahead
        )

    def _parts(
        self, spaces: Collection[FloodableSpace], damage: bool = True
    ) -> dict[FloodableSpace, list[tuple[Body, float]]]:
        return {
            each: [(part.body, self.permeabilities(each, part)[damage]) for part in each.parts]
            for each in sorted(spaces, key=lambda each: (*each.bounds.ravel(), each.name))
        }

    @cached_property
    def _tunnels(self) -> list[float]:
        return between_hulls(buoyant_hull(self.source).mesh, self.source.file.vessel.hull_form)

    @cached_property
    def _mirror(self) -> Mirror | None:
        """Survival craft may hang on one side only, and the rules must then see both."""
        layout, body = as_built(self.source), buoyant_hull(self.source).body
        if self.source.file.damage.davits or not hull_is_symmetric(body):
            return None
        return Mirror.of(
            layout.spaces, self.inlets(layout), lambda *each: self.permeabilities(*each)[1], body.size
        )

    def _ducts(self, layout: Layout, breached: Sequence[FloodableSpace]) -> list[Duct]:
        found = list[Duct]()
        ducts = [
            (entry, [layout.nearest(name, point(duct.at)) for name in duct.spaces])
            for entry, duct in enumerate(self.source.file.damage.cross_flooding)
            if duct.at is not None
        ]
        for _ in ducts:
            for entry, ends in ducts:
                dry = [
                    end
                    for end in ends
                    if end
                    not in (*(each.parent or each for each in breached), *(each.into for each in found))
                ]
                if len(dry) == 1 and dry[0] is not None:
                    found.append(Duct(entry, dry[0]))
        return found


def _no_results(*_: object) -> dict[Scenario, FloodingResult]:
    return {}


def _tidy(at: Iterable[float]) -> Point:
    """Without the noise that would tell a load from its mirror image."""
    x, y, z = (round(float(each), 9) for each in at)
    return x, y, z
