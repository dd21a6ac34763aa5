"""A small invented vessel, whose package is quick to build and holds a figure, a logo and a failure."""

import io

from PIL import Image

from tests.support import as_text, boat, changed

LAUNCH = boat(
    {
        "package": {
            "document": "T-1",
            "revision": "A",
            "date": "2026-03-02",
            "covers": ["drainage"],
            "logo": "art/logo.png",
        },
        "vessel.deck": "cockpit",
        "drainage.recesses": [
            {
                "name": "Cockpit",
                "from": "45 ft",
                "to": "60 ft",
                "area": "150 ft2",
                "bulwark_height": "24 in",
                "structure_volume": "0 ft3",
                "height_above_waterline": "12 in",
                "drains": [{"count": 2, "width": "6 in", "height": "2 in"}],
            }
        ],
    }
)
BRIEF = changed(LAUNCH, {"package.document": "T-BRIEF"})
"""The same vessel. Within `conftest.drawn_once`, her package has only four pages."""
LARGER_DRAINS = {"drainage.recesses.0.drains.0.width": "60 in", "package.revision": "B"}


def logo(color="navy"):
    stream = io.BytesIO()
    Image.new("RGB", (60, 20), color).save(stream, "PNG")
    return stream.getvalue()


def write_vessel(folder, tree=LAUNCH, color="navy"):
    (folder / "art").mkdir(parents=True, exist_ok=True)
    (folder / "art/logo.png").write_bytes(logo(color))
    (folder / "launch.yaml").write_text(as_text(tree), "utf-8")
    return folder / "launch.yaml"
