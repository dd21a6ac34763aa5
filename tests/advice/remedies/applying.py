"""Remedies as a user meets them: read from the JSON, typed into the file, and checked afresh."""

import copy
import re

from submittal.api import check
from tests.support import Run, load, rules_alone


def advised(tree, files=None):
    return Run(check(load(tree, files)).to_dict())


def remedies(results, rule):
    """Every failing check of a rule carries the same ones."""
    first, *rest = (each["remedies"] for each in results.all(rule) if each.verdict == "fail")
    assert all(each == first for each in rest)
    return first


def values(remedy):
    return {change["key"]: change["value"] for change in remedy["changes"]}


def typed_in(tree, changes):
    tree = copy.deepcopy(tree)
    for change in changes:
        path = [int(part) if part.isdigit() else part for part in re.findall(r"[^.\[\]]+", change["key"])]
        value = f"{change['value']} {change['unit']}" if "unit" in change else change["value"]
        node = tree
        for part, following in zip(path, [*path[1:], None], strict=True):
            fresh = value if following is None else [] if isinstance(following, int) else {}
            if isinstance(node, list) and part == len(node):
                node.append(fresh)
            elif following is None or (isinstance(node, dict) and part not in node):
                node[part] = fresh
            node = node[part]
    return tree


def failures(tree, files=None):
    return {each["rule"] for each in rules_alone(tree, files)["checks"] if each["verdict"] == "fail"}


def assert_all_cure(tree, files=None):
    """Each remedy cures its rule, and owns up to all that it breaks. Gives the results."""
    results = advised(tree, files)
    failed = [each for each in results["checks"] if each["verdict"] == "fail"]
    assert not any("remedies" in each for each in results["checks"] if each["verdict"] != "fail")
    assert all(bool(each["remedies"]) != ("no_remedy" in each) for each in failed)
    rules = {each["rule"] for each in failed}
    for rule in rules:
        were_failing = {(each["subject"], each["condition"]) for each in failed if each["rule"] == rule}
        for remedy in remedies(results, rule):
            assert not any(
                re.search(r"recorded|declarations|lightship\.test|stated", key) for key in values(remedy)
            )
            after = check(load(typed_in(tree, remedy["changes"]), files)).checks
            still = {each.rule for each in after if each.verdict == "fail"}
            assert rule not in still, remedy
            assert still - rules <= set(remedy["breaks"]) <= still, remedy
            assert all(number in remedy["text"] for number in remedy["breaks"])
            now = {c.verdict for c in after if c.rule == rule and (c.subject, c.condition) in were_failing}
            if now & {"incomplete", "refer"}:
                assert "stays open" in remedy["text"], remedy
            if "not_applicable" in now:
                assert any(key.endswith("passengers") for key in values(remedy)), remedy
    return results
