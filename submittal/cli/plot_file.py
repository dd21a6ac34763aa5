"""The file of `--plot`."""

import io
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from submittal.errors import refusal
from submittal.files import write_bytes


def check_plot_name(plot: Path | None) -> None:
    if plot and plot.suffix.lower() not in (".png", ".svg", ".pdf"):
        raise refusal(
            "A plot is a PNG, SVG or PDF file.", "End its name with .png, .svg or .pdf.", file=str(plot)
        )


def write_plot(plot: Path, draw: Callable[[], Any], inputs: Sequence[Path]) -> None:
    from submittal.report.figures.canvas import house_style

    stream = io.BytesIO()
    with house_style():
        draw().savefig(stream, format=plot.suffix.lower()[1:], dpi=200)
    write_bytes(plot, stream.getvalue(), inputs=inputs)
