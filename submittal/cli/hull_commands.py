"""`hydrostatics`, `gz` and `ghs`: a hull on its own."""

import math
from importlib import import_module
from pathlib import Path
from typing import Annotated, Any

import typer

from submittal.cli import hull_options as option
from submittal.cli.hull_options import Opened, open_hull, typed
from submittal.errors import refusal

_MOST_ROWS = 2000
_AXES = "Positions are aft of x = 0, and heights above z = 0."


@option.with_hull_keys
def hydrostatics(
    context: typer.Context,
    hull: option.HullPath,
    draft: Annotated[
        list[str] | None, typer.Option(help="A draft amidships. Repeat it, or omit it for a table.")
    ] = None,
    step: Annotated[
        str | None, typer.Option(help="The step of that table. By default, 6 in or finer.")
    ] = None,
    trim: Annotated[str, typer.Option(help="Trim in degrees, positive with the bow down.")] = "0",
    heel: Annotated[str, typer.Option(help="Heel in degrees, positive to starboard.")] = "0",
    density: option.Density = None,
    report: option.Report = None,
    csv: option.Csv = None,
    plot: option.Plot = None,
) -> None:
    """Print a hull's hydrostatic table, and draw the hull as it was read, with its curves of form."""
    from submittal.cli.hull_output import Series, deliver
    from submittal.stability.hull_tables import PROPERTIES

    opened = open_hull(context)
    system, attitude = opened.system, {"trim": _degrees(trim, "--trim"), "heel": _degrees(heel, "--heel")}
    rows = [
        opened.hull.inclined(each, density=opened.density, **attitude)
        for each in _drafts(opened, draft, step)
    ]
    usual_names = {"weight_to_immerse": "TPI" if system == "us" else "TPC", "moment_to_trim": "Trim moment"}
    columns = [
        Series(
            each.title,
            each.kind.unit(system),
            each.kind.decimals(system),
            [each.number(row, system) for row in rows],
            usual_names.get(each.field, ""),
        )
        for each in PROPERTIES
    ]
    note = f"{_AXES} Water: {opened.density:.5g} kg/m3. Trim {attitude['trim']:g} deg, heel {attitude['heel']:g} deg."

    def draw() -> Any:
        from submittal.exhibits.hull_tables import hydrostatic_series
        from submittal.report.figures.hull_as_read import above

        table = list(hydrostatic_series(rows, max(row.waterline_length for row in rows) or 1.0, system))
        return above(_curves().curves_of_form(table, system), opened.hull._geometry, system)

    deliver(columns, note, opened, csv, plot, draw)


@option.with_hull_keys
def gz(
    context: typer.Context,
    hull: option.HullPath,
    vcg: Annotated[
        str | None, typer.Option("--vcg", "--kg", help="The height of the center of gravity above z = 0.")
    ] = None,
    condition: Annotated[
        str | None,
        typer.Option(help="With a vessel file: one of its loading conditions, in place of the load."),
    ] = None,
    displacement: Annotated[
        str | None, typer.Option(help="The weight, as in '42 LT'. Or give --draft.")
    ] = None,
    draft: Annotated[
        str | None, typer.Option(help="Take the weight that floats level at this draft.")
    ] = None,
    lcg: Annotated[
        str | None, typer.Option(help="The center's position, aft of x = 0. By default, level trim.")
    ] = None,
    tcg: Annotated[str, typer.Option(help="Its offset to starboard.")] = "0",
    heels: Annotated[
        str, typer.Option(help="Degrees, as first:last:step or as a list with commas.")
    ] = "0:90:5",
    density: option.Density = None,
    report: option.Report = None,
    csv: option.Csv = None,
    plot: option.Plot = None,
) -> None:
    """Print a hull's righting arms at free trim. Exit status 1 if it sinks or has no equilibrium at some heel."""
    from submittal.cli.hull_output import Series, deliver
    from submittal.stability.hull_tables import level_center
    from submittal.units import kinds, quantity
    from submittal.units.printing import rounded

    if condition is not None:
        if any(each is not None for each in (vcg, displacement, draft, lcg, density)) or tcg != "0":
            raise refusal("The condition gives the load and the water.", "Leave out the other figures.")
    elif vcg is None:
        raise refusal("The center of gravity is not given.", "Give --vcg, or --condition with a vessel file.")
    elif (displacement is None) == (draft is None):
        raise refusal("The load is a weight or a draft.", "Give --displacement or --draft, and not both.")
    opened, named = open_hull(context), None
    if condition is not None:
        from submittal.cli.named_condition import NamedCondition

        named = NamedCondition.of(opened, condition)
        opened, volume, center = named.opened, named.volume, named.virtual_center
    else:
        if draft is None:
            volume = typed(displacement or "", kinds.DISPLACEMENT, "--displacement") / opened.density
        else:
            volume = opened.hull.upright(opened.length(draft, "--draft")).volume
        along = level_center(opened.hull._geometry, volume) if lcg is None else opened.length(lcg, "--lcg")
        center = (along, opened.length(tcg, "--tcg"), opened.length(vcg or "", "--vcg"))
    curve = opened.hull.righting_arms(volume=volume, cg=center, heels=_heels(heels))
    curve = named.with_shifting_liquids(curve) if named else curve
    system, rest = opened.system, opened.hull.equilibrium(volume=volume, cg=center, density=opened.density)

    def arm(metres: float) -> str:
        return rounded(quantity(metres, "m"), kinds.ARM, system)

    weight = rounded(quantity(volume * opened.density, "kg"), kinds.DISPLACEMENT, system)
    lines = [f"Displacement {weight}, with its center at ({', '.join(map(arm, center))}). {_AXES}"]
    if named:
        lines.insert(0, f"{named.condition.name}. Its center is raised {arm(named.rise)} for free surface.")
    if rest.hydrostatics and rest.gm is not None:
        afloat = rest.hydrostatics
        lines.append(
            f"At rest: draft {arm(afloat.draft)}, trim {afloat.trim:z.2f} deg, "
            f"heel {afloat.heel:z.2f} deg, GM {arm(rest.gm)}."
        )
    lines += dict.fromkeys(filter(None, (rest.failure, curve.failure)))
    columns = [
        Series("Heel", "deg", 1, curve.heels),
        Series(
            "GZ",
            kinds.ARM.unit(system),
            4,
            [kinds.ARM.number(quantity(each, "m"), system) for each in curve.gz],
        ),
        Series("Trim", "deg", 2, curve.trims),
    ]
    note = "\n".join(lines).replace("\u00a0", " ")
    deliver(columns, note, opened, csv, plot, lambda: _curves().righting_arms(curve, system))
    raise typer.Exit(1 if curve.failure or rest.failure else 0)


@option.with_hull_keys
def ghs(
    context: typer.Context,
    hull: option.HullPath,
    output: Annotated[Path, typer.Option("--output", "-o", help="The .gf file to write.")],
) -> None:
    """Write a hull as a GHS geometry file, with a vessel file's tanks, compartments, windage and openings."""
    from submittal.files import write_bytes
    from submittal.hull.ghs_export import rewritten

    opened = open_hull(context)
    if opened.source is None:
        data = rewritten(opened.hull._geometry, hull.stem)
    else:
        from submittal.report.ghs_model import vessel_as_ghs

        data = vessel_as_ghs(opened.source, hull.stem)
    write_bytes(output, data, inputs=opened.inputs)
    print(f"Wrote {output}.")


def _curves() -> Any:
    """matplotlib is loaded only if a plot is asked for."""
    return import_module("submittal.report.figures.hull_curves")


def _degrees(text: str, flag: str) -> float:
    from submittal.units.kinds import ANGLE

    return round(math.degrees(typed(text, ANGLE, flag, "deg")), 10)


def _drafts(opened: Opened, drafts: list[str] | None, step: str | None) -> list[float]:
    from submittal.stability.hull_tables import table_drafts

    if drafts:
        return [opened.length(each, "--draft") for each in drafts]
    geometry = opened.hull._geometry
    size = None if step is None else opened.length(step, "--step")
    if size is not None and size * _MOST_ROWS < geometry.mesh.extents[2]:
        raise refusal(
            f"This would give over {_MOST_ROWS} rows.", "Give a larger step.", key="--step", typed=step
        )
    return table_drafts(geometry, opened.system, size)


def _heels(text: str) -> list[float]:
    if ":" not in text:
        return [_degrees(each, "--heels") for each in text.split(",")]
    parts = [_degrees(each, "--heels") for each in text.split(":")]
    if len(parts) != 3 or not 0 <= parts[1] - parts[0] < parts[2] * _MOST_ROWS:
        raise refusal(
            "This is not a range of heels.", "Write first:last:step, as in 0:90:5.", key="--heels", typed=text
        )
    first, last, step = parts
    return [first + n * step for n in range(math.floor((last - first) / step + 1e-9) + 1)]
