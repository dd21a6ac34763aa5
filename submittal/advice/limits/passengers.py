"""The greatest number of passengers, in all and on each deck."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from submittal.advice.limits.distribution import Distribution, changes, deck_capacities, lowest_first
from submittal.advice.limits.obstacles import Obstacle, PassengerTrials, unmet, unseen_by_trials
from submittal.advice.limits.portable import Portable
from submittal.advice.remedies.remedy import listed
from submittal.advice.search import Outcome, boundary
from submittal.advice.trial import Change, quickest_first
from submittal.progress import silenced, tracked
from submittal.rules.assessment import Assessment
from submittal.vessel.models.package import TOPICS
from submittal.worksheet import Factor, Verdict


@dataclass(frozen=True)
class Limit:
    most: int | None
    """None if no number is shown to pass."""
    set_by: Obstacle | None
    """The rule that one more passenger fails, or that every count does. None if a deck can take everyone."""


@dataclass(frozen=True)
class PassengerLimits:
    total: Limit
    without_gear: Limit | None = None
    """Only where lifesaving gear is all that holds the total down."""
    decks: tuple[tuple[str, Limit], ...] = ()
    changes: tuple[Change, ...] = ()
    """To the file, for all these limits at once."""
    unmet: tuple[tuple[str, Verdict], ...] = ()
    """Rules that fail or are open at the limit, and would be with any number."""
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class PassengerSearch:
    """All that the search needs of a check. Another process need not check the vessel again."""

    vessel: Portable
    capacities: list[int | None]
    flaw: Obstacle | None

    @staticmethod
    def after(assessment: Assessment) -> "PassengerSearch":
        return PassengerSearch(
            Portable(assessment.ctx), deck_capacities(assessment), unseen_by_trials(assessment)
        )


def passenger_limits(assessment: Assessment) -> PassengerLimits:
    return searched(PassengerSearch.after(assessment))


def searched(search: PassengerSearch) -> PassengerLimits:
    trials, file = PassengerTrials(search.vessel.ctx, search.capacities), search.vessel.ctx.file
    if search.flaw:
        return PassengerLimits(Limit(None, search.flaw), notes=tuple(_not_covered(trials)))
    rules = quickest_first(module.RULE for module in trials.rule_set)
    damage = _of_topic(trials, "damage")
    by_vcg = {rule.id for rule in trials.rule_set.depending_on(Factor.VCG)}
    afloat = [each for each in rules if each in by_vcg] if trials.source.hull else damage
    stages = iter(tracked(("in all", "on each deck"), "Passenger limits"))
    next(stages)
    with silenced():
        total, without_gear = _with_and_without_gear(trials, rules)
    if total.most is None:
        return PassengerLimits(total, without_gear, notes=tuple(_not_covered(trials)))
    next(stages)
    with silenced():
        # The rules that float the hull seldom set a deck's limit, so they are first asked only to confirm them all.
        for later in (afloat, damage, []):
            decks, load = _on_decks(trials, [each for each in rules if each not in later], total.most)
            if not any(trials.obstacle(load, each) for each in later):
                break
    next(stages, None)
    ranked = sorted(filter(unmet, trials.checks(load)), key=lambda check: check.verdict.rank)
    standing: dict[str, Verdict] = {}
    for check in ranked:
        standing.setdefault(check.rule.id, check.verdict)
    return PassengerLimits(
        total,
        without_gear,
        tuple((deck.name, decks[n]) for n, deck in enumerate(file.passenger_decks)),
        changes(trials.source, load),
        tuple(standing.items()),
        (*_notes(trials, load), *_not_covered(trials)),
    )


def _of_topic(trials: PassengerTrials, topic: str) -> list[str]:
    return [module.RULE.id for module in trials.rule_set if module.RULE.topic == topic]


def _with_and_without_gear(trials: PassengerTrials, rules: Sequence[str]) -> tuple[Limit, Limit | None]:
    total, gear = _in_all(trials, rules), _of_topic(trials, "lifesaving")
    if total.set_by is None or total.set_by.rule not in gear:
        return total, None
    bare = _in_all(trials, [rule for rule in rules if rule not in gear])
    return (bare, None) if bare.most == total.most else (total, bare)


def _in_all(trials: PassengerTrials, rules: Sequence[str]) -> Limit:
    """Other rules apply in each band, so each is searched by itself."""
    above, gear = (
        Obstacle(trials.rule_set.scope.id, Verdict.REFER, trials.ceiling),
        _of_topic(trials, "lifesaving"),
    )
    for low, high in reversed(trials.bands):
        if high < trials.fewest:
            break
        found = _descend(trials, rules, trials.distributed, high, (trials.filed.total, low))
        if found.most is not None:
            return replace(found, set_by=found.set_by or above)
        assert found.set_by is not None
        above = found.set_by
    if above.verdict is Verdict.FAIL:
        return Limit(None, above)
    every = (trials.obstacle(trials.filed, rule) for rule in rules if (rule in gear) == (above.rule in gear))
    missing = (*above.missing, *(key for each in every if each for key in each.missing))
    return Limit(None, replace(above, missing=tuple(dict.fromkeys(missing))))


def _on_decks(
    trials: PassengerTrials, rules: Sequence[str], total: int
) -> tuple[dict[int, Limit], Distribution]:
    """Each with the total and the lower decks at their limits, so that all the limits hold together."""
    limits, load = {}, trials.distributed(total)
    for n in lowest_first(trials.file):
        limits[n] = _descend(trials, rules, partial(load.with_deck, n), total, (load.decks[n],))
        most = limits[n].most
        assert most is not None
        load = load.with_deck(n, most)
    return limits, load


def _descend(
    trials: PassengerTrials,
    rules: Sequence[str],
    load: Callable[[int], Distribution],
    top: int,
    starts: Sequence[int],
) -> Limit:
    """Find the greatest count from `top` down to the last of `starts`. Each descent works only the limiting rule,
    and then every rule where that ends. With no answer, the obstacle is the one at the bottom."""
    number, last, bottom = top, None, starts[-1]
    while found := next(filter(None, (trials.obstacle(load(number), rule) for rule in rules)), None):

        def probe(n: int, rule: str = found.rule, failed: int = number) -> Outcome:
            return trials.likely_outcome(load(n), rule, load(failed))

        good = next(
            (n for n in starts if bottom <= n < number and trials.outcome(load(n), found.rule).good), None
        )
        if good is None:
            return Limit(None, trials.obstacle(load(bottom), found.rule))
        # The file's own figures often vouch for its own number and no more.
        number = boundary(probe, number, good) if probe(good + 1).good else good
        last = trials.obstacle(load(number + 1), found.rule)
    return Limit(number, last)


def _notes(trials: PassengerTrials, load: Distribution) -> Iterator[str]:
    file, now, checks = trials.file, trials.filed.total, trials.checks(load)
    worked = {f for each in checks if each.criteria and not each.is_declaration for f in each.rule.depends_on}
    if "intact" not in file.package.covers:
        yield "Nothing here shows that the vessel is stable with this number aboard."
    if len(load.decks) > 1:
        yield (
            "The limits hold together. The total is found with the file's own limits on the upper decks; "
            "lower limits there may allow more in all."
        )
    if Factor.DECK_AREA not in worked and any(
        new > old for new, old in zip(load.decks, trials.filed.decks, strict=True)
    ):
        cited = listed([rule.id for rule in trials.rule_set.depending_on(Factor.DECK_AREA)])
        yield f"Nothing here shows that the decks have room for these numbers ({cited})."
    if Factor.PROOF_TEST in worked:
        yield "The recorded proof test vouches only for the weight and the moment that it was run with."
    if load.total != now and (fixed := [n for n in trials.fixed if any(c.condition == n for c in checks)]):
        yield f"The figures given for {listed(fixed)} do not follow the count, and must be worked out for a new load."
    if load.total > now:
        given = {
            "personal effects": file.service.personal_effects is not None,
            "diving gear": file.service.divers,
            "children carried": file.lifesaving.lifejackets.children_carried,
        }
        kept = [*(name for name in given if given[name]), "any measured freeboard or height above the water"]
        yield (
            f"The following are taken as they are with {now} passengers, and would have to be revised for another "
            f"load: {listed(kept)}."
        )


def _not_covered(trials: PassengerTrials) -> Iterator[str]:
    if left_out := [each.replace("_", " ") for each in TOPICS if each not in trials.file.package.covers]:
        yield f"The package does not cover {listed(left_out)}, which may set a lower limit."
