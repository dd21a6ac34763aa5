"""Do the printed pages say what the inputs produce?"""

import difflib
import re
from collections import Counter
from collections.abc import Iterator, Sequence

from submittal.archive.container import MALFORMED, Container, Unreadable
from submittal.archive.drawing import drawing
from submittal.archive.findings import Finding, faulted, few
from submittal.archive.glyphs import glyph_digest
from submittal.archive.manifest import Drawing
from submittal.archive.opened import Package
from submittal.archive.page_text import page_words
from submittal.archive.rebuild import Rebuild
from submittal.archive.seal import overlays, signature_count
from submittal.errors import InputError
from submittal.report.wording import plural

_FIGURE = re.compile(r"\d[\d,]*(?:\.\d+)?")
_VERDICTS = ("FAIL", "INCOMPLETE", "REFER", "PASS")
# A program that saves a PDF again rewrites its identifier at least, which is far more than this.
_FEW_BYTES = 8
_LONGEST_COMPARED = 5000


def check_pages(package: Package, rebuild: Rebuild | None) -> Finding:
    faults = own_faults(package)
    if rebuild is None:
        return faulted(faults) if faults else Finding("unknown", "The pages could not be drawn again.")
    try:
        data, manifest = rebuild.made
    except InputError as error:
        return faulted(faults) if faults else Finding("unknown", error.problems[0].message)
    container, fresh = package.container, Container(data, package.name)
    exact = rebuild.same_installation and rebuild.same_last_digits
    if faults:
        return faulted([*faults, *(_changed_words(container, fresh) if exact else ())])
    # Without faults of its own, the file draws what its manifest records.
    recorded = rebuild.claimed.drawing
    if recorded == manifest.drawing or (not exact and _same_but_for_font_packing(container, fresh)):
        return _matching(rebuild, data)
    if exact:
        differences = _differences(recorded, manifest.drawing, "what the inputs produce")
        return faulted([*differences, *_changed_words(container, fresh)])
    summary = (
        "The pages are as the manifest records them, but this installation draws them differently. "
        "Compare them with the output of `submittal regenerate`."
    )
    installation = rebuild.claimed.differences(manifest) or [
        "the processor, or a library that is not recorded"
    ]
    return Finding(
        "unknown",
        summary,
        [*_unmatched_figures(container, fresh), *few([f"Differs: {d}." for d in installation])],
    )


def own_faults(package: Package) -> list[str]:
    """What can be told without drawing the pages again, and so for a package from any version."""
    container, manifest = package.container, package.manifest
    faults = []
    if container.stray_bytes:
        extra = plural(container.stray_bytes, "byte")
        faults.append(f"The file has {extra} after the end of the PDF: it was added to, or cut short.")
    try:
        faults += overlays(container.pdf)
        container.read(container.pdf.Root.get("/Metadata"), 8)
        if manifest:
            faults += _differences(drawing(container), manifest.drawing, "what was built")
            faults = faults or list(_foreign_pages(container, manifest.fingerprint))
    except Unreadable as error:
        faults.append(f"A part of the PDF {error}.")
    except MALFORMED:
        faults.append("The pages are damaged.")
    container.warnings += container.pdf.get_warnings()
    if container.warnings:
        faults.append("The PDF's structure is damaged, so viewers may differ in what they show.")
    return faults


def _foreign_pages(container: Container, fingerprint: str) -> Iterator[str]:
    texts = ["".join(words) for words in _words(container) or []]
    # Text that cannot be read here, as from a later WeasyPrint, is no evidence either way.
    readable = any("Fingerprint" in text for text in texts)
    if readable and (lacking := [n for n, text in enumerate(texts, 1) if fingerprint not in text]):
        yield f"The fingerprint of the attached inputs is not on {_pages(lacking)}."


def _same_but_for_font_packing(container: Container, fresh: Container) -> bool:
    try:
        return drawing(container, glyph_digest) == drawing(fresh, glyph_digest)
    except Unreadable:
        return False


def _matching(rebuild: Rebuild, fresh: bytes) -> Finding:
    container, details = rebuild.package.container, []
    data = container.data
    if data.startswith(fresh):
        if len(data) > len(fresh) and not signature_count(container.pdf):
            added = plural(len(data) - len(fresh), "byte")
            return Finding("no", f"The file has {added} more than was built, and they are no signature.")
        how = "The file as built is reproduced byte for byte."
    elif rebuild.made[1] == rebuild.claimed:
        if len(data) >= len(fresh) and sum(map(int.__ne__, data, fresh)) <= _FEW_BYTES:
            return Finding(
                "no", "The pages draw as they should, but bytes elsewhere in the file are damaged."
            )
        how = "The bytes are not the original ones: another program has saved the file again."
    else:
        how = "The bytes differ from those that this installation writes."
    if changes := rebuild.package.changes():
        details.append(
            f"The list of changes since {changes.old.name} is an input. To check it, run `submittal diff` "
            "with that package."
        )
    return Finding("yes", f"All {len(container.pdf.pages)} pages are what the inputs produce. {how}", details)


def _pages(numbers: Sequence[int]) -> str:
    listed = ", ".join(map(str, numbers[:12])) + (" and more" if len(numbers) > 12 else "")
    return f"page{'s' * (len(numbers) > 1)} {listed}"


def _differences(found: Drawing, expected: Drawing, standard: str) -> Iterator[str]:
    if len(found.pages) != len(expected.pages):
        yield f"There are {len(found.pages)} pages, and {standard} has {len(expected.pages)}."
        return
    pairs = enumerate(zip(found.pages, expected.pages, strict=True), 1)
    if changed := [number for number, (one, other) in pairs if one != other]:
        yield f"What is drawn on {_pages(changed)} is not {standard}."
    elif found.resources != expected.resources:
        yield f"The fonts or figures on the pages are not {standard}."
    if found.document != expected.document:
        yield f"The title, bookmarks, scripts or display settings are not {standard}."


def _words(container: Container) -> list[list[str]] | None:
    try:
        return page_words(container)
    except MALFORMED:
        return None


def _changed_words(container: Container, fresh: Container) -> Iterator[str]:
    for number, (found, expected) in enumerate(
        zip(_words(container) or [], page_words(fresh), strict=False), 1
    ):
        if found != expected and len(found) <= _LONGEST_COMPARED:
            for kind, a, b, c, d in difflib.SequenceMatcher(None, found, expected).get_opcodes():
                if kind != "equal":
                    printed, right = (" ".join(words)[:60] for words in (found[a:b], expected[c:d]))
                    yield f'Page {number} prints "{printed}" where the inputs give "{right}".'


def _unmatched_figures(container: Container, fresh: Container) -> Iterator[str]:
    """The best that can be done when the layouts differ: a lead for the reviewer, and no proof."""
    found, expected = _words(container) or [], [word for page in page_words(fresh) for word in page]
    known = {figure for word in expected for figure in _FIGURE.findall(word)}
    strange = {
        figure: number
        for number, words in enumerate(found, 1)
        for word in words
        for figure in _FIGURE.findall(word)
        if figure not in known
    }
    if strange:
        listed = ", ".join(f"{figure[:20]} (page {page})" for figure, page in list(strange.items())[:12])
        yield f"The pages drawn here lack {plural(len(strange), 'printed figure')}: {listed}."
    else:
        yield "Every figure in the text is also somewhere on the pages drawn here."
    theirs, ours = Counter(word for page in found for word in page), Counter(expected)
    for word in _VERDICTS:
        if theirs[word] != ours[word]:
            yield f"{word} is printed {plural(theirs[word], 'time')}, against {ours[word]} on the pages drawn here."
