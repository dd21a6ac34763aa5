"""Sign a package: PAdES, in the box on the cover."""

import asyncio
import datetime
import io
from dataclasses import dataclass
from typing import Any, Literal
from urllib.parse import urlsplit

import aiohttp
from fontTools.ttLib import TTFont
from pyhanko.pdf_utils.font.opentype import GlyphAccumulator, GlyphAccumulatorFactory
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.layout import AxisAlignment, Margins, SimpleBoxLayoutRule
from pyhanko.pdf_utils.text import TextBoxStyle
from pyhanko.sign.fields import SigFieldSpec, SigSeedSubFilter, enumerate_sig_fields
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner, Signer
from pyhanko.sign.timestamps import TimestampRequestError
from pyhanko.sign.timestamps.aiohttp_client import HTTPTimeStamper
from pyhanko.stamp import TextStampStyle
from pyhanko_certvalidator import ValidationContext
from pyhanko_certvalidator.errors import PathError, ValidationError
from pyhanko_certvalidator.fetchers.aiohttp_fetchers import AIOHttpFetcherBackend

from submittal.archive.findings import printable
from submittal.archive.opened import Package
from submittal.archive.seal import find_seal
from submittal.archive.signature_checks import last_is_intact
from submittal.archive.trust import Roots, holder
from submittal.errors import InputError, refusal
from submittal.report.fonts import faces

_TIMEOUT_SECONDS = 20
_LONGEST_NAME = 64


@dataclass(frozen=True)
class Lasting:
    """What lets a signature be checked after its certificate has expired."""

    timestamp: str | None = None
    level: Literal["b-lt", "b-lta"] | None = None
    roots: Roots = ()


def check_address(address: str) -> None:
    try:
        parts = urlsplit(address)
        valid = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        valid = False
    if not valid:
        fix = "Give the http or https address of an RFC 3161 time server."
        raise refusal("This is not a web address.", fix, key="--timestamp", typed=address)


def sign(package: Package, signer: Signer, lasting: Lasting) -> tuple[bytes, list[str]]:
    """The signed file, and warnings."""
    container = package.container
    seal = find_seal(container.pdf)
    if seal is None:
        raise refusal("The cover has no box for signatures.", "Build the package again.", file=package.name)
    try:
        place = seal.free_place(container.pdf)
        writer = IncrementalPdfFileWriter(io.BytesIO(container.data))
        taken = {name for name, _, _ in enumerate_sig_fields(writer)}
        name = next(name for n in range(1, len(taken) + 2) if (name := f"Signature{n}") not in taken)
        field = SigFieldSpec(name, on_page=seal.page, box=place)
        signed, has_revocation_data = asyncio.run(_signed(writer, field, signer, lasting))
        if not last_is_intact(signed):
            raise ValueError("the new signature does not verify, so the key may not be the certificate's")
    except Exception as error:
        # A server's reply and a stranger's PDF can each make pyHanko raise errors of many kinds.
        raise _failure(error, package.name, lasting.timestamp) from None
    warnings = []
    if place is None:
        warnings.append(
            "the box on the cover is full. This signature counts, but shows only in a viewer's list."
        )
    if lasting.level and not has_revocation_data:
        warnings.append(
            "the certificates name no source of revocation data, so the file holds only their chains."
        )
    return signed, warnings


async def _signed(
    writer: IncrementalPdfFileWriter, field: SigFieldSpec, signer: Signer, lasting: Lasting
) -> tuple[bytes, bool]:
    # pyHanko's own session would pass an office's proxy by.
    async with aiohttp.ClientSession(trust_env=True) as session:
        context = None
        if lasting.level:
            held = (signer.signing_cert, *signer.cert_registry)
            context = ValidationContext(
                trust_roots=[*lasting.roots, *(each for each in held if each and each.self_issued)],
                allow_fetching=True,
                revocation_mode="hard-fail",
                fetcher_backend=AIOHttpFetcherBackend(session, _TIMEOUT_SECONDS),
                time_tolerance=datetime.timedelta(minutes=5),
            )
        about = PdfSignatureMetadata(
            field_name=field.sig_field_name,
            subfilter=SigSeedSubFilter.PADES,
            embed_validation_info=context is not None,
            validation_context=context,
            use_pades_lta=lasting.level == "b-lta",
            # `may_sign` has judged that already.
            signer_key_usage=set(),
        )
        address = lasting.timestamp
        clock = HTTPTimeStamper(address, timeout=_TIMEOUT_SECONDS, session=session) if address else None
        output = await PdfSigner(
            about, signer, timestamper=clock, stamp_style=_style(), new_field_spec=field
        ).async_sign_pdf(writer, appearance_text_params=_stamp_text(signer))
    return output.getvalue(), bool(context and (context.crls or context.ocsps))


def _failure(error: Exception, name: str, timestamp: str | None) -> InputError:
    for reason in (error, error.__cause__, error.__context__):
        if isinstance(reason, PathError | ValidationError):
            message = printable(
                f"A certificate could not be shown to be good: {str(reason)[:300].rstrip('.')}."
            )
            fix = "Give the roots of the signer and the time server with --trust, and check the network."
            return refusal(message, fix, key="--level")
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


class _StampFont(GlyphAccumulatorFactory):
    def create_font_engine(self, writer: Any, obj_stream: Any = None) -> GlyphAccumulator:
        engine = super().create_font_engine(writer, obj_stream)
        # The embedded font leaves these out, but fontTools would first take half a second to read them.
        for table in ("GPOS", "GSUB", "GDEF"):
            del engine.tt[table]
        return engine


def _style() -> TextStampStyle:
    # PDF/A needs an embedded font, and pyHanko gets the widths right only at 1000 units to the em.
    font = _StampFont(str(faces()[0].path), font_size=9)
    left = SimpleBoxLayoutRule(AxisAlignment.ALIGN_MIN, AxisAlignment.ALIGN_MID, Margins(1, 1, 1, 1))
    return TextStampStyle(
        stamp_text="Digitally signed by\n%(holder)s\n%(time)s",
        border_width=0,
        text_box_style=TextBoxStyle(font=font, font_size=9, leading=11, box_layout_rule=left),
        inner_content_layout=left,
    )


def _stamp_text(signer: Signer) -> dict[str, str]:
    with TTFont(faces()[0].path, lazy=True) as font:
        known = font.getBestCmap()
    # A letter that the font lacks would break PDF/A. The signature itself holds the name in full.
    name = "".join(c if ord(c) in known else "?" for c in printable(holder(signer.signing_cert)))
    return {
        "holder": name[:_LONGEST_NAME],
        "time": f"{datetime.datetime.now(datetime.UTC):%Y-%m-%d %H:%M} UTC",
    }
