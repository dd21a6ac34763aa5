"""Install the project as a user would, away from the checkout, and use it there."""

import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from tests.archive.keys import PASSWORD, identity
from tests.archive.vessels import write_vessel
from tests.support import ROOT

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
# One process for several commands, since loading the PDF libraries takes as long as the commands do.
IN_TURN = """
import sys
from submittal.cli import main
for line in sys.argv[1:]:
    sys.argv = ["submittal", *line.split()]
    try:
        main()
    except SystemExit as end:
        print("status", end.code)
"""


def call(*command, status=0, cwd=None):
    # A search path would put some other copy ahead of the installed one.
    env = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
    env["SUBMITTAL_KEY_PASSWORD"] = PASSWORD
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, cwd=cwd, env=env)
    assert done.returncode == status, done.stdout + done.stderr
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
def test_an_installed_copy_takes_a_package_from_start_to_archive(origin, repository, tmp_path):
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
    assert "incomplete" in call(command, "check", "boat.yaml", cwd=work, status=3)

    root = identity("Test Root")
    (work / "root.pem").write_bytes(root.pem())
    (work / "key.p12").write_bytes(identity("Test Signer", root).p12())
    write_vessel(work)
    commands = (
        "build launch.yaml -o boat.pdf",
        "sign boat.pdf --key key.p12 -o signed.pdf",
        "verify signed.pdf --trust root.pem",
        "regenerate signed.pdf -o again.pdf",
    )
    printed = call(python, "-c", IN_TURN, *commands, cwd=work).splitlines()
    assert [line for line in printed if line.startswith("status ")] == ["status 0"] * len(commands)
    assert (work / "boat.pdf").read_bytes().startswith(b"%PDF")
    assert (work / "again.pdf").read_bytes() == (work / "boat.pdf").read_bytes()
