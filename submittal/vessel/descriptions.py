"""The docstrings of the models' fields. They are read only on demand: pydantic would do it at every start."""

import ast
import inspect
import sys
from functools import cache
from itertools import pairwise

from submittal.vessel.model import Model


def descriptions(model: type[Model]) -> dict[str, str]:
    """By the key in the vessel file."""
    found = {
        name: text
        for base in reversed(model.__mro__)
        if issubclass(base, Model)
        for name, text in _docstrings(base.__module__).get(base.__name__, {}).items()
    }
    return {key: found[name] for key, name in model.keys().items() if name in found}


@cache
def _docstrings(module: str) -> dict[str, dict[str, str]]:
    classes = (
        node
        for node in ast.parse(inspect.getsource(sys.modules[module])).body
        if isinstance(node, ast.ClassDef)
    )
    return {
        each.name: {
            ast.unparse(field.target): " ".join(str(text.value.value).split())
            for field, text in pairwise(each.body)
            if isinstance(field, ast.AnnAssign)
            and isinstance(text, ast.Expr)
            and isinstance(text.value, ast.Constant)
        }
        for each in classes
    }
