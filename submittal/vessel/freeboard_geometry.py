"""Freeboard readings as points on the water, and the faults in them that only the hull can show."""

from collections.abc import Iterator

import numpy as np

from submittal.hull.geometry import Geometry
from submittal.hull.mesh import Point
from submittal.units import si
from submittal.vessel.model import Fault
from submittal.vessel.models.file import VesselFile
from submittal.vessel.models.lightship import Freeboard


def water_points(reading: Freeboard, geometry: Geometry) -> tuple[Point, Point]:
    """Where the water stood below the port and the starboard deck edge."""
    x, edges = si(reading.at), geometry.deck_edge
    points = []
    for edge, freeboard in ((edges.port, reading.port), (edges.starboard, reading.starboard)):
        y, z = (float(np.interp(x, edge[:, 0], edge[:, axis])) for axis in (1, 2))
        points.append((x, y, (z if reading.level is None else si(reading.level)) - si(freeboard)))
    return points[0], points[1]


def faults(file: VesselFile, geometry: Geometry) -> Iterator[Fault]:
    test = file.lightship.test if file.lightship else None
    keel, top = geometry.mesh.bounds[:, 2]
    for index, reading in enumerate(test.freeboards if test else ()):
        if not all(keel < z < top for _, _, z in water_points(reading, geometry)):
            message = "This puts the water below the keel or above the deck."
            yield Fault(
                ("lightship", "test", "freeboards", index), message, "Check the readings and their units."
            )
