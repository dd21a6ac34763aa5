"""The craft that are swung out after damage, against the beam and the list of survival craft."""

import re
from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.units import si
from submittal.validation.finding import Finding, Severity, meters
from submittal.vessel.models.spaces import Davit

_KEY = "damage.davits"
_RAFT = re.compile(r"raft|apparatus|\biba\b", re.IGNORECASE)
# In meters: near the centerline (1 ft), the height that calls for a launching appliance (15 ft), and a usual outreach.
_CENTERED, _HIGH_DECK, _OUTREACH = 0.3, 4.572, 1.5
_BOAT_CREW = 2


def findings(vessel: Arrangement) -> Iterator[Finding]:
    file, side = vessel.file, vessel.form.beam / 2
    if vessel.form.is_schematic:
        return
    rafts = [
        each
        for each in file.lifesaving.survival_craft or ()
        if each.type.startswith("inflatable") and each.capacity
    ]
    smallest = min(rafts, key=lambda each: each.capacity or 0, default=None)
    for n, craft in enumerate(file.damage.davits):
        # One on the centerline is lowered over the stern.
        if _CENTERED < abs(out := si(craft.swung_out)) < side:
            message = f"Swung out, {craft.name} is still over the deck. Offsets are from the centerline."
            yield _doubt(
                [f"{_KEY}[{n}].swung_out", "vessel.beam"], message, meters(out + side * out / abs(out))
            )
        full = smallest.capacity if smallest and _RAFT.search(craft.name) else None
        if craft.persons is not None and craft.persons < (full or _BOAT_CREW):
            message = (
                f"{craft.name} is swung out with {craft.persons} aboard, but is to be taken as fully loaded."
            )
            yield _doubt([f"{_KEY}[{n}].persons"], message, full or _BOAT_CREW)
    height = file.lifesaving.embarkation_height
    is_listed = any(_RAFT.search(craft.name) for craft in file.damage.davits)
    if (
        smallest
        and smallest.weight is not None
        and not is_listed
        and height is not None
        and si(height) > _HIGH_DECK
    ):
        raft = Davit.model_construct(
            name="Survival craft",
            weight=smallest.weight,
            persons=smallest.capacity,
            stowed=meters(side),
            swung_out=meters(side + _OUTREACH),
            both_sides=True,
        )
        message = (
            "Survival craft that are boarded from so high need a launching appliance, but no davit is listed."
        )
        yield _doubt([_KEY, "lifesaving.embarkation_height"], message, (*file.damage.davits, raft))


def _doubt(keys: list[str], message: str, otherwise: object) -> Finding:
    return Finding(Severity.DOUBT, keys, message, alternatives=[{keys[0]: otherwise}], is_marginal=True)
