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

SUMMARY = 2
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


def change_printed(pdf, old, new):
    """Swap one digit for another in the first run of text on the summary that starts with `old`."""
    page = pdf.pages[SUMMARY]
    instructions = pikepdf.parse_content_stream(page)
    for operands, operator in instructions:
        if str(operator) == "Tf":
            pairs = re.findall(
                r"<(\w{4})> <(\w{4})>", page.Resources.Font[operands[0]].ToUnicode.read_bytes().decode()
            )
            codes = {chr(int(letter, 16)): bytes.fromhex(code) for code, letter in pairs}
        elif str(operator) == "TJ" and set(old + new) <= set(codes):
            before, after = (b"".join(codes[letter] for letter in text) for text in (old, new))
            run = b"".join(bytes(part) for part in operands[0] if isinstance(part, pikepdf.String))
            if run.startswith(before):
                operands[0][:] = [pikepdf.String(run.replace(before, after, 1))]
                page.Contents.write(pikepdf.unparse_content_stream(instructions))
                return
    raise AssertionError(f"{old} is not on the summary")


def replace_page_by_update(source, target):
    writer = IncrementalPdfFileWriter(io.BytesIO(source.read_bytes()))
    page = writer.find_page_for_modification(SUMMARY)[0].get_object()
    page["/Contents"] = writer.add_object(generic.StreamObject(stream_data=WHITE_BOX))
    writer.update_container(page)
    with target.open("wb") as stream:
        writer.write(stream)


def flipped(data, position):
    return data[:position] + bytes([data[position] ^ 1]) + data[position + 1 :]
