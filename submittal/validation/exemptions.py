"""Fittings and tanks that one key excuses from a rule, where the rest of the file speaks against that key."""

from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.arrangement.superstructure import has_superstructure
from submittal.hull.water import SEA_WATER
from submittal.units import quantity, si
from submittal.validation.finding import Finding, Severity, marginal_doubt, meters, shown
from submittal.validation.freeboards import tolerance
from submittal.validation.wording import Wording
from submittal.vessel.models.watertight import Ballast

_TIGHT = "watertight_integrity"
_DRAWS_WATER = Wording(r"(?<!air )\b(intake|inlet|suction|pick-?up)|\b(sea ?chest|transducer)")
_LEADS_BELOW = Wording(r"\b(companionway|engine ?room|machinery|below|lower deck)")
_NO_EXHAUST = Wording(r"\b(bilge|toilet|head|sink|galley|shower|sewage|holding|scupper|drain)s?\b")
_IN_A_DECK = Wording(r"\b(cockpit|sole|lazarette|foredeck|fish ?hold)\b")
_STRUCTURE = Wording(r"\b(\w*house|cabin|hull|superstructure|bulwarks?|rail(ing)?s?)\s*\d*$")
_OPENS = Wording(r"(?<!non-)(?<!non )(?<!not )\b(opening|openable|hinged|sliding)\b")
_USED_UP = Wording(r"\b(fuel|diesel|gasoline|petrol|potable|fresh ?water|day tank)")


def findings(vessel: Arrangement) -> Iterator[Finding]:
    yield from _inlets(vessel)
    yield from _doors(vessel)
    yield from _unlisted_cockpit(vessel)
    yield from _hatches(vessel)
    yield from _named_otherwise(vessel)
    yield from _port_lights(vessel)
    yield from _fixed_levels(vessel)
    yield from _water_ballast(vessel)


def _inlets(vessel: Arrangement) -> Iterator[Finding]:
    for n, pipe in enumerate(vessel.file.watertight_integrity.through_hulls or ()):
        key, height = f"{_TIGHT}.through_hulls[{n}]", pipe.height_above_waterline
        if _DRAWS_WATER.search(pipe.name) and height is not None and si(height) > 0:
            key = f"{key}.height_above_waterline"
            message = (
                f"{pipe.name} is {shown(vessel, si(height))} above the water, where it could draw none. "
                "A height below the waterline is negative."
            )
            yield marginal_doubt([key], message, meters(-si(height)))


def _doors(vessel: Arrangement) -> Iterator[Finding]:
    doors = vessel.file.watertight_integrity.doors or ()
    below = [deck for deck in vessel.decks if deck.tier < 0]
    is_sealed = all(door.into_hull is False for door in doors)
    for n, door in enumerate(doors):
        key = f"{_TIGHT}.doors[{n}].into_hull"
        if door.into_hull is False and _LEADS_BELOW.search(door.name):
            yield marginal_doubt([key], f"{door.name} is said to give no access into the hull.", True)
        elif is_sealed and below and door.location != "elsewhere":
            message = (
                f"No door is said to give access into the hull, but passengers go down to {below[0].name}."
            )
            yield marginal_doubt([key, below[0].spaces[0].key], message, True)


def _unlisted_cockpit(vessel: Arrangement) -> Iterator[Finding]:
    """Under sail, 178.325 limits the length of a cockpit, and not that of a deck behind bulwarks."""
    file = vessel.file
    by_test = file.vessel.sails and file.intact_method == "simplified_test"
    if not by_test or file.vessel.deck != "well" or vessel.recesses:
        return
    for n, door in enumerate(file.watertight_integrity.doors or ()):
        if door.location == "cockpit":
            message = f"{door.name} opens onto a cockpit, but none is listed under drainage.recesses."
            yield marginal_doubt(["vessel.deck", f"{_TIGHT}.doors[{n}].location"], message, "cockpit")
            return


def _hatches(vessel: Arrangement) -> Iterator[Finding]:
    shapes, depth = vessel.file.windage, vessel.form.depth
    on_top = [
        (n, each) for n, each in enumerate(vessel.file.watertight_integrity.hatches or ()) if each.cabin_top
    ]
    if not on_top or shapes is None or depth is None or has_superstructure(vessel.source):
        return
    if not any(z > depth for shape in shapes if shape.is_fixed for _, z in shape.corners):
        for n, hatch in on_top:
            key = f"{_TIGHT}.hatches[{n}].cabin_top"
            message = f"{hatch.name} is in a cabin top, but no cabin is listed for windage."
            yield marginal_doubt([key, "windage"], message, False)


def _named_otherwise(vessel: Arrangement) -> Iterator[Finding]:
    """Entries whose own names speak against the key that excuses them."""
    listed = vessel.file.watertight_integrity
    for n, pipe in enumerate(listed.through_hulls or ()):
        is_other = _NO_EXHAUST.search(pipe.name) or _DRAWS_WATER.search(pipe.name)
        if pipe.engine_exhaust and is_other and "exhaust" not in pipe.name.lower():
            key = f"{_TIGHT}.through_hulls[{n}].engine_exhaust"
            yield marginal_doubt([key], f"{pipe.name} is excused as an engine exhaust.", False)
    for n, door in enumerate(listed.doors or ()):
        if (
            vessel.has_cockpit
            and "cockpit" in door.name.lower()
            and door.location in ("main_deck", "elsewhere")
        ):
            key = f"{_TIGHT}.doors[{n}].location"
            yield marginal_doubt([key], f"{door.name} is said not to open onto the cockpit.", "cockpit")
    for n, hatch in enumerate(listed.hatches or ()):
        if hatch.cabin_top and _IN_A_DECK.search(hatch.name):
            key = f"{_TIGHT}.hatches[{n}].cabin_top"
            yield marginal_doubt([key], f"{hatch.name} is said to be in a cabin top.", False)
    for n, shape in enumerate(vessel.file.windage or ()):
        if (shape.load or not shape.is_fixed) and _STRUCTURE.search(shape.name):
            fixed = shape.model_copy(
                update={"load": None, "sail": False, "spinnaker": False, "storm_sail": False}
            )
            message = (
                f"{shape.name} is named as part of the vessel, but catches the wind only as a load or a sail."
            )
            yield marginal_doubt([f"windage[{n}]"], message, fixed)


def _port_lights(vessel: Arrangement) -> Iterator[Finding]:
    form = vessel.form
    leaky = {each.name.casefold() for each in vessel.file.openings or () if each.closure == "open"}
    for n, light in enumerate(vessel.file.port_lights):
        key, sill = f"port_lights[{n}]", light.sill_above_waterline
        if not light.opening and light.name.casefold() in leaky:
            message = f"{light.name} is said to be fixed, but is open among the openings."
            yield marginal_doubt([f"{key}.opening", "openings"], message, True)
        elif not light.opening and _OPENS.search(light.name):
            yield marginal_doubt([f"{key}.opening"], f"{light.name} is said to be fixed.", True)
        if light.below_bulkhead_deck or sill is None or form.draft is None or form.depth is None:
            continue
        deck = form.deck_height(form.length / 2 if light.at is None else si(light.at))
        if line := vessel.file.subdivision.deck_at_side:
            deck = min(deck, *(si(each.height) for each in line))
        if si(sill) < deck - form.draft.value - tolerance(vessel):
            key = f"{key}.below_bulkhead_deck"
            message = f"{light.name} is said to lie above the bulkhead deck, but its sill is below that deck."
            yield marginal_doubt([key, "vessel.depth"], message, True)


def _fixed_levels(vessel: Arrangement) -> Iterator[Finding]:
    """A tank that is always full stays low in the vessel, and has no free surface."""
    for n, tank in enumerate(vessel.file.tanks):
        if (
            not tank.is_consumed
            and tank.contents != "sewage"
            and _USED_UP.search(f"{tank.name} {tank.liquid or ''}")
        ):
            if "ballast" in tank.name.lower():
                continue
            key = f"tanks[{n}]"
            used = {"contents": "other", "consumable": True, "fill": None, "least_fill": None}
            density = {} if tank.own_density else {"density": quantity(SEA_WATER, "kg/m3")}
            message = f"{tank.name} is kept at one level, but is named for something that is used up."
            yield Finding(
                Severity.DOUBT,
                [f"{key}.contents", f"{key}.fill"],
                message,
                alternatives=[{key: tank.model_copy(update=used | density)}],
                is_marginal=True,
            )


def _water_ballast(vessel: Arrangement) -> Iterator[Finding]:
    file, key = vessel.file, f"{_TIGHT}.ballast"
    listed = file.watertight_integrity.ballast
    is_judged = _TIGHT in file.package.covers or file.intact_method == "simplified_test"
    if not is_judged or any(each.type == "water" for each in listed):
        return
    for n, tank in enumerate(file.tanks):
        filled = (each.tanks.get(name) for each in file.conditions or () for name in (tank.name, *tank.names))
        is_used = tank.fill is None or any(each is not None and si(each) > 0 for each in (tank.fill, *filled))
        if tank.contents == "ballast" and is_used:
            water = Ballast.model_construct(name=tank.name, type="water", weight=quantity(1, "kg"))
            message = f"{tank.name} is a ballast tank that is not kept empty, but no water ballast is listed."
            yield marginal_doubt([key, f"tanks[{n}]"], message, (*listed, water))
            return
