"""Trace the greatest VCG of each rule over the stations, and confirm it with every part of that rule."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from submittal.advice.limits.quiet import quietly
from submittal.advice.limits.vcg_criteria import Standard
from submittal.advice.limits.vcg_grid import Station
from submittal.advice.limits.vcg_search import highest, is_met
from submittal.advice.remedies.ruler import Ruler, Rulers
from submittal.progress import tracked
from submittal.stability.conditions import LoadingCondition
from submittal.units import quantity, si
from submittal.vessel.reader import Source
from submittal.worksheet import Check, worst

HEIGHT: Rulers = {"us": Ruler("ft", 100), "metric": Ruler("m", 200)}

Key = tuple[Standard, str | None]


@dataclass(frozen=True)
class Found:
    mark: int | None
    """None if no height above the keel passes."""
    stop: Check | None
    """What is not met one mark higher. None if that is above the metacenter, where the search ends."""


def _guess(found: dict[Station, Found], station: Station, otherwise: int) -> int:
    """The last height found, changed as it was between the same weights at the trim before; or else carried on."""
    marks = {(each.trim, each.weight): at.mark for each, at in found.items() if at.mark is not None}
    own = [(weight, mark) for (trim, weight), mark in marks.items() if trim == station.trim]
    other = {weight: mark for (trim, weight), mark in marks.items() if trim != station.trim}
    if station.weight in other:
        return other[station.weight] + (own[-1][1] - other.get(own[-1][0], own[-1][1]) if own else 0)
    if len(own) < 2:
        return own[0][1] if own else otherwise
    (w0, m0), (w1, m1) = own[-2:]
    return round(m1 + (m1 - m0) * (station.weight - w1) / (w1 - w0))


class Tracer:
    def __init__(self, source: Source) -> None:
        assert source.hull is not None
        self.source, self.ruler = source, HEIGHT[source.file.units]
        self.floor = self.mark(float(source.hull.mesh.bounds[0, 2]))
        self._conditions: dict[tuple[Station, int], LoadingCondition] = {}
        self._checks: dict[tuple[Key, Station, int], Check] = {}

    def mark(self, height: float) -> int:
        return self.ruler.down(quantity(height, "m"))

    def height(self, mark: int) -> float:
        return si(quantity(self.ruler.number(mark), self.ruler.unit))

    def judged(self, key: Key, places: Sequence[tuple[Station, int]]) -> list[Check]:
        """Flooding is much quicker for many conditions at once."""
        if new := [place for place in places if (key, *place) not in self._checks]:
            for station, mark in new:
                if (station, mark) not in self._conditions:
                    self._conditions[station, mark] = station.condition(self.source, self.height(mark))
            checks = key[0].parts[key[1]]([self._conditions[place] for place in new])
            self._checks |= {(key, *place): check for place, check in zip(new, checks, strict=True)}
        return [self._checks[key, *place] for place in places]

    def one(self, key: Key, station: Station, mark: int) -> Check:
        return self.judged(key, [(station, mark)])[0]

    def lowered(self, key: Key, station: Station, found: Found, guess: int) -> Found:
        """No higher than what has been found, and met by this part too."""
        if found.mark is None:
            return found
        mark = highest(partial(self.one, key, station), guess, self.floor, found.mark)
        if mark == found.mark:
            return found
        return Found(mark, self.one(key, station, self.floor if mark is None else mark + 1))

    def traced(self, standard: Standard, stations: Sequence[Station], guess: int) -> dict[Station, Found]:
        """The part that governs at the first station is searched at the others, and the rest only confirm."""
        keys, first = [(standard, subject) for subject in standard.parts], stations[0]
        key, found = (standard, standard.likeliest), dict[Station, Found]()
        for station in tracked(stations, f"Maximum VCG, {standard.rule.number}"):
            guess = _guess(found, station, guess)
            found[station] = self.lowered(key, station, Found(self.mark(station.km), None), guess)
            if station is first:
                with quietly():
                    found = self.confirmed(keys, found)
                key = key if (stop := found[first].stop) is None else (standard, stop.subject)
                key = key if key in keys else keys[0]
        return self.confirmed(keys, found)

    def confirmed(self, keys: Sequence[Key], found: dict[Station, Found]) -> dict[Station, Found]:
        """Lowered wherever need be, until every part has been worked at the very height that is given."""
        found = dict(found)
        while True:
            places = [(station, each.mark) for station, each in found.items() if each.mark is not None]
            results = zip(*(self.judged(key, places) for key in tracked(keys, "Confirming")), strict=True)
            settled = True
            for (station, mark), checks in zip(places, list(results), strict=True):
                if unmet := [check for check in checks if not is_met(check)]:
                    key, settled = keys[checks.index(worst(unmet))], False
                    found[station] = self.lowered(key, station, found[station], mark)
            if settled:
                return found
