"""Keys for closures, through-hulls, foam and ballast."""

from submittal.vessel.model import Model


class Watertight(Model):
    pass
