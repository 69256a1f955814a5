"""The fonts that WeasyPrint sets a page's text in.

They are cut down beforehand, so that it can embed them whole. They depend on nothing but the
page's own characters, so a PDF is the same whichever process wrote it.
"""

import string
import unicodedata
from functools import cache
from hashlib import sha256
from typing import NamedTuple

from weasyprint import CSS
from weasyprint.text.fonts import FontConfiguration

from exgen.documents.fonts import face
from exgen.documents.pdf.fetcher import FETCHER
from exgen.documents.pdf.subset import subset

# Always there, so that most pages share their Latin fonts.
COMMON = frozenset(string.printable[:95] + "αβγδεθσφΔΣ−×·°′²³⁴–—‘’“”")
# Each new FontConfiguration leaks 0.3 MB, and one that holds many families grows slow.
MOST_FAMILIES = 40
_UNSEEN = frozenset("\n\t\u00a0\u2060")
_STYLES = {
    "italic": "font-style: italic",
    "bold": "font-weight: bold",
    "bolditalic": "font-style: italic; font-weight: bold",
}


class Family(NamedTuple):
    faces: tuple[str, ...]
    characters: str = ""  # none for the whole font

    @property
    def name(self) -> str:
        digest = sha256(self.characters.encode()).hexdigest()[:8]
        return f"{face(self.faces[0]).path.stem}-{digest}"


def families(text: str) -> tuple[list[Family], bool]:
    """The families that the text needs, and whether they are subsets that hold all of it."""
    homes = {"roman": "", "japanese": "", "": ""}
    for character in sorted((set(text) | COMMON) - _UNSEEN):
        homes[_home(character)] += character
    found = [Family(("roman", *_STYLES), homes["roman"])]
    if homes["japanese"]:
        found.append(Family(("japanese",), " " + homes["japanese"]))
    if homes[""]:
        found += [Family(("serif",)), Family(("sans",))]
    return found, not homes[""]


@cache
def _home(character: str) -> str:
    if unicodedata.category(character).startswith("M"):  # placing a mark needs a whole font
        return ""
    return next((name for name in ("roman", "japanese") if ord(character) in face(name).names), "")


class Library:
    """The families that Pango has been given."""

    def __init__(self) -> None:
        self.configuration = FontConfiguration()
        self.loaded: set[Family] = set()

    def load(self, wanted: list[Family]) -> CSS:
        """Make the families available, and return the style that chooses them."""
        if len(self.loaded.union(wanted)) > MOST_FAMILIES:
            self.configuration, self.loaded = FontConfiguration(), set()
        for family in wanted:
            if family not in self.loaded:
                self._add(family)
        names = ", ".join(family.name for family in wanted)
        return CSS(string=f"html {{ font-family: {names}, serif }}")

    def _add(self, family: Family) -> None:
        for name in family.faces:
            font = face(name)
            FETCHER.font = (
                subset(font, family.characters) if family.characters else font.path.read_bytes()
            )
            rule = f"font-family: {family.name}; src: url(exgen:font); {_STYLES.get(name, '')}"
            CSS(
                string=f"@font-face {{ {rule} }}",
                font_config=self.configuration,
                url_fetcher=FETCHER,
            )
        self.loaded.add(family)
