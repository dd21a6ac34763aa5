"""Are the signatures intact, do they cover the whole file, and do they chain to a given root?"""

import datetime
import io
import logging
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from asn1crypto import cms, x509  # type: ignore[import-untyped]
from pyhanko.keys import load_certs_from_pemder_data
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.validation import (
    EmbeddedPdfSignature,
    SignatureCoverageLevel,
    validate_pdf_signature,
    validate_pdf_timestamp,
)
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext

from submittal.archive.container import Container
from submittal.archive.findings import Finding
from submittal.archive.seal import signature_count
from submittal.errors import refusal
from submittal.files import read_bytes
from submittal.report.wording import plural

# pyHanko logs a traceback for each thing that is reported here in a sentence.
for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).addHandler(logging.NullHandler())

Roots = Sequence[x509.Certificate]
_MOST_SIGNATURES = 20
_SIGNED_RANGE = re.compile(rb"/ByteRange\s*\[\s*0(\s+\d+){3}\s*\]")
_SKEW = datetime.timedelta(minutes=10)


@dataclass(frozen=True)
class Signature:
    """The public format of one entry under `signers`. None means that it could not be told."""

    signer: str
    certificate_sha256: str
    intact: bool
    covers_document: bool
    trusted: bool | None
    claimed_time: str | None
    trusted_time: str | None = None


def load_roots(paths: Sequence[Path]) -> Roots:
    roots = []
    for path in paths:
        data = read_bytes(path, limit_mb=10)
        try:
            found = [each for each in load_certs_from_pemder_data(data) if each.native]
        except (ValueError, TypeError):
            found = []
        if not found:
            raise refusal(
                "This file holds no certificate.", "Give a root in PEM or DER form.", file=str(path)
            )
        roots += found
    return roots


def holder(certificate: x509.Certificate) -> str:
    name = certificate.subject.native.get("common_name")
    return name if isinstance(name, str) else str(certificate.subject.human_friendly)


def may_sign(certificate: x509.Certificate) -> bool:
    usage = certificate.key_usage_value
    return usage is None or bool(usage.native & {"digital_signature", "non_repudiation"})


def check_signatures(container: Container, roots: Roots) -> tuple[Finding, list[Signature]]:
    try:
        shown = signature_count(container.pdf)
        if not shown:
            if _SIGNED_RANGE.search(container.data):
                return Finding("no", "The file was signed, and the signature has been taken off."), []
            return Finding("unsigned", "The package is not signed."), []
        if shown > _MOST_SIGNATURES:
            return Finding("unknown", f"There are over {_MOST_SIGNATURES} signatures."), []
        whole = container.data[: len(container.data) - container.stray_bytes]
        embedded = PdfFileReader(io.BytesIO(whole)).embedded_signatures
        checked = [
            _checked(each, roots, is_last=each is embedded[-1], stray=container.stray_bytes)
            for each in embedded
        ]
    except Exception:
        # The parsers of PDF and of ASN.1 raise errors of many kinds on a damaged signature.
        return Finding("no", "A signature is damaged, and cannot be read."), []
    findings = [finding for finding, _ in checked]
    if len(embedded) != shown:
        findings.append(Finding("no", "The PDF shows a signature that cannot be checked."))
    worst = min(findings, key=lambda finding: ("no", "unknown", "yes").index(finding.answer))
    if worst.answer == "yes":
        summary = (
            f"{plural(shown, 'signature')}: intact, covering the whole file, and chained to a given root."
        )
        worst = Finding("yes", summary)
    details = [finding.summary for finding in findings if finding is not worst]
    return replace(worst, details=details), [signature for _, signature in checked]


def _status(embedded: EmbeddedPdfSignature, roots: Roots, moment: datetime.datetime | None) -> Any:
    # An explicit list of roots, even an empty one, keeps the machine's own out.
    context = ValidationContext(trust_roots=list(roots), allow_fetching=False, moment=moment)
    if embedded.sig_object_type == "/DocTimeStamp":
        return validate_pdf_timestamp(embedded, context)
    # pyHanko demands non-repudiation, which many signing certificates lack. `may_sign` judges instead.
    return validate_pdf_signature(embedded, context, context, key_usage_settings=KeyUsageConstraints(set()))


def _checked(
    embedded: EmbeddedPdfSignature, roots: Roots, *, is_last: bool, stray: int
) -> tuple[Finding, Signature]:
    status, certificate = _status(embedded, roots, None), embedded.signer_cert
    is_stamp = embedded.sig_object_type == "/DocTimeStamp"
    stamp = status if is_stamp else status.timestamp_validity
    claimed, stamped = embedded.self_reported_timestamp, None
    if (
        stamp
        and stamp.intact
        and stamp.valid
        and stamp.timestamp <= datetime.datetime.now(datetime.UTC) + _SKEW
    ):
        then = _status(embedded, roots, stamp.timestamp)
        if (then if is_stamp else then.timestamp_validity).trusted:
            status, stamped = then, stamp.timestamp
    signature = Signature(
        signer=holder(certificate),
        certificate_sha256=certificate.sha256.hex(),
        intact=bool(
            all(each.intact and each.valid for each in (status, stamp) if each) and _plainly_written(embedded)
        ),
        covers_document=not stray and _covers(status, is_last),
        trusted=bool(status.trusted and may_sign(certificate)) if roots else None,
        claimed_time=_time(claimed),
        trusted_time=_time(stamped),
    )
    if signature.trusted is False and not stamped and _lapsed_since_signing(embedded, roots):
        signature = replace(signature, trusted=None)
    return next(_findings(signature, certificate, bool(roots), bool(stamp))), signature


def _findings(
    signature: Signature, certificate: x509.Certificate, has_roots: bool, has_stamp: bool
) -> Iterator[Finding]:
    """The gravest first."""
    name = f"The signature of {signature.signer}"
    if not signature.intact:
        yield Finding("no", f"{name} is broken: the file or the signature changed after signing.")
    if not signature.covers_document:
        yield Finding(
            "no", f"{name} does not cover the whole file, which was changed or added to afterwards."
        )
    if not has_roots:
        yield Finding("unknown", f"{name} is intact, but who made it is unchecked. Give --trust ROOT.pem.")
    if signature.trusted is None:
        yield Finding(
            "unknown",
            f"{name} is intact, but a certificate in its chain has expired, and no trusted timestamp shows "
            "that it was made before then.",
        )
    if not signature.trusted:
        validity = f"{certificate.not_valid_before:%Y-%m-%d} to {certificate.not_valid_after:%Y-%m-%d}"
        yield Finding(
            "no",
            f"{name} does not chain to a given root with certificates that were valid for signing. "
            f"Its own runs from {validity}, and was issued by {certificate.issuer.human_friendly}.",
        )
    if has_stamp and not signature.trusted_time:
        yield Finding(
            "unknown",
            f"{name} is trusted, but its timestamp is not. Give the time server's root with --trust too.",
        )
    when = f"timestamped {signature.trusted_time}" if has_stamp else "with no timestamp"
    yield Finding("yes", f"Signed by {signature.signer}, {when}.")


def _covers(status: Any, is_last: bool) -> bool:
    if is_last:
        return bool(status.coverage == SignatureCoverageLevel.ENTIRE_FILE)
    return bool(
        status.coverage == SignatureCoverageLevel.ENTIRE_REVISION
        and status.modification_level is not None
        and status.modification_level <= ModificationLevel.FORM_FILLING
        and status.docmdp_ok is not False
    )


def _plainly_written(embedded: EmbeddedPdfSignature) -> bool:
    """The gap that holds a signature is signed by nothing, so it must hold its hex digits and then only zeros."""
    _, start, end, _ = embedded.byte_range
    embedded.reader.stream.seek(start)
    gap = embedded.reader.stream.read(end - start)
    digits = cms.ContentInfo.load(bytes(embedded.pkcs7_content)).dump().hex().encode()
    return gap in (b"<%b>" % each.ljust(len(gap) - 2, b"0") for each in (digits, digits.upper()))


def _lapsed_since_signing(embedded: EmbeddedPdfSignature, roots: Roots) -> bool:
    claimed = embedded.self_reported_timestamp
    if claimed is None or claimed.tzinfo is None or claimed > datetime.datetime.now(datetime.UTC):
        return False
    return bool(may_sign(embedded.signer_cert) and _status(embedded, roots, claimed).trusted)


def _time(moment: datetime.datetime | None) -> str | None:
    return f"{moment.astimezone(datetime.UTC):%Y-%m-%dT%H:%M:%SZ}" if moment else None
