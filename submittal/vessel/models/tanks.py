"""Keys for tanks."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Annotated, Any, Literal, Protocol, get_args

from pydantic import Field, model_validator

from submittal.units import Quantity, kinds, si
from submittal.vessel.fields import (
    Choice,
    Density,
    Distance,
    Offset,
    OverhangingPosition,
    Percent,
    Text,
    Volume,
    YesNo,
    measured,
    number,
)
from submittal.vessel.model import NO_LIMIT, SHAPED_BY_GHS, Fault, Model, cross_check
from submittal.vessel.models.frame import Frame
from submittal.vessel.models.hull import HullKeys
from submittal.vessel.models.particulars import CHECK_UNITS
from submittal.vessel.models.plan import WIDEST_DECK, backward_extent
from submittal.vessel.models.shaped import Shaped
from submittal.vessel.ranges import ALONG, ANY_SHARE, Usual
from submittal.vessel.words import choice_meant, choice_word

Liquid = Literal["diesel", "gasoline", "lube_oil", "fresh_water", "sewage", "ballast", "other"]
Limits = tuple[float | None, float | None]
CONSUMABLE = ("diesel", "gasoline", "lube_oil", "fresh_water")

_LIQUIDS = Choice(petrol="gasoline", potable_water="fresh_water", gray_water="sewage", black_water="sewage")


def side_names(name: str, both_sides: bool) -> tuple[str, ...]:
    """The names of what one entry stands for: itself, or a pair."""
    return (f"{name}, port", f"{name}, starboard") if both_sides else (name,)


class _File(Frame, Protocol):
    """What the cross checks here see of the whole file."""

    @property
    def hull(self) -> HullKeys | None: ...

    @property
    def tanks(self) -> "tuple[TankKeys, ...]": ...


class SoundingRow(Model):
    sounding: Annotated[Distance, Usual("0", "1.5 D")]
    """The depth of the liquid, as the tank's own rod or gauge reads it."""
    volume: Annotated[Volume, Usual("0", "0.3 LBD")]
    """What the tank then holds."""


class _Named(Model):
    name: Text
    """What to call it in the package."""


class TankKeys(Shaped, _Named):
    model_config = SHAPED_BY_GHS

    contents: Annotated[Liquid, _LIQUIDS]
    """diesel, gasoline, lube_oil, fresh_water, sewage, ballast, or other. Any other liquid may be named here, with its
    density."""
    liquid: Text | None = None
    """Other: what to call the liquid in the package."""
    consumable: YesNo = False
    """Other: whether it is used up on a voyage, as fuel is. By default it is not, and needs `fill`."""
    density: Annotated[Density | None, Usual("650 kg/m3", "1400 kg/m3")] = None
    """The liquid's density. By default, in kg/m3: diesel 870, gasoline 740, lube oil 920, fresh water 1000, sewage
    and ballast 1025."""
    specific_gravity: Annotated[float, number(most=2)] | None = None
    """In place of `density`: its ratio to 1000 kg/m3."""
    shape: Annotated[Literal["box", "hull"], Choice()] = "box"
    """box, which needs all six limits; or hull: the part of the hull within the limits that are given. An
    `outline`, a `section` or a `mesh` cuts either one further, and gives the limits that it can."""
    from_: Annotated[OverhangingPosition, ALONG] = Field(alias="from")
    """The position of its forward end."""
    to: Annotated[OverhangingPosition, ALONG]
    """The position of its after end."""
    port: Annotated[Offset | None, Usual("-1 B", "B")] = None
    """The offset of its port side: positive to starboard of the centerline, negative to port."""
    starboard: Annotated[Offset | None, Usual("-1 B", "B")] = None
    """The offset of its starboard side."""
    bottom: Annotated[Offset | None, Usual("-1 D", "D + 10 m")] = None
    """The height of its bottom above the baseline."""
    top: Annotated[Offset | None, Usual("-1 D", "D + 12 m")] = None
    """The height of its top."""
    ghs: Text | None = None
    """In place of the shape and limits: the name of a tank in the hull's GHS file."""
    both_sides: YesNo = False
    """Whether the other side has its mirror image. The two are named `NAME, port` and `NAME, starboard`."""
    cross_connected: YesNo | None = None
    """Whether liquid can run to its mirror image under way; or, for a single tank, to the others of the same
    contents that are so marked."""
    permeability: Annotated[Percent | None, Usual("70 %", "100 %")] = None
    """The share of its volume that liquid can fill. By default, all."""
    capacity: Annotated[
        Annotated[Quantity, measured(replace(kinds.CAPACITY, example="500 gal or 1900 L"))] | None,
        Usual("0", "0.3 LBD"),
    ] = None
    """In place of `permeability`: what it is known to hold when full."""
    sounding_table: Annotated[tuple[SoundingRow, ...], Field(max_length=500)] = ()
    """The tank's own calibration, up to full. It gives the capacity, and the contents at a sounding."""
    roll_tank: YesNo = False
    """Whether it is a passive roll stabilization tank, whose free surface 170.295 reduces."""
    fill: Annotated[Percent | None, ANY_SHARE] = None
    """Ballast and other: how full it is kept."""
    least_fill: Annotated[Percent | None, ANY_SHARE] = None
    """Ballast and other, if its level is changed in service: the least that it holds. Both levels are worked."""

    @model_validator(mode="before")
    @classmethod
    def _any_liquid(cls, data: Any) -> Any:
        """A misspelt fuel must not become a liquid that is never consumed."""
        if not isinstance(data, dict) or not isinstance(name := data.get("contents"), str):
            return data
        known = (*get_args(Liquid), *_LIQUIDS.synonyms)
        word = choice_word(name, known)
        if (
            word in known
            or choice_meant(word, known)
            or not (data.get("density") or data.get("specific_gravity"))
        ):
            return data
        return data | {"contents": "other", "liquid": data.get("liquid") or name}

    @property
    def kind_of_liquid(self) -> str:
        return self.liquid.lower() if self.liquid else self.contents

    @property
    def is_consumed(self) -> bool:
        return self.consumable or self.contents in CONSUMABLE

    @property
    def own_density(self) -> float | None:
        """In kg/m3."""
        if self.specific_gravity is not None:
            return 1000 * self.specific_gravity
        return None if self.density is None else si(self.density)

    @property
    def known_capacity(self) -> float | None:
        """In m3."""
        if self.capacity is None:
            return si(self.sounding_table[-1].volume) if self.sounding_table else None
        return si(self.capacity)

    @property
    def names(self) -> tuple[str, ...]:
        return side_names(self.name, self.both_sides)

    @property
    def limits(self) -> tuple[Limits, Limits, Limits]:
        """The least and greatest x, y and z, in metres. None where only the hull bounds it."""
        fore, aft = sorted((si(self.from_), si(self.to)))
        return (
            (fore, aft),
            (_metres(self.port), _metres(self.starboard)),
            (_metres(self.bottom), _metres(self.top)),
        )

    @cross_check
    def _has_a_size(self, file: _File) -> Iterator[Fault]:
        yield from backward_extent(self.from_, self.to, file)
        for key in ("port", "starboard", "bottom", "top"):
            if self.shape == "box" and getattr(self, key) is None:
                yield Fault(key, NO_LIMIT, "Add it, or cut the tank from the hull: `shape: hull`.")
        _, (port, starboard), (bottom, top) = self.limits
        if port is not None and starboard is not None and starboard - port <= 1e-6:
            fix = "Offsets are positive to starboard, so a tank on the centerline has a negative `port`."
            yield Fault("starboard", "This is not to starboard of `port`.", fix)
        if bottom is not None and top is not None and top - bottom <= 1e-6:
            yield Fault("top", "This is not above `bottom`.", "Measure both upward from the baseline.")
        for key, side in (("port", port), ("starboard", starboard)):
            if self.shape == "box" and abs(side or 0) > WIDEST_DECK * si(file.vessel.beam) / 2:
                yield Fault(key, "This lies outside the beam.", CHECK_UNITS)

    @cross_check
    def _few_levels_vary(self, file: _File) -> Iterator[Fault]:
        varying = [each for each in file.tanks if each.least_fill is not None]
        if any(each is self for each in varying[4:]):
            fix = "Each doubles the conditions. Give the rest a fixed `fill`, and vary them in conditions of your own."
            yield Fault("least_fill", "At most four entries may have this.", fix)

    @cross_check
    def _capacity_is_one_figure(self, _: object) -> Iterator[Fault]:
        if self.permeability is not None and self.known_capacity is not None:
            yield Fault("permeability", "The capacity gives this.", "Leave it out.")
        for index, (lower, upper) in enumerate(pairwise(self.sounding_table), 1):
            if si(upper.sounding) <= si(lower.sounding) or si(upper.volume) <= si(lower.volume):
                fix = "List the soundings from empty to full, each with more than the last."
                yield Fault(("sounding_table", index), "This does not rise from the row before.", fix)
        if self.sounding_table:
            full = si(self.sounding_table[-1].volume)
            if full <= 0 or abs((self.known_capacity or 0) / full - 1) > 0.01:
                yield Fault(
                    "sounding_table", "This does not end at the tank's capacity.", "Carry it up to full."
                )

    @cross_check
    def _has_a_hull(self, file: _File) -> Iterator[Fault]:
        if self.shape == "hull" and file.hull is None:
            yield Fault("shape", "There is no hull to cut this tank from.", "Add `hull`, or make it a box.")

    @cross_check
    def _pair_is_clear(self, file: _File) -> Iterator[Fault]:
        port, starboard = self.limits[1]
        if self.both_sides:
            if (port is None or port < 0) and (starboard is None or starboard > 0):
                fix = "Limit it to one side with `port` and `starboard`, or leave `both_sides` out."
                yield Fault("both_sides", "This tank crosses the centerline, so it overlaps its image.", fix)
            if self.cross_connected is None:
                fix = "Add `cross_connected: yes`, or `no` if there is no pipe or its valve is kept shut."
                yield Fault("cross_connected", "An open cross-connection multiplies the free surface.", fix)
        elif self.cross_connected and not any(
            each is not self
            and each.cross_connected
            and not each.both_sides
            and each.kind_of_liquid == self.kind_of_liquid
            for each in file.tanks
        ):
            fix = "Mark the other tank too, or give this one `both_sides: yes`."
            yield Fault("cross_connected", "No other single tank of these contents is cross-connected.", fix)

    @cross_check
    def _liquid_is_described(self, _: object) -> Iterator[Fault]:
        if self.contents == "other" and self.own_density is None:
            yield Fault("density", "This liquid has no usual density.", "Add `density`.")
        if self.density is not None and self.specific_gravity is not None:
            yield Fault("specific_gravity", "There is a density too.", "Give one of the two.")
        for key in ("liquid", "consumable"):
            if (
                getattr(self, key)
                and self.contents != "other"
                and (key == "liquid" or self.contents not in CONSUMABLE)
            ):
                yield Fault(key, f"This does not go with {self.contents}.", "Leave it out.")
        if self.roll_tank and (self.is_consumed or self.fill is None):
            fix = "Make its contents ballast or other, and give `fill`."
            yield Fault("roll_tank", "A roll tank is kept at its working level.", fix)
        if self.own_density is not None and not 500 <= self.own_density <= 2000:
            yield Fault(
                "specific_gravity" if self.density is None else "density",
                "No liquid carried in a tank has this density.",
                CHECK_UNITS,
            )
        if self.fill is not None and (self.consumable or self.contents not in ("ballast", "other")):
            fix = "Leave it out. A condition of your own can set it under `tanks`."
            yield Fault("fill", "This tank's level changes with the loading condition.", fix)
        if self.least_fill is not None and (self.fill is None or si(self.least_fill) >= si(self.fill)):
            yield Fault(
                "least_fill", "This needs a greater `fill`.", "Give the most that the tank holds as `fill`."
            )
        if self.permeability is not None and si(self.permeability) < 0.5:
            yield Fault("permeability", "This is too small for a tank.", "It is usually 95 % to 100 %.")


def _metres(length: Quantity | None) -> float | None:
    return None if length is None else si(length)
