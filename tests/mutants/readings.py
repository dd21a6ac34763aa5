"""The numbers of the readings, such as the weight of a person. They are data, and not in the rules' source."""

import ast
import re
from dataclasses import replace

from tests.mutants.sites import Module, Site, changed

_TABLE = re.compile(r"\[(\w+)\]")
_FIGURE = re.compile(r'(us|metric) = "([\d.]+)')


def _key(name, system):
    return f"readings.{name}: {system}"


def read(path):
    """As a module that has sites and no code."""
    module, name = Module(f"readings.{path.stem}", path, ast.Module([], [])), None
    for line, text in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
        if table := _TABLE.match(text):
            name = table[1]
        elif figure := _FIGURE.match(text):
            number, key = float(figure[2]), _key(name, figure[1])
            module.sites.append(
                Site(path, line, f"readings.{name}", text, number, changed(number), None, key)
            )
    return module


def send_through(switch):
    from submittal.register import Reading

    unchanged = Reading.value

    def value(reading, system):
        field = "metric" if system == "metric" and reading.metric else "us"
        number, _, unit = getattr(reading, field).partition(" ")
        number = switch.value(_key(reading.name, field), number)
        return unchanged(replace(reading, **{field: f"{number} {unit}"}), system)

    Reading.value = value
