"""`sign`, `verify`, `extract`, `regenerate` and `diff`. Each loads its libraries only when it runs."""

import getpass
import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from submittal.archive.findings import printable
from submittal.errors import refusal
from submittal.files import read_bytes, write_bytes

_PASSWORD = "SUBMITTAL_KEY_PASSWORD"

PackagePath = Annotated[Path, typer.Argument(metavar="PDF", help="The package.", readable=False)]
OutputPdf = Annotated[
    Path, typer.Option("--output", "-o", metavar="OUT", help="The PDF to write.", readable=False)
]
Force = Annotated[bool, typer.Option("--force", help="Replace what is already there.")]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]


def sign(
    pdf: PackagePath,
    key: Annotated[Path, typer.Option(metavar="ID.p12", help="Your key, as PKCS#12.", readable=False)],
    output: OutputPdf,
    timestamp: Annotated[
        str | None, typer.Option(metavar="URL", help="An RFC 3161 time server to vouch for the time.")
    ] = None,
    force: Force = False,
) -> None:
    """Sign a package on its cover. The password comes from a prompt, or from SUBMITTAL_KEY_PASSWORD."""
    from submittal.archive import signing
    from submittal.archive.check_pages import own_faults
    from submittal.archive.opened import Package
    from submittal.archive.signatures import holder

    _check_output(output, force)
    if timestamp is not None:
        signing.check_address(timestamp)
    package, key_data = Package.open(pdf), read_bytes(key, limit_mb=1)
    signing.check_key_file(key_data, str(key))
    for fault in (*package.faults, *own_faults(package)):
        _warn(f"this package will not verify. {fault}")
    signer = signing.load_signer(key_data, str(key), _password(key))
    signed, shown = signing.sign(package, signer, timestamp)
    write_bytes(output, signed, inputs=(pdf, key))
    if not shown:
        _warn("the box on the cover is full. This signature counts, but shows only in a viewer's list.")
    print(printable(f"Wrote {output}, signed by {holder(signer.signing_cert)}."))


def verify(
    paths: Annotated[
        list[Path], typer.Argument(metavar="PDF...", help="Packages, or folders of them.", readable=False)
    ],
    trust: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="ROOT.pem", help="A root certificate to trust. May be repeated.", readable=False
        ),
    ] = None,
    json: Json = False,
) -> None:
    """Check signatures, attachments, results and pages.

    Exit status: 0 sound, 1 not sound, 3 no fault found but something could not be checked, 2 input refused.
    """
    from submittal.archive.signatures import load_roots
    from submittal.archive.verify import verify as verify_one
    from submittal.cli import verify_output

    roots, files = load_roots(trust or ()), [each for path in paths for each in _packages(path)]
    alone, reports = len(files) == 1 and not files[0][1], []
    for path, from_folder in files:
        reports.append(report := verify_one(path, roots, from_folder=from_folder))
        if not (json or alone):
            verify_output.print_line(report)
    if json:
        verify_output.print_json(reports)
    if alone and reports[0].error:
        raise reports[0].error
    if alone and not json:
        verify_output.print_report(reports[0])
    raise typer.Exit(verify_output.status(reports))


def extract(
    pdf: PackagePath,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to write into.", readable=False)
    ],
    force: Force = False,
) -> None:
    """Recover the inputs, results and tables. Exit status 1 if any does not match the manifest."""
    from submittal.archive.extract import extract as extract_into
    from submittal.archive.opened import Package

    package = Package.open(pdf)
    extracted = extract_into(package, output, force=force)
    for path in extracted.paths:
        print(printable(f"Wrote {path}"))
    for entry in extracted.displaced:
        _warn(f"the vessel file looks for {entry.name} at {entry.typed}. Correct that name before building.")
    for fault in package.faults:
        _warn(f"only what matches the manifest was written. {fault}")
    raise typer.Exit(1 if package.faults else 0)


def regenerate(pdf: PackagePath, output: OutputPdf, force: Force = False) -> None:
    """Build the package again from what it carries, unsigned, and compare.

    Exit status: 0 the results agree, 1 a fault was found, 3 another version gives other results.
    """
    from submittal.archive.check_pages import check_pages
    from submittal.archive.check_results import check_results
    from submittal.archive.opened import Package
    from submittal.archive.rebuild import Rebuild
    from submittal.archive.verify import check_attachments
    from submittal.cli.verify_output import print_findings

    _check_output(output, force)
    package = Package.open(pdf)
    rebuild = Rebuild(package)
    data, manifest = rebuild.made
    findings = {
        "attachments": check_attachments(package),
        "results": check_results(rebuild),
        "pages": check_pages(package, rebuild),
    }
    write_bytes(output, data, inputs=(pdf,))
    same = "the same bytes as" if package.container.data.startswith(data) else "other bytes than"
    print(printable(f"Wrote {output}. It has {same} the unsigned original."))
    # Pages that could not be compared have already said how the installations differ.
    if findings["pages"].answer != "unknown":
        for difference in rebuild.claimed.differences(manifest):
            print(printable(f"Differs: {difference}."))
    print_findings(findings)
    if any(finding.answer == "no" for finding in findings.values()):
        raise typer.Exit(1)
    raise typer.Exit(0 if findings["results"].answer == "yes" else 3)


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="A vessel file or a package.", readable=False)],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="A vessel file or a package.", readable=False)],
    json: Json = False,
) -> None:
    """List the verdicts, inputs and results that changed."""
    from submittal.archive.diff import Side, compare, record_disagrees
    from submittal.cli.change_list import print_changes

    before, after = Side.read(old), Side.read(new)
    changes = compare(before, after)
    if json:
        sys.stdout.write(changes.to_json())
    else:
        print_changes(changes)
    if record_disagrees(changes, after):
        _warn(f"the revision record in {new} does not list the same changes.")


def _packages(path: Path) -> list[tuple[Path, bool]]:
    """Each file, and whether it was found in a folder."""
    if not os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
        return [(path, False)]

    def unreadable(error: OSError) -> None:
        raise refusal(
            f"Cannot read the folder: {error.strerror}.", "Check its permissions.", file=error.filename
        )

    walk = os.walk(path, onerror=unreadable)
    found = sorted(
        Path(folder, name) for folder, _, names in walk for name in names if name.lower().endswith(".pdf")
    )
    if not found:
        raise refusal("This folder holds no PDF.", "Give a package, or a folder of them.", file=str(path))
    return [(each, True) for each in found]


def _check_output(path: Path, force: bool) -> None:
    if path.suffix.lower() != ".pdf":
        raise refusal("The output is a PDF.", "End the name with .pdf.", file=str(path))
    if os.path.lexists(path) and not force:
        raise refusal(
            "This file exists.", "Choose another name, or add --force to replace it.", file=str(path)
        )


def _password(key: Path) -> str:
    if _PASSWORD in os.environ:
        return os.environ[_PASSWORD]
    try:
        if sys.stdin and sys.stdin.isatty():
            return getpass.getpass(f"Password for {key}: ")
    except EOFError:
        pass
    raise refusal(
        "The key's password is needed.", f"Run this in a terminal, or set {_PASSWORD}.", file=str(key)
    )


def _warn(text: str) -> None:
    print(printable(f"Warning, {text}"), file=sys.stderr)


COMMANDS = (sign, verify, extract, regenerate, diff)
