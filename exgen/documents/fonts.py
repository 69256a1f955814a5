"""The fonts that come with exgen's dependencies, and their metrics in ems."""

from functools import cache, cached_property
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

from exgen.errors import ExgenError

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
        return dict(self.font.getBestCmap())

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
