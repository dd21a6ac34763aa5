"""Find the numbers and comparisons of a module, and rewrite it so that any one of them can be switched.

A site's key names its module, its function and its expression. It holds no line number, so it outlives a move.
"""

import ast
from collections import Counter
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

SWITCH = "__switch__"

_SIGNS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
_SIGN_CHANGES = {"<": (">=", "<="), "<=": (">", "<"), ">": ("<=", ">="), ">=": ("<", ">")}
_CALL_CHANGES = {
    "at_least": ("at_most", "more_than"),
    "at_most": ("at_least", "less_than"),
    "more_than": ("less_than", "at_least"),
    "less_than": ("more_than", "at_most"),
    "exceeds": ("not exceeds",),
    "lesser": ("greater",),
    "greater": ("lesser",),
    "min": ("max",),
    "max": ("min",),
}
# Numbers handed to these count or print something, and are no figures.
_NO_FIGURES = {"enumerate", "range", "round", "Kind"}
# A whole 0 or 1 is mostly an index or a count of entries. Handed to these, it is a figure.
_FIGURES = {"const", "us_or_metric", "quantity", "within", "date"}
# What these arguments of a check hold is printed, and never judged.
_PRINTED = {"finding", "notes", "warnings", "readings", "also_show", "headline", "if_invalid"}
_FUNCTIONS = (ast.FunctionDef, ast.Lambda)


@dataclass(eq=False)
class Site:
    path: Path
    line: int
    where: str
    """The module and the function, or the name that a statement of the module sets."""
    expression: str
    original: object
    changes: tuple
    statement: ast.stmt | None
    """The statement of the module to run again, if the site is passed on import."""
    key: str = ""


@dataclass(eq=False)
class Module:
    name: str
    path: Path
    tree: ast.Module
    sites: list[Site] = field(default_factory=list)


def changed(number, is_date=False):
    if isinstance(number, int):
        step = 1 if is_date else max(1, number // 50)
        return number + step, number - step
    return (float(f"{number * 1.02:.6g}"), float(f"{number * 0.98:.6g}")) if number else (0.1, -0.1)


def _called(node):
    function = node.func if isinstance(node, ast.Call) else None
    return getattr(function, "id", None) or getattr(function, "attr", None)


def names_set(statement):
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        return {statement.name}
    names = (node for node in ast.walk(statement) if isinstance(node, ast.Name))
    return {node.id for node in names if isinstance(node.ctx, ast.Store)}


def names_read_on_import(node):
    names = {node.id} if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load) else set()
    for name, value in ast.iter_fields(node):
        if not (isinstance(node, _FUNCTIONS) and name == "body"):
            for child in value if isinstance(value, list) else [value]:
                names |= names_read_on_import(child) if isinstance(child, ast.AST) else set()
    return names


def read(path, root):
    name = ".".join(path.relative_to(root).with_suffix("").parts).removesuffix(".__init__")
    module = Module(name, path, ast.parse(path.read_text(encoding="utf-8")))
    _Finder(module).visit(module.tree)
    seen = Counter()
    for site in module.sites:
        key = f"{site.where}: {site.expression}: {site.original}"
        seen[key] += 1
        site.key = key if seen[key] == 1 else f"{key} #{seen[key]}"
    return module


class _Finder(ast.NodeVisitor):
    """Marks each node that is a site."""

    def __init__(self, module):
        self.module, self.parents = module, []

    def visit(self, node):
        if isinstance(node, ast.JoinedStr | ast.Assert) or getattr(node, "arg", None) in _PRINTED:
            return
        if isinstance(node, ast.Constant) and type(node.value) in (int, float) and self._is_figure(node):
            self._mark(
                node,
                self._around(node),
                node.value,
                changed(node.value, _called(self.parents[-1]) == "date"),
            )
        elif isinstance(node, ast.Compare):
            signs = [_SIGNS.get(type(op)) for op in node.ops]
            if all(signs):
                node.sites = [self._site(node, node, sign, _SIGN_CHANGES[sign]) for sign in signs]
        elif isinstance(node, ast.Name) and node.id in _CALL_CHANGES and self._is_function(node):
            self._mark(node, self.parents[-1], node.id, _CALL_CHANGES[node.id])
        self.parents.append(node)
        self.generic_visit(node)
        self.parents.pop()

    def _is_function(self, name):
        """A parameter may have the name of one."""
        functions = (each.args for each in self.parents if isinstance(each, _FUNCTIONS))
        parameters = {each.arg for args in functions for each in (*args.args, *args.kwonlyargs)}
        return isinstance(name.ctx, ast.Load) and name.id not in parameters

    def _is_figure(self, node):
        below = node
        for parent in reversed(self.parents):
            if isinstance(parent, ast.Subscript) and below is parent.slice:
                return False
            if isinstance(parent, ast.pattern) or (_called(parent) in _NO_FIGURES and below is node):
                return False
            if isinstance(parent, ast.Call | ast.stmt):
                break
            below = parent
        trivial = type(node.value) is int and node.value in (0, 1)
        return not trivial or _called(parent) in _FIGURES or not self._in_function(node)

    def _in_function(self, node):
        chain = [*self.parents, node]
        return any(
            isinstance(outer, _FUNCTIONS) and (inner is outer.body or isinstance(inner, ast.stmt))
            for outer, inner in pairwise(chain)
        )

    def _around(self, node):
        """The smallest expression that tells a number from its like."""
        parents = (each for each in reversed(self.parents) if not isinstance(each, ast.UnaryOp | ast.keyword))
        parent = next(parents)
        return parent if isinstance(parent, ast.expr) else node

    def _mark(self, node, context, original, changes):
        node.sites = [self._site(node, context, original, changes)]

    def _site(self, node, context, original, changes):
        statement = self.parents[1]
        scopes = [each.name for each in self.parents if isinstance(each, ast.FunctionDef | ast.ClassDef)]
        where = ".".join([self.module.name.rpartition(".")[2], *(scopes or sorted(names_set(statement))[:1])])
        on_import = None if self._in_function(node) else statement
        expression = ast.unparse(context)[:80]
        site = Site(self.module.path, node.lineno, where, expression, original, changes, on_import)
        self.module.sites.append(site)
        return site


class Rewriter(ast.NodeTransformer):
    """Sends each site through the switch, and each use of a `watched` name too."""

    def __init__(self, module, watched):
        self.module, self.watched = module, watched

    def visit(self, node):
        if isinstance(node, ast.pattern):
            return node
        sites, node = getattr(node, "sites", None), self.generic_visit(node)
        if isinstance(node, ast.Compare) and sites:
            keys = ast.Constant(tuple(site.key for site in sites))
            return _through("compare", node, keys, node.left, *node.comparators)
        if sites:
            return _through("value", node, ast.Constant(sites[0].key), node)
        name = getattr(node, "id", None) or getattr(node, "attr", None)
        if name in self.watched and isinstance(getattr(node, "ctx", None), ast.Load):
            return _through("use", node, ast.Constant(use_key(self.module, name)), node)
        return node


def use_key(module, name):
    """A private name is of its own module. Any other may have been imported, so all of that name are one."""
    return f"{module.name}.{name}" if name.startswith("_") else name


def _through(method, node, *arguments):
    function = ast.Attribute(ast.Name(SWITCH, ast.Load()), method, ast.Load())
    return ast.fix_missing_locations(ast.copy_location(ast.Call(function, list(arguments), []), node))
