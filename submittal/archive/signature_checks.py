"""Are the signatures intact, do they cover the whole file, and do they chain to a given root?"""

import datetime
import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from asn1crypto import cms  # type: ignore[import-untyped]
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.ades.report import AdESIndeterminate
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.validation import EmbeddedPdfSignature, SignatureCoverageLevel

from submittal.archive.chains import Chains, is_timestamp
from submittal.archive.container import Container
from submittal.archive.findings import Finding
from submittal.archive.signatures import DAMAGED, Revocation, Signature, Signatures, unsigned
from submittal.archive.trust import Trust, holder, may_sign
from submittal.report.wording import plural

_SKEW = datetime.timedelta(minutes=10)
_GRAVEST_FIRST = ("no", "unknown", "unsigned", "yes")
_TIME_ROOT = "Give the time server's root with --trust-time."


def judge(container: Container, trust: Trust, shown: int) -> Signatures:
    """`shown` is how many signatures a viewer would show."""
    try:
        seals = _read(container, trust)
    except Exception:
        # The parsers of PDF and of ASN.1 raise errors of many kinds on a damaged signature.
        return Signatures(DAMAGED)
    signers = [each for each in seals if not is_timestamp(each.embedded)]
    stamps = [each for each in seals if is_timestamp(each.embedded)]
    vouched = any(each.public.trusted for each in signers)
    findings = [next(_of_signer(each, trust, vouched)) for each in signers]
    findings += [next(_of_timestamp(each.public, bool(signers))) for each in stamps]
    if not signers:
        findings.insert(0, unsigned(trust, "The package has a timestamp, but nobody has signed it"))
    if len(seals) != shown:
        findings.append(Finding("no", "The PDF shows a signature that cannot be checked."))
    worst = min(findings, key=lambda finding: _GRAVEST_FIRST.index(finding.answer))
    if worst.answer == "yes":
        number = plural(len(signers), "signature")
        worst = Finding("yes", f"{number}: intact, covering the whole file, and chained to a given root.")
    return Signatures(
        replace(worst, details=[finding.summary for finding in findings if finding is not worst]),
        [each.public for each in signers],
        [each.public for each in stamps],
        [int(each.embedded.byte_range[2] + each.embedded.byte_range[3]) for each in signers],
    )


def last_is_intact(data: bytes) -> bool:
    """For a signature just made, without the slow comparison of revisions."""
    reader = PdfFileReader(io.BytesIO(data))
    last = reader.embedded_regular_signatures[-1]
    return _intact(last, Chains(reader, Trust()).at(last, datetime.datetime.now(datetime.UTC)))


def _intact(embedded: EmbeddedPdfSignature, status: Any) -> bool:
    statuses = status, getattr(status, "timestamp_validity", None)
    return all(each.intact and each.valid for each in statuses if each) and _plainly_written(embedded)


@dataclass(frozen=True)
class _Seal:
    embedded: EmbeddedPdfSignature
    public: Signature
    stamped: datetime.datetime | None
    has_stamp: bool
    unknown_root: bool


def _read(container: Container, trust: Trust) -> list[_Seal]:
    reader = PdfFileReader(io.BytesIO(container.data[: len(container.data) - container.stray_bytes]))
    chains = Chains(reader, trust)
    seals: list[_Seal] = []
    # From the last, since a timestamp of the document also shows that the signatures before it existed.
    for embedded in reversed(reader.embedded_signatures):
        later = [each.stamped for each in seals if each.stamped and is_timestamp(each.embedded)]
        seal = _checked(embedded, chains, later, is_last=not seals)
        if container.stray_bytes:
            seal = replace(seal, public=replace(seal.public, covers_document=False))
        seals.insert(0, seal)
    return seals


def _checked(
    embedded: EmbeddedPdfSignature, chains: Chains, later: Sequence[datetime.datetime], *, is_last: bool
) -> _Seal:
    def stamp_in(status: Any) -> Any:
        return status if is_timestamp(embedded) else status.timestamp_validity

    status, certificate = chains.now(embedded), embedded.signer_cert
    stamp, covers = stamp_in(status), _covers(status, is_last, has_store=bool(chains.store))
    intact, stamped = _intact(embedded, status), None
    if stamp and intact and stamp.timestamp <= datetime.datetime.now(datetime.UTC) + _SKEW:
        then = chains.at(embedded, stamp.timestamp)
        if stamp_in(then).trusted:
            status, stamped = then, stamp.timestamp
    if intact and later and not stamped and not is_timestamp(embedded):
        stamped = min(later)
        status = chains.at(embedded, stamped)
    trusted: bool | None = None
    revocation: Revocation = "revoked" if status.revoked else None
    if is_timestamp(embedded):
        trusted = bool(stamped) if chains.trust.time_servers else None
    elif chains.trust.signers:
        trusted = bool(status.trusted and may_sign(certificate))
        if trusted:
            revocation = chains.revocation(embedded, stamped)
            trusted = revocation != "revoked"
        if not (trusted or stamped or revocation) and _lapsed_since_signing(embedded, chains):
            trusted = None
    times = _time(embedded.self_reported_timestamp), _time(stamped)
    public = Signature(
        holder(certificate), certificate.sha256.hex(), intact, covers, trusted, *times, revocation
    )
    unknown_root = status.trust_problem_indic == AdESIndeterminate.NO_CERTIFICATE_CHAIN_FOUND
    return _Seal(embedded, public, stamped, bool(stamp), unknown_root)


def _of_either(signature: Signature, name: str) -> Iterator[Finding]:
    if not signature.intact:
        yield Finding("no", f"{name} is broken: the file or the signature changed after signing.")
    if not signature.covers_document:
        yield Finding(
            "no", f"{name} does not cover the whole file, which was changed or added to afterwards."
        )
    if signature.revocation == "revoked":
        yield Finding(
            "no", f"{name} rests on a certificate that the file's own revocation data lists as revoked."
        )


def _of_timestamp(stamp: Signature, is_signed: bool) -> Iterator[Finding]:
    name = f"The timestamp of {stamp.signer}"
    yield from _of_either(stamp, name)
    if not stamp.trusted:
        yield Finding(
            "unknown" if is_signed else "unsigned", f"{name} is intact, but not trusted. {_TIME_ROOT}"
        )
    yield Finding("yes", f"Timestamped {stamp.trusted_time} by {stamp.signer}.")


def _of_signer(seal: _Seal, trust: Trust, another_is_trusted: bool) -> Iterator[Finding]:
    """The gravest first."""
    signature, certificate = seal.public, seal.embedded.signer_cert
    name, issuer = f"The signature of {signature.signer}", certificate.issuer.human_friendly
    yield from _of_either(signature, name)
    if not trust.signers:
        yield Finding("unknown", f"{name} is intact, but who made it is unchecked. Give --trust ROOT.pem.")
    if not may_sign(certificate):
        yield Finding("no", f"{name} was made with a certificate that is not meant for signing documents.")
    if signature.trusted is None:
        yield Finding(
            "unknown",
            f"{name} is intact, but a certificate in its chain has expired, and no trusted timestamp shows "
            "that it was made before then.",
        )
    if seal.unknown_root and another_is_trusted:
        yield Finding("unknown", f"{name} is intact, but its root was not given. It was issued by {issuer}.")
    if not signature.trusted:
        validity = f"{certificate.not_valid_before:%Y-%m-%d} to {certificate.not_valid_after:%Y-%m-%d}"
        yield Finding(
            "no",
            f"{name} does not chain to a given root with certificates that were valid for signing. "
            f"Its own runs from {validity}, and was issued by {issuer}.",
        )
    if seal.has_stamp and not seal.stamped:
        yield Finding("unknown", f"{name} is trusted, but its timestamp is not. {_TIME_ROOT}")
    when = f"timestamped {signature.trusted_time}" if seal.stamped else "with no timestamp"
    standing = " The file shows that the certificate was not revoked." if signature.revocation else ""
    yield Finding("yes", f"Signed by {signature.signer}, {when}.{standing}")


def _covers(status: Any, is_last: bool, *, has_store: bool) -> bool:
    if status.coverage == SignatureCoverageLevel.ENTIRE_FILE:
        return True
    level = status.modification_level
    if (
        status.coverage != SignatureCoverageLevel.ENTIRE_REVISION
        or level is None
        or status.docmdp_ok is False
    ):
        return False
    if is_last:
        # PAdES B-LT adds certificates and revocation data after the last signature.
        return has_store and level == ModificationLevel.LTA_UPDATES
    return bool(level <= ModificationLevel.FORM_FILLING)


def _plainly_written(embedded: EmbeddedPdfSignature) -> bool:
    """The gap that holds a signature is signed by nothing, so it must hold its hex digits and then only zeros."""
    _, start, end, _ = embedded.byte_range
    embedded.reader.stream.seek(start)
    gap = embedded.reader.stream.read(end - start)
    digits = cms.ContentInfo.load(bytes(embedded.pkcs7_content)).dump().hex().encode()
    return gap in (b"<%b>" % each.ljust(len(gap) - 2, b"0") for each in (digits, digits.upper()))


def _lapsed_since_signing(embedded: EmbeddedPdfSignature, chains: Chains) -> bool:
    claimed = embedded.self_reported_timestamp
    if claimed is None or claimed.tzinfo is None or claimed > datetime.datetime.now(datetime.UTC):
        return False
    return bool(may_sign(embedded.signer_cert) and chains.at(embedded, claimed).trusted)


def _time(moment: datetime.datetime | None) -> str | None:
    return f"{moment.astimezone(datetime.UTC):%Y-%m-%dT%H:%M:%SZ}" if moment else None
