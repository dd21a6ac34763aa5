"""The craft that are swung out after damage, against the beam and the list of survival craft."""

from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.units import exceeds, quantity, si
from submittal.validation.finding import Finding, marginal_doubt, meters
from submittal.validation.wording import Wording
from submittal.vessel.models.spaces import Davit

_KEY = "damage.davits"
_RAFT = Wording(r"raft|apparatus|\biba\b")
# In meters: near the centerline (1 ft), the height that calls for a launching appliance (15 ft), and a usual outreach.
_CENTERED, _HIGH_DECK, _OUTREACH = 0.3, 4.572, 1.5
_BOAT_CREW = 2
# In kilograms: a small rescue boat with its motor, and one person.
_RESCUE_BOAT, _PERSON = 250.0, 84.0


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
            yield marginal_doubt(
                [f"{_KEY}[{n}].swung_out", "vessel.beam"], message, meters(out + side * out / abs(out))
            )
        full = smallest.capacity if smallest and _RAFT.search(craft.name) else None
        if craft.persons is not None and craft.persons < (full or _BOAT_CREW):
            message = (
                f"{craft.name} is swung out with {craft.persons} aboard, but is to be taken as fully loaded."
            )
            yield marginal_doubt([f"{_KEY}[{n}].persons"], message, full or _BOAT_CREW)
        alike = [
            si(each.weight) for each in rafts if each.capacity == craft.persons and each.weight is not None
        ]
        if alike and craft.weight is not None and exceeds(min(alike), si(craft.weight)):
            message = f"{craft.name} weighs less than the survival craft for as many persons."
            yield marginal_doubt(
                [f"{_KEY}[{n}].weight", "lifesaving.survival_craft"], message, quantity(min(alike), "kg")
            )
    yield from _rescue_boat(vessel)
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
        yield marginal_doubt([_KEY, "lifesaving.embarkation_height"], message, (*file.damage.davits, raft))


def _rescue_boat(vessel: Arrangement) -> Iterator[Finding]:
    """Only the greatest heeling moment counts, so the boat is tried only where it could outdo the passengers'."""
    file, side = vessel.file, vessel.form.beam / 2
    moment = (_RESCUE_BOAT + _BOAT_CREW * _PERSON) * (side + _OUTREACH)
    width = 0.0 if vessel.widest_listed_deck is None else vessel.widest_listed_deck.value
    crowd = file.service.passengers * _PERSON * width / 10 if file.damage.escape_over == "sides" else 0.0
    if file.lifesaving.rescue_boats and not file.damage.davits and moment > crowd:
        boat = Davit.model_construct(
            name="Rescue boat",
            weight=quantity(_RESCUE_BOAT, "kg"),
            persons=_BOAT_CREW,
            stowed=meters(0),
            swung_out=meters(side + _OUTREACH),
        )
        yield marginal_doubt(
            [_KEY, "lifesaving.rescue_boats"], "A rescue boat is carried, but no davit is listed.", (boat,)
        )
