"""A section's options for survival craft, each compared with what the vessel carries."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from submittal.rules.context import RuleContext
from submittal.rules.lifesaving.equipment import Tally, share_of_persons, within
from submittal.rules.terms import summed_up
from submittal.vessel.models.lifesaving import TERRITORIAL_SEA
from submittal.worksheet import AllOf, AnyOf, Criterion, Fact, Step, Test

Grade = Literal["ILR", "IBA", "LF"]
GRADES: dict[Grade, str] = {
    "ILR": "inflatable liferafts",
    "IBA": "inflatable buoyant apparatus",
    "LF": "life floats",
}


@dataclass(frozen=True)
class Credit:
    """Something other than craft that an option asks for, such as subdivision."""

    name: str
    requirement: str
    earned: Callable[[RuleContext, bool], Test]
    """The second argument is whether to assume the Coast Guard's approval of whatever is referred to it."""
    why_not: Callable[[RuleContext], str]


@dataclass(frozen=True)
class Option:
    """One paragraph's way to comply. A condition left as None does not matter."""

    paragraph: str
    percent: int
    """The capacity, as a share of all the persons permitted on board."""
    grade: Grade = "LF"
    cold: bool | None = None
    wood: bool | None = None
    miles: int | None = None
    """The farthest from land that the route may go."""
    credit: Credit | None = None
    reading: str | None = None
    """A reading without which a vessel in cold water would not have this option."""
    overnight: bool = False
    """Whether the share is of the persons permitted overnight only."""

    @property
    def craft(self) -> str:
        share = f"{self.percent}% of those aboard overnight" if self.overnight else f"{self.percent}%"
        return f"{GRADES[self.grade].capitalize()} for {share}" if self.percent else "No craft"

    @property
    def limit(self) -> str:
        return f"within {self.miles} {'mile' if self.miles == 1 else 'miles'} of land" if self.miles else ""

    @property
    def text(self) -> str:
        credit = f"with {self.credit.name}" if self.credit else ""
        return ", ".join(filter(None, (self.craft, self.limit, credit)))


@dataclass(frozen=True, eq=False)
class OptionResult:
    """Each test is None if the option does not ask for it."""

    option: Option
    near_land: Fact | None
    credit: Fact | None
    capacity: Criterion | None
    obstacle: str
    """Why the option is closed to the vessel however many craft it carries. Empty if it is open."""

    @property
    def conditions(self) -> tuple[Fact, ...]:
        return tuple(fact for fact in (self.near_land, self.credit) if fact is not None)

    @property
    def test(self) -> Test:
        tests: tuple[Test, ...] = (
            self.conditions if self.capacity is None else (*self.conditions, self.capacity)
        )
        if not tests:
            return Fact("Operates in warm water, and so needs no craft", True, self.option.paragraph)
        return AllOf(self.option.text, tests, self.option.paragraph)


class OptionsCompared:
    """The options for this vessel's hull and water. Cold and warm are two cases if the file does not say which."""

    def __init__(
        self,
        ctx: RuleContext,
        options: Sequence[Option],
        carried: Mapping[Grade, Tally],
        *,
        assume_approval: bool = False,
    ) -> None:
        self.ctx, self._carried, self._assume_approval = ctx, carried, assume_approval
        self.options = options
        self._places: dict[tuple[int, bool], Step] = {}
        self.cases = (True, False) if ctx.service.cold_water is None else (ctx.service.cold_water,)
        """Whether the water is cold."""
        self.results = [
            self._compare(option)
            for option in options
            if option.wood in (None, ctx.basis.is_wood) and option.cold in (None, *self.cases)
        ]

    def _compare(self, option: Option) -> OptionResult:
        ctx, cited, obstacle = self.ctx, option.paragraph, ""
        near_land = credit = capacity = None
        if option.credit:
            earned = option.credit.earned(ctx, self._assume_approval)
            credit = summed_up(earned, option.credit.requirement, cited)
            if credit.met is False:
                obstacle = option.credit.why_not(ctx)
        if option.miles:
            beyond = ctx.file.lifesaving.high_seas and option.miles <= TERRITORIAL_SEA
            near = Fact("", False) if beyond else within(ctx, option.miles)
            near_land = summed_up(near, f"Stays {option.limit}", cited)
            if near_land.met is False:
                obstacle = f"the vessel does not stay {option.limit}"
        if option.percent:
            share = option.percent, option.overnight
            if share not in self._places:
                self._places[share] = share_of_persons(ctx, option.percent, cited, overnight=option.overnight)
            capacity = self._carried[option.grade].at_least(self._places[share], cited, option.craft)
        return OptionResult(option, near_land, credit, capacity, obstacle)

    def open_in(self, cold: bool) -> tuple[OptionResult, ...]:
        return tuple(each for each in self.results if each.option.cold in (None, cold) and not each.obstacle)

    def in_case(self, cold: bool) -> AnyOf:
        return AnyOf("Survival craft by one of the options", tuple(each.test for each in self.open_in(cold)))

    def _in_each_case(self) -> tuple[Test, ...]:
        distinct = {self.open_in(cold): cold for cold in self.cases}
        return tuple(map(self.in_case, distinct.values()))

    @property
    def in_all_cases(self) -> Test:
        tests = self._in_each_case()
        return tests[0] if len(tests) == 1 else AllOf("Survival craft for each case", tests)

    @property
    def in_any_case(self) -> Test:
        return AnyOf("Survival craft for some case", self._in_each_case())

    @property
    def met(self) -> list[OptionResult]:
        return [each for each in self.results if each.test.met]

    def relies_on(self, credit: Credit) -> bool:
        """Whether, in some case, no option is met without the credit, and one could be met with it."""
        for cold in self.cases:
            results = [each for each in self.results if each.option.cold in (None, cold)]
            met_without = any(each.test.met for each in results if each.option.credit is not credit)
            if not met_without and any(
                all(test is None or test.met is not False for test in (each.near_land, each.capacity))
                for each in results
                if each.option.credit is credit
            ):
                return True
        return False
