"""Keys about the document itself, and the axes that positions are typed in."""

from collections.abc import Iterator
from typing import Annotated, Literal, get_args

from pydantic import Field

from submittal.units import Quantity, si
from submittal.vessel.fields import Choice, Date, Length, LongText, Offset, Text, YesNo, number
from submittal.vessel.frames import Frames
from submittal.vessel.model import Fault, Model, cross_check
from submittal.vessel.ranges import Usual

Topic = Literal[
    "capacity", "intact", "subdivision", "damage", "drainage", "watertight_integrity", "lifesaving"
]
TOPICS: tuple[Topic, ...] = get_args(Topic)
# In meters, what rounding can explain.
_SAME_FRAME = 0.005


class Revision(Model):
    revision: Text
    """Its letter or number."""
    date: Date
    """The day that it was issued."""
    description: LongText
    """What changed."""


class Drawing(Model):
    number: Text
    """The drawing's number."""
    title: Text
    """Its title."""
    revision: Text | None = None
    """Its revision."""


class Package(Model):
    document: Text | None = None
    """The document number, printed on every page."""
    revision: Text | None = None
    """The revision of this issue."""
    date: Date | None = None
    """The date of this issue. The clock is never used."""
    preparer: Text | None = None
    """The firm or person that prepared the package."""
    contact: LongText | None = None
    """The preparer's address, telephone and e-mail, on as many lines as needed."""
    addressee: LongText | None = None
    """Who receives the letter. By default the Marine Safety Center, or the OCMI if nothing needs the Center."""
    request: LongText | None = None
    """What the letter asks for, in whole sentences. By default a review, and a stability letter if that fits."""
    project_number: Text | None = None
    """The Marine Safety Center's project number, once there is one."""
    covers: tuple[Annotated[Topic, Choice()], ...] = TOPICS
    """The subjects that the package is limited to: capacity, intact, subdivision, damage, drainage,
    watertight_integrity or lifesaving. By default, all."""
    limits: YesNo = False
    """Adds the greatest number of passengers and the curves of maximum VCG, as `submittal limits` finds them."""
    preliminary: YesNo = False
    """Marks every page PRELIMINARY."""
    logo: Text | None = None
    """A PNG or JPEG file for the letter and the cover, named relative to the vessel file."""
    revisions: tuple[Revision, ...] = ()
    """The revision record, oldest first."""
    drawings: tuple[Drawing, ...] = ()
    """The drawings that the figures were taken from."""

    @cross_check
    def _covers_something(self, _: object) -> Iterator[Fault]:
        if not self.covers:
            yield Fault("covers", "The package covers nothing.", "Name a subject, or leave the key out.")


class FrameKeys(Model):
    number: Annotated[float, number("any", most=1000)]
    """The frame's number."""
    at: Annotated[Offset | None, Usual("-1000 ft", "1000 ft")] = None
    """Its position. The first frame needs this; another follows from the spacing before it."""
    spacing: Annotated[Length | None, Usual("6 in", "0.25 L")] = None
    """The spacing from this frame on. By default, even up to the next that has `at`, or else as before."""


class Axes(Model):
    origin: Text | None = None
    """What positions are measured from, in words: `the after perpendicular`."""
    positive: Annotated[Literal["aft", "forward"], Choice()] = "aft"
    """The direction in which positions increase: aft or forward."""
    bow_at: Annotated[Offset | None, Usual("-1000 ft", "1000 ft")] = None
    """The position of the forward end of the deck in these axes."""
    frames: Annotated[tuple[FrameKeys, ...], Field(max_length=200)] = ()
    """The first frame, and each at which the spacing changes. Any position may then be typed as `Fr 12 + 6 in`."""
    frames_numbered: Annotated[Literal["aft", "forward"], Choice()] | None = None
    """The direction in which the frames' numbers increase. By default, that of positions."""

    @property
    def frame_positions(self) -> Frames | None:
        """None unless they are given without fault."""
        runs = list(self._frame_runs())
        return (
            Frames(tuple(r for r in runs if isinstance(r, tuple)))
            if runs and type(runs[-1]) is tuple
            else None
        )

    def _frame_runs(self) -> Iterator[tuple[float, float, float] | Fault]:
        """A fault ends them."""
        way = 1 if self.frames_numbered in (None, self.positive) else -1
        at, step = None, None
        for index, frame in enumerate(self.frames):
            following = self.frames[index + 1] if self.frames[index + 1 :] else None
            if following and following.number <= frame.number:
                yield Fault(
                    ("frames", index + 1, "number"), "This is out of order.", "List the lowest first."
                )
                return
            if frame.at is not None and at is not None and abs(si(frame.at) - at) > _SAME_FRAME:
                message = "The spacing before this frame puts it elsewhere."
                yield Fault(("frames", index, "at"), message, "Check both, or leave this out.")
                return
            at = at if frame.at is None else si(frame.at)
            if frame.spacing is not None:
                step = way * si(frame.spacing)
            elif at is not None and following and following.at is not None:
                step = (si(following.at) - at) / (following.number - frame.number)
            if at is None or step is None:
                key = "at" if at is None else "spacing"
                yield Fault(("frames", index, key), "The first frame needs this.", f"Add `{key}`.")
                return
            if step * way <= 0:
                fix = "Check the positions, or give `frames_numbered`."
                yield Fault(("frames", index + 1, "at"), "The frames run the other way here.", fix)
                return
            yield frame.number, at, step
            at += step * (following.number - frame.number) if following else 0

    @cross_check
    def _frames_are_placed(self, _: object) -> Iterator[Fault]:
        yield from (run for run in self._frame_runs() if isinstance(run, Fault))

    @property
    def way(self) -> int:
        """1 if positions increase aft, and -1 if forward."""
        return -1 if self.positive == "forward" else 1

    def printed(self, distance_aft: Quantity) -> Quantity:
        """A distance aft of the bow, as a position in the file's own axes."""
        along: Quantity = -distance_aft if self.positive == "forward" else distance_aft
        return along if self.bow_at is None else along + self.bow_at

    @property
    def description(self) -> str:
        return f"{self.positive} of {self.origin or 'the forward end of the deck'}"

    @cross_check
    def _whole(self, _: object) -> Iterator[Fault]:
        if self.bow_at is None and (self.origin or self.positive == "forward"):
            fix = "Add `bow_at`: the position of the forward end of the deck, measured from your origin."
            yield Fault("bow_at", "These axes are not tied to the vessel.", fix)
        if self.bow_at is not None and not self.origin:
            yield Fault("origin", "The origin has no name.", "Add `origin`, as in `the after perpendicular`.")
