"""`verify FOLDER` on 200 signed packages, beside a few on one core. An argument gives another number."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from _timing import ROOT, SUBMITTAL, once

sys.path.insert(0, str(ROOT))
from tests.archive.keys import PASSWORD, identity

FEW = 4
number = int(sys.argv[1]) if len(sys.argv) > 1 else 200
cores = len(os.sched_getaffinity(0))

with tempfile.TemporaryDirectory() as name:
    os.chdir(name)
    root = identity("Test Root")
    Path("root.pem").write_bytes(root.pem())
    Path("key.p12").write_bytes(identity("Test Signer", root).p12())
    os.environ["SUBMITTAL_KEY_PASSWORD"] = PASSWORD
    # The README's launch, of seven pages. The time goes with the pages, and this keeps the run to minutes.
    Path("launch.yaml").write_text(
        (ROOT / "README.md").read_text("utf-8").split("```yaml")[1].split("```")[0]
    )
    once((*SUBMITTAL, "build", "launch.yaml", "-o", "built.pdf"))
    once((*SUBMITTAL, "sign", "built.pdf", "--key", "key.p12", "-o", "signed.pdf"))
    for folder, count in (("few", FEW), ("all", number)):
        Path(folder).mkdir()
        for index in range(count):
            shutil.copy("signed.pdf", f"{folder}/{index}.pdf")
    few = once((*SUBMITTAL, "verify", "few", "--trust", "root.pem", "--jobs", "1"))
    with Path("report.json").open("w+") as report:
        start = time.perf_counter()
        process = subprocess.Popen(
            [*SUBMITTAL, "verify", "all", "--trust", "root.pem", "--json"], stdout=report
        )
        # Of the largest process: each worker is waited for, and so counted.
        megabytes = os.wait4(process.pid, 0)[2].ru_maxrss / 1024
        seconds = time.perf_counter() - start
        report.seek(0)
        assert [each["outcome"] for each in json.load(report)["packages"]] == ["sound"] * number
    os.chdir(ROOT)

gain, growth = few.seconds / FEW * number / seconds, megabytes / few.megabytes
met = gain >= 0.75 * cores and growth <= 1.25
print(
    f"verify, {number} packages on {cores} cores: {seconds:.0f} s, {gain:.1f} times the rate of one core "
    f"(at least {0.75 * cores:.1f}); {megabytes:.0f} MB in a process, {growth:.2f} times that for {FEW} "
    f"(at most 1.25){'' if met else '  MISSED'}"
)
sys.exit(not met)
