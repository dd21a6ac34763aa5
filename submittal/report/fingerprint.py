"""A short name for a set of inputs, printed on every page."""

import hashlib
from collections.abc import Mapping


def fingerprint(vessel_file: bytes, references: Mapping[str, bytes]) -> str:
    """Part of the package format: a change here would fault every package already made."""
    files = (vessel_file, *(references[name] for name in sorted(references)))
    return hashlib.sha256(b"".join(hashlib.sha256(data).digest() for data in files)).hexdigest()[:12]
