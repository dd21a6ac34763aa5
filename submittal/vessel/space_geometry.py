"""Faults in the spaces that only the hull's geometry can show."""

from collections.abc import Iterable

from submittal.hull.geometry import Geometry
from submittal.vessel.model import Fault
from submittal.vessel.models.file import VesselFile


def faults(file: VesselFile, geometry: Geometry) -> Iterable[Fault]:
    """Each fault's key is its whole path from the top of the file."""
    return ()
