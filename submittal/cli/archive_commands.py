"""`sign`, `verify`, `extract`, `regenerate` and `diff`. Each loads its libraries only when it runs."""

import getpass
import os
import sys
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from submittal.archive.findings import printable
from submittal.errors import refusal
from submittal.files import write_bytes

if TYPE_CHECKING:
    from submittal.archive.opened import Package

_PASSWORD = "SUBMITTAL_KEY_PASSWORD"

PackagePath = Annotated[Path, typer.Argument(metavar="PDF", help="The package.", readable=False)]
OutputPdf = Annotated[
    Path, typer.Option("--output", "-o", metavar="OUT", help="The PDF to write.", readable=False)
]
Force = Annotated[bool, typer.Option("--force", help="Replace what is already there.")]
TrustedRoots = Annotated[
    list[Path] | None,
    typer.Option(metavar="ROOT.pem", help="A root certificate to trust. May be repeated.", readable=False),
]
OriginalSource = Annotated[
    str | None,
    typer.Option(
        metavar="SOURCE",
        help="Use the release that made the PDF, from a clone, a git URL or a folder of wheels.",
    ),
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]


def sign(
    pdf: PackagePath,
    output: OutputPdf,
    key: Annotated[
        Path | None, typer.Option(metavar="ID.p12", help="Your key, as PKCS#12.", readable=False)
    ] = None,
    pkcs11: Annotated[
        Path | None,
        typer.Option(
            "--pkcs11", metavar="LIBRARY", help="Or your smart card's PKCS#11 library.", readable=False
        ),
    ] = None,
    token: Annotated[
        str | None, typer.Option(metavar="LABEL", help="Which card, if there are several.")
    ] = None,
    certificate: Annotated[
        str | None, typer.Option(metavar="LABEL", help="Which of the card's certificates.")
    ] = None,
    timestamp: Annotated[
        str | None, typer.Option(metavar="URL", help="An RFC 3161 time server to vouch for the time.")
    ] = None,
    level: Annotated[
        Literal["b-lt", "b-lta"] | None,
        typer.Option(
            case_sensitive=False,
            help="Embed revocation data (b-lt), and timestamp that too (b-lta). Needs --timestamp.",
        ),
    ] = None,
    trust: TrustedRoots = None,
    anyway: Annotated[bool, typer.Option("--anyway", help="Sign even a package that is not sound.")] = False,
    force: Force = False,
) -> None:
    """Sign a package on its cover. The password or PIN comes from a prompt, or from SUBMITTAL_KEY_PASSWORD."""
    from submittal.archive import keys, signing
    from submittal.archive.opened import Package
    from submittal.archive.trust import holder, load_roots

    _check_output(output, force)
    if key and not (pkcs11 or token or certificate):
        opening = keys.key_file(key, partial(_secret, "password", key))
    elif pkcs11 and not key:
        opening = keys.card(pkcs11, token, certificate, partial(_secret, "PIN", pkcs11))
    else:
        fix = "Give either --key ID.p12, or --pkcs11 LIBRARY with --token and --certificate as needed."
        raise refusal("Signing needs one key: a file or a smart card.", fix)
    if timestamp is not None:
        signing.check_address(timestamp)
    elif level:
        raise refusal(
            "A long-term signature needs a timestamp.", "Add --timestamp URL.", key="--level", typed=level
        )
    package, lasting = Package.open(pdf), signing.Lasting(timestamp, level, load_roots(trust or ()))
    with opening as signer:
        _check_before_signing(package, anyway)
        signed, warnings = signing.sign(package, signer, lasting)
        name = holder(signer.signing_cert)
    write_bytes(output, signed, inputs=(pdf, key) if key else (pdf,))
    for warning in warnings:
        _warn(warning)
    print(printable(f"Wrote {output}, signed by {name}."))


def _check_before_signing(package: "Package", anyway: bool) -> None:
    from submittal.archive.trust import Trust
    from submittal.archive.verify import examine

    findings = examine(package, Trust(), None)[0].findings
    for question, finding in findings.items():
        if finding.answer == "no" and not anyway:
            message = printable(f"This package will not verify. {finding.summary}")
            raise refusal(message, "Build it again, or add --anyway to sign it as it is.", file=package.name)
        if finding.answer == "no":
            _warn(f"this package will not verify. {finding.summary}")
        elif finding.answer == "unknown" and question != "signatures":
            _warn(f"the {question} that you are signing could not be fully checked. {finding.summary}")


def verify(
    paths: Annotated[
        list[Path], typer.Argument(metavar="PDF...", help="Packages, or folders of them.", readable=False)
    ],
    trust: TrustedRoots = None,
    trust_time: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="ROOT.pem",
            help="A root for time servers alone. --trust is then for signers alone. May be repeated.",
            readable=False,
        ),
    ] = None,
    require_signature: Annotated[
        bool, typer.Option("--require-signature", help="Call an unsigned package not sound.")
    ] = False,
    original: OriginalSource = None,
    jobs: Annotated[
        int | None,
        typer.Option(min=1, metavar="N", help="How many to check at once. By default, one to a core."),
    ] = None,
    json: Json = False,
) -> None:
    """Check signatures, attachments, results and pages.

    Exit status: 0 sound, 1 not sound, 3 no fault found but something could not be checked, 2 input refused.
    """
    from submittal.archive.folders import packages_in, verify_each
    from submittal.archive.sources import Releases
    from submittal.archive.trust import Trust, load_roots
    from submittal.archive.verify import verify as verify_one
    from submittal.cli import verify_output

    trusted = Trust(load_roots(trust or ()), load_roots(trust_time or ()), require_signature)
    files = [each for path in paths for each in packages_in(path)]
    check = partial(verify_one, trust=trusted, releases=None if original is None else Releases.open(original))
    if len(files) > 1 or files[0][1]:
        printer = verify_output.print_json if json else verify_output.print_lines
        raise typer.Exit(verify_output.STATUS[printer(verify_each(files, check, jobs))])
    report = check(files[0][0])
    if json:
        verify_output.print_json([report])
    if report.error:
        raise report.error
    if not json:
        verify_output.print_report(report)
    raise typer.Exit(verify_output.STATUS[report.outcome])


def extract(
    pdf: PackagePath,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to write into.", readable=False)
    ],
    force: Force = False,
) -> None:
    """Recover the inputs, results and tables, and the file as signed if it was added to since.

    Exit status 1 if any does not match the manifest.
    """
    from submittal.archive.extract import extract as extract_into
    from submittal.archive.later_changes import signed_revision
    from submittal.archive.opened import Package
    from submittal.archive.signatures import check_signatures
    from submittal.archive.trust import Trust

    package = Package.open(pdf)
    revision = signed_revision(package, check_signatures(package.container, Trust()), Trust())
    signed = revision.package.container.data if revision else None
    extracted = extract_into(package, output, force=force, signed=signed)
    for path in extracted.paths:
        print(printable(f"Wrote {path}"))
    for entry in extracted.displaced:
        _warn(f"the vessel file looks for {entry.name} at {entry.typed}. Correct that name before building.")
    for fault in package.faults:
        _warn(f"only what matches the manifest was written. {fault}")
    raise typer.Exit(1 if package.faults else 0)


def regenerate(
    pdf: PackagePath, output: OutputPdf, original: OriginalSource = None, force: Force = False
) -> None:
    """Build the package again from what it carries, unsigned, and compare.

    Exit status: 0 the results agree, 1 a fault was found, 3 another version gives other results.
    """
    from submittal.archive.opened import Package
    from submittal.archive.sources import Releases
    from submittal.archive.trust import Trust
    from submittal.archive.verify import examine
    from submittal.cli.verify_output import print_findings

    _check_output(output, force)
    package = Package.open(pdf)
    report, again = examine(package, Trust(), None if original is None else Releases.open(original))
    if report.original and report.original.answer != "yes":
        message = printable(report.original.summary)
        raise refusal(
            message, "Give another source, or leave out --original to use this version.", file=str(pdf)
        )
    if again.remake is None:
        raise again.error or refusal(printable(again.results.summary), "Report this.", file=str(pdf))
    data, manifest = again.remake.made
    findings = {question: each for question, each in report.findings.items() if question != "signatures"}
    write_bytes(output, data, inputs=(pdf,))
    same = "the same bytes as" if package.container.data.startswith(data) else "other bytes than"
    print(printable(f"Wrote {output}. It has {same} the unsigned original."))
    # Pages that could not be compared have already said how the installations differ.
    if again.pages.answer != "unknown":
        for difference in again.remake.claimed.differences(manifest):
            print(printable(f"Differs: {difference}."))
    print_findings(report, findings)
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


def print_attached(package: Path, vessel_file: Path) -> None:
    from submittal.archive.contents import attached

    listing, warnings = attached(package, vessel_file)
    print(printable(listing))
    for warning in warnings:
        _warn(warning)


def _check_output(path: Path, force: bool) -> None:
    if path.suffix.lower() != ".pdf":
        raise refusal("The output is a PDF.", "End the name with .pdf.", file=str(path))
    if os.path.lexists(path) and not force:
        raise refusal(
            "This file exists.", "Choose another name, or add --force to replace it.", file=str(path)
        )


def _secret(what: str, key: Path) -> str:
    if _PASSWORD in os.environ:
        return os.environ[_PASSWORD]
    try:
        if sys.stdin and sys.stdin.isatty():
            return getpass.getpass(f"The {what} for {key}: ")
    except EOFError:
        pass
    raise refusal(
        f"The key's {what} is needed.", f"Run this in a terminal, or set {_PASSWORD}.", file=str(key)
    )


def _warn(text: str) -> None:
    print(printable(f"Warning, {text}"), file=sys.stderr)
