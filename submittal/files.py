"""The one place where files are read, decoded and written."""

import codecs
import errno
import os
import re
import secrets
from collections.abc import Iterable
from pathlib import Path

from submittal.errors import refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# A run of high bytes other than spaces and dashes, or the UTF-8 for an accented letter or a quotation mark.
_NOT_WESTERN = re.compile(rb"[\x80-\x95\x98-\x9f\xa1-\xff]{4}|[\xc2\xc3][\x80-\xbf]|\xe2\x80")
_SPACES = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "\u200b": None, "\ufeff": None})


def read_bytes(path: Path, *, limit_mb: int) -> bytes:
    """The file's contents, or an InputError if it is missing or larger than the limit."""
    try:
        if path.exists() and not path.is_file():
            raise refusal("This is not a file.", "Give the name of a file.", file=str(path))
        with path.open("rb") as stream:
            data = stream.read(limit_mb * 2**20 + 1)
    except ValueError:
        raise refusal("No file can have this name.", "Take the control characters out of it.") from None
    except OSError as error:
        raise refusal(
            f"Cannot read the file: {error.strerror}.", "Check its name and folder.", file=str(path)
        ) from None
    if len(data) > limit_mb * 2**20:
        raise refusal(
            f"The file is larger than {limit_mb} MB.", "Check that this is the right file.", file=str(path)
        )
    return data


def decode(data: bytes, name: str) -> str:
    """Text as Notepad, Excel or Word saved it, with plain spaces and line ends."""
    for encoding in _likely_encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeError:
            continue
        if "\0" not in text:
            if encoding == "cp1252":
                _refuse_other_code_pages(data, name)
            if "\r" in text:
                text = text.replace("\r\n", "\n").replace("\r", "\n")
            text = text.rstrip("\x1a")
            return text if text.isascii() else text.translate(_SPACES)
    raise refusal("This is not a text file.", "Save it as plain text in UTF-8.", file=name)


def _refuse_other_code_pages(data: bytes, name: str) -> None:
    """Nearly any bytes decode as Windows-1252, so look for what Western text does not hold."""
    if odd := _NOT_WESTERN.search(data):
        raise refusal(
            "This line is in neither UTF-8 nor Windows-1252, or the file mixes the two.",
            "Save the file as UTF-8, and check its accented letters.",
            file=name,
            line=len(data[: odd.end()].splitlines()),
        )


def _likely_encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    if b"\0" in data[:2]:
        return ("utf-16-be" if data[0] == 0 else "utf-16-le",)
    return ("utf-8", "cp1252")


def refuse_an_input(output: Path, inputs: Iterable[Path]) -> None:
    if output.exists() and any(source.exists() and output.samefile(source) for source in inputs):
        raise refusal("The output would replace an input.", "Choose another name.", file=str(output))


def write_bytes(path: Path, data: bytes, *, inputs: Iterable[Path] = ()) -> None:
    """Write the whole file or leave the earlier one untouched. Never replaces one of `inputs`."""
    try:
        refuse_an_input(path, inputs)
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = path.parent / f".submittal-{secrets.token_hex(4)}.part"
        try:
            with draft.open("xb") as stream:
                stream.write(data)
                stream.flush()
                os.fsync(stream.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        fix = "Choose a place that you can write to, and close the file if a viewer holds it open."
        if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            fix = "Free some space on the disk, or choose another."
        raise refusal(f"Cannot write the file: {error.strerror}.", fix, file=str(path)) from None
