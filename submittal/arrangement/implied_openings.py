"""Openings that doors, hatches and machinery spaces imply, where the list of openings leaves them out."""

import re
from collections.abc import Iterator, Sequence

from submittal.arrangement.form import Form
from submittal.arrangement.measurements import si_or_none
from submittal.arrangement.openings import Opening
from submittal.vessel.models.file import VesselFile
from submittal.vessel.models.spaces import Space

# A listed opening this little (6 in) above a door's sill or a hatch stands for it, whatever it is called.
_AS_LOW = 0.15
# One that is called a door or a hatch too may be this much higher, for camber and a coaming that is not given.
_NEARLY = 0.6
_DOOR_WORDS = {"door", "doorway", "companionway", "companion", "sill", "stair", "stairway", "entrance"}
_HATCH_WORDS = {"hatch", "hatchway", "scuttle", "skylight"}


def implied_openings(file: VesselFile, form: Form, listed: Sequence[Opening]) -> Iterator[Opening]:
    """Doors, hatches and machinery spaces that no listed opening stands for.

    Where the file does not say where one is, it is put at the worst place that it could have: at the starboard
    deck edge, amidships or over its space.
    """
    leaky = [each for each in listed if each.closure in ("open", "weathertight")]

    def unlisted(
        key: str, name: str, words: set[str], height: float, closure: str | None
    ) -> Iterator[Opening]:
        def lies_within(margin: float, each: Opening) -> bool:
            return each.at[2] <= form.deck_height(each.at[0]) + height + margin

        # Once the vessel is damaged, a weathertight opening no longer stands for one that has no closure.
        as_open = [each for each in leaky if each.closure == "open" or closure != "none"]
        alike = [each for each in as_open if _words(each.name) & words or _words(name) <= _words(each.name)]
        if any(lies_within(_AS_LOW, each) for each in as_open) or any(
            lies_within(_NEARLY, each) for each in alike
        ):
            return
        namesakes = [each.at for each in listed if _words(name) <= _words(each.name)]
        x, y, _ = max(
            namesakes, key=lambda at: at[1], default=(form.length / 2, form.half_breadth(form.length / 2), 0)
        )
        yield Opening(
            name, (x, y, form.deck_height(x) + height), "open" if closure == "none" else "weathertight", key
        )

    closures = file.watertight_integrity
    for n, door in enumerate(closures.doors or ()):
        if door.closure != "hinged_watertight" and door.location != "elsewhere":
            sill = si_or_none(door.coaming) or 0.0
            yield from unlisted(
                f"watertight_integrity.doors[{n}]", door.name, _DOOR_WORDS, sill, door.closure
            )
    for n, hatch in enumerate(closures.hatches or ()):
        if hatch.closure != "watertight" and not hatch.cabin_top:
            trunk = si_or_none(hatch.trunk_height) or 0.0
            yield from unlisted(
                f"watertight_integrity.hatches[{n}]", hatch.name, _HATCH_WORDS, trunk, hatch.closure
            )
    for n, space in enumerate(file.spaces):
        if space.use == "machinery" and not any(_may_feed(file, space, each) for each in leaky):
            x = sum(si_or_none(end) or 0.0 for end in (space.from_, space.to)) / 2
            at = x, form.half_breadth(x), form.deck_height(x)
            yield Opening(f"Air intake of {space.name}", at, "open", f"spaces[{n}]")


def _may_feed(file: VesselFile, machinery: Space, opening: Opening) -> bool:
    """An opening that leads into another space brings it no air, unless there is a way on from there."""
    listed = file.openings or ()
    names = {each.name for n, each in enumerate(listed) if opening.key == f"openings[{n}]"}
    behind = next((space for space in file.spaces if names.intersection(space.openings)), machinery)
    return (
        behind is machinery
        or not (behind.watertight or machinery.watertight)
        or any(machinery.name in (each.between or ()) for each in listed)
    )


def _words(name: str) -> set[str]:
    return {re.sub(r"(?<=ch)es$|s$", "", word) for word in re.findall(r"\w+", name.lower())}
