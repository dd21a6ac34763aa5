"""Attachments, results and pages: each kind of alteration is caught, and told for what it is."""

import json
import shutil

import pikepdf
import pytest
from pikepdf import Array, Dictionary, Name

from submittal.errors import refusal
from submittal.report import pdf as renderer
from submittal.report.fingerprint import fingerprint
from tests.archive.commands import command, sign, verify
from tests.archive.edits import (
    OLDER,
    SUMMARY,
    WHITE_BOX,
    attached,
    change_printed,
    editing,
    flipped,
    json_in,
    mend_manifest,
    stream_of,
)
from tests.archive.vessels import logo
from tests.remembering import not_rendered


def drain_check(results):
    return next(each for each in results["checks"] if each["rule"] == "178.450" and each["verdict"] == "fail")


def test_an_unsigned_package_is_sound_and_said_to_be_unsigned(whole):
    ran = command("verify", whole)
    lines = ran.out.splitlines()
    assert ran.status == 0
    assert [line.split()[:2] for line in lines[1:5]] == [
        ["Signatures", "unsigned"],
        ["Attachments", "ok"],
        ["Results", "ok"],
        ["Pages", "ok"],
    ]
    assert lines[-1] == "SOUND. Unsigned. The package's own verdict is fail."
    assert "byte for byte" in ran.out


def test_saving_again_without_a_change_is_no_fault(package, out):
    # The control for every test below that edits through pikepdf.
    with editing(package, out) as pdf:
        mend_manifest(pdf)
    ran = verify(out)
    assert (ran.status, ran.answers) == (0, ("unsigned", "yes", "yes", "yes"))
    assert "saved the file again" in ran.says("pages")


def test_a_flipped_bit_anywhere_in_an_unsigned_file_is_caught(whole, out):
    data = whole.read_bytes()
    marks = [data.index(mark) + len(mark) for mark in (b"%PDF-1.", b"/ID [<", b"xmp:CreatorTool>")]
    for position in (*marks, *range(40, len(data), len(data) // 12), len(data) - 3):
        out.write_bytes(flipped(data, position))
        assert verify(out).status in (1, 2), position


@pytest.mark.parametrize("tail", [b"\n", b"more" * 1000, b"%%EOF\n", None])
def test_bytes_appended_to_an_unsigned_file_are_caught(package, out, tail):
    data = package.read_bytes()
    out.write_bytes(data + (tail or data[data.rindex(b"startxref") :]))
    ran = verify(out)
    assert (ran.status, ran.answers) == (1, ("unsigned", "yes", "yes", "no"))


def replace_page(pdf):
    pdf.pages[SUMMARY].Contents = pdf.pages[SUMMARY + 1].Contents


def drop_page(pdf):
    del pdf.pages[-1]


def change_number(pdf):
    change_printed(pdf)


def white_box(pdf):
    pdf.pages[SUMMARY].contents_add(WHITE_BOX, prepend=False)


def crop(pdf):
    pdf.pages[SUMMARY].CropBox = [0, 0, 470, 792]


def thick_link(pdf):
    link = Dictionary(Subtype=Name.Link, Rect=[480, 600, 560, 660], Border=[0, 0, 40], C=[1, 1, 1])
    pdf.pages[SUMMARY].Annots = Array([pdf.make_indirect(link)])


def remap_font(pdf):
    for font in pdf.pages[SUMMARY].Resources.Font.values():
        font.DescendantFonts[0].CIDToGIDMap = pdf.make_stream(bytes(range(200)))


def swap_font(pdf):
    fonts = [font.DescendantFonts[0].FontDescriptor for font in pdf.pages[SUMMARY].Resources.Font.values()]
    fonts[0].FontFile2 = fonts[1].FontFile2


def repaint_logo(pdf):
    image = next(each for each in pdf.objects if isinstance(each, pikepdf.Stream) and "/Width" in each)
    image.write(bytes(len(image.read_bytes())))


def add_script(pdf):
    pdf.Root.OpenAction = Dictionary(S=Name.JavaScript, JS="0")


EDITS = {
    replace_page: "page 3",
    drop_page: "pages",
    change_number: "where the inputs give",
    white_box: "page 3",
    crop: "page 3",
    thick_link: "page 3",
    remap_font: "fonts or figures",
    swap_font: "fonts or figures",
    repaint_logo: "fonts or figures",
    add_script: "scripts",
}


@pytest.mark.parametrize("edit", EDITS)
def test_an_edited_page_is_a_fault_even_with_the_manifest_mended(package, out, edit):
    with editing(package, out) as pdf:
        edit(pdf)
        mend_manifest(pdf)
    ran = verify(out)
    assert (ran.status, ran.answers) == (1, ("unsigned", "yes", "yes", "no"))
    assert EDITS[edit] in ran.says("pages")


@pytest.mark.parametrize("edit", [replace_page, change_number])
def test_signing_an_edited_page_does_not_make_it_sound(package, out, signer, trust, edit):
    with editing(package, out) as pdf:
        edit(pdf)
        mend_manifest(pdf)
    assert sign(out, signer, out.with_name("signed.pdf")).refused("will not verify")
    assert not out.with_name("signed.pdf").exists()
    assert "will not verify" in sign(out, signer, out.with_name("signed.pdf"), "--anyway").err
    ran = verify(out.with_name("signed.pdf"), *trust)
    assert (ran.status, ran.answers) == (1, ("yes", "yes", "yes", "no"))


@pytest.mark.parametrize("claim", [{"program": OLDER}, {"environment": {"pango": "1.0"}}])
@pytest.mark.parametrize("edit", [change_number, white_box, swap_font, remap_font])
def test_claiming_another_installation_never_makes_an_edited_page_sound(package, out, edit, claim):
    with editing(package, out) as pdf:
        edit(pdf)
        mend_manifest(pdf, **claim)
    ran = verify(out)
    # No installation prints another figure from the same results, but another program might.
    assert ran.answers[3] == ("no" if edit is change_number and "environment" in claim else "unknown")
    assert edit is not change_number or "where the inputs give" in ran.says("pages")


def test_an_edited_page_from_another_version_is_caught_by_its_own_manifest(package, out):
    with editing(package, out) as pdf:
        mend_manifest(pdf, program=OLDER)
        white_box(pdf)
    ran = verify(out)
    assert (ran.status, ran.answers[3]) == (1, "no")


def test_another_version_that_draws_the_same_is_sound(package, out):
    with editing(package, out) as pdf:
        mend_manifest(pdf, program=OLDER)
    ran = verify(out)
    assert (ran.status, ran.report["same_program"]) == (0, False)


@pytest.mark.filterwarnings("ignore:This document has 1 form widget")
@pytest.mark.parametrize(
    "annotation",
    [
        {"/Subtype": Name.Square, "/IC": [1, 1, 1]},
        {"/Subtype": Name.Widget, "/FT": Name.Sig},
        {"/Subtype": Name.Widget, "/FT": Name.Sig, "/V": {"/Type": Name.Sig}},
    ],
)
def test_an_annotation_over_a_verdict_is_a_fault_whatever_the_manifest_claims(package, out, annotation):
    with editing(package, out) as pdf:
        pdf.pages[SUMMARY].Annots = [
            pdf.make_indirect(Dictionary(annotation | {"/Rect": [480, 600, 560, 660]}))
        ]
        mend_manifest(pdf, program=OLDER)
    ran = verify(out)
    assert (ran.status, ran.answers[3]) == (1, "no")
    assert "page 3" in ran.says("pages")


@pytest.mark.parametrize("name", ["vessel.yaml", "logo.png", "results.json", "comparisons.csv"])
def test_a_swapped_attachment_is_caught(package, out, name):
    with editing(package, out) as pdf:
        stream_of(pdf, name).write(attached(package, name) + b" ")
    ran = verify(out)
    assert (ran.status, ran.answers[1]) == (1, "no")
    assert name in ran.says("attachments")


@pytest.mark.parametrize("claim", [{}, {"program": OLDER}])
def test_an_input_swapped_together_with_the_manifest_is_caught(package, out, claim):
    swapped = attached(package, "vessel.yaml").replace(b'"6 in"', b'"60 in"')
    with editing(package, out) as pdf:
        stream_of(pdf, "vessel.yaml").write(swapped)
        mend_manifest(pdf, fingerprint=fingerprint(swapped, {"art/logo.png": logo()}), **claim)
    # The pages that count are the package's own, which bear another fingerprint.
    with not_rendered():
        ran = verify(out)
    assert (ran.status, ran.answers[1], ran.answers[3]) == (1, "yes", "no")
    assert ran.answers[2] == ("unknown" if claim else "no")
    assert "fingerprint" in ran.says("pages")


@pytest.mark.parametrize("claim", [{}, {"environment": {"numpy": "1.0"}}])
def test_results_edited_together_with_the_manifest_are_caught(package, out, claim):
    with editing(package, out) as pdf:
        with json_in(pdf, "results.json") as results:
            drain_check(results)["criteria"][0]["attained"]["value"] *= 1.00001
        mend_manifest(pdf, **claim)
    ran = verify(out)
    assert (ran.status, ran.answers) == (1, ("unsigned", "yes", "no", "yes"))
    assert "178.450" in ran.says("results")


def test_results_that_differ_in_their_last_digits_agree(package, out):
    with editing(package, out) as pdf:
        with json_in(pdf, "results.json") as results:
            drain_check(results)["criteria"][0]["attained"]["value"] *= 1 + 1e-9
        mend_manifest(pdf)
    ran = verify(out)
    assert ran.status == 0
    assert "one part in a million" in ran.says("results")


@pytest.mark.parametrize(("claim", "status"), [({}, 1), ({"program": OLDER}, 3)])
def test_an_edited_table_is_never_sound(package, out, claim, status):
    with editing(package, out) as pdf:
        stream_of(pdf, "comparisons.csv").write(attached(package, "comparisons.csv").replace(b",no", b",yes"))
        mend_manifest(pdf, **claim)
    ran = verify(out)
    assert ran.status == status
    assert "comparisons.csv" in ran.says("results")


def test_a_figure_that_a_later_version_corrects_is_not_called_tampering(package, out):
    with editing(package, out) as pdf:
        with json_in(pdf, "results.json") as results:
            drain_check(results)["criteria"][0]["required"]["value"] += 1
        mend_manifest(pdf, program=OLDER)
    ran = verify(out)
    assert (ran.status, ran.answers[2]) == (3, "unknown")
    assert "later version" in ran.says("results")
    assert "corrected" in ran.says("results")


def test_a_failure_that_only_a_later_version_finds_is_a_fault(package, out):
    with editing(package, out) as pdf:
        with json_in(pdf, "results.json") as results:
            for check in results["checks"]:
                check["verdict"] = "pass"
            results["verdict"] = "pass"
        mend_manifest(pdf, program=OLDER)
    ran = verify(out)
    assert (ran.status, ran.answers[2]) == (1, "no")
    assert "corrected" in ran.says("results")
    assert "pass in the package, fail recomputed" in ran.says("results")


def test_an_overall_verdict_that_no_version_could_give_is_a_fault(package, out):
    with editing(package, out) as pdf:
        with json_in(pdf, "results.json") as results:
            results["verdict"] = "pass"
        mend_manifest(pdf, program=OLDER)
    assert verify(out).answers[2] == "no"


def test_without_pango_the_pages_are_unchecked_and_the_rest_is_checked(package, monkeypatch):
    def missing(_):
        raise refusal("Writing a PDF needs the Pango library.", "Install it.")

    monkeypatch.setattr(renderer, "render", missing)
    ran = verify(package)
    assert (ran.status, ran.answers) == (3, ("unsigned", "yes", "yes", "unknown"))


def test_a_folder_gets_a_line_for_each_pdf(package, tmp_path):
    (tmp_path / "2026").mkdir()
    shutil.copy(package, tmp_path / "2026/a.PDF")
    assert command("verify", tmp_path).status == 0
    pikepdf.new().save(tmp_path / "drawing.pdf")
    assert command("verify", tmp_path).status == 3
    (tmp_path / "cut.pdf").write_bytes(package.read_bytes()[:5000])
    ran = command("verify", tmp_path)
    assert ran.status == 1
    assert [line[:19].strip() for line in ran.out.splitlines()] == ["SOUND", "NOT SOUND", "NOT FULLY CHECKED"]
    outcomes = [each["outcome"] for each in json.loads(verify(tmp_path).out)["packages"]]
    assert outcomes == ["sound", "not_sound", "unchecked"]
