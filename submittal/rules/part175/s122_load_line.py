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


_ABROAD = When(
    lambda ctx: _subject_to_load_line(ctx).met,
    "It applies only from 79 ft (24 m), on voyages that are not domestic.",
)
RULE = Rule("175.122", "Load lines", "intact", applies=[_ABROAD])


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
