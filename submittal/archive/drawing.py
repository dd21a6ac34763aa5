"""Digests of what a PDF draws, whatever the numbering and packing of its objects.

They are recorded in the manifest, so the method is part of the package format and cannot change.
Everything is taken in unless it is named here as left out.
"""

import hashlib
from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import Any

import pikepdf

from submittal.archive.container import Container, Unreadable
from submittal.archive.manifest import Drawing, sha256
from submittal.archive.seal import is_signature

_PACKING = {"/Length", "/Filter", "/DecodeParms"}
_NOT_OF_THE_PAGE = {"/Parent", "/Resources", "/Annots"}
# Signing changes these, or they are checked elsewhere.
_NOT_DRAWN = {
    "/Pages",
    "/Names",
    "/AF",
    "/AcroForm",
    "/Metadata",
    "/Extensions",
    "/Version",
    "/DSS",
    "/Perms",
}
_MOST_VALUES = 5_000_000

FontDigest = Callable[[bytes], str]


def drawing(container: Container, font_digest: FontDigest = sha256) -> Drawing:
    pdf, digest = container.pdf, _Digest(container, font_digest)
    pages, resources = [], []
    for page in (page.obj for page in pdf.pages):
        annotations = [each for each in page.get("/Annots", ()) if not is_signature(each)]
        pages.append(digest.of([_without(page, _NOT_OF_THE_PAGE), annotations]))
        resources.append(digest.of(page.get("/Resources")))
    document = [
        _without(pdf.Root, _NOT_DRAWN),
        _without(pdf.Root.get("/Names", {}), {"/EmbeddedFiles"}),
        pdf.Root.Pages.get("/Count"),
        pdf.trailer.get("/Info", pikepdf.Dictionary()).get("/Title"),
    ]
    return Drawing(
        pages=tuple(pages), resources=sha256("".join(resources).encode()), document=digest.of(document)
    )


def _without(dictionary: Any, keys: set[str]) -> dict[str, Any]:
    return {key: value for key, value in dictionary.items() if key not in keys}


def _identity(value: Any) -> tuple[int, int] | None:
    containers = (pikepdf.Dictionary, pikepdf.Array, pikepdf.Stream)
    return value.objgen if isinstance(value, containers) and value.is_indirect else None


class _Digest:
    def __init__(self, container: Container, font_digest: FontDigest) -> None:
        self.container, self.font_digest = container, font_digest
        self.pages = {page.obj.objgen: number for number, page in enumerate(container.pdf.pages)}
        self.streams: dict[tuple[int, int], str] = {}
        self.known: dict[tuple[int, int], str] = {}
        self.allowance = _MOST_VALUES

    def of(self, root: Any) -> str:
        identity = _identity(root)
        if identity in self.known:
            return self.known[identity]
        digest = hashlib.sha256()
        for token in self.tokens(root):
            digest.update(token.encode("utf-8", "backslashreplace") + b"\n")
        if identity:
            self.known[identity] = digest.hexdigest()
        return digest.hexdigest()

    def tokens(self, root: Any) -> Iterator[str]:
        """Depth first. An object that is met again is named by the order in which it was first met."""
        seen: dict[tuple[int, int], int] = {}
        waiting: list[tuple[str, Any]] = [("", root)]
        while waiting:
            key, value = waiting.pop()
            self.allowance -= 1
            if self.allowance < 0:
                raise Unreadable("holds too many objects")
            yield key.encode("utf-8", "backslashreplace").hex()
            if identity := _identity(value):
                if identity in self.pages or identity in seen:
                    yield (
                        f"page {self.pages[identity]}"
                        if identity in self.pages
                        else f"again {seen[identity]}"
                    )
                    continue
                seen[identity] = len(seen)
            if isinstance(value, pikepdf.Stream):
                yield f"stream {self.contents(value, is_font=key == '/FontFile2')}"
                # A font's /Length1 only repeats its size.
                value = _without(value.stream_dict, _PACKING | {"/Length1"})
            if isinstance(value, dict | pikepdf.Dictionary):
                entries = {name: each for name, each in value.items() if each is not None}
                yield f"dictionary {len(entries)}"
                waiting += [(name, entries[name]) for name in sorted(entries, reverse=True)]
            elif isinstance(value, list | pikepdf.Array):
                yield f"array {len(value)}"
                waiting += [("", each) for each in reversed(list(value))]
            else:
                yield _scalar(value)

    def contents(self, stream: pikepdf.Stream, *, is_font: bool) -> str:
        if stream.objgen not in self.streams:
            if stream.get("/Filter") == pikepdf.Name.DCTDecode and "/DecodeParms" not in stream:
                self.streams[stream.objgen] = "jpeg " + sha256(stream.read_raw_bytes())
            else:
                data = self.container.read(stream, 64)
                self.streams[stream.objgen] = self.font_digest(data) if is_font else sha256(data)
        return self.streams[stream.objgen]


def _scalar(value: Any) -> str:
    if value is None or isinstance(value, bool):
        return str(value)
    if isinstance(value, int | Decimal):
        return f"number {Decimal(value):z.6f}"
    if isinstance(value, pikepdf.String):
        return f"string {bytes(value).hex()}"
    return f"name {value.unparse(resolved=True).hex()}"
