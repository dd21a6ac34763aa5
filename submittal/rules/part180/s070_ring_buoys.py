"""46 CFR 180.70: ring life buoys, their lifelines and the waterlight."""

from collections.abc import Callable, Iterator

from submittal.rules.case import Case
from submittal.rules.part180.outfit import Tally, bought_size, part_applies, size_readings, tally
from submittal.rules.terms import length, sixty_five_feet, summed_up
from submittal.units.kinds import LENGTH, SHORT
from submittal.vessel.models.lifesaving import RingBuoy
from submittal.worksheet import AllOf, AnyOf, Check, Fact, Rule, Test, at_least, const, given, more_than

RULE = Rule("180.70", "Ring life buoys", "lifesaving")

_KEY = "lifesaving.ring_buoys"


def check(case: Case) -> Iterator[Check]:
    if not part_applies(case):
        return
    yield _buoys(case)
    yield _waterlight(case)
    yield from case.declare(RULE, "ring_buoys_ready", "ring_lifeline")
    lit = any(buoy.waterlight for _, buoy in _listed(case))
    if lit or case.service.daytime_only is False:
        yield from case.declare(RULE, "waterlight_clipped" if _carried(case) <= 1 else "waterlight_rigged")


def _listed(case: Case) -> list[tuple[str, RingBuoy]]:
    return [(f"{_KEY}[{n}]", buoy) for n, buoy in enumerate(case.file.lifesaving.ring_buoys or ())]


def _carried(case: Case) -> int:
    return sum(buoy.count for _, buoy in _listed(case))


def _counted(case: Case, symbol: str, text: str, test: Callable[[str, RingBuoy], Test]) -> Tally:
    if case.file.lifesaving.ring_buoys is None:
        return Tally(symbol, text, 0, (_KEY,))
    return tally(symbol, text, ((buoy.count, test(key, buoy)) for key, buoy in _listed(case)))


def _is(field: str, answer: bool = True) -> Callable[[str, RingBuoy], Fact]:
    def test(key: str, buoy: RingBuoy) -> Fact:
        typed = getattr(buoy, field)
        return Fact(field, None if typed is None else typed == answer, key=f"{key}.{field}")

    return test


def _buoys(case: Case) -> Check:
    over_26 = more_than(length(case), case.printed(26, 7.9, LENGTH), "(a)(2)")
    over_65 = more_than(length(case), sixty_five_feet(case), "(a)(3)")
    paragraph = "(a)(3)" if over_65.met else "(a)(2)" if over_26.met else "(a)(1)"
    size = (24, 610) if over_26.met else (20, 510)
    large = {
        key: at_least(
            given(f"D_{n}", buoy.diameter, SHORT, "Diameter of a ring buoy", key=f"{key}.diameter"),
            bought_size(buoy.diameter, case, *size, SHORT),
            paragraph,
        )
        for n, (key, buoy) in enumerate(_listed(case), 1)
    }
    text = f"Ring buoys of {size[0]} in ({size[1]} mm) or more"
    tests: list[Test] = [
        _counted(case, "n", text, lambda key, _: large[key]).at_least(
            const(3 if over_65.met else 1), paragraph
        ),
        _counted(case, "n_l", "Ring buoys with a lifeline", _is("lifeline")).at_least(const(1), "(c)"),
    ]
    if _carried(case) > 1:
        free = _counted(case, "n_f", "Ring buoys without a lifeline", _is("lifeline", False))
        tests.append(free.at_least(const(1), "(c)"))
    orange = tuple(_is("orange")(key, buoy) for key, buoy in _listed(case))
    if orange and case.service.route in ("oceans", "coastwise"):
        tests.append(summed_up(AllOf("Orange", orange), "Every ring buoy is orange", "(b)(5)"))
    doubtful = case.service.route == "limited_coastwise" and any(fact.met is False for fact in orange)
    caution = "(b)(5) asks for orange buoys on coastwise routes. The OCMI may read that to include this one."
    return Check(
        RULE,
        "Ring buoys",
        criteria=tests,
        triggers=[over_26, over_65, *large.values()],
        warnings=[caution] * doubtful,
        readings=[
            name for _, buoy in _listed(case) for name in size_readings(buoy.diameter, case, *size, SHORT)
        ],
    )


def _waterlight(case: Case) -> Check:
    subject, daytime = "Waterlight", case.service.daytime_only
    if daytime:
        return Check(RULE, subject, not_applicable="The vessel is limited to daytime operation.")
    lit = _counted(case, "n_w", "Floating waterlight on a ring buoy", _is("waterlight")).at_least(
        const(1), "(d)"
    )
    by_day = Fact("Limited to daytime operation", daytime, "(d)", "service.daytime_only")
    either = AnyOf("A waterlight, unless limited to daytime", (lit, by_day))
    return Check(RULE, subject, criteria=[either if daytime is None else lit])
