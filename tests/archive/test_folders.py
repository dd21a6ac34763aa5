"""Many packages at once."""

import os
from pathlib import Path

from submittal.archive import folders
from tests.archive.commands import sign, verify
from tests.archive.stand_in import by_process


def test_several_processes_print_what_one_does(whole, signer, trust, tmp_path):
    assert sign(whole, signer, tmp_path / "a.pdf").status == 0
    (tmp_path / "b.pdf").write_bytes(whole.read_bytes()[:5000])
    alone, shared = (verify(tmp_path, *trust, "--jobs", jobs) for jobs in (1, 2))
    assert (alone.status, alone.out.count('"sound"')) == (1, 1)
    assert shared == alone


def test_a_file_that_ends_its_process_stops_no_other():
    jobs = [(Path(name), True) for name in ("fatal", "last")]
    fatal, last = folders.verify_each(jobs, by_process, 2)
    assert (fatal.outcome, last.file) == ("unchecked", "last")
    assert last.verdict != str(os.getpid())
