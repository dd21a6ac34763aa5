"""Could this vessel exist, and do its sources agree? These are our own checks, and no regulation's.

Each module compares one group of facts. `rules.input_checks` turns the findings into open items.
"""

from submittal.arrangement import arrangement
from submittal.validation import (
    arm_bounds,
    bilge,
    bulkheads,
    bulwarked_decks,
    catamarans,
    closures,
    compartments,
    crowded_curves,
    davits,
    deck_capacity,
    decks,
    downflooding,
    drainage,
    exemptions,
    foam,
    freeboards,
    hull,
    inclining,
    letters,
    lifesaving,
    loading,
    mark_freeboard,
    measured_stiffness,
    metacenter,
    misplaced,
    particulars,
    places,
    pontoons,
    proof_test,
    ranges,
    repeats,
    side_areas,
    side_view,
    stated_figures,
    statements,
    stray_figures,
    texts,
    twice_listed,
    undrawn,
    unlisted_bulwarks,
    unworked,
)
from submittal.validation.finding import Finding, Severity
from submittal.validation.weights import Weights
from submittal.vessel.reader import Source

__all__ = ["Finding", "Severity", "Weights", "findings"]

_COMPARISONS = (
    texts,
    misplaced,
    particulars,
    stray_figures,
    bilge,
    lifesaving,
    decks,
    deck_capacity,
    drainage,
    freeboards,
    mark_freeboard,
    bulwarked_decks,
    proof_test,
    pontoons,
    inclining,
    side_areas,
    side_view,
    places,
    closures,
    twice_listed,
    bulkheads,
    letters,
    repeats,
    stated_figures,
    arm_bounds,
    catamarans,
    compartments,
    davits,
    exemptions,
    foam,
    statements,
    undrawn,
    unlisted_bulwarks,
)
_WITH_WEIGHTS = (downflooding, loading, hull, measured_stiffness, crowded_curves, metacenter, unworked)


def findings(source: Source, weights: Weights) -> list[Finding]:
    """The gravest first. A figure that is found impossible is not doubted as well."""
    vessel = arrangement(source)
    raised = [finding for module in _COMPARISONS for finding in module.findings(vessel)]
    raised += [each for module in _WITH_WEIGHTS for each in module.findings(vessel, weights)]
    raised += ranges.findings(vessel)
    impossible = {each.keys[0] for each in raised if each.severity is Severity.IMPOSSIBILITY}
    kept = (
        each for each in raised if each.severity is Severity.IMPOSSIBILITY or each.keys[0] not in impossible
    )
    return sorted(kept, key=lambda each: list(Severity).index(each.severity))
