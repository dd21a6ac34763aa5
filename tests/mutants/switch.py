"""Import the rewritten modules once, note which sites a test passes, and switch one mutant on."""

import ast
import builtins
import importlib
import operator
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from importlib.machinery import PathFinder, SourceFileLoader

from tests.mutants.sites import SWITCH, Rewriter, Site, names_read_on_import, names_set, use_key

_OPERATORS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


@dataclass(frozen=True)
class Mutant:
    site: Site
    change: object

    @property
    def key(self):
        return f"{self.site.key} -> {self.change}"

    @property
    def moves_a_boundary(self):
        """Whether it differs only where two values are equal."""
        return self.change in _OPERATORS and self.change[0] == self.site.original[0]


class Switch:
    def __init__(self, modules):
        self.modules = {module.name: module for module in modules}
        self.sites = {site.key: site for module in modules for site in module.sites}
        self.passed = set()
        self.mutant_key, self.replacement = None, None
        self._uses = {}
        statements = {(module.name, site.statement) for module in modules for site in module.sites}
        for name, statement in statements:
            if statement is not None:
                self._uses[statement] = self._dependents(self.modules[name], statement)
        watched = {name for found in self._uses.values() for _, each in found for name in names_set(each)}
        for module in modules:
            Rewriter(module, watched).visit(module.tree)
        setattr(builtins, SWITCH, self)
        sys.meta_path.insert(0, self)

    def _dependents(self, home, statement):
        """The statement, and those that read on import what it sets, each with its module."""
        found = [(home, statement)]
        for owner, each in found:
            names = names_set(each)
            for module in self.modules.values():
                visible = {name for name in names if _sees(module, owner, name)}
                later = (
                    other for other in module.tree.body if visible and visible & names_read_on_import(other)
                )
                found += [(module, other) for other in later if (module, other) not in found]
        return found

    def import_all(self):
        """A module that was first imported under a mutant would keep it."""
        for module in self.modules.values():
            if module.path.suffix == ".py":
                importlib.import_module(module.name)

    def find_spec(self, name, path=None, target=None):
        if name not in self.modules:
            return None
        module, spec = self.modules[name], PathFinder.find_spec(name, path)
        spec.loader = SourceFileLoader(name, str(module.path))
        spec.loader.get_code = lambda _: compile(module.tree, module.path, "exec", dont_inherit=True)
        return spec

    def value(self, key, original):
        self.passed.add(key)
        return self.replacement if key == self.mutant_key else original

    def use(self, key, value):
        self.passed.add(key)
        return value

    def compare(self, keys, *values):
        outcome = True
        for key, left, right in zip(keys, values, values[1:], strict=False):
            self.passed.add(key)
            # Counts and dates can always be equal. Measurements seldom are, unless they are typed or zero.
            if not any(isinstance(each, float) or hasattr(each, "shape") for each in (left, right)):
                self.passed.add(f"{key} counts")
            equal = left == right
            if equal.any() if hasattr(equal, "any") else equal:
                self.passed.add(f"{key} ties")
            sign = self.replacement if key == self.mutant_key else self.sites[key].original
            result = _OPERATORS[sign](left, right)
            outcome = result if outcome is True else outcome and result
        return outcome

    def marks(self, mutant):
        """A test can tell the mutant from the original only if it passes one of these."""
        site = mutant.site
        if site.statement is not None:
            return {
                use_key(module, name)
                for module, each in self._uses[site.statement]
                for name in names_set(each)
            }
        return {f"{site.key} ties" if mutant.moves_a_boundary else site.key}

    @contextmanager
    def turned_on(self, mutant):
        """What the modules set on import is worked again, and afterward put back."""
        self.mutant_key, self.replacement = mutant.site.key, _replacement(mutant.change)
        before = []
        try:
            for module, statement in self._uses.get(mutant.site.statement, ()):
                space, names = vars(importlib.import_module(module.name)), names_set(statement)
                before.append((space, dict(space)))
                exec(compile(ast.Module([statement], []), module.path, "exec", _future(module)), space)
                for other in self.modules.values():
                    if shared := {
                        name: space[name] for name in names & set(space) if _sees(other, module, name)
                    }:
                        theirs = vars(importlib.import_module(other.name))
                        before.append((theirs, dict(theirs)))
                        theirs.update(shared)
            yield
        finally:
            self.mutant_key = None
            for space, saved in reversed(before):
                space.update(saved)


def _future(module):
    import __future__

    return __future__.annotations.compiler_flag if ("__future__", "annotations") in _imported(module) else 0


@cache
def _imported(module):
    statements = (each for each in module.tree.body if isinstance(each, ast.ImportFrom))
    return {(each.module, alias.name) for each in statements for alias in each.names}


def _sees(module, owner, name):
    return module is owner or (owner.name, name) in _imported(module)


def _replacement(change):
    from submittal import units, worksheet

    if not isinstance(change, str) or change in _OPERATORS:
        return change
    if change == "not exceeds":
        return lambda *values: not units.exceeds(*values)
    return getattr(worksheet, change, None) or getattr(builtins, change)
