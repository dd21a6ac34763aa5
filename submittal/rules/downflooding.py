"""Which openings are downflooding points, by their closures. `stability` is handed these, and chooses none."""

from submittal.vessel.models.openings import Closure

CLOSURES: tuple[Closure, ...] = ("open", "weathertight")
"""170.055(i): any that cannot be closed watertight."""

CLOSURES_UNDER_SAIL: tuple[Closure, ...] = (*CLOSURES, "watertight")
"""171.055(f): any that cannot be closed watertight rapidly."""
