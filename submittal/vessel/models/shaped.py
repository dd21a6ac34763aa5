"""Keys that give a tank or a space a shape of its own. Limits that are not typed are taken from that shape."""

from contextlib import suppress
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import PrivateAttr, ValidationInfo, ValidatorFunctionWrapHandler, model_validator
from pydantic_core import PydanticCustomError

from submittal.errors import InputError
from submittal.units import UnreadableQuantity, si
from submittal.vessel.fields import Text, refuse
from submittal.vessel.model import Context, Model, is_blank
from submittal.vessel.ranges import ACROSS, ALONG, UP_THE_RIG, UsualCoordinates
from submittal.vessel.tables import Outline, Section, read_outline, read_section

if TYPE_CHECKING:
    from submittal.hull.mesh import Mesh

_LIMITS = (("from", "to"), ("port", "starboard"), ("bottom", "top"))


class Shaped(Model):
    outline: Annotated[Outline | None, UsualCoordinates((ALONG, ACROSS))] = None
    """Its plan, where that is no rectangle: each corner as position and offset to starboard."""
    section: Annotated[Section | None, UsualCoordinates((ACROSS, UP_THE_RIG))] = None
    """Its cross section, where that is no rectangle: each corner as offset to starboard and height."""
    mesh: Text | None = None
    """In place of the limits: a closed STL or OBJ file, drawn in the same axes as the hull's file."""
    mesh_units: Text | None = None
    """The unit of that file, if it is not `hull.units`."""
    _drawn: Any = PrivateAttr(None)

    @property
    def has_own_shape(self) -> bool:
        return bool(self.outline or self.section or self.mesh)

    @property
    def drawn(self) -> "Mesh | None":
        """The solid of `mesh`."""
        solid: Mesh | None = self._drawn
        return solid

    @model_validator(mode="wrap")
    @classmethod
    def _with_limits(cls, data: Any, handler: ValidatorFunctionWrapHandler, info: ValidationInfo) -> Any:
        if not isinstance(data, dict) or not any(data.get(key) for key in ("outline", "section", "mesh")):
            return handler(data)
        if data.get("ghs"):
            refuse("The GHS file gives the shape.", "Leave out `outline`, `section` and `mesh`.")
        context = info.context or Context()
        solid = _solid(data, context)
        spans: list[list[float]] = [[], [], []] if solid is None else solid.bounds.T.tolist()
        for key, read, axes in (("section", read_section, (1, 2)), ("outline", read_outline, (0, 1))):
            # A fault in the corners is reported at their own key.
            with suppress(PydanticCustomError, UnreadableQuantity):
                for axis, values in zip(axes, zip(*read(data.get(key), context), strict=True), strict=True):
                    spans[axis] = [min(values), max(values)]
        if spans[0] and "use" in cls.model_fields and context.length_over_deck is not None:
            spans[0] = [min(max(x, 0.0), si(context.length_over_deck)) for x in spans[0]]
        bow = 0.0 if context.bow_at is None else si(context.bow_at)
        spans[0] = [bow + (-x if context.forward_is_positive else x) for x in spans[0]]
        limits = {
            key: f"{end:.12f} m"
            for keys, span in zip(_LIMITS, spans, strict=True)
            for key, end in zip(keys, span, strict=False)
            if is_blank(data.get(key))
        }
        model = handler(data | limits)
        model._drawn = solid
        return model


def _solid(data: dict[str, Any], context: Context) -> "Mesh | None":
    name, units = data.get("mesh"), data.get("mesh_units")
    if not isinstance(name, str) or not isinstance(units, str | None):
        return None
    if context.read_mesh is None:
        refuse("The mesh cannot be read here.", "Give the limits instead.")
    try:
        return context.read_mesh(name.strip(), units)
    except InputError as error:
        refuse(f"{name}: {error.problems[0].message}", error.problems[0].fix)
