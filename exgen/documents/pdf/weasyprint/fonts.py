"""The packaged fonts as WeasyPrint is given them, under names of their own.

WeasyPrint takes two fonts of one name for the same font, and would print the wrong glyphs. And in
a Shift_JIS locale it can lose the family that @font-face gives, so the name must be the font's own.
"""

from io import BytesIO
from string import ascii_letters
from typing import Any, NamedTuple

from fontTools.ttLib import TTFont

from exgen.documents.fonts import font, font_for, font_path, glyph
from exgen.documents.subset import subset

SCHEME = "exgen-font:"
_FAMILY, _STYLE, _FULL_NAME, _POSTSCRIPT_NAME = 1, 2, 4, 6  # in the name table
_ITALIC, _REGULAR = 0x01, 0x40  # in OS/2's fsSelection
_ITALICS = {ord(letter): ord(glyph(letter, "italic").character) for letter in ascii_letters}


class Face(NamedTuple):
    family: str
    source: str  # which packaged font
    weight: str = "normal"
    style: str = "normal"


# A packaged font that is given whole keeps its name here.
FACES = {
    "latin": Face("exgen-serif", "serif"),
    "latin-italic": Face("exgen-serif", "serif", style="italic"),
    "latin-bold": Face("exgen-serif", "bold", weight="bold"),
    "japanese": Face("exgen-japanese", "japanese"),
    "bold": Face("exgen-japanese", "bold", weight="bold"),
    "serif": Face("exgen-maths", "serif"),
    "fallback": Face("exgen-fallback", "fallback"),
}
FONT_FACES = "".join(
    f"@font-face {{ font-family: {face.family}; font-weight: {face.weight}; "
    f"font-style: {face.style}; src: url({SCHEME}{name}) }}"
    for name, face in FACES.items()
)


def font_file(name: str) -> bytes:
    face = FACES[name]
    data = font_path(name).read_bytes() if name == face.source else _latin_subset(face)
    edited = TTFont(BytesIO(data), recalcBBoxes=False, recalcTimestamp=False)
    if face.style == "italic":
        _use_maths_italic(edited)
    _rename(edited, face)
    file = BytesIO()
    edited.save(file, reorderTables=None)
    return file.getvalue()


def _latin_subset(face: Face) -> bytes:
    """Every face of a family must have the same characters.

    For one that the bold lacked, Pango would embolden the regular, and WeasyPrint would take that
    for the bold font.
    """
    shared = set(font("serif").face.unicodes) & set(font("bold").face.unicodes)
    latin = [code for code in shared if font_for(chr(code)) == "serif"]
    return subset(face.source, [*latin, *_ITALICS.values()] if face.style == "italic" else latin)


def _use_maths_italic(edited: Any) -> None:
    """STIX Two Math has no italic face, and WeasyPrint does not slant letters itself."""
    names = edited.getBestCmap()
    slanted = {upright: names[italic] for upright, italic in _ITALICS.items()}
    extra = set(_ITALICS.values())
    for table in edited["cmap"].tables:
        table.cmap = {c: slanted.get(c, name) for c, name in table.cmap.items() if c not in extra}
    edited["OS/2"].fsSelection = edited["OS/2"].fsSelection & ~_REGULAR | _ITALIC
    edited["head"].macStyle |= 0x02


def _rename(edited: Any, face: Face) -> None:
    style = "Bold" if face.weight == "bold" else "Italic" if face.style == "italic" else "Regular"
    names = {
        _FAMILY: face.family,
        _STYLE: style,
        _FULL_NAME: f"{face.family} {style}",
        _POSTSCRIPT_NAME: f"{face.family}-{style}",
    }
    edited["name"].names = []
    for number, text in names.items():
        edited["name"].setName(text, number, 3, 1, 0x409)
