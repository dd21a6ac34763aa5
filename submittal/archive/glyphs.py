"""A digest of the shapes in a font, which is the same whichever library cut the font down."""

import io

from fontTools.ttLib import TTFont

from submittal.archive.manifest import sha256

# A PDF viewer draws from none of these, or they are read below in a form that does not depend on packing.
_PASSED_OVER = {"GlyphOrder", "glyf", "loca", "head", "maxp", "hhea", "hmtx", "cmap", "name", "post", "OS/2"}
_PASSED_OVER |= {"GDEF", "GPOS", "GSUB", "BASE", "MATH", "kern", "gasp", "DSIG", "FFTM"}


def glyph_digest(data: bytes) -> str:
    try:
        with TTFont(io.BytesIO(data)) as font:
            outlines = font["glyf"]
            parts: list[object] = [font["head"].unitsPerEm]
            parts += [(tag, font.reader[tag]) for tag in sorted(set(font.keys()) - _PASSED_OVER)]
            for number, name in enumerate(font.getGlyphOrder()):
                glyph = outlines[name]
                if glyph.numberOfContours:
                    points, ends, flags = glyph.getCoordinates(outlines)
                    hints = glyph.program.getBytecode() if hasattr(glyph, "program") else b""
                    on_curve = [flag & 1 for flag in flags]
                    parts.append(
                        (number, list(points), ends, on_curve, hints, font["hmtx"][name], glyph.xMin)
                    )
    except Exception:
        # fontTools fails in many ways on a broken font, which then matches nothing but its own bytes.
        return sha256(data)
    return sha256(repr(parts).encode())
