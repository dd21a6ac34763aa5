"""Put an earlier release and its libraries into the cache, apart from this installation."""

import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from submittal.archive.manifest import LIBRARIES, installed, sha256
from submittal.archive.sources import Release, cache_folder, filling
from submittal.progress import tracked

_NUMBER = re.compile(r"[0-9]{1,9}(\.[0-9]{1,9}){0,4}((a|b|rc|\.post)[0-9]{1,9})?")
_SERIES = re.compile(r"(3\.[0-9]{2})\.")
_OURS = "{}.{}".format(*sys.version_info)
_PIP = ("-m", "pip", "--disable-pip-version-check", "--no-input")


@dataclass(frozen=True)
class Installed:
    python: str
    source: Path
    libraries: Path | None = None
    """None if this installation's own are used."""
    note: str | None = None


class _NotInstalled(Exception):
    pass


def recorded_versions(environment: Mapping[str, str]) -> dict[str, str]:
    """All that is taken from a stranger's manifest: plain version numbers, of the libraries that we list."""
    return {name: environment[name] for name in LIBRARIES if _NUMBER.fullmatch(environment.get(name, ""))}


def install(release: Release, environment: Mapping[str, str]) -> Installed:
    source, versions = _unpacked(release), recorded_versions(environment)
    match = _SERIES.match(environment.get("python", ""))
    series = match[1] if match and _python(match[1]) else _OURS
    if series == _OURS and _already_here(release, versions):
        return Installed(sys.executable, source)
    python, pins = _python(series) or sys.executable, [f"{name}=={each}" for name, each in versions.items()]
    pins += [pin for pin in release.pins if canonicalize_name(pin.partition("==")[0]) not in versions]
    attempt = partial(_libraries, python, series, release.wheels, tuple(release.requirements), cache_folder())
    if isinstance(recorded := attempt(tuple(pins)), Path):
        return Installed(python, source, recorded)
    note = "The recorded libraries could not be installed, so {} were used. pip said: {}"
    if isinstance(tested := attempt(tuple(release.pins)), Path):
        return Installed(python, source, tested, note.format("the source's own", recorded))
    return Installed(sys.executable, source, note=note.format("this installation's", recorded))


def _unpacked(release: Release) -> Path:
    folder = cache_folder() / "releases" / release.program.digest[:16]
    if folder.is_dir() and not _holds(folder / "submittal", release.files):
        shutil.rmtree(folder, ignore_errors=True)
    if not folder.is_dir():
        with filling(folder) as draft:
            for name, data in release.files.items():
                (path := draft / "submittal" / name).parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(data)
    return folder


def _holds(folder: Path, files: Mapping[str, bytes]) -> bool:
    return all((folder / name).is_file() and (folder / name).read_bytes() == files[name] for name in files)


def _already_here(release: Release, versions: Mapping[str, str]) -> bool:
    needs = [
        each for each in map(Requirement, release.requirements) if not each.marker or each.marker.evaluate()
    ]
    return all(installed(name) == version for name, version in versions.items()) and all(
        (version := installed(each.name)) != "absent" and each.specifier.contains(version, prereleases=True)
        for each in needs
    )


@cache
def _python(series: str) -> str | None:
    """One that is on this machine already."""
    if series == _OURS:
        return sys.executable
    ask = "import sys; print('%d.%d' % sys.version_info[:2], sys.executable)"
    for command in _launchers(series):
        done = subprocess.run([*command, "-I", "-X", "utf8", "-c", ask], capture_output=True)
        found, _, path = done.stdout.decode(errors="replace").strip().partition(" ")
        if found == series:
            return path
    return None


def _launchers(series: str) -> Iterator[list[str]]:
    if python := shutil.which(f"python{series}"):
        yield [python]
    if launcher := shutil.which("py"):
        yield [launcher, f"-{series}"]
    if uv := shutil.which("uv"):
        done = subprocess.run([uv, "python", "find", "--no-project", "--system", series], capture_output=True)
        if not done.returncode:
            yield [done.stdout.decode().strip()]


@cache
def _libraries(
    python: str, series: str, wheels: Path | None, needs: tuple[str, ...], home: Path, pins: tuple[str, ...]
) -> Path | str:
    """Their folder, or why there is none. Remembered, so that a folder of packages fails only once."""
    about = (series, sysconfig.get_platform(), *sorted(needs), *(sorted(pins) or [str(wheels)]))
    key = sha256("\n".join(about).encode())
    folder = home / "libraries" / key[:16]
    # A kit needs no network. The index is for what a folder of wheels lacks.
    places = [["--no-index", "--find-links", str(wheels)], ["--find-links", str(wheels)]] if wheels else [[]]
    said = ""
    for options in places:
        if folder.is_dir():
            break
        try:
            for _ in tracked([folder], "Installing the recorded libraries"):
                with filling(folder) as draft:
                    (constraints := draft.with_name("pins.txt")).write_text("\n".join(pins), "utf-8")
                    _pip(python, draft, *options, "--constraint", str(constraints), "--", *needs)
        except _NotInstalled as error:
            said = str(error)
    return folder if folder.is_dir() else said


def _pip(python: str, target: Path, *arguments: str) -> None:
    # Wheels only, so that installing runs nobody's code.
    options = (
        "--quiet",
        "--only-binary",
        ":all:",
        "--no-compile",
        "--ignore-installed",
        # They go into a folder of their own, so pip need not read what each library here requires.
        "--no-warn-conflicts",
        "--target",
        str(target),
    )
    other = () if python == sys.executable else ("--python", python)
    command = [sys.executable, "-P", *_PIP, *other, "install", *options, *arguments]
    done = subprocess.run(command, capture_output=True, cwd=target.parent)
    if done.returncode:
        lines = done.stderr.decode(errors="replace").splitlines()
        errors = [line.removeprefix("ERROR: ") for line in lines if line.startswith("ERROR: ")]
        raise _NotInstalled(next(iter(errors or lines[-1:]), "nothing")[:200])
    target.mkdir(exist_ok=True)
