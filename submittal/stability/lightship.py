"""The lightship, from whichever basis the file gives. Kilograms and metres."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from submittal.arrangement.memo import per_source
from submittal.stability import inclining
from submittal.stability.weights import Item, combined, point
from submittal.units import Quantity, si
from submittal.units.registry import same_dimension
from submittal.vessel.models.lightship import LightshipKeys, Margin, StabilityTest
from submittal.vessel.reader import Source
from submittal.worksheet import Missing

_TEST = "lightship.test"


@dataclass(frozen=True)
class Lightship:
    total: Item | None = None
    """None if keys are `missing`."""
    missing: tuple[str, ...] = ()
    parts: tuple[Item, ...] = ()
    """What adds up to the total. A weight that comes off is negative."""
    waterline: inclining.Waterline | None = None
    plot: inclining.Plot | None = None
    soundings: tuple[inclining.Sounded, ...] = ()
    free_surface_moment: float | None = None
    """At the test."""
    base: Item | None = None
    """Before the weights that are added, removed and moved, and before any margin."""
    changed: Item | None = None
    """After those weights, and before any margin."""


@per_source
def lightship(source: Source) -> Lightship:
    keys = source.file.lightship
    if keys is None:
        return Lightship(missing=("lightship",))
    soundings = tuple(inclining.sounded(source, keys.test)) if keys.test else ()
    liquids = (each.contents for each in soundings if each.contents.weight)
    changes = [*(Item(f"Remove: {each.name}", -each.weight, each.cg) for each in liquids), *_changes(keys)]
    if keys.basis == "stated":
        found = _stated(keys)
    elif keys.basis == "estimate":
        items = tuple(Item(item.name, si(item.weight), point(item.at)) for item in keys.items)
        found = Lightship(parts=items, missing=() if items else ("lightship.items",))
    else:
        found = _tested(source, keys, changes, soundings) if keys.test else Lightship(missing=(_TEST,))
    if found.missing:
        return found
    parts = (*found.parts, *changes)
    if sum(part.weight for part in parts) <= 0:
        key = Missing("lightship.remove", "weights that are less than the vessel's")
        return replace(found, parts=(), missing=(key,))
    changed = combined("Lightship", parts)
    parts = (*parts, *(_margins(keys.margin, changed) if keys.margin else ()))
    base = combined("Lightship", found.parts)
    return replace(found, parts=parts, total=combined("Lightship", parts), base=base, changed=changed)


def _margins(margin: Margin, light: Item) -> Iterator[Item]:
    def amount(typed: Quantity, whole: float) -> tuple[float, str]:
        return (
            (si(typed) * abs(whole), f" of {100 * si(typed):g}%")
            if same_dimension(typed, "%")
            else (si(typed), "")
        )

    weight, (x, y, z) = light.weight, light.cg
    if margin.weight is not None:
        more, share = amount(margin.weight, weight)
        weight += more
        yield Item(f"Margin{share} on weight", more, light.cg)
    if margin.vcg is not None:
        rise, share = amount(margin.vcg, z)
        yield Item(f"Margin{share} on VCG, from", -weight, light.cg)
        yield Item(f"Margin{share} on VCG, to", weight, (x, y, z + rise))


def _changes(keys: LightshipKeys) -> list[Item]:
    changes = [Item(f"Remove: {item.name}", -si(item.weight), point(item.at)) for item in keys.remove]
    changes += [Item(f"Add: {item.name}", si(item.weight), point(item.at)) for item in keys.add]
    for item in keys.move:
        changes.append(Item(f"Move: {item.name}, from", -si(item.weight), point(item.from_)))
        changes.append(Item(f"Move: {item.name}, to", si(item.weight), point(item.to)))
    return changes


def _absent(prefix: str, **values: object) -> list[str]:
    return [f"{prefix}.{key}" for key, value in values.items() if value is None]


def _stated(keys: LightshipKeys) -> Lightship:
    if keys.weight is None or keys.lcg is None or keys.vcg is None:
        return Lightship(missing=tuple(_absent("lightship", weight=keys.weight, lcg=keys.lcg, vcg=keys.vcg)))
    cg = si(keys.lcg), 0.0 if keys.tcg is None else si(keys.tcg), si(keys.vcg)
    return Lightship(parts=(Item("As stated", si(keys.weight), cg),))


def _tested(
    source: Source, keys: LightshipKeys, changes: list[Item], soundings: tuple[inclining.Sounded, ...]
) -> Lightship:
    test, inclined = keys.test or StabilityTest(), keys.basis == "inclining"
    plot = inclining.plot(test) if test.shifts else None
    missing = _absent(_TEST, shifts=plot) if inclined else _absent("lightship", vcg=keys.vcg)
    if plot and plot.slope <= 0:
        plot, missing = None, [Missing(f"{_TEST}.shifts", "readings that heel the vessel toward the weights")]
    water = None
    if test.displacement is not None:
        missing += _absent(_TEST, lcg=test.lcg, km=test.km if inclined else 0)
    elif test.readings and source.hull is not None:
        water = inclining.waterline(test, source.hull, sum(source.file.ends) / 2)
        missing += _absent(_TEST, water_density=test.water_density)
        if water.volume <= 0:
            missing.append(Missing(f"{_TEST}.{test.readings_key}", "readings at which the hull floats"))
    else:
        missing += ["hull" if test.readings else f"{_TEST}.freeboards"]
    missing += [
        Missing(f"{_TEST}.soundings[{each.entry}].sounding", "a depth that lies within the tank")
        for each in soundings
        if each.overflows
    ]
    slack = None if test.free_surface_moment is None else si(test.free_surface_moment)
    if soundings:
        slack = sum(each.free_surface_moment for each in soundings)
    if missing:
        return Lightship(missing=tuple(missing), waterline=water, plot=plot)

    if water and test.water_density is not None:
        weight, metacenter, plumb = water.volume * si(test.water_density), water.metacenter, water.plumb
    else:
        assert test.displacement is not None and test.lcg is not None
        weight, plumb = si(test.displacement), (0.0, 0.0, 1.0)
        metacenter = si(test.lcg), 0.0, 0.0 if test.km is None else si(test.km)
    if plot:
        height = metacenter[2] - (1 / plot.slope + (slack or 0.0)) / weight
    else:
        # A survey finds no height. The assumed one is the lightship's, so the changes are worked back.
        assert keys.vcg is not None
        light = weight + sum(change.weight for change in changes)
        height = (light * si(keys.vcg) - sum(change.weight * change.cg[2] for change in changes)) / weight
    x, y, z = (
        start + slope * (height - metacenter[2]) for start, slope in zip(metacenter, plumb, strict=True)
    )
    tested = Item("As inclined" if inclined else "As surveyed", weight, (x, y, z))
    return Lightship(
        parts=(tested,), waterline=water, plot=plot, soundings=soundings, free_surface_moment=slack
    )
