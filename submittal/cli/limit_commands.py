"""`limits` and `bulkheads`."""

import json
import sys
from pathlib import Path
from typing import Annotated, Any

import typer

import submittal
from submittal.cli.package_commands import VesselPath
from submittal.cli.plot_file import check_plot_name, write_plot
from submittal.errors import refusal
from submittal.files import write_bytes

_AsJson = Annotated[bool, typer.Option("--json", help="Print the answer as JSON.")]


def limits(
    file: VesselPath,
    as_json: _AsJson = False,
    plot: Annotated[Path | None, typer.Option(help="Draw the curves to a .png, .svg or .pdf file.")] = None,
    csv: Annotated[Path | None, typer.Option(help="Write the curves' points to a CSV file.")] = None,
) -> None:
    """Find the greatest number of passengers, and the curves of maximum VCG.

    Exit status: 0 a passenger limit was found, 1 no number passes, 3 the limit is not established, 2 input refused.
    """
    from submittal.advice.limits import find_limits
    from submittal.cli.limit_output import print_blocks
    from submittal.report.chapters.loading_limits import draw, laid_out
    from submittal.report.limits_data import limits_data, vcg_table

    check_plot_name(plot)
    vessel = submittal.load(file)
    found, inputs = find_limits(submittal.check(vessel)._assessment), vessel._source.paths
    if as_json:
        _print_json(limits_data(found))
    else:
        print_blocks(vessel.name, laid_out(found))
    if (plot or csv) and not found.vcg.by_rule:
        fix = "Leave out --plot and --csv, or give what the curves need."
        raise refusal(f"There are no curves to write. {found.vcg.reason}", fix, file=str(plot or csv))
    if csv:
        write_bytes(csv, vcg_table(found).to_csv(), inputs=inputs)
    if plot:
        write_plot(plot, lambda: draw(found), inputs)
    total = found.passengers.total
    raise typer.Exit(
        0 if total.most is not None else 3 if total.set_by and total.set_by.verdict.is_open else 1
    )


def bulkheads(
    file: VesselPath,
    pin: Annotated[
        list[str] | None,
        typer.Option(
            metavar="POSITION", help='Keep a bulkhead here: "18 ft", or a listed one\'s name. Repeatable.'
        ),
    ] = None,
    keep: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME",
            help='Leave a space whole: its name, or "30 ft to 42 ft". Repeatable. Machinery spaces and tanks are '
            "left whole anyway.",
        ),
    ] = None,
    as_json: _AsJson = False,
) -> None:
    """Propose the fewest bulkheads that meet the vessel's standard of subdivision. FILE is not changed.

    Exit status: 0 proposed, 1 there is no solution, 3 an input is missing, 2 input refused.
    """
    from submittal.advice.bulkheads import propose
    from submittal.cli.bulkhead_output import print_proposal, proposal_data

    proposal = propose(submittal.load(file)._source, pin or (), keep or ())
    if as_json:
        _print_json(proposal_data(proposal))
    else:
        print_proposal(proposal)
    raise typer.Exit({"found": 0, "none": 1, "open": 3}[proposal.outcome])


def _print_json(data: dict[str, Any]) -> None:
    sys.stdout.write(json.dumps(data, indent=1, allow_nan=False) + "\n")
