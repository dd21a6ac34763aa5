"""The vessel as it will be for the test, and whether it is safe so. Kilograms, metres and degrees."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from submittal.rules.downflooding import CLOSURES
from submittal.stability.conditions import LoadingCondition
from submittal.stability.intact_equilibrium import (
    IntactEquilibrium,
    deck_edge,
    downflooding_points,
    intact_equilibrium,
)
from submittal.stability.weights import Item, combined
from submittal.vessel.reader import Source

LEAST_GM, LEAST_CLEARANCE, MOST_HEEL, MOST_HEEL_IF_HIGH = 0.2, 0.1524, 4.0, 7.0
DOUBT = 0.1
"""The share of its height above the keel by which the estimate's center of gravity may be too low."""


@dataclass(frozen=True)
class Clearance:
    name: str
    at_start: float
    heeled: float
    if_high: float
    """Heeled, with the center of gravity higher than the estimate has it."""


@dataclass(frozen=True)
class Aboard:
    source: Source
    items: Sequence[Item]
    free_surface_moment: float

    @property
    def total(self) -> Item:
        return combined("As tested", self.items)

    def floated(self, moment: float = 0.0, *, high: bool = False) -> IntactEquilibrium | None:
        assert self.source.hull is not None
        weight, (x, y, z) = self.total.weight, self.total.cg
        rise = DOUBT * (z - float(self.source.hull.mesh.bounds[0, 2])) if high else 0.0
        cg = x, y + moment / weight, z + rise
        found = intact_equilibrium(self.source, LoadingCondition("", weight, cg, self.free_surface_moment, 0))
        return found if isinstance(found, IntactEquilibrium) else None


@dataclass(frozen=True)
class Foreseen:
    start: IntactEquilibrium
    heel: float
    """The greatest from upright, to either side."""
    heel_if_high: float
    clearances: Sequence[Clearance]
    """The deck edge, and then each opening that is not watertight."""

    @property
    def dangers(self) -> Iterator[str]:
        if self.start.gm < LEAST_GM:
            yield "it has too little GM"
        if self.heel > MOST_HEEL:
            yield f"it would heel {self.heel:.1f}°"
        elif self.heel_if_high > MOST_HEEL_IF_HIGH:
            yield f"it would heel {self.heel_if_high:.1f}° if its VCG were {DOUBT:.0%} above the estimate"
        if low := [
            each.name
            for each in self.clearances
            if min(each.heeled, each.if_high) < max(LEAST_CLEARANCE, each.at_start / 2)
        ]:
            yield f"the water would come too near to: {', '.join(low)}"


def foreseen(aboard: Aboard, moment: float) -> Foreseen | None:
    """With this heeling moment to each side. None if the vessel could sink or capsize."""
    start = aboard.floated()
    tried = [aboard.floated(side * moment, high=high) for high in (False, True) for side in (1, -1)]
    heeled = [each for each in tried if each is not None]
    if start is None or len(heeled) < len(tried):
        return None
    points = {"Deck edge": deck_edge(aboard.source).tolist()}
    for opening in downflooding_points(aboard.source, CLOSURES):
        points.setdefault(opening.name, []).append(list(opening.at))
    clearances = [
        Clearance(
            name,
            *(
                min(float(each.rest.planes.heights(at).min()) for each in some)
                for some in ([start], heeled[:2], heeled[2:])
            ),
        )
        for name, at in points.items()
    ]
    heels = [abs(each.heel) for each in heeled]
    return Foreseen(start, max(heels[:2]), max(heels[2:]), clearances)
