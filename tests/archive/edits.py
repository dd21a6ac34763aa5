"""Ways in which a package gets altered."""

import hashlib
import io
import json
import re
from contextlib import contextmanager

import pikepdf
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

from submittal.archive.container import Container
from submittal.archive.drawing import drawing
from submittal.archive.page_text import page_words

SUMMARY = 2
"""A page after the letter and the cover."""
WHITE_BOX = b"q 1 1 1 rg 480 600 80 60 re f Q"
OLDER = {"version": "0.0.1", "digest": "0" * 64}


@contextmanager
def editing(source, target):
    with pikepdf.open(io.BytesIO(source.read_bytes())) as pdf:
        yield pdf
        pdf.save(target)


def stream_of(pdf, name):
    return pdf.attachments[name].obj.EF.F


def attached(path, name):
    with pikepdf.open(path) as pdf:
        return stream_of(pdf, name).read_bytes()


@contextmanager
def json_in(pdf, name):
    data = json.loads(stream_of(pdf, name).read_bytes())
    yield data
    stream_of(pdf, name).write(json.dumps(data, indent=1).encode() + b"\n")


def mend_manifest(pdf, **claims):
    """Make the manifest agree with the edited file, as a careful forger would."""
    saved = io.BytesIO()
    pdf.save(saved)
    with json_in(pdf, "manifest.json") as manifest:
        for entry in manifest["files"]:
            entry["sha256"] = hashlib.sha256(stream_of(pdf, entry["name"]).read_bytes()).hexdigest()
        manifest["drawing"] = drawing(Container(saved.getvalue(), "edited")).model_dump()
        manifest |= claims


def change_printed(pdf):
    """Forge the first digit after the point of a printed measure. Returns the page and both figures."""
    for number, page in list(enumerate(pdf.pages))[SUMMARY:]:
        before, original = words_on(pdf, number), page.Contents.read_bytes()
        for font in page.Resources.Font.values():
            pairs = re.findall(rb"<(\w{4})> <(\w{4})>", font.ToUnicode.read_bytes())
            codes = {chr(int(letter, 16)): code for code, letter in pairs}
            if not set(".07") <= set(codes):
                continue
            for match in re.finditer(codes["."] + rb"(?:>-?[\d.]+<)?(" + codes["0"] + rb")", original):
                page.Contents.write(original[: match.start(1)] + codes["7"] + original[match.end(1) :])
                for old, new in zip(before, words_on(pdf, number), strict=False):
                    if re.fullmatch(r"\d+\.0+", old) and new == old.replace(".0", ".7"):
                        return number + 1, old, new
        page.Contents.write(original)
    raise AssertionError("No page prints a measure such as 24.0")


def words_on(pdf, number):
    saved = io.BytesIO()
    pdf.save(saved)
    return page_words(Container(saved.getvalue(), "edited"), set(range(len(pdf.pages))) - {number})[number]


def claimed(pdf, **environment):
    """The package's own environment, with some of it told otherwise."""
    return json.loads(stream_of(pdf, "manifest.json").read_bytes())["environment"] | environment


def annotate(source, target, page=SUMMARY, **entries):
    """As a viewer does, by appending to the file."""
    writer = IncrementalPdfFileWriter(io.BytesIO(source.read_bytes()))
    note = {"Subtype": generic.NameObject("/Stamp")} | entries
    note["Rect"] = generic.ArrayObject(map(generic.NumberObject, (450, 700, 550, 740)))
    added = writer.add_object(
        generic.DictionaryObject({generic.NameObject(f"/{k}"): v for k, v in note.items()})
    )
    writer.register_annotation(writer.find_page_for_modification(page)[0], added)
    with target.open("wb") as stream:
        writer.write(stream)


def replace_page_by_update(source, target):
    writer = IncrementalPdfFileWriter(io.BytesIO(source.read_bytes()))
    page = writer.find_page_for_modification(SUMMARY)[0].get_object()
    page["/Contents"] = writer.add_object(generic.StreamObject(stream_data=WHITE_BOX))
    writer.update_container(page)
    with target.open("wb") as stream:
        writer.write(stream)


def flipped(data, position):
    return data[:position] + bytes([data[position] ^ 1]) + data[position + 1 :]
