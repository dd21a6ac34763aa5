"""46 CFR 175.122: load lines. An International Load Line Certificate brings in the 2008 IS Code."""

import datetime
from collections.abc import Iterator

from submittal.rules.context import RuleContext
from submittal.rules.terms import constructed, length
from submittal.units.kinds import LENGTH
from submittal.worksheet import AllOf, Check, Fact, Rule, When, at_least


def _subject_to_load_line(ctx: RuleContext) -> AllOf:
    tests = (
        at_least(length(ctx), ctx.us_or_metric(79, 24, LENGTH), ""),
        constructed(ctx, "", since=datetime.date(1968, 7, 21)),
        ctx.basis.international,
    )
    return AllOf("Subject to load line assignment", tests)


def _unless(test: int, reason: str) -> When:
    return When(lambda ctx: _subject_to_load_line(ctx).tests[test].met, reason)


RULE = Rule(
    "175.122",
    "Load lines",
    "intact",
    applies=[
        _unless(2, "The vessel makes only domestic voyages."),
        _unless(0, "The vessel is under 79 ft (24 m)."),
        _unless(1, "The vessel was constructed before July 21, 1968."),
    ],
)


def check(ctx: RuleContext) -> Iterator[Check]:
    subject = _subject_to_load_line(ctx)
    yield Check(
        RULE,
        "Load line",
        valid_if=[Fact("Holds a load line certificate", "load_line" in ctx.vessel.certificates)],
        triggers=subject.tests,
        missing=subject.needs,
        if_invalid="The vessel is subject to load line assignment under Subchapter E. With an International "
        "Load Line Certificate, 170.165 requires the 2008 IS Code.",
        is_determination=True,
    )
