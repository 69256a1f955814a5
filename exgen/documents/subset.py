"""The packaged fonts cut down by HarfBuzz to a web page's characters, to travel inside it."""

import string
from base64 import b64encode
from collections.abc import Iterable
from functools import lru_cache

import uharfbuzz

from exgen.documents.fonts import font, font_for

# Always carried, so that the pages of a class share their Latin subsets.
_COMMON = frozenset(string.printable[:95] + "\u00a0αβγδεθσφΔΣ−×·°′²³–—‘’“”")
_LAYOUT_TABLES = ("MATH", "GSUB", "GPOS", "GDEF", "BASE", "VORG", "vhea", "vmtx")


def subset(name: str, code_points: Iterable[int]) -> bytes:
    """Outlines and widths only, which is all that Latin, Greek and Japanese need."""
    request = uharfbuzz.SubsetInput()
    request.unicode_set.update(set(code_points))
    request.drop_table_tag_set.update({int.from_bytes(tag.encode()) for tag in _LAYOUT_TABLES})
    request.flags = uharfbuzz.SubsetFlags.NO_HINTING | uharfbuzz.SubsetFlags.DESUBROUTINIZE
    return bytes(uharfbuzz.subset(font(name).face, request).blob.data)


def font_css(text: str) -> str:
    """Rules that carry the text's glyphs, as the families exgen-serif and exgen-japanese."""
    characters = _COMMON.union(text)
    latin = frozenset(c for c in characters if font_for(c) == "serif")
    japanese = frozenset(c for c in characters if font_for(c) == "japanese")
    faces = [("serif", "serif", latin), ("serif", "bold", latin)]
    if japanese:
        faces += [("japanese", "japanese", japanese), ("japanese", "bold", japanese)]
    return "".join(_font_face(*face) for face in faces)


@lru_cache(maxsize=32)
def _font_face(family: str, name: str, characters: frozenset[str]) -> str:
    data = b64encode(subset(name, map(ord, characters))).decode()
    weight = "bold" if name == "bold" else "normal"
    return (
        f"@font-face {{ font-family: exgen-{family}; font-weight: {weight}; "
        f"src: url(data:font/otf;base64,{data}) }}\n"
    )
