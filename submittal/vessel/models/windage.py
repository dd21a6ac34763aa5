"""Keys for the shapes that the wind acts on."""

from collections.abc import Iterator
from typing import Annotated, Protocol

from pydantic import Field

from submittal.units import si
from submittal.vessel.fields import Offset, OverhangingPosition, Text, YesNo, nearest
from submittal.vessel.model import NO_EDGE, Fault, Model, cross_check
from submittal.vessel.models.frame import Frame
from submittal.vessel.models.plan import backward_extent
from submittal.vessel.ranges import ALONG_THE_RIG, UP_THE_RIG, UsualCoordinates
from submittal.vessel.tables import Outline


class _Load(Protocol):
    @property
    def name(self) -> str: ...


class _File(Protocol):
    @property
    def loads(self) -> tuple[_Load, ...]: ...


class WindageShape(Model):
    name: Text
    """What it is. Fill in the area that railings and canopies enclose."""
    from_: Annotated[OverhangingPosition | None, ALONG_THE_RIG] = Field(None, alias="from")
    """The position of a rectangle's forward edge."""
    to: Annotated[OverhangingPosition | None, ALONG_THE_RIG] = None
    """The position of its after edge."""
    bottom: Annotated[Offset | None, UP_THE_RIG] = None
    """The height of its lower edge above the baseline."""
    top: Annotated[Offset | None, UP_THE_RIG] = None
    """The height of its upper edge."""
    outline: Annotated[Outline | None, UsualCoordinates((ALONG_THE_RIG, UP_THE_RIG))] = None
    """In place of a rectangle: its corners, each as position and height above the baseline."""
    ghs: Text | None = None
    """In place of a rectangle: the name of a sail part in the hull's GHS file."""
    load: Text | None = None
    """The name of the load that it belongs to, such as a vehicle. It then counts only while that load is aboard."""
    sail: YesNo = False
    """Whether it is a sail, which counts only under sail."""
    spinnaker: YesNo = False
    """Whether it is a parachute spinnaker: a sail that counts in full, whatever it overlaps."""
    storm_sail: YesNo = False
    """Whether it is a storm sail, which a vessel without an engine sets for the weather criterion."""

    @property
    def is_fixed(self) -> bool:
        return not (self.sail or self.spinnaker or self.storm_sail)

    @property
    def corners(self) -> tuple[tuple[float, float], ...]:
        """In metres."""
        if self.outline:
            return self.outline
        start, end, bottom, top = (si(edge) for edge in self._edges.values() if edge is not None)
        return (start, bottom), (end, bottom), (end, top), (start, top)

    @property
    def _edges(self) -> dict[str, Offset | None]:
        return {"from": self.from_, "to": self.to, "bottom": self.bottom, "top": self.top}

    @cross_check
    def _load_is_listed(self, file: _File) -> Iterator[Fault]:
        known = [load.name for load in file.loads]
        if self.load is not None and self.load not in known:
            yield Fault(
                "load", "No load has this name.", f"{nearest(self.load, known)}List it under `loads`."
            )

    @cross_check
    def _is_one_shape(self, file: Frame) -> Iterator[Fault]:
        fix = "Give `from`, `to`, `bottom` and `top`, or else an `outline`."
        for key, edge in self._edges.items():
            if (edge is None) != bool(self.outline):
                yield Fault(key, "There is an outline too." if self.outline else NO_EDGE, fix)
        if self.from_ is not None and self.to is not None:
            yield from backward_extent(self.from_, self.to, file)
        if self.bottom is not None and self.top is not None and si(self.top) <= si(self.bottom):
            yield Fault("top", "This is not above `bottom`.", "Measure both upward from the baseline.")
