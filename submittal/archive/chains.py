"""pyHanko's judgment of one signature at a chosen moment, from the file and the given roots alone."""

import datetime
import logging
from dataclasses import replace
from typing import Any

from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.general import NonexistentAttributeError, find_unique_cms_attribute
from pyhanko.sign.validation import (
    DocumentSecurityStore,
    EmbeddedPdfSignature,
    validate_pdf_signature,
    validate_pdf_timestamp,
)
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext
from pyhanko_certvalidator.policy_decl import CertRevTrustPolicy, FreshnessReqType, RevocationCheckingPolicy
from pyhanko_certvalidator.policy_decl import RevocationCheckingRule as Rule

from submittal.archive.signatures import Revocation
from submittal.archive.trust import Roots, Trust

# pyHanko logs a traceback for each thing that is reported here in a sentence.
for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).addHandler(logging.NullHandler())

# A list of any age can show that a certificate was revoked. Only one that was current can show that it was not.
_ANY_AGE = CertRevTrustPolicy(
    RevocationCheckingPolicy.from_legacy("soft-fail"),
    freshness=datetime.timedelta(days=365 * 500),
    freshness_req_type=FreshnessReqType.MAX_DIFF_REVOCATION_VALIDATION,
    retroactive_revinfo=True,
)
# The policy above passes over a list if the certificate names no address for one.
_UNDECLARED = replace(
    _ANY_AGE, revocation_checking_policy=RevocationCheckingPolicy(Rule.CRL_OR_OCSP_REQUIRED, Rule.NO_CHECK)
)
_CURRENT = CertRevTrustPolicy(RevocationCheckingPolicy.from_legacy("require"), retroactive_revinfo=True)


def is_timestamp(embedded: EmbeddedPdfSignature) -> bool:
    return bool(embedded.sig_object_type == "/DocTimeStamp")


class Chains:
    def __init__(self, reader: PdfFileReader, trust: Trust) -> None:
        self.trust = trust
        self.store = DocumentSecurityStore.read_dss(reader) if "/DSS" in reader.root else None

    def now(self, embedded: EmbeddedPdfSignature) -> Any:
        """Only this also says what was changed after the signature, which is the slow part."""
        return self._status(embedded, None, _ANY_AGE)

    def at(self, embedded: EmbeddedPdfSignature, moment: datetime.datetime) -> Any:
        return self._status(embedded, moment, _ANY_AGE, skip_diff=True)

    def revocation(self, embedded: EmbeddedPdfSignature, moment: datetime.datetime | None) -> Revocation:
        """Of a signature that chains. None if the file's data does not show."""
        if not (self.store or any(_signed_evidence(embedded).values())):
            return None
        if self._status(embedded, moment, _CURRENT, skip_diff=True).trusted:
            return "good"
        return "revoked" if self._status(embedded, moment, _UNDECLARED, skip_diff=True).revoked else None

    def _status(
        self,
        embedded: EmbeddedPdfSignature,
        moment: datetime.datetime | None,
        policy: CertRevTrustPolicy,
        skip_diff: bool = False,
    ) -> Any:
        def context(roots: Roots, policy: CertRevTrustPolicy) -> ValidationContext:
            # An explicit list of roots, even an empty one, keeps the machine's own out.
            options: dict[str, Any] = {"trust_roots": list(roots), "allow_fetching": False}
            options |= {"moment": moment, "revinfo_policy": policy, **_signed_evidence(embedded)}
            return self.store.as_validation_context(options) if self.store else ValidationContext(**options)

        time = context(self.trust.time_servers, _ANY_AGE)
        if is_timestamp(embedded):
            return validate_pdf_timestamp(embedded, time, skip_diff=skip_diff)
        # pyHanko demands non-repudiation, which many signing certificates lack. `may_sign` judges instead.
        signers, usage = context(self.trust.signers, policy), KeyUsageConstraints(set())
        return validate_pdf_signature(embedded, signers, time, key_usage_settings=usage, skip_diff=skip_diff)


def _signed_evidence(embedded: EmbeddedPdfSignature) -> dict[str, list[Any]]:
    """Acrobat puts revocation data inside the signature, where PAdES puts it after."""
    try:
        found = find_unique_cms_attribute(
            embedded.signer_info["signed_attrs"], "adobe_revocation_info_archival"
        )
    except NonexistentAttributeError:
        return {}
    return {"crls": list(found["crl"] or ()), "ocsps": list(found["ocsp"] or ())}
