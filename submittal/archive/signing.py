"""Sign a package with a PKCS#12 key: PAdES, in the box on the cover."""

import datetime
import io
from urllib.parse import urlsplit

from asn1crypto import parser  # type: ignore[import-untyped]
from fontTools.ttLib import TTFont
from pyhanko.pdf_utils.font.opentype import GlyphAccumulatorFactory
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.layout import AxisAlignment, Margins, SimpleBoxLayoutRule
from pyhanko.pdf_utils.text import TextBoxStyle
from pyhanko.sign.fields import SigFieldSpec, SigSeedSubFilter, enumerate_sig_fields
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner, SimpleSigner
from pyhanko.sign.timestamps import TimestampRequestError
from pyhanko.sign.timestamps.aiohttp_client import HTTPTimeStamper
from pyhanko.stamp import TextStampStyle

from submittal.archive.container import Container
from submittal.archive.findings import printable
from submittal.archive.opened import Package
from submittal.archive.seal import find_seal
from submittal.archive.signatures import check_signatures, holder, may_sign
from submittal.errors import InputError, refusal
from submittal.report.fonts import faces

_TIMEOUT_SECONDS = 20
_LONGEST_NAME = 64


def check_key_file(data: bytes, name: str) -> None:
    """Tells the wrong file from the wrong password, which the library reports alike."""
    try:
        is_pkcs12 = parser.parse(data)[4].startswith(b"\x02\x01\x03")
    except ValueError:
        is_pkcs12 = False
    if not is_pkcs12:
        fix = "Export the key with its certificate as a .p12 or .pfx file."
        raise refusal("This is not a PKCS#12 key file.", fix, file=name)


def load_signer(data: bytes, name: str, password: str) -> SimpleSigner:
    try:
        signer: SimpleSigner = SimpleSigner.load_pkcs12_data(
            data, (), password.encode("utf-8", "surrogateescape") or None
        )
    except ValueError:
        fix = "Type it again, or correct SUBMITTAL_KEY_PASSWORD."
        raise refusal("The password is wrong, or the key file is damaged.", fix, file=name) from None
    except (AttributeError, TypeError):
        fix = "Export the private key together with its certificate."
        raise refusal("This file lacks a private key or its certificate.", fix, file=name) from None
    certificate, now = signer.signing_cert, datetime.datetime.now(datetime.UTC)
    assert certificate
    whose = printable(f"The certificate of {holder(certificate)}")
    if now > certificate.not_valid_after:
        raise refusal(f"{whose} expired on {certificate.not_valid_after:%Y-%m-%d}.", "Renew it.", file=name)
    if now < certificate.not_valid_before:
        message = f"{whose} is not valid until {certificate.not_valid_before:%Y-%m-%d}."
        raise refusal(message, "Check this machine's clock, or wait until then.", file=name)
    if not may_sign(certificate):
        fix = "Use one whose key usage includes digital signature or non-repudiation."
        raise refusal(f"{whose} is not meant for signing.", fix, file=name)
    return signer


def check_address(address: str) -> None:
    try:
        parts = urlsplit(address)
        valid = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        valid = False
    if not valid:
        fix = "Give the http or https address of an RFC 3161 time server."
        raise refusal("This is not a web address.", fix, key="--timestamp", typed=address)


def sign(package: Package, signer: SimpleSigner, timestamp: str | None) -> tuple[bytes, bool]:
    """The signed file, and whether the cover had room to show the signature."""
    container = package.container
    seal = find_seal(container.pdf)
    if seal is None:
        raise refusal("The cover has no box for signatures.", "Build the package again.", file=package.name)
    try:
        place = seal.free_place(container.pdf)
        writer = IncrementalPdfFileWriter(io.BytesIO(container.data))
        taken = {name for name, _, _ in enumerate_sig_fields(writer)}
        field = next(name for n in range(1, len(taken) + 2) if (name := f"Signature{n}") not in taken)
        output = PdfSigner(
            PdfSignatureMetadata(field_name=field, subfilter=SigSeedSubFilter.PADES),
            signer,
            timestamper=HTTPTimeStamper(timestamp, timeout=_TIMEOUT_SECONDS) if timestamp else None,
            stamp_style=_style(),
            new_field_spec=SigFieldSpec(field, on_page=seal.page, box=place),
        ).sign_pdf(writer, appearance_text_params=_stamp_text(signer))
    except Exception as error:
        # A server's reply and a stranger's PDF can each make pyHanko raise errors of many kinds.
        raise _failure(error, package.name, timestamp) from None
    signed: bytes = output.getvalue()
    finding, signatures = check_signatures(Container(signed, package.name), ())
    if not signatures or not (signatures[-1].intact and signatures[-1].covers_document):
        raise _failure(ValueError(finding.summary), package.name, timestamp)
    return signed, place is not None


def _failure(error: Exception, name: str, timestamp: str | None) -> InputError:
    if timestamp:
        cause = (
            "did not answer with a timestamp"
            if isinstance(error, TimestampRequestError)
            else "may be at fault"
        )
        message = printable(f"Signing failed, and the time server {cause}: {str(error)[:200].rstrip('.')}.")
        return refusal(message, "Check the address, or sign without it.", key="--timestamp", typed=timestamp)
    message = printable(f"The package could not be signed: {str(error)[:200].rstrip('.')}.")
    return refusal(message, "Run `submittal verify` on it, and check the key.", file=name)


def _style() -> TextStampStyle:
    # PDF/A needs an embedded font, and pyHanko gets the widths right only at 1000 units to the em.
    font = GlyphAccumulatorFactory(str(faces()[0].path), font_size=9)
    left = SimpleBoxLayoutRule(AxisAlignment.ALIGN_MIN, AxisAlignment.ALIGN_MID, Margins(1, 1, 1, 1))
    return TextStampStyle(
        stamp_text="Digitally signed by\n%(holder)s\n%(time)s",
        border_width=0,
        text_box_style=TextBoxStyle(font=font, font_size=9, leading=11, box_layout_rule=left),
        inner_content_layout=left,
    )


def _stamp_text(signer: SimpleSigner) -> dict[str, str]:
    with TTFont(faces()[0].path, lazy=True) as font:
        known = font.getBestCmap()
    # A letter that the font lacks would break PDF/A. The signature itself holds the name in full.
    name = "".join(c if ord(c) in known else "?" for c in printable(holder(signer.signing_cert)))
    return {
        "holder": name[:_LONGEST_NAME],
        "time": f"{datetime.datetime.now(datetime.UTC):%Y-%m-%d %H:%M} UTC",
    }
