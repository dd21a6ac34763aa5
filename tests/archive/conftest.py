import os
from contextlib import contextmanager
from functools import lru_cache
from unittest import mock

import pytest
from cryptography.hazmat.primitives import serialization
from pyhanko.pdf_utils.reader import HistoricalResolver

import submittal
from submittal.archive import check_pages, likeness, original, rebuild
from submittal.archive import package as packages
from submittal.archive.opened import Package
from submittal.report import html, outline, pdf
from submittal.report.blocks import Chapter, Paragraph
from tests.archive.commands import sign
from tests.archive.keys import identity, time_server
from tests.archive.vessels import BRIEF, write_vessel
from tests.remembering import remembering, rendered_once

_all_chapters = outline.chapters


def _chapters(assessment):
    """Most tests need pages to sign or to alter, and pay for each page at every `verify`."""
    chapters = _all_chapters(assessment)
    if assessment.ctx.file.package.document != BRIEF["package"]["document"]:
        return chapters
    return [chapters[0], Chapter("Last", [Paragraph("A fourth page.")], new_page=True)]


def _inputs(source):
    return source.data, tuple(source.references.items())


def _attached_inputs(package):
    return package.inputs_intact, package.only("vessel"), tuple(package.references.items())


def _to_draw(assessment, changes, document):
    return _inputs(assessment.ctx.source), changes, document, outline.chapters


def _to_assemble(_, page, files, document):
    # A test that takes the renderer away puts a function of its own in its place.
    return page.html, tuple(files), document, pdf.render.__name__, tuple(packages.this_environment().items())


def _to_read(container, unread=()):
    return container.data, frozenset(unread)


def _to_regenerate(package, installed):
    # A release makes a package from its inputs, whatever installation the manifest says that it came from.
    manifest = package.manifest.model_dump_json(exclude={"environment", "drawing"})
    return manifest, tuple(package.files.items()), installed


def _paths_found_once():
    """pyHanko finds every path to every object of a signed revision, and most files here begin with the same one."""
    find = HistoricalResolver._load_reverse_xref_cache

    def remembered(revision):
        end = revision.reader.xrefs.get_xref_container_info(revision.revision).end_location
        known = _paths_in(revision.reader.stream.getvalue()[:end])
        if not known:
            find(revision)
            known.update(revision._indirect_object_access_cache)
        revision._indirect_object_access_cache = known

    return mock.patch.object(HistoricalResolver, "_load_reverse_xref_cache", remembered)


@lru_cache(maxsize=8)
def _paths_in(_revision):
    return {}


@contextmanager
def drawn_once():
    """Every `verify` makes the package again, and most tests ask for the same one."""
    with (
        mock.patch.object(outline, "chapters", _chapters),
        rendered_once(),
        remembering(Package, "source", _attached_inputs),
        remembering(rebuild, "assess", _inputs),
        remembering(html, "for_print", _to_draw),
        remembering(rebuild, "assemble", _to_assemble),
        remembering(check_pages, "page_words", _to_read),
        remembering(likeness, "glyph_digest", bytes),
        # pyHanko's stand-in for a time server proves its key sound again for each stamp.
        remembering(serialization, "load_der_private_key", lambda data, password: (data, password)),
        _paths_found_once(),
        remembering(original, "_regenerated", _to_regenerate),
    ):
        yield


def built(vessel):
    with drawn_once():
        submittal.build(submittal.load(vessel), vessel.with_suffix(".pdf"))
    return vessel.with_suffix(".pdf")


@pytest.fixture(scope="module", autouse=True)
def _draw_each_package_once():
    with drawn_once():
        yield


@pytest.fixture(scope="module", autouse=True)
def _private_cache(tmp_path_factory):
    with mock.patch.dict(os.environ, SUBMITTAL_CACHE=str(tmp_path_factory.getbasetemp() / "cache")):
        yield


@pytest.fixture(scope="session")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("preparer")


@pytest.fixture(scope="session")
def package(folder):
    """A letter, a cover, the summary and one more page."""
    return built(write_vessel(folder, BRIEF))


@pytest.fixture(scope="session")
def whole(folder):
    """With every chapter and its drawings, as any other process makes it."""
    return built(write_vessel(folder / "whole"))


@pytest.fixture(scope="session")
def root():
    return identity("Test Root")


@pytest.fixture(scope="session")
def signer(root):
    return identity("Test Signer", root)


@pytest.fixture(scope="session")
def clock(root):
    return identity("Test Time Server", root, stamps_time=True)


@pytest.fixture(scope="session")
def trust(folder, root):
    (folder / "root.pem").write_bytes(root.pem())
    return "--trust", folder / "root.pem"


@pytest.fixture(scope="session")
def signed(package, signer):
    output = package.with_name("signed.pdf")
    with drawn_once():
        assert sign(package, signer, output).status == 0
    return output


@pytest.fixture(scope="session")
def twice_signed(signed, root, clock):
    """The second signer is under an intermediate, has a letter that our font lacks, and is timestamped."""
    output = signed.with_name("twice.pdf")
    second = identity("Test Checker 船", identity("Test Branch", root, usage="key_cert_sign"))
    with drawn_once(), time_server(clock) as address:
        assert sign(signed, second, output, "--timestamp", address).status == 0
    return output


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out.pdf"
