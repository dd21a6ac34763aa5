"""A reviewer's calculator: works a printed substitution again, sharing no code with the product."""

import math
import re

FT, LB = 0.3048, 0.45359237
UNITS = {
    "ft": FT,
    "in": FT / 12,
    "m": 1,
    "cm": 0.01,
    "mm": 0.001,
    "nmi": 1852,
    "gal": 0.003785411784,
    "L": 0.001,
}
UNITS |= {"lb": LB, "LT": 2240 * LB, "kg": 1, "t": 1000, "N": 1 / 9.80665, "kN": 1000 / 9.80665}
UNITS |= {"deg": math.pi / 180, "rad": 1, "%": 0.01, "days": 1, "min": 1 / 1440}
FUNCTIONS = {name: getattr(math, name) for name in ("sin", "cos", "tan", "sqrt", "floor", "ceil", "pi")}
FUNCTIONS |= {"arctan": math.atan, "arccos": lambda x: math.acos(max(-1, min(1, x))), "min": min, "max": max}
FIGURE = re.compile(r"(\d[\d,]*\d|\d)(\.\d+)?(°|\u00a0[A-Za-z%][A-Za-z²³⁴·/]*)?")
# Figures are printed to five significant digits.
ROUNDING = 5e-5


def factor(label):
    result = 1.0
    for sign, name, power in re.findall(r"([·/]?)([A-Za-z%]+)([²³⁴]?)", label.replace("°", "deg")):
        result *= UNITS[name] ** ({"²": 2, "³": 3, "⁴": 4, "": 1}[power] * (-1 if sign == "/" else 1))
    return result


def as_python(html):
    """The expression with x[n] for its figures, and the figures in metres, kilograms and radians."""
    text = re.sub(
        r'<span class="over"><span>(.*?)</span><span>(.*?)</span></span>', r"((\1)/(\2))", str(html)
    )
    figures = []

    def figure(match):
        figures.append(float(match[1].replace(",", "") + (match[2] or "")) * factor(match[3] or ""))
        return f"x[{len(figures) - 1}]"

    text = re.sub(r"<sup>(.*?)</sup>", r"**(\1)", FIGURE.sub(figure, text))
    for printed, python in {"×": "*", "−": "-", "π": "pi", "√": "sqrt", "\u00a0": " "}.items():
        text = text.replace(printed, python)
    return text, figures


def reworks(numbers, result):
    """Whether the result follows from the figures, allowing for how far the rounding of each can move it."""
    text, figures = as_python(numbers)
    value = eval(text, FUNCTIONS | {"x": figures})
    slack = 1e-9
    for index, figure in enumerate(figures):
        nudged = (
            [*figures[:index], figure * (1 + side * ROUNDING), *figures[index + 1 :]] for side in (1, -1)
        )
        slack += max(abs(eval(text, FUNCTIONS | {"x": each}) - value) for each in nudged)
    printed, (size,) = as_python(result)
    return abs(value - eval(printed, {"x": [size]})) <= slack + ROUNDING * size
