"""Keys for lifesaving equipment."""

from submittal.vessel.model import Model


class Lifesaving(Model):
    pass
