"""Keys for the spaces that can flood, and for damage stability."""

from submittal.vessel.fields import Text
from submittal.vessel.model import Model


class Space(Model):
    name: Text
    """What to call it in the package."""


class Damage(Model):
    pass
