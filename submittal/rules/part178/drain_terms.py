"""The terms of 178.450 for one group of areas, clipped to the after two thirds of the deck."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from submittal.arrangement import arrangement
from submittal.arrangement.decks import covered_length
from submittal.rules.closures.drains import why_not_counted
from submittal.rules.context import RuleContext
from submittal.rules.part178.decks import keyed
from submittal.rules.terms import forward_third
from submittal.units import Quantity, exceeds, quantity, si
from submittal.units.kinds import AREA, LENGTH, SHORT, SMALL_AREA, VOLUME
from submittal.vessel.models.drainage import Drain, DrainedArea
from submittal.worksheet import (
    PI,
    Expr,
    Given,
    Missing,
    Step,
    Symbol,
    const,
    count,
    given,
    greater,
    step,
    total,
)


@dataclass(frozen=True)
class Opening:
    """One entry of the drain schedule. `area` is None if it does not count, and `excluded` then says why."""

    serves: DrainedArea
    drain: Drain
    area: Step | None
    excluded: str | None = None


def by_side(openings: Iterable[Opening]) -> dict[str, Quantity]:
    """The counted area on each side; empty if no drain names its side."""
    areas: dict[str, Quantity] = {}
    for opening in openings:
        if opening.area is not None and opening.area.value is not None:
            sides = (
                ("port", "starboard")
                if opening.drain.side == "both"
                else (opening.drain.side or "not given",)
            )
            for side in sides:
                areas[side] = areas.get(side, quantity(0, "in2")) + opening.area.value / len(sides)
    return {} if list(areas) == ["not given"] else areas


@dataclass
class Terms:
    """`letter` is R for recesses and D for weather decks, as in the regulation's symbols."""

    ctx: RuleContext
    group: str
    letter: str
    warnings: list[str] = field(default_factory=list)
    readings: list[str] = field(default_factory=list)
    openings: list[Opening] = field(default_factory=list)
    held: dict[str, Expr] = field(default_factory=dict)
    """The volume that each area holds, by its key."""

    @property
    def line(self) -> float:
        return forward_third(self.ctx)

    @property
    def areas(self) -> list[tuple[str, DrainedArea]]:
        return [
            (key, area) for key, area in keyed(self.ctx, self.group) if exceeds(si(area.ends[1]), self.line)
        ]

    @property
    def name(self) -> str:
        return "recess" if self.letter == "R" else "weather deck"

    def length(self) -> Given:
        keys = {key for key, _ in self.areas}
        areas = (area for area in arrangement(self.ctx.source).drained_decks if area.key in keys)
        covered = quantity(covered_length(areas, abaft=self.line), "m")
        text = f"Length of {self.name} in the after 2/3"
        return given(f"L_{self.letter}", covered, LENGTH, text, source="derived")

    def volume(self) -> Step:
        # Summed before the ratio is applied: entering one well as two halves must not halve the answer.
        marks = [str(n) for n in range(1, len(self.areas) + 1)] if len(self.areas) > 1 else [""]
        self.held = {
            key: self._held(key, area, mark) for (key, area), mark in zip(self.areas, marks, strict=True)
        }
        return step(
            f"Q_{self.letter}", total(self.held.values()), VOLUME, f"{self.name.capitalize()} volume", "(a)"
        )

    def provided(self, first: int) -> Symbol:
        """`first` is the number that this group's first drain takes in the schedule."""
        drains = [(area, drain) for _, area in keyed(self.ctx, self.group) for drain in area.drains or ()]
        self.openings = [self._opening(area, drain, n) for n, (area, drain) in enumerate(drains, first)]
        symbol, text = f"A_p{self.letter}", f"Drain area provided, {self.name}"
        if unlisted := [f"{key}.drains" for key, area in self.areas if area.drains is None]:
            return given(symbol, None, SMALL_AREA, text, key=unlisted)
        counted = [opening.area for opening in self.openings if opening.area is not None]
        if not counted:
            return given(symbol, quantity(0, "in2"), SMALL_AREA, text)
        return counted[0] if len(counted) == 1 else step(symbol, total(counted), SMALL_AREA, text, "(a)")

    def _held(self, key: str, area: DrainedArea, mark: str) -> Expr:
        suffix, text = self.letter + mark, f"{area.name}: bulwark height"
        height = given(f"B_{suffix}", area.bulwark_height, LENGTH, text, key=f"{key}.bulwark_height")
        aft, forward = self._clipped(area)
        deck = given(
            f"D_{suffix}",
            None if aft is None else quantity(aft, "m2"),
            AREA,
            f"{area.name}: area in the after 2/3",
            key=Missing(f"{key}.area", "or width, or outline"),
            source="applicant" if area.area is not None else "derived",
        )
        if area.structure_volume is None:
            return height * deck
        symbol = f"V_{'R' if self.letter == 'R' else 'S'}{mark}"
        structure = given(symbol, area.structure_volume, VOLUME, f"{area.name}: structure")
        if not forward or area.structure_is_aft:
            # An input check keeps the whole structure inside the whole area, but not inside the after part.
            return (
                greater(height * deck - structure, const(0, "ft3")) if forward else height * deck - structure
            )
        self.readings.append("drainage_structure")
        text = f"{area.name}: area in the forward 1/3"
        ahead = given(f"F_{suffix}", quantity(forward, "m2"), AREA, text, source="derived")
        nothing = const(0, VOLUME.unit(self.ctx.system))
        return height * deck - greater(structure - height * ahead, nothing)

    def _clipped(self, area: DrainedArea) -> tuple[float | None, float]:
        """The area abaft and ahead of the line, in square metres."""
        if area.area is not None:
            return si(area.area), 0
        whole, aft = area.plan_area(), area.plan_area(self.line)
        if whole is None or aft is None or not exceeds(self.line, si(area.ends[0])):
            return whole, 0
        return aft, whole - aft

    def _opening(self, area: DrainedArea, drain: Drain, n: int) -> Opening:
        if why := why_not_counted(self.ctx, area, drain, self.line):
            self.warnings.append(f"{area.name}: drain {n} is not counted, as {why}.")
            return Opening(area, drain, None, why)
        number = count(f"n_{n}", drain.count, f"Drain {n}: number")
        if drain.diameter is not None:
            clear = number * PI * given(f"d_{n}", drain.diameter, SHORT, f"Drain {n}: diameter") ** 2 / 4
        elif drain.area is not None:
            clear = number * given(f"a_{n}", drain.area, SMALL_AREA, f"Drain {n}: area of one")
        else:
            width = given(f"w_{n}", drain.width, SHORT, f"Drain {n}: width")
            clear = number * width * given(f"h_{n}", drain.height, SHORT, f"Drain {n}: height")
        return Opening(area, drain, step(f"A_{n}", clear, SMALL_AREA, f"Drain {n}, {area.name}", "(a)"))
