"""The fonts that come with exgen's dependencies, and their glyphs. Lengths are in ems."""

import re
import unicodedata
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

import uharfbuzz

from exgen.support.errors import ExgenError

# The package and file of each font, in the order in which a character is looked for.
FILES = {
    "serif": ("ziamath", "fonts/STIXTwoMath-Regular.ttf"),
    "japanese": ("noto_cjk_sans_jp_regular", "NotoSansCJKjp-Regular.otf"),
    "fallback": ("ziafont", "fonts/DejaVuSans.ttf"),
    "bold": ("noto_cjk_sans_jp_bold", "NotoSansCJKjp-Bold.otf"),
}
# A maths font keeps its other styles at code points of their own, under these Unicode names.
_MATHS_STYLES = {"italic": "ITALIC", "bold": "BOLD", "bolditalic": "BOLD ITALIC"}
_IRREGULAR = {
    "ITALIC SMALL H": "ℎ",
    "GREEK LUNATE EPSILON SYMBOL": "EPSILON SYMBOL",
}
_ASCII = bytes(range(128))
# Spaces, controls, joiners, marks of direction and variation selectors, which need no glyph.
_INVISIBLE = re.compile(
    r"[\s\0-\x1f\x7f-\x9f\u061c\u180b-\u180f\u200b-\u200f\u202a-\u202e\u2060-\u206f"
    r"\ufe00-\ufe0f\ufeff\U000e0000-\U000e01ef]"
)
# What no page may hold, or what would start a new line.
_UNPRINTABLE = re.compile(
    r"[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufff9-\ufffb\ufffe\uffff]"
)


class Glyph(NamedTuple):
    font: str
    id: int  # 0 where no font has the character
    character: str  # what selects this glyph in running text; "" for a taller bracket
    advance: float
    top: float
    bottom: float  # negative below the baseline
    right: float


@cache
def font_path(name: str) -> Path:
    package, file = FILES[name]
    spec = find_spec(package)  # only the file is needed, so the package is not imported
    if spec is None or spec.origin is None:
        raise ExgenError(f"The font {Path(file).name} is missing. Run: pip install {package}")
    return Path(spec.origin).parent / file


@cache
def font(name: str) -> Any:
    return open_font(font_path(name))


def open_font(path: Path, index: int = 0) -> Any:
    """A HarfBuzz font. The file is mapped into memory, and read only as far as it is used."""
    return uharfbuzz.Font(uharfbuzz.Face(uharfbuzz.Blob.from_file_path(path), index))


@cache
def font_for(character: str) -> str | None:
    """The first packaged font that has the character."""
    if character == "の":  # STIX has this one kana, in a style of its own
        return "japanese"
    return next((name for name in FILES if font(name).get_nominal_glyph(ord(character))), None)


def is_packaged(character: str) -> bool:
    return font_for(character) is not None


@cache
def glyph(character: str, style: str = "roman") -> Glyph:
    """`style` is roman, italic, bold, bolditalic, or size1 to size12 for taller brackets."""
    character = _styled(character, style)
    name = font_for(character) or "serif"
    if name == "japanese" and style.startswith("bold"):
        name = "bold"
    source = font(name)
    number = source.get_nominal_glyph(ord(character)) or 0
    if style.startswith("size") and (sizes := source.get_math_glyph_variants(number, "TTB")):
        number, character = sizes[min(int(style[4:]), len(sizes) - 1)].glyph, ""
    ink = source.get_glyph_extents(number)
    lengths = (
        source.get_glyph_h_advance(number),
        ink.y_bearing,
        ink.y_bearing + ink.height,
        ink.x_bearing + ink.width,
    )
    return Glyph(name, number, character, *(length / source.face.upem for length in lengths))


def _styled(character: str, style: str) -> str:
    """𝑀 for an italic M. A character with no such form is returned as it is."""
    if style not in _MATHS_STYLES:
        return character
    name = unicodedata.name(character, "")
    words = _IRREGULAR.get(name, name).split()
    letter = " ".join(word for word in words if word not in ("LATIN", "GREEK", "LETTER"))
    wanted = f"{_MATHS_STYLES[style]} {letter}"
    try:
        return _IRREGULAR.get(wanted) or unicodedata.lookup(f"MATHEMATICAL {wanted}")
    except KeyError:
        return character


def beyond_ascii(text: str) -> set[str]:
    """Its other characters. Deleting bytes is far quicker than looking at each character."""
    rest = text.encode(errors="surrogatepass").translate(None, _ASCII)
    return set(rest.decode(errors="surrogatepass"))


def unpackaged(text: str) -> str:
    """The visible characters, once each, that need an installed font."""
    absent = (c for c in beyond_ascii(text) if not is_packaged(c) and not _INVISIBLE.match(c))
    return "".join(sorted(absent))


def missing_glyphs(text: str) -> str:
    """The characters, once each, that neither exgen's fonts nor any installed font has."""
    return "".join(character for character in unpackaged(text) if not _is_installed(character))


def printable(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text)


def with_boxes(text: str) -> str:
    """The text with a box for each character that no font has, so that none vanishes unseen."""
    for character in missing_glyphs(text):
        text = text.replace(character, "□")
    return text


@cache
def _is_installed(character: str) -> bool:
    return any(each.get_nominal_glyph(ord(character)) for each in _installed_fonts())


@cache
def _installed_fonts() -> list[Any]:
    import typst

    found = typst.Fonts(include_system_fonts=True, include_embedded_fonts=False).fonts()
    # macOS's LastResort has a placeholder for every character.
    files = {each.path: each.index for each in found if each.path and "LastResort" not in each.path}
    return [open_font(Path(path), index) for path, index in files.items()]
