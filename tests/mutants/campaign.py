"""A pytest plugin that takes over the run: it tries each mutant on the tests that reach it."""

import gc
import os
import pickle
import re
import signal
import sys
import time
import traceback
from collections import defaultdict
from functools import cache
from itertools import count

from _pytest.tmpdir import tmppath_result_key

# A mutant that makes a test take this many CPU seconds has sent it round an endless loop.
_ENDLESS = 60
# A fork for each mutant would spend more on copying pages than on its test.
_BATCH, _TRACED = 100, 300


def forked(work, *arguments):
    """The result of the work, done in a copy of this process."""
    sys.stdout.flush()
    reading, writing = os.pipe()
    if (child := os.fork()) == 0:
        try:
            with os.fdopen(writing, "wb") as pipe:
                pickle.dump(work(*arguments), pipe)
        except Exception:
            traceback.print_exc()
        finally:
            os._exit(0)
    os.close(writing)
    with os.fdopen(reading, "rb") as pipe:
        data = pipe.read()
    os.waitpid(child, 0)
    if not data:
        raise ChildProcessError("The process that ran the tests died.")
    return pickle.loads(data)


def _failure(test):
    """What it raises, if anything. pytest's own protocol would take longer to describe it than the test took."""
    signal.signal(signal.SIGPROF, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_PROF, _ENDLESS)
    stack = test.session._setupstate
    try:
        test._initrequest()
        # `tmp_path` looks for the outcome that the protocol would have left here.
        test.stash[tmppath_result_key] = {}
        stack.setup(test)
        test.runtest()
    except BaseException as error:
        return repr(error)
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        stack.teardown_exact(None)
    return None


@cache
def _caches():
    names = (name for name in list(sys.modules) if name.startswith(("tests.", "submittal.rules")))
    own = (name for name in names if not name.startswith(("tests.mutants", "tests.limits")))
    return [
        each for name in own for each in vars(sys.modules[name]).values() if isinstance(each, type(_caches))
    ]


def _forget():
    """Nothing that was worked under one mutant may be there for the next."""
    for each in _caches():
        each.cache_clear()


class Campaign:
    def __init__(self, switch, mutants, memory, budget, *, trace_all=False):
        self.switch, self.alive, self.memory, self.budget = switch, list(mutants), memory, budget
        self.trace_all = trace_all
        self.killed, self.equivalent, self.unreached, self.failing = [], [], set(), set()
        self.finished, self._start = False, time.monotonic()
        self._killers_in, self._tried = defaultdict(set), set()

    def pytest_runtestloop(self, session):
        if session.testsfailed or not session.items:
            return True
        self.tests = {test.nodeid: test for test in session.items}
        self.switch.import_all()
        _warm_up()
        try:
            self._by_their_last_killers()
            if self.trace_all:
                self._trace(self.tests)
            # Tracing every test takes minutes, so the circle widens only while a mutant is left.
            for circle in (self._traced, self._neighbors, self.tests.keys):
                if self._suspects():
                    self._trace(circle())
                    self._by_those_that_reach()
        finally:
            self.memory.save()
        suspects, passed = self._suspects(), self._passed()
        self.equivalent, self.alive = [each for each in self.alive if each not in suspects], suspects
        self.unreached = {mutant for mutant in self.alive if not self.switch.marks(mutant) & passed}
        self.finished = True
        return True

    def _progress(self, text):
        minutes, seconds = divmod(round(time.monotonic() - self._start), 60)
        print(f"{minutes:3}:{seconds:02}  {text}", flush=True)

    def _traced(self):
        return self.tests.keys() & self.memory.traces.keys()

    def _neighbors(self):
        """The tests in the files that have killed other mutants of the modules that still have some."""
        paths = {mutant.site.path for mutant in self._suspects()}
        files = {_file(self.memory.killers[each.key]) for each in self.killed if each.site.path in paths}
        return [name for name in self.tests if _file(name) in files]

    def _passed(self):
        return set().union(*(marks for _, marks in self.memory.traces.values()))

    def _suspects(self):
        passed = self._passed()
        return [mutant for mutant in self.alive if _can_differ(mutant, passed)]

    def _by_their_last_killers(self):
        last = {each: name for each in self.alive if (name := self.memory.last_killer(each)) in self.tests}
        self._try_all(sorted(last, key=last.get), lambda mutant: [last[mutant]])

    def _by_those_that_reach(self):
        names, reaching = self._traced() - self._tried, defaultdict(set)
        self._tried |= names
        for name in names:
            for mark in self.memory.traces[name][1]:
                reaching[mark].add(name)

        def candidates(mutant):
            found = set().union(*(reaching[mark] for mark in self.switch.marks(mutant)))
            return self._likeliest_first(mutant, found - self.failing)

        if names:
            self._try_all(self._suspects(), candidates)

    def _unmutated(self, name):
        """Its cost and the sites that it passes, or None if it fails."""
        _forget()
        self.switch.passed.clear()
        start = time.process_time()
        if failure := _failure(self.tests[name]):
            print(f"Fails without any mutant, so is not used: {name}: {failure[:300]}", flush=True)
            return None
        return time.process_time() - start, sorted(self.switch.passed)

    def _keep(self, traces):
        for name, trace in traces.items():
            if trace:
                self.memory.traces[name] = trace
            else:
                self.memory.traces.pop(name, None)
                self.failing.add(name)

    def _trace(self, names):
        def traced(batch):
            return {name: self._unmutated(name) for name in batch}

        names = [name for name in names if name not in self.memory.traces and name not in self.failing]
        for start in range(0, len(names), _TRACED):
            self._progress(f"Finding which places {len(names) - start} more tests reach.")
            self._keep(forked(traced, names[start : start + _TRACED]))
            self.memory.save()

    def _likeliest_first(self, mutant, names):
        site = mutant.site
        near = self._killers_in[site.where]
        twins = {self.memory.killers.get(f"{site.key} -> {change}") for change in site.changes}
        section = re.match(r"s0*(\d+)_", site.path.name)
        forms = [re.escape(str(site.original))]
        if isinstance(site.original, float):
            forms.append(f"{site.original * 100:g} %")
        figure = re.compile(rf"(?<![\d.])0?({'|'.join(forms)})0?(?![\d.])")
        cited = re.search(r"\d{3}\.\d+[()\w]+", site.expression)

        def unlikelihood(name):
            entry = _entry(self.tests[name])
            hints = (
                name in twins,
                name in near,
                bool(entry),
                3 * bool(cited and cited[0] in name),
                bool(section and re.search(rf"[.s]0*{section[1]}(?!\d)", name)),
                2 * bool(entry and any(figure.search(each) for each in entry.figures)),
            )
            return (self.memory.traces[name][0] + 0.02) / 8 ** sum(hints)

        # The tests of one file tend to miss the same things, so each counts for less than the one before.
        turns, ranked = defaultdict(lambda: count(1)), sorted(sorted(names), key=unlikelihood)
        return sorted(ranked, key=lambda name: unlikelihood(name) * next(turns[_file(name)]) ** 2)

    def _try_all(self, mutants, candidates):
        """A kill counts only if the test then passes with no mutant, in the same process."""

        def tried(batch):
            names = [self._note(mutant, self._killer(mutant, candidates(mutant))) for mutant in batch]
            return names, {name: self._unmutated(name) for name in dict.fromkeys(filter(None, names))}

        for start in range(0, len(mutants), _BATCH):
            batch = mutants[start : start + _BATCH]
            names, traces = forked(tried, batch)
            self._keep(traces)
            for mutant, name in zip(batch, names, strict=True):
                self._note(mutant, name if traces.get(name) else None)
            self.memory.save()
            self._progress(f"{len(self.killed)} killed, {len(mutants) - start - len(batch)} more to try.")

    def _killer(self, mutant, names):
        _forget()
        start = time.process_time()
        try:
            with self.switch.turned_on(mutant):
                for name in names:
                    if _failure(self.tests[name]):
                        return name
                    if time.process_time() - start > self.budget:
                        break
        except ValueError:
            # It makes a date that there is not, so the package would not import.
            return next(iter(self.tests))
        return None

    def _note(self, mutant, name):
        if name is None:
            self.memory.killers.pop(mutant.key, None)
        else:
            self.memory.killers[mutant.key] = name
            self._killers_in[mutant.site.where].add(name)
            self.alive.remove(mutant)
            self.killed.append(mutant)
        return name


def _file(name):
    return name.partition("::")[0]


def _entry(test):
    return getattr(test, "callspec", None) and test.callspec.params.get("entry")


def _can_differ(mutant, passed):
    """Between measurements that no test finds equal, `<` and `<=` are the same comparison."""
    key = mutant.site.key
    return not mutant.moves_a_boundary or key not in passed or bool({f"{key} counts", f"{key} ties"} & passed)


def _warm_up():
    """Pay once for what every fork would otherwise import and build."""
    from tests.limits.vessels import barge, stated
    from tests.support import run

    for vessel in (stated(), barge({"package.covers": ["intact", "subdivision", "damage"]})):
        run(vessel)
    gc.collect()
    gc.freeze()
