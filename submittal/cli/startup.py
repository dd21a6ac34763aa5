"""What a command does to start sooner. A program that imports the library is left as it is."""

import atexit
import dataclasses
import gc
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from typing import Any

from submittal import cores

# In objects. The second is more than a usual check with a hull makes, so that it ends before any collection.
_COLLECT_EVERY, _CHECK_MAKES = 200_000, 900_000


def hasten(*, is_check: bool) -> None:
    if "pydantic" in sys.modules:
        return  # The command is run within another program, whose process is not ours to change.
    cores.allowed.set(cores.available())
    # The matrices are small, and more threads would only spin.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Nearly all that a command makes lives to its end, so look for garbage seldom, and not at all at exit.
    gc.set_threshold(_CHECK_MAKES if is_check else _COLLECT_EVERY)
    if is_check:
        gc.callbacks.append(lambda *_: gc.set_threshold(_COLLECT_EVERY))
    atexit.register(_skip_last_collection)
    # pydantic would read the metadata of every installed package, in search of plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    _defer_dataclass_methods()


def import_pint_alone() -> None:
    """pint would import numpy, a fifth of a quick check's time, for arrays that we never give it."""
    if "numpy" not in sys.modules:
        sys.modules["numpy"] = None  # type: ignore[assignment]
        try:
            import pint  # noqa: F401
        finally:
            del sys.modules["numpy"]


def _skip_last_collection() -> None:
    gc.freeze()
    if "manifold3d" in sys.modules:
        # It would report its objects as leaked.
        with suppress(OSError, ValueError, AttributeError):
            sys.stderr.flush()
            os.dup2(os.open(os.devnull, os.O_WRONLY), 2)


def _defer_dataclass_methods() -> None:
    """Python 3.11 and 3.12 compile each method of each dataclass as its module loads. That is a sixth of a quick
    check's time, and most are never called. Later versions work otherwise, and are left alone."""
    create = getattr(dataclasses, "_create_fn", None)
    if sys.version_info < (3, 13) and getattr(create, "__module__", None) == "dataclasses":
        assert create is not None
        vars(dataclasses)["_create_fn"] = lambda name, *rest, **options: _DeferredMethod(
            name, lambda: create(name, *rest, **options)
        )
        process = vars(dataclasses)["_process_class"]

        def with_docstring(cls: type, *options: object) -> Any:
            # A class without one would have its `__init__` compiled at once, to print the signature there.
            cls.__doc__ = cls.__doc__ or cls.__name__
            return process(cls, *options)

        vars(dataclasses)["_process_class"] = with_docstring


class _DeferredMethod:
    """Compiled when it is first looked up, and then put in its own place."""

    def __init__(self, name: str, create: Callable[[], Any]) -> None:
        self.__name__, self._create = name, create

    @cached_property
    def _function(self) -> Any:
        return self._create()

    def __get__(self, instance: object, owner: type) -> Any:
        for each in owner.__mro__:
            if vars(each).get(self.__name__) is self:
                self._function.__qualname__ = f"{each.__qualname__}.{self.__name__}"
                type.__setattr__(each, self.__name__, self._function)
        return self._function.__get__(instance, owner)

    def __call__(self, *arguments: Any) -> Any:
        """`__repr__` is wrapped in a guard against recursion, which calls it directly."""
        return self._function(*arguments)
