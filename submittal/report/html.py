"""The package as HTML: on its own, or as the source of the PDF."""

import base64
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from string import ascii_uppercase

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from submittal.errors import InputError
from submittal.report import fonts
from submittal.report.blocks import Chapter, Figure
from submittal.report.figures.canvas import to_svg
from submittal.report.front_matter import front_matter, logo_png
from submittal.report.outline import chapters
from submittal.rules.assessment import EDITION, Assessment
from submittal.version import __version__

Assets = dict[str, tuple[bytes, str]]
_FONTS_GO_HERE = "<!--fonts-->"


@dataclass(frozen=True)
class Page:
    """HTML, and the contents and media type of each address in it."""

    html: str
    assets: Assets


def for_print(assessment: Assessment) -> Page:
    assets: Assets = {}

    def place(data: bytes, media: str) -> Markup:
        address = f"asset:{len(assets)}"
        assets[address] = data, media
        return Markup('<img src="{}" alt="">').format(address)

    return Page(_render(assessment, place), assets)


def standalone(assessment: Assessment) -> str:
    def place(data: bytes, media: str) -> Markup:
        if media == "image/svg+xml":
            # matplotlib has escaped the text inside it.
            return Markup(data.decode())
        return Markup('<img src="data:{};base64,{}" alt="">').format(media, base64.b64encode(data).decode())

    html = _render(assessment, place)
    return html.replace(_FONTS_GO_HERE, f"<style>{fonts.embedded_css(html)}</style>", 1)


def _render(assessment: Assessment, place: Callable[[bytes, str], Markup]) -> str:
    source = assessment.case.source
    if problems := list(fonts.unprintable(source.document)):
        raise InputError(problems)
    logo = logo_png(source)

    def picture(figure: Figure) -> Markup:
        return place(to_svg(figure.draw).encode(), "image/svg+xml")

    return (
        _environment()
        .get_template("package.html")
        .render(
            package=source.file.package,
            vessel=source.file.vessel,
            front=front_matter(assessment),
            chapters=list(_numbered(chapters(assessment))),
            logo=logo and place(logo, "image/png"),
            picture=picture,
            edition=EDITION,
            version=__version__,
        )
    )


def _numbered(every: list[Chapter]) -> Iterator[tuple[str, Chapter]]:
    yield from ((str(n), chapter) for n, chapter in enumerate((c for c in every if not c.appendix), 1))
    yield from zip(ascii_uppercase, (chapter for chapter in every if chapter.appendix), strict=False)


@cache
def _environment() -> Environment:
    # A wheel holds the templates inside the package; a checkout holds them beside it.
    package = Path(__file__).parents[1]
    folder = package / "templates" if (package / "templates").is_dir() else package.parent / "templates"
    return Environment(
        loader=FileSystemLoader(folder),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
