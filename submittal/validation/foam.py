"""Flotation foam, against the room that its compartment has for it."""

from collections.abc import Iterator
from itertools import pairwise

from submittal.arrangement import Arrangement
from submittal.arrangement.measurements import point
from submittal.units import kinds, si
from submittal.validation.finding import Finding, Severity, shown

_KEY = "watertight_integrity.foam"
# The share of an engine room or a cabin that foam may fill, and leave it fit for its use.
_BESIDE_ITS_USE = 0.4


def findings(vessel: Arrangement) -> Iterator[Finding]:
    listed, form = vessel.file.watertight_integrity.foam, vessel.form
    blocks = {
        n: (point(each.at), si(each.volume))
        for n, each in enumerate(listed)
        if each.at is not None and each.volume is not None
    }
    if not blocks or form.depth is None:
        return

    def overfilled(inside: list[int], most: float, where: str) -> Iterator[Finding]:
        if (volume := sum(blocks[n][1] for n in inside)) > most:
            yield Finding(
                Severity.DOUBT,
                [f"{_KEY}[{n}].volume" for n in sorted(inside, key=lambda n: -blocks[n][1])],
                f"{shown(vessel, volume, 'm3', kinds.VOLUME)} of foam is placed in {where}, which has room "
                f"for at most {shown(vessel, most, 'm3', kinds.VOLUME)}.",
                alternatives=[{_KEY: tuple(each for n, each in enumerate(listed) if n not in inside)}],
                is_marginal=True,
            )

    ends = [0.0, *(each.x for each in vessel.bulkheads), form.length]
    for number, (fore, aft) in enumerate(pairwise(ends), 1):
        depth = max(map(form.deck_height, (fore, aft))) - form.bottom
        inside = [n for n, (at, _) in blocks.items() if fore <= at[0] < aft]
        yield from overfilled(inside, (aft - fore) * form.beam * depth, f"compartment {number}")
        for n in inside:
            # Even spread over the whole bottom, it has its center at half its thickness.
            (_, _, z), volume = blocks[n]
            if z - form.bottom < volume / (2 * (aft - fore) * form.beam):
                yield Finding(
                    Severity.DOUBT,
                    [f"{_KEY}[{n}].at[2]", f"{_KEY}[{n}].volume"],
                    "So much foam cannot have its center so low. Heights are taken from the baseline.",
                    alternatives=[{_KEY: (*listed[:n], *listed[n + 1 :])}],
                    is_marginal=True,
                )
    for space in vessel.spaces:
        if space.use in ("machinery", "accommodation"):
            inside = [n for n, (at, _) in blocks.items() if space.holds(at)]
            yield from overfilled(inside, _BESIDE_ITS_USE * space.volume, space.name)
