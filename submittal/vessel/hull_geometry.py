"""The hull that a vessel file names or describes, placed in its axes and checked against its dimensions."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import lru_cache

from submittal.errors import InputError, Problem
from submittal.hull import cad, shapes, solids
from submittal.hull.geometry import Geometry
from submittal.hull.given_parts import with_deck_edge, without_parts
from submittal.hull.loading import load_geometry
from submittal.hull.mesh import Mesh
from submittal.hull.options import LENGTH_OPTIONS, WORDED_OPTIONS, Options
from submittal.hull.particulars import check_dimensions
from submittal.units import Quantity, quantity, si
from submittal.units.kinds import LENGTH
from submittal.units.printing import rounded
from submittal.vessel.document import Document, KeyPath
from submittal.vessel.models.file import VesselFile
from submittal.vessel.models.hull import HullKeys
from submittal.vessel.models.intact import Pontoons

# A hull out of place by more than these shares of its length and depth would misplace every bulkhead and weight.
_MOST_SHIFT, _MOST_RISE = 0.01, 0.15
_STATED = {"length": "length_over_deck", "beam": "beam", "depth": "depth"}


def hull_geometry(file: VesselFile, document: Document, references: Mapping[str, bytes]) -> Geometry:
    """In metres, with x aft of the forward end of the deck. Raises InputError."""
    try:
        whole = _geometry(file, references)
        geometry = _as_given(whole, file)
    except InputError as error:
        raise InputError(_located(problem, document) for problem in error.problems) from None
    if problems := _faults(geometry, file, document) and _faults(whole, file, document):
        raise InputError(problems)
    return geometry


def _faults(geometry: Geometry, file: VesselFile, document: Document) -> list[Problem]:
    return list(_misfits(geometry, file, document)) or list(_misplacements(geometry, file, document))


def _as_given(geometry: Geometry, file: VesselFile) -> Geometry:
    assert file.hull is not None
    if parts := file.hull.not_buoyant:
        geometry = without_parts(geometry, tuple((part.name, *part.limits) for part in parts))
    if points := file.hull.deck_edge:
        line = sorted(
            ((si(each.at), si(each.height), _metres(each.half_breadth)) for each in points),
            key=lambda each: each[0],
        )
        geometry = with_deck_edge(geometry, tuple(line), file.vessel.hull_form == "pontoon")
    return geometry


def unchecked_geometry(file: VesselFile, fetch: Callable[[str], bytes]) -> Geometry:
    """As `hull_geometry`, whether or not it fits the vessel, so that a hull that lies wrongly can be drawn."""
    assert file.hull is not None
    references = {}
    if (name := file.hull.file) is not None:
        references = {name: (data := fetch(name)), **_cad_mesh(file.hull, data, fetch)}
    return _geometry(file, references)


def _geometry(file: VesselFile, references: Mapping[str, bytes]) -> Geometry:
    assert file.hull is not None
    if (name := file.hull.file) is None:
        return _shaped(file, file.hull)
    made = references.get(cad.mesh_name(name))
    return _read(name, references[name], made, _options(file, file.hull), _origin(file))


def _metres(length: Quantity | None) -> float | None:
    return None if length is None else si(length)


def _origin(file: VesselFile) -> float:
    """How far aft of the bow the vessel file's own origin lies."""
    return -file.axes.way * (_metres(file.axes.bow_at) or 0.0)


def cad_mesh(
    keys: HullKeys, document: Document, data: bytes, fetch: Callable[[str], bytes]
) -> dict[str, bytes]:
    """The mesh of a CAD file, by its name among the references. One that came with the file needs no library."""
    try:
        return _cad_mesh(keys, data, fetch)
    except InputError as error:
        raise InputError(_located(problem, document) for problem in error.problems) from None


def _cad_mesh(keys: HullKeys, data: bytes, fetch: Callable[[str], bytes]) -> dict[str, bytes]:
    if keys.file is None or not cad.is_cad(keys.file):
        return {}
    name = cad.mesh_name(keys.file)
    with suppress(InputError):
        if cad.is_made_from(made := fetch(name), data, keys.layers):
            return {name: made}
    return {name: cad.meshed(keys.file, data, keys.layers)}


def _options(file: VesselFile, keys: HullKeys) -> Options:
    origin, vessel = keys.origin, file.vessel
    return Options(
        **{name: getattr(keys, name) for name in (*WORDED_OPTIONS, "layers", "fair")},
        **{name: _metres(getattr(keys, name)) for name in LENGTH_OPTIONS},  # type: ignore[arg-type]
        origin=None if origin is None else (si(origin[0]), si(origin[1]), si(origin[2])),
        stated_length=si(vessel.length_over_deck),
        # A pontoon vessel's deck stands above its hulls.
        stated_depth=None if vessel.hull_form == "pontoon" else _metres(vessel.depth),
    )


@lru_cache(maxsize=2)
def _read(name: str, data: bytes, made: bytes | None, options: Options, origin: float) -> Geometry:
    """Remembered, since searches and previews read many versions of a vessel file around one hull."""
    geometry = load_geometry(name, data, options, made)
    return geometry.moved([origin, 0, 0]) if origin else geometry


def _shaped(file: VesselFile, keys: HullKeys) -> Geometry:
    vessel = file.vessel
    if keys.shape == "pontoons":
        return _pontoons(file.pontoons or Pontoons(), keys)
    _require({"vessel.depth": vessel.depth})
    return _drawn(
        shapes.barge,
        length=si(vessel.length_over_deck),
        beam=si(vessel.beam),
        depth=_metres(vessel.depth) or 0,
        bow_rake=_metres(keys.bow_rake) or 0,
        bow_rise=_metres(keys.bow_rise),
        stern_rake=_metres(keys.stern_rake) or 0,
        stern_rise=_metres(keys.stern_rise),
    )


@lru_cache(maxsize=32)
def _drawn(shape: Callable[..., Mesh], **sizes: float | None) -> Geometry:
    """Remembered as a hull file is. Shapes are small, so more are kept."""
    return Geometry(shape(**sizes))


def _pontoons(hulls: Pontoons, keys: HullKeys) -> Geometry:
    sizes = ("width", "height") if hulls.section == "wall_sided" else ("diameter",)
    needed = (
        "count",
        "section",
        "length",
        "spacing",
        *sizes,
        *(["constant_length"] if keys.nose is None else []),
    )
    _require({f"pontoons.{key}": getattr(hulls, key) for key in needed})
    length, spacing, breadth, depth, constant = (
        _metres(size) or 0.0
        for size in (hulls.length, hulls.spacing, hulls.breadth, hulls.depth, hulls.constant_length)
    )
    number, nose = hulls.count or 0, max(length - constant, 0) if keys.nose is None else si(keys.nose)
    if hulls.section == "other" or number < 2 or spacing < (number - 1) * breadth * (1 - 1e-9):
        message = "These pontoons cannot be drawn as a simple shape."
        fix = "Give two or more round or wall-sided hulls that do not overlap, or use a hull file."
        raise InputError([Problem(message=message, fix=fix, key="shape")])
    sized = {"length": length, "breadth": breadth, "depth": depth, "nose": nose}
    return _drawn(_tubes, is_round=hulls.section == "round", number=number, spacing=spacing, **sized)


def _tubes(
    *, is_round: bool, number: int, spacing: float, length: float, breadth: float, depth: float, nose: float
) -> Mesh:
    if is_round:
        tube = shapes.round_tube(length=length, diameter=breadth, nose=nose)
    else:
        tube = shapes.wall_sided_tube(length=length, width=breadth, depth=depth, nose=nose)
    return shapes.assembled([(tube, (0, spacing * (n / (number - 1) - 0.5), 0)) for n in range(number)])


def _require(values: Mapping[str, object]) -> None:
    if missing := [key for key, value in values.items() if value is None]:
        raise InputError(
            Problem(message="The hull's shape needs this.", fix="Add it.", key=key) for key in missing
        )


def _located(problem: Problem, document: Document) -> Problem:
    """A fault in the hull file keeps its place there. One in an option moves to that option's line."""
    key = problem.key or ""
    if key not in HullKeys.keys() and not key.startswith(("vessel.", "pontoons.")):  # noqa: SIM118
        return problem
    path: KeyPath = tuple(key.split(".")) if "." in key else ("hull", key)
    return document.problem(path, problem.message, problem.fix)


def _misfits(geometry: Geometry, file: VesselFile, document: Document) -> Iterator[Problem]:
    assert file.hull is not None
    stated = {name: _metres(getattr(file.vessel, key)) for name, key in _STATED.items()}
    # A pontoon vessel's deck stands above its hulls.
    depth = None if file.vessel.hull_form == "pontoon" else stated["depth"]
    unit = LENGTH.unit(file.units)
    for problem in check_dimensions(
        geometry, length=stated["length"], beam=stated["beam"], depth=depth, unit=unit
    ):
        if problem.key in _STATED:
            yield document.problem(("vessel", _STATED[problem.key]), problem.message, problem.fix)
        else:
            yield _located(problem, document)


def _misplacements(geometry: Geometry, file: VesselFile, document: Document) -> Iterator[Problem]:
    if file.hull is None or file.hull.file is None:
        return
    length, depth = si(file.vessel.length_over_deck), _metres(file.vessel.depth)
    edge, (low, high) = geometry.deck_edge.starboard, geometry.mesh.bounds
    # Either the deck or the whole hull may be what the length over deck was taken on.
    overhangs = [(edge[0, 0], edge[-1, 0] - length), (low[0], high[0] - length)]
    shift = min((min(ends, key=abs) if ends[0] * ends[1] > 0 else 0.0 for ends in overhangs), key=abs)
    deck = edge[abs(edge[:, 0] - (low[0] + high[0]) / 2).argmin(), 2]
    rise = low[2] if depth is None or file.vessel.hull_form == "pontoon" else deck - depth
    moves = {}
    if abs(shift) > _MOST_SHIFT * length:
        moves["far aft" if shift > 0 else "far forward"] = abs(edge[0, 0])
    if abs(rise) > _MOST_RISE * (depth or 3 * (high[2] - low[2])):
        moves["high" if rise > 0 else "low"] = abs(rise)
    if moves:
        where = " and ".join(
            f"{rounded(quantity(size, 'm'), LENGTH, file.units)} too {way}" for way, size in moves.items()
        )
        fix = "Give `origin`: where this file's zero of position, centerline and baseline lies in the hull file."
        yield document.problem(("hull", "origin"), f"The hull lies {where} for this vessel file.", fix)


def cad_mesh_difference(file: VesselFile, references: Mapping[str, bytes]) -> float | None:
    """How far the mesh that came with a CAD file is from a fresh one: the volume that only one of the two hulls
    holds, as a share. None without the CAD extra. Raises InputError if the CAD file cannot be meshed."""
    keys = file.hull
    assert keys is not None and keys.file is not None
    if not cad.can_mesh(keys.file):
        return None
    data, carried = references[keys.file], references[cad.mesh_name(keys.file)]
    if (fresh := cad.meshed(keys.file, data, keys.layers)) == carried:
        return 0.0
    one, other = (
        load_geometry(keys.file, data, _options(file, keys), made).mesh for made in (carried, fresh)
    )
    return (one.volume + other.volume - 2 * solids.intersection(one, other).volume) / other.volume
