"""Work the package out again each time that one of its files is saved."""

import sys
import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, NoReturn

from submittal import api
from submittal.cli.preview.inputs import Inputs
from submittal.cli.preview.page import Page, Result
from submittal.errors import InputError, Problem
from submittal.progress import reporter
from submittal.report.html import standalone
from submittal.report.wording import outcome, plural


class _Overtaken(Exception):
    """A later save has made the work in hand useless."""


def follow(file: Path, publish: Callable[[str], None]) -> NoReturn:
    page = Page(file.name)
    while True:
        inputs, last = Inputs(file), page
        token = reporter.set(partial(_until_saved, inputs))
        with suppress(_Overtaken):
            for page in _stages(file, last):
                if page.current and inputs.saved:
                    break
                publish(page.html())
        reporter.reset(token)
        inputs.wait()


def _stages(file: Path, page: Page) -> Iterator[Page]:
    """The old result is marked first and the remedies come last, since either wait may be long."""
    page = replace(page, current=False, problems=())
    yield page
    try:
        results = api.check(api.load(file))
        assessment, failing = results._assessment, results.verdict == "fail"
        said = outcome(assessment.checks)
        result = Result(
            standalone(assessment), results.verdict, said, assessment.warnings, None if failing else ()
        )
        print(f"{results.verdict.upper()}. {said}", flush=True)
        page = Page(file.name, result, current=True)
        yield page
        if failing:
            yield replace(page, result=replace(result, advice=results._advice))
    except InputError as error:
        print(error, f"{plural(len(error.problems), 'problem')}.", sep="\n", file=sys.stderr)
        yield replace(page, problems=error.problems)
    except _Overtaken:
        raise
    except Exception as error:
        # A fault of ours must not leave an old verdict standing as if it were this file's.
        traceback.print_exc()
        fault = Problem(
            message=f"Submittal itself failed: {error!r}.", fix="Report this, with the vessel file."
        )
        yield replace(page, problems=[fault])


def _until_saved(inputs: Inputs, items: Sequence[Any], _: str) -> Iterator[Any]:
    for item in items:
        if inputs.saved:
            raise _Overtaken
        yield item
