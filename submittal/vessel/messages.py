"""pydantic's errors, reworded as located problems with their fixes."""

from collections.abc import Iterator
from typing import Any, get_args

from pydantic_core import ErrorDetails

from submittal.errors import Problem
from submittal.vessel.descriptions import descriptions
from submittal.vessel.document import Document, KeyPath, dotted
from submittal.vessel.fields import nearest
from submittal.vessel.model import Model
from submittal.vessel.models.file import VesselFile


def translate(errors: list[ErrorDetails], document: Document) -> Iterator[Problem]:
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


def models(model: type[Model] = VesselFile, path: KeyPath = ()) -> Iterator[tuple[KeyPath, type[Model]]]:
    yield path, model
    for key, name in model.keys().items():
        if inner := _model_in(model.model_fields[name].annotation):
            yield from models(inner, (*path, key))


def _model_at(path: KeyPath) -> type[Model] | None:
    return dict(models()).get(tuple(part for part in path if isinstance(part, str)))


def _help(path: KeyPath) -> str:
    model = _model_at(path[:-1])
    return descriptions(model).get(str(path[-1]), "") if model else ""


def _right_key(path: KeyPath) -> str:
    key, model = str(path[-1]), _model_at(path[:-1])
    known = list(model.keys()) if model else []
    homes = [dotted(place) or "the top level" for place, each in models() if key in each.keys()]  # noqa: SIM118
    elsewhere = (
        f"`{key}` belongs under {' or '.join(homes)}; check the indentation. " if 0 < len(homes) < 3 else ""
    )
    return (nearest(key, known) + elsewhere).strip() or f"Use one of: {', '.join(known)}."
