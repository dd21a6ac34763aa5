"""A search has one progress bar, and the trials within it have none."""

from collections.abc import Iterator
from contextlib import contextmanager

from submittal.progress import reporter


@contextmanager
def quietly() -> Iterator[None]:
    token = reporter.set(None)
    try:
        yield
    finally:
        reporter.reset(token)
