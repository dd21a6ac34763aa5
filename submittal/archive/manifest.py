"""The manifest: what a package holds, and what made it."""

import hashlib
import platform
from collections.abc import Callable, Mapping
from functools import cache, lru_cache
from importlib import metadata
from pathlib import Path, PurePosixPath
from typing import Annotated, Literal

from pydantic import Field

from submittal.report.changes import Record
from submittal.version import __version__

FORMAT = 1
PACKAGE = "package"
MANIFEST, VESSEL, RESULTS, CHANGES = "manifest.json", "vessel.yaml", "results.json", "changes.json"

Role = Literal["vessel", "reference", "changes", "results", "table"]
INPUT_ROLES = ("vessel", "reference", "changes")
Digest = Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]
Label = Annotated[str, Field(max_length=200)]

# Part of the package format: a later version finds a release by the digest of these files.
_SOURCE_SUFFIXES = (".py", ".toml", ".html", ".css", ".svg", ".json", ".yaml", ".csv")
# Whatever can move a figure, a line of text or a byte of the file.
LIBRARIES = (
    "cssselect2",
    "font-source-sans-pro",
    "fonttools",
    "jinja2",
    "manifold3d",
    "matplotlib",
    "numpy",
    "pikepdf",
    "pillow",
    "pint",
    "pydyf",
    "python-calamine",
    "shapely",
    "tinycss2",
    "tinyhtml5",
    "weasyprint",
)


class Program(Record):
    version: Label
    digest: Digest
    """Of its source and templates, which can change while the version stays."""

    def __str__(self) -> str:
        return f"Submittal {self.version} (build {self.digest[:8]})"


class Entry(Record):
    name: Label
    role: Role
    sha256: Digest
    typed: str | None = None
    """For a reference, the name by which the vessel file knows it."""


class Drawing(Record):
    """Digests of all that a viewer shows."""

    pages: tuple[Digest, ...]
    resources: Digest
    document: Digest


class Manifest(Record):
    submittal_package: int
    """The version of the package format."""
    document: Label = PACKAGE
    """Which kind of document the pages are."""
    program: Program
    environment: Annotated[dict[Label, Label], Field(max_length=100)]
    edition: Label
    fingerprint: Label
    files: tuple[Entry, ...]
    drawing: Drawing

    def to_json(self) -> bytes:
        return self.model_dump_json(indent=1, exclude_none=True).encode() + b"\n"

    def differences(self, other: "Manifest") -> list[str]:
        """How the installation that wrote `other`, which is ours, differs from the one that wrote this."""
        found = [] if self.program == other.program else [f"{self.program} then, {other.program} now"]
        for name in sorted(self.environment | other.environment):
            then, now = (each.environment.get(name, "not recorded") for each in (self, other))
            if then != now:
                found.append(f"{name} {then} then, {now} now")
        return found


def sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


@lru_cache(maxsize=4096)
def is_source(name: str) -> bool:
    path = PurePosixPath(name)
    return path.suffix in _SOURCE_SUFFIXES and not path.name.startswith(".")


def source_digest(data: bytes) -> str:
    return sha256(data.replace(b"\r\n", b"\n"))


def program_digest(files: Mapping[str, bytes], digest_of: Callable[[bytes], str] = source_digest) -> str:
    """Named and read so that a wheel and a checkout, on any system, give one digest."""
    lines = (name + digest_of(files[name]) for name in sorted(files) if is_source(name))
    return sha256("\n".join(lines).encode())


@cache
def this_program() -> Program:
    from submittal.report.templating import templates_folder

    package, templates = Path(__file__).parents[1], templates_folder()
    files = {
        prefix + path.relative_to(folder).as_posix(): path.read_bytes()
        for prefix, folder in (("", package), ("templates/", templates))
        for path in folder.rglob("*")
        if is_source(path.name)
    }
    return Program(version=__version__, digest=program_digest(files))


@cache
def this_environment() -> dict[str, str]:
    import zlib

    import pikepdf

    from submittal.report.pdf import system_libraries

    return {
        "system": f"{platform.system()} {platform.machine()}",
        "python": platform.python_version(),
        "zlib": zlib.ZLIB_RUNTIME_VERSION,
        "qpdf": pikepdf.__libqpdf_version__,
        **system_libraries(),
        **{name: installed(name) for name in LIBRARIES},
    }


def installed(name: str) -> str:
    try:
        return metadata.version(name)
    except metadata.PackageNotFoundError:
        return "absent"
