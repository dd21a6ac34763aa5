"""What the PDF carries, and getting it back."""

import csv
import getpass
import hashlib
import io
import json
import socket
import sys

import pikepdf
import pytest
from markupsafe import Markup

import submittal
from submittal.archive import manifest as manifests
from submittal.archive.container import Container
from submittal.archive.page_text import page_words
from submittal.report import html, outline, pdf, templating
from submittal.report.blocks import Chapter
from submittal.report.data_file import DataFile
from tests import support
from tests.archive.commands import command, verify
from tests.archive.edits import WHITE_BOX, attached, editing, json_in, mend_manifest, stream_of
from tests.archive.vessels import logo


def rows(data):
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"), newline="")))


def test_it_carries_its_inputs_results_and_a_manifest_of_them(package, folder):
    manifest = json.loads(attached(package, "manifest.json"))
    assert attached(package, "vessel.yaml") == (folder / "launch.yaml").read_bytes()
    assert attached(package, "logo.png") == logo()
    printed = json.loads(command("check", folder / "launch.yaml", "--json").out)
    # Advice to the applicant stays out of the package.
    advice = [
        check.pop(key) for check in printed["checks"] for key in ("remedies", "no_remedy") if key in check
    ]
    assert advice
    assert json.loads(attached(package, "results.json")) == printed
    assert (manifest["submittal_package"], manifest["program"]["version"]) == (1, submittal.__version__)
    assert manifest["edition"].startswith("46 CFR")
    assert {"python", "pango", "weasyprint", "numpy"} <= set(manifest["environment"])
    assert len(manifest["files"]) >= 4
    for entry in manifest["files"]:
        assert hashlib.sha256(attached(package, entry["name"])).hexdigest() == entry["sha256"]


def test_every_comparison_is_in_the_table(package):
    checks = json.loads(attached(package, "results.json"))["checks"]
    header, *body = rows(attached(package, "comparisons.csv"))
    attained = [test["attained"]["value"] for check in checks for test in check["criteria"]]
    assert 24 in attained
    assert [float(row[header.index("attained")]) for row in body] == pytest.approx(attained)


def test_every_page_has_the_fingerprint_of_all_inputs(whole):
    hashes = (hashlib.sha256(data).digest() for data in (whole.with_suffix(".yaml").read_bytes(), logo()))
    expected = hashlib.sha256(b"".join(hashes)).hexdigest()[:12]
    pages = page_words(Container(whole.read_bytes(), "launch.pdf"))
    assert len(pages) > 3
    assert all(expected in words for words in pages)


def test_nothing_of_the_preparers_machine_gets_in(whole, folder):
    with pikepdf.open(whole) as opened:
        parts = [each.read_bytes() for each in opened.objects if isinstance(each, pikepdf.Stream)]
        parts += [
            each.unparse(resolved=True) for each in opened.objects if isinstance(each, pikepdf.Dictionary)
        ]
    text = b"".join(parts).decode("latin-1")
    assert "submittal_package" in text
    for private in (folder.name, "launch.yaml", str(support.ROOT), sys.prefix, f"/{getpass.getuser()}/"):
        assert private not in text


def test_regenerating_gives_the_bytes_of_the_unsigned_original(package, twice_signed, out):
    """tests/test_installation.py draws the pages afresh, in another process with other settings."""
    out.with_name("alone.pdf").write_bytes(twice_signed.read_bytes())
    ran = command("regenerate", "alone.pdf", "-o", out, cwd=out.parent)
    assert (ran.status, ran.err) == (0, "")
    assert out.read_bytes() == package.read_bytes()
    assert "the same bytes" in ran.out


def test_regenerating_on_another_installation_says_what_differs(package, out, monkeypatch):
    here = manifests.this_environment() | {"numpy": "99.0"}
    for module in ("package", "rebuild"):
        monkeypatch.setattr(f"submittal.archive.{module}.this_environment", lambda: here)
    ran = command("regenerate", package, "-o", out)
    assert ran.status == 0
    assert "other bytes" in ran.out
    assert "then, 99.0 now" in ran.out


def test_fonts_cut_down_by_another_library_still_count_as_the_same_pages(whole, out):
    from fontTools.ttLib import TTFont

    with editing(whole, out) as opened:
        for font in opened.pages[0].Resources.Font.values():
            stream, repacked = font.DescendantFonts[0].FontDescriptor.FontFile2, io.BytesIO()
            face = TTFont(io.BytesIO(stream.read_bytes()))
            del face["name"]
            face.save(repacked)
            stream.write(repacked.getvalue())
        mend_manifest(opened, environment={"font subsetter": "another"})
    assert verify(out).status == 0


def test_regenerating_an_edited_package_gives_the_true_pages_and_says_so(package, out):
    with editing(package, out) as opened:
        opened.pages[2].contents_add(WHITE_BOX, prepend=False)
    again = out.with_name("again.pdf")
    assert command("regenerate", out, "-o", again).status == 1
    assert again.read_bytes() == package.read_bytes()
    assert command("regenerate", out, "-o", again).refused("--force")


def test_the_digest_of_the_program_follows_its_templates(tmp_path, monkeypatch):
    monkeypatch.setattr(templating, "templates_folder", lambda: tmp_path)

    def digest(text):
        (tmp_path / "page.css").write_bytes(text)
        return manifests.this_program.__wrapped__().digest

    assert digest(b"a {}\n") == digest(b"a {}\r\n") != digest(b"b {}\n")


def test_extracted_files_build_the_same_package(package, signed, tmp_path, out):
    assert command("extract", signed, "-o", tmp_path / "x").status == 0
    assert (tmp_path / "x/art/logo.png").read_bytes() == logo()
    assert command("build", tmp_path / "x/vessel.yaml", "-o", out).status == 0
    assert out.read_bytes() == package.read_bytes()


def test_extract_replaces_files_only_when_asked(package, tmp_path):
    (tmp_path / "results.json").write_text("mine")
    assert command("extract", package, "-o", tmp_path).refused("--force")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("results.json", "mine")]
    assert command("extract", package, "-o", tmp_path, "--force").status == 0
    assert (tmp_path / "results.json").read_bytes() == attached(package, "results.json")


def test_extract_saves_what_is_whole_from_a_damaged_package(package, out, tmp_path):
    with editing(package, out) as opened:
        stream_of(opened, "results.json").write(b"{}")
    ran = command("extract", out, "-o", tmp_path / "x")
    assert (ran.status, "results.json" in ran.err) == (1, True)
    assert (tmp_path / "x/vessel.yaml").exists()
    assert not (tmp_path / "x/results.json").exists()


@pytest.mark.parametrize("typed", ["../../logo.png", "..\\art\\logo.png", "results.json", "a/../b c.png"])
def test_a_reference_is_extracted_to_where_the_vessel_file_looks(package, out, tmp_path, typed):
    with editing(package, out) as opened:
        text = attached(package, "vessel.yaml").replace(b'"art/logo.png"', json.dumps(typed).encode())
        stream_of(opened, "vessel.yaml").write(text)
        with json_in(opened, "manifest.json") as manifest:
            manifest["files"][-1]["typed"] = typed
        mend_manifest(opened)
    command("extract", out, "-o", tmp_path / "a/b/x")
    (vessel,) = (tmp_path / "a/b/x").rglob("vessel.yaml")
    source = submittal.load(vessel)._source
    assert source.references == {typed: logo()}
    assert all(path.is_relative_to(tmp_path / "a/b/x") for path in source.paths)


def test_a_chapter_can_attach_a_table(package, folder, out, monkeypatch):
    table = DataFile("arms.csv", "Righting arms", ("Heel, deg", "GZ, ft"), [(0, 0.0), (10, -0.25)])
    chapters = outline.chapters
    monkeypatch.setattr(outline, "chapters", lambda _: [Chapter("Arms", [table])])
    vessel = submittal.load(folder / "launch.yaml")
    submittal.build(vessel, out)
    assert rows(attached(out, "arms.csv")) == [["Heel, deg", "GZ, ft"], ["0", "0"], ["10", "-0.25"]]
    assert "arms.csv" in " ".join(page_words(Container(out.read_bytes(), "out"))[-1])
    assert verify(out).status == 0
    monkeypatch.setattr(outline, "chapters", chapters)
    assert verify(out).status == 1


@pytest.mark.parametrize(
    "text", ["=1+1", "+A1", "-A1", "@SUM(A1)", "  =1", "\t=1", "a;=1", Markup("<b>=1</b>")]
)
def test_text_in_a_table_cannot_become_a_formula(text):
    ((cell,),) = rows(DataFile("t.csv", "", (text,), []).to_csv())
    assert all(not part.lstrip().startswith(tuple("=+-@")) for part in cell.split(";"))
    assert cell.replace("'", "") == ("=1" if isinstance(text, Markup) else text)


def test_rendering_reads_no_file_and_no_address(tmp_path):
    from weasyprint.urls import FatalURLFetchingError

    (tmp_path / "private.txt").write_text("private")
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.setblocking(False)
        for address in ((tmp_path / "private.txt").as_uri(), f"http://127.0.0.1:{server.getsockname()[1]}/"):
            with pytest.raises(FatalURLFetchingError):
                pdf.render(html.Page(f'<link rel="attachment" href="{address}"><img src="{address}">', {}))
        with pytest.raises(BlockingIOError):
            server.accept()


def test_build_lists_what_it_attaches_and_warns_of_a_file_from_outside(folder, package, out, tmp_path):
    ran = command("build", folder / "launch.yaml", "-o", out)
    assert all(name in ran.out.splitlines()[-1] for name in ("launch.yaml", "art/logo.png", "results.json"))
    assert "outside" not in ran.err
    (tmp_path / "launch.yaml").write_bytes((folder / "launch.yaml").read_bytes())
    (tmp_path / "art").symlink_to(folder / "art")
    ran = command("build", tmp_path / "launch.yaml", "-o", out)
    assert f"{folder / 'art/logo.png'}, outside the vessel file's folder" in ran.err
