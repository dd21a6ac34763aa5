"""Change each number and comparison of the rules in turn, and report those that no test misses."""

import argparse
import hashlib
import os
import sys
from pathlib import Path

import pytest

from tests.mutants import harmless, readings, sites
from tests.mutants.campaign import Campaign
from tests.mutants.memory import HINTS, Memory
from tests.mutants.switch import Mutant, Switch

ROOT = Path(__file__).parents[2]
RULES = ROOT / "submittal" / "rules"
READINGS = ROOT / "submittal" / "register" / "readings"
TESTS = (
    "tests/test_limits.py",
    "tests/rules",
    "tests/stability/test_conditions.py",
    "tests/stability/test_real_tanks.py",
    "tests/validation/test_comparisons.py",
    "tests/validation/test_open_items.py",
)
# To rewrite asserts, pytest would import a rule named `*_test.py` itself, without the switches.
_QUIET = (
    "--assert=plain",
    "-qq",
    "--tb=no",
    "--no-summary",
    "-s",
    "-p",
    "no:cacheprovider",
    "-p",
    "no:xdist",
)


def _version(files):
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()


def _sources(paths):
    files = (file for path in paths for file in ([path] if path.is_file() else path.rglob("*")))
    return sorted({file for file in files if file.suffix == ".py" or file.parent == READINGS})


def _options():
    parser = argparse.ArgumentParser(prog="python -m tests.mutants", description=__doc__)
    parser.add_argument(
        "paths", nargs="*", type=Path, default=[RULES, READINGS], help="files or folders to mutate"
    )
    parser.add_argument("--tests", nargs="+", default=TESTS, help="the tests that may kill a mutant")
    parser.add_argument(
        "--budget", type=float, default=20, help="CPU seconds for one mutant on each circle of tests"
    )
    parser.add_argument("--only", default="", help="only the mutants whose keys hold this text")
    parser.add_argument("-k", default="", help="narrow those tests, as for pytest")
    parser.add_argument("--resume", action="store_true", help="leave out those that an earlier run killed")
    parser.add_argument("--record", action="store_true", help=f"trace every test, and rewrite {HINTS.name}")
    options = parser.parse_args()
    options.paths = [path.resolve() for path in options.paths]
    for path in options.paths:
        if not path.exists() or not path.is_relative_to(ROOT / "submittal"):
            parser.error(f"{path} is no file or folder of the package.")
    return options


def main():
    options = _options()
    os.chdir(ROOT)
    chosen, files = _sources(options.paths), _sources([RULES, READINGS, *options.paths])
    modules = [readings.read(file) if file.parent == READINGS else sites.read(file, ROOT) for file in files]
    every = [Mutant(site, change) for module in modules for site in module.sites for change in site.changes]
    covered = {entry: {each for each in every if harmless.covers(entry, each)} for entry in harmless.listed()}
    excused = set().union(*covered.values())
    mutants = [each for each in every if each.site.path in chosen and options.only in each.key]
    memory = Memory(ROOT / "build" / "mutants.json", _version(files))
    wanted = [each for each in mutants if each not in excused]
    fresh = [each for each in wanted if not (options.resume and each.key in memory.killers)]
    print(
        f"{len(mutants)} mutants, of which {len(mutants) - len(wanted)} are listed as harmless.", flush=True
    )
    switch = Switch(modules)
    readings.send_through(switch)
    campaign = Campaign(switch, fresh, memory, options.budget, trace_all=options.record)
    pytest.main([*_QUIET, "-k", options.k, *options.tests], plugins=[campaign])
    if not campaign.finished:
        print(f"The run did not finish. See whether `pytest {' '.join(options.tests)}` does.")
        return 2
    if options.resume:
        print(f"Not tried again: {len(wanted) - len(fresh)} that an earlier run killed.")
    if options.record:
        memory.record_hints(each for each in every if each not in excused and each not in campaign.alive)
    for entry in (entry for entry, found in covered.items() if not found):
        print(f"Listed as harmless, but there is no such mutant: {entry}")
    return _report(campaign, len(mutants) - len(wanted))


def _report(campaign, excused):
    for mutant in campaign.alive:
        state = "unreached" if mutant in campaign.unreached else "survives"
        print(f"{mutant.site.path.relative_to(ROOT)}:{mutant.site.line}: {state}: {mutant.key}")
    killed, equivalent, alive = len(campaign.killed), len(campaign.equivalent), len(campaign.alive)
    print(
        f"{killed + excused + equivalent + alive} mutants: {killed} killed, {excused} listed as harmless, "
        f"{equivalent} differ only where two measurements are exactly equal, {alive} survive. "
        f"{sum(os.times()[:4]):.0f} CPU seconds."
    )
    if alive:
        print(f"Kill each with a test, or list it with its reason in {harmless.PATH.relative_to(ROOT)}.")
    return 1 if alive else 0


if __name__ == "__main__":
    sys.exit(main())
