"""The list of mutants that cannot move a verdict."""

import tomllib
from pathlib import Path

PATH = Path(__file__).with_suffix(".toml")


def listed():
    """Each entry is `module.function`, or that with a colon and a part of a mutant's key."""
    groups = tomllib.loads(PATH.read_text(encoding="utf-8")).get("harmless", ())
    return [entry for group in groups if group["why"] for entry in group["at"]]


def covers(entry, mutant):
    where, _, part = entry.partition(": ")
    return mutant.site.where == where and part in mutant.key
