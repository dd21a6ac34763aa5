"""What the hull commands have in common: how the hull is read, and how typed quantities are."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import wraps
from inspect import Signature, signature
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer

from submittal.errors import InputError, refusal
from submittal.hull.water import SEA_WATER

if TYPE_CHECKING:
    from submittal.hull import Hull
    from submittal.units import Kind, System
    from submittal.vessel.reader import Source

HullPath = Annotated[
    Path,
    typer.Argument(
        metavar="HULL", help="A mesh, CAD, offsets or GHS file, or a vessel file with a hull.", readable=False
    ),
]
Report = Annotated[
    Literal["us", "metric"] | None, typer.Option(help="The units to print in. By default, those of the hull.")
]
Density = Annotated[str | None, typer.Option(help="The water's density. By default, sea water: 1025 kg/m3.")]
Csv = Annotated[Path | None, typer.Option(help="Also write the table to this CSV file.")]
Plot = Annotated[Path | None, typer.Option(help="Also draw it in this .png, .svg or .pdf file.")]


def _hull_keys(
    units: Annotated[
        str | None, typer.Option(help="The unit of the file's numbers: m, cm, mm, ft or in.")
    ] = None,
    aft: Annotated[str | None, typer.Option(help="The file's axis that points aft, as in --aft=-x.")] = None,
    up: Annotated[str | None, typer.Option(help="The file's axis that points up.")] = None,
    origin: Annotated[
        str | None, typer.Option(help="The point to measure from, along the file's axes: 'x; y; z'.")
    ] = None,
    mirror: Annotated[
        bool | None, typer.Option(help="Add the mirror image. By default, only to a plain half.")
    ] = None,
    hull_spacing: Annotated[
        str | None, typer.Option(help="Make a catamaran of two such hulls, this far apart.")
    ] = None,
    cockpit: Annotated[str | None, typer.Option(help="Whether a hollow in a mesh is dry or flooded.")] = None,
    sheet: Annotated[str | None, typer.Option(help="The worksheet that holds the offsets.")] = None,
    station_spacing: Annotated[
        str | None, typer.Option(help="The distance between numbered stations.")
    ] = None,
    station_units: Annotated[
        str | None, typer.Option(help="The unit of the stations, if it is not --units.")
    ] = None,
    waterline_spacing: Annotated[
        str | None, typer.Option(help="The distance between numbered waterlines.")
    ] = None,
    keel_height: Annotated[
        str | None, typer.Option(help="The bottom's height, if the table has no baseline or keel.")
    ] = None,
    layout: Annotated[
        str | None, typer.Option(help="How the table lies: stations_down, stations_across or points.")
    ] = None,
    cells: Annotated[
        str | None, typer.Option(help="The range that holds the table and its headings, as in B3:K15.")
    ] = None,
    layers: Annotated[
        list[str] | None,
        typer.Option("--layer", "--layers", help="A CAD layer to read. By default, the visible ones."),
    ] = None,
    fair: Annotated[
        bool, typer.Option(help="Join offsets with fair curves, or else with straight lines.")
    ] = True,
) -> None:
    """The keys of a hull file, as flags."""


def with_hull_keys(command: Callable[..., None]) -> Callable[..., None]:
    """Give the command those flags after its own. `open_hull` reads them from the context."""
    own, keys = signature(command).parameters, signature(_hull_keys).parameters

    @wraps(command)
    def run(**given: Any) -> None:
        command(**{name: given[name] for name in own})

    vars(run)["__signature__"] = Signature([*own.values(), *keys.values()])
    run.__annotations__ = command.__annotations__ | _hull_keys.__annotations__
    return run


@dataclass(frozen=True)
class Opened:
    hull: "Hull"
    system: "System"
    units: str | None
    inputs: tuple[Path, ...]
    density: float
    source: "Source | None" = None

    def length(self, text: str, flag: str) -> float:
        return length(text, flag, self.units)


def typed(text: str, kind: "Kind", flag: str, bare: str | None = None) -> float:
    """In metres, kilograms or radians."""
    from submittal.units import UnreadableQuantity, parse_quantity, parse_unit, si

    try:
        return si(parse_quantity(text, kind, bare and parse_unit(bare, kind)))
    except UnreadableQuantity as error:
        raise refusal(error.message, error.fix, key=flag, typed=text) from None


def length(text: str, flag: str, units: str | None) -> float:
    """A bare number is in the hull file's own unit."""
    from submittal.units.kinds import LENGTH

    return typed(text, LENGTH, flag, units)


def open_hull(context: typer.Context) -> Opened:
    """Read the hull as the command's options say, and print what was repaired or assumed."""
    from submittal.units.kinds import DENSITY

    given = context.params
    path = Path(given["hull"])
    opened = (
        _from_vessel_file(path, given)
        if path.suffix.lower() in (".yaml", ".yml")
        else _from_hull_file(path, given)
    )
    for note in opened.hull.notes:
        is_suspect = note in opened.hull._geometry.suspect_notes
        typer.echo(f"{'Warning' if is_suspect else 'Note'}: {note}", err=True)
    density = typed(given["density"], DENSITY, "--density") if given.get("density") else opened.density
    return replace(opened, system=given.get("report") or opened.system, density=density)


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _from_hull_file(path: Path, given: dict[str, Any]) -> Opened:
    from submittal.files import read_bytes
    from submittal.hull import Hull
    from submittal.hull.loading import LIMIT_MB, load_geometry
    from submittal.hull.options import LENGTH_OPTIONS, WORDED_OPTIONS, Options

    units = given["units"] or ("ft" if path.suffix.lower().startswith(".gf") else None)
    options = {name: given[name] for name in (*WORDED_OPTIONS, "fair")}
    options |= {name: length(given[name], _flag(name), units) for name in LENGTH_OPTIONS if given[name]}
    options["layers"] = tuple(given["layers"] or ()) or None
    if given["origin"]:
        parts = given["origin"].split(";" if ";" in given["origin"] else ",")
        options["origin"] = tuple(length(part, "--origin", units) for part in parts)
    try:
        hull = Hull(load_geometry(str(path), read_bytes(path, limit_mb=LIMIT_MB), Options(**options)))
    except InputError as error:
        known = (*options, *LENGTH_OPTIONS, "origin")
        raise InputError(
            replace(p, key=_flag(p.key)) if p.key and p.key in known else p for p in error.problems
        ) from None
    in_feet = (units or "").lower().startswith(("f", "i"))
    return Opened(hull, "us" if in_feet else "metric", units, (path,), SEA_WATER)


def _from_vessel_file(path: Path, given: dict[str, Any]) -> Opened:
    from submittal.hull import Hull
    from submittal.hull.options import LENGTH_OPTIONS, WORDED_OPTIONS
    from submittal.units import si
    from submittal.vessel.reader import read_path

    for name in (*WORDED_OPTIONS, *LENGTH_OPTIONS, "origin", "layers"):
        if given[name] not in (None, (), []):
            raise refusal("The vessel file says how its hull is read.", "Leave this out.", key=_flag(name))
    source = read_path(path)
    if source.hull is None:
        raise refusal("This vessel has no hull.", "Add `hull`, with a file or a shape.", file=str(path))
    water = source.file.service.water_density
    density = SEA_WATER if water is None else si(water)
    return Opened(Hull(source.hull), source.file.units, None, source.paths, density, source)
