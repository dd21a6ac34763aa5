"""What every area of deck has in common: a name, an extent, and a shape in plan."""

import math
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Annotated

from pydantic import Field

from submittal.units import Quantity, exceeds, quantity, si
from submittal.vessel.fields import Length, Position, Text, YesNo
from submittal.vessel.model import NO_VALUE, Fault, Model, cross_check
from submittal.vessel.models.frame import Frame
from submittal.vessel.models.particulars import CHECK_UNITS
from submittal.vessel.polygons import area_abaft
from submittal.vessel.ranges import ACROSS, ON_DECK, Usual, UsualCoordinates
from submittal.vessel.tables import Outline

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

# A deck may overhang the molded beam by its guards.
WIDEST_DECK = 1.25


def impossible_height(height: Quantity | None, file: Frame) -> Iterator[Fault]:
    depth = file.vessel.depth
    if height is not None and depth is not None and abs(si(height)) > 1.5 * si(depth):
        yield Fault("height_above_waterline", "This is more than the depth of the hull.", CHECK_UNITS)


def repeated_names(key: str, entries: Sequence[object]) -> Iterator[Fault]:
    """Results are filed by name, so two entries of one list cannot share one."""
    names = [getattr(entry, "name", None) for entry in entries]
    for index, name in enumerate(names):
        if name is not None and name in names[:index]:
            yield Fault((key, index, "name"), "This name is used twice.", "Give each entry its own name.")


def backward_extent(start: Quantity, end: Quantity, file: Frame) -> Iterator[Fault]:
    # Where positions increase forward, people write the two ends in either order.
    length = si(end) - si(start)
    if (abs(length) if file.axes.positive == "forward" else length) <= 1e-6:
        yield Fault(
            "to", "This is not abaft `from`.", "Give the forward end as `from` and the after end as `to`."
        )


class DeckArea(Model):
    name: Text
    """What to call it in the package."""
    from_: Annotated[Position | None, ON_DECK] = Field(None, alias="from")
    """The position of its forward end. Not needed with an outline."""
    to: Annotated[Position | None, ON_DECK] = None
    """The position of its after end."""
    width: Annotated[Length | None, Usual("0.11 B", "1.25 B")] = None
    """Its width, if it is a rectangle on the centerline."""
    outline: Annotated[Outline | None, UsualCoordinates((ON_DECK, ACROSS))] = None
    """Its corners in plan, each as position and offset to starboard."""
    both_sides: YesNo | None = None
    """For an outline that lies on one side of the centerline: whether the other side has its mirror image."""

    @property
    def ends(self) -> tuple[Quantity, Quantity]:
        """The forward and the after end, as distances aft of the bow."""
        if self.outline:
            along = [x for x, _ in self.outline]
            return quantity(min(along), "m"), quantity(max(along), "m")
        assert self.from_ is not None and self.to is not None
        return min(self.from_, self.to, key=si), max(self.from_, self.to, key=si)

    def shape(self) -> "BaseGeometry | None":
        """The area in plan, in metres, if it has a width or an outline."""
        from shapely import Polygon, box

        if self.outline:
            drawn = Polygon(self.outline)
            return drawn.union(Polygon([(x, -y) for x, y in self.outline])) if self.both_sides else drawn
        if self.width is None:
            return None
        return box(si(self.ends[0]), -si(self.width) / 2, si(self.ends[1]), si(self.width) / 2)

    def plan_area(self, abaft: float = -math.inf) -> float | None:
        """In square metres, if it has a width or an outline."""
        if not self.outline:
            fore, aft = map(si, self.ends)
            return None if self.width is None else si(self.width) * max(0.0, aft - max(fore, abaft))
        if not self.both_sides or (shape := self.shape()) is None:
            return area_abaft(self.outline, abaft)
        from shapely import box

        # The mirror image may overlap the outline.
        return float(shape.intersection(box(max(abaft, -1e4), -1e4, 1e4, 1e4)).area)

    @property
    def greatest_width(self) -> Quantity | None:
        if not self.outline:
            return self.width
        offsets = [y for _, y in self.outline] + [-y for _, y in self.outline if self.both_sides]
        return quantity(max(offsets) - min(offsets), "m")

    @cross_check
    def _has_an_extent(self, file: Frame) -> Iterator[Fault]:
        if self.outline:
            for key, typed, end in zip(("from", "to"), (self.from_, self.to), self.ends, strict=True):
                if typed is not None and min(abs(si(typed) - si(each)) for each in self.ends) > 0.01:
                    yield Fault(key, "The outline ends elsewhere.", "Leave this out: the outline gives it.")
                if exceeds(abs(si(end) / si(file.vessel.length_over_deck) - 0.5), 0.5):
                    yield Fault("outline", "A corner lies beyond the end of the deck.", CHECK_UNITS)
        elif self.from_ is None or self.to is None:
            key = "from" if self.from_ is None else "to"
            yield Fault(key, NO_VALUE, "Give `from` and `to`, or an `outline`.")
        else:
            yield from backward_extent(self.from_, self.to, file)

    @cross_check
    def _fits_the_beam(self, file: Frame) -> Iterator[Fault]:
        if self.width is not None and self.outline:
            yield Fault("width", "There is an outline too.", "Give the width or the outline, not both.")
        elif self.greatest_width is not None and si(self.greatest_width) > WIDEST_DECK * si(file.vessel.beam):
            yield Fault("outline" if self.outline else "width", "This is wider than the beam.", CHECK_UNITS)

    @cross_check
    def _side_is_clear(self, _: object) -> Iterator[Fault]:
        offsets = [y for _, y in self.outline or ()]
        if offsets and self.both_sides is None and min(offsets) * max(offsets) >= 0:
            fix = "Add `both_sides: yes` if the other side is the same, or `both_sides: no`."
            yield Fault("outline", "This could be the whole area, or one half of it.", fix)
        if not offsets and self.both_sides is not None:
            yield Fault("both_sides", "Only an outline can be mirrored.", "Give the total for both sides.")
