"""`new`, `declarations` and `schema`."""

import sys
from pathlib import Path
from typing import Annotated, Literal

import typer

from submittal.cli.package_commands import VesselPath
from submittal.errors import refusal
from submittal.files import write_bytes

_KINDS = "flush, cockpit, well, open, pontoon, catamaran or sailing."


def new(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The vessel file to write.", readable=False)],
    kind: Annotated[str, typer.Option(help=f"The kind of vessel: {_KINDS}")] = "cockpit",
    units: Annotated[Literal["us", "metric"], typer.Option(help="The units of the package.")] = "us",
    method: Annotated[
        Literal["test", "calculation"],
        typer.Option(help="How stability is shown: by a simplified test, or by calculation from a hull."),
    ] = "test",
) -> None:
    """Write a commented starter file, and beside it the schema that editors complete it from."""
    from submittal.manual.schema import schema_text
    from submittal.manual.starter import SCHEMA_FILE, starter

    if file.exists():
        raise refusal("This file exists already.", "Choose another name, or delete it first.", file=str(file))
    write_bytes(file, starter(kind, units, by_calculation=method == "calculation").encode())
    write_bytes(file.with_name(SCHEMA_FILE), schema_text().encode(), inputs=[file])
    print(f"Wrote {file}, and {SCHEMA_FILE} for your editor. Fill it in, then run: submittal check {file}")


def declarations(file: VesselPath) -> None:
    """Print the statements that this vessel needs, as a block to put in its file. Answers given are kept."""
    from submittal.manual.starter import statements
    from submittal.vessel.reader import read_path

    sys.stdout.write(statements(read_path(file)))


def schema() -> None:
    """Print the JSON Schema of the vessel file."""
    from submittal.manual.schema import schema_text

    sys.stdout.write(schema_text())
