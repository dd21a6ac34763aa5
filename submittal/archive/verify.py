"""The four questions that `verify` asks of a package."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from submittal.archive.container import Damaged
from submittal.archive.findings import Finding, faulted
from submittal.archive.later_changes import Addition, SignedRevision, signed_revision
from submittal.archive.manifest import Manifest, this_program
from submittal.archive.opened import Package
from submittal.archive.signatures import Signature, Signatures, check_signatures
from submittal.archive.sources import Releases
from submittal.archive.trust import Trust
from submittal.errors import InputError
from submittal.report.wording import plural

if TYPE_CHECKING:
    from submittal.archive.recomputed import Recomputed

FORMAT = 1
QUESTIONS = ("signatures", "attachments", "results", "pages")

Outcome = Literal["sound", "not_sound", "unchecked", "refused"]


@dataclass(frozen=True)
class Revision:
    """The public format of `signed_revision`: the file as it was signed, before more was added."""

    bytes: int
    outcome: Outcome
    added: Sequence[Addition]


@dataclass(frozen=True)
class Report:
    file: str
    findings: dict[str, Finding] = field(default_factory=dict)
    signers: Sequence[Signature] = ()
    timestamps: Sequence[Signature] = ()
    manifest: Manifest | None = None
    verdict: str | None = None
    original: Finding | None = None
    today: Finding | None = None
    signed_revision: Revision | None = None
    error: InputError | None = None
    from_folder: bool = False

    @property
    def outcome(self) -> Outcome:
        if self.error:
            # A folder may well hold other PDFs. One that is damaged may have been a package.
            in_folder: Outcome = "not_sound" if isinstance(self.error, Damaged) else "unchecked"
            return in_folder if self.from_folder else "refused"
        answers = {self.findings[question].answer for question in QUESTIONS}
        return "not_sound" if "no" in answers else "unchecked" if "unknown" in answers else "sound"

    def to_dict(self) -> dict[str, Any]:
        manifest = self.manifest
        return {
            "file": self.file,
            "outcome": self.outcome,
            "error": self.error.problems[0].message if self.error else None,
            "fingerprint": manifest and manifest.fingerprint,
            "program": manifest and manifest.program.model_dump(),
            "same_program": manifest and manifest.program == this_program(),
            "document": manifest and manifest.document,
            "verdict": self.verdict,
            **{name: asdict(self.findings[name]) if self.findings else None for name in QUESTIONS},
            "original": self.original and asdict(self.original),
            "today": self.today and asdict(self.today),
            "signers": [asdict(signer) for signer in self.signers],
            "timestamps": [asdict(stamp) for stamp in self.timestamps],
            "signed_revision": self.signed_revision and asdict(self.signed_revision),
        }


def verify(
    path: Path, trust: Trust | None = None, releases: Releases | None = None, *, from_folder: bool = False
) -> Report:
    try:
        package = Package.open(path)
    except InputError as error:
        return Report(str(path), error=error, from_folder=from_folder)
    return examine(package, trust or Trust(), releases)[0]


def examine(package: Package, trust: Trust, releases: Releases | None) -> tuple[Report, Recomputed]:
    signatures = check_signatures(package.container, trust)
    revision = signed_revision(package, signatures, trust)
    if revision is None:
        return _report(package, signatures, releases)
    signed, recomputed = _report(revision.package, revision.signatures, releases)
    about = Revision(len(revision.package.container.data), signed.outcome, revision.added)
    if revision.only_annotated:
        return replace(_annotated(signed, revision, signatures), signed_revision=about), recomputed
    whole, recomputed = _report(package, signatures, releases)
    return replace(whole, signed_revision=about), recomputed


def check_attachments(package: Package) -> Finding:
    if package.faults:
        return faulted(package.faults)
    return Finding("yes", f"All {plural(len(package.files), 'file')} match the manifest.")


def _report(package: Package, signatures: Signatures, releases: Releases | None) -> tuple[Report, Recomputed]:
    # It loads all that builds a package, which a process that only hands out a folder's files never needs.
    from submittal.archive.recomputed import recompute

    again, embedded = recompute(package, releases), package.results()
    answers = signatures.finding, check_attachments(package), again.results, again.pages
    report = Report(
        package.name,
        dict(zip(QUESTIONS, answers, strict=True)),
        signatures.signers,
        signatures.timestamps,
        package.manifest,
        embedded.verdict if embedded else None,
        again.original,
        again.today,
    )
    return report, again


def _annotated(signed: Report, revision: SignedRevision, whole: Signatures) -> Report:
    """Notes are no forgery, but one can cover a figure, so the file is never called sound."""
    notes = [each for each in revision.added if each.kind == "note"]
    laid_over = f"{plural(len(notes), 'note')} added after signing may cover what is printed."
    findings = dict(signed.findings)
    for question, summary in (("signatures", "Notes were added after signing."), ("pages", laid_over)):
        if (finding := findings[question]).answer == "yes":
            findings[question] = Finding(
                "unknown", summary, [f"As signed: {finding.summary}", *finding.details]
            )
    return replace(signed, findings=findings, signers=whole.signers, timestamps=whole.timestamps)
