"""Invented vessels for the tests, and ways to read their results through the public JSON."""

import copy
import json
import subprocess
import sys
from contextlib import nullcontext
from functools import cache
from pathlib import Path
from unittest import mock

import pytest

from submittal.api import Vessel, check
from submittal.errors import InputError, refusal
from submittal.report.results_json import results_data
from submittal.rules.assessment import Assessment, assess, context_of, covered_checks
from submittal.vessel.reader import read_path, read_source
from tests.json_events import JsonEvents

ROOT = Path(__file__).parents[1]
SAMPLES = sorted((ROOT / "samples").glob("*.yaml"))

BOAT = {
    "format": 1,
    "units": "us",
    "vessel": {
        "name": "Test Boat",
        "hull_form": "monohull",
        "propulsion": "power",
        "deck": "flush",
        "material": "aluminum",
        "keel_laid": "2024-05-01",
        "gross_tons": 40,
        "length": "60 ft",
        "length_over_deck": "60 ft",
        "lbp": "56 ft",
        "forward_perpendicular": "3 ft",
        "beam": "18 ft",
        "depth": "8 ft",
        "decks_above_bulkhead_deck": 0,
        "tumblehome": "0 in",
    },
    "service": {
        "route": "lakes_bays_and_sounds",
        "waters": "partially_protected",
        "cold_water": False,
        "international": False,
        "passengers": 49,
        "crew": 2,
    },
    "intact": {"method": "simplified_test"},
}


def changed(base, *changes):
    """A copy with values set at dotted keys, as in `subdivision.bulkheads.3.at`. None removes the key."""
    tree = copy.deepcopy(base)
    for key, value in (item for change in changes for item in change.items()):
        *parents, last = key.split(".")
        node = tree
        for part in parents:
            node = node[int(part)] if isinstance(node, list) else node.setdefault(part, {})
        if value is None:
            node.pop(int(last)) if isinstance(node, list) else node.pop(last, None)
        else:
            node[int(last) if isinstance(node, list) else last] = copy.deepcopy(value)
    return tree


def boat(*changes):
    return changed(BOAT, *changes)


def as_text(tree):
    return tree if isinstance(tree, str) else json.dumps(tree, indent=1, ensure_ascii=False)


def read_as_json():
    return mock.patch("submittal.vessel.document.YAML", JsonEvents)


def load(tree, files=None):
    """`tree` is a dict or YAML text; `files` holds the bytes of the files that it names."""

    def fetch(name):
        if name not in (files or {}):
            raise refusal("No such file.", "Check its name.")
        return files[name]

    text = as_text(tree)
    # YAML has rules of its own for the characters that cannot be printed.
    is_json = not isinstance(tree, str) and text.replace("\n", "").isprintable()
    with read_as_json() if is_json else nullcontext():
        return Vessel(read_source(text.encode(), "boat.yaml", fetch))


def problems(tree, files=None):
    with pytest.raises(InputError) as caught:
        load(tree, files)
    return caught.value.problems


class Found(dict):
    """One check of the JSON results."""

    @property
    def verdict(self):
        return self["verdict"]

    def value(self, symbol, unit=None):
        (step,) = (step for step in self["steps"] if step["symbol"] == symbol)
        assert unit in (None, step["unit"])
        return step["value"]


class Run(dict):
    """The JSON results."""

    def all(self, rule, subject=None, condition=None):
        return [
            Found(each)
            for each in self["checks"]
            if each["rule"] == rule
            and subject in (None, each["subject"])
            and condition in (None, each["condition"])
        ]

    def one(self, rule, subject=None, condition=None):
        (found,) = self.all(rule, subject, condition)
        return found

    def verdicts(self, rule):
        return [each.verdict for each in self.all(rule)]


def run(tree, files=None):
    """Without remedies, whose search would slow every test of a failing vessel."""
    return Run(results_data(check(tree if isinstance(tree, Vessel) else load(tree, files))._assessment))


def rules_alone(tree, files=None):
    """As `run`, without the checks of the input, the other system's figures or the list of rules not covered."""
    ctx = context_of(load(tree, files)._source)
    return as_results(ctx, covered_checks(ctx))


def one_rule(rule, tree):
    """As `rules_alone`, with no rule but this one."""
    ctx = context_of(load(tree)._source)
    return as_results(ctx, ctx.results(rule))


def as_results(ctx, checks):
    return Run(results_data(Assessment(ctx, tuple(checks), ())))


def html_of(tree, files=None):
    """The package as HTML, without the fonts, in whose data any short word can turn up."""
    from submittal.report import fonts, html

    with mock.patch.object(fonts, "embedded_css", return_value=""):
        return html.standalone(assess(load(tree, files)._source))


def undrawn_html_of(tree, files=None):
    """For a test that reads only words: each figure is blank."""
    with mock.patch("submittal.report.html.to_svg", return_value="<svg/>"):
        return html_of(tree, files)


def submittal(*arguments, **options):
    """The command in a new process, which takes seconds to start. `tests.running.command` does not."""
    command = [sys.executable, "-m", "submittal", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, encoding="utf-8", check=False, **options)


def reference(name):
    """A reference file that is kept beside the checkout and not in it. Skips the test if it is absent."""
    path = ROOT.parent / "shared" / name
    if not path.exists():
        pytest.skip(f"the reference file {name} is not beside the checkout")
    return path


@cache
def assessed(sample):
    """A sample's results, worked once for all the tests that only read them."""
    return assess(read_path(sample))
