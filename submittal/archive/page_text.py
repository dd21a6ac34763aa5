"""The words on a package's pages. They explain a difference, and never prove that there is none."""

import re
import struct
import warnings
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any
from weakref import WeakKeyDictionary

import pikepdf

from submittal.archive.container import Container

_PAIR = re.compile(rb"<([0-9a-fA-F]{4})> ?<((?:[0-9a-fA-F]{4})+)>")
_LARGEST_PAGE_MB = 8
_MOST_FORMS = 5000
# In ems. A space is about 0.2.
_TOUCHING = 0.08
# Reading is slow, and the same pages are searched for the fingerprint and then compared.
_WORDS: WeakKeyDictionary[Container, dict[int, list[str]]] = WeakKeyDictionary()


@dataclass(frozen=True)
class Run:
    """Letters drawn in one go, placed in the units of the page's own layout."""

    text: str
    left: float
    right: float
    baseline: float
    size: float


def page_words(container: Container, unread: Collection[int] = ()) -> list[list[str]]:
    """In the order drawn. A figure that is drawn in two parts, to line up its point, is one word."""
    reader, known, pages = _Reader(container), _WORDS.setdefault(container, {}), container.pdf.pages
    for index, page in enumerate(pages):
        if index not in unread and index not in known:
            known[index] = "".join(_spaced(reader.page(page.obj))).split()
    return [[] if index in unread else known[index] for index in range(len(pages))]


def page_runs(container: Container, index: int) -> list[Run]:
    return _Reader(container).page(container.pdf.pages[index].obj)


def _spaced(runs: list[Run]) -> Iterator[str]:
    for before, run in zip([None, *runs], runs, strict=False):
        gap = max(abs(run.left - before.right), abs(run.baseline - before.baseline)) if before else 0
        yield f" {run.text}" if gap > _TOUCHING * run.size else run.text


class _Reader:
    """Reads the two-byte fonts that WeasyPrint writes, and no others."""

    def __init__(self, container: Container) -> None:
        self.container = container
        self.fonts: dict[tuple[int, int], tuple[dict[int, str], dict[int, float]]] = {}
        self.forms = 0

    def page(self, page: Any) -> list[Run]:
        contents = page.get("/Contents", pikepdf.Array())
        streams = contents if isinstance(contents, pikepdf.Array) else [contents]
        # pikepdf warns of a damaged page, which the digests of the pages report.
        with warnings.catch_warnings(action="ignore"):
            return [run for stream in streams for run in self.runs(stream, page.get("/Resources"), 0)]

    def runs(self, stream: Any, resources: Any, depth: int) -> Iterator[Run]:
        # Reading it first applies the limits on size.
        self.container.read(stream, _LARGEST_PAGE_MB)
        letters: dict[int, str] = {}
        widths: dict[int, float] = {}
        x = y = size = 0.0
        for instruction in pikepdf.parse_content_stream(stream, "Tf Tm Tj TJ Do"):
            operator = str(instruction.operator)
            operands: Any = instruction.operands
            if operator == "Tf":
                (letters, widths), size = self.font(resources.Font[operands[0]]), float(operands[1])
            elif operator == "Tm":
                x, y = float(operands[4]), float(operands[5])
            elif operator == "Do":
                form = resources.XObject[operands[0]]
                self.forms += 1
                if form.get("/Subtype") == pikepdf.Name.Form and depth < 10 and self.forms < _MOST_FORMS:
                    yield from self.runs(form, form.get("/Resources", resources), depth + 1)
            else:
                data, kerning = bytearray(), 0.0
                for part in list(operands[0]) if operator == "TJ" else [operands[0]]:
                    if type(part) in (int, Decimal):
                        kerning += float(part)
                    else:
                        data += bytes(part)
                codes = struct.unpack_from(f">{len(data) // 2}H", data)
                left, x = x, x + (sum(widths.get(code, 0) for code in codes) - kerning) * size / 1000
                yield Run("".join(letters.get(code, "?") for code in codes), left, x, y, size)

    def font(self, font: Any) -> tuple[dict[int, str], dict[int, float]]:
        if "/ToUnicode" not in font:
            return {}, {}
        stream = font.ToUnicode
        if stream.objgen not in self.fonts:
            letters = {
                int(code, 16): bytes.fromhex(text.decode()).decode("utf-16-be", "replace")
                for block in self.container.read(stream, 1).split(b"beginbfchar")[1:]
                for code, text in _PAIR.findall(block.partition(b"endbfchar")[0])
            }
            table = list(font.DescendantFonts[0].get("/W", ())) if "/DescendantFonts" in font else []
            widths = {
                int(first) + offset: float(width)
                for first, row in zip(table[::2], table[1::2], strict=False)
                for offset, width in enumerate(row)
            }
            self.fonts[stream.objgen] = letters, widths
        return self.fonts[stream.objgen]
