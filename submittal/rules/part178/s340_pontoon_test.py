"""46 CFR 178.340: the simplified stability proof test for pontoon vessels."""

from collections.abc import Iterator

from submittal.rules.case import Case
from submittal.rules.part178.proof_load import deck_width, measurements, reading_taken
from submittal.rules.part178.proof_record import statements, with_load_and_moment
from submittal.rules.part178.proof_wind import side_area
from submittal.rules.part178.s310_route import by_test
from submittal.rules.persons import weight_of
from submittal.rules.terms import passengers
from submittal.units import si
from submittal.units.kinds import ANGLE, LENGTH, MOMENT, PRESSURE, SHORT, SMALL_AREA, WEIGHT
from submittal.vessel.models.intact import Pontoons
from submittal.worksheet import (
    PI,
    Check,
    Expr,
    Fact,
    Given,
    Rule,
    Step,
    acos,
    at_least,
    const,
    cos,
    given,
    greater,
    lesser,
    more_than,
    sin,
    step,
)

RULE = Rule("178.340", "Pontoon stability proof test", "intact")


def check(case: Case) -> Iterator[Check]:
    if not by_test(case) or case.vessel.hull_form != "pontoon":
        return
    test = _heeling_test(case)
    yield test
    if measurements(case).recorded or not measurements(case).waiver:
        clear = reading_taken(case, "c", "trim_clearance", SHORT, "Top of the hulls above water, trimmed")
        yield Check(
            RULE,
            "Trim test",
            criteria=[at_least(clear, const(0, SHORT.unit(case.system)), "(d)")],
            valid_if=list(_above_the_hull(case, clear)),
        )
    yield from statements(
        case, test, "test_tanks_empty_or_full", ("test_drains_open", "test_worse_side_and_end")
    )


def _heeling_test(case: Case) -> Check:
    W = step("W", weight_of(case, passengers(case), with_crew=True), WEIGHT, "Passengers and crew", "(b)")
    clear_width = deck_width(case) - case.printed(2.0, 0.61, LENGTH)
    crowd = step("M_pc", W * clear_width / 2, MOMENT, "Passenger and crew heeling moment", "(b)")
    side = side_area(case)
    wind = case.printed(7.5, 36.6, PRESSURE) * side.area * side.height
    moment = step(
        "M",
        greater(crowd, step("M_w", wind, MOMENT, "Wind heeling moment", "(b)")),
        MOMENT,
        "Test moment",
        "(b)",
    )

    whole, upright, heeled = _sections(case)
    exposed = step("S_e", whole - heeled, SMALL_AREA, "Section still above water", "(c)")
    shifted = step("S_s", heeled - upright, SMALL_AREA, "Section immersed by the shift", "(c)(1)")
    quarter = step("S_q", whole / 4, SMALL_AREA, "A quarter of the section", "(c)(2)")
    criteria = [
        at_least(exposed, shifted, "(c)(1)", "Section above water, against that newly immersed"),
        at_least(exposed, quarter, "(c)(2)", "Section above water, against a quarter of the whole"),
    ]
    limits = Check(
        RULE,
        "Heeling test",
        criteria=criteria,
        valid_if=[]
        if more_than(shifted, const(0, "in2"), "").met is not False
        else [Fact("The vessel heeled under the moment", False, "(b)")],
        headline=min(criteria, key=lambda criterion: criterion.reserve),
        missing=[
            *side.missing,
            *([] if case.file.pontoons and case.file.pontoons.section else ["pontoons.section"]),
        ],
        warnings=side.warnings,
        readings=["pontoon_sections"],
    )
    return with_load_and_moment(case, limits, moment, clear_width / 2)


def _above_the_hull(case: Case, clearance: Given) -> Iterator[Fact]:
    depth = (case.file.pontoons or Pontoons()).depth
    if depth is not None and clearance.value is not None and si(clearance.value) >= si(depth):
        yield Fact("The clearance is less than the depth of a hull", False, "(d)")


def _sections(case: Case) -> tuple[Step, Step, Step]:
    """The area of one hull's section: whole, under water upright, and under water heeled."""
    hulls = case.file.pontoons or Pontoons()

    def size(symbol: str, key: str, description: str) -> Given:
        return given(symbol, getattr(hulls, key), SHORT, description, key=f"pontoons.{key}")

    is_round = hulls.section in ("round", None)
    depth = (
        size("D", "diameter", "Diameter of a hull") if is_round else size("D", "height", "Height of a hull")
    )
    width = None if is_round else size("b", "width", "Width of a hull")
    whole = step(
        "S", PI * depth**2 / 4 if width is None else width * depth, SMALL_AREA, "Section of one hull", "(c)"
    )

    def immersed(mark: str, key: str, state: str) -> Step:
        draft = reading_taken(case, f"h_{mark}", key, SHORT, f"Draft of the low hull, {state}")
        wet: Expr = lesser(draft, depth) if at_least(draft, depth, "").met else draft
        if width is None:
            half = step(f"φ_{mark}", acos(1 - 2 * wet / depth), ANGLE, f"Half the wetted arc, {state}", "(c)")
            area = depth**2 / 4 * (PI * half / const(180, "deg") - sin(half) * cos(half))
        else:
            area = width * wet
        return step(f"S_{mark}", area, SMALL_AREA, f"Section under water, {state}", "(c)")

    return whole, immersed("0", "pontoon_draft", "upright"), immersed("1", "pontoon_draft_heeled", "heeled")
