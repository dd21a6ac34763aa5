"""Is a package signed, and what is said of each signature?"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from submittal.archive.container import Container
from submittal.archive.findings import Finding
from submittal.archive.seal import signature_count
from submittal.archive.trust import Trust

Revocation = Literal["good", "revoked"] | None

DAMAGED = Finding("no", "A signature is damaged, and cannot be read.")
_MOST_SIGNATURES = 20
_SIGNED_RANGE = re.compile(rb"/ByteRange\s*\[\s*0(\s+\d+){3}\s*\]")


@dataclass(frozen=True)
class Signature:
    """The public format of one entry under `signers` or `timestamps`. None means that it could not be told."""

    signer: str
    certificate_sha256: str
    intact: bool
    covers_document: bool
    trusted: bool | None
    claimed_time: str | None
    trusted_time: str | None = None
    revocation: Revocation = None


@dataclass(frozen=True)
class Signatures:
    finding: Finding
    signers: Sequence[Signature] = ()
    timestamps: Sequence[Signature] = ()
    """Of the document. Anyone can get one, so it names no signer."""
    ends: Sequence[int] = ()
    """For each signer, the length of the file as it was signed."""

    @property
    def cover_the_file(self) -> bool:
        every = (*self.signers, *self.timestamps)
        return bool(every) and all(each.intact and each.covers_document for each in every)


def check_signatures(container: Container, trust: Trust) -> Signatures:
    try:
        shown = signature_count(container.pdf)
    except Exception:
        # The parser of PDF raises errors of many kinds on a damaged form.
        return Signatures(DAMAGED)
    if not shown:
        if _SIGNED_RANGE.search(container.data):
            return Signatures(Finding("no", "The file was signed, and the signature has been taken off."))
        return Signatures(unsigned(trust, "The package is not signed"))
    if shown > _MOST_SIGNATURES:
        return Signatures(Finding("unknown", f"There are over {_MOST_SIGNATURES} signatures."))
    # pyHanko is slow to load, and an unsigned package has no need of it.
    from submittal.archive.signature_checks import judge

    return judge(container, trust, shown)


def unsigned(trust: Trust, words: str) -> Finding:
    if trust.signature_required:
        return Finding("no", f"{words}, and a signature is required.")
    return Finding("unsigned", f"{words}.")
