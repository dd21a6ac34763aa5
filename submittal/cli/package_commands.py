"""`check` and `build`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

import submittal

_STATUS = {"pass": 0, "fail": 1, "open": 3}
VesselPath = Annotated[Path, typer.Argument(metavar="FILE", help="The vessel file.", readable=False)]


def check(
    file: VesselPath,
    json: Annotated[
        bool, typer.Option("--json", help="Print the results with all their working, as JSON.")
    ] = False,
    no_remedies: Annotated[
        bool, typer.Option("--no-remedies", help="Skip the search for what would cure each failure.")
    ] = False,
) -> None:
    """Print the verdicts, and what would cure each failure.

    Exit status: 0 all met, 1 something fails, 3 items are open, 2 input refused.
    """
    from submittal.report.results_json import results_text

    results = submittal.check(submittal.load(file))
    if json:
        sys.stdout.write(results_text(results._assessment, ()) if no_remedies else results.to_json())
    else:
        from submittal.cli.verdict_table import print_verdicts

        print_verdicts(results._assessment, file, lambda: () if no_remedies else results._advice)
    _warn(results)
    raise typer.Exit(_STATUS[results.verdict])


def build(
    file: VesselPath,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="A .pdf or .html file. By default, FILE with .pdf.")
    ] = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Exit with the status that `check` would give.")
    ] = False,
    previous: Annotated[
        Path | None,
        typer.Option(
            metavar="OLD.pdf",
            help="The previous issue. What changed since goes into the revision record.",
            readable=False,
        ),
    ] = None,
    document: Annotated[
        str,
        typer.Option(
            metavar="KIND",
            help="package, test-procedure or booklet. The last two go by default to FILE-KIND.pdf.",
        ),
    ] = "package",
) -> None:
    """Write the calculation package, the test procedure or the booklet, whatever the verdict."""
    from submittal.report.documents import document_named
    from submittal.report.wording import outcome

    kind, vessel = document_named(document), submittal.load(file)
    output = output or kind.beside(file)
    results = submittal.build(vessel, output, previous=previous, document=document)
    _warn(results)
    for advice in kind.author().cautions(results._assessment):
        print(f"Before you send it: {advice}", file=sys.stderr)
    print(f"Wrote {output}. {outcome(results._assessment.checks)}")
    if output.suffix.lower() == ".pdf":
        from submittal.cli.archive_commands import print_attached

        print_attached(output, file)
    raise typer.Exit(_STATUS[results.verdict] if strict else 0)


def _warn(results: "submittal.Results") -> None:
    from submittal.report.cautions import unverified_readings

    for warning in results._assessment.warnings:
        print(f"Warning, {warning}", file=sys.stderr)
    for caution in unverified_readings(results._assessment):
        print(f"Before you sign, {caution}", file=sys.stderr)
