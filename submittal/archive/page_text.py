"""The words on a package's pages. They explain a difference, and never prove that there is none."""

import re
import warnings
from collections.abc import Iterator
from typing import Any

import pikepdf

from submittal.archive.container import Container

_PAIR = re.compile(rb"<([0-9a-fA-F]{4})> ?<((?:[0-9a-fA-F]{4})+)>")
_LARGEST_PAGE_MB = 8
_MOST_FORMS = 5000


def page_words(container: Container) -> list[list[str]]:
    """In the order drawn. Reads the two-byte fonts that WeasyPrint writes, and no others."""
    reader = _Reader(container)
    # pikepdf warns of a damaged page, which the digests of the pages report.
    with warnings.catch_warnings(action="ignore"):
        return [" ".join(reader.page(page.obj)).split() for page in container.pdf.pages]


class _Reader:
    def __init__(self, container: Container) -> None:
        self.container = container
        self.maps: dict[tuple[int, int], dict[bytes, str]] = {}
        self.forms = 0

    def page(self, page: Any) -> Iterator[str]:
        contents = page.get("/Contents", pikepdf.Array())
        for stream in contents if isinstance(contents, pikepdf.Array) else [contents]:
            yield from self.runs(stream, page.get("/Resources"), 0)

    def runs(self, stream: Any, resources: Any, depth: int) -> Iterator[str]:
        # Reading it first applies the limits on size.
        self.container.read(stream, _LARGEST_PAGE_MB)
        letters: dict[bytes, str] = {}
        for instruction in pikepdf.parse_content_stream(stream, "Tf Tj TJ Do"):
            operator, first = str(instruction.operator), instruction.operands[0]
            if operator == "Tf":
                letters = self.letters(resources.Font[first])
            elif operator == "Do":
                form = resources.XObject[first]
                self.forms += 1
                if form.get("/Subtype") == pikepdf.Name.Form and depth < 10 and self.forms < _MOST_FORMS:
                    yield from self.runs(form, form.get("/Resources", resources), depth + 1)
            else:
                parts: Any = first if operator == "TJ" else [first]
                codes = b"".join(bytes(part) for part in parts if isinstance(part, pikepdf.String))
                yield "".join(letters.get(codes[n : n + 2], "?") for n in range(0, len(codes), 2))

    def letters(self, font: Any) -> dict[bytes, str]:
        if "/ToUnicode" not in font:
            return {}
        stream = font.ToUnicode
        if stream.objgen not in self.maps:
            blocks = self.container.read(stream, 1).split(b"beginbfchar")[1:]
            self.maps[stream.objgen] = {
                bytes.fromhex(code.decode()): bytes.fromhex(text.decode()).decode("utf-16-be", "replace")
                for block in blocks
                for code, text in _PAIR.findall(block.partition(b"endbfchar")[0])
            }
        return self.maps[stream.objgen]
