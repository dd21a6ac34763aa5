"""What `verify` prints."""

import json
from collections.abc import Mapping, Sequence

from submittal.archive.findings import Finding, printable
from submittal.archive.verify import FORMAT, Report

# From the gravest down.
_STATUS = {"not_sound": 1, "refused": 2, "unchecked": 3, "sound": 0}
_WORDS = {"not_sound": "NOT SOUND", "refused": "REFUSED", "unchecked": "NOT FULLY CHECKED", "sound": "SOUND"}
_ANSWERS = {"yes": "ok", "no": "FAULT", "unknown": "unchecked", "unsigned": "unsigned"}


def _gravest(reports: Sequence[Report]) -> str:
    return min((report.outcome for report in reports), key=list(_STATUS).index)


def status(reports: Sequence[Report]) -> int:
    return _STATUS[_gravest(reports)]


def print_json(reports: Sequence[Report]) -> None:
    packages = [report.to_dict() for report in reports]
    print(json.dumps({"format": FORMAT, "outcome": _gravest(reports), "packages": packages}, indent=1))


def print_findings(findings: Mapping[str, Finding]) -> None:
    for question, finding in findings.items():
        print(printable(f"{question.capitalize():<13}{_ANSWERS[finding.answer]:<11}{finding.summary}"))
        for detail in finding.details:
            print(" " * 24 + printable(detail))


def print_report(report: Report) -> None:
    manifest = report.manifest
    about = f": inputs {manifest.fingerprint}, made by {manifest.program}" if manifest else ""
    print(printable(report.file + about))
    print_findings(report.findings)
    standing = f" {_standing(report)}" if report.outcome == "sound" else ""
    print(printable(f"{_WORDS[report.outcome]}.{standing}"))


def print_line(report: Report) -> None:
    print(printable(f"{_WORDS[report.outcome]:<19}{report.file}: {_reason(report)}"), flush=True)


def _standing(report: Report) -> str:
    """A sound package may well show a vessel that fails, so the two are always said together."""
    signers = " and ".join(signature.signer for signature in report.signers)
    return (
        f"{f'Signed by {signers}' if signers else 'Unsigned'}. The package's own verdict is {report.verdict}."
    )


def _reason(report: Report) -> str:
    if report.error:
        return report.error.problems[0].message
    gravest = (
        f.summary for answer in ("no", "unknown") for f in report.findings.values() if f.answer == answer
    )
    return next(gravest, _standing(report))
