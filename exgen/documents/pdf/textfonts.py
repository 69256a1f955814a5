"""The fonts that WeasyPrint sets a page's text in.

They are cut down beforehand, so that it can embed them whole. They depend on nothing but the
page's own characters, so a PDF is the same whichever process wrote it.
"""

import atexit
import gc
import string
from hashlib import sha256
from typing import NamedTuple

from weasyprint import CSS
from weasyprint.text.fonts import FontConfiguration

from exgen.documents.fonts import face, sort_characters
from exgen.documents.pdf.fetcher import FETCHER
from exgen.documents.subset import STYLES, subset

# Always there, so that most pages share their Latin fonts.
COMMON = string.printable[:95] + "αβγδεθσφΔΣ−×·°′²³–—‘’“”"
# Each new FontConfiguration leaks 0.3 MB, and one that holds many families grows slow.
MOST_FAMILIES = 40


class Family(NamedTuple):
    faces: tuple[str, ...]
    characters: str = ""  # none for the whole font

    @property
    def name(self) -> str:
        digest = sha256(self.characters.encode()).hexdigest()[:8]
        return f"{face(self.faces[0]).path.stem}-{digest}"


def families(text: str) -> tuple[list[Family], bool]:
    """The families that the text needs, and whether they are subsets that hold all of it."""
    latin, japanese, rest = sort_characters(text + COMMON)
    found = [Family(tuple(STYLES), latin)]
    if japanese:
        found.append(Family(("japanese",), " " + japanese))
    if rest:
        found += [Family(("serif",)), Family(("sans",))]
    return found, not rest


class Library:
    """The families that Pango has been given."""

    def __init__(self) -> None:
        self.configuration = FontConfiguration()
        self.loaded: set[Family] = set()
        atexit.register(self._release)

    def _release(self) -> None:
        """Left to Python's own shutdown, Pango may be unloaded first, and the process crashes."""
        del self.configuration
        gc.collect(1)  # the last pages still refer to it, and they are young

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
            rule = f"font-family: {family.name}; src: url(exgen:font); {STYLES.get(name, '')}"
            CSS(
                string=f"@font-face {{ {rule} }}",
                font_config=self.configuration,
                url_fetcher=FETCHER,
            )
        self.loaded.add(family)
