"""The four questions that `verify` asks of a package."""

from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, Literal

from submittal.archive.check_pages import check_pages
from submittal.archive.check_results import check_results
from submittal.archive.container import Damaged
from submittal.archive.findings import Finding, faulted, few
from submittal.archive.manifest import Manifest, this_program
from submittal.archive.opened import Package
from submittal.archive.rebuild import Rebuild
from submittal.archive.signatures import Roots, Signature, check_signatures
from submittal.errors import InputError
from submittal.report.wording import plural

FORMAT = 1
QUESTIONS = ("signatures", "attachments", "results", "pages")

Outcome = Literal["sound", "not_sound", "unchecked", "refused"]


@dataclass(frozen=True)
class Report:
    file: str
    findings: dict[str, Finding] = field(default_factory=dict)
    signers: list[Signature] = field(default_factory=list)
    manifest: Manifest | None = None
    verdict: str | None = None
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
            "verdict": self.verdict,
            **{name: asdict(self.findings[name]) if self.findings else None for name in QUESTIONS},
            "signers": [asdict(signer) for signer in self.signers],
        }


def verify(path: Path, roots: Roots, *, from_folder: bool = False) -> Report:
    try:
        package = Package.open(path)
    except InputError as error:
        return Report(str(path), error=error, from_folder=from_folder)
    signatures, signers = check_signatures(package.container, roots)
    results, pages = _recomputed(package)
    findings = dict(zip(QUESTIONS, (signatures, check_attachments(package), results, pages), strict=True))
    embedded = package.results()
    return Report(str(path), findings, signers, package.manifest, embedded.verdict if embedded else None)


def check_attachments(package: Package) -> Finding:
    if package.faults:
        return faulted(package.faults)
    return Finding("yes", f"All {plural(len(package.files), 'file')} match the manifest.")


def _recomputed(package: Package) -> tuple[Finding, Finding]:
    if not (package.manifest and package.inputs_intact):
        results = Finding("unknown", "The inputs are not whole, so nothing was recomputed.")
        return results, check_pages(package, None)
    try:
        rebuild = Rebuild(package)
        return check_results(rebuild), check_pages(package, rebuild)
    except InputError as error:
        details = few([str(problem).partition("\n")[0] for problem in error.problems])
        if package.manifest.program.digest == this_program().digest:
            results = Finding("no", "The attached inputs are refused, so they made no package.", details)
        else:
            summary = f"This version refuses the attached inputs. Use {package.manifest.program}."
            results = Finding("unknown", summary, details)
    except Exception as error:
        # One odd file must not stop the check of a whole archive.
        results = Finding("unknown", f"Submittal failed on the attached inputs: {error!r}.")
    return results, check_pages(package, None)
