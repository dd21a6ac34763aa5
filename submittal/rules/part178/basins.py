"""Water in one cockpit or well cannot leave by the drains of another, so each needs its own."""

from collections.abc import Iterator

from submittal.arrangement import DrainedDeck, arrangement
from submittal.arrangement.basins import basins
from submittal.arrangement.drained_decks import meet
from submittal.rules.closures.drains import why_not_counted
from submittal.rules.context import RuleContext
from submittal.rules.part178.decks import abaft_forward_third
from submittal.rules.part178.s450_drainage_area import drainage
from submittal.units import exceeds, quantity, si
from submittal.units.kinds import SMALL_AREA
from submittal.worksheet import Check, Fact, Item, Rule, at_least, given


def each_basin(ctx: RuleContext, rule: Rule, paragraph: str, *, recesses: bool) -> Iterator[Check]:
    """A check for each basin of this kind that cannot drain, or lacks its own part of the area of 178.450."""
    vessel = arrangement(ctx.source)
    for basin in basins(vessel.recesses if recesses else vessel.bulwarked_decks):
        subject = f"Drains, {' and '.join(area.name for area in basin)}"
        about = Item(basin[0].key, basin[0].name)
        if recesses and (drained := _undrained(ctx, basin, paragraph)) is not None:
            yield Check(rule, subject, about=about, criteria=[drained])
            continue
        if any(exceeds(0, area.height_above_water or 0) for area in basin):
            above = Fact("Its deck is above the deepest waterline", False, paragraph)
            why = "A deck that lies below the waterline cannot drain overboard by gravity."
            yield Check(rule, subject, about=about, valid_if=[above], if_invalid=why, decidable=False)
            continue
        # A deck beside a recess spills into it, and the sums of 178.450 take the two together.
        spills = not recesses and any(meet(area, recess) for area in basin for recess in vessel.recesses)
        if spills or (areas := _own_areas(ctx, basin)) is None:
            continue
        provided = given(
            "A_b", quantity(areas[0], "m2"), SMALL_AREA, "Area of its own drains", source="derived"
        )
        share = given("A_s", quantity(areas[1], "m2"), SMALL_AREA, "Its share by volume", source="derived")
        if not (enough := at_least(provided, share, paragraph)).met:
            why = (
                "The drains suffice in all, but this part of the deck cannot reach the others', and its own fall "
                "short of its share. The OCMI decides whether they clear it rapidly."
            )
            yield Check(rule, subject, about=about, valid_if=[enough], if_invalid=why)


def _undrained(ctx: RuleContext, basin: list[DrainedDeck], paragraph: str) -> Fact | None:
    """None if the recess has a scupper or a freeing port, or if 178.450 asks for its drains anyway."""
    if any(not why_not_counted(ctx, area.entry, drain, 0) for area in basin for _, drain in area.drains):
        return None
    unlisted = [area for area in basin if area.entry.drains is None]
    if any(abaft_forward_third(ctx, area.entry) for area in unlisted):
        return None
    text = "It has scuppers of at least 1.25 in (30 mm), or freeing ports, of its own"
    return Fact(
        text, None if unlisted else False, paragraph, tuple(f"{area.key}.drains" for area in unlisted)
    )


def _own_areas(ctx: RuleContext, basin: list[DrainedDeck]) -> tuple[float, float] | None:
    """What its drains give, and its share. None unless the vessel's drains suffice in all."""
    sums = drainage(ctx)
    if sums is None or not at_least(sums.provided, sums.required, "").met:
        return None
    part = sums.recesses if basin[0].is_recess else sums.weather_decks
    if part is None or part.share.value is None:
        return None
    held = {key: si(volume.value) for key, volume in part.terms.held.items() if volume.value is not None}
    own = sum(held.get(area.key, 0) for area in basin)
    if own <= 0:
        return None
    drains = (each.area for each in part.terms.openings if any(each.serves is area.entry for area in basin))
    provided = sum(si(area.value) for area in drains if area is not None and area.value is not None)
    return provided, si(part.share.value) * own / sum(held.values())
