"""Words to look for in a name or a reference."""

import re
from functools import cached_property


class Wording:
    """A pattern that ignores case. Most vessels need few of them, so each is compiled only when it is used."""

    def __init__(self, pattern: str) -> None:
        self._pattern = pattern

    @cached_property
    def _compiled(self) -> re.Pattern[str]:
        return re.compile(self._pattern, re.IGNORECASE)

    def search(self, text: str) -> re.Match[str] | None:
        return self._compiled.search(text)

    def match(self, text: str) -> re.Match[str] | None:
        return self._compiled.match(text)
