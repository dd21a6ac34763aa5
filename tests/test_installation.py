"""Install the project as a user would, away from the checkout, and use it there."""

import re
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

import submittal
from tests.archive.conftest import drawn_once
from tests.archive.keys import PASSWORD, identity
from tests.archive.vessels import write_vessel
from tests.installed import environment as without_search_path
from tests.support import ROOT

PIP = ["-m", "pip", "--quiet", "--disable-pip-version-check"]
# One process for several commands, since loading the PDF libraries takes as long as the commands do.
# They all render the same page, which is done once and compared with the checkout's.
IN_TURN = """
import gc, sys
gc.set_threshold(200_000)
import submittal
print(submittal.__file__)
from submittal.cli import main
from submittal.report import pdf
render, known = pdf.render, {}
def once(page):
    key = page.html, *page.assets.items()
    return known.get(key) or known.setdefault(key, render(page))
pdf.render = once
for line in sys.argv[1:]:
    sys.argv = ["submittal", *line.split()]
    try:
        main()
    except SystemExit as end:
        print("status", end.code)
"""


# None of these may change a byte of a package.
ELSEWHERE = {
    "TZ": "Asia/Tokyo",
    "LC_ALL": "tr_TR.UTF-8",
    "LANGUAGE": "tr",
    "PYTHONHASHSEED": "7",
    "SOURCE_DATE_EPOCH": "1234567890",
}


def call(*command, status=0, cwd=None, **settings):
    env = without_search_path() | {"SUBMITTAL_KEY_PASSWORD": PASSWORD} | settings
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


def install(target, environment):
    """Gives the folder that it went into."""
    venv.create(environment)
    packages = Path(sysconfig.get_path("purelib", "venv", {"base": environment}))
    # The dependencies are borrowed, to keep the test off the network. A .pth entry does not run the
    # borrowed folder's own .pth files, so the checkout itself stays out of reach.
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    options = "--no-deps", "--no-build-isolation", "--ignore-installed", "--no-compile"
    call(environment / "bin/python", *PIP, "install", *options, target)
    return packages


def files_in(packages):
    paths = (*(packages / "submittal").rglob("*"), *packages.glob("submittal-*/entry_points.txt"))
    return {path.relative_to(packages): path.read_bytes() for path in paths if path.is_file()}


def test_a_wheel_and_a_git_url_install_one_copy_that_takes_a_package_from_start_to_archive(
    repository, tmp_path
):
    call(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path, cwd=repository)
    packages = install(*tmp_path.glob("*.whl"), tmp_path / "wheel")
    assert files_in(install(f"git+{repository.as_uri()}", tmp_path / "git")) == files_in(packages)
    python = tmp_path / "wheel/bin/python"

    work = tmp_path / "work"
    work.mkdir()
    for kind in ("wheel", "git"):
        assert call(tmp_path / kind / "bin/submittal", "--version", cwd=work).startswith("submittal ")

    root = identity("Test Root")
    (work / "root.pem").write_bytes(root.pem())
    (work / "key.p12").write_bytes(identity("Test Signer", root).p12())
    commands = (
        "new boat.yaml",
        "check boat.yaml",
        "build launch.yaml -o boat.pdf",
        "sign boat.pdf --key key.p12 -o signed.pdf",
        "verify signed.pdf --trust root.pem",
        "regenerate signed.pdf -o again.pdf",
    )
    with drawn_once():
        submittal.build(submittal.load(write_vessel(work)), tmp_path / "ours.pdf")
    (work / "matplotlibrc").write_text("lines.linewidth: 9\nfont.size: 30\n")
    printed = call(python, "-c", IN_TURN, *commands, cwd=work, **ELSEWHERE)
    assert printed.startswith(str(packages))
    assert re.findall("^status (.*)", printed, re.MULTILINE) == ["0", "3", "0", "0", "0", "0"]
    assert "incomplete" in printed.partition("status 3")[0]
    assert (work / "boat.pdf").read_bytes().startswith(b"%PDF")
    assert (work / "again.pdf").read_bytes() == (work / "boat.pdf").read_bytes()
    assert (work / "boat.pdf").read_bytes() == (tmp_path / "ours.pdf").read_bytes()
