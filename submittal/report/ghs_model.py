"""A vessel's whole model as a GHS geometry file: hull, tanks, compartments, windage and openings."""

from collections.abc import Iterator

from submittal.errors import refusal
from submittal.hull.ghs_export import ghs_file
from submittal.hull.ghs_parts import Container, Sail
from submittal.hull.water import SEA_WATER
from submittal.rules.part171.flooding.permeability import for_damage
from submittal.stability.flooding.spaces import as_built
from submittal.stability.tanks import tanks
from submittal.units import si
from submittal.vessel.models.tanks import side_names
from submittal.vessel.reader import Source


def vessel_as_ghs(source: Source, title: str) -> bytes:
    assert source.hull is not None
    file = source.file
    points = []
    for opening in file.openings or ():
        x, y, z = map(si, opening.at)
        offsets = (-abs(y), abs(y)) if opening.both_sides else (y,)
        # The side comes first, since a long name is cut short.
        for side, offset in zip(side_names("", opening.both_sides), offsets, strict=True):
            points.append((f"{side[2:3].upper()} {opening.name}".strip(), (x, offset, z)))
    return ghs_file(
        source.hull,
        title=title,
        origin="Forward end of the deck",
        water=SEA_WATER if file.service.water_density is None else si(file.service.water_density),
        containers=list(_containers(source)),
        sails=[Sail(shape.name, shape.corners) for shape in file.windage or ()],
        critical_points=points,
    )


def _containers(source: Source) -> Iterator[Container]:
    for tank in tanks(source):
        fluid = tank.liquid.replace("_", " ")
        yield Container(tank.name, [(tank.mesh, tank.permeability)], fluid, tank.density)
    bulkheads = source.file.subdivision.bulkheads or ()
    if not bulkheads and not source.file.spaces:
        return
    if any(each.stepped_to is not None and each.stepped_part is None for each in bulkheads):
        message = "The compartments cannot be drawn without the shape of each stepped bulkhead."
        raise refusal(
            message, "Give its `stepped_part`.", file=source.document.name, key="subdivision.bulkheads"
        )
    for space in as_built(source).spaces:
        if space.tank is None:
            yield Container(
                space.name, [(part.mesh, for_damage(part)) for part in space.parts], "sea water", SEA_WATER
            )
