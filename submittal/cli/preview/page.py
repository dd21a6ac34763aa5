"""The page: the package as `build` writes it, with a panel beside it that is no part of the package."""

import base64
import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

from markupsafe import Markup

from submittal.errors import Problem
from submittal.report.templating import environment, templates_folder

if TYPE_CHECKING:
    from submittal.advice.remedies import Advice


@dataclass(frozen=True)
class Result:
    """What a sound vessel file gave."""

    package: str
    verdict: str
    outcome: str
    warnings: Sequence[str]
    advice: "Sequence[Advice] | None"
    """None while the search is still on."""


@dataclass(frozen=True)
class Page:
    name: str
    result: Result | None = None
    """The last good one."""
    current: bool = False
    """Whether the result is that of the file as it is now saved."""
    problems: Sequence[Problem] = ()

    def html(self) -> str:
        templates = environment()
        whole = self.result.package if self.result else templates.get_template("preview/blank.html").render()
        panel = templates.get_template("preview/panel.html").render(page=self, script=Markup(_script()))
        before, end, after = whole.rpartition("</body>")
        return before + panel + end + after


@cache
def _script() -> str:
    return (templates_folder() / "preview" / "refresh.js").read_text(encoding="utf-8")


@cache
def content_policy() -> str:
    """The browser may run our one script, and fetch nothing from anywhere else."""
    digest = base64.b64encode(hashlib.sha256(_script().encode()).digest()).decode()
    return (
        f"default-src 'none'; script-src 'sha256-{digest}'; connect-src 'self'; style-src 'unsafe-inline'; "
        "img-src data:; font-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    )
