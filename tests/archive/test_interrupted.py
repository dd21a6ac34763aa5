"""A build that cannot finish leaves the earlier PDF whole, and nothing beside it."""

import os
import resource
import sys
import tempfile
from contextlib import contextmanager
from unittest import mock

import pytest

from submittal.report import pdf
from submittal.report.pdf import render
from tests.archive.commands import command


@contextmanager
def disk_that_fills():
    """The system itself fails any write past a file's first 1,000 bytes."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    # Python would keep a module's cache that was cut short.
    with mock.patch.object(sys, "dont_write_bytecode", True):
        resource.setrlimit(resource.RLIMIT_FSIZE, (1000, before[1]))
        try:
            yield
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, before)


@pytest.fixture
def build(package, folder, out, monkeypatch):
    """The pages of `package` are remembered, so this goes straight to writing them."""
    out.write_text("earlier")
    monkeypatch.setattr(tempfile, "tempdir", str(out.parent))
    return lambda: command("build", folder / "launch.yaml", "-o", out)


def left_beside(out):
    return {path.name: path.read_text() for path in out.parent.iterdir()}


def test_a_disk_that_fills_while_the_pdf_is_written(build, out):
    with disk_that_fills():
        ran = build()
    assert ran.refused("out.pdf: Cannot write the file") and "Free some space" in ran.err
    assert left_beside(out) == {"out.pdf": "earlier"}


def test_a_disk_that_fills_while_the_pages_are_drawn(build, out):
    with mock.patch.object(pdf, "render", render), disk_that_fills():
        ran = build()
    assert ran.refused("Cannot write the temporary files")
    assert left_beside(out) == {"out.pdf": "earlier"}


def test_ctrl_c_while_the_pdf_is_written(build, out):
    with mock.patch.object(os, "fsync", side_effect=KeyboardInterrupt):
        assert build().status == 130
    assert left_beside(out) == {"out.pdf": "earlier"}


def test_ctrl_c_while_the_pages_are_drawn(build, out):
    interrupted = mock.patch("weasyprint.HTML.write_pdf", side_effect=KeyboardInterrupt)
    with mock.patch.object(pdf, "render", render), interrupted:
        assert build().status == 130
    assert left_beside(out) == {"out.pdf": "earlier"}
