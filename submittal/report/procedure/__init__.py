"""The procedure for an inclining or a deadweight survey, with each item under its paragraph of the regulation."""

import math
from collections.abc import Iterator
from functools import partial

from submittal.exhibits.procedure import NOTICE, Procedure, afloat, procedure
from submittal.exhibits.procedure.inclining import Inclining
from submittal.report.blocks import (
    Block,
    Chapter,
    Column,
    Figure,
    Items,
    Pairs,
    Paragraph,
    Row,
    Table,
    measured,
    number,
)
from submittal.report.chapters.weights import (
    along,
    axes_note,
    metres,
    moment,
    place_cells,
    place_columns,
    tons,
)
from submittal.report.conclusion import vessel_description
from submittal.report.figures import inclining_plan
from submittal.report.procedure import conduct, sheets
from submittal.rules.assessment import Assessment
from submittal.rules.documents import TEST_NOTICE, TEST_PREPARATION
from submittal.rules.part170 import s175_lightship
from submittal.rules.terms import day, words
from submittal.units import Kind, quantity
from submittal.units.kinds import (
    ANGLE,
    ARM,
    DENSITY,
    DISPLACEMENT,
    LARGE_MOMENT,
    LENGTH,
    PERCENT,
    SHORT,
    WEIGHT,
)
from submittal.units.printing import fixed, rounded

_LACKING = "Still to be supplied"
_COARSE = 0.01
_DIVISIONS = {"us": "1/16 in", "metric": "1 mm"}


def subject(assessment: Assessment) -> str:
    kind = "Inclining" if procedure(assessment.ctx).inclining else "Deadweight survey"
    return f"{kind}, with the items of 46 CFR {TEST_PREPARATION}(g)"


def banner(assessment: Assessment) -> str:
    return "INCOMPLETE: items are still to be supplied" if procedure(assessment.ctx).missing else ""


def cautions(assessment: Assessment) -> list[str]:
    plan = procedure(assessment.ctx)
    found = (
        [f"Add {', '.join(plan.missing)}. Until then every page is marked incomplete."]
        if plan.missing
        else []
    )
    if plan.days_ahead is not None and plan.days_ahead < 0:
        found.append(
            "The test is dated before package.date, so this is a copy for the record. "
            f"{TEST_NOTICE} asks for the procedure two weeks before a test."
        )
    elif plan.days_ahead is not None and plan.days_ahead < NOTICE:
        found.append(
            f"The test is less than two weeks after package.date. {TEST_NOTICE} asks for two weeks' notice."
        )
    if plan.inclining and not (plan.keys.weights_at and plan.keys.pendulums):
        found.append(
            "See that the deck is clear and strong where the weights go, and that the pendulums can be hung."
        )
    return [*found, *_remarks(plan)]


def chapters(assessment: Assessment) -> list[Chapter]:
    plan = procedure(assessment.ctx)
    found = [
        Chapter("Vessel, date, place and persons: (g)(1), (2), (9)", list(_identity(plan)), new_page=True),
        Chapter("Drafts and trim: (g)(5)", list(_waterline(plan))),
        Chapter(
            "Inclining weights and pendulums: (g)(3), (4)",
            list(_inclining(plan, plan.inclining)) if plan.inclining else [],
        ),
        Chapter("Safety", list(_safety(plan))),
        Chapter("Tanks: (g)(6)", list(_tanks(plan))),
        Chapter("Items to install, remove and relocate: (g)(7)", list(_weights(plan))),
        Chapter(
            "Schedule of events: (g)(8)",
            [Items(plan.keys.schedule or list(conduct.schedule(plan)), numbered=True)],
        ),
        Chapter("Preparations and tolerances", list(conduct.preparations(plan))),
        Chapter("Data sheets", list(sheets.blocks(plan)), appendix=True, new_page=True, verbatim=True),
    ]
    return [chapter for chapter in found if chapter.blocks]


def _length(plan: Procedure, length: float, kind: Kind = LENGTH) -> str:
    return rounded(quantity(length, "m"), kind, plan.ctx.system)


def _remarks(plan: Procedure) -> Iterator[str]:
    if round(abs(plan.foreseen.start.heel), 1) > 0.5:
        yield f"A list of {abs(plan.foreseen.start.heel):.1f}° is expected at the start. At most 0.5° is customary."
    if any(each.fill for each in plan.tanks):
        yield (
            "Not every tank will be empty and dry, which needs the Marine Safety Center's consent under "
            f"{TEST_PREPARATION}(b)."
        )
    if (test := plan.inclining) is None:
        return
    if (heel := min(max(side * each.tangent for each in test.moves) for side in (1, -1))) < math.tan(
        math.radians(1)
    ):
        yield f"The heel will be only {math.degrees(math.atan(heel)):.1f}°. At least 1° is customary."
    if not test.swings_enough:
        yield "A pendulum will swing less than the customary 6 in (150 mm) to each side."
    if plan.aboard.total.cg[2] < plan.foreseen.start.gm / 3:
        yield "The VCG is less than a third of GM, so a small error in the readings will be a large one in the VCG."
    if (doubt := test.reading_error + abs(test.vcg_error)) > _COARSE * plan.aboard.total.cg[2]:
        yield (
            f"Even read with care, the pendulums may put the VCG out by {_length(plan, doubt)}, which is over "
            f"{_COARSE:.0%} of it."
        )


def _identity(plan: Procedure) -> Iterator[Block]:
    past = ". This copy is issued after it, for the record." if (plan.days_ahead or 0) < 0 else ""
    ctx, keys, vessel = plan.ctx, plan.keys, plan.ctx.vessel
    purpose = (
        "We propose to incline the vessel, to find its lightship weight and center of gravity under "
        f"{s175_lightship.RULE.cite('(b)')}."
    )
    if not plan.inclining:
        purpose = (
            "We propose a deadweight survey, to find the lightship weight and LCG. It moves no weights, hangs no "
            "pendulums and finds no VCG. It can take the place of an inclining only if the Coast Guard so allows "
            f"under {s175_lightship.RULE.cite('(c)')} or (d)."
        )
    yield Paragraph(f"{purpose} We request your approval of this procedure, and the attendance of a witness.")
    pairs = {
        "Vessel": vessel.name,
        "Type": vessel_description(ctx),
        "Official number": vessel.official_number,
        "Builder": vessel.builder,
        "Owner": vessel.owner,
        "Length over deck": ctx.show(vessel.length_over_deck),
        "Beam": ctx.show(vessel.beam),
        "Date of the test": f"{day(keys.date)}{past}" if keys.date else _LACKING,
        "Place": keys.place or _LACKING,
        "Conducted by": keys.conducted_by or _LACKING,
        "People aboard": str(plan.people),
    }
    yield Pairs([(name, text) for name, text in pairs.items() if text], 36)
    yield from (Paragraph(remark, "Note.") for remark in _remarks(plan))
    shown = "the expected waterline and the freeboard stations F1 to F5"
    if plan.inclining:
        shown = "the expected waterline, the freeboard stations F1 to F5, the weights and the pendulums"
    yield Figure(f"Profile, with {shown}. To scale.", partial(inclining_plan.profile, plan))
    yield Figure("Deck plan at the start of the test. To scale.", partial(inclining_plan.deck, plan))


def _waterline(plan: Procedure) -> Iterator[Block]:
    ctx, (fore, aft), start = plan.ctx, plan.drafts, plan.foreseen.start
    assert ctx.service.water_density is not None
    at = [_length(plan, along(ctx, x)) for x in ctx.file.ends]
    yield Pairs(
        [
            (f"Draft forward, at {at[0]}", _length(plan, fore)),
            (f"Draft aft, at {at[1]}", _length(plan, aft)),
            (
                "Trim",
                f"{_length(plan, abs(aft - fore))} by the {'stern' if round(aft - fore, 6) >= 0 else 'head'}",
            ),
            ("Displacement", f"{tons(ctx, plan.aboard.total.weight)} {DISPLACEMENT.unit(ctx.system)}"),
            ("GM, with free surface", _length(plan, start.gm)),
            ("Water density assumed", ctx.show(ctx.service.water_density, DENSITY)),
        ]
    )
    columns = [Column("Station", 1), measured("Position", 1, LENGTH, ctx.system)]
    columns += [measured(side, 1, SHORT, ctx.system) for side in ("Port", "Starboard")]
    rows = [
        [f"F{n}", metres(ctx, along(ctx, x)), *(metres(ctx, side, SHORT) for side in sides)]
        for n, (x, *sides) in enumerate(plan.freeboards, 1)
    ]
    note = f"Drafts are above the baseline, and positions {ctx.file.axes.description}."
    yield Table(
        "Freeboards expected", columns, rows, f"{note} The test will be worked at the trim that is measured."
    )


def _inclining(plan: Procedure, test: Inclining) -> Iterator[Block]:
    ctx, (x, y, z) = plan.ctx, test.weights.at
    yield Paragraph(
        f"Four solid weights of about {rounded(quantity(test.weights.each, 'kg'), WEIGHT, ctx.system)} each will be "
        "weighed on a calibrated scale, and marked. Nos. 1 and 2 start to port, and 3 and 4 to starboard. The center "
        f"of each pair is {_length(plan, along(ctx, x))} {ctx.file.axes.description}, {_length(plan, y)} off the "
        f"centerline and {_length(plan, z)} above the baseline. Each move is straight across the deck."
    )
    columns = [
        Column("Pendulum", 2),
        measured("Position", 1, LENGTH, ctx.system),
        measured("Length", 1, SHORT, ctx.system),
    ]
    rows = [
        [f"{n}. {each.name}", metres(ctx, along(ctx, each.x)), metres(ctx, each.length, SHORT)]
        for n, each in enumerate(test.pendulums, 1)
    ]
    note = "Each hangs out of the wind, from a frame or through a hatch, with its bob damped in a trough."
    if not plan.keys.pendulums:
        note += " Their lengths differ, so that each is a separate reading of the heel."
    yield Table("Pendulums", columns, rows, note)
    columns = [Column("Move", 0.6), Column("Weight", 1.8), measured("Distance", 1, LENGTH, ctx.system)]
    columns += [measured("Moment", 1, LARGE_MOMENT, ctx.system), measured("Heel", 1, ANGLE, ctx.system)]
    columns += [measured(f"Pendulum {n + 1}", 1.2, SHORT, ctx.system) for n in range(len(test.pendulums))]
    rows = [
        [
            str(n),
            f"No. {move.weight} to {'starboard' if move.distance > 0 else 'port'}",
            metres(ctx, move.distance),
            moment(ctx, move.moment),
            fixed(math.degrees(math.atan(move.tangent)), 2),
            *(metres(ctx, move.tangent * each.length, SHORT) for each in test.pendulums),
        ]
        for n, move in enumerate(test.moves, 1)
    ]
    note = (
        "Moments, heels and deflections are from the start, and positive to starboard. The metacenter moves as the "
        f"hull heels, so a straight line through these readings puts the VCG {_length(plan, abs(test.vcg_error), ARM)} "
        f"too {'low' if round(test.vcg_error, 6) >= 0 else 'high'}. Reading each deflection to the nearest "
        f"{_DIVISIONS[ctx.system]} can move it up to {_length(plan, test.reading_error, ARM)} either way."
    )
    yield Table("The moves, and the readings expected", columns, rows, note)


def _safety(plan: Procedure) -> Iterator[Block]:
    ctx, seen, higher = plan.ctx, plan.foreseen, f"VCG {afloat.DOUBT:.0%} higher"
    titles = (
        ("At the start", "At the greatest heel", f"The same, {higher}")
        if plan.inclining
        else ("As surveyed",)
    )
    columns = [Column("Point", 2.4), *(measured(title, 1.3, LENGTH, ctx.system) for title in titles)]
    rows = [
        [
            each.name,
            *(metres(ctx, height) for height in (each.at_start, each.heeled, each.if_high)[: len(titles)]),
        ]
        for each in seen.clearances
    ]
    if plan.inclining:
        yield Paragraph(
            f"The greatest heel is expected to be {seen.heel:.1f}°, or {seen.heel_if_high:.1f}° with the {higher} than "
            "the estimate. The test stops, and the last weight goes back, if a pendulum swings half as far again as "
            f"expected, if the heel would pass {afloat.MOST_HEEL:g}°, or if the water comes within "
            f"{_length(plan, afloat.LEAST_CLEARANCE, SHORT)} of the deck edge or of any opening. The weights will be "
            "chocked against sliding."
        )
    note = "Every opening that is not watertight is listed."
    if plan.inclining:
        note += (
            " Each point keeps half of its height above the water, and at least "
            f"{_length(plan, afloat.LEAST_CLEARANCE, SHORT)}. These limits are this procedure's own."
        )
    yield Table("Height above the water", columns, rows, note)


def _tanks(plan: Procedure) -> Iterator[Block]:
    ctx = plan.ctx
    if not plan.tanks:
        yield Paragraph("No tank is listed for this vessel.")
        return
    columns = [
        Column("Tank", 2.4),
        Column("Contents", 1.2),
        Column("State", 1.3),
        measured("Fill", 0.7, PERCENT, ctx.system),
    ]
    columns += [
        measured("Weight", 1, WEIGHT, ctx.system),
        measured("Free surface", 1.2, LARGE_MOMENT, ctx.system),
    ]
    rows = [
        [
            each.tank.name,
            words(each.tank.liquid),
            {0.0: "Empty and dry", 1.0: "Pressed full"}.get(each.fill, "Slack"),
            fixed(100 * each.fill, 0),
            number(quantity(each.held.weight, "kg"), WEIGHT, ctx.system),
            moment(ctx, each.held.free_surface_moment),
        ]
        for each in plan.tanks
    ]
    yield Table("The condition of each tank", columns, rows)


def _weights(plan: Procedure) -> Iterator[Block]:
    ctx, keys = plan.ctx, plan.keys
    listed = {"installed": keys.add, "relocated": keys.move}
    if none := [word for word, items in listed.items() if not items]:
        yield Paragraph(f"Nothing is to be {' or '.join(none)} after the test.", style="lead-in")
    columns = [Column("Item", 44), measured("Weight", 14, WEIGHT, ctx.system), *place_columns(ctx, 12)]
    rows = [
        Row(
            [item.name, number(quantity(item.weight, "kg"), WEIGHT, ctx.system), *place_cells(ctx, item.cg)],
            style,
        )
        for item, style in (*((each, "") for each in plan.aboard.items), (plan.aboard.total, "total"))
    ]
    note = f"{axes_note(ctx)} Each weight after the first is allowed for when the lightship is worked out."
    if keys.add or keys.move:
        note += " A weight that will not yet be in its place is negative."
    yield Table("From the estimated lightship to the vessel as tested", columns, rows, note)
