"""Describe the public interface of whichever version of Submittal is imported.

At a release, put a few vessel files in a folder here that is named for it, and run
`python tests/releases/record.py FOLDER`. Nothing in that folder is ever changed afterward.
"""

import inspect
import json
import sys
from functools import cache
from pathlib import Path

from typer.main import get_command
from typer.testing import CliRunner

import submittal
from submittal.cli import application

_SIGNED = Path(__file__).parents[1] / "archive" / "fixtures" / "signed-0.1.0.pdf"
_JSON_TYPES = {dict: "object", list: "list", str: "text", bool: "yes or no", int: "number", float: "number"}


def _parameters(function):
    described = {}
    for place, each in enumerate(inspect.signature(function).parameters.values()):
        needed = each.default is each.empty and each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)
        described[each.name] = {"needed": needed} | (
            {} if each.kind is each.KEYWORD_ONLY else {"place": place}
        )
    return described


def _members(thing):
    members = {name: getattr(thing, name) for name in dir(thing) if not name.startswith("_")}
    return {name: _parameters(each) if inspect.ismethod(each) else {} for name, each in members.items()}


def python_names(folder):
    """The exported names, and the members of what they return, each with its parameters."""
    vessel = submittal.load(folder / "metric-launch.yaml")
    results, hull = submittal.check(vessel), submittal.Hull.load(folder / "barge.stl", units="ft", aft="+x")
    afloat = {"volume": 80.0, "cg": (9.0, 0.0, 1.5)}
    try:
        submittal.load(folder / "no-such-file.yaml")
    except submittal.InputError as error:
        refusal = error
    things = {
        "Vessel": vessel,
        "Results": results,
        "Results.checks": results.checks[0],
        "Problem": refusal.problems[0],
        "Hull": hull,
        "Hull.upright": hull.upright(1.0),
        "Hull.equilibrium": hull.equilibrium(**afloat),
        "Hull.righting_arms": hull.righting_arms(**afloat, heels=[0, 10]),
    }
    exported = {name: getattr(submittal, name) for name in submittal.__all__}
    functions = {
        name: _parameters(each) if inspect.isfunction(each) else {} for name, each in exported.items()
    }
    return {"submittal": functions} | {name: _members(thing) for name, thing in things.items()}


def commands():
    """Each command's arguments by their place, and its options by each of their flags."""
    group, described = get_command(application()), {}
    for name, command in {"submittal": group, **group.commands}.items():
        arguments = [each for each in command.params if each.param_type_name == "argument"]
        described[name] = {f"argument {n}": {"needed": each.required} for n, each in enumerate(arguments, 1)}
        for each in command.params:
            if each not in arguments:
                option = {"needed": each.required, "takes a value": not each.is_flag}
                described[name] |= dict.fromkeys((*each.opts, *each.secondary_opts), option)
    return described


@cache
def _printed(*arguments):
    return json.loads(
        CliRunner()
        .invoke(application(arguments[0]), list(map(str, arguments)), catch_exceptions=False)
        .stdout
    )


def _types(data, path, found):
    if data is not None:
        found.setdefault(path, set()).add(_JSON_TYPES[type(data)])
    elif path not in found:
        found[path] = set()
    for key, child in data.items() if isinstance(data, dict) else ():
        _types(child, f"{path}.{key}", found)
    for child in data if isinstance(data, list) else ():
        _types(child, f"{path}[]", found)
    return found


def json_keys(folder):
    """Every key that the commands print, with the types that it takes apart from null."""
    failing, launch = folder / "failing-harbor-boat.yaml", folder / "metric-launch.yaml"
    runs = [("check", failing), ("check", launch), ("limits", launch), ("bulkheads", failing)]
    found = {}
    for arguments in (*runs, ("diff", failing, launch), ("verify", _SIGNED)):
        _types(_printed(*arguments, "--json"), arguments[0], found)
    return {path: sorted(types) for path, types in found.items()}


def vessel_keys():
    """Every key of the vessel file, with the words that it may be set to."""
    schema, found = _printed("schema"), {}

    def follow(node, path):
        if "$ref" in node:
            follow(schema["$defs"][node["$ref"].rpartition("/")[2]], path)
        found.setdefault(path, set()).update(word for word in node.get("enum", ()) if isinstance(word, str))
        for key, child in node.get("properties", {}).items():
            follow(child, f"{path}.{key}".lstrip("."))
        for child in (
            *node.get("anyOf", ()),
            *node.get("oneOf", ()),
            *node.get("allOf", ()),
            node.get("items"),
        ):
            if isinstance(child, dict):
                follow(child, path)

    follow(schema, "")
    return {path: sorted(words) for path, words in found.items() if path}


def symbols(results):
    """The symbols of each check, by the rule, subject and condition that a program finds it by."""
    found = {}
    for check in results["checks"]:
        name = " | ".join(check[key] or "" for key in ("rule", "subject", "condition"))
        found.setdefault(name, set()).update(step["symbol"] for step in check["steps"])
    return {name: sorted(each) for name, each in found.items()}


def _lines(parts):
    """JSON with a line for each entry, so that it is short and can be read."""

    def part(entries):
        return ",\n".join(f"  {json.dumps(key)}: {json.dumps(each)}" for key, each in entries.items())

    return "{\n" + ",\n".join(f' "{name}": {{\n{part(each)}\n }}' for name, each in parts.items()) + "\n}\n"


if __name__ == "__main__":
    release = Path(sys.argv[1])
    record = {"python": python_names(release), "commands": commands()}
    record |= {"json": json_keys(release), "vessel file": vessel_keys()}
    for vessel in sorted(release.glob("*.yaml")):
        record[vessel.name] = symbols(submittal.check(submittal.load(vessel)).to_dict())
    (release / "interface.json").write_text(_lines(record), encoding="utf-8")
