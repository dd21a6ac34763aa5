"""HTML to PDF/A-3u. The renderer can read nothing but what it is handed."""

import datetime
import gc
import io
import os
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

from submittal.errors import refusal
from submittal.report.fonts import faces
from submittal.report.html import Assets, Page

_INSTALL_PANGO = {
    "darwin": "brew install pango",
    "win32": "pacman -S mingw-w64-ucrt-x86_64-pango (in MSYS2)",
}
_INSTALL_PANGO_DEBIAN = "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
_UNDATED = datetime.date(2000, 1, 1)


@dataclass(frozen=True)
class Attachment:
    name: str
    data: bytes
    media: str
    description: str
    relationship: str
    """Source or Data, as PDF/A-3 names them."""


def render(page: Page, attachments: Sequence[Attachment], date: datetime.date | None) -> bytes:
    weasyprint = _weasyprint()
    attached = {f"attachment:{n}": (each.data, each.media) for n, each in enumerate(attachments)}
    fetcher = _fetcher(weasyprint, page.assets | attached)
    stamp = datetime.datetime.combine(date or _UNDATED, datetime.time(), datetime.UTC)
    files = [
        weasyprint.Attachment(
            url=address,
            url_fetcher=fetcher,
            name=each.name,
            description=each.description,
            relationship=each.relationship,
            created=stamp,
            modified=stamp,
        )
        for address, each in zip(attached, attachments, strict=True)
    ]
    with _private_fonts(), _without_collection():
        document = weasyprint.HTML(string=page.html, url_fetcher=fetcher)
        pdf: bytes = document.write_pdf(
            font_config=weasyprint.text.fonts.FontConfiguration(), pdf_variant="pdf/a-3u", attachments=files
        )
    return pdf


def _weasyprint() -> Any:
    try:
        # It prints advice of its own when a library is missing.
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            import weasyprint
    except OSError:
        command = _INSTALL_PANGO.get(sys.platform, _INSTALL_PANGO_DEBIAN)
        fix = f"Run `{command}`, or write HTML with `-o package.html`."
        raise refusal("Writing a PDF needs the Pango library, which was not found.", fix) from None
    return weasyprint


def _fetcher(weasyprint: Any, assets: Assets) -> Any:
    class HandedOnly(weasyprint.urls.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            data, media = assets[url]
            return weasyprint.urls.URLFetcherResponse(url, data, {"Content-Type": media})

    return HandedOnly(fail_on_errors=True)


@contextmanager
def _private_fonts() -> Iterator[None]:
    """Let fontconfig see our faces alone, and keep the clock out of the embedded subsets."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name)
        for face in faces():
            (folder / face.path.name).write_bytes(face.path.read_bytes())
        settings = f"<fontconfig><dir>{escape(name)}</dir><cachedir>{escape(name)}</cachedir></fontconfig>"
        (folder / "fonts.conf").write_text(settings, "utf-8")
        ours = {"FONTCONFIG_FILE": str(folder / "fonts.conf"), "SOURCE_DATE_EPOCH": "946684800"}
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
