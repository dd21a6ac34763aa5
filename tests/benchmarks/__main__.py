"""Run every benchmark script in this folder. The exit status is 1 if any misses its target."""

import subprocess
import sys
from pathlib import Path

missed = False
for script in sorted(Path(__file__).parent.glob("[!_]*.py")):
    print(f"\n{script.stem}", flush=True)
    missed |= subprocess.run([sys.executable, script], check=False).returncode != 0
sys.exit(missed)
