"""The damage results in full, as attachments."""

from collections.abc import Sequence

import numpy as np

from submittal.report.chapters.flooding import datum
from submittal.report.data_file import Cell, DataFile
from submittal.rules.context import RuleContext
from submittal.rules.part171.flooding.s080_flooded_vessel import CURVE_AREA
from submittal.stability.flooding.stages import Stage
from submittal.units import Kind, quantity
from submittal.units.kinds import ANGLE, ARM, LENGTH
from submittal.worksheet import Check


def results_file(ctx: RuleContext, checks: Sequence[Check]) -> DataFile:
    figures: tuple[tuple[str, str, Kind], ...] = (
        *(
            ("T_F", "Draft FP", ARM),
            ("T_A", "Draft AP", ARM),
            ("φ", "Heel to starboard", ANGLE),
            ("GM", "GM", ARM),
        ),
        *(("θ_r", "Range", ANGLE), ("θ_f", "To opening", ANGLE), ("A", "Area", CURVE_AREA)),
        *(("GZ_max", "Greatest GZ", ARM), ("c", "Least clearance", ARM)),
        *(("x_c", "At position", LENGTH), ("y_c", "At offset", LENGTH), ("GZ_req", "Required GZ", ARM)),
        *(
            ("θ_i", "Intermediate heel", ANGLE),
            ("θ_ri", "Intermediate range", ANGLE),
            ("GZ_i", "Intermediate GZ", ARM),
        ),
        ("θ_b", "Heel before equalization", ANGLE),
    )
    system = ctx.system
    header = [
        "Case",
        "Condition",
        "Verdict",
        "Reason",
        *(f"{title} {kind.unit(system)}" for _, title, kind in figures),
    ]
    rows = [
        [
            c.subject,
            c.condition,
            str(c.verdict),
            c.reason,
            *(datum(c, s, kind, system) for s, _, kind in figures),
        ]
        for c in checks
    ]
    return DataFile(
        "damage.csv",
        "Every damage case in every condition, with lower bounds where a curve was ended early",
        header,
        rows,
    )


def stages_file(ctx: RuleContext, stages: Sequence[tuple[str, str, Stage]]) -> DataFile:
    system = ctx.system
    header = [
        "Case",
        "Condition",
        "Stage",
        "No equilibrium",
        "Toward",
        "Heel to starboard deg",
        "Trim by the bow deg",
    ]
    header += ["Range deg", "Arm vanishes there", "To opening deg", f"Area {CURVE_AREA.unit(system)}"]
    header += [f"Greatest GZ found {ARM.unit(system)}"]
    rows: list[list[Cell]] = []
    for case, condition, stage in stages:
        start: list[Cell] = [case, condition, stage.name, stage.failure]
        if stage.failure:
            rows.append(start + [None] * (len(header) - len(start)))
        for n, curve in enumerate(stage.curves):
            heel, trim, span = np.degrees([stage.planes.heel[n], stage.planes.trim[n], curve.range]).round(4)
            opening = None if curve.downflooding is None else round(float(np.degrees(curve.downflooding)), 4)
            area = round(CURVE_AREA.number(quantity(curve.area, "m-rad"), system), 5)
            arm = round(ARM.number(quantity(curve.maximum_gz, "m"), system), 5)
            side = "starboard" if curve.side > 0 else "port"
            rows.append([*start, side, heel, trim, span, curve.vanishes, opening, area, arm])
    return DataFile("damage-stages.csv", "Every stage of flooding", header, rows)
