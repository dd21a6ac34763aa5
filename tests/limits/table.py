"""The kinds of entry in the table of limits, and how each is tried against the JSON results.

Figures are typed as the regulation prints them, such as `10 ft + 0.03 * LBP`. A name is a symbol of the check.
Units are converted here, and not by the product, so that a wrong conversion there shows too.
"""

import datetime
import math
import operator
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from tests.support import changed, rules_alone

SYSTEMS = ("us", "metric")

# How far past a threshold a measurement is tried, as a share of it. A count moves by one, and a date by a day.
_STEP = 1e-3

_UNITS = {"": 1, "%": 0.01, "rad": 1, "deg": math.pi / 180, "min": 60, "day": 86400, "nmi": 1852}
_UNITS |= {"m": 1, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "in": 0.0254, "L": 0.001, "gal": 0.003785411784}
_UNITS |= {"kg": 1, "t": 1000, "lb": 0.45359237, "LT": 2240 * 0.45359237, "N": 1 / 9.80665}
_UNITS |= {"s": 1, "kn": 1852 / 3600}
_UNIT = rf"(?:{'|'.join(filter(None, _UNITS))})[23]?(?!\w)"
_FIGURE = re.compile(rf"(?<![\w.])(\d[\d.]*) ({_UNIT}(?:[-/]{_UNIT})*)")
_FUNCTIONS = {"min": min, "max": max, "sin": math.sin, "cos": math.cos, "tan": math.tan}
_FUNCTIONS |= {"sqrt": math.sqrt, "floor": math.floor, "ceil": math.ceil}
_RELATIONS = {">=": operator.ge, ">": operator.gt, "<=": operator.le, "<": operator.lt}


@cache
def _size(unit):
    """In metres, kilograms, seconds and radians. Weights are masses."""
    size = 1.0
    for joint, name, power in re.findall(r"([-/]?)([A-Za-z%]+)([23]?)", unit):
        size *= _UNITS[name] ** (int(power or 1) * (-1 if joint == "/" else 1))
    return size


def _si(measure):
    return measure["value"] * _size(measure["unit"])


@cache
def _compiled(formula):
    return compile(_FIGURE.sub(lambda found: f"({found[1]} * {_size(found[2])!r})", formula), formula, "eval")


def value(formula, check=None):
    """Raises NameError if the check lacks a symbol of the formula."""
    steps = check["steps"] if check else ()
    symbols = {re.sub(r"\W", "_", step["symbol"]): _si(step) for step in steps}
    return eval(_compiled(formula), {"__builtins__": _FUNCTIONS}, symbols)


def close(first, second):
    return math.isclose(first, second, rel_tol=1e-6, abs_tol=1e-9)


def _equal(formula, measure, check):
    try:
        return close(value(formula, check), _si(measure))
    except NameError:
        return False


@dataclass(frozen=True)
class Row:
    """A limit that `attained` is compared with; or, with the relation `=`, a figure that a rule must use."""

    paragraph: str
    attained: str
    relation: str
    us: str
    metric: str | None = None
    """None where the regulation prints one figure for both systems."""
    subject: str = ""
    """A pattern for the start of the subject, if the row is not for every check of the rule."""

    def figure(self, system):
        return self.metric if system == "metric" and self.metric else self.us

    def cites(self, criterion, check):
        """Whether a criterion of the results is of this row's paragraph, or of one above or below it."""
        cited = (each.removeprefix(check["rule"]) for each in (criterion["paragraph"], self.paragraph))
        shorter, longer = sorted(cited, key=len)
        return longer.startswith(shorter)

    def compares(self, criterion, check):
        return self.cites(criterion, check) and _equal(self.attained, criterion["attained"], check)

    def states(self, criterion, check, system):
        """Whether the criterion has this row's paragraph, relation and limit."""
        same = criterion["relation"] == self.relation and self.cites(criterion, check)
        return same and _equal(self.figure(system), criterion["required"], check)

    def faults(self, checks, system):
        wanted, tried = f"{self.paragraph}: {self.attained} {self.relation} {self.figure(system)}", False
        for check in checks:
            if not re.match(self.subject, check["subject"] or ""):
                continue
            if self.relation == "=":
                try:
                    used, printed = value(self.attained, check), value(self.figure(system), check)
                except NameError:
                    continue
                tried = True
                if not close(used, printed):
                    yield f"{wanted}, which is {printed:.7g} in SI units, but the rule uses {used:.7g}"
            elif criteria := [each for each in check["criteria"] if self.compares(each, check)]:
                tried = True
                if not any(self.states(each, check, system) for each in criteria):
                    yield f"{wanted}, but the rule requires {' and '.join(map(described, criteria))}"
        if not tried:
            yield f"{wanted}, but the rule has no such figure"


def described(criterion):
    required = criterion["required"]
    limit = f"{criterion['relation']} {required['value']:.7g} {required['unit']}".rstrip()
    return f"{criterion['paragraph']} {criterion['description']} {limit}"


class Limits:
    """What one rule requires of one vessel. Each row is a `Row`, or the tuple that makes one."""

    systems = SYSTEMS

    def __init__(self, rule, name, vessel, *rows, files=None):
        self.rule, self.name, self.vessel, self.files = rule, name, vessel, files
        self.rows = [row if isinstance(row, Row) else Row(*row) for row in rows]
        self.figures = [row.figure(system) for row in self.rows for system in SYSTEMS]

    def tried(self, system):
        """The faults, and the results in which they were looked for."""
        results = rules_alone(changed(self.vessel, {"units": system}), self.files)
        return [fault for row in self.rows for fault in row.faults(results.all(self.rule), system)], [results]


@dataclass(frozen=True)
class Threshold:
    """A figure at which a rule changes: `holds` is true of the results just where `x relation figure` is.

    `vessel` makes a vessel from x, which is tried at the figure and a step from it, where `holds` must change.
    """

    rule: str
    name: str
    relation: str
    us: str
    metric: str | None
    vessel: Callable
    holds: Callable
    rows: tuple = ()
    """The comparisons by which the results show it, if they do."""
    files: dict | None = None

    @property
    def systems(self):
        return SYSTEMS if self.metric else SYSTEMS[:1]

    @property
    def figures(self):
        return [self.us, self.metric or self.us]

    def tried(self, system):
        figure, faults, runs = self.figures[SYSTEMS.index(system)], [], []
        for side in (0, -1 if self.relation in (">=", "<") else 1):
            x = self._beside(figure, side)
            runs.append(rules_alone(changed(self.vessel(x), {"units": system}), self.files))
            expected = _RELATIONS[self.relation](side, 0)
            if bool(self.holds(runs[-1])) != expected:
                wrong = "does not hold" if expected else "holds"
                faults.append(f"{self.name} {self.relation} {figure}, but at {x} it {wrong}")
        return faults, runs

    def _beside(self, figure, side):
        if re.fullmatch(r"\d{4}-\d\d-\d\d", figure):
            return str(datetime.date.fromisoformat(figure) + datetime.timedelta(days=side))
        if figure.isdigit():
            return int(figure) + side
        number, _, unit = figure.partition(" ")
        return f"{float(number) * (1 + side * _STEP):.10g} {unit}".rstrip()
