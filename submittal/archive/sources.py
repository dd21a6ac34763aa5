"""Find the release that a manifest names, in a clone, at a git URL or among wheels that the user gives.

The manifest supplies only a version and a digest to look for. Nothing of it becomes a path or an argument.
"""

import os
import re
import shutil
import subprocess
import tempfile
import tomllib
import zipfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from email.parser import BytesParser
from functools import cache, lru_cache
from pathlib import Path, PurePosixPath

import platformdirs

from submittal.archive.manifest import Program, is_source, program_digest, sha256, source_digest
from submittal.errors import InputError, refusal

_URL = re.compile(r"(git\+)?((https?|ssh|git|file)://.+|\w[\w.-]*@\w[\w.-]*:.+)")
_VERSION = re.compile(rb'__version__ = "(.+)"')
# Python could run these, and the digest does not take them in.
_COMPILED = (".pyc", ".pyd", ".pyw", ".so", ".dll", ".dylib")
_FIX = "Give a clone of Submittal, its git URL, or a folder of wheels from `make archive-kit`."


@dataclass(frozen=True)
class Release:
    program: Program
    where: str
    files: Mapping[str, bytes]
    """By their paths inside the installed package."""
    requirements: list[str]
    pins: list[str]
    """The versions that it was tested with, where the source has them."""
    wheels: Path | None = None


def cache_folder() -> Path:
    return Path(
        os.environ.get("SUBMITTAL_CACHE") or platformdirs.user_cache_dir("submittal", False)
    ).resolve()


@contextmanager
def filling(target: Path) -> Iterator[Path]:
    """A folder of the cache appears whole or not at all, even when several processes make it at once."""
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=target.parent, ignore_cleanup_errors=True) as name:
            yield (draft := Path(name, "new"))
            try:
                draft.rename(target)
            except OSError:
                if not target.is_dir():
                    raise
    except OSError as error:
        fix = "Set SUBMITTAL_CACHE to a folder that you can write to."
        raise refusal(f"Cannot write the cache: {error.strerror}.", fix, file=str(target.parent)) from None


@dataclass(frozen=True)
class Releases:
    typed: str
    repository: Path | None = None
    wheels: tuple[Path, ...] = ()

    @classmethod
    def open(cls, typed: str) -> "Releases":
        if url := _URL.fullmatch(typed):
            return cls(typed, _mirror(url[2], typed))
        path = Path(typed).absolute()
        with suppress(OSError):
            if (path / ".git").exists() or ((path / "HEAD").is_file() and (path / "objects").is_dir()):
                _git(typed, path, "rev-parse", "HEAD")
                return cls(typed, path)
            named = [path] if path.is_file() else path.rglob("*.whl")
            if wheels := sorted(each for each in named if each.match("submittal-*.whl")):
                return cls(typed, wheels=tuple(wheels))
        raise refusal("This holds no release of Submittal.", _FIX, key="--original", typed=typed)

    def find(self, program: Program) -> Release | None:
        if self.repository:
            return _in_history(self.typed, self.repository, program)
        return next(filter(None, (_in_wheel(each, program) for each in self.wheels)), None)


def _is_it(
    program: Program, files: Mapping[str, bytes], digest_of: Callable[[bytes], str] = source_digest
) -> bool:
    is_its_version = _version(files.get("version.py", b"")) == program.version
    return is_its_version and program_digest(files, digest_of) == program.digest


def _version(module: bytes) -> str | None:
    match = _VERSION.search(module)
    return match[1].decode(errors="replace") if match else None


def _installed_name(path: str) -> str | None:
    name = PurePosixPath(path)
    if name.parts[0] not in ("submittal", "templates") or ".." in name.parts or re.search(r"[\\:]|//", path):
        return None
    return path.removeprefix("submittal/") if is_source(path) or name.suffix not in _COMPILED else None


def _in_wheel(path: Path, program: Program) -> Release | None:
    try:
        with zipfile.ZipFile(path) as wheel:
            paths = [each for each in wheel.namelist() if not each.endswith("/")]
            files = {name: wheel.read(each) for each in paths if (name := _installed_name(each))}
            about = wheel.read(next(each for each in paths if each.endswith(".dist-info/METADATA")))
    except (OSError, zipfile.BadZipFile, StopIteration):
        raise refusal("This wheel is damaged.", "Get a fresh copy of it.", file=str(path)) from None
    if not _is_it(program, files):
        return None
    needs = BytesParser().parsebytes(about).get_all("Requires-Dist", [])
    return Release(
        program, path.name, files, [each for each in needs if "extra ==" not in each], [], path.parent
    )


@lru_cache(maxsize=8)
def _in_history(typed: str, repository: Path, program: Program) -> Release | None:
    """Remembered, since the packages in a folder come from a few releases."""

    def git(*arguments: str) -> list[str]:
        return _git(typed, repository, *arguments).decode(errors="replace").replace("\0", "\n").splitlines()

    def contents(names: list[str]) -> list[bytes]:
        output, start, found = _git(typed, repository, "cat-file", "--batch", feed="\n".join(names)), 0, []
        for _ in names:
            end = output.index(b"\n", start) + 1
            size = output[start:end].split()[-1]
            found.append(output[end : end + int(size)] if size.isdigit() else b"")
            start = end + int(size) + 1 if size.isdigit() else end
        return found

    # Other references can hold strangers' proposed changes. A release is likeliest to be at a tag.
    tagged = git("rev-list", "--no-walk", "--tags", "HEAD")
    commits = list(dict.fromkeys([*tagged, *git("rev-list", "--branches", "--tags", "--remotes", "HEAD")]))
    blobs: dict[str, bytes] = {}
    # Most files are the same from one commit to the next.
    installed_name, digest_of = cache(_installed_name), cache(source_digest)
    versions = contents([f"{commit}:submittal/version.py" for commit in commits])
    for commit, version in zip(commits, versions, strict=True):
        if _version(version) != program.version:
            continue
        rows = (row.partition("\t") for row in git("ls-tree", "-rz", commit, "submittal", "templates"))
        tree = {name: about.split()[2] for about, _, path in rows if (name := installed_name(path))}
        if new := sorted(set(tree.values()) - set(blobs)):
            blobs |= zip(new, contents(new), strict=True)
        if _is_it(program, files := {name: blobs[blob] for name, blob in tree.items()}, digest_of):
            project, pins = contents([f"{commit}:pyproject.toml", f"{commit}:constraints.txt"])
            needs = tomllib.loads(project.decode()).get("project", {}).get("dependencies", [])
            where = ", ".join([f"commit {commit[:10]}", *git("tag", "--points-at", commit)])
            return Release(program, where, files, needs, pins.decode().splitlines())
    return None


def _mirror(url: str, typed: str) -> Path:
    folder = cache_folder() / "clones" / sha256(url.encode())[:16]
    if folder.is_dir():
        # What was fetched before still serves when the address no longer answers.
        with suppress(InputError):
            _git(typed, folder, "fetch", "--quiet", "--tags", "origin", "+refs/heads/*:refs/heads/*")
    else:
        with filling(folder) as draft:
            _git(typed, draft.parent, "clone", "--quiet", "--bare", "--", url, draft.name)
    return folder


def _git(typed: str, folder: Path, *arguments: str, feed: str = "") -> bytes:
    if not (git := shutil.which("git")):
        fix = "Install git, or give a folder of wheels."
        raise refusal("Reading a repository needs git.", fix, key="--original", typed=typed)
    done = subprocess.run([git, "-C", folder, *arguments], input=feed.encode(), capture_output=True)
    if done.returncode:
        said = done.stderr.decode(errors="replace").strip().partition("\n")[0].rstrip(".")
        raise refusal(f"git cannot read this: {said}.", _FIX, key="--original", typed=typed)
    return done.stdout
