"""Each loading condition afloat, with its righting arms as a table and as plots. Metres and degrees."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from submittal.exhibits.alternatives import relied_on
from submittal.rules.assessment import Assessment
from submittal.rules.context import RuleContext
from submittal.rules.downflooding import CLOSURES
from submittal.rules.intact.condition_data import IntactData
from submittal.rules.intact.imported_gz import degrees
from submittal.rules.loading import deepest, draft_amidships, loading_conditions, printed_conditions
from submittal.rules.part170 import s170_weather, s173_righting_energy
from submittal.rules.part170.is_code import a22_righting_arms
from submittal.rules.part171 import s050_passenger_heel, s052_pontoon_heel, s055_sailing_monohull
from submittal.rules.part171.s052_pontoon_heel import Crowded
from submittal.stability.conditions import LoadingCondition
from submittal.stability.gz_curve import GZCurve
from submittal.units import si
from submittal.worksheet import Check, Criterion, Factor, Given, Rule, Verdict
from submittal.worksheet.criteria import deciding

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

FAIRED_PEAK = "angle of the faired peak"
_EVERY_FIVE_DEGREES_TO = 40
_READ_THE_CURVE = (s173_righting_energy.RULE, a22_righting_arms.RULE)


@dataclass(frozen=True)
class ArmRow:
    heel: float
    gz: float
    area: float | None
    """From the angle of equilibrium. None before it."""
    trim: float | None = None
    """By the stern, in degrees."""
    flood_height: float | None = None
    """Of the lowest downflooding point above the water."""
    remark: str = ""


@dataclass(frozen=True)
class HeelingArm:
    name: str
    upright: float
    power: int
    """Of the cosine that it falls off by."""
    required_at: float | None = None


@dataclass
class Panel:
    curve: GZCurve
    heeling: list[HeelingArm] = field(default_factory=list)
    areas: list[tuple[float, float]] = field(default_factory=list)
    angles: dict[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class ArmSheet:
    """One curve of righting arms, with a panel for each way in which it is used."""

    title: str
    """Empty for the condition as it is loaded."""
    side: int | None
    """None for stated arms."""
    rows: Sequence[ArmRow]
    panels: Sequence[Panel]


@dataclass(frozen=True)
class Afloat:
    draft_forward: float
    draft_aft: float
    least_freeboard: float
    km: float
    gm: float
    heel: float


@dataclass(frozen=True)
class ConditionSheet:
    condition: LoadingCondition
    checks: Sequence[Check]
    draft: float | None
    afloat: Afloat | None
    stated_source: str | None
    arms: Sequence[ArmSheet]


def intact_checks(assessment: Assessment) -> list[Check]:
    """Those of every intact rule that is evaluated in each loading condition."""
    return [
        check
        for check in assessment.checks
        if check.rule.topic == "intact"
        and Factor.VCG in check.rule.depends_on
        and not check.is_declaration
        and not _crowds_nobody(check)
    ]


def _crowds_nobody(check: Check) -> bool:
    """To pass a rule on crowding with no passengers aboard shows nothing."""
    data = data_behind(check) if check.rule is s052_pontoon_heel.RULE else None
    return data is not None and not data.condition.passengers and check.verdict is Verdict.PASS


def data_behind(check: Check) -> IntactData | None:
    return check.worked_from if isinstance(check.worked_from, IntactData) else None


def shown_conditions(assessment: Assessment) -> Sequence[LoadingCondition]:
    """With the deepest, and any that a summary would name as governing an intact criterion."""
    source = assessment.ctx.source
    names: set[str | None] = {each.name for each in printed_conditions(source, assessment.checks)}
    if heaviest := deepest(source):
        names.add(heaviest[0].name)
    reserves: dict[tuple[Rule, str, str], dict[str | None, float]] = {}
    for check in relied_on(intact_checks(assessment)):
        for test in deciding(check.criteria):
            if isinstance(test, Criterion) and test.met is not None:
                own = reserves.setdefault((check.rule, test.paragraph, test.attained.symbol), {})
                own[check.condition] = min(round(test.reserve, 9), own.get(check.condition, math.inf))
    names |= {min(each, key=each.__getitem__) for each in reserves.values()}
    return [each for each in loading_conditions(source).conditions if each.name in names]


def condition_sheets(
    assessment: Assessment, conditions: Sequence[LoadingCondition] = ()
) -> list[ConditionSheet]:
    """By default, for those that the package prints."""
    ctx, every = assessment.ctx, [check for check in intact_checks(assessment) if check.condition]
    sheets, relied = [], dict(zip(every, relied_on(every), strict=True))
    for condition in (conditions or shown_conditions(assessment)) if every else ():
        checks = [check for check in every if check.condition == condition.name]
        # The side is that of the rule that reads the most from the curve.
        ranked = sorted(checks, key=lambda check: check.rule not in _READ_THE_CURVE)
        data = next(filter(None, (data_behind(check) for check in ranked)), None)
        arms = [*_as_loaded(data, {check.rule: relied[check] for check in checks}), *_crowded(ctx, checks)]
        draft, source = draft_amidships(ctx.source, condition), data.stated.source if data else None
        sheets.append(ConditionSheet(condition, checks, draft, _afloat(data), source, arms))
    return sheets


def _afloat(data: IntactData | None) -> Afloat | None:
    if data is None or data.hull is None:
        return None
    at_rest = data.hull.equilibrium
    fore, aft = (at_rest.draft(x) for x in data.ctx.file.ends)
    km = at_rest.loaded_hull.cg[2] + at_rest.gm
    return Afloat(fore, aft, at_rest.least_freeboard, km, at_rest.gm, at_rest.heel)


def _angle(check: Check | None, symbol: str) -> float | None:
    """None too if it is only a bound."""
    figure = None if check is None else check.find(symbol)
    if figure is None or figure.value is None or (isinstance(figure, Given) and figure.bound):
        return None
    return degrees(figure.value)


def _angles(check: Check | None, **names: str) -> dict[str, float]:
    return {name: angle for symbol, name in names.items() if (angle := _angle(check, symbol)) is not None}


def _as_loaded(data: IntactData | None, by_rule: Mapping[Rule, Check]) -> Iterator[ArmSheet]:
    if data is None or (curve := data.arms.curve) is None:
        return
    panel, energy = Panel(curve), next((by_rule[rule] for rule in _READ_THE_CURVE if rule in by_rule), None)
    marks: dict[str, float] = {}
    for rule, name in ((s170_weather.RULE, "wind"), (s050_passenger_heel.RULE, "passengers")):
        T = _angle(by_rule.get(rule), "T")
        if T is not None and (arm := by_rule[rule].value("GZ_req")) is not None:
            panel.heeling.append(HeelingArm(name, si(arm) / math.cos(math.radians(T)), 1, T))
            marks[f"T, {name}"] = T
    panel.angles = _angles(by_rule.get(s050_passenger_heel.RULE), θ_deck="deck edge")
    panel.angles |= _angles(energy, Y="maximum GZ", θ_max="maximum GZ", θ_f="downflooding")
    # The area that is shaded is the one that is judged.
    judged = {test.attained.symbol for test in energy.comparisons} if energy else set()
    end = "θ_e" if "A_e" in judged and "A_40" not in judged else "θ_40"
    if curve.rest is not None and (stop := _angle(energy, end)) is not None:
        panel.areas = [(curve.rest, stop)]
    panels = [panel]
    if sailing := by_rule.get(s055_sailing_monohull.RULE):
        panels += _under_sail(sailing)
        marks |= _angles(sailing, T_C="knockdown")
    for each in reversed(panels):
        marks |= each.angles
    side = None if data.hull is None or data.arms.stated_at else data.hull.side
    yield ArmSheet("", side, _rows(data.ctx, curve, marks), panels)


def _under_sail(check: Check) -> Iterator[Panel]:
    data = data_behind(check)
    if data is None or (curve := s055_sailing_monohull.truncated(data.arms).curve) is None:
        return
    upright = {name: check.value(name) for name in ("HZA", "HZB", "HZC")}
    arms = [HeelingArm(name, si(arm), 2) for name, arm in upright.items() if arm is not None]
    middle, last = _angle(check, "T_B"), _angle(check, "T_C")
    areas = [] if middle is None or last is None else [(0.0, middle), (middle, last)]
    yield Panel(curve, arms, areas, _angles(check, θ_deck="deck edge", θ_f="downflooding"))


def _crowds(checks: Sequence[Check]) -> Iterator[tuple[Check, IntactData, Crowded]]:
    own = [check for check in checks if check.rule is s052_pontoon_heel.RULE]
    for check, density in zip(own, s052_pontoon_heel.DENSITIES, strict=False):
        if (data := data_behind(check)) is not None and data.condition.passengers:
            yield check, data, s052_pontoon_heel.crowded(data, density)


def crowd_footprints(
    sheets: Sequence[ConditionSheet],
) -> "dict[tuple[str | None, str | None], Sequence[BaseGeometry]]":
    """By the subject and the condition of the check."""
    return {
        (check.subject, check.condition): crowded.crowd.footprints
        for sheet in sheets
        for check, _, crowded in _crowds(sheet.checks)
        if crowded.crowd
    }


def _crowded(ctx: RuleContext, checks: Sequence[Check]) -> Iterator[ArmSheet]:
    for check, data, crowded in _crowds(checks):
        arms = crowded.arms
        if arms.curve is None:
            continue
        panel = Panel(arms.curve, angles=_angles(check, Y="maximum GZ", θ_f="downflooding"))
        start, stop = _angle(check, "θ_0"), _angle(check, "θ_e")
        if start is not None and stop is not None:
            panel.areas.append((start, stop))
        side = None if data.hull is None or arms.stated_at else data.hull.side
        rows = _rows(ctx, arms.curve, panel.angles, last=(stop or 0) + 10)
        yield ArmSheet(f"crowded at {check.subject}", side, rows, [panel])


def tabulated_heels(last: float) -> list[float]:
    """Closer together where the criteria are."""
    usual = (*range(0, _EVERY_FIVE_DEGREES_TO, 5), *range(_EVERY_FIVE_DEGREES_TO, 181, 10))
    return [float(heel) for heel in usual if heel <= last + 1e-9]


def with_remarks(heels: Sequence[float], marks: Mapping[str, float]) -> list[tuple[float, str]]:
    """In order. A marked angle takes the place of any other that would print the same."""
    rows: dict[float, tuple[float, list[str]]] = {round(heel, 1): (heel, []) for heel in heels}
    for name, heel in marks.items():
        _, names = rows.get(round(heel, 1), (heel, []))
        rows[round(heel, 1)] = heel, [*names, name]
    return [(heel, "; ".join(names)) for heel, names in sorted(rows.values())]


def _rows(ctx: RuleContext, curve: GZCurve, marks: Mapping[str, float], last: float = 180) -> list[ArmRow]:
    from submittal.stability.hull_gz_curve import HullGZCurve
    from submittal.stability.intact_equilibrium import downflooding_points

    marks = dict(marks)
    if curve.rest and curve.rest >= 0.05:
        marks["equilibrium"] = curve.rest
    if curve.vanishing and curve.vanishing <= last:
        marks["vanishing"] = curve.vanishing
    marks = {name: heel for name, heel in marks.items() if heel <= curve.end}

    def area(heel: float) -> float | None:
        return None if curve.rest is None or heel < curve.rest - 0.05 else curve.area(curve.rest, heel)

    if not isinstance(curve, HullGZCurve):
        # A table that is too long for the page is a computed one, and can be thinned.
        if abs(marks.get("maximum GZ", curve.peak[0]) - curve.peak[0]) > 0.05:
            marks[FAIRED_PEAK] = marks.pop("maximum GZ")
        listed = curve.heels if len(curve.heels) <= 25 else tabulated_heels(curve.end)
        return [ArmRow(h, curve.at(h), area(h), remark=text) for h, text in with_remarks(listed, marks)]
    reach = min(curve.end, last, max(curve.positive_to, _EVERY_FIVE_DEGREES_TO, *marks.values()))
    heels, remarks = zip(*with_remarks(tabulated_heels(reach), marks), strict=True)
    planes, points = curve.waterplanes(heels), [each.at for each in downflooding_points(ctx.source, CLOSURES)]
    heights = planes.heights(points).min(axis=1).tolist() if points else [None] * len(heels)
    return [
        ArmRow(heel, curve.at(heel), area(heel), -math.degrees(trim), height, remark)
        for heel, trim, height, remark in zip(heels, planes.trim.tolist(), heights, remarks, strict=True)
    ]
