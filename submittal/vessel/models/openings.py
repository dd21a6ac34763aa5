"""Keys for the openings through which water could enter the hull."""

from collections.abc import Iterator
from typing import Annotated, Literal, Protocol

from pydantic import Field

from submittal.units import si
from submittal.vessel.fields import Choice, Text, YesNo, nearest
from submittal.vessel.model import SHAPED_BY_GHS, Fault, Model, cross_check
from submittal.vessel.models.frame import Frame
from submittal.vessel.models.weights import point_off_the_vessel
from submittal.vessel.ranges import ABOARD
from submittal.vessel.tables import Point

Closure = Literal["open", "weathertight", "watertight", "quick_watertight"]


class _Space(Protocol):
    @property
    def name(self) -> str: ...


class _File(Protocol):
    @property
    def spaces(self) -> tuple[_Space, ...]: ...


class OpeningKeys(Model):
    model_config = SHAPED_BY_GHS

    name: Text
    """What it is: a vent, a door sill, a hatch corner, a cockpit coaming."""
    at: Annotated[Point, ABOARD]
    """Its lowest outboard point: position, offset to starboard, and height above the baseline."""
    ghs: Text | None = None
    """In place of `at`: the description of a critical point in the hull's GHS file."""
    both_sides: YesNo = False
    """Whether the other side has its mirror image."""
    closure: Annotated[Closure, Choice(none="open", quick_acting_watertight="quick_watertight")]
    """open, weathertight, watertight, or quick_watertight (can be closed watertight rapidly)."""
    between: Annotated[tuple[Text, ...], Field(min_length=2, max_length=2)] | None = None
    """Only for an opening inside the hull, such as a door or a pipe: the names of the two spaces that it joins."""

    @cross_check
    def _joins_two_spaces(self, file: _File) -> Iterator[Fault]:
        known = [space.name for space in file.spaces]
        for index, name in enumerate(self.between or ()):
            if name not in known:
                fix = f"{nearest(name, known)}Give a name that is listed under `spaces`."
                yield Fault(("between", index), "Nothing has this name.", fix)
        if self.between and self.between[0] == self.between[1]:
            yield Fault("between", "This joins a space to itself.", "Name the space on each side.")

    @cross_check
    def _is_aboard(self, file: Frame) -> Iterator[Fault]:
        yield from point_off_the_vessel("at", self.at, file)
        if self.both_sides and si(self.at[1]) == 0:
            fix = "Give the offset of its outboard edge, which goes under first."
            yield Fault("at", "A point on the centerline has no mirror image.", fix)
