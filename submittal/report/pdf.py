"""HTML to PDF/A-3u. The renderer can read nothing but what it is handed."""

import gc
import io
import os
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from pathlib import Path
from typing import Any

from submittal.errors import refusal
from submittal.report import pango
from submittal.report.fonts import faces
from submittal.report.html import Assets, Page

# fontconfig reads a path in the system's code page on Windows, so the settings name none.
_FONT_SETTINGS = '<fontconfig><dir prefix="relative">.</dir><cachedir prefix="xdg">.</cachedir></fontconfig>'
# The environment belongs to the whole process, so two threads must not set and restore it at once.
_ONE_AT_A_TIME = threading.Lock()


def render(page: Page) -> bytes:
    weasyprint = _weasyprint()
    with _ONE_AT_A_TIME, _temporary_files(), _private_fonts(), _without_collection():
        document = _with_continued_tables(weasyprint)(
            string=page.html, url_fetcher=_fetcher(weasyprint, page.assets)
        )
        pdf: bytes = document.write_pdf(font_config=_fonts(weasyprint), pdf_variant="pdf/a-3u")
    return pdf


def _with_continued_tables(weasyprint: Any) -> Any:
    """CSS cannot tell a repeated head from the first. Each has room for the word, which is shown after layout."""

    class Marked(weasyprint.HTML):  # type: ignore[misc]
        def render(self, *arguments: Any, **options: Any) -> Any:
            document = super().render(*arguments, **options)
            for page in document.pages:
                _show_continued(page._page_box)
            return document

    return Marked


def _show_continued(box: Any) -> None:
    """Only the first thing on a page can have begun on the one before."""
    while getattr(box, "children", None) and box.children[0].element_tag != "thead":
        box = box.children[0]
    if len(getattr(box, "children", ())) < 2:
        return
    head, body = box.children[:2]
    if body.children and body.children[0].element is not body.element[0]:
        for each in head.descendants():
            if each.style["visibility"] == "hidden":
                each.style = each.style.copy()
                each.style["visibility"] = "visible"


def _fonts(weasyprint: Any) -> Any:
    """Without a font, Pango would end the process with no word of ours."""
    fonts, text = weasyprint.text.fonts.FontConfiguration(), weasyprint.text.ffi
    found = text.fontconfig.FcConfigGetFonts(fonts._config, text.fontconfig.FcSetSystem)
    if found == text.ffi.NULL or not found.nfont:
        raise refusal(
            "The package's fonts cannot be read from the folder for temporary files.",
            "Set TMPDIR to a folder whose path has only plain letters, such as C:\\Temp.",
            file=tempfile.gettempdir(),
        )
    return fonts


def system_libraries() -> dict[str, str]:
    """The versions of the machine's own libraries that shape the pages."""
    text = _weasyprint().text.ffi
    number = text.pango.pango_version()
    return {
        "pango": f"{number // 10000}.{number // 100 % 100}.{number % 100}",
        "harfbuzz": _harfbuzz_version(text.harfbuzz),
        "font subsetter": "harfbuzz" if text.harfbuzz_subset else "fonttools",
    }


def _harfbuzz_version(library: Any) -> str:
    """WeasyPrint binds only the function that asks whether it is at least some version."""
    version = [0, 0, 0]
    for place in range(3):
        while library.hb_version_atleast(*version[:place], version[place] + 1, *version[place + 1 :]):
            version[place] += 1
    return ".".join(map(str, version))


def _weasyprint() -> Any:
    os.environ.update(pango.search_paths())
    try:
        # It prints advice of its own when a library is missing.
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            import weasyprint
    except OSError:
        fix = f"{pango.how_to_install()}, or write HTML with `-o package.html`."
        raise refusal("Writing a PDF needs the Pango library, which was not found.", fix) from None
    return weasyprint


def _fetcher(weasyprint: Any, assets: Assets) -> Any:
    class HandedOnly(weasyprint.urls.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            data, media = assets[url]
            return weasyprint.urls.URLFetcherResponse(url, data, {"Content-Type": media})

    return HandedOnly(fail_on_errors=True)


@contextmanager
def _temporary_files() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise refusal(
            f"Cannot write the temporary files that a PDF needs: {error.strerror}.",
            "Free some space on the disk, or set TMPDIR to a folder that has room.",
        ) from None


@contextmanager
def _private_fonts() -> Iterator[None]:
    """Let fontconfig see our faces alone, and keep the clock out of the embedded subsets."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name)
        for face in faces():
            (folder / face.path.name).write_bytes(face.path.read_bytes())
        (folder / "fonts.conf").write_text(_FONT_SETTINGS, "utf-8")
        ours = {
            "FONTCONFIG_FILE": str(folder / "fonts.conf"),
            "XDG_CACHE_HOME": name,
            "SOURCE_DATE_EPOCH": "946684800",
        }
        theirs = {key: os.environ[key] for key in ours if key in os.environ}
        os.environ.update(ours)
        try:
            yield
        finally:
            for key in ours:
                del os.environ[key]
            os.environ.update(theirs)


@contextmanager
def _without_collection() -> Iterator[None]:
    """Layout makes millions of objects that all stay alive, so searching them for garbage only costs time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
