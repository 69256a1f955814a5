"""The packaged fonts as WeasyPrint is given them, under names of their own.

WeasyPrint takes two fonts of one name for the same font, and would print the wrong glyphs. And in
a Shift_JIS locale it can lose the family that @font-face gives, so the name must be the font's own.
"""

from io import BytesIO

from fontTools.ttLib import TTFont

from exgen.documents.fonts import font, font_for, font_path
from exgen.documents.subset import subset

SCHEME = "exgen-font:"
# Each font's family and weight.
FACES = {
    "latin": ("exgen-serif", "normal"),
    "latin-bold": ("exgen-serif", "bold"),
    "japanese": ("exgen-japanese", "normal"),
    "bold": ("exgen-japanese", "bold"),
    "serif": ("exgen-maths", "normal"),
    "fallback": ("exgen-fallback", "normal"),
}
FONT_FACES = "".join(
    f"@font-face {{ font-family: {family}; font-weight: {weight}; src: url({SCHEME}{name}) }}"
    for name, (family, weight) in FACES.items()
)
_FAMILY, _STYLE, _FULL_NAME, _POSTSCRIPT_NAME = 1, 2, 4, 6  # in the name table


def font_file(name: str) -> bytes:
    family, weight = FACES[name]
    renamed = TTFont(BytesIO(_data(name)), recalcBBoxes=False, recalcTimestamp=False)
    names = {
        _FAMILY: family,
        _STYLE: "Bold" if weight == "bold" else "Regular",
        _FULL_NAME: f"{family} {weight}",
        _POSTSCRIPT_NAME: f"{family}-{weight}",
    }
    renamed["name"].names = []
    for number, text in names.items():
        renamed["name"].setName(text, number, 3, 1, 0x409)
    file = BytesIO()
    renamed.save(file, reorderTables=None)
    return file.getvalue()


def _data(name: str) -> bytes:
    if FACES[name][0] != "exgen-serif":
        return font_path(name).read_bytes()
    # Both weights must have the same characters. For one that the bold lacked, Pango would embolden
    # the regular, and WeasyPrint would take that for the bold font.
    shared = set(font("serif").face.unicodes) & set(font("bold").face.unicodes)
    latin = [code for code in shared if font_for(chr(code)) == "serif"]
    return subset("serif" if name == "latin" else "bold", latin)
