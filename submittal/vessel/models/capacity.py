"""Keys for the room for passengers on a deck."""

from submittal.vessel.model import Model


class DeckRoom(Model):
    pass
