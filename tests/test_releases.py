"""What was written for an earlier release still works: its programs, its scripts and its vessel files.

Each folder of tests/releases holds vessel files of one release, and the interface that it had. Figures and
verdicts are not compared, since a wrong one may be corrected.
"""

import json
from functools import cache

import pytest

import submittal
from tests.releases import record
from tests.remembering import not_rendered
from tests.support import ROOT, run

RELEASES = sorted(path.parent for path in (ROOT / "tests" / "releases").glob("*/interface.json"))
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)


@cache
def released(release):
    return json.loads((release / "interface.json").read_text(encoding="utf-8"))


def lost(before, now):
    """The entries that are gone, and the items that are gone from the others."""
    gone = [name for name in before if name not in now]
    return gone + [
        f"{name}: {item}" for name in before if name in now for item in before[name] if item not in now[name]
    ]


def broken_calls(name, before, now):
    """A parameter may cease to be needed, and a new one may be added if it is not needed."""
    for key, old in before.items():
        if key not in now:
            yield f"{name}: {key} is gone"
        elif any(now[key].get(trait) != value for trait, value in old.items() if trait != "needed"):
            yield f"{name}: {key} was {old}, and is {now[key]}"
    for key, new in now.items():
        if new["needed"] and not before.get(key, {}).get("needed"):
            yield f"{name}: {key} is now needed"


@each_release
def test_the_python_names_take_the_same_calls(release):
    before, now = released(release)["python"], record.python_names(release)
    assert not lost(before, now)
    calls = (
        (f"{owner}.{name}", old, now[owner][name]) for owner in before for name, old in before[owner].items()
    )
    assert not [fault for call in calls for fault in broken_calls(*call)]


@each_release
def test_the_commands_take_the_same_arguments_and_flags(release):
    before, now = released(release)["commands"], record.commands()
    assert not lost(before, now)
    assert not [fault for name in before for fault in broken_calls(name, before[name], now[name])]


@each_release
def test_the_json_keeps_its_keys_and_their_types(release):
    with not_rendered():
        before, now = released(release)["json"], record.json_keys(release)
    assert not [path for path in before if path not in now]
    assert not [path for path, types in before.items() if types and not set(now[path]) <= set(types)]


@each_release
def test_the_vessel_file_keeps_its_keys_and_their_words(release):
    assert not lost(released(release)["vessel file"], record.vessel_keys())


@pytest.mark.parametrize(
    "path",
    [path for release in RELEASES for path in sorted(release.glob("*.yaml"))],
    ids=lambda path: f"{path.parent.name}-{path.stem}",
)
def test_a_stored_vessel_opens_and_its_results_are_found_where_they_were(path):
    assert not lost(released(path.parent)[path.name], record.symbols(run(submittal.load(path))))


def test_the_first_ferry_opens():
    """The benchmarks work it through."""
    assert submittal.load(RELEASES[0] / "ferry" / "ferry.yaml")._source.file.lightship.test.shifts
