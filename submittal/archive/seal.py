"""The box on the cover where signatures go, and what may be laid over a page."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import pikepdf
from pikepdf import Name, Rectangle

from submittal.archive.container import MALFORMED, name_tree

_LABEL_HEIGHT, _GAP, _PLACES = 14, 3, 3
# A widget that keeps its size or direction on the screen can reach beyond its rectangle.
_NO_ZOOM_OR_ROTATE = 8 | 16
_FORM_KEYS = {"/Fields", "/SigFlags", "/DA", "/DR"}


@dataclass(frozen=True)
class Seal:
    page: int
    box: Rectangle

    def holds(self, page: int, area: Rectangle) -> bool:
        box = self.box
        return page == self.page and area <= Rectangle(box.llx - 1, box.lly - 1, box.urx + 1, box.ury + 1)

    def free_place(self, pdf: pikepdf.Pdf) -> tuple[int, int, int, int] | None:
        taken = [_area(each) for each in pdf.pages[self.page].obj.get("/Annots", ()) if is_signature(each)]
        step = (self.box.height - _LABEL_HEIGHT) / _PLACES
        for number in range(_PLACES):
            top = self.box.ury - _LABEL_HEIGHT - number * step
            left, right = round(self.box.llx + _GAP), round(self.box.urx - _GAP)
            place = left, round(top - step + _GAP), right, round(top)
            if not any(area.lly < place[3] and area.ury > place[1] for area in taken):
                return place
        return None


def find_seal(pdf: pikepdf.Pdf) -> Seal | None:
    """From two anchors in the PDF itself, so that the cover's layout is free to change."""
    try:
        anchors = dict(name_tree(pdf.Root.Names.Dests))
        (page, _, left, top, _), (_, _, right, bottom, _) = anchors["seal"], anchors["seal-end"]
        box = Rectangle(float(left), float(bottom), float(right), float(top))
        return Seal([each.obj.objgen for each in pdf.pages].index(page.objgen), box)
    except MALFORMED:
        return None


def is_signature(annotation: Any) -> bool:
    if not isinstance(annotation, pikepdf.Dictionary) or annotation.get("/Subtype") != Name.Widget:
        return False
    return bool(_field(annotation).get("/FT") == Name.Sig and "/V" in _field(annotation))


def signature_count(pdf: pikepdf.Pdf) -> int:
    """How many signatures a viewer would show, on the pages or in its panel."""
    widgets = (each for page in pdf.pages for each in page.obj.get("/Annots", ()) if is_signature(each))
    form = pdf.Root.get("/AcroForm", pikepdf.Dictionary())
    listed = (field for field in form.get("/Fields", ()) if "/V" in field and field.get("/FT") == Name.Sig)
    return len({field.objgen for field in (*map(_field, widgets), *listed)})


def overlays(pdf: pikepdf.Pdf) -> Iterator[str]:
    """Whatever lies over the pages that no version of Submittal puts there."""
    seal = find_seal(pdf)
    for index, page in enumerate(pdf.pages):
        for annotation in page.obj.get("/Annots", ()):
            if is_signature(annotation):
                area = _area(annotation)
                in_place = area.width == area.height == 0 or (seal is not None and seal.holds(index, area))
                if not in_place or int(annotation.get("/F", 0)) & _NO_ZOOM_OR_ROTATE:
                    yield f"A signature on page {index + 1} lies outside the box on the cover."
                if any(key in each for key in ("/A", "/AA") for each in (annotation, _field(annotation))):
                    yield f"A signature on page {index + 1} carries an action."
            elif annotation.get("/Subtype") != Name.Link or "/AP" in annotation:
                yield f"An annotation is laid over page {index + 1}."
    form = pdf.Root.get("/AcroForm", pikepdf.Dictionary())
    if set(form.keys()) - _FORM_KEYS or any(each.get("/FT") != Name.Sig for each in form.get("/Fields", ())):
        yield "The PDF holds a form, which can change what a viewer shows."


def _field(widget: Any) -> Any:
    return widget if "/FT" in widget else widget.get("/Parent", widget)


def _area(annotation: Any) -> Rectangle:
    x0, y0, x1, y1 = map(float, annotation.Rect)
    return Rectangle(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))
