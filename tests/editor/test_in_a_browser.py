"""The editor and the preview in headless Chromium. They are in one file so that one browser serves them all."""

import errno
import json
import os
import signal
from contextlib import contextmanager

import pikepdf
import pytest

import submittal
from submittal.units import magnitude
from tests.cli.previewing import CURED, previewing, save
from tests.editor import journeys
from tests.editor.builder import PATIENCE, Builder, chromium
from tests.editor.client import CHARTER
from tests.installed import editing
from tests.remembering import not_rendered, rendered_once


@pytest.fixture(scope="module")
def browser():
    with chromium() as started:
        yield started


@pytest.fixture
def tab(browser):
    tab = browser.new_page(viewport={"width": 1300, "height": 800})
    tab.set_default_timeout(PATIENCE * 1000)
    yield tab
    tab.close()


@contextmanager
def at_the_editor(tab, path, field=""):
    """Nothing may go wrong in the page, and nothing may be fetched from anywhere else."""
    complaints, asked = [], set()
    tab.on("pageerror", lambda error: complaints.append(error))
    tab.on("console", lambda line: complaints.append(line.text) if "Security Policy" in line.text else None)
    tab.on("request", lambda request: asked.add(request.url))
    with editing(path) as address:
        tab.goto(f"{address}#{field}")
        builder = Builder(tab)
        builder.settle()
        yield builder
    assert not complaints
    assert all(url.startswith((address, "data:", "blob:")) for url in asked)


@pytest.fixture
def charter(tmp_path):
    (path := tmp_path / "boat.yaml").write_text(CHARTER, "utf-8")
    return path


def verdict_in(pdf):
    with pikepdf.open(pdf) as opened:
        return json.loads(opened.attachments["results.json"].get_file().read_bytes())["verdict"]


def test_a_cockpit_boat_goes_from_no_file_to_a_passing_pdf_that_verifies(tab, tmp_path):
    with rendered_once(), at_the_editor(tab, tmp_path / "boat.yaml") as builder:
        journeys.cockpit_boat(builder)
        assert builder.verdict == "pass", builder.findings
        builder.save_pdf(pdf := tmp_path / "sent.pdf")
        assert verdict_in(pdf) == "pass"
        tab.frame_locator("iframe").get_by_text("Annie Laurie").first.wait_for(state="attached")
        tab.locator("#verify").set_input_files(pdf)
        tab.get_by_text("This package is sound").wait_for()
    recorded = submittal.load(tmp_path / "boat.yaml")._source.file.intact.test.recorded
    assert magnitude(recorded.moment, "ft-lb") == pytest.approx(1200 * 5 + 1000 * 4.5)


def test_a_pontoon_boat_goes_from_no_file_to_a_passing_pdf(tab, tmp_path):
    with not_rendered(), at_the_editor(tab, tmp_path / "boat.yaml") as builder:
        journeys.pontoon_boat(builder)
        assert builder.verdict == "pass", builder.findings
        builder.save_pdf(pdf := tmp_path / "sent.pdf")
    assert verdict_in(pdf) == "pass"


def test_a_hull_is_chosen_turned_and_loaded(tab, tmp_path):
    with at_the_editor(tab, path := tmp_path / "vessel" / "boat.yaml") as builder:
        journeys.hull_vessel(builder, journeys.write_offsets(tmp_path / "offsets.csv"))
    file = submittal.load(path)._source.file
    assert [magnitude(item.weight, "LT") for item in file.lightship.items] == [40, 10, 6]
    assert [end / 0.3048 for ends in file.tanks[0].limits for end in ends] == pytest.approx(
        [34, 40, -3, 3, 1, 4], abs=0.2
    )
    assert [magnitude(each, "ft") for each in file.openings[0].at] == pytest.approx([42, 6, 8], abs=0.2)


def test_the_keyboard_alone_draws_saves_and_undoes(tab, charter):
    with at_the_editor(tab, charter, "vessel.beam") as builder:
        for key in ("Control+a", "1", "5"):
            tab.keyboard.press(key)
        tab.locator(".tape.hand").get_by_text("15 ft 6 in").wait_for()
        assert charter.read_text() == CHARTER
        for key in ("Tab", "Control+a", "3", "Tab"):
            tab.keyboard.press(key)
        builder.settle()
        changed = charter.read_text()
        assert "  beam: 15 ft 3 in\n" in changed
        for keys, text in (("Control+z", CHARTER), ("Control+Shift+z", changed)):
            tab.keyboard.press(keys)
            builder.settle()
            assert charter.read_text() == text
        unlabeled = "boxes => boxes.filter((box) => !box.labels.length && !box.ariaLabel).length"
        assert tab.locator("main [name]").evaluate_all(unlabeled) == 0


def test_an_outside_edit_shows_and_is_never_overwritten(tab, charter):
    with at_the_editor(tab, charter, "service.passengers") as builder:
        builder.boxes("service.passengers").fill("20")
        charter.write_text(
            theirs := CHARTER.replace("crew: 2", "crew: 4").replace(
                "\n  passengers: 30", "\n  passengers: 29"
            )
        )
        tab.wait_for_selector('[name="service.crew"][value="4"]')
        assert builder.boxes("service.passengers").input_value() == "20"
        tab.keyboard.press("Tab")
        tab.get_by_text("its change is kept").wait_for()
        builder.press(".discard")
        assert (builder.boxes("service.passengers").input_value(), charter.read_text()) == ("29", theirs)


def test_a_full_disk_keeps_the_typing_and_the_file_in_a_narrow_window(tab, charter, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    tab.set_viewport_size({"width": 380, "height": 700})
    with at_the_editor(tab, charter, "intact.test.recorded.heel") as builder:
        with monkeypatch.context() as patch:
            patch.setattr(os, "fsync", full)
            builder.enter(journeys.RECORDED, heel=6)
            tab.get_by_text("Not saved. Cannot write the file: No space left").wait_for()
        assert charter.read_text() == CHARTER
        builder.boxes(f"{journeys.RECORDED}.heel").press("Enter")
        builder.settle()
        assert "heel: 6 deg" in charter.read_text()
        assert tab.evaluate("document.documentElement.scrollWidth") <= 380
        assert tab.locator("#verdict").bounding_box()["y"] < 700


def test_the_preview_follows_the_file(tmp_path, tab):
    path, complaints, asked = tmp_path / "boat.yaml", [], set()
    tab.on("pageerror", lambda error: complaints.append(error))
    tab.on("console", lambda line: complaints.append(line.text) if "Security Policy" in line.text else None)
    tab.on("request", lambda request: asked.add(request.url))

    def panel_says(text):
        tab.locator("#preview").get_by_text(text).first.wait_for()

    save(path)
    with previewing(path) as (process, address):
        tab.goto(address)
        panel_says("between 48 ft 5 in and 49 ft 8 in")
        tab.evaluate("document.fonts.ready.then(() => scrollTo(0, 2500))")
        assert tab.evaluate("scrollY") == 2500

        save(path, CURED, {"vessel.name": "Mended <b>Boat</b>"})
        panel_says("PASS.")
        assert tab.locator(".cover h1").inner_text() == "Mended <b>Boat</b>"
        assert tab.locator(".remedies").count() == 0
        assert tab.evaluate("scrollY") == 2500

        save(path, {"vessel.beam": "<img src=x id=typed>"})
        panel_says("vessel.beam = <img src=x id=typed>")
        panel_says("This is the last good result")
        assert tab.locator("#typed").count() == 0
        assert tab.locator(".cover h1").inner_text() == "Mended <b>Boat</b>"
        assert tab.locator(".cover").evaluate("cover => +getComputedStyle(cover).opacity") < 1
        assert tab.evaluate("scrollY") == 2500

        save(path)
        panel_says("FAIL.")
        assert tab.locator(".notice:visible").count() == 0
        assert {url for url in asked if not url.startswith("data:")} == {address, f"{address}changes"}
        assert not complaints

        process.send_signal(signal.SIGINT)
        assert process.wait(PATIENCE) == 0
        assert "Traceback" not in process.stderr.read()
        panel_says("The preview has stopped")
