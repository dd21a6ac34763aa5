"""`draw`."""

from pathlib import Path
from typing import Annotated

import typer

import submittal
from submittal.cli.package_commands import VesselPath
from submittal.errors import refusal


def draw(
    file: VesselPath,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", help="A .pdf, .svg or .png file. By default, FILE with -arrangement.pdf."
        ),
    ] = None,
) -> None:
    """Draw the arrangement alone: the profile, each deck and a section. A slip is often plain to the eye."""
    from submittal.files import write_bytes
    from submittal.report.drawing import FORMATS, arrangement_file

    output = output or file.with_name(f"{file.stem}-arrangement.pdf")
    if (kind := output.suffix.lower()[1:]) not in FORMATS:
        raise refusal(
            "A drawing is a PDF, SVG or PNG file.", "End its name with .pdf, .svg or .png.", file=str(output)
        )
    source = submittal.load(file)._source
    write_bytes(output, arrangement_file(source, kind), inputs=source.paths)
    print(f"Wrote {output}.")
