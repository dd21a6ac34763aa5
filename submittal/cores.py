"""Work on every core. The library keeps to one, unless a command has allowed it more.

A worker is a fresh Python that is sent pickles through a pipe. Nothing is forked and the caller's main module is
not run again, so it is the same on every system.
"""

import atexit
import gc
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from contextvars import ContextVar
from functools import partial
from importlib import import_module
from typing import Any, Generic, TypeVar

_Job = TypeVar("_Job")
_Result = TypeVar("_Result")

allowed: ContextVar[int] = ContextVar("allowed", default=1)
"""How many cores `spread` may use. A new thread, as in the editor, begins with one."""

# Each worker holds its own copy of the libraries.
_MOST = 8
_START = (
    f"import pickle, sys; sys.path[:] = pickle.load(sys.stdin.buffer); import {__name__} as c; c._serve()"
)
_idle: list["_Worker"] = []


def available() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def spread(work: Callable[[_Job], _Result], jobs: Sequence[_Job]) -> list[_Result]:
    """`work` of each job, in order. It must be a function at the top of a module, and rest on nothing but its job,
    so that the results are the same wherever it runs. Jobs and results must pickle.

    This process takes jobs too, and waits for no worker to start. It does again any job that a worker fails at,
    so that errors are raised here.
    """
    return Begun(work, jobs, len(jobs) - 1)()


def begin(work: Callable[[_Job], _Result], jobs: Sequence[_Job]) -> "Begun[_Job, _Result]":
    """As `spread`, but the other cores work while the caller does something else. What is returned finishes the
    jobs, and gives their results."""
    return Begun(work, jobs, len(jobs))


def warm(module: str) -> None:
    """Start a worker now, for work from this module that is soon to come."""
    if allowed.get() > 1 and not _idle:
        with suppress(OSError):
            _idle.append(_Worker(module))


class Begun(Generic[_Job, _Result]):
    def __init__(self, work: Callable[[_Job], _Result], jobs: Sequence[_Job], helpers: int) -> None:
        self._work, self._jobs, self._done = work, jobs, dict[int, _Result]()
        self._taken, self._has_failed = [threading.Lock() for _ in jobs], False
        for _ in range(min(helpers, allowed.get() - 1, _MOST - 1)):
            threading.Thread(target=self._feed, daemon=True).start()

    def __call__(self, count: int | None = None) -> list[_Result]:
        """The results of all the jobs, or of the first `count`."""
        wanted = range(len(self._jobs))[:count]
        try:
            for n in [n for n in wanted if not self._do(n, self._work)]:
                # In short waits, since on Windows a long one is deaf to Ctrl+C.
                while not self._do(n, self._work, wait=0.1):
                    pass
        except BaseException:
            self._has_failed = True
            raise
        return [self._done[n] for n in wanted]

    def _do(self, n: int, work: Callable[[_Job], _Result], wait: float = 0.0) -> bool:
        """False if another is still at this job."""
        if not self._taken[n].acquire(timeout=wait):
            return False
        try:
            if n not in self._done:
                self._done[n] = work(self._jobs[n])
        finally:
            self._taken[n].release()
        return True

    def _feed(self) -> None:
        worker = None
        try:
            with suppress(IndexError):
                worker = _idle.pop()
            worker = worker or _Worker(self._work.__module__)
            worker.call(_load, self._work.__module__)
            for n in range(len(self._jobs)):
                if not self._has_failed:
                    self._do(n, partial(worker.call, self._work))
            _idle.append(worker)
        except Exception:
            if worker is not None:
                worker.stop()


class _Worker:
    def __init__(self, module: str) -> None:
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", _START, module],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        )
        atexit.register(self.stop)
        self._send(sys.path)

    def call(self, work: Callable[[Any], Any], job: object) -> Any:
        self._send((work, job))
        assert self._process.stdout is not None
        return pickle.load(self._process.stdout)

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()

    def _send(self, message: object) -> None:
        assert self._process.stdin is not None
        self._process.stdin.write(pickle.dumps(message))
        self._process.stdin.flush()


def _load(module: str) -> None:
    import_module(module)


def _serve() -> None:
    """Until the pipe closes or a job fails, either of which ends the process."""
    replies, sys.stdout = sys.stdout.buffer, sys.stderr
    gc.set_threshold(200_000)
    _load(sys.argv[1])
    while True:
        work, job = pickle.load(sys.stdin.buffer)
        replies.write(pickle.dumps(work(job)))
        replies.flush()
