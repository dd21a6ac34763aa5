"""The vessel and its service, its passenger decks and its openings."""

from collections.abc import Iterator

from submittal.exhibits.arrangement_sheet import OPENING_MARKS
from submittal.exhibits.package import Exhibits
from submittal.report.blocks import Block, Column, Pairs, Paragraph, Table, measured, number
from submittal.report.chapters.weights import along, axes_note, metres, place_cells, place_columns
from submittal.report.formula import name
from submittal.report.wording import in_a_list
from submittal.rules.assumptions import features_not_allowed_for
from submittal.rules.context import RuleContext
from submittal.rules.persons import weight_per_person
from submittal.rules.terms import day, words
from submittal.stability.weights import point
from submittal.units import Kind, Quantity, quantity
from submittal.units.kinds import AREA, DENSITY, DISTANCE, LENGTH, SHORT, WEIGHT
from submittal.units.printing import plain, rounded

_DECKS = {"flush": "flush deck", "cockpit": "cockpit", "well": "well deck", "open": "open boat"}
_PROPULSION = {
    "power": "power",
    "sail": "sail",
    "auxiliary_sail": "sail and power",
    "none": "not self-propelled",
}
_CLOSURES = {"quick_watertight": "watertight, quick-acting"}


def blocks(exhibits: Exhibits) -> Iterator[Block]:
    ctx = exhibits.ctx
    yield Pairs([(label, str(value)) for label, value in _particulars(ctx).items() if value is not None])
    sentences = [f"Positions are {ctx.file.axes.description}.", hull_arrangement(ctx)]
    if absent := features_not_allowed_for(ctx.file):
        sentences.append(f"The results are for a vessel that has none of the following: {in_a_list(absent)}.")
    yield Paragraph(" ".join(filter(None, sentences)))
    if exhibits.arrangement.passenger_areas:
        yield _passenger_decks(exhibits)
    yield from _openings(ctx)
    if drawings := ctx.file.package.drawings:
        columns = (Column("Number", 30), Column("Title", 58), Column("Revision", 12))
        rows = [[each.number, each.title, each.revision or ""] for each in drawings]
        yield Table("Reference drawings and records", columns, rows, style="dense")


def _particulars(ctx: RuleContext) -> dict[str, object]:
    vessel, service = ctx.vessel, ctx.service

    def shown(value: Quantity | None, kind: Kind) -> str | None:
        return None if value is None else ctx.show(value, kind)

    def length(value: Quantity | None) -> str | None:
        return None if value is None else rounded(value, LENGTH, ctx.system)

    def position(value: Quantity) -> str | None:
        return length(ctx.file.axes.printed(value))

    def answer(value: bool | None) -> str | None:
        return None if value is None else "yes" if value else "no"

    def sourced(key: str, text: str | None) -> str | None:
        return f"{text}, from the hull" if f"vessel.{key}" in ctx.source.from_hull else text

    perpendicular, each = vessel.forward_perpendicular, weight_per_person(ctx).value
    return {
        "Name": vessel.name,
        "Official number": vessel.official_number,
        "Owner": vessel.owner,
        "Builder": vessel.builder,
        "Type": f"{vessel.hull_form}, {_DECKS[ctx.basis.deck]}, {_PROPULSION[vessel.propulsion]}",
        "Material": words(vessel.material),
        "Keel laid": vessel.keel_laid and day(vessel.keel_laid),
        "Gross tons": vessel.gross_tons and f"{vessel.gross_tons:g}",
        "Length": length(vessel.length),
        "Length over deck": length(vessel.length_over_deck),
        "Length between perpendiculars": sourced("lbp", length(vessel.lbp)),
        "Position of the FP": None
        if perpendicular is None
        else sourced("forward_perpendicular", position(perpendicular)),
        "Frames": _frames(ctx),
        "Positions of the draft marks": ", ".join(filter(None, map(position, vessel.draft_marks))) or None,
        "Beam": length(vessel.beam),
        "Depth": length(vessel.depth),
        "Deepest draft": length(vessel.draft),
        "Tumblehome": shown(vessel.tumblehome, SHORT),
        "Decks above the bulkhead deck": vessel.decks_above_bulkhead_deck,
        "Route": words(service.route),
        "Waters": words(ctx.basis.waters),
        "Farthest from shore": shown(service.distance_from_shore, DISTANCE),
        "Water density": shown(service.water_density, DENSITY),
        "Cold water": answer(service.cold_water),
        "International voyages": answer(service.international),
        "Daytime only": answer(service.daytime_only),
        "Ferry": ("double-ended" if vessel.double_ended else "yes") if service.ferry else None,
        "Passengers": service.passengers,
        "Passengers with berths": service.overnight_passengers or None,
        "Required crew": service.crew,
        "Other staff": service.other_persons or None,
        "Weight per person": None
        if each is None
        else plain(WEIGHT.number(each, ctx.system), WEIGHT.unit(ctx.system)),
    }


def hull_arrangement(ctx: RuleContext) -> str:
    """How many hulls a multihull has, and their size and spacing. Empty for a monohull."""
    hulls, keys = ctx.file.pontoons, ctx.file.hull
    if ctx.vessel.hull_form == "pontoon" and hulls is not None:
        sizes = {"diameter": hulls.diameter, "width": hulls.width, "depth": hulls.height}
        each = [f"a {text} of {ctx.show(size, SHORT)}" for text, size in sizes.items() if size is not None]
        if hulls.length is not None:
            each.append(f"a length of {ctx.show(hulls.length)}")
        text = f"The vessel floats on {f'{hulls.count} ' if hulls.count else ''}pontoons"
        text += f", each with {in_a_list(each)}." if each else "."
        if hulls.spacing is not None:
            text += f" The centerlines of the outer pontoons are {ctx.show(hulls.spacing)} apart."
        return text
    if keys is not None and keys.hull_spacing is not None:
        return f"The centerlines of the two hulls are {ctx.show(keys.hull_spacing)} apart."
    return ""


def _passenger_decks(exhibits: Exhibits) -> Table:
    ctx, system = exhibits.ctx, exhibits.ctx.system
    columns = [Column("Deck", 24), Column("Passengers", 10, numeric=True)]
    columns += [measured(title, 8, LENGTH, system) for title in ("From", "To", "Width", "Height")]
    columns += [measured("Area", 8, AREA, system), *place_columns(ctx, 9, ("Centroid", "Offset", name("b")))]
    rows = []
    for area in exhibits.arrangement.passenger_areas:
        space, size = area.space, None if area.area is None else quantity(area.area, "m2")
        extent = (along(ctx, space.fore), along(ctx, space.aft), space.width, space.level)
        centers = (along(ctx, area.center[0]), area.center[1], area.half_deck_offset)
        cells = [space.name, str(space.entry.passengers), *(metres(ctx, each) for each in extent)]
        rows.append([*cells, number(size, AREA, system), *(metres(ctx, each) for each in centers)])
    note = f"{axes_note(ctx)} The area is that inside the deck’s outline, and the width is its greatest."
    note += " b is the offset of the centroid of the half deck."
    if sum(deck.passengers for deck in ctx.file.passenger_decks) > ctx.service.passengers:
        note += (
            f" Each count is the most on that deck, with no more than {ctx.service.passengers} aboard in all."
        )
    return Table("Passenger decks", columns, rows, note, "dense")


def _openings(ctx: RuleContext) -> Iterator[Block]:
    listed = ctx.file.openings
    if listed == ():
        yield Paragraph("The vessel has no opening through which water could enter the hull.")
    if not listed:
        return
    rows = [
        [
            mark,
            f"{each.name}, both sides" if each.both_sides else each.name,
            _CLOSURES.get(each.closure, each.closure),
            *place_cells(ctx, point(each.at)),
        ]
        for mark, each in zip(OPENING_MARKS, listed, strict=False)
    ]
    columns = [Column("Mark", 6), Column("Opening", 40), Column("Closure", 21)]
    note = "The marks are those of the arrangement sheet. Open and weathertight openings are downflooding points."
    if ctx.vessel.sails:
        note += " Under sail, so are watertight ones that cannot be closed rapidly."
    yield Table(
        "Openings", columns + place_columns(ctx, 11, ("Position", "Offset", "Height")), rows, note, "dense"
    )


def _frames(ctx: RuleContext) -> str | None:
    """The first frame, and each at which the spacing changes."""
    frames, parts, last = ctx.file.axes.frame_positions, [], 0.0
    for first, at, step in frames.runs if frames else ():
        if abs(step - last) > 1e-6:
            place, spacing = rounded(quantity(at, "m"), LENGTH, ctx.system), quantity(abs(step), "m")
            way = "aft" if step * ctx.file.axes.way > 0 else "forward"
            parts.append(
                f"frame {first:g} at {place}, then every {rounded(spacing, SHORT, ctx.system)} {way}"
            )
        last = step
    return "; ".join(parts) or None
