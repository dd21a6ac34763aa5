"""Install the project as a user would, away from the checkout, and use it there."""

import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from tests.support import ROOT

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]


def call(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    folder = tmp_path_factory.mktemp("repository")
    for name in ("submittal", "templates"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    git = [
        "git",
        "-C",
        folder,
        "-c",
        "user.name=Test",
        "-c",
        "user.email=test@example.com",
        "-c",
        "commit.gpgsign=false",
    ]
    for step in (["init"], ["add", "."], ["commit", "-m", "Snapshot"]):
        call(*git, *step)
    return folder


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_an_installed_copy_builds_a_pdf_elsewhere(origin, repository, tmp_path):
    target = f"git+{repository.as_uri()}"
    if origin == "wheel":
        call(*PIP, "wheel", "--no-deps", "--no-build-isolation", "--wheel-dir", tmp_path, repository)
        (target,) = tmp_path.glob("*.whl")
    environment = tmp_path / "environment"
    venv.create(environment)
    python, command = environment / "bin/python", environment / "bin/submittal"
    # The dependencies are borrowed, to keep the test off the network. A .pth entry does not run the
    # borrowed folder's own .pth files, so the checkout itself stays out of reach.
    packages = call(python, "-c", "import sysconfig; print(sysconfig.get_path('purelib'))").strip()
    Path(packages, "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    call(python, *PIP[1:], "install", "--no-deps", "--no-build-isolation", "--ignore-installed", target)

    work = tmp_path / "work"
    work.mkdir()
    assert call(python, "-c", "import submittal; print(submittal.__file__)", cwd=work).startswith(packages)
    call(command, "new", "boat.yaml", cwd=work)
    call(command, "build", "boat.yaml", "-o", "boat.pdf", cwd=work)
    assert (work / "boat.pdf").read_bytes().startswith(b"%PDF")
