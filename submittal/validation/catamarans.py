"""The four figures that a sailing catamaran is judged on, against the rest of the vessel."""

from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.arrangement.measurements import si_or_none
from submittal.arrangement.windage import sail_plan
from submittal.hull.water import SEA_WATER
from submittal.units import quantity, si
from submittal.validation.finding import Finding, Severity, area, meters, shown, weight
from submittal.vessel.models.intact import SailingCatamaran

_KEY = "intact.sailing_catamaran"
# How far a typed figure may fall short of the listed sails', and of one that is worked back from a side area.
_ROUNDING, _WORKED_BACK = 0.05, 0.15
# As shares of the length: the narrowest hull that carries passengers, the narrowest such vessel, and the longest rig.
_NARROWEST_HULL, _NARROWEST, _LONGEST = 0.04, 0.3, 1.25
# The fullest that a sailing hull is, as a block coefficient.
_FULLEST = 0.7
# The height in meters taken for a house that is not drawn.
_HOUSE = 1.5
# Sail area over the volume to the power 2/3: too little to sail with, and a full rig.
_BARE_POLES, _FULL_RIG = 7, 25
# One person in kilograms, and what stores and the last of the liquids add to the lightship.
_PERSON, _ON_ARRIVAL = 84, 1.1


def findings(vessel: Arrangement) -> Iterator[Finding]:
    file = vessel.file
    typed = file.intact.sailing_catamaran or SailingCatamaran()
    yield from _spacing_twice(vessel, typed)
    sails = sail_plan(vessel.source)
    listed = sails and (sails[0], sails[1] - vessel.form.drawn_depth)
    if listed:
        yield from _against_the_sails(vessel, typed, *listed)
    if not file.vessel.sails or file.vessel.hull_form != "catamaran":
        return
    yield from _narrow(vessel)
    yield from _lightest_left_out(vessel)
    if typed.hull_spacing is not None:
        yield from _breadth_of_the_hulls(vessel, si(typed.hull_spacing))
    size = si_or_none(typed.sail_area) or (listed and listed[0])
    height = si_or_none(typed.sail_height) or (listed and listed[1])
    if size and height:
        yield from _small_rig(vessel, typed)
        yield from _low_center(vessel, size, height)
        yield from _against_a_monohulls_keys(vessel, size, height)


def _spacing_twice(vessel: Arrangement, typed: SailingCatamaran) -> Iterator[Finding]:
    file, key = vessel.file, f"{_KEY}.hull_spacing"
    if typed.hull_spacing is None:
        return
    spacings = {
        "hull.hull_spacing": si_or_none(file.hull.hull_spacing) if file.hull else None,
        "pontoons.spacing": si_or_none(file.pontoons.spacing) if file.pontoons else None,
    }
    if not any(spacings.values()):
        spacings["hull.file"] = _drawn_spacing(vessel)
    for other, spacing in spacings.items():
        if spacing is not None and si(typed.hull_spacing) > 1.02 * spacing:
            message = (
                f"The distance between the hulls is given twice, and the other is {shown(vessel, spacing)}."
            )
            yield Finding(
                Severity.CONTRADICTION, [key, other], message, alternatives=[{key: meters(spacing)}]
            )


def _drawn_spacing(vessel: Arrangement) -> float | None:
    """Between the middles of the hulls' lowest parts."""
    hull, form = vessel.source.hull, vessel.form
    if hull is None or vessel.file.vessel.hull_form != "catamaran":
        return None
    low = hull.space(
        y=(0.0, form.beam), z=(form.bottom - 1, form.bottom + 0.25 * (form.drawn_depth - form.bottom))
    )
    return None if low is None else float(low.bounds[:, 1].sum())


def _against_the_sails(
    vessel: Arrangement, typed: SailingCatamaran, size: float, height: float
) -> Iterator[Finding]:
    figures = {"sail_area": (quantity(size, "m2"), area(vessel, size))}
    if vessel.form.depth is not None:
        figures["sail_height"] = meters(height), f"a center {shown(vessel, height)} above the deck"
    for name, (figure, text) in figures.items():
        if (value := getattr(typed, name)) is not None and si(value) < (1 - _ROUNDING) * si(figure):
            yield Finding(
                Severity.CONTRADICTION,
                [f"{_KEY}.{name}", "windage"],
                f"The sails that are listed have {text}, which is more than is typed.",
                expected=(0.8 * si(figure), 1.5 * si(figure)),
                alternatives=[{f"{_KEY}.{name}": figure}],
            )


def _narrow(vessel: Arrangement) -> Iterator[Finding]:
    form = vessel.form
    if form.is_schematic and form.beam < _NARROWEST * form.length:
        message = f"A beam of {shown(vessel, form.beam)} is that of a monohull of this length."
        yield Finding(Severity.DOUBT, ["vessel.hull_form", "vessel.beam"], message)


def _breadth_of_the_hulls(vessel: Arrangement, spacing: float) -> Iterator[Finding]:
    """The beam less the spacing is the breadth of one hull, and two such hulls must float the vessel."""
    form, key = vessel.form, f"{_KEY}.hull_spacing"
    if not form.is_schematic:
        return
    if spacing > (most := form.beam - _NARROWEST_HULL * form.length):
        yield Finding(
            Severity.DOUBT,
            [key, "vessel.beam"],
            f"This leaves each hull only {shown(vessel, form.beam - spacing)} wide. Measure between centerlines.",
            alternatives=[{key: meters(most - _NARROWEST_HULL * form.length)}],
        )
        return
    draft = _FULLEST * form.drawn_depth if form.draft is None else form.draft.value
    floated = 2 * _FULLEST * SEA_WATER * form.length * (form.beam - spacing) * draft
    for n, condition in enumerate(vessel.file.conditions if form.depth or form.draft else ()):
        if condition.displacement is not None and si(condition.displacement) > floated:
            yield Finding(
                Severity.DOUBT,
                [f"conditions[{n}].displacement", key, "vessel.beam"],
                f"Two hulls {shown(vessel, form.beam - spacing)} wide float at most {weight(vessel, floated)}.",
                expected=(floated / 4, floated),
            )


def _low_center(vessel: Arrangement, size: float, height: float) -> Iterator[Finding]:
    """The lowest rig is a triangle whose foot lies on the deck, from the end of a bowsprit to the end of a boom."""
    if height < (lowest := 2 * size / (_LONGEST * vessel.form.length) / 3):
        yield Finding(
            Severity.DOUBT,
            [f"{_KEY}.sail_height", f"{_KEY}.sail_area"],
            f"{area(vessel, size)} of sail on this length is centered at least {shown(vessel, lowest)} above the deck.",
            expected=(lowest, 4 * lowest),
        )


def _against_a_monohulls_keys(vessel: Arrangement, size: float, height: float) -> Iterator[Finding]:
    """No rule reads these for a catamaran, but they describe the same rig, with the hull and its house."""
    file, form = vessel.file, vessel.form
    bare = form.length * (form.drawn_depth - form.drawn_draft + _HOUSE)
    others = [
        (f"conditions[{n}].stated", "sail_lever", each.stated, form.drawn_depth - form.drawn_draft / 2)
        for n, each in enumerate(file.conditions)
        if each.stated
    ]
    tests = [("intact.test", "sail_centroid_height", file.intact.test, form.drawn_depth - form.drawn_draft)]
    for key, name, keys, deck in (*others, *tests):
        if keys is None:
            continue
        whole, lever = si_or_none(keys.sail_area), si_or_none(getattr(keys, name))
        sails = 0.0 if whole is None else whole - (si_or_none(keys.windage_area) or bare)
        # The hull's side draws the center down, so that of the sails alone is higher still.
        center = 0.0 if lever is None else lever - deck
        if size * height < (1 - _WORKED_BACK) * max(sails, size) * max(center, height):
            is_larger = sails / size > center / height
            what = (
                f"{area(vessel, sails)} of sail"
                if is_larger
                else f"a center {shown(vessel, center)} above the deck"
            )
            yield Finding(
                Severity.CONTRADICTION,
                [f"{key}.{'sail_area' if is_larger else name}", _KEY],
                f"This makes at least {what}, which is more than the catamaran is judged on.",
                alternatives=[
                    {
                        _KEY: (file.intact.sailing_catamaran or SailingCatamaran()).model_copy(
                            update={
                                "sail_area": quantity(max(sails, size), "m2"),
                                "sail_height": meters(max(center, height)),
                            }
                        )
                    }
                ],
            )


def _lightest(vessel: Arrangement) -> tuple[float, str] | None:
    """The least displacement that a condition gives, with its key."""
    typed = ((si_or_none(each.displacement), n) for n, each in enumerate(vessel.file.conditions))
    return min(((total, f"conditions[{n}].displacement") for total, n in typed if total), default=None)


def _lightest_left_out(vessel: Arrangement) -> Iterator[Finding]:
    """Weight is what holds a catamaran up, and without a hull only the conditions that are listed are judged."""
    light, least = vessel.file.lightship, _lightest(vessel)
    if not vessel.form.is_schematic or least is None or light is None or light.weight is None:
        return
    if least[0] > (arriving := _ON_ARRIVAL * si(light.weight) + vessel.file.service.persons * _PERSON):
        yield Finding(
            Severity.DOUBT,
            [least[1], "lightship.weight"],
            f"With low tanks the vessel weighs about {weight(vessel, arriving)}, but no condition is so light.",
            alternatives=[{least[1]: quantity(arriving, "kg")}],
            is_marginal=True,
        )


def _small_rig(vessel: Arrangement, typed: SailingCatamaran) -> Iterator[Finding]:
    if typed.sail_area is None or (least := _lightest(vessel)) is None:
        return
    scale, key = (least[0] / SEA_WATER) ** (2 / 3), f"{_KEY}.sail_area"
    if si(typed.sail_area) < _BARE_POLES * scale:
        yield Finding(
            Severity.DOUBT,
            [key, least[1]],
            f"{area(vessel, si(typed.sail_area))} is very little sail for a vessel of {weight(vessel, least[0])}.",
            alternatives=[{key: quantity(_FULL_RIG * scale, "m2")}],
            is_marginal=True,
        )
