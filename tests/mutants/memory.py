"""What earlier runs found. It only sets the order of the work: a test that killed a mutant must kill it again."""

import hashlib
import json
from collections import defaultdict
from pathlib import Path

HINTS = Path(__file__).with_name("killers.json")


def _read(path):
    return json.loads(path.read_text(encoding="utf-8")) if path.exists() else {}


def _digest(mutant):
    return hashlib.sha256(mutant.key.encode()).hexdigest()[:6]


class Memory:
    """This checkout's own runs are at `path`. The hints are committed, so that a fresh clone has them too."""

    def __init__(self, path, version):
        self.path, self.version = path, version
        saved = _read(path)
        self.killers = saved.get("killers", {})
        # For each test, its CPU seconds and the sites that it passes.
        self.traces = saved["traces"] if saved.get("version") == version else {}
        self._hints = {digest: test for test, digests in _read(HINTS).items() for digest in digests.split()}

    def last_killer(self, mutant):
        return self.killers.get(mutant.key) or self._hints.get(_digest(mutant))

    def save(self):
        self.path.parent.mkdir(exist_ok=True)
        data = {"version": self.version, "killers": self.killers, "traces": self.traces}
        self.path.write_text(json.dumps(data), encoding="utf-8")

    def record_hints(self, mutants):
        by_test = defaultdict(list)
        for mutant in mutants:
            if test := self.last_killer(mutant):
                by_test[test].append(_digest(mutant))
        hints = {test: " ".join(sorted(digests)) for test, digests in sorted(by_test.items())}
        HINTS.write_text(json.dumps(hints, indent=0) + "\n", encoding="utf-8")
