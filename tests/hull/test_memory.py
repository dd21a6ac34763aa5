"""Small files that would take great memory are refused, by a command that is allowed 2 GB."""

import json
import os
import subprocess
import sys

import numpy as np
import pytest

from tests.hull.making import binary_stl, block

# Each file gets a process of its own, forked from one that has loaded the libraries.
CAPPED = """
import json, os, resource, sys
resource.setrlimit(resource.RLIMIT_AS, (2**31, 2**31))
import submittal.hull.api, submittal.cli.hull_commands, submittal.cli.hull_options, submittal.cli.hull_output
from submittal.cli import main
for line in sys.stdin:
    path = json.loads(line)
    if not os.fork():
        for number, suffix in ((1, ".out"), (2, ".err")):
            os.dup2(os.open(path + suffix, os.O_WRONLY | os.O_CREAT), number)
        sys.argv = ["submittal", "hydrostatics", path, "--units", "m"]
        sys.exit(main())
    print(os.waitstatus_to_exitcode(os.wait()[1]), flush=True)
"""
SIZE = (20, 6, 3)

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the cap")


@pytest.fixture(scope="module")
def assert_refused():
    def ask(path, words):
        print(json.dumps(str(path)), file=process.stdin, flush=True)
        status = int(process.stdout.readline())
        out, err = (path.with_name(path.name + suffix).read_text("utf-8") for suffix in (".out", ".err"))
        assert (status, out) == (2, ""), err
        assert all(text in err for text in (path.name, words, "Fix:"))

    # Each thread reserves address space, so the number of cores would decide the result.
    env = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", CAPPED], text=True, env=env, **pipes) as process:
        yield ask


def box_that_claims(count):
    data = binary_stl(block((0, 10), (-2, 2), (0, 2)).triangles)
    return data[:80] + count.to_bytes(4, "little") + data[84:]


def tangle(count):
    """A closed surface: two fans of triangles, over one ring of corners scattered through the hull."""
    ring = np.random.default_rng(0).random((count // 2, 3)) * SIZE
    before, above, below = np.roll(ring, 1, axis=0), 0 * ring + (10, 3, 4), 0 * ring + (10, 3, -1)
    return binary_stl([np.stack([ring, before, above], axis=1), np.stack([before, ring, below], axis=1)])


def scattered(count):
    return binary_stl(np.random.default_rng(0).random((count, 3, 3)) * SIZE)


def heaped(count):
    """One triangle many times over, never quite in the same place."""
    return binary_stl(np.random.default_rng(0).random((count, 3, 3)) / 1000 + [(0, 0, 0), (20, 0, 3), SIZE])


@pytest.mark.parametrize(
    ("make", "count", "words"),
    [
        (box_that_claims, 2**32 - 1, "counts 4,294,967,295 triangles, and it holds 12"),
        (box_that_claims, 6, "counts 6 triangles, and it holds 12"),
        (tangle, 10_000, "too many large faces"),
        (tangle, 200_000, "too many large faces"),
        (scattered, 20_000, "Too many open edges"),
        (heaped, 20_000, "Too many open edges"),
    ],
)
def test_it_is_refused_with_its_cause(make, count, words, tmp_path, assert_refused):
    (tmp_path / "hull.stl").write_bytes(make(count))
    assert_refused(tmp_path / "hull.stl", words)


@pytest.mark.parametrize(
    ("name", "start", "piece", "megabytes", "words"),
    [
        ("hull.gf", b"Title\n*\nS\n", b"1,1\n", 90, "over 500,000 lines"),
        ("hull.obj", b"v 1 2 3\n", b"f 1 1 1\n", 90, "over 1,000,000 triangles"),
        ("hull.csv", b"", b",", 10, "No table"),
    ],
)
def test_the_largest_text_files_are_refused_with_their_cause(
    name, start, piece, megabytes, words, tmp_path, assert_refused
):
    (tmp_path / name).write_bytes(start + piece * (megabytes * 2**20 // len(piece)))
    assert_refused(tmp_path / name, words)
    (tmp_path / name).unlink()
