"""Work that is shared among processes."""

import os
import threading
from contextvars import copy_context

import pytest

from submittal import cores
from submittal.rules.assessment import context_of
from submittal.rules.part171.flooding import s080_damage
from submittal.stability.flooding import batches
from tests.rules.part171.flooding.barges import barge, feet
from tests.support import load


def with_cores(count, work):
    def run():
        cores.allowed.set(count)
        return work()

    return copy_context().run(run)


def by_workers(work, jobs):
    """Wait until a worker has done every job, where `spread` would take them itself."""
    before = set(threading.enumerate())
    finish = cores.begin(work, jobs)
    for feeder in set(threading.enumerate()) - before:
        feeder.join()
    return finish()


def test_a_library_starts_no_process(monkeypatch):
    monkeypatch.setattr(cores, "_Worker", lambda _: pytest.fail("A worker was started."))
    monkeypatch.setattr(cores, "_idle", [])
    cores.warm("math")
    assert by_workers(abs, [-1, 2, -3]) == cores.spread(abs, [-1, 2, -3]) == [1, 2, 3]


def test_jobs_go_to_another_process_and_come_back_in_order():
    pid, *numbers = with_cores(2, lambda: by_workers(eval, ["__import__('os').getpid()", "1", "2"]))
    assert pid != os.getpid() and numbers == [1, 2]


def test_an_error_is_raised_here_and_a_lost_worker_loses_no_job():
    with pytest.raises(ValueError, match="two"):
        with_cores(2, lambda: by_workers(int, ["1", "two", "3"]))
    dies_elsewhere = f"5 if __import__('os').getpid() == {os.getpid()} else __import__('os')._exit(1)"
    assert with_cores(2, lambda: by_workers(eval, ["4", dies_elsewhere, "6"])) == [4, 5, 6]


def test_damage_cases_are_the_same_to_the_last_bit_on_any_core(monkeypatch):
    monkeypatch.setattr(batches, "_BATCH", 4)
    tank = feet(name="Wing", contents="sewage", from_=24, to=27, port=6, starboard=8, bottom=0, top=2)
    tree = barge({"tanks": [tank], "conditions.0.free_surface_moment": "0 ft-lb"})

    def figures():
        checks = s080_damage.check(context_of(load(tree)._source))
        results = [(check.subject, check.worked_from.result) for check in checks if check.condition]
        return [
            (subject, [each.name for each in result.flooded], stage.planes.level.tobytes(), stage.curves)
            for subject, result in results
            for stage in (result.final, *result.intermediate)
        ]

    alone = figures()
    monkeypatch.setattr(cores, "spread", by_workers)
    assert len(alone) > 30 and with_cores(2, figures) == alone


def test_the_first_results_are_given_before_the_rest_are_worked():
    worked = []
    jobs = cores.begin(lambda n: worked.append(n) or -n, [1, 2, 3])
    assert (jobs(1), worked) == ([-1], [1])
    assert (jobs(), worked) == ([-1, -2, -3], [1, 2, 3])
