"""The fonts that WeasyPrint sets a page's text in.

They are cut down beforehand, so that it can embed them whole, and they depend on nothing but the
page's own characters, so that a PDF is the same whichever process wrote it.
"""

import string
import unicodedata
from functools import cache
from typing import NamedTuple

from exgen.documents.fonts import face
from exgen.documents.pdf.subset import subset

# Always there, so that most English pages share one set of fonts.
COMMON = frozenset(string.printable[:95] + "αβγδεθσφΔΣ−×·°′²³⁴–—‘’“”")
_UNSEEN = frozenset("\n\t\u00a0\u2060")
_STYLES = {
    "roman": "",
    "italic": "font-style: italic",
    "bold": "font-weight: bold",
    "bolditalic": "font-style: italic; font-weight: bold",
}


class Repertoire(NamedTuple):
    latin: str
    japanese: str
    complete: bool  # otherwise Pango must look further, and WeasyPrint must subset what it finds


def repertoire(text: str) -> Repertoire:
    homes: dict[str, str] = {"roman": "", "japanese": "", "": ""}
    for character in sorted((set(text) | COMMON) - _UNSEEN):
        homes[_home(character)] += character
    return Repertoire(homes["roman"], homes["japanese"], not homes[""])


@cache
def _home(character: str) -> str:
    if unicodedata.category(character).startswith("M"):  # placing a mark needs a whole font
        return ""
    return next((name for name in ("roman", "japanese") if ord(character) in face(name).names), "")


def font_faces(wanted: Repertoire) -> tuple[str, dict[str, bytes]]:
    """The @font-face rules, and the file behind each of their URLs."""
    fonts = []
    for name, style in _STYLES.items():
        characters = "".join(c for c in wanted.latin if ord(c) in face(name).names)
        fonts.append(("exgen-serif", style, subset(face(name), characters)))
    if wanted.japanese:
        fonts.append(("exgen-japanese", "", subset(face("japanese"), " " + wanted.japanese)))
    if not wanted.complete:
        fonts.append(("exgen-more", "", face("serif").path.read_bytes()))
        fonts.append(("exgen-rest", "", face("sans").path.read_bytes()))
    rules = "".join(
        f"@font-face {{ font-family: {family}; src: url(font:{n}); {style} }}"
        for n, (family, style, _) in enumerate(fonts)
    )
    return rules, {f"font:{n}": file for n, (_, _, file) in enumerate(fonts)}
