"""Calculation packages for small passenger vessels under 46 CFR Subchapters T and S.

The names in `__all__` are the whole public interface. Every module below this one is internal.
"""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING as _TYPE_CHECKING

from submittal.errors import InputError, Problem
from submittal.version import __version__

if _TYPE_CHECKING:
    from submittal.api import Results, Vessel, build, check, load
    from submittal.hull import Hull

__all__ = ["Hull", "InputError", "Problem", "Results", "Vessel", "__version__", "build", "check", "load"]


def __getattr__(name: str) -> object:
    # Loaded on first use, so that each command pays only for the libraries that it needs.
    if name not in __all__:
        raise AttributeError(f"module 'submittal' has no attribute {name!r}")
    return getattr(_import_module("submittal.hull" if name == "Hull" else "submittal.api"), name)


def __dir__() -> list[str]:
    return __all__
