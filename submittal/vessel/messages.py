"""pydantic's errors, reworded as located problems with their fixes."""

from collections.abc import Iterator

from pydantic_core import ErrorDetails

from submittal.errors import Problem
from submittal.vessel.descriptions import descriptions
from submittal.vessel.document import Document, KeyPath, dotted
from submittal.vessel.fields import nearest
from submittal.vessel.keys import top_level
from submittal.vessel.model import NO_VALUE, Model


def translate(errors: list[ErrorDetails], document: Document) -> Iterator[Problem]:
    for error in errors:
        path: KeyPath = tuple(part for part in error["loc"] if part != "[key]")
        match error["type"]:
            case "refused":
                message, fix = error["ctx"]["message"], error["ctx"]["fix"]
            case "missing":
                message, fix = NO_VALUE, f"Add `{path[-1]}:`. {_help(path)}".strip()
            case "extra_forbidden":
                message, fix = "This key is not known here.", _right_key(path)
            case "tuple_type":
                message, fix = (
                    "This must be a list.",
                    "Start each entry on its own line with a dash. If there are none, write [].",
                )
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


def models() -> Iterator[tuple[KeyPath, type[Model]]]:
    for path, key in top_level().walk():
        if key.form == "group":
            yield tuple(part for part in path if part not in (0, "*")), key.model


def _model_at(path: KeyPath) -> type[Model] | None:
    key = top_level().at(path)
    return key.model if key else None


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
