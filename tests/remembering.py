"""Costly steps, taken once in a run for the same input. The answers are the product's own, and none is stored."""

import hashlib
import io
import pickle
from contextlib import contextmanager
from dataclasses import fields
from functools import cache, lru_cache
from operator import attrgetter
from unittest import mock

import numpy as np

from submittal.hull.clipping import Surface
from submittal.hull.equilibrium import Equilibria, FloatingBodies
from submittal.hull.kernel import Body


@cache
def _answers():
    """Behind `cache`, so that whatever clears the caches clears these too."""
    return {}


def remembering(owner, name, key, copy=lambda answer: answer):
    """`key` makes, from the function's arguments, something hashable that holds all that its answer rests on."""
    work = getattr(owner, name)

    def remembered(*arguments, **options):
        asked, answers = (name, key(*arguments, **options)), _answers()
        if asked not in answers:
            answers[asked] = work(*arguments, **options)
        return copy(answers[asked])

    return mock.patch.object(owner, name, remembered)


@contextmanager
def rendered_once():
    """A build and its `verify` hand WeasyPrint the same page. tests/test_installation.py shows that it repeats."""
    from submittal.report import pdf

    with remembering(pdf, "render", lambda page: (page.html, tuple(page.assets.items()))):
        yield


def not_rendered():
    """For a test that reads no page. One blank page stands for them all, and holds a digest of what they say."""
    import pikepdf

    def blank(page):
        pdf, written = pikepdf.new(), io.BytesIO()
        digest = hashlib.sha256(repr((page.html, page.assets)).encode()).hexdigest()
        pdf.add_blank_page().Contents = pdf.make_stream(f"% {digest}\n".encode())
        pdf.Root.Names = pikepdf.Dictionary()
        pdf.save(written, deterministic_id=True)
        return written.getvalue()

    return mock.patch("submittal.report.pdf.render", blank)


def floated_once():
    """Hundreds of tests float the same barge at the same heels. The key is every figure that the solver is given."""

    def asked(*arguments, **options):
        return _digest(*arguments, *options, *options.values())

    def copy(answer):
        return Equilibria(answer.found.copy(), answer.table.copy())

    return remembering(FloatingBodies, "at", asked, copy)


def _digest(*values):
    found, waiting = [], list(values)
    for value in waiting:
        if isinstance(value, np.ndarray):
            found.append((value.shape, value.tobytes()))
        elif isinstance(value, Body):
            found.append((value.origin.tobytes(), *map(_surface_digest, value.parts)))
        elif value is None or isinstance(value, str | int | float):
            found.append(value)
        else:
            waiting += _fields_of(type(value))(value)
    return hashlib.blake2b(pickle.dumps(found), digest_size=16).digest()


@cache
def _fields_of(kind):
    return attrgetter(*(each.name for each in fields(kind)))


@lru_cache(maxsize=512)
def _surface_digest(surface: Surface):
    return _digest(*(each for each in vars(surface).values() if isinstance(each, np.ndarray)))
