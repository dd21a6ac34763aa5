"""From a vessel file's bytes to its models, reporting every fault at once."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path, PureWindowsPath
from typing import TYPE_CHECKING, Any, get_args

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from submittal.errors import InputError, Problem, refusal
from submittal.files import decode, read_bytes
from submittal.units import UnreadableQuantity, kinds, parse_quantity, si
from submittal.vessel.document import Document, KeyPath, dotted, parse_document
from submittal.vessel.fields import nearest
from submittal.vessel.model import Context, Model, faults_in
from submittal.vessel.models.file import FORMAT, VesselFile
from submittal.vessel.models.package import Axes

if TYPE_CHECKING:
    from submittal.hull.geometry import Geometry

_FILE_LIMIT_MB = 1
_REFERENCE_LIMIT_MB = 100


@dataclass(frozen=True, eq=False)
class Source:
    """A vessel file with all that it refers to, read once so that results and package agree."""

    file: VesselFile
    document: Document
    data: bytes
    references: Mapping[str, bytes]
    """The contents of each file that it names, by the name as typed."""
    paths: tuple[Path, ...] = ()
    hull: "Geometry | None" = None
    """In metres, with x aft of the forward end of the deck whatever the file's own axes."""
    memo: dict[object, Any] = field(default_factory=dict, init=False, repr=False)


def read_path(path: Path) -> Source:
    paths = [path.resolve()]

    def beside(name: str) -> bytes:
        if PureWindowsPath(name).anchor:
            raise refusal(
                "A full path would not work on another machine.", "Name it relative to the vessel file."
            )
        paths.append((path.parent / name.replace("\\", "/")).resolve())
        return read_bytes(paths[-1], limit_mb=_REFERENCE_LIMIT_MB)

    source = read_source(read_bytes(path, limit_mb=_FILE_LIMIT_MB), str(path), beside)
    return replace(source, paths=tuple(paths))


def read_source(data: bytes, name: str, fetch: Callable[[str], bytes]) -> Source:
    """`fetch` gives the contents of a file that the vessel file names, or raises InputError."""
    document = parse_document(decode(data, name), name)
    _check_format(document)
    problems, context = list(document.problems), _context(document.tree)
    try:
        file = VesselFile.model_validate(document.tree, context=context)
    except ValidationError as error:
        reported = {problem.key for problem in problems}
        problems += [p for p in _translate(error.errors(), document) if p.key not in reported]
        context.lenient = True
        file = VesselFile.model_validate(document.tree, context=context)
    problems += [document.problem(path, fault.message, fault.fix) for path, fault in faults_in(file, file)]
    references = {}
    for key in VesselFile.REFERENCES:
        if reference := document.typed.get(key):
            try:
                references[reference.strip()] = fetch(reference.strip())
            except InputError as error:
                problems += [document.problem(key, each.message, each.fix) for each in error.problems]
    if problems:
        raise InputError(sorted(dict.fromkeys(problems), key=lambda problem: problem.line or 0))
    if file.hull is None:
        return Source(file, document, data, references)
    return Source(file, document, data, references, hull=_checked_hull(file, document, references))


def _checked_hull(file: VesselFile, document: Document, references: Mapping[str, bytes]) -> "Geometry":
    """To search for more faults that need the geometry, add a module with `faults(file, geometry)`."""
    from submittal.vessel import freeboard_geometry, space_geometry, tank_geometry
    from submittal.vessel.hull_geometry import hull_geometry

    geometry = hull_geometry(file, document, references)
    problems = [
        document.problem((fault.key,) if isinstance(fault.key, str) else fault.key, fault.message, fault.fix)
        for search in (freeboard_geometry.faults, tank_geometry.faults, space_geometry.faults)
        for fault in search(file, geometry)
    ]
    if problems:
        raise InputError(sorted(dict.fromkeys(problems), key=lambda problem: problem.line or 0))
    return geometry


def _check_format(document: Document) -> None:
    if not isinstance(document.tree, dict) or not set(document.tree) & set(VesselFile.keys()):
        fix = "Start one with `submittal new FILE`."
        raise InputError([document.problem((), "This is not a vessel file.", fix)])
    typed = document.typed.get(("format",), "")
    if typed.isdecimal() and typed[:9] == typed and int(typed) > FORMAT:
        message = f"This version of Submittal reads format {FORMAT}."
        raise InputError([document.problem(("format",), message, "Install a later version.")])


def _context(tree: dict[str, Any]) -> Context:
    """Faults in these keys are reported by the models; here they only switch off what depends on them."""
    context = Context(units="metric" if str(tree.get("units")).lower() == "metric" else "us")
    with suppress(ValidationError, UnreadableQuantity, KeyError, TypeError):
        axes = Axes.model_validate(tree.get("axes") or {})
        context.bow_at, context.forward_is_positive = axes.bow_at, axes.positive == "forward"
        length = parse_quantity(str(tree["vessel"]["length_over_deck"]), kinds.LENGTH)
        context.length_over_deck = length if si(length) > 0 else None
    return context


def _translate(errors: list[ErrorDetails], document: Document) -> Iterator[Problem]:
    for error in errors:
        path: KeyPath = tuple(part for part in error["loc"] if part != "[key]")
        match error["type"]:
            case "refused":
                message, fix = error["ctx"]["message"], error["ctx"]["fix"]
            case "missing":
                message, fix = (
                    "This is needed, and has no value.",
                    f"Add `{path[-1]}:`. {_help(path)}".strip(),
                )
            case "extra_forbidden":
                message, fix = "This key is not known here.", _right_key(path)
            case "tuple_type":
                message, fix = "This must be a list.", "Start each entry on its own line with a dash."
            case "model_type" | "dict_type":
                model = _model_at(path)
                keys = f", from: {', '.join(model.keys())}" if model else ""
                message, fix = "This must be a group of keys.", f"Indent `key: value` lines below it{keys}."
            case "too_short":
                message, fix = f"This list needs {error['ctx']['min_length']} entries.", _help(path)
            case "too_long":
                message, fix = f"This list is limited to {error['ctx']['max_length']} entries.", "Shorten it."
            case _:
                message, fix = f"{error['msg']}.", f"Correct the value. {_help(path)}".strip()
        yield document.problem(path, message, fix)


def _model_in(annotation: Any) -> type[Model] | None:
    if isinstance(annotation, type) and issubclass(annotation, Model):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)


def _models(model: type[Model] = VesselFile, path: KeyPath = ()) -> Iterator[tuple[KeyPath, type[Model]]]:
    yield path, model
    for key, name in model.keys().items():
        if inner := _model_in(model.model_fields[name].annotation):
            yield from _models(inner, (*path, key))


def _model_at(path: KeyPath) -> type[Model] | None:
    return dict(_models()).get(tuple(part for part in path if isinstance(part, str)))


def _help(path: KeyPath) -> str:
    model = _model_at(path[:-1])
    if model is None or path[-1] not in (keys := model.keys()):
        return ""
    return " ".join((model.model_fields[keys[str(path[-1])]].description or "").split())


def _right_key(path: KeyPath) -> str:
    key, model = str(path[-1]), _model_at(path[:-1])
    known = list(model.keys()) if model else []
    homes = [dotted(place) or "the top level" for place, each in _models() if key in each.keys()]  # noqa: SIM118
    elsewhere = (
        f"`{key}` belongs under {' or '.join(homes)}; check the indentation. " if 0 < len(homes) < 3 else ""
    )
    return (nearest(key, known) + elsewhere).strip() or f"Use one of: {', '.join(known)}."
