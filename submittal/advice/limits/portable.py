"""A vessel that can go to another core with a job."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from submittal.errors import refusal
from submittal.rules.assessment import context_of
from submittal.rules.context import RuleContext
from submittal.vessel.reader import read_source


@dataclass(frozen=True)
class Portable:
    """It is sent as its files, which the other process reads again. So it must not be a changed copy."""

    ctx: RuleContext

    def __reduce__(self) -> tuple[Callable[..., "Portable"], tuple[object, ...]]:
        source = self.ctx.source
        return _received, (source.data, source.document.name, tuple(source.references.items()))


@lru_cache(maxsize=1)
def _received(data: bytes, name: str, references: tuple[tuple[str, bytes], ...]) -> Portable:
    files = dict(references)

    def fetch(name: str) -> bytes:
        if name not in files:
            raise refusal("No such file.", "Check its name.")
        return files[name]

    return Portable(context_of(read_source(data, name, fetch)))
