import gc
import sys
from contextlib import nullcontext
from functools import cache

import pytest
from hypothesis import HealthCheck, Phase, settings

from tests.remembering import floated_once

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=40,
    database=None,
    # Shrinking a failure takes minutes, since each try runs every rule.
    phases=[Phase.explicit, Phase.generate],
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

# As the command does. At the default, Python searches all the loaded libraries for garbage again and again.
gc.set_threshold(200_000)

_CACHED = type(cache(print))

# The workers take a file at a time, in this order, so that none is left with a long one at the end.
LONGEST_FIRST = (
    "tests/archive/",
    "tests/test_",
    "tests/editor/test_in_a_browser.py",
    "tests/cli/",
    "tests/advice/",
    "tests/documents/",
    "tests/hull/test_real_files.py",
    "tests/report/",
    "tests/rules/part171/",
    "tests/validation/",
    "tests/rules/part170/",
    "",
)
# One worker takes all of these, since they share a package that is slow to build and sign.
WITH_THE_ARCHIVE = ("tests/archive/", "tests/test_installation.py")
# These are about the solver, or show that it gives the same answer twice.
SOLVED_AFRESH = (
    "tests/hull/",
    "tests/stability/",
    "tests/test_cores.py",
    "tests/advice/test_trial.py",
    "tests/editor/test_recheck.py",
    "tests/cli/test_limit_commands.py",
    "tests/manual/",
)


@pytest.fixture(scope="module", autouse=True)
def _float_each_vessel_once(request):
    with nullcontext() if request.node.nodeid.startswith(SOLVED_AFRESH) else floated_once():
        yield


def pytest_collection_modifyitems(items):
    items.sort(key=lambda item: [item.nodeid.startswith(start) for start in LONGEST_FIRST].index(True))


def pytest_collection_finish():
    # The libraries and the tests stay to the end, so no search for garbage need go through them again.
    gc.freeze()


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_make_scheduler(config, log):
    from xdist.scheduler import LoadFileScheduling

    class ByFile(LoadFileScheduling):
        def _split_scope(self, nodeid):
            return "archive" if nodeid.startswith(WITH_THE_ARCHIVE) else super()._split_scope(nodeid)

    return ByFile(config, log) if config.getvalue("dist") == "loadfile" else None


def pytest_unconfigure():
    """Our caches hold hulls. Whatever keeps one alive as Python ends makes manifold3d report its solids as leaked."""
    for name, module in list(sys.modules.items()):
        if name.partition(".")[0] in ("submittal", "tests"):
            for each in list(vars(module).values()):
                if isinstance(each, _CACHED):
                    each.cache_clear()
    gc.unfreeze()
