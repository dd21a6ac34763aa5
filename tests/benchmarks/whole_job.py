"""`check` and `build`, from the start of Python to its end."""

import sys
import tempfile
from pathlib import Path

from _timing import BARE_PYTHON, SAMPLES, SUBMITTAL, once, within

WEASYPRINT_ALONE = (
    "import sys, weasyprint; weasyprint.HTML(sys.argv[1]).write_pdf(sys.argv[2], pdf_variant='pdf/a-3u')"
)


def check(sample):
    return within(
        f"check {sample}",
        (*SUBMITTAL, "check", SAMPLES / f"{sample}.yaml"),
        BARE_PYTHON,
        most=1.25,
        aim=0.7,
        rounds=9,
    )


def build(sample, megabytes, folder):
    command = (*SUBMITTAL, "build", SAMPLES / f"{sample}.yaml", "-o")
    once((*command, folder / "package.html"))
    alone = (sys.executable, "-c", WEASYPRINT_ALONE, folder / "package.html", folder / "alone.pdf")
    return within(
        f"build {sample}",
        (*command, folder / "package.pdf"),
        alone,
        most=1.6,
        aim=1.2,
        megabytes=megabytes,
        rounds=3,
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        met = [check(sample) for sample in ("pontoon-boat", "excursion-boat", "charter-boat")]
        met += [build("excursion-boat", 300, Path(name)), build("ferry", 700, Path(name))]
    sys.exit(not all(met))
