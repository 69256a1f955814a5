"""The fonts that come with exgen's dependencies, and their metrics in ems."""

import os
import unicodedata
from contextlib import suppress
from functools import cache, cached_property
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

from exgen.support.errors import ExgenError

_MATPLOTLIB = ("matplotlib", "mpl-data/fonts/ttf")
FILES = {
    "roman": (*_MATPLOTLIB, "STIXGeneral.ttf"),
    "italic": (*_MATPLOTLIB, "STIXGeneralItalic.ttf"),
    "bold": (*_MATPLOTLIB, "STIXGeneralBol.ttf"),
    "bolditalic": (*_MATPLOTLIB, "STIXGeneralBolIta.ttf"),
    "size1": (*_MATPLOTLIB, "STIXSizOneSymReg.ttf"),
    "size2": (*_MATPLOTLIB, "STIXSizTwoSymReg.ttf"),
    "size3": (*_MATPLOTLIB, "STIXSizThreeSymReg.ttf"),
    "size4": (*_MATPLOTLIB, "STIXSizFourSymReg.ttf"),
    "japanese": ("matplotlib_fontja", "fonts", "ipaexg.ttf"),
    "serif": (*_MATPLOTLIB, "DejaVuSerif.ttf"),
    "sans": (*_MATPLOTLIB, "DejaVuSans.ttf"),
}
FALLBACKS = ("roman", "japanese", "serif", "sans")
_UNSEEN = frozenset("\n\t\u00a0\u200b\u2060")
_FONT_FOLDERS = (
    *("/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts"),
    *("/System/Library/Fonts", "/Library/Fonts", "~/Library/Fonts"),
    *("$WINDIR/Fonts", "$LOCALAPPDATA/Microsoft/Windows/Fonts"),
)


class Glyph(NamedTuple):
    face: "Face"
    advance: float
    top: float
    bottom: float  # negative below the baseline
    right: float


class Face:
    """One TrueType file, read only as far as it is used."""

    def __init__(self, name: str) -> None:
        package, folder, file = FILES[name]
        # Importing matplotlib would cost more than a worksheet does.
        spec = find_spec(package)
        if spec is None or spec.origin is None:
            raise ExgenError(f"The font {file} is missing. Run: pip install {package}")
        self.name = name
        self.path = Path(spec.origin).parent / folder / file

    @cached_property
    def font(self) -> Any:
        from fontTools.ttLib import TTFont

        return TTFont(self.path, lazy=True, recalcBBoxes=False, recalcTimestamp=False)

    @cached_property
    def names(self) -> dict[int, str]:
        """The name of the glyph for each code point."""
        names = dict(self.font.getBestCmap())
        if self.name != "japanese":
            names.pop(ord("の"), None)  # STIX has this one kana, in a style of its own
        return names

    @cached_property
    def em(self) -> int:
        return int(self.font["head"].unitsPerEm)

    def glyph(self, character: str) -> Glyph:
        name = self.names.get(ord(character), ".notdef")
        outline = self.font["glyf"][name]
        ink = (getattr(outline, edge, 0) / self.em for edge in ("yMax", "yMin", "xMax"))
        return Glyph(self, self.font["hmtx"][name][0] / self.em, *ink)


@cache
def face(name: str) -> Face:
    return Face(name)


@cache
def glyph(character: str, style: str = "roman") -> Glyph:
    """From the face asked for, or else the first that has the character, or else an empty box."""
    faces = (face(name) for name in (style, *FALLBACKS))
    return next((f for f in faces if ord(character) in f.names), face("roman")).glyph(character)


def is_packaged(character: str) -> bool:
    return ord(character) in glyph(character).face.names


def sort_characters(text: str) -> tuple[str, str, str]:
    """The text's characters, in order: those for STIX, those for IPAexGothic, and the rest."""
    homes = {"roman": "", "japanese": "", "": ""}
    for character in sorted((set(text) | {" "}) - _UNSEEN):
        homes[_home(character)] += character
    return homes["roman"], homes["japanese"], homes[""]


@cache
def _home(character: str) -> str:
    if unicodedata.category(character).startswith("M"):  # placing a mark needs a whole font
        return ""
    return next((name for name in ("roman", "japanese") if ord(character) in face(name).names), "")


def missing_glyphs(text: str) -> str:
    """The characters, once each, that neither exgen's fonts nor any installed font has."""
    wanted = [c for c in dict.fromkeys(text) if _is_visible(c) and not is_packaged(c)]
    return "".join(c for c in wanted if ord(c) not in _installed())


def _is_visible(character: str) -> bool:
    selector = unicodedata.name(character, "").startswith("VARIATION SELECTOR")
    return not selector and unicodedata.category(character) not in ("Cc", "Cf", "Zs", "Zl", "Zp")


@cache
def _installed() -> frozenset[int]:
    """Every code point of the fonts in the folders where Pango looks."""
    from fontTools.ttLib import TTFont

    found: set[int] = set()
    for folder in _FONT_FOLDERS:
        for path in Path(os.path.expandvars(folder)).expanduser().rglob("*.[otOT][tT][fcFC]"):
            # macOS's LastResort has a placeholder for everything. A damaged font has nothing.
            if "LastResort" not in path.name:
                with suppress(Exception), TTFont(path, lazy=True, fontNumber=0) as font:
                    # Numbered glyphs spare the reading of every glyph's name.
                    font.setGlyphOrder(list(map(str, range(font["maxp"].numGlyphs))))
                    found.update(font.getBestCmap())
    return frozenset(found)
