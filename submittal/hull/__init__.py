"""Hull geometry, hydrostatics and equilibrium, in SI floats. It knows no regulation."""

from submittal.hull.api import Equilibrium, Hull, RightingArms
from submittal.hull.hydrostatics import Hydrostatics

__all__ = ["Equilibrium", "Hull", "Hydrostatics", "RightingArms"]
