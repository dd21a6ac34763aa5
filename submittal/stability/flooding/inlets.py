"""The ways by which water passes from the sea into a space, or from one space to the next."""

from collections.abc import Iterator
from itertools import combinations

from submittal.arrangement.openings import openings
from submittal.stability.flooding.lobes import meeting
from submittal.stability.flooding.spaces import FloodableSpace, Layout
from submittal.stability.flooding.stages import Inlet
from submittal.stability.intact_equilibrium import downflooding_points
from submittal.stability.weights import point
from submittal.vessel.models.openings import Closure
from submittal.vessel.models.tanks import side_names
from submittal.vessel.reader import Source


def inlets(
    source: Source, layout: Layout, tunnels: list[float], closures: tuple[Closure, ...]
) -> list[Inlet]:
    listed = (*_from_the_sea(source, layout, closures), *_between_spaces(source, layout, closures))
    return [*listed, *_over_tunnels(layout, tunnels)]


def _from_the_sea(source: Source, layout: Layout, closures: tuple[Closure, ...]) -> Iterator[Inlet]:
    named = {
        side: space.name
        for space in source.file.spaces
        for name in space.openings
        for side in (name, *side_names(name, True))
    }
    for each in downflooding_points(source, closures):
        behind = layout.nearest(named[each.name], each.at) if each.name in named else None
        yield Inlet(each.name, each.at, None, behind, each.closure == "weathertight")


def _between_spaces(source: Source, layout: Layout, closures: tuple[Closure, ...]) -> Iterator[Inlet]:
    for each in openings(source) or ():
        if each.between and each.closure in closures:
            one, other = (layout.nearest(name, each.at) for name in each.between)
            for ends in ((one, other), (other, one)) if one and other else ():
                yield Inlet(each.name, each.at, *ends, each.closure == "weathertight")
    # A duct from a breached space equalizes. This is for one from a space that floods later.
    for duct in source.file.damage.cross_flooding:
        if duct.at is not None:
            one, other = (layout.nearest(name, point(duct.at)) for name in duct.spaces)
            for ends in ((one, other), (other, one)) if one and other else ():
                yield Inlet(duct.name, point(duct.at), *ends, ends_the_range=False)


def _over_tunnels(layout: Layout, tunnels: list[float]) -> Iterator[Inlet]:
    """The hulls of a multihull flood apart, until the water rises to a cross structure that is open to both."""

    def kind(space: FloodableSpace) -> tuple[object, ...]:
        return space.compartments, {
            part.space.name for part in space.parts if part.space and part.space.watertight
        }

    spaces = sorted((each for each in layout.spaces if not each.tank), key=lambda each: each.bounds[0, 1])
    for offset in tunnels:
        for port, starboard in combinations(spaces, 2):
            touch = abs(port.bounds[1, 1] - offset) + abs(starboard.bounds[0, 1] - offset) < 1e-6
            if touch and kind(port) == kind(starboard):
                for x, y, z in meeting(port, starboard, offset).tolist():
                    for ends in ((port, starboard), (starboard, port)):
                        yield Inlet("the cross structure", (x, y, z), *ends, ends_the_range=False)
